"""Properties of a stream at its wall."""

from typing import Any

import numpy as np

from hxcore import InputError


def near_wall(fluid: Any, prop: str, T_near: Any, T: Any, pressure: Any) -> Any:
    """A property at T_near, kept in the phase of the stream at T: past saturation, the saturated value."""
    value = fluid.single_phase(prop, T_near, pressure)
    if T is None or pressure is None or fluid.p_critical is None or fluid.name == "air":
        return value
    try:
        T_sat = fluid.saturation_temperature(np.minimum(pressure, 0.99 * fluid.p_critical))
    except InputError:  # Below the triple point there is no liquid.
        return value
    crossed = (pressure < fluid.p_critical) & ((T - T_sat) * (T_near - T_sat) < 0)
    if not np.any(crossed):
        return value
    saturated = np.where(T_sat > T, fluid.liquid(prop, T_sat), fluid.vapour(prop, T_sat))
    return np.where(crossed, saturated, value)


def wall_prandtl(fluid: Any, T_wall: Any, T: Any = None, pressure: Any = None) -> Any:
    mu, cp, conductivity = (
        near_wall(fluid, prop, T_wall, T, pressure) for prop in ("viscosity", "cp", "conductivity")
    )
    return mu * cp / conductivity
