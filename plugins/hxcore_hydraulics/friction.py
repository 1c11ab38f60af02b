"""Darcy friction factors of tubes, ducts and coils."""

from typing import Any

import numpy as np

from hxcore import Case, correlation
from hxcore_basics.sources import GUIDE, HANDBOOK

TUBE = Case("tube_friction", "Friction in a straight round tube", returns="friction_factor")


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
