"""Free convection, room batteries included. Radiation and moisture are not part of it."""

from typing import Any

import numpy as np

from hxcore import correlation
from hxcore_basics.sources import HANDBOOK
from hxcore_convection.quantities import AIR_NOTE, AIR_PRANDTL, AT_FILM
from hxcore_convection.tubes import FILM_NOTE, MIKHEEV

_OUTER: dict[str, Any] = {"area_basis": "outer surface", "reference_temperature": "T"}
_TUBE: dict[str, Any] = _OUTER | {"length_scale": "diameter"}
_WALL: dict[str, Any] = _OUTER | {
    "case": "free_vertical_wall",
    "returns": "Nu",
    "length_scale": "height",
    "authors": [MIKHEEV],
    "status": "restored",
}
_DRY = "Convection only: for a room battery add radiation and moisture transfer."
_BUOYANT = {"expansion_size": (4e-5, None)}
_WATER = (
    "It fails for water near 4 °C, where the expansion coefficient passes through zero. The limit on "
    "expansion_size is assumed: it leaves out water from 1.5 to 6.6 °C, and a wall on the other side of 4 °C."
)
_ROOM_AIR = {"atmospheres": (0.8, 1.2)}
_ROOM_NOTE = "For atmospheric air; 0.8 to 1.2 atmospheres is assumed."
_WALL_NOTES = [
    "The exponent is fixed by the form for air and by table 2.1. The handbook names no author.",
    "For air it is 10 to 47 % above Churchill and Chu's formula, so it errs toward less area.",
    _WATER,
    AIR_NOTE,
]
_WALL_JUMP = "At Ra = 6e10 the turbulent form is 2.6 % above the blend."

BATTERY_TUBES = (1, 3, 5, 8, 10)
BATTERY_FACTOR = (1.0, 1.1, 1.25, 1.6, 2.0)


@correlation(
    **_TUBE,
    case="free_horizontal_tube",
    returns="Nu",
    valid={"Ra": (1e3, 1e8), "Pr": (AIR_PRANDTL, 30000), **_BUOYANT},
    source=f"{HANDBOOK}, eq. 2.1",
    authors=["Mikheeva/Михеева/Mikheev"],
    status="restored",
    rank=200,
    notes=[
        "The damaged exponent is fixed by the form for air, 0.47 Gr^0.25, and by table 2.1; the upper limit "
        "of Ra is recalled from the literature.",
        _DRY,
        _WATER,
        AIR_NOTE,
    ],
)
def mikheeva_free_horizontal_tube(Ra: Any) -> Any:
    """Free convection around a horizontal tube."""
    return 0.50 * Ra**0.25


@correlation(
    **_TUBE,
    case="free_horizontal_tube",
    returns="Nu",
    derive=AT_FILM,
    valid={"Ra": (None, 1e3), **_BUOYANT},
    source=f"{HANDBOOK}, the formula after table 2.1",
    authors=[MIKHEEV],
    status="restored",
    rank=190,
    jumps=["At Ra = 1000 it meets eq. 2.1 within 0.5 %, or within a few percent if T_wall is given."],
    notes=[
        "The exponent and the limits are damaged; these meet the neighbouring regimes within 0.5 %.",
        FILM_NOTE,
        _WATER,
    ],
)
def mikheev_free_wire(Ra_at_T_film: Any) -> Any:
    """Free convection around a horizontal wire or thin tube."""
    return np.maximum(1.18 * Ra_at_T_film ** (1 / 8), 0.5)


@correlation(
    **_WALL,
    valid={"Ra": (1e3, 1e9), "Pr": (AIR_PRANDTL, 3000), **_BUOYANT},
    source=f"{HANDBOOK}, eq. 2.2",
    rank=200,
    notes=[*_WALL_NOTES, "The lower limit of Ra is recalled from the literature."],
)
def mikheev_free_vertical_laminar(Ra: Any) -> Any:
    """Laminar free convection on a vertical wall or tube."""
    return 0.76 * Ra**0.25


@correlation(
    **_WALL,
    valid={"Ra": (6e10, None), "Pr": (AIR_PRANDTL, 3000), **_BUOYANT},
    source=f"{HANDBOOK}, eq. 2.3",
    rank=190,
    jumps=[_WALL_JUMP],
    notes=_WALL_NOTES,
)
def mikheev_free_vertical_turbulent(Ra: Any) -> Any:
    """Turbulent free convection on a vertical wall or tube."""
    return 0.15 * Ra ** (1 / 3)


