"""Everything that the plugins contribute, by name, with who owns it."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Callable, Iterable
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self, TypeVar

from hxcore import plugins as discovery
from hxcore.correlations.declaration import Correlation
from hxcore.correlations.names import is_by, plain
from hxcore.correlations.vocabulary import Case, Quantity, names_in
from hxcore.errors import PluginError
from hxcore.fluids import Fluid
from hxcore.plugins import KINDS, Plugin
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
    `plugins`: Python files, modules or objects with hooks. With ``installed=False`` it leaves out every
    installed plugin but the built-in ones. Its attributes are not part of the public interface.
    """

    def __init__(
        self, plugins: Iterable[Any] = (), *, installed: bool = True, disable: Iterable[str] = ()
    ) -> None:
        self.plugins: list[Plugin] = []
        self._told: set[str] = set()
        off = {plain(name) for name in [*disable, *re.split(r"[,\s]+", os.environ.get("HXCORE_DISABLE", ""))]}
        known: set[str] = set()
        for plugin, names, load in discovery.installed():
            known |= names
            if plugin.builtin or installed:
                plugin.disabled = bool(off & set(map(plain, names)) - {""})
                self._load(plugin, load)
        for source in plugins:
            self._load(*_plugin_of(source))
        for name in disable:
            if plain(name) not in map(plain, known):
                self._tell(f"there is no plugin {name!r} to disable.{did_you_mean(name, known)}")
        self._assemble()
        self._tell_problems()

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
            discovery.collect(plugin, load, _kind_of)
            if not plugin.error and not any(plugin.items.values()):
                raise PluginError(f"{item!r} declares nothing. Is @hxcore.correlation missing?")
        else:
            plugin = Plugin(_SESSION)
            earlier = next((old for old in self.plugins if old.name == _SESSION and not old.origin), plugin)
            plugin.items = {key: list(earlier.items[key]) for key in KINDS}
            plugin.items[kind] = [old for old in plugin.items[kind] if _name_of(old) != _name_of(item)] + [
                item
            ]
        before = self.plugins
        self.plugins = [old for old in before if (old.name, old.origin) != (plugin.name, plugin.origin)]
        self.plugins.append(plugin)
        self._assemble()
        if plugin.error or plugin.refused:
            self.plugins = before
            self._assemble()
            raise PluginError(plugin.error or " ".join(plugin.refused))
        return item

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

    def _load(self, plugin: Plugin, load: Callable[[], Any]) -> None:
        if not plugin.disabled:
            discovery.collect(plugin, load, _kind_of)
        self.plugins.append(plugin)

    def _tell(self, line: str) -> None:
        if line not in self._told:
            self._told.add(line)
            print(f"warning: {' '.join(line.split())}", file=sys.stderr)

    def _tell_problems(self) -> None:
        for line in self.problems:
            self._tell(line)

    def _assemble(self) -> None:
        """Fill the tables anew. Skipping one plugin may leave another without a word it needs, so repeat."""
        while True:
            self.cache: dict[Any, Any] = {}
            self._owners: dict[int, Plugin] = {}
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
                if fault := self._unknown_word(plugin):
                    plugin.error = f"failed in its declaration: {fault}"
            if not any(plugin.error for plugin in sound):
                return

    def _admit(self, plugin: Plugin) -> None:
        plugin.refused = []
        self.catalogs += [CatalogSource(Path(path), plugin) for path in plugin.items["catalogs"]]
        for kind in set(KINDS) - {"catalogs"}:
            table = getattr(self, kind)
            for item in plugin.items[kind]:
                rival = table.get(item.name) or (None if plugin.builtin else self._shadowed(item, plugin))
                if rival is None:
                    table[item.name] = item
                    self._owners[id(item)] = plugin
                elif rival is not item:
                    owner = self.owner(rival).name
                    plugin.refused.append(
                        f"{item.name} of {plugin.name} is refused: the name is taken by {owner}."
                    )

    def _shadowed(self, item: Any, plugin: Plugin) -> Any:
        """What a name means already: correlations, cases and authors are all asked for in one way."""
        if not isinstance(item, Correlation | Case):
            return None
        others: list[Correlation | Case] = [*self.correlations.values(), *self.cases.values()]
        for other in others:
            if plain(other.name) == plain(item.name):
                return other
            if isinstance(other, Correlation) and self.owner(other) is not plugin and is_by(other, item.name):
                return other
        return None

    def _unknown_word(self, plugin: Plugin) -> str | None:
        for item in [*plugin.items["quantities"], *plugin.items["cases"], *plugin.items["correlations"]]:
            if isinstance(item, Correlation) and item.case not in self.cases:
                return (
                    f"{item.name} names the unknown case {item.case!r}.{did_you_mean(item.case, self.cases)}"
                )
            try:
                words = names_in({item.name: item.derive}) if isinstance(item, Quantity) else item.quantities
            except (PluginError, TypeError, ValueError) as error:
                return f"{item.name} has a rule that cannot be used: {error}"
            for word in sorted(words - self.quantities.keys()):
                return (
                    f"{item.name} names the unknown quantity {word!r}.{did_you_mean(word, self.quantities)}"
                )
        return None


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
    return Path(item).resolve() if _kind_of(item) == "catalogs" else item.name


def _is_code(path: Any) -> bool:
    return Path(path).suffix == ".py" or (Path(path) / "__init__.py").is_file()


def _plugin_of(source: Any) -> tuple[Plugin, Callable[[], Any]]:
    if isinstance(source, str | os.PathLike):
        return discovery.from_file(source)
    name = getattr(source, "__name__", type(source).__name__)
    return Plugin(name, str(getattr(source, "__version__", "")), origin=name), lambda: source
