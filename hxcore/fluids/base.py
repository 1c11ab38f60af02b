"""What every fluid offers, and how it words what it cannot give."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

import numpy as np

from hxcore.errors import InputError, MissingPropertyError
from hxcore.fluids.grids import Curve, has_gaps
from hxcore.fluids.points import ZERO_CELSIUS, Points
from hxcore.messages import Message, say
from hxcore.spelling import did_you_mean

GROUPS = ("ammonia", "halocarbon", "hydrocarbon", "carbon dioxide", "water", "brine", "air", "other")
PROPERTIES = {
    "density": say("density"),
    "viscosity": say("viscosity"),
    "conductivity": say("conductivity"),
    "cp": say("specific heat (cp)"),
    "enthalpy": say("enthalpy"),
    "entropy": say("entropy"),
    "expansion": say("expansion coefficient"),
}
SIGNED = ("enthalpy", "entropy", "expansion")
# Everything that depends on temperature alone is a column, named as in a user's table.
COLUMNS = {
    **{f"liquid_{prop}": say("liquid {property}", property=words) for prop, words in PROPERTIES.items()},
    **{f"vapour_{prop}": say("vapour {property}", property=words) for prop, words in PROPERTIES.items()},
    "saturation_pressure": say("saturation pressure"),
    "latent_heat": say("latent heat"),
    "surface_tension": say("surface tension"),
}
# Superheat this far below zero is rounding in the caller's arithmetic.
_ROUNDING = 1e-6


class Fluid:
    """A fluid's properties. Methods take scalars or arrays in SI and never return NaN.

    Get one from :func:`fluid`, or make one with :class:`TableFluid`.
    """

    name: str
    aliases: tuple[str, ...]
    group: str
    T_critical: float | None = None
    p_critical: float | None = None
    molar_mass: float | None = None
    T_freeze: float | None = None
    notes: tuple[Message, ...] = ()

    def __init__(self, name: str, group: str = "other", aliases: tuple[str, ...] = ()) -> None:
        self.name, self.group, self.aliases = name, group, aliases
        self._curves: dict[str, Curve] = {}

    def __repr__(self) -> str:
        return f"<Fluid {self.name}>"

    def __str__(self) -> str:
        return self.name

    def liquid(self, prop: str, T: Any) -> Any:
        """A property of the saturated liquid, or of a brine at one atmosphere."""
        return self._column("liquid_" + _known(prop), T)

    def vapour(self, prop: str, T: Any) -> Any:
        """A property of the saturated vapour."""
        return self._column("vapour_" + _known(prop), T)

    def saturation_pressure(self, T: Any) -> Any:
        return self._column("saturation_pressure", T)

    def latent_heat(self, T: Any) -> Any:
        return self._column("latent_heat", T)

    def glide(self, T: Any) -> Any:
        """How far the bubble point lies below the dew point `T`: zero unless the fluid is a blend."""
        return 0.0 * self.saturation_pressure(T)

    def surface_tension(self, T: Any) -> Any:
        return self._column("surface_tension", T)

    def saturation_temperature(self, p: Any) -> Any:
        points = Points(self.name, p=p)
        points.require_pressure(self.name, *points.arrays)
        return points.shaped(self._saturation_temperature(points, *points.arrays))

    def single_phase(self, prop: str, T: Any, p: Any = None) -> Any:
        """A property of a stream. Without a pressure, air is gas at one atmosphere and all else is liquid."""
        if p is None:
            return self._stream(_known(prop), T)
        points = Points(self.name, T=T, p=p)
        points.require_pressure(self.name, points.arrays[1])
        return points.shaped(self._state(_known(prop), points, *points.arrays))

    def superheated(self, prop: str, T_sat: Any, T: Any) -> Any:
        """A property of the vapour at T and at the saturation pressure of T_sat."""
        points = Points(self.name, T_sat=T_sat, T=T)
        T_sat, T = points.arrays
        saturated = self._checked("vapour_" + _known(prop), points, T_sat)
        wet = T_sat - T > _ROUNDING
        if wet.any():
            message = say(
                "{fluid} vapour cannot be at {T:.2f} °C, below its saturation temperature of {T_sat:.2f} °C.",
                fluid=self.name,
                T=points.celsius(T),
                T_sat=points.celsius(T_sat),
            )
            points.refuse_cold(wet, T, message)
        if not (T_sat < T).any():
            return points.shaped(saturated)
        return points.shaped(self._superheated(prop, points, T_sat, np.maximum(T, T_sat), saturated))

    def isentropic(self, prop: str, T_sat: Any, entropy: Any) -> Any:
        """The "enthalpy" or "temperature" at this entropy and the saturation pressure of T_sat."""
        points = Points(self.name, T_sat=T_sat, entropy=entropy)
        return points.shaped(
            self._isentropic(_known(prop, ("enthalpy", "temperature")), points, *points.arrays)
        )

    def _values(self, column: str, T: np.ndarray) -> np.ndarray:
        """A column at these temperatures, with NaN wherever it has no value."""
        return np.full(T.shape, np.nan)

    def _explain(self, column: str, points: Points, T: np.ndarray, gaps: np.ndarray) -> None:
        """Raise if there is more to say about these gaps than that the data is missing."""

    def _stream(self, prop: str, T: Any) -> Any:
        return self._column("liquid_" + prop, T)

    def _saturation_temperature(self, points: Points, p: np.ndarray) -> np.ndarray:
        raise self._missing(COLUMNS["saturation_pressure"])

    def _state(self, prop: str, points: Points, T: np.ndarray, p: np.ndarray) -> np.ndarray:
        if self.group == "brine":
            return self._checked("liquid_" + prop, points, T)
        raise MissingPropertyError(
            say(
                "{fluid} has no data for its {property} at a given pressure. "
                "Leave the pressure out to take the saturated liquid, or give the value in the call.",
                fluid=self.name,
                property=PROPERTIES[prop],
            )
        )

    def _superheated(
        self, prop: str, points: Points, T_sat: np.ndarray, T: np.ndarray, saturated: np.ndarray
    ) -> np.ndarray:
        raise self._no_superheat(PROPERTIES[prop], (T_sat < T).reshape(points.shape))

    def _isentropic(self, prop: str, points: Points, T_sat: np.ndarray, entropy: np.ndarray) -> np.ndarray:
        raise self._no_superheat(PROPERTIES["entropy"], None)

    def _column(self, column: str, T: Any) -> Any:
        if isinstance(T, float | int) and (curve := self._curves.get(column)):
            value = curve.at(float(T))
            if value == value:
                return value
        points = Points(self.name, T=T)
        return points.shaped(self._checked(column, points, *points.arrays))

    def _checked(self, column: str, points: Points, T: np.ndarray) -> np.ndarray:
        values = self._values(column, T)
        if has_gaps(values):
            self._explain(column, points, T, np.isnan(values))
            raise self._missing(COLUMNS[column])
        return values

    def _refuse_frozen(self, points: Points, T: np.ndarray, gaps: np.ndarray) -> None:
        if self.T_freeze is not None:
            message = say(
                "{fluid} freezes at {limit:.2f} °C, so it is not liquid at {T:.2f} °C.",
                fluid=self.name,
                limit=self.T_freeze - ZERO_CELSIUS,
                T=points.celsius(T),
            )
            points.refuse_cold(gaps & (self.T_freeze > T), T, message)

    def _refuse_supercritical(self, points: Points, T: np.ndarray, gaps: np.ndarray, limit: float) -> None:
        message = say(
            "{fluid} is supercritical at {T:.2f} °C: it boils and condenses only below {limit:.2f} °C.",
            fluid=self.name,
            T=points.celsius(T),
            limit=limit - ZERO_CELSIUS,
        )
        points.refuse(gaps & (limit <= T), message)

    def _missing(self, words: Message) -> MissingPropertyError:
        return MissingPropertyError(
            say(
                "{fluid} has no data for its {property}. {mend}", fluid=self.name, property=words, mend=SUPPLY
            )
        )

    def _no_superheat(self, words: Message, where: np.ndarray | None) -> MissingPropertyError:
        message = say(
            "{fluid} has no data for the {property} of its superheated vapour, "
            "which takes an equation of state. Choose a fluid that CoolProp has.",
            fluid=self.name,
            property=words,
        )
        return MissingPropertyError(message, where=where)


SUPPLY = say(
    "Give the value in the call, or supply a table of it: a TableFluid, "
    "passed as the fluid or returned by a plugin's hxcore_fluids."
)


def _known(prop: str, known: Collection[str] = PROPERTIES) -> str:
    if not isinstance(prop, str) or prop not in known:
        raise InputError(
            f"There is no property {prop!r} here.{did_you_mean(str(prop), known, 1)} "
            f"Choose from {', '.join(known)}."
        )
    return prop
