"""What the report says of one result, ready for the templates."""

from __future__ import annotations

import math
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from markupsafe import Markup

from hxcore.correlations import ranges
from hxcore.correlations.application import Application
from hxcore.errors import InputError
from hxcore.fluids import Fluid
from hxcore.messages import Message, listed, say
from hxcore.reading.names import fold
from hxcore.report.figures import figure, usual
from hxcore.report.text import all_warnings, is_chosen, part_title, translator, verdict, worded
from hxcore.report.typesetting import typeset
from hxcore.report.working import Line, Working, digits, is_number
from hxcore.selection.duty import flatten, keys_of
from hxcore.selection.rating import guarded
from hxcore.selection.sheet import Step

if TYPE_CHECKING:
    from hxcore.report.pictures import Painter
    from hxcore.selection.result import Record, Result

_MOST_COLUMNS = 3
_MOST_BARS = 9
_ORIGINS = {"printed": say("from the catalog"), "derived": say("derived"), "assumed": say("assumed")}


class Picture(NamedTuple):
    title: str
    svg: Markup
    note: str = ""


class Bound(NamedTuple):
    """One bound of a correlation. `inside` is None if it could not be checked."""

    name: str
    title: str
    value: str
    range: str
    inside: bool | None


class Chapter:
    """One result or part of one, in one language. `words` translates whatever the templates print."""

    def __init__(self, result: Result, lang: str, title: str = "") -> None:
        self.result, self.title, self.row = result, title, result._row
        self.words = translator(result, lang, typeset=True)
        self.parts = [Chapter(part, lang, part_title(name)) for name, part in result.parts.items()]

    def __iter__(self) -> Iterator[Chapter]:
        """This chapter, and then those of its parts."""
        yield self
        for part in self.parts:
            yield from part

    def duty(self, only: Any = None) -> list[tuple[str, str]]:
        """Each given value under its title. A title alone heads those of a part."""
        duty, rows = self.result.duty, []
        keys, given = keys_of(duty.model), flatten(duty.given) if only is None else only
        stated = [
            key for key in keys.values() if any(f"{name}.".startswith(f"{fold(key.name)}.") for name in given)
        ]
        named = {name for key in stated for name in (key.name, *key.other_units.values())}
        parts = dict(zip(self.result.parts, self.parts, strict=True))
        for key in sorted(keys.values(), key=lambda key: key.name in parts):
            if key.name not in duty or key.name not in named or key.name in ("name", "equipment"):
                continue
            value = duty[key.name]
            if key.name in parts:
                rows += [(parts[key.name].title, ""), *parts[key.name].duty(value)]
            elif key.type == "section":
                rows.append((key.title, "; ".join(f"{name}: {text}" for name, text in value.items())))
            else:
                is_users = key.type == "text" and not key.choices
                rows.append((key.title or key.name, value if is_users else self._usual(value, key.unit, 7)))
        return rows

    @property
    def figures(self) -> list[tuple[str, str]]:
        """The answer's figures, as the terminal shows them."""
        shown = self.result.sheet._outputs() if self.result.sheet else ()
        return [(step.title, worded(step.value, step.unit)) for step in shown]

    @property
    def warnings(self) -> list[str]:
        """With those of the parts, so that the first page has them all."""
        return list(all_warnings(self.result))

    @cached_property
    def working(self) -> Working | None:
        sheet = self.result._context
        return Working(sheet, self._origin) if sheet is not None and sheet._steps else None

    @property
    def stand_in(self) -> str:
        """What the calculation is of, if nothing fits."""
        if self.result.sheet is not None:
            return ""
        if self.row is None:
            return say("There is no answer. This is the calculation as far as it went.")
        return say("Nothing fits. The calculation is that of the largest unit, {unit}.", unit=self.row.label)

    def formula(self, text: str) -> Markup:
        return typeset(text, self.words)

    def value(self, line: Line) -> tuple[str, str]:
        """A line's value in SI, as formulas take it, and in its usual unit if that is another."""
        if not is_number(line.value) or not math.isfinite(line.value):
            return self._usual(line.value, line.unit), ""
        exact = self._measured(digits(line.value, line.unit), "" if line.unit == "%" else line.unit)
        is_same = line.unit == "dK" or (line.unit != "%" and usual(line.value, line.unit)[1] == line.unit)
        return exact, "" if is_same else self._usual(line.value, line.unit, 4)

    @property
    def correlations(self) -> list[tuple[Application, list[Bound]]]:
        """Each use of a correlation with its bounds, once for each operating point."""
        found = {}
        for application in self.result._applications:
            bounds = list(_bounds(application))
            found[application.correlation.name, *bounds] = application, bounds
        return list(found.values())

    @cached_property
    def columns(self) -> list[Step]:
        """The figures that tell candidates apart: first one that is offered, beside what is needed of it."""
        sheet, candidates = self.result._context, self.result.candidates
        shown = [step for step in sheet._outputs() if step.name != "margin"] if sheet else []
        varying = [
            step
            for step in shown
            if len({item.get(step.key) for item in candidates if is_number(item.get(step.key))}) > 1
        ]
        # A summary gives the figures already.
        others = [] if any("summary" in item for item in candidates) else varying
        return list({step.name: step for step in [*self._pair, *others]}.values())[:_MOST_COLUMNS]

    @cached_property
    def _pair(self) -> list[Step]:
        sheet = self.result._context
        shown = {step.name: step for step in sheet._outputs()} if sheet else {}
        pairs = [
            [step, shown[f"required_{name}"]] for name, step in shown.items() if f"required_{name}" in shown
        ]
        return pairs[0] if pairs else []

    @property
    def candidates(self) -> list[dict[str, Any]]:
        return [
            {
                "name": _name(item),
                "chosen": is_chosen(self.result, item),
                "figures": [
                    figure(item[step.key], step.unit) if _has(item, step.key) else "" for step in self.columns
                ],
                "margin": say("{margin:+.1f} %", margin=100 * item.margin) if _has(item, "margin") else "",
                "verdict": verdict(self.result, item),
            }
            for item in self.result.candidates
            if _is_rated(item)
        ]

    @property
    def unrated(self) -> dict[str, list[str]]:
        """The candidates that have no figures, by their reason."""
        found: dict[str, list[str]] = {}
        for item in self.result.candidates:
            if not _is_rated(item):
                found.setdefault(self.words(verdict(self.result, item)), []).append(self.words(_name(item)))
        return found

    @property
    def data_sheet(self) -> list[tuple[str, str, str]]:
        """Every figure that the catalog has for the unit, and how it came there unless it is printed."""
        found: list[tuple[str, str, str]] = []
        for name, field in self.row.family.fields.items() if self.row else ():
            if (value := self.row.values.get(name) if self.row else None) is not None:
                text = (
                    Message(value)
                    if isinstance(value, str)
                    else self._measured(field.text(value), field.sign)
                )
                found.append(
                    (Message(field.title), text, "" if field.origin == "printed" else _ORIGINS[field.origin])
                )
        return found

    def pictures(self, painter: Painter) -> list[Picture]:
        """The shares of resistance, and the model's own charts."""
        result, found = self.result, []
        if shares := result.resistances:
            title, axis = say("Shares of thermal resistance"), (say("Share of the whole"), "%")
            series = {"": [part.share for part in shares]}
            svg = painter.bars([part.title for part in shares], series, axis, self.words)
            found.append(Picture(title, Markup(svg)))
        if result.sheet is not None:
            model = result.duty.model
            try:
                charts = guarded(model, lambda: list(model.charts(result)))
            except InputError as error:
                return [*found, Picture(say("A picture could not be drawn"), Markup(), error.args[0])]
            found += [
                Picture(item.title, Markup(painter.chart(item, self.words)), item.note) for item in charts
            ]
        return found

    def comparison(self, painter: Painter) -> Picture | None:
        """The candidates around the one chosen: needed against offered, or else their margins."""
        pair = self._pair
        keys = [step.key for step in pair] or ["margin"]
        rated = [item for item in self.result.candidates if all(_has(item, key) for key in keys)]
        if len(rated) < 2:
            return None
        place = next((n for n, item in enumerate(rated) if is_chosen(self.result, item)), None)
        start = max(
            min((len(rated) if place is None else place) - _MOST_BARS // 2, len(rated) - _MOST_BARS), 0
        )
        near = rated[start : start + _MOST_BARS]
        labels, chosen = [_name(item) for item in near], None if place is None else place - start
        if pair:
            title = say("What each candidate offers against what it needs")
            series = {step.title: [item[step.key] for item in near] for step in pair}
            svg = painter.bars(labels, series, (pair[0].title, pair[0].unit), self.words, chosen=chosen)
        else:
            title, sheet = say("The margin of each candidate"), self.result._context
            asked = sheet.get("required_margin") if sheet else None
            limit = None if asked is None else (say("Margin asked for"), asked)
            series = {"": [item.margin for item in near]}
            svg = painter.bars(labels, series, (say("Margin"), "%"), self.words, chosen=chosen, limit=limit)
        return Picture(title, Markup(svg))

    def _origin(self, name: str, value: Any) -> str:
        duty, trial = self.result.duty, self.result.trial
        key = "margin" if name == "required_margin" else name
        keys = {other.replace(".", "_"): other for other in keys_of(duty.model)}
        field = self.row.family.fields.get(name) if self.row else None
        if self.row and field and self.row.values.get(name) == value:
            return _ORIGINS[field.origin]
        if keys.get(key) in duty:
            return say("from the duty")
        if name == "count":
            return say("by default") if self.result._rated_as else say("by the selection")
        is_of_unit = field or key not in keys or (trial and name in trial.unit.values)
        return say("derived from the catalog's figures, or assumed") if is_of_unit else say("by default")

    def _usual(self, value: Any, unit: str, precision: int = 5) -> str:
        if isinstance(value, Fluid):
            return self.words.fluid(value.name)
        if not is_number(value) or not math.isfinite(value):
            return worded(value, unit)
        number, name = usual(value, unit)
        number = round(number, max(precision - 2, 0)) if unit == "K" else number
        text = f"{number:.0f}" if abs(number) >= 10**precision else f"{number + 0.0:.{precision}g}"
        return self._measured(text, name)

    def _measured(self, number: str, unit: str) -> str:
        return (
            f"{self.words.number(number)}\u00a0{self.words.unit(unit)}" if unit else self.words.number(number)
        )


def _has(candidate: Record, key: str) -> bool:
    return is_number(candidate.get(key)) and math.isfinite(candidate[key])


def _is_rated(candidate: Record) -> bool:
    return _has(candidate, "margin") or "summary" in candidate or not candidate.reasons


def _name(candidate: Record) -> str:
    name = candidate.get("label") or candidate.designation
    count = candidate.get("count") or 1
    return name if count == 1 else say("{count} × {unit}", count=count, unit=name)


def _bounds(application: Application) -> Iterator[Bound]:
    correlation, quantities = application.correlation, application.plan.planner.quantities
    nodes = dict(application.checks())
    for name, bounds in correlation.valid.items():
        node, quantity = nodes[name], quantities[name]
        value = "" if node is None else ranges.worded(application.get(node), quantity.unit)
        inside = None if node is None else not application.is_outside(name, node)
        yield Bound(name, Message(quantity.title), value, ranges.worded_range(bounds, quantity.unit), inside)
    if correlation.fluids:
        fluid = application.fluid
        tested = listed([say("{fluid}", fluid=name) for name in correlation.fluids])
        value = "" if fluid is None else say("{fluid}", fluid=fluid.name)
        yield Bound("", say("fluid"), value, tested, None if fluid is None else application.fluid_is_covered)
