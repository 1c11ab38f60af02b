"""Quantities as people write them, converted to SI. Nothing here evaluates a user's text."""

from __future__ import annotations

import itertools
import math
import re
import unicodedata
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from hxcore.errors import InputError
from hxcore.reading import vocabulary as known
from hxcore.reading.names import INVISIBLE, TO_CYRILLIC, TO_LATIN, shown
from hxcore.reading.numerals import number, quantity, split
from hxcore.reading.vocabulary import Dimension, Word

__all__ = ["converter", "fits", "is_unit", "number", "shown_unit", "si_unit", "split", "suffix", "to_si"]

_MAX_LENGTH, _MAX_WORDS = 60, 7
_SIGNS = INVISIBLE | str.maketrans("º˚ᵒ−–⁻[]", "°°°---()")
_TOKEN = re.compile(r"([^\W\d_]+|[%°])(?:(?:\^|\*\*)?(-?[1-9])|\^\((-?[1-9])\))?|[()/]|(?<![^\s(])1(?=\s?/)")
_BETWEEN = re.compile(r"[\s·⋅∙•×*._]*(?:-(?=[^\W\d_]))?")

# The SI unit as declarations write it, what it measures, and the unit that a message suggests.
_KINDS = {
    "": ("a plain number", "%"),
    "m": ("a length", "mm"),
    "m2": ("an area", "m2"),
    "m3": ("a volume", "m3"),
    "kg": ("a mass", "kg"),
    "s": ("a time", "s"),
    "K": ("a temperature", "°C"),
    "W": ("a power", "kW"),
    "J": ("an energy", "kJ"),
    "N": ("a force", "N"),
    "Pa": ("a pressure", "kPa"),
    "1/s": ("a rotational speed", "rpm"),
    "m/s": ("a velocity", "m/s"),
    "kg/s": ("a mass flow", "kg/s"),
    "m3/s": ("a volume flow", "m3/h"),
    "kg/m3": ("a density", "kg/m3"),
    "W/m2": ("a heat flux", "W/m2"),
    "W/m": ("a power per length", "W/m"),
    "W/m3": ("a power per volume", "W/m3"),
    "W/K": ("a thermal conductance", "kW/K"),
    "K/W": ("a thermal resistance", "K/W"),
    "W/(m2 K)": ("a heat-transfer coefficient", "W/(m2 K)"),
    "m2 K/W": ("a thermal resistance of a surface", "m2 K/kW"),
    "W/(m K)": ("a thermal conductivity", "W/(m K)"),
    "J/kg": ("a specific energy", "kJ/kg"),
    "J/(kg K)": ("a specific heat", "kJ/(kg K)"),
    "Pa s": ("a viscosity", "Pa s"),
    "N/m": ("a surface tension", "N/m"),
    "kg/(m2 s)": ("a mass flux", "kg/(m2 s)"),
    "rad": ("an angle", "deg"),
    "V": ("a voltage", "V"),
}


class _Unit(NamedTuple):
    dimension: Dimension
    scale: Fraction
    zero: float


class _UnreadableError(Exception):
    """Why a unit cannot be read, worded to follow the unit itself."""

    def __init__(self, why: str = "is not a unit that hxcore knows") -> None:
        super().__init__(why)


def to_si(text: str, unit: str, name: str, *, bare: bool = False) -> float:
    """Read a number with its unit as a value in ``unit``. With ``bare``, a lone number is in ``unit``."""
    written, from_unit = quantity(text, name)
    value = number(written, name)
    if not from_unit and unit and not bare:
        raise InputError(
            f"{name}: {written} has no unit. Write it with one, such as '{written} {usual(unit)}'."
        )
    scale, offset = converter(from_unit or unit, unit, name)
    if not math.isfinite(value * scale):
        raise InputError(f"{name}: {shown(text)} is too large a number.")
    return value * scale + offset


