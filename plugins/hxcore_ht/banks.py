"""Flow across a bank of plain tubes. Re is on the velocity in the narrowest section.

ht takes a bank for in-line if its two pitches are within 5 %, and for staggered otherwise. Each wrapper is
for one stated layout, and hands ht pitches that make it take that one.
"""

from functools import partial
from typing import Any

import numpy as np

from hxcore_ht.declare import from_ht
from hxcore_ht.guards import require

bank = partial(
    from_ht,
    case="bank_crossflow",
    returns="Nu",
    length_scale="diameter",
    reference_temperature="T",
    area_basis="outer surface of the tubes",
    vectorized=False,
)
inline = partial(bank, only={"layout": "inline"})
staggered = partial(bank, only={"layout": "staggered"})

ZUKAUSKAS = "Zukauskas, Advances in Heat Transfer 8, 1972, as fitted in Bejan, Convection Heat Transfer"
ESDU = "ESDU 73031, as given in Hewitt, Shires and Bott, Process Heat Transfer, 1994"
HEDH = "Heat Exchanger Design Handbook, 1987"
ROW_FACTOR = "Mean over the bank. row_factor is ht's table, read at the whole number of rows."
THIRD_FORM = "ht's documentation starts a further form at Re = 20000; its code, which is followed, at 200000."
FEW_ROWS = "The table starts at three rows, and overstates one or two; so it is used by name only."
APPROACH = "Its Reynolds number, Re_approach, is on the velocity ahead of the bank and on half the perimeter."
OVERLAP = "transverse_pitch and longitudinal_pitch are too small for this diameter: the tubes overlap."
LENGTH = (
    "ht's documentation names the diameter as the length. Half the perimeter is recalled from the "
    "literature, and agrees with the other banks."
)


def approach_inline(Re: Any, diameter: Any, transverse_pitch: Any, longitudinal_pitch: Any) -> Any:
    require((transverse_pitch > diameter) & (longitudinal_pitch >= diameter), OVERLAP)
    return np.pi / 2 * Re * (transverse_pitch - diameter) / transverse_pitch


def approach_staggered(Re: Any, diameter: Any, transverse_pitch: Any, longitudinal_pitch: Any) -> Any:
    diagonal = np.hypot(transverse_pitch / 2, longitudinal_pitch)
    narrowest = np.minimum(transverse_pitch - diameter, 2 * (diagonal - diameter))
    require((narrowest > 0) & (2 * longitudinal_pitch >= diameter), OVERLAP)
    return np.pi / 2 * Re * narrowest / transverse_pitch


def single_row(Re_approach: Any, Pr: Any, a: Any, b: Any) -> Any:
    """Nu on the diameter for one row, which is the same in both layouts."""
    import ht

    on_half_perimeter = ht.Nu_HEDH_tube_bank(
        Re=Re_approach, Pr=Pr, Do=1.0, tube_rows=1, pitch_parallel=b, pitch_normal=a
    )
    return on_half_perimeter * 2 / np.pi


@inline(
    "Nu_Zukauskas_Bejan",
    ZUKAUSKAS,
    authors=["Zhukauskas/Zukauskas/Жукаускас", "Bejan"],
    formula="C, m = (0.9, 0.4) if Re < 100 else (0.52, 0.5) if Re < 1e3 else (0.27, 0.63) if Re < "
    "2e5 else (0.033, 0.8); Nu = C * Re**m * Pr**0.36 * (Pr / Pr_wall)**0.25 * row_factor",
    valid={"Re": (1, 2e5)},
    rank=30,
    notes=[
        ROW_FACTOR,
        "From Re = 100 to 1000 ht 1.2.0 has the exponent 0.05 for 0.5, so that branch is computed here.",
        THIRD_FORM,
    ],
    jumps=["Nu falls 8 % at Re = 100, rises 27 % at 1000 and falls 3 % at 200000."],
)
def ht_zukauskas_bank_inline(Re: Any, Pr: Any, rows: Any, Pr_wall: Any = None) -> Any:
    """In-line bank, after Zukauskas and Bejan."""
    import ht

    if 100 <= Re < 1000:
        wall = 1.0 if Pr_wall is None else (Pr / Pr_wall) ** 0.25
        return 0.52 * Re**0.5 * Pr**0.36 * wall * ht.Zukauskas_tube_row_correction(int(rows), staggered=False)
    return ht.Nu_Zukauskas_Bejan(Re, Pr, int(rows), pitch_parallel=1.0, pitch_normal=1.0, Pr_wall=Pr_wall)


@staggered(
    "Nu_Zukauskas_Bejan",
    ZUKAUSKAS,
    authors=["Zhukauskas/Zukauskas/Жукаускас", "Bejan"],
    formula="s = (transverse_pitch / longitudinal_pitch)**0.2; C, m = (1.04, 0.4) if Re < 500 else "
    "(0.71, 0.5) if Re < 1e3 else (0.35 * s, 0.6) if Re < 2e5 else (0.031 * s, 0.8); Nu = C "
    "* Re**m * Pr**0.36 * (Pr / Pr_wall)**0.25 * row_factor",
    valid={"Re": (1, 2e5)},
    rank=30,
    notes=[ROW_FACTOR, THIRD_FORM],
    jumps=["Nu rises 27 % at Re = 500 and 2 % at 200000; at 1000 it steps with the pitches and the rows."],
)
def ht_zukauskas_bank_staggered(
    Re: Any, Pr: Any, rows: Any, transverse_pitch: Any, longitudinal_pitch: Any, Pr_wall: Any = None
) -> Any:
    """Staggered bank, after Zukauskas and Bejan."""
    import ht

    at_ratio_2 = ht.Nu_Zukauskas_Bejan(
        Re, Pr, int(rows), pitch_parallel=1.0, pitch_normal=2.0, Pr_wall=Pr_wall
    )
    return at_ratio_2 if Re < 1000 else at_ratio_2 * (transverse_pitch / longitudinal_pitch / 2) ** 0.2


