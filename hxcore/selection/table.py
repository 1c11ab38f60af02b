"""A user's table of duties, one a row."""

from __future__ import annotations

import difflib
import os
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from hxcore.errors import InputError
from hxcore.reading.headers import column as header_column
from hxcore.reading.names import fold, shown
from hxcore.reading.tables import Table, read_table
from hxcore.selection.duty import Source, flatten, key_for, load
from hxcore.selection.glossary import english
from hxcore.selection.many import Column, Duties, all_keys
from hxcore.spelling import did_you_mean

# How like a key a header must be to be taken for its misspelling and not for a column of the user's own.
_MISSPELT = 0.8
_PREFIX = "selected."
_FIRST_RESULTS = ["designation", "family", "label"]


@dataclass(frozen=True)
class DutyTable:
    """The table as read, its duties, and the places of the columns that are the user's own."""

    table: Table
    duties: Duties
    kept: list[int]
    notes: list[str]

    @property
    def headers(self) -> list[str]:
        columns = (self.table.columns[place] for place in self.kept)
        return [c.header if not c.unit or c.unit in c.header else f"{c.name} [{c.unit}]" for c in columns]

    def result_header(self, name: str) -> str:
        """A result's header, kept apart from the user's columns so that the table can be read again."""
        own = {_key_name(self.table.columns[place].name) for place in self.kept}
        stem = header_column(name, lambda text: _key_name(text) in own).name
        return _PREFIX + name if _key_name(stem) in own else name

    def cells(self) -> Iterator[list[Any]]:
        """Each row's own cells, with those that were read as numbers as numbers."""
        numbers = {}
        for place in self.kept:
            column = self.duties.table.get(_key_name(self.table.columns[place].name))
            if column and column.unit:
                numbers[place] = column.values
        for n, row in enumerate(self.table.rows):
            yield [_number(numbers[place][n]) if place in numbers else row[place] for place in self.kept]


def read_duties(path: str | os.PathLike[str], shared: Source | None, sheet: str | None = None) -> DutyTable:
    """Read a table, with a duty file for the keys that its rows share."""
    keys = all_keys()
    common = flatten(load(shared)) if shared else {}
    for name in common:
        if not key_for(keys, name):
            raise InputError(f"there is no key {shown(name)} in any duty.{did_you_mean(name, keys, 1)}")
    table = read_table(path, lambda header: key_for(keys, _key_name(header)) is not None, sheet=sheet)
    notes = [*table.notes, *_name_the_coolant(table)]
    names = [_key_name(column.name) for column in table.columns]
    earlier = _earlier_results([name.removeprefix(_PREFIX) for name in names])
    if earlier:
        notes.append("The results of an earlier run, from 'designation' to 'error', are replaced.")
    kept = [place for place in range(len(names)) if place not in earlier]
    columns: dict[str, Column] = {}
    for place in kept:
        name, header = names[place], table.columns[place].header
        if name in columns:
            raise InputError(f"the table has two columns for {name}. Remove one.")
        if key_for(keys, name):
            columns[name] = _column(table, place)
        elif near := difflib.get_close_matches(name, keys, 1, _MISSPELT):
            raise InputError(
                f"the column {shown(header)} is not a key. Did you mean {near[0]!r}? "
                "If it is a column of your own, give it a name less like a key's."
            )
        else:
            notes.append(f"The column {shown(header)} is not a key, and is only carried along.")
    if not table.rows:
        raise InputError(f"{path} has a header but no duty below it.")
    if not columns:
        raise InputError(f"no column of {path} is a key of a duty, such as 'load [kW]' or 'condensing [°C]'.")
    return DutyTable(table, Duties(columns, common, len(table.rows), lenient=True), kept, notes)


def _name_the_coolant(table: Table) -> Iterator[str]:
    """A column ``coolant`` is its fluid, and a bare inlet, outlet or flow is its too, unless air's may be."""
    names = [_key_name(column.name) for column in table.columns]
    if "coolant" not in names or "coolant.fluid" in names:
        return
    meant = {"coolant": "coolant.fluid"}
    if not any(name.partition(".")[0] == "air" for name in names):
        meant |= {part: f"coolant.{part}" for part in ("inlet", "outlet", "flow")}
    for place, (name, column) in enumerate(zip(names, table.columns, strict=True)):
        if name in meant and meant[name] not in names:
            table.columns[place] = replace(column, name=meant[name])
            yield f"The column {shown(column.header)} is read as {meant[name]}."


def _earlier_results(names: list[str]) -> range:
    """The places of the columns that an earlier run added. The user may have added others after them."""
    for start in reversed(range(len(names))):
        if names[start : start + len(_FIRST_RESULTS)] == _FIRST_RESULTS and "error" in names[start:]:
            return range(start, names.index("error", start) + 1)
    return range(0)


def _key_name(header: str) -> str:
    """A header as a dotted key. ``coolant inlet`` is ``coolant.inlet``."""
    name = english(fold(header))
    dotted = english(name.replace("_", ".", 1))
    if "." not in name and dotted in all_keys():
        return dotted
    section, _, rest = dotted.partition(".")
    if "." not in name and key_for(all_keys(), dotted) and (inner := _key_name(rest)) in all_keys():
        return f"{section}.{inner}"
    return name


def _column(table: Table, place: int) -> Column:
    """Under a header with a unit, numbers. Anything else stays text, and must bring its own unit."""
    unit = table.columns[place].unit
    values = np.empty(len(table.rows), object)
    plain = bool(unit)
    for n, row in enumerate(table.rows):
        cell = row[place]
        if unit:
            try:
                values[n] = np.nan if cell is None else table.number(n, place)
                continue
            except InputError:
                plain = False
        values[n] = (
            cell
            if cell is None or isinstance(cell, str)
            else format(cell, ".0f" if cell % 1 == 0 else ".15e")
        )
    return Column(values.astype(float) if plain else values, unit)


def _number(value: Any) -> Any:
    return value if isinstance(value, str) else None if value != value else float(value)
