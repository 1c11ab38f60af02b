"""A correlation under check, with the points at which it is tried."""

from __future__ import annotations

import zlib
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from hxcore.correlations import evidence
from hxcore.correlations.declaration import Correlation
from hxcore.correlations.notation import figure
from hxcore.correlations.survey import Survey, applied, at, survey
from hxcore.errors import InputError
from hxcore.registry import Registry

Inputs = dict[str, Any]

_SAMPLES = 120
_STARTS = 4
# How far an input is moved from the table's values: with no bound, and towards an open end.
_NEAR, _FAR = 1.5, 30.0
_NEAR_KELVIN, _FAR_KELVIN = 3.0, 20.0


@dataclass(frozen=True)
class Finding:
    """What one check found. `level` is "fault", "known gap", "not verified", "not checked" or "note"."""

    correlation: str
    check: str
    level: str
    message: str

    @property
    def is_fault(self) -> bool:
        return self.level == "fault"

    def __str__(self) -> str:
        return f"{self.correlation} [{self.check}] {self.level}: {self.message}"


class Subject:
    """What the checks of one correlation share. Samples are seeded by its name."""

    def __init__(self, registry: Registry, correlation: Correlation) -> None:
        self.registry, self.correlation, self.check = registry, correlation, ""

    def fault(self, message: str) -> Finding:
        return self.note("fault", message)

    def note(self, level: str, message: str) -> Finding:
        return Finding(self.correlation.name, self.check, level, message)

    def survey(self, inputs: Inputs) -> Survey:
        return survey(self.registry, self.correlation, inputs)

    @cached_property
    def rows(self) -> list[evidence.Row]:
        """The table's rows; none if it cannot be read, which the check of the table reports."""
        try:
            return evidence.rows_of(self.registry, self.correlation)
        except InputError:
            return []

    @cached_property
    def starts(self) -> list[Inputs]:
        """Calls to vary: the table's first of each shape, or else the middle of the ranges."""
        shapes: dict[Any, Inputs] = {}
        for row in self.rows:
            shape = tuple(
                (name, value if isinstance(value, str) else "") for name, value in row.inputs.items()
            )
            shapes.setdefault(shape, row.inputs)
        middle = None if shapes else evidence.middle_of_ranges(self.registry, self.correlation)
        return list(shapes.values())[:_STARTS] if middle is None else [middle]

    @cached_property
    def samples(self) -> list[tuple[Inputs, Survey]]:
        """Points around each start: all inputs moved at once, then one at a time."""
        random = np.random.default_rng(zlib.crc32(self.correlation.name.encode()))
        found = []
        for start in self.starts:
            names = numeric(start)
            moved = random.random((_SAMPLES, len(names))) < 0.5
            moved[: _SAMPLES // 3] = True
            moved[-_SAMPLES // 3 :] = np.eye(len(names), dtype=bool)[
                np.arange(_SAMPLES // 3) % (len(names) or 1)
            ]
            moved[-1] = False
            inputs = dict(start)
            for column, name in enumerate(names):
                # A fifth of the shares fall on the ends, where formulas fail first.
                shares = np.clip(random.uniform(-0.125, 1.125, _SAMPLES), 0, 1)
                inputs[name] = np.where(moved[:, column], self.spread(start, name, shares), start[name])
            found.append((inputs, self.survey(inputs)))
        return found

    def points(self, count: int) -> list[Inputs]:
        """Some sampled points that are in range, from each start."""
        chosen = []
        for inputs, found in self.samples:
            inside = np.flatnonzero(found.inside)
            chosen += [at(inputs, index) for index in inside[:: max(1, -(-inside.size // count))]]
        return chosen

    def spread(self, start: Inputs, name: str, shares: Any) -> Any:
        """Values of one input, from the least (share 0) to the greatest (1) that is worth trying."""
        quantity = self.registry.quantities[name]
        seen = [start[name], *(row.inputs[name] for row in self.rows if name in row.inputs)]
        low, high = self.correlation.valid.get(name, (None, None))
        far = name in self.correlation.valid or self._drives_a_bound(start, name)
        least, most = min(seen), max(seen)
        if quantity.unit == "K":
            step = _FAR_KELVIN if far else _NEAR_KELVIN
            least, most = least - step, most + step
        else:
            factor = _FAR if far else _NEAR
            least, most = min(least / factor, least * factor), max(most / factor, most * factor)
        least, most = low or least, most if high is None else high
        if low == 0 and quantity.minimum is not None:
            least = 0.0
        least, most = np.clip([least, max(least, most)], *quantity.limits)
        values = least * (most / least) ** shares if least > 0 else least + (most - least) * shares
        return np.where(shares < 1, np.clip(values, least, most), most)

    def _drives_a_bound(self, start: Inputs, name: str) -> bool:
        """Whether a bounded quantity follows from this input, which then cannot stray far either way."""
        try:
            plan = applied(self.registry, self.correlation, start).plan
        except InputError:
            return False
        return any(
            node is not None
            and plan.planner.given[name] in node.roots
            and None not in self.correlation.valid[key]
            for key, node in plan.bounds.items()
        )


def numeric(inputs: Inputs) -> list[str]:
    """The names of the inputs that are numbers."""
    return [name for name, value in inputs.items() if not isinstance(value, str)]


def shown(inputs: Inputs) -> str:
    """One point as it is typed after ``hxcore eval``."""
    return " ".join(f"{name}={v if isinstance(v, str) else figure(v, 6)}" for name, v in inputs.items())