@inline(
    "Nu_ESDU_73031",
    ESDU,
    authors=["ESDU"],
    formula="C, m = (0.742, 0.431) if Re <= 300 else (0.211, 0.651) if Re <= 2e5 else (0.116, 0.7); "
    "Nu = C * Re**m * Pr**0.34 * (Pr / Pr_wall)**0.26 * row_factor",
    valid={"Re": (10, 2e6), "transverse_pitch_ratio": (1.2, 4)},
    notes=[ROW_FACTOR, FEW_ROWS],
    jumps=["The forms differ by up to 1 % at Re = 300 and 200000."],
    automatic=False,
)
def ht_esdu_bank_inline(Re: Any, Pr: Any, rows: Any, Pr_wall: Any = None) -> Any:
    """In-line bank, after ESDU 73031."""
    import ht

    return ht.Nu_ESDU_73031(Re, Pr, int(rows), pitch_parallel=1.0, pitch_normal=1.0, Pr_wall=Pr_wall)


@inline(
    "Nu_HEDH_tube_bank",
    HEDH,
    authors=["HEDH"],
    formula="a, b = transverse_pitch / diameter, longitudinal_pitch / diameter; void = 1 - pi / (4 "
    "* a * min(b, 1)); R = Re_approach / void; row = 0.3 + hypot(0.664 * R**0.5 * "
    "Pr**(1/3), 0.037 * R**0.8 * Pr / (1 + 2.443 * R**-0.1 * (Pr**(2/3) - 1))); A = 1 + 0.7 "
    "/ void**1.5 * (b / a - 0.3) / (b / a + 0.7) ** 2; Nu = 2 / pi * row * (A if rows >= "
    "10 else (1 + (rows - 1) * A) / rows)",
    valid={"Re_approach": (10, 1e5), "Pr": (0.6, 1000)},
    derive={"Re_approach": approach_inline},
    notes=[APPROACH, LENGTH],
    jumps=["Nu rises by a few per cent at ten rows."],
    automatic=False,
)
def ht_hedh_bank_inline(
    Re_approach: Any, Pr: Any, rows: Any, diameter: Any, transverse_pitch: Any, longitudinal_pitch: Any
) -> Any:
    """In-line bank, after the Heat Exchanger Design Handbook."""
    a, b = transverse_pitch / diameter, longitudinal_pitch / diameter
    void = 1 - np.pi / (4 * a)
    arrangement = 1 + 0.7 / void**1.5 * (b / a - 0.3) / (b / a + 0.7) ** 2
    bank_factor = arrangement if rows >= 10 else (1 + (rows - 1) * arrangement) / rows
    return single_row(Re_approach, Pr, a, b) * bank_factor


@staggered(
    "Nu_ESDU_73031",
    ESDU,
    authors=["ESDU"],
    formula="C, m = (1.309, 0.36) if Re <= 300 else (0.273, 0.635) if Re <= 2e5 else (0.124, 0.7); "
    "Nu = C * Re**m * Pr**0.34 * (Pr / Pr_wall)**0.26 * row_factor",
    valid={"Re": (10, 2e6), "transverse_pitch_ratio": (1, 4)},
    notes=[ROW_FACTOR, FEW_ROWS],
    jumps=["The forms differ by up to 1 % at Re = 300 and 200000."],
    automatic=False,
)
def ht_esdu_bank_staggered(Re: Any, Pr: Any, rows: Any, Pr_wall: Any = None) -> Any:
    """Staggered bank, after ESDU 73031."""
    import ht

    return ht.Nu_ESDU_73031(Re, Pr, int(rows), pitch_parallel=1.0, pitch_normal=2.0, Pr_wall=Pr_wall)


@staggered(
    "Nu_HEDH_tube_bank",
    HEDH,
    authors=["HEDH"],
    formula="a, b = transverse_pitch / diameter, longitudinal_pitch / diameter; void = 1 - pi / (4 "
    "* a * min(b, 1)); R = Re_approach / void; row = 0.3 + hypot(0.664 * R**0.5 * "
    "Pr**(1/3), 0.037 * R**0.8 * Pr / (1 + 2.443 * R**-0.1 * (Pr**(2/3) - 1))); A = 1 + 2 / "
    "(3 * b); Nu = 2 / pi * row * (A if rows >= 10 else (1 + (rows - 1) * A) / rows)",
    valid={"Re_approach": (10, 1e5), "Pr": (0.6, 1000)},
    derive={"Re_approach": approach_staggered},
    notes=[APPROACH, LENGTH],
    jumps=["Nu rises by a few per cent at ten rows."],
    automatic=False,
)
def ht_hedh_bank_staggered(
    Re_approach: Any, Pr: Any, rows: Any, diameter: Any, transverse_pitch: Any, longitudinal_pitch: Any
) -> Any:
    """Staggered bank, after the Heat Exchanger Design Handbook."""
    a, b = transverse_pitch / diameter, longitudinal_pitch / diameter
    arrangement = 1 + 2 / (3 * b)
    bank_factor = arrangement if rows >= 10 else (1 + (rows - 1) * arrangement) / rows
    return single_row(Re_approach, Pr, a, b) * bank_factor
