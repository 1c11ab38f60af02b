"""The quantities of single-phase convection."""

from typing import Any

import numpy as np

import hxcore
from hxcore import Quantity
from hxcore_basics import G
from hxcore_basics.walls import near_wall, wall_prandtl

GAS_DENSITY = 200.0
"""A stream lighter than this, in kg/m3, counts as a gas: corrections for the wall are for liquids only."""

AIR_PRANDTL = 0.69
AIR_NOTE = "The printed least Pr is that of air; 0.69 is assumed, so that air by modern data is inside."


def _viscosity_ratio(mu: Any, mu_wall: Any, rho: Any = None) -> Any:
    return mu / mu_wall if rho is None else np.where(rho < GAS_DENSITY, 1.0, mu / mu_wall)


def _wall_prandtl(Pr: Any, rho: Any, fluid: Any, T_wall: Any, T: Any = None, pressure: Any = None) -> Any:
    return np.where(rho < GAS_DENSITY, Pr, wall_prandtl(fluid, T_wall, T, pressure))


LIQUID_WALL: dict[str, Any] = {"Pr_wall": _wall_prandtl, "bulk_wall_viscosity_ratio": _viscosity_ratio}
"""For the `derive` of a correlation with a factor for the wall's temperature, so that a gas gets 1."""


def _film_over_bulk(fluid: Any, prop: str, T: Any, T_wall: Any, pressure: Any) -> Any:
    return near_wall(fluid, prop, (T + T_wall) / 2, T, pressure) / fluid.single_phase(prop, T, pressure)


def _film_reynolds(Re: Any, fluid: Any, T: Any, T_wall: Any, pressure: Any = None) -> Any:
    rho_ratio, mu_ratio = (_film_over_bulk(fluid, p, T, T_wall, pressure) for p in ("density", "viscosity"))
    return Re * rho_ratio / mu_ratio


def _film_peclet(Pe: Any, fluid: Any, T: Any, T_wall: Any, pressure: Any = None) -> Any:
    rho_ratio, cp_ratio, k_ratio = (
        _film_over_bulk(fluid, p, T, T_wall, pressure) for p in ("density", "cp", "conductivity")
    )
    return Pe * rho_ratio * cp_ratio / k_ratio


def _film_conductivity(conductivity: Any, fluid: Any, T: Any, T_wall: Any, pressure: Any = None) -> Any:
    return conductivity * _film_over_bulk(fluid, "conductivity", T, T_wall, pressure)


def _film_rayleigh(Ra: Any, fluid: Any, T: Any, T_wall: Any, pressure: Any = None) -> Any:
    beta_ratio, rho_ratio, cp_ratio, mu_ratio, k_ratio = (
        _film_over_bulk(fluid, p, T, T_wall, pressure)
        for p in ("expansion", "density", "cp", "viscosity", "conductivity")
    )
    return Ra * abs(beta_ratio) * rho_ratio**2 * cp_ratio / (mu_ratio * k_ratio)


AT_FILM: dict[str, Any] = {
    "h": lambda Nu, conductivity_at_T_film, length_scale: Nu * conductivity_at_T_film / length_scale
}
"""For the `derive` of a correlation whose Nu has the conductivity at T_film."""


def _expansion_size(beta: Any, fluid: Any, T: Any, T_wall: Any, pressure: Any = None) -> Any:
    return np.where(beta * near_wall(fluid, "expansion", T_wall, T, pressure) < 0, 0.0, abs(beta))


def _air_reynolds(rising_air_velocity: Any, diameter: Any, rising_air_temperature: Any) -> Any:
    air = hxcore.fluid("air")
    rho_air, mu_air = (air.single_phase(p, rising_air_temperature) for p in ("density", "viscosity"))
    return rising_air_velocity * diameter * rho_air / mu_air


