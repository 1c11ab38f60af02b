"""What ``select``, ``rate`` and ``design`` return."""

from __future__ import annotations

import math
import os
from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

import hxcore
from hxcore.correlations.application import Application
from hxcore.messages import say
from hxcore.registry import current
from hxcore.selection.duty import Duty
from hxcore.selection.equipment import command_of
from hxcore.selection.sheet import Sheet, Use

if TYPE_CHECKING:
    from hxcore.catalog import Row
    from hxcore.selection.rating import Trial


class Record(dict[str, Any]):
    """A dict whose keys can be read as attributes too."""

    def __getattr__(self, name: str) -> Any:
        try:
            return self[name]
        except KeyError:
            raise AttributeError(name) from None


def figures(sheet: Sheet) -> Record:
    """The values that a one-point sheet shows, under their JSON keys."""
    return Record({step.key: step.value for step in sheet._outputs()})


class Result:
    """An answer with its reasons. ``str()`` of it is what the command prints, `to_dict` what ``--json`` does.

    A procedure makes one from its duty and the one-point sheet of its answer; with no sheet, nothing fits.

    Attributes:
        selected: the answer's figures under their JSON keys, or None if nothing fits. For ``design`` it is
            also called `design`.
        headline: the answer in a line.
        candidates: what else was rated, each with `designation`, `adequate`, `reasons` and its figures.
        parts: the results that this one is made of, such as a plant's `compressor`.
        trial: the chosen unit at its duty, to be rated again; None unless it came from a catalog.
    """

    def __init__(
        self,
        duty: Duty,
        sheet: Sheet | None,
        headline: str,
        *,
        key: str | None = None,
        labels: Mapping[str, Any] | None = None,
        candidates: Sequence[Mapping[str, Any]] = (),
        parts: Mapping[str, Result] | None = None,
        remarks: Sequence[str] = (),
        context: Sheet | None = None,
        as_built: Callable[[Duty], Sheet] | None = None,
    ) -> None:
        """`key` is where the answer stands in JSON: by default "design" or "selected", after the command.
        `labels` are added to it. Without an answer, `context` is the sheet whose assumptions explain that.
        `as_built` rates the same hardware at another duty, giving its `margin`: with it a design says how
        sure it is."""
        key = key or ("design" if command_of(duty.model) == "design" else "selected")
        self.duty, self.sheet, self.headline = duty, sheet, headline
        self.candidates = [Record(candidate) for candidate in candidates]
        self.parts = dict(parts or {})
        self.trial: Trial | None = None
        self._key, self._remarks, self._context = key, list(remarks), sheet or context
        self._row: Row | None = None
        self._decided_by: str | None = None
        self._rated_as: str | None = None
        self._sensitivity: Callable[[], Record | None] = lambda: None
        if as_built is not None and sheet is not None:
            self._sensitivity = lambda: _of_design(sheet, as_built)
        self._registry = current()
        self.selected: Record | None = None
        if sheet is not None:
            names = [use.application.correlation.name for use in sheet._uses() if use.decisive]
            self.selected = Record(
                {**(labels or {}), **figures(sheet), "correlations": list(dict.fromkeys(names))}
            )

    @property
    def design(self) -> Record | None:
        return self.selected

    @property
    def ok(self) -> bool:
        """Whether there is an answer that meets the duty, in every part."""
        found = self.selected is not None and self.selected.get("adequate", True)
        return bool(found) and all(part.ok for part in self.parts.values())

    @property
    def in_range(self) -> bool:
        """Whether every correlation behind the answer is inside its range."""
        own = not any(part.violations() for part in self._applications)
        return own and all(part.in_range for part in self.parts.values())

    @property
    def remarks(self) -> list[str]:
        """Sentences that explain the answer."""
        return self._remarks + self._said("remark")

    @cached_property
    def assumptions(self) -> list[str]:
        """Whatever was assumed, derived or defaulted rather than given or printed."""
        defaults = [text for part in self._applications for text in part.assumptions()]
        return list(dict.fromkeys(self._said("assumption") + defaults))

    @cached_property
    def warnings(self) -> list[str]:
        ranges = [
            text for part in self._applications for text in (part.range_message(), part.notice()) if text
        ]
        asked = self.duty.get("correlations", {}) if self.sheet and not self.parts else {}
        cases = {use.case for use in self._uses}
        idle = [
            say("{name} was not used: this calculation has no case {case}", name=name, case=case)
            for case, name in asked.items()
            if case not in cases
        ]
        return list(dict.fromkeys(self._said("warning") + ranges + idle))

    @cached_property
    def sensitivity(self) -> Record | None:
        """Whether the choice would change with other correlations or across the likely span of its inputs."""
        with self._registry:
            return self._sensitivity()

    @property
    def resistances(self) -> list[Record]:
        """Where the thermal resistance lies."""
        if self.sheet is None:
            return []
        sheet = self.sheet
        total = sum(sheet[name] for name in sheet._resistances)
        return [
            Record(
                name=name,
                title=sheet._about[name][0],
                resistance_m2K_W=sheet[name],
                share=sheet[name] / total,
            )
            for name in sheet._resistances
        ]

    @property
    def correlations(self) -> list[Record]:
        """Each correlation behind the answer, with its range status and its plugin."""
        found: dict[str, Record] = {}
        for part in self._applications:
            item, violations = part.correlation, [violation.to_dict() for violation in part.violations()]
            if violations or item.name not in found:
                found[item.name] = Record(
                    name=item.name,
                    case=item.case,
                    status=item.status,
                    in_range=not violations,
                    has_range=bool(item.valid or item.fluids),
                    violations=violations,
                    unchecked=part.unchecked(),
                    source=item.source,
                    **part.plugin.to_dict(),
                )
        return list(found.values())

    def to_dict(self) -> dict[str, Any]:
        """The result as plain data for JSON."""
        row, model = self._row, self.duty.model
        catalog = row and {
            name: getattr(row.family, name)
            for name in ("key", "edition", "source", "notice", "plugin", "version")
        }
        whole = {
            "name": self.duty.get("name"),
            "equipment": model.kind,
            "headline": self.headline,
            self._key: self.selected,
            **{name: part.to_dict() for name, part in self.parts.items()},
            "decided_by": self._decided_by,
            "remarks": self.remarks,
            "candidates": self.candidates,
            "resistances": self.resistances,
            "correlations": self.correlations,
            "sensitivity": self.sensitivity,
            "assumptions": self.assumptions,
            "warnings": self.warnings,
            "catalog": catalog,
            "model": {"name": model.name, **self._registry.owner(model).to_dict()},
            "hxcore": hxcore.__version__,
        }
        return {name: plain(value) for name, value in whole.items()}

    def report(self, path: str | os.PathLike[str], lang: str = "en") -> None:
        """Write the calculation report, one HTML file that needs no network. `lang` is en, ru or uk."""
        from hxcore.report.html import write

        write(self, path, lang)

    def _repr_html_(self) -> str:
        from hxcore.report.html import summary

        return summary(self)

    def __getattr__(self, name: str) -> Result:
        if name != "parts" and name in self.parts:
            return self.parts[name]
        hint = f"; use selected.{name}" if name in (self.__dict__.get("selected") or ()) else ""
        raise AttributeError(f"a result has no attribute {name!r}{hint}")

    def __str__(self) -> str:
        from hxcore.report.text import lines

        return "\n".join(lines(self, 100))

    def __repr__(self) -> str:
        return f"<Result: {self.headline}>"

    @property
    def _uses(self) -> list[Use]:
        return self._context._uses() if self._context else []

    @cached_property
    def _applications(self) -> list[Application]:
        return [use.application for use in self._uses]

    def _said(self, kind: str) -> list[str]:
        return self._context._said(kind) if self._context else []


def _of_design(sheet: Sheet, as_built: Callable[[Duty], Sheet]) -> Record | None:
    from hxcore.selection.sensitivity import of_design

    return of_design(sheet, as_built)


def plain(value: Any) -> Any:
    """A value of nothing but the types that JSON has. What is not finite is unknown."""
    if isinstance(value, Mapping):
        return {str(name): plain(part) for name, part in value.items()}
    if isinstance(value, list | tuple):
        return [plain(part) for part in value]
    if isinstance(value, np.generic):
        value = value.item()
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    return value if value is None or isinstance(value, int) else "".join([str(value), ""])
