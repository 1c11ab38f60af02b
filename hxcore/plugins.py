"""Finding plugins and asking each, on its own, what it contributes."""

from __future__ import annotations

import contextlib
import hashlib
import importlib.metadata
import os
import sys
import types
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pluggy

from hxcore import hookspecs
from hxcore.errors import PluginError
from hxcore.spelling import did_you_mean

KINDS = ("quantities", "cases", "correlations", "fluids", "catalogs", "equipment")
"""What a plugin can contribute, each through the hook ``hxcore_<kind>``."""


@dataclass(eq=False)
class Plugin:
    """A source of contributions. `error` says why it was skipped; `refused` lists lesser faults."""

    name: str
    version: str = ""
    builtin: bool = False
    origin: str = ""
    disabled: bool = False
    error: str | None = None
    refused: list[str] = field(default_factory=list)
    items: dict[str, list[Any]] = field(default_factory=lambda: {kind: [] for kind in KINDS})

    @property
    def label(self) -> str:
        return f"{self.name} {self.version}".strip()

    def to_dict(self) -> dict[str, str]:
        return {"plugin": self.name, "version": self.version}


def installed() -> Iterator[tuple[Plugin, set[str], Callable[[], Any]]]:
    """Each entry point of the group ``hxcore``, built-ins first: its plugin, its names and its loader."""
    found = []
    about: dict[Any, tuple[str, str]] = {}
    for point in importlib.metadata.entry_points(group="hxcore"):
        if point.dist not in about:
            metadata = point.dist.metadata if point.dist else None
            about[point.dist] = (metadata["Name"], metadata["Version"]) if metadata else ("", "")
        distribution, version = about[point.dist]
        builtin = distribution == "hxcore"
        names = {point.name, point.module} if builtin else {point.name, point.module, distribution}
        found.append((Plugin(point.name, version, builtin, point.value), names, point.load))
    yield from sorted(found, key=lambda item: (not item[0].builtin, item[0].name, item[0].origin))


def from_file(path: str | os.PathLike[str]) -> tuple[Plugin, Callable[[], Any]]:
    """A plugin that is one Python file. Its version is a digest of the text."""
    file = Path(path).expanduser()
    if file.is_dir():
        file = file / "__init__.py"
    text = file.read_bytes()
    name = file.resolve().parent.name if file.name == "__init__.py" else file.stem

    def load() -> types.ModuleType:
        module = types.ModuleType(f"hxcore_file_{name}")
        module.__file__ = str(file.resolve())
        if file.name == "__init__.py":
            module.__path__ = [str(file.resolve().parent)]
            module.__package__ = module.__name__
        sys.modules[module.__name__] = module
        exec(compile(text, module.__file__, "exec", dont_inherit=True), module.__dict__)
        return module

    return Plugin(name, hashlib.sha256(text).hexdigest()[:8], origin=str(file.resolve())), load


def collect(plugin: Plugin, load: Callable[[], Any], kind_of: Callable[[Any], str | None]) -> None:
    """Fill in what a plugin contributes, or the reason why it must be skipped whole."""
    stage = "on import"
    try:
        # What a plugin prints must not end up in a command's JSON.
        with contextlib.redirect_stdout(sys.stderr):
            source = load()
            stage = "in its hooks"
            manager = _manager(source, plugin.name)
            items = {}
            for kind in KINDS:
                stage = f"in hxcore_{kind}"
                items[kind] = _answers(getattr(manager.hook, f"hxcore_{kind}")(), kind, kind_of)
    except (Exception, SystemExit) as error:
        reason = str(error) if isinstance(error, PluginError) else f"{type(error).__name__}: {error}"
        plugin.error = " ".join(f"failed {stage}: {reason}".split())
        return
    if not manager.get_hookcallers(source):
        # A module without hooks offers the declarations at its top level.
        for value in getattr(source, "__dict__", {}).values():
            if (found := kind_of(value)) not in (None, "catalogs") and value not in items[found or ""]:
                items[found or ""].append(value)
    plugin.items = items


def _manager(source: Any, name: str) -> pluggy.PluginManager:
    manager = pluggy.PluginManager("hxcore")
    manager.add_hookspecs(hookspecs)
    hooks = [f"hxcore_{kind}" for kind in KINDS]
    for attribute in dir(source):
        options = manager.parse_hookimpl_opts(source, attribute)
        if options is None and attribute.startswith("hxcore_") and callable(getattr(source, attribute)):
            raise PluginError(f"{attribute} lacks the decorator @hxcore.hookimpl.")
        if options is not None and not options.get("optionalhook"):
            hook = options.get("specname") or attribute
            if hook not in hooks:
                raise PluginError(f"there is no hook {hook}.{did_you_mean(hook, hooks, 1)}")
    manager.register(source, name)
    return manager


def _answers(answers: list[Any], kind: str, kind_of: Callable[[Any], str | None]) -> list[Any]:
    items = [item for answer in answers for item in ([answer] if kind_of(answer) else answer)]
    for item in items:
        if kind_of(item) != kind:
            hint = " Is @hxcore.correlation missing?" if kind == "correlations" else ""
            raise PluginError(f"{item!r} is not one of the {kind}.{hint}")
    return items
