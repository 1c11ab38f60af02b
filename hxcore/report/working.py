"""A sheet's steps as the lines that a checker follows, with each correlation opened up."""

from __future__ import annotations

import math
import numbers
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from hxcore.correlations import formula, notation
from hxcore.correlations.application import Application
from hxcore.correlations.plan import Node
from hxcore.fluids import Fluid
from hxcore.messages import Message, say
from hxcore.selection.sheet import Sheet, Step

_DIGITS = 5


@dataclass
class Line:
    """One quantity. `worked` ends with the arithmetic whose result is `value`; a given one has none."""

    name: str
    title: str
    unit: str
    value: Any
    source: str = ""
    formula: list[str] = field(default_factory=list)
    worked: list[str] = field(default_factory=list)
    #: The name of the correlation whose formula this is.
    correlation: str = ""
    #: Whether it only leads up to a step of the sheet.
    minor: bool = False


def is_number(value: Any) -> bool:
    return isinstance(value, numbers.Real) and not isinstance(value, bool)


def digits(value: float, unit: str = "") -> str:
    """A number to as many digits as checking takes. Temperatures get subtracted, so they keep one more."""
    if math.isfinite(value) and 10**_DIGITS <= abs(value) < 1e9:
        return f"{value:.0f}"
    return notation.figure(value + 0.0, _DIGITS + (unit == "K"))


class Working:
    """The calculation on one sheet.

    Attributes:
        given: the values that steps take from the duty, the catalog or a default.
        steps: for each step, the lines that lead up to it and then its own.
    """

    def __init__(self, sheet: Sheet, origin: Callable[[str, Any], str]) -> None:
        """`origin` says where a value that no step gave comes from."""
        self._sheet, self._origin = sheet, origin
        self.given: dict[str, Line] = {}
        self.steps: list[list[Line]] = []
        self._latest: dict[str, Any] = {}
        self._told: dict[str, Any] = {}
        for step in sheet._steps:
            self.steps.append(list(self._lines(step)))
            self._latest[step.name] = self._told[step.name] = step.value

    def _lines(self, step: Step) -> Iterator[Line]:
        line = Line(step.name, step.title, step.unit, step.value, step.source)
        if step.use is not None:
            yield from self._opened(step, step.use.application)
        elif step.function is not None:
            for name, value in step.inputs.items():
                self._take(name, value)
            units = {name: self._about(name)[1] for name in step.inputs}
            yield _worked(line, step.function, step.inputs, units)
        else:
            yield line

    def _about(self, name: str) -> tuple[str, str]:
        return self._sheet._about.get(name, ("", ""))

    def _take(self, name: str, value: Any) -> None:
        if name not in self._latest and name not in self.given:
            self.given[name] = Line(name, *self._about(name), value, self._origin(name, value))
            self._told.setdefault(name, value)

    def _opened(self, step: Step, application: Application) -> Iterator[Line]:
        assert step.use is not None
        plan = application.plan
        wanted = plan.node(step.use.quantity)
        assert wanted is not None and plan.value is not None
        ends = [plan.value, wanted]
        solved = plan.unknown is not None and any(plan.unknown in end.roots for end in ends)
        if solved:
            balanced = (plan.target, plan.node("resistance"), plan.value, plan.node("h"), wanted)
            ends = [node for node in balanced if node is not None]
        nodes: dict[Node, None] = {}
        for end in ends:
            _gather(end, nodes)
        # What is given comes first, as it would on paper.
        for node in sorted(nodes, key=lambda node: node.function is not None or node is plan.unknown):
            yield from self._fresh(_aliases(node, application))
            if node is wanted:
                line = self._node(node, application, step.name)
                yield replace(line, title=step.title, minor=False)
            else:
                yield from self._fresh([self._node(node, application)])
            if node is wanted and step.name != node.quantity.name and (solved or node is not list(nodes)[-1]):
                yield from self._fresh([_alias(node.quantity.name, step.name, node, application)])
        if solved:
            yield from self._fresh(_balance(application), "check ")

    def _fresh(self, lines: Iterable[Line], kind: str = "") -> Iterator[Line]:
        """The lines that say something new: a name that still has this value is not printed again."""
        for line in lines:
            if self._told.get(kind + line.name) != line.value:
                self._told[kind + line.name] = line.value
                yield line

    def _node(self, node: Node, application: Application, name: str = "") -> Line:
        quantity, value = node.quantity, application.get(node)
        line = Line(name or quantity.name, Message(quantity.title), quantity.unit, value, minor=True)
        if node is application.plan.unknown:
            line.source = say("solved by iteration; checked below")
        elif node.function is None:
            self._trace(line)
        else:
            inputs = {key: application.get(part) for key, part in node.inputs.items()}
            units = {key: part.quantity.unit for key, part in node.inputs.items()}
            fluid = next((part for part in inputs.values() if isinstance(part, Fluid)), None)
            if fluid is not None and node.correlation is None:
                line.source = say("looked up for {fluid}", fluid=fluid.name)
            else:
                _worked(line, node.correlation or node.function, inputs, units)
            if node.correlation is not None:
                line.source, line.correlation = node.correlation.source, node.correlation.name
        return line

    def _trace(self, line: Line) -> None:
        """Name the value on the sheet that a correlation's input is, where that is beyond doubt."""
        if not is_number(line.value):
            return
        is_telling = line.unit == "K" or float(f"{line.value:.4g}") != line.value
        known = dict(reversed(self._latest.items()))
        later = {step.name for step in self._sheet._steps}
        known |= {name: value for name, value in self._sheet._values.items() if name not in later}
        same = [
            name
            for name, value in known.items()
            if is_number(value)
            and math.isclose(value, line.value, rel_tol=1e-12)
            and self._about(name)[1] == line.unit
        ]
        if line.name in same:
            self._take(line.name, line.value)
        elif same and is_telling:
            self._take(same[0], line.value)
            line.worked = [f"{line.name} = {same[0]}"]


