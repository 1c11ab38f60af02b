"""The text of ``list``, ``eval`` and ``compare``."""

from __future__ import annotations

import itertools
import textwrap
from collections.abc import Iterable
from typing import Any

from hxcore.cli.output import echo, echo_table, width
from hxcore.correlations.comparison import Comparison, labelled
from hxcore.correlations.description import bounds_in_words
from hxcore.correlations.notation import figure
from hxcore.correlations.ranges import worded
from hxcore.fluids.points import ZERO_CELSIUS
from hxcore.reading.units import shown_unit
from hxcore.registry import current

_LABEL = 13
_MOST_PASSED = 6


def listing(rows: list[dict[str, Any]]) -> None:
    """Each case, and under it a line for each correlation."""
    cases = current().cases
    names = max((len(row["name"]) for row in rows), default=0) + 2
    for case, members in itertools.groupby(rows, lambda row: row["case"]):
        echo(": ".join(filter(None, (case, cases[case].title))), bold=True)
        for row in members:
            scope = [
                *row["only"].values(),
                ", ".join(row["fluids"]),
                *(bounds_in_words(row) or ["no range stated"]),
            ]
            name = row["name"] + " +" * (not row["automatic"])
            _hanging(f"  {name:<{names}}  {row['status']:<11}  ", "; ".join(filter(None, scope)))
        echo()
    if not rows:
        echo("No correlation matches all of these filters.")
        return
    named = " + is used only when named." * any(not row["automatic"] for row in rows)
    count = f"{len(rows)} correlation{'s' * (len(rows) != 1)}"
    _hanging("", f"{count}, in the order of choice.{named} 'hxcore show NAME' tells more.")


def evaluation(result: dict[str, Any]) -> None:
    """The value first, then the correlation, its range and whatever was assumed or left aside."""
    registry = current()
    if isinstance(result["value"], list):
        _sweep(result)
    else:
        echo(
            f"{result['quantity']} = {figure(result['value'])} {shown_unit(result['unit'])}".rstrip(),
            bold=True,
        )
        if result["h"] is not None and result["quantity"] != "h":
            echo(f"h = {figure(result['h'])} {registry.quantities['h'].unit}", bold=True)
        echo()
        used = registry.correlations[result["correlation"]]
        _section("Correlation", [": ".join(filter(None, (used.name, used.title))) + f" ({used.status})"])
        passed = [f"{item['correlation']}: {item['reason']}" for item in result["passed_over"]]
        if len(passed) > _MOST_PASSED:
            passed[_MOST_PASSED - 1 :] = [f"and {len(passed) - _MOST_PASSED + 1} more, which --json lists"]
        _section("Moved from", passed)
        faults = [f"OUT OF RANGE: {violation['message']}" for violation in result["violations"]]
        faults += ["No candidate is in range with these inputs; this is the nearest."] * result["nearest"]
        _section("Range", faults or [_in_range(result, used.valid)])
        _section("In range", [f"{result['instead']} covers these inputs"] if result["instead"] else [])
        _section("Area", [used.area_basis] if used.area_basis and result["h"] is not None else [])
        derived = [
            f"{name} = {worded(v, registry.quantities[name].unit)}" for name, v in result["derived"].items()
        ]
        _section("Derived", [", ".join(derived)])
    _section(
        "Not checked", [f"{', '.join(result['unchecked'])}, for lack of an input"] * bool(result["unchecked"])
    )
    _section("Assumed", result["assumptions"])
    _section("Not used", [", ".join(result["unused"])])


def _in_range(result: dict[str, Any], bounds: Iterable[str]) -> str:
    if not bounds:
        return "none is stated, so nothing is checked"
    if set(bounds) <= set(result["unchecked"]):
        return "no bound could be checked"
    return "in range" + ", as far as it could be checked" * bool(result["unchecked"])


def _sweep(result: dict[str, Any]) -> None:
    known = current().quantities
    columns = {name: value for name, value in result["inputs"].items() if isinstance(value, list)}
    columns[result["quantity"]] = result["value"]
    columns |= {"h": result["h"]} if result["h"] is not None else {}
    cells = [
        [figure(value - ZERO_CELSIUS * (known[name].unit == "K")) for value in values]
        for name, values in columns.items()
    ]
    names = result["correlation"]
    names = [names] * len(cells[0]) if isinstance(names, str) else names
    stated = {name for name in names if current().correlations[name].valid}
    status = [
        "OUT OF RANGE" if not inside else "in range" if name in stated else "none is stated"
        for name, inside in zip(names, result["in_range"], strict=True)
    ]
    header = [*(labelled(name, known[name].unit) for name in columns), "correlation", "range"]
    echo_table(header, zip(*cells, names, status, strict=True), right=range(len(columns)))
    if result["unchecked"] or result["assumptions"] or result["unused"]:
        echo()


def comparison(result: Comparison) -> None:
    """The table, the spread, and those that have no value with the reason."""
    header, cells = result.table()
    echo(f"{result.heading}\n", bold=True)
    echo_table(header, cells, right=range(1, len(header) - (result.axis() is None)))
    echo()
    for remark in result.remarks():
        _hanging("", remark, 2)
    if left_out := result.without_value():
        echo("\nNo value", bold=True)
        for reason, names in left_out.items():
            _hanging("  ", f"{', '.join(names)}: {reason}", 2)


def _section(label: str, texts: Iterable[str]) -> None:
    for number, text in enumerate(filter(None, texts)):
        _hanging(f"{'' if number else label:<{_LABEL}}", text, 2)


def _hanging(head: str, text: str, deeper: int = 0) -> None:
    """Text after a head, folded under its own start."""
    lines = textwrap.wrap(
        text, max(width() - len(head), 30), subsequent_indent=" " * deeper, break_long_words=False
    )
    echo(head + f"\n{' ' * len(head)}".join(lines))
