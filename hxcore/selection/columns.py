"""The answers to many duties, as columns."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from hxcore.messages import in_general, say
from hxcore.selection.candidates import label
from hxcore.selection.equipment import Unit
from hxcore.selection.result import Result
from hxcore.selection.sheet import Sheet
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
    """One array for each key of ``selected``, and for what is said of each row."""

    def __init__(self, size: int) -> None:
        self.size = size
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

    def choose(self, rows: Any, unit: Unit, sheet: Sheet, at: Any, before: Mapping[str, _Sentences]) -> None:
        """Enter a unit for the points `at` of its sheet. `before` is what was said of these rows' duties."""

        def cut(value: Any) -> Any:
            return value[at] if isinstance(value, np.ndarray) and value.ndim else value

        names = {
            "designation": unit.row.designation,
            "family": unit.row.family.name,
            "label": str(label(unit)),
        }
        shown = {step.key: step.value for step in sheet._outputs()}
        for name, value in (names | {"count": sheet["count"], "margin": sheet["margin"]} | shown).items():
            self.put(name, rows, cut(value))
        said: dict[str, list[tuple[str, Any]]] = {"correlations": [], "warning": [], "assumption": []}
        for note in noted(sheet, unit)._notes:
            if note.kind in said:
                said[note.kind].append((in_general(note.text), cut(note.where)))
        in_range: Any = True
        for use in sheet._uses():
            inside = cut(use.evaluation.in_range)
            in_range = in_range & inside
            for part in use.evaluation._parts:
                name, where = part.correlation.name, cut(_members(part.scope.positions(), part.points))
                said["correlations"] += [(name, where)] if use.decisive else []
                outside = say("{name} is outside its range", name=name)
                said["warning"].append((outside, where & np.logical_not(inside)))
                said["warning"] += [(notice, where)] if (notice := part.notice()) else []
                said["assumption"] += [(text, where) for text in part.assumptions()]
        self.put("adequate", rows, True)
        self.put("in_range", rows, in_range)
        self.put("correlations", rows, _tuples(said["correlations"]))
        for kind in ("warning", "assumption"):
            self.put(f"{kind}s", rows, _tuples([*before.get(kind, ()), *said[kind]]))

    def enter(self, row: int, result: Result) -> None:
        """Enter the whole result of one row, its parts under dotted names."""
        parts = {"": result, **{f"{name}.": part for name, part in result.parts.items()}}
        for lead, part in parts.items():
            for name, value in (part.selected or {}).items():
                if not isinstance(value, list | Mapping):
                    self.put(lead + name, [row], value)
        for name in ("warnings", "assumptions"):
            texts = (str(text) for part in parts.values() for text in getattr(part, name))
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


def _members(positions: Any, size: int) -> Any:
    if positions is None:
        return True
    members = np.zeros(size, bool)
    members[positions] = True
    return members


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
    return texts if text in texts else (*texts, str(text))
