"""Gas across finned tubes: round and spiral fins, plate fins and sprayed coils."""

from typing import Any

import numpy as np

from hxcore import correlation
from hxcore_basics import celsius
from hxcore_basics.sources import GUIDE, HANDBOOK


def _staggered_gaps(transverse_pitch_ratio: Any, longitudinal_pitch_ratio: Any) -> Any:
    diagonal = np.hypot(transverse_pitch_ratio / 2, longitudinal_pitch_ratio)
    return (transverse_pitch_ratio - 1) / (diagonal - 1)


def _inline_gaps(transverse_pitch_ratio: Any, longitudinal_pitch_ratio: Any) -> Any:
    return (transverse_pitch_ratio - 1) / (longitudinal_pitch_ratio - 1)


_FINNED: dict[str, Any] = {
    "returns": "Nu",
    "area_basis": "whole outer surface, before fin efficiency",
    "reference_temperature": "T",
}
_ROUND: dict[str, Any] = _FINNED | {"length_scale": "yudin_length", "rank": 200}
_YUDIN: dict[str, Any] = _ROUND | {
    "case": "finned_bank_crossflow",
    "source": f"{HANDBOOK}, eqs. 2.11 and 2.12, tables 2.5 and 2.6; {GUIDE}, eqs. 67 to 69",
    "authors": ["Yudin/Юдин"],
    "status": "restored",
}
_YUDIN_NOTES = [
    "For gases only; the sources give no range of Pr, and 0.6 to 1.2 is assumed.",
    "The row factor is interpolated in Re and held beyond its table, which is assumed.",
    "For bare tubes give finning_degree = 1 and the diameter as yudin_length.",
]
_INLINE_RANGE = {
    "Re": (1e4, 3.7e5),
    "Pr": (0.6, 1.2),
    "finning_degree": (1, 18.5),
    "length_scale": (0.027, 0.178),
}
_PLATE: dict[str, Any] = _FINNED | {
    "case": "plate_fin_crossflow",
    "length_scale": "hydraulic_diameter",
    "fluids": ["air"],
    "status": "printed",
}
_GOGOLIN: dict[str, Any] = _PLATE | {
    "authors": ["Gogolin/Гоголин"],
    "rank": 150,
    "valid": {
        "Re": (500, 2500),
        "fin_depth_ratio": (4, 50),
        "diameter": (0.010, 0.016),
        "fin_pitch_ratio": (0.18, 0.35),
        "transverse_pitch_ratio": (2, 5),
        "T": celsius(-40, 40),
        "mass_flux": (2, 6),
    },
    "notes": [
        "Do not use it above its range of Re: it soon falls, and reaches zero at Re = 5667. Room coolers "
        "with fins 8 to 20 mm apart lie there.",
        "The constant A is interpolated on a logarithmic scale and continued at its mean slope, which is "
        "assumed.",
    ],
}

DEPTH_RATIO = (5, 10, 20, 30, 40, 50)
DEPTH_CONSTANT = (0.412, 0.326, 0.201, 0.125, 0.080, 0.0475)
SPRAY_RE = (800, 1000, 2000, 4000, 6000)
SPRAY_FACTOR = (1.4, 1.5, 1.7, 1.9, 2.0)


def staggered_row_factor(Re: Any, rows: Any) -> Any:
    at_12000 = np.interp(rows, (1, 2, 3, 4), (0.82, 0.90, 0.97, 1))
    at_50000 = np.interp(rows, (1, 2, 3, 4), (0.75, 0.88, 0.97, 1))
    return at_12000 + (at_50000 - at_12000) * np.interp(Re, (12000, 50000), (0, 1))


def inline_row_factor(Re: Any, rows: Any) -> Any:
    one_row = np.interp(Re, (12000, 30000, 50000), (1.4, 1.2, 1))
    two_rows = np.interp(Re, (12000, 30000, 50000), (1.3, 1.2, 1))
    return 1 + (two_rows - 1) * np.clip(3 - rows, 0, 1) + (one_row - two_rows) * np.clip(2 - rows, 0, 1)


def finned_inline_nusselt(Re: Any, Pr: Any, phi: Any, gap_ratio: Any, rows: Any) -> Any:
    n = 0.65 * phi**0.07
    return 0.20 * inline_row_factor(Re, rows) * gap_ratio**0.1 * phi**-0.7 * Re**n * Pr**0.33


def plate_fin_nusselt(Re: Any, depth: Any) -> Any:
    beyond_table = depth - np.clip(depth, 5, 50)
    A = np.exp(np.interp(depth, DEPTH_RATIO, np.log(DEPTH_CONSTANT)) - 0.0473 * beyond_table)
    B = 1.36 - 0.24 * Re / 1000
    n = 0.45 + 0.0066 * depth
    m = -0.28 + 0.08 * Re / 1000
    return A * B * Re**n * depth**m


