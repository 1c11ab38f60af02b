"""Users' tables, from CSV, xlsx, JSON or SQLite, as columns with units and rows of cells."""

from __future__ import annotations

import math
import os
import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import chain, islice, pairwise
from pathlib import Path

from hxcore.errors import InputError
from hxcore.messages import say
from hxcore.reading import delimited, headers, numerals, records, units, workbooks
from hxcore.reading.grid import (
    HEAD_ROWS,
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    Formatted,
    Grid,
    Row,
    Unusable,
    exact,
    too_many,
)
from hxcore.reading.headers import Column, Known
from hxcore.reading.names import fold, shown
from hxcore.reading.text import decode, read_bytes

__all__ = ["Column", "Table", "read_table"]

_SIMPLE = re.compile(r"-?[0-9]{1,15}(?:[.,](?:[0-9]{1,2}|[0-9]{4,20}))?")
# Columns whose "1.2" is a label, and says nothing about the decimal sign.
_LABELS = re.compile(
    r"#|n|no\.?|no_?п.?п\.?|id|item|pos\.?|name|designation|notes?|date|version|table|source"
    r"|поз.*|номер|назва.*|на[ий]мен.*|обозначение|позначення|марка|приме?ч.*|примітк.|дата"
)
_TOTAL = re.compile(r"(?:(?:grand_)?totals?|sum|итого?|всего|сумма|разом|[ув]сього|сума)(?:_.*|:)?")


@dataclass
class Table:
    """A table as read. ``lines`` holds each row's number in the file and ``notes`` how the file was read."""

    columns: list[Column]
    rows: list[Row]
    lines: list[int]
    notes: list[str] = field(default_factory=list)
    decimal: str | None = None

    def place(self, row_index: int, column_index: int) -> str:
        """Where a cell is, for a message."""
        return f"row {self.lines[row_index]}, column {shown(self.columns[column_index].header)}"

    def number(self, row_index: int, column_index: int) -> float | None:
        """A cell as a number in its column's own unit, or None if it is empty."""
        value, written = self._parts(row_index, column_index)
        if value is None or not written:
            return value
        own = self.columns[column_index].unit
        if not own and written != "%":
            raise numerals.not_a_number(
                self.rows[row_index][column_index], self.place(row_index, column_index)
            )
        scale, offset = units.converter(written, own or "", self.place(row_index, column_index))
        if offset:
            # Only the caller knows whether this is a temperature or a difference.
            raise InputError(f"{self.place(row_index, column_index)}: write the value in {own}.")
        return value * scale

    def quantity(self, row_index: int, column_index: int, unit: str) -> float | None:
        """A cell in the SI ``unit``, converted from the unit in the cell or else the one in the header."""
        value, written = self._parts(row_index, column_index)
        if value is None:
            return None
        column, place = self.columns[column_index], self.place(row_index, column_index)
        written = written or column.unit or ""
        if unit and not written:
            mend = f"{column.name} [{units.usual(unit)}]"
            raise InputError(f"{place}: {value:g} has no unit. Put one in the header, such as {mend!r}.")
        scale, offset = units.converter(written, unit, place)
        if not math.isfinite(value * scale):
            raise InputError(f"{place}: {value:g} is too large a number.")
        return value * scale + offset

    def _parts(self, row_index: int, column_index: int) -> tuple[float | None, str]:
        cell = self.rows[row_index][column_index]
        if not isinstance(cell, str):
            return cell, ""
        if _SIMPLE.fullmatch(cell):
            return float(cell.replace(",", ".")), ""
        place = self.place(row_index, column_index)
        if isinstance(cell, Unusable):
            raise InputError(f"{place}: {shown(cell)} is {cell.why}.")
        written, unit = numerals.quantity(cell, place)
        return numerals.number(written, place, self.decimal), unit


def read_table(path: str | os.PathLike[str], known: Known = None, *, sheet: str | None = None) -> Table:
    """Read a table; the content, not the extension, tells the format.

    ``known`` tells whether a header name is one that the caller understands. It finds the header under
    title rows, and the one sheet that holds the table. ``sheet`` names a sheet or a SQLite table outright.
    """
    name = str(path)
    grid, head = _choose(_grids(path, known), known, sheet, name)
    if grid.header_first and not head:
        return Table([], [], [], grid.notes)
    columns, start = _header(grid, head, known, name)
    rows, lines = _body(grid, chain(head[start:], grid.rows), len(columns), name)
    table = Table(columns, rows, lines, grid.notes)
    _fill_merged(table, grid)
    _drop_unnamed(table, name, grid)
    _refuse_repeats(table.columns, known, name)
    _find_decimal(table)
    if grid.title:
        _spell_formats(table)
    _drop_total(table)
    return table


