"""Choosing for many duties of one model, on the rating code that ``select`` uses."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from hxcore.messages import listed, pick, say
from hxcore.selection.candidates import label
from hxcore.selection.choice import counts
from hxcore.selection.columns import Columns
from hxcore.selection.duty import Duty
from hxcore.selection.equipment import Equipment, Unit
from hxcore.selection.rating import Faults, prepared, rated, sift
from hxcore.selection.sheet import Sheet, taken

# Long enough to hide Python's overhead, short enough to stay in the processor's cache.
CHUNK = 25_000


class Sweep:
    """The duties of one model and one set of words. `rows` says where each stands in the columns."""

    def __init__(self, model: Equipment, duty: Duty, units: Sequence[Unit], rows: Any, out: Columns) -> None:
        self.model, self.duty, self.units, self.rows, self.out = model, duty, units, rows, out
        self._best_margin = np.full(len(rows), -np.inf)
        self._best_unit = np.full(len(rows), -1)

    def run(self, progress: Callable[[int], None]) -> None:
        """Try each count on the duties that no smaller count has met."""
        open_ = np.arange(len(self.rows))
        tried = counts(self.model, self.duty)
        for count in tried:
            left = [open_[:0]]
            for start in range(0, len(open_), CHUNK):
                chunk = open_[start : start + CHUNK]
                left.append(self._chunk(chunk, count, count == tried[0]))
                progress(len(chunk) - len(left[-1]))
            open_ = np.concatenate(left)
        self._nothing_fits(open_, tried[0])
        progress(len(open_))

    def _prepared(self, points: Any) -> Sheet:
        return prepared(self.model, self.duty.changed(taken(self.duty, points)))

    def _chunk(self, points: Any, count: int, first: bool) -> Any:
        """Choose for these points at one count; return those still open."""
        faults: Faults = []
        left = [points[:0]]
        for index, sheet in sift(lambda index: self._prepared(points[index]), np.arange(len(points)), faults):
            left.append(self._choose(points[index], sheet, count, first))
        for index, error in faults:
            self.out.fail(self.rows[points[index]], map(error.reason, index))
        return np.concatenate(left)

    def _choose(self, points: Any, sheet: Sheet, count: int, first: bool) -> Any:
        """Where the catalog orders the units, a duty leaves the loop at the first that will do."""
        model, size = self.model, len(points)
        met = np.zeros(size, bool)
        sizes = [np.full(size, np.inf) for _ in model.order]
        faults: Faults = []
        for place, unit in enumerate(self.units):
            todo = np.arange(size) if model.ordered_by_duty else np.flatnonzero(~met)

            def rate(index: Any, unit: Unit = unit) -> Sheet:
                return rated(model, sheet._taken(None if len(index) == size else index), [unit], count)

            for index, done in sift(rate, todo, faults):
                good = np.broadcast_to(np.logical_not(done._rejected()), index.shape)
                if first:
                    self._note_margin(points[index], place, done["margin"])
                if model.ordered_by_duty:
                    good = _smaller(good, [done[name] for name in model.order], sizes, index)
                    self.out.clear(self.rows[points[index[good & met[index]]]])
                if (at := np.flatnonzero(good)).size:
                    self.out.choose(self.rows[points[index[at]]], unit, done, at, sheet, index[at])
                    met[index[at]] = True
        unrated = self._best_unit[points] < 0
        for index, error in reversed(faults):
            if (index := index[unrated[index]]).size:
                self.out.fail(self.rows[points[index]], map(error.reason, index))
        return points[~met & ~unrated]

    def _note_margin(self, points: Any, place: int, margin: Any) -> None:
        better = margin >= self._best_margin[points]
        self._best_margin[points[better]] = margin[better] if np.ndim(margin) else margin
        self._best_unit[points[better]] = place

    def _nothing_fits(self, points: Any, count: int) -> None:
        for place in np.unique(self._best_unit[points]):
            unit, own = self.units[place], points[self._best_unit[points] == place]
            for start in range(0, len(own), CHUNK):
                chunk = own[start : start + CHUNK]
                sheet = rated(self.model, self._prepared(chunk), [unit], count)
                notes = [note for note in sheet._notes if note.kind == "reason"]
                for n, row in enumerate(self.rows[chunk]):
                    reasons = tuple(str(pick(note.text, n)) for note in notes if pick(note.where, n))
                    nearest = say(
                        "Nearest comes {unit}: {reasons}.", unit=label(unit), reasons=listed(reasons, "; ")
                    )
                    self.out.put("reasons", [row], reasons)
                    self.out.fail([row], f"nothing fits. {nearest}")


def _smaller(good: Any, values: list[Any], sizes: list[Any], index: Any) -> Any:
    """Where an adequate unit goes before the best so far, whose sizes are then replaced."""
    before, level = np.zeros(len(index), bool), np.ones(len(index), bool)
    for value, best in zip(values, sizes, strict=True):
        before |= level & (value < best[index])
        level &= value == best[index]
    good = good & before
    for value, best in zip(values, sizes, strict=True):
        best[index[good]] = value[good] if np.ndim(value) else value
    return good
