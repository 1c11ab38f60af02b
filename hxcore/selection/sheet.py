"""The worksheet on which a model calculates, so that what is reported is what was done."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from hxcore.correlations.application import Application
from hxcore.correlations.evaluation import Evaluation
from hxcore.correlations.resolution import resolve
from hxcore.correlations.vocabulary import REQUIRED
from hxcore.errors import InputError, PluginError
from hxcore.fluids import Fluid
from hxcore.messages import Message, pick, say
from hxcore.reading.units import suffix
from hxcore.registry import current
from hxcore.report.figures import figure
from hxcore.selection.duty import Duty, keys_of


@dataclass(frozen=True)
class Use:
    """A correlation's part in a calculation. `decisive` is False if it cannot change the size."""

    case: str
    inputs: Mapping[str, Any]
    evaluation: Evaluation
    decisive: bool = True
    index: int = 0
    quantity: str = ""

    @property
    def application(self) -> Application:
        """The correlation at work at the one point that the sheet was narrowed to."""
        return self.evaluation._part_at(self.index)


@dataclass(frozen=True)
class Step:
    """One line of a calculation: worked out by `function` from `inputs`, by a correlation, or looked up."""

    name: str
    title: str
    unit: str
    value: Any
    source: str = ""
    function: Callable[..., Any] | None = None
    inputs: Mapping[str, Any] = field(default_factory=dict)
    use: Use | None = None

    @property
    def key(self) -> str:
        """The name in JSON, which ends in the SI unit."""
        return "_".join(filter(None, (self.name, "" if self.unit == "%" else suffix(self.unit))))

    def at(self, index: int) -> Step:
        use = self.use
        if use is not None:
            use = replace(use, inputs={name: pick(v, index) for name, v in use.inputs.items()}, index=index)
        inputs = {name: pick(value, index) for name, value in self.inputs.items()}
        return replace(self, value=pick(self.value, index), inputs=inputs, use=use)


@dataclass(frozen=True)
class Note:
    """A sentence that holds where `where` does. `kind` is assumption, remark, warning or reason."""

    kind: str
    text: str
    where: Any = True
    limit: str = ""


