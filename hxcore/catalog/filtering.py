"""Choosing and ordering a family's rows by conditions written as people write them."""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from hxcore.catalog import index
from hxcore.catalog.designations import designation_key, readings
from hxcore.catalog.model import STATUSES, Family, Field, Row, Rows, Value
from hxcore.errors import InputError
from hxcore.reading import units
from hxcore.reading.names import fold, shown
from hxcore.spelling import did_you_mean, latin

#: What every row has besides its family's fields.
COMMON = {
    name: Field(name, name.capitalize(), type="text", key=name) for name in ("designation", "status", "note")
}

_CONDITION = re.compile(r"([^<>=!~≤≥≠]+)(<=|>=|!=|==|[<>=~≤≥≠])([^<>=].*)", re.DOTALL)
_SPELLINGS = {"==": "=", "≤": "<=", "≥": ">=", "≠": "!="}
_TESTS = {
    "=": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}


@dataclass(frozen=True)
class Condition:
    """One filter, its value in SI. An unknown cell meets none."""

    field: Field
    sign: str
    value: float | str

    def holds(self, row: Row) -> bool:
        cell = value_of(row, self.field)
        if cell is None:
            return False
        if isinstance(cell, str) or isinstance(self.value, str):
            return self._matches(str(cell), str(self.value)) != (self.sign == "!=")
        return bool(_TESTS[self.sign](compare(cell, self.value), 0))

    def _matches(self, cell: str, typed: str) -> bool:
        if self.sign == "~":
            return any(_squeezed(text) in _squeezed(cell) for text in readings(typed))
        if self.field.name == "designation":
            return designation_key(cell) in map(designation_key, readings(typed))
        if self.field.name == "refrigerant":
            cell, typed = refrigerant_name(cell), refrigerant_name(typed)
        return fold(cell) == fold(typed)


def query(
    family: str | Family,
    *filters: str,
    sort: str | Iterable[str] | None = None,
    columns: str | Iterable[str] | None = None,
) -> Rows:
    """The rows that meet every filter, such as ``"area>=50m2"`` or ``"refrigerant=R717"``.

    ``sort`` names columns, with a minus for largest first; unknown cells come last. ``columns`` chooses
    what a notebook shows. Doubtful rows are included: see each row's ``status``.
    """
    table = index.family(family)
    conditions = [condition(table, text) for text in filters]
    rows = [row for row in table.rows if all(item.holds(row) for item in conditions)]
    for name in reversed(list(names(sort))):
        rows = _sorted(rows, field_named(table, name.lstrip("-+")), name.startswith("-"))
    chosen = [field_named(table, name).name for name in names(columns)]
    return Rows(rows, list(dict.fromkeys(chosen)) or None)


def condition(family: Family, text: str) -> Condition:
    """Read a filter. A figure needs a unit, unless the column is named with its SI one (``area_m2``)."""
    parts = _CONDITION.fullmatch(str(text).strip())
    if not parts:
        raise InputError(
            f"{shown(text)} is not a filter. Write a column, one of = != < <= > >= ~, and a value, "
            'such as "area>=50m2". In a shell it needs the quotes, or > and < redirect to a file.'
        )
    name, sign, value = parts[1].strip(), _SPELLINGS.get(parts[2], parts[2]), parts[3].strip()
    item = field_named(family, name)
    if item.type != "text":
        if sign == "~":
            raise InputError(f"{item.name} holds numbers, and ~ searches text. Use = != < <= > or >=.")
        in_si = fold(name) == fold(item.key) != fold(item.name)
        return Condition(item, sign, units.to_si(value, item.unit, item.name, bare=in_si))
    if sign not in ("=", "!=", "~"):
        raise InputError(f"{item.name} holds text, which has no order. Use =, != or ~ (contains).")
    if item.name == "status" and sign != "~" and fold(value) not in STATUSES:
        raise InputError(f"status: {shown(value)} is not one of {', '.join(STATUSES)}.")
    return Condition(item, sign, value.strip("\"'"))


def field_named(family: Family, name: str) -> Field:
    """The column that a name, JSON key, title or alias means."""
    fields = [*COMMON.values(), *family.fields.values()]
    wanted = fold(name)
    found = [item for item in fields if wanted in (fold(item.name), fold(item.key))] or [
        item for item in fields if wanted in map(fold, (item.title, *item.aliases))
    ]
    if found:
        return found[0]
    advice = did_you_mean(name, family.fields) or f" It has {', '.join(family.fields)}."
    raise InputError(f"{family.key} has no column {shown(name)}.{advice}")


def value_of(row: Row, item: Field) -> Value:
    """A row's cell, be it a field of the family or one that all rows have."""
    return getattr(row, item.name) if item.name in COMMON else row.values[item.name]


def compare(one: float, other: float) -> int:
    """-1, 0 or 1, taking as equal what differs only by the rounding of a unit conversion."""
    return 0 if math.isclose(one, other, rel_tol=1e-11) else 1 if one > other else -1


def refrigerant_name(text: str) -> str:
    """The canonical name of a refrigerant, or the text itself if no known fluid has that name."""
    from hxcore.fluids import fluid

    try:
        return fluid(text).name
    except InputError:
        return text


def _squeezed(text: str) -> str:
    return fold(latin(text)).replace("_", "")


def names(given: str | Iterable[str] | None) -> Iterator[str]:
    """Column names given in a list, or with commas between them."""
    for text in [given] if isinstance(given, str) else given or ():
        yield from filter(None, map(str.strip, text.split(",")))


def _sorted(rows: list[Row], item: Field, descending: bool) -> list[Row]:
    def order(row: Row) -> list[float | str]:
        value = value_of(row, item)
        if not isinstance(value, str):
            return [value or 0]
        pieces = re.split(r"(\d+(?:[.,]\d+)?)", value.casefold())
        return [float(piece.replace(",", ".")) if n % 2 else piece for n, piece in enumerate(pieces)]

    known = sorted((row for row in rows if value_of(row, item) is not None), key=order, reverse=descending)
    return known + [row for row in rows if value_of(row, item) is None]
