"""A result as one screen of text."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from hxcore.report.figures import figure

if TYPE_CHECKING:
    from hxcore.selection.result import Record, Result

_BELOW, _ABOVE = 2, 1
_KEPT_TOGETHER = "\ue000"


def lines(result: Result, width: int) -> Iterator[str]:
    """The answer first, then why."""
    name, row = result.duty.get("name"), result._row
    yield from _wrapped(result.headline, width)
    about = [name, f"{row.family.key}: {row.family.title}" if row else result.duty.model.title]
    yield from _wrapped(". ".join(filter(None, about)), width)
    if result.sheet is not None:
        shown = [step for step in result.sheet._outputs() if step.name != "margin"]
        yield from _run_on(
            "  ", [f"{_lower(step.title)} {worded(step.value, step.unit)}" for step in shown], width
        )
    for remark in result.remarks:
        yield from _wrapped(remark, width)
    yield from _listed("Warnings", result.warnings, width, "!")
    if neighbours := _neighbours(result):
        yield "Candidates:"
        yield from _table(result, neighbours, width)
    shares = [f"{_lower(part.title)} {100 * part.share:.0f} %" for part in result.resistances]
    yield from _run_on("Thermal resistance: ", shares, width)
    yield from _run_on("Correlations: ", [_status(item) for item in result.correlations], width)
    if result.sensitivity:
        yield from _wrapped(f"How sure: {result.sensitivity.summary}", width, "", "  ")
    yield from _listed("Assumptions", result.assumptions, width, "-")
    for part_name, part in result.parts.items():
        yield ""
        yield f"== {part_name.replace('_', ' ').capitalize()} =="
        yield from lines(part, width)


def worded(value: Any, unit: str) -> str:
    """A figure with its usual unit, or a word as it is."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if not isinstance(value, int | float):
        return str(value)
    return figure(value, unit) if value == value else "unknown"


def _lower(title: str) -> str:
    return title[:1].lower() + title[1:] if title[1:2].islower() else title


def _status(item: Record) -> str:
    notes = ["in range" if item.in_range else "OUT OF RANGE"]
    if item.unchecked:
        notes.append(f"{', '.join(item.unchecked)} unchecked")
    if not item.plugin.startswith("hxcore_"):
        notes.append(f"from {item.plugin} {item.version}".strip())
    return f"{item.name} ({', '.join(notes)})"


def _is_chosen(result: Result, candidate: Record) -> bool:
    selected: dict[str, Any] = result.selected or {}
    return all(
        candidate.get(key) == selected.get(key) for key in ("designation", "label", "family", "margin")
    )


def _neighbours(result: Result) -> list[Record]:
    every = result.candidates
    if result._row is None:
        return every[:8]
    rated = [item for item in every if item.margin is not None]
    if len(rated) < 2:
        return []
    place = next((n for n, item in enumerate(rated) if _is_chosen(result, item)), len(rated) - 1)
    return rated[max(place - _BELOW, 0) : place + _ABOVE + 1]


def _table(result: Result, candidates: list[Record], width: int) -> Iterator[str]:
    names = [str(item.get("label") or item.designation) for item in candidates]
    for name, item in zip(names, candidates, strict=True):
        chosen = _is_chosen(result, item)
        margin = "" if item.get("margin") is None else f"{100 * item.margin:+.0f} %"
        verdict = "; ".join(item.reasons) or item.get("summary") or ("chosen" if chosen else "will do too")
        lead = f"{'>' if chosen else ' '} {name:<{max(map(len, names))}} {margin:>7}  "
        yield from _wrapped(verdict, width, lead, " " * min(len(lead), width // 2))


def _listed(title: str, texts: list[str], width: int, mark: str) -> Iterator[str]:
    if texts:
        yield f"{title}:"
    for text in texts:
        yield from _wrapped(text, width, f"  {mark} ", "    ")


def _run_on(lead: str, items: Iterable[str], width: int) -> Iterator[str]:
    text = "; ".join(item.replace(" ", _KEPT_TOGETHER) if len(item) < width - 24 else item for item in items)
    for line in _wrapped(text, width, lead, "  "):
        yield line.replace(_KEPT_TOGETHER, " ")


def _wrapped(text: str, width: int, first: str = "", rest: str = "") -> list[str]:
    return textwrap.wrap(
        text,
        width,
        initial_indent=first,
        subsequent_indent=rest,
        break_long_words=False,
        break_on_hyphens=False,
    )