class Sheet:
    """Named values, each a scalar or a flat array, with the steps that gave them and what must be said.

    It starts with the duty's values, a dot in a key becoming an underscore. The duty's margin is
    `required_margin`. When a unit is rated it also holds `count`, `area_basis` and the unit's values.
    """

    def __init__(self, duty: Duty) -> None:
        self.duty = duty
        self._values: dict[str, Any] = {}
        self._about: dict[str, tuple[str, str]] = {}
        self._steps: list[Step] = []
        self._notes: list[Note] = []
        self._shown: dict[str, None] = {}
        self._spans: dict[str, tuple[float, float]] = {}
        self._resistances: list[str] = []
        for key in keys_of(duty.model).values():
            name = "required_margin" if key.name == "margin" else key.name.replace(".", "_")
            self._about[name] = key.title, key.unit
            if key.name in duty:
                self._values[name] = duty[key.name]
            elif key.default is not None:
                self._values[name] = key.default
                value = figure(key.default, key.unit) if key.is_number else Message(str(key.default))
                self.assume(say("{title}: {value}, by default", title=key.title, value=value))
        for value in duty.values():
            for text in value.notes if isinstance(value, Fluid) else ():
                self.assume(text)

    def __getitem__(self, name: str) -> Any:
        return self._values[name]

    def __contains__(self, name: str) -> bool:
        return name in self._values

    def __iter__(self) -> Iterator[str]:
        return iter(self._values)

    def get(self, name: str, default: Any = None) -> Any:
        return self._values.get(name, default)

    def put(
        self, name: str, title: str, unit: str, value: Any, *, source: str = "", show: bool = False
    ) -> Any:
        """Enter a value that was looked up, assumed or solved for. With `show` it is part of the answer."""
        return self._enter(Step(name, title, unit, value, source), show)

    def step(
        self,
        name: str,
        title: str,
        unit: str,
        function: Callable[..., Any],
        *,
        source: str = "",
        show: bool = False,
    ) -> Any:
        """Work out a value with a function that takes others by name. Its text is the formula reported."""
        code = function.__code__
        names = code.co_varnames[: code.co_argcount]
        inputs = {argument: self._values.get(argument, REQUIRED) for argument in names}
        if lacking := [argument for argument, value in inputs.items() if value is REQUIRED]:
            raise PluginError(
                f"the step {name} of {self.duty.model.name} needs {lacking[0]}, which is not known."
            )
        with np.errstate(all="ignore"):
            value = function(**inputs)
        if isinstance(value, np.ndarray) and not value.ndim:
            value = value.item()
        return self._enter(Step(name, title, unit, value, source, function, inputs), show)

    def evaluate(self, case: str, /, **inputs: Any) -> Evaluation:
        """Evaluate a case or a correlation, or the one the duty names for it. For trials: no trace."""
        registry = current()
        own = registry.correlations[case].case if case in registry.correlations else case
        name = self.duty.get("correlations", {}).get(own, case)
        return resolve(registry, name, inputs, registry.owner(self.duty.model))

    def correlate(
        self,
        name: str,
        title: str,
        case: str,
        inputs: Mapping[str, Any],
        *,
        quantity: str = "",
        decisive: bool = True,
        show: bool = False,
        evaluation: Evaluation | None = None,
    ) -> Evaluation:
        """Enter a quantity from a case or a correlation. Its range status becomes part of the result.

        `quantity` is the one wanted, if it is not the value itself. `decisive` is False if it cannot
        change the size. Pass the `evaluation` if a trial has made it already, from these same inputs.
        """
        evaluation = self.evaluate(case, **inputs) if evaluation is None else evaluation
        quantity = quantity or evaluation.quantity
        value = evaluation.value if quantity == evaluation.quantity else getattr(evaluation, quantity)
        use = Use(
            evaluation._parts[0].correlation.case, dict(inputs), evaluation, decisive, quantity=quantity
        )
        self._enter(Step(name, title, current().quantities[quantity].unit, value, use=use), show)
        return evaluation

    def vary(self, name: str, /, **changes: Any) -> Evaluation:
        """The correlation behind a step of a one-point sheet, with inputs changed; None removes one."""
        use = next(step.use for step in reversed(self._steps) if step.name == name and step.use)
        inputs = {key: value for key, value in {**use.inputs, **changes}.items() if value is not None}
        return resolve(current(), use.application.correlation.name, inputs)

    def show(self, *names: str) -> None:
        """Make values that are on the sheet part of the answer."""
        self._shown.update(dict.fromkeys(names))

    def refuse(self, where: Any, message: str) -> None:
        """Raise ``InputError`` if anything is impossible. In `rate`, it stops only the units concerned."""
        if np.any(where):
            raise InputError(message, where=where)

    def reject(self, where: Any, limit: str, message: str) -> None:
        """Turn down the units that break a limit, named in a word, with the reason."""
        self._note("reason", message, where, limit)

    def warn(self, where: Any, message: str) -> None:
        self._note("warning", message, where)

    def assume(self, message: str, where: Any = True) -> None:
        """List what was assumed, derived or defaulted rather than printed or given."""
        self._note("assumption", message, where)

    def remark(self, message: str, where: Any = True) -> None:
        """Add a sentence that explains the answer."""
        self._note("remark", message, where)

    def span(self, key: str, low: float, high: float) -> None:
        """Have the choice tried again at both ends of the likely span of a key of the duty."""
        self._spans[key] = low, high

    def resistances(self, *names: str) -> None:
        """Name the thermal resistances in series, all on one area, whose shares are to be shown."""
        self._resistances = list(names)

    def at(self, index: int) -> Sheet:
        """The sheet of one point."""
        sheet = self._copy()
        sheet._values = {name: pick(value, index) for name, value in self._values.items()}
        sheet._steps = [step.at(index) for step in self._steps]
        sheet._notes = [
            Note(note.kind, pick(note.text, index), True, note.limit)
            for note in self._notes
            if pick(note.where, index)
        ]
        return sheet

    @property
    def reasons(self) -> list[str]:
        """Why the unit of a one-point sheet is turned down; empty if it is not."""
        return self._said("reason")

    @property
    def broken(self) -> dict[str, Any]:
        """Each limit that is broken, "margin" among them, with the points that break it."""
        found: dict[str, Any] = {}
        for note in self._notes:
            if note.kind == "reason":
                found[note.limit] = found.get(note.limit, False) | note.where
        return found

    def _enter(self, step: Step, show: bool) -> Any:
        self._values[step.name] = step.value
        self._about[step.name] = step.title, step.unit
        self._steps.append(step)
        if show:
            self._shown[step.name] = None
        return step.value

    def _note(self, kind: str, text: str, where: Any, limit: str = "") -> None:
        if where is True or np.any(where):
            self._notes.append(Note(kind, text, where, limit))

    def _said(self, kind: str) -> list[str]:
        return list(dict.fromkeys(note.text for note in self._notes if note.kind == kind))

    def _uses(self) -> list[Use]:
        return [step.use for step in self._steps if step.use is not None]

    def _outputs(self) -> Iterator[Step]:
        for name in self._shown:
            if name in self._values:
                yield Step(name, *self._about.get(name, (name, "")), self._values[name])

    def _rejected(self) -> Any:
        rejected: Any = False
        for note in self._notes:
            if note.kind == "reason":
                rejected = rejected | note.where
        return rejected

    def _copy(self) -> Sheet:
        sheet = object.__new__(Sheet)
        sheet.__dict__ = {
            name: part if name == "duty" else part.copy() for name, part in self.__dict__.items()
        }
        return sheet

    def _taken(self, index: Any) -> Sheet:
        """The values at some points, without the steps and notes so far: those stay with this sheet."""
        sheet = self._copy()
        sheet._steps, sheet._notes = [], []
        if index is not None:
            sheet._values = taken(self._values, index)
        return sheet


def taken(values: Mapping[str, Any], index: Any) -> dict[str, Any]:
    """The same values with each array cut down to these positions."""
    return {name: value[index] if isinstance(value, np.ndarray) else value for name, value in values.items()}
