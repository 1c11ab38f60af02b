"""A function's own source as the lines of a formula, bare or with the numbers put in."""

from __future__ import annotations

import ast
import copy
import inspect
import numbers
import re
import textwrap
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

import numpy as np

from hxcore.correlations.declaration import Correlation
from hxcore.correlations.notation import Simplifier, figure, literal, written
from hxcore.correlations.source import Source, bare, source_of

WHERE = "where"
INDENT = "    "
CONTINUED = "  else "
"""What starts each further branch of one line."""


def lines(function: Any, result_name: str) -> list[str]:
    """The formula, then under "where" the constants and helpers that it names.

    A function whose source cannot be had is shown as a call.
    """
    return Formula(function, result_name).lines


def with_definitions(body: list[str], definitions: Iterable[Iterable[str]]) -> list[str]:
    found = [INDENT + line for definition in definitions for line in definition]
    return [*body, WHERE, *found] if found else body


def filled(
    function: Any, result_name: str, values: Mapping[str, Any], number: Callable[[float], str] = figure
) -> list[str]:
    """The steps taken at one point, each as ``name = arithmetic = result``, with numbers for names.

    `values` holds the arguments as scalars; other keys are ignored. Of branches, only the one taken is shown.
    """
    plain = function.function if isinstance(function, Correlation) else function
    signature = inspect.signature(plain)
    bound = signature.bind(**{name: values[name] for name in signature.parameters if name in values})
    bound.apply_defaults()
    with np.errstate(all="ignore"):
        if (source := source_of(function)) is None:
            return [f"{result_name} = {number(float(plain(**bound.arguments)))}"]
        return list(_Worked(source, bound.arguments, result_name, number).steps(source.body))


class Formula:
    """The lines for one function. `opaque` holds what they name but do not spell out, such as exp."""

    def __init__(self, function: Any, result_name: str) -> None:
        self.result_name = result_name
        self.opaque: dict[str, Any] = {}
        self.imports: list[str] = []
        self.definitions: dict[str, list[str]] = {}
        self._meanings: dict[str, Any] = {}
        self._source = source_of(function)
        self.has_source = self._source is not None
        if self._source is None:
            name = getattr(function, "name", None) or getattr(function, "__name__", "")
            name = name if name.isidentifier() else "function"
            self.body = [f"{result_name} = {name}({', '.join(inspect.signature(bare(function)).parameters)})"]
        else:
            self.body = self._block(self._source.body, self._simplifier(self._source), result_name)
            self.body = self.body or [f"{result_name} = {result_name}"]

    @property
    def lines(self) -> list[str]:
        return with_definitions(self.body, self.definitions.values())

    def _simplifier(self, source: Source) -> Simplifier:
        return Simplifier(source, lambda name, value: self._named(name, value, source))

    def _named(self, name: str, value: Any, user: Source) -> str:
        """The word for something outside a function, which is defined the first time it is met."""
        assert self._source is not None
        taken = {self.result_name, *self._source.local, *user.local}
        words = [name.lstrip("_"), name, *(f"{name}_{n}" for n in range(2, 99))]
        word = next(
            word
            for word in words
            if word.isidentifier() and word not in taken and self._meanings.get(word, value) is value
        )
        if word in self._meanings:
            return word
        self._meanings[word] = value
        text = None if name in ("pi", "inf", "nan") else literal(value)
        helper = source_of(value) if self._is_ours(value) else None
        if text is not None:
            self.definitions[word] = [f"{word} = {text}"]
        elif helper is not None:
            self.definitions[word] = []
            self.definitions[word] = self._helper(word, helper)
        else:
            self.opaque[word] = value
        return word

    def _is_ours(self, value: Any) -> bool:
        """Whether a function is a plugin's own, and not a library's."""
        assert self._source is not None
        if not isinstance(value, Correlation) and not inspect.isfunction(value):
            return False
        package = (bare(value).__module__ or "").partition(".")[0]
        return package == self._source.package or package.startswith("hxcore_")

    def _helper(self, word: str, source: Source) -> list[str]:
        simplify = self._simplifier(source)
        head = f"{word}({written(simplify(source.node.args))})"
        body = [item for item in source.body if not self._is_import(item) and not _is_guard(item)]
        if len(body) == 1 and isinstance(body[0], ast.Return) and body[0].value is not None:
            return _equation(head, simplify(body[0].value))
        return [f"{head}:", *(INDENT + line for line in self._block(body, simplify, None))]

    def _is_import(self, statement: ast.stmt) -> bool:
        found = isinstance(statement, ast.Import | ast.ImportFrom)
        if found:
            self.imports.append(ast.unparse(statement))
        return found

    def _block(self, body: list[ast.stmt], simplify: Simplifier, result: str | None) -> list[str]:
        """Lines for statements. With `result`, a return is an equation, and what it skips goes under else."""
        found: list[str] = []
        for place, item in enumerate(body):
            if self._is_import(item) or _is_guard(item):
                continue
            if isinstance(item, ast.Return) and item.value is not None and result:
                is_said = isinstance(item.value, ast.Name) and item.value.id == result
                return found if is_said else found + _equation(result, simplify(item.value))
            if isinstance(item, ast.If):
                returns = result and any(isinstance(part, ast.Return) for part in ast.walk(item))
                rest = body[place + 1 :] if returns else []
                yes, no = (self._block(part + rest, simplify, result) for part in (item.body, item.orelse))
                found += _either(simplify(item.test), yes, no)
                if returns:
                    return found
            elif isinstance(item, ast.With) and "errstate" in ast.unparse(item.items[0]):
                return found + self._block(item.body + body[place + 1 :], simplify, result)
            elif (assigned := _assignment(item)) is not None:
                target, value = (simplify(part) for part in assigned)
                if written(target) != written(value):
                    found += _equation(_unbracketed(target), value)
            else:
                found += written(simplify(item)).splitlines()
        return found


