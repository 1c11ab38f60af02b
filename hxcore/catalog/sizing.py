"""The next size up and the one below, for a duty that the user has already worked out."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from numbers import Real
from typing import Any

from hxcore.catalog.filtering import compare, condition, field_named, query
from hxcore.catalog.index import family as family_named
from hxcore.catalog.model import Family, Field, Row, Rows
from hxcore.errors import InputError
from hxcore.messages import Message, listed, say


@dataclass
class Nearest:
    """The smallest sound unit that is large enough, or None, and the largest that is not.

    ``conditions`` is the rating point, in SI, of a capacity. ``others`` answers for each other point.
    """

    family: Family
    column: Field
    wanted: float
    selected: Row | None
    below: Row | None
    conditions: dict[str, Any] = field(default_factory=dict)
    others: list[Nearest] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def margin(self) -> float | None:
        """How far the selected unit exceeds what is wanted, as a fraction of that."""
        return max(_size(self.selected, self.column) / self.wanted - 1, 0.0) if self.selected else None

    @property
    def shortfall(self) -> float | None:
        """How far the unit below falls short, as a fraction of what is wanted."""
        return 1 - _size(self.below, self.column) / self.wanted if self.below else None

    @property
    def point(self) -> Message:
        """The rating conditions in words."""
        return rating_point(self.family, self.conditions)

    def to_dict(self) -> dict[str, Any]:
        """The answer as JSON."""
        return {
            "family": self.family.name,
            "wanted": {self.column.key: self.wanted},
            **self._answer(),
            "others": [other._answer() for other in self.others],
            "notes": self.notes,
            "warnings": self.warnings,
        }

    def _answer(self) -> dict[str, Any]:
        return {
            "selected": self.selected and self.selected.to_dict() | {"margin": self.margin},
            "below": self.below and self.below.to_dict() | {"shortfall": self.shortfall},
            "conditions": {self.family.fields[name].key: value for name, value in self.conditions.items()},
        }


def nearest(family: str | Family, /, *filters: str, **wanted: float | str) -> Nearest:
    """The next size up, as in ``nearest("KTG", area=47)`` or ``nearest("KTG", "mass<3t", area="47 m2")``.

    A plain number is SI. Only printed figures are compared: nothing is rated, and no margin is added.
    """
    table = family_named(family)
    column, size = _wanted(table, wanted)
    matching = query(table, *filters)
    sized = [row for row in matching if row.values[column.name] is not None]
    rated = rating_fields(table) if column.unit == "W" else []

    points: dict[tuple[tuple[str, Any], ...], list[Row]] = {}
    for row in (row for row in sized if row.offered):
        point = tuple(
            (item.name, row.values[item.name]) for item in rated if row.values[item.name] is not None
        )
        points.setdefault(point, []).append(row)
    answers = []
    for point, rows in sorted(points.items(), key=lambda pair: -len(pair[1])):
        rows.sort(key=lambda row: _size(row, column))
        enough = [row for row in rows if compare(_size(row, column), size) >= 0]
        below = max(rows[: len(rows) - len(enough)], key=lambda row: _size(row, column), default=None)
        answers.append(Nearest(table, column, size, enough[0] if enough else None, below, dict(point)))
    answers.sort(key=lambda item: item.selected is None)

    answer = answers[0] if answers else Nearest(table, column, size, None, None)
    answer.others = answers[1:]
    _explain(answer, matching, points.get(tuple(answer.conditions.items()), []))
    return answer


def rating_fields(family: Family) -> list[Field]:
    """The fields on which a capacity depends: the refrigerant, and temperatures and their differences."""
    return [item for item in family.fields.values() if item.name == "refrigerant" or item.unit in ("K", "dK")]


def rating_point(family: Family, conditions: dict[str, Any]) -> Message:
    """Rating conditions, given in SI by field, in words."""
    parts = []
    for name, value in conditions.items():
        item = family.fields[name]
        title = Message(name.removeprefix("rating_").replace("_", " "))
        part = say("{title} {value}", title=title, value=item.with_unit(value))
        parts.append(say("{figure} (assumed)", figure=part) if item.origin == "assumed" else part)
    return listed(parts) if parts else say("not stated in the table")


def _wanted(family: Family, wanted: dict[str, float | str]) -> tuple[Field, float]:
    if len(wanted) != 1:
        raise InputError("give exactly one size to reach, such as area=47m2 or capacity=200kW.")
    ((name, value),) = wanted.items()
    column = field_named(family, name)
    if column.type == "text" or column.unit == "K":
        raise InputError(f"{column.name} is not a size. Give one, such as {family.size or 'area'}.")
    size = condition(family, f"{name}={value}").value if isinstance(value, str) else value
    if isinstance(size, bool) or not isinstance(size, Real) or not 1e-100 < float(size) < math.inf:
        raise InputError(f"{column.name} must be a number above zero, not {value!r}.")
    return column, float(size)


def _size(row: Row, column: Field) -> float:
    return float(row.values[column.name] or 0)


def _explain(answer: Nearest, matching: Rows, compared: list[Row]) -> None:
    family, column, chosen, notes = answer.family, answer.column, answer.selected, answer.notes
    if family.notice:
        notes.append(Message(family.notice))
    if column.name == "area":
        notes.append(_BASES.get(family.area_basis or "", _UNKNOWN_BASIS))
    if column.unit == "W" and compared:
        notes.append(say("Rating point: {point}. The figure holds only there.", point=answer.point))
    if column.origin == "assumed":
        notes.append(say("{title} is assumed, not printed.", title=Message(column.title)))
    if column.note:
        notes.append(say("{title}: {note}", title=Message(column.title), note=Message(column.note)))
    if answer.others:
        differing = next(
            name
            for name in family.fields
            if any(other.conditions.get(name) != answer.conditions.get(name) for other in answer.others)
        )
        answer.warnings.append(
            say(
                "{family} is rated at {count} different points, whose figures cannot be compared. "
                "Each is answered apart; choose yours with a filter on {column}.",
                family=family.key,
                count=len(answer.others) + 1,
                column=differing,
            )
        )
    limit = _size(chosen, column) if chosen else math.inf
    if same := [row.label for row in compared if row is not chosen and _size(row, column) == limit]:
        notes.append(say("Just as large: {units}.", units=listed(same)))
    if chosen and chosen.note:
        notes.append(say("{unit}: {note}", unit=chosen.label, note=Message(chosen.note)))
    for row in matching:
        if not row.offered and compare(_size(row, column), answer.wanted) >= 0 and _size(row, column) < limit:
            notes.append(
                say(
                    "{unit} would be large enough, but its row is {status} and is not offered. {note}",
                    unit=row.label,
                    status=Message(row.status),
                    note=Message(row.note),
                )
            )
    if unknown := [row.label for row in matching if row.values[column.name] is None]:
        notes.append(say("Left out for want of this figure: {units}.", units=listed(unknown)))
        usual = family.fields.get(family.size or "", column)
        if usual is not column and usual.unit == column.unit:
            notes.append(say("Ask for {column} to compare them too.", column=usual.name))
    if not matching:
        notes.append(say("No row meets the filters."))


_BASES = {
    "inner": say("The area is the inner one: yours must be on the same side of the tubes."),
    "outer": say("The area is the outer one: yours must be on the same side of the tubes."),
}
_UNKNOWN_BASIS = say("The table does not say whether the area is the inner or the outer one.")
