"""Pressure drop across banks of bare tubes and of tubes with round fins."""

from functools import partial
from typing import Any

import numpy as np

from hxcore import Case, correlation
from hxcore_basics.sources import GUIDE, HANDBOOK
from hxcore_hydraulics.tables import between


def _next_row(transverse_pitch: Any, longitudinal_pitch: Any, staggered: bool) -> Any:
    """The distance between the axes of a tube and its neighbour in the next row."""
    return np.hypot(transverse_pitch / 2, longitudinal_pitch) if staggered else longitudinal_pitch


def _gaps_inline(transverse_pitch: Any, longitudinal_pitch: Any, diameter: Any) -> Any:
    return (transverse_pitch - diameter) / (longitudinal_pitch - diameter)


def _gaps_staggered(transverse_pitch: Any, longitudinal_pitch: Any, diameter: Any) -> Any:
    return (transverse_pitch - diameter) / (_next_row(transverse_pitch, longitudinal_pitch, True) - diameter)


def _rows_clear(
    transverse_pitch: Any, longitudinal_pitch: Any, diameter: Any, layout: str = "staggered"
) -> Any:
    next_row = _next_row(transverse_pitch, longitudinal_pitch, layout == "staggered")
    return (next_row > diameter) & (2 * longitudinal_pitch >= diameter)


def _fins_clear(
    transverse_pitch: Any, longitudinal_pitch: Any, fin_diameter: Any, layout: str = "staggered"
) -> Any:
    return _rows_clear(transverse_pitch, longitudinal_pitch, fin_diameter * (1 - 1e-9), layout)


def _finned_passage(
    transverse_pitch: Any, diameter: Any, fin_pitch: Any, fin_thickness: Any, fin_height: Any
) -> Any:
    free = fin_pitch * (transverse_pitch - diameter) - 2 * fin_thickness * fin_height
    return 2 * free / (2 * fin_height + fin_pitch)


_BANK: dict[str, Any] = {
    "loss_coefficient": lambda pressure_drop, rho, velocity: 2 * pressure_drop / (rho * velocity**2),
}
_APART: dict[str, Any] = {
    "the tubes touch: transverse_pitch must be greater than diameter": (
        lambda transverse_pitch_ratio: transverse_pitch_ratio > 1
    ),
    "the rows touch: longitudinal_pitch is too small for this diameter": _rows_clear,
}

BARE = Case(
    "bank_pressure_drop",
    "Pressure drop across a bank of smooth tubes",
    returns="pressure_drop",
    derive=_BANK
    | {"hydraulic_diameter": lambda transverse_pitch, diameter: 2 * (transverse_pitch - diameter)},
    requires=_APART,
)
FINNED = Case(
    "finned_bank_pressure_drop",
    "Pressure drop across a dry bank of tubes with round or spiral fins",
    returns="pressure_drop",
    derive=_BANK | {"hydraulic_diameter": _finned_passage},
    requires=_APART
    | {
        "fin_pitch must be greater than fin_thickness": (
            lambda fin_pitch, fin_thickness: fin_pitch > fin_thickness
        ),
        "the fins overlap: transverse_pitch must be at least fin_diameter": (
            lambda transverse_pitch, fin_diameter: transverse_pitch >= fin_diameter * (1 - 1e-9)
        ),
        "the fins overlap: longitudinal_pitch is too small for this fin_diameter": _fins_clear,
    },
)
GAS_PATH = Case(
    "gas_path_pressure_drop",
    "Pressure drop of a gas that is cooled or heated in a bank",
    returns="pressure_drop",
    derive={"T": lambda T_in, T_out: (T_in + T_out) / 2},
)

STAGGERED_ROWS = {  # by Re: what 1 to 6 rows count for
    12e3: [1.20, 2.20, 3.25, 4.20, 5.0, 6],
    30e3: [1.30, 2.46, 3.30, 4.20, 5.0, 6],
    50e3: [1.45, 2.60, 3.45, 4.30, 5.10, 6],
}
INLINE_ROWS = {
    12e3: [2.6, 3.4, 4.2, 4.7, 5.5, 6],
    50e3: [2.3, 3.0, 3.6, 4.2, 5.0, 6],
}


def _counted_rows(table: dict[float, list[float]], rows: Any, Re: Any) -> Any:
    at_rows = [np.interp(rows, [1, 2, 3, 4, 5, 6], column) for column in table.values()]
    return np.where(rows < 6, between(Re, list(table), at_rows), rows)


