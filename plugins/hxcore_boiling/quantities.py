"""The quantities of boiling, and the constants that depend on the fluid."""

from typing import Any

import numpy as np

from hxcore import Fluid, Quantity
from hxcore_basics import G

# Table 2.7: the flux at which boiling dies out, W/m2, at 0.1 and 0.4 MPa.
_ONSET = {
    "R11": (3000, 1000),
    "R12": (2400, 1000),
    "R13": (1800, 550),
    "R21": (3100, 1000),
    "R22": (2800, 1000),
    "R717": (10000, 5000),
}
# The constant of eq. (2.32) at -30, -10, 0, 10 and 30 °C.
_BOGDANOV = {"R12": (0.854, 1.045, 1.14, 1.23, 1.25), "R22": (0.95, 1.17, 1.32, 1.47, 1.47)}
# Printed constants. A fluid that has none takes the one that gives the larger area.
_C_BUNDLE = {"R12": 14.2, "R22": 16.4}
_C_FINNED = {"R12": 18.3, "R22": 33.0}
_N_FINNED = {"R12": 0.5, "R22": 0.45}
_C_FILM_EVAPORATION = {"R11": 8200, "R12": 7800, "R22": 9800, "R113": 5600}
_C_FILM_BOILING = {"R11": 0.202, "R12": 0.161, "R22": 0.187, "R113": 0.135}
_C_TUBE_CONVECTIVE = {"R12": 23.4, "R22": 32.0}


def _onset(fluid: Fluid, p_sat: Any) -> Any:
    return np.interp(p_sat, (0.1e6, 0.4e6), _ONSET.get(fluid.name, _ONSET["R13"]))


def _bogdanov(fluid: Fluid, T_sat: Any) -> Any:
    return np.interp(T_sat - 273.15, (-30, -10, 0, 10, 30), _BOGDANOV.get(fluid.name, _BOGDANOV["R12"]))


def _danilova(p_critical: Any, T_critical: Any, molar_mass: Any) -> Any:
    return 550 * (p_critical / 1e5) ** (1 / 4) * T_critical ** (-7 / 8) * (molar_mass * 1e3) ** (-1 / 8)


def _first_crisis(latent_heat: Any, sigma: Any, rho: Any, rho_vapour: Any) -> Any:
    return 0.131 * latent_heat * rho_vapour**0.5 * (sigma * G * (rho - rho_vapour)) ** 0.25


_CONSTANTS = [
    Quantity(
        "C_pool",
        "",
        "Danilova's constant C0, 550 p_critical^(1/4) T_critical^(-7/8) molar_mass^(-1/8) in bar, K, kg/kmol",
        derive=_danilova,
    ),
    Quantity(
        "C_bundle",
        "",
        "the fluid's constant for a smooth flooded bundle",
        derive=lambda fluid: _C_BUNDLE.get(fluid.name, _C_BUNDLE["R12"]),
    ),
    Quantity(
        "C_finned",
        "",
        "the fluid's constant for a flooded low-fin bundle",
        derive=lambda fluid: _C_FINNED.get(fluid.name, _C_FINNED["R12"]),
    ),
    Quantity(
        "n_finned",
        "",
        "the fluid's power of q for a flooded low-fin bundle",
        maximum=0.9,
        derive=lambda fluid: _N_FINNED.get(fluid.name, _N_FINNED["R12"]),
    ),
    Quantity(
        "C_film_evaporation",
        "",
        "the fluid's constant for an evaporating film",
        derive=lambda fluid: _C_FILM_EVAPORATION.get(fluid.name, _C_FILM_EVAPORATION["R113"]),
    ),
    Quantity(
        "C_film_boiling",
        "",
        "the fluid's constant for a boiling film",
        derive=lambda fluid: _C_FILM_BOILING.get(fluid.name, _C_FILM_BOILING["R113"]),
    ),
    Quantity(
        "C_tube_convective",
        "",
        "the fluid's constant for a tube at low heat flux",
        derive=lambda fluid: _C_TUBE_CONVECTIVE.get(fluid.name, _C_TUBE_CONVECTIVE["R12"]),
    ),
    Quantity("C_tube_nucleate", "", "the fluid's constant for a tube at high heat flux", derive=_bogdanov),
]

