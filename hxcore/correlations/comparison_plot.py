"""A comparison as a picture: solid where a correlation is in range, faint outside."""

from __future__ import annotations

import itertools
import os
import textwrap
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
from matplotlib import colormaps, ticker
from matplotlib.figure import Figure

from hxcore.correlations.assignments import WIDE, typed
from hxcore.correlations.comparison import labelled
from hxcore.correlations.notation import figure as written
from hxcore.errors import InputError

if TYPE_CHECKING:
    from hxcore.correlations.comparison import Comparison

FORMATS = (".png", ".svg", ".pdf")
_FAINT = 0.25


def draw(comparison: Comparison, path: str | os.PathLike[str] | None) -> Figure:
    """Lines over a sweep, or a bar for each correlation at one point. It needs no display."""
    if path is not None and Path(path).suffix.lower() not in FORMATS:
        raise InputError(f"a plot's file must end in {', '.join(FORMATS)}, not {Path(path).name!r}.")
    rows, axis = comparison.valued, comparison.axis()
    figure = Figure(figsize=(11, max(5.5, 0.24 * len(rows) + 1.5)), layout="constrained")
    axes = figure.subplots()
    label = labelled(comparison.quantity, comparison.unit)
    if axis is None:
        _bars(axes, rows, label)
    else:
        _lines(axes, rows, *axis, label)
    fixed = [
        typed(comparison._known[name], value).strip('"')
        for name, value in comparison.inputs.items()
        if not isinstance(value, np.ndarray)
    ]
    title = [comparison.case, *textwrap.wrap("  ".join(fixed), 85)]
    axes.set_title("\n".join(title), loc="left", fontsize=11, parse_math=False)
    unranged = (
        "Hatched: no range is stated." if axis is None else "Dashed: no range is stated. Thick: chosen."
    )
    figure.supxlabel(f"Solid: in range. Faint: out of range. {unranged}", fontsize=9)
    axes.grid(alpha=0.2, which="both")
    axes.set_axisbelow(True)
    if path is not None:
        figure.savefig(path, dpi=130)
    return figure


def _lines(axes: Any, rows: list[dict[str, Any]], x_label: str, x: Any, y_label: str) -> None:
    palette = [colormaps["tab10"](n) for n in range(10)]
    styles = itertools.cycle(itertools.product(("", "o", "s", "^", "D"), palette))
    rows = sorted(rows, key=_prominence)
    for row, (marker, colour) in zip(rows, styles, strict=False):
        look = {"color": colour, "marker": marker, "markersize": 4, "markevery": max(1, len(x) // 12)}
        look["linestyle"] = "-" if row["has_range"] else "--"
        value, inside, name = row["value"], row["in_range"], row["correlation"]
        axes.plot(x, value, alpha=_FAINT, linewidth=1.2, label=None if inside.any() else name, **look)
        if inside.any():
            axes.plot(x, np.where(inside, value, np.nan), linewidth=1.7, label=name, **look)
            alone = inside & ~np.r_[False, inside[:-1]] & ~np.r_[inside[1:], False]
            axes.plot(x[alone], value[alone], "o", color=colour, markersize=4)
        chosen = np.where(row["chosen"], value, np.nan)
        for shown, alpha in ((chosen, _FAINT), (np.where(inside, chosen, np.nan), 1.0)):
            axes.plot(x, shown, color=colour, linewidth=4, alpha=alpha)
    values = np.array([row["value"] for row in rows])
    trusted = values[np.array([row["in_range"] | row["chosen"] for row in rows])]
    if trusted.size and trusted.min() > 0:
        # A line far outside its range must not flatten the rest.
        values = np.clip(values, trusted.min() / 2, trusted.max() * 1.5)
    least, most = np.nanmin(values), np.nanmax(values)
    if x.min() > 0 and x.max() / x.min() > WIDE and "°C" not in x_label:
        _logarithmic(axes.set_xscale, axes.xaxis, x.max() / x.min())
    if least > 0 and most / least > (WIDE if axes.get_xscale() == "log" else 5 * WIDE):
        _logarithmic(axes.set_yscale, axes.yaxis, most / least)
        axes.set_ylim(least / 1.1, most * 1.1)
    elif least >= 0:
        axes.set_ylim(0, most * 1.05)
    axes.set(xlabel=x_label, ylabel=y_label, xlim=(x.min(), x.max()))
    axes.legend(loc="upper left", bbox_to_anchor=(1.01, 1), fontsize=9, frameon=False)


def _prominence(row: dict[str, Any]) -> tuple[bool, bool, bool, float]:
    """The chosen and those in range come first in the legend, and take the plainest styles."""
    return not row["chosen"].any(), not row["in_range"].any(), not row["has_range"], -np.nanmean(row["value"])


def _logarithmic(set_scale: Any, axis: Any, span: float) -> None:
    set_scale("log")
    axis.set_major_locator(ticker.LogLocator(subs=(1, 2, 5) if span < 2000 else (1,)))
    axis.set_major_formatter(ticker.FuncFormatter(lambda value, _: written(value)))
    axis.set_minor_formatter(ticker.NullFormatter())


def _bars(axes: Any, rows: list[dict[str, Any]], label: str) -> None:
    for row in sorted(rows, key=lambda row: (row["in_range"], row["has_range"], row["value"])):
        look = {"alpha": 1.0 if row["in_range"] else _FAINT, "hatch": "" if row["has_range"] else "//"}
        bar = axes.barh(row["correlation"], row["value"], color="C0", edgecolor="white", **look)
        axes.bar_label(bar, [written(row["value"]) + " (chosen)" * row["chosen"]], padding=3, fontsize=9)
    axes.set_xlabel(label)
    axes.margins(x=0.15, y=0.01)