def converter(from_unit: str, unit: str, name: str) -> tuple[float, float]:
    """The scale and offset that take numbers in ``from_unit`` to ``unit``: ``x * scale + offset``."""
    from_unit = (from_unit or "").strip()
    if from_unit == unit:
        return 1.0, 0.0
    try:
        return _conversion(from_unit, unit)
    except _UnreadableError as why:
        subject = shown(from_unit) + f" {why}" if from_unit else "the unit is missing"
        mend = f"{_kind(unit)}, in a unit such as {usual(unit)}" if unit else "a plain number or a percentage"
        raise InputError(f"{name}: {subject}. Give {mend}.") from None


def si_unit(unit_text: str) -> str:
    """The SI unit, as declarations write it, of a written unit."""
    if unit_text == "dK":
        return "dK"
    try:
        readings = _readings(unit_text or "")
    except _UnreadableError as why:
        raise InputError(f"{shown(unit_text)} {why}.") from None
    named = [reading for reading in readings if reading.dimension in _names()]
    return _spelled((named or readings)[0].dimension)


def fits(text: str, unit: str) -> bool:
    """Whether a quantity, or a unit alone, has the dimension of ``unit``."""
    text = str(text).strip()
    written = text if re.match(r"1\s?/", text) else split(text)[1]
    try:
        return written == unit or bool(_conversion(written, unit))
    except _UnreadableError:
        return False


def is_unit(text: str) -> bool:
    """Whether the text is meant as a unit, even one that is refused, such as a gauge pressure."""
    try:
        return bool(text.strip() and _readings(text))
    except _UnreadableError as why:
        return why.args != _UnreadableError().args


def shown_unit(unit: str) -> str:
    """A declared unit as people write it: a temperature difference is in K."""
    return "K" if unit == "dK" else unit


def suffix(unit: str) -> str:
    """A unit as the end of a JSON key: ``W/(m2 K)`` gives ``W_m2K``."""
    return re.sub(r"[\s()]", "", shown_unit(unit)).replace("/", "_")


def usual(unit: str) -> str:
    """The unit in which people usually write what is declared in ``unit``."""
    return "K" if unit == "dK" else _KINDS.get(unit, ("", unit))[1]


def _kind(unit: str) -> str:
    return "a temperature difference" if unit == "dK" else _KINDS.get(unit, (f"a quantity in {unit}",))[0]


@lru_cache(maxsize=1024)
def _conversion(from_unit: str, unit: str) -> tuple[float, float]:
    readings = _readings(from_unit)
    try:
        wanted = _readings(unit)[0]
    except _UnreadableError:
        raise _UnreadableError(f"cannot be converted to {unit}") from None
    for found in readings:
        if found.dimension == wanted.dimension:
            offset = 0.0 if unit == "dK" else (found.zero - wanted.zero) / wanted.scale
            return float(found.scale / wanted.scale), offset
    raise _UnreadableError(f"measures {_kind(si_unit(from_unit))}, not {_kind(unit)}")


@lru_cache(maxsize=1024)
def _readings(text: str) -> tuple[_Unit, ...]:
    """Everything that a written unit can mean, the likeliest first."""
    if len(text) > _MAX_LENGTH:
        raise _UnreadableError
    text = " ".join(unicodedata.normalize("NFKC", text.translate(_SIGNS)).split())
    if text in ("", "-", "—", "1"):
        return (_Unit(known.NONE, Fraction(1), 0.0),)
    if known.GAUGE.search(text):
        raise _UnreadableError("is a gauge pressure; add the atmosphere and write the absolute one")
    for pattern, replacement in known.PHRASES:
        text = pattern.sub(replacement, text)
    factors = [(word, power) for written, power in _factors(text) for word in _words(written)]
    if not 0 < len(factors) <= _MAX_WORDS:
        raise _UnreadableError
    readings: list[_Unit] = []
    for meanings in itertools.product(*(_meanings(word) for word, _ in factors)):
        pairs = [(meaning, power) for meaning, (_, power) in zip(meanings, factors, strict=True)]
        dimension = tuple(sum(m.dimension[n] * power for m, power in pairs) for n in range(len(known.BASES)))
        scale = Fraction(1)
        try:
            for meaning, (word, power) in zip(meanings, factors, strict=True):
                scale *= (known.size(meaning) * _prefix(word, dimension)) ** power
        except _UnreadableError:
            if readings:
                continue
            raise
        # In a compound unit a degree is a difference.
        alone = len(pairs) == 1 and pairs[0][1] == 1
        if alone or dimension != known.TEMPERATURE:
            readings.append(_Unit(dimension, scale, meanings[0].zero if alone else 0.0))
    if not readings:
        raise _UnreadableError
    return tuple(readings)


