"""Humid air, from CoolProp's real-gas model. Saturation below 0 °C is over ice.

At 101325 Pa and from -70 to 80 °C the values come from tables; elsewhere from CoolProp itself.
"""

from __future__ import annotations

from functools import cache, partial
from typing import Any

import numpy as np

from hxcore.fluids.cache import coolprop
from hxcore.fluids.grids import Axis, Curve, Surface, filled, has_gaps, pointwise
from hxcore.fluids.points import ATMOSPHERE, ZERO_CELSIUS, Points
from hxcore.messages import say

__all__ = [
    "dew_point",
    "enthalpy",
    "humidity_ratio",
    "saturated_enthalpy",
    "saturated_humidity_ratio",
    "wet_bulb",
]

_NAME = say("humid air")
_WATER_TO_AIR = 0.621945  # the ratio of their molar masses
_TRIPLE = 273.16
# The properties jump where ice gives way to water, so each side has tables of its own.
_SPANS = {"ice": (203.15, _TRIPLE), "water": (_TRIPLE + 1e-9, 353.15)}
_LIMITS = (143.15, 623.15)


def humidity_ratio(T: Any, relative_humidity: Any, p: Any = ATMOSPHERE) -> Any:
    """Kilograms of water in a kilogram of dry air. Relative humidity runs from 0 to 1."""
    points, T, p, humidity = _read(T, p, relative_humidity=relative_humidity)
    return _answer("W", points, _ratio(T, humidity), T, p, "R", humidity)


def saturated_humidity_ratio(T: Any, p: Any = ATMOSPHERE) -> Any:
    """The most water that a kilogram of dry air can hold as vapour."""
    points, T, p = _read(T, p)
    return _answer("W", points, _saturated("W", T), T, p, "R", np.ones(T.shape))


def saturated_enthalpy(T: Any, p: Any = ATMOSPHERE) -> Any:
    """Enthalpy of saturated air, in J per kg of dry air."""
    points, T, p = _read(T, p)
    return _answer("H", points, _saturated("H", T), T, p, "R", np.ones(T.shape))


def enthalpy(T: Any, humidity_ratio: Any, p: Any = ATMOSPHERE) -> Any:
    """Enthalpy in J per kg of dry air, with all the water taken as vapour."""
    points, T, p, ratio = _read(T, p, humidity_ratio=humidity_ratio)
    return _answer("H", points, _enthalpy_table()(T, ratio), T, p, "W", ratio)


def wet_bulb(T: Any, relative_humidity: Any, p: Any = ATMOSPHERE) -> Any:
    """The temperature of adiabatic saturation."""
    points, T, p, humidity = _read(T, p, relative_humidity=relative_humidity)
    ratio = _ratio(T, humidity)
    heat = _enthalpy_table()(T, ratio)
    # Just around freezing both a wet and an iced bulb balance; the wet one is the warmer and is taken.
    bulb = filled(_bulb("water", heat, ratio), partial(_bulb, "ice"), heat, ratio)
    bulb = np.where((humidity == 1) & ~np.isnan(bulb), T, np.minimum(bulb, T))
    return _answer("B", points, bulb, T, p, "R", humidity)


def dew_point(T: Any, humidity_ratio: Any, p: Any = ATMOSPHERE) -> Any:
    """The temperature at which this air is saturated: the frost point below 0 °C."""
    points, T, p, ratio = _read(T, p, humidity_ratio=humidity_ratio)
    points.refuse(ratio == 0, say("Air with a humidity_ratio of 0 has no dew point."))
    ice, water = _curve("W", "ice"), _curve("W", "water")
    over_water = np.interp(ratio, water.nodes, water.x, right=np.nan)
    found = np.where(ratio > ice.nodes[-1], over_water, np.interp(ratio, ice.nodes, ice.x, left=np.nan))
    return _answer("D", points, found, T, p, "W", ratio)


