"""Darcy friction factors of tubes, ducts and coils."""

from typing import Any

import numpy as np

from hxcore import Case, correlation
from hxcore_basics.sources import GUIDE, HANDBOOK

TUBE = Case("tube_friction", "Friction in a straight round tube", returns="friction_factor")
DUCT = Case(
    "duct_friction",
    "Laminar friction in a duct that is not round; diameter is 4 area / wetted perimeter",
    returns="friction_factor",
)
ELLIPSE = Case(
    "elliptic_tube",
    "The round tube that has the friction of an elliptic one",
    returns="diameter",
)
COIL = Case("coil_friction", "Friction in a coil over that in a straight tube", returns="drop_multiplier")


@correlation(
    case="tube_friction",
    returns="friction_factor",
    valid={"Re": (None, 2000)},
    confined=["Re"],
    length_scale="diameter",
    reference_temperature="T",
    authors=["Poiseuille/Пуазейль"],
    source=f"{HANDBOOK}, eq. 3.25",
    status="printed",
    rank=130,
)
def friction_laminar(Re: Any) -> Any:
    """Laminar friction in a round tube."""
    return 64 / Re


@correlation(
    case="tube_friction",
    returns="friction_factor",
    valid={"Re": (3e3, 1e5), "roughness": (None, 0), "relative_roughness": (None, 0)},
    confined=["roughness", "relative_roughness"],
    length_scale="diameter",
    reference_temperature="T",
    authors=["Blasius/Блазиус"],
    source=f"{HANDBOOK}, eq. 3.26",
    status="printed",
    rank=120,
    notes=["For smooth copper or brass tubes. For a steel tube give its roughness."],
)
def blasius_friction(Re: Any) -> Any:
    """Turbulent friction in a smooth tube."""
    return 0.3164 / Re**0.25


@correlation(
    case="tube_friction",
    returns="friction_factor",
    valid={"Re": (3e3, None), "relative_roughness": (8e-5, 0.0125)},
    length_scale="diameter",
    reference_temperature="T",
    authors=["Altshul/Альтшуль"],
    source=f"{HANDBOOK}, after eq. 3.26; roughness range from {GUIDE}",
    status="restored",
    rank=110,
    notes=[
        "The exponent is restored from the course guide, and with it a smooth tube gives Blasius's law.",
        "The source says only 'turbulent': Re from 3000 is assumed, as for Blasius's law.",
        "Roughness of steel: 0.02 to 0.05 mm new, 0.1 mm after service with refrigerant or treated water, "
        "0.5 mm after service with brine.",
        "Past its range it reads low: 0.82 of Colebrook's equation at a relative roughness of 0.025, "
        "which is a 20 mm brine tube.",
    ],
)
def altshul_friction(Re: Any, relative_roughness: Any) -> Any:
    """Turbulent friction in a rough steel tube."""
    return 0.11 * (relative_roughness + 68 / Re) ** 0.25


@correlation(
    case="tube_friction",
    returns="friction_factor",
    valid={"Re": (2000, 3000), "relative_roughness": (None, 0.0125)},
    confined=["Re"],
    length_scale="diameter",
    reference_temperature="T",
    source=f"Interpolation between the laminar and turbulent laws of {HANDBOOK}, eqs. 3.25 and 3.26",
    status="provisional",
    rank=100,
    notes=[
        "The source gives nothing for Re 2000 to 3000. A straight line between its two laws is assumed; "
        "the real flow may follow either."
    ],
)
def friction_transition(Re: Any, relative_roughness: Any = 0.0) -> Any:
    """Friction between laminar and turbulent flow."""
    laminar = 64 / 2000
    smooth = 0.3164 / 3000**0.25
    rough = 0.11 * (relative_roughness + 68 / 3000) ** 0.25
    share = np.clip((Re - 2000) / 1000, 0, 1)
    return laminar + share * (np.where(relative_roughness > 0, rough, smooth) - laminar)


