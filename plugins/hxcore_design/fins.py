"""The geometry of a finned bank, for the intercooler and the air-cooler coil.

The sheet holds `tube_diameter` (at the fins' root), `tube_bore`, `fin_pitch`, `fin_thickness` (the mean),
the two tube pitches and `layout`; for round fins also `fin_diameter` and both end thicknesses.
"""

from dataclasses import replace
from typing import Any

import numpy as np

from hxcore import say
from hxcore.equipment import Key, Sheet
from hxcore_basics.sources import GUIDE, HANDBOOK
from hxcore_design import duty

LAYOUTS = ("staggered", "inline")
TRANSVERSE_PITCH = Key("transverse_pitch", "m", say("Tube pitch across the air"), maximum=1, example="45 mm")
LONGITUDINAL_PITCH = Key(
    "longitudinal_pitch", "m", say("Tube pitch along the air"), maximum=1, example="40 mm"
)
TUBES_PER_ROW = Key("tubes_per_row", "", say("Tubes in a row"), type="integer", maximum=1000, example="24")
ROWS = Key("rows", "", say("Rows along the air"), type="integer", maximum=200, example="8")
TUBE_LENGTH = replace(duty.TUBE_LENGTH, example="1.1 m")
AIR_MAX_VELOCITY = Key(
    "air.max_velocity",
    "m/s",
    say("Highest air velocity between the tubes"),
    minimum=0.1,
    maximum=60,
    example="5 m/s",
)
DETAILS = {
    "tube_count": "tube_count",
    "tubes_per_row": "tubes_per_row",
    "rows": "rows",
    "tube_length_m": "tube_length",
    "tube_outer_diameter_m": "tube_diameter",
    "tube_inner_diameter_m": "tube_bore",
    "fin_diameter_m": "fin_diameter",
    "fin_pitch_m": "fin_pitch",
    "fin_thickness_m": "fin_thickness",
    "layout": "layout",
    "transverse_pitch_m": "transverse_pitch",
    "longitudinal_pitch_m": "longitudinal_pitch",
}
"""A bank's build, by its keys in JSON."""

_ROUND = f"{GUIDE}, eqs. 46 to 49"
_PLATE = f"{HANDBOOK}, chapter 6, areas of finned surfaces"


def surface(sheet: Sheet, shape: str) -> None:
    """Enter the areas of a metre of tube with "round" or "plate" fins, and the free share of the face."""
    if shape == "round":
        sheet.step(
            "fin_height",
            say("Fin height"),
            "m",
            lambda fin_diameter, tube_diameter: (fin_diameter - tube_diameter) / 2,
        )
        sheet.step(
            "fin_slant",
            say("Length of a fin's flank"),
            "m",
            lambda fin_height, fin_root_thickness, fin_tip_thickness: np.sqrt(
                fin_height**2 + ((fin_root_thickness - fin_tip_thickness) / 2) ** 2
            ),
        )
        sheet.step(
            "fin_area",
            say("Fin area on a metre of tube"),
            "m2/m",
            lambda fin_diameter, tube_diameter, fin_slant, fin_tip_thickness, fin_pitch: (
                np.pi
                * ((fin_diameter + tube_diameter) * fin_slant + fin_diameter * fin_tip_thickness)
                / fin_pitch
            ),
            source=_ROUND,
        )
    else:
        sheet.step(
            "fin_area",
            say("Fin area on a metre of tube"),
            "m2/m",
            lambda transverse_pitch, longitudinal_pitch, tube_diameter, fin_pitch: (
                2 * (transverse_pitch * longitudinal_pitch - np.pi / 4 * tube_diameter**2) / fin_pitch
            ),
            source=_PLATE,
        )
    sheet.step(
        "area_per_length",
        say("Outer area of a metre of tube"),
        "m2/m",
        lambda fin_area, tube_diameter, fin_root_thickness, fin_pitch: (
            fin_area + np.pi * tube_diameter * (1 - fin_root_thickness / fin_pitch)
        ),
    )
    sheet.step(
        "finning_degree",
        say("Outer area over that of the tube without its fins"),
        "",
        lambda area_per_length, tube_diameter: area_per_length / (np.pi * tube_diameter),
    )
    sheet.step(
        "area_ratio",
        say("Outer area over inner"),
        "",
        lambda area_per_length, tube_bore: area_per_length / (np.pi * tube_bore),
    )
    free_share(sheet, shape)


