"""States, properties, geometry and dimensionless groups."""

import math
from collections.abc import Callable
from typing import Any

from hxcore import MissingPropertyError, Quantity
from hxcore_basics.walls import near_wall, wall_prandtl

G = 9.81
"""Gravity, m/s2, as the handbook takes it."""


def celsius(low: float | None, high: float | None) -> tuple[float | None, float | None]:
    """A range printed in °C, in kelvin."""
    return (None if low is None else low + 273.15, None if high is None else high + 273.15)


def _stream(prop: str) -> Callable[..., Any]:
    return lambda fluid, reference_temperature, pressure=None: fluid.single_phase(
        prop, reference_temperature, pressure
    )


def _wall(prop: str) -> Callable[..., Any]:
    return lambda fluid, T_wall, T=None, pressure=None: near_wall(fluid, prop, T_wall, T, pressure)


def _liquid(prop: str) -> Callable[..., Any]:
    return lambda fluid, reference_temperature: fluid.liquid(prop, reference_temperature)


def _vapour(prop: str) -> Callable[..., Any]:
    return lambda fluid, T_sat: fluid.vapour(prop, T_sat)


def _constant(name: str) -> Callable[..., Any]:
    def read(fluid: Any) -> float:
        if (value := getattr(fluid, name)) is None:
            raise MissingPropertyError(f"{name} of {fluid.name} is not known: give {name} in the call.")
        return float(value)

    return read


def _round_finning(
    diameter: Any, fin_diameter: Any, fin_pitch: Any, fin_root_thickness: Any, fin_tip_thickness: Any
) -> Any:
    slant = ((fin_diameter - diameter) ** 2 + (fin_root_thickness - fin_tip_thickness) ** 2) ** 0.5 / 2
    fin = (fin_diameter + diameter) * slant + fin_diameter * fin_tip_thickness
    return fin / (diameter * fin_pitch) + 1 - fin_root_thickness / fin_pitch


def _yudin_length(
    diameter: Any, fin_diameter: Any, fin_pitch: Any, fin_root_thickness: Any, finning_degree: Any
) -> Any:
    bare = (1 - fin_root_thickness / fin_pitch) / finning_degree
    return bare * diameter + (1 - bare) * (math.pi / 4 * (fin_diameter**2 - diameter**2)) ** 0.5


_PROPERTIES = {
    "rho": "density",
    "mu": "viscosity",
    "conductivity": "conductivity",
    "cp": "cp",
    "beta": "expansion",
}

SATURATED: dict[str, Any] = {"reference_temperature": "T_sat"} | {
    name: _liquid(prop) for name, prop in _PROPERTIES.items()
}
"""For the `derive` of a case with phase change: properties are those of the liquid at saturation."""

_STATE = [
    Quantity("fluid", title="the fluid, by name"),
    Quantity("T", "K", "mean temperature of the stream"),
    Quantity(
        "T_sat",
        "K",
        "saturation temperature",
        derive=lambda fluid, p_sat: fluid.saturation_temperature(p_sat),
    ),
    Quantity("T_in", "K", "inlet temperature of the stream"),
    Quantity("T_out", "K", "outlet temperature of the stream"),
    Quantity("T_wall", "K", "wall temperature"),
    Quantity(
        "T_film",
        "K",
        "mean of wall and stream temperatures, or the stream's if the wall's is not given",
        derive=[lambda T, T_wall: (T + T_wall) / 2, "T"],
    ),
    Quantity("reference_temperature", "K", "temperature at which properties are taken", derive="T"),
    Quantity("dT", "dK", "difference between wall and fluid", derive=lambda T, T_wall: abs(T_wall - T)),
    Quantity("dT_overall", "dK", "difference across the film and the resistance in series with it"),
    Quantity("resistance", "m2 K/W", "thermal resistance in series with the film, on its area", minimum=0),
    Quantity("q", "W/m2", "heat flux"),
    Quantity("pressure", "Pa", "absolute pressure of a single-phase stream"),
    Quantity(
        "atmospheres",
        "",
        "pressure over 101 325 Pa; 1 if no pressure is given",
        derive=lambda pressure=101325.0: pressure / 101325,
    ),
    Quantity(
        "p_sat", "Pa", "saturation pressure", derive=lambda fluid, T_sat: fluid.saturation_pressure(T_sat)
    ),
    Quantity(
        "p_reduced", "", "reduced pressure", maximum=1, derive=lambda p_sat, p_critical: p_sat / p_critical
    ),
    Quantity("quality", "", "vapour mass fraction", minimum=0, maximum=1),
    Quantity("quality_in", "", "vapour mass fraction at the inlet", minimum=0, maximum=1),
    Quantity("quality_out", "", "vapour mass fraction at the outlet", minimum=0, maximum=1),
    Quantity(
        "velocity",
        "m/s",
        "mean velocity; in a bank, in the narrowest section",
        derive=lambda mass_flux, rho: mass_flux / rho,
    ),
    Quantity("vapour_velocity", "m/s", "velocity of the vapour"),
    Quantity(
        "mass_flux", "kg/(m2 s)", "mass flow per flow area", derive=lambda velocity, rho: velocity * rho
    ),
    Quantity("mass_flow", "kg/s", "mass flow"),
]

