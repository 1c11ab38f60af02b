"""Everything about one correlation, as data and as the text of ``hxcore show``."""

from __future__ import annotations

import re
import textwrap
from typing import Any

from hxcore.correlations import evidence, formula
from hxcore.correlations.assignments import typed
from hxcore.correlations.declaration import Correlation
from hxcore.correlations.declared import declared
from hxcore.correlations.names import lookup
from hxcore.correlations.notation import figure
from hxcore.correlations.ranges import worded, worded_range
from hxcore.correlations.resolution import planner_for
from hxcore.correlations.vocabulary import REQUIRED, arguments, as_rules
from hxcore.errors import InputError
from hxcore.reading.units import shown_unit
from hxcore.registry import Registry, current

STATUS_WORDS = {
    "printed": "as the source prints it",
    "restored": "the source is damaged or silent in part; the notes say what fills it",
    "provisional": "one element is still uncertain, and each use says so",
    "library": "computed by the library that the source names, and not transcribed here",
    "unstated": "the plugin does not say whether it is as printed",
}
_LABEL = 11


class Description(dict[str, Any]):
    """A correlation's declaration, formula, evidence and example. Printing it gives the text of ``show``."""

    def __str__(self) -> str:
        return self.text()

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(self.text())

    def text(self, width: int = 110) -> str:
        """The sections one under another. The calls are never folded, so that they can be pasted."""
        found = [": ".join(filter(None, (self["name"], self["title"])))]
        example = [self["example"][key] for key in ("command", "python")] if self["example"] else []
        for block in (
            {"Formula": folded(self["formula"], width - _LABEL)},
            {"Inputs": _aligned(self._inputs()), "Derived": folded(self["derived"], width - _LABEL)},
            {label: _wrapped(texts, width - _LABEL) for label, texts in self.facts().items()},
            {"Try": example},
        ):
            lines = [
                f"{'' if n else label:<{_LABEL}}{line}".rstrip()
                for label, texts in block.items()
                for n, line in enumerate(texts)
            ]
            found += ["", *lines] if lines else []
        return "\n".join(found)

    def facts(self) -> dict[str, list[str]]:
        """The sections that are prose, by their labels."""
        choice = f"rank {self['rank']}" if self["automatic"] else "used only when named"
        only = [f"{name} = {word}" for name, word in self["only"].items()]
        basis = [
            template.format(self[key])
            for key, template in (
                ("area_basis", "area: {}"),
                ("length_scale", "length in Nu and Re: {}"),
                ("reference_temperature", "properties at {}"),
            )
            if self[key]
        ]
        return {
            "Gives": [self["returns"] + (f" in {shown_unit(self['unit'])}" if self["unit"] else "")],
            "Range": [*bounds_in_words(self), *only] or ["none is stated, so nothing is checked"],
            "Fluids": [", ".join(self["fluids"]) or "not restricted"],
            "Basis": ["; ".join(basis)] if basis else [],
            "Case": [f"{self['case']}, {choice} (plugin {self['plugin']})"],
            "Authors": [", ".join(self["authors"])] if self["authors"] else [],
            "Source": [self["source"]],
            "Status": [f"{self['status']}: {STATUS_WORDS[self['status']]}"],
            "Evidence": [evidence_in_words(self["evidence"])],
            "Known gaps": self["evidence"]["gaps"],
            "Jumps": self["jumps"],
            "Notes": self["notes"],
        }

    def _inputs(self) -> list[list[str]]:
        rows = []
        for item in self["inputs"]:
            choices = f": {' or '.join(item['choices'])}" if item["choices"] else ""
            about = item["title"] + choices + default_in_words(item)
            rows.append([item["name"], shown_unit(item["unit"]) or "-", about])
        return rows


def describe(name: str, /) -> Description:
    """What ``hxcore show`` tells of a correlation: a dict that prints as text."""
    registry = current()
    kind, found = lookup(registry, name)
    if kind != "name":
        names = ", ".join(item.name for item in found)
        raise InputError(f"{name} is {'a case' if kind == 'case' else 'an author'}. Name one of: {names}.")
    return described(registry, found[0])


def described(registry: Registry, correlation: Correlation) -> Description:
    try:
        rows = evidence.rows_of(registry, correlation)
    except InputError as error:
        registry.report(registry.owner(correlation).name, str(error))
        rows = []
    inputs = rows[0].inputs if rows else evidence.middle_of_ranges(registry, correlation)
    return Description(
        declared(registry, correlation),
        formula=formula.lines(correlation, correlation.returns),
        derived=_derived(registry, correlation),
        evidence=evidence.summary(rows),
        example=None if inputs is None else _example(registry, correlation, inputs),
    )


