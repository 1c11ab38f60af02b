"""Write docs/correlation-reference.md from the declarations of the shipped plugins.

Run it with no arguments after changing a correlation, its verification table or a lost.yaml.
"""

from __future__ import annotations

import itertools
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from importlib import resources
from pathlib import Path
from typing import Any

import yaml

import hxcore
from hxcore.correlations.description import Description, bounds_in_words, default_in_words, folded
from hxcore.reading.units import shown_unit

TARGET = Path(__file__).parent.parent / "docs" / "correlation-reference.md"

IN_THE_CASES_TABLE = ("Case", "Fluids", "Status")

INTRODUCTION = """\
# Correlation reference

Every shipped correlation, made from its declaration by `python scripts/correlation_reference.py`; do not edit
this page. `hxcore show NAME` prints the same entry. [Correlations](correlations.md) explains ranges, status
words and evidence. Formulas are in SI, and the Soviet ones are model-transcribed from their sources.
"""


def lost_entries(registry: hxcore.Registry) -> list[dict[str, Any]]:
    """What each plugin's lost.yaml lists."""
    files = [resources.files(plugin.origin) / "lost.yaml" for plugin in registry.plugins if plugin.builtin]
    return [
        entry for file in files if file.is_file() for entry in yaml.safe_load(file.read_text("utf-8")) or ()
    ]


def reference() -> str:
    """The whole page."""
    with hxcore.Registry(installed=False) as registry:
        if registry.problems:
            raise SystemExit("The reference would be incomplete: " + " ".join(registry.problems))
        entries = [hxcore.describe(row["name"]) for row in hxcore.list_correlations()]
    cases = {case: list(found) for case, found in itertools.groupby(entries, lambda entry: entry["case"])}
    blocks = [
        INTRODUCTION.rstrip(),
        _counts(entries),
        "See also [known gaps](#known-gaps), [lost correlations](#lost-correlations) and "
        "[quantities](#quantities).",
        _table(
            ["Case", "Situation", "Correlations"],
            (
                [_link(case), _text(registry.cases[case].title), str(len(found))]
                for case, found in cases.items()
            ),
        ),
        *(block for case, found in cases.items() for block in _case(registry.cases[case], found)),
        *_gaps(entries),
        *_lost(lost_entries(registry)),
        "## Quantities",
        _table(
            ["Name", "SI unit", "Meaning"],
            (
                [f"`{name}`", _text(shown_unit(item.unit) or ", ".join(item.choices)), _text(item.title)]
                for name, item in sorted(
                    registry.quantities.items(), key=lambda pair: (pair[0].lower(), pair[0])
                )
            ),
        ),
    ]
    return "\n\n".join(blocks) + "\n"


def _counts(entries: list[Description]) -> str:
    kinds = ("printed", "computed", "not verified")
    counts = Counter((entry["plugin"], entry["evidence"]["kind"]) for entry in entries)
    rows = []
    for plugin in sorted({entry["plugin"] for entry in entries}):
        found = [counts[plugin, kind] for kind in kinds]
        rows.append([f"`{plugin}`", *map(str, [sum(found), *found])])
    return _table(
        ["Plugin", "Correlations", "Reproduce printed values", "Computed values only", "Not verified"], rows
    )


def _case(case: hxcore.Case, entries: list[Description]) -> Iterator[str]:
    yield f"## {case.name}"
    needs = "".join(f" {_text(text.rstrip('.'))}." for text in case.requires)
    yield f"{_text(case.title.rstrip('.'))}. Compared in `{case.returns}`." + (
        f" Required:{needs}" if needs else ""
    )
    yield _table(
        ["In the order of choice", "Range", "Fluids", "Status", "Evidence"],
        (
            [
                _link(entry["name"]) + " (only when named)" * (not entry["automatic"]),
                _text("; ".join([*entry["only"].values(), *bounds_in_words(entry)]) or "none stated"),
                _text(", ".join(entry["fluids"])),
                entry["status"],
                entry["evidence"]["kind"],
            ]
            for entry in entries
        ),
    )
    for entry in entries:
        yield from _entry(entry)


def _entry(entry: Description) -> Iterator[str]:
    yield f"### {entry['name']}"
    yield f"{_text(entry['title'])}."
    derived = ["", "unless given:", *entry["derived"]] if entry["derived"] else []
    yield "\n".join(
        [
            "```text",
            *(part for line in entry["formula"] + derived for part in folded([line], 110) or [""]),
            "```",
        ]
    )
    inputs = [f"`{item['name']}`" + default_in_words(item) for item in entry["inputs"]]
    facts = [f"- Inputs: {', '.join(inputs)}"]
    for label, texts in entry.facts().items():
        if texts and label not in IN_THE_CASES_TABLE:
            facts.append(f"- {label}: {_text(('; ' if label == 'Range' else ' ').join(texts))}")
    yield "\n".join(facts + ([f"- Try: `{entry['example']['command']}`"] if entry["example"] else []))


def _gaps(entries: list[Description]) -> Iterator[str]:
    yield "## Known gaps"
    yield "Printed values that a correlation misses at the tolerance of its table."
    rows = []
    for entry in entries:
        found = entry["evidence"]
        if found["missed"]:
            share = f"{found['missed']} of {found['missed'] + found['printed']}"
            rows.append(
                [_link(entry["name"]), share, _text("; ".join(gap.rstrip(".") for gap in found["gaps"]))]
            )
    yield _table(["Correlation", "Missed", "Why"], rows)


def _lost(entries: list[dict[str, Any]]) -> Iterator[str]:
    yield "## Lost correlations"
    yield "Too little of these survives in the copies at hand, so nothing is shipped under their names."
    yield _table(
        ["Name", "What it gave", "Source", "Use instead"],
        (
            [
                f"`{entry['name']}`",
                _text(f"{entry['what']} {entry.get('note') or ''}"),
                _text(entry["source"]),
                ", ".join(map(_link, entry["instead"])) or "nothing",
            ]
            for entry in entries
        ),
    )


def _table(header: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in [header, ["---"] * len(header), *rows])


def _link(name: str) -> str:
    return f"[{name}](#{name.lower()})"


def _text(text: str) -> str:
    """Prose with the signs of formulas kept from being read as Markdown."""
    return re.sub(r"([*|<~\[])", r"\\\1", " ".join(text.split()))


if __name__ == "__main__":
    TARGET.write_text(reference(), "utf-8", newline="\n")
