"""Heat and moisture passing together between air and a wet surface."""

from functools import partial
from typing import Any

import numpy as np

from hxcore import Case, correlation
from hxcore_basics import celsius
from hxcore_basics.sources import HANDBOOK

CONTACT = Case("air_water_contact", "Heat flow from air to water that it touches", returns="heat_flow")
MOISTURE = Case(
    "moisture_transfer",
    "Whole heat flow over its sensible part where air is cooled and dried",
    returns="moisture_factor",
    requires={
        "the air must be cooled: T_out must be below T_in": lambda T_in, T_out: T_out < T_in,
        "the air cannot gain water: humidity_ratio_out is above humidity_ratio_in": (
            lambda humidity_ratio_in, humidity_ratio_out: humidity_ratio_out <= humidity_ratio_in * (1 + 1e-9)
        ),
        "the surface must be colder than the air: T_wall must be below T": lambda T, T_wall: T_wall < T,
        "heat_per_moisture must exceed the latent heat, 2500 kJ/kg": (
            lambda heat_per_moisture: heat_per_moisture > 2500e3
        ),
    },
)
SPRAY = Case("spray_chamber", "Water leaving a spray chamber", returns="T_water_out")
NOZZLE = Case("spray_nozzle", "Flow of water through a nozzle; diameter is its bore", returns="mass_flow")


@correlation(
    case="air_water_contact",
    returns="heat_flow",
    valid={"T_water": celsius(10, 35)},
    area_basis="wetted surface",
    authors=["Merkel/Меркель"],
    source=f"{HANDBOOK}, eq. 2.46",
    status="restored",
    rank=100,
    notes=[
        "The damaged equation is restored as the standard one, with Lewis's relation.",
        "Give T_water for a tower or an evaporative condenser; leave it out for an air cooler. The water's "
        "temperature must change little. The result is negative where the water heats the air.",
    ],
)
def merkel_air_water(
    h: Any, surface_area: Any, enthalpy_difference: Any, humidity_ratio: Any, T_water: Any = None
) -> Any:
    """Heat flow driven by a difference of enthalpy."""
    humid_heat = 1006 + 1870 * humidity_ratio
    A: Any = 1.0
    if T_water is not None:
        A = np.interp(T_water - 273.15, [10, 15, 20, 25, 30, 35], [0.99, 0.98, 0.97, 0.96, 0.95, 0.94])
    return A * h / humid_heat * enthalpy_difference * surface_area


def _enthalpy(T: Any, humidity_ratio: Any) -> Any:
    t = T - 273.15
    return 1006 * t + (2501e3 + 1870 * t) * humidity_ratio


_moisture = partial(
    correlation, case="moisture_transfer", returns="moisture_factor", status="printed", rank=100
)


@_moisture(
    source=f"{HANDBOOK}, eq. 2.52",
    status="restored",
    notes=[
        "The damaged equation is restored from its definition. The humid heat is taken at the outlet's "
        "humidity, so that air which keeps its moisture gives 1.",
        "The enthalpies are counted from liquid water: under frost use moisture_factor_surface.",
    ],
)
def wet_surface_factor(T_in: Any, T_out: Any, humidity_ratio_in: Any, humidity_ratio_out: Any) -> Any:
    """Moisture factor from the air's two states."""
    whole = _enthalpy(T_in, humidity_ratio_in) - _enthalpy(T_out, humidity_ratio_out)
    return whole / ((1006 + 1870 * humidity_ratio_out) * (T_in - T_out))


@_moisture(
    source=f"{HANDBOOK}, chapter 6, before eq. 6.3",
    jumps=["At a surface temperature of 0 °C the latent part steps by 13 %, from frost to water."],
    notes=[
        "T and humidity_ratio are the entering air's. A surface above the dew point gives 1.",
        "Without pressure, saturation is taken at 101 325 Pa.",
        "It takes the specific heat as 1 kJ/(kg K), so for warm, moist air it reads up to 3 % high.",
    ],
)
def moisture_factor_surface(T: Any, humidity_ratio: Any, T_wall: Any, humidity_ratio_wall: Any) -> Any:
    """Moisture factor from the surface temperature."""
    latent_over_cp = np.where(T_wall < 273.15, 2835, 2500)
    return 1 + latent_over_cp * np.maximum(humidity_ratio - humidity_ratio_wall, 0) / (T - T_wall)


@_moisture(source=f"{HANDBOOK}, chapter 6, before eq. 6.4", notes=["For a wet surface, not a frosted one."])
def moisture_factor_slope(heat_per_moisture: Any) -> Any:
    """Moisture factor from the heat-to-moisture ratio of the process."""
    return heat_per_moisture / (heat_per_moisture - 2500e3)


@correlation(
    case="spray_chamber",
    returns="T_water_out",
    valid={"T_wet_bulb_mean": celsius(0, 25), "water_air_ratio": (1, 3)},
    source=f"{HANDBOOK}, after eq. 6.4",
    status="restored",
    rank=100,
    notes=[
        "Restored by the substitution that the text describes. At 20 °C the table prints 0.87; the "
        "recomputed 0.82 is used.",
        "For 100 kPa. The chart of enthalpy_efficiency is lost, so it must be given. The range of "
        "water_air_ratio is the source's usual span, assumed here as the range.",
    ],
)
def spray_water_outlet(
    T_water_in: Any, T_wet_bulb: Any, T_wet_bulb_mean: Any, enthalpy_efficiency: Any, water_air_ratio: Any
) -> Any:
    """Temperature of the water that leaves a spray chamber."""
    t = T_wet_bulb_mean - 273.15
    slope = np.interp(t, [0, 5, 10, 15, 20, 25], [0.41, 0.475, 0.56, 0.67, 0.82, 1.01])
    weight = enthalpy_efficiency * slope / water_air_ratio
    return (T_water_in + weight * T_wet_bulb) / (1 + weight)


@correlation(
    case="spray_nozzle",
    returns="mass_flow",
    valid={"diameter": (0.003, 0.005), "discharge_coefficient": (0.3, 0.5)},
    fluids=["water"],
    source=f"{HANDBOOK}, chapter 6, spray air coolers",
    status="printed",
    rank=100,
    notes=["The ranges are those of the swirl nozzles that the source describes."],
)
def spray_nozzle_flow(diameter: Any, nozzle_pressure: Any, discharge_coefficient: Any) -> Any:
    """Flow of water through one swirl nozzle."""
    d_mm = diameter * 1e3
    return 3.5e-5 * discharge_coefficient * d_mm**2 * nozzle_pressure**0.5