@correlation(
    **_WALL,
    valid={"Ra": (1e9, None), "Pr": (AIR_PRANDTL, 3000), **_BUOYANT},
    source=f"{HANDBOOK}, eqs. 2.2 and 2.3 weighted by height",
    rank=180,
    jumps=[_WALL_JUMP],
    notes=[
        "The turbulent term is restored from the text. The laminar part is taken at its own height, the "
        "reading that meets eq. 2.2 at Ra = 1e9.",
        *_WALL_NOTES[1:],
    ],
)
def mikheev_free_vertical_blend(Ra: Any) -> Any:
    """Free convection on a vertical wall that is laminar at one end and turbulent at the other."""
    Ra_laminar = np.minimum(Ra, 1e9)
    laminar_share = (Ra_laminar / Ra) ** (1 / 3)
    return 0.76 * Ra_laminar**0.25 + 0.15 * Ra ** (1 / 3) * (1 - laminar_share)


@correlation(
    case="free_horizontal_surface",
    returns="Nu",
    area_basis="one face",
    length_scale="shorter_side",
    reference_temperature="T",
    valid={"Ra": (1e3, 1e9), "Pr": (AIR_PRANDTL, 3000), **_BUOYANT},
    source=f"{HANDBOOK}, eq. 2.2 with the rule for horizontal plates",
    status="printed",
    rank=100,
    notes=["The handbook treats hot plates; a cold one is assumed to be the mirror case.", _WATER, AIR_NOTE],
)
def free_horizontal_plate(Ra: Any, plate_face: str) -> Any:
    """Free convection on one face of a horizontal plate."""
    facing = 1.0 if plate_face in ("hot_up", "cold_down") else 0.5
    return facing * 0.76 * Ra**0.25


@correlation(
    **_TUBE,
    case="free_tube_column",
    returns="Nu",
    valid={"Ra": (1e3, 1e8), "Pr": (AIR_PRANDTL, 30000), **_BUOYANT, "rows": (None, 10)},
    source=f"{HANDBOOK}, eq. 2.1 with the rule for a vertical row",
    status="restored",
    rank=200,
    jumps=["At a pitch of 2.5 diameters the loss turns into a gain: a step of 41 % for ten tubes."],
    notes=[
        "Eq. 2.1 is restored from table 2.1. Each further tube gains or loses 3.5 to 4 % of the single "
        "tube's value; the figures that need more area are taken, and the result is the column's mean.",
        "The handbook sets no limit to the number of tubes; ten is assumed.",
        _DRY,
        _WATER,
        AIR_NOTE,
    ],
)
def free_horizontal_tube_column(Ra: Any, rows: Any, pitch_ratio: Any) -> Any:
    """Free convection on a vertical row of horizontal tubes."""
    step = np.where(pitch_ratio > 2.5, 0.035, -0.04)
    return 0.50 * Ra**0.25 * (1 + step * (rows - 1) / 2)


@correlation(
    **_TUBE,
    case="free_horizontal_tube",
    returns="h",
    valid={"Ra": (1e3, 1e8), **_ROOM_AIR},
    fluids=["air"],
    source=f"{HANDBOOK}, eq. 6.6",
    status="printed",
    rank=100,
    automatic=False,
    notes=["Eq. 2.1 for room air, whose range of Ra is assumed.", _ROOM_NOTE, _DRY],
)
def battery_plain_tube(dT: Any, diameter: Any) -> Any:
    """Free convection of room air around one smooth tube."""
    return 1.28 * (dT / diameter) ** 0.25


@correlation(
    **_TUBE,
    case="free_tube_column",
    returns="h",
    valid={"Ra": (1e3, 1e8), "rows": (None, 10), **_ROOM_AIR},
    fluids=["air"],
    source=f"{HANDBOOK}, eq. 6.6 with the factor for height",
    status="printed",
    rank=100,
    automatic=False,
    notes=[
        "Above five tubes it overshoots the handbook's own table 6.17, and it conflicts with the rule "
        "under eq. 2.1. It errs toward less area.",
        "Linear interpolation in the number of tubes, and the range of Ra of eq. 2.1, are assumed.",
        _ROOM_NOTE,
        _DRY,
    ],
)
def battery_plain_wall(dT: Any, diameter: Any, rows: Any) -> Any:
    """Free convection of room air on a wall battery of smooth tubes."""
    return 1.28 * (dT / diameter) ** 0.25 * np.interp(rows, BATTERY_TUBES, BATTERY_FACTOR)


@correlation(
    case="free_finned_battery",
    returns="h",
    area_basis="whole outer surface, before fin efficiency",
    valid={"dT": (5, 15), **_ROOM_AIR},
    fluids=["air"],
    source=f"{HANDBOOK}, the formula after eq. 6.6",
    authors=["Ioffe/Иоффе"],
    status="restored",
    rank=100,
    notes=[
        "The symbol dT is damaged; read so, the formula leads to table 6.18 within 13 %.",
        "No range is printed; that of the handbook's tables for batteries is assumed.",
        _ROOM_NOTE,
        _DRY,
    ],
)
def ioffe_battery_finned_wall(dT: Any) -> Any:
    """Free convection of room air on a finned wall battery."""
    return 2.3 * dT**0.25
