"""``hxcore batch``: one selection for each row of a table."""

from __future__ import annotations

import re
import sys
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import click

import hxcore
from hxcore.cli import output
from hxcore.cli.common import NOTHING_FITS, example, is_strict, json_option, standard
from hxcore.reading.writing import write_table
from hxcore.selection.table import DutyTable, read_duties

_MOST_TOLD = 10
_FIGURES = re.compile(r"(?<!\w)-?\d[\d.e+-]*(?!\w)")
_BLOCK = 2_000


@click.command(
    epilog=example(
        "hxcore batch examples/duties/condensers.csv",
        "hxcore batch loads.xlsx --duty shared.yaml --output units.xlsx",
    )
)
@click.argument("table", type=click.Path())
@click.option("--duty", type=click.Path(), help="A duty file with the keys that the rows share.")
@click.option(
    "--output", "-o", "target", type=click.Path(), help="Write a .csv, .xlsx, .json or .sqlite file."
)
@click.option("--sheet", metavar="NAME", help="The sheet to read, if the workbook has several.")
@json_option
@standard
def batch(table: str, duty: str | None, target: str | None, sheet: str | None, as_json: bool) -> int:
    """Choose a unit for each row of a table.

    The table is CSV or xlsx. Its headers are a duty's dotted keys with their units, such as
    'coolant.inlet [°C]'. Exits 1 if any row fails.
    """
    if target and any(
        source and Path(source).resolve() == Path(target).resolve() for source in (table, duty)
    ):
        raise hxcore.InputError("--output would overwrite the input. Name another file.")
    read = read_duties(table, duty, sheet)
    if read.notes:
        output.warn(" ".join(read.notes), "note")
    with _progress(read.duties.size) as advance:
        columns = read.duties.select(advance, exact=True).as_dict((read.duties.size,))
    if target:
        with _progress(read.duties.size, "Writing") as advance:
            rows = _rows(read, columns, advance)
            write_table(
                Path(target), [*read.headers, *map(read.result_header, columns)], rows, name="results"
            )
    if as_json:
        output.echo_json(_whole_results(read))
    elif not target:
        _show(read, columns)
    return _summarise(read, columns)


@contextmanager
def _progress(total: int, title: str = "Selecting") -> Iterator[Callable[[int], None]]:
    if not sys.stderr.isatty():
        yield lambda done: None
        return
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bar:
        task = bar.add_task(title, total=total)
        yield lambda done: bar.advance(task, done)


def _rows(
    read: DutyTable, columns: dict[str, Any], advance: Callable[[int], None]
) -> Iterator[Sequence[Any]]:
    own = read.cells()
    for start in range(0, read.duties.size, _BLOCK):
        block = [map(_cell, column[start : start + _BLOCK].tolist()) for column in columns.values()]
        for results in zip(*block, strict=True):
            yield [*next(own), *results]
        advance(min(_BLOCK, read.duties.size - start))


def _cell(value: Any) -> Any:
    if isinstance(value, tuple):
        return _joined(value) or None
    if isinstance(value, bool):
        return "yes" if value else "no"
    return None if value != value else value


def _joined(sentences: Sequence[str]) -> str:
    return "; ".join(sentence.removesuffix(".") for sentence in sentences)


def _whole_results(read: DutyTable) -> list[dict[str, Any]]:
    """Each row's full result, as ``select --json`` gives it but for the trials of how sure it is."""
    results = []
    with _progress(read.duties.size) as advance:
        for n, cells in enumerate(read.cells()):
            place = {"row": read.table.lines[n], "input": dict(zip(read.headers, cells, strict=True))}
            try:
                result = hxcore.select(read.duties.row(n))
                for part in (result, *result.parts.values()):
                    part.sensitivity = None
                failed = (
                    {} if result.ok else {"error": " ".join([f"{result.headline}.", *result.remarks[:1]])}
                )
                results.append(place | result.to_dict() | failed)
            except hxcore.InputError as error:
                results.append(place | {"name": _name(read, n), "selected": None, "error": str(error)})
            advance(1)
    return results


def _name(read: DutyTable, row: int) -> str | None:
    names = read.duties.table.get("name")
    return names.values[row] if names else None


def _show(read: DutyTable, columns: dict[str, Any]) -> None:
    leads = [name.removesuffix("label") for name in columns if name.rpartition(".")[2] == "label"]

    def line(n: int) -> list[str]:
        margin = columns["margin"][n]
        units = [(columns[f"{lead}count"][n], columns[f"{lead}label"][n]) for lead in leads]
        unit = " + ".join(f"{count:.0f} × {label}" if count > 1 else label for count, label in units if label)
        said = columns["error"][n] or _joined(columns["warnings"][n])
        return [
            str(read.table.lines[n]),
            _name(read, n) or "",
            unit,
            f"{100 * margin:.0f} %" if margin == margin else "",
            said,
        ]

    output.echo_table(
        ["Row", "Name", "Unit", "Margin", "Error or warnings"], map(line, range(read.duties.size)), (0, 3)
    )


def _summarise(read: DutyTable, columns: dict[str, Any]) -> int:
    size = read.duties.size
    for kind, label in (("assumptions", "assumed"), ("warnings", "warning")):
        told: Counter[str] = Counter()
        first: dict[str, str] = {}
        for texts, count in Counter(columns[kind].tolist()).items():
            kinds = {_FIGURES.sub("", text): text for text in texts}
            told.update(dict.fromkeys(kinds, count))
            for key, text in kinds.items():
                varies = first.get(key, f": {text}") != f": {text}"
                first[key] = f", such as: {text}" if varies else f": {text}"
        for key, count in told.most_common(None if kind == "warnings" else _MOST_TOLD):
            output.warn(f"{count} of {size} rows{first[key]}", label)
        if kind == "assumptions" and len(told) > _MOST_TOLD:
            output.warn(f"{len(told) - _MOST_TOLD} more, which --output and --json list for each row", label)
    failed = [n for n, error in enumerate(columns["error"]) if error]
    for n in failed[:_MOST_TOLD]:
        output.warn(f"row {read.table.lines[n]}: {columns['error'][n]}", "error")
    output.warn(f"{size - len(failed)} of {size} rows selected, {len(failed)} failed.", "done")
    if is_strict() and not failed and not columns["in_range"].all():
        output.warn("a correlation is outside its range, and --strict was given.", "error")
        return NOTHING_FITS
    return NOTHING_FITS if failed else 0
