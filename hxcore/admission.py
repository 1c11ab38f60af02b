"""Why a plugin's contribution cannot join those that are there already."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from hxcore.correlations.declaration import Correlation
from hxcore.correlations.names import cases_with, is_by, plain, quantities_like
from hxcore.correlations.vocabulary import Case, Quantity, names_in
from hxcore.fluids import Fluid, TableFluid
from hxcore.fluids.builtin import builtin, is_builtin, rare
from hxcore.fluids.names import keys as fluid_keys
from hxcore.reading.names import fold
from hxcore.selection.equipment import Model, Procedure
from hxcore.selection.keys import Key
from hxcore.spelling import did_you_mean

if TYPE_CHECKING:
    from hxcore.plugins import Plugin
    from hxcore.registry import Registry


def malformed(plugin: Plugin) -> str | None:
    """What is wrong with a fluid or a model, which nothing has checked when it was made."""
    for item in [*plugin.items["fluids"], *plugin.items["equipment"]]:
        if fault := _lack(item):
            return f"failed in its declaration: {type(item).__name__} {fault}."
    return None


def _lack(item: Fluid | Model) -> str | None:
    for field in ("name", "group") if isinstance(item, Fluid) else ("name", "kind"):
        if not isinstance(text := getattr(item, field, None), str) or not text.strip():
            return f"needs a {field}"
    field, kind = ("aliases", str) if isinstance(item, Fluid) else ("keys", Key)
    parts = getattr(item, field, None)
    if not isinstance(parts, list | tuple) or not all(isinstance(part, kind) for part in parts):
        return f"needs {field} to be a list of {kind.__name__}"
    if isinstance(item, Procedure) and item.command not in ("design", "select"):
        return "needs command to be 'design' or 'select'"
    return None


def clash(registry: Registry, plugin: Plugin, kind: str, item: Any) -> str | None:
    """Why an item must be refused: a name that it asks for has a meaning already."""
    if rival := getattr(registry, kind).get(item.name):
        return f"the name is taken by {registry.owner(rival).name}"
    if isinstance(item, Fluid):
        return _fluid_clash(registry, item)
    if plugin.builtin:
        return None
    if isinstance(item, Model):
        for model in registry.equipment.values():
            # `equipment:` takes a kind, or else a model's name.
            hides = fold(item.kind) == fold(model.name) != fold(model.kind)
            if hides or fold(item.name) == fold(model.name):
                return f"{model.name} is the name of a model of {registry.owner(model).name}"
    if isinstance(item, Correlation | Case):
        # Correlations, cases and authors are all asked for in one way.
        others: list[Correlation | Case] = [*registry.correlations.values(), *registry.cases.values()]
        for other in others:
            owner = registry.owner(other)
            if plain(other.name) == plain(item.name):
                return f"the name is taken by {owner.name}"
            if isinstance(other, Correlation) and owner is not plugin and is_by(other, item.name):
                return f"the name is taken by {owner.name}, for the author of {other.name}"
    return None


def _fluid_clash(registry: Registry, item: Fluid) -> str | None:
    filled = item._base if isinstance(item, TableFluid) else None
    for name in (item.name, *item.aliases):
        known = builtin(name) if is_builtin(name) else rare(name)
        if known is not None and known is not filled:
            mend = f"only a TableFluid named {known.name} can add to it"
            return f"{name!r} means hxcore's own {known.name}, and {mend}"
        for other in registry.fluids.values():
            if any(fluid_keys(text)[0] in fluid_keys(name) for text in (other.name, *other.aliases)):
                return f"{name!r} means {other.name} of {registry.owner(other).name}"
    return None


def unusable(registry: Registry, plugin: Plugin) -> str | None:
    """Why a plugin's declarations cannot work among the quantities and cases that there are."""
    for item in [*plugin.items["quantities"], *plugin.items["cases"], *plugin.items["correlations"]]:
        if isinstance(item, Correlation) and item.case not in registry.cases:
            refusal = [f" {text}" for text in plugin.refused if text.startswith(f"{item.case} of ")]
            hint = (
                "".join(refusal) or cases_with(item.case, registry) or did_you_mean(item.case, registry.cases)
            )
            return f"{item.name} names the unknown case {item.case!r}.{hint}"
        if isinstance(item, Quantity) and (held := registry.quantities[item.name]).unit != item.unit:
            # Its formulas would be fed numbers in a unit that they do not expect.
            owner = registry.owner(held).name
            return f"it has {item.name} in {item.unit!r}, but the name is taken by {owner}, in {held.unit!r}."
        try:
            words = names_in({item.name: item.derive}) if isinstance(item, Quantity) else item.quantities
        except Exception as error:
            return f"{item.name} has a rule that cannot be used: {error}"
        for word in sorted(map(str, words - registry.quantities.keys())):
            hint = quantities_like(word, registry.quantities)
            return f"{item.name} names the unknown quantity {word!r}.{hint}"
    return None
