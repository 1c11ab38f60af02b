"""The cells of a JSON list of rows and of a SQLite file."""

from __future__ import annotations

import json
import math
import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from hxcore.errors import InputError
from hxcore.reading.grid import MAX_COLUMNS, MAX_ROWS, Cell, Grid, Row, Unusable, clean, too_many
from hxcore.reading.names import quoted, shown
from hxcore.reading.text import MB


def json_grid(text: str, name: str) -> Grid:
    """The cells of a list of objects. A nested object gives columns such as ``coolant.inlet``."""

    def flat(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        row: dict[str, Any] = {}
        for key, value in pairs:
            inner = {f"{key}.{k}": v for k, v in value.items()} if isinstance(value, dict) else {key: value}
            if twice := row.keys() & inner:
                raise InputError(f"{name}: a row gives {shown(min(twice))} twice. Keep one.")
            row |= inner
            if len(row) > MAX_COLUMNS:
                raise too_many(name, "columns", MAX_COLUMNS)
        return row

    if text.count("{") > MAX_ROWS:
        raise too_many(name, "rows", MAX_ROWS)
    try:
        rows = json.loads(text, object_pairs_hook=flat, parse_int=float)
    except json.JSONDecodeError as error:
        raise InputError(f"{name}, line {error.lineno}: this is not valid JSON ({error.msg}).") from None
    except RecursionError:
        rows = None
    if not isinstance(rows, list) or not all(isinstance(row, dict) for row in rows):
        raise InputError(f'{name} is not a table. Write a list of rows, such as [{{"load [kW]": 206}}].')
    keys = list(dict.fromkeys(key for row in rows for key in row))
    if len(keys) > MAX_COLUMNS:
        raise too_many(name, "columns", MAX_COLUMNS)

    def cells() -> Iterator[tuple[int, Row]]:
        yield 0, [key.strip() for key in keys]
        for line, row in enumerate(rows, 1):
            yield line, [_cell(row.get(key)) for key in keys]

    return Grid(cells(), header_first=True)


def sqlite_grids(path: str | os.PathLike[str]) -> list[Grid]:
    """A grid for each stored table. Views and virtual tables would run the file's SQL, and are left out."""
    with _opened(path) as database:
        query = "SELECT name FROM sqlite_master WHERE type = 'table' AND rootpage > 0"
        tables = [name for (name,) in database.execute(query) if not name.startswith("sqlite_")]
    return [Grid(_stored(path, table), title=table, header_first=True) for table in tables]


@contextmanager
def _opened(path: str | os.PathLike[str]) -> Iterator[sqlite3.Connection]:
    address = Path(path).expanduser().resolve().as_uri() + "?mode=ro"
    try:
        with closing(sqlite3.connect(address, uri=True)) as database:
            database.setlimit(sqlite3.SQLITE_LIMIT_LENGTH, MB)
            database.execute("PRAGMA trusted_schema = OFF")
            yield database
    # SQLite's own message may quote damaged bytes that are not text.
    except (sqlite3.Error, UnicodeDecodeError) as error:
        raise InputError(f"{path} cannot be read as a SQLite file: {error}.") from None


def _stored(path: str | os.PathLike[str], table: str) -> Iterator[tuple[int, Row]]:
    with _opened(path) as database:
        if database.execute(f"SELECT count(*) FROM {quoted(table)}").fetchone()[0] > MAX_ROWS:
            raise too_many(str(path), "rows", MAX_ROWS)
        # table_info leaves out generated columns.
        names = [row[1] for row in database.execute(f"PRAGMA table_info({quoted(table)})")]
        yield 0, [name.strip() for name in names]
        query = f"SELECT {', '.join(map(quoted, names))} FROM {quoted(table)} NOT INDEXED"
        for line, row in enumerate(database.execute(query), 1):
            yield line, list(map(_cell, row))


def _cell(value: Any) -> Cell:
    if value is None:
        return None
    if isinstance(value, str):
        return clean(value)
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return float(value) if math.isfinite(value) else str(value)
    return Unusable("#LIST" if isinstance(value, list) else "#BINARY", "not a single value. Write one")
