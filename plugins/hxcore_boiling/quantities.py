"""The quantities of boiling, and the constants that depend on the fluid."""

from collections.abc import Callable, Mapping

from hxcore import Fluid, Quantity


def _by_fluid(values: Mapping[str, float], otherwise: str) -> Callable[[Fluid], float]:
    """A rule for a printed constant. A fluid that has none takes that of `otherwise`."""
    return lambda fluid: values.get(fluid.name, values[otherwise])


_CONSTANTS = [
    Quantity(
        "C_bundle",
        "",
        "the fluid's constant for a smooth flooded bundle",
        derive=_by_fluid({"R12": 14.2, "R22": 16.4}, "R12"),
    ),
    Quantity(
        "C_finned",
        "",
        "the fluid's constant for a flooded low-fin bundle",
        derive=_by_fluid({"R12": 18.3, "R22": 33.0}, "R12"),
    ),
    Quantity(
        "n_finned",
        "",
        "the fluid's power of q for a flooded low-fin bundle",
        maximum=0.9,
        derive=_by_fluid({"R12": 0.5, "R22": 0.45}, "R12"),
    ),
]

QUANTITIES = [*_CONSTANTS]