_TUBES = [
    Quantity("thermal_length", "", "heated length as L/(d Pe)", derive=lambda L_d, Pe: L_d / Pe),
    Quantity("Re_at_T_film", "", "Re with properties at T_film", derive=[_film_reynolds, "Re"]),
    Quantity("Pe_at_T_film", "", "Pe with properties at T_film", derive=[_film_peclet, "Pe"]),
    Quantity(
        "conductivity_at_T_film",
        "W/(m K)",
        "thermal conductivity at T_film",
        derive=[_film_conductivity, "conductivity"],
    ),
]

_CHANNELS = [
    Quantity("annulus_diameter", "m", "bore of the outer tube of an annulus"),
    Quantity("annulus_ratio", "", "outer over inner diameter of an annulus"),
    Quantity(
        "hydraulic_diameter_ratio",
        "",
        "hydraulic diameter over tube diameter",
        derive=lambda hydraulic_diameter, diameter: hydraulic_diameter / diameter,
    ),
    Quantity(
        "bore_over_radius",
        "",
        "bore of a coil's tube over the coil's radius",
        derive=lambda diameter, coil_radius: diameter / coil_radius,
    ),
    Quantity(
        "secondary_flow_number",
        "",
        "Re times the root of bore_over_radius",
        derive=lambda Re, bore_over_radius: Re * bore_over_radius**0.5,
    ),
    Quantity("plate_turbulent_constant", "", "the maker's constant in a plate's Nu above Re = 50"),
    Quantity("plate_laminar_constant", "", "the maker's constant in a plate's Nu below Re = 50"),
]

_BANKS = [
    Quantity(
        "pitch_aspect",
        "",
        "transverse over longitudinal pitch",
        derive=[
            lambda transverse_pitch, longitudinal_pitch: transverse_pitch / longitudinal_pitch,
            lambda transverse_pitch_ratio, longitudinal_pitch_ratio: (
                transverse_pitch_ratio / longitudinal_pitch_ratio
            ),
        ],
    ),
    Quantity(
        "fin_pitch_ratio",
        "",
        "fin pitch over tube diameter",
        derive=lambda fin_pitch, diameter: fin_pitch / diameter,
    ),
    Quantity("fin_strip_width", "m", "width along the flow of the separate fin strip of one tube row"),
    Quantity(
        "fin_strip_ratio",
        "",
        "width of a fin strip over the hydraulic diameter",
        derive=lambda fin_strip_width, hydraulic_diameter: fin_strip_width / hydraulic_diameter,
    ),
    Quantity("spray_density", "kg/(m2 s)", "liquid sprayed on each square metre of a coil's section"),
    Quantity("spray_factor", "", "h of a sprayed coil over h of the dry one"),
    Quantity("wet_vapour_factor", "", "h of wet vapour over h of dry vapour"),
]

_FREE_AND_FILMS = [
    Quantity("Ra_at_T_film", "", "Ra with properties at T_film", derive=[_film_rayleigh, "Ra"]),
    Quantity(
        "expansion_size",
        "1/K",
        "beta without its sign; 0 if the fluid is densest at a temperature between T and T_wall",
        minimum=0,
        derive=[_expansion_size, lambda beta: abs(beta)],
    ),
    Quantity("shorter_side", "m", "shorter side of a horizontal plate"),
    Quantity(
        "plate_face",
        title="whether the plate is hotter or colder than the fluid, and which way it faces",
        choices=("hot_up", "hot_down", "cold_up", "cold_down"),
    ),
    Quantity("wetting_rate", "kg/(m s)", "mass flow of a falling film per wetted width"),
    Quantity(
        "Ga_height", "", "Galileo number on the height", derive=lambda height, nu: G * height**3 / nu**2
    ),
    Quantity("rising_air_velocity", "m/s", "velocity of the air that rises against a film", minimum=0),
    Quantity("rising_air_temperature", "K", "temperature of that air; the film's if not given", derive="T"),
    Quantity("Re_rising_air", "", "Re of that air, on the tube's diameter", minimum=0, derive=_air_reynolds),
]

QUANTITIES = [*_TUBES, *_CHANNELS, *_BANKS, *_FREE_AND_FILMS]
