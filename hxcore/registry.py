"""Everything that the plugins contribute, by name, with who owns it."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Iterable
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self, TypeVar

from hxcore import admission
from hxcore import plugins as discovery
from hxcore.correlations.declaration import Correlation
from hxcore.correlations.names import plain
from hxcore.correlations.vocabulary import Case, Quantity
from hxcore.errors import PluginError
from hxcore.fluids import Fluid
from hxcore.plugins import KINDS, Loader, Plugin
from hxcore.selection.equipment import Equipment, Procedure
from hxcore.spelling import did_you_mean

T = TypeVar("T")

_TYPES: dict[str, Any] = {
    "quantities": Quantity,
    "cases": Case,
    "correlations": Correlation,
    "fluids": Fluid,
    "catalogs": str | os.PathLike,
    "equipment": Equipment | Procedure,
}
_SESSION = "registered"


@dataclass(frozen=True)
class CatalogSource:
    """A catalog description, or a folder of them, and the plugin that offers it."""

    path: Path
    plugin: Plugin


class Registry:
    """A set of plugins. Inside ``with registry:`` every call of hxcore uses it and no other.

    It holds the installed plugins, less those named in `disable` or in the variable ``HXCORE_DISABLE``, and
    `plugins`: Python files, package folders, modules or objects with hooks. One of these takes the place of
    an installed plugin of its name. With ``installed=False`` it leaves out every installed plugin but the
    built-in ones. Its attributes are not part of the public interface.
    """

    def __init__(
        self, plugins: Iterable[Any] = (), *, installed: bool = True, disable: Iterable[str] = ()
    ) -> None:
        self.plugins: list[Plugin] = []
        self._owners: dict[int, Plugin] = {}
        self._told: set[str] = set()
        sources = [plugins] if isinstance(plugins, str | os.PathLike) else plugins
        unwanted = [disable] if isinstance(disable, str) else list(disable)
        off = set(map(plain, [*unwanted, *re.findall(r"[^,\s]+", os.environ.get("HXCORE_DISABLE", ""))]))
        given = list({(item[0].name, item[0].origin): item for item in map(_plugin_of, sources)}.values())
        found = discovery.installed()
        others = [
            (plugin, load)
            for plugin, load in found
            if installed and not plugin.builtin and not any(_replaces(new, plugin) for new, _ in given)
        ]
        # A plugin that calls hxcore while it is imported sees the built-in ones.
        with self:
            for stage in ([item for item in found if item[0].builtin], others + given):
                if stage:
                    self._assemble()
                for plugin, load in stage:
                    plugin.disabled = not off.isdisjoint(map(plain, plugin.names))
                    if not plugin.disabled:
                        discovery.collect(plugin, load, _kind_of)
                    self.plugins.append(plugin)
        self._assemble()
        known = {name for plugin, _ in found + given for name in plugin.names}
        for name in unwanted:
            if plain(name) not in map(plain, known):
                self._tell(f"there is no plugin {name!r} to disable.{did_you_mean(name, known)}")
        for line in self.problems:
            self._tell(line)

    def __enter__(self) -> Self:
        _stack.set((*_stack.get(), self))
        return self

    def __exit__(self, *error: object) -> None:
        _stack.set(_stack.get()[:-1])

    def register(self, item: T) -> T:
        """Add a declaration, a catalog's YAML, a Python file or a module, in place of its earlier version.

        Unlike an installed plugin, one that is at fault raises ``PluginError`` and changes nothing.
        """
        kind = _kind_of(item)
        if kind is None or (kind == "catalogs" and _is_code(item)):
            plugin, load = _plugin_of(item)
            with self:
                discovery.collect(plugin, load, _kind_of)
        else:
            plugin = Plugin(_SESSION)
            earlier = next((old for old in self.plugins if old.name == _SESSION and not old.origin), plugin)
            plugin.items = {key: list(earlier.items[key]) for key in KINDS}
            kept = [old for old in plugin.items[kind] if _name_of(old) != _name_of(item)]
            plugin.items[kind] = [*kept, item]
        before = self.plugins
        self.plugins = [*(old for old in before if not _replaces(plugin, old)), plugin]
        self._assemble()
        if plugin.items["catalogs"] and kind in (None, "catalogs"):
            self.load_catalogs()
        if fault := (f"plugin {plugin.name} {plugin.error}" if plugin.error else " ".join(plugin.refused)):
            self.plugins = before
            self._assemble()
            raise PluginError(fault)
        return item

    def load_catalogs(self) -> None:
        """Read the catalogs now, so that `problems` has their faults too."""
        from hxcore.catalog import index

        with self:
            index.current()

    def accepted(self, plugin: Plugin, kind: str) -> list[Any]:
        """The declarations of one kind, catalogs apart, that are in use and are this plugin's."""
        return [item for item in getattr(self, kind).values() if self.owner(item) is plugin]

    def owner(self, item: Any) -> Plugin:
        """The plugin that contributed a declaration."""
        return self._owners[id(item)]

    def report(self, plugin_name: str, message: str) -> None:
        """Record a fault that was found after loading, and tell it once."""
        for plugin in self.plugins:
            if plugin.name == plugin_name and message not in plugin.refused:
                plugin.refused.append(message)
        self._tell(f"plugin {plugin_name}: {message}")

    @property
    def problems(self) -> list[str]:
        """A line for each plugin that was skipped and each contribution that was refused."""
        skipped = [
            f"plugin {plugin.name} is skipped: it {plugin.error}" for plugin in self.plugins if plugin.error
        ]
        return skipped + [
            f"plugin {plugin.name}: {text}" for plugin in self.plugins for text in plugin.refused
        ]

    def _tell(self, line: str) -> None:
        if line not in self._told:
            self._told.add(line)
            print(f"warning: {' '.join(line.split())}", file=sys.stderr)

    def _assemble(self) -> None:
        """Fill the tables anew. Skipping one plugin may leave another without a word it needs, so repeat."""
        for plugin in self.plugins:
            plugin.error, plugin.refused = plugin.load_error or admission.malformed(plugin), []
        while True:
            self.cache: dict[Any, Any] = {}
            self.quantities: dict[str, Quantity] = {}
            self.cases: dict[str, Case] = {}
            self.correlations: dict[str, Correlation] = {}
            self.fluids: dict[str, Fluid] = {}
            self.equipment: dict[str, Equipment | Procedure] = {}
            self.catalogs: list[CatalogSource] = []
            sound = [plugin for plugin in self.plugins if not plugin.error]
            for plugin in sound:
                self._admit(plugin)
            for plugin in sound:
                if fault := admission.unusable(self, plugin):
                    plugin.error, plugin.refused = f"failed in its declaration: {fault}", []
            if not any(plugin.error for plugin in sound):
                return

    def _admit(self, plugin: Plugin) -> None:
        plugin.refused = []
        for kind in KINDS:
            table = getattr(self, kind)
            for item in plugin.items[kind]:
                if kind == "catalogs":
                    table.append(CatalogSource(Path(item).absolute(), plugin))
                elif table.get(item.name) is item:
                    continue
                elif reason := admission.clash(self, plugin, kind, item):
                    plugin.refused.append(f"{item.name} of {plugin.name} is refused: {reason}.")
                else:
                    table[item.name] = item
                    self._owners[id(item)] = plugin


