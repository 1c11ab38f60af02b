"""Inputs as they are typed on a command line: ``T=20C``, ``diameter=25mm``, ``q=1..12kW/m2``."""

from __future__ import annotations

import math
import re
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from hxcore.correlations.names import unknown_quantity
from hxcore.correlations.notation import figure
from hxcore.correlations.vocabulary import Quantity
from hxcore.errors import InputError
from hxcore.fluids.points import ZERO_CELSIUS
from hxcore.reading import units

MOST_POINTS = 10_000
WIDE = 30.0
"""A sweep whose ends are further apart than this ratio is spaced by logarithms."""

_SWEEP = re.compile(r"(.+?)\s*(?:\.\.\.?|…)\s*([^:]+)((?::[^:]*)*)")
_DASHED = re.compile(r"(-?\d[\d.,]*)\s*[-–—÷]\s*(-?\d.*)")
# Bare numbers that nobody means in SI: the unit, a pattern for the name, the span, and the unit meant.
_SLIPS = (
    ("K", "", 0, 200, "C"),
    ("m", "thickness|roughness", 0.02, math.inf, "mm"),
    ("m", "^fin_|gap", 0.5, math.inf, "mm"),
    ("m", "diameter|pitch", 2, math.inf, "mm"),
    ("m", "", 200, math.inf, "mm"),
    ("Pa", "^p_|^pressure$", 0, 200, "bar"),
    ("W/m2", "", 0, 50, "kW/m2"),
    ("J/kg", "latent", 0, 5000, "kJ/kg"),
    ("J/(kg K)", "", 0, 20, "kJ/(kg K)"),
    ("m2 K/W", "", 0.1, math.inf, "m2 K/kW"),
    ("N/m", "", 1, math.inf, "mN/m"),
    ("kg/mol", "", 1, math.inf, "g/mol"),
)


def read(quantities: Mapping[str, Quantity], texts: Sequence[str], points: int = 6) -> dict[str, Any]:
    """The inputs in SI. One may be a sweep, ``low..high[:count][:log|:lin]``, by default of `points`."""
    inputs: dict[str, Any] = {}
    for name, text in _pairs(texts):
        if name not in quantities:
            raise unknown_quantity(name, quantities)
        if name in inputs:
            raise InputError(f"{name} is given twice. Keep one.")
        if not text:
            raise InputError(f"{name} has no value. Write it after the sign, with no space.")
        if not quantities[name].is_number:
            inputs[name] = text
        elif found := _SWEEP.fullmatch(text):
            inputs[name] = _sweep(quantities[name], found, points)
        elif found := _DASHED.fullmatch(text):
            meant = _quoted(f"{name}={found[1]}..{found[2]}")
            raise InputError(f"{name}: {text!r} is not a number. For a sweep, write {meant}.")
        else:
            inputs[name] = _value(quantities[name], text, text)
    swept = [name for name, value in inputs.items() if isinstance(value, np.ndarray)]
    if len(swept) > 1:
        raise InputError(f"only one input can be a sweep, not {' and '.join(swept)}.")
    return inputs


def _pairs(texts: Sequence[str]) -> list[list[str]]:
    """Names and values. The shell splits ``T=20 C`` and ``Re = 5000``, which are put together again."""
    pairs: list[list[str]] = []
    words = re.sub(r"\s*\0=|(?<==)\0(?![^\0]*=)", lambda found: found[0].strip(" \0"), "\0".join(texts))
    for word in words.split("\0") if texts else ():
        if "=" in word:
            pairs.append([part.strip() for part in word.split("=", 1)])
        elif pairs:
            pairs[-1][1] += f" {word}"
        else:
            raise InputError(f"{word!r} is not an input. Write each as name=value, such as Re=2e4 or T=20C.")
    return pairs


def _value(quantity: Quantity, text: str, whole: str) -> float:
    value = units.to_si(text, quantity.unit, quantity.name, bare=True)
    if not units.split(text)[1] and (meant := _slip(quantity, value)):
        likely, literal = (_quoted(f"{quantity.name}={whole}{unit}") for unit in (meant, quantity.unit))
        raise InputError(
            f"{quantity.name}={text} would be {text} {quantity.unit}, as a bare number is SI. "
            f"Write {likely}, or {literal} if that is meant."
        )
    return value


def _slip(quantity: Quantity, value: float) -> str | None:
    for unit, pattern, low, high, meant in _SLIPS:
        is_within = low <= value < high and value > 0 if unit != "K" else value < high
        if quantity.unit == unit and re.search(pattern, quantity.name) and is_within:
            return meant
    return None


def _sweep(quantity: Quantity, found: re.Match[str], points: int) -> np.ndarray:
    first, last, options = found[1], found[2].strip(), found[3].split(":")[1:]
    (_, first_unit), (_, last_unit) = units.split(first), units.split(last)
    whole = f"{first}..{last}"
    low = _value(quantity, f"{first} {'' if first_unit else last_unit}".strip(), whole)
    high = _value(quantity, f"{last} {'' if last_unit else first_unit}".strip(), whole)
    if low == high:
        raise InputError(f"{quantity.name}: the sweep {whole} has equal ends. Give one value, or two ends.")
    is_log = quantity.unit != "K" and min(low, high) > 0 and max(low / high, high / low) > WIDE
    for option in map(str.strip, options):
        if option in ("log", "lin"):
            is_log = option == "log"
        elif re.fullmatch("[0-9]{1,9}", option) and 2 <= int(option) <= MOST_POINTS:
            points = int(option)
        else:
            raise InputError(
                f"{quantity.name}: after a sweep, ':{option}' must be a count from 2 to {MOST_POINTS}, "
                f"log or lin, as in {quantity.name}={whole}:20."
            )
    if is_log and min(low, high) <= 0:
        raise InputError(f"{quantity.name}: a log sweep needs both ends above zero.")
    return np.geomspace(low, high, points) if is_log else np.linspace(low, high, points)


def typed(quantity: Quantity, value: Any) -> str:
    """One input as ``read`` takes it back, in the unit that people use."""
    if not quantity.is_number:
        text = str(value)
    elif quantity.unit == "K":
        text = f"{figure(round(value - ZERO_CELSIUS, 8), 10)}C"
    elif quantity.unit == "m" and value < 1:
        text = f"{figure(value * 1000, 10)}mm"
    elif quantity.unit in ("dK", "m", "m/s", "W/m2", "Pa", "kg/s", "kg/m3") or _slip(quantity, value):
        text = figure(value, 10) + quantity.unit.replace("dK", "K")
    else:
        text = figure(value, 10)
    return _quoted(f"{quantity.name}={text}")


def _quoted(word: str) -> str:
    return word if re.fullmatch(r"[\w=./+-]+", word) else f'"{word}"'
