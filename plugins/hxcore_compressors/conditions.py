"""The four temperatures of a compressor's duty: their keys, defaults and checks."""

from hxcore import say
from hxcore.equipment import Key, Sheet, figure
from hxcore_exchangers.coolant import about, saturation

SUCTION = Key("suction", "K", say("Suction temperature"), example="-5 °C")
SUPERHEAT = Key("superheat", "dK", say("Suction superheat"), minimum=0, maximum=150, example="5 K")
LIQUID = Key("liquid", "K", say("Liquid temperature before the valve"), example="25 °C")
SUBCOOLING = Key("subcooling", "dK", say("Subcooling of the liquid"), minimum=0, maximum=150, example="5 K")
SUPERHEAT_IN = Key(
    "superheat_in",
    title=say("Where the vapour gains its superheat"),
    choices=("evaporator", "suction_line"),
    example="evaporator",
)
KEYS = (SUCTION, SUPERHEAT, LIQUID, SUBCOOLING, SUPERHEAT_IN)

_SUPERHEAT = 5.0
# Equal temperatures that were written in different units differ by about this much.
_ROUNDING = 1e-6


def conditions(sheet: Sheet) -> None:
    """Check the temperatures, and enter `suction`, `liquid` and both saturation pressures."""
    evaporating, condensing = sheet["evaporating"], sheet["condensing"]
    saturation(sheet, "evaporating")
    saturation(sheet, "condensing")
    sheet.refuse(
        condensing - evaporating < _ROUNDING,
        say(
            "evaporating ({evaporating}) must be below condensing ({condensing}). Are they swapped?",
            evaporating=figure(evaporating, "K"),
            condensing=figure(condensing, "K"),
        ),
    )
    _suction(sheet)
    _liquid(sheet)


def _suction(sheet: Sheet) -> None:
    key = "suction" if "suction" in sheet else "superheat"
    if key == "suction":
        sheet.refuse("superheat" in sheet, say("suction and superheat say the same: give one of them."))
    else:
        if "superheat" not in sheet:
            sheet.put("superheat", SUPERHEAT.title, "dK", _SUPERHEAT)
            sheet.assume(say("Suction superheat {value}, by default", value=figure(_SUPERHEAT, "dK")))
        sheet.step("suction", SUCTION.title, "K", lambda evaporating, superheat: evaporating + superheat)
    suction, evaporating = sheet["suction"], sheet["evaporating"]
    sheet.refuse(
        evaporating - suction > _ROUNDING,
        say(
            "suction ({suction}) must not be below evaporating ({evaporating}): the vapour would be wet.",
            suction=figure(suction, "K"),
            evaporating=figure(evaporating, "K"),
        ),
    )
    with about(key):
        sheet["refrigerant"].superheated("entropy", evaporating, suction)
    if "superheat_in" not in sheet:
        sheet.assume(
            say("The superheat counts as useful cooling, as in the ratings (superheat_in)"),
            suction - evaporating > _ROUNDING,
        )


def _liquid(sheet: Sheet) -> None:
    key = "liquid" if "liquid" in sheet else "subcooling"
    if key == "liquid":
        sheet.refuse("subcooling" in sheet, say("liquid and subcooling say the same: give one of them."))
    else:
        if "subcooling" not in sheet:
            sheet.put("subcooling", SUBCOOLING.title, "dK", 0.0)
            sheet.assume(say("No subcooling of the liquid, by default"))
        sheet.step("liquid", LIQUID.title, "K", lambda condensing, subcooling: condensing - subcooling)
    liquid, evaporating, condensing = sheet["liquid"], sheet["evaporating"], sheet["condensing"]
    sheet.refuse(
        (liquid - condensing > _ROUNDING) | (liquid < evaporating),
        say(
            "{key}: the liquid ({liquid}) must be between evaporating ({evaporating}) and condensing "
            "({condensing}).",
            key=key,
            liquid=figure(liquid, "K"),
            evaporating=figure(evaporating, "K"),
            condensing=figure(condensing, "K"),
        ),
    )
