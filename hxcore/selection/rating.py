"""Running a model over arrays, where some points may be impossible."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeVar

import numpy as np

from hxcore.errors import Error, InputError, PluginError
from hxcore.messages import Message, say
from hxcore.registry import current
from hxcore.report.figures import figure
from hxcore.selection.duty import Duty
from hxcore.selection.equipment import Equipment, Model, Unit
from hxcore.selection.keys import COUNT
from hxcore.selection.sheet import Sheet, taken

T = TypeVar("T")
Faults = list[tuple[Any, InputError]]
"""Positions that failed, each set with its error, whose `reason` takes the same positions."""

# So that a margin met exactly is not lost in rounding.
_ROUNDING = 1e-9
_GRID = 33
_REFINEMENTS = 6


def guarded(model: Model, work: Callable[..., T], *arguments: Any) -> T:
    """Call a model's method, naming its plugin if it fails in a way that it did not mean to."""
    try:
        return work(*arguments)
    except Error:
        raise
    except Exception as error:
        owner = current().owner(model)
        raise PluginError(
            f"{model.name} of plugin {owner.label} raised {type(error).__name__}: {error}"
        ) from error


def prepared(model: Equipment, duty: Duty) -> Sheet:
    """The sheet of a duty before any unit comes in."""
    sheet = Sheet(duty)
    if "margin" not in duty:
        sheet._values["required_margin"] = model.margin
        sheet.assume(say("Margin {margin}, by default", margin=figure(model.margin, "%")))
    guarded(model, model.prepare, sheet)
    return sheet


def rated(model: Equipment, sheet: Sheet, units: Sequence[Unit], count: int) -> Sheet:
    """Rate units of one group on a prepared sheet, which is changed and returned."""
    family = units[0].row.family
    for name in dict.fromkeys(name for unit in units for name in unit.values):
        column = [unit.values.get(name) for unit in units]
        if all(value == column[0] for value in column):
            sheet._values[name] = column[0]
        elif not any(isinstance(value, str) for value in column):
            sheet._values[name] = np.array([math.nan if value is None else value for value in column], float)
        if name in family.fields:
            sheet._about[name] = Message(family.fields[name].title), family.fields[name].unit
    sheet._values |= {"count": count, "area_basis": family.area_basis or "not stated"}
    return _judged(model, sheet)


def rate_layouts(
    model: Equipment, duty: Duty, layouts: Any, lay_out: Callable[[Sheet, Any], None]
) -> tuple[Any, Sheet]:
    """Rate apparatus that is in no catalog, as ``select`` would rate it if it were.

    `layouts` is an array with an item for each; `lay_out` enters on a sheet what a catalog would give for
    some of them, `area_basis` included. It returns the layouts that are possible, with their sheet, and
    raises ``InputError`` if none is.
    """
    start = prepared(model, duty)
    start._values["count"] = duty.get("count", 1)

    def run(index: Any) -> Sheet:
        sheet = start._copy()
        lay_out(sheet, layouts[index])
        return _judged(model, sheet)

    faults: Faults = []
    done = list(sift(run, np.arange(len(layouts)), faults))
    if not done:
        index, error = faults[0]
        raise InputError(error.reason(index[0]))
    index = np.concatenate([index for index, _ in done])
    return layouts[index], done[0][1] if len(done) == 1 else run(index)


def _judged(model: Equipment, sheet: Sheet) -> Sheet:
    sheet._about |= {"count": (COUNT.title, ""), "area_basis": (say("Area basis"), "")}
    guarded(model, model.rate, sheet)
    if "margin" not in sheet:
        raise PluginError(f"{model.name} did not work out the margin.")
    margin, asked = sheet["margin"], sheet["required_margin"]
    sheet.refuse(~np.isfinite(margin), say("the method gives no figure at this duty"))
    short, met = margin < -_ROUNDING, margin >= asked - _ROUNDING
    before = len(sheet._notes)
    sheet.reject(short, "margin", say("it falls {shortfall:.1f} % short", shortfall=-100 * margin))
    spare = say(
        "only {spare:.1f} % to spare, {asked:.3g} % asked", spare=100 * abs(margin), asked=100 * asked
    )
    sheet.reject(np.logical_not(short | met), "margin", spare)
    sheet._notes = sheet._notes[before:] + sheet._notes[:before]
    return sheet


def sift(run: Callable[[Any], T], index: Any, faults: Faults) -> Iterator[tuple[Any, T]]:
    """Run on the points at `index`, setting aside in `faults` those that raise ``InputError``.

    It yields positions with their outcome; more than once only if an error does not say where it lies.
    """
    while index.size:
        try:
            outcome = run(index)
        except InputError as error:
            where = None if error.where is None else error.where.reshape(-1)
            if where is not None and where.size == index.size and where.any():
                faults.append((index[where], error.among(index, int(index[-1]) + 1)))
                index = index[~where]
                continue
            if index.size == 1 or where is None or where.size == 1:
                faults.append((index, InputError(error.reason(0)) if where is not None else error))
                return
            for half in np.array_split(index, 2):
                yield from sift(run, half, faults)
            return
        yield index, outcome
        return


@dataclass(frozen=True)
class Trial:
    """One unit at one duty, to be rated again with some of the duty changed."""

    model: Equipment
    duty: Duty
    unit: Unit
    count: int

    def rate(self, changes: Mapping[str, Any] | None = None) -> Sheet:
        """The sheet at the duty with these dotted keys changed; None removes one."""
        sheet = prepared(self.model, self.duty.changed(changes or {}))
        return rated(self.model, sheet, [self.unit], self.count)

    def solve(
        self, key: str, easy: float, hard: float, changes: Mapping[str, Any] | None = None
    ) -> float | None:
        """The value of a key, going from `easy` to `hard`, at which the unit has just nothing to spare.

        None if it is short all the way, has area to spare all the way, or meets the impossible first.
        """
        found = None
        for _ in range(_REFINEMENTS):
            values = np.linspace(easy, hard, _GRID)
            margins = self._margins({**(changes or {}), key: values})
            spare = np.flatnonzero(margins >= 0)
            beyond = np.flatnonzero(~(margins[spare[0] :] >= 0)) + spare[0] if spare.size else spare
            if not beyond.size:
                return found
            easy, hard = values[beyond[0] - 1], values[beyond[0]]
            found = None if np.isnan(margins[beyond[0]]) else float(easy)
        return found

    def _margins(self, changes: Mapping[str, Any]) -> Any:
        margins = np.full(_GRID, np.nan)
        for index, sheet in sift(lambda index: self.rate(taken(changes, index)), np.arange(_GRID), []):
            margins[index] = sheet["margin"]
        return margins
