"""One horizontal tube in a pool, from free convection to developed boiling."""

from typing import Any

from hxcore import correlation
from hxcore_basics import G, celsius
from hxcore_basics.sources import HANDBOOK

_POOL: dict[str, Any] = {
    "case": "boiling_pool",
    "area_basis": "outer surface of the tube",
    "reference_temperature": "T_sat",
}
DANILOVA_FLUIDS = ("R11", "R12", "R13", "R13B1", "R22", "R142b", "R113", "R114", "RC318", "R502")
CRISIS_NOTE = (
    "The bound on crisis_ratio is assumed, to keep out film boiling; its critical heat flux is recalled "
    "from the literature."
)
BUBBLES_NOTE = (
    "The bound on onset_ratio is assumed: below q_onset of table 2.7 boiling dies out, and this law falls "
    "far under free convection. A fluid that the table lacks takes R13's q_onset."
)
_DANILOVA_NOTES = [
    "Developed boiling, which needs about 10 kW/m2 for R12 and R22 at 0.1 MPa and less at higher pressure. "
    "No limits of q are printed. Between q_onset and developed boiling it leaves out free convection, and "
    "so errs low.",
    BUBBLES_NOTE,
    CRISIS_NOTE,
    "Commercial tubes have Rz of 3-6 micrometres; 4 matches the book's shortcuts for them.",
    "C_pool follows from the critical constants. The book's 3.85 for RC318 is a misprint for 3.53.",
]
_KUPRIYANOVA = {"T_sat": celsius(-40, 20), "q": (23e3, 87e3)}
_HIGH_FLUX = "Developed boiling, measured with falling q, far above the loads of ordinary evaporators."
_NO_BUBBLES = {"onset_ratio": (None, 1), "p_sat": (0.1e6, 0.4e6)}
_ONSET_NOTE = "q_onset is from table 2.7, assumed linear from 0.1 to 0.4 MPa and constant beyond."
_STEP_NOTE = (
    "Free convection and undeveloped boiling do not meet. At -15 °C on a 25 mm tube, h steps from 910 to "
    "1660 W/(m2 K) as q passes q_onset, 7.7 kW/m2. A dT of 4.7-8.5 K fits both regimes: boiling_pool then "
    "takes free convection, which needs more area, and h steps over fourfold at 8.5 K."
)


@correlation(
    returns="h",
    valid={"p_reduced": (0.003, 0.95), "onset_ratio": (1, None), "crisis_ratio": (None, 1)},
    fluids=DANILOVA_FLUIDS,
    source=f"{HANDBOOK}, eq. (2.23)",
    authors=["Danilova/Данилова"],
    status="restored",
    rank=120,
    notes=[
        "The fraction in F is recalled from the literature; table 2.8 supports it within 6 % up to a "
        "reduced pressure of 0.4, and above that it is unchecked.",
        *_DANILOVA_NOTES,
    ],
    **_POOL,
)
def danilova_pool_boiling(C_pool: Any, p_reduced: Any, q: Any, Rz: Any = 4e-6) -> Any:
    """Danilova's developed boiling of halocarbons."""
    F = 0.14 + (1.6 + 0.4 / (1 - p_reduced)) * p_reduced
    return C_pool * F * q**0.75 * (Rz / 1e-6) ** 0.2


@correlation(
    returns="h",
    valid={"p_reduced": (0.003, 0.39), "onset_ratio": (1, None), "crisis_ratio": (None, 1)},
    fluids=DANILOVA_FLUIDS,
    source=f"{HANDBOOK}, eq. (2.23), table 2.8",
    authors=["Danilova/Данилова"],
    status="restored",
    rank=100,
    automatic=False,
    notes=[
        "This F is not printed: it is the line that reproduces table 2.8 within 1.5 %. The upper limit of "
        "p_reduced is assumed from the table's extent.",
        *_DANILOVA_NOTES,
    ],
    **_POOL,
)
def danilova_pool_boiling_linear(C_pool: Any, p_reduced: Any, q: Any, Rz: Any = 4e-6) -> Any:
    """Danilova's developed boiling of halocarbons, as table 2.8 has it."""
    F = 0.14 + 2.2 * p_reduced
    return C_pool * F * q**0.75 * (Rz / 1e-6) ** 0.2


