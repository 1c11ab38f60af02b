"""The values of one call: checked inputs, and whatever is derived from them on demand."""

from __future__ import annotations

import math
import traceback
from collections.abc import Mapping
from typing import Any

import numpy as np

from hxcore.correlations.plan import Node
from hxcore.correlations.ranges import worded
from hxcore.correlations.vocabulary import Quantity
from hxcore.errors import CorrelationError, Error, InputError, MissingPropertyError
from hxcore.fluids import fluid
from hxcore.messages import Message, say


class Scope:
    """Values by node. Each is a float, or a flat array over the scope's points.

    A scope may cover some of a parent's points; it then borrows what the parent has already worked out.
    """

    def __init__(self, size: int, parent: Scope | None = None, index: Any = None) -> None:
        self.size, self.parent, self.index = size, parent, index
        self.values: dict[Node, Any] = {}
        self._extremes: dict[Node, tuple[float, float]] = {}

    @classmethod
    def of(cls, given: Mapping[str, Node], inputs: Mapping[str, Any]) -> tuple[Scope, tuple[int, ...]]:
        """The scope of a call's inputs, and the shape to which they broadcast."""
        values = {name: convert(given[name].quantity, value) for name, value in inputs.items()}
        shapes = {name: value.shape for name, value in values.items() if isinstance(value, np.ndarray)}
        try:
            shape = np.broadcast_shapes(*shapes.values())
        except ValueError:
            sizes = ", ".join(f"{name} {found}" for name, found in shapes.items())
            raise InputError(f"the arrays do not fit together: {sizes}.") from None
        scope = cls(math.prod(shape))
        for name, value in values.items():
            if name in shapes:
                value = (value if value.shape == shape else np.broadcast_to(value, shape)).reshape(-1)
            scope._store(given[name], value)
        return scope, shape

    def subset(self, index: Any) -> Scope:
        """The scope of the points at these positions."""
        return Scope(len(index), self, index)

    def point(self, index: int) -> Scope:
        """The scope of one point, whose values are scalars."""
        return Scope(1, self, index)

    def positions(self) -> Any:
        """Where this scope's points lie among the call's, or None if they are all of them."""
        if isinstance(self.index, int):
            return None
        above = self.parent.positions() if self.parent else None
        return self.index if above is None else above[self.index]

    def get(self, node: Node) -> Any:
        if node not in self.values:
            if self.parent is not None and self.parent.has(node):
                value = self.parent.get(node)
                self.values[node] = value[self.index] if isinstance(value, np.ndarray) else value
            else:
                self._store(node, _run(node, {name: self.get(part) for name, part in node.inputs.items()}))
        return self.values[node]

    def assume(self, unknown: Node, value: Any) -> None:
        """Set the unknown of a balance, and forget what followed from its last value."""
        for node in [node for node in self.values if unknown in node.roots]:
            del self.values[node]
            self._extremes.pop(node, None)
        self.values[unknown] = value

    def extremes(self, node: Node) -> tuple[float, float]:
        """The least and greatest value; NaN if any is."""
        value = self.get(node)
        if not isinstance(value, np.ndarray):
            return value, value
        if node not in self._extremes:
            self._extremes[node] = (value.min(), value.max()) if value.size else (math.inf, -math.inf)
        return self._extremes[node]

    def has(self, node: Node) -> bool:
        return node in self.values or (self.parent is not None and self.parent.has(node))

    def _store(self, node: Node, value: Any) -> None:
        self.values[node] = value
        if node.quantity.is_number:
            low, high = node.quantity.limits
            least, most = self.extremes(node)
            if not (least >= low and most <= high):
                del self.values[node]
                self._extremes.pop(node, None)
                raise _impossible(node, value)


def convert(quantity: Quantity, value: Any) -> Any:
    """An input as the engine holds it: a fluid, a word as declared, a float or an array of floats."""
    if quantity.name == "fluid":
        return fluid(value)
    if quantity.choices:
        words = {_bare(choice): choice for choice in quantity.choices}
        if not isinstance(value, str) or _bare(value) not in words:
            raise InputError(f"{quantity.name} must be one of {', '.join(quantity.choices)}, not {value!r}.")
        return words[_bare(value)]
    if type(value) is float:
        return value
    if isinstance(value, str):
        from hxcore.reading.units import to_si

        return to_si(value, quantity.unit, quantity.name, bare=True)
    if hasattr(value, "units") and hasattr(value, "magnitude"):
        raise InputError(f"{quantity.name} carries a unit of its own: give its magnitude in SI.")
    try:
        array = np.ma.filled(value.astype(float), np.nan) if hasattr(value, "filled") else np.asarray(value)
        if array.dtype.kind not in "iufO":
            raise TypeError
        array = array.astype(float, copy=False)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{quantity.name} must be a real number or an array of them.") from None
    return array if array.ndim else float(array)


