"""The one range check for all correlations, and the words for its findings."""

from __future__ import annotations

import functools
import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from hxcore.correlations.declaration import Bounds
from hxcore.errors import InputError
from hxcore.fluids import Fluid, fluid
from hxcore.fluids.points import ZERO_CELSIUS
from hxcore.messages import Message, say
from hxcore.reading.units import shown_unit

# So that a value typed at a bound is inside it, however its unit was converted.
_SLACK = 1e-12
OTHER_FLUID = 10.0
"""How far a fluid that was not tested lies from the data: farther than any likely bound is missed."""
OTHER_REGIME = 1e6
"""How far a point lies beyond a bound that ends a regime: farther than any other distance."""


@functools.lru_cache(maxsize=4096)
def interval(bounds: Bounds) -> tuple[float, float]:
    """The bounds as two floats to compare with."""
    low, high = bounds
    return (
        -math.inf if low is None else low - abs(low) * _SLACK,
        math.inf if high is None else high + abs(high) * _SLACK,
    )


def outside(value: Any, bounds: Bounds) -> Any:
    """Which values lie outside the bounds."""
    low, high = interval(bounds)
    return (value < low) | (value > high)


def distance(value: Any, bounds: Bounds, unit: str) -> Any:
    """How far outside: a log ratio, or a share of the span for temperatures and signed quantities."""
    low, high = interval(bounds)
    nearest = np.clip(value, low, high)
    if unit == "K" or any(end is not None and end <= 0 for end in bounds):
        span = high - low
        return np.abs(value - nearest) / (span if 1e-6 < span < math.inf else 10.0 if unit == "K" else 1.0)
    return np.abs(np.log(np.maximum(value, 1e-300) / np.maximum(nearest, 1e-300)))


def covers(fluids: tuple[str, ...], used: Fluid) -> bool:
    """Whether a fluid is among those of a correlation's data."""
    return not fluids or used.name in fluids or used.group in fluids or used.name in map(_canonical, fluids)


def fluid_distance(fluids: tuple[str, ...], used: Fluid) -> float:
    """How far an untested fluid lies from the data: R134a is nearer to R22 than to ammonia."""
    return OTHER_FLUID if used.group in map(_group, fluids) else 2 * OTHER_FLUID


@functools.lru_cache(maxsize=256)
def _group(name: str) -> str:
    try:
        return fluid(name).group
    except InputError:
        return name


@functools.lru_cache(maxsize=256)
def _canonical(name: str) -> str:
    if name in ("halocarbon", "hydrocarbon", "brine"):
        return name
    try:
        return fluid(name).name
    except InputError:
        return name


def worded(value: float, unit: str) -> Message:
    """A value with its unit, temperatures in °C."""
    if unit == "K":
        value, unit = round(value - ZERO_CELSIUS, 6), "°C"
    number = float(f"{value:.4g}")
    if not unit:
        return say("{number:g}", number=number)
    return say("{number:g} {unit}", number=number, unit=Message(shown_unit(unit)))


def worded_range(bounds: Bounds, unit: str) -> Message:
    """A range in words."""
    low, high = bounds
    if high is None:
        return say("from {low}", low=worded(low or 0.0, unit))
    if low is None:
        return say("up to {high}", high=worded(high, unit))
    if low == high:
        return worded(low, unit)
    return say("{low} to {high}", low=worded(low, unit), high=worded(high, unit))


@dataclass(frozen=True)
class Violation:
    """One failed bound of one correlation: how many points failed it, and the worst of them.

    `side` is "below" or "above"; for the quantity "fluid" it is "other", and `bound` lists the fluids tested.
    """

    correlation: str
    quantity: str
    side: str
    bound: float | tuple[str, ...]
    worst: float | str
    count: int
    points: int
    unit: str = ""

    @property
    def message(self) -> Message:
        if isinstance(self.bound, tuple) or isinstance(self.worst, str):
            tested = ", ".join(self.bound) if isinstance(self.bound, tuple) else ""
            return say("its data are for {tested}, not for {fluid}", tested=tested, fluid=self.worst)
        worst, bound = worded(self.worst, self.unit), worded(self.bound, self.unit)
        side = say("below") if self.side == "below" else say("above")
        if self.points == 1:
            if worst == bound:
                return say("{name} is just {side} {bound}", name=self.quantity, side=side, bound=bound)
            return say(
                "{name} = {worst} is {side} {bound}", name=self.quantity, worst=worst, side=side, bound=bound
            )
        return say(
            "{name} is {side} {bound} at {count} of {points} points (worst {worst})",
            name=self.quantity,
            side=side,
            bound=bound,
            count=self.count,
            points=self.points,
            worst=worst,
        )

    def __str__(self) -> str:
        return str(self.message)

    def to_dict(self) -> dict[str, Any]:
        return {
            "correlation": self.correlation,
            "quantity": self.quantity,
            "side": self.side,
            "bound": list(self.bound) if isinstance(self.bound, tuple) else self.bound,
            "worst": self.worst,
            "count": self.count,
            "message": str(self),
        }
