"""Interpolation on uniform grids. A point off the grid, or in a cell that failed its check, gives NaN."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from hxcore.fluids.cache import stored

# Points are worked in blocks that stay in the processor's cache.
_BLOCK = 16384
_CURVE_CELLS = 8192
_CURVE_MISS = 4e-5
_SURFACE_MISS = 1.5e-5

Exact = Callable[..., np.ndarray]
Scale = Callable[[np.ndarray], Any]


def pointwise(function: Callable[..., Any], *arrays: np.ndarray, width: int | None = None) -> np.ndarray:
    """Call CoolProp once for each distinct point of flat arrays, with NaN where it has no answer."""
    points = list(zip(*(array.tolist() for array in arrays), strict=True))
    failed = math.nan if width is None else (math.nan,) * width
    answers = {}
    for point in dict.fromkeys(points):
        try:
            answers[point] = function(*point)
        except (ValueError, RuntimeError, ArithmeticError):
            answers[point] = failed
    values = np.array([answers[point] for point in points], float)
    values[~np.isfinite(values)] = np.nan
    return values if width is None else values.reshape(-1, width).T


def filled(values: np.ndarray, exact: Exact, *arrays: np.ndarray) -> np.ndarray:
    """The values, with each NaN replaced in place by what ``exact`` gives for that point."""
    if has_gaps(values):
        gaps = np.isnan(values)
        values[gaps] = exact(*(array[gaps] for array in arrays))
    return values


def has_gaps(values: np.ndarray) -> bool:
    return bool(values.size) and math.isnan(values.min())


class Curve:
    """Straight lines between evenly spaced nodes."""

    def __init__(self, low: float, high: float, nodes: np.ndarray, scale: Scale = np.abs) -> None:
        self.low, self.high, self.nodes = low, high, nodes
        self.x = np.linspace(low, high, len(nodes))
        self.empty = bool(np.isnan(nodes).all())
        self._per_unit = (len(nodes) - 1) / (high - low)
        # A pair of cells is trusted if one line across both would have found the node between them.
        middle = nodes[1::2]
        trusted = np.abs((nodes[:-1:2] + nodes[2::2]) / 2 - middle) <= _CURVE_MISS * scale(middle)
        rise = np.where(trusted.repeat(2), np.diff(nodes), np.nan)
        self._rise = np.append(rise, rise[-1])

    @classmethod
    def cached(cls, key: str, low: float, high: float, exact: Exact, scale: Scale = np.abs) -> Curve:
        return cls(low, high, stored(key, lambda: exact(np.linspace(low, high, _CURVE_CELLS + 1))), scale)

    def blank(self, x: np.ndarray) -> np.ndarray:
        """Where the nodes on both sides have no value, so that asking again is of no use."""
        return np.interp(x, self.x, np.isfinite(self.nodes)) == 0

    def at(self, x: float) -> float:
        if not self.low <= x <= self.high:
            return math.nan
        position = (x - self.low) * self._per_unit
        cell = int(position)
        return (position - cell) * self._rise.item(cell) + self.nodes.item(cell)

    def __call__(self, x: np.ndarray) -> np.ndarray:
        if x.size and not (x.min() >= self.low and x.max() <= self.high):
            inside = (x >= self.low) & (x <= self.high)
            return np.where(inside, self(np.where(inside, x, self.low)), np.nan)
        values = np.empty(x.size)
        for start in range(0, x.size, _BLOCK):
            part = np.subtract(x[start : start + _BLOCK], self.low, out=values[start : start + _BLOCK])
            part *= self._per_unit
            whole = np.floor(part)
            cell = whole.astype(np.intp)
            part -= whole
            part *= self._rise.take(cell, out=whole, mode="clip")
            part += self.nodes.take(cell, out=whole, mode="clip")
        return values


class Axis:
    """One direction of a surface. With ``crowding``, cells at the far end are that many times wider."""

    def __init__(self, low: float, high: float, cells: int, crowding: float = 1.0) -> None:
        self.low, self.high, self.cells, self._crowding = low, high, cells, crowding

    def value(self, position: np.ndarray) -> np.ndarray:
        share = position / self.cells
        if self._crowding != 1:
            share = (self._crowding**share - 1) / (self._crowding - 1)
        return self.low + share * (self.high - self.low)

    def locate(self, value: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The cell of each value and its place within it, which is NaN off the axis."""
        inside = (value >= self.low) & (value <= self.high)
        share = (np.where(inside, value, self.low) - self.low) / (self.high - self.low)
        if self._crowding != 1:
            share = np.log1p(share * (self._crowding - 1)) / math.log(self._crowding)
        position = share * self.cells
        cell = np.minimum(position.astype(np.intp), self.cells - 1)
        return cell, np.where(inside, position - cell, np.nan)

    def cubics(self) -> tuple[np.ndarray, np.ndarray]:
        """For each cell, the first of its four nodes and the matrix that turns them into a cubic."""
        first = np.clip(np.arange(self.cells) - 1, 0, self.cells - 3)
        places = first[:, None] + np.arange(4.0) - np.arange(self.cells)[:, None]
        return first, np.linalg.inv(places[:, :, None] ** np.arange(4))


class Surface:
    """Bicubic patches through a grid of nodes, each checked against the true value at its centre."""

    def __init__(self, x: Axis, y: Axis, samples: np.ndarray, scale: Scale) -> None:
        self.x, self.y = x, y
        count = (x.cells + 1) * (y.cells + 1)
        self.nodes = samples[:count].reshape(x.cells + 1, y.cells + 1)
        centres = samples[count:].reshape(x.cells, y.cells)
        (rows, along_x), (columns, along_y) = x.cubics(), y.cubics()
        around = sliding_window_view(self.nodes, (4, 4))[rows][:, columns]
        patches = along_x[:, None] @ around @ along_y.transpose(0, 2, 1)
        half = 0.5 ** np.arange(4)
        missed = ~(np.abs(patches @ half @ half - centres) <= _SURFACE_MISS * scale(centres))
        # Errors along the two axes can cancel at a centre, so a miss condemns its neighbours too.
        patches[sliding_window_view(np.pad(missed, 1), (3, 3)).any(axis=(2, 3))] = np.nan
        self._patches = np.ascontiguousarray(patches.reshape(-1, 4, 4).transpose(1, 2, 0))

    @classmethod
    def cached(cls, key: str, x: Axis, y: Axis, exact: Exact, scales: Sequence[Scale]) -> list[Surface]:
        """One surface for each scale; ``exact`` gives a row of values for each."""

        def build() -> np.ndarray:
            nodes = np.indices((x.cells + 1, y.cells + 1)).reshape(2, -1)
            places = np.hstack([nodes, np.indices((x.cells, y.cells)).reshape(2, -1) + 0.5])
            return exact(x.value(places[0]), y.value(places[1]))

        rows = stored(key, build).reshape(len(scales), -1)
        return [cls(x, y, row, scale) for row, scale in zip(rows, scales, strict=True)]

    def __call__(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        values = np.zeros(x.size)
        for start in range(0, x.size, _BLOCK):
            block = slice(start, start + _BLOCK)
            (row, u), (column, v) = self.x.locate(x[block]), self.y.locate(y[block])
            cell = row * self.y.cells + column
            total = values[block]
            for terms in self._patches[::-1]:
                inner = terms[3].take(cell, mode="clip")
                for term in terms[2::-1]:
                    inner *= v
                    inner += term.take(cell, mode="clip")
                total *= u
                total += inner
        return values