def _is_guard(item: ast.stmt) -> bool:
    """A statement that can only refuse the input, and so is no part of the formula."""
    if isinstance(item, ast.If):
        return not item.orelse and isinstance(item.body[-1], ast.Raise)
    if isinstance(item, ast.Expr):
        return isinstance(item.value, ast.Call) and isinstance(item.value.func, ast.Name)
    return isinstance(item, ast.Assert)


def _assignment(item: ast.stmt) -> tuple[ast.expr, ast.expr] | None:
    if isinstance(item, ast.Assign) and len(item.targets) == 1:
        return item.targets[0], item.value
    if isinstance(item, ast.AnnAssign) and item.value is not None:
        return item.target, item.value
    if isinstance(item, ast.AugAssign) and isinstance(item.target, ast.Name):
        return item.target, ast.BinOp(ast.Name(item.target.id, ast.Load()), item.op, item.value)
    return None


def _unbracketed(node: ast.expr) -> str:
    return written(node)[1:-1] if isinstance(node, ast.Tuple) else written(node)


def _equation(left: str, value: ast.expr) -> list[str]:
    """One line, or one for each branch if they are many or long."""
    line = f"{left} = {_unbracketed(value)}"
    if not isinstance(value, ast.IfExp) or (len(line) <= 80 and not isinstance(value.orelse, ast.IfExp)):
        return [line]
    branches = []
    while isinstance(value, ast.IfExp):
        branches.append(written(ast.IfExp(value.test, value.body, ast.Name(""))).removesuffix(" else "))
        value = value.orelse
    return [f"{left} = {branches[0]}", *(CONTINUED + text for text in [*branches[1:], written(value)])]


