"""Pressure drop of the coolant in a shell-and-tube unit."""

from typing import Any

import numpy as np

from hxcore import Case, correlation
from hxcore_basics.sources import GUIDE, HANDBOOK
from hxcore_hydraulics.tables import between

TUBE_SIDE = Case(
    "shell_tube_side_pressure_drop",
    "Pressure drop through the tubes and heads of a shell-and-tube unit",
    returns="pressure_drop",
)
SHELL_SIDE = Case(
    "baffled_shell_pressure_drop",
    "Pressure drop outside the tubes of a baffled shell; diameter is the tubes' outer one",
    returns="pressure_drop",
    requires={
        "pitch must be greater than diameter": lambda pitch, diameter: pitch > diameter,
        "the tubes do not fit: check tube_count, diameter and shell_diameter": (
            lambda tube_count, diameter, shell_diameter: tube_count * diameter**2 < shell_diameter**2
        ),
    },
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


@correlation(
    case="shell_tube_side_pressure_drop",
    returns="pressure_drop",
    valid={"Re": (2e3, 2e4)},
    fluids=["brine"],
    length_scale="diameter",
    reference_temperature="T",
    source=f"{HANDBOOK}, after eq. 3.41",
    status="printed",
    rank=100,
    automatic=False,
    notes=[
        "It fixes the friction factor at 0.029, that of a smooth tube. A 20 mm steel tube after service with "
        "brine has 0.045 to 0.051, so prefer shell_tube_tube_side_dp."
    ],
)
def shell_tube_brine_dp_shortcut(length: Any, diameter: Any, passes: Any, rho: Any, velocity: Any) -> Any:
    """Shortcut for the brine's pressure drop in an evaporator."""
    return (1.48 * length / diameter + 89) * passes * rho * velocity**2 / 100


@correlation(
    case="shell_tube_side_pressure_drop",
    returns="pressure_drop",
    source=f"{GUIDE}, eqs. 90 to 92",
    status="printed",
    rank=105,
    notes=["length is that of one pass. The tube ends are sharp; headers and piping are not included."],
)
def multipass_tube_side_dp(
    friction_factor: Any, length: Any, diameter: Any, passes: Any, rho: Any, velocity: Any
) -> Any:
    """Water-side pressure drop of a multipass bundle."""
    entry, leaving = 0.5, 1.1
    return passes * (entry + friction_factor * length / diameter + leaving) * rho * velocity**2 / 2


SHELL_RE = [100, 500, 1e3, 5e3, 1e4, 5e4, 1e5]
CLOSE_BAFFLES = {  # by shell bore in m, at a spacing of 0.2 bores
    0.2: [0.15, 0.080, 0.066, 0.052, 0.048, 0.038, 0.034],
    0.4: [0.20, 0.096, 0.082, 0.066, 0.058, 0.047, 0.042],
    0.6: [0.24, 0.120, 0.095, 0.077, 0.068, 0.054, 0.048],
}
WIDE_BAFFLES = {  # at a spacing of one bore
    0.2: [0.73, 0.40, 0.34, 0.30, 0.28, 0.24, 0.22],
    0.4: [0.90, 0.47, 0.40, 0.34, 0.30, 0.26, 0.24],
    0.6: [1.20, 0.62, 0.52, 0.42, 0.39, 0.32, 0.30],
    1.0: [1.55, 0.75, 0.63, 0.50, 0.46, 0.38, 0.35],
}


def _shell_friction(table: dict[float, list[float]], Re: Any, shell_diameter: Any) -> Any:
    at_Re = [np.interp(np.log(Re), np.log(SHELL_RE), row) for row in table.values()]
    return between(shell_diameter, list(table), at_Re)


def _shell_passage(shell_diameter: Any, tube_count: Any, diameter: Any) -> Any:
    return (shell_diameter**2 - tube_count * diameter**2) / (shell_diameter + tube_count * diameter)


@correlation(
    case="baffled_shell_pressure_drop",
    returns="pressure_drop",
    valid={"Re": (100, 1e5), "shell_diameter": (0.2, None), "baffle_spacing_ratio": (0.2, 1)},
    length_scale="hydraulic_diameter",
    reference_temperature="T",
    derive={"hydraulic_diameter": _shell_passage},
    source=f"{HANDBOOK}, eq. 3.42 and table 3.5",
    status="printed",
    rank=100,
    automatic=False,
    notes=[
        "It fails its cross-check, for no known reason: 0.12 of Kern's method at a baffle spacing of 0.2 "
        "bores, and 2.5 times it at one bore. Prefer kern_shell_side_dp.",
        "velocity is on the area of flow_area_shell_side. That Re is on the equivalent diameter, that the "
        "passes are cross passes, and interpolation between the two printed spacings are assumed.",
    ],
)
def shell_side_baffled_dp(
    Re: Any,
    shell_diameter: Any,
    baffle_spacing_ratio: Any,
    hydraulic_diameter: Any,
    cross_passes: Any,
    rho: Any,
    velocity: Any,
) -> Any:
    """Shell-side pressure drop by the handbook's table."""
    close = _shell_friction(CLOSE_BAFFLES, Re, shell_diameter)
    wide = _shell_friction(WIDE_BAFFLES, Re, shell_diameter)
    friction = between(baffle_spacing_ratio, [0.2, 1], [close, wide])
    return friction * cross_passes * shell_diameter / hydraulic_diameter * rho * velocity**2 / 2


def _kern_passage(pitch: Any, diameter: Any, layout: str) -> Any:
    cell = pitch**2 * (np.sqrt(3) / 2 if layout == "staggered" else 1)
    return (4 * cell - np.pi * diameter**2) / (np.pi * diameter)


def _kern_mass_flux(
    mass_flow: Any, shell_diameter: Any, baffle_spacing: Any, pitch: Any, diameter: Any
) -> Any:
    return mass_flow / (shell_diameter * baffle_spacing * (1 - diameter / pitch))


@correlation(
    case="baffled_shell_pressure_drop",
    returns="pressure_drop",
    valid={"Re": (10, 1e6)},
    length_scale="hydraulic_diameter",
    reference_temperature="T",
    derive={
        "hydraulic_diameter": _kern_passage,
        "mass_flux": _kern_mass_flux,
        "Re": lambda mass_flux, hydraulic_diameter, mu: mass_flux * hydraulic_diameter / mu,
    },
    authors=["Kern/Керн"],
    source="Kern, Process Heat Transfer, 1950; his friction chart through the ht library",
    status="library",
    rank=40,
    vectorized=False,
    notes=[
        "layout is staggered for a triangular pitch and inline for a square one. cross_passes is the number "
        "of baffles plus one.",
        "mass_flux is on the gaps across the shell's middle: give mass_flow, and it is worked out.",
        "The range is that of the chart, which is for baffles cut by 25 % (recalled from the literature). "
        "Nozzles are not included.",
    ],
)
def kern_shell_side_dp(
    Re: Any,
    mass_flux: Any,
    shell_diameter: Any,
    hydraulic_diameter: Any,
    cross_passes: Any,
    rho: Any,
    mu: Any,
    mu_wall: Any = None,
) -> Any:
    """Shell-side pressure drop by Kern's method."""
    from ht.conv_tube_bank import Kern_f_Re

    friction = Kern_f_Re(min(max(Re, 10), 1e6))
    wall = 1 if mu_wall is None else (mu_wall / mu) ** 0.14
    return friction * wall * cross_passes * shell_diameter / hydraulic_diameter * mass_flux**2 / (2 * rho)
