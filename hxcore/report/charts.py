"""The data of a picture, which a model hands to the report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass


@dataclass(frozen=True)
class Curve:
    """Points in SI, joined by a line unless there is just one.

    A `faint` curve is background. `marks` holds a text to write at each point, empty for none.
    """

    label: str
    x: Sequence[float]
    y: Sequence[float]
    _: KW_ONLY
    faint: bool = False
    marks: Sequence[str] = ()


@dataclass(frozen=True)
class Chart:
    """Curves on two axes, each a title and an SI unit. `note` goes under the picture."""

    title: str
    x: tuple[str, str]
    y: tuple[str, str]
    curves: Sequence[Curve]
    _: KW_ONLY
    log_y: bool = False
    note: str = ""
