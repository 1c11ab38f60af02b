"""Condensation outside horizontal low-fin tubes, by Katz's method."""

from typing import Any

import numpy as np

from hxcore import correlation
from hxcore_basics import celsius
from hxcore_basics.sources import HANDBOOK, THESIS
from hxcore_condensation.smooth import B_NOTE

_KATZ: dict[str, Any] = {
    "returns": "h",
    "fluids": ["R12", "R22"],
    "authors": ["Katz/Катц/Кац"],
    "area_basis": "whole finned surface",
    "length_scale": "diameter",
    "reference_temperature": "T_sat",
}
_TESTED = {
    "q": (3e3, 15e3),
    "T_sat": celsius(20, 50),
    "fin_groove_ratio": (0.6, None),
    "fin_height": (None, 3.5e-3),
}
_STILL = _TESTED | {"fin_pitch": (0.9e-3, None), "fin_tip_ratio": (None, 0.6)}
_MOVING = _STILL | {"Re_vapour": (700, 18000)}
_AT_THE_ROOT = (
    "diameter and dT are taken at the fin root. h already holds the fin efficiency, which is 1 for rolled "
    "copper fins."
)
_LOW = (
    "The book gives the method for low fins and prints no height. The bound on fin_height is assumed from "
    "the tallest low fins that it names, for boiling."
)
_NOTES = [
    "The exponents 0.75 and 0.25 are damaged in the handbook and legible in the cascade thesis.",
    _AT_THE_ROOT,
    _LOW,
    "The drainage factor was fitted at fin pitches of 0.9-2 mm. It is taken as 1 from 2 mm up, where the "
    "handbook's own tests show no gain over a smooth tube, so that even this result is optimistic.",
    B_NOTE,
]
_COLUMN = "rows is the mean number of tubes in a vertical column."
_VELOCITY = (
    "The range of Re_vapour is assumed from eq. (2.38), whose velocity factor this is. Below about 1100 the "
    "factor falls under 1; in sizing, take the value for still vapour there."
)
_JUMPS = ["At a fin pitch of 2 mm the drainage factor drops to 1: by 12 % for a tip 0.4 mm thick."]


def _fin_factor(
    constant: float, diameter: Any, fin_diameter: Any, fin_pitch: Any, root: Any, tip: Any, efficiency: Any
) -> Any:
    ring = fin_diameter**2 - diameter**2
    flanks = np.pi * ring / (2 * fin_pitch)
    roots_and_tips = np.pi * diameter * (1 - root / fin_pitch) + np.pi * fin_diameter * tip / fin_pitch
    flank_height = 0.785 * ring / fin_diameter
    gain = constant * efficiency**0.75 * (diameter / flank_height) ** 0.25
    return (gain * flanks + roots_and_tips) / (flanks + roots_and_tips)


@correlation(
    case="condensation_finned_tube",
    valid=_STILL,
    source=f"{HANDBOOK}, eq. (2.39)",
    status="restored",
    rank=100,
    jumps=_JUMPS,
    notes=_NOTES,
    **_KATZ,
)
def katz_finned_tube(
    B: Any,
    dT: Any,
    diameter: Any,
    fin_diameter: Any,
    fin_pitch: Any,
    fin_root_thickness: Any,
    fin_tip_thickness: Any,
    fin_efficiency: Any = 1.0,
) -> Any:
    """Katz's low-fin tube in still vapour."""
    h_smooth = 0.728 * B * (dT * diameter) ** -0.25
    fins = _fin_factor(
        1.1, diameter, fin_diameter, fin_pitch, fin_root_thickness, fin_tip_thickness, fin_efficiency
    )
    drainage = np.where(fin_pitch < 2e-3, 1 + 0.7 * fin_tip_thickness / fin_pitch, 1.0)
    return h_smooth * fins * drainage


