"""Working out, once for a set of input names, how a correlation gets every quantity it needs."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from hxcore.correlations.declaration import Correlation
from hxcore.correlations.vocabulary import REQUIRED, Case, Quantity, Rule, arguments, as_rules
from hxcore.errors import InputError


@dataclass(eq=False)
class Node:
    """One way to one quantity. Without a function it is given, or is the unknown of a flux balance."""

    quantity: Quantity
    function: Callable[..., Any] | None = None
    inputs: Mapping[str, Node] = field(default_factory=dict)
    correlation: Correlation | None = None

    def __post_init__(self) -> None:
        below = [node.roots for node in self.inputs.values()]
        self.roots: frozenset[Node] = (
            frozenset([self]) if self.function is None else frozenset().union(*below)
        )


class Planner:
    """Makes the plans for one set of input names. Plans share nodes, so shared work is done once."""

    def __init__(self, quantities: Mapping[str, Quantity], given: Collection[str]) -> None:
        self.quantities = quantities
        self.given = {name: Node(quantities[name]) for name in given}
        self._nodes: dict[tuple[Any, ...], Node] = {}
        self._plans: dict[Correlation, Plan] = {}

    def plan(self, correlation: Correlation, case: Case) -> Plan:
        if correlation not in self._plans:
            self._plans[correlation] = Plan(self, correlation, case)
        return self._plans[correlation]

    def node(self, name: str, function: Callable[..., Any], inputs: Mapping[str, Node]) -> Node:
        key = (name, function, *inputs.items())
        if key not in self._nodes:
            self._nodes[key] = Node(self.quantities[name], function, inputs)
        return self._nodes[key]


def _flux(h: Any, dT: Any) -> Any:
    return h * dT


def _difference(h: Any, q: Any) -> Any:
    return q / h


class Plan:
    """How one correlation is fed from the inputs at hand.

    `value` is None if it cannot be, and `missing` then names what it lacks. In a flux case `unknown` is the
    q or dT that must be solved for, so that the film meets `target`.
    """

    def __init__(self, planner: Planner, correlation: Correlation, case: Case) -> None:
        self.planner, self.correlation, self.case = planner, correlation, case
        self._rules = {**case.derive, **correlation.rules}
        self._known = dict(planner.given)
        self._found: dict[str, Node | None] = {}
        self.unknown: Node | None = None
        self.target: Node | None = None
        self.value = self._feed()
        if case.flux:
            self._close_flux()
        if self.value is not None:
            self._known[correlation.returns] = self.value
        self.bounds = {name: self.node(name) for name in correlation.valid} if self.value else {}
        conditions = {text: (test, self._bind(test, ())) for text, test in case.requires.items()}
        self.conditions = {text: (test, at) for text, (test, at) in conditions.items() if at is not None}

    def node(self, name: str) -> Node | None:
        """The way to a quantity as this correlation defines it, or None if there is none."""
        if name not in self._found:
            self._found[name] = self._find(name, ())
        return self._found[name]

    @property
    def missing(self) -> list[str]:
        """The required arguments that can be neither found nor derived."""
        wanted = arguments(self.correlation.function)
        lacking = [name for name in wanted if wanted[name] is REQUIRED and self._find(name, ()) is None]
        if self.case.flux and (self.target or self._find("q", ()) or self._find("dT", ())):
            return [name for name in lacking if name not in ("q", "dT")] or lacking
        return lacking

    def ways(self, name: str, above: tuple[str, ...] = ()) -> list[str]:
        """The plain inputs still to be given for the first one-way rule of a quantity to work."""
        if self._find(name, ()) is not None:
            return []
        for rule in self._rules_for(name):
            parts = [part for part in _needs(rule) if self._find(part, ()) is None]
            back = {
                word for part in parts for inverse in self._rules_for(part)[:1] for word in _needs(inverse)
            }
            if name not in back and not {"h", "T_wall", self.correlation.returns, *above} & set(parts):
                return list(dict.fromkeys(leaf for part in parts for leaf in self.ways(part, (*above, name))))
        return [name]

    @property
    def used(self) -> set[str]:
        """The given inputs on which the value, its range or its case's result depends."""
        result = self.node(self.case.returns), self.node("h") if "h" in self.planner.quantities else None
        nodes = [self.value, self.target, *result, *self.bounds.values()]
        nodes += [node for _, inputs in self.conditions.values() for node in inputs.values()]
        if self.target is not None and self.target.quantity.name == "dT_overall":
            nodes.append(self.node("resistance"))
        roots = {root for node in nodes if node is not None for root in node.roots}
        return {
            name
            for name, node in self.planner.given.items()
            if node in roots or name in self.correlation.only
        }

    def _feed(self) -> Node | None:
        function, returns = self.correlation.function, self.correlation.returns
        inputs = self._bind(function, (returns,))
        if inputs is None:
            return None
        return Node(self.planner.quantities[returns], function, inputs, self.correlation)

    def _close_flux(self) -> None:
        drivers = [node for name in ("q", "dT", "dT_overall") if (node := self._find(name, ())) is not None]
        if len(drivers) > 1:
            names = " and ".join(node.quantity.name for node in drivers)
            raise InputError(f"{names} follow from each other here: give one of them (T_wall fixes dT).")
        if drivers and (self.value is None or drivers[0].quantity.name == "dT_overall"):
            self.target = drivers[0]
            for name in ("dT", "q"):
                if name != self.target.quantity.name and self._try_unknown(name):
                    break
        self._rules["q"] = (*self._rules_for("q"), _flux)
        self._rules["dT"] = (*self._rules_for("dT"), _difference)

    def _try_unknown(self, name: str) -> bool:
        self.unknown = self._known[name] = Node(self.planner.quantities[name])
        self.value = self._feed()
        if self.value is None:
            self.unknown = None
            del self._known[name]
        return self.value is not None

    def _rules_for(self, name: str) -> tuple[Rule, ...]:
        return as_rules(self._rules[name] if name in self._rules else self.planner.quantities[name].derive)

    def _find(self, name: str, above: tuple[str, ...]) -> Node | None:
        if name in self._known:
            return self._known[name]
        if name in above:
            return None
        return next(self._derivations(name, (*above, name)), None)

    def _derivations(self, name: str, above: tuple[str, ...]) -> Iterator[Node]:
        for rule in self._rules_for(name):
            if isinstance(rule, str):
                if (node := self._find(rule, above)) is not None:
                    yield node
            elif (inputs := self._bind(rule, above)) is not None:
                yield self.planner.node(name, rule, inputs)

    def _bind(self, function: Callable[..., Any], above: tuple[str, ...]) -> dict[str, Node] | None:
        inputs = {}
        for name, default in arguments(function).items():
            if (node := self._find(name, above)) is not None:
                inputs[name] = node
            elif default is REQUIRED:
                return None
        return inputs


def _needs(rule: Rule) -> list[str]:
    if isinstance(rule, str):
        return [rule]
    return [name for name, default in arguments(rule).items() if default is REQUIRED]
