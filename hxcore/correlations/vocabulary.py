"""Quantities and cases: the words in which correlations are declared."""

from __future__ import annotations

import functools
import inspect
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

from hxcore.errors import PluginError

Rule = str | Callable[..., Any]
"""How to get a quantity: another quantity's name, or a function that takes others by argument name."""

REQUIRED = inspect.Parameter.empty


@functools.lru_cache(maxsize=4096)
def arguments(function: Callable[..., Any]) -> dict[str, Any]:
    """A function's argument names, each with its default or ``REQUIRED``."""
    found = inspect.signature(function).parameters.values()
    if any(item.kind not in (item.POSITIONAL_OR_KEYWORD, item.KEYWORD_ONLY) for item in found):
        name = getattr(function, "__name__", function)
        raise PluginError(f"{name} must name each quantity it takes: no *args, **kwargs or '/'.")
    return {item.name: item.default for item in found}


def as_rules(rules: Rule | Sequence[Rule]) -> tuple[Rule, ...]:
    """One rule or several, as a tuple."""
    return (rules,) if isinstance(rules, str) or callable(rules) else tuple(rules)


def names_in(derive: Mapping[str, Rule | Sequence[Rule]]) -> set[str]:
    """Every quantity that a set of rules gives or takes."""
    names = set(derive)
    for rules in derive.values():
        for rule in as_rules(rules):
            names.update([rule] if isinstance(rule, str) else arguments(rule))
    return names


@dataclass(frozen=True, eq=False)
class Quantity:
    """A named input or output.

    `unit` is SI ("K" a temperature, "dK" a difference, "" none). A number must be finite and, unless
    `minimum` says otherwise, above zero; `minimum` and `maximum` are themselves allowed. A quantity with
    `choices` is a word. `derive` lists the ways to get it when it is not given, best first.
    """

    name: str
    unit: str = ""
    title: str = ""
    _: KW_ONLY
    minimum: float | None = None
    maximum: float | None = None
    choices: Sequence[str] = ()
    derive: Rule | Sequence[Rule] = ()

    def __post_init__(self) -> None:
        if not isinstance(self.name, str) or not self.name.isidentifier():
            raise PluginError(f"the quantity name {self.name!r} cannot be an argument of a function.")

    @functools.cached_property
    def limits(self) -> tuple[float, float]:
        """The least and the greatest value that is physically possible."""
        largest = math.nextafter(math.inf, 0)
        low = math.ulp(0) if self.minimum is None else max(self.minimum, -largest)
        return low, largest if self.maximum is None else min(self.maximum, largest)

    @property
    def is_number(self) -> bool:
        """False for a word and for the fluid."""
        return not self.choices and self.name != "fluid"


@dataclass(frozen=True, eq=False)
class Case:
    """A physical situation whose correlations are interchangeable.

    `returns` is the quantity in which they are compared. `derive` replaces the general rules for some
    quantities. `requires` maps a sentence to the condition that it states, a function of quantities that
    must hold. With `flux`, ``q = h * dT`` ties those three: a correlation takes `q` or `dT`, and the caller
    gives either, or `dT_overall` across this film and a further `resistance`.
    """

    name: str
    title: str = ""
    _: KW_ONLY
    returns: str = "h"
    derive: Mapping[str, Rule | Sequence[Rule]] = field(default_factory=dict)
    requires: Mapping[str, Callable[..., Any]] = field(default_factory=dict)
    flux: bool = False

    def __post_init__(self) -> None:
        if not isinstance(self.name, str) or not self.name.isidentifier():
            raise PluginError(f"the case name {self.name!r} must be letters, digits and underscores.")

    @property
    def quantities(self) -> set[str]:
        """Every quantity that the declaration mentions."""
        conditions = {name for condition in self.requires.values() for name in arguments(condition)}
        return {self.returns} | names_in(self.derive) | conditions
