"""Names as people spell them: transliteration and the nearest known name."""

from __future__ import annotations

import difflib
import unicodedata
from collections.abc import Iterable

_CYRILLIC = "абвгґдеёєжзиіїйклмнопрстуфхцчшщъыьэюя"
_LATIN = "a,b,v,g,g,d,e,e,ye,zh,z,i,i,yi,y,k,l,m,n,o,p,r,s,t,u,f,kh,ts,ch,sh,shch,,y,,e,yu,ya"
_PAIRS = dict(zip(_CYRILLIC, _LATIN.split(","), strict=True))
_TABLE = str.maketrans(_PAIRS | {letter.upper(): latin.capitalize() for letter, latin in _PAIRS.items()})


def latin(text: str) -> str:
    """Write Cyrillic in Latin letters and drop accents."""
    apart = unicodedata.normalize("NFKD", unicodedata.normalize("NFC", text).translate(_TABLE))
    return "".join(letter for letter in apart if not unicodedata.combining(letter))


def nearest(name: str, known: Iterable[str], count: int = 3) -> list[str]:
    """The known names most like this one, best first."""
    by_key = {latin(item).casefold(): item for item in known}
    return [by_key[key] for key in difflib.get_close_matches(latin(name).casefold(), by_key, count)]


def did_you_mean(name: str, known: Iterable[str], count: int = 3) -> str:
    """A sentence with a leading space that offers the nearest names, or nothing."""
    found = nearest(name, known, count)
    return f" Did you mean {' or '.join(repr(item) for item in found)}?" if found else ""