_YUDIN_NOTES = (
    "The constants are confirmed by the course guide. Three five-row entries of the table are read from the "
    "trend of their columns. Interpolating it in Re, and holding it beyond, is assumed.",
    "velocity is in the narrowest section. Entry and exit losses are included.",
)
_yudin = partial(
    correlation,
    returns="pressure_drop",
    reference_temperature="T",
    authors=["Yudin/Юдин"],
    source=f"{HANDBOOK}, eqs. 3.45 to 3.47 and table 3.6",
    status="restored",
    rank=110,
    notes=_YUDIN_NOTES,
)
_STAGGERED: dict[str, Any] = {
    "only": {"layout": "staggered"},
    "valid": {"Re": (2e3, 1.8e5), "length_scale_ratio": (0.15, 6.5), "tube_gap_ratio": (None, 2.2)},
    "derive": {"tube_gap_ratio": _gaps_staggered},
}
_DIAGONAL = (
    "It reads low where the narrowest section is the diagonal, so the limit of tube_gap_ratio in Yudin's "
    "data on heat transfer is assumed."
)
_INLINE: dict[str, Any] = {
    "only": {"layout": "inline"},
    "valid": {"Re": (4e3, 1.6e5), "length_scale_ratio": (0.8, 11.5), "tube_gap_ratio": (0.5, 2)},
    "derive": {"tube_gap_ratio": _gaps_inline},
}


@_yudin(
    case="finned_bank_pressure_drop",
    length_scale="yudin_length",
    notes=[
        *_YUDIN_NOTES,
        "It is 0.86 to 1.16 of the ESDU method, but 0.63 for a bank with a tube_gap_ratio of 2.4.",
        _DIAGONAL,
    ],
    **_STAGGERED,
)
def yudin_finned_dp_staggered(Re: Any, length_scale_ratio: Any, rows: Any, rho: Any, velocity: Any) -> Any:
    """Pressure drop of a staggered bank, after Yudin."""
    Eu = 2.7 * _counted_rows(STAGGERED_ROWS, rows, Re) * length_scale_ratio**0.3 * Re**-0.25
    return Eu * rho * velocity**2


@_yudin(
    case="finned_bank_pressure_drop",
    length_scale="yudin_length",
    only={"layout": "staggered"},
    valid={
        "Re": (1.8e5, None),
        "length_scale_ratio": (0.15, 6.5),
        "rows": (6, None),
        "tube_gap_ratio": (None, 2.2),
    },
    derive={"tube_gap_ratio": _gaps_staggered},
    source=f"{GUIDE}, eqs. 105 to 107",
    rank=100,
    notes=[
        "The exponent 0.3 is the handbook's; with it the law joins the one for lower Re within 1 %.",
        "The guide gives nothing for fewer than six rows.",
        _DIAGONAL,
    ],
)
def yudin_finned_dp_staggered_high_re(length_scale_ratio: Any, rows: Any, rho: Any, velocity: Any) -> Any:
    """Pressure drop of a staggered finned bank where it no longer depends on Re."""
    return 0.26 * length_scale_ratio**0.3 * rows * rho * velocity**2 / 2


@_yudin(case="finned_bank_pressure_drop", length_scale="yudin_length", **_INLINE)
def yudin_finned_dp_inline(
    Re: Any, length_scale_ratio: Any, tube_gap_ratio: Any, rows: Any, rho: Any, velocity: Any
) -> Any:
    """Pressure drop of an in-line bank, after Yudin."""
    shape = tube_gap_ratio**-0.68 * length_scale_ratio**0.3
    Eu = 0.26 * _counted_rows(INLINE_ROWS, rows, Re) * shape * Re**-0.08
    return Eu * rho * velocity**2


_yudin_bare = partial(_yudin, case="bank_pressure_drop", length_scale="diameter")
BARE_STAGGERED = _yudin_bare(
    name="yudin_bare_dp_staggered",
    notes=[
        *_YUDIN_NOTES,
        "This is the finned law with no fins: 0.72 to 1.33 of Zhukauskas's charts.",
        _DIAGONAL,
    ],
    **_STAGGERED,
)(yudin_finned_dp_staggered.function)
BARE_INLINE = _yudin_bare(
    name="yudin_bare_dp_inline",
    notes=[*_YUDIN_NOTES, "This is the finned law with no fins: 0.75 to 0.90 of Zhukauskas's charts."],
    **_INLINE,
)(yudin_finned_dp_inline.function)

_bare = partial(
    correlation,
    case="bank_pressure_drop",
    returns="pressure_drop",
    length_scale="diameter",
    reference_temperature="T",
)
_RE_ASSUMED = "No range of Re survives; that of the staggered bank beside it is assumed."
_SECONDARY = "one secondary witness, public code for boiler air heaters with the same branch limits"