@correlation(
    case="tube_friction",
    returns="friction_factor",
    valid={"Re_roughness": (560, None)},
    length_scale="diameter",
    reference_temperature="T",
    authors=["Prandtl/Прандтль", "Nikuradse/Никурадзе"],
    source=f"{GUIDE}, eq. 88",
    status="restored",
    rank=105,
    automatic=False,
    notes=["All its digits survive out of order, and it is the limit of Colebrook's equation at high Re."],
)
def fully_rough_friction(relative_roughness: Any) -> Any:
    """Friction in a fully rough tube."""
    return (2 * np.log10(3.7 / relative_roughness)) ** -2


@correlation(
    case="tube_friction",
    returns="friction_factor",
    valid={"Re": (4e3, 1e8), "relative_roughness": (None, 0.05)},
    length_scale="diameter",
    reference_temperature="T",
    authors=["Colebrook/Кольбрук"],
    source="Colebrook, J. Inst. Civil Engineers 11, 1939; through the fluids library",
    status="library",
    rank=40,
    automatic=False,
    vectorized=False,
    notes=[
        "Solves 1/sqrt(f) = -2 log10(relative_roughness/3.7 + 2.51/(Re sqrt(f))).",
        "The range is that of Moody's chart, recalled from the literature.",
    ],
)
def colebrook_friction(Re: Any, relative_roughness: Any) -> Any:
    """Turbulent friction at any roughness."""
    from fluids import Colebrook

    return Colebrook(Re, relative_roughness)


@correlation(
    case="duct_friction",
    returns="friction_factor",
    valid={"Re": (None, 2000)},
    only={"duct_section": "rectangle"},
    length_scale="diameter",
    reference_temperature="T",
    source=f"{HANDBOOK}, eq. 3.25",
    status="printed",
    rank=100,
    notes=[
        "A flat or annular slot has side_ratio 0.",
        "For turbulent flow use tube_friction with the same equivalent diameter.",
    ],
)
def friction_laminar_rectangle(Re: Any, side_ratio: Any) -> Any:
    """Laminar friction in a rectangular duct or a slot."""
    return np.interp(side_ratio, [0, 0.1, 0.2, 0.4, 0.6, 1], [96, 85, 76, 66, 60, 57]) / Re


@correlation(
    case="duct_friction",
    returns="friction_factor",
    valid={"Re": (None, 2000)},
    only={"duct_section": "triangle"},
    length_scale="diameter",
    reference_temperature="T",
    source=f"{HANDBOOK}, eq. 3.25",
    status="printed",
    rank=100,
)
def friction_laminar_triangle(Re: Any) -> Any:
    """Laminar friction in an equilateral triangular duct."""
    return 53 / Re


@correlation(
    case="elliptic_tube",
    returns="diameter",
    valid={"Re": (1e4, None)},
    source=f"{GUIDE}, eq. 89",
    status="restored",
    rank=100,
    notes=["Its digits survive out of order; so read, it is within 0.5 % of the exact ellipse."],
)
def ellipse_hydraulic_diameter(ellipse_long_axis: Any, ellipse_short_axis: Any) -> Any:
    """Hydraulic diameter of an elliptic tube."""
    a, b = ellipse_long_axis, ellipse_short_axis
    return a * b / (0.75 * (a + b) - 0.5 * np.sqrt(a * b))


@correlation(
    case="coil_friction",
    returns="drop_multiplier",
    valid={"bend_radius_ratio": (3, 250), "Re": (3e3, None)},
    length_scale="diameter",
    reference_temperature="T",
    source=f"{HANDBOOK}, table after eq. 3.26",
    status="printed",
    rank=100,
    notes=[
        "Multiply the straight tube's friction factor by it. Interpolation in curvature is assumed.",
        "The source names no regime. Re from 3000 is assumed: in laminar flow the factor is much higher.",
    ],
)
def coil_friction_factor(bend_radius_ratio: Any) -> Any:
    """Factor on friction in a coiled tube."""
    curvature = 1 / np.array([250, 20, 10, 8, 6, 5, 4, 3])
    return np.interp(1 / bend_radius_ratio, curvature, [1.0, 1.10, 1.25, 1.35, 1.50, 1.60, 1.70, 1.90])
