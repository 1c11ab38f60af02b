"""``select_many``: sorting columns of duties into sets that one array calculation can take."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from hxcore import catalog
from hxcore.errors import InputError
from hxcore.reading import units
from hxcore.selection.candidates import units_for
from hxcore.selection.choice import nothing_to_rate
from hxcore.selection.columns import Columns
from hxcore.selection.commands import select
from hxcore.selection.duty import find_model, flatten, key_for, keys_of, models_for, parse, require
from hxcore.selection.equipment import Equipment, Model
from hxcore.selection.keys import Key, check, read_value
from hxcore.selection.rating import Faults, sift
from hxcore.selection.sheet import taken
from hxcore.selection.sweep import Sweep
from hxcore.spelling import did_you_mean

_WITH_UNIT = re.compile(r"(.*?)\s*\[(.*)\]\s*")


@dataclass(frozen=True)
class Column:
    """One key over all rows: floats in `unit` or else SI, or objects. NaN and None mean not given."""

    values: Any
    unit: str | None = None

    @property
    def present(self) -> Any:
        if self.values.dtype != object:
            return ~np.isnan(self.values)
        return np.fromiter(map(_is_given, self.values), bool, len(self.values))

    def cell(self, row: int) -> Any:
        """One value as a duty would have it."""
        value = self.values[row]
        value = value.item() if isinstance(value, np.generic) else value
        return f"{value:.15e} {self.unit}" if self.unit and isinstance(value, int | float) else value


def select_many(columns: Mapping[str, Any] | Any) -> dict[str, Any]:
    """Choose a unit for each of many duties, and return a dict of arrays.

    `columns` maps dotted keys to scalars or arrays in SI, or is a DataFrame; a key such as ``"load [kW]"``
    names another unit. NaN or None leaves a key out of that row. The result has the keys of ``selected``,
    `in_range`, `warnings`, `assumptions`, and `error`, which is None unless the row failed.
    """
    if not hasattr(columns, "items"):
        raise InputError("select_many takes a dict of columns, or a DataFrame.")
    shared, arrays, unit_of = {}, {}, {}
    for written, value in columns.items():
        match = _WITH_UNIT.fullmatch(str(written))
        for name, part in flatten({match[1] if match else written: value}).items():
            if name in arrays or name in shared:
                raise InputError(f"{name} is given twice. Remove one.")
            if match or np.ndim(part):
                arrays[name], unit_of[name] = _array(part), match[2] if match else None
            else:
                shared[name] = part.item() if isinstance(part, np.ndarray) else part
    try:
        shape = np.broadcast_shapes(*(array.shape for array in arrays.values())) or (1,)
    except ValueError:
        sizes = ", ".join(f"{name} {array.shape}" for name, array in arrays.items())
        raise InputError(f"the columns differ in length: {sizes}.") from None
    table = {
        name: Column(np.broadcast_to(array, shape).reshape(-1), unit_of[name])
        for name, array in arrays.items()
    }
    for name in [*shared, *table]:
        if not is_key(name):
            raise InputError(f"there is no key {name!r} in any duty.{did_you_mean(name, all_keys(), 1)}")
    return Duties(table, shared, math.prod(shape)).select().as_dict(shape)


def all_keys() -> dict[str, Key]:
    """The keys of every model that ``select`` runs."""
    return {name: key for model in models_for("select") for name, key in keys_of(model).items()}


def is_key(name: str) -> bool:
    return key_for(all_keys(), name) is not None


@dataclass(frozen=True)
class Duties:
    """Columns, and the `shared` values that stand wherever a row gives none.

    With `lenient`, a shared key that a row's model lacks is left out of that row.
    """

    table: Mapping[str, Column]
    shared: Mapping[str, Any]
    size: int
    lenient: bool = False

    def row(self, row: int) -> dict[str, Any]:
        """One row as a duty."""
        own = {name: column.cell(row) for name, column in self.table.items() if _is_given(column.values[row])}
        return self._for_model(own)[1] | own

    def select(self, progress: Callable[[int], None] = lambda done: None, exact: bool = False) -> Columns:
        out = Columns(self.size, exact)
        present = {name: column.present for name, column in self.table.items() if name != "name"}
        words = [self.table[name].values for name in ("equipment", "family") if name in self.table]
        for rows in _alike(np.arange(self.size), [*present.values(), *words]):
            own = {name: self.table[name].cell(rows[0]) for name, given in present.items() if given[rows[0]]}
            try:
                model, shared = self._for_model(own)
            except InputError as error:
                out.fail(rows, str(error))
                progress(len(rows))
                continue
            if not isinstance(model, Equipment):
                self._one_by_one(rows, out, progress)
                continue
            keys = {name: key_for(keys_of(model), name) for name in own}
            numbers = {name: key for name, key in keys.items() if key and key.is_number}
            others = [name for name in own if name not in numbers]
            mixed = [_units_of(key, self.table[name]) for name, key in numbers.items() if key.other_units]
            for alike in _alike(rows, [*(self.table[name].values for name in others), *mixed]):
                flat = shared | {name: self.table[name].cell(alike[0]) for name in others}
                self._sweep(model, flat, numbers, alike, out, progress)
        return out

    def _for_model(self, own: Mapping[str, Any]) -> tuple[Model, dict[str, Any]]:
        """The model of a row, and the shared values that it takes."""
        shared = {name: value for name, value in self.shared.items() if name not in own}
        if "equipment" not in shared and "equipment" not in own:
            shared |= _kind_implied(shared | dict(own))
        model = find_model(shared | dict(own), "select")
        keys = keys_of(model)
        return model, {name: v for name, v in shared.items() if not self.lenient or key_for(keys, name)}

    def _one_by_one(self, rows: Any, out: Columns, progress: Callable[[int], None]) -> None:
        for row in rows:
            try:
                out.enter(row, select(self.row(row)))
            except InputError as error:
                out.fail([row], str(error))
            progress(1)

    def _sweep(
        self,
        model: Equipment,
        flat: Mapping[str, Any],
        numbers: Mapping[str, Key],
        rows: Any,
        out: Columns,
        progress: Callable[[int], None],
    ) -> None:
        start = len(rows)
        try:
            duty, values = parse(model, flat, flat), {}
            for name, key in numbers.items():
                kept, array, faults = _in_si(key, self.table[name], rows)
                sound = np.ones(len(rows), bool)
                for index, error in faults:
                    out.fail(rows[index], map(error.reason, index))
                    sound[index] = False
                values[kept] = array
                if faults:
                    rows, values = rows[sound], taken(values, sound)
            duty = duty.changed(values)
            require(duty)
            every = units_for(model, duty)
            if not (offered := [unit for unit in every if not unit.reason]):
                raise nothing_to_rate(every)
        except InputError as error:
            out.fail(rows, str(error))
            progress(start)
            return
        progress(start - len(rows))
        Sweep(model, duty, offered, rows, out).run(progress)


def _in_si(key: Key, column: Column, rows: Any) -> tuple[str, Any, Faults]:
    """The name under which a column is kept, its values at these rows, and the rows that are wrong."""
    cells = column.values[rows]
    unit = _unit_of(key, column, cells[0] if len(cells) else None)
    name, scale, offset = key.other_units.get(unit, key.name), 1.0, 0.0
    if column.unit:
        scale, offset = units.converter(column.unit, _unit_of(key, column, None).replace("%", ""), key.name)
    faults: Faults = []
    sound = np.arange(len(rows))
    if cells.dtype != object:
        values = cells * scale + offset
    else:
        values = np.full(len(rows), np.nan)
        plain = np.fromiter((type(cell) in (int, float) for cell in cells), bool, len(cells))
        values[plain] = cells[plain].astype(float) * scale + offset
        for index in _alike(np.flatnonzero(~plain), [cells]):
            try:
                cell = Column(cells, column.unit).cell(index[0])
                values[index] = read_value(key, cell)[1]
            except InputError as error:
                faults.append((index, InputError(str(error))))
                values[index] = np.nan
        sound = np.flatnonzero(~np.isnan(values))
    list(sift(lambda index: check(key, values[index], unit), sound, faults))
    return name, values, faults


def _unit_of(key: Key, column: Column, cell: Any) -> str:
    """Which of a key's SI units a cell is in, as a flow is by mass or by volume."""
    written = cell if isinstance(cell, str) else column.unit
    return next((unit for unit in key.other_units if written and units.fits(written, unit)), key.unit)


