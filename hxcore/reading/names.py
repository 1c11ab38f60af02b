"""The one normal form in which keys and headers are compared, and how a name is quoted."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

# Letters that look alike in either case.
_LATIN, _CYRILLIC = "abcehikmoptxy", "авсенікмортху"
TO_CYRILLIC = str.maketrans(_LATIN, _CYRILLIC)
TO_LATIN = str.maketrans(_CYRILLIC, _LATIN)

INVISIBLE = dict.fromkeys(map(ord, "\u00ad\u200b\u200c\u200d\u200e\u200f\u202a\u202c\u2060\ufeff"))
_PLAIN = INVISIBLE | str.maketrans("ё’ʼ`‘", "е''''")


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Lower case, words joined by ``_``, ё as е, and each word in one alphabet. Dots are kept."""
    text = unicodedata.normalize("NFKC", text).casefold().translate(_PLAIN)
    text = re.sub(r"[^\W\d_]+", lambda word: _one_alphabet(word[0]), text)
    text = re.sub(r"[\u2010-\u2015\u2212]", "-", text)
    # A minus sign stays: "Q -15" and "Q 15" are different columns.
    text = re.sub(r"(?:[\s_]|(?<=[^\W_])-|-(?!\d))+", "_", text).strip("_")
    return re.sub(r"_?\._?", ".", text)


def _one_alphabet(word: str) -> str:
    latin = [letter for letter in word if letter.isascii()]
    cyrillic = [letter for letter in word if "\u0400" <= letter <= "\u04ff"]
    if not latin or not cyrillic:
        return word
    # Letters without a twin show the alphabet; failing those, the majority does.
    for_latin = (sum(letter not in _LATIN for letter in latin), len(latin))
    for_cyrillic = (sum(letter not in _CYRILLIC for letter in cyrillic), len(cyrillic))
    return word.translate(TO_LATIN if for_latin > for_cyrillic else TO_CYRILLIC)


def shown(text: object, most: int = 60) -> str:
    """A user's text quoted for a message, cut short if it is long."""
    text = " ".join(str(text)[: most * 4].split())
    return repr(text if len(text) <= most else text[:most] + "...")


def quoted(identifier: str) -> str:
    """A name as SQL, whatever it holds."""
    return '"' + identifier.replace('"', '""').replace("\x00", "") + '"'
