"""A function's own syntax tree, and what the names in it stand for."""

from __future__ import annotations

import ast
import contextlib
import functools
import inspect
import linecache
from dataclasses import dataclass
from typing import Any

from hxcore.correlations.declaration import Correlation

Definition = ast.FunctionDef | ast.Lambda


@dataclass(frozen=True)
class Source:
    """One function as it is written. `outer` holds the names that it takes from its module or closure."""

    function: Any
    node: Definition
    lines: tuple[str, ...]
    outer: dict[str, Any]
    local: frozenset[str]
    package: str

    @property
    def body(self) -> list[ast.stmt]:
        """The statements, less the docstring."""
        if isinstance(self.node, ast.Lambda):
            return [ast.copy_location(ast.Return(self.node.body), self.node.body)]
        return self.node.body[1:] if ast.get_docstring(self.node) is not None else self.node.body

    def text(self, node: ast.expr) -> str:
        """A one-line expression as it was typed."""
        return self.lines[node.lineno - 1].encode()[node.col_offset : node.end_col_offset].decode()


def bare(function: Any) -> Any:
    """The function inside a declaration and any decorators."""
    return inspect.unwrap(function.function if isinstance(function, Correlation) else function)


def source_of(function: Any) -> Source | None:
    """None for a function that has no source at hand: a built-in, a partial, one typed at a prompt."""
    function = bare(function)
    if not inspect.isfunction(function):
        return None
    code = function.__code__
    linecache.checkcache(code.co_filename)
    lines = tuple(linecache.getlines(code.co_filename, function.__globals__))
    found = [node for node in _definitions(lines) if _is_compiled_to(node, code)]
    if not found:
        return None
    # Of lambdas inside one another, both hold the inner one's code.
    node = max(found, key=lambda node: (node.lineno, node.col_offset))
    outer = dict(function.__globals__)
    for name, cell in zip(code.co_freevars, function.__closure__ or (), strict=True):
        with contextlib.suppress(ValueError):
            outer[name] = cell.cell_contents
    inside = list(ast.walk(node))
    local = {item.id for item in inside if isinstance(item, ast.Name) and isinstance(item.ctx, ast.Store)}
    local |= {item.arg for item in inside if isinstance(item, ast.arg)} | {
        *code.co_varnames,
        *code.co_cellvars,
    }
    return Source(
        function, node, lines, outer, frozenset(local), (function.__module__ or "").partition(".")[0]
    )


@functools.lru_cache(maxsize=256)
def _definitions(lines: tuple[str, ...]) -> list[Definition]:
    try:
        tree = ast.parse("".join(lines))
    except (SyntaxError, ValueError):
        return []
    return [node for node in ast.walk(tree) if isinstance(node, Definition)]


def _is_compiled_to(node: Definition, code: Any) -> bool:
    if isinstance(node, ast.FunctionDef):
        first = min([node.lineno, *(item.lineno for item in node.decorator_list)])
        return bool(node.name == code.co_name and first == code.co_firstlineno)
    if code.co_name != "<lambda>" or node.lineno != code.co_firstlineno:
        return False
    start, end = (node.lineno, node.col_offset), (node.end_lineno, node.end_col_offset)
    spans = [((line, column), (last, after)) for line, last, column, after in code.co_positions() if after]
    return all(start <= first and last <= end for first, last in spans)
