"""One correlation over many points, of which any may be impossible without stopping the rest."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from hxcore.correlations.application import Application
from hxcore.correlations.declaration import Correlation
from hxcore.correlations.resolution import choice_for
from hxcore.correlations.scope import Scope
from hxcore.errors import CorrelationError, InputError, MissingPropertyError

if TYPE_CHECKING:
    from hxcore.registry import Registry


@dataclass
class Survey:
    """`values` is NaN at the points that failed, and `faults` has the reason for each of those.

    `broken` marks the points where the fault is the correlation's and not the input's. `part` is the
    correlation at work at the other points, if there are any.
    """

    values: Any
    inside: Any
    broken: Any
    faults: dict[int, str]
    part: Application | None = None


def applied(registry: Registry, correlation: Correlation, inputs: Mapping[str, Any]) -> Application:
    """A correlation at these inputs, with nothing worked out yet."""
    plan = next(choice_for(registry, correlation.name, inputs).plans())
    scope, _ = Scope.of(plan.planner.given, inputs)
    return Application(plan, scope, registry.owner(correlation), scope.size)


def at(inputs: Mapping[str, Any], index: Any) -> dict[str, Any]:
    """The inputs at one point, as floats, or at several."""
    picked = {name: value[index] for name, value in inputs.items() if isinstance(value, np.ndarray)}
    return {**inputs, **{name: value if np.ndim(value) else float(value) for name, value in picked.items()}}


def survey(
    registry: Registry, correlation: Correlation, inputs: Mapping[str, Any], quantity: str | None = None
) -> Survey:
    """Work out a quantity wherever it can be. Inputs are scalars and flat arrays of one length."""
    size = max((value.size for value in inputs.values() if isinstance(value, np.ndarray)), default=1)
    found = Survey(np.full(size, np.nan), np.zeros(size, bool), np.zeros(size, bool), {})
    batches = [np.arange(size)]
    while batches:
        points = batches.pop()
        try:
            part = applied(registry, correlation, at(inputs, points))
            part.check_conditions()
            node = part.plan.node(quantity or correlation.returns)
            assert node is not None
            values = part.get(node)
            found.inside[points], found.values[points] = part.inside(), values
        except InputError as error:
            if error.where is not None and error.where.size == len(points) and error.where.any():
                failed = error.where.reshape(-1)
            elif isinstance(error, MissingPropertyError) or not isinstance(error, CorrelationError):
                failed = np.ones(len(points), bool)
            elif len(points) > 1:
                # The function raised, and did not say at which point.
                batches += np.array_split(points, 2)
                continue
            else:
                failed = np.ones(1, bool)
            found.broken[points[failed]] = isinstance(error, CorrelationError)
            for count, place in enumerate(np.flatnonzero(failed)):
                found.faults[int(points[place])] = str(error) if count > 20 else error.reason(int(place))
            batches += [] if failed.all() else [points[~failed]]
    sound = np.flatnonzero(~np.isnan(found.values))
    if sound.size:
        found.part = applied(registry, correlation, at(inputs, sound))
    return found
