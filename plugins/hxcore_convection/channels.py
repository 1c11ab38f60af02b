"""Flow in annuli, helical coils and plate channels, and along tube bundles."""

from typing import Any

import numpy as np

from hxcore import correlation
from hxcore_basics.sources import HANDBOOK, THESIS
from hxcore_convection.quantities import AIR_NOTE, AIR_PRANDTL, AT_FILM, LIQUID_WALL
from hxcore_convection.tubes import (
    ENTRANCE_JUMP,
    ENTRANCE_NOTE,
    FILM_NOTE,
    MIKHEEV,
    TRANSITION_FACTOR,
    TRANSITION_RE,
    mixed_nusselt,
    turbulent_nusselt,
    viscous_nusselt,
    wall_factor,
)

_CHANNEL: dict[str, Any] = {
    "returns": "Nu",
    "length_scale": "hydraulic_diameter",
    "reference_temperature": "T",
}
_ANNULUS: dict[str, Any] = _CHANNEL | {
    "case": "annulus_flow",
    "area_basis": "outer surface of the inner tube",
    "derive": LIQUID_WALL,
}
_COIL: dict[str, Any] = {
    "case": "coil_flow",
    "returns": "Nu",
    "area_basis": "inner surface",
    "length_scale": "diameter",
    "reference_temperature": "T",
}
_PLATE: dict[str, Any] = _CHANNEL | {
    "case": "plate_channel_flow",
    "area_basis": "plate surface, as the maker counts it",
    "derive": LIQUID_WALL | {"hydraulic_diameter": lambda gap: 2 * gap},
    "source": f"{THESIS}, eqs. 1.52 and 1.65",
    "status": "printed",
    "notes": [
        "The source gives no value for the constant: take it from the plate's maker.",
        "Without a hydraulic diameter, twice the gap is assumed. Without Pr_wall the wall factor is 1; "
        "the source takes 1.05 for a liquid being heated and 0.95 for one being cooled.",
    ],
}
_COIL_JUMP = (
    "At Re = 16.4/sqrt(d/R) the source passes from the straight tube's laminar value to its turbulent "
    "formula, which is usually lower there: 1.5 against at least 3.66 for d/R = 0.05 and Pr = 7."
)


@correlation(
    **_ANNULUS,
    valid={"Re": (1e4, None), "Pr": (AIR_PRANDTL, 100), "L_d": (50, 460), "annulus_ratio": (1.2, 14)},
    source=f"{HANDBOOK}, eq. 2.9",
    authors=["Isachenko/Исаченко", "Galin/Галин"],
    status="restored",
    rank=200,
    notes=[
        "0.017 and the exponents 0.4 and 0.18 are legible; the other exponents, the authors and the range of "
        "the diameter ratio are recalled from the literature.",
        "The source asks only for turbulent flow; Re from 1e4 is assumed.",
        AIR_NOTE,
    ],
)
def annulus_turbulent_inner_wall(Re: Any, Pr: Any, annulus_ratio: Any, Pr_wall: Any = None) -> Any:
    """Turbulent flow in an annulus."""
    return 0.017 * Re**0.8 * Pr**0.4 * wall_factor(Pr, Pr_wall) * annulus_ratio**0.18


@correlation(
    **_ANNULUS,
    valid={"Re": (2500, 5e6), "Pr": (0.6, 2500), "annulus_ratio": (1, 5.6)},
    source=f"{HANDBOOK}, eq. 2.8 with the factor for transitional flow",
    status="restored",
    rank=150,
    jumps=[ENTRANCE_JUMP, "Where eq. 2.9 takes over, it gives 0.8 to 1.1 of this value."],
    notes=["Mikheev's tube formula on the hydraulic diameter, as the handbook allows.", ENTRANCE_NOTE],
)
def annulus_equivalent_tube(Re: Any, Pr: Any, Pr_wall: Any = None, L_d: Any = None) -> Any:
    """Transitional or turbulent flow in an annulus, taken as a tube."""
    return np.interp(Re, TRANSITION_RE, TRANSITION_FACTOR) * turbulent_nusselt(Re, Pr, Pr_wall, L_d)


@correlation(
    **_ANNULUS,
    valid={"Re": (None, 2000), "Ra": (8e5, None)},
    source=f"{HANDBOOK}, eq. 2.7",
    status="restored",
    rank=140,
    notes=[
        "Mikheev's tube formula on the hydraulic diameter, as the handbook allows. Its partly legible "
        "exponents and its entrance factor are recalled from the literature."
    ],
)
def annulus_laminar_mixed(Re: Any, Pr: Any, Gr: Any, Pr_wall: Any = None, L_d: Any = None) -> Any:
    """Laminar flow in an annulus, stirred by free convection."""
    return mixed_nusselt(Re, Pr, Gr, Pr_wall, L_d)


