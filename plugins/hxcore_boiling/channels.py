"""Boiling in vertical tubes, annuli and slots, as a mean over the height."""

from typing import Any

import numpy as np

from hxcore import correlation
from hxcore_basics import celsius
from hxcore_basics.sources import HANDBOOK, THESIS

_MALYUGIN: dict[str, Any] = {
    "case": "boiling_vertical_tube",
    "fluids": ["R717"],
    "authors": ["Malyugin/Малюгин/Малюгін"],
    "area_basis": "heated surface of the channel",
    "length_scale": "diameter",
    "reference_temperature": "T_sat",
}
_DIAMETERS = {"diameter": (0.003, 0.041)}
_TESTED = _DIAMETERS | {"q": (500, 14e3), "T_sat": celsius(-30, -10), "Re_evaporation": (0.016, 2)}
_CHANNELS = (
    "Tested 1.5 m high with natural circulation, in a 41 mm tube and in annuli whose equivalent diameter, "
    "which is the diameter to give, was 3, 7 and 11 mm."
)
_UPPER_LIMIT = "The sign of the upper temperature limit is unreadable; the span of Kp points to -10 °C."
_PLATES: dict[str, Any] = {
    "case": "boiling_plate_channel",
    "area_basis": "surface of the plates",
    "reference_temperature": "T_sat",
}


@correlation(
    returns="h",
    valid=_TESTED,
    source=f"{HANDBOOK}, eq. (2.31), dimensional form",
    status="restored",
    rank=120,
    notes=[
        "The power of the diameter is damaged; it follows from the dimensionless form.",
        _CHANNELS,
        _UPPER_LIMIT,
    ],
    **_MALYUGIN,
)
def malyugin_vertical_ammonia(q: Any, T_sat: Any, diameter: Any) -> Any:
    """Malyugin's ammonia in a vertical tube or annulus."""
    t0 = T_sat - 273.15
    return (14.3 + 0.04 * t0) * q**0.55 * diameter**-0.14


@correlation(
    returns="Nu",
    valid=_TESTED,
    source=f"{HANDBOOK}, eq. (2.31)",
    status="restored",
    rank=110,
    automatic=False,
    notes=[
        "The damaged powers agree with the dimensional form, which is 11-15 % lower with modern properties.",
        "The printed limits of Pr (1.74-2.07) and Kp (1.18e5-3.38e5) are not checked: they reflect old "
        "property data and the 41 mm tube alone.",
        _CHANNELS,
        _UPPER_LIMIT,
    ],
    **_MALYUGIN,
)
def malyugin_vertical_ammonia_general(
    Re_evaporation: Any, Pr: Any, Kp: Any, rho: Any, rho_vapour: Any
) -> Any:
    """Malyugin's ammonia in a vertical tube or annulus, in dimensionless form."""
    return 0.51 * Re_evaporation**0.55 * Pr**0.69 * Kp**0.31 * (rho / rho_vapour - 1) ** 0.31


@correlation(
    returns="h",
    valid=_DIAMETERS | {"q": (1500, 14e3), "T_sat": celsius(-30, 0)},
    source=f"{THESIS}, eq. (1.21)",
    status="printed",
    rank=100,
    automatic=False,
    notes=[
        "Another fit of the same tests. At 5 kW/m2 it is 12-17 % above the handbook's in the tube, and "
        "about 50 % above it in the narrowest annulus.",
        _CHANNELS,
    ],
    **_MALYUGIN,
)
def malyugin_vertical_ammonia_thesis(q: Any, T_sat: Any, diameter: Any) -> Any:
    """Malyugin's ammonia in a vertical tube or annulus, as the cascade thesis has it."""
    t0 = T_sat - 273.15
    return (27.3 + 0.04 * t0) * q**0.45 * diameter**-0.24


def _mean_vapour_velocity(mass_flux: Any, quality_in: Any, balance_quality_out: Any, rho_vapour: Any) -> Any:
    return mass_flux * (quality_in + np.minimum(balance_quality_out, 1.0)) / (2 * rho_vapour)


@correlation(
    returns="Nu",
    valid={
        "Re_evaporation": (0.025, 2.5),
        "gap": (1e-3, 4e-3),
        "length": (None, 1.0),
        "q": (1e3, 10e3),
        "p_sat": (0.15e6, 0.91e6),
        "quality_in": (None, 0.2),
        "mass_flux": (12, 1000),
        "balance_quality_out": (None, 1),
    },
    fluids=["R12", "R22"],
    length_scale="diameter",
    derive={"vapour_velocity": _mean_vapour_velocity},
    source=f"{HANDBOOK}, section 2.5, after eq. (2.31)",
    authors=["Zemskov/Земсков"],
    status="provisional",
    rank=110,
    jumps=["Nu steps up by 6 % at Re_evaporation = 0.25."],
    notes=[
        "Which viscosity belongs in Re_vapour is unreadable. The vapour's is taken; the liquid's, as in the "
        "cascade thesis, would give 1.6-1.8 times more.",
        "diameter is twice the gap, and vapour_velocity is that of the vapour alone at the mean quality. "
        "The bound on balance_quality_out is not printed: it warns of a channel that runs dry.",
        "Tested in flat slots. Corrugated ribbon-flow plates give 10-20 % more.",
    ],
    **_PLATES,
)
def zemskov_slot_boiling(Re_vapour: Any, Bd: Any, Re_evaporation: Any) -> Any:
    """Zemskov's R12 or R22 in a vertical slot."""
    flow = Re_vapour**0.3 * Bd**0.33
    return np.where(Re_evaporation <= 0.25, 3.0 * flow, 4.2 * flow * Re_evaporation**0.2)


@correlation(
    returns="h",
    fluids=["R717"],
    source=f"{THESIS}, worked design with plates",
    status="printed",
    rank=100,
    automatic=False,
    notes=[
        "Only for reproducing the thesis's example, at -16 °C in a 2 mm gap: it has no origin, range or "
        "pressure term. Use malyugin_vertical_ammonia."
    ],
    **_PLATES,
)
def ammonia_plate_power_law(dT: Any) -> Any:
    """The cascade thesis's power law for ammonia between plates."""
    return 3800 * dT**1.2
