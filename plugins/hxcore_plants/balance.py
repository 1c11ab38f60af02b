"""The evaporating and condensing temperatures at which three chosen units carry the same heat."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from hxcore import InputError, Result, say
from hxcore.equipment import Sheet, figure

_SETTLED = 2e-5
_MOST_ROUNDS = 25
_POINTS = 41
#: How far from the design temperatures a balance is looked for, K.
_REACH = 40.0
_SIDES = {"evaporator": ("evaporating", -1), "condenser": ("condensing", 1)}


class NoBalanceError(Exception):
    """The units settle nowhere. `part` stands in the way; `kind` is the fault without its figures."""

    def __init__(self, part: str, why: str, kind: str = "") -> None:
        super().__init__(why)
        self.part, self.why, self.kind = part, why, kind


@dataclass(frozen=True)
class Units:
    """The chosen parts, with the coolant flows and inlets, the superheat and the subcooling of the design."""

    parts: Mapping[str, Result]

    def design(self, part: str) -> Sheet:
        sheet = self.parts[part].sheet
        assert sheet is not None
        return sheet

    def compressor(self, at: Mapping[str, Any], load: float = 1e-6) -> Sheet:
        design = self.design("compressor")
        chosen: Mapping[str, Any] = self.parts["compressor"].selected or {}
        held = {
            "superheat": max(design["suction"] - design["evaporating"], 0.0),
            "subcooling": max(design["condensing"] - design["liquid"], 0.0),
            "suction": None,
            "liquid": None,
        }
        # With its family named, the machine is rated even where another type would have been offered.
        return self._rate("compressor", {**at, **held, "family": chosen["family"], "load": load})

    def exchanger(self, part: str, at: Mapping[str, Any], compressor: Sheet) -> Sheet:
        """An exchanger under the load that the compressor puts on it."""
        design, key = self.design(part), _SIDES[part][0]
        load = compressor["count"] * compressor["capacity" if part == "evaporator" else "heat_rejected"]
        changes = {key: at[key], "load": load, "count": int(design["count"])}
        if "coolant_flow" in design:
            changes |= {"coolant.flow": design["coolant_flow"], "coolant.volume_flow": None}
            changes["coolant.outlet"] = None
        if "air.outlet" in design.duty:
            change = (design["air_outlet"] - design["air_inlet"]) * load / design["load"]
            changes["air.outlet"] = design["air_inlet"] + change
        return self._rate(part, changes)

    def _rate(self, part: str, changes: Mapping[str, Any]) -> Sheet:
        trial = self.parts[part].trial
        assert trial is not None
        return trial.rate({**changes, "margin": 0.0})


def settle(units: Units) -> dict[str, Sheet]:
    """Each part's sheet at the balance point.

    The two temperatures are found in turn, each with the compressor following it. One moves the other by a
    small share of its own change, so a few rounds do.
    """
    design = units.design("compressor")
    at = {key: float(design[key]) for key, _ in _SIDES.values()}
    reach = _REACH
    for _ in range(_MOST_ROUNDS):
        before = dict(at)
        for part, (key, _) in _SIDES.items():
            at[key] = _temperature(units, part, at, reach)
        moved = max(abs(at[key] - before[key]) for key in at)
        if moved < 3 * _SETTLED:
            break
        reach = min(max(3 * moved, 0.01), _REACH)
    else:
        raise NoBalanceError("compressor", say("the two temperatures keep moving each other"))
    # A hair towards the side with area to spare, so that neither exchanger is left short by rounding.
    at = {key: at[key] + sign * 2 * _SETTLED for key, sign in _SIDES.values()}
    for part in _SIDES:
        if obstacle := _obstacle(units, part, at):
            raise obstacle
    compressor = units.compressor(at)
    # At the balance point its load is its capacity.
    compressor = units.compressor(at, compressor["count"] * compressor["capacity"])
    sheets = {"compressor": compressor} | {part: units.exchanger(part, at, compressor) for part in _SIDES}
    return {part: sheet.at(0) for part, sheet in sheets.items()}


def _temperature(units: Units, part: str, at: Mapping[str, float], reach: float) -> float:
    """Where an exchanger has just nothing to spare, coming from the side on which it has plenty."""
    key, sign = _SIDES[part]

    def margin(values: Any) -> Any:
        trial = {**at, key: values}
        return units.exchanger(part, trial, units.compressor(trial))["margin"]

    offsets = np.geomspace(reach, max(reach / 400, _SETTLED), _POINTS // 2)
    values = at[key] + sign * np.concatenate([offsets, [0], -offsets[::-1]])
    fluid = units.design(part)["refrigerant"]
    values = np.minimum(values, max(0.98 * (fluid.T_critical or np.inf), at[key]))
    while True:
        margins = _where_possible(margin, values)
        spare, short = np.flatnonzero(margins >= 0), np.flatnonzero(margins < 0)
        if spare.size:
            edge = next((n for n in range(spare[0], len(values)) if not margins[n] >= 0), 0)
        elif short.size:
            edge = short[0]
        else:
            raise _last_straw(units, part, at, values[_POINTS // 2 :: -1])
        if not edge:
            if reach < _REACH:
                return _temperature(units, part, at, _REACH)
            raise _out_of_reach(part)
        easy, hard = float(values[edge - 1]), float(values[edge])
        if abs(easy - hard) <= _SETTLED:
            break
        values = np.linspace(easy, hard, _POINTS)
    if not spare.size:
        raise _obstacle(units, part, {**at, key: easy}) or _out_of_reach(part)
    # Past the edge an exchanger may refuse because its coolant can carry no more: that too is a balance.
    beyond = _obstacle(units, part, {**at, key: hard}) if np.isnan(margins[edge]) else None
    if beyond and beyond.part == "compressor":
        raise beyond
    return easy


def _where_possible(margin: Callable[[Any], Any], values: Any) -> Any:
    """The margin at each value, and NaN where a unit cannot be rated."""
    margins, index = np.full(len(values), np.nan), np.arange(len(values))
    while index.size:
        try:
            margins[index] = margin(values[index])
            break
        except InputError as error:
            if error.where is not None and error.where.size == index.size and error.where.any():
                index = index[~error.where.reshape(-1)]
                continue
            if index.size > 1:
                for half in np.array_split(index, 2):
                    margins[half] = _where_possible(margin, values[half])
            break
    return margins


def _obstacle(units: Units, part: str, at: Mapping[str, float]) -> NoBalanceError | None:
    culprit = "compressor"
    try:
        compressor = units.compressor(at)
        culprit = part
        units.exchanger(part, at, compressor)
    except InputError as error:
        why = say(
            "on the way to it, at {evaporating} evaporating and {condensing} condensing: {fault}",
            evaporating=figure(at["evaporating"], "K"),
            condensing=figure(at["condensing"], "K"),
            fault=error.reason(0),
        )
        return NoBalanceError(culprit, why, re.sub(r"[-\d.]+", "", str(error)))
    return None


def _last_straw(units: Units, part: str, at: Mapping[str, float], easier: Any) -> NoBalanceError:
    """Where nothing can be rated, the coolant cannot carry the load: what stops the way out is the cause."""
    first = None
    for value in easier:
        if obstacle := _obstacle(units, part, {**at, _SIDES[part][0]: float(value)}):
            first = first or obstacle
            if obstacle.kind != first.kind:
                return obstacle
    return first or _out_of_reach(part)


def _out_of_reach(part: str) -> NoBalanceError:
    text = say(
        "no temperature within {reach} of the design gives it just its load.", reach=figure(_REACH, "dK")
    )
    return NoBalanceError(part, text)
