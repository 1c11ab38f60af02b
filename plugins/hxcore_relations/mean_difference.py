"""The mean temperature difference between two streams."""

from typing import Any

import numpy as np

from hxcore import Case, correlation
from hxcore_basics.sources import HANDBOOK
from hxcore_relations.effectiveness import counterflow


def _log_mean(a: Any, b: Any) -> Any:
    equal = np.abs(a / b - 1) < 1e-6
    return np.where(equal, (a + b) / 2, (a - b) / np.where(equal, 1, np.log(a / b)))


def _end_1(T_hot_in: Any, T_cold_in: Any, T_cold_out: Any, flow_arrangement: str) -> Any:
    return T_hot_in - (T_cold_out if flow_arrangement == "counterflow" else T_cold_in)


def _end_2(T_hot_out: Any, T_cold_in: Any, T_cold_out: Any, flow_arrangement: str) -> Any:
    return T_hot_out - (T_cold_in if flow_arrangement == "counterflow" else T_cold_out)


def _first_pass(effectiveness: Any, capacity_ratio: Any, cross_passes: Any) -> Any:
    """The effectiveness of each of several equal passes in overall counterflow."""
    return counterflow(_counterflow_units(effectiveness, capacity_ratio) / cross_passes, capacity_ratio)


def _counterflow_units(P: Any, R: Any) -> Any:
    return P / _log_mean(1 - P, 1 - R * P)


CROSS_FLOW = {"neither": "crossflow", "this": "crossflow, mixed 1", "other": "crossflow, mixed 2"}
MOST_UNITS = 100
"""Transfer units of the smaller stream in one pass, past which the effectiveness counts as out of reach."""


def _cross_pass(units: float, R: float, mixed_stream: str) -> float:
    from ht import temperature_effectiveness_basic

    return float(temperature_effectiveness_basic(R, units, CROSS_FLOW[mixed_stream]))


def _crossflow_units(P: float, R: float, mixed_stream: str) -> float:
    # ht's own inverse is not bracketed, and can settle on a false root.
    from scipy.optimize import brentq

    most = MOST_UNITS / max(R, 1)
    return float(brentq(lambda units: _cross_pass(units, R, mixed_stream) - P, P / 2, most))


def _reachable(effectiveness: Any, capacity_ratio: Any, mixed_stream: str, cross_passes: Any = 1) -> Any:
    def reached(P: float, R: float, passes: float) -> bool:
        if P >= 1 or P * R >= 1:
            return False
        P = float(_first_pass(P, R, passes))
        return P * P * R < 1e-6 or _cross_pass(MOST_UNITS / max(R, 1), R, mixed_stream) > P

    return np.vectorize(reached, otypes=[bool])(effectiveness, capacity_ratio, cross_passes)


_DIRECTIONS = {
    "the hot stream cannot warm up: T_hot_out is above T_hot_in": (
        lambda T_hot_in, T_hot_out: T_hot_out <= T_hot_in
    ),
    "the cold stream cannot cool down: T_cold_out is below T_cold_in": (
        lambda T_cold_in, T_cold_out: T_cold_out >= T_cold_in
    ),
}
MEAN = Case(
    "mean_temperature_difference",
    "Mean difference in counterflow or parallel flow, or with one stream at a constant temperature",
    returns="dT_mean",
    derive={"dT_end_1": _end_1, "dT_end_2": _end_2},
    requires=_DIRECTIONS,
)
COMPLEX = Case(
    "mixed_flow_difference",
    "Mean difference in an arrangement between counterflow and parallel flow",
    returns="dT_mean",
    requires={
        "dT_parallel cannot exceed dT_counterflow": (
            lambda dT_parallel, dT_counterflow: dT_parallel <= dT_counterflow * (1 + 1e-9)
        )
    },
)
CROSS = Case(
    "crossflow_difference",
    "Factor on the counterflow mean difference for cross passes in overall counterflow",
    returns="lmtd_factor",
    derive={
        "effectiveness": lambda T_hot_in, T_cold_in, T_cold_out: (
            (T_cold_out - T_cold_in) / (T_hot_in - T_cold_in)
        ),
        "capacity_ratio": lambda T_hot_in, T_hot_out, T_cold_in, T_cold_out: (
            (T_hot_in - T_hot_out) / (T_cold_out - T_cold_in)
        ),
    },
    requires=_DIRECTIONS
    | {"cross flow cannot reach this effectiveness: lower it or add cross_passes": _reachable},
)


@correlation(
    case="mean_temperature_difference",
    returns="dT_mean",
    source=f"{HANDBOOK}, eq. 3.6",
    status="printed",
    rank=110,
    notes=[
        "Exact for constant specific heats and a constant overall coefficient. Give the end differences, or "
        "the four temperatures and flow_arrangement."
    ],
)
def lmtd(dT_end_1: Any, dT_end_2: Any) -> Any:
    """Logarithmic mean temperature difference."""
    return _log_mean(dT_end_1, dT_end_2)


@correlation(
    case="mean_temperature_difference",
    returns="dT_mean",
    valid={"end_difference_ratio": (None, 1.7)},
    source=f"{HANDBOOK}, after eq. 3.6",
    status="printed",
    rank=100,
    automatic=False,
    notes=["It is never below the logarithmic mean, and 2.3 % above it at the end of its range."],
)
def arithmetic_mean_difference(dT_end_1: Any, dT_end_2: Any) -> Any:
    """Arithmetic mean temperature difference."""
    return (dT_end_1 + dT_end_2) / 2


@correlation(
    case="mixed_flow_difference",
    returns="dT_mean",
    valid={"parallel_over_counterflow": (0.9, None)},
    source=f"{HANDBOOK}, after eq. 3.6",
    status="restored",
    rank=100,
    notes=["The half is missing in the source, and follows from the result being a mean."],
)
def averaged_mean_difference(dT_counterflow: Any, dT_parallel: Any) -> Any:
    """Mean difference of a complex arrangement whose two limits are close."""
    return (dT_counterflow + dT_parallel) / 2


@correlation(
    case="crossflow_difference",
    returns="lmtd_factor",
    source="The P-NTU relations of cross flow, through the ht library",
    status="library",
    rank=40,
    vectorized=False,
    notes=[
        "Transfer units in counterflow over those in cross flow, for the same temperatures. Both streams mix "
        "between passes.",
        "With the four temperatures given, 'this' stream is the cold one.",
    ],
)
def crossflow_factor_ntu(
    effectiveness: Any, capacity_ratio: Any, mixed_stream: str, cross_passes: Any = 1
) -> Any:
    """Cross-flow factor on the logarithmic mean difference."""
    P = float(_first_pass(effectiveness, capacity_ratio, cross_passes))
    if P * P * capacity_ratio < 1e-6:
        return 1.0
    return _counterflow_units(P, capacity_ratio) / _crossflow_units(P, capacity_ratio, mixed_stream)
