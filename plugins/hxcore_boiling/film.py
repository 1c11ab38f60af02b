"""A film sprayed over horizontal tubes."""

from typing import Any

import numpy as np

from hxcore import correlation
from hxcore_basics import G
from hxcore_basics.sources import HANDBOOK


def _onset(
    C_film_evaporation: Any, C_film_boiling: Any, spray_rate: Any, pitch_ratio: Any, p_sat: Any
) -> Any:
    """The flux at which eq. (2.30) overtakes eq. (2.29)."""
    h_evaporation = C_film_evaporation * spray_rate**0.22 * pitch_ratio**0.48
    return (h_evaporation / (C_film_boiling * p_sat**0.27)) ** (1 / 0.63)


_FILM: dict[str, Any] = {
    "case": "boiling_falling_film",
    "returns": "h",
    "fluids": ["R12", "R22", "R113"],
    "area_basis": "outer surface of the tubes",
    "reference_temperature": "T_sat",
    "derive": {"q_onset": _onset},
}
_BUKIN = ["Bukin/Букин/Букін"]
_SPRAYED = {
    "spray_rate": (0.3e-4, 2.4e-4),
    "pitch_ratio": (1.1, 2.2),
    "q": (500, 25e3),
    "diameter": (0.018, 0.020),
}
_EVAPORATING = _SPRAYED | {"Re_spray": (250, 5000), "onset_ratio": (None, 1)}
_BOILING = _SPRAYED | {"Re_bubble": (5, 100), "Kp": (6e3, 6e4), "onset_ratio": (1, None)}
_PRANDTL = {"Pr": (3, 7.5)}
_LAYOUT = (
    "pitch is the vertical one. q_onset is the flux at which the boiling form overtakes the evaporating one."
)
_CONSTANTS = (
    "The book has constants for R11, R12, R22 and R113. R11 was not tested and its constants look 15-55 % "
    "high; any other fluid takes R113's, which give the larger area."
)
_NO_PRANDTL = (
    "The data had Pr of 3-7.5. That is not checked here, since modern properties put R22 itself below it."
)


@correlation(
    valid=_EVAPORATING,
    confined=["onset_ratio"],
    source=f"{HANDBOOK}, eq. (2.29), dimensional form",
    authors=_BUKIN,
    status="restored",
    rank=130,
    notes=[
        "The power of spray_rate is damaged in the handbook and legible in the cascade thesis.",
        _LAYOUT,
        _CONSTANTS,
        _NO_PRANDTL,
    ],
    **_FILM,
)
def bukin_film_evaporation(C_film_evaporation: Any, spray_rate: Any, pitch_ratio: Any) -> Any:
    """Bukin's film that evaporates without bubbles."""
    return C_film_evaporation * spray_rate**0.22 * pitch_ratio**0.48


@correlation(
    valid=_EVAPORATING | _PRANDTL,
    source=f"{HANDBOOK}, eq. (2.29)",
    authors=_BUKIN,
    status="restored",
    rank=100,
    automatic=False,
    notes=[
        "The last digit of the power of Pr is recalled from the literature; the result matches the printed "
        "constant for R12 within 5 %.",
        _LAYOUT,
    ],
    **_FILM,
)
def bukin_film_evaporation_general(
    Re_spray: Any, Pr: Any, pitch_ratio: Any, conductivity: Any, nu: Any
) -> Any:
    """Bukin's film that evaporates without bubbles, in dimensionless form."""
    film_length = (nu**2 / G) ** (1 / 3)
    return 0.027 * Re_spray**0.22 * Pr**0.32 * pitch_ratio**0.48 * conductivity / film_length


@correlation(
    valid=_BOILING,
    length_scale="capillary_length",
    source=f"{HANDBOOK}, eq. (2.30), dimensional form",
    authors=_BUKIN,
    status="restored",
    rank=120,
    notes=[
        "The book prints the pressure in bar, which makes h 22 times too small; in Pa, and with the power "
        "0.27, it agrees with the dimensionless form.",
        _LAYOUT,
        _CONSTANTS,
        _NO_PRANDTL,
    ],
    **_FILM,
)
def bukin_film_boiling(C_film_boiling: Any, q: Any, p_sat: Any) -> Any:
    """Bukin's nucleate boiling in a falling film."""
    return C_film_boiling * q**0.63 * p_sat**0.27


@correlation(
    valid=_BOILING | _PRANDTL,
    length_scale="capillary_length",
    source=f"{HANDBOOK}, eq. (2.30)",
    authors=_BUKIN,
    status="provisional",
    rank=100,
    automatic=False,
    notes=[
        "The powers 0.73 on Kp and 0.4 on Pr fit the scan about as well. Re_bubble is restored from its "
        "printed range.",
        _LAYOUT,
    ],
    **_FILM,
)
def bukin_film_boiling_general(
    Re_bubble: Any, Kp: Any, Pr: Any, conductivity: Any, capillary_length: Any
) -> Any:
    """Bukin's nucleate boiling in a falling film, in dimensionless form."""
    return 1.32e-3 * Re_bubble**0.63 * Kp**0.72 * Pr**0.48 * conductivity / capillary_length


@correlation(
    valid=_SPRAYED | {"Re_spray": (250, 5000), "Re_bubble": (None, 100), "Kp": (6e3, 6e4)},
    length_scale="capillary_length",
    source=f"{HANDBOOK}, the larger of eqs. (2.29) and (2.30)",
    status="restored",
    rank=110,
    notes=[
        "The book's blend of the two regimes is lost. The larger of the two stands in for it: that is "
        "continuous, and lower than any blend.",
        _LAYOUT,
        _CONSTANTS,
        _NO_PRANDTL,
    ],
    **_FILM,
)
def film_evaporation_or_boiling(
    C_film_evaporation: Any, C_film_boiling: Any, spray_rate: Any, pitch_ratio: Any, q: Any, p_sat: Any
) -> Any:
    """A falling film on either side of the onset of boiling."""
    h_evaporation = C_film_evaporation * spray_rate**0.22 * pitch_ratio**0.48
    h_boiling = C_film_boiling * q**0.63 * p_sat**0.27
    return np.maximum(h_evaporation, h_boiling)