def _bare(word: str) -> str:
    return "".join(filter(str.isalnum, word.casefold()))


def _run(node: Node, inputs: dict[str, Any]) -> Any:
    assert node.function is not None
    try:
        value = _call(node, inputs)
        if value is None and node.correlation:
            raise CorrelationError(f"{node.correlation.name} returned nothing: a branch lacks its 'return'")
        if not node.quantity.is_number or type(value) is float:
            return value
        array = np.asarray(value)
        if array.dtype.kind == "c":
            array = np.where(array.imag == 0, array.real, np.nan)
        array = array.astype(float, copy=False)
    except MissingPropertyError as error:
        if node.correlation is None:
            error._quantity = node.quantity.name
        raise
    except Error:
        raise
    except Exception as error:
        what = node.correlation.name if node.correlation else f"the rule for {node.quantity.name}"
        raise CorrelationError(
            f"{what} raised {type(error).__name__}: {error}{_line(node, error)}"
        ) from error
    return array if array.ndim else float(array)


def _line(node: Node, error: Exception) -> str:
    """Where in its own code a function failed."""
    code = getattr(node.function, "__code__", None)
    lines = [line for frame, line in traceback.walk_tb(error.__traceback__) if frame.f_code is code]
    return f", at line {lines[-1]}" if lines else ""


def _call(node: Node, inputs: dict[str, Any]) -> Any:
    assert node.function is not None
    if not any(isinstance(value, np.ndarray) for value in inputs.values()):
        return node.function(**inputs)
    if node.correlation is None or node.correlation.vectorized:
        try:
            value = node.function(**inputs)
            if np.ndim(value) or node.correlation is None or _is_constant(node, inputs, value):
                return value
        except Error:
            raise
        except (TypeError, ValueError, DeprecationWarning):
            pass  # How `math` and `if` answer an array.
    return _one_by_one(node, inputs)


def _is_constant(node: Node, inputs: dict[str, Any], value: Any) -> bool:
    """One answer for many points is a constant, or the points folded together, as ``np.max`` would."""
    arrays = {name: part for name, part in inputs.items() if isinstance(part, np.ndarray) and part.size}
    ends = [end for part in arrays.values() for end in (part.argmin(), part.argmax())]
    samples = {name: part[ends] for name, part in arrays.items()}
    return not ends or bool(np.all(_one_by_one(node, inputs | samples) == value))


def _one_by_one(node: Node, inputs: dict[str, Any]) -> Any:
    assert node.function is not None
    arrays = {name: value.tolist() for name, value in inputs.items() if isinstance(value, np.ndarray)}
    points = (inputs | dict(zip(arrays, point, strict=True)) for point in zip(*arrays.values(), strict=True))
    values = np.array([node.function(**point) for point in points])
    return values if values.dtype.kind == "c" else values.astype(float)


def _impossible(node: Node, value: Any) -> InputError:
    quantity = node.quantity
    low, high = quantity.limits
    where = np.logical_not((value >= low) & (value <= high))
    needs = "above zero" if quantity.minimum is None else "a finite number"
    if quantity.minimum is not None and math.isfinite(quantity.minimum):
        needs = f"at least {worded(quantity.minimum, quantity.unit)}"
    if quantity.maximum is not None:
        needs += f" and at most {worded(quantity.maximum, quantity.unit)}"
    if node.correlation is not None:
        template = "{correlation} gave {name} = {value:.4g}, which is not physical: it must be {needs}"
        values = {"correlation": node.correlation.name, "name": quantity.name, "value": value, "needs": needs}
        return CorrelationError(Message(template, values), where=where)
    title = f" ({quantity.title})" if quantity.title else ""
    origin = f", as it follows from {', '.join(node.inputs)}" if node.inputs else ""
    return InputError(
        say(
            "{name} must be {needs}, but is {value:.6g}{origin}.",
            name=quantity.name + title,
            needs=needs,
            value=value,
            origin=origin,
        ),
        where=where,
    )
