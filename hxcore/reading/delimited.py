"""CSV, TSV and the like: which separator a file uses, and its cells."""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice

from hxcore.errors import InputError
from hxcore.messages import say
from hxcore.reading import headers
from hxcore.reading.grid import (
    FORMULA,
    HEAD_ROWS,
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    Grid,
    Row,
    clean,
    too_many,
)
from hxcore.reading.units import is_unit

# The rarer a sign is inside a cell, the earlier it stands.
_SEPARATORS = "\t;|,"
# A file with one column is read with a separator that no text holds.
_NO_SEPARATOR = "\uffff"
_SAMPLE = 200_000


def grid(text: str, name: str, known: headers.Known) -> Grid:
    """The cells of a delimited text."""
    if max(text.count("\n"), text.count("\r")) > MAX_ROWS + HEAD_ROWS:
        raise too_many(name, "rows", MAX_ROWS)
    if text.startswith("```"):
        text = re.sub(r"(?m)^```\w*(?=\r?$)", "", text)
    if declared := re.match(r'"?sep=([^\r\n"])"?[;,\t]*(?=[\r\n])', text, re.IGNORECASE):
        separator, text = declared[1], text[declared.end() :]
    else:
        separator = _separator(text[:_SAMPLE].lstrip("\r\n"), known)
    if text.count(separator) > MAX_CELLS:
        raise too_many(name, "cells", MAX_CELLS)
    words = {"\t": say("tabs"), ";": say("semicolons"), ",": say("commas")}
    note = say("Cells are separated by {separator}.", separator=words.get(separator, separator))
    # As bytes, a large file takes a quarter of the memory that a StringIO would.
    rows = _rows(text.encode(), separator, name)
    return Grid(rows, [] if separator == _NO_SEPARATOR else [note], separator=separator)


class _Cells(dict[str, str | None]):
    """Cleans each distinct text once, so that repeated cells also share their memory."""

    def __missing__(self, text: str) -> str | None:
        if len(self) > 100_000:
            self.clear()
        guarded = text[:1] == "'" and FORMULA.match(text)
        cell = self[text] = clean(text[1:] if guarded else text)
        return cell


def _rows(data: bytes, separator: str, name: str) -> Iterator[tuple[int, Row]]:
    cell = _Cells().__getitem__
    done = 0
    # Text after a closing quote is harmless, unless a stray quote has swallowed whole lines.
    for strict in (True, False):
        lines = io.TextIOWrapper(io.BytesIO(data), "utf-8", newline="")
        reader = csv.reader(
            _bounded(lines, separator, name), delimiter=separator, skipinitialspace=True, strict=strict
        )
        skipped = done
        try:
            for row in reader:
                if reader.line_num <= skipped:
                    continue
                if not strict and any("\n" in text or "\r" in text for text in row):
                    break
                yield done + 1, list(map(cell, row))
                done = reader.line_num
            else:
                return
        except csv.Error:
            continue
    raise InputError(
        f"{name}, line {done + 1}: a quotation mark is not closed, or a cell is past the limit of "
        f"{csv.field_size_limit()} characters. Close or remove the quotation mark."
    )


def _bounded(lines: Iterator[str], separator: str, name: str) -> Iterator[str]:
    for line in lines:
        if len(line) > _SAMPLE and line.count(separator) > _SAMPLE // 2:
            raise too_many(name, "columns", MAX_COLUMNS)
        yield line


def _separator(sample: str, known: headers.Known) -> str:
    unquoted = re.sub(r'(?<![^\t;|,\r\n ])"[^"]*(?:""[^"]*)*"', "x", sample)
    lines = [line for line in re.split(r"[\r\n]+", unquoted) if line.strip()][:HEAD_ROWS]
    counts = {sign: [line.count(sign) for line in lines] for sign in _SEPARATORS if sign in "".join(lines)}
    if not counts:
        return _NO_SEPARATOR
    heads = {sign: _head(sample, sign) for sign in counts}
    hits = {sign: max((headers.recognised(row, known) for row in heads[sign]), default=0) for sign in counts}
    if max(hits.values()) > 1 and list(hits.values()).count(max(hits.values())) == 1:
        return max(hits, key=hits.__getitem__)
    reach = {sign: sum(map(bool, found)) for sign, found in counts.items()}
    for sign in counts:
        if reach[sign] * 2 > max(reach.values()) and not _only_in_cells(sign, counts):
            return _NO_SEPARATOR if sign == "," and _one_column(lines) else sign
    return max(reach, key=reach.__getitem__)


def _head(sample: str, separator: str) -> list[Row]:
    reader = csv.reader(io.StringIO(sample, newline=""), delimiter=separator, skipinitialspace=True)
    try:
        return [list(map(clean, row[:MAX_COLUMNS])) for row in islice(reader, HEAD_ROWS)]
    except csv.Error:
        return []


def _only_in_cells(sign: str, counts: dict[str, list[int]]) -> bool:
    """Whether commas split the line above the first with this sign just as they split all below it."""
    first = next(n for n, count in enumerate(counts[sign]) if count)
    commas = Counter(counts.get(",", [0])[max(first - 1, 0) :])
    return sign != "," and first > 0 and len(commas) == 1 and 0 not in commas


def _one_column(lines: list[str]) -> bool:
    """Whether the commas are only decimal signs, under a header with none or with one before its unit."""
    _, comma, unit = lines[0].partition(", ")
    single = is_unit(unit) if comma else "," not in lines[0]
    return single and all(headers.is_number(line) for line in lines[1:])
