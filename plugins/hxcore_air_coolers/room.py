"""What air coolers and batteries share: the room's air, and frost."""

from typing import Any

from hxcore import say
from hxcore.equipment import Duty, Key, Sheet, figure
from hxcore_basics.constants import FREEZING
from hxcore_basics.sources import HANDBOOK
from hxcore_exchangers import keys

LOAD = Key("load", "W", keys.LOAD.title, required=True, example="15 kW")
EVAPORATING = Key("evaporating", "K", keys.EVAPORATING.title, required=True, example="-28 °C")
AIR_INLET = Key("air.inlet", "K", say("Room air temperature"), required=True, example="-18 °C")
FROST = Key("frost", "m", say("Frost thickness"), minimum=0, maximum=0.05, example="3 mm")
# The handbook's figure for light frost, and the lowest in its table, W/(m K).
_FROST_CONDUCTIVITY = 0.15
_WIDEST_DIFFERENCE = 40.0
# The loads, W a unit, between which ``rate`` looks for a balance.
_LOADS = (1e-3, 1e6)


def refuse_cold_air(sheet: Sheet, key: str) -> None:
    """Refuse air, at the temperature under `key`, that is no warmer than the boiling refrigerant."""
    air = sheet[key.replace(".", "_")]
    sheet.refuse(
        air <= sheet["evaporating"],
        say(
            "{key} ({air}) must be above evaporating ({evaporating}), or no heat flows. Change one of them.",
            key=key,
            air=figure(air, "K"),
            evaporating=figure(sheet["evaporating"], "K"),
        ),
    )


def add_frost(sheet: Sheet, surface: Any) -> None:
    """Enter `k` from `k_bare` and `frost`, on a surface at this temperature."""
    melts = say("frost: none can form at {surface}. Remove frost.", surface=figure(surface, "K"))
    sheet.refuse((sheet["frost"] > 0) & (surface >= FREEZING), melts)
    source = f"{HANDBOOK}, chapter 6"
    sheet.put("frost_conductivity", say("Frost conductivity"), "W/(m K)", _FROST_CONDUCTIVITY, source=source)
    sheet.assume(say("Frost conducts 0.15 W/(m K), assumed as for light frost"), sheet["frost"] > 0)
    sheet.step(
        "k",
        keys.K.title,
        "W/(m2 K)",
        lambda k_bare, frost, frost_conductivity: 1 / (1 / k_bare + frost / frost_conductivity),
        source=source,
    )
    if "fin_pitch" in sheet:
        closed = say(
            "{frost} of frost on each side closes its fin pitch of {pitch}",
            frost=figure(sheet["frost"], "m"),
            pitch=figure(sheet["fin_pitch"], "m"),
        )
        sheet.reject(2 * sheet["frost"] >= sheet["fin_pitch"], say("frost"), closed)


def spans_in_room(duty: Duty) -> dict[str, tuple[float, float]]:
    """What ``rate`` can solve for."""
    spans = {"load": (_LOADS[0], _LOADS[1] * duty.get("count", 1))}
    if "air.inlet" in duty and "refrigerant" in duty:
        air = duty.get("air.outlet", duty["air.inlet"])
        spans["evaporating"] = max(air - _WIDEST_DIFFERENCE, (duty["refrigerant"].T_freeze or 0) + 1), air
    return spans
