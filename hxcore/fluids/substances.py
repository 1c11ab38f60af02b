"""Refrigerants, water and air: tables built from CoolProp, and CoolProp itself where they end."""

from __future__ import annotations

import math
from functools import cached_property, partial
from typing import Any

import numpy as np

from hxcore.errors import InputError, MissingPropertyError
from hxcore.fluids.base import COLUMNS, PROPERTIES, SUPPLY, Fluid
from hxcore.fluids.cache import stored
from hxcore.fluids.equation import Equation
from hxcore.fluids.grids import Axis, Curve, Scale, Surface, filled, has_gaps
from hxcore.fluids.points import ATMOSPHERE, ZERO_CELSIUS, Points
from hxcore.messages import Message, say

GAS_CONSTANT = 8.314462618
_BLENDS = ("R404A", "R407C", "R410A", "R507A", "SES36")
_SUPERHEATED = ("density", "enthalpy", "entropy")
_SUPERHEAT = 250.0
_AIR_TABLE = (150.0, 900.0)


def error_scale(column: str, enthalpy: float, entropy: float) -> Scale:
    """What an interpolation error is measured against, as some properties pass through zero."""
    if column.endswith("expansion"):
        return lambda values: np.maximum(np.abs(values), 1e-4)
    if column.endswith(("enthalpy", "entropy")):
        return lambda values: enthalpy if column.endswith("enthalpy") else entropy
    return np.abs


