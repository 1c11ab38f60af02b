"""A new physical situation, with a quantity of its own and a first correlation."""

import hxcore


@hxcore.hookimpl
def hxcore_quantities():
    return [hxcore.Quantity("drop_diameter", "m", "diameter of a drop")]


@hxcore.hookimpl
def hxcore_cases():
    # With the drop as the length, hxcore gets Re from fluid, T and velocity, and h from Nu.
    title = "A drop in a stream of gas; velocity is relative to the drop"
    return [hxcore.Case("drop_in_gas", title, returns="Nu", derive={"length_scale": "drop_diameter"})]


@hxcore.correlation(
    case="drop_in_gas",
    returns="Nu",
    valid={"Re": (None, 200)},
    source="Ranz and Marshall, Evaporation from drops, Chem. Eng. Prog. 48 (1952); recalled, not transcribed",
)
def ranz_marshall(Re, Pr):
    """Heat transfer between a drop and the gas around it."""
    return 2 + 0.6 * Re**0.5 * Pr ** (1 / 3)


@hxcore.hookimpl
def hxcore_correlations():
    return [ranz_marshall]
