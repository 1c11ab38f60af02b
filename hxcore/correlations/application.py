"""One correlation applied to some points: its value there, and where it is in range."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from hxcore.correlations import ranges
from hxcore.correlations.flux import balance
from hxcore.correlations.plan import Node, Plan
from hxcore.correlations.ranges import Violation
from hxcore.correlations.scope import Scope
from hxcore.correlations.vocabulary import REQUIRED, arguments
from hxcore.errors import CorrelationError, InputError, MissingPropertyError
from hxcore.messages import Message, listed, say
from hxcore.plugins import Plugin


class Application:
    """A plan at work in a scope. Nothing is computed before it is asked for."""

    def __init__(self, plan: Plan, scope: Scope, plugin: Plugin, points: int) -> None:
        self.plan, self.scope, self.plugin, self.points = plan, scope, plugin, points
        self.correlation = plan.correlation

    def narrowed(self, index: Any) -> Application:
        """The same at some of its points."""
        return Application(self.plan, self.scope.subset(index), self.plugin, self.points)

    def get(self, node: Node) -> Any:
        """A node's value, with the flux balance solved first if it depends on that."""
        if node in self.scope.values:
            return self.scope.values[node]
        with self._blaming():
            unknown = self.plan.unknown
            if unknown in node.roots and not self.scope.has(unknown):
                balance(self.plan, self.scope)
            return self.scope.get(node)

    def check_conditions(self) -> None:
        """Refuse inputs that the case calls impossible."""
        for text, (test, inputs) in self.plan.conditions.items():
            holds = test(**{name: self.get(node) for name, node in inputs.items()})
            if not np.all(holds):
                with self._blaming():
                    raise InputError(f"{text.rstrip('.')}.", where=np.logical_not(holds))

    def checks(self) -> Iterator[tuple[str, Node | None]]:
        """Each bounded quantity with its node, or None where it cannot be had. The cheapest come first."""
        for name, node in sorted(self.plan.bounds.items(), key=lambda item: self._is_late(item[1])):
            try:
                if node is not None:
                    self.get(node)
            except MissingPropertyError:
                node = None
            yield name, node

    def _is_late(self, node: Node | None) -> bool:
        return node is not None and (self.plan.unknown in node.roots or _reaches(node, self.plan.value))

    @property
    def fluid(self) -> Any:
        node = self.plan.planner.given.get("fluid")
        return None if node is None else self.scope.get(node)

    @property
    def fluid_is_covered(self) -> bool:
        return self.fluid is None or ranges.covers(self.correlation.fluids, self.fluid)

    def inside(self) -> Any:
        """Which points meet every bound that can be checked: a bool for all, or an array."""
        if not self.fluid_is_covered:
            return False
        inside: Any = True
        for name, node in self.checks():
            if node is not None:
                low, high = ranges.interval(self.correlation.valid[name])
                least, most = self.scope.extremes(node)
                if least <= most and (most < low or least > high):
                    return False
                if least < low:
                    inside = inside & (self.get(node) >= low)
                if most > high:
                    inside = inside & (self.get(node) <= high)
                if not np.any(inside):
                    return False
        return inside

    def is_outside(self, name: str, node: Node) -> Any:
        """Which points fail the bounds on one quantity."""
        return ranges.outside(self.get(node), self.correlation.valid[name])

    def distance(self) -> Any:
        """How far each point lies from the range."""
        total = 0.0 if self.fluid_is_covered else ranges.fluid_distance(self.correlation.fluids, self.fluid)
        for name, node in self.checks():
            if node is not None:
                total = total + ranges.distance(
                    self.get(node), self.correlation.valid[name], node.quantity.unit
                )
                if name in self.correlation.confined:
                    total = total + ranges.OTHER_REGIME * self.is_outside(name, node)
        return total

    def violations(self) -> list[Violation]:
        found = []
        name, size = self.correlation.name, self.scope.size
        if not self.fluid_is_covered:
            tested = self.correlation.fluids
            found.append(Violation(name, "fluid", "other", tested, self.fluid.name, size, self.points))
        for quantity, node in self.checks():
            if node is None:
                continue
            bounds = self.correlation.valid[quantity]
            (low, high), (least, most) = ranges.interval(bounds), self.scope.extremes(node)
            for side, bound, worst, failed in (
                ("below", bounds[0], least, least < low and self.get(node) < low),
                ("above", bounds[1], most, most > high and self.get(node) > high),
            ):
                if bound is not None and np.any(failed):
                    count = int(np.count_nonzero(failed)) if np.ndim(failed) else size
                    unit = node.quantity.unit
                    found.append(
                        Violation(name, quantity, side, bound, float(worst), count, self.points, unit)
                    )
        return found

    def range_message(self) -> Message | None:
        """One sentence with every failed bound, or None if there is none."""
        found = [violation.message for violation in self.violations()]
        if not found:
            return None
        return say(
            "{name} is outside its range: {faults}", name=self.correlation.name, faults=listed(found, "; ")
        )

    def notice(self) -> Message | None:
        if self.correlation.status != "provisional":
            return None
        return say("{name} is provisional: one element of it is still uncertain", name=self.correlation.name)

    def unchecked(self) -> list[str]:
        """The bounds that could not be checked for lack of an input."""
        names = [name for name, node in self.checks() if node is None]
        return [*names, "fluid"] if self.correlation.fluids and self.fluid is None else names

    def assumptions(self) -> list[Message]:
        """The optional inputs for which the correlation's own default stood in."""
        assert self.plan.value is not None
        found = []
        for name, default in arguments(self.correlation.function).items():
            if default is not REQUIRED and default is not None and name not in self.plan.value.inputs:
                quantity = self.plan.planner.quantities[name]
                value = ranges.worded(default, quantity.unit) if quantity.is_number else default
                owner = self.correlation.name
                found.append(say("{name} = {value} assumed in {owner}", name=name, value=value, owner=owner))
        return found + self._state_assumed()

    def _state_assumed(self) -> list[Message]:
        """What a stream without a pressure was taken to be, where it could as well be something else."""
        fluid = self.fluid
        if fluid is None or fluid.group in ("water", "brine") or not _lacks(self.plan.value, "pressure"):
            return []
        if fluid.group == "air":
            return [say("{fluid} is assumed to be at 1 atm: give pressure if it is not", fluid=fluid.name)]
        return [
            say("{fluid} is assumed to be saturated liquid: give pressure for a vapour", fluid=fluid.name)
        ]

    def depends_on(self, name: str) -> bool:
        """Whether the value or the range depends on a given input."""
        given = self.plan.planner.given.get(name)
        return any(node and given in node.roots for node in (self.plan.value, *self.plan.bounds.values()))

    @contextmanager
    def _blaming(self) -> Iterator[None]:
        """Name the plugin of a correlation that fails, and place a fault among the call's points."""
        try:
            with np.errstate(all="ignore"):
                yield
        except CorrelationError as error:
            message = say("{fault} (plugin {plugin}).", fault=error.message, plugin=self.plugin.label)
            blamed = CorrelationError(message, where=error.where)
            raise blamed.among(self.scope.positions(), self.points) from error.__cause__
        except InputError as error:
            raise error.among(self.scope.positions(), self.points) from None


def _lacks(node: Node | None, name: str) -> bool:
    """Whether a rule behind this node would have taken an optional input that was not given."""
    if node is None or node.function is None:
        return False
    here = name in arguments(node.function) and name not in node.inputs
    return here or any(_lacks(part, name) for part in node.inputs.values())


def _reaches(node: Node, other: Node | None) -> bool:
    return node is other or any(_reaches(part, other) for part in node.inputs.values())
