"""What the keys of the models give by themselves: a duty file to start from, and the JSON Schema."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

from hxcore import catalog
from hxcore.report.figures import figure
from hxcore.selection.candidates import families_for
from hxcore.selection.duty import find_model, keys_of, models_for, parse
from hxcore.selection.equipment import Equipment, Model, command_of
from hxcore.selection.keys import Key

_COMMENT_AT = 34
_WITH_UNIT = r"^\s*[-+−–]?[0-9.,].*[^0-9.,\s].*$"


def template(model: Model) -> str:
    """A duty file that runs as it is, with the optional keys commented out."""
    entries = {name: (key, key.example if key.required else None) for name, key in keys_of(model).items()}
    entries["equipment"] = entries["equipment"][0], model.kind
    examples = {"correlations": "{CASE: NAME}"}
    for name, given in model.example.items():
        entries[name] = entries.get(name, (Key(name), None))[0], given
    flat = {name: value for name, (_, value) in entries.items() if value}
    if isinstance(model, Equipment) and "family" not in flat and catalog.families(model=model.name):
        examples["family"] = families_for(model, parse(model, flat, flat))[0].name
        if find_model(flat, "select") is not model:
            entries["family"] = entries["family"][0], examples["family"]
    nested: dict[str, Any] = {}
    for name, (key, value) in sorted(entries.items(), key=lambda entry: entry[1][1] is None):
        if key.type == "section" and any(other.startswith(name + ".") for other in entries):
            continue
        *groups, last = name.split(".")
        place = nested
        for group in groups:
            place = place.setdefault(group, {})
        place[last] = key, value, examples.get(name, key.example)
    head = f"# {model.title or model.kind}. Run it with: hxcore {command_of(model)} FILE"
    return "\n".join([head, "# Every dimensional number needs its unit.", *_lines(nested, "")]) + "\n"


def _lines(nested: Mapping[str, Any], indent: str) -> Iterator[str]:
    for name, entry in nested.items():
        if isinstance(entry, dict):
            below = list(_lines(entry, indent + "  "))
            used = any(not line.lstrip().startswith("#") for line in below)
            yield f"{indent}{'' if used else '# '}{name}:"
            yield from below
            continue
        key, value, example = entry
        line = f"{indent}# {name}: {example}" if value is None else f"{indent}{name}: {value}"
        yield f"{line:<{_COMMENT_AT}}  # {_described(key)}" if key.title else line


def _described(key: Key) -> str:
    text = key.title + (f": {', '.join(key.choices)}" if key.choices else "")
    if key.default is None:
        return text
    return f"{text}; by default {figure(key.default, key.unit) if key.is_number else key.default}"


def duty_schema() -> dict[str, Any]:
    """The JSON Schema of a duty file, for editors. It knows the usual spelling of each key."""
    kinds: dict[str, list[Model]] = {}
    for model in [*models_for("select"), *models_for("design")]:
        kinds.setdefault(model.kind, []).append(model)
    branches = []
    for kind, models in kinds.items():
        keys = {name: key for model in reversed(models) for name, key in keys_of(model).items()}
        branches.append({"if": {"properties": {"equipment": {"const": kind}}}, "then": _object(keys)})
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "hxcore duty",
        "type": "object",
        "required": ["equipment"],
        "properties": {"equipment": {"description": "Kind of equipment", "enum": list(kinds)}},
        "allOf": branches,
    }


def _object(keys: Mapping[str, Key]) -> dict[str, Any]:
    properties = {}
    for name in dict.fromkeys(name.partition(".")[0] for name in keys):
        below = {other.partition(".")[2]: key for other, key in keys.items() if other.startswith(name + ".")}
        properties[name] = _object(below) if below else _property(keys[name])
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _property(key: Key) -> dict[str, Any]:
    about = {"description": _described(key)} | ({"examples": [key.example]} if key.example else {})
    if key.choices:
        return about | {"enum": list(key.choices)}
    if key.is_number and key.unit not in ("", "%"):
        return about | {"type": "string", "pattern": _WITH_UNIT}
    types = {"number": ["number", "string"], "integer": "integer", "section": "object"}
    return about | {"type": types.get(key.type, ["string", "number"])}
