"""What an equipment plugin provides: a model that rates catalog units, or a procedure of its own."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from types import MappingProxyType
from typing import TYPE_CHECKING, Any

from hxcore.messages import say

if TYPE_CHECKING:
    from hxcore.catalog import Row
    from hxcore.report.charts import Chart
    from hxcore.selection.duty import Duty
    from hxcore.selection.keys import Key
    from hxcore.selection.rating import Trial
    from hxcore.selection.result import Result
    from hxcore.selection.sheet import Sheet


@dataclass(eq=False)
class Unit:
    """A catalog row as it would be built.

    `values` add to or replace the row's, in SI. `detail` tells it from other builds of the row. With a
    `reason` it is listed but not rated. Its `assumptions` are shown if it is chosen.
    """

    row: Row
    values: dict[str, Any] = field(default_factory=dict)
    detail: str | None = None
    reason: str | None = None
    assumptions: list[str] = field(default_factory=list)


class Model:
    """What both kinds of model declare.

    Attributes:
        name: unique; a catalog description names it as its `model`.
        kind: what a duty writes after ``equipment:``. Several models may share one.
        keys: the keys of its duty, besides those that all duties have.
        usual: whether it goes first among the models of its kind that fit a duty equally well.
        example: values, by dotted key, that ``hxcore new`` sets besides the examples of the required keys.
    """

    name: str
    kind: str
    title: str = ""
    keys: Sequence[Key] = ()
    usual: bool = False
    example: Mapping[str, str] = MappingProxyType({})

    def missing(self, duty: Duty) -> Sequence[str]:
        """The keys without which this duty cannot be worked out."""
        return [key.name for key in self.keys if key.required and key.name not in duty]

    def charts(self, result: Result) -> Iterable[Chart]:
        """The pictures for the report of an answer. It is called only when a report is written."""
        return ()


class Equipment(Model):
    """Rates catalog units at a duty. Subclass it, and return an instance from ``hxcore_equipment``.

    `prepare` and `rate` see scalars or flat arrays, over units in ``select`` and over duties in
    ``select_many``, so they are written with NumPy and branch only on words, fluids and `variants`.

    Attributes:
        margin: the default of the duty's margin.
        needs: the columns without which a row cannot be rated.
        variants: unit values that `rate` may branch on: they are scalars in any one call.
        order: the values by which the smallest adequate unit is found, first to last.
        ordered_by_duty: True if `rate` works those out; False if they stand in the catalog.
        most_in_parallel: how many identical units are tried if no single one will do.
    """

    margin: float = 0.1
    needs: Sequence[str] = ()
    variants: Sequence[str] = ()
    order: Sequence[str] = ("area",)
    ordered_by_duty: bool = False
    most_in_parallel: int = 20

    def default_families(self, duty: Duty) -> Sequence[str]:
        """The families to choose from if the duty names none; if empty, the model's first."""
        return ()

    def builds(self, row: Row, duty: Duty) -> Iterable[Unit]:
        """The ways in which a row can be built. Of the duty, only words and whole numbers are scalars."""
        return [Unit(row)]

    def prepare(self, sheet: Sheet) -> None:
        """Check the duty and work out whatever does not depend on the unit."""

    def rate(self, sheet: Sheet) -> None:
        """Work out `margin` for `count` units that share the load, and reject those that break a limit."""
        raise NotImplementedError

    def advise(self, trial: Trial, limit: str) -> str | None:
        """What would free a smaller unit, the trial's, that has the margin but breaks this limit."""
        return None

    def unknowns(self, duty: Duty) -> Mapping[str, tuple[float, float]]:
        """The keys that ``rate`` can solve for: each with a value that is surely easy and one that is not."""
        return {}

    def examine(self, trial: Trial, sheet: Sheet) -> None:
        """Add to the sheet what the owner of a unit wants to know; at the least `most_load`."""
        if "load" in sheet:
            title = say("Most that it can carry")
            sheet.step("most_load", title, "W", lambda load, margin: load * (1 + margin), show=True)


class Procedure(Model):
    """Works out a duty in its own way, for the command named in `command`: "design" or "select"."""

    command: str = "design"

    def run(self, duty: Duty) -> Result:
        raise NotImplementedError


def command_of(model: Model) -> str:
    """The command that runs a model."""
    return model.command if isinstance(model, Procedure) else "select"