_stack: ContextVar[tuple[Registry, ...]] = ContextVar("hxcore_registries", default=())
_default: list[Registry] = []


def current() -> Registry:
    """The registry of the innermost ``with`` block, or else the process's own."""
    if stack := _stack.get():
        return stack[-1]
    if not _default:
        _default.append(Registry())
    return _default[0]


def register(item: T) -> T:
    """Add a declaration or a plugin without packaging it. Doing so again replaces the earlier version."""
    return current().register(item)


def _kind_of(item: Any) -> str | None:
    return next((kind for kind, types in _TYPES.items() if isinstance(item, types)), None)


def _name_of(item: Any) -> Any:
    return Path(item).resolve() if _kind_of(item) == "catalogs" else getattr(item, "name", None)


def _is_code(path: Any) -> bool:
    marks = ("__init__.py", "pyproject.toml")
    return Path(path).suffix == ".py" or any((Path(path) / mark).is_file() for mark in marks)


def _plugin_of(source: Any) -> tuple[Plugin, Loader]:
    if isinstance(source, str | os.PathLike):
        return discovery.from_path(source)
    name = getattr(source, "__name__", None) or getattr(source, "name", type(source).__name__)
    return Plugin(name, str(getattr(source, "__version__", "")), False, name, {name}), lambda: source


def _replaces(new: Plugin, old: Plugin) -> bool:
    """Whether one is a later version of the other: from the same place, or of an installed module."""
    same_place = (old.name, old.origin) == (new.name, new.origin)
    return not old.builtin and (same_place or old.origin.partition(":")[0] == new.name)
