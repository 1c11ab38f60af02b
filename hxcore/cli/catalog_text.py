"""The catalog commands' answers as text."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from hxcore.catalog.filtering import COMMON, value_of
from hxcore.catalog.model import USER, Family, Field, Row, Rows
from hxcore.catalog.sizing import Nearest, rating_fields, rating_point
from hxcore.cli.output import echo, echo_table, width

if TYPE_CHECKING:
    from hxcore.catalog.importing import Imported
    from hxcore.catalog.readonly import Records

_MOST_NAMED = 8
_MOST_COLUMNS = 9


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}" if count == 1 else f"{count} {noun}s"


def some(names: Iterable[str]) -> str:
    """Names with commas between, and only a count of those past the first few."""
    listed = list(names)
    more = f" and {len(listed) - _MOST_NAMED} more" if len(listed) > _MOST_NAMED else ""
    return ", ".join(listed[:_MOST_NAMED]) + more


def print_families(families: Sequence[Family]) -> None:
    lines = []
    for kind in dict.fromkeys(item.kind for item in sorted(families, key=lambda item: item.model is None)):
        lines.append([f"{(kind or 'other').capitalize()}:", "", "", ""])
        for item in sorted((item for item in families if item.kind == kind), key=lambda i: i.key.lower()):
            remarks = ["yours"] * (item.plugin == USER) + ["stand-in"] * bool(item.notice)
            remarks += ["reference only"] * (item.model is None)
            title = f"{item.title} ({', '.join(remarks)})" if remarks else item.title
            lines.append([f"  {item.key}", item.edition or "", str(len(item.rows)), title])
    echo_table(["family", "edition", "rows", "title"], lines, right={2})
    echo()
    for item in families:
        if item.notice:
            _paragraph(f"{item.key}: {item.notice}")
    echo("'hxcore catalog query FAMILY' lists a family's units; 'hxcore catalog show FAMILY' describes it.")


def print_family(family: Family) -> None:
    _heading(family)
    offered = sum(row.offered for row in family.rows)
    use = "can be selected from" if family.model else "is for reference only"
    echo(f"{counted(len(family.rows), 'row')}, {offered} of them sound. The table {use}.")
    echo()
    lines = [
        [
            name,
            item.sign,
            item.title,
            item.text(family.rows[0].values[name]) if item.constant else "",
            _origin(item.origin),
        ]
        for name, item in family.fields.items()
    ]
    echo_table(["column", "unit", "meaning", "in every row", ""], lines)
    _about(family, family.fields.values())


def print_sheets(rows: Sequence[Row]) -> None:
    for count, family in enumerate(dict.fromkeys(row.family for row in rows)):
        own = [row for row in rows if row.family is family]
        for index, row in enumerate(own):
            if count or index:
                echo()
            echo(f"{row.label}: {family.title} ({_named(family)})", bold=True)
            if family.notice:
                _paragraph(family.notice)
            if row.status not in ("printed", USER) or row.note:
                status = "" if row.status in ("printed", USER) else f"This row is {row.status}"
                status += "" if not status else ". " if row.offered else " and is never offered. "
                _paragraph(status + row.note)
            echo()
            lines = [
                [f"  {title}", f"{value} {unit}", _origin(origin)]
                for title, value, unit, origin in row.sheet()
            ]
            echo_table(["", "", ""], lines)
            unknown = [item.title for name, item in family.fields.items() if row.values[name] is None]
            if unknown:
                _paragraph(f"Not given: {'; '.join(unknown)}.", "  ")
        known = (item for name, item in family.fields.items() if any(r.values[name] is not None for r in own))
        _about(family, known)


def print_rows(family: Family, rows: Rows, asked: Sequence[str]) -> None:
    _heading(family)
    if not rows:
        echo(f"None of its {counted(len(family.rows), 'row')} meets the filters.")
        return
    names = rows.columns or _usual_columns(family, rows, asked)
    flagged = any(row.status not in ("printed", USER) for row in rows)
    names = list(dict.fromkeys(["designation", *names, *["status"] * flagged]))
    fields = [family.fields.get(name) or COMMON[name] for name in names]
    echo()
    lines = [[item.sign for item in fields], *([_cell(row, item) for item in fields] for row in rows)]
    echo_table(
        [item.name + "*" * (item.origin != "printed") for item in fields],
        filter(any, lines),
        {index for index, item in enumerate(fields) if item.type != "text"},
        fold=False,
    )
    echo()
    if marked := [f"{item.name} is {item.origin}" for item in fields if item.origin != "printed"]:
        _paragraph(f"* {'; '.join(marked)}.")
    if "area" in names and family.area_basis in ("inner", "outer"):
        echo(f"The area is the {family.area_basis} one.")
    rated = {item.name: {row.values[item.name] for row in rows} for item in rating_fields(family)}
    shared = {
        name: rows[0].values[name] for name, seen in rated.items() if len(seen) == 1 and None not in seen
    }
    if "capacity" in names and shared:
        _paragraph(f"Common to these ratings: {rating_point(family, shared)}.")
    if not all(row.offered for row in rows):
        echo("Doubtful and incomplete rows are never offered; 'hxcore catalog show NAME' says what is wrong.")
    hidden = [name for name, item in family.fields.items() if name not in names and not item.constant]
    if hidden and not rows.columns:
        _paragraph(f"More with --columns (or --columns all): {', '.join(hidden)}.")


def print_nearest(answer: Nearest) -> None:
    family, column = answer.family, answer.column
    wanted = f"{column.name} {column.with_unit(answer.wanted)}"
    if answer.selected:
        where = f", at the first of {len(answer.others) + 1} rating points" if answer.others else ""
        echo(f"{answer.selected.label} is the next size up in {family.key} for {wanted}{where}.", bold=True)
    else:
        echo(f"No unit on offer in {family.key} reaches {wanted}.", bold=True)
    for item in [answer, *answer.others]:
        lines: list[tuple[str, Row, str]] = []
        if item.selected and item.margin is not None:
            lines.append(("  next up", item.selected, f"margin {_percent(item.margin)}"))
        if item.below and item.shortfall is not None:
            place = "  below" if item.selected else "  largest"
            lines.append((place, item.below, f"short by {_percent(item.shortfall)}"))
        if lines:
            echo()
        if answer.others:
            _paragraph(f"Rating point: {item.point}")
        echo_table(
            [""] * 4, [[a, row.label, column.with_unit(row.values[column.name]), b] for a, row, b in lines]
        )
    echo()
    for note in answer.notes:
        _paragraph(note, "- ")


def print_records(records: Records) -> None:
    def cell(value: object) -> str:
        return "-" if value is None else f"{value:.10g}" if isinstance(value, float) else str(value)

    numbers = {
        index
        for index, name in enumerate(records.columns)
        if not any(isinstance(record[name], str) for record in records)
    }
    lines = [[cell(value) for value in record.values()] for record in records]
    echo_table(records.columns, lines, numbers, fold=False)
    if not records:
        echo("No rows.")


def print_import(imported: Imported) -> None:
    family = imported.family
    verb = (
        "Would import"
        if not imported.stored
        else "Replaced the table with"
        if imported.replaced
        else "Imported"
    )
    like = f", like {imported.like}" if imported.like else ""
    echo(f"{verb} {counted(len(family.rows), 'row')} as {family.key}{like}.", bold=True)
    echo()
    lines = [[f"  {item.header}", *item[1:]] for item in imported.columns]
    echo_table(["  header", "read as", "unit", "first value", ""], lines)
    echo()
    for note in imported.notes:
        _paragraph(note, "- ")


def _usual_columns(family: Family, rows: Rows, asked: Sequence[str]) -> list[str]:
    """What was asked about, what tells the rows apart, and then as many other columns as fit the line."""

    def differs(name: str) -> bool:
        return len({row.values[name] for row in family.rows}) > 1

    def room(name: str) -> int:
        item = family.fields.get(name) or COMMON[name]
        return 2 + max(len(name) + 1, *(len(_cell(row, item)) for row in rows))

    needed = [name for name in ("area", "capacity", family.size) if name in family.fields]
    needed += [*family.key_columns, *asked]
    if "capacity" in needed:
        needed += [item.name for item in rating_fields(family) if differs(item.name)]
    chosen = list(dict.fromkeys(filter(None, needed)))
    free = width() - sum(map(room, ["designation", "status", *chosen]))
    others = [name for name, item in family.fields.items() if name not in chosen and not item.constant]
    others = [name for name in others if any(row.values[name] is not None for row in rows)]
    # Mass and power are what one compares next; second readings and words matter least.
    others.sort(
        key=lambda name: (
            name.endswith("_alt") or family.fields[name].type == "text",
            not differs(name),
            family.fields[name].unit not in ("kg", "W"),
        )
    )
    for name in others:
        if len(chosen) < _MOST_COLUMNS and room(name) <= free:
            chosen.append(name)
            free -= room(name)
    order = [*family.fields, *COMMON]
    return sorted(chosen, key=order.index)


def _cell(row: Row, item: Field) -> str:
    return item.text(value_of(row, item)) or "-"


def _named(family: Family) -> str:
    return f"family {family.key}" + (f", edition {family.edition}" if family.edition else "")


def _heading(family: Family) -> None:
    edition = f" (edition {family.edition})" if family.edition else ""
    echo(f"{family.key}: {family.title}{edition}", bold=True)
    if family.notice:
        _paragraph(family.notice)


def _about(family: Family, fields: Iterable[Field]) -> None:
    echo()
    if family.area_basis:
        echo(f"Area basis: {family.area_basis}")
    if family.refrigerants:
        echo(f"Made for: {', '.join(family.refrigerants)}")
    if family.source:
        _paragraph(f"Source: {family.source}")
    by_note: dict[str, list[str]] = {}
    for item in fields:
        if item.note:
            by_note.setdefault(item.note, []).append(item.title)
    for note in [*(f"{'; '.join(titles)}: {note}" for note, titles in by_note.items()), *family.notes]:
        _paragraph(note, "- ")


def _origin(origin: str) -> str:
    return "" if origin == "printed" else origin


def _percent(fraction: float) -> str:
    return f"{100 * fraction:.1f} %" if not 0 < fraction < 0.0005 else "under 0.1 %"


def _paragraph(text: str, bullet: str = "") -> None:
    lines = textwrap.wrap(text, width() - len(bullet), break_on_hyphens=False, break_long_words=False)
    echo(bullet + ("\n" + " " * len(bullet)).join(lines))
