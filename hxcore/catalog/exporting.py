"""Writing a family to a file that other programs, and the import, can read."""

from __future__ import annotations

import contextlib
import os
import sqlite3
from pathlib import Path

from hxcore.catalog import database, index
from hxcore.catalog.model import Family
from hxcore.errors import InputError
from hxcore.paths import replacing


def export(family: str | Family, path: str | os.PathLike[str], *, replace: bool = False) -> Path:
    """Write a family, constants included, in the format that the extension names.

    CSV and xlsx are in the table's own units, given in the headers. JSON and SQLite are in SI.
    """
    from hxcore.reading.writing import write_table

    table, target = index.family(family), Path(path).expanduser()
    if target.is_file() and not replace:
        raise InputError(f"{path} exists. Give --replace to overwrite it, or choose another name.")
    if target.suffix.lower() in database.SUFFIXES:
        _write_database(table, target)
    elif target.suffix.lower() == ".json":
        records = [row.to_dict() for row in table.rows]
        write_table(target, list(records[0]), (list(record.values()) for record in records))
    else:
        fields = table.fields.values()
        about = {"family": table.key} | table.caveats()
        for origin in about.keys() & {"derived", "assumed"}:
            about[origin] = [item.name for item in fields if item.origin == origin]
        headers = [f"{item.name} [{item.sign}]" if item.sign else item.name for item in fields]
        lines = (
            [
                row.designation,
                *(item.shown(row.values[item.name]) for item in fields),
                row.status,
                row.note or None,
                *about.values(),
            ]
            for row in table.rows
        )
        write_table(target, ["designation", *headers, "status", "note", *about], lines, name=table.key)
    return target


def _write_database(family: Family, target: Path) -> None:
    """The family's table as ``catalog sql`` has it, with the two that describe it."""
    if target.is_dir() or not target.parent.is_dir():
        raise InputError(f"{target} cannot be written. Name a file in a folder that exists.")
    with contextlib.closing(sqlite3.connect(":memory:")) as connection:
        database.write(connection, [family])
        content = connection.serialize()
    try:
        with replacing(target.resolve()) as scratch:
            scratch.write_bytes(content)
    except OSError as error:
        raise InputError(f"{target} cannot be written: {error.strerror}.") from None
