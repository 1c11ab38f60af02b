"""How far a correlation lies from the others of its case, which shows up a slip of units."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from hxcore.checks.subject import Finding, Inputs, Subject, numeric, shown
from hxcore.correlations.declaration import Correlation
from hxcore.correlations.notation import figure
from hxcore.correlations.resolution import planner_for
from hxcore.correlations.survey import Survey, at, survey
from hxcore.errors import InputError
from hxcore.registry import Registry

# Millimetres for metres in a tube's d^-0.2, the mildest of the usual slips, make a factor of 4. Published
# correlations lie up to 3.2 from the median of their case, and up to 4.1 from a single other.
_FARTHEST, _FARTHEST_FROM_ONE = 3.5, 5.0
_EXCUSE = "Far from its case:"
_MOST_CALLS = 16
_MOST_ROWS = 8


@dataclass(frozen=True)
class _Point:
    """`ratio` is to the median of the others. `judged` is that too, or the ratio to the nearest of them."""

    inputs: Inputs
    inside: bool
    ratio: float
    judged: float
    others: list[str]


def distance(subject: Subject) -> Iterator[Finding]:
    """At the same inputs it gives about what the others give in their ranges, or its notes say why not."""
    points = list(_points(subject))
    points = [point for point in points if point.inside] or points
    if not points:
        yield subject.note("not checked", "no other correlation of its case is in range at the same inputs.")
        return
    middle = sorted(points, key=lambda point: point.ratio)[len(points) // 2]
    others = sorted({name for point in points for name in point.others})
    whom = others[0] if len(others) == 1 else f"the median of {len(others)} others"
    text = f"it gives {figure(middle.ratio, 3)} times {whom} (points compared: {len(points)})"
    text += "." if middle.inside else ", outside its own range."
    excuse = next((note for note in subject.correlation.notes if note.startswith(_EXCUSE)), None)
    judged = np.median([point.judged for point in points])
    if max(judged, 1 / judged) <= (_FARTHEST if len(others) > 1 else _FARTHEST_FROM_ONE):
        yield subject.note("note", text)
    elif excuse:
        yield subject.note("note", f"{text} {excuse}")
    else:
        yield subject.fault(
            f"{text} Is a unit wrong? Inputs, ranges and the result are in SI: Pa, W, m, K. "
            f"See 'hxcore compare {subject.correlation.case} {shown(middle.inputs)}'. "
            f"If the difference is real, add to its notes a sentence that starts {_EXCUSE!r}."
        )


def _points(subject: Subject) -> Iterator[_Point]:
    registry, own = subject.registry, subject.correlation
    owner = registry.owner(own)
    # Those of its own plugin may share its slip, unless there are no others.
    others = [item for item in registry.correlations.values() if item.case == own.case and item is not own]
    if not owner.builtin:
        others = [item for item in others if registry.owner(item) is not owner] or others
    if not others:
        return
    calls = [call for item in (own, *others) for call in _calls(registry, item)]
    for inputs in [call for call in calls if _is_fed(registry, own, call)][:_MOST_CALLS]:
        for quantity in dict.fromkeys((registry.cases[own.case].returns, own.returns)):
            if (mine := _survey(registry, own, inputs, quantity)) is not None:
                theirs = {item: _survey(registry, item, inputs, quantity) for item in others}
                yield from _compared(subject, inputs, mine, theirs)
                break


def _compared(
    subject: Subject, inputs: Inputs, mine: Survey, theirs: dict[Correlation, Survey | None]
) -> Iterator[_Point]:
    known, valid = subject.registry.quantities, subject.correlation.valid
    # A range in the wrong unit is itself the slip; one in Re, or another fluid, means another regime.
    broken = mine.part.violations() if mine.part else []
    same_regime = all(known[item.quantity].unit for item in broken)
    groups = {name for name in valid if not known[name].unit}
    for index in np.flatnonzero((mine.values > 0) & (mine.inside | same_regime)):
        logs = {
            item: np.log(mine.values[index] / found.values[index])
            for item, found in theirs.items()
            if found and found.inside[index] and found.values[index] > 0
        }
        # A median takes three that bound the same groups. Failing that, the nearest other counts.
        alike = {item: log for item, log in logs.items() if valid and groups <= item.valid.keys()}
        alike = alike if len(alike) >= 3 else {}
        if used := alike or logs:
            ratio = float(np.exp(np.median(list(used.values()))))
            judged = ratio if alike else float(np.exp(min(logs.values(), key=abs)))
            names = [item.name for item in used]
            yield _Point(at(inputs, index), bool(mine.inside[index]), ratio, judged, names)


def _calls(registry: Registry, correlation: Correlation) -> list[Inputs]:
    """The first rows of a correlation's table, those of one shape as arrays; or the middle of its ranges."""
    key = ("calls", correlation.name)
    if key not in registry.cache:
        subject, calls = Subject(registry, correlation), []
        for start in subject.starts:
            words = {name: value for name, value in start.items() if isinstance(value, str)}
            alike = [row.inputs for row in subject.rows if row.inputs.keys() == start.keys()]
            rows = [row for row in alike if words.items() <= row.items()][:_MOST_ROWS] or [start]
            arrays: dict[str, Any] = {name: np.array([row[name] for row in rows]) for name in numeric(start)}
            calls.append(start | arrays)
        registry.cache[key] = calls
    found: list[Inputs] = registry.cache[key]
    return found


def _is_fed(registry: Registry, correlation: Correlation, inputs: Inputs, quantity: str = "") -> bool:
    if any(inputs.get(name) != word for name, word in correlation.only.items()):
        return False
    try:
        plan = planner_for(registry, tuple(inputs)).plan(correlation, registry.cases[correlation.case])
    except InputError:
        return False
    return plan.value is not None and (not quantity or (quantity not in inputs and bool(plan.node(quantity))))


def _survey(registry: Registry, correlation: Correlation, inputs: Inputs, quantity: str) -> Survey | None:
    """Made once for the whole case. The calls are kept in the same cache, so their ids last."""
    key = ("survey", correlation.name, id(inputs), quantity)
    if key not in registry.cache:
        is_fed = _is_fed(registry, correlation, inputs, quantity)
        registry.cache[key] = survey(registry, correlation, inputs, quantity) if is_fed else None
    found: Survey | None = registry.cache[key]
    return found
