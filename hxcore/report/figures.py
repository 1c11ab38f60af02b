"""SI values in the units, and to the digits, that engineers read."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from hxcore.fluids.points import ZERO_CELSIUS
from hxcore.messages import Message, pick, say

# SI unit: the usual one, and the factor and offset that lead to it.
_USUAL = {
    "K": ("°C", 1.0, -ZERO_CELSIUS),
    "dK": ("K", 1.0, 0.0),
    "%": ("%", 100.0, 0.0),
    "W": ("kW", 1e-3, 0.0),
    "W/K": ("kW/K", 1e-3, 0.0),
    "Pa": ("kPa", 1e-3, 0.0),
    "J/kg": ("kJ/kg", 1e-3, 0.0),
    "J/m3": ("kJ/m3", 1e-3, 0.0),
    "m2 K/W": ("m2 K/kW", 1e3, 0.0),
    "m3/s": ("m3/h", 3600.0, 0.0),
    "1/s": ("rpm", 60.0, 0.0),
}
_SMALL_LENGTH = 1.0


def usual(value: float, unit: str) -> tuple[float, str]:
    """A value and its unit as they are usually written."""
    if unit == "m" and abs(value) < _SMALL_LENGTH:
        return value * 1e3, "mm"
    name, factor, offset = _USUAL.get(unit, (unit, 1.0, 0.0))
    return value * factor + offset, name


class _Figures(Message):
    """Figures over many points, each worded only when it is picked."""

    def at(self, index: int) -> Message:
        return figure(pick(self.values["value"], index), self.values["unit"])


def figure(value: Any, unit: str = "") -> Message:
    """A value in SI, worded to three digits or more with its usual unit. It may be an array."""
    if np.ndim(value):
        return _Figures("{value}", {"value": value, "unit": unit})
    number, name = usual(float(value), unit)
    if name == "°C":
        number = round(number, 2)
    elif number and math.isfinite(number):
        digits = (1 if name == "%" else 2) - math.floor(math.log10(abs(number)))
        number = round(number, min(max(digits, 0), 2 if name == "%" else 300))
    if not name:
        return say("{number:.9g}", number=number + 0.0)
    return say("{number:.9g} {unit}", number=number + 0.0, unit=Message(name))