def _gather(node: Node, found: dict[Node, None]) -> None:
    if node not in found:
        for part in node.inputs.values():
            _gather(part, found)
        found[node] = None


def _aliases(node: Node, application: Application) -> Iterator[Line]:
    """The inputs that a formula takes under another name, as a diameter is taken for the length scale."""
    for name, part in node.inputs.items():
        if name != part.quantity.name:
            yield _alias(name, part.quantity.name, part, application)


def _alias(name: str, other: str, node: Node, application: Application) -> Line:
    title = Message(application.plan.planner.quantities[name].title)
    return Line(
        name, title, node.quantity.unit, application.get(node), worked=[f"{name} = {other}"], minor=True
    )


def _worked(line: Line, function: Any, inputs: Mapping[str, Any], units: Mapping[str, str]) -> Line:
    """Add a function's formula to a line, bare and with the numbers put in."""
    temperatures = {value for name, value in inputs.items() if units[name] == "K" and is_number(value)}

    def number(value: float) -> str:
        return digits(value, "K" if value in temperatures else "")

    line.formula = formula.lines(function, line.name)
    if not is_number(line.value):
        return line
    line.worked = formula.filled(function, line.name, inputs, number)
    if line.worked and line.worked[-1].startswith(f"{line.name} = "):
        line.worked[-1] = line.worked[-1].rpartition(" = ")[0]
    else:
        line.worked.append(line.name)
    if line.worked == [line.name] and len(line.formula) == 1:
        line.formula, line.worked = [], line.formula
    return line


def _balance(application: Application) -> Iterator[Line]:
    """The equation that the solved quantity had to meet, with the numbers put in."""
    plan = application.plan
    assert plan.target is not None
    quantity = plan.target.quantity
    checks: dict[str, Callable[..., Any]] = {
        "q": lambda h, dT: h * dT,
        "dT": lambda q, h: q / h,
        "dT_overall": lambda h, dT, resistance: dT + h * dT * resistance,
    }
    if plan.unknown is plan.node("q"):
        checks["dT_overall"] = lambda q, h, resistance: q / h + q * resistance
    check = checks[quantity.name]
    nodes = {name: plan.node(name) for name in check.__code__.co_varnames}
    inputs = {name: 0.0 if node is None else application.get(node) for name, node in nodes.items()}
    title = say("check of the solution")
    line = Line(quantity.name, title, quantity.unit, check(**inputs), minor=True)
    if not math.isclose(line.value, application.get(plan.target), rel_tol=1e-6):
        line.source = say("the formula jumps here, and the side that needs more area is taken")
    yield _worked(line, check, inputs, dict.fromkeys(inputs, ""))
