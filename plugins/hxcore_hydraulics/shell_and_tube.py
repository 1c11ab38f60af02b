"""Pressure drop of the coolant in a shell-and-tube unit."""

from typing import Any

from hxcore import Case, correlation
from hxcore_basics.sources import HANDBOOK

TUBE_SIDE = Case(
    "shell_tube_side_pressure_drop",
    "Pressure drop through the tubes and heads of a shell-and-tube unit",
    returns="pressure_drop",
)


@correlation(
    case="shell_tube_side_pressure_drop",
    returns="pressure_drop",
    source=f"{HANDBOOK}, eqs. 3.40 and 3.41",
    status="restored",
    rank=110,
    notes=[
        "The outer factor, the number of passes, is restored from the losses that the text lists and from "
        "its brine shortcut.",
        "length is that of one pass. Take friction_factor from the case tube_friction.",
        "The heads are taken as at rest, and the nozzle velocity as that in the tubes.",
    ],
)
def shell_tube_tube_side_dp(
    friction_factor: Any, length: Any, diameter: Any, passes: Any, rho: Any, velocity: Any
) -> Any:
    """Tube-side pressure drop of a shell-and-tube unit."""
    entry, leaving = 0.5, 1.0
    one_pass = friction_factor * length / diameter + entry + leaving
    nozzles = entry + leaving
    return (passes * one_pass + nozzles) * rho * velocity**2 / 2
