"""The ``hxcore catalog`` commands."""

from __future__ import annotations

import re
from pathlib import Path

import click

from hxcore import catalog as tables
from hxcore.catalog import filtering, index, readonly
from hxcore.cli import catalog_text as text
from hxcore.cli.common import NOTHING_FITS, example, json_option, standard
from hxcore.cli.output import echo, echo_json, warn
from hxcore.errors import InputError
from hxcore.reading.names import fold

_TARGET = re.compile(r"([^<>=!~≤≥≠]+)(=|>=|≥)([^=].*)")


@click.group(epilog=example('hxcore catalog query KTG "area>=50m2"'))
def catalog() -> None:
    """Look up standard equipment, and add tables of your own."""


@catalog.command("list", epilog=example("hxcore catalog list --kind condenser"))
@click.option("--kind", help="Only one sort of equipment, such as condenser or compressor.")
@json_option
@standard
def list_(kind: str | None, as_json: bool) -> None:
    """List the families of equipment."""
    every = tables.families()
    families = [item for item in every if kind is None or fold(kind) == fold(item.kind or "")]
    if kind is not None and not families:
        kinds = ", ".join(dict.fromkeys(item.kind for item in every if item.kind))
        raise InputError(f"no family is of the kind {kind!r}. The kinds are {kinds}.")
    if as_json:
        echo_json([item.to_dict() for item in families])
    else:
        text.print_families(families)


@catalog.command(epilog=example("hxcore catalog show KTG-40", "hxcore catalog show KTG"))
@click.argument("name", nargs=-1, required=True)
@click.option("--family", "within", metavar="NAME", help="Look for the unit in this family only.")
@json_option
@standard
def show(name: tuple[str, ...], within: str | None, as_json: bool) -> None:
    """Show a unit's data sheet, or a family's columns and notes."""
    typed = " ".join(name)
    try:
        rows = tables.find(typed, within)
    except InputError as unknown:
        try:
            family = tables.family(typed)
        except InputError:
            raise unknown from None
        if as_json:
            _tell(family.notice)
            echo_json(family.to_dict())
        else:
            text.print_family(family)
        return
    if as_json:
        _tell(rows[0].family.notice)
        echo_json([row.to_dict() | _provenance(row) for row in rows])
    else:
        text.print_sheets(rows)
    _tell(None if rows[0].family.notice else index.stand_in(typed))


@catalog.command(
    epilog=example(
        'hxcore catalog query KTG "area>=50m2" "mass<3t"',
        "hxcore catalog query AV --sort -capacity --columns capacity,speed,shaft_power",
    )
)
@click.argument("family")
@click.argument("filters", nargs=-1)
@click.option("--sort", multiple=True, metavar="COLUMN", help="Order by a column; -COLUMN for largest first.")
@click.option("--columns", multiple=True, metavar="A,B", help="The columns to show, or 'all'.")
@json_option
@standard
def query(
    family: str, filters: tuple[str, ...], sort: tuple[str, ...], columns: tuple[str, ...], as_json: bool
) -> None:
    """List a family's units, or those that meet FILTERS.

    A filter is a column, one of = != < <= > >= ~ (contains), and a value with its unit. Put it in
    quotes, or the shell takes > and < for itself.
    """
    table = tables.family(family)
    everything = "all" in map(fold, columns)
    rows = tables.query(table, *filters, sort=sort, columns=table.fields if everything else columns)
    conditions = [filtering.condition(table, item) for item in filters]
    for item in dict.fromkeys(condition.field.name for condition in conditions):
        others = [condition for condition in conditions if condition.field.name != item]
        unknown = [row for row in table.rows if row.values.get(item, "") is None]
        if unknown := [row for row in unknown if all(other.holds(row) for other in others)]:
            warn(f"{item} is not known for {text.some(row.label for row in unknown)}: left out.")
    if as_json:
        _tell(table.notice)
        hidden = {item.key for name, item in table.fields.items() if name not in (rows.columns or [name])}
        echo_json([{key: value for key, value in row.to_dict().items() if key not in hidden} for row in rows])
    else:
        asked = [condition.field.name for condition in conditions]
        asked += [filtering.field_named(table, name.lstrip("-+")).name for name in filtering.names(sort)]
        text.print_rows(table, rows, asked)


@catalog.command(
    epilog=example(
        "hxcore catalog nearest KTG area=47m2", 'hxcore catalog nearest AV capacity=100kW "mass<2t"'
    )
)
@click.argument("family")
@click.argument("terms", nargs=-1, metavar="COLUMN=SIZE [FILTERS]...")
@json_option
@standard
def nearest(family: str, terms: tuple[str, ...], as_json: bool) -> int:
    """Find the next size up for a known area or capacity.

    It compares printed figures and adds no margin; 'hxcore select' rates each unit at your duty.
    Exits 1 if no unit is large enough.
    """
    table = tables.family(family)
    target = _target(table, terms)
    filters = [term for term in terms if term.strip() != target[0]]
    answer = tables.nearest(table, *filters, **{target[1].strip(): target[3]})
    for line in answer.warnings:
        warn(line)
    if as_json:
        _tell(table.notice)
        echo_json(answer.to_dict())
    else:
        text.print_nearest(answer)
    return 0 if answer.selected else NOTHING_FITS


