"""The quantities that only the Western correlations take or bound."""

from typing import Any

import numpy as np

from hxcore import Quantity

LOCAL = "A local value at the given quality, not a mean over the length."
ABOVE_CRITICAL = "For a wall near or above the critical temperature, dp_sat is continued in a straight line."

CHEVRON: dict[str, Any] = {"hydraulic_diameter": lambda gap, plate_enlargement: 2 * gap / plate_enlargement}
"""For the `derive` of a correlation for corrugated plates."""


def tube_mass_flow(mass_flux: Any, diameter: Any) -> Any:
    """The flow through one tube, which ht takes in place of the mass flux."""
    return mass_flux * np.pi * diameter**2 / 4


def _saturation_pressure_rise(fluid: Any, T_sat: Any, dT: Any, T_critical: Any) -> Any:
    # A solver's trial wall may pass the critical point, where the saturation line ends.
    step = np.minimum(dT, 0.9 * (T_critical - T_sat))
    return (fluid.saturation_pressure(T_sat + step) - fluid.saturation_pressure(T_sat)) * dT / step


def _equivalent_reynolds(Re_all_liquid: Any, quality: Any, rho: Any, rho_vapour: Any) -> Any:
    return Re_all_liquid * (1 - quality + quality * (rho / rho_vapour) ** 0.5)


def _martinelli(quality: Any, rho: Any, rho_vapour: Any, mu: Any, mu_vapour: Any) -> Any:
    return (1 / quality - 1) ** 0.875 * (rho_vapour / rho) ** 0.5 * (mu / mu_vapour) ** 0.125


QUANTITIES = [
    Quantity(
        "coil_curvature",
        "",
        "bore over the diameter of the coil",
        maximum=1,
        derive=lambda bore_over_radius: bore_over_radius / 2,
    ),
    Quantity(
        "Re_curvature",
        "",
        "Re times the square of coil_curvature",
        derive=lambda Re, coil_curvature: Re * coil_curvature**2,
    ),
    Quantity(
        "coil_transition_ratio",
        "",
        "Re over Schmidt's critical Re of a coil, 2300 (1 + 8.6 coil_curvature^0.45)",
        derive=lambda Re, coil_curvature: Re / (2300 * (1 + 8.6 * coil_curvature**0.45)),
    ),
    Quantity("Re_approach", "", "Re on the velocity ahead of a bank and half the tube's perimeter"),
    Quantity(
        "Gr_diameter",
        "",
        "Gr of an upright tube, on its diameter",
        derive=lambda Gr, diameter, height: Gr * (diameter / height) ** 3,
    ),
    Quantity("plate_enlargement", "", "developed over projected area of a corrugated plate", minimum=1),
    Quantity("chevron_pitch", "m", "wavelength of a plate's corrugations"),
    Quantity(
        "dp_sat",
        "Pa",
        "saturation pressure at the wall less that of the boiling liquid",
        derive=_saturation_pressure_rise,
    ),
    Quantity("rohsenow_surface", "", "Rohsenow's constant for the pair of fluid and surface"),
    Quantity("rohsenow_exponent", "", "Rohsenow's exponent of Pr"),
    Quantity(
        "Re_all_liquid",
        "",
        "Re of the whole two-phase flow taken as liquid",
        derive=lambda mass_flux, length_scale, mu: mass_flux * length_scale / mu,
    ),
    Quantity("Re_equivalent", "", "Re of the equivalent all-liquid flow", derive=_equivalent_reynolds),
    Quantity(
        "Re_vapour_over_liquid",
        "",
        "Re of the vapour over that of the liquid",
        derive=lambda quality, mu, mu_vapour: quality / (1 - quality) * mu / mu_vapour,
    ),
    Quantity(
        "q_over_latent_flux",
        "",
        "boiling number",
        derive=lambda q, mass_flux, latent_heat: q / (mass_flux * latent_heat),
    ),
    Quantity("martinelli_plate", "", "Martinelli's parameter with Blasius's exponent", derive=_martinelli),
]
