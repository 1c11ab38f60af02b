"""What rating a shell-and-tube unit again, with some of the duty changed, tells its buyer or its owner."""

import math
from typing import Any

from hxcore import InputError, say
from hxcore.equipment import Sheet, Trial, figure, listed
from hxcore_exchangers import keys


def slower_coolant(trial: Trial, sign: int) -> str | None:
    """The change of coolant temperature that brings a unit within its velocity, and its margin then."""
    sheet, unit = trial.rate(), trial.unit
    if "coolant_velocity" in sheet:
        return None
    change = abs(sheet["coolant_outlet"] - sheet["coolant_inlet"]) * sheet["velocity"] / sheet["max_velocity"]
    change = math.ceil(change * 10.02) / 10
    words: dict[str, Any] = {"change": change, "unit": listed(filter(None, [unit.row.label, unit.detail]))}
    words["kind"] = say("rise") if sign > 0 else say("drop")
    slower = {"coolant.outlet": sheet["coolant_inlet"] + sign * change, "load": sheet["load"]}
    try:
        other = trial.rate(slower | {"coolant.flow": None, "coolant.volume_flow": None})
    except InputError:
        return say(
            "{unit} would need a coolant {kind} of {change:.1f} K, which these temperatures do not allow.",
            **words,
        )
    words["margin"] = round(100 * other["margin"], 0) + 0.0  # Adding zero drops the sign of -0.
    if not other.reasons:
        return say(
            "A coolant {kind} of {change:.1f} K would free {unit}, with a margin of {margin:.0f} %.", **words
        )
    if "margin" not in other.broken:
        return say(
            "A coolant {kind} of {change:.1f} K would slow {unit} enough, but then {reasons}.",
            reasons=listed(other.reasons, "; "),
            **words,
        )
    return say(
        "A coolant {kind} of {change:.1f} K would slow it enough, but {unit} would then have a margin "
        "of {margin:.0f} %.",
        **words,
    )


def implied_fouling(trial: Trial, sheet: Sheet) -> None:
    """Enter the resistance of wall and fouling at which the unit has nothing to spare."""
    implied = trial.solve("fouling", 0.0, keys.FOULING.maximum or 0)
    if implied is None:
        sheet.remark(
            say("If these temperatures were measured, they are better than even clean tubes would give."),
            sheet["margin"] < 0,
        )
        return
    how = say("solved so that nothing is to spare")
    sheet.put("implied_fouling", say("Implied wall and fouling"), "m2 K/W", implied, source=how, show=True)
    sheet.remark(
        say(
            "If these temperatures were measured at this load, wall and fouling come to {implied}; "
            "k and the margin are given for {taken}.",
            implied=figure(implied, "m2 K/W"),
            taken=figure(sheet["fouling"], "m2 K/W"),
        )
    )
