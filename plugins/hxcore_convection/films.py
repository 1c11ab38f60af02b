"""Falling liquid films with no phase change."""

from typing import Any

import numpy as np

from hxcore import correlation
from hxcore_basics import celsius
from hxcore_basics.sources import HANDBOOK

_FILM: dict[str, Any] = {"returns": "Nu", "area_basis": "wetted surface", "reference_temperature": "T"}
_TOVARAS: dict[str, Any] = _FILM | {
    "case": "falling_film_horizontal",
    "fluids": ["water"],
    "authors": ["Tovaras/Товарас"],
}
_RIG = {"Re": (120, 1360), "Pr": (4.3, 11.3), "T": celsius(5, 40), "wetting_rate": (0.045, 0.22)}
_GROUPS = "Re is 4 wetting_rate/mu, the length in Nu is (nu^2/g)^(1/3), and T is the film's mean temperature."
_RIG_NOTE = "The data are from 40 staggered rows of 25 mm tubes. Each side of a tube counts as wetted width."
_VERTICAL_JUMP = (
    "At Re = 2000 the laminar form is only 0.55, 0.43 and 0.27 of the turbulent for water on heights of "
    "0.5, 1 and 4 m."
)
_AIR_JUMP = "At an air Re of 3000 the form for rising air is about a fifth above that for still air."


@correlation(
    **_FILM,
    case="falling_film_vertical",
    valid={"Re": (None, 2000)},
    source=f"{HANDBOOK}, eq. 2.16",
    status="restored",
    rank=200,
    jumps=[_VERTICAL_JUMP],
    notes=[
        "The exponents are damaged; these make it the formula of McAdams, Drew and Bays, recalled from the "
        "literature, which has the same 0.67.",
        _GROUPS,
    ],
)
def film_vertical_laminar(Re: Any, Pr: Any, Ga_height: Any) -> Any:
    """Laminar film on a vertical surface."""
    Nu_height = 0.67 * (Ga_height**2.0 * Pr**3 * Re) ** (1 / 9)
    return Nu_height / Ga_height ** (1 / 3)


@correlation(
    **_FILM,
    case="falling_film_vertical",
    valid={"Re": (2000, None), "diameter": (0.033, 0.065)},
    fluids=["water"],
    source=f"{HANDBOOK}, eqs. 2.17 and 2.18",
    status="printed",
    rank=190,
    jumps=[_VERTICAL_JUMP],
    notes=["The data are for films inside tubes.", _GROUPS],
)
def film_vertical_turbulent(Re: Any, Pr: Any) -> Any:
    """Turbulent film on a vertical surface."""
    return 0.01 * (Re * Pr) ** (1 / 3)


@correlation(
    **_TOVARAS,
    valid=_RIG | {"Re_rising_air": (None, 3000)},
    source=f"{HANDBOOK}, eq. 2.19",
    status="restored",
    rank=200,
    jumps=[_AIR_JUMP],
    notes=[
        "The illegible exponent of Re is fixed by the printed dimensional form, which 1/3 meets within 1 %.",
        "It is for still air. The handbook has nothing for an air Re below 3000, and this form, which needs "
        "more area, is assumed there.",
        _RIG_NOTE,
        _GROUPS,
    ],
)
def tovaras_film_horizontal(Re: Any, Pr: Any) -> Any:
    """Water film on a bundle of horizontal tubes in still air."""
    return 7.55e-3 * Re ** (1 / 3) * Pr**0.61


@correlation(
    **_TOVARAS,
    valid=_RIG | {"Re_rising_air": (3000, 8500), "rising_air_velocity": (None, 6)},
    source=f"{HANDBOOK}, the formulas after eq. 2.19",
    status="provisional",
    rank=190,
    jumps=[_AIR_JUMP, "The two branches differ by up to 4 % at an air Re of 6900."],
    notes=[
        "The exponents 0.3 and 0.66 are recalled from the literature; 1/3 for 0.3 would add 20 to 25 %.",
        "The handbook does not say in which section the air's velocity is taken.",
        _RIG_NOTE,
        _GROUPS,
    ],
)
def tovaras_film_horizontal_air(Re: Any, Pr: Any, Re_rising_air: Any) -> Any:
    """Water film on a bundle of horizontal tubes in rising air."""
    moderate = 0.011 * Re**0.3 * Pr**0.62
    fast = 0.24 * Re**0.3 * Pr**0.66 * np.maximum(Re_rising_air, 6900) ** -0.36
    return np.where(Re_rising_air <= 6900, moderate, fast)
