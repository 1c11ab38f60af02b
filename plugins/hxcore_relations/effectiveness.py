"""Outlet temperatures from transfer units."""

from functools import partial
from typing import Any

import numpy as np

from hxcore import Case, correlation
from hxcore_basics.sources import GUIDE, HANDBOOK

_case = partial(Case, returns="effectiveness")
COUNTER = _case("counterflow_exchanger", "Effectiveness in counterflow")
PARALLEL = _case("parallel_flow_exchanger", "Effectiveness in parallel flow")
CROSS = _case("crossflow_exchanger", "Effectiveness of cross passes in overall counterflow")
ISOTHERMAL = _case("isothermal_exchanger", "Effectiveness against a boiling or condensing stream")
AREA = Case(
    "isothermal_exchanger_area",
    "Area for a duty against a boiling or condensing stream",
    returns="surface_area",
    requires={
        "heat_flow must be above zero": lambda heat_flow: heat_flow > 0,
        "no area is enough: heat_flow must be less than capacity_rate times dT_inlet": (
            lambda heat_flow, capacity_rate, dT_inlet: heat_flow < capacity_rate * dT_inlet
        ),
    },
)

_EITHER = (
    "Effectiveness, NTU and capacity_ratio belong to one stream, either, so capacity_ratio may exceed 1. It "
    "is the Western effectiveness for the stream with the smaller capacity rate."
)
_effectiveness = partial(correlation, returns="effectiveness", status="restored", rank=100)


def mean_decay(x: Any) -> Any:
    """(1 - exp(-x)) / x, which is 1 at x = 0."""
    x = np.where(x == 0, 1e-300, np.maximum(x, -600))
    return -np.expm1(-x) / x


def counterflow(N: Any, C: Any) -> Any:
    """(1 - e) / (1 - C e) with e = exp(-N (1 - C)), in a form that holds at C = 1 too."""
    units = N * mean_decay(N * (1 - C))
    return np.minimum(units / (1 + C * units), 1)


@_effectiveness(
    case="counterflow_exchanger",
    source=f"{HANDBOOK}, eqs. 3.16, 3.17 and 3.20",
    notes=["The equations are lost; this is the standard result, and it reduces to eq. 3.18.", _EITHER],
)
def effectiveness_counterflow(NTU: Any, capacity_ratio: Any) -> Any:
    """Effectiveness in counterflow."""
    return counterflow(NTU, capacity_ratio)


@_effectiveness(
    case="parallel_flow_exchanger",
    source=f"{GUIDE}, eqs. 28 to 40",
    notes=["The equation is mostly lost; this is the standard result.", _EITHER],
)
def effectiveness_parallel(NTU: Any, capacity_ratio: Any) -> Any:
    """Effectiveness in parallel flow."""
    return -np.expm1(-NTU * (1 + capacity_ratio)) / (1 + capacity_ratio)


@_effectiveness(
    case="crossflow_exchanger",
    source=f"{GUIDE}, eqs. 32 and 39",
    notes=[
        "The source seems to multiply by capacity_ratio; only division gives its own limit, eq. 34.",
        "This stream mixes within a pass and the other does not; both mix between passes.",
        _EITHER,
    ],
)
def effectiveness_crossflow(NTU: Any, capacity_ratio: Any, cross_passes: Any = 1) -> Any:
    """Effectiveness of cross passes in which this stream is mixed."""
    C, N = capacity_ratio, NTU / cross_passes
    one_pass = -np.expm1(-N * mean_decay(N * C))
    # Passes in counterflow add up as the counterflow units that each is worth.
    left, other_left = np.maximum(1 - one_pass, 1e-16), np.maximum(1 - C * one_pass, 1e-16)
    worth = one_pass / (left * mean_decay(np.log(left / other_left)))
    return counterflow(cross_passes * worth, C)


@_effectiveness(case="isothermal_exchanger", source=f"{HANDBOOK}, eq. 3.18", status="printed")
def effectiveness_isothermal(NTU: Any) -> Any:
    """Effectiveness of a coolant against a stream at a constant temperature."""
    return -np.expm1(-NTU)


@_effectiveness(
    case="isothermal_exchanger_area",
    returns="surface_area",
    source=f"{HANDBOOK}, eq. 3.19",
    notes=["Restored by inverting eq. 3.18. The area is the one to which k_overall refers."],
)
def isothermal_area(heat_flow: Any, capacity_rate: Any, dT_inlet: Any, k_overall: Any) -> Any:
    """Area that passes a duty to or from a stream at a constant temperature."""
    return -capacity_rate / k_overall * np.log1p(-heat_flow / (capacity_rate * dT_inlet))
