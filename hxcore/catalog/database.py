"""Families as SQLite tables: one a family, with two more that describe them."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable

from hxcore.catalog.model import Family
from hxcore.catalog.record import cells
from hxcore.reading.names import quoted

#: Tables that describe the others, whose names no family may take.
OWN_TABLES = ("families", "columns")
SUFFIXES = (".sqlite", ".sqlite3", ".db")

_TYPES = {"number": float, "integer": int, "text": str}
_FAMILY_TEXTS = ("edition", "title", "kind", "model", "source", "area_basis", "notice", "plugin", "version")
_FIELD_TEXTS = ("name", "title", "unit", "shown_unit", "origin", "note")


def table_name(key: str) -> str:
    """The name of a family's table, which needs no quoting in SQL."""
    return key.replace("-", "_")


def write(connection: sqlite3.Connection, families: Iterable[Family]) -> None:
    """Add these families to a database."""
    import sqlite_utils

    # Without its plugins, which could add functions that reach outside the database.
    database = sqlite_utils.Database(connection, execute_plugins=False)
    about, columns = database.table("families"), database.table("columns")
    texts = dict.fromkeys(("name", "table_name", "family", *_FAMILY_TEXTS, "refrigerants", "notes"), str)
    about.create({**texts, "row_count": int}, if_not_exists=True)
    texts = dict.fromkeys(("table_name", "column_name", *_FIELD_TEXTS), str)
    columns.create({**texts, "constant": int}, if_not_exists=True)

    for family in families:
        name = table_name(family.key)
        types = {item.key: _TYPES[item.type] for item in family.fields.values()}
        database.create_table(name, {"designation": str, **types, "status": str, "note": str})
        _insert(connection, name, cells(family))
        summary = [family.key, name, family.name, *(getattr(family, text) for text in _FAMILY_TEXTS)]
        summary += [", ".join(family.refrigerants), "\n".join(family.notes), len(family.rows)]
        _insert(connection, "families", [summary])
        _insert(
            connection,
            "columns",
            [
                [name, item.key, *(getattr(item, text) for text in _FIELD_TEXTS), item.constant]
                for item in family.fields.values()
            ],
        )
    connection.commit()


def drop(connection: sqlite3.Connection, key: str) -> None:
    """Take a family out of a database."""
    connection.execute(f"DROP TABLE {quoted(table_name(key))}")
    for table in OWN_TABLES:
        connection.execute(f"DELETE FROM {table} WHERE table_name = ?", [table_name(key)])


def _insert(connection: sqlite3.Connection, table: str, lines: list[list[object]]) -> None:
    if lines:
        marks = ", ".join("?" * len(lines[0]))
        connection.executemany(f"INSERT INTO {quoted(table)} VALUES ({marks})", lines)