class Substance(Fluid):
    """A fluid for which CoolProp has an equation of state."""

    def __init__(self, name: str, group: str, aliases: tuple[str, ...], coolprop_name: str) -> None:
        super().__init__(name, group, aliases)
        self._id = coolprop_name

    @cached_property
    def _constants(self) -> list[float]:
        return stored(f"{self._id}-constants", lambda: Equation(self._id).constants()).tolist()

    @cached_property
    def T_critical(self) -> float:  # type: ignore[override]
        return self._constants[0]

    @cached_property
    def p_critical(self) -> float:  # type: ignore[override]
        return self._constants[1]

    @cached_property
    def molar_mass(self) -> float:  # type: ignore[override]
        return self._constants[2]

    @cached_property
    def T_freeze(self) -> float | None:  # type: ignore[override]
        # CoolProp reports the end of its data as the triple point of some fluids that freeze far lower.
        ends_early = (
            "R114",
            "R21",
            "R14",
            "R40",
            "R124",
            "R236EA",
            "R1234ze(Z)",
            "R1123",
            "R1132(E)",
            "R13I1",
        )
        return None if self._id in _BLENDS + ends_early else self._lowest

    @cached_property
    def notes(self) -> tuple[Message, ...]:  # type: ignore[override]
        if self._id not in _BLENDS:
            return ()
        note = say(
            "{fluid} is a blend: its saturation temperature is taken as the dew point. Its glide "
            "({glide:.1f} K at 0 °C) is not modelled, so it condenses up to that much colder than stated.",
            fluid=self.name,
            glide=ZERO_CELSIUS - self._column("bubble_temperature", ZERO_CELSIUS),
        )
        return (note,)

    def glide(self, T: Any) -> Any:
        none = super().glide(T)
        if self._id not in _BLENDS:
            return none
        points = Points(self.name, T=T)
        (dew,) = points.arrays
        return points.shaped(np.fmax(dew - self._values("bubble_temperature", dew), 0.0))

    @cached_property
    def _lowest(self) -> float:
        return ZERO_CELSIUS if self._id == "Water" else self._constants[3]

    @cached_property
    def _hottest(self) -> float:
        """As far as CoolProp itself carries an equation into the gas."""
        return 1.5 * self._constants[4]

    def _scale(self, column: str) -> Scale:
        gas_constant = GAS_CONSTANT / self.molar_mass
        return error_scale(column, gas_constant * self.T_critical, gas_constant)

    def _gain_scale(self, gain: np.ndarray) -> np.ndarray:
        return np.maximum(gain, self._scale("enthalpy")(gain))

    def _exact(self, column: str, T: np.ndarray) -> np.ndarray:
        values = np.full(T.shape, np.nan)
        inside = (self._lowest <= T) & (self.T_critical > T)
        if inside.any():
            values[inside] = Equation(self._id).column(column, T[inside])
        return values

    def _curve(self, column: str) -> Curve:
        if column not in self._curves:
            self._curves[column] = Curve.cached(
                f"{self._id}-{column}",
                self._lowest,
                self.T_critical,
                partial(self._exact, column),
                self._scale(column),
            )
        return self._curves[column]

    def _values(self, column: str, T: np.ndarray) -> np.ndarray:
        curve = self._curve(column)
        return filled(curve(T), lambda T: self._exact(column, np.where(curve.blank(T), np.nan, T)), T)

    def _explain(self, column: str, points: Points, T: np.ndarray, gaps: np.ndarray) -> None:
        if self._curve(column).empty:
            return
        self._refuse_cold(points, T, gaps)
        self._refuse_supercritical(points, T, gaps, self.T_critical)
        message = say(
            "{fluid} has no data for its {property} at {T:.2f} °C. {mend}",
            fluid=self.name,
            property=COLUMNS.get(column, COLUMNS["saturation_pressure"]),
            T=points.celsius(T),
            mend=SUPPLY,
        )
        points.refuse(gaps, message, MissingPropertyError)

    def _refuse_cold(self, points: Points, T: np.ndarray, gaps: np.ndarray) -> None:
        self._refuse_frozen(points, T, gaps)
        message = say(
            "The data for {fluid} begin at {limit:.2f} °C and do not reach down to {T:.2f} °C.",
            fluid=self.name,
            limit=self._lowest - ZERO_CELSIUS,
            T=points.celsius(T),
        )
        points.refuse_cold(gaps & (self._lowest > T), T, message)

    def _refuse_hot(self, points: Points, T: np.ndarray) -> None:
        if (self._hottest < T).any():
            message = say(
                "The data for {fluid} end at {limit:.0f} °C and do not reach {T:.0f} °C.",
                fluid=self.name,
                limit=self._hottest - ZERO_CELSIUS,
                T=points.celsius(T),
            )
            points.refuse(self._hottest < T, message)

    def _answered(self, prop: str, points: Points, values: np.ndarray, T: Any, p: Any) -> np.ndarray:
        if has_gaps(values):
            message = say(
                "CoolProp has no single-phase {property} of {fluid} at {T:.2f} °C and {p:.6g} Pa. Check "
                "that the state is neither saturated nor solid, or give the value in the call.",
                property=PROPERTIES[prop],
                fluid=self.name,
                T=points.celsius(T),
                p=points.shaped(p),
            )
            points.refuse(np.isnan(values), message, MissingPropertyError)
        return values

    @cached_property
    def _boiling_curve(self) -> Curve:
        """Saturation temperature against the logarithm of pressure."""
        curve = self._curve("saturation_pressure")
        known = ~np.isnan(curve.nodes)
        logs = np.log(curve.nodes[known])

        def exact(log_p: np.ndarray) -> np.ndarray:
            # CoolProp gives the pressure of a blend's coldest dew points, but not the way back.
            T = Equation(self._id).saturation_temperature(np.exp(log_p))
            return filled(T, lambda log_p: np.interp(log_p, logs, curve.x[known], right=np.nan), log_p)

        return Curve.cached(
            f"{self._id}-saturation_temperature", float(logs[0]), math.log(self.p_critical), exact
        )

    def _saturation_temperature(self, points: Points, p: np.ndarray) -> np.ndarray:
        curve, log_p = self._boiling_curve, np.log(p)
        outside = (log_p < curve.low) | (p >= self.p_critical)
        T = curve(log_p)
        if not outside.any():
            T = filled(T, lambda p: Equation(self._id).saturation_temperature(p), p)
            outside = np.isnan(T)
        if outside.any():
            message = say(
                "{fluid} has no saturation temperature at {p:.6g} Pa: its data run from {low:.6g} Pa "
                "to the critical pressure, {high:.6g} Pa.",
                fluid=self.name,
                p=points.shaped(p),
                low=math.exp(curve.low),
                high=self.p_critical,
            )
            points.refuse(outside, message)
        return np.maximum(T, self._lowest)

    def _state(self, prop: str, points: Points, T: np.ndarray, p: np.ndarray) -> np.ndarray:
        self._refuse_cold(points, T, self._lowest > T)
        self._refuse_hot(points, T)
        return self._answered(prop, points, Equation(self._id).state(prop, T, p), T, p)

    @cached_property
    def _saturation_axis(self) -> Axis:
        return Axis(max(self._lowest, 0.4 * self.T_critical), 0.99 * self.T_critical, 96, crowding=0.2)

    @cached_property
    def _superheat_tables(self) -> dict[str, Surface]:
        """Density as a ratio to that of saturated vapour; enthalpy and entropy as gains over it."""

        def exact(T_sat: np.ndarray, superheat: np.ndarray) -> list[np.ndarray]:
            equation = Equation(self._id)
            start = equation.superheated(_SUPERHEATED, T_sat, T_sat)
            end = equation.superheated(_SUPERHEATED, T_sat, T_sat + superheat)
            return [end[0] / start[0], end[1] - start[1], end[2] - start[2]]

        surfaces = Surface.cached(
            f"{self._id}-superheated",
            self._saturation_axis,
            Axis(0, _SUPERHEAT, 72, crowding=50),
            lambda T_sat, superheat: np.array(exact(T_sat, superheat)),
            [np.abs, self._gain_scale, self._scale("entropy")],
        )
        return dict(zip(_SUPERHEATED, surfaces, strict=True))

    @cached_property
    def _isentropic_tables(self) -> list[Surface]:
        """Enthalpy and temperature gained by saturated vapour, against the entropy it gains."""
        widest = float(np.nanmax(self._superheat_tables["entropy"].nodes))
        return Surface.cached(
            f"{self._id}-isentropic",
            self._saturation_axis,
            Axis(0, widest, 48, crowding=4),
            lambda T_sat, gain: Equation(self._id).heated(T_sat, gain),
            [self._gain_scale, lambda rise: rise + self._saturation_axis.low],
        )

    def _superheated(
        self, prop: str, points: Points, T_sat: np.ndarray, T: np.ndarray, saturated: np.ndarray
    ) -> np.ndarray:
        self._refuse_hot(points, T)
        if prop in _SUPERHEATED:
            change = self._superheat_tables[prop](T_sat, T - T_sat)
            values = saturated * change if prop == "density" else saturated + change
        else:
            values = np.full(T.shape, np.nan)
        values = np.where(T_sat < T, values, saturated)
        filled(values, lambda T_sat, T: Equation(self._id).superheated([prop], T_sat, T)[0], T_sat, T)
        if has_gaps(values):
            self._answered(prop, points, values, T, self._values("saturation_pressure", T_sat))
        return values

    def _isentropic(self, prop: str, points: Points, T_sat: np.ndarray, entropy: np.ndarray) -> np.ndarray:
        gain = entropy - self._checked("vapour_entropy", points, T_sat)
        dry, row = np.maximum(gain, 0), int(prop == "temperature")
        start = T_sat if row else self._checked("vapour_enthalpy", points, T_sat)
        rise = self._isentropic_tables[row](T_sat, dry)
        if has_gaps(rise):
            off = np.isnan(rise)
            exact = Equation(self._id).heated(T_sat[off], dry[off])
            rise[off] = np.where(T_sat[off] + exact[1] <= self._hottest, exact[row], np.nan)
        values = start + np.maximum(rise, 0)
        wet = gain < 0
        if wet.any():
            T_liquid = self._values("bubble_temperature", T_sat[wet]) if self._id in _BLENDS else T_sat[wet]
            wetness = gain[wet] / (self._values("liquid_entropy", T_liquid) - (entropy - gain)[wet])
            end = T_liquid if row else self._values("liquid_enthalpy", T_liquid)
            values[wet] = np.where(wetness <= 1 + 1e-9, start[wet] + wetness * (end - start[wet]), np.nan)
        if has_gaps(values):
            message = say(
                "{fluid} has no wet or superheated state with an entropy of {entropy:.6g} J/(kg K) at the "
                "pressure of {T:.2f} °C: its saturated vapour has {vapour:.6g} J/(kg K).",
                fluid=self.name,
                entropy=points.shaped(entropy),
                T=points.celsius(T_sat),
                vapour=points.shaped(entropy - gain),
            )
            points.refuse(np.isnan(values), message, InputError)
        return values


