"""Condensation inside horizontal tubes and coils."""

from typing import Any

import numpy as np

from hxcore import correlation
from hxcore_basics import celsius
from hxcore_basics.sources import HANDBOOK, THESIS
from hxcore_condensation.smooth import B_NOTE

_INNER: dict[str, Any] = {
    "returns": "h",
    "area_basis": "inner surface of the tube",
    "length_scale": "diameter",
    "reference_temperature": "T_sat",
}


@correlation(
    case="condensation_in_tube",
    valid={"Re_vapour": (None, 35000), "L_d": (50, 200), "q": (1e3, 36e3), "T_sat": celsius(30, 50)},
    fluids=["R12", "R22", "R502"],
    derive={
        "vapour_velocity": [
            lambda mass_flux, rho_vapour: mass_flux / rho_vapour,
            lambda q, L_d, latent_heat, rho_vapour: 4 * q * L_d / (latent_heat * rho_vapour),
        ]
    },
    source=f"{HANDBOOK}, eq. (2.44)",
    authors=["Chato/Чато/Чейто"],
    status="restored",
    rank=100,
    notes=[
        "The scan shows a square root; a fourth root reproduces the worked example of the cascade thesis.",
        "Stratified flow that drains freely. A tilt of 10-20 degrees adds 10-20 %.",
        "Re_vapour is at the inlet; without a velocity or mass flux, all the vapour is assumed to condense "
        "in the tube. Its limit is Chato's, recalled from the literature; the book's is 6 or 7 times an "
        "unreadable power of ten.",
        "The other limits are those of the tests that found stratified flow, in bores of 14 and 21 mm.",
        "Ammonia was in those tests but is left out of the range on purpose: the book's own ammonia formula "
        "is lost, and its likely form, recalled from the literature, gives only 0.35-0.53 of this value.",
        B_NOTE,
    ],
    **_INNER,
)
def chato_in_tube(B: Any, dT: Any, diameter: Any) -> Any:
    """Chato's stratified condensation in a horizontal tube."""
    return 0.56 * B * (dT * diameter) ** -0.25


@correlation(
    case="condensation_in_tube",
    fluids=["R744"],
    source=f"{THESIS}, worked design with smooth tubes",
    status="provisional",
    rank=100,
    automatic=False,
    notes=[
        "Only for reproducing the thesis's example: use chato_in_tube. The form comes from tests with steam "
        "and has no range.",
        "The table of M_condensation is lost. The one value left, 8.7 for carbon dioxide at -10 °C, has no "
        "source.",
    ],
    **_INNER,
)
def in_tube_power_law(q: Any, length: Any, diameter: Any, M_condensation: Any = 8.7) -> Any:
    """The cascade thesis's power law for condensation in a horizontal tube."""
    return M_condensation * q**0.5 * length**0.35 * diameter**-0.25


@correlation(
    case="condensation_in_coil",
    valid={"q": (None, 54e3)},
    fluids=["R12", "R22"],
    source=f"{HANDBOOK}, section 2.6, after eq. (2.44)",
    authors=["Danilova/Данилова"],
    status="provisional",
    rank=100,
    notes=[
        "The power 0.15 is recalled from the literature. The coefficient that it corrects is read as eq. "
        "(2.35) on the bore, at the same dT; eq. (2.44) would give 23 % less.",
        "No limits are printed. The bound on q is assumed: there the coil factor reaches 1, at which it is "
        "capped.",
        B_NOTE,
    ],
    **_INNER,
)
def danilova_coil_condensation(B: Any, q: Any, diameter: Any) -> Any:
    """Condensation of R12 or R22 in a flat serpentine coil."""
    coil = np.minimum(0.195 * q**0.15, 1.0)
    return (0.728 * B * coil) ** (4 / 3) * (q * diameter) ** (-1 / 3)
