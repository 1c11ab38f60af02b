"""The users' own tables: one SQLite file in the data folder, each table stored whole.

Format 1 is ``user_version`` 1 and the table below, whose JSON is that of :mod:`hxcore.catalog.record`.
Every later release must read it. Each change is one transaction, so a kill leaves the old or the new.
"""

from __future__ import annotations

import contextlib
import json
import sqlite3
from collections.abc import Iterator
from pathlib import Path

from hxcore.catalog.designations import name_key
from hxcore.catalog.model import Family
from hxcore.catalog.record import cells, describe, restore
from hxcore.errors import InputError
from hxcore.paths import data_dir

FORMAT = 1
_TABLE = "CREATE TABLE families (name TEXT PRIMARY KEY, description TEXT NOT NULL, rows TEXT NOT NULL)"
_WAIT_S = 10


def location() -> Path:
    """The file, which exists only once something was imported."""
    return data_dir() / "catalogs.sqlite"


def stamp() -> tuple[object, ...]:
    """Something that differs whenever the store does."""
    path = location()
    try:
        with path.open("rb") as file:
            # SQLite counts changes in the header, which the file's time may be too coarse to show.
            return path, path.stat().st_mtime_ns, file.read(100)
    except OSError:
        return (path,)


def read() -> list[Family]:
    """Every stored family."""
    try:
        if not location().is_file():
            return []
    except OSError as error:
        raise _out_of_reach(error.strerror) from error
    with _transaction("BEGIN") as connection:
        if not _format(connection):
            return []
        stored = connection.execute("SELECT description, rows FROM families ORDER BY name").fetchall()
    try:
        return [restore(json.loads(description), json.loads(rows)) for description, rows in stored]
    except (ValueError, TypeError, KeyError) as error:
        raise _unusable("a table in it is damaged") from error


def save(family: Family, replace: bool) -> bool:
    """Store a family, and tell whether it took another's place."""
    try:
        location().parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise _out_of_reach(error.strerror) from error
    line = [name_key(family.key), json.dumps(describe(family)), json.dumps(cells(family))]
    with _transaction("BEGIN IMMEDIATE") as connection:
        if not _format(connection):
            connection.execute(_TABLE)
            connection.execute(f"PRAGMA user_version = {FORMAT}")
        replaced = bool(connection.execute("SELECT 1 FROM families WHERE name = ?", line[:1]).fetchone())
        if replaced and not replace:
            raise taken(family.key)
        connection.execute("INSERT OR REPLACE INTO families VALUES (?, ?, ?)", line)
    return replaced


def taken(key: str) -> InputError:
    """The refusal to overwrite a table unasked."""
    return InputError(
        f"you already have a table named {key}. Give --replace to overwrite it, or another name."
    )


def delete(key: str) -> None:
    """Remove a stored family."""
    with _transaction("BEGIN IMMEDIATE") as connection:
        if _format(connection):
            connection.execute("DELETE FROM families WHERE name = ?", [name_key(key)])


@contextlib.contextmanager
def _transaction(begin: str) -> Iterator[sqlite3.Connection]:
    # Opened for writing even to read: only so can SQLite undo what a killed import left half done.
    try:
        with contextlib.closing(
            sqlite3.connect(location(), timeout=_WAIT_S, isolation_level=None)
        ) as connection:
            connection.execute(begin)
            yield connection
            connection.execute("COMMIT")
    except sqlite3.OperationalError as error:
        raise _out_of_reach(error) from error
    except sqlite3.DatabaseError as error:
        raise _unusable(str(error)) from error


def _format(connection: sqlite3.Connection) -> int:
    version: int = connection.execute("PRAGMA user_version").fetchone()[0]
    if version > FORMAT:
        raise InputError(
            f"your tables in {location()} were stored by a newer hxcore (format {version}; this one reads "
            f"{FORMAT}). They are left untouched: upgrade hxcore to use them."
        )
    return version


def _out_of_reach(reason: object) -> InputError:
    return InputError(
        f"your tables in {location()} cannot be used: {reason}. "
        "If you may not write there, set HXCORE_HOME to a folder of your own."
    )


def _unusable(reason: str) -> InputError:
    return InputError(
        f"your tables in {location()} cannot be read: {reason}. The file is left untouched: "
        "restore it from a backup, or move it away and import the tables again."
    )
