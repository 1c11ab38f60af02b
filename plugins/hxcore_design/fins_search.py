"""The search over whole tubes, rows and turns: limits, the least size that meets them, and the verdict."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from hxcore import Result, say
from hxcore.equipment import Key, Sheet, figure, listed

Builds = dict[str, Any]
"""Layouts as columns: arrays of one length, by name."""

MARGIN = Key("margin", "%", say("Margin asked for"), default=0.1, minimum=0, maximum=3, example="10 %")
LENGTH_STEP = 0.01
_ROUNDING = 1e-9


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
        self.sheet.reject(used > 1 + _ROUNDING, words, reason)
        if voids:
            self.void = self.void | (used > 1 + _ROUNDING)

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
        return np.max(used, axis=0) <= 1 + _ROUNDING

    def broken(self, index: int) -> list[str]:
        return [self._words[name] for name, used in self._used.items() if used[index] > 1 + _ROUNDING]

    def order(self, by: str) -> Any:
        """Positions from the best layout to the worst; those that fail go by how nearly they would do."""
        excess = sum(np.log(np.clip(used, 1, 1e30)) for used in self._used.values())
        fails = ~self.meets()
        keys = (np.round(self.sheet[by], 9), np.logical_not(self.usual), np.where(fails, 1 + excess, 0))
        return np.lexsort([np.broadcast_to(key, self.size) for key in keys])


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
    index: int,
    name: str,
    *,
    fixed: bool,
    mend: str,
    candidates: Sequence[Mapping[str, Any]] = (),
    remarks: Sequence[str] = (),
    designation: str = "",
) -> Result:
    """The result for the best layout. One that fails is shown only if the duty has `fixed` all of it."""
    sheet = rated.sheet.at(index)
    reasons = listed(sheet.reasons, "; ")
    labels = {"designation": designation or name, "adequate": not sheet.reasons, "reasons": sheet.reasons}
    if not sheet.reasons:
        headline = say(
            "{design}: {area}, margin {margin}",
            design=name,
            area=figure(sheet["area"], "m2"),
            margin=figure(max(sheet["margin"], 0.0), "%"),
        )
        return Result(base.duty, sheet, headline, labels=labels, candidates=candidates, remarks=remarks)
    if fixed and not np.broadcast_to(rated.void, rated.size)[index]:
        headline = say("{design} will not do: {reasons}", design=name, reasons=reasons)
        return Result(base.duty, sheet, headline, labels=labels, candidates=candidates)
    headline = say(
        "No design meets this duty. It is stopped by: {limits}", limits=listed(rated.broken(index))
    )
    nearest = say("The nearest is {design}: {reasons}.", design=name, reasons=reasons)
    return Result(base.duty, None, headline, candidates=candidates, remarks=[nearest, mend], context=base)


def default(sheet: Sheet, key: Key, value: Any, why: str) -> Any:
    """The duty's value of a key, or else this one, which is then listed among the assumptions."""
    name = key.name.replace(".", "_")
    if name not in sheet:
        sheet.put(name, key.title, key.unit, value)
        sheet.assume(say("{title}: {value}, {why}", title=key.title, value=figure(value, key.unit), why=why))
    return sheet[name]


def ordered(sheet: Sheet, low: str, high: str) -> None:
    """Refuse a duty in which the temperature under one key is not below that under another."""
    cold, warm = (sheet[key.replace(".", "_")] for key in (low, high))
    message = say(
        "{key} ({value}) must be below {other} ({limit}). Change one of them.",
        key=low,
        value=figure(cold, "K"),
        other=high,
        limit=figure(warm, "K"),
    )
    sheet.refuse(cold > warm - 1e-6, message)


def one_of(sheet: Sheet, *keys: str) -> None:
    """Refuse a duty that gives more than one of these keys."""
    given = [key for key in keys if key in sheet.duty]
    sheet.refuse(len(given) > 1, say("{keys} follow from each other: give one of them.", keys=listed(given)))
