"""From the plugins' text to one database, refusing what is unsound and keeping the rest."""

from __future__ import annotations

import contextlib
import json
import sqlite3
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING

from hxcore.catalog import database
from hxcore.catalog.cache import descriptions
from hxcore.catalog.description import Described, read
from hxcore.catalog.designations import name_key, readings
from hxcore.catalog.model import Family
from hxcore.catalog.record import describe
from hxcore.errors import Error

if TYPE_CHECKING:
    from hxcore.registry import CatalogSource


@dataclass
class Gathered:
    """The families accepted so far, the names they answer to, and (plugin, fault) of those refused."""

    families: list[Family] = field(default_factory=list)
    names: dict[str, Family] = field(default_factory=dict)
    faults: list[tuple[str, str]] = field(default_factory=list)


def build(sources: Sequence[CatalogSource]) -> bytes:
    """The content of a cache file. Its table ``_index`` holds what is needed to read the others."""
    gathered = gather(sources)
    index = {
        "families": {family.key: describe(family) for family in gathered.families},
        "names": {name: family.key for name, family in gathered.names.items()},
        "faults": gathered.faults,
    }
    with contextlib.closing(sqlite3.connect(":memory:")) as connection:
        connection.execute("PRAGMA page_size = 1024")
        connection.execute("CREATE TABLE _index (json TEXT)")
        connection.execute("INSERT INTO _index VALUES (?)", [json.dumps(index)])
        connection.commit()
        database.write(connection, gathered.families)
        return connection.serialize()


def gather(sources: Sequence[CatalogSource]) -> Gathered:
    """Read every source. A name belongs to the first plugin that uses it."""
    gathered = Gathered()
    for plugin in dict.fromkeys(source.plugin.name for source in sources):
        own = [source for source in sources if source.plugin.name == plugin]
        tables = []
        for source in own:
            if not descriptions(Path(source.path)):
                gathered.faults.append(
                    (plugin, f"the folder {source.path.name} holds no description (*.yaml).")
                )
        for path in dict.fromkeys(path for source in own for path in descriptions(Path(source.path))):
            try:
                tables.append(read(path, plugin, own[0].plugin.version))
            except (Error, OSError) as error:
                reason = error.strerror if isinstance(error, OSError) else error
                gathered.faults.append((plugin, f"{path.name} is refused: {reason}"))
        _admit(gathered, tables)
    return gathered


def _admit(gathered: Gathered, tables: list[Described]) -> None:
    """Name the tables of one plugin."""
    others = dict(gathered.names)
    stood_in = {name_key(name) for table in tables for name in table.stands_in_for}
    admitted = []
    # An edition that asks for the bare name comes first, one that declines it last.
    for table in sorted(tables, key=lambda table: (True, None, False).index(table.default)):
        family, bare = table.family, name_key(table.family.name)
        full = f"{family.name}-{family.edition}" if family.edition else family.name
        if table.default is not True and (bare in gathered.names or bare in stood_in):
            family.key = full
        wanted = dict.fromkeys((name_key(family.key), name_key(full)), family)
        alike = [others[key] for key in map(name_key, readings(family.name)) if key in others]
        owner = alike[0] if alike else None
        owner = owner or next((gathered.names[n] for n in wanted if n in gathered.names), None)
        if owner:
            fault = f"the name {owner.key} is taken by plugin {owner.plugin}."
            if owner.plugin == family.plugin:
                fault += " Give each table of a family its own edition, and only one 'default: true'."
            text = f"{table.path.name} of {family.plugin} is refused: {fault}"
            gathered.faults.append((family.plugin, text))
            continue
        gathered.names |= wanted
        admitted.append(table)

    for table in sorted(admitted, key=tables.index):
        gathered.families.append(table.family)
        for name, notice in table.stands_in_for.items():
            if name_key(name) not in gathered.names:
                gathered.families.append(replace(table.family, name=name, key=name, notice=notice))
                gathered.names[name_key(name)] = gathered.families[-1]
    for table in admitted:
        family = table.family
        for alias in filter(name_key, table.aliases):
            rivals = (others[key] for key in map(name_key, readings(alias)) if key in others)
            owner = next(rivals, None) or gathered.names.setdefault(name_key(alias), family)
            # The editions of one family share their aliases.
            if (owner.plugin, owner.name) != (family.plugin, family.name):
                fault = f"it means {owner.key} of plugin {owner.plugin}"
                gathered.faults.append(
                    (family.plugin, f"the alias {alias} of {family.key} is refused: {fault}.")
                )
