"""Boiling on flooded bundles, as a mean over the bundle."""

from typing import Any

from hxcore import correlation
from hxcore_basics import celsius
from hxcore_basics.sources import HANDBOOK, THESIS

_SMOOTH: dict[str, Any] = {
    "case": "boiling_flooded_bundle",
    "returns": "h",
    "area_basis": "outer surface of the tubes",
    "reference_temperature": "T_sat",
}
_FINNED: dict[str, Any] = _SMOOTH | {"case": "boiling_finned_bundle", "area_basis": "whole finned surface"}
_REDUCE = "As published. From tests of whole evaporators, the handbook advises taking 10-15 % less."


@correlation(
    valid={"T_sat": celsius(-20, 10), "q": (500, 12e3)},
    fluids=["R717"],
    source=f"{HANDBOOK}, section 2.5, before eq. (2.24)",
    authors=["Danilova/Данилова"],
    status="restored",
    rank=130,
    notes=[
        "The power of q is damaged; the multi-row form that the book derives from this one has 0.6.",
        "Tested on six rows of steel tubes, 25 x 3 mm, at a pitch of 1.36 diameters.",
        "Clean ammonia. With 10 % oil a single tube gave 0.87 of its clean value, the same as a fouling of "
        "0.2e-3 m2 K/W: allow for one or the other.",
    ],
    **_SMOOTH,
)
def danilova_bundle_ammonia(q: Any, p_sat: Any) -> Any:
    """Ammonia on a flooded bundle of smooth tubes."""
    p_bar = p_sat / 1e5
    return 9 * q**0.6 * p_bar**0.15


@correlation(
    valid={"T_sat": celsius(-30, 0), "q": (1200, 12e3), "diameter": (0.025, 0.038), "rows": (6, 10)},
    fluids=["R717"],
    source=f"{THESIS}, eq. (1.11)",
    authors=["Kupriyanova/Куприянова/Купріянова"],
    status="printed",
    rank=120,
    notes=["It gives 0.8-0.9 of danilova_bundle_ammonia at 3 kW/m2, and about 0.7 at 10 kW/m2."],
    **_SMOOTH,
)
def kupriyanova_bundle_ammonia(q: Any) -> Any:
    """Kupriyanova's ammonia on a flooded bundle of smooth tubes."""
    return 45 * q**0.4


@correlation(
    valid={"T_sat": celsius(-37, 0), "q": (15e3, 38e3)},
    fluids=["R717"],
    source=f"{HANDBOOK}, section 2.5, before eq. (2.24)",
    authors=["Danilova/Данилова", "Heimbach/Хеймбах"],
    status="provisional",
    rank=100,
    notes=[
        "The constant's last digit is unreadable: 13.6 is within 5 % of any reading.",
        "The range is that of its measurements, Heimbach's on three rows of copper tubes. For the book's "
        "other use of it, at lower flux, see danilova_bundle_ammonia_18_rows.",
    ],
    **_SMOOTH,
)
def danilova_bundle_ammonia_multirow(q: Any) -> Any:
    """Ammonia on a deep or highly loaded flooded bundle of smooth tubes."""
    return 13.6 * q**0.6


@correlation(
    valid={"T_sat": celsius(-20, 10), "q": (500, 12e3), "rows": (18, 18)},
    fluids=["R717"],
    source=f"{HANDBOOK}, section 2.5, before eq. (2.24)",
    authors=["Danilova/Данилова"],
    status="provisional",
    rank=100,
    automatic=False,
    notes=[
        "The formula of danilova_bundle_ammonia_multirow, over the other data to which the book fits it. "
        "The constant's last digit is unreadable.",
        "Those data are calculated from the six-row tests, not measured, and lie 15-37 % above them; so it "
        "is used by name only. The limits of q and T_sat are assumed from those tests.",
    ],
    **_SMOOTH,
)
def danilova_bundle_ammonia_18_rows(q: Any) -> Any:
    """Ammonia on a flooded bundle of smooth tubes, extended by calculation to 18 rows."""
    return 13.6 * q**0.6


