"""Every correlation of a case at the same inputs, side by side."""

from __future__ import annotations

import contextlib
import os
from collections.abc import Mapping
from typing import Any

import numpy as np

from hxcore.correlations.declaration import Correlation
from hxcore.correlations.names import is_automatic, lookup
from hxcore.correlations.notation import figure
from hxcore.correlations.plan import Plan
from hxcore.correlations.ranges import covers
from hxcore.correlations.resolution import planner_for, resolve
from hxcore.correlations.scope import Scope, convert
from hxcore.correlations.survey import at, survey
from hxcore.errors import InputError
from hxcore.fluids.points import ZERO_CELSIUS
from hxcore.messages import Message, say
from hxcore.reading.units import shown_unit
from hxcore.registry import Registry, current
from hxcore.report.notebook import html_table, tagged

Row = dict[str, Any]


def compare(case: str, /, **inputs: Any) -> Comparison:
    """Every correlation of a case at these inputs, in SI. A sweep is an input that is a flat array.

    Nothing is warned of and nothing is dropped: each row has its range status, or the reason for no value.
    """
    registry = current()
    kind, found = lookup(registry, case)
    if kind != "case":
        cases = " or ".join(dict.fromkeys(item.case for item in found))
        raise InputError(f"compare takes a case, and {case} is not one. Give {cases}.")
    return Comparison(registry, found, {name: value for name, value in inputs.items() if value is not None})


