"""The keys of a duty, and how the value of each is read."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from typing import Any

import numpy as np

from hxcore.errors import InputError
from hxcore.fluids import fluid
from hxcore.messages import say
from hxcore.reading import units
from hxcore.reading.names import fold, shown
from hxcore.report.figures import figure
from hxcore.selection.glossary import english
from hxcore.spelling import did_you_mean

_LARGEST = 1e12
_SMALLEST = 1e-12


@dataclass(frozen=True)
class Key:
    """One key of a duty. A dot in the name nests it: ``coolant.inlet``.

    `unit` is SI, or "%" for a share, which is held as a fraction. `type` is "number", "integer", "text",
    "fluid", or "section" for a nested part that is passed on as it was given. A number must be above zero
    unless `minimum` says otherwise. A `default` is listed among the assumptions. `example` is the value as
    people write it. `other_units` maps a further SI unit to the key under which such a value is kept.
    """

    name: str
    unit: str = ""
    title: str = ""
    _: KW_ONLY
    type: str = "number"
    required: bool = False
    default: Any = None
    minimum: float | None = None
    maximum: float | None = None
    choices: Sequence[str] = ()
    example: str = ""
    other_units: Mapping[str, str] = field(default_factory=dict)

    @property
    def is_number(self) -> bool:
        """Whether the key may vary from row to row within one array calculation."""
        return self.type == "number" and not self.choices


def read_value(key: Key, value: Any) -> tuple[str, Any]:
    """The name under which a value is kept, and the value in SI. Text needs a unit; a number is SI."""
    if isinstance(value, Mapping | list | tuple | set):
        raise InputError(f"{key.name} takes one value{_such_as(key)}. For many duties use a table.")
    if key.type == "fluid":
        try:
            return key.name, fluid(value)
        except InputError as error:
            raise type(error)(f"{key.name}: {error}") from None
    if key.choices:
        return key.name, _choice(key, str(value))
    if key.type == "text":
        return key.name, str(value).strip()
    name, unit = key.name, key.unit
    if isinstance(value, str):
        unit = next((other for other in key.other_units if units.fits(value, other)), unit)
        name, value = key.other_units.get(unit, name), _number(key, value, unit)
    elif isinstance(value, bool) or not isinstance(value, int | float | np.number | np.ndarray):
        raise InputError(f"{key.name} must be a number in SI or text with a unit{_such_as(key)}.")
    if not np.ndim(value):
        value = float(value) if abs(value) < 1e300 or value != value else math.inf
    check(key, value, unit)
    return name, int(value) if key.type == "integer" else value


def _number(key: Key, text: str, unit: str) -> float:
    if unit != "%":
        return units.to_si(text, unit, key.name)
    value = units.to_si(text, "", key.name)
    if abs(value) >= 1 and not units.split(text)[1]:
        raise InputError(f"{key.name}: {shown(text)} could be a share or per cent. Write '{text.strip()} %'.")
    return value


def _choice(key: Key, text: str) -> str:
    wanted = english(fold(text)).replace("_", "")
    for choice in key.choices:
        if fold(choice).replace("_", "") == wanted:
            return choice
    hint = did_you_mean(text, key.choices, 1)
    raise InputError(f"{key.name} must be one of {', '.join(key.choices)}, not {shown(text)}.{hint}")


def check(key: Key, value: Any, unit: str) -> None:
    """Refuse the values, in SI, that a key cannot have."""
    low = _SMALLEST if key.minimum is None else max(key.minimum, -_LARGEST)
    high = _LARGEST if key.maximum is None else key.maximum
    if key.minimum is None:
        least = say("above absolute zero") if unit == "K" else say("above zero")
    else:
        least = say("at least {limit}", limit=figure(low, unit))
    for wrong, needs in (
        (value != value, say("a number")),
        (value < low, least),
        (value > high, say("at most {limit}", limit=figure(high, unit))),
        (key.type == "integer" and math.isfinite(value) and value != int(value), say("a whole number")),
    ):
        if np.any(wrong):
            found = figure(value, unit)
            message = say("{key} must be {needs}, but is {value}.", key=key.name, needs=needs, value=found)
            raise InputError(message, where=wrong)


def _such_as(key: Key) -> str:
    return f", such as '{key.example}'" if key.example else ""


NAME = Key("name", title=say("Name of the duty"), type="text", example="Cold store")
EQUIPMENT = Key("equipment", title=say("Kind of equipment"), type="text")
CORRELATIONS = Key("correlations", title=say("Correlations to use, as case: name"), type="section")
FAMILY = Key("family", title=say("Catalog family"), type="text")
COUNT = Key(
    "count", title=say("Number of identical units in parallel"), type="integer", maximum=1000, example="1"
)
MARGIN = Key("margin", "%", say("Margin asked for"), minimum=0, maximum=3, example="10 %")
