"""``evaluate`` and ``get``: resolution with the caller's policy on ranges."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from typing import Any

from hxcore.correlations import ranges
from hxcore.correlations.evaluation import Evaluation
from hxcore.correlations.names import lookup
from hxcore.correlations.resolution import choice_for, resolve_call
from hxcore.errors import InputError, ProvisionalWarning, RangeError, RangeWarning
from hxcore.registry import Registry, current

_POLICIES = ("warn", "raise", "ignore")
_Limits = tuple[tuple[str, float, float], ...]


def evaluate(name: str, /, *, on_range: str = "warn", **inputs: Any) -> Evaluation:
    """Evaluate a correlation by its name, or the one in range among an author's or a case's.

    Inputs are quantities in SI, as scalars or arrays. Outside the range, `on_range` says whether to "warn"
    (a ``RangeWarning``), "raise" (a ``RangeError``) or "ignore". Impossible input is an ``InputError``.
    """
    return _evaluate(current(), name, on_range, inputs)


def get(name: str, /) -> Callable[..., Any]:
    """A function that takes what ``evaluate`` does and returns the checked value alone."""
    registry = current()
    key = ("get", name if isinstance(name, str) else None)
    if key not in registry.cache:
        lookup(registry, name)
        registry.cache[key] = _checked(registry, name)
    function: Callable[..., Any] = registry.cache[key]
    return function


def _evaluate(registry: Registry, name: str, on_range: str, inputs: dict[str, Any]) -> Evaluation:
    if on_range not in _POLICIES:
        raise InputError(f"on_range must be one of {', '.join(_POLICIES)}, not {on_range!r}.")
    result = resolve_call(registry, name, inputs)
    if on_range != "ignore":
        faults = [text for part in result._parts if (text := part.range_message())]
        if faults and on_range == "raise":
            raise RangeError("; ".join(faults) + ".")
        for text in faults:
            warnings.warn(f"{text}.", RangeWarning, stacklevel=3)
        for part in result._parts:
            if notice := part.notice():
                warnings.warn(f"{notice}.", ProvisionalWarning, stacklevel=3)
    return result


def _checked(registry: Registry, name: str) -> Callable[..., Any]:
    """Plain numbers that are in range and feed the formula directly skip the general machinery."""
    cache = registry.cache
    shortcuts: dict[tuple[str, ...], tuple[_Limits, Callable[..., Any], float, float] | None] = {}

    def checked(**inputs: Any) -> Any:
        shortcut = shortcuts.get(tuple(inputs))
        if shortcut is not None and registry.cache is cache:
            limits, function, least, most = shortcut
            for key, low, high in limits:
                value = inputs[key]
                if not ((isinstance(value, float) or type(value) is int) and low <= value <= high):
                    break
            else:
                try:
                    value = function(**inputs)
                    if least <= value <= most:
                        return float(value)
                except Exception:
                    pass  # The general way says what went wrong.
        given = tuple(inputs)
        on_range = inputs.pop("on_range", "warn")
        value = _evaluate(registry, name, on_range, inputs).value
        if given not in shortcuts and "on_range" not in given and all(v is not None for v in inputs.values()):
            shortcuts[given] = _shortcut(registry, name, inputs)
        return value

    checked.__name__ = checked.__qualname__ = name
    checked.__doc__ = f"The range-checked value of {name}; 'hxcore show {name}' lists its inputs."
    return checked


def _shortcut(
    registry: Registry, name: str, inputs: dict[str, Any]
) -> tuple[_Limits, Callable[..., Any], float, float] | None:
    choice = choice_for(registry, name, inputs)
    plan = next(choice.plans())
    nodes, correlation = choice.planner.given, plan.correlation
    direct = (
        plan.value.inputs == nodes
        and correlation.returns == choice.quantity
        and correlation.status != "provisional"
        and plan.unknown is None
        and not plan.conditions
        and all(node.quantity.is_number for node in nodes.values())
        and all(node is None or node is nodes.get(key) for key, node in plan.bounds.items())
    )
    if not direct:
        return None
    limits = []
    for key, node in nodes.items():
        (low, high), (least, most) = (
            ranges.interval(correlation.valid.get(key, (None, None))),
            node.quantity.limits,
        )
        limits.append((key, max(low, least), min(high, most)))
    least, most = plan.value.quantity.limits
    return tuple(limits), correlation.function, least, most
