"""Families of equipment, their rows, and what each column means."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from hxcore.messages import Message, listed, lower_first, say
from hxcore.reading import units
from hxcore.report.notebook import html_table

Value = float | str | None

STATUSES = ("printed", "restored", "doubtful", "incomplete", "user")
USER = "user"
_OFFERED = ("printed", "restored", USER)


@dataclass(frozen=True)
class Field:
    """A column of a family, or a constant that all its rows share."""

    name: str
    title: str
    unit: str = ""
    shown_unit: str = ""
    origin: str = "printed"
    note: str = ""
    constant: bool = False
    type: str = "number"
    aliases: Sequence[str] = ()
    #: The name in JSON and SQL, which ends in the SI unit.
    key: str = ""
    #: SI value = shown value * scale + offset.
    scale: float = 1.0
    offset: float = 0.0
    #: The fields from which a derived constant was worked out.
    derived_from: Sequence[str] = ()

    def tidy(self, value: float) -> float:
        """A figure just converted to SI, free of the conversion's rounding noise."""
        value = float(f"{value:.15g}") + 0.0
        return int(value) if self.type == "integer" and value.is_integer() and abs(value) < 1e15 else value

    def shown(self, value: Value) -> Value:
        """An SI value in the unit in which the table prints it."""
        if value is None or isinstance(value, str):
            return value
        apart = round(value - self.offset, 10) if self.offset else value
        number = float(f"{apart / self.scale:.13g}")
        return int(number) if number.is_integer() and abs(number) < 1e15 else number

    def text(self, value: Value) -> str:
        """An SI value as the table prints it, without the unit; empty if unknown."""
        shown = self.shown(value)
        return "" if shown is None else f"{shown:.10g}" if isinstance(shown, float) else str(shown)

    @property
    def sign(self) -> str:
        """The shown unit as people write it: a temperature difference is in K."""
        return units.shown_unit(self.shown_unit)

    def with_unit(self, value: Value) -> str:
        """An SI value as the table prints it, with the unit."""
        return f"{self.text(value)} {self.sign}".strip()

    def worded(self, value: Value) -> Message:
        """The same as a message, which a report can translate."""
        if isinstance(value, str):
            return Message(value)
        if not self.sign:
            return say("{number:.9g}", number=self.shown(value))
        return say("{number:.9g} {unit}", number=self.shown(value), unit=Message(self.sign))


class Line(NamedTuple):
    """One line of a data sheet."""

    title: str
    value: str
    unit: str
    origin: str


@dataclass(eq=False, repr=False)
class Family:
    """One edition of a series of equipment. Treat it as read-only: it is shared."""

    name: str
    key: str
    fields: dict[str, Field]
    edition: str | None = None
    title: str = ""
    kind: str | None = None
    model: str | None = None
    source: str = ""
    area_basis: str | None = None
    refrigerants: Sequence[str] = ()
    refusals: Mapping[str, str] = field(default_factory=dict)
    size: str | None = None
    notice: str | None = None
    notes: Sequence[str] = ()
    plugin: str = USER
    version: str = USER
    #: The columns that, with the designation, tell one row from another.
    key_columns: Sequence[str] = ()
    rows: Rows = field(default_factory=lambda: Rows())

    def __str__(self) -> str:
        return self.key

    def __repr__(self) -> str:
        return f"<Family {self.key}: {self.title}, {len(self.rows)} rows>"

    def _repr_html_(self) -> str:
        return self.rows._repr_html_()

    def caveats(self) -> dict[str, Any]:
        """What must travel with the rows: the keys that are derived or assumed, and a stand-in's notice."""
        found: dict[str, Any] = {
            origin: [item.key for item in self.fields.values() if item.origin == origin]
            for origin in ("derived", "assumed")
        }
        return {name: value for name, value in (found | {"notice": self.notice}).items() if value}

    def to_dict(self) -> dict[str, Any]:
        """The description as JSON, without the rows."""
        plain = ("edition", "title", "kind", "model", "source", "area_basis", "size", "notice", "plugin")
        return {
            "name": self.key,
            "family": self.name,
            **{name: getattr(self, name) for name in plain},
            "version": self.version,
            "refrigerants": list(self.refrigerants),
            "notes": list(self.notes),
            "rows": len(self.rows),
            "offered": sum(row.offered for row in self.rows),
            "columns": [
                {name: getattr(item, name) for name in ("name", "key", "title", "unit", "shown_unit")}
                | {"type": item.type, "origin": item.origin, "note": item.note, "constant": item.constant}
                for item in self.fields.values()
            ],
        }


@dataclass(eq=False, repr=False)
class Row:
    """One unit, or one rating of it. ``values`` holds columns and constants by bare name, in SI."""

    family: Family
    designation: str
    values: dict[str, Value]
    status: str = "printed"
    note: str = ""

    def __repr__(self) -> str:
        return f"<Row {self.label} of {self.family.key}>"

    @property
    def offered(self) -> bool:
        """Whether the row is sound enough to be recommended."""
        return self.status in _OFFERED

    @property
    def label(self) -> Message:
        """The designation, with whatever else tells this row from others of that name."""
        details = [
            say("{title} {value}", title=Message(lower_first(item.title)), value=item.worded(value))
            for item in (self.family.fields[name] for name in self.family.key_columns)
            if (value := self.values[item.name]) is not None
        ]
        if not details:
            return say("{designation}", designation=self.designation)
        return say("{designation} ({details})", designation=self.designation, details=listed(details))

    def to_dict(self) -> dict[str, Any]:
        """The row as JSON, each key ending in its SI unit."""
        family = self.family
        return {
            "designation": self.designation,
            "family": family.name,
            "edition": family.edition,
            **{family.fields[name].key: value for name, value in self.values.items()},
            "status": self.status,
            "note": self.note,
            **family.caveats(),
        }

    def sheet(self) -> list[Line]:
        """The lines of the data sheet: every figure that is known, as the table prints it."""
        return [
            Line(Message(item.title), item.text(self.values[name]), item.sign, item.origin)
            for name, item in self.family.fields.items()
            if self.values.get(name) is not None
        ]


class Rows(list[Row]):
    """A list of rows that a notebook shows as a table. ``columns`` names the fields chosen, if any were."""

    def __init__(self, rows: Iterable[Row] = (), columns: Sequence[str] | None = None) -> None:
        super().__init__(rows)
        self.columns = columns

    def _repr_html_(self) -> str:
        parts = []
        for family in dict.fromkeys(row.family for row in self):
            fields = [family.fields[name] for name in self.columns or family.fields if name in family.fields]
            head = ["Designation", *(_heading(item) for item in fields), "Status", "Note"]
            lines = [
                [
                    row.designation,
                    *(item.text(row.values[item.name]) for item in fields),
                    row.status,
                    row.note,
                ]
                for row in self
                if row.family is family
            ]
            parts.append(html_table(f"{family.key}: {family.title}. {family.notice or ''}", head, lines))
        return "".join(parts) or "<p>No rows.</p>"


def _heading(item: Field) -> str:
    """A column's heading with its unit and, unless it is printed, its origin."""
    text = f"{item.title}, {item.sign}" if item.sign else item.title
    return text if item.origin == "printed" else f"{text} ({item.origin})"
