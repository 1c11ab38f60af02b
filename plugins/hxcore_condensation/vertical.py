"""Condensation on vertical walls and between vertical plates."""

from typing import Any

import numpy as np

from hxcore import correlation
from hxcore_basics import G, celsius
from hxcore_basics.sources import HANDBOOK
from hxcore_condensation.smooth import B_NOTE, DENSE_VAPOUR, SUBCRITICAL

_WALL: dict[str, Any] = {
    "case": "condensation_vertical",
    "returns": "h",
    "area_basis": "surface under the film",
    "length_scale": "height",
    "reference_temperature": "T_sat",
}


@correlation(
    valid=SUBCRITICAL | {"Re_condensate": (None, 400)},
    source=f"{HANDBOOK}, eq. (2.43)",
    authors=["Nusselt/Нуссельт", "Kapitsa/Капица"],
    status="restored",
    rank=120,
    jumps=["The constant steps from 0.943 to 1.15 (+22 %) where waves appear, at Re_condensate = Re_wave."],
    notes=[
        "Re_wave lacks the power 4/3 on the viscosity in the text; with it the group is dimensionless and "
        "gives the printed values for ammonia and R12.",
        "Still vapour. This is the book's h = C B (dT height)^(-1/4) solved for q, on which the choice of C "
        "depends.",
        DENSE_VAPOUR,
        B_NOTE,
    ],
    **_WALL,
)
def nusselt_vertical(B: Any, q: Any, height: Any, Re_condensate: Any, Re_wave: Any) -> Any:
    """Nusselt's laminar or wavy film on a vertical wall or tube."""
    C = np.where(Re_condensate < Re_wave, 0.943, 1.15)
    return (C * B) ** (4 / 3) * (q * height) ** (-1 / 3)


@correlation(
    valid=SUBCRITICAL | {"Z_condensate": (2300, None), "K_phase": (5, None), "Pr": (1, None)},
    source=f"{HANDBOOK}, section 2.6, after eq. (2.43)",
    authors=["Labuntsov/Лабунцов"],
    status="restored",
    rank=110,
    notes=[
        "Z is restored from the book's critical height, and the sign of the power of Pr from Labuntsov's "
        "form as recalled from the literature.",
        "At Z = 2300 it is 4.7 % above nusselt_vertical, which is preferred for as long as it is in range.",
        "Below Z = 2300 the formula has no meaning and can turn negative, so the value at 2300 is held.",
        DENSE_VAPOUR,
    ],
    **_WALL,
)
def labuntsov_vertical_mixed(Z_condensate: Any, Pr: Any, conductivity: Any, nu: Any) -> Any:
    """Labuntsov's film on a vertical wall, wavy above and turbulent below."""
    Z = np.maximum(Z_condensate, 2300)
    film_length = (nu**2 / G) ** (1 / 3)
    Re_film = 400 * (1 + 0.625 * Pr**0.5 * (Z / 2300 - 1)) ** (4 / 3)
    return Re_film / Z * conductivity / film_length


@correlation(
    valid=SUBCRITICAL | {"Re_condensate": (400, None)},
    source=f"{HANDBOOK}, section 2.6, after eq. (2.43)",
    authors=["Labuntsov/Лабунцов"],
    status="provisional",
    rank=100,
    automatic=False,
    notes=[
        "The power of Re is unreadable and the text shows no factor 4 and no author: all three follow "
        "Labuntsov's local law, recalled from the literature.",
        "Meant for Re_condensate far above 400. labuntsov_vertical_mixed covers the same ground and is "
        "surer.",
        DENSE_VAPOUR,
    ],
    **_WALL,
)
def labuntsov_vertical_turbulent(Re_condensate: Any, Pr: Any, conductivity: Any, nu: Any) -> Any:
    """A film that is turbulent over most of a vertical wall."""
    film_length = (nu**2 / G) ** (1 / 3)
    return 0.017 * (4 * Re_condensate) ** 0.25 * Pr**0.5 * conductivity / film_length


@correlation(
    case="condensation_plate_channel",
    returns="h",
    valid={
        "Re_vapour": (1.2e5, 2.5e7),
        "gap": (0.5e-3, 3e-3),
        "q": (1.25e3, 39e3),
        "T_sat": celsius(20, 40),
        "vapour_velocity": (0.15, 6.5),
    },
    fluids=["R12", "R22"],
    area_basis="surface of the plates",
    length_scale="length",
    reference_temperature="T_sat",
    source=f"{HANDBOOK}, section 2.6, before eq. (2.44)",
    authors=["Mamchenko/Мамченко"],
    status="printed",
    rank=100,
    jumps=["The velocity factor drops by 11 % as Re_vapour passes 4.5e6."],
    notes=[
        "Re_vapour takes the inlet velocity and the channel's length (developed, if corrugated), not its "
        "gap.",
        "Tested on flat slots 0.96 m long. Corrugated plates of type 0.2K give about 30 % more.",
        "The constant 1.15 is from the cascade thesis; the handbook's scan has 1.16. The last digit of the "
        "upper limit of q is doubtful.",
        B_NOTE,
    ],
)
def mamchenko_slot_condensation(B: Any, dT: Any, length: Any, Re_vapour: Any, Pr_vapour: Any) -> Any:
    """Mamchenko's moving vapour in a vertical slot."""
    h_still = 1.15 * B * (dT * length) ** -0.25
    motion = np.where(Re_vapour <= 4.5e6, 0.2 * Re_vapour**0.12, 0.246e-3 * Re_vapour**0.55)
    return h_still * motion * Pr_vapour**-0.33
