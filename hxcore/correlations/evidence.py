"""Verification tables: the values, printed or computed apart, that a correlation must reproduce."""

from __future__ import annotations

import inspect
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any

from hxcore.correlations.declaration import Correlation
from hxcore.correlations.notation import figure
from hxcore.correlations.source import bare
from hxcore.correlations.vocabulary import REQUIRED, arguments
from hxcore.errors import InputError
from hxcore.reading.numerals import number, split
from hxcore.spelling import did_you_mean

if TYPE_CHECKING:
    from hxcore.reading.tables import Table
    from hxcore.registry import Registry

KINDS = ("printed", "computed")
_REQUIRED = ("expected", "tolerance", "evidence")
_OWN = (*_REQUIRED, "note", "quantity", "gap")
_LOOSEST = 0.5


@dataclass(frozen=True)
class Row:
    """One call and its expected result. `gap` says why a printed value is known to be missed."""

    line: int
    inputs: dict[str, Any]
    quantity: str
    expected: float
    tolerance: float
    evidence: str
    note: str
    gap: str

    def is_met_by(self, value: float) -> bool:
        """The tolerance is relative, unless zero is expected."""
        return bool(abs(value - self.expected) <= self.tolerance * (abs(self.expected) or 1.0))


def table_path(correlation: Correlation) -> Path | None:
    """``verification/<name>.csv`` beside the module that defines the function, if it is there."""
    try:
        folder = Path(inspect.getfile(bare(correlation))).parent
    except TypeError:
        return None
    path = folder / "verification" / f"{correlation.name}.csv"
    return path if path.is_file() else None


def rows_of(registry: Registry, correlation: Correlation) -> list[Row]:
    """The rows of a correlation's table; none if it has no table. A faulty table is an ``InputError``."""
    path = table_path(correlation)
    if path is None:
        return []
    from hxcore.reading.tables import read_table

    table = read_table(path, _OWN.__contains__)
    known = [*_OWN, *registry.quantities]
    names = [column.header if column.header in known else column.name for column in table.columns]
    for name in _REQUIRED:
        if name not in names:
            raise InputError(f"{path.name} has no column {name!r}.")
    for name in names:
        if name not in known:
            raise InputError(f"{path.name}: the column {name!r} is no quantity.{did_you_mean(name, known)}")
    if not table.rows:
        raise InputError(f"{path.name} has no rows.")
    try:
        return [_row(registry, correlation, table, names, index) for index in range(len(table.rows))]
    except InputError as error:
        raise InputError(f"{path.name}, {error}") from None


def _row(registry: Registry, correlation: Correlation, table: Table, names: list[str], index: int) -> Row:
    line = table.lines[index]
    cells = {name: str(cell) for name, cell in zip(names, table.rows[index], strict=True) if cell is not None}

    def read(name: str, unit: str = "") -> float:
        """A number in SI, unless its header or its cell has a unit."""
        if name not in cells:
            raise InputError(f"row {line}: {name} is empty.")
        column = names.index(name)
        written, rest = split(cells[name])
        if written and not rest and table.columns[column].header == name:
            return number(written, table.place(index, column), table.decimal)
        return table.quantity(index, column, unit) or 0.0

    # `gap` is a quantity too: a number there is the width of a channel.
    is_width = "gap" in registry.quantities and "gap" in cells and _is_number(cells["gap"])
    inputs = {
        name: read(name, registry.quantities[name].unit) if registry.quantities[name].is_number else text
        for name, text in cells.items()
        if name not in _OWN or (name == "gap" and is_width)
    }
    quantity, evidence = cells.get("quantity", correlation.returns), cells.get("evidence", "")
    gap = "" if is_width else cells.get("gap", "")
    if quantity not in registry.quantities:
        raise InputError(f"row {line}: there is no quantity {quantity!r}.")
    if evidence not in KINDS:
        raise InputError(f"row {line}: evidence must be {' or '.join(KINDS)}, not {evidence!r}.")
    if not 0 < (tolerance := read("tolerance")) <= _LOOSEST:
        raise InputError(f"row {line}: the tolerance is a share of the value, above 0 and up to {_LOOSEST}.")
    if gap and evidence != "printed":
        raise InputError(f"row {line}: only a printed value can be a known gap.")
    expected = read("expected", registry.quantities[quantity].unit)
    return Row(line, inputs, quantity, expected, tolerance, evidence, cells.get("note", ""), gap)


def _is_number(text: str) -> bool:
    written, rest = split(text)
    return bool(written) and not rest


def summary(rows: list[Row]) -> dict[str, Any]:
    """The strongest kind of evidence that is met, and how many rows there are of each."""
    counts = {kind: sum(row.evidence == kind and not row.gap for row in rows) for kind in KINDS}
    kind = next((kind for kind in KINDS if counts[kind]), "not verified")
    gaps = [row.gap for row in rows if row.gap]
    return {"kind": kind, **counts, "missed": len(gaps), "gaps": list(dict.fromkeys(gaps))}


def middle_of_ranges(registry: Registry, correlation: Correlation) -> dict[str, Any] | None:
    """A call made from the declaration alone; None unless every required input has a range or choices."""
    inputs: dict[str, Any] = {}
    for name, default in arguments(correlation.function).items():
        quantity = registry.quantities[name]
        if name in correlation.valid:
            low, high = correlation.valid[name]
            is_temperature = quantity.unit == "K"
            if low is None or high is None:
                end = low if high is None else high
                assert end is not None
                inwards = 1 if high is None else -1
                inputs[name] = end + 10 * inwards if is_temperature or end <= 0 else end * 2.0**inwards
            else:
                inputs[name] = (low * high) ** 0.5 if low > 0 else (low + high) / 2
            rounded = float(figure(inputs[name], 4 if is_temperature else 2))
            if (low is None or low <= rounded) and (high is None or rounded <= high):
                inputs[name] = rounded
        elif default is not REQUIRED:
            continue
        elif quantity.choices:
            inputs[name] = quantity.choices[0]
        else:
            return None
    return inputs | dict(correlation.only)
