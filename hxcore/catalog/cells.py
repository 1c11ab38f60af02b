"""From a table's cells to a family's rows, gathering every fault instead of stopping at the first."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence

from hxcore.catalog.model import STATUSES, Family, Field, Row, Value
from hxcore.errors import InputError
from hxcore.reading.grid import Unusable
from hxcore.reading.names import fold, shown
from hxcore.reading.tables import Table

MAX_ROWS = 10_000
MAX_TEXT = 2_000
_MOST_FAULTS = 200

#: What is wrong with a figure in SI, worded to follow the figure, or None.
Check = Callable[[Field, float], str | None]


def check_size(table: Table, name: str) -> None:
    """Refuse a table with no rows, or with more than a catalog may hold."""
    if not table.rows:
        raise InputError(f"{name} has no rows under its header.")
    if len(table.rows) > MAX_ROWS:
        raise InputError(f"{name} has {len(table.rows)} rows; a family may have {MAX_ROWS}. Split it.")


def read_rows(
    family: Family, table: Table, places: Mapping[str, int], status: str, check: Check | None = None
) -> list[str]:
    """Add the table's rows to the family and give the faults. ``places`` holds each column's position."""
    faults = []

    def cell(line: int, name: str) -> Value:
        try:
            item = family.fields.get(name)
            if item is None or item.type == "text":
                return text(table, line, places[name]) if name in places else None
            return _number(table, line, places[name], item, check)
        except InputError as fault:
            faults.append(str(fault))
            return None

    for line, cells in enumerate(table.rows):
        designation = cell(line, "designation")
        if cells[places["designation"]] is None:
            faults.append(
                f"{table.place(line, places['designation'])}: the designation is empty. Name the unit."
            )
        values = {name: cell(line, name) for name in family.fields if name in places}
        own = fold(str(cell(line, "status") or status))
        if own not in STATUSES:
            faults.append(
                f"{table.place(line, places['status'])}: {shown(own)} is not a status. "
                f"Write {', '.join(STATUSES[:-1])}, or nothing."
            )
        name = " ".join(str(designation or "").split())
        family.rows.append(Row(family, name, values, own, str(cell(line, "note") or "")))
    return faults


def repeats(rows: Sequence[Row], key_columns: Sequence[str], lines: Sequence[int]) -> list[str]:
    """A fault for each row that its designation and key columns do not tell from an earlier one."""
    first: dict[object, int] = {}
    faults = []
    for row, line in zip(rows, lines, strict=True):
        key = (fold(row.designation), *(row.values.get(name) for name in key_columns))
        if row.designation and first.setdefault(key, line) != line:
            faults.append(
                f"row {line}: {shown(row.designation)} is in row {first[key]} too"
                f"{' with the same ' + ' and '.join(key_columns) if key_columns else ''}. Rename or drop one."
            )
    return faults


def refusal(opening: str, faults: Sequence[str]) -> InputError:
    """One error that lists the faults, a line each."""
    more = [f"and {len(faults) - _MOST_FAULTS} more."] if len(faults) > _MOST_FAULTS else []
    return InputError("\n  ".join([opening, *faults[:_MOST_FAULTS], *more]))


def text(table: Table, line: int, place: int) -> str | None:
    """A cell as text, even if a spreadsheet holds it as a number."""
    cell = table.rows[line][place]
    if isinstance(cell, Unusable):
        raise InputError(f"{table.place(line, place)}: {shown(cell)} is {cell.why}.")
    if not isinstance(cell, str):
        return None if cell is None else f"{cell:.15g}"
    if len(cell) > MAX_TEXT:
        raise InputError(f"{table.place(line, place)}: the text is over {MAX_TEXT} characters. Shorten it.")
    return cell.encode(errors="replace").decode()


def _number(table: Table, line: int, place: int, item: Field, check: Check | None) -> float | None:
    value = table.quantity(line, place, item.unit)
    if value is None:
        return None
    value = item.tidy(value)
    if item.type == "integer" and not isinstance(value, int):
        fault: str | None = "is not a whole number" if abs(value) < 1e15 else "is too large a number"
    elif item.unit == "K" and value <= 0:
        fault = "is below absolute zero"
    elif item.shown_unit == "%" and not table.columns[place].unit and value > 1:
        fault = "has no unit. Put % in the header"
    else:
        fault = check(item, value) if check else None
    if fault:
        raise InputError(f"{table.place(line, place)}: {text(table, line, place)} {fault}.")
    return value