@correlation(
    **_CHANNEL,
    case="bundle_longitudinal_flow",
    area_basis="outer surface",
    derive=LIQUID_WALL,
    valid={"Re": (1e4, 5e6), "Pr": (0.6, 2500)},
    source=f"{HANDBOOK}, eq. 2.8 with the factor for a bundle",
    authors=[MIKHEEV],
    status="provisional",
    rank=100,
    jumps=[ENTRANCE_JUMP],
    notes=[
        "The exponent 0.1 is read from a fragment and has no second source. For ratios of 0.8 to 2 the "
        "factor is 0.98 to 1.07.",
        ENTRANCE_NOTE,
    ],
)
def mikheev_bundle_longitudinal(
    Re: Any, Pr: Any, hydraulic_diameter_ratio: Any, Pr_wall: Any = None, L_d: Any = None
) -> Any:
    """Turbulent flow along a tube bundle."""
    return turbulent_nusselt(Re, Pr, Pr_wall, L_d) * hydraulic_diameter_ratio**0.1


@correlation(
    **_COIL,
    derive=LIQUID_WALL,
    valid={
        "secondary_flow_number": (16.4, None),
        "Re": (None, 5e6),
        "Pr": (0.6, 2500),
        "bore_over_radius": (8e-4, None),
    },
    source=f"{HANDBOOK}, eq. 2.8 with the rules for coils",
    status="restored",
    rank=200,
    jumps=["At Re = 18500 (d/2R)^0.28 Nu rises by the factor 1 + 1.8 d/R.", _COIL_JUMP, ENTRANCE_JUMP],
    notes=[
        "The constants are legible; the exponent 0.28, which only moves the switch, is recalled from the "
        "literature.",
        "Below the switch it errs toward more area, down to a third of Schmidt's laminar value at Re = 200.",
        ENTRANCE_NOTE,
    ],
)
def coil_helical_correction(
    Re: Any, Pr: Any, bore_over_radius: Any, Pr_wall: Any = None, L_d: Any = None
) -> Any:
    """Flow with secondary circulation in a helical coil."""
    Re_turbulent = 18500 * (bore_over_radius / 2) ** 0.28
    coil = np.where(Re > Re_turbulent, 1 + 1.8 * bore_over_radius, 1.0)
    return turbulent_nusselt(Re, Pr, Pr_wall, L_d) * coil


@correlation(
    **_COIL,
    derive=AT_FILM | LIQUID_WALL,
    valid={"secondary_flow_number": (None, 16.4), "bore_over_radius": (8e-4, None), "Ra": (None, 8e5)},
    source=f"{HANDBOOK}, eq. 2.4 with the rules for coils",
    status="restored",
    rank=150,
    jumps=[_COIL_JUMP, "The entrance factor falls from 1.04 to 1 at L/(d Re) = 0.1."],
    notes=[
        "The handbook implies the straight tube's value here. Following eq. 2.4 down to the fully developed "
        "3.66, recalled from the literature, is assumed.",
        FILM_NOTE,
    ],
)
def coil_laminar_straight(
    Re_at_T_film: Any, Pe_at_T_film: Any, L_d: Any, bulk_wall_viscosity_ratio: Any = None
) -> Any:
    """Flow in a helical coil too slow for secondary circulation."""
    return np.maximum(viscous_nusselt(Re_at_T_film, Pe_at_T_film, L_d, bulk_wall_viscosity_ratio), 3.66)


@correlation(
    **_COIL,
    derive=LIQUID_WALL,
    valid={"Re": (2500, 5e6), "Pr": (0.6, 2500), "bore_over_radius": (8e-4, None)},
    source=f"{HANDBOOK}, eq. 2.8 as chapter 7 applies it",
    status="restored",
    rank=100,
    automatic=False,
    notes=[
        "For liquid-suction exchangers the handbook applies the transition and coil factors together; its "
        "general rule, coil_helical_correction, does not. The coil factor is restored from that rule."
    ],
)
def coil_suction_line_liquid(Re: Any, Pr: Any, bore_over_radius: Any, Pr_wall: Any = None) -> Any:
    """Liquid in the coil of a liquid-suction exchanger."""
    transition = np.interp(Re, TRANSITION_RE, TRANSITION_FACTOR)
    return transition * 0.021 * Re**0.8 * Pr**0.43 * wall_factor(Pr, Pr_wall) * (1 + 1.8 * bore_over_radius)


@correlation(**_PLATE, valid={"Re": (50, 25000)}, rank=110)
def plate_maker_turbulent(Re: Any, Pr: Any, plate_turbulent_constant: Any, Pr_wall: Any = None) -> Any:
    """Turbulent flow between plates, with the maker's constant."""
    return plate_turbulent_constant * Re**0.72 * Pr**0.43 * wall_factor(Pr, Pr_wall)


@correlation(**_PLATE, valid={"Re": (None, 50)}, rank=100)
def plate_maker_laminar(Re: Any, Pr: Any, plate_laminar_constant: Any, Pr_wall: Any = None) -> Any:
    """Laminar flow between plates, with the maker's constant."""
    return plate_laminar_constant * Re**0.33 * Pr**0.43 * wall_factor(Pr, Pr_wall)
