"""Finding a table's header, and the name and the unit in each of its cells."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import zip_longest

from hxcore.reading.grid import MAX_COLUMNS, Cell, Row
from hxcore.reading.names import fold
from hxcore.reading.units import is_unit, split

Known = Callable[[str], bool] | None

_MAX_LENGTH = 200
_UNIT_LABEL = re.compile(r"units?|ед(?:\.|иниц).*|од(?:\.|иниц).*|размерность|розмірність")
# In a header these are far likelier "inner", "outer" or "inlet" than volts, newtons or inches.
_QUALIFIERS = frozenset(("a", "n", "r", "v", "а", "в", "н", "об", "in", "min", "мин", "water", "год"))


@dataclass(frozen=True)
class Column:
    """A column's header as typed, and the name and the unit in it."""

    header: str
    name: str
    unit: str | None = None


def column(cell: Cell, known: Known = None) -> Column:
    """Split ``load [kW]``, ``load (kW)`` or ``Площадь, м2``; with ``known``, also ``load kW``."""
    header = f"{cell:g}" if isinstance(cell, float) else cell or ""
    text = " ".join(header.split())
    if len(text) > _MAX_LENGTH:
        return Column(header, text)
    if found := re.fullmatch(r"(.+?)[ ,]*\[([^\[\]]*)\]", text):
        return Column(header, found[1], found[2].strip() or None)
    marked = [(text[: at.start()], text[at.start() :]) for at in re.finditer(r"[,(]", text)]
    marked = [(name.rstrip(" ,"), _bare(rest.lstrip(", "))) for name, rest in marked if name]
    for name, unit in marked:
        if _is_surely_unit(unit):
            return Column(header, name, unit)
    if known and not known(text):
        # After a name that the caller knows, even a misspelt unit is a unit, and is refused as one.
        for name, unit in reversed(marked):
            if unit and known(name):
                return Column(header, name, unit)
        for at in re.finditer(r" ?/ ?| in | в |[ _]", text):
            name, unit = text[: at.start()], text[at.end() :].replace("_", "/")
            if name and _is_surely_unit(unit) and known(name):
                return Column(header, name, unit)
    return Column(header, text)


def is_number(cell: Cell) -> bool:
    """Whether a cell is a number, with or without a unit."""
    if not isinstance(cell, str):
        return cell is not None
    written, rest = split(cell)
    return bool(written) and (not rest or (not rest.startswith("/") and is_unit(rest)))


def recognised(row: Row, known: Known) -> int:
    """How many different names in a row the caller understands."""
    if not known:
        return 0
    names = {column(cell, known).name for cell in row[:MAX_COLUMNS] if cell and not is_number(cell)}
    return sum(map(bool, map(known, names)))


def find(rows: Sequence[Row], known: Known) -> int | None:
    """Which of the first rows of a file is the header, if any can be."""
    filled = [sum(cell is not None for cell in row) for row in rows]
    words = [sum(cell is not None and not is_number(cell) for cell in row[:MAX_COLUMNS]) for row in rows]
    wide = [n for n in range(len(rows)) if words[n] and filled[n] * 2 > max(filled)]
    hits = [recognised(row, known) for row in rows]
    best = max(range(len(rows)), key=lambda n: (hits[n], n in wide, -n), default=None)
    if best is not None and (hits[best] > 1 or (hits[best] and best in wide and words[best] == filled[best])):
        return best
    ends = [max((n for n, cell in enumerate(row) if cell is not None), default=0) for row in rows]
    usual = max(Counter(ends[n] for n in wide).items(), key=lambda item: item[::-1], default=(0, 0))[0]
    for n in wide:
        if ends[n] >= usual and words[n] == filled[n]:
            return n
        if words[n] < filled[n] and n > wide[0]:
            break
    return wide[0] if wide else next((n for n in range(len(rows)) if words[n]), None)


def join(upper: Row, lower: Row, known: Known) -> Row | None:
    """One header out of two rows, such as "coolant" over "inlet" and "outlet", if that is what they are."""
    if not known or any(map(is_number, lower)):
        return None
    joined: Row = []
    group: Cell = None
    for top, bottom in zip_longest(upper, lower):
        group = top or group
        if not group or not bottom:
            joined.append(top or bottom)
            continue
        ways = (
            f"{group}.{bottom}",
            f"{group} {bottom}",
            *(() if top and recognised([top], known) else (bottom,)),
        )
        way = next((way for way in ways if known(column(way, known).name)), None)
        if way is None:
            return None
        joined.append(way)
    better = recognised(joined, known) > max(recognised(upper, known), recognised(lower, known))
    return joined if better else None


def units_row(row: Row, below: Sequence[Row]) -> list[str | None] | None:
    """The units that a row under the header gives, or None if it is a row of data."""
    units: list[str | None] = []
    for n, cell in enumerate(row):
        if cell is not None and is_number(cell):
            return None
        if not isinstance(cell, str) or _UNIT_LABEL.fullmatch(fold(cell)):
            units.append(None)
            continue
        under = [other[n] for other in below if n < len(other) and other[n] is not None]
        if under and not any(map(is_number, under)):
            return None
        units.append(_bare(cell))
    sure = any(unit and _is_surely_unit(unit) for unit in units)
    return units if sure and any(is_number(cell) for other in below for cell in other) else None


def numbers_the_columns(row: Row, below: Sequence[Row]) -> bool:
    """Whether a row is the "1 2 3 4" that printed tables have under the header."""
    cells = [cell for cell in row if cell is not None]
    if len(cells) < 3 or any(cell not in (n, str(n)) for n, cell in enumerate(cells, 1)):
        return False
    return bool(below) and any(cell is not None and not is_number(cell) for cell in below[0])


def _is_surely_unit(text: str) -> bool:
    return text.rstrip(".").casefold() not in _QUALIFIERS and is_unit(text)


def _bare(text: str) -> str:
    """The text without brackets that enclose all of it."""
    found = re.fullmatch(r"\(((?:[^()]|\([^()]*\))*)\)|\[([^\[\]]*)\]", text)
    return (found[1] or found[2] or "").strip() if found else text