_REGIME = [
    Quantity("Rz", "m", "peak-to-valley roughness height by GOST 2789 (not Ra)"),
    Quantity("q_onset", "W/m2", "heat flux below which nucleate boiling dies out", derive=_onset),
    Quantity("onset_ratio", "", "q over q_onset", derive=lambda q, q_onset: q / q_onset),
    Quantity(
        "q_crisis",
        "W/m2",
        "heat flux at which pool boiling turns to film boiling, after Kutateladze and Zuber",
        derive=_first_crisis,
    ),
    Quantity(
        "crisis_ratio", "", "greatest local heat flux over q_crisis", derive=lambda q, q_crisis: q / q_crisis
    ),
]

_GROUPS = [
    Quantity(
        "capillary_length",
        "m",
        "capillary length",
        derive=lambda sigma, rho, rho_vapour: (sigma / (G * (rho - rho_vapour))) ** 0.5,
    ),
    Quantity(
        "Kp", "", "pressure number", derive=lambda p_sat, length_scale, sigma: p_sat * length_scale / sigma
    ),
    Quantity(
        "Bd",
        "",
        "Bond number, on the liquid's density",
        derive=lambda rho, length_scale, sigma: G * rho * length_scale**2 / sigma,
    ),
    Quantity(
        "Re_evaporation",
        "",
        "Reynolds number of the liquid that evaporates",
        derive=lambda q, length_scale, latent_heat, mu: q * length_scale / (latent_heat * mu),
    ),
    Quantity(
        "Re_bubble",
        "",
        "Reynolds number of the vapour leaving the wall, on the capillary length",
        derive=lambda q, capillary_length, latent_heat, rho_vapour, nu: (
            q * capillary_length / (latent_heat * rho_vapour * nu)
        ),
    ),
    Quantity("spray_rate", "m2/s", "volume of liquid fed per second to each side of a metre of top-row tube"),
    Quantity(
        "Re_spray",
        "",
        "Reynolds number of a sprayed film, with the factor 4",
        derive=lambda spray_rate, nu: 4 * spray_rate / nu,
    ),
]

_CHANNEL = [
    Quantity(
        "Kf",
        "",
        "Pierre's load factor, over the length of one circuit",
        derive=lambda quality_in, quality_out, latent_heat, length: (
            (quality_out - quality_in) * latent_heat / (G * length)
        ),
    ),
    Quantity("Re2_Kf", "", "Pierre's group, Re squared times Kf", derive=lambda Re, Kf: Re**2 * Kf),
    Quantity(
        "wet_quality_out",
        "",
        "quality_out if the outlet is wet; a dry outlet counts as 0.9",
        derive=lambda quality_out: np.where(quality_out < 1, quality_out, 0.9),
    ),
    Quantity(
        "balance_quality_out",
        "",
        "outlet quality of a channel by its heat balance; above 1 the channel runs dry",
        derive=[
            "quality_out",
            lambda quality_in, q, length, diameter, latent_heat, mass_flux: (
                quality_in + 4 * q * length / (latent_heat * mass_flux * diameter)
            ),
        ],
    ),
    Quantity(
        "h_liquid",
        "W/(m2 K)",
        "coefficient of the liquid flowing alone; by Mikheev's 0.021 Re^0.8 Pr^0.43 unless given",
        derive=lambda Re, Pr, conductivity, diameter: 0.021 * Re**0.8 * Pr**0.43 * conductivity / diameter,
    ),
]

_FIN = [
    Quantity("h_root", "W/(m2 K)", "local coefficient at the superheat of the fin's root"),
    Quantity("q_root", "W/m2", "local heat flux at the fin's root", derive=lambda h_root, dT: h_root * dT),
    Quantity(
        "flux_exponent",
        "",
        "power of the local superheat in the local heat flux; 1 for a constant h",
        minimum=1,
        maximum=10,
    ),
]

QUANTITIES = [*_CONSTANTS, *_REGIME, *_GROUPS, *_CHANNEL, *_FIN]