@correlation(
    returns="h",
    valid=_KUPRIYANOVA,
    fluids=["R717"],
    source=f"{HANDBOOK}, eq. (2.22)",
    authors=["Kupriyanova/Куприянова/Купріянова"],
    status="restored",
    rank=130,
    notes=[
        "The powers are damaged in the handbook and legible in the cascade thesis.",
        _HIGH_FLUX,
        "It gives little more than half of Cooper's value at 40 kW/m2.",
    ],
    **_POOL,
)
def kupriyanova_pool_boiling_ammonia(q: Any, p_sat: Any) -> Any:
    """Kupriyanova's developed boiling of ammonia."""
    p_bar = p_sat / 1e5
    return 2.2 * q**0.7 * p_bar**0.21


@correlation(
    returns="h",
    valid=_KUPRIYANOVA,
    fluids=["R717"],
    source=f"{HANDBOOK}, eq. (2.22), second form",
    authors=["Kupriyanova/Куприянова/Купріянова"],
    status="restored",
    rank=100,
    automatic=False,
    notes=["The sign is unreadable; with a plus the two forms agree within 5.3 %.", _HIGH_FLUX],
    **_POOL,
)
def kupriyanova_pool_boiling_ammonia_by_temperature(q: Any, T_sat: Any) -> Any:
    """Kupriyanova's developed boiling of ammonia, in terms of temperature."""
    t0 = T_sat - 273.15
    return (3 + 0.021 * t0) * q**0.7


@correlation(
    returns="Nu",
    valid=_NO_BUBBLES,
    confined=["onset_ratio"],
    fluids=["R11", "R12", "R13", "R21", "R22"],
    length_scale="diameter",
    source=f"{HANDBOOK}, eq. (2.20), table 2.7",
    authors=["Danilova/Данилова"],
    status="printed",
    rank=150,
    notes=[
        "The printed limits of Ra are unreadable, so the range is checked on the heat flux.",
        _ONSET_NOTE,
        "A fluid that the table lacks takes the lowest q_onset, R13's.",
        "With modern properties R11, R12 and R13 come out 7-13 % below the table.",
    ],
    **_POOL,
)
def danilova_free_convection_halocarbon(Ra: Any) -> Any:
    """Free convection in a saturated halocarbon, before bubbles form."""
    return 0.21 * Ra ** (1 / 3)


@correlation(
    returns="Nu",
    valid=_NO_BUBBLES | {"Ra": (1e3, None)},
    confined=["onset_ratio"],
    fluids=["R717"],
    length_scale="diameter",
    source=f"{HANDBOOK}, eq. (2.21), table 2.7",
    authors=["Danilova/Данилова"],
    status="printed",
    rank=140,
    notes=[
        "The upper limit of Ra is unreadable, so that end is checked on the heat flux.",
        _ONSET_NOTE,
        _STEP_NOTE,
    ],
    **_POOL,
)
def danilova_free_convection_ammonia(Ra: Any) -> Any:
    """Free convection in saturated ammonia, before bubbles form."""
    return 0.5 * Ra**0.25


@correlation(
    returns="h",
    valid={"onset_ratio": (1, None), "q": (None, 50e3), "T_sat": celsius(-40, 20)},
    fluids=["R717"],
    length_scale="diameter",
    source=f"{HANDBOOK}, section 2.5, after eq. (2.22)",
    authors=["Danilova/Данилова"],
    status="provisional",
    rank=110,
    notes=[
        "The power inside the root is unreadable; only 2 leads to developed boiling at high flux.",
        "Both parts, eqs. (2.21) and (2.22), are taken at the same q; the second is then below its own "
        "range.",
        "No limits are printed. The range is assumed: from the end of free convection to developed boiling "
        "at 0.1 MPa, at the temperatures of eq. (2.22). Real tubes show hysteresis here.",
        _STEP_NOTE,
    ],
    **_POOL,
)
def danilova_undeveloped_boiling(
    q: Any, p_sat: Any, diameter: Any, conductivity: Any, beta: Any, nu: Any, Pr: Any
) -> Any:
    """Ammonia between free convection and developed boiling."""
    buoyancy = G * abs(beta) * Pr / nu**2
    h_free = (0.5 * conductivity) ** 0.8 * (buoyancy * q / diameter) ** 0.2
    h_nucleate = 2.2 * q**0.7 * (p_sat / 1e5) ** 0.21
    return h_free * (1 + (h_nucleate / h_free) ** 2) ** 0.5
