"""The report's pictures, as SVG that can stand inside a page."""

from __future__ import annotations

import io
import itertools
import re
import textwrap
import threading
import warnings
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import matplotlib.style
import numpy as np
from matplotlib import ticker
from matplotlib.figure import Figure

from hxcore.report.charts import Chart
from hxcore.report.figures import usual
from hxcore.report.translation import Translator

_WIDTH = 6.8
_BLUE, _ORANGE, _GREY, _INK = "#1f5f99", "#d9731a", "#9aa3ab", "#1c2228"
_LINES = ((_BLUE, "-"), (_ORANGE, "--"), ("#2e7d4f", "-."), ("#8a4f9e", ":"))
_LONGEST_LABEL = 42
_STYLE = {
    "svg.fonttype": "none",
    "font.size": 8,
    "font.sans-serif": ["DejaVu Sans", "Arial"],
    "text.parse_math": False,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.axisbelow": True,
    "grid.color": "#e3e6e9",
    "legend.frameon": False,
}
# Matplotlib takes its settings from one table for the whole process.
_LOCK = threading.Lock()


class Painter:
    """Draws the pictures of one page, so that no two share an id."""

    def __init__(self) -> None:
        self._count = itertools.count(1)

    def chart(self, chart: Chart, words: Translator) -> str:
        """Curves on two axes."""
        with _canvas(2.9) as (figure, axes):
            x_unit, y_unit = (
                _Scale(unit, np.concatenate([np.asarray(getattr(c, name), float) for c in chart.curves]))
                for name, (_, unit) in (("x", chart.x), ("y", chart.y))
            )
            looks, marked = itertools.cycle(_LINES), []
            for curve in chart.curves:
                x, y, label = x_unit(curve.x), y_unit(curve.y), words(curve.label)
                if len(x) == 1:
                    axes.plot(x, y, "o", color=_INK, markersize=5, label=label, zorder=4)
                elif curve.faint:
                    axes.plot(x, y, color=_GREY, linewidth=1, label=label)
                else:
                    colour, dashes = next(looks)
                    axes.plot(x, y, dashes, color=colour, linewidth=1.8, label=label)
                marked += [(words(mark), *at) for mark, *at in zip(curve.marks, x, y, strict=False) if mark]
            axes.set_xlabel(_titled(chart.x[0], x_unit.name, words))
            axes.set_ylabel(textwrap.fill(_titled(chart.y[0], y_unit.name, words), 30))
            axes.grid()
            axes.margins(0.04, 0.1)
            if chart.log_y:
                axes.set_yscale("log")
                axes.yaxis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5)))
                axes.yaxis.set_minor_formatter(ticker.NullFormatter())
            _numbered(words, axes.xaxis, axes.yaxis)
            _legend(figure, axes)
            _mark(figure, axes, marked)
            return self._svg(figure)

    def bars(
        self,
        labels: Sequence[str],
        series: Mapping[str, Sequence[float]],
        axis: tuple[str, str],
        words: Translator,
        *,
        chosen: int | None = None,
        limit: tuple[str, float] | None = None,
    ) -> str:
        """One bar or a pair for each label, with its figure. `limit` is a named line across them."""
        names = [
            textwrap.fill(words(label), _LONGEST_LABEL, max_lines=2, placeholder="…") for label in labels
        ]
        tall = len(series) > 1 or any("\n" in name for name in names)
        has_legend = len(series) > 1 or limit is not None
        with _canvas(0.6 + 0.25 * has_legend + len(labels) * (0.33 if tall else 0.22)) as (figure, axes):
            scale, height = _Scale(axis[1], np.ravel(list(series.values()))), 0.8 / len(series)
            for place, ((label, values), colour) in enumerate(
                zip(series.items(), (_BLUE, _ORANGE), strict=False)
            ):
                at = np.arange(len(labels)) - 0.4 + height * (place + 0.5)
                drawn = axes.barh(at, scale(values), height, color=colour, label=words(label))
                texts = [words.number(f"{float(f'{value:.3g}'):.9g}") for value in scale(values)]
                backing = {"facecolor": "white", "edgecolor": "none", "pad": 0} if limit else None
                axes.bar_label(drawn, texts, padding=3, fontsize=7, bbox=backing)
            if limit is not None:
                axes.axvline(scale([limit[1]])[0], color=_ORANGE, linestyle="--", label=words(limit[0]))
            axes.set_yticks(range(len(labels)), names)
            axes.tick_params(axis="y", length=0)
            axes.use_sticky_edges = all(value >= 0 for values in series.values() for value in values)
            axes.margins(x=0.12)
            axes.set_ylim(len(labels) - 0.5, -0.5)
            if chosen is not None:
                axes.get_yticklabels()[chosen].set_fontweight("bold")
                axes.axhspan(chosen - 0.5, chosen + 0.5, color="#e4f1e7", zorder=0)
            axes.set_xlabel(_titled(axis[0], scale.name, words))
            axes.grid(axis="x")
            _numbered(words, axes.xaxis)
            if has_legend:
                _legend(figure, axes)
            return self._svg(figure)

    def _svg(self, figure: Figure) -> str:
        buffer = io.StringIO()
        figure.savefig(buffer, format="svg", metadata=dict.fromkeys(("Creator", "Date", "Format", "Type")))
        svg = buffer.getvalue()
        # A style sheet inside a picture would apply to the whole page.
        svg = re.sub(r"(?s)<style.*?</style>|<!--.*?-->", "", svg[svg.index("<svg") :])
        prefix, ids = f"p{next(self._count)}-", dict[str, str]()

        def renamed(found: re.Match[str]) -> str:
            return found[1] + ids.setdefault(found[2], f"{prefix}{len(ids)}")

        def tidied(tag: re.Match[str]) -> str:
            text = re.sub(r'( id="|href="#|url\(#)([^")]+)', renamed, tag[0])
            return re.sub(r' xmlns:xlink="[^"]*"|xlink:', "", " ".join(text.split()))

        return re.sub(r">\s+<", "><", re.sub(r"<[^>]+>", tidied, svg))