_FLUID = [
    Quantity("rho", "kg/m3", "density; with phase change, of the liquid", derive=_stream("density")),
    Quantity("mu", "Pa s", "dynamic viscosity", derive=_stream("viscosity")),
    Quantity("nu", "m2/s", "kinematic viscosity", derive=lambda mu, rho: mu / rho),
    Quantity("conductivity", "W/(m K)", "thermal conductivity", derive=_stream("conductivity")),
    Quantity("cp", "J/(kg K)", "specific heat", derive=_stream("cp")),
    Quantity(
        "beta", "1/K", "volumetric expansion coefficient", minimum=-math.inf, derive=_stream("expansion")
    ),
    Quantity("mu_wall", "Pa s", "dynamic viscosity at the wall", derive=_wall("viscosity")),
    Quantity(
        "bulk_wall_viscosity_ratio",
        "",
        "viscosity of the stream over that at the wall",
        derive=lambda mu, mu_wall: mu / mu_wall,
    ),
    Quantity("latent_heat", "J/kg", "latent heat", derive=lambda fluid, T_sat: fluid.latent_heat(T_sat)),
    Quantity("sigma", "N/m", "surface tension", derive=lambda fluid, T_sat: fluid.surface_tension(T_sat)),
    Quantity("rho_vapour", "kg/m3", "density of the saturated vapour", derive=_vapour("density")),
    Quantity("mu_vapour", "Pa s", "dynamic viscosity of the saturated vapour", derive=_vapour("viscosity")),
    Quantity(
        "nu_vapour",
        "m2/s",
        "kinematic viscosity of the saturated vapour",
        derive=lambda mu_vapour, rho_vapour: mu_vapour / rho_vapour,
    ),
    Quantity(
        "conductivity_vapour",
        "W/(m K)",
        "conductivity of the saturated vapour",
        derive=_vapour("conductivity"),
    ),
    Quantity("cp_vapour", "J/(kg K)", "specific heat of the saturated vapour", derive=_vapour("cp")),
    Quantity("p_critical", "Pa", "critical pressure", derive=_constant("p_critical")),
    Quantity("T_critical", "K", "critical temperature", derive=_constant("T_critical")),
    Quantity("molar_mass", "kg/mol", "molar mass", derive=_constant("molar_mass")),
]

