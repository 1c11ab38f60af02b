"""Reading and checking one description with its CSV."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from hxcore.catalog import cells
from hxcore.catalog.database import OWN_TABLES
from hxcore.catalog.designations import name_key
from hxcore.catalog.model import Family, Field, Value
from hxcore.catalog.record import RESERVED
from hxcore.errors import InputError
from hxcore.reading import units
from hxcore.reading.documents import read_document
from hxcore.reading.schemas import validator
from hxcore.reading.tables import read_table
from hxcore.spelling import did_you_mean

MAX_FIELDS = 200


@dataclass(eq=False)
class Described:
    """A family, and what its description says about the names it answers to."""

    path: Path
    family: Family
    default: bool | None
    aliases: Sequence[str]
    stands_in_for: Mapping[str, str]


def read(path: Path, plugin: str, version: str) -> Described:
    """The family that a description and its CSV make, or an ``InputError`` that says what is wrong."""
    text = _typed(read_document(path))
    _validate(text)
    for name in (text["family"], *text.get("stands_in_for", ())):
        check_name(name)
    constants = text.get("constants", {})
    if both := sorted(constants.keys() & text["columns"].keys()):
        raise InputError(f"{both[0]} is both a column and a constant. Keep one.")
    fields = {name: _declared(name, about) for name, about in (text["columns"] | constants).items()}
    check_fields(list(fields.values()))
    grounds = [name for item in fields.values() for name in item.derived_from]
    for key, names in (("size", [text.get("size")]), ("key", text.get("key", [])), ("derived_from", grounds)):
        for name in names:
            if name and name not in fields and (key, name) != ("key", "designation"):
                raise InputError(f"{key}: there is no column {name!r}.{did_you_mean(name, fields)}")
    if "size" in text and fields[text["size"]].type == "text":
        raise InputError(f"size: {text['size']} holds text. Name a column of numbers.")

    plain = ("edition", "kind", "model", "source", "area_basis", "refrigerants", "refusals", "size", "notes")
    family = Family(
        name=text["family"],
        key=text["family"],
        fields=fields,
        title=text.get("title", text["family"]),
        plugin=plugin,
        version=version,
        key_columns=[name for name in text.get("key", ()) if name != "designation"],
        **{name: text[name] for name in plain if name in text},
    )
    shared: dict[str, Value] = {}
    for name, about in constants.items():
        item, value = fields[name], about["value"]
        shared[name] = value if item.type == "text" else item.tidy(value * item.scale + item.offset)
    _fill(family, path.with_suffix(".csv"), shared)
    return Described(
        path, family, text.get("default"), text.get("aliases", ()), text.get("stands_in_for", {})
    )


def make_field(name: str, title: str, shown_unit: str = "", **more: Any) -> Field:
    """A field with its SI unit, its conversion and its JSON key worked out."""
    try:
        unit = units.si_unit(shown_unit)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    scale, offset = units.converter(shown_unit, unit, name)
    key = f"{name}_{units.suffix(unit)}" if unit else name
    return Field(name, title, unit, shown_unit, key=key, scale=scale, offset=offset, **more)


def check_name(name: str) -> None:
    """Refuse a family name that the database needs for itself."""
    if name_key(name) in map(name_key, OWN_TABLES) or name.lower().startswith("sqlite"):
        raise InputError(f"{name!r} cannot name a family: the database uses that name. Choose another.")


def check_fields(fields: Sequence[Field]) -> None:
    """Refuse fields that could not be told apart in JSON or SQL."""
    if len(fields) > MAX_FIELDS:
        raise InputError(f"there are {len(fields)} columns; a table may have {MAX_FIELDS}.")
    owners = dict.fromkeys(RESERVED, "every row")
    for item in fields:
        for name in dict.fromkeys((item.name.lower(), item.key.lower())):
            if name in owners:
                raise InputError(f"{item.name}: the name {name} is taken by {owners[name]}. Choose another.")
            owners[name] = f"the column {item.name}"


def _fill(family: Family, path: Path, constants: Mapping[str, Value]) -> None:
    """Read the rows, whose headers are the declared names and whose figures are in the declared units."""
    declared = ["designation", *(name for name in family.fields if name not in constants)]
    allowed = [*declared, "status", "note"]
    table = read_table(path, allowed.__contains__)
    cells.check_size(table, path.name)
    places = {column.name: place for place, column in enumerate(table.columns)}
    faults = [f"the column {name} is missing." for name in declared if name not in places]
    faults += [
        f"the column {name!r} is not in the description.{did_you_mean(name, allowed)}"
        for name in places
        if name not in allowed
    ]
    if not faults:
        for name in declared[1:]:
            column = table.columns[places[name]]
            table.columns[places[name]] = replace(column, unit=column.unit or family.fields[name].shown_unit)
        faults = cells.read_rows(family, table, places, "printed")
        for row in family.rows:
            row.values |= constants
        faults += cells.repeats(family.rows, family.key_columns, table.lines)
    if faults:
        raise cells.refusal(f"in {path.name},", faults)


def _typed(text: dict[str, Any]) -> dict[str, Any]:
    """The reader leaves every value as text; give a type to the few that the schema wants otherwise."""
    if re.fullmatch("[0-9]{1,9}", str(text.get("format"))):
        text["format"] = int(text["format"])
    if "default" in text:
        text["default"] = {"true": True, "false": False}.get(str(text["default"]).lower(), text["default"])
    if isinstance(columns := text.get("columns"), dict):
        text["columns"] = {name: {} if about is None else about for name, about in columns.items()}
    constants = text.get("constants")
    for name, about in constants.items() if isinstance(constants, dict) else ():
        if isinstance(about, dict) and isinstance(value := about.get("value"), str):
            number, rest = units.split(value)
            if about.get("unit") or (number and not rest):
                about["value"] = units.number(value, f"constants.{name}.value")
    return text


def _declared(name: str, about: Mapping[str, Any]) -> Field:
    kind = "text" if isinstance(about.get("value"), str) else about.get("type", "number")
    if kind == "text" and about.get("unit"):
        raise InputError(
            f"{name} is text and yet has a unit. Write its figures as numbers, or drop the unit."
        )
    return make_field(
        name,
        about.get("title", name.replace("_", " ").capitalize()),
        about.get("unit", ""),
        type=kind,
        constant="value" in about,
        **{key: about[key] for key in ("origin", "note", "aliases", "derived_from") if key in about},
    )


def _validate(text: object) -> None:
    if isinstance(text, dict) and isinstance(text.get("format"), int) and text["format"] > 1:
        raise InputError(f"it has format {text['format']}, and this hxcore reads format 1. Upgrade hxcore.")
    faults = []
    for error in validator("catalog").iter_errors(text):
        where = ".".join(map(str, error.absolute_path))
        message = error.message if len(error.message) < 200 else f"it breaks the rule {error.validator!r}"
        if error.validator == "additionalProperties":
            known = error.schema["properties"]
            unknown = next(str(key) for key in error.instance if key not in known)
            message = f"unknown key {unknown!r}.{did_you_mean(unknown, known)}"
        elif error.validator in ("pattern", "not", "type") and "description" in error.schema:
            message += f". {error.schema['description']}"
        faults.append(f"{where}{': ' if where else ''}{message}{'' if message[-1] in '.?' else '.'}")
    if faults:
        raise InputError(" ".join(faults[:5]))