@correlation(
    **_YUDIN,
    only={"layout": "staggered"},
    derive={"tube_gap_ratio": _staggered_gaps},
    valid={
        "Re": (5e3, 3.7e5),
        "Pr": (0.6, 1.2),
        "finning_degree": (1, 21.2),
        "length_scale": (0.012, 0.178),
        "tube_gap_ratio": (0.46, 2.2),
    },
    notes=[
        "The two sources agree on the constants, and bare tubes come within 4 % of Zhukauskas's formula.",
        *_YUDIN_NOTES,
    ],
)
def yudin_finned_staggered(
    Re: Any, Pr: Any, finning_degree: Any, tube_gap_ratio: Any = 1.0, rows: Any = 4
) -> Any:
    """Gas across a staggered bank of tubes with round or spiral fins."""
    n = 0.6 * finning_degree**0.07
    bank = staggered_row_factor(Re, rows) * tube_gap_ratio**0.1
    return 0.36 * bank * finning_degree**-0.5 * Re**n * Pr**0.33


@correlation(
    **_YUDIN,
    only={"layout": "inline"},
    derive={"tube_gap_ratio": _inline_gaps},
    valid=_INLINE_RANGE,
    notes=[
        "The exponent of Re has the guide's 0.65, not the handbook's 0.6, which would give bare tubes little "
        "more than half of Zhukauskas's value.",
        "The pitch factor is the handbook's. The guide takes 1 for rows more than two diameters apart; for "
        "gap ratios of 0.5 to 2 they differ by up to 7 %.",
        *_YUDIN_NOTES,
    ],
)
def yudin_finned_inline(
    Re: Any, Pr: Any, finning_degree: Any, tube_gap_ratio: Any = 1.0, rows: Any = 4
) -> Any:
    """Gas across an in-line bank of tubes with round or spiral fins."""
    return finned_inline_nusselt(Re, Pr, finning_degree, tube_gap_ratio, rows)


@correlation(
    **_ROUND,
    case="finned_coil_in_shell_flow",
    derive={"tube_gap_ratio": _inline_gaps},
    valid=_INLINE_RANGE,
    source=f"{HANDBOOK}, eq. 2.11 as chapter 7 applies it",
    status="restored",
    notes=[
        "The factor 1.25 is legible. It multiplies yudin_finned_inline, whose restored exponent it shares "
        "and whose ranges are assumed to hold; rows is the number of turns.",
        "For dry vapour. Give the pressure, or a refrigerant counts as liquid.",
    ],
)
def coil_in_shell_finned(
    Re: Any, Pr: Any, finning_degree: Any, tube_gap_ratio: Any = 1.0, rows: Any = 4
) -> Any:
    """Vapour across the finned coil of a liquid-suction exchanger."""
    return 1.25 * finned_inline_nusselt(Re, Pr, finning_degree, tube_gap_ratio, rows)


@correlation(**_GOGOLIN, only={"layout": "inline"}, source=f"{HANDBOOK}, eq. 2.13")
def gogolin_plate_fin_inline(Re: Any, fin_depth_ratio: Any) -> Any:
    """Air across in-line tubes with continuous plate fins."""
    return plate_fin_nusselt(Re, fin_depth_ratio)


@correlation(
    **_GOGOLIN, only={"layout": "staggered"}, source=f"{HANDBOOK}, eq. 2.13 with the factor of section 6.3"
)
def gogolin_plate_fin_staggered(Re: Any, fin_depth_ratio: Any) -> Any:
    """Air across staggered tubes with continuous plate fins."""
    return 1.1 * plate_fin_nusselt(Re, fin_depth_ratio)


@correlation(
    **_PLATE,
    only={"layout": "staggered"},
    valid={
        "diameter": (0.012, 0.022),
        "fin_strip_width": (0.024, 0.030),
        "rows": (2, 6),
        "mass_flux": (3, 10),
        "T": celsius(25, 45),
        "fin_pitch": (0.002, 0.005),
        "transverse_pitch": (0.022, 0.048),
    },
    source=f"{HANDBOOK}, the formula after eq. 2.13",
    authors=["Ioffe/Иоффе"],
    rank=200,
    notes=["The symbol of the pitch that ran from 22 to 48 mm is lost; the transverse pitch is assumed."],
)
def ioffe_plate_fin_staggered(Re: Any, fin_strip_ratio: Any) -> Any:
    """Air across staggered tubes with a separate fin strip for each row."""
    return 0.178 * Re**0.6 * fin_strip_ratio**-0.14


@correlation(
    case="sprayed_coil",
    returns="spray_factor",
    length_scale="hydraulic_diameter",
    reference_temperature="T",
    valid={"Re": (800, 6000), "velocity": (None, 5), "spray_density": (None, 1), "fin_pitch": (0.010, 0.015)},
    fluids=["air"],
    source=f"{HANDBOOK}, chapter 6, air coolers of mixed type",
    status="printed",
    rank=100,
    notes=[
        "Multiply the dry coil's outer coefficient by it. Linear interpolation in the table is assumed.",
        "For round fins with 3 to 4 mm between their edges. Spraying about triples the air's pressure drop.",
    ],
)
def sprayed_coil_factor(Re: Any) -> Any:
    """Gain from spraying a coil with brine, glycol or water."""
    return np.interp(Re, SPRAY_RE, SPRAY_FACTOR)
