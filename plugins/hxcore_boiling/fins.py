"""Boiling on fins so tall that the superheat, and with it the local coefficient, falls towards the tip."""

from typing import Any

from hxcore import correlation
from hxcore_basics import celsius
from hxcore_basics.sources import HANDBOOK
from hxcore_boiling import fin_equation
from hxcore_boiling.pool import BUBBLES_NOTE, CRISIS_NOTE, DANILOVA_FLUIDS

_FIN: dict[str, Any] = {
    "case": "boiling_tall_fin",
    "returns": "h",
    "authors": ["Haley", "Westwater"],
    "status": "restored",
    "area_basis": "both flanks of the fin",
    "reference_temperature": "T_sat",
}
_METHOD = "The fin equation of Haley and Westwater, 1966"
_NOTES = [
    "The method is recalled from the literature. It stands in for a lost correlation and has not been "
    "compared with measurements.",
    "fin_mean_flux solves d/dz(fin_conductivity section dT/dz) = perimeter q(dT) numerically, for an even "
    "thickness and an insulated tip. For a straight fin with a constant h it is tanh(mL) / mL.",
    "The fin is round if diameter, that of its root, is given, and otherwise straight.",
    "dT is the superheat at the root, and q the mean over the flanks. h holds the fin efficiency.",
]
_NUCLEATE = (
    "The law of developed boiling is carried to the tip. Free convection on the cool part is left out, "
    "which lowers h."
)


def _halocarbon_h(C_pool: Any, p_reduced: Any, dT: Any, Rz: Any = 4e-6) -> Any:
    F = 0.14 + (1.6 + 0.4 / (1 - p_reduced)) * p_reduced
    return (C_pool * F * (Rz / 1e-6) ** 0.2) ** 4 * dT**3


def _ammonia_h(p_sat: Any, dT: Any) -> Any:
    return (2.2 * (p_sat / 1e5) ** 0.21) ** (10 / 3) * dT ** (7 / 3)


@correlation(
    valid={"flux_exponent": (1, None)},
    source=_METHOD,
    rank=130,
    notes=[
        *_NOTES,
        "For a local law of your own, such as Cooper's: h = C q^n has the flux_exponent 1 / (1 - n). The "
        "bound is only the natural one.",
    ],
    **_FIN,
)
def tall_fin_power_law(
    h_root: Any,
    flux_exponent: Any,
    fin_height: Any,
    fin_thickness: Any,
    fin_conductivity: Any,
    diameter: Any = None,
) -> Any:
    """A tall fin whose local heat flux is any power of the local superheat."""
    mL = fin_height * (2 * h_root / (fin_conductivity * fin_thickness)) ** 0.5
    flare = 0.0 if diameter is None else 2 * fin_height / diameter
    return h_root * fin_equation.fin_mean_flux(mL, flux_exponent, flare)


@correlation(
    valid={"p_reduced": (0.003, 0.95), "onset_ratio": (1, None), "crisis_ratio": (None, 1)},
    fluids=DANILOVA_FLUIDS,
    derive={
        "h_root": _halocarbon_h,
        "onset_ratio": lambda q_root, q_onset: q_root / q_onset,
        "crisis_ratio": lambda q_root, q_crisis: q_root / q_crisis,
    },
    source=f"{_METHOD}, with {HANDBOOK}, eq. (2.23)",
    rank=120,
    notes=[*_NOTES, _NUCLEATE, "The range is checked at the root.", BUBBLES_NOTE, CRISIS_NOTE],
    **_FIN,
)
def tall_fin_halocarbon(
    C_pool: Any,
    p_reduced: Any,
    dT: Any,
    fin_height: Any,
    fin_thickness: Any,
    fin_conductivity: Any,
    diameter: Any = None,
    Rz: Any = 4e-6,
) -> Any:
    """A tall fin in a boiling halocarbon, with Danilova's local flux."""
    h_root = _halocarbon_h(C_pool, p_reduced, dT, Rz)
    mL = fin_height * (2 * h_root / (fin_conductivity * fin_thickness)) ** 0.5
    flare = 0.0 if diameter is None else 2 * fin_height / diameter
    return h_root * fin_equation.fin_mean_flux(mL, 4, flare)


@correlation(
    valid={"T_sat": celsius(-40, 20), "q_root": (23e3, 87e3)},
    fluids=["R717"],
    derive={"h_root": _ammonia_h},
    source=f"{_METHOD}, with {HANDBOOK}, eq. (2.22)",
    rank=110,
    notes=[*_NOTES, _NUCLEATE, "The range of eq. (2.22) is checked at the root."],
    **_FIN,
)
def tall_fin_ammonia(
    p_sat: Any, dT: Any, fin_height: Any, fin_thickness: Any, fin_conductivity: Any, diameter: Any = None
) -> Any:
    """A tall fin in boiling ammonia, with Kupriyanova's local flux."""
    h_root = _ammonia_h(p_sat, dT)
    mL = fin_height * (2 * h_root / (fin_conductivity * fin_thickness)) ** 0.5
    flare = 0.0 if diameter is None else 2 * fin_height / diameter
    return h_root * fin_equation.fin_mean_flux(mL, 10 / 3, flare)
