"""Checks of how a correlation behaves over its range and at its edges."""

from __future__ import annotations

import math
import warnings
from collections.abc import Iterator

import numpy as np

from hxcore.checks.subject import Finding, Inputs, Subject, numeric, shown
from hxcore.correlations.calls import evaluate
from hxcore.correlations.survey import applied, at
from hxcore.errors import CorrelationError, InputError, RangeWarning

LEAST_JUMP = 0.01
_JUST = 1e-6
_STEPS = 48
_ZOOMS = 9
_DRIVERS = {"q", "dT", "dT_overall", "T_wall"}


def arrays(subject: Subject) -> Iterator[Finding]:
    """An array gives what its points give one by one."""
    for inputs, together in subject.samples:
        sound = np.flatnonzero(~np.isnan(together.values))
        for index in sound[:: max(1, sound.size // 8)]:
            alone = subject.survey(at(inputs, index))
            if not math.isclose(alone.values[0], together.values[index], rel_tol=1e-7):
                yield subject.fault(
                    f"at {shown(at(inputs, index))} it gives {together.values[index]:.8g} in an array, "
                    f"but alone: {alone.faults.get(0) or format(alone.values[0], '.8g')}"
                )
                return


def finite(subject: Subject) -> Iterator[Finding]:
    """Everywhere in range the value is finite and physical; for a coefficient, above zero."""
    if not subject.starts:
        yield subject.note("not checked", "with no table, and an input with no range, it cannot be sampled.")
        return
    for inputs, found in subject.samples:
        for index in np.flatnonzero(found.broken):
            if _may_be_inside(subject, at(inputs, index)):
                yield subject.fault(f"in range, at {shown(at(inputs, index))}: {found.faults[int(index)]}")
                return
    if not any(found.inside.any() for _, found in subject.samples):
        reason = next((text for _, found in subject.samples for text in found.faults.values()), "")
        message = f"no sampled point is in range. {reason}".strip()
        yield subject.fault(message) if subject.rows else subject.note("not checked", message)


def _may_be_inside(subject: Subject, point: Inputs) -> bool:
    """Whether a point meets the bounds that can be checked without the value."""
    part = applied(subject.registry, subject.correlation, point)
    try:
        return not any(node is not None and part.is_outside(name, node) for name, node in part.checks())
    except CorrelationError:
        # A bound on the solved q or dT may be what the point misses.
        return not any(node and part.plan.unknown in node.roots for node in part.plan.bounds.values())
    except InputError:
        return False


def bounds(subject: Subject) -> Iterator[Finding]:
    """Just past each bound there is a value, with a warning that names the bound."""
    starts = [*subject.starts, *subject.points(3)]
    for name, ends in subject.correlation.valid.items():
        least, most = subject.registry.quantities[name].limits
        for side, sign, end in (("below", -1, ends[0]), ("above", 1, ends[1])):
            if (
                end is None
                or not starts
                or not least <= (past := end + sign * _JUST * (abs(end) or 1)) <= most
            ):
                continue
            failures = []
            for point in _past(subject, starts, name, past, sign):
                try:
                    if _warns(subject, point, name, side):
                        break
                    failures.append(subject.fault(f"no warning {side} {name} = {end:g}, at {shown(point)}."))
                except CorrelationError as error:
                    failures.append(subject.fault(f"no value just {side} {name} = {end:g}: {error}"))
                except InputError as error:
                    failures.append(
                        subject.note("not checked", f"{side} {name} = {end:g} is refused: {error}")
                    )
            else:
                unreached = subject.note("not checked", f"no sampled point lies {side} {name} = {end:g}.")
                yield max(failures, key=lambda finding: finding.is_fault, default=unreached)


def _past(subject: Subject, starts: list[Inputs], name: str, past: float, sign: int) -> Iterator[Inputs]:
    """Points past a bound. Any quantity can be given outright, except the result."""
    case = subject.registry.cases[subject.correlation.case]
    if name == subject.correlation.returns:
        for inputs, found in subject.samples:
            yield from (at(inputs, index) for index in np.flatnonzero(sign * (found.values - past) > 0)[:1])
        return
    replaced = _DRIVERS if case.flux and name in _DRIVERS else set()
    for start in starts:
        yield {key: value for key, value in start.items() if key not in replaced} | {name: past}
    if not subject.registry.quantities[name].unit and math.isclose(past, round(past), rel_tol=2 * _JUST):
        # A count may have to be whole.
        yield starts[0] | {name: float(round(past) + sign)}


def _warns(subject: Subject, point: Inputs, name: str, side: str) -> bool:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        result = evaluate(subject.correlation.name, **point)
    told = [str(item.message) for item in caught if item.category is RangeWarning]
    failed = [str(item) for item in result.violations if (item.quantity, item.side) == (name, side)]
    return len(told) == 1 and len(failed) == 1 and failed[0] in told[0]


def jumps(subject: Subject) -> Iterator[Finding]:
    """A step of more than 1 % inside the range is declared in `jumps`."""
    if subject.correlation.jumps:
        return
    for start in [*subject.starts[:2], *subject.points(1)[:1]]:
        for name in numeric(start):
            if (step := _largest_step(subject, start, name)) is not None:
                place, size = step
                yield subject.fault(
                    f"it declares no jump, but steps by {100 * size:+.3g} % as {name} rises, "
                    f"at {shown(start | {name: place})}."
                )
                return


def _largest_step(subject: Subject, start: Inputs, name: str) -> tuple[float, float] | None:
    """Sweep one input, and close in on each change that its neighbours do not share."""
    grid = subject.spread(start, name, np.linspace(0, 1, _STEPS + 1))
    changes = _changes(subject, start, name, grid)
    beside = np.nan_to_num(np.pad(changes, 1, mode="reflect"))
    odd = np.nan_to_num(np.minimum(abs(changes - beside[:-2]), abs(changes - beside[2:])))
    for index in np.argsort(-odd)[:3]:
        if odd[index] < LEAST_JUMP / 2:
            break
        low, high = grid[index : index + 2]
        for _ in range(_ZOOMS):
            finer = np.linspace(low, high, 9)
            steps = np.nan_to_num(_changes(subject, start, name, finer))
            place = int(np.argmax(abs(steps - np.median(steps))))
            if abs(steps[place]) < LEAST_JUMP:
                break
            low, high = finer[place : place + 2]
        else:
            # A power law near zero is steep at any scale, but over the neighbouring steps too.
            if np.abs(steps).sum() < 1.01 * abs(steps[place]):
                return float(high), math.expm1(steps[place])
    return None


def _changes(subject: Subject, start: Inputs, name: str, grid: np.ndarray) -> np.ndarray:
    found = subject.survey(start | {name: grid})
    return np.diff(np.log(np.where(found.inside & (found.values > 0), found.values, np.nan)))
