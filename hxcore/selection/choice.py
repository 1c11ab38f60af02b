"""Rating every candidate at one duty, and finding the smallest that will do."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from hxcore.errors import InputError
from hxcore.messages import pick, say
from hxcore.selection.candidates import grouped, label
from hxcore.selection.duty import Duty
from hxcore.selection.equipment import Equipment, Unit
from hxcore.selection.rating import Faults, prepared, rated, sift
from hxcore.selection.sheet import Sheet


@dataclass(eq=False)
class Candidate:
    """A unit with its point on the sheet of its group, or with the reason why it has none."""

    unit: Unit
    count: int
    group: Sheet | None = None
    index: int = 0
    fault: InputError | None = None

    @cached_property
    def sheet(self) -> Sheet:
        assert self.group is not None
        return self.group.at(self.index)

    def value(self, name: str) -> Any:
        return None if self.group is None else pick(self.group.get(name), self.index)

    @property
    def adequate(self) -> bool:
        return self.group is not None and not pick(self.group._rejected(), self.index)

    @property
    def limits(self) -> list[str]:
        """The limits that it breaks, "margin" among them."""
        notes = self.group._notes if self.group else ()
        return [note.limit for note in notes if note.kind == "reason" and pick(note.where, self.index)]

    @property
    def reasons(self) -> list[str]:
        if self.group is None:
            return [self.unit.reason or (self.fault.reason(0) if self.fault else "")]
        notes = [note for note in self.group._notes if note.kind == "reason"]
        return [pick(note.text, self.index) for note in notes if pick(note.where, self.index)]

    @property
    def name(self) -> str:
        """What to order, with the number of units unless it is one."""
        count = int(self.value("count") or self.count)
        return label(self.unit) if count == 1 else say("{count} × {unit}", count=count, unit=label(self.unit))


@dataclass(frozen=True)
class Outcome:
    """The candidates at the count that decided, smallest first, and those at the first count tried."""

    chosen: Candidate | None
    candidates: list[Candidate]
    first: list[Candidate]


def counts(model: Equipment, duty: Duty) -> Sequence[int]:
    """The numbers of identical units to try, in order."""
    return [duty["count"]] if "count" in duty else range(1, model.most_in_parallel + 1)


def choose(model: Equipment, duty: Duty, units: Sequence[Unit], tried: Sequence[int]) -> Outcome:
    """The smallest adequate unit at the least count at which there is one."""
    if all(unit.reason for unit in units):
        raise nothing_to_rate(units)
    sheet = prepared(model, duty)
    first: list[Candidate] = []
    for count in tried:
        candidates = _rate_all(model, sheet, units, count)
        if not first:
            first = candidates
            if not any(candidate.group for candidate in first):
                raise next(item.fault for item in first if item.fault)
        if chosen := next((candidate for candidate in candidates if candidate.adequate), None):
            return Outcome(chosen, candidates, first)
    return Outcome(None, first, first)


def _rate_all(model: Equipment, sheet: Sheet, units: Sequence[Unit], count: int) -> list[Candidate]:
    candidates = {unit: Candidate(unit, count) for unit in units}
    for group in grouped(model, units):
        faults: Faults = []

        def run(index: Any, group: list[Unit] = group) -> Sheet:
            return rated(model, sheet._copy(), [group[place] for place in index], count)

        for index, done in sift(run, np.arange(len(group)), faults):
            for point, place in enumerate(index):
                candidates[group[place]].group, candidates[group[place]].index = done, point
        for index, error in faults:
            for place in index:
                candidates[group[place]].fault = InputError(error.reason(place))
    found = list(candidates.values())
    if model.ordered_by_duty:
        found.sort(key=lambda item: (0, *map(item.value, model.order)) if item.group else (1,))
    return found


def nothing_to_rate(units: Sequence[Unit]) -> InputError:
    """The error for a catalog none of whose units is offered."""
    alike: dict[str, list[str]] = {}
    for unit in units:
        alike.setdefault(str(unit.reason).rstrip("."), []).append(label(unit))
    reasons = ". ".join(
        f"{names[0]}{f' and {len(names) - 1} more' if names[1:] else ''}: {reason}"
        for reason, names in sorted(alike.items(), key=lambda item: -len(item[1]))[:2]
    )
    return InputError(f"no unit can be rated at this duty. {reasons or 'The table is empty'}.")