@_bare(
    only={"layout": "inline"},
    valid={"Re": (1e3, 2e5), "transverse_pitch_ratio": (1.1, 7), "tube_gap_ratio": (0.06, 1)},
    derive={"tube_gap_ratio": _gaps_inline},
    source=f"{GUIDE}, eqs. 95 to 97",
    status="restored",
    rank=120,
    notes=[
        f"The exponent -0.5 is from {_SECONDARY}.",
        _RE_ASSUMED,
        "At Re 20 000 it is 1.24 to 1.37 of Zhukauskas's charts.",
    ],
)
def bare_bank_dp_inline(Re: Any, transverse_pitch_ratio: Any, rows: Any, rho: Any, velocity: Any) -> Any:
    """Pressure drop of an in-line bank whose rows are no closer than its columns."""
    per_row = 2 * (transverse_pitch_ratio - 1) ** -0.5 * Re**-0.2
    return per_row * rows * rho * velocity**2 / 2


@_bare(
    only={"layout": "inline"},
    valid={"Re": (1e3, 2e5), "transverse_pitch_ratio": (1.1, 7), "tube_gap_ratio": (1, 8)},
    confined=["tube_gap_ratio"],
    derive={"tube_gap_ratio": _gaps_inline},
    source=f"Substitute for the second branch of {GUIDE}, eqs. 95 to 97",
    status="provisional",
    rank=100,
    notes=[f"The formula is from {_SECONDARY}; it meets the guide's first branch.", _RE_ASSUMED],
)
def bare_bank_dp_inline_close_rows(
    Re: Any, transverse_pitch_ratio: Any, tube_gap_ratio: Any, rows: Any, rho: Any, velocity: Any
) -> Any:
    """Pressure drop of an in-line bank whose rows are closer than its columns."""
    gaps = np.maximum(tube_gap_ratio, 1)
    per_row = 0.38 * (transverse_pitch_ratio - 1) ** -0.5 * (gaps - 0.94) ** -0.59 * Re ** (-0.2 / gaps**2)
    return per_row * rows * rho * velocity**2 / 2


@_bare(
    only={"layout": "staggered"},
    valid={"Re": (1e3, 2e5), "transverse_pitch_ratio": (None, 3), "tube_gap_ratio": (0.1, 6.5)},
    derive={"tube_gap_ratio": _gaps_staggered},
    source=f"{GUIDE}, eqs. 98 to 103, with a substitute for the shape factor",
    status="provisional",
    rank=100,
    jumps=["At tube_gap_ratio = 1.7 the shape factor steps by up to 0.3 %."],
    notes=[
        f"The shape factor is from {_SECONDARY}.",
        "The guide limits transverse_pitch_ratio to 3 only above a gap ratio of 1.7; it is assumed "
        "throughout.",
        "For equilateral banks at Re 20 000 it is 0.72 to 0.82 of Zhukauskas's charts.",
    ],
)
def bare_bank_dp_staggered(
    Re: Any, transverse_pitch_ratio: Any, tube_gap_ratio: Any, rows: Any, rho: Any, velocity: Any
) -> Any:
    """Pressure drop of a staggered bank of bare tubes."""
    tight = np.maximum(1.44 - transverse_pitch_ratio, 0)
    slack = np.maximum(1.7 - tube_gap_ratio, 0) ** 1.5
    open_rows = 3.2 + 0.66 * slack + tight / 0.11 * (0.8 + 0.2 * slack)
    close_rows = (0.44 + tight) * (tube_gap_ratio + 1) ** 2
    shape = np.where(tube_gap_ratio <= 1.7, open_rows, close_rows)
    return shape * Re**-0.27 * (rows + 1) * rho * velocity**2 / 2


@correlation(
    case="gas_path_pressure_drop",
    returns="pressure_drop",
    reference_temperature="T",
    source=f"{GUIDE}, eqs. 94 and 110 to 112",
    status="restored",
    rank=100,
    notes=[
        "The surviving symbols are those of an ideal gas's change of momentum.",
        "loss_coefficient is the whole bank's, as a bank's evaluation gives it; add 2 for a turn of 180 "
        "degrees between banks. mass_flux is in the narrowest section.",
    ],
)
def air_path_total_dp(loss_coefficient: Any, T_in: Any, T_out: Any, mass_flux: Any, rho: Any) -> Any:
    """Pressure drop of a bank with the gas's change of momentum."""
    thermal = 2 * (T_out - T_in) / ((T_in + T_out) / 2)
    return (loss_coefficient + thermal) * mass_flux**2 / (2 * rho)