def _either(test: ast.expr, yes: list[str], no: list[str]) -> list[str]:
    if not yes:
        text = written(test)
        opposite = re.sub(r"^(\w+) is not given$", r"\1 is given", text)
        head = opposite if opposite != text else written(ast.UnaryOp(ast.Not(), test))
        return [f"if {head}:", *_indented(no)] if no else []
    return [f"if {written(test)}:", *_indented(yes), *(["else:", *_indented(no)] if no else [])]


def _indented(block: list[str]) -> list[str]:
    return textwrap.indent("\n".join(block), INDENT).splitlines()


class _Worked(ast.NodeTransformer):
    """Runs a function one statement at a time, and writes each with the values that it meets."""

    def __init__(
        self, source: Source, arguments: Mapping[str, Any], result: str, number: Callable[[float], str]
    ) -> None:
        self.source, self.result, self.number = source, result, number
        self.names = {**source.outer, **arguments}
        self.simplify = Simplifier(source, lambda name, _: name.lstrip("_") or name)
        self.arguments, self.done = dict(arguments), False

    def steps(self, body: list[ast.stmt]) -> Iterator[str]:
        for item in body:
            if self.done:
                return
            if isinstance(item, ast.If):
                yield from self.steps(item.body if self._value(item.test) else item.orelse)
            elif isinstance(item, ast.With) and "errstate" in ast.unparse(item.items[0]):
                yield from self.steps(item.body)
            elif isinstance(item, ast.Return) and item.value is not None:
                self.done = True
                is_said = ast.unparse(item.value) == self.result and self.result not in self.arguments
                if not is_said:
                    yield self._step(self.result, item.value)
            elif any(isinstance(part, ast.Return) for part in ast.walk(item)) and not isinstance(
                item, ast.FunctionDef
            ):
                yield self._whole()
            else:
                if (assigned := _assignment(item)) is not None:
                    yield self._step(_unbracketed(assigned[0]), assigned[1])
                exec(compile(ast.Module([item], []), "<formula>", "exec"), self.names)

    def _whole(self) -> str:
        """The result alone, where a return inside a loop leaves no steps to show."""
        self.done = True
        return f"{self.result} = {self._shown(self.source.function(**self.arguments))}"

    def _step(self, left: str, value: ast.expr) -> str:
        arithmetic = _unbracketed(self.simplify(self.visit(copy.deepcopy(value))))
        result = self._shown(self._value(value))
        same = result is None or arithmetic in (result, f"({result})")
        return f"{left} = {result or arithmetic}" if same else f"{left} = {arithmetic} = {result}"

    def _value(self, node: ast.expr) -> Any:
        return eval(ast.unparse(node), self.names)

    def _shown(self, value: Any) -> str | None:
        if isinstance(value, np.ndarray) and value.size == 1:
            value = value.item()
        if isinstance(value, tuple) and value:
            parts = [self._shown(part) for part in value]
            return None if None in parts else ", ".join(map(str, parts))
        is_number = isinstance(value, numbers.Real) and not isinstance(value, bool)
        return self.number(float(value)) if is_number else None

    def visit(self, node: ast.AST, is_base: bool = False) -> Any:
        node = self.simplify.choice(node) or node
        if isinstance(node, ast.IfExp):
            return self.visit(node.body if self._value(node.test) else node.orelse, is_base)
        if isinstance(node, ast.Lambda | ast.GeneratorExp | ast.ListComp | ast.DictComp | ast.SetComp):
            return node
        if isinstance(node, ast.Name | ast.Attribute | ast.Subscript) and not ast.unparse(node).endswith(
            "pi"
        ):
            value = self._value(node)
            if value is None:
                return ast.Name("None")
            if not isinstance(value, tuple) and (text := self._shown(value)) is not None:
                is_plain = re.fullmatch(r"[\d.,]+" if is_base else r"[\d.,]+(e[-+]?\d+)?", text)
                return ast.Name(text if is_plain else f"({text})")
        if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Pow):
            return ast.BinOp(self.visit(node.left, True), node.op, self.visit(node.right))
        return self.generic_visit(node)
