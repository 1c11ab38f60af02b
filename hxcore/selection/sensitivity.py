"""How sure a choice is: making it again with the other correlations, and across the span of its inputs."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import Any

from hxcore.correlations.names import invited, lookup
from hxcore.correlations.resolution import resolve
from hxcore.errors import InputError
from hxcore.messages import Message, listed, say
from hxcore.registry import current
from hxcore.report.figures import figure
from hxcore.selection.choice import Candidate, Outcome
from hxcore.selection.duty import Duty, keys_of
from hxcore.selection.rating import Trial
from hxcore.selection.result import Record
from hxcore.selection.sheet import Sheet

_MOST_NAMED = 3


def sensitivity(
    trial: Trial, chosen: Candidate, again: Callable[[Duty], Outcome], *, given: bool = False
) -> Record | None:
    """Each variant with the unit it would choose and the margin it leaves this one; None if there is none.

    With `given` the unit was not chosen, and the question is whether it will do.
    """
    variants = []
    for what, changes in _variants(trial.duty, chosen.sheet):
        try:
            other = again(trial.duty.changed(changes)).chosen
            margin = trial.rate({**changes, "count": int(chosen.value("count"))})["margin"]
        except InputError:
            continue
        same = other is not None and _verdict(other) == _verdict(chosen)
        choice = other.name if other and other.adequate else None
        variants.append(Record(change=what, choice=choice, same=same, margin=margin))
    if not variants:
        return None
    changed = [variant for variant in variants if not variant.same]
    spread = _spread(variants, chosen.value("margin"))
    summary = _of_given(spread, changed, chosen.adequate) if given else _summary(spread, changed)
    return Record(stable=not changed, summary=summary, variants=variants)


def of_design(sheet: Sheet, as_built: Callable[[Duty], Sheet]) -> Record | None:
    """Each variant with the margin it leaves a design; `same` if that still carries the load."""
    variants = []
    for what, changes in _variants(sheet.duty, sheet):
        try:
            margin = as_built(sheet.duty.changed(changes))["margin"]
        except InputError:
            continue
        variants.append(Record(change=what, choice=None, same=bool(margin >= 0), margin=margin))
    if not variants:
        return None
    spread, short = _spread(variants, sheet["margin"]), [item.change for item in variants if not item.same]
    if short:
        summary = say("{spread}. It would fall short with {changes}.", spread=spread, changes=listed(short))
    else:
        summary = say("{spread}, and it carries the load in all.", spread=spread)
    return Record(stable=not short, summary=summary, variants=variants)


def _spread(variants: list[Record], own: float) -> Message:
    margins = [variant.margin for variant in variants] + [own]
    return say(
        "Over the correlations in range and the span of what is assumed, its margin is {low} to {high}",
        low=figure(min(margins), "%"),
        high=figure(max(margins), "%"),
    )


def _verdict(candidate: Candidate) -> tuple[object, ...]:
    return candidate.unit, candidate.name, candidate.adequate


def _of_given(spread: Message, changed: list[Record], adequate: bool) -> Message:
    if not changed:
        return say("{spread}, and the verdict stands.", spread=spread)
    changes = _some([variant.change for variant in changed])
    if adequate:
        return say("{spread}. It would not do with {changes}.", spread=spread, changes=changes)
    return say("{spread}. It would do with {changes}.", spread=spread, changes=changes)


def _some(changes: list[str]) -> Message:
    more = [say("{count} more", count=len(changes) - _MOST_NAMED)] if len(changes) > _MOST_NAMED else []
    return listed(changes[:_MOST_NAMED] + more)


def _summary(spread: Message, changed: list[Record]) -> Message:
    if not changed:
        return say("{spread}, and the choice stands.", spread=spread)
    causes: dict[Any, list[str]] = {}
    for variant in changed:
        causes.setdefault(variant.choice, []).append(variant.change)
    phrases = [
        say("{unit} with {changes}", unit=choice or say("nothing fits"), changes=_some(found))
        for choice, found in causes.items()
    ]
    return say("{spread}. The choice would change: {changes}.", spread=spread, changes=listed(phrases, "; "))


def _variants(duty: Duty, sheet: Sheet) -> Iterator[tuple[str, Mapping[str, Any]]]:
    keys, registry = keys_of(duty.model), current()
    for name, ends in sheet._spans.items():
        for end in dict.fromkeys(ends):
            if end != sheet.get(name.replace(".", "_")):
                yield say("{key} = {value}", key=name, value=figure(end, keys[name].unit)), {name: end}
    for use in {use.case: use for use in sheet._uses() if use.decisive}.values():
        for other in lookup(registry, use.case)[1]:
            is_open = other.automatic and invited(registry, other, registry.owner(duty.model))
            if is_open and other is not use.application.correlation:
                try:
                    fits = not resolve(registry, other.name, use.inputs).violations
                except InputError:
                    fits = False
                if fits:
                    yield other.name, {"correlations": {**duty.get("correlations", {}), use.case: other.name}}
