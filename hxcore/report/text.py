"""A result as one screen of text."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any

from hxcore.messages import Message, listed, lower_first, say
from hxcore.report.figures import figure
from hxcore.report.translation import Translator

if TYPE_CHECKING:
    from hxcore.selection.result import Record, Result

_BELOW, _ABOVE = 2, 1
_KEPT_TOGETHER = "\ue000"


def lines(result: Result, width: int, lang: str = "en", *, brief: bool = False) -> Iterator[str]:
    """The answer first, then why. A part of a larger result is `brief`: no candidates or resistances."""
    words = translator(result, lang)
    name, row = result.duty.get("name"), result._row
    yield from _wrapped(words(result.headline), width)
    kind = f"{row.family.key}: {words.title_of(row.family)}" if row else words(result.duty.model.title)
    yield from _wrapped(". ".join(filter(None, [name, kind])), width)
    if result.sheet is not None:
        shown = [
            f"{lower_first(words(step.title))} {words(worded(step.value, step.unit))}"
            for step in result.sheet._outputs()
            if step.name != "margin"
        ]
        yield from _run_on("  ", shown, width)
    for remark in result.remarks:
        yield from _wrapped(words(remark), width)
    yield from _listed(say("Warnings"), result.warnings, width, "!", words)
    if not (brief and result.ok) and (neighbours := _neighbours(result)):
        yield words(say("Candidates")) + ":"
        yield from _table(result, neighbours, width, words)
    shares = [f"{lower_first(words(part.title))} {100 * part.share:.0f} %" for part in result.resistances]
    yield from _run_on(words(say("Thermal resistance")) + ": ", [] if brief else shares, width)
    builtin = {plugin.name for plugin in result._registry.plugins if plugin.builtin}
    statuses = [words(_status(item, item.plugin in builtin)) for item in result.correlations]
    yield from _run_on(words(say("Correlations")) + ": ", statuses, width)
    if result.sensitivity:
        yield from _wrapped(f"{words(say('How sure'))}: {words(result.sensitivity.summary)}", width, "", "  ")
    yield from _listed(say("Assumptions"), result.assumptions, width, "-", words)
    for part_name, part in result.parts.items():
        yield ""
        yield f"== {words(part_title(part_name))} =="
        yield from lines(part, width, lang, brief=True)


def translator(result: Result, lang: str, *, typeset: bool = False) -> Translator:
    """What words a result in a language."""
    registry = result._registry
    return Translator(lang, registry, registry.owner(result.duty.model), typeset=typeset)


def all_warnings(result: Result) -> Iterator[str]:
    """The warnings of a result, and then those of its parts, each under the part's name."""
    yield from result.warnings
    for name, part in result.parts.items():
        title = Message(lower_first(part_title(name)))
        yield from (listed([title, text], ": ") for text in all_warnings(part))


def part_title(name: str) -> Message:
    return Message(name.replace("_", " ").capitalize())


def worded(value: Any, unit: str) -> str:
    """A figure with its usual unit, or a word as a message."""
    if isinstance(value, bool):
        return say("yes") if value else say("no")
    if not isinstance(value, int | float):
        return value if isinstance(value, Message) else Message(str(value))
    return figure(value, unit) if value == value else say("unknown")


def verdict(result: Result, candidate: Record) -> str:
    """Why a candidate is turned down, or else what is to be said for it."""
    standing = say("chosen") if is_chosen(result, candidate) else say("will do too")
    return listed(candidate.reasons, "; ") or candidate.get("summary") or standing


def _status(item: Record, builtin: bool) -> Message:
    inside = say("in range") if item.has_range else say("no range stated")
    notes = [inside if item.in_range else say("OUT OF RANGE")]
    if item.unchecked:
        notes.append(say("{names} unchecked", names=", ".join(item.unchecked)))
    if not builtin:
        notes.append(say("from {plugin}", plugin=f"{item.plugin} {item.version}".strip()))
    return say("{name} ({notes})", name=item.name, notes=listed(notes))


def is_chosen(result: Result, candidate: Record) -> bool:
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
    place = next((n for n, item in enumerate(rated) if is_chosen(result, item)), len(rated) - 1)
    return rated[max(place - _BELOW, 0) : place + _ABOVE + 1]


def _table(result: Result, candidates: list[Record], width: int, words: Translator) -> Iterator[str]:
    names = [words(item.get("label") or item.designation) for item in candidates]
    for name, item in zip(names, candidates, strict=True):
        chosen = is_chosen(result, item)
        margin = "" if item.get("margin") is None else f"{100 * item.margin:+.0f} %"
        lead = f"{'>' if chosen else ' '} {name:<{max(map(len, names))}} {margin:>7}  "
        yield from _wrapped(words(verdict(result, item)), width, lead, " " * min(len(lead), width // 2))


def _listed(title: str, texts: list[str], width: int, mark: str, words: Translator) -> Iterator[str]:
    if texts:
        yield f"{words(title)}:"
    for text in texts:
        yield from _wrapped(words(text), width, f"  {mark} ", "    ")


def _run_on(lead: str, items: Iterable[str], width: int) -> Iterator[str]:
    text = "; ".join(item.replace(" ", _KEPT_TOGETHER) if len(item) < width - 24 else item for item in items)
    yield from _wrapped(text, width, lead, "  ")


def _wrapped(text: str, width: int, first: str = "", rest: str = "") -> list[str]:
    wrapped = textwrap.wrap(
        text.replace(" %", f"{_KEPT_TOGETHER}%"),
        width,
        initial_indent=first,
        subsequent_indent=rest,
        break_long_words=False,
        break_on_hyphens=False,
    )
    return [line.replace(_KEPT_TOGETHER, " ") for line in wrapped]