def _example(registry: Registry, correlation: Correlation, inputs: dict[str, Any]) -> dict[str, Any]:
    words = [typed(registry.quantities[name], value) for name, value in inputs.items()]
    named = [
        f'{name}="{v}"' if isinstance(v, str) else f"{name}={figure(v, 10)}" for name, v in inputs.items()
    ]
    origin = registry.owner(correlation).origin
    words += [f'--plugin "{origin}"'] if origin.endswith(".py") else []
    return {
        "inputs": inputs,
        "command": " ".join(["hxcore eval", correlation.name, *words]),
        "python": "hxcore.evaluate(" + ", ".join([f'"{correlation.name}"', *named]) + ")",
    }


def _derived(registry: Registry, correlation: Correlation) -> list[str]:
    """How each input and bounded quantity follows from others, down to the shared quantities."""
    case, owner = registry.cases[correlation.case], registry.owner(correlation)
    own_rules = {**case.derive, **correlation.rules}
    names = list(dict.fromkeys([*arguments(correlation.function), *correlation.valid, *correlation.derive]))

    def is_own(name: str) -> bool:
        return name in correlation.derive or registry.owner(registry.quantities[name]) is owner

    found: list[str] = []
    definitions: dict[tuple[str, ...], None] = {}
    sources: dict[str, list[str]] = {}
    plan = planner_for(registry, ()).plan(correlation, case)
    for name in names:
        rules = as_rules(own_rules.get(name, registry.quantities[name].derive))
        # Of a shared quantity's rules, the later ones mostly turn the first around.
        for count, rule in enumerate(rules if is_own(name) or name in own_rules else rules[:1]):
            parts = [rule] if isinstance(rule, str) else list(arguments(rule))
            if correlation.returns == name or (name == "h" and name not in own_rules):
                continue
            shown = None if isinstance(rule, str) else formula.Formula(rule, name)
            if shown is not None and _is_a_look_up(rule, shown.lines):
                needed = [part for part, default in arguments(rule).items() if default is REQUIRED]
                leaves = dict.fromkeys(leaf for part in needed for leaf in plan.ways(part))
                if name not in leaves:
                    sources.setdefault(", ".join(leaves), []).append(name)
                continue
            first, *rest = [f"{name} = {rule}"] if shown is None else shown.body
            found += ["or " * bool(count) + first, *rest]
            definitions |= dict.fromkeys(map(tuple, shown.definitions.values() if shown else ()))
            names += [part for part in parts if part not in names and (shown is None or is_own(part))]
    if isinstance(scale := own_rules.get("length_scale", "diameter"), str):
        found = [
            line if line.startswith("length_scale") else line.replace("length_scale", scale) for line in found
        ]
    found += [f"{', '.join(dict.fromkeys(named))}: from {leaves}" for leaves, named in sources.items()]
    if case.flux:
        found.append("q = h*dT: give q, dT or T_wall, or else dT_overall and resistance")
    return formula.with_definitions(found, definitions)


def _is_a_look_up(rule: Any, lines: list[str]) -> bool:
    """Whether a rule only asks the fluid for properties, and holds no number that a reader should see."""
    text = "\n".join(lines)
    asks = list(arguments(rule)) == ["fluid"] or re.search(r"fluid\.\w+\(|getattr\(fluid", text)
    return bool(asks) and not re.search(r"\b\d", text)


def default_in_words(item: dict[str, Any]) -> str:
    """What follows the name of an input that may be left out."""
    if (default := item["default"]) is None:
        return "" if item["required"] else " (optional)"
    return f" (assumed {default if isinstance(default, str) else worded(default, item['unit'])})"


def bounds_in_words(declaration: dict[str, Any]) -> list[str]:
    return [
        f"{name} {worded_range((bound['low'], bound['high']), bound['unit'])}"
        for name, bound in declaration["valid"].items()
    ]


def evidence_in_words(summary: dict[str, Any]) -> str:
    def counted(count: int, kind: str) -> str:
        return f"{count} {kind} value{'s' * (count != 1)}"

    met = [counted(summary[kind], kind) for kind in evidence.KINDS if summary[kind]]
    text = " and ".join(met) or "not verified"
    if met and not summary["printed"]:
        text += "; no printed value confirms it"
    return text + (f"; misses {counted(summary['missed'], 'printed')}" if summary["missed"] else "")


def _aligned(rows: list[list[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)) for row in rows]


def folded(lines: list[str], width: int) -> list[str]:
    """The lines of a formula, with what does not fit carried over at a space."""
    found = []
    for line in lines:
        deeper = " " * (len(line) - len(line.lstrip()) + 6)
        found += textwrap.wrap(
            line, width, subsequent_indent=deeper, break_long_words=False, break_on_hyphens=False
        )
    return found


def _wrapped(texts: list[str], width: int) -> list[str]:
    return [
        line
        for text in texts
        for line in textwrap.wrap(
            text, width, subsequent_indent="  ", break_long_words=False, break_on_hyphens=False
        )
    ]
