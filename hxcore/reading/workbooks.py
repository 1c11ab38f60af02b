"""The cells of an xlsx workbook."""

from __future__ import annotations

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Decimal
from functools import lru_cache
from itertools import repeat
from typing import Any

from hxcore.errors import InputError
from hxcore.messages import say
from hxcore.reading.grid import (
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    Cell,
    Formatted,
    Grid,
    Row,
    Unusable,
    clean,
    too_many,
)
from hxcore.reading.text import MB
from hxcore.reading.units import is_unit

MAX_UNPACKED = 200 * MB
MAX_SHEETS = 100
_MAX_PARTS = 5000


def grids(data: bytes, name: str) -> list[Grid]:
    """A grid for each visible sheet."""
    import openpyxl

    with _damage(name):
        archive = zipfile.ZipFile(io.BytesIO(data))
        _check(archive, name)
        book = openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False)
        if len(book.worksheets) > MAX_SHEETS:
            raise too_many(name, "sheets", MAX_SHEETS)
        # Programs that cannot calculate store 0 for each formula and ask Excel to work them out.
        uncalculated = bool(re.search(rb'fullCalcOnLoad="(?:1|true)"', archive.read("xl/workbook.xml")))
        formulas, found = None, []
        for sheet in book.worksheets:
            if sheet.sheet_state != "visible":
                continue
            # The read-only sheet tells neither its merged cells nor whether it has formulas.
            source = archive.read(sheet._worksheet_path)  # type: ignore[attr-defined]
            twin = None
            if re.search(rb"</(?:\w+:)?f>", source):
                formulas = formulas or openpyxl.load_workbook(
                    io.BytesIO(data), read_only=True, keep_links=False
                )
                twin = formulas[sheet.title]
            found.append(
                Grid(_rows(sheet, twin, uncalculated, name), title=sheet.title, merged=_merged(source))
            )
        if hidden := [sheet.title for sheet in book.worksheets if sheet.sheet_state != "visible"]:
            for grid in found:
                grid.notes.append(say("Hidden sheets were not read: {sheets}.", sheets=", ".join(hidden)))
        return found


@contextmanager
def _damage(name: str) -> Iterator[None]:
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", module="openpyxl")
            yield
    except (InputError, MemoryError):
        raise
    # A damaged archive surfaces as nearly any exception from zipfile, zlib, the XML parser or openpyxl.
    except Exception as error:
        raise InputError(
            f"{name} is damaged or is not an xlsx workbook. Save it again as xlsx or CSV."
        ) from error


def _check(archive: zipfile.ZipFile, name: str) -> None:
    parts = archive.infolist()
    if len(parts) > _MAX_PARTS or sum(part.file_size for part in parts) > MAX_UNPACKED:
        raise InputError(f"{name} unpacks past the limit of {MAX_UNPACKED // MB} MB. Save the table as CSV.")
    if "xl/workbook.xml" not in archive.namelist():
        raise InputError(f"{name} is not an xlsx workbook. Save it as xlsx or CSV.")
    for part in parts:
        if part.filename.endswith((".xml", ".rels")):
            with archive.open(part) as stream:
                if b"<!DOCTYPE" in stream.read(65536).replace(b"\x00", b""):
                    raise InputError(f"{name} declares XML entities, as no spreadsheet does. Save it again.")


def _merged(source: bytes) -> list[tuple[int, int, int]]:
    from openpyxl.utils import column_index_from_string

    ranges = re.findall(rb'mergeCell ref="([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"', source)
    return [(column_index_from_string(a.decode()) - 1, int(b), int(c)) for a, b, c in ranges if b != c]


def _rows(sheet: Any, twin: Any, uncalculated: bool, name: str) -> Iterator[tuple[int, Row]]:
    # The size that a sheet declares is often wrong, and would cut rows off.
    sheet.reset_dimensions()
    if twin:
        twin.reset_dimensions()
    pairs = enumerate(zip(sheet.iter_rows(), twin.iter_rows() if twin else repeat(()), strict=False), 1)
    spanned = 0
    while True:
        with _damage(name):
            line, (cells, written) = next(pairs, (0, ((), ())))
            while line and not cells:
                if line > MAX_ROWS:
                    raise too_many(name, "rows", MAX_ROWS)
                line, (cells, written) = next(pairs, (0, ((), ())))
            if not line:
                return
            spanned += len(cells)
            if spanned > MAX_CELLS:
                raise too_many(name, "cells", MAX_CELLS)
            if any(cell.value is not None for cell in cells[MAX_COLUMNS:]):
                raise too_many(name, "columns", MAX_COLUMNS)
            row = [_cell(cell) for cell in cells[:MAX_COLUMNS]]
            for n, formula in enumerate(written[:MAX_COLUMNS]):
                saved = cells[n].value is not None or cells[n].data_type == "str"
                if formula.data_type == "f" and (not saved or (uncalculated and not cells[n].value)):
                    why = "a formula with no saved value. Open the workbook in a spreadsheet and save it"
                    row[n] = Unusable(
                        f"#FORMULA {formula.value if isinstance(formula.value, str) else ''}", why
                    )
        yield line, row


def _cell(cell: Any) -> Cell:
    value = cell.value
    if value is None:
        return None
    if cell.data_type == "e":
        return Unusable(str(value), "a formula's error. Correct the formula")
    if isinstance(value, str):
        return clean(re.sub(r"_x([0-9A-Fa-f]{4})_", _character, value) if "_x" in value else value)
    if isinstance(value, bool):
        return str(value).lower()
    if not isinstance(value, int | float):
        why = "a date, as spreadsheets make of the likes of 1.5. Format the cell as a number and retype it"
        return Unusable(str(value).removesuffix(" 00:00:00"), why)
    unit, percent = _format(cell.number_format or "")
    if not unit:
        return float(value)
    return Formatted(float(Decimal(repr(value)) * 100) if percent else value, unit)


def _character(escape: re.Match[str]) -> str:
    code = int(escape[1], 16)
    return "\ufffd" if 0xD800 <= code <= 0xDFFF else chr(code)


@lru_cache(maxsize=256)
def _format(code: str) -> tuple[str, bool]:
    """The unit that a number format shows, and whether it shows the number a hundred times larger."""
    first = code.split(";")[0]
    literal = r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]'
    if "%" in re.sub(literal, "", first):
        return "%", True
    text = "".join(quoted + escaped for quoted, escaped in re.findall(literal, first)).strip()
    return (text if clean(text) and is_unit(text) else ""), False
