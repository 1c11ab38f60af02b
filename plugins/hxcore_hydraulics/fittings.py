"""Local losses, the pressure drop of a channel, and the power that it costs."""

from typing import Any

import numpy as np

from hxcore import Case, correlation
from hxcore_basics.sources import HANDBOOK

CHANNEL = Case("channel_pressure_drop", "Single-phase pressure drop of a channel", returns="pressure_drop")
EXPANSION = Case("sudden_expansion", "Loss at a sudden widening", returns="loss_coefficient")
CONTRACTION = Case("sudden_contraction", "Loss at a sudden narrowing", returns="loss_coefficient")
TURN = Case("sharp_turn", "Loss at a sharp turn", returns="loss_coefficient")
BEND = Case("smooth_bend", "Loss in a smooth bend of 90 degrees", returns="loss_coefficient")
POWER = Case("pumping_power", "Power of a pump or fan", returns="shaft_power")

_LOCAL = f"{HANDBOOK}, local losses after eq. 3.26"
_IDELCHIK = (
    "The exponent is illegible; it and the range are Idelchik's, as the Modelica library quotes them.",
    "Velocity and Re are those of the smaller section.",
)


@correlation(
    case="channel_pressure_drop",
    returns="pressure_drop",
    authors=["Darcy/Дарси", "Weisbach/Вейсбах"],
    source=f"{HANDBOOK}, eq. 3.24",
    status="printed",
    rank=100,
    notes=[
        "For one stretch at one velocity: add up stretches that differ. Static head is not included.",
        "loss_coefficient is the sum of the local losses; diameter is 4 area / wetted perimeter.",
    ],
)
def darcy_weisbach(
    friction_factor: Any, length: Any, diameter: Any, rho: Any, velocity: Any, loss_coefficient: Any = 0.0
) -> Any:
    """Pressure drop by friction and local losses."""
    return (friction_factor * length / diameter + loss_coefficient) * rho * velocity**2 / 2


@correlation(
    case="sudden_expansion",
    returns="loss_coefficient",
    valid={"Re": (3.3e3, None)},
    authors=["Idelchik/Идельчик"],
    source=_LOCAL,
    status="restored",
    rank=100,
    notes=_IDELCHIK,
)
def local_loss_expansion(section_ratio: Any) -> Any:
    """Loss coefficient of a sudden expansion."""
    return (1 - section_ratio) ** 2


@correlation(
    case="sudden_contraction",
    returns="loss_coefficient",
    valid={"Re": (1e4, None)},
    authors=["Idelchik/Идельчик"],
    source=_LOCAL,
    status="restored",
    rank=100,
    notes=_IDELCHIK,
)
def local_loss_contraction(section_ratio: Any) -> Any:
    """Loss coefficient of a sudden contraction."""
    return 0.5 * (1 - section_ratio) ** 0.75


@correlation(
    case="sharp_turn",
    returns="loss_coefficient",
    valid={"turn_angle": (30, 90)},
    source=_LOCAL,
    status="printed",
    rank=100,
    notes=["High at small angles: the mitre bend of the fluids library has 0.15 at 30 degrees, 0.53 at 60."],
)
def local_loss_sharp_turn(turn_angle: Any) -> Any:
    """Loss coefficient of a sharp turn."""
    return np.interp(turn_angle, [30, 60, 90], [0.6, 1.0, 1.2])


@correlation(
    case="smooth_bend",
    returns="loss_coefficient",
    valid={"bend_radius_ratio": (0.5, 10)},
    source=_LOCAL,
    status="printed",
    rank=100,
    notes=["Wall friction is not included: add the arc to the length of the tube."],
)
def local_loss_smooth_bend(bend_radius_ratio: Any) -> Any:
    """Loss coefficient of a smooth right-angle bend."""
    ratios = [0.5, 0.6, 0.8, 1, 2, 5, 10]
    return np.interp(bend_radius_ratio, ratios, [1.2, 0.75, 0.30, 0.20, 0.11, 0.08, 0.06])


@correlation(
    case="pumping_power",
    returns="shaft_power",
    source=f"{HANDBOOK}, after eq. 3.28",
    status="printed",
    rank=100,
)
def pump_fan_power(
    mass_flow: Any, pressure_drop: Any, rho: Any, machine_efficiency: Any, network_pressure_drop: Any = 0.0
) -> Any:
    """Power to drive a stream through a unit and its network."""
    return mass_flow * (pressure_drop + network_pressure_drop) / (rho * machine_efficiency)