class Comparison:
    """What ``hxcore.compare`` returns.

    Attributes:
        quantity: what the values are.
        rows: a dict for each correlation, in the order of choice. Where it has no value, `value` is NaN and
            `reason` says why. `chosen` marks the one that ``evaluate`` takes for the case.
        spread: the greatest value over the least, of those in their range; NaN if there are not two.
        spread_with_unranged: the same, counting those that state no range too.
        is_covered: whether every point is in some correlation's range, if any states one.
    """

    def __init__(self, registry: Registry, correlations: list[Correlation], given: Mapping[str, Any]) -> None:
        case = registry.cases[correlations[0].case]
        planner = planner_for(registry, tuple(given))
        self.case, self._known = case.name, registry.quantities
        self.inputs = {name: convert(self._known[name], value) for name, value in given.items()}
        _, self._shape = Scope.of(planner.given, self.inputs)
        if len(self._shape) > 1 or self._shape == (0,):
            raise InputError("compare takes numbers, and for a sweep a flat array that is not empty.")
        self._swept = [name for name, value in self.inputs.items() if isinstance(value, np.ndarray)]
        self.inputs |= {name: np.broadcast_to(self.inputs[name], self._shape) for name in self._swept}
        ready = [plan for item in correlations if (plan := planner.plan(item, case)).value]
        reached = not ready or any(plan.node(case.returns) for plan in ready)
        self.quantity = case.returns if reached else ready[0].correlation.returns
        self.unit = self._known[self.quantity].unit
        self.rows = [assess(registry, item, self.inputs, self.quantity) for item in correlations]
        values, inside = (np.array([row[key] for row in self.rows]) for key in ("value", "in_range"))
        if np.isnan(values).all() or not given:
            resolve(registry, case.name, self.inputs)
            first = self.rows[0]
            raise InputError(f"{case.name} has no value here. {first['correlation']}: {first['reason']}.")
        chosen = self._chosen(registry, ~np.isnan(values).all(axis=0))
        used = set().union(*(plan.used for plan in ready))
        self.unused = [name for name in given if name not in used]
        stated = np.array([[row["has_range"]] for row in self.rows])
        self.is_covered = bool((inside & stated if stated.any() else inside).any(axis=0).all())
        self.spread = self._shaped(_ratio(np.where(inside & stated, values, np.nan)))
        self.spread_with_unranged = self._shaped(_ratio(np.where(inside, values, np.nan)))
        for row in self.rows:
            row["chosen"] = chosen == row["correlation"]
            row |= {key: self._shaped(row[key]) for key in ("value", "h", "in_range", "chosen")}

    def _chosen(self, registry: Registry, possible: Any) -> Any:
        names = np.full(possible.shape, "", object)
        with contextlib.suppress(InputError):
            names[possible] = resolve(registry, self.case, at(self.inputs, possible)).correlation
        return names

    def _shaped(self, values: Any) -> Any:
        return values if self._shape else values.item()

    @property
    def valued(self) -> list[Row]:
        """The rows that have a value somewhere."""
        return [row for row in self.rows if not np.isnan(row["value"]).all()]

    def to_dict(self) -> dict[str, Any]:
        """The comparison as plain data for JSON, with null for NaN."""
        return {
            "case": self.case,
            "quantity": self.quantity,
            "unit": self.unit,
            "inputs": {
                name: _plain(v) if self._known[name].is_number else str(v) for name, v in self.inputs.items()
            },
            "rows": [{key: _plain(value) for key, value in row.items()} for row in self.rows],
            "spread": _plain(self.spread),
            "spread_with_unranged": _plain(self.spread_with_unranged),
            "unused": self.unused,
        }

    def plot(self, path: str | os.PathLike[str] | None = None) -> Any:
        """Draw it, solid where in range and faint outside. Returns the figure, and saves it if asked."""
        from hxcore.correlations.comparison_plot import draw

        return draw(self, path)

    def axis(self) -> tuple[str, Any] | None:
        """The label and values of the swept input, temperatures in °C; None if there is no sweep."""
        if not self._swept:
            return None
        name = self._swept[0]
        unit = self._known[name].unit
        return labelled(name, unit), self.inputs[name] - (ZERO_CELSIUS if unit == "K" else 0)

    def table(self) -> tuple[list[str], list[list[str]]]:
        """The header and cells for the rows with a value: greatest first, or in a sweep a column a point."""
        if (axis := self.axis()) is not None:
            cells = [[row["correlation"], *_marked(row)] for row in self.valued]
            spreads = {"spread in range": self.spread}
            if not all(row["has_range"] for row in self.valued):
                spreads["with those of no range"] = self.spread_with_unranged
            for label, ratios in spreads.items():
                cells.append([label, *("-" if np.isnan(ratio) else f"x{ratio:.2f}" for ratio in ratios)])
            return [axis[0], *map(figure, axis[1])], cells
        rows = sorted(self.valued, key=lambda row: (not row["in_range"], not row["has_range"], -row["value"]))
        keys = ["value", *["h"] * (self.quantity != "h" and any(not np.isnan(row["h"]) for row in rows))]
        heads = [
            labelled(self.quantity, self.unit),
            *(labelled("h", self._known["h"].unit) for _ in keys[1:]),
        ]
        cells = [
            [
                row["correlation"],
                *("-" if np.isnan(row[key]) else figure(row[key]) for key in keys),
                _status(row),
            ]
            for row in rows
        ]
        return ["correlation", *heads, "range"], cells

    def remarks(self) -> list[str]:
        """The spread, and what a reader of the table must know."""
        found: list[str] = []
        if self._shape:
            found.append(say("* chosen for the case, ( ) out of range, ~ no range is stated, - no value"))
            by_caveat: dict[str, list[str]] = {}
            for row in self.valued:
                is_forced = (row["chosen"] & ~row["in_range"]).any()
                faults = [violation.message for violation in row["violations"] if is_forced]
                for text in filter(None, [*faults, *_caveats(row), row["reason"]]):
                    by_caveat.setdefault(text, []).append(row["correlation"])
            found += [f"{', '.join(names)}: {text}" for text, names in by_caveat.items()]
        else:
            inside = [row for row in self.valued if row["in_range"]]
            stated = [row for row in inside if row["has_range"]]
            found.append(_spread(say("in range"), stated))
            if len(inside) > max(len(stated), 1):
                found.append(_spread(say("that are in range or state none"), inside))
        found += dict.fromkeys(text for row in self.valued for text in row["assumptions"])
        if self.unused:
            found.append(say("Not used by any: {names}", names=", ".join(self.unused)))
        return found

    def without_value(self) -> dict[str, list[str]]:
        """The correlations that have no value, by the reason."""
        found: dict[str, list[str]] = {}
        for row in self.rows:
            if np.isnan(row["value"]).all():
                found.setdefault(row["reason"], []).append(row["correlation"])
        return found

    @property
    def heading(self) -> str:
        return f"{self.case}: {labelled(self.quantity, self.unit)}"

    def __repr__(self) -> str:
        counts = f"{len(self.valued)} of {len(self.rows)}"
        return f"<comparison of {self.case}: {counts} correlations give {self.quantity}>"

    def _repr_html_(self) -> str:
        left_out = [f"{', '.join(names)}: {reason}" for reason, names in self.without_value().items()]
        remarks = tagged("li", [*self.remarks(), *left_out])
        return f"{html_table(self.heading, *self.table())}<ul>{remarks}</ul>"


