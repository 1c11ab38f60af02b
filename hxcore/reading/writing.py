"""Tables written as CSV, JSON, xlsx or SQLite, so that ``read_table`` reads them back."""

from __future__ import annotations

import json
import math
import os
import re
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

from hxcore.errors import InputError
from hxcore.paths import replacing
from hxcore.reading.grid import FORMULA, exact
from hxcore.reading.names import quoted, shown

Value = str | float | int | bool | None
Rows = Iterator[list[Value]]

_SHEET_ROWS = 1_048_576
_SHEET_TEXT = 32_767
_NEEDS_QUOTES = re.compile(r'[",;|\t\r\n]')
_NOT_IN_XML = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")


def write_table(
    path: str | os.PathLike[str],
    headers: Sequence[str],
    rows: Iterable[Sequence[Any]],
    *,
    name: str = "table",
) -> None:
    """Write a table in the format that the extension names. The old file stays until the new one is whole.

    ``name`` names the sheet or the SQLite table. None and NaN are written as empty cells.
    """
    target = Path(os.path.expanduser(path))
    writer = _WRITERS.get(target.suffix.lower())
    if writer is None:
        raise InputError(f"{path}: the extension tells the format. End the name with {', '.join(_WRITERS)}.")
    titles = [str(header) for header in headers]
    if len(set(titles)) < len(titles):
        twice = next(title for title in titles if titles.count(title) > 1)
        raise InputError(f"{path}: two columns are named {shown(twice)}. Rename one.")
    try:
        if target.is_dir():
            raise InputError(f"{path} is a folder. Name a file.")
        if not target.parent.is_dir():
            raise InputError(f"{path}: there is no folder {target.parent}. Create it first.")
        with replacing(target.resolve()) as scratch:
            # Fail here if at all: openpyxl prints a traceback of its own when it cannot save.
            scratch.touch()
            writer(scratch, titles, _values(rows, len(titles)), name)
    except (OSError, sqlite3.Error) as error:
        why = getattr(error, "strerror", None) or error
        mend = " Close it if it is open in another program." if isinstance(error, PermissionError) else ""
        raise InputError(f"{path} cannot be written: {why}.{mend}") from None


def _values(rows: Iterable[Sequence[Any]], width: int) -> Rows:
    for row in rows:
        if len(row) != width:
            raise ValueError(f"a row has {len(row)} cells under {width} headers")
        yield [_value(cell) for cell in row]


def _value(cell: Any) -> Value:
    if isinstance(cell, float):
        return float(cell) if math.isfinite(cell) else None if math.isnan(cell) else str(cell)
    if isinstance(cell, str):
        return str(cell) if cell.isascii() else cell.encode(errors="replace").decode()
    if cell is None or isinstance(cell, int):
        return cell
    if isinstance(cell, list | tuple):
        return "; ".join(map(str, cell))
    return _value(cell.tolist() if hasattr(cell, "tolist") else str(cell))


def _csv(path: Path, headers: list[str], rows: Rows, name: str) -> None:
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        file.write(",".join(map(_csv_cell, headers)) + "\r\n")
        file.writelines(",".join(map(_csv_cell, row)) + "\r\n" for row in rows)


def _csv_cell(value: Value) -> str:
    if isinstance(value, float):
        return exact(value)
    if not isinstance(value, str):
        return "" if value is None else str(value).lower()
    if FORMULA.match(value):
        value = "'" + value
    # The csv module cannot be told to quote the separators of other locales too.
    return '"' + value.replace('"', '""') + '"' if _NEEDS_QUOTES.search(value) else value


def _json(path: Path, headers: list[str], rows: Rows, name: str) -> None:
    encode = json.JSONEncoder(ensure_ascii=False).encode
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.write("[")
        for n, row in enumerate(rows):
            file.write((",\n" if n else "\n") + encode(dict(zip(headers, row, strict=True))))
        file.write("\n]\n")


def _xlsx(path: Path, headers: list[str], rows: Rows, name: str) -> None:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.utils import get_column_letter

    book = Workbook(write_only=True)
    sheet = book.create_sheet(re.sub(r"[\\/*?:\[\]\x00-\x1f]", "_", name)[:31].strip("'") or "table")
    sheet.freeze_panes = "A2"
    for n, header in enumerate(headers, 1):
        sheet.column_dimensions[get_column_letter(n)].width = min(max(len(header) + 2, 12), 40)

    def cell(value: Value) -> Any:
        if value is None or isinstance(value, bool):
            return value
        # A number goes in as its own digits, since openpyxl would round it to 16 of them.
        text = _NOT_IN_XML.sub(lambda found: f"_x{ord(found[0]):04X}_", str(value))
        if len(text) > _SHEET_TEXT:
            raise InputError(f"An xlsx cell holds {_SHEET_TEXT} characters at most. Write CSV instead.")
        made = WriteOnlyCell(sheet, text)
        made.data_type = "s" if isinstance(value, str) else "n"
        if isinstance(value, str) and FORMULA.match(value):
            made.quotePrefix = True
        return made

    try:
        sheet.append([cell(header) for header in headers])
        for line, row in enumerate(rows, 2):
            if line > _SHEET_ROWS:
                raise InputError(
                    f"An xlsx sheet holds {_SHEET_ROWS} rows at most. Write CSV or SQLite instead."
                )
            sheet.append([cell(value) for value in row])
    except BaseException:
        sheet.close()
        raise
    book.save(path)


def _sqlite(path: Path, headers: list[str], rows: Rows, name: str) -> None:
    kinds: list[set[type]] = [set() for _ in headers]

    def noted() -> Rows:
        for row in rows:
            row = [str(value).lower() if isinstance(value, bool) else value for value in row]
            for kind, value in zip(kinds, row, strict=True):
                kind.add(type(value))
            yield row

    # A declared type converts what is stored under it, so types are declared once every row has been seen.
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("PRAGMA journal_mode = OFF")
        staged, table = "temp.staged", "main." + quoted(re.sub(r"(?i)^sqlite_", "", name) or "table")
        database.execute(f"CREATE TABLE {staged} ({', '.join(map(quoted, headers))})")
        database.executemany(f"INSERT INTO {staged} VALUES ({', '.join('?' * len(headers))})", noted())
        columns = [f"{quoted(header)} {_declared(kind)}" for header, kind in zip(headers, kinds, strict=True)]
        database.execute(f"CREATE TABLE {table} ({', '.join(columns)})")
        database.execute(f"INSERT INTO {table} SELECT * FROM {staged}")


def _declared(kinds: set[type]) -> str:
    kinds = kinds - {type(None)}
    if kinds <= {int, float}:
        return "INTEGER" if kinds == {int} else "REAL"
    return "" if kinds & {int, float} else "TEXT"


_WRITERS = {
    ".csv": _csv,
    ".json": _json,
    ".xlsx": _xlsx,
    ".sqlite": _sqlite,
    ".sqlite3": _sqlite,
    ".db": _sqlite,
}
