"""Write docs/validation.md: our figure beside each printed example and measured point."""

import importlib
import pkgutil
from collections.abc import Iterator
from pathlib import Path
from types import ModuleType

import validation
from validation import Point

import hxcore

TARGET = Path(__file__).parent.parent / "docs" / "validation.md"
_FIRST = ("shell_and_tube", "other_exchangers", "air_coolers", "compressors")
_HEAD = """\
# Validation

hxcore's figure beside each worked example and measured point of the books. `make docs` writes this page
from `scripts/validation/`, and a test keeps it current. The printed tables of single correlations are in
the [correlation reference](correlation-reference.md).

The ratio is ours over the reference, or over the nearer end of a span. The band is the ratio that the
source's own accuracy allows. A worked example checks the arithmetic and the reading of a method; only a
measured point checks the method against equipment. A figure marked *recomputed* is not printed: it was
worked out apart from hxcore, by a model, from the book's inputs, so it guards against slips but is no
evidence.
"""


def sections() -> Iterator[tuple[ModuleType, list[Point]]]:
    names = [found.name for found in pkgutil.iter_modules(validation.__path__)]
    with hxcore.Registry(installed=False):
        for name in sorted(names, key=lambda name: ((*_FIRST, name).index(name), name)):
            module = importlib.import_module(f"validation.{name}")
            yield module, module.points()


def text(found: list[tuple[ModuleType, list[Point]]]) -> str:
    every = [point for _, points in found for point in points]
    printed = [point for point in every if not point.calibration and not point.recomputed]
    recomputed = [point for point in every if point.recomputed and not point.calibration]
    lines = [_HEAD, "| Reference | Points | Within the band | Missed |", "|---|--:|--:|--:|"]
    for title, points in (("Printed in the books", printed), ("Recomputed", recomputed)):
        met = sum(point.holds for point in points)
        lines.append(f"| {title} | {len(points)} | {met} | {len(points) - met} |")
    for module, points in found:
        lines += ["", f"## {module.TITLE}", "", module.INTRO.strip(), ""]
        lines += _table([point for point in points if not point.calibration])
    lines += ["", "## Calibration", "", "A default was fitted to each of these, so they prove nothing.", ""]
    lines += _table([point for point in every if point.calibration])
    return "\n".join(lines) + "\n"


def _table(points: list[Point]) -> list[str]:
    lines = ["| What | Source | Ours | Reference | Ratio | Band | |", "|---|---|--:|--:|--:|---|---|"]
    for point in points:
        ends = point.printed if isinstance(point.printed, tuple) else (point.printed,)
        remarks = ["recomputed"] * point.recomputed + ([] if point.holds else [f"**Missed.** {point.gap}"])
        cells = [
            point.what + (f", {point.unit}" if point.unit else ""),
            point.source,
            _number(point.ours),
            " to ".join(map(_number, ends)),
            f"{point.ratio:.3f}",
            " to ".join(f"{end:.4g}" for end in point.band),
            "; ".join(remarks),
        ]
        lines.append(f"| {' | '.join(cells)} |")
    return lines


def _number(value: float) -> str:
    return f"{float(f'{value:.4g}'):.10g}"


if __name__ == "__main__":
    TARGET.write_text(text(list(sections())), encoding="utf-8")