_GEOMETRY = [
    Quantity("diameter", "m", "diameter of the wetted surface: bore, outer or fin-root, as the case has it"),
    Quantity("length", "m", "length along the flow"),
    Quantity("height", "m", "height"),
    Quantity("gap", "m", "gap of a flat channel"),
    Quantity("hydraulic_diameter", "m", "four times the flow area over the wetted perimeter"),
    Quantity("length_scale", "m", "the length in Nu, Re and Gr", derive="diameter"),
    Quantity("L_d", "", "length over diameter", derive=lambda length, diameter: length / diameter),
    Quantity("roughness", "m", "equivalent sand roughness of a tube", minimum=0),
    Quantity(
        "relative_roughness",
        "",
        "roughness over diameter",
        minimum=0,
        derive=lambda roughness, diameter: roughness / diameter,
    ),
    Quantity("rows", "", "tube rows along the flow; for a film, tubes in a vertical column", minimum=1),
    Quantity("layout", title="layout of a tube bank", choices=("inline", "staggered")),
    Quantity("tube_count", "", "number of tubes", minimum=1),
    Quantity("passes", "", "tube-side passes", minimum=1),
    Quantity("cross_passes", "", "times that a stream crosses the bundle", minimum=1),
    Quantity("shell_diameter", "m", "bore of a shell"),
    Quantity("baffle_spacing", "m", "distance between baffles"),
    Quantity("pitch", "m", "tube pitch"),
    Quantity(
        "pitch_ratio",
        "",
        "tube pitch over diameter",
        minimum=1,
        derive=lambda pitch, diameter: pitch / diameter,
    ),
    Quantity("transverse_pitch", "m", "tube pitch across the flow"),
    Quantity("longitudinal_pitch", "m", "tube pitch along the flow"),
    Quantity(
        "transverse_pitch_ratio",
        "",
        "transverse pitch over diameter",
        derive=lambda transverse_pitch, diameter: transverse_pitch / diameter,
    ),
    Quantity(
        "longitudinal_pitch_ratio",
        "",
        "longitudinal pitch over diameter",
        derive=lambda longitudinal_pitch, diameter: longitudinal_pitch / diameter,
    ),
    Quantity(
        "tube_gap_ratio",
        "",
        "gap between the tubes of a row over the gap to the next row, diagonal if staggered",
    ),
    Quantity("insert_channels", "", "channels into which a star insert divides the tube", minimum=2),
    Quantity("coil_radius", "m", "radius of a coil or bend, to the tube's axis"),
    Quantity(
        "chevron_angle", "deg", "angle between a plate's corrugations and the flow, in degrees", maximum=90
    ),
    Quantity(
        "fin_diameter",
        "m",
        "outer diameter of a round fin",
        derive=lambda diameter, fin_height: diameter + 2 * fin_height,
    ),
    Quantity(
        "fin_height", "m", "fin height", derive=lambda diameter, fin_diameter: (fin_diameter - diameter) / 2
    ),
    Quantity("fin_pitch", "m", "fin pitch"),
    Quantity(
        "fin_thickness",
        "m",
        "mean fin thickness",
        derive=lambda fin_root_thickness, fin_tip_thickness: (fin_root_thickness + fin_tip_thickness) / 2,
    ),
    Quantity("fin_root_thickness", "m", "fin thickness at the root", derive="fin_thickness"),
    Quantity("fin_tip_thickness", "m", "fin thickness at the tip", derive="fin_thickness"),
    Quantity("fin_conductivity", "W/(m K)", "conductivity of the fin's metal"),
    Quantity("fin_efficiency", "", "fin efficiency", maximum=1),
    Quantity(
        "finning_degree",
        "",
        "whole outer area over that of the tube without its fins",
        minimum=1,
        derive=_round_finning,
    ),
    Quantity(
        "fin_depth_ratio",
        "",
        "depth of plate fins over the hydraulic diameter",
        derive=lambda length, hydraulic_diameter: length / hydraulic_diameter,
    ),
    Quantity("yudin_length", "m", "Yudin's length of a tube with round fins", derive=_yudin_length),
]

_GROUPS = [
    Quantity(
        "Re", "", "Reynolds number", derive=lambda velocity, length_scale, nu: velocity * length_scale / nu
    ),
    Quantity("Pr", "", "Prandtl number", derive=lambda mu, cp, conductivity: mu * cp / conductivity),
    Quantity("Pr_wall", "", "Prandtl number at the wall", derive=wall_prandtl),
    Quantity(
        "Pr_vapour",
        "",
        "Prandtl number of the saturated vapour",
        derive=lambda mu_vapour, cp_vapour, conductivity_vapour: mu_vapour * cp_vapour / conductivity_vapour,
    ),
    Quantity(
        "Re_vapour",
        "",
        "Reynolds number of the vapour",
        derive=lambda vapour_velocity, length_scale, nu_vapour: vapour_velocity * length_scale / nu_vapour,
    ),
    Quantity("Pe", "", "Peclet number", derive=lambda Re, Pr: Re * Pr),
    Quantity(
        "Gr",
        "",
        "Grashof number",
        derive=[
            lambda beta, dT, length_scale, nu: G * abs(beta) * dT * length_scale**3 / nu**2,
            lambda Ra, Pr: Ra / Pr,
        ],
    ),
    Quantity("Ra", "", "Rayleigh number", derive=lambda Gr, Pr: Gr * Pr),
    Quantity(
        "Nu",
        "",
        "Nusselt number",
        derive=lambda h, length_scale, conductivity: h * length_scale / conductivity,
    ),
    Quantity(
        "h",
        "W/(m2 K)",
        "heat-transfer coefficient",
        derive=lambda Nu, length_scale, conductivity: Nu * conductivity / length_scale,
    ),
    Quantity("friction_factor", "", "Darcy friction factor"),
    Quantity("pressure_drop", "Pa", "pressure drop", minimum=-math.inf),
]

QUANTITIES = [*_STATE, *_FLUID, *_GEOMETRY, *_GROUPS]
