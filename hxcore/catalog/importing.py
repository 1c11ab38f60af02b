"""Storing a maker's or a plant's own table as a family, and removing it."""

from __future__ import annotations

import contextlib
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from hxcore.catalog import cells, database, index, inheriting, user_store
from hxcore.catalog.description import check_fields, check_name
from hxcore.catalog.designations import name_key
from hxcore.catalog.filtering import COMMON, value_of
from hxcore.catalog.meanings import (
    DESIGNATION_WORDS,
    Vocabulary,
    extra_field,
    split_tube_size,
    standard_field,
)
from hxcore.catalog.model import STATUSES, USER, Family
from hxcore.catalog.sizing import rating_fields
from hxcore.errors import InputError
from hxcore.reading.names import fold, shown
from hxcore.reading.tables import Table, read_table
from hxcore.reading.units import shown_unit
from hxcore.spelling import did_you_mean, latin

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_-]{0,39}")
# What an export writes about the whole family in every row.
_STAMPS = ("family", "edition", "derived", "assumed", "notice")


class Reading(NamedTuple):
    """How one column of the file was read."""

    header: str
    name: str
    unit: str
    first: str
    remark: str


@dataclass
class Imported:
    """An imported family, how its file was read, and what the user should check."""

    family: Family
    like: str | None
    columns: list[Reading]
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    stored: bool = False
    replaced: bool = False

    def to_dict(self) -> dict[str, Any]:
        """The account of the import as JSON."""
        plain = {name: getattr(self, name) for name in ("like", "stored", "replaced", "notes", "warnings")}
        columns = [column._asdict() for column in self.columns]
        return {"family": self.family.key, "rows": len(self.family.rows), "columns": columns, **plain}


def import_table(
    path: str | os.PathLike[str],
    family: str,
    *,
    like: str | Family | None = None,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
    area_basis: str | None = None,
    replace: bool = False,
    dry_run: bool = False,
) -> Imported:
    """Store a CSV, xlsx, JSON or SQLite table as the user's own family: every row, or none.

    ``like`` gives the kind, model, column meanings and, as assumptions, the constants that the table
    lacks. ``columns`` maps headers that are not understood to column names.
    """
    name, catalog = _free_name(family, replace or dry_run), index.current()
    if area_basis not in (None, "inner", "outer"):
        raise InputError(f"area_basis is 'inner' or 'outer', not {area_basis!r}.")
    model = None if like is None else index.family(like)
    table, words, stamp = _read(path, model, columns or {}, sheet)
    notes = list(table.notes)
    if model is None and (model := _usual_model(stamp, name)):
        table, words, _ = _read(path, model, columns or {}, sheet)
        notes.append(f"No --like was given: it is taken to be like {model.key}.")
    if model and model.notice:
        model = next(item for item in index.families() if not item.notice and item.fields == model.fields)

    file = Path(path).name.encode(errors="replace").decode()
    made = Family(name, name, {}, title=f"Imported from {file}", source=f"Your own table, {file}")
    made.area_basis = area_basis
    places, faults = _assign(made, table, words, model, columns or {})
    if "designation" in places:
        standard = words.declared
        faults += cells.read_rows(
            made,
            table,
            places,
            USER,
            lambda item, value: inheriting.impossible(model, item, value) if item.name in standard else None,
        )
        inheriting.name_refrigerants(made, None)
        faults += _choose_key(made, model, table)
    if faults:
        raise cells.refusal(f"nothing was imported from {path}:", faults)

    imported = Imported(made, model.key if model else None, _readings(made, table, places, words), notes)
    sizes = [model.size if model else None, "area", "capacity"]
    made.size = next((size for size in sizes if size in made.fields), None)
    if model:
        notes += inheriting.inherit(made, model)
        inheriting.name_refrigerants(made, model)
        imported.warnings += inheriting.doubts(made, model)
    if not made.model:
        notes.append("It can be queried but not selected from: that takes --like and a family with a model.")
    if name_key(name) in catalog.names:
        notes.append(f"{name} now means this table and not its stand-in, until you remove it.")
    check_fields(list(made.fields.values()))
    if not dry_run:
        imported.replaced, imported.stored = user_store.save(made, replace), True
    return imported


