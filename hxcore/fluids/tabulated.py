"""A fluid whose properties come from the user's own table."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property
from os import PathLike
from typing import Any

import numpy as np

from hxcore.errors import InputError, MissingPropertyError
from hxcore.fluids.base import COLUMNS, GROUPS, Fluid
from hxcore.fluids.builtin import builtin, is_builtin
from hxcore.fluids.columns import read_columns
from hxcore.fluids.grids import filled
from hxcore.fluids.points import ZERO_CELSIUS, Points
from hxcore.messages import Message, listed, say

# These change by orders of magnitude, and their logarithms are nearly straight in 1/T.
_LOGARITHMIC = ("saturation_pressure", "vapour_density", "liquid_viscosity")
# Each source has its own zero for these, so two sources cannot be joined.
_RELATIVE = ("enthalpy", "entropy")
_CONSTANTS = ("T_critical", "p_critical", "molar_mass", "T_freeze")
_ROUNDING = 1e-9


class TableFluid(Fluid):
    """A fluid from a table of properties against temperature. It never extrapolates.

    ``table`` maps "T" and column names such as "liquid_viscosity" or "latent_heat" to values in SI,
    or is the path of a CSV file with units in its headers. Under the name of a built-in fluid
    the table supplies only what that fluid lacks.
    """

    def __init__(
        self,
        name: str,
        table: Mapping[str, Any] | str | PathLike[str],
        *,
        aliases: Iterable[str] = (),
        group: str = "other",
        source: str,
        T_critical: float | None = None,
        p_critical: float | None = None,
        molar_mass: float | None = None,
        T_freeze: float | None = None,
    ) -> None:
        aliases = (aliases,) if isinstance(aliases, str) else tuple(aliases)
        if not all(isinstance(text, str) and text.strip() for text in (name, source, *aliases)):
            raise InputError(
                "A fluid's name, its aliases and its source must each be text that is not empty."
            )
        if group not in GROUPS:
            raise InputError(f"The group of {name} must be one of {', '.join(GROUPS)}, not {group!r}.")
        self._given = dict(zip(_CONSTANTS, (T_critical, p_critical, molar_mass, T_freeze), strict=True))
        for key, value in self._given.items():
            if value is not None and not (isinstance(value, int | float) and 0 < value < np.inf):
                raise InputError(f"{key} of {name} must be a positive number in SI, not {value!r}.")
        if molar_mass is not None and molar_mass > 1.5:
            raise InputError(
                f"molar_mass of {name} is in kg/mol: for {molar_mass:g} g/mol give {molar_mass / 1e3:g}."
            )
        self._base = base = builtin(name) if is_builtin(name) else None
        if base is None:
            super().__init__(name, group, aliases)
        else:
            super().__init__(base.name, base.group, base.aliases + aliases)
        # A name such as R502 is known but has no data of its own.
        self._first = None if type(base) is Fluid else base
        # What a table cannot answer goes to the built-in fluid, or to one with no data, which refuses it.
        self._fallback = base or Fluid(name)
        self.source = source
        self._columns = read_columns(name, table)

    def _constant(self, key: str) -> float | None:
        return getattr(self._first, key) if self._first else self._given[key]

    T_critical = property(lambda self: self._constant("T_critical"))
    p_critical = property(lambda self: self._constant("p_critical"))
    molar_mass = property(lambda self: self._constant("molar_mass"))
    T_freeze = property(lambda self: self._constant("T_freeze"))

    @cached_property
    def notes(self) -> tuple[Message, ...]:  # type: ignore[override]
        if self._first is None:
            return (
                say(
                    "The properties of {fluid} come from a table: {source}.",
                    fluid=self.name,
                    source=self.source,
                ),
            )
        supplied = [
            COLUMNS[column]
            for column, (T, _) in self._columns.items()
            if (np.isnan(self._first._values(column, T)) & ~np.isnan(self._own(column, T))).any()
        ]
        note = say(
            "Where CoolProp has no data for {fluid}, these come from a table ({source}): {properties}.",
            fluid=self.name,
            source=self.source,
            properties=listed(supplied),
        )
        return (*self._first.notes, note) if supplied else self._first.notes

    def _supplies(self, column: str) -> bool:
        return column in self._columns and not (self._first and column.endswith(_RELATIVE))

    def _own(self, column: str, T: np.ndarray) -> np.ndarray:
        if not self._supplies(column):
            return np.full(T.shape, np.nan)
        rows, values = self._columns[column]
        inside = (rows[0] - _ROUNDING <= T) & (rows[-1] + _ROUNDING >= T)
        inside &= ((self.T_freeze or 0) <= T) & ((self.T_critical or np.inf) > T)
        if column in _LOGARITHMIC:
            found = np.exp(np.interp(-1 / T.clip(rows[0], rows[-1]), -1 / rows, np.log(values)))
        else:
            found = np.interp(T, rows, values)
        return np.where(inside, found, np.nan)

    def _values(self, column: str, T: np.ndarray) -> np.ndarray:
        if self._first is None:
            return self._own(column, T)
        return filled(self._first._values(column, T), lambda T: self._own(column, T), T)

    def _explain(self, column: str, points: Points, T: np.ndarray, gaps: np.ndarray) -> None:
        if not self._supplies(column):
            if self._first:
                self._first._explain(column, points, T, gaps)
            return
        self._refuse_frozen(points, T, gaps)
        if self.T_critical:
            self._refuse_supercritical(points, T, gaps, self.T_critical)
        rows = self._columns[column][0]
        message = say(
            "The table of {fluid} gives its {property} from {low:.2f} to {high:.2f} °C only, "
            "not at {T:.2f} °C. Extend the table: it is never extrapolated.",
            fluid=self.name,
            property=COLUMNS[column],
            low=rows[0] - ZERO_CELSIUS,
            high=rows[-1] - ZERO_CELSIUS,
            T=points.celsius(T),
        )
        points.refuse_cold(gaps & (rows[0] > T), T, message, MissingPropertyError)
        points.refuse(gaps, message, MissingPropertyError)

    def _stream(self, prop: str, T: Any) -> Any:
        if self.group != "air":
            return super()._stream(prop, T)
        return self._first._stream(prop, T) if self._first else self.vapour(prop, T)

    def _saturation_temperature(self, points: Points, p: np.ndarray) -> np.ndarray:
        if self._first or "saturation_pressure" not in self._columns:
            return self._fallback._saturation_temperature(points, p)
        rows, pressures = self._columns["saturation_pressure"]
        message = say(
            "The table of {fluid} gives saturation from {low:.6g} to {high:.6g} Pa only, not at {p:.6g} Pa.",
            fluid=self.name,
            low=pressures[0],
            high=pressures[-1],
            p=points.shaped(p),
        )
        outside = (p < pressures[0] * (1 - _ROUNDING)) | (p > pressures[-1] * (1 + _ROUNDING))
        points.refuse(outside, message, MissingPropertyError)
        return -1 / np.interp(np.log(p), np.log(pressures), -1 / rows)

    def _state(self, prop: str, points: Points, T: np.ndarray, p: np.ndarray) -> np.ndarray:
        if self.group == "brine":
            return super()._state(prop, points, T, p)
        return self._fallback._state(prop, points, T, p)

    def _superheated(
        self, prop: str, points: Points, T_sat: np.ndarray, T: np.ndarray, saturated: np.ndarray
    ) -> np.ndarray:
        return self._fallback._superheated(prop, points, T_sat, T, saturated)

    def _isentropic(self, prop: str, points: Points, T_sat: np.ndarray, entropy: np.ndarray) -> np.ndarray:
        return self._fallback._isentropic(prop, points, T_sat, entropy)
