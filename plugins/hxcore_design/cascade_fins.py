"""Tubes of a cascade unit with round fins outside and straight ribs inside."""

from dataclasses import replace
from typing import Any

import numpy as np

from hxcore import say
from hxcore.equipment import Key, Sheet
from hxcore_basics.sources import THESIS
from hxcore_design.cascade_surfaces import TUBE_KEYS, SmoothTubes, pitch
from hxcore_design.duty import FIN_DIAMETER, FIN_PITCH, FIN_THICKNESS, OUTER_DIAMETER, fill, larger
from hxcore_design.walls import stock

FIN_KEYS = (
    FIN_DIAMETER,
    FIN_PITCH,
    replace(FIN_THICKNESS, title=say("Thickness of fins and ribs")),
    Key(
        "tube.rib_count",
        title=say("Number of inner ribs"),
        type="integer",
        minimum=0,
        maximum=200,
        example="8",
    ),
    Key("tube.rib_height", "m", say("Height of the inner ribs"), minimum=5e-5, maximum=0.06, example="3 mm"),
    Key("tube.fin_efficiency", "%", say("Efficiency of fins and ribs"), maximum=1, example="100 %"),
)
_SOURCE = f"{THESIS}, worked design with finned tubes"


class FinnedTubes(SmoothTubes):
    name = "finned tubes"
    title = say("finned tubes")
    keys = (*TUBE_KEYS, *FIN_KEYS)
    stock_tube = "finned both sides"

    def describe(self, sheet: Sheet) -> None:
        self.tube(sheet)
        row = stock("cascade-tubes", self.stock_tube)
        usual = {
            "tube.fin_diameter": sheet["tube_outer_diameter"]
            + row["fin_diameter"]
            - row["tube_outer_diameter"],
            "tube.fin_pitch": row["fin_pitch"],
            "tube.fin_thickness": row["fin_thickness"],
            "tube.rib_count": row["inner_rib_count"],
            "tube.rib_height": min(row["inner_rib_height"], sheet["tube_inner_diameter"] / 5),
        }
        fill(sheet, FIN_KEYS, usual, THESIS)
        _refuse_impossible(sheet)
        pitch(sheet, sheet["tube_fin_diameter"], lambda tube_fin_diameter: 1.36 * tube_fin_diameter)
        _areas(sheet)
        sheet.step(
            "metal_section",
            say("Metal in a metre of tube"),
            "m2",
            lambda tube_outer_diameter, tube_inner_diameter, tube_fin_thickness, fin_faces, rib_faces: (
                np.pi / 4 * (tube_outer_diameter**2 - tube_inner_diameter**2)
                + (fin_faces + rib_faces) * np.pi * tube_inner_diameter * tube_fin_thickness / 2
            ),
        )

    def films(self, sheet: Sheet) -> None:
        sheet.warn(
            True,
            say(
                "the gain from fins and ribs is untested: formulas for smooth tubes are applied to their "
                "whole area, and the handbook found no gain from fins in ammonia evaporators, probably "
                "because of oil"
            ),
        )

        def efficiency(name: str, h: Any) -> Any:
            if "tube_fin_efficiency" in sheet:
                return sheet["tube_fin_efficiency"]
            return sheet.evaluate("fin_efficiency_schmidt", **_fin(sheet, name, h)).value

        self.balance(
            sheet,
            lambda h: sheet["between_ribs"] + efficiency("rib", h) * sheet["rib_faces"],
            lambda h: sheet["between_fins"] + efficiency("fin", h) * sheet["fin_faces"],
        )
        for name, title, h in (
            ("rib", say("Rib efficiency"), sheet["h_condensing"]),
            ("fin", say("Fin efficiency"), sheet["h_boiling"]),
        ):
            if "tube_fin_efficiency" in sheet:
                sheet.put(f"{name}_efficiency", title, "", sheet["tube_fin_efficiency"])
            else:
                inputs = _fin(sheet, name, h)
                sheet.correlate(f"{name}_efficiency", title, "fin_efficiency_schmidt", inputs, decisive=False)
        sheet.step(
            "condensing_ratio",
            say("Condensing area over the reference area"),
            "",
            lambda between_ribs, rib_efficiency, rib_faces: between_ribs + rib_efficiency * rib_faces,
        )
        sheet.step(
            "boiling_ratio",
            say("Boiling area over the reference area"),
            "",
            lambda between_fins, fin_efficiency, fin_faces: between_fins + fin_efficiency * fin_faces,
        )
        sheet.assume(say("Areas, flux, k and fouling are on the plain bore, without the ribs"))

    def named(self, sheet: Sheet) -> str:
        return say("{count} finned tubes", count=sheet["tube_count"])


def _fin(sheet: Sheet, name: str, h: Any) -> dict[str, Any]:
    metal = {
        "h": h,
        "fin_conductivity": sheet["metal_conductivity"],
        "fin_thickness": sheet["tube_fin_thickness"],
    }
    if name == "rib":
        return metal | {"schmidt_height": sheet["tube_rib_height"]}
    return metal | {"diameter": sheet["tube_outer_diameter"], "fin_diameter": sheet["tube_fin_diameter"]}


def _refuse_impossible(sheet: Sheet) -> None:
    larger(FIN_DIAMETER, sheet["tube_fin_diameter"], OUTER_DIAMETER, sheet["tube_outer_diameter"])
    larger(FIN_PITCH, sheet["tube_fin_pitch"], FIN_THICKNESS, sheet["tube_fin_thickness"])
    around_tips = np.pi * (sheet["tube_inner_diameter"] - 2 * sheet["tube_rib_height"])
    sheet.refuse(
        sheet["tube_rib_count"] * sheet["tube_fin_thickness"] >= around_tips,
        say("the ribs do not fit in the bore: lower tube.rib_count or tube.rib_height."),
    )


def _areas(sheet: Sheet) -> None:
    """Each part of the surface over the plain bore. Tips are left out."""
    sheet.step(
        "rib_faces",
        say("Rib faces over the plain bore"),
        "",
        lambda tube_rib_count, tube_rib_height, tube_inner_diameter: (
            2 * tube_rib_count * tube_rib_height / (np.pi * tube_inner_diameter)
        ),
        source=_SOURCE,
    )
    sheet.step(
        "between_ribs",
        say("Wall between ribs over the plain bore"),
        "",
        lambda tube_rib_count, tube_fin_thickness, tube_inner_diameter: (
            1 - tube_rib_count * tube_fin_thickness / (np.pi * tube_inner_diameter)
        ),
        source=_SOURCE,
    )
    sheet.step(
        "fin_faces",
        say("Fin faces over the plain bore"),
        "",
        lambda tube_fin_diameter, tube_outer_diameter, tube_inner_diameter, tube_fin_pitch: (
            (tube_fin_diameter**2 - tube_outer_diameter**2) / (2 * tube_inner_diameter * tube_fin_pitch)
        ),
        source=_SOURCE,
    )
    sheet.step(
        "between_fins",
        say("Wall between fins over the plain bore"),
        "",
        lambda tube_outer_diameter, tube_inner_diameter, tube_fin_thickness, tube_fin_pitch: (
            tube_outer_diameter / tube_inner_diameter * (1 - tube_fin_thickness / tube_fin_pitch)
        ),
        source=_SOURCE,
    )