def remove(family: str | Family) -> Family:
    """Delete one of the user's own tables, and give it back."""
    if fault := index.current().store_fault:
        raise InputError(fault)
    found = index.family(family)
    if index.current().own.get(name_key(found.key)) is None:
        raise InputError(
            f"{found.key} is not a table that you imported: it comes with plugin {found.plugin}."
        )
    user_store.delete(found.key)
    return found


def _free_name(typed: str, replace: bool) -> str:
    """The family's name in Latin letters, if the user may store a table under it."""
    name, catalog = latin(str(typed).strip()), index.current()
    if not _NAME.fullmatch(name):
        raise InputError(
            f"{shown(typed)} cannot name a family. Start with a letter, go on with letters, digits, - or _, "
            "and keep within 40."
        )
    check_name(name)
    if catalog.store_fault:
        raise InputError(catalog.store_fault)
    key = name_key(name)
    if key in catalog.own:
        if not replace:
            raise user_store.taken(catalog.own[key].key)
    elif owner := catalog.owner(name):
        raise InputError(
            f"the name {name} means the family {catalog.names[key]} of plugin {owner}, which cannot be "
            f"replaced. Choose another, such as MY-{name}."
        )
    return catalog.names[key] if key in catalog.names and not catalog.owner(name) else name


def _read(
    path: str | os.PathLike[str], like: Family | None, told: Mapping[str, str], sheet: str | None
) -> tuple[Table, Vocabulary, str | None]:
    """The table less an export's stamps, its vocabulary, and the family it says it was exported from."""
    words, stamp = Vocabulary(like), None
    if sheet is None and Path(path).suffix.lower() in database.SUFFIXES:
        with contextlib.suppress(InputError):
            about = read_table(path, sheet="families")
            if len(about.rows) == 1 and [item.name for item in about.columns[:2]] == ["name", "table_name"]:
                stamp, sheet = map(str, about.rows[0][:2])
    headers = set(map(fold, told))
    table = read_table(path, lambda name: words(name) or fold(name) in headers, sheet=sheet)
    cells.check_size(table, str(path))

    found = {column.header: place for place, column in enumerate(table.columns)}
    # Rows added to an export have nothing in these columns.
    stamps = {key: {row[found[key]] for row in table.rows} - {None} for key in _STAMPS if key in found}
    if {"designation", "status", "family"} <= found.keys() and len(stamps["family"]) <= 1:
        parts = ("family",) if "notice" in stamps else ("family", "edition")
        stamp = "-".join(str(cell).removesuffix(".0") for key in parts for cell in stamps.get(key, ()))
        for place in sorted((found[key] for key in stamps), reverse=True):
            del table.columns[place]
            for row in table.rows:
                del row[place]
    if like and "tube_inner_diameter" in like.fields:
        split_tube_size(table, words)
    return table, words, stamp


def _usual_model(stamp: str | None, name: str) -> Family | None:
    """The family that the file was exported from, or else the one whose place it takes."""
    catalog = index.current()
    for key in map(name_key, (stamp or "", name)):
        if key in catalog.own or key in catalog.names:
            return index.family(key)
    return None


