"""A family as plain data, the form in which the cache and the users' store both keep it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, fields
from typing import Any

from hxcore.catalog.model import Family, Field, Row, Rows

#: Names that a row's JSON and SQL forms use for themselves.
RESERVED = (
    "designation",
    "family",
    "edition",
    "status",
    "note",
    "notice",
    "derived",
    "assumed",
    "rowid",
    "oid",
)


def describe(family: Family) -> dict[str, Any]:
    """Everything but the rows."""
    plain = {item.name: getattr(family, item.name) for item in fields(family) if item.name != "rows"}
    return plain | {"fields": [asdict(item) for item in family.fields.values()]}


def cells(family: Family) -> list[list[Any]]:
    """Each row as its designation, its SI values in the order of the fields, its status and its note."""
    return [
        [row.designation, *(row.values[name] for name in family.fields), row.status, row.note]
        for row in family.rows
    ]


def restore(description: Mapping[str, Any], lines: Iterable[Sequence[Any]]) -> Family:
    """The inverse of :func:`describe` and :func:`cells`."""
    columns = {item["name"]: Field(**item) for item in description["fields"]}
    family = Family(**{**description, "fields": columns})
    family.rows = Rows(
        Row(family, designation, dict(zip(columns, values, strict=True)), status, note)
        for designation, *values, status, note in lines
    )
    return family
