"""The search over whole tubes, rows and turns: limits, the least size that meets them, and the verdict."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from hxcore import Result, say
from hxcore.equipment import Duty, Sheet, figure, listed

Builds = dict[str, Any]
"""Layouts as columns: arrays of one length, by name."""

LENGTH_STEP = 0.01
# So that a limit met exactly is not lost in rounding.
ROUNDING = 1e-9


@dataclass
class Rated:
    """Layouts on one sheet, with how far each goes toward each limit: 1 is just at it.

    `usual` marks those that keep to the books' ranges and advice, which go first. `void` marks those beyond
    the method, whose figures are not to be shown.
    """

    sheet: Sheet
    size: int
    usual: Any = True
    void: Any = False
    _used: dict[str, Any] = field(default_factory=dict)
    _words: dict[str, str] = field(default_factory=dict)

    def limit(self, name: str, words: str, used: Any, reason: str, *, voids: bool = False) -> None:
        """Turn down the layouts that use more than the whole of a limit."""
        used = np.broadcast_to(np.where(np.isnan(used), np.inf, used), self.size)
        self._used[name], self._words[name] = used, words
        self.sheet.reject(used > 1 + ROUNDING, words, reason)
        if voids:
            self.void = self.void | (used > 1 + ROUNDING)

    def cap(self, name: str, key: str, words: str, unit: str, *, voids: bool = False) -> None:
        """Hold a value on the sheet under the one that a key of the duty sets."""
        value, most = self.sheet[name], self.sheet[key.replace(".", "_")]
        reason = say(
            "the {what} would be {value}, above {key} = {most}",
            what=words,
            value=figure(value, unit),
            key=key,
            most=figure(most, unit),
        )
        self.limit(name, words, value / most, reason, voids=voids)

    def margin(self) -> None:
        """Enter the margin of `area` over `required_area`, and hold it to the one asked for."""
        sheet = self.sheet
        margin = sheet.step(
            "margin", say("Margin"), "%", lambda area, required_area: area / required_area - 1
        )
        reason = say(
            "it has {area} of the {needed} that the duty needs with its margin",
            area=figure(sheet["area"], "m2"),
            needed=figure(sheet["required_area"] * (1 + sheet["required_margin"]), "m2"),
        )
        with np.errstate(divide="ignore"):
            self.limit(
                "margin",
                say("too little area in the size allowed"),
                np.divide(1 + sheet["required_margin"], 1 + margin),
                reason,
            )

    def meets(self, *names: str) -> Any:
        """Which layouts keep these limits, or all of them."""
        used = [self._used[name] for name in names or self._used if name in self._used]
        return np.max(used, axis=0) <= 1 + ROUNDING

    def broken(self, index: int) -> list[str]:
        return [self._words[name] for name, used in self._used.items() if used[index] > 1 + ROUNDING]

    def ranks(self, by: str) -> list[Any]:
        """What layouts are sorted by, first to last. Those that fail go by how nearly they would do."""
        excess = sum(np.log(np.clip(used, 1, 1e30)) for used in self._used.values())
        keys = np.where(self.meets(), 0, 1 + excess), np.logical_not(self.usual), np.round(self.sheet[by], 9)
        return [np.broadcast_to(key, self.size) for key in keys]

    def order(self, by: str) -> Any:
        """Positions from the best layout to the worst."""
        return np.lexsort(self.ranks(by)[::-1])


def grid(**axes: Any) -> Builds:
    """Every combination of these values."""
    columns = np.meshgrid(*map(np.asarray, axes.values()), indexing="ij")
    return {name: column.ravel() for name, column in zip(axes, columns, strict=True)}


def taken(builds: Builds, index: Any) -> Builds:
    return {name: column[index] for name, column in builds.items()}


def least(builds: Builds, enough: Callable[[Builds, Any], Any], low: Any, high: Any, tries: int = 1) -> Any:
    """For each layout the least whole number from `low` to `high` that is enough, or else `high`.

    `tries` numbers are tested in each round, which pays when there are few layouts.
    """
    size = len(next(iter(builds.values())))
    high = np.array(np.broadcast_to(high, size), int)
    short = np.minimum(np.broadcast_to(low, size), high).astype(int) - 1
    while (index := np.flatnonzero(high - short > 1)).size:
        below, above = short[index], high[index]
        steps = (above - below) * np.arange(1, tries + 1)[:, None] // (tries + 1)
        numbers = below + np.maximum(steps, 1)
        good = enough(taken(builds, np.tile(index, tries)), numbers.ravel()).reshape(numbers.shape)
        high[index] = above = np.where(good, numbers, above).min(axis=0)
        short[index] = np.where(numbers < above, numbers, below).max(axis=0)
    return high


def length_steps(length: Any) -> Any:
    """The whole steps of tube length within a length."""
    return np.floor(length / LENGTH_STEP + 1e-6).astype(int)


def candidate(rated: Rated, index: int, name: str, keys: Mapping[str, str], summary: str) -> dict[str, Any]:
    """One layout as a candidate of a result. `keys` maps JSON keys to names on the sheet."""
    sheet = rated.sheet.at(index)
    figures = {key: sheet[value] for key, value in {"margin": "margin", **keys}.items()}
    if np.broadcast_to(rated.void, rated.size)[index]:
        figures = dict.fromkeys(figures)
    about = {"designation": name, "adequate": not sheet.reasons, "reasons": sheet.reasons}
    return about | figures | {"summary": summary}


def verdict(
    base: Sheet,
    rated: Rated,
    name: str,
    *,
    fixed: bool,
    mend: str,
    details: Mapping[str, str],
    as_built: Callable[[Duty], Rated],
    candidates: Sequence[Mapping[str, Any]] = (),
    remarks: Sequence[str] = (),
    designation: str = "",
) -> Result:
    """The result for the first layout. One that fails is shown only if the duty has `fixed` all of it.

    `details` are the figures that stand in JSON but not in the text, by their keys there.
    """
    sheet = rated.sheet.at(0)
    reasons = listed(sheet.reasons, "; ")
    if not sheet.reasons:
        headline = say(
            "{design}: {area}, margin {margin}",
            design=name,
            area=figure(sheet["area"], "m2"),
            margin=figure(max(sheet["margin"], 0.0), "%"),
        )
    elif fixed and not np.broadcast_to(rated.void, rated.size)[0]:
        headline, remarks = say("{design} will not do: {reasons}", design=name, reasons=reasons), ()
    else:
        headline = say(
            "No design meets this duty. It is stopped by: {limits}", limits=listed(rated.broken(0))
        )
        nearest = say("The nearest is {design}: {reasons}.", design=name, reasons=reasons)
        return Result(base.duty, None, headline, candidates=candidates, remarks=[nearest, mend], context=base)
    labels = {"designation": designation or name, "adequate": not sheet.reasons, "reasons": sheet.reasons}
    labels |= {key: sheet[value] for key, value in details.items() if value in sheet}
    return Result(
        base.duty,
        sheet,
        headline,
        labels=labels,
        candidates=candidates,
        remarks=remarks,
        as_built=lambda other: as_built(other).sheet.at(0),
    )