def _assign(
    family: Family, table: Table, words: Vocabulary, like: Family | None, told: Mapping[str, str]
) -> tuple[dict[str, int], list[str]]:
    """Give the family a field for each column. Returns each one's position, and the faults."""
    renamed = _told_places(table, told)
    meant = [words.meaning(renamed.get(n, column.name)) for n, column in enumerate(table.columns)]
    names = [item.name if item else None for item in meant]
    _settle_common(table, names, renamed)

    places: dict[str, int] = {}
    faults = []
    for place, (name, column) in enumerate(zip(names, table.columns, strict=True)):
        if name in places:
            faults.append(
                f"columns {shown(table.columns[places[name]].header)} and {shown(column.header)} both mean "
                f'{name}. Drop one, or give it another name with --column "{column.name}=NAME".'
            )
            continue
        if name and name not in COMMON:
            try:
                family.fields[name] = standard_field(words.fields[name], table, place)
            except InputError as fault:
                if place in renamed or (like and name in like.fields) or not column.unit:
                    faults.append(str(fault))
                    places[name] = place
                    continue
                name = None
        if name is None:
            taken = [
                word
                for item in (*words.fields.values(), *family.fields.values())
                for word in (item.name, item.key)
            ]
            extra = extra_field(table, place, taken, renamed.get(place))
            name, family.fields[extra.name] = extra.name, extra
        places[name] = place

    needed = ["designation"]
    if like and like.model and like.size:
        needed.append("area" if like.size == "nominal_area" else like.size)
    for name in needed:
        if name not in places:
            faults.append(
                f'no column gives the {name}. Head one {name!r}, or name it with --column "HEADER={name}". '
                f"The headers are {', '.join(shown(column.header) for column in table.columns)}."
            )
    return places, faults


def _told_places(table: Table, told: Mapping[str, str]) -> dict[int, str]:
    places = {}
    for header, name in told.items():
        found = [n for n, item in enumerate(table.columns) if fold(header) == fold(item.header)] or [
            n for n, item in enumerate(table.columns) if fold(header) == fold(item.name)
        ]
        if len(found) != 1:
            advice = did_you_mean(header, [item.header for item in table.columns])
            raise InputError(f"--column: {len(found) or 'no'} columns are headed {shown(header)}.{advice}")
        places[found[0]] = name.strip()
    return places


def _settle_common(table: Table, names: list[str | None], renamed: Mapping[int, str]) -> None:
    """Leave one designation, and a status only if it is one in hxcore's sense."""

    def rank(place: int) -> int:
        word = fold(table.columns[place].name)
        return -1 if place in renamed else DESIGNATION_WORDS.index(word) if word in DESIGNATION_WORDS else 0

    for place in sorted((n for n, name in enumerate(names) if name == "designation"), key=rank)[1:]:
        names[place] = None
    first = table.columns[0]
    lettered = all(re.search(r"[^\W\d_]", str(row[0] or "x")) for row in table.rows)
    if "designation" not in names and names[0] is None and 0 not in renamed and not first.unit and lettered:
        names[0] = "designation"
    for place in (n for n, name in enumerate(names) if name == "status"):
        found = {fold(str(row[place])) for row in table.rows if row[place] is not None}
        if found and found.isdisjoint(STATUSES):
            names[place] = None


def _choose_key(family: Family, like: Family | None, table: Table) -> list[str]:
    """Tell rows of one name apart as the like-family does, or else by the point they are rated at."""
    key = [name for name in (like.key_columns if like else ()) if name in family.fields]
    faults = cells.repeats(family.rows, key, table.lines)
    for name in ["speed", *(item.name for item in rating_fields(family))]:
        if faults and name in family.fields and name not in key:
            fewer = cells.repeats(family.rows, [*key, name], table.lines)
            if len(fewer) < len(faults):
                key, faults = [*key, name], fewer
    family.key_columns = key
    return faults


def _readings(family: Family, table: Table, places: Mapping[str, int], words: Vocabulary) -> list[Reading]:
    readings = []
    for name, place in places.items():
        item = family.fields.get(name) or COMMON[name]
        known = (value for row in family.rows if (value := value_of(row, item)) not in (None, ""))
        first = next(known, None)
        remarks = ["kept as an extra column"] * (name not in words.fields)
        remarks += [{"K": "a temperature", "dK": "a temperature difference"}.get(item.unit, "")]
        remarks += ["text"] * (item.type == "text" and name not in words.fields)
        text = "" if first is None else item.with_unit(first)
        column = table.columns[place]
        readings.append(
            Reading(
                " ".join(column.header.split()),
                name,
                shown_unit(column.unit or ""),
                text if len(text) <= 30 else text[:27] + "...",
                ", ".join(filter(None, remarks)),
            )
        )
    return readings