def _units_of(key: Key, column: Column) -> Any:
    """For each row a number that tells those units apart."""
    codes = np.zeros(len(column.values), np.int8)
    if column.values.dtype == object:
        known = [key.unit, *key.other_units]
        code = cache(lambda text: known.index(_unit_of(key, column, text)))
        codes[:] = [code(cell if isinstance(cell, str) else None) for cell in column.values]
    return codes


def _alike(rows: Any, columns: list[Any]) -> Iterator[Any]:
    """The rows in sets that agree in every one of these columns."""
    codes, kinds = np.zeros(len(rows), np.int64), 1
    for column in columns:
        cells = column[rows]
        if cells.dtype == object:
            seen: dict[Any, int] = {}
            own = np.fromiter((seen.setdefault(_word(c), len(seen)) for c in cells), np.int64, len(cells))
        elif cells.size and (cells == cells[0]).all():
            continue
        else:
            own = np.unique(cells, return_inverse=True)[1]
        found, codes = np.unique(codes * (len(rows) + 1) + own, return_inverse=True)
        kinds = len(found)
    if kinds > 1:
        order = np.argsort(codes, kind="stable")
        yield from np.split(rows[order], np.flatnonzero(np.diff(codes[order])) + 1)
    elif len(rows):
        yield rows


def _word(cell: Any) -> Any:
    return cell if isinstance(cell, str) else repr(cell) if _is_given(cell) else None


def _is_given(cell: Any) -> bool:
    if isinstance(cell, str):
        return bool(cell.strip())
    return cell is not None and type(cell).__name__ != "NAType" and bool(cell == cell)


def _array(values: Any) -> Any:
    if hasattr(values, "magnitude"):
        raise InputError("a column carries a unit of its own: give its magnitude, in SI.")
    if isinstance(values, np.ma.MaskedArray):
        values = values.tolist()
    array = np.asarray(values)
    return array.astype(float, copy=False) if array.dtype.kind in "iuf" else np.asarray(values, dtype=object)


def _kind_implied(flat: Mapping[str, Any]) -> dict[str, str]:
    """The kind of equipment, if the family or the keys leave no doubt about it."""
    if "family" in flat and (kind := catalog.family(str(flat["family"])).kind):
        return {"equipment": kind}
    fitting = [model for model in models_for("select") if all(key_for(keys_of(model), name) for name in flat)]
    whole = [model for model in fitting if all(key.name in flat for key in model.keys if key.required)]
    kinds = {model.kind for model in whole or fitting if isinstance(model, Equipment)}
    return {"equipment": kinds.pop()} if len(kinds) == 1 else {}