def _read(T: Any, p: Any, **moisture: Any) -> tuple[Any, ...]:
    points = Points(_NAME, T=T, p=p, **moisture)
    T, p, *rest = points.arrays
    points.require_pressure(_NAME, p)
    outside = (_LIMITS[0] > T) | (_LIMITS[1] < T)
    if outside.any():
        message = say(
            "The data for humid air run from {low:.0f} to {high:.0f} °C and do not reach {T:.2f} °C.",
            low=_LIMITS[0] - ZERO_CELSIUS,
            high=_LIMITS[1] - ZERO_CELSIUS,
            T=points.celsius(T),
        )
        points.refuse_cold(outside, T, message)
    if "relative_humidity" in moisture:
        message = say(
            "relative_humidity runs from 0 to 1 (0.6 for 60 %) and cannot be {value:g}.",
            value=points.shaped(rest[0]),
        )
        points.refuse((rest[0] < 0) | (rest[0] > 1), message)
    elif moisture:
        message = say(
            "humidity_ratio runs from 0 to 1 kg/kg (0.008 for 8 g/kg) and cannot be {value:g}.",
            value=points.shaped(rest[0]),
        )
        points.refuse((rest[0] < 0) | (rest[0] > 1), message)
    return points, T, p, *rest


def _exact(output: str, given: str, T: Any, p: Any, moisture: Any) -> np.ndarray:
    ask = coolprop().HAPropsSI
    arrays = np.broadcast_arrays(T, p, moisture)
    return pointwise(lambda T, p, moisture: ask(output, "T", T, "P", p, given, moisture), *arrays)


def _answer(
    output: str, points: Points, values: np.ndarray, T: np.ndarray, p: np.ndarray, given: str, moisture: Any
) -> Any:
    """The tables' values where they apply, and CoolProp's for the other points."""
    values[p != ATMOSPHERE] = np.nan
    if has_gaps(filled(values, partial(_exact, output, given), T, p, moisture)):
        message = say(
            "There is no humid air this moist at {T:.2f} °C and {p:.6g} Pa. "
            "Check the humidity, and that the pressure is absolute and in Pa.",
            T=points.celsius(T),
            p=points.shaped(p),
        )
        points.refuse(np.isnan(values), message)
    return points.shaped(values)


def _enthalpy_scale(values: np.ndarray) -> np.ndarray:
    return np.maximum(np.abs(values), 1e4)


@cache
def _curve(output: str, over: str) -> Curve:
    """Saturated air's humidity ratio (W) or enthalpy (H), or the enthalpy of the ice or water under it."""

    def exact(T: np.ndarray) -> np.ndarray:
        if output != "condensate":
            return _exact(output, "R", T, ATMOSPHERE, 1.0)
        library = coolprop()
        if over == "ice":
            return pointwise(lambda T: library.HAProps_Aux("h_Ice", T, ATMOSPHERE, 0.0)[0], T)
        water = library.AbstractState("HEOS", "Water")
        return pointwise(lambda T: water.update(library.PT_INPUTS, ATMOSPHERE, T) or water.hmass(), T)

    scale: Any = np.abs if output == "W" else _enthalpy_scale
    return Curve.cached(f"humid-air-{output}-{over}", *_SPANS[over], exact, scale)


@cache
def _enthalpy_table() -> Surface:
    axes = Axis(_SPANS["ice"][0], _SPANS["water"][1], 96), Axis(0, 0.6, 48, crowding=200)
    return Surface.cached(
        "humid-air-enthalpy",
        *axes,
        lambda T, ratio: _exact("H", "W", T, ATMOSPHERE, ratio),
        [_enthalpy_scale],
    )[0]


def _saturated(output: str, T: np.ndarray) -> np.ndarray:
    return filled(_curve(output, "water")(T), lambda T: _curve(output, "ice")(T), T)


def _ratio(T: np.ndarray, humidity: np.ndarray) -> np.ndarray:
    """Relative humidity is the mole fraction of water as a share of that at saturation."""
    most = _saturated("W", T)
    return humidity * most / (1 + (1 - humidity) * most / _WATER_TO_AIR)


def _bulb(over: str, heat: np.ndarray, ratio: np.ndarray) -> np.ndarray:
    """Solve h + (W_sat - W) h_condensate = h_sat, with NaN where the root is not over this phase."""
    condensate = _curve("condensate", over)
    balance = _curve("H", over).nodes - _curve("W", over).nodes * condensate.nodes
    bulb = np.full(heat.shape, _TRIPLE)
    for _ in range(6):
        target = heat - ratio * condensate(bulb.clip(condensate.low, condensate.high))
        bulb = np.interp(target, balance, condensate.x)
    off = target < balance[0] if over == "water" else (target < balance[0]) | (target > balance[-1] + 10)
    return np.where(off, np.nan, bulb)