def _factors(text: str) -> list[tuple[str, int]]:
    """The words of a unit with their powers. All that follows a slash divides, as in ``W/m2 K``."""
    factors = []
    enclosing: list[tuple[int, int]] = []
    outer = sign = 1
    position, last = 0, ""
    while (position := _BETWEEN.match(text, position).end()) < len(text):  # type: ignore[union-attr]
        token = _TOKEN.match(text, position)
        if not token or (token[0] == ")" and not enclosing) or token[0] == last == "/":
            raise _UnreadableError
        position, last = token.end(), token[0]
        if token[1]:
            factors.append((token[1], sign * int(token[2] or token[3] or 1)))
        elif last == "/":
            sign = -outer
        elif last == "(":
            enclosing.append((outer, sign))
            outer = sign
        elif last == ")":
            outer, sign = enclosing.pop()
        if token[1] and abs(factors[-1][1]) > 1 and len(_words(token[1])) > 1:
            *first, final = _words(token[1])
            factors[-1:] = [*((word, sign) for word in first), (final, factors[-1][1])]
    if enclosing or last == "/":
        raise _UnreadableError
    return factors


def _key(word: str) -> str | None:
    """The word as the vocabulary lists it, if it does."""
    key = word.casefold()
    mixed = not key.isascii() and any(letter.isascii() for letter in key)
    spellings = (key, key.translate(TO_CYRILLIC), key.translate(TO_LATIN)) if mixed else (key,)
    return next((s for s in spellings if s in known.WORDS or s in known.MILLI_OR_MEGA), None)


def _words(written: str) -> list[str]:
    if _key(written):
        return [written]
    key = written.casefold()
    glued = known.GLUED.fullmatch(key) or known.GLUED.fullmatch(key.translate(TO_CYRILLIC))
    if not glued:
        raise _UnreadableError
    return [*_words(written[: glued.end(1)]), *_words(written[glued.end(1) :])]


def _meanings(word: str) -> list[Word]:
    key = _key(word) or ""
    if key in known.MILLI_OR_MEGA:
        return [Word(known.MILLI_OR_MEGA[key][1], "1")]
    return [known.CELSIUS, known.SECOND] if word in ("C", "С") else known.WORDS[key]


def _prefix(word: str, whole: Dimension) -> Fraction:
    """Milli or mega, whichever occurs in this field. A correct spelling of the other is refused."""
    key = _key(word) or ""
    if key not in known.MILLI_OR_MEGA:
        return Fraction(1)
    rest = known.MILLI_OR_MEGA[key][0]
    milli, mega = key[0] + rest, key[0].upper() + rest
    if whole in (known.VISCOSITY, known.CONDUCTIVITY) or (whole == known.TENSION and rest in "NН"):
        if word[0].isupper() and (not word.isupper() or word == mega):
            raise _UnreadableError(f"has the prefix mega, 1e9 times milli; write {milli} if milli is meant")
        return Fraction(1, 1000)
    if word[0].islower() and not word.islower():
        raise _UnreadableError(f"has the prefix milli, a thousandth; write {mega} if mega is meant")
    return Fraction(10**6)


@lru_cache(maxsize=1)
def _names() -> dict[Dimension, str]:
    return {_readings(unit)[0].dimension: unit for unit in _KINDS}


def _spelled(dimension: Dimension) -> str:
    if dimension in _names():
        return _names()[dimension]
    powers = list(zip(known.BASES, dimension, strict=True))
    above = [base + (str(power) if power > 1 else "") for base, power in powers if power > 0]
    below = [base + (str(-power) if power < -1 else "") for base, power in powers if power < 0]
    under = f"/({' '.join(below)})" if len(below) > 1 else "".join(f"/{base}" for base in below)
    return (" ".join(above) or "1") + under
