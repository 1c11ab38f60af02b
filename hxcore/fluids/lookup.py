"""From a name to a fluid, the plugins' included."""

from __future__ import annotations

from functools import lru_cache

from hxcore.errors import InputError
from hxcore.fluids import brine_names, names
from hxcore.fluids.base import Fluid
from hxcore.fluids.builtin import LONGEST_NAME, builtin, is_builtin, rare
from hxcore.fluids.tabulated import TableFluid
from hxcore.spelling import did_you_mean

_keys = lru_cache(1024)(names.keys)
_is_builtin = lru_cache(1024)(is_builtin)


def fluid(name: str | Fluid) -> Fluid:
    """The fluid of this name: "R717", "аммиак", "water", "CaCl2 25 %" and so on."""
    if isinstance(name, Fluid):
        return name
    if not isinstance(name, str) or len(name) > LONGEST_NAME:
        raise InputError(f"A fluid is given by a name such as 'R717' or 'CaCl2 25 %', not by {name!r:.60}.")
    from hxcore import registry

    added = list(registry.current().fluids.values())
    if not _is_builtin(name):
        for one in added:
            if any(_keys(known)[0] in _keys(name) for known in (one.name, *one.aliases)):
                return one
    found = builtin(name) or rare(name)
    if found is None:
        raise InputError(_unknown(name, added))
    # Only a table can stand under a built-in name, since it yields to the built-in data.
    return next((one for one in added if isinstance(one, TableFluid) and one._base is found), found)


def _unknown(name: str, added: list[Fluid]) -> str:
    known = [text for one in names.ENTRIES for text in (one.name, *one.aliases)]
    known += [text for one in added for text in (one.name, *one.aliases)]
    known += [f"{solute.name} 20 %" for solute in brine_names.SOLUTES]
    known = [text for text in known if text.isascii() or not name.isascii()]
    return (
        f"There is no fluid named {name!r}.{did_you_mean(name, known)} "
        "Names look like 'R717', 'R22', 'water', 'air' or 'CaCl2 25 %'."
    )
