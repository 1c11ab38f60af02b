"""Users' SQL, run on a private copy of the tables and held to limits of time and size."""

from __future__ import annotations

import math
import sqlite3
import time
from collections.abc import Mapping, Sequence
from typing import Any

from hxcore.catalog import cache, database, index
from hxcore.errors import InputError
from hxcore.report.notebook import html_table
from hxcore.spelling import did_you_mean

TIME_LIMIT_S = 3.0
MAX_ROWS = 20_000
MAX_VALUE_BYTES = 100_000
MAX_TEXT = 20_000_000

_READING = (sqlite3.SQLITE_SELECT, sqlite3.SQLITE_READ, sqlite3.SQLITE_RECURSIVE)
_READING_PRAGMAS = ("table_info", "table_xinfo", "table_list", "index_list")
_BARRED_FUNCTIONS = ("load_extension", "fts3_tokenizer")


class Records(list[dict[str, Any]]):
    """The rows of an SQL query, with its ``columns`` and the ``notices`` of the tables it read."""

    columns: Sequence[str] = ()
    notices: Sequence[str] = ()

    def _repr_html_(self) -> str:
        lines = [["" if value is None else str(value) for value in record.values()] for record in self]
        return html_table(" ".join(self.notices), self.columns, lines)


class _Guard:
    """SQLite's authorizer: lets a statement read, and remembers which tables and columns."""

    def __init__(self) -> None:
        self.read: set[tuple[str, str]] = set()
        self.refused = False

    def __call__(self, action: int, first: str | None, second: str | None, *_: object) -> int:
        first, second = (first or "").lower(), (second or "").lower()
        if action == sqlite3.SQLITE_READ:
            self.read.add((first, second))
        if (
            action in _READING
            or (action == sqlite3.SQLITE_FUNCTION and second not in _BARRED_FUNCTIONS)
            or (action == sqlite3.SQLITE_PRAGMA and first in _READING_PRAGMAS)
        ):
            return sqlite3.SQLITE_OK
        # Asked, with no write meant, when a table-valued function such as pragma_table_info is first used.
        if action == sqlite3.SQLITE_UPDATE and first == "sqlite_master":
            return sqlite3.SQLITE_IGNORE
        self.refused = True
        return sqlite3.SQLITE_DENY


def sql(
    statement: str, parameters: Sequence[Any] | Mapping[str, Any] = (), *, time_limit: float = TIME_LIMIT_S
) -> Records:
    """Run one read-only statement over all families, the user's too, and give a dict for each row.

    Each family is a table, with SI columns such as ``area_m2``; ``families`` and ``columns`` describe them.
    """
    if not 0 < time_limit < math.inf:
        raise InputError(f"the time limit must be a number of seconds above zero, not {time_limit}.")
    catalog, guard = index.current(), _Guard()
    with cache.opened(catalog.content) as connection:
        connection.execute("DROP TABLE _index")
        if catalog.own:
            for key in set(catalog.described) - set(catalog.visible()):
                database.drop(connection, key)
            database.write(connection, catalog.own.values())
        notices = connection.execute(
            "SELECT lower(table_name), NULL, notice FROM families WHERE notice IS NOT NULL UNION ALL "
            "SELECT lower(table_name), lower(column_name), table_name || '.' || column_name "
            "|| ' is assumed.' FROM columns WHERE origin = 'assumed'"
        ).fetchall()
        _restrain(connection, guard, time_limit)
        try:
            records = _fetch(connection.execute(statement, parameters))
        except (sqlite3.Error, OverflowError, UnicodeError) as error:
            raise InputError(_explained(str(error), guard, time_limit)) from None
    read = guard.read | {(table, None) for table, _ in guard.read}
    records.notices = [notice for table, column, notice in notices if (table, column) in read]
    return records


def _restrain(connection: sqlite3.Connection, guard: _Guard, time_limit: float) -> None:
    connection.execute("PRAGMA query_only = ON")
    connection.setlimit(sqlite3.SQLITE_LIMIT_ATTACHED, 0)
    connection.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, MAX_VALUE_BYTES)
    connection.setlimit(sqlite3.SQLITE_LIMIT_LIKE_PATTERN_LENGTH, 500)
    connection.set_authorizer(guard)
    deadline = time.monotonic() + time_limit
    connection.set_progress_handler(lambda: time.monotonic() > deadline, 200)


def _fetch(cursor: sqlite3.Cursor) -> Records:
    if cursor.description is None:
        raise InputError('there is no query in that. Write one, such as "SELECT * FROM families".')
    names: list[str] = []
    for wanted, *_ in cursor.description:
        name, count = wanted, 1
        while name in names:
            count += 1
            name = f"{wanted}_{count}"
        names.append(name)
    records, text = Records(), 0
    records.columns = names
    for line in cursor:
        values = [_plain(value) for value in line]
        text += sum(len(value) if isinstance(value, str) else 8 for value in values)
        if len(records) == MAX_ROWS or text > MAX_TEXT:
            raise InputError(
                f"the answer is over {MAX_ROWS} rows or {MAX_TEXT // 10**6} MB. Add WHERE or LIMIT."
            )
        records.append(dict(zip(names, values, strict=True)))
    return records


def _plain(value: Any) -> Any:
    """A value that JSON can hold."""
    if isinstance(value, bytes):
        return value.hex()
    return str(value) if isinstance(value, float) and not math.isfinite(value) else value


def _explained(error: str, guard: _Guard, time_limit: float) -> str:
    if guard.refused or "may not be modified" in error:
        return "the catalog is read-only: only SELECT is allowed. 'hxcore catalog import' adds a table."
    if error == "interrupted":
        return (
            f"the query was stopped at its time limit of {time_limit:g} s. Simplify it, or raise the limit."
        )
    if "too big" in error:
        return f"the query makes a value of over {MAX_VALUE_BYTES} bytes. Ask for less."
    fault, _, name = error.partition(": ")
    advice = ""
    if fault == "no such table":
        advice = did_you_mean(name, [database.table_name(item.key) for item in index.families()])
        advice += " 'SELECT table_name, title FROM families' lists the tables."
    elif fault == "no such column":
        bare = name.rpartition(".")[2].lower()
        fields = [item for family in index.families() for item in family.fields.values()]
        keys = [item.key for item in fields if item.name.lower() == bare != item.key.lower()]
        advice = f" Did you mean {keys[0]!r}?" if keys else did_you_mean(bare, {item.key for item in fields})
        advice += " 'SELECT * FROM columns' lists the columns, whose names end in their SI unit."
    return f"SQL: {error.rstrip('.')}.{advice}"
