"""A correlation written with ``math`` and ``if``. hxcore runs it on arrays all the same."""

import math

import hxcore


@hxcore.correlation(
    case="tube_flow",
    returns="Nu",
    valid={"Re": (1e4, 1e6), "Pr": (0.5, 500)},
    source="Gnielinski, Int. Chem. Eng. 16 (1976), the two short forms as the ht library gives them",
    authors=["Gnielinski"],
    jumps=["The form for gases gives way to the one for liquids at Pr = 1.5."],
)
def gnielinski_short(Re, Pr):
    """Turbulent flow in a smooth tube, without a friction factor."""
    if Pr <= 1.5:
        return 0.0214 * (math.pow(Re, 0.8) - 100) * math.pow(Pr, 0.4)
    return 0.012 * (math.pow(Re, 0.87) - 280) * math.pow(Pr, 0.4)


@hxcore.hookimpl
def hxcore_correlations():
    return [gnielinski_short]