def assess(registry: Registry, correlation: Correlation, inputs: Mapping[str, Any], quantity: str) -> Row:
    """One correlation's row, with its numbers as flat arrays."""
    size = max((value.size for value in inputs.values() if isinstance(value, np.ndarray)), default=1)
    plan = planner_for(registry, tuple(inputs)).plan(correlation, registry.cases[correlation.case])
    row: Row = {
        "correlation": correlation.name,
        "value": np.full(size, np.nan),
        "h": np.full(size, np.nan),
        "in_range": np.zeros(size, bool),
        "violations": [],
        "unchecked": [],
        "assumptions": [],
        "reason": _obstacle(plan, inputs, quantity),
        "has_range": bool(correlation.valid),
        "automatic": is_automatic(registry, correlation),
        "status": correlation.status,
        "area_basis": correlation.area_basis,
        "plugin": registry.owner(correlation).name,
    }
    if row["reason"]:
        return row
    found = survey(registry, correlation, inputs, quantity)
    row |= {"value": found.values, "in_range": found.inside}
    if found.faults:
        first = found.faults[min(found.faults)].rstrip(".")
        partly = say(
            "no value at {count} of {size} points: {why}", count=len(found.faults), size=size, why=first
        )
        row["reason"] = first if found.part is None else partly
    if (part := found.part) is not None:
        notes = part.fluid.notes if part.fluid else ()
        row |= {"violations": part.violations(), "unchecked": part.unchecked()}
        row["assumptions"] = [*part.assumptions(), *notes]
        if "h" in registry.quantities and "h" not in inputs and plan.node("h"):
            row["h"] = found.values if quantity == "h" else survey(registry, correlation, inputs, "h").values
    return row


def _obstacle(plan: Plan, inputs: Mapping[str, Any], quantity: str) -> Message | None:
    """Why a correlation cannot be tried at all."""
    for name, word in plan.correlation.only.items():
        if name not in inputs:
            return say("needs {name} = {word}", name=name, word=word)
        if inputs[name] != word:
            return say("is for {name} = {word}", name=name, word=word)
    if plan.value is not None and plan.node(quantity) is not None:
        return None
    tested = plan.correlation.fluids
    if "fluid" in inputs and not covers(tested, inputs["fluid"]):
        return say(
            "its data are for {tested}, not for {fluid}", tested=", ".join(tested), fluid=inputs["fluid"].name
        )
    lacking = plan.missing if plan.value is None else [quantity]
    solved = ("q", "dT") if plan.target else ()
    ways = [leaf for name in lacking for leaf in plan.ways(name) if leaf not in solved] or lacking
    either = {"q": "q or dT", "dT": "q or dT"} if plan.case.flux else {}
    names, others = (", ".join(dict.fromkeys(either.get(n, n) for n in group)) for group in (lacking, ways))
    if names == others or plan.value is not None:
        return say("needs {names}", names=others)
    return say("needs {names} (or give {others})", names=names, others=others)


def labelled(name: str, unit: str) -> str:
    """A quantity with the unit in which it is shown."""
    return f"{name}, {'°C' if unit == 'K' else shown_unit(unit)}" if unit else name


def _ratio(values: Any) -> Any:
    counted = np.where(values > 0, values, np.nan)
    enough = np.count_nonzero(~np.isnan(counted), axis=0) > 1
    return np.where(enough, np.fmax.reduce(counted) / np.fmin.reduce(counted), np.nan)


def _spread(which: Message, rows: list[Row]) -> Message:
    values = [row["value"] for row in rows]
    if len(values) < 2 or min(values) <= 0:
        return say("No spread: there are not two {which}.", which=which)
    least, most = (rows[values.index(end(values))]["correlation"] for end in (min, max))
    return say(
        "Spread of the {count} {which}: a factor of {ratio:.2f}, from {low} ({least}) to {high} ({most})",
        count=len(values),
        which=which,
        low=figure(min(values)),
        least=least,
        high=figure(max(values)),
        most=most,
        ratio=max(values) / min(values),
    )


def _caveats(row: Row) -> list[str]:
    found: list[str] = []
    if row["unchecked"]:
        found.append(say("{names} not checked", names=", ".join(row["unchecked"])))
    return found + [say("provisional")] * (row["status"] == "provisional")


def _status(row: Row) -> str:
    if row["in_range"]:
        found = [say("in range") if row["has_range"] else say("no range is stated"), *_caveats(row)]
    else:
        found = [say("out: {faults}", faults="; ".join(map(str, row["violations"])))]
    return "; ".join([say("CHOSEN")] * row["chosen"] + found)


def _marked(row: Row) -> list[str]:
    cells = []
    for value, inside, chosen in zip(row["value"], row["in_range"], row["chosen"], strict=True):
        form = "({})" if not inside else "{}" if row["has_range"] else "~{}"
        cells.append("-" if np.isnan(value) else "*" * int(chosen) + form.format(figure(value)))
    return cells


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray | list):
        return [_plain(item) for item in (value.tolist() if isinstance(value, np.ndarray) else value)]
    if isinstance(value, float):
        return None if np.isnan(value) else value
    return value.to_dict() if hasattr(value, "to_dict") else str(value) if isinstance(value, str) else value
