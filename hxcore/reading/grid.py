"""Cells as they come out of a file, before it is known which row is the header."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from hxcore.errors import InputError
from hxcore.reading.names import INVISIBLE

MAX_ROWS = 2_000_000
MAX_COLUMNS = 500
MAX_CELLS = 40_000_000
# The header is looked for among this many rows that are not blank.
HEAD_ROWS = 60

Cell = str | float | None
Row = list[Cell]

# What a spreadsheet would take for a formula, with any apostrophes that already guard it.
FORMULA = re.compile(r"[\s']*[=+\-@]")
_EMPTY = frozenset(("", "-", "--", "---", "‐", "‒", "–", "—", "―", "−"))
_EDGES = "".join(map(chr, INVISIBLE))


class Unusable(str):
    """A cell that holds no value to trust. Its text cannot pass for a number."""

    why: str

    def __new__(cls, text: str, why: str = "") -> Unusable:
        self = super().__new__(cls, text)
        self.why = why
        return self


class Formatted(float):
    """A spreadsheet's number as it is shown, with the unit that only its cell format holds."""

    unit: str

    def __new__(cls, value: float, unit: str = "") -> Formatted:
        self = super().__new__(cls, value)
        self.unit = unit
        return self


@dataclass
class Grid:
    """One sheet or table. ``rows`` yields each row with its number in the file, and is read once."""

    rows: Iterator[tuple[int, Row]]
    notes: list[str] = field(default_factory=list)
    title: str = ""
    separator: str | None = None
    header_first: bool = False
    # Cells merged downwards: column index, first row number, last row number.
    merged: list[tuple[int, int, int]] = field(default_factory=list)


def clean(text: str) -> str | None:
    """A cell's text trimmed, or None if it stands for an empty cell."""
    text = text.strip().strip(_EDGES).strip()
    return None if text in _EMPTY else text


def exact(value: float) -> str:
    """A float as text that reads back exactly, and that nobody can take for grouped thousands."""
    text = repr(float(value))
    return text + "0" if text[-4:-3] == "." and 1 <= abs(value) < 1000 else text


def too_many(name: str, what: str, limit: int) -> InputError:
    return InputError(f"{name} is past the limit of {limit} {what}. Split the table.")
