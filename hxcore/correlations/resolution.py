"""Choosing, point by point, the correlation that is valid."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from hxcore.correlations.application import Application
from hxcore.correlations.declaration import Correlation
from hxcore.correlations.evaluation import Evaluation
from hxcore.correlations.names import invited, is_automatic, lookup, unknown_quantity
from hxcore.correlations.plan import Plan, Planner
from hxcore.correlations.scope import Scope, convert
from hxcore.errors import CorrelationError, InputError, MissingPropertyError

if TYPE_CHECKING:
    from hxcore.plugins import Plugin
    from hxcore.registry import Registry


def planner_for(registry: Registry, given: Sequence[str]) -> Planner:
    """The planner for these input names, which must be known quantities."""
    key = ("planner", *given)
    if key not in registry.cache:
        for name in given:
            if name not in registry.quantities:
                raise unknown_quantity(name, registry.quantities)
        registry.cache[key] = Planner(registry.quantities, given)
    planner: Planner = registry.cache[key]
    return planner


class Choice:
    """The plans among which a name is resolved for one set of input names.

    Only the first few are usually needed, so each is made when its turn comes.
    """

    def __init__(
        self,
        registry: Registry,
        name: str,
        given: Sequence[str],
        words: Mapping[str, str],
        host: Plugin | None,
    ) -> None:
        self.registry, self.name = registry, name
        self.planner = planner_for(registry, given)
        kind, found = lookup(registry, name)
        self.named = kind == "name"
        if kind == "case" and host is not None:
            found = [item for item in found if invited(registry, item, host)] or found
        found = self._agreeing(found, words)
        if kind == "author":
            found = self._one_case(found)
        if not self.named:
            found = self._stated(found, words)
            chosen = [item for item in found if item.automatic]
            if kind == "case":
                chosen = [item for item in found if is_automatic(registry, item)]
                if not chosen:
                    names = "; ".join(f"{item.name} ({item.title})".removesuffix(" ()") for item in found)
                    raise InputError(f"no correlation of {name} is chosen automatically. Name one: {names}.")
            elif not any(registry.owner(item).builtin for item in chosen):
                chosen = [item for item in found if registry.owner(item).builtin] + chosen
            found = chosen or found
        self._found = found
        self.quantity = found[0].returns if self.named else registry.cases[found[0].case].returns
        if not any(self.plans()):
            self.quantity = next(
                (plan.correlation.returns for plan in map(self._plan, found) if plan.value), ""
            )
        if not self.quantity:
            raise self._lack(found)
        if self.quantity in given:
            raise InputError(f"{self.quantity} is what {name} gives: leave it out of the inputs.")

    def plans(self) -> Any:
        """The plans that lead from the inputs to the quantity, best first."""
        return (plan for plan in map(self._plan, self._found) if plan.value and plan.node(self.quantity))

    def _plan(self, correlation: Correlation) -> Plan:
        return self.planner.plan(correlation, self.registry.cases[correlation.case])

    def _agreeing(self, found: list[Correlation], words: Mapping[str, str]) -> list[Correlation]:
        """Leave out those made for another layout or orientation."""
        agree = [
            item for item in found if all(words.get(key, word) == word for key, word in item.only.items())
        ]
        if not agree:
            key = next(key for key, word in found[0].only.items() if words.get(key, word) != word)
            raise InputError(f"{self.name} is not for {key} = {words[key]}.")
        return agree

    def _stated(self, agree: list[Correlation], words: Mapping[str, str]) -> list[Correlation]:
        """Leave out those whose layout or orientation the caller has not stated: it is never guessed."""
        stated = [item for item in agree if item.only.keys() <= words.keys()]
        open_ = [item for item in agree if item not in stated and self._plan(item).value]
        if not stated or (open_ and not any(self._plan(item).value and item.automatic for item in stated)):
            key = min((open_ or agree)[0].only.keys() - words.keys())
            raise InputError(
                f"{self.name} needs {key}: one of {', '.join(self.registry.quantities[key].choices)}."
            )
        return stated

    def _one_case(self, found: list[Correlation]) -> list[Correlation]:
        """An author's correlations of the one case that takes up all of the inputs that any does."""
        ready = [item for item in found if self._plan(item).value]
        if not ready:
            raise self._lack(found)
        for builtin in (True, False):
            used: dict[str, set[str]] = {}
            for item in ready:
                if self.registry.owner(item).builtin or not builtin:
                    used.setdefault(item.case, set()).update(self._plan(item).used)
            if used:
                break
        cases = [case for case in used if not any(used[case] < other for other in used.values())]
        if len(cases) > 1:
            names = ", ".join(item.name for item in ready if item.case in cases)
            raise InputError(
                f"{self.name} has correlations for several cases that take these inputs. Name one: {names}."
            )
        return [item for item in ready if item.case == cases[0]]

    def _lack(self, found: list[Correlation]) -> InputError:
        plan = min(
            map(self._plan, found), key=lambda plan: (len(plan.missing) - len(plan.used), len(plan.missing))
        )
        ways = list(dict.fromkeys(leaf for name in plan.missing for leaf in plan.ways(name)))
        either = {"q": "q or dT", "dT": "dT or q"} if plan.case.flux else {}
        needs, others = (
            ", ".join(either.get(name, name) for name in names) for names in (plan.missing, ways)
        )
        if ways != plan.missing:
            needs += f" (or give {others})"
        lead = "" if self.named else f"no correlation of {self.name} has all its inputs; the nearest, "
        return InputError(f"{lead}{plan.correlation.name}{'' if self.named else ','} needs {needs}.")


