"""Which families there are for the active plugins and this user, and finding one or a unit by name."""

from __future__ import annotations

import json
import sys
from collections.abc import Iterable, Iterator, Sequence
from typing import TYPE_CHECKING

from hxcore.catalog import cache, user_store
from hxcore.catalog.database import table_name
from hxcore.catalog.designations import designation_key, name_key, readings
from hxcore.catalog.model import Family, Row, Rows
from hxcore.catalog.record import restore
from hxcore.errors import InputError
from hxcore.reading.names import quoted
from hxcore.spelling import did_you_mean

if TYPE_CHECKING:
    from hxcore.registry import Registry


class Index:
    """The families of one registry, each read when first asked for, and the user's own."""

    def __init__(self, registry: Registry) -> None:
        self._registry = registry
        self.content = cache.load(registry.catalogs)
        with cache.opened(self.content) as connection:
            index = json.loads(connection.execute("SELECT json FROM _index").fetchone()[0])
        self.described: dict[str, dict] = index["families"]
        self.names: dict[str, str] = index["names"]
        self._read: dict[str, Family] = {}
        self._stamp: object = None
        self.own: dict[str, Family] = {}
        self.store_fault: str | None = None
        for plugin, fault in index["faults"]:
            registry.report(plugin, fault)

    def refresh(self) -> None:
        """Read the user's tables again if they have changed."""
        stamp = user_store.stamp()
        if stamp == self._stamp:
            return
        try:
            self.own, self.store_fault = {name_key(item.key): item for item in user_store.read()}, None
        except InputError as error:
            self.own, self.store_fault = {}, str(error)
            print(f"warning: {error}", file=sys.stderr)
        self._stamp = stamp
        # A plugin installed after an import must not change what the user's name means.
        for name, item in self.own.items():
            if owner := self.owner(name):
                self._registry.report(
                    owner,
                    f"family {self.names[name]} of plugin {owner} is hidden by the user's own table "
                    f"{item.key}. Import that under another name and remove it to use both.",
                )

    def owner(self, name: str) -> str | None:
        """The plugin that holds a name. A stand-in holds none: it yields to the user's table."""
        described = self.described.get(self.names.get(name_key(name), ""))
        return described["plugin"] if described and not described["notice"] else None

    def shipped(self, *keys: str) -> list[Family]:
        """Plugins' families by their exact keys."""
        if missing := [key for key in keys if key not in self._read]:
            with cache.opened(self.content) as connection:
                for key in missing:
                    lines = connection.execute(f"SELECT * FROM {quoted(table_name(key))} ORDER BY rowid")
                    self._read[key] = restore(self.described[key], lines)
        return [self._read[key] for key in keys]

    def visible(self) -> list[str]:
        """Keys of the plugins' families that no user's table has taken over."""
        return [key for key in self.described if name_key(key) not in self.own]


def current() -> Index:
    """The index of the active registry, up to date with the user's store."""
    from hxcore.registry import current as current_registry

    registry = current_registry()
    if "catalog" not in registry.cache:
        registry.cache["catalog"] = Index(registry)
    index: Index = registry.cache["catalog"]
    index.refresh()
    return index


def families(*, kind: str | None = None, model: str | None = None) -> list[Family]:
    """Every edition of every family, the plugins' first, or only those of one kind or equipment model."""

    def wanted(its_kind: str | None, its_model: str | None) -> bool:
        return kind in (None, its_kind) and model in (None, its_model)

    index = current()
    keys = [k for k in index.visible() if wanted(index.described[k]["kind"], index.described[k]["model"])]
    return index.shipped(*keys) + [item for item in index.own.values() if wanted(item.kind, item.model)]


def family(name: str | Family) -> Family:
    """A family by name, in any case or script. ``ITR`` is the default edition, ``ITR-textbook`` another."""
    if isinstance(name, Family):
        return name
    index = current()
    for key in map(name_key, readings(str(name))):
        if key in index.own:
            return index.own[key]
        if key in index.names:
            return index.shipped(index.names[key])[0]
    if index.store_fault:
        raise InputError(f"no family is named {name!r} among the plugins', and {index.store_fault}")
    hint = did_you_mean(str(name), [*index.visible(), *(item.key for item in index.own.values())])
    kind = str(name).casefold().removesuffix("s")
    if of_kind := [item.key for item in families() if item.kind == kind]:
        hint = f" Those of that kind are {', '.join(of_kind)}."
    raise InputError(f"no family is named {name!r}.{hint} 'hxcore catalog list' shows them all.")


def find(designation: str, within: str | Family | None = None) -> Rows:
    """Every row that a designation names, however it is typed, in all families or within one."""
    typed = str(designation)
    searched = [item for item in families() if not item.notice] if within is None else [family(within)]
    rows = [row for item in searched for row in item.rows]
    for key in map(designation_key, readings(typed)):
        if found := Rows(row for row in rows if key in map(designation_key, _names(row))):
            return found
    where = "" if within is None else f" in {searched[0].key}"
    raise InputError(f"no unit{where} is named {typed!r}.{_advice(typed, rows)}")


def _names(row: Row) -> Iterator[str]:
    yield row.designation
    if row.family.key_columns:
        yield row.label
    if not designation_key(row.designation)[0]:
        yield f"{row.family.name} {row.designation}"
    if isinstance(former := row.values.get("old_designation"), str):
        yield former


def stand_in(designation: str) -> str:
    """For a name of a series whose table is lost: what stands in for it, and the nearest sizes there."""
    index = current()
    for letters, numbers in map(designation_key, readings(designation)):
        described = index.described.get(index.names.get("".join(letters), ""))
        if described and described["notice"] and described["key"] in index.visible():
            names = [row.designation for row in family(described["key"]).rows]
            return f"Family {described['key']} stands in. {described['notice']}{_sizes_near(numbers, names)}"
    return ""


def _advice(typed: str, rows: list[Row]) -> str:
    """The stand-in, a former name, the nearest sizes of the same series, or else the nearest spellings."""
    if text := stand_in(typed):
        return f" {text}"
    for letters, numbers in map(designation_key, readings(typed)):
        for row in rows:
            former = row.values.get("old_designation")
            # A former name is often given with more figures after it, as 2ФВ-4/4,5 is for 2ФВ-4.
            if isinstance(former, str) and designation_key(former) == (letters, numbers[:-1]):
                return f" Did you mean {row.designation!r}, formerly {former}?"
        series = [row.designation for row in rows if designation_key(row.designation)[0] == letters]
        if text := _sizes_near(numbers, series):
            return text
    names = [row.designation for row in rows]
    return did_you_mean(typed, names) or " 'hxcore catalog query FAMILY' lists a family's units."


def _sizes_near(numbers: Sequence[str], names: Iterable[str]) -> str:
    sizes = {name: float(key[1][-1]) for name in names if (key := designation_key(name))[1]}
    if not sizes or not numbers:
        return ""
    near = sorted(sizes, key=lambda name: abs(sizes[name] - float(numbers[-1])))
    return f" Did you mean {' or '.join(map(repr, near[:2]))}?"