def free_share(sheet: Sheet, shape: str) -> None:
    """Enter the narrowest section as a share of the face. In a staggered bank it may be the diagonal one."""
    title = say("Width that a tube and its fins block")
    if shape == "round":
        sheet.step(
            "blocked_width",
            title,
            "m",
            lambda tube_diameter, fin_diameter, fin_thickness, fin_pitch: (
                tube_diameter + (fin_diameter - tube_diameter) * fin_thickness / fin_pitch
            ),
            source=_ROUND,
        )
    else:
        sheet.step(
            "blocked_width",
            title,
            "m",
            lambda tube_diameter, transverse_pitch, fin_thickness, fin_pitch: (
                tube_diameter + (transverse_pitch - tube_diameter) * fin_thickness / fin_pitch
            ),
            source=_PLATE,
        )
    title = say("Free share of the face")
    if sheet["layout"] == "inline":
        sheet.step(
            "free_share",
            title,
            "",
            lambda blocked_width, transverse_pitch: 1 - blocked_width / transverse_pitch,
        )
        return
    sheet.step(
        "diagonal_pitch",
        say("Diagonal tube pitch"),
        "m",
        lambda transverse_pitch, longitudinal_pitch: np.sqrt(transverse_pitch**2 / 4 + longitudinal_pitch**2),
    )
    if shape == "round":
        sheet.step(
            "free_share",
            title,
            "",
            lambda blocked_width, transverse_pitch, diagonal_pitch: (
                np.minimum(transverse_pitch - blocked_width, 2 * (diagonal_pitch - blocked_width))
                / transverse_pitch
            ),
            source=_ROUND,
        )
    else:
        sheet.step(
            "free_share",
            title,
            "",
            lambda blocked_width, transverse_pitch, diagonal_pitch, tube_diameter: (
                (1 - blocked_width / transverse_pitch)
                * np.minimum(1, 2 * (diagonal_pitch - tube_diameter) / (transverse_pitch - tube_diameter))
            ),
        )


def nearest_pitch(across: Any, along: Any, layout: str) -> Any:
    """The least distance between the axes of two tubes."""
    if layout == "inline":
        return np.minimum(across, along)
    return np.minimum(np.minimum(across, 2 * along), np.hypot(across / 2, along))


def bank(sheet: Sheet, build: dict[str, Any]) -> None:
    """Enter a bank of `tubes_per_row`, `rows` and `tube_length`: its size, its area and its free section."""
    for key in (TUBES_PER_ROW, ROWS, TUBE_LENGTH):
        name = key.name.replace(".", "_")
        sheet.put(name, key.title, key.unit, build[name])
    sheet.step("tube_count", say("Tubes"), "", lambda tubes_per_row, rows: tubes_per_row * rows)
    sheet.step(
        "width",
        say("Width across the tubes"),
        "m",
        lambda tubes_per_row, transverse_pitch: tubes_per_row * transverse_pitch,
    )
    sheet.step("depth", say("Depth"), "m", lambda rows, longitudinal_pitch: rows * longitudinal_pitch)
    sheet.step(
        "area",
        say("Area"),
        "m2",
        lambda tube_count, tube_length, area_per_length: tube_count * tube_length * area_per_length,
    )
    sheet.put("area_basis", say("Area basis"), "", "outer")
    sheet.step(
        "free_section",
        say("Narrowest section for the air"),
        "m2",
        lambda free_share, width, tube_length: free_share * width * tube_length,
    )


def described(sheet: Sheet, shape: str) -> dict[str, Any]:
    """The bank as the correlations take it."""
    names = ["layout", "rows", "transverse_pitch", "longitudinal_pitch", "fin_pitch", "fin_thickness"]
    if shape == "round":
        names += ["fin_diameter", "fin_root_thickness", "fin_tip_thickness"]
    return {name: sheet[name] for name in names} | {"diameter": sheet["tube_diameter"]}
