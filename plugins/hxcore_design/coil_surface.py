"""The finned surface of an air cooler's coil: what the duty gives of it, and the usual for the rest."""

import math
from dataclasses import replace
from typing import Any

from hxcore import say
from hxcore.equipment import Key, Sheet, figure, listed
from hxcore_design import duty, fins
from hxcore_design.duty import default, larger
from hxcore_design.walls import metal
from hxcore_exchangers import keys

# Carbon steel is not in the table of metals, and the fins' conductivity is assumed.
_STEEL_CONDUCTIVITY = 50.0

OUTER = replace(duty.OUTER_DIAMETER, example="16 mm")
BORE = replace(duty.INNER_DIAMETER, example="14 mm")
FIN_DIAMETER = replace(duty.FIN_DIAMETER, example="42 mm")
FIN_PITCH = replace(duty.FIN_PITCH, example="10 mm")
FIN_THICKNESS = replace(duty.FIN_THICKNESS, example="0.3 mm")
CONDUCTIVITY = Key(
    "tube.fin_conductivity",
    "W/(m K)",
    say("Conductivity of the fins"),
    minimum=1,
    maximum=450,
    example="50 W/(m K)",
)
CONTACT = Key("contact_factor", "", say("Contact factor of the fins"), minimum=0.1, maximum=1, example="0.95")
KEYS = (
    Key("fins", title=say("Kind of fins"), type="text", choices=("round", "plate"), example="plate"),
    Key("layout", title=say("Tube layout"), type="text", choices=fins.LAYOUTS, example="inline"),
    OUTER,
    BORE,
    FIN_DIAMETER,
    FIN_PITCH,
    FIN_THICKNESS,
    CONDUCTIVITY,
    CONTACT,
    fins.TRANSVERSE_PITCH,
    fins.LONGITUDINAL_PITCH,
)


def usual_fouling(sheet: Sheet) -> None:
    """Enter the resistance of a refrigerant tube's wall and oil film, unless the duty gives it."""
    value = 4e-4 if sheet["refrigerant"].group == "ammonia" else 1e-4
    default(
        sheet,
        keys.FOULING,
        value,
        say("assumed for the wall and an oil film, on the inner area"),
        doubtful=True,
    )


def enter(sheet: Sheet) -> None:
    """Enter the surface. Frost and ammonia get round fins, since the plate-fin formula covers neither's."""
    ammonia, frosted = sheet["refrigerant"].group == "ammonia", sheet["frost"] > 0
    assumed: list[str] = []

    def take(key: Key, name: str, usual: float) -> Any:
        value = sheet.put(name, key.title, key.unit, sheet.duty.get(key.name, usual))
        if key.name not in sheet.duty:
            assumed.append(say("{key} {value}", key=key.name, value=figure(value, key.unit)))
        return value

    def word(key: Key, usual: str) -> Any:
        if key.name not in sheet:
            assumed.append(
                say("{key} {value}", key=key.name, value=sheet.put(key.name, key.title, "", usual))
            )
        return sheet[key.name]

    round_fins = ammonia or frosted or FIN_DIAMETER.name in sheet.duty
    round_fins = word(KEYS[0], "round" if round_fins else "plate") == "round"
    layout = word(KEYS[1], "staggered" if round_fins else "inline")
    walls = 4e-3 if ammonia else 2e-3 if round_fins else 1e-3
    usual = 0.025 if ammonia else 0.016 if round_fins else 0.012
    outer = take(OUTER, "tube_diameter", sheet.get("tube_inner_diameter", usual - walls) + walls)
    bore = take(BORE, "tube_bore", max(outer - walls, outer / 2))
    pitch = take(
        FIN_PITCH, "fin_pitch", max(0.010, 3 * sheet["frost"]) if frosted else 0.004 if round_fins else 0.003
    )
    thickness = take(FIN_THICKNESS, "fin_thickness", 6e-4 if ammonia else 3e-4)
    take(CONDUCTIVITY, "fin_conductivity", _STEEL_CONDUCTIVITY if ammonia else metal("aluminium")[0])
    sheet.put("fin_root_thickness", say("Fin thickness at the root"), "m", thickness)
    if round_fins:
        sheet.put("fin_tip_thickness", say("Fin thickness at the tip"), "m", thickness)
        widest = take(FIN_DIAMETER, "fin_diameter", round((2.6 if frosted else 2.0) * outer, 3))
        larger(FIN_DIAMETER, widest, OUTER, outer)
    else:
        wrong = say("tube.fin_diameter is for round fins: remove it, or write 'fins: round'.")
        sheet.refuse(FIN_DIAMETER.name in sheet.duty, wrong)
        widest = outer + 2 * sheet["frost"]
    across = take(fins.TRANSVERSE_PITCH, "transverse_pitch", widest + 0.004 if round_fins else 2.5 * outer)
    along = take(fins.LONGITUDINAL_PITCH, "longitudinal_pitch", across * (1 if layout == "inline" else 0.866))
    larger(OUTER, outer, BORE, bore)
    larger(FIN_PITCH, pitch, FIN_THICKNESS, thickness)
    nearest = fins.nearest_pitch(across, along, layout)
    sheet.refuse(
        nearest < widest * (1 - 1e-9) or nearest < 1.05 * (outer + 2 * sheet["frost"]),
        say("The tubes are too close for their fins or frost: raise transverse_pitch or longitudinal_pitch."),
    )
    sheet.refuse(
        2 * sheet["frost"] >= 0.95 * (pitch - thickness),
        say(
            "{frost} of frost on each side would close the gap between the fins: raise tube.fin_pitch or "
            "give less frost.",
            frost=figure(sheet["frost"], "m"),
        ),
    )
    if assumed:
        sheet.assume(say("The surface, by default: {sizes}", sizes=listed(assumed, "; ")))
    fins.surface(sheet, sheet["fins"])
    _fin(sheet)


def as_given(sheet: Sheet) -> dict[str, Any]:
    """The surface on a sheet, as a duty would give it: its defaults otherwise follow the frost."""
    names = {OUTER.name: "tube_diameter", BORE.name: "tube_bore"}
    return {key.name: sheet.get(names.get(key.name, key.name.removeprefix("tube."))) for key in KEYS}


def _fin(sheet: Sheet) -> None:
    """Enter the fin's equivalent height and its contact with the tube."""
    across, along = sheet["transverse_pitch"], sheet["longitudinal_pitch"]
    if sheet["fins"] == "round":
        name, cell = "schmidt_height_round", {"fin_diameter": sheet["fin_diameter"]}
    elif sheet["layout"] == "inline" and math.isclose(across, along):
        name, cell = "schmidt_height_square", {"fin_side": across}
    else:
        name = "schmidt_height_plate"
        cell = {"transverse_pitch": across, "longitudinal_pitch": along, "layout": sheet["layout"]}
    sheet.correlate(
        "schmidt_height", say("Equivalent fin height"), name, cell | {"diameter": sheet["tube_diameter"]}
    )
    if sheet["fins"] == "round":
        default(sheet, CONTACT, 1.0, say("assumed for rolled or galvanised fins"))
    elif CONTACT.name not in sheet:
        degree = {"finning_degree": sheet["finning_degree"]}
        factor = sheet.correlate(CONTACT.name, CONTACT.title, "contact_factor_table", degree).value
        why = say("assumed for pressed-on fins; it is 1 if they are metallised")
        sheet.assume(say("{title}: {value}, {why}", title=CONTACT.title, value=figure(factor), why=why))
