"""Writing to a terminal of any encoding, with users' text kept as text."""

from __future__ import annotations

import codecs
import io
import json
import re
import shutil
import sys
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
    codecs.register_error("hxcore_latin", _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="hxcore_latin")


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    text = "".join(_SIGNS.get(sign, sign) for sign in error.object[error.start : error.end])
    return latin(text).encode("ascii", "replace").decode(), error.end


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
    utf8 = codecs.lookup(getattr(sys.stdout, "encoding", None) or "ascii").name == "utf-8"
    click.echo(json.dumps(value, indent=2, ensure_ascii=not utf8, allow_nan=False), file=sys.stdout)


def echo_table(header: Sequence[str], rows: Iterable[Sequence[str]], right: Collection[int] = ()) -> None:
    """Print a table, folding cells on a terminal and never cutting one. `right` lists number columns."""
    from rich.console import Console
    from rich.table import Table
    from rich.text import Text

    table = Table(box=None, pad_edge=False, show_header=any(header))
    for index, title in enumerate(header):
        table.add_column(Text(title), justify="right" if index in right else "left", overflow="fold")
    for row in rows:
        table.add_row(*(Text(_CONTROL.sub("?", cell)) for cell in row))
    console = Console(width=width() if sys.stdout.isatty() else 10_000, highlight=False)
    with console.capture() as captured:
        console.print(table)
    click.echo("\n".join(line.rstrip() for line in captured.get().splitlines()), file=sys.stdout)
