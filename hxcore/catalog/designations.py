"""Designations and family names as people type them, reduced to keys that can be compared."""

from __future__ import annotations

import functools
import re
import unicodedata

from hxcore.spelling import latin

_LOOK_ALIKES = str.maketrans("ABCEHKMOPTXY", "АВСЕНКМОРТХУ")
_CYRILLIC = re.compile(r"[\u0400-\u04ff]")
_NUMBER = re.compile(r"(\d+(?:[.,]\d+)?)")

Key = tuple[tuple[str, ...], tuple[str, ...]]


def readings(text: str) -> list[str]:
    """What a typed name may stand for, likeliest first.

    A Latin letter is either a transliteration (the R of KTR) or a look-alike (the P of KTP).
    """
    upper = unicodedata.normalize("NFKC", text).upper()
    both = [upper, upper.translate(_LOOK_ALIKES)]
    return list(dict.fromkeys(reversed(both) if _CYRILLIC.search(upper) else both))


def name_key(name: str) -> str:
    """A family's name without case, script or punctuation."""
    return "".join(sign for sign in latin(name).upper() if sign.isalnum())


@functools.lru_cache(maxsize=4096)
def designation_key(text: str) -> Key:
    """The groups of letters and the numbers, kept apart so that 40КТГ and КТГ-40 agree."""
    pieces = _NUMBER.split(unicodedata.normalize("NFKC", text))
    letters = (name_key(piece) for piece in pieces[::2])
    return tuple(filter(None, letters)), tuple(number.replace(",", ".") for number in pieces[1::2])