@correlation(
    valid={"rows": (15, 20), "q": (1e3, 10e3)},
    fluids=["R12", "R22"],
    source=f"{HANDBOOK}, eq. (2.25)",
    authors=["Danilova/Данилова"],
    status="restored",
    rank=110,
    notes=[
        "The power of q is unreadable; only 0.5 makes finned bundles 1.5 times better, as the book says "
        "they are.",
        "The book calls it approximate and prints no limits of q, T_sat or pitch: the range of q is assumed.",
        "C_bundle is 14.2 for R12 and 16.4 for R22. Any other fluid takes R12's, which gives the larger "
        "area.",
        "The power of the pitch ratio may be -0.45, which adds at most 1.1 % up to a ratio of 1.45.",
        "Up to 6 % of oil needs no allowance below 0 °C and 6 kW/m2; more oil lowers h.",
    ],
    **_SMOOTH,
)
def danilova_bundle_halocarbon(C_bundle: Any, q: Any, p_sat: Any, pitch_ratio: Any) -> Any:
    """R12 or R22 on a flooded bundle of smooth tubes."""
    p_bar = p_sat / 1e5
    return C_bundle * q**0.5 * p_bar**0.25 * pitch_ratio**-0.48


@correlation(
    valid={"T_sat": celsius(-30, 20), "q": (500, 9e3)},
    fluids=["R12", "R22"],
    source=f"{HANDBOOK}, eqs. (2.26), (2.27)",
    authors=["Dyundin/Дюндин/Дюндін"],
    status="restored",
    rank=120,
    notes=[
        "The line for R12 is legible; the powers for R22 are from the cascade thesis, whose constant is "
        "32.6.",
        "C_finned and n_finned are 18.3 and 0.5 for R12, 33 and 0.45 for R22. Any other fluid takes R12's, "
        "which give the larger area.",
        "Tested on six rows. The factor for more rows is about 1 from 2 kW/m2 up; below that its graph is "
        "lost, and 1 is assumed.",
        _REDUCE,
        "Up to 3-4 % of dissolved oil needs no allowance.",
    ],
    **_FINNED,
)
def dyundin_finned_bundle(C_finned: Any, n_finned: Any, q: Any, p_sat: Any) -> Any:
    """Dyundin's R12 or R22 on a flooded bundle of low-fin tubes."""
    p_bar = p_sat / 1e5
    return C_finned * q**n_finned * p_bar**0.25


@correlation(
    fluids=["R22"],
    source=f"{HANDBOOK}, eq. (2.28)",
    authors=["Danilova/Данилова"],
    status="restored",
    rank=100,
    automatic=False,
    notes=[
        "The power of the pressure is damaged in the handbook and legible in the cascade thesis.",
        "Tested on nine rows of 13.74 mm tubes with rolled fins 1.31 mm high at a pitch of 1.26 mm. No "
        "limits of q or T_sat are printed.",
        _REDUCE,
    ],
    **_FINNED,
)
def danilova_finned_bundle_r22(q: Any, p_sat: Any) -> Any:
    """R22 on a flooded nine-row bundle with rolled fins."""
    p_bar = p_sat / 1e5
    return 53.2 * q**0.4 * p_bar**0.25


@correlation(
    valid={"T_sat": celsius(-20, 10), "q": (1e3, 12e3), "rows": (12, 48)},
    fluids=["R22"],
    source=f"{HANDBOOK}, section 2.5, after eq. (2.28)",
    authors=["Kozyrev/Козырев/Козирєв"],
    status="restored",
    rank=110,
    notes=[
        "The powers are damaged in the handbook and legible in the cascade thesis.",
        "The tests simulated 12, 24, 36 and 48 rows at a pitch of 1.24 diameters, with fins 0.77 mm high at "
        "a pitch of 1.26 mm on a 15 mm root.",
    ],
    **_FINNED,
)
def kozyrev_finned_bundle_r22(q: Any, p_sat: Any, rows: Any) -> Any:
    """Kozyrev's R22 on a deep flooded bundle of low-fin tubes."""
    p_bar = p_sat / 1e5
    return 100 * q**0.28 * p_bar**0.3 * rows**0.2