class _Scale:
    """Takes the values of one axis from SI to their usual unit."""

    def __init__(self, unit: str, values: Any) -> None:
        largest = float(np.max(np.abs(values[np.isfinite(values)]), initial=0.0)) or 1.0
        (near, _), (far, self.name) = usual(0.0, unit), usual(largest, unit)
        self._factor, self._offset = (far - near) / largest, near

    def __call__(self, values: Any) -> Any:
        return np.asarray(values, float) * self._factor + self._offset


@contextmanager
def _canvas(height: float) -> Iterator[tuple[Figure, Any]]:
    """A figure in the report's own style, whatever the user's is; theirs is back afterwards."""
    with _LOCK, matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        # The browser draws the text, with fonts of its own.
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        figure = Figure(figsize=(_WIDTH, height), layout="constrained")
        yield figure, figure.subplots()


def _titled(title: str, unit: str, words: Translator) -> str:
    return f"{words(title)}, {words.unit(unit)}" if unit else words(title)


def _numbered(words: Translator, *axes: Any) -> None:
    for axis in axes:
        axis.set_major_formatter(ticker.FuncFormatter(lambda x, _: words.number(f"{round(x, 9) + 0.0:.9g}")))


def _legend(figure: Figure, axes: Any) -> None:
    handles, labels = axes.get_legend_handles_labels()
    if labels:
        columns = next((n for n in (4, 3, 2) if n * (max(map(len, labels)) + 9) <= 112), 1)
        figure.legend(handles, labels, loc="outside lower center", ncols=columns)


def _mark(figure: Figure, axes: Any, marked: list[tuple[Any, ...]]) -> None:
    """Write each mark in the corner of its point where it is least in the way."""
    figure.draw_without_rendering()
    frame, taken = axes.get_window_extent().padded(4), list[Any]()
    paths = [line.get_path().transformed(line.get_transform()) for line in axes.lines]

    def in_the_way(corner: tuple[int, int], note: Any) -> tuple[bool, int, int]:
        right, up = corner
        note.set(ha="left" if right > 0 else "right", va="bottom" if up > 0 else "top")
        note.set_position((3 * right, 3 * up))
        box = note.get_window_extent()
        outside = not (frame.contains(*box.min) and frame.contains(*box.max))
        return outside, box.count_overlaps(taken), sum(path.intersects_bbox(box, False) for path in paths)

    for text, x, y in marked:
        axes.plot([x], [y], "o", color=_INK, markersize=3, zorder=4, scalex=False, scaley=False)
        note = axes.annotate(text, (x, y), (0, 0), textcoords="offset points", in_layout=False)
        costs = {corner: in_the_way(corner, note) for corner in ((1, 1), (-1, 1), (1, -1), (-1, -1))}
        in_the_way(min(costs, key=costs.__getitem__), note)
        taken.append(note.get_window_extent().padded(2))