def _grids(path: str | os.PathLike[str], known: Known) -> list[Grid]:
    name, data = str(path), read_bytes(path)
    if data.startswith(b"PK\x03\x04"):
        return workbooks.grids(data, name)
    if data.startswith(b"SQLite format 3\x00"):
        return records.sqlite_grids(path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError(f"{name} is an old xls workbook or has a password. Save it as plain xlsx or CSV.")
    text, encoding = decode(data, name)
    del data
    if re.match(r"\s*<(?:\?xml|!doctype|html|table)", text, re.IGNORECASE):
        raise InputError(f"{name} is a web page or XML. Open it in a spreadsheet and save it as xlsx or CSV.")
    is_json = Path(path).suffix.lower() == ".json" or re.match(r'\s*\[\s*\{\s*"', text)
    grid = records.json_grid(text, name) if is_json else delimited.grid(text, name, known)
    grid.notes.insert(0, say("The encoding is {encoding}.", encoding=encoding))
    return [grid]


def _choose(
    grids: list[Grid], known: Known, sheet: str | None, name: str
) -> tuple[Grid, list[tuple[int, Row]]]:
    """The one grid that holds the table, with its first rows that are not blank."""
    found = []
    for grid in grids:
        head = list(islice(((n, row) for n, row in grid.rows if row.count(None) < len(row)), HEAD_ROWS))
        if head or (grid.header_first and len(grids) == 1):
            found.append((grid, head))
    if not found:
        raise InputError(f"{name} is empty. A table needs a header and rows under it.")
    titles = ", ".join(shown(grid.title) for grid, _ in found)
    chosen = found
    if sheet is not None:
        chosen = [(grid, head) for grid, head in found if fold(grid.title) == fold(sheet)]
        if not chosen:
            raise InputError(f"{name} has no sheet {shown(sheet)} with data. It has {titles}.")
    elif len(found) > 1:
        chosen = [(g, head) for g, head in found if any(headers.recognised(r, known) > 1 for _, r in head)]
    if len(chosen) != 1:
        raise InputError(
            f"{name} has several sheets with data: {titles}. Save the one to read as its own file."
        )
    grid, head = chosen[0]
    if len(found) > 1:
        grid.notes.append(say("Of the sheets {all}, only {sheet!r} was read.", all=titles, sheet=grid.title))
    elif grid.title:
        grid.notes.append(say("Read from {sheet!r}.", sheet=grid.title))
    return grid, head


def _header(grid: Grid, head: list[tuple[int, Row]], known: Known, name: str) -> tuple[list[Column], int]:
    """The columns, and how many of the first rows come before the data."""
    rows = [row for _, row in head]
    if any(cell is not None for row in rows for cell in row[MAX_COLUMNS:]):
        raise too_many(name, "columns", MAX_COLUMNS)
    if grid.header_first:
        return [headers.column(cell, known) for cell in rows[0]], 1
    at = headers.find(rows, known)
    if at is None:
        raise InputError(f"{name} has no header. Put a row of column names, such as 'load [kW]', on top.")
    cells, start = rows[at], at + 1
    if start < len(rows) and (joined := headers.join(cells, rows[start], known)):
        cells, start = joined, start + 1
    elif at and (joined := headers.join(rows[at - 1], cells, known)):
        cells, at = joined, at - 1
    if at:
        grid.notes.append(say("The header is in row {row}; the rows above it were skipped.", row=head[at][0]))
    columns = [headers.column(cell, known) for cell in cells[:MAX_COLUMNS]]
    if start < len(rows) and (found := headers.units_row(rows[start], rows[start + 1 :])):
        for n, (column, unit) in enumerate(zip(columns, found, strict=False)):
            if unit and column.unit and fold(unit) != fold(column.unit):
                raise InputError(
                    f"{name}: column {shown(column.header)} has {shown(unit)} under it. Keep one unit."
                )
            columns[n] = replace(column, unit=column.unit or unit)
        grid.notes.append(say("Row {row} gives the units.", row=head[start][0]))
        start += 1
    if start < len(rows) and headers.numbers_the_columns(rows[start], rows[start + 1 :]):
        grid.notes.append(say("Row {row} numbers the columns and was skipped.", row=head[start][0]))
        start += 1
    return columns, start


def _body(
    grid: Grid, source: Iterator[tuple[int, Row]], width: int, name: str
) -> tuple[list[Row], list[int]]:
    rows: list[Row] = []
    lines: list[int] = []
    short, long = [], []
    most = min(MAX_ROWS, MAX_CELLS // width)
    for line, row in source:
        if row.count(None) == len(row):
            continue
        if len(row) < width:
            short.append(line)
            row += [None] * (width - len(row))
        elif len(row) > width:
            if any(cell is not None for cell in row[width:]):
                raise _too_long(name, line, grid)
            long.append(line)
            del row[width:]
        rows.append(row)
        lines.append(line)
        if len(rows) > most:
            raise too_many(name, *(("rows", MAX_ROWS) if most == MAX_ROWS else ("cells", MAX_CELLS)))
    if grid.separator == "," and len(long) < len(rows):
        # An unquoted decimal comma may have pushed only an empty cell off the end.
        for line in long:
            cells = rows[bisect_left(lines, line)]
            if any(re.fullmatch(r"-?\d+,\d+", f"{a},{b}") for a, b in pairwise(cells)):
                raise _too_long(name, line, grid)
    if short and grid.separator:
        grid.notes.append(
            say(
                "Rows with fewer cells than the header: {count}, from row {row}. Their last cells are empty.",
                count=len(short),
                row=short[0],
            )
        )
    return rows, lines


def _too_long(name: str, line: int, grid: Grid) -> InputError:
    mend = "Give each column a header, and quote a cell that holds the separator"
    if grid.separator == ",":
        mend = "Use a decimal point, or quote a cell that holds a comma"
    elif not grid.separator:
        mend = "Give each column a header, or clear the cell"
    return InputError(f"{name}, row {line} has more cells than the header. {mend}.")


def _fill_merged(table: Table, grid: Grid) -> None:
    """A cell merged down several rows holds for each of them."""
    budget = len(table.rows) * len(table.columns)
    for column, first, last in grid.merged:
        top = bisect_left(table.lines, first)
        if column < len(table.columns) and table.lines[top : top + 1] == [first] and budget > 0:
            below = table.rows[top + 1 : bisect_right(table.lines, last)]
            budget -= len(below)
            for row in below:
                row[column] = table.rows[top][column] if row[column] is None else row[column]


def _drop_unnamed(table: Table, name: str, grid: Grid) -> None:
    """Drop margins and a leading count of rows. Another column with no header is named by its position."""
    named = [n for n, column in enumerate(table.columns) if column.name]
    dropped = []
    for n, column in enumerate(table.columns):
        if column.name:
            continue
        cells = [row[n] for row in table.rows]
        counts = n == 0 and any(all(c in (i, str(i)) for i, c in enumerate(cells, first)) for first in (0, 1))
        if counts or cells.count(None) == len(cells):
            dropped.append(n)
        elif grid.separator == "," and named and n > named[-1]:
            raise _too_long(name, next(at for at, c in zip(table.lines, cells, strict=True) if c), grid)
        else:
            table.columns[n] = replace(column, header=f"column {n + 1}", name=f"column {n + 1}")
    if dropped:
        kept = sorted(set(range(len(table.columns))) - set(dropped))
        table.columns = [table.columns[n] for n in kept]
        for row in table.rows:
            row[:] = [row[n] for n in kept]


def _refuse_repeats(columns: list[Column], known: Known, name: str) -> None:
    seen: dict[object, int] = {}
    for n, column in enumerate(columns):
        key = fold(column.name) if known and known(column.name) else (column.name, column.unit)
        if seen.setdefault(key, n) != n:
            raise InputError(
                f"{name}: columns {seen[key] + 1} and {n + 1} are both {shown(column.name)}. Keep one."
            )


def _find_decimal(table: Table) -> None:
    """The decimal sign counts as known only if some cells prove it and none proves the other."""
    signs: set[str] = set()
    for n, column in enumerate(table.columns):
        if not column.unit and _LABELS.fullmatch(fold(column.name)):
            continue
        cells = (row[n] for row in table.rows)
        for cell in {cell for cell in cells if type(cell) is str and ("," in cell or "." in cell)}:
            # A cell with just one mark, of a kind already proven, can add nothing.
            if cell.count(",") + cell.count(".") == 1 and ("," if "," in cell else ".") in signs:
                continue
            if (sign := numerals.decimal_sign(numerals.split(cell)[0])) and headers.is_number(cell):
                signs.add(sign)
    if len(signs) == 1:
        table.decimal = signs.pop()
        table.notes.append(say("The decimal sign is {sign!r}.", sign=table.decimal))
    elif signs:
        table.notes.append(say("Both the point and the comma are used as decimal signs."))


def _drop_total(table: Table) -> None:
    """Drop a last row that says it is the total, has no other text, and adds up a column."""
    last = len(table.rows) - 1
    row = table.rows[last] if last > 1 else []
    words = [cell for cell in row if isinstance(cell, str) and not headers.is_number(cell)]
    if len(words) != 1 or not _TOTAL.fullmatch(fold(words[0])):
        return
    for n in range(len(row)):
        with suppress(InputError):
            total = table.number(last, n)
            if total and math.isclose(total, sum(table.number(r, n) or 0 for r in range(last)), rel_tol=0.01):
                table.rows.pop()
                table.notes.append(say("Row {row} holds totals and was skipped.", row=table.lines.pop()))
                return


def _spell_formats(table: Table) -> None:
    """Write out a unit that only a cell's format shows, unless the header has the same."""
    for row in table.rows:
        for n, cell in enumerate(row):
            if isinstance(cell, Formatted):
                same = cell.unit == table.columns[n].unit
                row[n] = float(cell) if same else f"{exact(cell).removesuffix('.0')} {cell.unit}"