class Air(Substance):
    """Dry air, which is a gas at one atmosphere unless a pressure is given."""

    def _stream(self, prop: str, T: Any) -> Any:
        if isinstance(T, float | int):
            value = self._gas(prop).at(float(T))
            if value == value:
                return value
        return self.single_phase(prop, T, ATMOSPHERE)

    def _gas(self, prop: str) -> Curve:
        column = f"gas_{prop}"
        if column not in self._curves:
            self._curves[column] = Curve.cached(
                f"Air-{column}",
                *_AIR_TABLE,
                lambda T: Equation("Air").state(prop, T, np.full(T.shape, ATMOSPHERE)),
                self._scale(prop),
            )
        return self._curves[column]

    def _state(self, prop: str, points: Points, T: np.ndarray, p: np.ndarray) -> np.ndarray:
        values = self._gas(prop)(T)
        values[p != ATMOSPHERE] = np.nan
        if not has_gaps(values):
            return values
        message = say(
            "Air at {T:.2f} °C is at or near liquefaction: as a stream at one atmosphere it is taken "
            "above {limit:.2f} °C only.",
            T=points.celsius(T),
            limit=self.T_critical - ZERO_CELSIUS,
        )
        points.refuse_cold((self.T_critical > T) & (p == ATMOSPHERE), T, message)
        self._refuse_cold(points, T, self._lowest > T)
        self._refuse_hot(points, T)
        return self._answered(prop, points, filled(values, partial(Equation("Air").state, prop), T, p), T, p)
