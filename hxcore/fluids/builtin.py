"""The fluids that need no plugin, found by name."""

from __future__ import annotations

import json
from functools import cache, lru_cache

from hxcore.errors import InputError
from hxcore.fluids import brine_names, names
from hxcore.fluids.base import Fluid
from hxcore.fluids.brines import brine
from hxcore.fluids.cache import coolprop, stored_bytes
from hxcore.fluids.substances import Air, Substance
from hxcore.messages import say

LONGEST_NAME = 200
_index = cache(names.index)
_brine = lru_cache(256)(brine)


def is_builtin(name: str) -> bool:
    """Whether hxcore knows this name without any plugin. CoolProp is not imported."""
    try:
        recipe = None if entry(name) else brine_names.read(name)
    except InputError:
        return False
    if recipe is None:
        return entry(name) is not None
    return recipe.by != "per cent" or 0 < recipe.value <= recipe.solute.strongest


@lru_cache(1024)
def entry(name: str) -> names.Entry | None:
    # The look comes first: СО2 typed in Cyrillic sounds like SO2.
    return next((_index()[key] for key in reversed(names.keys(name)) if key in _index()), None)


@lru_cache(256)
def builtin(name: str) -> Fluid | None:
    if found := entry(name):
        return _made(found)
    recipe = brine_names.read(name)
    return None if recipe is None else _brine(recipe)


def rare(name: str) -> Fluid | None:
    """A fluid under a name that only CoolProp's own list has."""
    wanted = names.keys(name)[0]
    for own, aliases in _coolprop_names().items():
        if wanted and any(names.keys(alias)[0] == wanted for alias in (own, *aliases)):
            group = "halocarbon" if own[0] == "R" and own[1].isdigit() else "other"
            return _made(entry(own) or names.Entry(own, group, own))
    return None


@cache
def _coolprop_names() -> dict[str, list[str]]:
    def build() -> bytes:
        library = coolprop()
        known = library.get_global_param_string("FluidsList").split(",")
        return json.dumps({name: list(library.get_aliases(name)) for name in known}).encode()

    return json.loads(stored_bytes("names", build))


@cache
def _made(found: names.Entry) -> Fluid:
    if found.coolprop_name is None:
        return Fluid(found.name, found.group, found.aliases)
    kind = Air if found.group == "air" else Substance
    made: Fluid = kind(found.name, found.group, found.aliases, found.coolprop_name)
    if found.name == "humid air":
        made.notes = (
            say(
                "Humid air is assumed to have the properties of dry air: 10 g of moisture a kilogram "
                "would lower its density by 0.6 % and raise its specific heat by 0.9 %. "
                "Moisture that condenses or freezes out is not counted in these properties."
            ),
        )
    return made
