"""A correlation's declaration as plain data, and the list of those that match a filter."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from hxcore.correlations import ranges
from hxcore.correlations.declaration import STATUSES, Correlation
from hxcore.correlations.names import is_automatic, is_by, ordered, plain
from hxcore.correlations.vocabulary import REQUIRED, arguments
from hxcore.errors import InputError
from hxcore.fluids import fluid as fluid_named
from hxcore.fluids.base import GROUPS
from hxcore.registry import Registry, current
from hxcore.spelling import did_you_mean


def declared(registry: Registry, correlation: Correlation) -> dict[str, Any]:
    """What ``schemas/correlation.schema.json`` describes. Numbers are in SI."""
    known = registry.quantities
    inputs = [
        {
            "name": name,
            "unit": known[name].unit,
            "title": known[name].title,
            "choices": list(known[name].choices),
            "required": default is REQUIRED,
            "default": None if default is REQUIRED else default,
        }
        for name, default in arguments(correlation.function).items()
    ]
    return {
        "name": correlation.name,
        "title": correlation.title,
        "case": correlation.case,
        "returns": correlation.returns,
        "unit": known[correlation.returns].unit,
        "inputs": inputs,
        "valid": {
            name: {"low": low, "high": high, "unit": known[name].unit}
            for name, (low, high) in correlation.valid.items()
        },
        "only": dict(correlation.only),
        "fluids": list(correlation.fluids),
        "authors": [names.split("/")[0] for names in correlation.authors],
        "source": correlation.source,
        "status": correlation.status,
        "rank": correlation.rank,
        "automatic": is_automatic(registry, correlation),
        "area_basis": correlation.area_basis,
        "length_scale": correlation.length_scale,
        "reference_temperature": correlation.reference_temperature,
        "jumps": [str(text) for text in correlation.jumps],
        "notes": [str(text) for text in correlation.notes],
        **registry.owner(correlation).to_dict(),
    }


def list_correlations(
    *,
    case: str | None = None,
    author: str | None = None,
    fluid: Any = None,
    status: str | None = None,
    plugin: str | None = None,
) -> list[dict[str, Any]]:
    """The declarations that match every filter, case by case and in the order of choice.

    `case` may be a word of several cases' names, as "boiling". `fluid` is a fluid or a group such as
    "halocarbon"; it keeps the correlations whose data cover it and those that name no fluid.
    """
    registry = current()
    every = ordered(registry, list(registry.correlations.values()))
    tests: list[Callable[[Correlation], bool]] = []
    if case is not None:
        cases = _matching("case", case, registry.cases)
        tests.append(lambda item: item.case in cases)
    if author is not None:
        if not any(is_by(item, author) for item in every):
            authors = sorted({names.split("/")[0] for item in every for names in item.authors})
            raise InputError(f"no correlation is by {author!r}.{did_you_mean(author, authors)}")
        tests.append(lambda item: is_by(item, author))
    if fluid is not None:
        tests.append(_is_for(fluid))
    if status is not None:
        if plain(status) not in STATUSES:
            raise InputError(f"status must be one of {', '.join(STATUSES)}, not {status!r}.")
        tests.append(lambda item: item.status == plain(status))
    if plugin is not None:
        plugins = _matching("plugin", plugin, [item.name for item in registry.plugins])
        tests.append(lambda item: registry.owner(item).name in plugins)
    found = [item for item in every if all(test(item) for test in tests)]
    return [declared(registry, item) for item in sorted(found, key=lambda item: item.case)]


def _matching(kind: str, wanted: str, names: Iterable[str]) -> list[str]:
    found = [name for name in names if plain(name) == plain(wanted)]
    found = found or [name for name in names if f"_{plain(wanted)}_" in f"_{plain(name)}_"]
    if not found:
        hint = did_you_mean(wanted, names) or f" There are: {', '.join(sorted(names))}."
        raise InputError(f"there is no {kind} {wanted!r}.{hint}")
    return found


def _is_for(wanted: Any) -> Callable[[Correlation], bool]:
    if isinstance(wanted, str) and (group := wanted.casefold()) in ("halocarbon", "hydrocarbon", "brine"):
        return lambda item: not item.fluids or group in map(_group, item.fluids)
    used = fluid_named(wanted)
    return lambda item: ranges.covers(item.fluids, used)


def _group(name: str) -> str | None:
    try:
        return name if name in GROUPS else fluid_named(name).group
    except InputError:
        return None
