"""What a user's table takes from the family that it is like, and how it is checked against that one."""

from __future__ import annotations

from dataclasses import replace

from hxcore.catalog.filtering import compare, refrigerant_name
from hxcore.catalog.model import Family, Field, Row
from hxcore.registry import current

# Further than this outside the like-family's span, a figure is more likely in another unit than true.
_SUSPECT_RATIO = 30
_TAKEN = "Not in your table: taken from"


def impossible(like: Family | None, item: Field, value: float) -> str | None:
    """What is wrong with a figure of a standard column, if anything."""
    if item.unit in ("K", "dK") or value > 0:
        return None
    if value < 0:
        return "is negative"
    # A plain constant may be a switch, for which zero means no.
    switch = not item.unit and (
        like is None or item.name not in like.fields or like.fields[item.name].constant
    )
    if switch or (like and 0 in _figures(like, item.name)):
        return None
    return "cannot be right. Leave the cell empty if the figure is unknown or does not apply"


def inherit(family: Family, like: Family) -> list[str]:
    """Complete a family from the one it is like, and say what was taken."""
    family.kind, family.model, family.refusals = like.kind, like.model, like.refusals
    family.refrigerants = like.refrigerants
    notes = []
    if family.area_basis is None and like.area_basis:
        family.area_basis = like.area_basis
        if like.area_basis != "not stated":
            notes.append(
                f"The area is taken to be the {like.area_basis} one, as in {like.key}. "
                "If yours is not, import again with --area-basis."
            )
    for name in family.fields.keys() & like.fields.keys():
        if like.fields[name].origin != "printed" and _copied(family, like, name):
            source = like.fields[name]
            family.fields[name] = replace(family.fields[name], origin=source.origin, note=source.note)

    taken = [name for name, item in like.fields.items() if item.constant and not _figures(family, name)]
    for name in [name for name in taken if _own_grounds(family, like, name)]:
        taken.remove(name)
        notes.append(
            f"{name} is not taken from {like.key}: it follows from "
            f"{' and '.join(like.fields[name].derived_from)}, and yours differ."
        )
    for name in taken:
        note = like.fields[name].note
        note = note if note.startswith(_TAKEN) else f"{_TAKEN} {like.key}."
        family.fields[name] = replace(like.fields[name], origin="assumed", note=note)
        for row in family.rows:
            row.values[name] = like.rows[0].values[name]
    for name, item in like.fields.items():
        if item.constant and name in family.fields and len({row.values[name] for row in family.rows}) == 1:
            family.fields[name] = replace(family.fields[name], constant=True)
    if taken:
        figures = (f"{name} {like.fields[name].with_unit(like.rows[0].values[name])}" for name in taken)
        notes.append(f"Assumed, as in {like.key}: {', '.join(figures)}. Add a column to give your own.")
    return notes


def name_refrigerants(family: Family, like: Family | None) -> None:
    """Write the refrigerant column in canonical names, and let the family be made for what it lists."""
    names = {text: refrigerant_name(str(text)) for text in dict.fromkeys(_figures(family, "refrigerant"))}
    for row in family.rows if names else ():
        row.values["refrigerant"] = names.get(row.values["refrigerant"] or "")
    if like and family.refrigerants:
        usual = {*family.refrigerants, *_figures(like, "refrigerant")}
        family.refrigerants = [*family.refrigerants, *sorted(set(names.values()) - usual)]


def doubts(family: Family, like: Family) -> list[str]:
    """Columns that the like-family has and this one lacks, and figures that look to be in a wrong unit."""
    found = []
    columns = [name for name, item in like.fields.items() if not item.constant]
    if missing := [name for name in columns if _figures(like, name) and not _figures(family, name)]:
        found.append(f"{like.key} has columns that your table lacks: {', '.join(missing)}.")
        needs = getattr(current().equipment.get(like.model or ""), "needs", ())
        if needed := [name for name in missing if name in needs]:
            found[-1] += (
                f" Of these, rating needs {', '.join(needed)}. "
                f'If one has another header, name it with --column "HEADER={needed[0]}".'
            )
    for name, item in family.fields.items():
        usual = [figure for figure in _figures(like, name) if not isinstance(figure, str) and figure > 0]
        if not usual or item.unit in ("K", "dK"):
            continue
        low, high = min(usual), max(usual)
        odd = [
            row for row in family.rows if not _within(row, name, low / _SUSPECT_RATIO, high * _SUSPECT_RATIO)
        ]
        if odd:
            standard = like.fields[name]
            found.append(
                f"{name} of {odd[0].designation} is {item.with_unit(odd[0].values[name])}, "
                f"where {like.key} has {standard.text(low)} to {standard.with_unit(high)}. Check the unit."
            )
    for name in like.fields:
        for row in _own_grounds(family, like, name):
            if _same(row.values.get(name), like.rows[0].values[name]):
                grounds = " and ".join(like.fields[name].derived_from)
                found.append(
                    f"{name} of {row.designation} is that of {like.key}, yet its {grounds} differ. Check it."
                )
                break
    return found


def _figures(family: Family, name: str) -> list[float | str]:
    return [value for row in family.rows if (value := row.values.get(name)) is not None]


def _within(row: Row, name: str, low: float, high: float) -> bool:
    value = row.values[name]
    return not value or isinstance(value, str) or low <= value <= high


def _copied(family: Family, like: Family, name: str) -> bool:
    """Whether any of the like-family's own figures came along, as they do in an edited export."""
    theirs = {row.designation: row.values[name] for row in like.rows}
    shared = like.rows[0].values[name] if like.fields[name].constant else None
    return any(_same(row.values[name], theirs.get(row.designation, shared)) for row in family.rows)


def _same(one: object, other: object) -> bool:
    if isinstance(one, int | float) and isinstance(other, int | float):
        return compare(one, other) == 0
    return one is not None and one == other


def _own_grounds(family: Family, like: Family, name: str) -> list[Row]:
    """The rows that differ from the like-family in what one of its derived constants follows from."""
    theirs = {source: set(_figures(like, source)) for source in like.fields[name].derived_from}

    def differs(value: object, source: str) -> bool:
        return value is not None and not any(_same(value, figure) for figure in theirs[source])

    return [row for row in family.rows if any(differs(row.values.get(source), source) for source in theirs)]
