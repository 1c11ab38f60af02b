"""Flow across banks and coils of smooth tubes, and the gain from droplets."""

from typing import Any

import numpy as np

from hxcore import correlation
from hxcore_basics.sources import HANDBOOK
from hxcore_convection.quantities import AIR_NOTE, AIR_PRANDTL, LIQUID_WALL
from hxcore_convection.tubes import wall_factor

_SMOOTH: dict[str, Any] = {
    "returns": "Nu",
    "area_basis": "outer surface",
    "length_scale": "diameter",
    "reference_temperature": "T",
}
_ZHUKAUSKAS: dict[str, Any] = _SMOOTH | {
    "case": "bank_crossflow",
    "derive": LIQUID_WALL,
    "source": f"{HANDBOOK}, eq. 2.10 and table 2.4",
    "authors": ["Zhukauskas/Žukauskas/Жукаускас"],
    "status": "restored",
    "rank": 200,
    "notes": [
        "The constants are legible; the damaged limits of Re are fixed by the same table in the ht library.",
        "The row factor (fig. 2.3) is lost; Zhukauskas's curves as ht tabulates them stand in for it.",
        "T is the temperature of the approaching stream, and the velocity is that in the narrowest section.",
        AIR_NOTE,
    ],
}
_INLINE_RANGE = {
    "Re": (100, 1.2e6),
    "Pr": (AIR_PRANDTL, 500),
    "transverse_pitch_ratio": (1, 2.6),
    "longitudinal_pitch_ratio": (1, 2.6),
    "pitch_aspect": (0.6, 2.4),
}
_INLINE_JUMPS = ["Nu rises by 27 % at Re = 1000.", "Nu steps by -4 to +25 % at Re = 2e5, as Pr rises."]

ROWS = (1, 2, 3, 4, 5, 7, 10, 13, 16, 20)
INLINE_ROW_FACTOR = (0.677, 0.809, 0.869, 0.905, 0.930, 0.957, 0.977, 0.988, 0.994, 1)
STAGGERED_ROW_FACTOR = (0.627, 0.769, 0.847, 0.894, 0.925, 0.957, 0.977, 0.986, 0.994, 1)
STAGGERED_SLOW_ROW_FACTOR = (0.830, 0.879, 0.915, 0.940, 0.957, 0.975, 0.982, 0.987, 0.993, 1)


def inline_nusselt(Re: Any, Pr: Any, rows: Any) -> Any:
    slow = 0.52 * Re**0.5 * Pr**0.36
    mixed = 0.27 * Re**0.63 * Pr**0.36
    fast = 0.033 * Re**0.8 * Pr**0.4
    return np.where(Re < 1e3, slow, np.where(Re <= 2e5, mixed, fast)) * np.interp(
        rows, ROWS, INLINE_ROW_FACTOR
    )


@correlation(**_ZHUKAUSKAS, only={"layout": "inline"}, valid=_INLINE_RANGE, jumps=_INLINE_JUMPS)
def zhukauskas_bank_inline(Re: Any, Pr: Any, Pr_wall: Any = None, rows: Any = 20) -> Any:
    """Flow across an in-line bank of smooth tubes."""
    return inline_nusselt(Re, Pr, rows) * wall_factor(Pr, Pr_wall)


@correlation(
    **_ZHUKAUSKAS,
    only={"layout": "staggered"},
    valid={
        "Re": (100, 1.2e6),
        "Pr": (AIR_PRANDTL, 500),
        "transverse_pitch_ratio": (1, 2.6),
        "longitudinal_pitch_ratio": (0.9, 4),
        "pitch_aspect": (0.33, 2.8),
    },
    jumps=[
        "At Re = 1000 Nu falls by 2 % for equal pitches and many rows, and by 26 % for one row.",
        "At Re = 2e5 Nu steps by 0 to +30 %, as Pr rises.",
        "Nu falls by 0.5 % where the transverse pitch passes twice the longitudinal.",
    ],
)
def zhukauskas_bank_staggered(
    Re: Any, Pr: Any, pitch_aspect: Any = 1.0, Pr_wall: Any = None, rows: Any = 20
) -> Any:
    """Flow across a staggered bank of smooth tubes."""
    slow = 0.71 * Re**0.5 * Pr**0.36
    mixed = np.where(pitch_aspect < 2, 0.35 * pitch_aspect**0.2, 0.40) * Re**0.6 * Pr**0.36
    fast = 0.031 * pitch_aspect**0.2 * Re**0.8 * Pr**0.4
    row_factor = np.where(
        Re < 1e3,
        np.interp(rows, ROWS, STAGGERED_SLOW_ROW_FACTOR),
        np.interp(rows, ROWS, STAGGERED_ROW_FACTOR),
    )
    return np.where(Re < 1e3, slow, np.where(Re <= 2e5, mixed, fast)) * row_factor * wall_factor(Pr, Pr_wall)


@correlation(
    **_SMOOTH,
    case="coil_in_shell_flow",
    valid=_INLINE_RANGE | {"Pr": (AIR_PRANDTL, 1.2)},
    source=f"{HANDBOOK}, eq. 2.10 as chapter 7 applies it",
    status="printed",
    rank=100,
    jumps=["Nu rises by 27 % at Re = 1000.", "Nu falls by 3 % at Re = 2e5."],
    notes=[
        "1.5 times Zhukauskas's in-line bank, whose ranges are assumed to hold; rows is the number of turns.",
        "For dry vapour, so Pr up to 1.2 is assumed. Give the pressure, or a refrigerant counts as liquid.",
        AIR_NOTE,
    ],
)
def coil_in_shell_smooth(Re: Any, Pr: Any, rows: Any = 20) -> Any:
    """Vapour across the smooth coil of a liquid-suction exchanger."""
    return 1.5 * inline_nusselt(Re, Pr, rows)


@correlation(
    case="wet_vapour_flow",
    returns="wet_vapour_factor",
    valid={"quality": (0.9, None)},
    source=f"{HANDBOOK}, chapter 7, liquid-suction exchangers",
    authors=["Kruze/Kruse/Крузе"],
    status="restored",
    rank=100,
    notes=[
        "The root sign is damaged; what stands under it vanishes at a quality of 0.98, just where the text "
        "says that the effect begins.",
        "Multiply the coefficient of dry vapour by it.",
    ],
)
def kruze_wet_vapour(quality: Any) -> Any:
    """Gain from droplets in the vapour of a liquid-suction exchanger."""
    return 1 + np.sqrt(np.maximum(54 * (1 - quality) - 1.08, 0))
