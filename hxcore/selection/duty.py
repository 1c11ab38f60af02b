"""A duty: finding the model that it is for, and reading its keys."""

from __future__ import annotations

import os
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from hxcore import catalog
from hxcore.correlations.names import cases_with, lookup, plain
from hxcore.errors import InputError
from hxcore.messages import lower_first
from hxcore.reading.names import fold, shown
from hxcore.registry import current
from hxcore.selection import keys as common
from hxcore.selection.equipment import Equipment, Model, command_of
from hxcore.selection.glossary import english
from hxcore.selection.keys import Key, read_value
from hxcore.spelling import did_you_mean

Source = str | os.PathLike[str] | Mapping[str, Any]
_DEEPEST = 8


@dataclass(frozen=True, eq=False)
class Duty(Mapping[str, Any]):
    """The values of a duty by dotted key, in SI, with fluids looked up. `given` is the duty as written."""

    model: Model
    given: Mapping[str, Any]
    _values: Mapping[str, Any]

    def __getitem__(self, key: str) -> Any:
        return self._values[key]

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def __len__(self) -> int:
        return len(self._values)

    def changed(self, changes: Mapping[str, Any]) -> Duty:
        """The same duty with other values, taken as they are. None removes a key."""
        values = {**self._values, **changes}
        return replace(self, _values={key: value for key, value in values.items() if value is not None})


def keys_of(model: Model) -> dict[str, Key]:
    """Every key that a model's duty may have."""
    own = [common.FAMILY, common.COUNT, common.MARGIN] if isinstance(model, Equipment) else []
    keys = {key.name: key for key in [common.NAME, common.EQUIPMENT, *model.keys]}
    return keys | {key.name: key for key in [*own, common.CORRELATIONS] if key.name not in keys}


def read_duty(source: Source, command: str) -> Duty:
    """Read a duty for "select" or "design". Missing keys are left to :func:`require`."""
    given = load(source)
    flat = flatten(given)
    model = find_model(flat, command)
    if command == "design" and not _reads(model, flat):
        for other in models_for("select"):
            if other.kind == model.kind and _reads(other, flat):
                raise InputError(f"this duty is for 'hxcore select': {other.title}.")
    return parse(model, flat, given)


def _reads(model: Model, flat: Mapping[str, Any]) -> bool:
    return all(key_for(keys_of(model), name) for name in flat)


def load(source: Source) -> Mapping[str, Any]:
    """A duty as it was written, from a file or a mapping."""
    if isinstance(source, str | os.PathLike):
        from hxcore.reading.documents import read_document

        if os.fspath(source).lower().endswith((".xlsx", ".csv")):
            raise InputError(f"{source} is a table, and a duty is a YAML or JSON file. Use 'hxcore batch'.")
        source = read_document(source)
    if not isinstance(source, Mapping):
        raise InputError("a duty is the path of a file, or a dict of the same shape.")
    return source


def flatten(nested: Mapping[str, Any], above: str = "", into: dict[str, Any] | None = None) -> dict[str, Any]:
    """Nested keys as dotted ones, in English and in their normal form. Empty ones are left out."""
    flat = {} if into is None else into
    if above.count(".") > _DEEPEST:
        raise InputError(f"the duty is nested more than {_DEEPEST} levels deep.")
    for key, value in nested.items():
        name = above + english(fold(str(key)))
        if isinstance(value, Mapping):
            flatten(value, name + ".", flat)
        elif name in flat:
            raise InputError(f"{name} is given twice. Remove one.")
        elif value is not None:
            flat[name] = value
    return flat


def parse(model: Model, flat: Mapping[str, Any], given: Mapping[str, Any]) -> Duty:
    """The duty of a model from dotted keys."""
    keys = keys_of(model)
    values: dict[str, Any] = {}
    for name, value in flat.items():
        key = key_for(keys, name)
        if key is None:
            raise _unknown(model, keys, name)
        if key.type != "section":
            kept, value = read_value(key, value)
            if kept in values:
                raise InputError(f"{kept} is given twice. Remove one.")
            values[kept] = value
        elif name == fold(key.name):
            raise InputError(f"{key.name} takes keys of its own, each on an indented line below it.")
        else:
            values.setdefault(key.name, {})[name[len(key.name) + 1 :]] = value
    if "correlations" in values:
        values["correlations"] = dict(_pinned(case, name) for case, name in values["correlations"].items())
    return Duty(model, given, values)


def key_for(keys: Mapping[str, Key], name: str) -> Key | None:
    """The key that a flattened name means, which for a section's keys is the section."""
    for key in keys.values():
        if fold(key.name) == name or (key.type == "section" and name.startswith(fold(key.name) + ".")):
            return key
    return None


def require(duty: Duty) -> None:
    """Refuse a duty that lacks a key, with a line to add for each."""
    keys = keys_of(duty.model)
    if missing := [keys[name] for name in duty.model.missing(duty)]:
        names = ", ".join(map(_explained, missing))
        lines = ", ".join(f"'{key.name}: {key.example or '...'}'" for key in missing)
        raise InputError(f"the duty lacks {names}. Add {lines}.")


