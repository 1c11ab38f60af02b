"""The flux balance of a cascade unit: one refrigerant condensing, the other boiling, across one wall."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from hxcore import say
from hxcore.equipment import Sheet
from hxcore_basics.sources import HANDBOOK

_SETTLED = 1e-9
_MOST_ROUNDS = 30
_FIRST_GUESS = 2000.0


@dataclass(frozen=True)
class Side:
    """One film. `ratio` gives its working area over the reference area, from its coefficient."""

    case: str
    inputs: Mapping[str, Any]
    ratio: Callable[[Any], Any]

    def behind(self, sheet: Sheet, h: Any, other: "Side", h_other: Any) -> dict[str, Any]:
        """The inputs from which the correlation finds its own wall temperature, given the other film."""
        rest = sheet["fouling"] + 1 / (h_other * other.ratio(h_other))
        return {**self.inputs, "dT_overall": sheet["mean_difference"], "resistance": rest * self.ratio(h)}


def balance(sheet: Sheet, condensing: Side, boiling: Side) -> None:
    """Enter `h_condensing` and `h_boiling` at the flux that both films carry.

    Each film is solved in turn against the other. A round leaves about a tenth of the error.
    """
    h_in: Any = _FIRST_GUESS
    h_out: Any = _FIRST_GUESS
    for _ in range(_MOST_ROUNDS):
        before = h_out
        h_in = sheet.evaluate(condensing.case, **condensing.behind(sheet, h_in, boiling, h_out)).h
        h_out = sheet.evaluate(boiling.case, **boiling.behind(sheet, h_out, condensing, h_in)).h
        if np.all(np.abs(h_out / before - 1) < _SETTLED):
            break
    inputs = condensing.behind(sheet, h_in, boiling, h_out)
    sheet.correlate("h_condensing", say("Condensing coefficient"), condensing.case, inputs, quantity="h")
    inputs = boiling.behind(sheet, h_out, condensing, h_in)
    sheet.correlate("h_boiling", say("Boiling coefficient"), boiling.case, inputs, quantity="h")


def overall(sheet: Sheet) -> None:
    """Enter the resistances and `k`, from both coefficients and both ratios of working area."""
    sheet.step(
        "R_condensing",
        say("Condensing film"),
        "m2 K/W",
        lambda h_condensing, condensing_ratio: 1 / (h_condensing * condensing_ratio),
    )
    sheet.step("R_wall", say("Wall and fouling"), "m2 K/W", lambda fouling: fouling)
    sheet.step(
        "R_boiling",
        say("Boiling film"),
        "m2 K/W",
        lambda h_boiling, boiling_ratio: 1 / (h_boiling * boiling_ratio),
    )
    sheet.resistances("R_condensing", "R_wall", "R_boiling")
    sheet.step(
        "k",
        say("Overall coefficient k"),
        "W/(m2 K)",
        lambda R_condensing, R_wall, R_boiling: 1 / (R_condensing + R_wall + R_boiling),
        source=f"{HANDBOOK}, eq. (3.8)",
    )
