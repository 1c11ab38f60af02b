"""What ``hxcore.evaluate`` returns."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

import numpy as np

from hxcore.correlations.application import Application
from hxcore.correlations.ranges import Violation
from hxcore.errors import InputError


class _NotAtHand(InputError, AttributeError):
    """The inputs of the call do not lead to this quantity."""


class Evaluation:
    """A correlation's value with its range status.

    Any quantity that follows from the inputs is an attribute: ``h``, ``Nu``, ``Re``, ``q``, ``dT``...

    Attributes:
        value: the result, in the shape of the inputs.
        quantity: the name of what `value` is.
    """

    def __init__(
        self, parts: Sequence[Application], quantity: str, shape: tuple[int, ...], named: bool
    ) -> None:
        self._parts, self._shape, self._named = parts, shape, named
        self.quantity = quantity
        self.value = self._quantity(quantity)

    @cached_property
    def correlation(self) -> Any:
        """The name of the correlation used; for arrays resolved by case or author, an array of names."""
        if self._named or not self._shape:
            return self._parts[0].correlation.name
        return self._gather(lambda part: part.correlation.name, object)

    @cached_property
    def in_range(self) -> Any:
        """Whether each point meets every bound that could be checked. See also `unchecked`."""
        return self._gather(Application.inside, bool)

    @cached_property
    def violations(self) -> list[Violation]:
        """Each failed bound, with the count of points and the worst value."""
        return [violation for part in self._parts for violation in part.violations()]

    @property
    def unchecked(self) -> list[str]:
        """The bounded quantities that could not be checked for lack of an input."""
        return list(dict.fromkeys(name for part in self._parts for name in part.unchecked()))

    @property
    def unused(self) -> list[str]:
        """The inputs that had no bearing on the result or its range."""
        used = set().union(*(part.plan.used for part in self._parts))
        return [name for name in self._parts[0].plan.planner.given if name not in used]

    @property
    def assumptions(self) -> list[str]:
        """The defaults that stood in for inputs, and what must be known about the fluid."""
        fluid = self._parts[0].fluid
        return [
            *(text for part in self._parts for text in part.assumptions()),
            *(fluid.notes if fluid else ()),
        ]

    @property
    def warnings(self) -> list[str]:
        """A sentence for each correlation that is out of range or provisional."""
        return [text for part in self._parts for text in (part.range_message(), part.notice()) if text]

    def depends_on(self, name: str) -> Any:
        """At which points the value, or the choice of correlation, rests on this input."""
        return self._gather(lambda part: part.depends_on(name), bool)

    def to_dict(self) -> dict[str, Any]:
        """The result as plain data for JSON."""
        return {
            "value": np.asarray(self.value).tolist(),
            "quantity": self.quantity,
            "correlation": np.asarray(self.correlation).tolist(),
            "in_range": np.asarray(self.in_range).tolist(),
            "violations": [violation.to_dict() for violation in self.violations],
            "unchecked": self.unchecked,
            "unused": self.unused,
            "assumptions": [str(text) for text in self.assumptions],
            "warnings": [str(text) for text in self.warnings],
            "plugins": {part.correlation.name: part.plugin.to_dict() for part in self._parts},
        }

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_") or name not in self._parts[0].plan.planner.quantities:
            raise AttributeError(f"an evaluation has no attribute or quantity {name!r}")
        return self._quantity(name)

    def __repr__(self) -> str:
        value = np.array2string(np.asarray(self.value), precision=5, threshold=8)
        names = ", ".join(part.correlation.name for part in self._parts)
        return f"<{self.quantity} = {value} by {names}, {'out of' if self.violations else 'in'} range>"

    def _quantity(self, name: str) -> Any:
        def value(part: Application) -> Any:
            node = part.plan.node(name)
            if node is None:
                raise _NotAtHand(
                    f"{name} does not follow from these inputs: give {', '.join(part.plan.ways(name))}."
                )
            return part.get(node)

        return self._gather(
            value, float if self._parts[0].plan.planner.quantities[name].is_number else object
        )

    def _gather(self, read: Callable[[Application], Any], kind: type) -> Any:
        if not self._shape:
            value = read(self._parts[0])
            return value if kind is object else kind(value)
        whole: Any = None
        for part in self._parts:
            value, positions = read(part), part.scope.positions()
            if positions is None and isinstance(value, np.ndarray):
                return value.reshape(self._shape)
            whole = np.empty(part.points, kind) if whole is None else whole
            whole[slice(None) if positions is None else positions] = value
        return whole.reshape(self._shape)

    def _part_at(self, index: int) -> Application:
        """The correlation at work at one point alone."""
        if not self._shape:
            return self._parts[0]
        for part in self._parts:
            positions = part.scope.positions()
            found = (
                np.array([index % part.points]) if positions is None else np.flatnonzero(positions == index)
            )
            if found.size:
                return Application(part.plan, part.scope.point(int(found[0])), part.plugin, 1)
        raise IndexError(index)
