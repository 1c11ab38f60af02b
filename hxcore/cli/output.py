"""Writing to a terminal of any encoding, with users' text kept as text."""

from __future__ import annotations

import codecs
import io
import json
import re
import shutil
import sys
import unicodedata
from collections.abc import Collection, Iterable, Sequence
from typing import Any

import click

from hxcore.spelling import latin

_SIGNS = {"°": "", "–": "-", "—": "-", "−": "-", "×": "x", "·": "*", "≤": "<=", "≥": ">=", "…": "..."}
_SIGNS |= {"’": "'", "«": '"', "»": '"'}
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_WIDTH_OF_A_PIPE = 110


def prepare_streams() -> None:
    """Let the streams spell in Latin letters whatever their encoding cannot hold."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="hxcore_latin")


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    text = "".join(_SIGNS.get(sign, sign) for sign in error.object[error.start : error.end])
    return latin(text).encode("ascii", "replace").decode(), error.end


codecs.register_error("hxcore_latin", _spell_out)


def width() -> int:
    """The columns that running text may fill."""
    return max(shutil.get_terminal_size().columns, 40) if sys.stdout.isatty() else _WIDTH_OF_A_PIPE


def echo(text: str = "", *, bold: bool = False) -> None:
    """Print a line on stdout."""
    text = _CONTROL.sub("?", text)
    click.echo(click.style(text, bold=True) if bold else text, file=sys.stdout)


def warn(text: str, label: str = "warning") -> None:
    """Print one labelled line on stderr."""
    click.echo(f"{label}: {_CONTROL.sub('?', text)}", file=sys.stderr)


def echo_json(value: Any) -> None:
    """Print JSON on stdout, with escapes for other than ASCII unless the stream is UTF-8."""
    utf8 = _encoding() == "utf-8"
    click.echo(json.dumps(value, indent=2, ensure_ascii=not utf8, allow_nan=False), file=sys.stdout)


def echo_table(
    header: Sequence[str], rows: Iterable[Sequence[str]], right: Collection[int] = (), *, fold: bool = True
) -> None:
    """Print a table, never cutting a cell. `right` lists number columns.

    On a terminal that is too narrow the cells are folded, unless `fold` is false.
    """
    lines = [[_as_written(cell) for cell in line] for line in [header] * any(header) + list(rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    if fold and sys.stdout.isatty() and sum(widths) + 2 * (len(widths) - 1) > width():
        _echo_folded(lines, any(header), right)
        return
    for count, line in enumerate(lines):
        cells = (
            cell.rjust(widths[n]) if n in right else cell.ljust(widths[n]) for n, cell in enumerate(line)
        )
        echo("  ".join(cells).rstrip(), bold=any(header) and not count)


def _as_written(cell: str) -> str:
    """A cell on one line and as stdout will spell it, which may take more letters."""
    cell = _CONTROL.sub("?", re.sub(r"\s*[\t\n\r]\s*", " ", unicodedata.normalize("NFC", cell)))
    return cell.encode(_encoding(), "hxcore_latin").decode(_encoding())


def _encoding() -> str:
    return codecs.lookup(getattr(sys.stdout, "encoding", None) or "utf-8").name


def _echo_folded(lines: list[list[str]], has_header: bool, right: Collection[int]) -> None:
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=None, pad_edge=False, show_header=has_header)
    for index, title in enumerate(lines[0]):
        table.add_column(
            Text(title * has_header), justify="right" if index in right else "left", overflow="fold"
        )
    for line in lines[has_header:]:
        table.add_row(*map(Text, line))
    console = Console(width=width(), highlight=False)
    with console.capture() as captured:
        console.print(table)
    click.echo("\n".join(line.rstrip() for line in captured.get().splitlines()), file=sys.stdout)