@correlation(
    case="condensation_finned_tube",
    valid=_MOVING,
    source=f"{HANDBOOK}, eq. (2.40)",
    status="restored",
    rank=110,
    jumps=_JUMPS,
    notes=[*_NOTES, _VELOCITY],
    **_KATZ,
)
def katz_finned_tube_moving_vapour(
    B: Any,
    dT: Any,
    diameter: Any,
    fin_diameter: Any,
    fin_pitch: Any,
    fin_root_thickness: Any,
    fin_tip_thickness: Any,
    Re_vapour: Any,
    Pr_vapour: Any,
    fin_efficiency: Any = 1.0,
) -> Any:
    """Katz's low-fin tube in moving vapour."""
    h_smooth = 0.728 * B * (dT * diameter) ** -0.25
    fins = _fin_factor(
        1.1, diameter, fin_diameter, fin_pitch, fin_root_thickness, fin_tip_thickness, fin_efficiency
    )
    drainage = np.where(fin_pitch < 2e-3, 1 + 0.7 * fin_tip_thickness / fin_pitch, 1.0)
    motion = 0.43 * Re_vapour**0.12 * Pr_vapour**-0.33
    return h_smooth * fins * drainage * motion


@correlation(
    case="condensation_finned_bundle",
    valid=_STILL,
    source=f"{HANDBOOK}, eq. (2.41)",
    status="restored",
    rank=100,
    jumps=_JUMPS,
    notes=[*_NOTES, _COLUMN],
    **_KATZ,
)
def katz_finned_bundle(
    B: Any,
    dT: Any,
    diameter: Any,
    rows: Any,
    fin_diameter: Any,
    fin_pitch: Any,
    fin_root_thickness: Any,
    fin_tip_thickness: Any,
    fin_efficiency: Any = 1.0,
) -> Any:
    """Mean over a low-fin bundle in still vapour."""
    h_smooth = 0.728 * B * (dT * diameter) ** -0.25
    fins = _fin_factor(
        1.1, diameter, fin_diameter, fin_pitch, fin_root_thickness, fin_tip_thickness, fin_efficiency
    )
    drainage = np.where(fin_pitch < 2e-3, 1 + 0.7 * fin_tip_thickness / fin_pitch, 1.0)
    return h_smooth * fins * drainage * rows**-0.16


@correlation(
    case="condensation_finned_bundle",
    valid=_MOVING,
    source=f"{HANDBOOK}, eq. (2.42)",
    status="restored",
    rank=110,
    jumps=_JUMPS,
    notes=[*_NOTES, _COLUMN, _VELOCITY],
    **_KATZ,
)
def katz_finned_bundle_moving_vapour(
    B: Any,
    dT: Any,
    diameter: Any,
    rows: Any,
    fin_diameter: Any,
    fin_pitch: Any,
    fin_root_thickness: Any,
    fin_tip_thickness: Any,
    Re_vapour: Any,
    Pr_vapour: Any,
    fin_efficiency: Any = 1.0,
) -> Any:
    """Mean over a low-fin bundle in moving vapour."""
    h_smooth = 0.728 * B * (dT * diameter) ** -0.25
    fins = _fin_factor(
        1.1, diameter, fin_diameter, fin_pitch, fin_root_thickness, fin_tip_thickness, fin_efficiency
    )
    drainage = np.where(fin_pitch < 2e-3, 1 + 0.7 * fin_tip_thickness / fin_pitch, 1.0)
    motion = 0.43 * Re_vapour**0.12 * Pr_vapour**-0.33
    return h_smooth * fins * drainage * motion * rows**-0.16


@correlation(
    case="condensation_finned_bundle",
    valid=_TESTED,
    source=f"{THESIS}, eqs. (1.7), (1.8)",
    status="printed",
    rank=100,
    automatic=False,
    notes=[
        "The thesis has the theoretical constant 1.3 where the handbook has 1.1, and no drainage factor. "
        "Its velocity factor, that of eq. (2.38) in the handbook, is left out here. The ranges are the "
        "handbook's.",
        _AT_THE_ROOT,
        _LOW,
        _COLUMN,
    ],
    **_KATZ,
)
def katz_finned_bundle_theory(
    B: Any,
    dT: Any,
    diameter: Any,
    rows: Any,
    fin_diameter: Any,
    fin_pitch: Any,
    fin_root_thickness: Any,
    fin_tip_thickness: Any,
    fin_efficiency: Any = 1.0,
) -> Any:
    """Mean over a low-fin bundle in still vapour, with the theoretical constant."""
    h_smooth = 0.728 * B * (dT * diameter) ** -0.25
    fins = _fin_factor(
        1.3, diameter, fin_diameter, fin_pitch, fin_root_thickness, fin_tip_thickness, fin_efficiency
    )
    return h_smooth * fins * rows**-0.167