def models_for(command: str) -> list[Model]:
    """The models that a command can run, built-in and usual ones first."""
    registry = current()
    found = [model for model in registry.equipment.values() if command_of(model) == command]
    return sorted(found, key=lambda model: (not registry.owner(model).builtin, not model.usual))


def models_of_kind(written: str, command: str) -> list[Model]:
    """The models that the value of ``equipment`` may mean."""
    kind, models = english(fold(written)), models_for(command)
    if found := [m for m in models if fold(m.kind) == kind] or [m for m in models if fold(m.name) == kind]:
        return found
    other = "design" if command == "select" else "select"
    if any(kind in (fold(model.kind), fold(model.name)) for model in models_for(other)):
        raise InputError(f"equipment: {shown(written)} is for 'hxcore {other}'.")
    kinds = list(dict.fromkeys(model.kind for model in models))
    hint = did_you_mean(written, kinds, 1)
    raise InputError(f"equipment: {shown(written)} is not known.{hint} Choose from: {', '.join(kinds)}.")


def find_model(flat: Mapping[str, Any], command: str) -> Model:
    """The model of the duty's family or else, among those of its kind, the one whose keys it uses."""
    if "equipment" not in flat:
        kinds = ", ".join(dict.fromkeys(model.kind for model in models_for(command)))
        for name in flat:
            if did_you_mean(name, ["equipment"]):
                raise InputError(f"there is no key {shown(name)}. Did you mean 'equipment'?")
        raise InputError(f"the duty lacks equipment. Add 'equipment: ...' with one of: {kinds}.")
    models = models_of_kind(str(flat["equipment"]), command)
    if "family" in flat and any(isinstance(model, Equipment) for model in models):
        return model_of(_family(flat["family"]), models)
    return min(models, key=lambda model: sum(key_for(keys_of(model), name) is None for name in flat))


def model_of(family: catalog.Family, models: Sequence[Model]) -> Equipment:
    """The one among these models that rates a family."""
    for model in models:
        if model.name == family.model and isinstance(model, Equipment):
            return model
    if family.model is None:
        raise InputError(f"family: {family.key} is for reference only; its table is too thin to rate from.")
    if family.model not in current().equipment:
        raise InputError(f"family: {family.key} needs the model {family.model}, which no plugin provides.")
    others = [item.key for model in models for item in catalog.families(model=model.name)]
    if not others:
        kind = current().equipment[family.model].kind
        raise InputError(
            f"equipment: a unit of {family.key} is rated with a {kind} duty, not a {models[0].kind}'s."
        )
    raise InputError(
        f"family: {family.key} is of the kind '{current().equipment[family.model].kind}', "
        f"not '{models[0].kind}'. Choose from: {', '.join(others)}."
    )


def _explained(key: Key) -> str:
    title = lower_first(key.title)
    return key.name if title in ("", key.name) else f"{key.name} ({title})"


def _family(name: Any) -> catalog.Family:
    try:
        return catalog.family(str(name))
    except InputError as error:
        raise InputError(f"family: {error}") from None


def _pinned(written: str, name: Any) -> tuple[str, str]:
    registry = current()
    case = next((case for case in registry.cases if plain(case) == plain(written)), None)
    if case is None:
        hint = cases_with(written, registry) or did_you_mean(written, registry.cases)
        raise InputError(f"correlations: there is no case {shown(written)}.{hint}")
    try:
        kind, found = lookup(registry, str(name))
    except InputError as error:
        raise InputError(f"correlations.{case}: {error}") from None
    own = [item.name for item in found if item.case == case]
    if not own:
        raise InputError(f"correlations.{case}: {name} is for {found[0].case}, not for this case.")
    return case, own[0] if kind == "name" else str(name)


def _unknown(model: Model, keys: Mapping[str, Key], name: str) -> InputError:
    if below := [key for key in keys if key.startswith(name + ".")]:
        parts = ", ".join(key[len(name) + 1 :] for key in below)
        return InputError(f"{name} takes keys of its own, each on an indented line below it: {parts}.")
    last = name.rpartition(".")[2]
    moved = [key for key in keys if key.rpartition(".")[2] == last]
    section = name.partition(".")[0]
    if moved and "." in moved[0] and "." in name and not any(key.startswith(f"{section}.") for key in keys):
        meant = moved[0].partition(".")[0]
        return InputError(
            f"there is no key {shown(section)} in this {model.kind} duty. Did you mean {meant!r}?"
        )
    hint = f" Did you mean {moved[0]!r}? Check the indentation." if moved else did_you_mean(name, keys, 1)
    hint = hint or f" Its keys are: {', '.join(keys)}."
    return InputError(f"there is no key {shown(name)} in this {model.kind} duty.{hint}")
