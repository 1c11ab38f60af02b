"""Our figures beside the books'. Each module has a TITLE, an INTRO and a function ``points()``."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Point:
    """One comparison. `printed` is a figure or a (low, high) span, in the same `unit` as `ours`.

    `band` is the span of ours/printed that the source's own accuracy allows. `gap` gives the reason for a
    known miss. `calibration` marks a point that a default was fitted to, which therefore proves nothing.
    `recomputed` marks a reference figure that is not printed but was worked out apart from hxcore.
    """

    what: str
    source: str
    ours: float
    printed: float | tuple[float, float]
    unit: str
    band: tuple[float, float]
    gap: str = ""
    calibration: bool = False
    recomputed: bool = False

    @property
    def ratio(self) -> float:
        """Ours over the printed figure, or over the nearest figure of a span."""
        low, high = self.printed if isinstance(self.printed, tuple) else (self.printed, self.printed)
        return self.ours / min(max(self.ours, low), high)

    @property
    def holds(self) -> bool:
        return self.band[0] <= self.ratio <= self.band[1]


def within(share: float) -> tuple[float, float]:
    """The band of a tolerance on either side."""
    return 1 - share, 1 + share