@catalog.command(
    epilog=example('hxcore catalog sql "SELECT designation, mass_kg / area_m2 FROM KTG WHERE area_m2 > 100"')
)
@click.argument("statement")
@click.option(
    "--time-limit", type=float, default=readonly.TIME_LIMIT_S, show_default=True, metavar="S", help="Seconds."
)
@json_option
@standard
def sql(statement: str, time_limit: float, as_json: bool) -> None:
    """Run a read-only SQL query.

    Each family is a table with SI columns such as area_m2; a hyphen in its name becomes _.
    The tables 'families' and 'columns' describe the others.
    """
    records = tables.sql(statement, time_limit=time_limit)
    _tell(*records.notices)
    if as_json:
        echo_json(records)
    else:
        text.print_records(records)


@catalog.command(epilog=example("hxcore catalog export KTG ktg.xlsx"))
@click.argument("family")
@click.argument("file", type=click.Path(path_type=Path))
@click.option("--replace", is_flag=True, help="Overwrite FILE if it exists.")
@json_option
@standard
def export(family: str, file: Path, replace: bool, as_json: bool) -> None:
    """Write a family to a .csv, .xlsx, .json or .sqlite FILE."""
    table = tables.family(family)
    path = tables.export(table, file, replace=replace)
    _tell(table.notice)
    if as_json:
        echo_json({"family": table.key, "file": str(path), "rows": len(table.rows)})
    else:
        echo(f"Wrote {text.counted(len(table.rows), 'row')} of {table.key} to {path}.")


@catalog.command("import", epilog=example("hxcore catalog import plant.xlsx --family PLANT --like KTG"))
@click.argument("table", type=click.Path(path_type=Path))
@click.option("--family", required=True, metavar="NAME", help="The name to give it, in Latin letters.")
@click.option("--like", metavar="FAMILY", help="The family it is built like. Needed to select from it.")
@click.option("--column", "columns", multiple=True, metavar="HEADER=COLUMN", help="Say what a header means.")
@click.option("--sheet", metavar="NAME", help="The workbook's sheet, or the database's table, to read.")
@click.option("--area-basis", type=click.Choice(["inner", "outer"]), help="If not that of the --like family.")
@click.option("--replace", is_flag=True, help="Overwrite your table of that name.")
@click.option("--dry-run", is_flag=True, help="Show how it would be read, and store nothing.")
@json_option
@standard
def import_(
    table: Path,
    family: str,
    like: str | None,
    columns: tuple[str, ...],
    sheet: str | None,
    area_basis: str | None,
    replace: bool,
    dry_run: bool,
    as_json: bool,
) -> None:
    """Store your own TABLE (CSV, xlsx, JSON or SQLite) as a family.

    Put units in the headers, as in "area, m2". Either every row is imported or none.
    """
    pairs = [item.rpartition("=") for item in columns]
    if not all(header and name for header, _, name in pairs):
        raise InputError('--column takes a header, = and a column, such as --column "F=area".')
    imported = tables.import_table(
        table,
        family,
        like=like,
        columns={header: name for header, _, name in pairs},
        sheet=sheet,
        area_basis=area_basis,
        replace=replace,
        dry_run=dry_run,
    )
    if as_json:
        echo_json(imported.to_dict())
    else:
        text.print_import(imported)
    for line in imported.warnings:
        warn(line)


@catalog.command(epilog=example("hxcore catalog remove PLANT"))
@click.argument("family")
@json_option
@standard
def remove(family: str, as_json: bool) -> None:
    """Delete a table that you imported."""
    removed = tables.remove(family)
    if as_json:
        echo_json({"family": removed.key, "rows": len(removed.rows)})
    else:
        echo(f"Removed {removed.key} ({text.counted(len(removed.rows), 'row')}).")


def _target(family: tables.Family, terms: tuple[str, ...]) -> re.Match[str]:
    """The term that gives the size to reach; the others are filters."""
    found = [match for term in terms if (match := _TARGET.fullmatch(term.strip()))]
    named = [(match, filtering.field_named(family, match[1].strip())) for match in found]
    numeric = [(match, item.name) for match, item in named if item.type != "text"]
    sizes = [match for match, name in numeric if name in ("area", "capacity", family.size)]
    candidates = sizes or [match for match, _ in numeric]
    candidates = [match for match in candidates if match[2] == "="] or candidates
    if len(candidates) != 1:
        size = family.fields.get(family.size or "")
        such = f"{size.name}={size.text(family.rows[0].values[size.name]) or 1}{size.sign}" if size else ""
        raise InputError(
            f"give one size to reach, such as {such or 'area=47m2'}. "
            'Write any other demand as a filter, such as "mass<=3t".'
        )
    return candidates[0]


def _provenance(row: tables.Row) -> dict[str, object]:
    family = row.family
    return {
        "title": family.title,
        "source": family.source,
        "area_basis": family.area_basis,
    }


def _tell(*notices: str | None) -> None:
    for notice in filter(None, notices):
        warn(notice, "note")
