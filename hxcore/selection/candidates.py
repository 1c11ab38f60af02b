"""The catalog units that come into question for a duty."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from hxcore import catalog
from hxcore.catalog import Family, Row
from hxcore.correlations.ranges import covers
from hxcore.errors import InputError
from hxcore.messages import Message, listed, say
from hxcore.selection.duty import Duty
from hxcore.selection.equipment import Equipment, Unit


def families_for(model: Equipment, duty: Duty) -> list[Family]:
    """The duty's family, or the model's default ones that are made for its refrigerant."""
    if "family" in duty:
        found = [catalog.family(duty["family"])]
    else:
        named = [catalog.family(name) for name in model.default_families(duty)]
        found = named or catalog.families(model=model.name)[:1]
    if not found:
        raise InputError(f"no catalog is installed for {model.name}. Import one, and name it as the family.")
    suited = [family for family in found if not refusal(family, duty)]
    if not suited:
        others = [
            item.key
            for item in catalog.families(kind=found[0].kind)
            if item.model and not refusal(item, duty)
        ]
        if len(found) > 1 and not others:
            names = [name for item in found for row in item.rows for name in _refrigerants(row)]
            known = dict.fromkeys([*(name for item in found for name in item.refrigerants), *names])
            raise InputError(
                f"refrigerant: the catalog's {model.kind} families are not made for "
                f"{duty['refrigerant'].name}, but for {', '.join(known)}. "
                "'hxcore catalog import' brings in a maker's table."
            )
        mend = (
            f"Set family to one that takes it: {', '.join(others)}."
            if others
            else f"No {model.kind} family takes it; 'hxcore catalog import' adds a table of your own."
        )
        raise InputError(f"refrigerant: {refusal(found[0], duty)}. {mend}")
    return suited


def refusal(family: Family, duty: Duty) -> str | None:
    """Why a family cannot be used with the duty's refrigerant, if it cannot."""
    fluid = duty.get("refrigerant")
    if fluid is None:
        return None
    for name, reason in family.refusals.items():
        if covers((name,), fluid):
            return f"{family.name} is not made for {fluid.name}: {reason}"
    own = [row.values.get("refrigerant") for row in family.rows]
    made_for = tuple(family.refrigerants)
    if own and all(own) and covers(made_for, fluid):
        made_for = tuple(dict.fromkeys(name for row in family.rows for name in _refrigerants(row)))
    if covers(made_for, fluid):
        return None
    return f"{family.name} is not made for {fluid.name}, but for {', '.join(made_for)}"


def units_for(model: Equipment, duty: Duty) -> list[Unit]:
    """The units that ``select`` chooses from."""
    rows = (row for family in families_for(model, duty) for row in family.rows)
    units = units_of(model, rows, duty)
    if "family" not in duty:
        names = ", ".join(dict.fromkeys(unit.row.family.name for unit in units))
        for unit in units:
            unit.assumptions = [say("Family {names}, by default", names=names), *unit.assumptions]
    return units


def units_of(model: Equipment, rows: Iterable[Row], duty: Duty, *, any_status: bool = False) -> list[Unit]:
    """Every build of these rows, with a reason if it is not offered; smallest first if that is known."""
    units = []
    for row in rows:
        reason = _other_refrigerant(row, duty) or (None if row.offered or any_status else unsound(row))
        for unit in [Unit(row, reason=reason)] if reason else model.builds(row, duty):
            known = {name: value for name, value in row.values.items() if value is not None}
            known.pop("refrigerant", None)
            unit.values = known | unit.values
            unit.reason = unit.reason or _lack(model, unit)
            units.append(unit)
    if not model.ordered_by_duty:
        units.sort(key=lambda unit: [unit.values.get(name, math.inf) for name in model.order])
    return units


def grouped(model: Equipment, units: Sequence[Unit]) -> list[list[Unit]]:
    """The units that can be rated, in sets that one call can take."""
    groups: dict[tuple[object, ...], list[Unit]] = {}
    for unit in units:
        if not unit.reason:
            groups.setdefault((unit.row.family, *map(unit.values.get, model.variants)), []).append(unit)
    return list(groups.values())


def label(unit: Unit) -> str:
    """What people call the unit."""
    return listed([unit.row.label, unit.detail]) if unit.detail else unit.row.label


def unsound(row: Row) -> Message:
    """Why a row is not offered."""
    status = say("its row is doubtful") if row.status == "doubtful" else say("its row is incomplete")
    return listed([status, Message(row.note)], ": ") if row.note else status


def _refrigerants(row: Row) -> tuple[str, ...]:
    return tuple(
        name.strip() for name in str(row.values.get("refrigerant") or "").replace(";", ",").split(",") if name
    )


def _other_refrigerant(row: Row, duty: Duty) -> Message | None:
    if "refrigerant" not in duty or covers(_refrigerants(row), duty["refrigerant"]):
        return None
    return say("it is listed for {refrigerant}", refrigerant=", ".join(_refrigerants(row)))


def _lack(model: Equipment, unit: Unit) -> Message | None:
    fields = unit.row.family.fields
    lacking = [name for name in model.needs if unit.values.get(name) is None]
    titles = [Message(fields[name].title) if name in fields else name for name in lacking]
    return say("the table does not give: {columns}", columns=listed(titles)) if titles else None
