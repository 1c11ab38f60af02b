"""The ``@correlation`` decorator and what it declares."""

from __future__ import annotations

import inspect
import math
import numbers
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from hxcore.correlations.vocabulary import Rule, arguments, names_in
from hxcore.errors import PluginError

STATUSES = ("printed", "restored", "provisional", "library", "unstated")

Bounds = tuple[float | None, float | None]


@dataclass(frozen=True, eq=False, repr=False)
class Correlation:
    """A formula with its declaration. Calling it runs the bare formula, with no check."""

    function: Callable[..., Any]
    name: str
    title: str
    case: str
    returns: str
    valid: Mapping[str, Bounds]
    only: Mapping[str, str]
    fluids: tuple[str, ...]
    source: str
    authors: tuple[str, ...]
    status: str
    rank: int
    automatic: bool
    area_basis: str | None
    length_scale: str | None
    reference_temperature: str | None
    derive: Mapping[str, Rule | Sequence[Rule]]
    jumps: tuple[str, ...]
    notes: tuple[str, ...]
    vectorized: bool
    confined: tuple[str, ...] = ()

    def __call__(self, *values: Any, **named: Any) -> Any:
        return self.function(*values, **named)

    def __repr__(self) -> str:
        return f"<correlation {self.name}>"

    @property
    def rules(self) -> dict[str, Rule | Sequence[Rule]]:
        """The correlation's own ways to derive quantities, which go before the case's."""
        named = {"length_scale": self.length_scale, "reference_temperature": self.reference_temperature}
        return {**{name: rule for name, rule in named.items() if rule}, **self.derive}

    @property
    def quantities(self) -> set[str]:
        """Every quantity that the declaration mentions."""
        return {self.returns, *arguments(self.function), *self.valid, *self.only} | names_in(self.rules)


def correlation(
    *,
    case: str,
    returns: str,
    source: str,
    valid: Mapping[str, Bounds] | None = None,
    confined: Sequence[str] = (),
    only: Mapping[str, str] | None = None,
    fluids: Sequence[str] = (),
    authors: Sequence[str] = (),
    status: str = "unstated",
    rank: int = 0,
    automatic: bool = True,
    area_basis: str | None = None,
    length_scale: str | None = None,
    reference_temperature: str | None = None,
    derive: Mapping[str, Rule | Sequence[Rule]] | None = None,
    jumps: Sequence[str] = (),
    notes: Sequence[str] = (),
    vectorized: bool = True,
    name: str | None = None,
) -> Callable[[Callable[..., Any]], Correlation]:
    """Declare a function as a correlation. It takes quantities by argument name, in SI.

    An argument with a default is optional. The first line of the docstring is the title.

    Args:
        case: the physical situation.
        returns: the quantity that the function gives.
        source: where it is published, with the equation number.
        valid: the range of the data, as (low, high) for any quantity; None leaves one end open.
        confined: quantities of `valid` whose bounds end a regime. Where nothing is in range, any other
            correlation is stretched before this one is taken past them.
        only: words that it is for, as ``{"layout": "staggered"}``. By case, the caller must give them.
        fluids: the fluids of the data, by name or by group ("halocarbon"); empty means any.
        authors: surnames; further spellings of one follow it after slashes ("Pierre/Пьер").
        status: "printed", "restored" from a damaged source, "provisional" if still uncertain, or "library"
            if another library computes it.
        rank: among those in range, the highest is chosen.
        automatic: False keeps it out of resolution by case. So does having no range at all, unless it is
            the only one of its case.
        area_basis: the surface to which the coefficient refers, in words.
        length_scale: the quantity that is the length in Nu, Re and Gr.
        reference_temperature: the quantity at which properties are taken.
        derive: this correlation's own rules for some quantities.
        jumps: a sentence for each step between branches. Solvers then look for a second root.
        notes: sentences that a user should read.
        vectorized: False for a function that takes scalars only. It is also found out by trial.
        name: in place of the function's name.
    """

    def declare(function: Callable[..., Any]) -> Correlation:
        label = name or function.__name__
        _require(label.isidentifier(), label, "the name must be letters, digits and underscores")
        for field, text in (("case", case), ("returns", returns), ("source", source)):
            _require(isinstance(text, str) and bool(text.strip()), label, f"{field} must be some text")
        _require(status in STATUSES, label, f"status must be one of {', '.join(STATUSES)}")
        _require(isinstance(rank, int), label, "rank must be a whole number")
        _require(valid is None or isinstance(valid, Mapping), label, "valid must be a dict of (low, high)")
        _require(returns not in arguments(function), label, f"it both takes and returns {returns}")
        _require(
            set(_texts(label, confined)) <= set(valid or ()), label, "confined must name bounds of valid"
        )
        return Correlation(
            function=function,
            name=label,
            title=(inspect.getdoc(function) or "").partition("\n")[0].rstrip("."),
            case=case,
            returns=returns,
            valid={key: _bounds(label, key, pair) for key, pair in (valid or {}).items()},
            only=dict(only or {}),
            fluids=_texts(label, fluids),
            source=source,
            authors=_texts(label, authors),
            status=status,
            rank=rank,
            automatic=automatic and bool(valid),
            area_basis=area_basis,
            length_scale=length_scale,
            reference_temperature=reference_temperature,
            derive=dict(derive or {}),
            jumps=_texts(label, jumps),
            notes=_texts(label, notes),
            vectorized=vectorized,
            confined=_texts(label, confined),
        )

    return declare


def _require(holds: bool, name: str, fault: str) -> None:
    if not holds:
        raise PluginError(f"correlation {name}: {fault}.")


def _texts(name: str, value: Sequence[str]) -> tuple[str, ...]:
    texts = (value,) if isinstance(value, str) else tuple(value)
    _require(all(isinstance(text, str) for text in texts), name, f"{value!r} must be a list of texts")
    return texts


def _bounds(name: str, quantity: str, pair: Any) -> Bounds:
    fault = f"the range of {quantity} must be (low, high), with None for an open end"
    _require(isinstance(pair, tuple | list) and len(pair) == 2, name, fault)
    _require(all(end is None or (isinstance(end, numbers.Real) and end == end) for end in pair), name, fault)
    low, high = (None if end is None or math.isinf(end) else float(end) for end in pair)
    _require((low, high) != (None, None), name, fault)
    _require(low is None or high is None or low <= high, name, f"the range of {quantity} runs backwards")
    return low, high
