"""Brines from CoolProp's fits. One table for each solute serves all its concentrations."""

from __future__ import annotations

from functools import cache, cached_property, partial
from typing import Any

import numpy as np

from hxcore.errors import InputError
from hxcore.fluids.base import PROPERTIES, Fluid
from hxcore.fluids.brine_names import Recipe, Solute
from hxcore.fluids.cache import coolprop
from hxcore.fluids.equation import read
from hxcore.fluids.grids import Axis, Curve, Surface, filled, pointwise
from hxcore.fluids.points import ATMOSPHERE, ZERO_CELSIUS, Points
from hxcore.fluids.substances import error_scale
from hxcore.messages import Message, say

_HYDROMETER = ZERO_CELSIUS + 15
# The row that is tabulated as a logarithm.
_VISCOSITY = list(PROPERTIES).index("viscosity")
_SCALES = {prop: error_scale(prop, enthalpy=1e5, entropy=400.0) for prop in PROPERTIES}


def _exact(solute: Solute, per_cent: np.ndarray, T: np.ndarray) -> np.ndarray:
    """A row for each property."""
    library = coolprop()
    state = library.AbstractState("INCOMP", solute.coolprop_name)

    def one(per_cent: float, T: float) -> list[float]:
        state.set_mass_fractions([min(per_cent, solute.strongest) / 100])
        # The tabulated freezing point can lie a few microkelvin under CoolProp's own.
        T = min(max(T, state.keyed_output(library.iT_freeze)), solute.hottest)
        state.update(library.PT_INPUTS, ATMOSPHERE, T)
        expansion = -state.first_partial_deriv(library.iDmass, library.iT, library.iP) / state.rhomass()
        return [expansion if prop == "expansion" else read(state, prop) for prop in PROPERTIES]

    return pointwise(one, per_cent, T, width=len(PROPERTIES))


@cache
def _freezing(solute: Solute) -> Curve:
    def exact(per_cent: np.ndarray) -> np.ndarray:
        library = coolprop()
        state = library.AbstractState("INCOMP", solute.coolprop_name)

        def one(per_cent: float) -> float:
            state.set_mass_fractions([per_cent / 100])
            return state.keyed_output(library.iT_freeze)

        return pointwise(one, per_cent)

    return Curve.cached(f"{solute.coolprop_name}-freezing", 0, solute.strongest, exact)


@cache
def _surfaces(solute: Solute) -> dict[str, Surface]:
    """Each property against concentration and the share of the way from freezing to the end of the data."""

    def exact(per_cent: np.ndarray, share: np.ndarray) -> np.ndarray:
        T_freeze = _freezing(solute)(per_cent)
        rows = _exact(solute, per_cent, T_freeze + share * (solute.hottest - T_freeze))
        rows[_VISCOSITY] = np.log(rows[_VISCOSITY])
        return rows

    axes = Axis(0, solute.strongest, 96), Axis(0, 1, 72)
    scales = _SCALES | {"viscosity": np.ones_like}
    surfaces = Surface.cached(f"{solute.coolprop_name}-liquid", *axes, exact, list(scales.values()))
    return dict(zip(PROPERTIES, surfaces, strict=True))


def _property(solute: Solute, prop: str, per_cent: Any, T: Any) -> np.ndarray:
    per_cent, T = np.broadcast_arrays(per_cent, T)
    T_freeze = _freezing(solute)(per_cent)
    values = _surfaces(solute)[prop](per_cent, (T - T_freeze) / (solute.hottest - T_freeze))
    row = list(PROPERTIES).index(prop)
    values = np.exp(values) if row == _VISCOSITY else values
    return filled(values, lambda per_cent, T: _exact(solute, per_cent, T)[row], per_cent, T)


class Brine(Fluid):
    """A solution in water, of a given per cent by mass."""

    def __init__(self, solute: Solute, per_cent: float, notes: tuple[Message, ...] = ()) -> None:
        super().__init__(f"{solute.name} {per_cent:g} %", "brine")
        self._solute, self._per_cent, self.notes = solute, per_cent, notes

    @cached_property
    def T_freeze(self) -> float:  # type: ignore[override]
        return _freezing(self._solute).at(self._per_cent)

    def _values(self, column: str, T: np.ndarray) -> np.ndarray:
        prop, low, high = column.removeprefix("liquid_"), self.T_freeze, self._solute.hottest
        if prop not in PROPERTIES:
            return super()._values(column, T)
        smooth = partial(_property, self._solute, prop, self._per_cent)
        if column not in self._curves:
            self._curves[column] = Curve(low, high, smooth(np.linspace(low, high, 4097)), _SCALES[prop])

        def inside(T: np.ndarray) -> np.ndarray:
            return np.where((low <= T) & (high >= T), smooth(T.clip(low, high)), np.nan)

        return filled(self._curves[column](T), inside, T)

    def _explain(self, column: str, points: Points, T: np.ndarray, gaps: np.ndarray) -> None:
        if column.startswith("liquid_"):
            self._refuse_frozen(points, T, gaps)
            message = say(
                "The data for {fluid} end at {limit:.0f} °C and do not reach {T:.2f} °C.",
                fluid=self.name,
                limit=self._solute.hottest - ZERO_CELSIUS,
                T=points.celsius(T),
            )
            points.refuse(gaps, message)


def brine(recipe: Recipe) -> Brine:
    solute, by, value = recipe
    if by == "per cent":
        if not 0 < value <= solute.strongest:
            raise InputError(
                say(
                    "{solute} {value:g} % is off the data: give above 0 and at most {limit:g} % by mass.",
                    solute=solute.name,
                    value=value,
                    limit=solute.strongest,
                )
            )
        return Brine(solute, value)
    # Steps of 0.01 %, so that the brine's name gives the same brine again.
    steps = np.arange(1, round(solute.strongest * 100) + 1) / 100
    return _by_density(solute, steps, value) if by == "density" else _by_freezing(solute, steps, value)


def _by_density(solute: Solute, steps: np.ndarray, density: float) -> Brine:
    densities = _property(solute, "density", steps, _HYDROMETER)
    if not densities.min() <= density <= densities.max():
        raise InputError(
            say(
                "{solute} brine of {value:g} kg/m3 is off the data, which run from {low:.1f} to "
                "{high:.1f} kg/m3 at 15 °C.",
                solute=solute.name,
                value=density,
                low=densities.min(),
                high=densities.max(),
            )
        )
    per_cent = float(steps[np.abs(densities - density).argmin()])
    note = say(
        "{solute} brine of {density:g} kg/m3, taken as its density at 15 °C, is {per_cent:g} % by mass.",
        solute=solute.name,
        density=density,
        per_cent=per_cent,
    )
    return Brine(solute, per_cent, (note,))


def _by_freezing(solute: Solute, steps: np.ndarray, T: float) -> Brine:
    freezing = _freezing(solute)(steps)
    if not freezing.min() <= T < ZERO_CELSIUS:
        raise InputError(
            say(
                "No {solute} brine freezes at {T:g} °C: the data run from 0 down to {limit:.1f} °C.",
                solute=solute.name,
                T=T - ZERO_CELSIUS,
                limit=freezing.min() - ZERO_CELSIUS,
            )
        )
    per_cent = float(steps[np.argmax(freezing <= T)])
    note = say(
        "{solute} brine that freezes at {T:g} °C is {per_cent:g} % by mass.",
        solute=solute.name,
        T=T - ZERO_CELSIUS,
        per_cent=per_cent,
    )
    return Brine(solute, per_cent, (note,))
