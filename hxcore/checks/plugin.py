"""Every check, run on everything that one plugin contributes."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from hxcore import catalog, plugins
from hxcore.checks import check
from hxcore.checks.declaration import is_si
from hxcore.checks.distance import distance
from hxcore.checks.subject import Finding, Subject
from hxcore.correlations.declaration import Correlation
from hxcore.correlations.evidence import table_path
from hxcore.correlations.names import plain
from hxcore.errors import Error, InputError, PluginError
from hxcore.plugins import KINDS, Plugin
from hxcore.registry import Registry
from hxcore.selection.commands import design, select
from hxcore.selection.equipment import Equipment, Model, command_of
from hxcore.spelling import did_you_mean


@dataclass(frozen=True)
class Report:
    """What the checks found in a plugin. It passes if no finding is a fault."""

    plugin: Plugin
    adds: dict[str, list[str]]
    findings: list[Finding]

    @property
    def faults(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.is_fault]

    def to_dict(self) -> dict[str, Any]:
        findings = [
            {"subject": item.correlation, "check": item.check, "level": item.level, "message": item.message}
            for item in self.findings
        ]
        about = {"name": self.plugin.name, "version": self.plugin.version}
        return {**about, "passed": not self.faults, **self.adds, "findings": findings}


def contributions(registry: Registry, plugin: Plugin) -> dict[str, list[str]]:
    """The names that a plugin adds, by kind. Those of catalogs are families."""
    with registry:
        families = [family.key for family in catalog.families() if family.plugin == plugin.name]
    return {
        kind: families if kind == "catalogs" else [item.name for item in registry.accepted(plugin, kind)]
        for kind in KINDS
    }


def examine(target: Any, others: Iterable[Any] = (), disable: Iterable[str] = ()) -> Report:
    """Check a plugin, given by its installed name, its path or as a module, among the installed ones."""
    named = _installed(target)
    registry = Registry([*others, *([] if named else [target])], disable=disable)
    plugin = registry.plugins[-1]
    if named:
        plugin = next((item for item in registry.plugins if item.name == named.name), plugin)
    if plugin.disabled:
        raise InputError(f"the plugin {plugin.name} is disabled, by --disable or HXCORE_DISABLE.")
    adds = contributions(registry, plugin)
    with registry:
        return Report(plugin, adds, list(_findings(registry, plugin)))


def _installed(target: Any) -> Plugin | None:
    """The installed plugin that is meant. A path goes before a name, except for a built-in plugin."""
    if not isinstance(target, str | os.PathLike):
        return None
    found = [plugin for plugin, _ in plugins.installed()]
    name = os.fspath(target)
    if Path(name).expanduser().exists():
        try:
            module = plugins.from_path(name)[0].name
            return next((item for item in found if item.builtin and item.origin == module), None)
        except InputError:
            if not any(plain(name) in map(plain, item.names) for item in found):
                raise
    for plugin in found:
        if plain(name) in map(plain, plugin.names):
            return plugin
    hint = did_you_mean(name, [plugin.name for plugin in found], 1)
    raise InputError(f"{name} is neither an installed plugin nor a file or folder.{hint}")


def _findings(registry: Registry, plugin: Plugin) -> Iterator[Finding]:
    if plugin.error:
        yield Finding(plugin.name, "loading", "fault", f"it {plugin.error}")
        return
    for text in plugin.refused:
        yield Finding(plugin.name, "loading", "fault", text)
    if not plugin.builtin and not any(plugin.items.values()):
        yield Finding(plugin.name, "loading", "fault", "its hooks return nothing.")
    for quantity in registry.accepted(plugin, "quantities"):
        if not is_si(quantity.unit):
            yield Finding(quantity.name, "quantities", "fault", f"{quantity.unit!r} is not an SI unit.")
    for correlation in registry.accepted(plugin, "correlations"):
        yield from _of_correlation(registry, correlation)
    for family in catalog.families():
        if family.plugin == plugin.name and family.model:
            if not isinstance(registry.equipment.get(family.model), Equipment):
                hint = did_you_mean(family.model, registry.equipment, 1)
                message = f"no plugin provides its model {family.model}.{hint}"
                yield Finding(family.key, "catalog", "fault", message)
            else:
                yield from _of_family(family, registry.equipment[family.model])
    for model in registry.accepted(plugin, "equipment"):
        yield from _of_model(model)


def _of_correlation(registry: Registry, correlation: Correlation) -> Iterator[Finding]:
    found = check(correlation, registry)
    subject = Subject(registry, correlation)
    subject.check = "distance"
    try:
        found += distance(subject)
    except Error as error:
        found.append(subject.note("not checked", str(error)))
    yield from found
    if any(item.is_fault and item.check in ("table", "branches") for item in found):
        subject.check = "table"
        yield subject.note(
            "note",
            f"its table is {table_path(correlation)}. After a change of the formula or the range, fill it "
            "with values printed in your source or worked out apart from this code.",
        )


def _of_family(family: catalog.Family, model: Any) -> Iterator[Finding]:
    if family.kind != model.kind:
        message = f"its kind is {family.kind!r}, and that of its model {model.name} is {model.kind!r}."
        yield Finding(family.key, "catalog", "note", message)
    if lacking := [name for name in model.needs if name not in family.fields]:
        message = f"it has no {', '.join(lacking)}: a row is not rated unless {model.name} derives them."
        yield Finding(family.key, "catalog", "note", message)


def _of_model(model: Model) -> Iterator[Finding]:
    """The examples of the required keys, together, are a duty that the model works out."""
    duty: dict[str, Any] = {key.name: key.example for key in model.keys if key.required}
    if lacking := [name for name, text in duty.items() if not text]:
        yield Finding(model.name, "example", "not checked", f"the key {lacking[0]} has no example.")
        return
    run = design if command_of(model) == "design" else select
    try:
        result = run({"equipment": model.name, **duty})
        json.dumps(result.to_dict(), allow_nan=False)
        headline = str(result).partition("\n")[0]
    except InputError as error:
        yield Finding(model.name, "example", "not checked", f"the examples of its keys are refused: {error}")
    except Exception as error:
        reason = error if isinstance(error, PluginError) else f"{type(error).__name__}: {error}"
        yield Finding(model.name, "example", "fault", f"on the examples of its keys: {reason}")
    else:
        if result.duty.model is model:
            yield Finding(model.name, "example", "note", f"the examples of its keys give: {headline}")
        else:
            message = f"the examples of its keys are worked out by {result.duty.model.name}."
            yield Finding(model.name, "example", "not checked", message)
