"""CoolProp's equation of state of one fluid, asked point by point: exact, slow, and NaN where it fails."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from hxcore.fluids.base import SIGNED
from hxcore.fluids.cache import coolprop
from hxcore.fluids.grids import pointwise

_METHODS = {
    "density": "rhomass",
    "viscosity": "viscosity",
    "conductivity": "conductivity",
    "cp": "cpmass",
    "enthalpy": "hmass",
    "entropy": "smass",
    "expansion": "isobaric_expansion_coefficient",
    "saturation_pressure": "p",
    "surface_tension": "surface_tension",
}


def read(state: Any, prop: str) -> float:
    value = getattr(state, _METHODS[prop])()
    return value if value > 0 or prop in SIGNED else math.nan


class Equation:
    """Make one for each use: it holds a CoolProp state, which threads must not share."""

    def __init__(self, name: str) -> None:
        self._name = name
        self._library = coolprop()
        self._state = self._library.AbstractState("HEOS", name)

    def constants(self) -> list[float]:
        state = self._state
        return [state.T_critical(), state.p_critical(), state.molar_mass(), state.Ttriple(), state.Tmax()]

    def column(self, column: str, T: np.ndarray) -> np.ndarray:
        """A property at saturation. A blend's pressure is that of its dew point."""
        if column == "latent_heat":
            heat = self.column("vapour_enthalpy", T) - self.column("liquid_enthalpy", T)
            return np.where(heat > 0, heat, np.nan)
        if column == "bubble_temperature":
            return self.saturation_temperature(self.column("saturation_pressure", T), quality=0)
        quality = int(column.startswith(("vapour_", "saturation_")))
        prop = column.removeprefix("liquid_").removeprefix("vapour_")
        return pointwise(lambda T: read(self._saturated(quality, T), prop), T)

    def saturation_temperature(self, p: np.ndarray, quality: int = 1) -> np.ndarray:
        def one(p: float) -> float:
            self._state.update(self._library.PQ_INPUTS, p, quality)
            return self._state.T()

        return pointwise(one, p)

    def state(self, prop: str, T: np.ndarray, p: np.ndarray) -> np.ndarray:
        def one(T: float, p: float) -> float:
            self._state.unspecify_phase()
            # Under one atmosphere ice melts at 273.153 K, and water at 0 °C must not be refused for that.
            if self._name == "Water" and T < 273.16 and 612 < p < 2e7:
                self._state.specify_phase(self._library.iphase_liquid)
            self._state.update(self._library.PT_INPUTS, p, T)
            return read(self._state, prop)

        return pointwise(one, T, p)

    def superheated(self, props: Sequence[str], T_sat: np.ndarray, T: np.ndarray) -> np.ndarray:
        """A row for each property."""
        gas = self._gas()

        def one(T_sat: float, T: float) -> list[float]:
            state = self._saturated(1, T_sat)
            if T_sat < T:
                gas.update(self._library.PT_INPUTS, state.p(), T)
                state = gas
            return [read(state, prop) for prop in props]

        return pointwise(one, T_sat, T, width=len(props))

    def heated(self, T_sat: np.ndarray, gain: np.ndarray) -> np.ndarray:
        """Rows of the enthalpy and temperature that saturated vapour gains with this much entropy."""
        gas = self._gas()

        def one(T_sat: float, gain: float) -> tuple[float, float]:
            state = self._saturated(1, T_sat)
            p, start, entropy, T = state.p(), state.hmass(), state.smass() + gain, T_sat
            # Newton's method in ln T is several times faster than CoolProp's own flash.
            for _ in range(40):
                short = entropy - state.smass()
                step = short / state.cpmass()
                if abs(step) < 1e-7 and abs(short) < 1e-2:
                    return state.hmass() + T * short - start, T * (1 + step) - T_sat
                T = max(T * math.exp(min(step, 0.5)), (T + T_sat) / 2)
                gas.update(self._library.PT_INPUTS, p, T)
                state = gas
            return math.nan, math.nan

        return pointwise(one, T_sat, gain, width=2)

    def _saturated(self, quality: int, T: float) -> Any:
        self._state.update(self._library.QT_INPUTS, quality, T)
        return self._state

    def _gas(self) -> Any:
        gas = self._library.AbstractState("HEOS", self._name)
        gas.specify_phase(self._library.iphase_gas)
        return gas
