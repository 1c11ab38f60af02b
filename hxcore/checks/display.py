"""Checks that run the displayed text of a formula: it gives the function's value, and the table covers it."""

from __future__ import annotations

import ast
import math
import re
import textwrap
from collections.abc import Iterator
from typing import Any

import numpy as np

from hxcore.checks.subject import Finding, Inputs, Subject, shown
from hxcore.correlations.formula import INDENT, WHERE, Formula
from hxcore.correlations.notation import python, written
from hxcore.correlations.source import bare
from hxcore.correlations.survey import applied
from hxcore.correlations.vocabulary import REQUIRED, arguments
from hxcore.errors import InputError

_PLAIN_MEANINGS = {"ln": np.log, "max": max, "min": min, "abs": abs, "pi": math.pi} | {
    name: getattr(np, name)
    for name in ("exp", "sqrt", "cbrt", "log10", "sin", "cos", "tan", "tanh", "interp")
}


class Reader(ast.NodeTransformer):
    """The lines of a formula, read back and run at one point. It records the branches that it takes."""

    def __init__(self, shown_formula: Formula, function: Any) -> None:
        self.own: set[str] = set()
        self.taken: set[str] = set()
        self._in_body = True
        self.defaults = {name: v for name, v in arguments(function).items() if v is not REQUIRED}
        body, _, definitions = "\n".join(shown_formula.lines).partition(f"\n{WHERE}\n")
        head = f"def _formula({', '.join(arguments(function))}):\n"
        text = head + textwrap.indent(f"{body}\nreturn {shown_formula.result_name}", INDENT)
        tree = self.visit(self._parsed(text))
        self._in_body = False
        definitions = re.sub(r"(?m)^(\w+) = (\[.*\])$", r"\1 = _array(\2)", textwrap.dedent(definitions))
        definitions = re.sub(r"(?m)^(\w+\(.*?\))(?: = (.*)|:)$", _as_function, definitions)
        tree.body += self.visit(self._parsed(definitions)).body
        self.names: dict[str, Any] = {"_array": np.array, "_test": self._test, "_limit": self._limit}
        self.names |= {"__package__": bare(function).__globals__.get("__package__")}
        self.names |= shown_formula.opaque | _PLAIN_MEANINGS
        exec("\n".join(shown_formula.imports), self.names)
        exec(compile(ast.fix_missing_locations(tree), "<formula>", "exec"), self.names)

    def __call__(self, values: Inputs) -> float:
        with np.errstate(all="ignore"):
            return float(self.names["_formula"](**self.defaults | values))

    def _parsed(self, text: str) -> ast.Module:
        return ast.parse(python(re.sub(r"\n +else (?=\S)", " else ", text)))

    def visit_If(self, node: ast.If | ast.IfExp) -> ast.AST:
        text = written(node.test)
        outcomes = [f"{text} holds", f"{text} does not hold"]
        if text.endswith(" given"):
            # Leaving a factor out needs no evidence.
            given = text.replace(" not given", " given")
            outcomes = ["", given] if text.endswith(" not given") else [given, ""]
        if self._in_body:
            self.own.update(filter(None, outcomes))
        self.generic_visit(node)
        node.test = ast.Call(ast.Name("_test", ast.Load()), [node.test, *map(ast.Constant, outcomes)], [])
        return node

    visit_IfExp = visit_If

    def visit_Call(self, node: ast.Call) -> ast.AST:
        is_limit = isinstance(node.func, ast.Name) and node.func.id in ("min", "max", "clip")
        outcomes = [f"{written(node)} is {written(item)}" for item in node.args]
        self.generic_visit(node)
        if not is_limit or node.keywords or len(node.args) < 2:
            return node
        labels = ast.Tuple([ast.Constant(text) for text in outcomes], ast.Load())
        return ast.Call(ast.Name("_limit", ast.Load()), [node.func, labels, *node.args], [])

    def _test(self, holds: Any, yes: str, no: str) -> bool:
        self.taken.add(yes if holds else no)
        return bool(holds)

    def _limit(self, function: Any, outcomes: tuple[str, ...], *values: Any) -> Any:
        if any(np.ndim(value) for value in values):
            return {min: np.minimum, max: np.maximum}.get(function, function)(*values)
        result = function(*values)
        if values.count(result) == 1:
            self.taken.add(outcomes[values.index(result)])
        return result


def _as_function(found: re.Match[str]) -> str:
    return f"def {found[1]}:" + (f" return {found[2]}" if found[2] else "")


def formula(subject: Subject) -> Iterator[Finding]:
    """The text that ``show`` prints, evaluated on its own, gives what the function gives."""
    correlation = subject.correlation
    displayed = Formula(correlation, correlation.returns)
    if not displayed.has_source:
        yield subject.note("not checked", "its source cannot be had, so no formula is shown.")
        return
    calls = list(_calls(subject, [*(row.inputs for row in subject.rows), *subject.points(12)]))
    try:
        reader = Reader(displayed, correlation.function)
        results = [reader(values) for values, _ in calls]
    except Exception as error:
        yield subject.fault(f"the displayed formula cannot be evaluated: {type(error).__name__}: {error}")
        return
    for (values, computed), result in zip(calls, results, strict=True):
        if not math.isclose(result, computed, rel_tol=1e-8):
            point = shown({name: v if isinstance(v, float) else str(v) for name, v in values.items()})
            yield subject.fault(
                f"at {point} the displayed formula gives {result:.8g}, the function {computed:.8g}."
            )
            return


def branches(subject: Subject) -> Iterator[Finding]:
    """The table takes each branch of the body, and each branch or limit of a helper that is met in range."""
    correlation = subject.correlation
    displayed = Formula(correlation, correlation.returns)
    if not subject.rows or not displayed.has_source:
        return
    verified = list(_calls(subject, [row.inputs for row in subject.rows if not row.gap]))
    sampled = list(_calls(subject, subject.points(20)))
    try:
        reader = Reader(displayed, correlation.function)
        for values, _ in verified:
            reader(values)
        covered = {"", *reader.taken}
        for values, _ in sampled:
            reader(values)
    except Exception:
        yield subject.note("not checked", "the displayed formula cannot be evaluated.")
        return
    for outcome in sorted((reader.own | reader.taken) - covered):
        yield subject.fault(f"its table has no row where {outcome}.")


def _calls(subject: Subject, points: list[Inputs]) -> Iterator[tuple[Inputs, float]]:
    """What the function is handed at each point, and what it returns."""
    for point in points:
        try:
            part = applied(subject.registry, subject.correlation, point)
            assert part.plan.value is not None
            value = part.get(part.plan.value)
        except InputError:
            continue
        values = {name: part.get(node) for name, node in part.plan.value.inputs.items()}
        yield {name: np.float64(v) if isinstance(v, float) else v for name, v in values.items()}, value
