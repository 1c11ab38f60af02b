"""Numbers as people write them: decimal commas, grouped thousands, typographic minus signs."""

from __future__ import annotations

import math
import re

from hxcore.errors import InputError
from hxcore.reading.names import INVISIBLE, shown

MAX_LENGTH = 200

_MINUS = "\u2010\u2011\u2012\u2013\u2014\u2212"
_GAP = r"[\s'’_]"
_NUMBER = re.compile(
    rf"""(?P<sign>[-+{_MINUS}]\s?)?
    (?P<digits>[1-9][0-9]{{0,2}}(?:{_GAP}[0-9]{{3}}(?![0-9]))+(?:[.,][0-9]+)?
        | [0-9]+(?:[.,][0-9]+)*(?:\.(?![.,0-9]))? | [.,][0-9]+)
    (?:[eEеЕ](?P<e>[-+{_MINUS}]?[0-9]+)
        | \s?[·⋅×xх*]\s?10(?:\^(?P<caret>[-+{_MINUS}]?[0-9]+)|(?P<raised>⁻?[⁰¹²³⁴-⁹]+)))?""",
    re.VERBOSE,
)
_ASCII = str.maketrans(_MINUS + "⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-" * len(_MINUS) + "-0123456789")
_GROUPED = {mark: re.compile(rf"[1-9][0-9]{{0,2}}(?:\{mark}[0-9]{{3}})+") for mark in ".,"}
_OTHER = {".": ",", ",": "."}


def split(text: str) -> tuple[str, str]:
    """The number that a text starts with and the rest, its unit. Either may be empty."""
    text = str(text).translate(INVISIBLE).strip()
    found = _NUMBER.match(text) if len(text) <= MAX_LENGTH else None
    return (found[0], text[found.end() :].strip()) if found else ("", text)


def quantity(text: str, name: str) -> tuple[str, str]:
    """As :func:`split`, but refuse what is not one number and perhaps a unit: a range, a sum, a word."""
    written, unit = split(text)
    if not written or (re.match(r"[\d,.:+*^~±<>=–—-]", unit) and not re.match(r"1\s?/", unit)):
        raise not_a_number(text, name)
    return written, unit


def number(text: str, name: str, decimal: str | None = None) -> float:
    """Read a finite number with no unit.

    ``decimal`` is the decimal sign that the surrounding file is known to use. It matters only
    for the likes of ``1,200``, which is refused without it.
    """
    written, rest = split(text)
    found = _NUMBER.fullmatch(written)
    if not found or rest:
        raise not_a_number(text, name)
    digits = found["digits"]
    power = found["e"] or found["caret"] or found["raised"]
    if not power and _could_be_either(digits):
        mark = digits[-4]
        if mark == "," and decimal == ".":
            digits = digits.replace(",", "")
        elif mark != (decimal or "."):
            raise _ambiguous(digits, name)
    plain = _plain(digits)
    if plain is None:
        raise not_a_number(text, name)
    value = float(f"{(found['sign'] or '').strip()}{plain}e{power or 0}".translate(_ASCII))
    if not math.isfinite(value):
        raise InputError(f"{name}: {shown(text)} is too large a number.")
    return value


def decimal_sign(written: str) -> str | None:
    """The decimal sign that a written number proves its author to use, if it proves one."""
    found = _NUMBER.fullmatch(written)
    digits = found["digits"].rstrip(".") if found else ""
    marks = [mark for mark in digits if mark in ".,"]
    if not marks or _could_be_either(digits) or _plain(digits) is None:
        return None
    return marks[-1] if marks.count(marks[-1]) == 1 else _OTHER[marks[-1]]


def not_a_number(text: object, name: str) -> InputError:
    if text is None or not str(text).strip():
        return InputError(f"{name}: the value is empty. Write a number.")
    return InputError(f"{name}: {shown(text)} is not a number. Write one finite number, such as 12.5.")


def _could_be_either(digits: str) -> bool:
    return 5 <= len(digits) <= 7 and digits[-4] in ".," and bool(_GROUPED[digits[-4]].fullmatch(digits))


def _plain(digits: str) -> str | None:
    """The digits as ``float`` takes them, where a lone mark is the decimal sign."""
    digits = re.sub(_GAP, "", digits).rstrip(".")
    if digits.count(".") + digits.count(",") <= 1:
        return digits.replace(",", ".")
    last = digits[max(digits.rfind("."), digits.rfind(","))]
    if _GROUPED[last].fullmatch(digits):
        return digits.replace(last, "")
    whole, _, fraction = digits.rpartition(last)
    return (
        f"{whole.replace(_OTHER[last], '')}.{fraction}" if _GROUPED[_OTHER[last]].fullmatch(whole) else None
    )


def _ambiguous(digits: str, name: str) -> InputError:
    whole, fraction = digits[:-4], digits[-3:]
    small = f"{whole}.{fraction}".rstrip("0").rstrip(".")
    mend = small if small != f"{whole}.{fraction}" or digits[-4] == "," else f"{whole},{fraction}"
    return InputError(
        f"{name}: {digits!r} is ambiguous: it could be either {whole}{fraction} or {small}. "
        f"Write {whole}{fraction} or {mend}."
    )
