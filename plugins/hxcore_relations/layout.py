"""Tube sheets and flow areas."""

import math
from functools import partial
from typing import Any

import numpy as np

from hxcore import Case, correlation
from hxcore_basics.sources import GUIDE, HANDBOOK


def _fins_clear(transverse_pitch: Any, longitudinal_pitch: Any, fin_diameter: Any, layout: str) -> Any:
    next_row = (
        longitudinal_pitch if layout == "inline" else np.hypot(transverse_pitch / 2, longitudinal_pitch)
    )
    nearest = np.minimum(np.minimum(transverse_pitch, next_row), 2 * longitudinal_pitch)
    return nearest >= fin_diameter * (1 - 1e-9)


_APART = {"pitch must be greater than diameter": lambda pitch, diameter: pitch > diameter}
_ODD = {
    "diagonal_tubes must be an odd whole number below 1000": (
        lambda diagonal_tubes: (diagonal_tubes % 2 == 1) & (diagonal_tubes < 1000)
    )
}
_area = partial(Case, returns="flow_area")

COUNT = Case("tube_sheet", "Tubes in a sheet at a triangular pitch", returns="tube_count", requires=_ODD)
SHELL = Case(
    "tube_sheet_size", "Shell for a hexagonal bundle", returns="shell_diameter", requires=_ODD | _APART
)
TUBES = _area(
    "tube_side_section",
    "Flow area of one tube pass; diameter is the bore",
    requires={"passes cannot exceed tube_count": lambda passes, tube_count: passes <= tube_count},
)
ALONG = _area(
    "open_shell_section",
    "Flow area along the outside of the tubes",
    requires={
        "the tubes do not fit: check tube_count, diameter and shell_diameter": (
            lambda tube_count, diameter, shell_diameter: tube_count * diameter**2 < shell_diameter**2
        )
    },
)
BAFFLED = _area("baffled_shell_section", "Mean flow area of a baffled shell", requires=_APART)
PLATES = _area("plate_section", "Flow area between plates")
WOUND = _area("wound_coil_section", "Flow area outside the tubes of a wound coil", requires=_APART)
BANK = Case(
    "finned_bank_section",
    "Narrowest section of a bank of tubes with round fins, over its face",
    returns="free_area_share",
    requires={
        "the tube pitches are so small that the fins overlap": _fins_clear,
        "fin_pitch must be greater than fin_thickness": (
            lambda fin_pitch, fin_thickness: fin_pitch > fin_thickness
        ),
    },
)

_sheet = partial(correlation, source=f"{HANDBOOK}, eqs. 3.21 and 3.22", status="printed", rank=100)
_section = partial(correlation, returns="flow_area", status="printed", rank=100)
_NO_LANES = "No room is left for pass partitions."


@_sheet(case="tube_sheet", returns="tube_count", notes=[_NO_LANES])
def tube_sheet_hexagonal(diagonal_tubes: Any) -> Any:
    """Tubes inside the outer hexagon."""
    return 0.75 * (diagonal_tubes**2 - 1) + 1


@_sheet(
    case="tube_sheet",
    returns="tube_count",
    source=f"{HANDBOOK}, table 3.3",
    vectorized=False,
    notes=["It counts the places within the hexagon's circle, which gives the printed table.", _NO_LANES],
)
def tube_sheet_filled(diagonal_tubes: Any) -> Any:
    """Tubes in the hexagon and the segments around it."""
    radius = int(diagonal_tubes) // 2
    places = np.arange(-math.ceil(1.2 * radius), math.ceil(1.2 * radius) + 1)
    i, j = places[:, None], places
    return float(np.count_nonzero(i * i + i * j + j * j <= radius**2))


@_sheet(
    case="tube_sheet_size",
    returns="shell_diameter",
    notes=["The usual pitch is 1.25 to 1.5 tube diameters, and at least 1.3 for expanded tubes."],
)
def tube_sheet_diameter(diagonal_tubes: Any, pitch: Any) -> Any:
    """Bore of the shell around a hexagonal bundle."""
    return diagonal_tubes * pitch


