"""Python expressions in an engineer's notation, and that notation read back."""

from __future__ import annotations

import ast
import copy
import math
import numbers
import re
from collections.abc import Callable
from typing import Any

import numpy as np

from hxcore.correlations.source import Source

_RENAMED = {"log": "ln", "maximum": "max", "minimum": "min", "absolute": "abs", "fabs": "abs"}
_SIGNS = {"**": "^", "*": "*", "/": "/"}
_GIVEN = {" is not None": " is given", " is None": " is not given"}
_OUTSIDE_QUOTES = re.compile(r"""('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")""")


class Simplifier(ast.NodeTransformer):
    """Takes NumPy out of an expression. `named` gives the word to show for a name from outside."""

    def __init__(self, source: Source, named: Callable[[str, Any], str]) -> None:
        self.source, self.named = source, named

    def __call__(self, node: Any) -> Any:
        return self.visit(copy.deepcopy(node))

    def visit_Constant(self, node: ast.Constant) -> ast.expr:
        if type(node.value) not in (int, float):
            return node
        return ast.Name(self.source.text(node).replace("_", "").removesuffix(".0"))

    def visit_Name(self, node: ast.Name) -> ast.expr:
        if node.id in self.source.local or node.id not in self.source.outer:
            return node
        return ast.Name(self.named(node.id, self.source.outer[node.id]))

    def visit_Attribute(self, node: ast.Attribute) -> ast.AST:
        if (name := self._library_name(node)) is not None:
            value = getattr(self.source.outer[node.value.id], name)  # type: ignore[attr-defined]
            return ast.Name(self.named(_RENAMED.get(name, name), value))
        return self.generic_visit(node)

    def visit_Call(self, node: ast.Call) -> ast.AST:
        name, given = self._library_name(node.func), node.args
        if (choice := self.choice(node)) is not None:
            return self.visit(choice)
        if ast.unparse(node.func) == "float" and len(given) == 1 and not isinstance(given[0], ast.Constant):
            return self.visit(given[0])
        if name == "full_like" and len(given) == 2:
            return self.visit(given[1])
        if name in ("power", "pow") and len(given) == 2:
            return self.visit(ast.BinOp(given[0], ast.Pow(), given[1]))
        only_floats = all(
            ast.unparse(item) in ("float", "dtype=float") for item in [*given[1:], *node.keywords]
        )
        if name == "asarray" and only_floats and isinstance(given[0], ast.Name):
            return self.visit(given[0])
        return self.generic_visit(node)

    def visit_BinOp(self, node: ast.BinOp) -> ast.AST:
        if isinstance(node.op, ast.BitAnd | ast.BitOr):
            word = ast.And() if isinstance(node.op, ast.BitAnd) else ast.Or()
            left, right = self.visit(node.left), self.visit(node.right)
            same = isinstance(left, ast.BoolOp) and type(left.op) is type(word)
            return ast.BoolOp(word, [*(left.values if same else [left]), right])
        return self.generic_visit(node)

    def visit_UnaryOp(self, node: ast.UnaryOp) -> ast.AST:
        if isinstance(node.op, ast.Invert):
            node.op = ast.Not()
        return self.generic_visit(node)

    def visit_arg(self, node: ast.arg) -> ast.arg:
        return ast.arg(node.arg)

    def choice(self, node: ast.AST) -> ast.expr | None:
        """A call of ``np.where`` or ``np.select`` as the conditional expression that it is at one point."""
        if not isinstance(node, ast.Call):
            return None
        name, given = self._library_name(node.func), [*node.args, *(item.value for item in node.keywords)]
        if name == "where" and len(given) == 3:
            return ast.IfExp(*given)
        if name == "select" and len(given) > 1:
            tests, values = given[:2]
            if isinstance(tests, ast.List | ast.Tuple) and isinstance(values, ast.List | ast.Tuple):
                result = given[2] if len(given) > 2 else ast.Name("0")
                for test, value in reversed(list(zip(tests.elts, values.elts, strict=False))):
                    result = ast.IfExp(test, value, result)
                return result
        return None

    def _library_name(self, node: ast.AST) -> str | None:
        if not isinstance(node, ast.Attribute) or not isinstance(node.value, ast.Name):
            return None
        module = None if node.value.id in self.source.local else self.source.outer.get(node.value.id)
        return node.attr if (module is np or module is math) and hasattr(module, node.attr) else None


def written(node: ast.AST) -> str:
    """A simplified tree as text."""
    changes = {f" {sign} ": shown for sign, shown in _SIGNS.items()} | _GIVEN
    return _replaced(ast.unparse(ast.fix_missing_locations(node)), changes)


def python(text: str) -> str:
    """The Python that a text in this notation stands for."""
    return _replaced(text, {"^": "**"} | {shown: code for code, shown in _GIVEN.items()})


def _replaced(text: str, changes: dict[str, str]) -> str:
    parts = _OUTSIDE_QUOTES.split(text)
    for old, new in changes.items():
        parts[::2] = [part.replace(old, new) for part in parts[::2]]
    return "".join(parts)


def figure(value: float, digits: int = 4) -> str:
    """A number to so many significant digits, as it would be typed: 0.025, 2300, 1e5, 2.5e-6."""
    value = float(f"{value:.{digits}g}")
    if not math.isfinite(value):
        return str(value)
    plain = np.format_float_positional(value, trim="-")
    power = np.format_float_scientific(value, trim="-", exp_digits=1).replace("+", "")
    return power if value and not 1e-4 <= abs(value) < 1e5 and len(power) < len(plain) else plain


def literal(value: Any) -> str | None:
    """A constant or a table of them as text, arrays in square brackets. None for anything else."""
    if value is None or isinstance(value, str | bool):
        return repr(value)
    if isinstance(value, numbers.Real):
        return figure(float(value), 12)
    if type(value) is dict:
        parts = [literal(item) for pair in value.items() for item in pair]
        pairs = ", ".join(f"{key}: {item}" for key, item in zip(parts[::2], parts[1::2], strict=True))
        return None if None in parts else f"{{{pairs}}}"
    if type(value) in (tuple, list) or (isinstance(value, np.ndarray) and value.ndim and value.size <= 400):
        parts = [literal(item) for item in value]
        inside = ", ".join(map(str, parts))
        shown = f"[{inside}]" if isinstance(value, np.ndarray) else f"({inside}{',' * (len(parts) == 1)})"
        return None if None in parts else shown
    return None
