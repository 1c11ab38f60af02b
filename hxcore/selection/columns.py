"""The answers to many duties, as columns."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from hxcore.correlations.application import Application
from hxcore.correlations.ranges import Violation
from hxcore.messages import Message, in_general, pick, say
from hxcore.report.figures import figure
from hxcore.selection.candidates import label
from hxcore.selection.equipment import Unit
from hxcore.selection.result import Result
from hxcore.selection.sheet import Note, Sheet
from hxcore.selection.verdict import noted

_FIRST = {"designation": None, "family": None, "label": None, "count": 0, "margin": np.nan}
_LAST = {
    "adequate": False,
    "in_range": False,
    "correlations": (),
    "reasons": (),
    "warnings": (),
    "assumptions": (),
    "error": None,
}
_Sentences = Iterable[tuple[str, Any]]


class Columns:
    """One array for each key of ``selected``, and for what is said of each row.

    Wording a sentence for each row costs more than the selection, so figures that differ from row to row
    are left out of it, except from warnings when `exact` is set.
    """

    def __init__(self, size: int, exact: bool = False) -> None:
        self.size, self.exact = size, exact
        self._arrays = {name: self._filled(empty) for name, empty in (_FIRST | _LAST).items()}

    def as_dict(self, shape: tuple[int, ...]) -> dict[str, Any]:
        names = [name for name in self._arrays if name not in _LAST] + list(_LAST)
        return {name: self._arrays[name].reshape(shape) for name in names}

    def fail(self, rows: Any, reasons: str | Iterable[str]) -> None:
        """Give rows their error: one for all, or one each."""
        self._arrays["error"][rows] = str(reasons) if isinstance(reasons, str) else list(map(str, reasons))

    def put(self, name: str, rows: Any, value: Any) -> None:
        if name not in self._arrays:
            self._arrays[name] = self._filled(np.nan if np.asarray(value).dtype.kind in "iuf" else None)
        self._arrays[name][rows] = _one(value) if isinstance(value, tuple) else value

    def clear(self, rows: Any) -> None:
        """Forget the figures of a unit that a smaller one has replaced."""
        for name, array in self._arrays.items():
            if name not in _FIRST and name not in _LAST:
                array[rows] = None if array.dtype == object else np.nan

    def choose(self, rows: Any, unit: Unit, sheet: Sheet, at: Any, duties: Sheet, duties_at: Any) -> None:
        """Enter a unit for the points `at` of its sheet, which are `duties_at` on the prepared sheet."""
        row = unit.row
        values: dict[str, Any] = {
            "designation": row.designation,
            "family": row.family.name,
            "label": str(label(unit)),
        }
        values |= {"count": sheet["count"], "margin": sheet["margin"], "adequate": True}
        for name, value in (values | {step.key: step.value for step in sheet._outputs()}).items():
            self.put(name, rows, _cut(value, at))
        notes = [(note, duties_at) for note in duties._notes]
        notes += [(note, at) for note in [*noted(sheet, unit)._notes, *_of_correlations(sheet)]]
        for kind in ("correlation", "warning", "assumption"):
            own = [(note.text, _cut(note.where, index), index) for note, index in notes if note.kind == kind]
            self.put(f"{kind}s", rows, _tuples((in_general(text), where) for text, where, _ in own))
            if kind == "warning" and self.exact:
                self._word_each(rows, own)
        outside: Any = False
        for note, _ in notes:
            outside = outside | _cut(note.where, at) if note.limit == "range" else outside
        self.put("in_range", rows, np.logical_not(outside))

    def _word_each(self, rows: Any, warnings: list[tuple[str, Any, Any]]) -> None:
        varied: Any = np.zeros(len(rows), bool)
        for text, where, _ in warnings:
            varied |= where & getattr(text, "many", False)
        for n in np.flatnonzero(varied).tolist():
            texts = (pick(text, index[n]) for text, where, index in warnings if pick(where, n))
            self._arrays["warnings"][rows[n]] = tuple(dict.fromkeys(texts))

    def enter(self, row: int, result: Result) -> None:
        """Enter the whole result of one row, its parts under dotted names."""
        parts = {"": result, **{f"{name}.": part for name, part in result.parts.items()}}
        for lead, part in parts.items():
            for name, value in (part.selected or {}).items():
                if not isinstance(value, list | Mapping):
                    self.put(lead + name, [row], value)
        for name in ("warnings", "assumptions"):
            texts = (
                f"{lead.replace('.', ': ')}{text}"
                for lead, part in parts.items()
                for text in getattr(part, name)
            )
            self.put(name, [row], tuple(dict.fromkeys(texts)))
        self.put("adequate", [row], result.ok)
        self.put("in_range", [row], result.in_range)
        if not result.ok:
            self.fail([row], str(result.headline))

    def _filled(self, empty: Any) -> Any:
        if empty is None or isinstance(empty, tuple):
            array = np.empty(self.size, object)
            array.fill(empty)
            return array
        return np.full(self.size, empty)


def _cut(value: Any, index: Any) -> Any:
    return value[index] if isinstance(value, np.ndarray) and value.ndim else value


def _of_correlations(sheet: Sheet) -> Iterator[Note]:
    """Which correlation served which points, and what must be said of it there."""
    for use in sheet._uses():
        for part in use.evaluation._parts:
            name, own = part.correlation.name, _spread(part, True, False)
            if use.decisive:
                yield Note("correlation", name, own)
            for violation in part.violations():
                if violation.quantity == "fluid":
                    where, fault = own, violation.message
                else:
                    where, fault = _beyond(part, violation)
                text = say("{name} is outside its range: {faults}", name=name, faults=fault)
                yield Note("warning", text, where, "range")
            if notice := part.notice():
                yield Note("warning", notice, own)
            yield from (Note("assumption", text, own) for text in part.assumptions())


def _beyond(part: Application, violation: Violation) -> tuple[Any, Message]:
    node = part.plan.bounds[violation.quantity]
    assert node is not None and isinstance(violation.bound, float)
    value, below = part.get(node), violation.side == "below"
    failed = part.is_outside(violation.quantity, node) & ((value < violation.bound) == below)
    return _spread(part, failed, False), say(
        "{name} = {worst} is {side} {bound}",
        name=violation.quantity,
        worst=figure(_spread(part, value, np.nan), violation.unit),
        side=say("below") if below else say("above"),
        bound=figure(violation.bound, violation.unit),
    )


def _spread(part: Application, value: Any, elsewhere: Any) -> Any:
    """A value at a correlation's own points, as an array over all."""
    positions = part.scope.positions()
    if positions is None:
        return value
    whole = np.full(part.points, elsewhere)
    whole[positions] = value
    return whole


def _one(value: tuple[str, ...]) -> Any:
    """A tuple as one element, which NumPy would otherwise spread over the rows."""
    array = np.empty(1, object)
    array[0] = value
    return array


def _tuples(sentences: _Sentences) -> Any:
    """For each row the sentences that hold for it. Rows that agree share one tuple."""
    found: list[tuple[str, ...]] = [()]
    codes: Any = 0
    for text, where in sentences:
        if np.all(where):
            found = [_with(texts, text) for texts in found]
        elif np.any(where):
            codes = codes + len(found) * where
            found += [_with(texts, text) for texts in found]
            used = np.flatnonzero(np.bincount(codes))
            codes, found = np.searchsorted(used, codes), [found[code] for code in used]
    return np.concatenate([_one(texts) for texts in found])[codes]


def _with(texts: tuple[str, ...], text: str) -> tuple[str, ...]:
    return texts if text in texts else (*texts, text)
