"""The quantities of single-phase convection."""

from typing import Any

import numpy as np

from hxcore import Quantity

GAS_DENSITY = 200.0
"""A stream lighter than this, in kg/m3, counts as a gas: corrections for the wall are for liquids only."""


def _viscosity_ratio(mu: Any, mu_wall: Any, rho: Any = None) -> Any:
    return mu / mu_wall if rho is None else np.where(rho < GAS_DENSITY, 1.0, mu / mu_wall)


def _film_over_bulk(fluid: Any, prop: str, T: Any, T_wall: Any, pressure: Any) -> Any:
    return fluid.single_phase(prop, (T + T_wall) / 2, pressure) / fluid.single_phase(prop, T, pressure)


def _film_reynolds(Re: Any, fluid: Any, T: Any, T_wall: Any, pressure: Any = None) -> Any:
    rho, mu = (_film_over_bulk(fluid, p, T, T_wall, pressure) for p in ("density", "viscosity"))
    return Re * rho / mu


def _film_peclet(Pe: Any, fluid: Any, T: Any, T_wall: Any, pressure: Any = None) -> Any:
    rho, cp, k = (_film_over_bulk(fluid, p, T, T_wall, pressure) for p in ("density", "cp", "conductivity"))
    return Pe * rho * cp / k


def _film_conductivity(conductivity: Any, fluid: Any, T: Any, T_wall: Any, pressure: Any = None) -> Any:
    return conductivity * _film_over_bulk(fluid, "conductivity", T, T_wall, pressure)


_TUBES = [
    Quantity(
        "bulk_wall_viscosity_ratio",
        "",
        "viscosity of the stream over that at the wall; 1 for a gas",
        derive=_viscosity_ratio,
    ),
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

QUANTITIES = [*_TUBES]
