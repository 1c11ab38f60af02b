"""Solving for the q or dT of a film whose coefficient depends on it."""

from __future__ import annotations

from typing import Any

import numpy as np

from hxcore.correlations.plan import Plan
from hxcore.correlations.scope import Scope
from hxcore.errors import CorrelationError

_TOLERANCE = 1e-11
_MOST_STEPS = 120
_LONGEST_STEP = 4.0
_SECANT_STEPS = 10
# Where to start: in the middle, or from both ends if there may be two roots.
_STARTS = {"dT": (1.0, (0.01, 20.0)), "q": (3e3, (10.0, 1e5))}


def balance(plan: Plan, scope: Scope) -> None:
    """Set the plan's unknown so that the film meets its target.

    Where a jump between branches leaves no root, or two, the side with the lower coefficient is taken:
    it needs more area.
    """
    assert plan.unknown is not None
    middle, ends = _STARTS[plan.unknown.quantity.name]
    if not plan.correlation.jumps:
        _solve(plan, scope, middle)
        return
    (first, first_h), (second, second_h) = (_solve(plan, scope, start) for start in ends)
    scope.assume(plan.unknown, _plain(np.where(first_h <= second_h, first, second)))


def _solve(plan: Plan, scope: Scope, start: float) -> tuple[Any, Any]:
    """A secant search on logarithms, which is exact for a power law, kept inside a bracket."""
    unknown, target, film = plan.unknown, plan.target, plan.node("h")
    assert unknown is not None and target is not None and film is not None
    wanted = scope.get(target)
    series = plan.node("resistance") if target.quantity.name == "dT_overall" else None
    resistance = 0.0 if series is None else scope.get(series)

    def miss(u: Any) -> Any:
        x = _plain(np.exp(u))
        scope.assume(unknown, x)
        h = scope.get(film)
        q, dT = (x, x / h) if unknown.quantity.name == "q" else (x * h, x)
        return np.log((q if target.quantity.name == "q" else dT + q * resistance) / wanted)

    last = np.log(start)
    last_miss = miss(last)
    u = last - np.clip(last_miss, -0.5, 0.5) if plan.correlation.jumps else last - last_miss
    below: Any = -np.inf
    above: Any = np.inf
    for step in range(_MOST_STEPS):
        now = miss(u)
        open_ = np.abs(now) > _TOLERANCE
        if step >= _SECANT_STEPS:
            below, above = np.where(now < 0, u, below), np.where(now > 0, u, above)
            open_ &= above - below > _TOLERANCE
        if not open_.any():
            break
        move = np.clip(now * (u - last) / (now - last_miss), -_LONGEST_STEP, _LONGEST_STEP)
        if step >= _SECANT_STEPS:
            move = np.where(np.isfinite(above - below), u - (above + below) / 2, np.sign(now) * 0.5)
        last, last_miss = u, now
        u = np.where(open_, u - np.where(move * now > 0, move, np.sign(now) * 0.5), u)
    else:
        raise CorrelationError(
            f"{plan.correlation.name} found no wall temperature that balances", where=open_
        )
    at_jump = np.abs(now) > _TOLERANCE
    if at_jump.any():
        sides = [np.where(at_jump, side, u) for side in (below, above)]
        films = [(miss(side), scope.get(film))[1] for side in sides]
        miss(np.where(films[0] <= films[1], *sides))
    return scope.get(unknown), scope.get(film)


def _plain(value: Any) -> Any:
    return value if np.ndim(value) else float(value)