@_section(case="tube_side_section", source=f"{HANDBOOK}, before eq. 3.23")
def flow_area_tube_side(diameter: Any, tube_count: Any, passes: Any, free_area_share: Any = 1.0) -> Any:
    """Flow area inside the tubes."""
    return np.pi / 4 * diameter**2 * free_area_share * tube_count / passes


@_section(
    case="open_shell_section",
    source=f"{HANDBOOK}, before eq. 3.23",
    status="restored",
    notes=["Rebuilt from geometry: the shell's section less the tubes'."],
)
def flow_area_along_tubes(
    shell_diameter: Any, diameter: Any, tube_count: Any, shell_passes: Any = 1, free_area_share: Any = 1.0
) -> Any:
    """Flow area of a shell without baffles."""
    return np.pi / 4 * free_area_share * (shell_diameter**2 - tube_count * diameter**2) / shell_passes


@_section(
    case="baffled_shell_section",
    source=f"{HANDBOOK}, eq. 3.23 and table 3.4",
    status="restored",
    notes=[
        "The window's area is rebuilt from geometry, and gives table 3.4 within 1.4 % (3.7 % at a cut of "
        "0.15).",
        "Without baffle_cut the window is taken as equal to the cross section, as the source permits.",
    ],
)
def flow_area_shell_side(
    shell_diameter: Any, baffle_spacing: Any, diameter: Any, pitch: Any, baffle_cut: Any = None
) -> Any:
    """Geometric mean of the cross-flow and window areas."""
    cross = shell_diameter * baffle_spacing * (1 - diameter / pitch)
    if baffle_cut is None:
        return cross
    angle = 2 * np.arccos(1 - 2 * baffle_cut)
    window = shell_diameter**2 / 8 * (angle - np.sin(angle)) * (1 - 0.907 * (diameter / pitch) ** 2)
    return np.sqrt(cross * window)


@_section(
    case="plate_section",
    source=f"{HANDBOOK}, after eq. 3.23",
    notes=["free_area_share is 0.7 to 0.85 for plate-fin cores."],
)
def flow_area_plate(parallel_channels: Any, plate_width: Any, gap: Any, free_area_share: Any = 1.0) -> Any:
    """Flow area of a pack of plates."""
    return parallel_channels * plate_width * gap * free_area_share


@_section(
    case="wound_coil_section",
    source=f"{HANDBOOK}, after eq. 3.23",
    notes=["The usual drum is 10 to 20 tube diameters across, and the pitch about 1.4."],
)
def flow_area_wound_coil(drum_diameter: Any, coil_layers: Any, pitch: Any, diameter: Any) -> Any:
    """Shell-side flow area of a wound coil."""
    shell = drum_diameter + 2 * coil_layers * pitch
    return np.pi * (drum_diameter + shell) / 2 * coil_layers * (pitch - diameter)


@correlation(
    case="finned_bank_section",
    returns="free_area_share",
    source=f"{GUIDE}, eqs. 47 to 49",
    status="restored",
    rank=100,
    notes=[
        "The equations are lost; rebuilt from geometry, they give the free areas of the guide's table 1.",
        "The velocity that a bank's correlations take is the face velocity divided by it.",
    ],
)
def bank_free_area(
    diameter: Any,
    fin_height: Any,
    fin_thickness: Any,
    fin_pitch: Any,
    transverse_pitch: Any,
    longitudinal_pitch: Any,
    layout: str,
) -> Any:
    """Free share of the face of a finned bank."""
    blocked = diameter + 2 * fin_height * fin_thickness / fin_pitch
    across = transverse_pitch - blocked
    diagonal = 2 * (np.hypot(transverse_pitch / 2, longitudinal_pitch) - blocked)
    return (across if layout == "inline" else np.minimum(across, diagonal)) / transverse_pitch
