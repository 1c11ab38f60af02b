"""What ``hxcore eval`` tells beside the value: what followed from the inputs, and why this correlation."""

from __future__ import annotations

import contextlib
from collections.abc import Mapping
from typing import Any

import numpy as np

from hxcore.correlations.comparison import assess
from hxcore.correlations.evaluation import Evaluation
from hxcore.correlations.names import lookup
from hxcore.correlations.resolution import choice_for, resolve, resolve_call
from hxcore.correlations.scope import convert
from hxcore.correlations.vocabulary import arguments
from hxcore.errors import InputError
from hxcore.messages import listed
from hxcore.registry import Registry


def account(registry: Registry, name: str, inputs: Mapping[str, Any]) -> dict[str, Any]:
    """An evaluation as plain data, with `h`, what was `derived`, and how the choice was made.

    `passed_over` lists the candidates before the one used. `nearest` says that none was in range, and
    `instead` names a correlation of the case that is.
    """
    result = resolve_call(registry, name, inputs)
    derived = _derived(registry, result, inputs)
    is_point = not np.ndim(result.value)
    return {
        **result.to_dict(),
        "unit": registry.quantities[result.quantity].unit,
        "h": np.asarray(result.value).tolist() if result.quantity == "h" else derived.pop("h", None),
        "inputs": {key: np.asarray(value).tolist() for key, value in inputs.items()},
        "derived": derived,
        "passed_over": _passed_over(registry, name, result, inputs) if is_point else [],
        "nearest": not result._named and bool(result.violations),
        "instead": _instead(registry, result, inputs) if is_point and not result.in_range else None,
    }


def _derived(registry: Registry, result: Evaluation, inputs: Mapping[str, Any]) -> dict[str, Any]:
    names = ["h"]
    for part in result._parts:
        names += ["q", "dT"] * part.plan.case.flux
        names += [*arguments(part.correlation.function), *part.correlation.valid]
    found = {}
    for name in dict.fromkeys(names):
        is_wanted = name in registry.quantities and name not in inputs and name != result.quantity
        if is_wanted and registry.quantities[name].is_number:
            with contextlib.suppress(InputError):
                found[name] = np.asarray(getattr(result, name)).tolist()
    return found


def _passed_over(
    registry: Registry, name: str, result: Evaluation, inputs: Mapping[str, Any]
) -> list[dict[str, str]]:
    """The candidates that go before the one chosen, each with what stood in its way."""
    inputs = {key: convert(registry.quantities[key], value) for key, value in inputs.items()}
    found = []
    for item in choice_for(registry, name, inputs)._found:
        if item.name == result.correlation:
            break
        row = assess(registry, item, inputs, result.quantity)
        reason = row["reason"] or listed([violation.message for violation in row["violations"]], "; ")
        found.append({"correlation": item.name, "reason": str(reason)})
    return found


def _instead(registry: Registry, result: Evaluation, inputs: Mapping[str, Any]) -> str | None:
    """A correlation of the same case that is in range here."""
    used = lookup(registry, result.correlation)[1][0]
    with contextlib.suppress(InputError):
        other = resolve(registry, used.case, {**used.only, **inputs})
        if other.in_range:
            return str(other.correlation)
    return None
