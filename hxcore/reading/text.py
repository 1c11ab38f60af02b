"""Text files in whatever encoding they were saved."""

from __future__ import annotations

import codecs
import math
import os
import re
from collections import Counter
from itertools import islice, pairwise
from pathlib import Path

from hxcore.errors import InputError

MB = 1024 * 1024
MAX_BYTES = 200 * MB

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CONTROLS = re.compile(r"[\x00-\x08\x0e-\x19\x1c-\x1f]")
_OTHER_KINDS = {
    b"PK\x03\x04": "a zip archive, workbook or Word document",
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file",
    b"%PDF": "a PDF",
    b"{\\rtf": "a rich-text document",
}

# Each code page with its handicap: the rarer it is, the clearer the evidence must be.
_CODE_PAGES = {"cp1251": 0, "cp1252": 1, "cp866": 2, "koi8-r": 2.5, "koi8-u": 3, "mac-roman": 5, "cp850": 5}
_CODE_PAGES["mac-cyrillic"] = 6
# Rough shares, in per cent, of the letters in Russian and Ukrainian technical text.
_SHARES = {"оаеинт": 7.0, "срвлк": 4.5, "мдпуі": 3.0, "яыьгзбч": 1.7, "йхжшюц": 0.9, "щэфїє": 0.4, "ъёґ": 0.1}
_WEIGHTS = {letter: math.log(share) for letters, share in _SHARES.items() for letter in letters}
_SIGNS = "°²³·×µ±№«»“”„‘’–—…\u00a0"
_ACCENTED = "àáâãäåæçèéêëìíîïñòóôõöøùúûüß"
_FAMILIAR = re.compile(r"°[CСF]|[mм][²³23]|\b(?:[мс]м|кг|бар)\b|кВт|ккал|[Мк]Па|\d\u00a0\d|\d[А-Я]{2}")


def read_text(path: str | os.PathLike[str], *, limit: int = MAX_BYTES) -> str:
    """The text of a file, with ``\\n`` for every kind of line end."""
    text, _ = decode(read_bytes(path, limit), str(path))
    return re.sub(r"\r\r\n|\r\n?|[\x85\u2028\u2029]", "\n", text)


def read_bytes(path: str | os.PathLike[str], limit: int = MAX_BYTES) -> bytes:
    """The content of a file of at most ``limit`` bytes."""
    try:
        file = Path(os.path.expanduser(path))
        if file.is_dir():
            raise InputError(f"{path} is a folder. Name a file.")
        if file.stat().st_size <= limit:
            with file.open("rb") as stream:
                # A pipe has no size to go by.
                data = stream.read() if file.is_file() else stream.read(limit + 1)
            if len(data) <= limit:
                return data
    except FileNotFoundError:
        raise InputError(f"{path}: there is no such file. Check the name and the folder.") from None
    except InputError:
        raise
    except (OSError, ValueError) as error:
        raise InputError(f"{path} cannot be read: {getattr(error, 'strerror', None) or error}.") from None
    raise InputError(f"{path} is larger than the limit of {limit / MB:g} MB. Split it, or check the name.")


def decode(data: bytes, name: str) -> tuple[str, str]:
    """The text that the bytes hold, line ends untouched, and the name of its encoding."""
    for start, kind in _OTHER_KINDS.items():
        if data.startswith(start):
            raise InputError(f"{name} is {kind}, not a text file. Save it as plain text in UTF-8.")
    marked = next((encoding for mark, encoding in _MARKS if data.startswith(mark)), None)
    encoding = marked or _unmarked_utf16(data[:4096]) or "utf-8"
    if encoding == "utf-8" and _CONTROLS.search(data[:MB].decode("latin-1")):
        raise _binary(name)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding != "utf-8" or _partly_utf8(data):
            line = error.object[: error.start].decode(error.encoding, "replace").count("\n") + 1
            raise InputError(
                f"{name}, line {line}: the file is in {encoding.removesuffix('-sig').upper()}, but this line "
                "is damaged or in another encoding. Retype the line and save the file as UTF-8."
            ) from None
        encoding = _code_page(data)
        text = data.decode(encoding, "replace")
    if not marked and ("\x00" in text or _CONTROLS.search(text, 0, MB)):
        raise _binary(name)
    return text.lstrip("\ufeff").removesuffix("\x1a"), encoding.removesuffix("-sig")


def _binary(name: str) -> InputError:
    return InputError(f"{name} is a binary file, not text. Save it as plain text in UTF-8.")


def _unmarked_utf16(start: bytes) -> str | None:
    """In UTF-16 every other byte of Latin or Cyrillic text is 0 or 4."""
    even, odd = (half.count(0) + half.count(4) for half in (start[::2], start[1::2]))
    if max(even, odd) * 4 <= len(start) or min(even, odd) * 4 > max(even, odd):
        return None
    return "utf-16-le" if odd > even else "utf-16-be"


def _words(data: bytes) -> Counter[bytes]:
    """A sample of the runs of bytes outside ASCII, each with the byte before it and the byte after."""
    runs = islice(re.finditer(rb"[\x80-\xff]{1,60}", data), 3000)
    return Counter(data[max(run.start() - 1, 0) : run.end() + 1] for run in runs)


def _partly_utf8(data: bytes) -> bool:
    """Whether some words are UTF-8 beyond chance, as when one file was pasted into another."""
    sure = re.compile(rb"[\x00-\x7f](?:(?:[\xd0\xd1][\x80-\xbf]){3,}[\x00-\x7f]|\xc2\xb0(?:[CF]|\xd0\xa1))")
    return any(sure.match(word) for word in _words(data))


def _code_page(data: bytes) -> str:
    """The code page in which the words look most like words.

    General detectors need a paragraph to go on; a duty file may hold a single degree sign.
    """
    words = _words(data)

    def score(page: str) -> float:
        return sum(_likeness(word.decode(page, "replace")) * min(n, 3) for word, n in words.items())

    return max(_CODE_PAGES, key=lambda page: score(page) - _CODE_PAGES[page])


def _likeness(word: str) -> float:
    score = 5.0 * len(_FAMILIAR.findall(word))
    in_latin = any(letter.isascii() and letter.isalpha() for letter in word)
    for letter in word.lower():
        if letter in _WEIGHTS:
            score += _WEIGHTS[letter]
        elif letter in _ACCENTED:
            score += 1 if in_latin else -2
        elif not letter.isascii():
            score += 0.5 if letter in _SIGNS else -6
    for first, second in pairwise(word):
        if first.isalpha() and second.isalpha():
            score -= 4 * ((first.lower() in _WEIGHTS) != (second.lower() in _WEIGHTS))
            score -= 4 * (first.islower() and second.isupper())
        elif second.lower() in "ьыъ" or (first in "–—…±µ№»”" and second.lower() in _WEIGHTS):
            score -= 4
    return score