def choice_for(
    registry: Registry, name: str, inputs: Mapping[str, Any], host: Plugin | None = None
) -> Choice:
    """The choice for these inputs, made once for each set of names and words."""
    given = tuple(inputs)
    nodes = planner_for(registry, given).given
    words = {key: convert(node.quantity, inputs[key]) for key, node in nodes.items() if node.quantity.choices}
    key = ("choice", name if isinstance(name, str) else None, host, given, *words.values())
    if key not in registry.cache:
        registry.cache[key] = Choice(registry, name, given, words, host)
    choice: Choice = registry.cache[key]
    return choice


def resolve(
    registry: Registry, name: str, inputs: Mapping[str, Any], host: Plugin | None = None
) -> Evaluation:
    """Evaluate without a warning. Inputs that are None count as not given.

    `host` is the plugin whose model asks: other plugins' correlations then stay out unless they are named.
    """
    inputs = {key: value for key, value in inputs.items() if value is not None}
    choice = choice_for(registry, name, inputs, host)
    scope, shape = Scope.of(choice.planner.given, inputs)

    def apply(plan: Plan, at: Scope) -> Application:
        return Application(plan, at, registry.owner(plan.correlation), scope.size)

    first = apply(next(choice.plans()), scope)
    first.check_conditions()
    if choice.named or not scope.size:
        return Evaluation([first], choice.quantity, shape, choice.named)

    taken: dict[Plan, list[Application]] = {}
    tried: list[Plan] = []
    faults: list[InputError] = []
    rest = scope
    for plan in choice.plans():
        try:
            part, left = _take_inside(apply(plan, rest), choice.quantity)
        except (MissingPropertyError, CorrelationError) as fault:
            if isinstance(fault, CorrelationError) and not _is_out_anyway(apply(plan, rest)):
                raise
            faults.append(fault)
            continue
        tried.append(plan)
        if part is not None:
            taken[plan] = [part]
        if left is None:
            break
        rest = left
    else:
        for part in _nearest([apply(plan, rest) for plan in tried], choice.quantity, faults):
            taken.setdefault(part.plan, []).append(part)
    parts = [
        found[0]
        if len(found) == 1
        else apply(plan, scope.subset(np.concatenate([p.scope.positions() for p in found])))
        for plan, found in taken.items()
    ]
    return Evaluation(parts, choice.quantity, shape, choice.named)


def resolve_call(registry: Registry, name: str, inputs: Mapping[str, Any]) -> Evaluation:
    """The same for a user's own call, in which a property that the fluid lacks can be given by name."""
    try:
        return resolve(registry, name, inputs)
    except MissingPropertyError as error:
        if error._quantity and error._quantity not in str(error).partition(": give")[2]:
            error.args = (f"{error} In the call its name is {error._quantity}.",)
        raise


def _take_inside(whole: Application, quantity: str) -> tuple[Application | None, Scope | None]:
    """Split the points into those in this correlation's range, worked out, and the rest."""
    inside = whole.inside()
    if not np.any(inside):
        return None, whole.scope
    everywhere = np.all(inside)
    part = whole if everywhere else whole.narrowed(np.flatnonzero(inside))
    _work_out(part, quantity)
    return part, None if everywhere else whole.scope.subset(np.flatnonzero(~inside))


def _work_out(part: Application, quantity: str) -> None:
    node = part.plan.node(quantity)
    assert node is not None
    part.get(node)


def _is_out_anyway(part: Application) -> bool:
    """Whether a correlation that failed is out of range by the bounds that need no value."""
    outside: Any = False
    try:
        for name, node in part.checks():
            if node is not None:
                outside = outside | part.is_outside(name, node)
    except CorrelationError:
        pass
    return bool(np.all(outside))


def _nearest(parts: list[Application], quantity: str, faults: list[InputError]) -> list[Application]:
    """Give each point to the correlation whose range is nearest and which can be worked out there."""
    measured = []
    for part in parts:
        try:
            measured.append((part, np.broadcast_to(part.distance(), part.scope.size)))
        except (MissingPropertyError, CorrelationError) as fault:
            faults.append(fault)
    while measured:
        best = np.argmin([distance for _, distance in measured], axis=0)
        chosen = []
        for place in np.unique(best):
            part = measured[place][0]
            chosen.append(part if (best == place).all() else part.narrowed(np.flatnonzero(best == place)))
            try:
                _work_out(chosen[-1], quantity)
            except (MissingPropertyError, CorrelationError) as fault:
                faults.append(fault)
                del measured[place]
                break
        else:
            return chosen
    raise faults[0]
