"""Checks that the condensers cooled by air or by falling water share."""

from typing import Any

from hxcore import say
from hxcore.equipment import Duty, Key, Sheet, figure
from hxcore_basics.constants import ATMOSPHERE

AIR_INLET = Key("air.inlet", "K", say("Air inlet temperature"), example="30 °C")
_HOTTEST = 353.15
# The loads, W a unit, between which ``rate`` looks for a balance.
_LOADS = (1.0, 2e7)


def refuse_warm_air(sheet: Sheet, key: str) -> None:
    """Refuse air, at the temperature under `key`, that cannot take heat from the refrigerant."""
    air = sheet[key.replace(".", "_")]
    sheet.refuse(
        air >= sheet["condensing"],
        say(
            "{key} ({air}) must be below condensing ({condensing}), or no heat flows. Change one of them.",
            key=key,
            air=figure(air, "K"),
            condensing=figure(sheet["condensing"], "K"),
        ),
    )


def warn_of_pressure(sheet: Sheet, design: float) -> None:
    """Warn above a design pressure, Pa gauge."""
    gauge = sheet["condensing_pressure"] - ATMOSPHERE
    sheet.warn(
        gauge > design,
        say(
            "the refrigerant is under {pressure} gauge, above the {design} for which the handbook has such "
            "units designed: check the nameplate",
            pressure=figure(gauge, "Pa"),
            design=figure(design, "Pa"),
        ),
    )


def spans_in_air(duty: Duty, air: Any) -> dict[str, tuple[float, float]]:
    """What ``rate`` can solve for, if the condensing temperature cannot fall below `air`."""
    hottest = min(_HOTTEST, (duty["refrigerant"].T_critical or _HOTTEST) - 2)
    return {"condensing": (hottest, air), "load": (_LOADS[0], _LOADS[1] * duty.get("count", 1))}
