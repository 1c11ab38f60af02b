"""Flow inside straight round tubes."""

from typing import Any

import numpy as np

from hxcore import correlation
from hxcore_basics.sources import GUIDE, HANDBOOK
from hxcore_convection.quantities import AT_FILM, LIQUID_WALL

MIKHEEV = "Mikheev/Михеев"
PETUKHOV = ("Petukhov/Петухов", "Krasnoshchekov/Краснощеков")

# Re, Pr and Ra stay at the bulk temperature in every entry, so that the regimes meet exactly.
_BORE: dict[str, Any] = {
    "case": "tube_flow",
    "returns": "Nu",
    "area_basis": "inner surface",
    "length_scale": "diameter",
    "reference_temperature": "T",
}
FILM_NOTE = (
    "The formula, and h from Nu, take properties at the mean of wall and stream temperatures if T_wall is "
    "given. The range is checked at the stream's temperature, as for the neighbouring regimes."
)
ENTRANCE_NOTE = (
    f"The handbook's entrance factor (fig. 2.1) is lost. 1 + 2/(L/d) comes from the {GUIDE}; "
    "below L/d = 5 it is held at 1.4, which is assumed. Without a length the tube counts as long."
)
ENTRANCE_JUMP = "The entrance factor falls from 1.04 to 1 at L/d = 50."
_MIXED_JUMP = (
    "At Ra = 8e5 the viscous and mixed laminar forms do not meet: at Re = 1000 and Pr = 7 the mixed one is "
    "1.3, 1.7 and 2.4 times the viscous for L/d = 50, 100 and 300."
)

TRANSITION_RE = (2500, 3000, 4000, 5000, 6000, 8000, 10000)
TRANSITION_FACTOR = (0.40, 0.57, 0.72, 0.81, 0.88, 0.96, 1.00)
MIXED_L_D = (1, 2, 5, 10, 15, 20, 30, 40, 50)
MIXED_ENTRANCE_FACTOR = (1.90, 1.70, 1.44, 1.28, 1.18, 1.13, 1.05, 1.02, 1.00)


def wall_factor(Pr: Any, Pr_wall: Any) -> Any:
    return 1.0 if Pr_wall is None else (Pr / Pr_wall) ** 0.25


def entrance_factor(L_d: Any) -> Any:
    return 1.0 if L_d is None else np.where(L_d < 50, 1 + 2 / np.maximum(L_d, 5), 1.0)


def turbulent_nusselt(Re: Any, Pr: Any, Pr_wall: Any, L_d: Any) -> Any:
    return 0.021 * Re**0.8 * Pr**0.43 * wall_factor(Pr, Pr_wall) * entrance_factor(L_d)


def mixed_nusselt(Re: Any, Pr: Any, Gr: Any, Pr_wall: Any, L_d: Any) -> Any:
    entrance = 1.0 if L_d is None else np.interp(L_d, MIXED_L_D, MIXED_ENTRANCE_FACTOR)
    return 0.15 * Re**0.33 * Pr**0.43 * Gr**0.1 * wall_factor(Pr, Pr_wall) * entrance


def viscous_nusselt(Re: Any, Pe: Any, L_d: Any, viscosity_ratio: Any) -> Any:
    X = L_d / Re
    entrance = np.where(X < 0.1, 0.60 * X ** (-1 / 7) * (1 + 2.5 * X), 1.0)
    wall = 1.0 if viscosity_ratio is None else viscosity_ratio ** (1 / 7)
    return 1.55 * (Pe / L_d) ** (1 / 3) * wall * entrance


@correlation(
    **_BORE,
    derive=LIQUID_WALL,
    valid={"Re": (1e4, 5e6), "Pr": (0.6, 2500)},
    source=f"{HANDBOOK}, eq. 2.8",
    authors=[MIKHEEV],
    status="restored",
    rank=200,
    jumps=[ENTRANCE_JUMP],
    notes=[
        "The damaged exponents are confirmed by the course guide and by the handbook's tables 2.2 and 2.3; "
        "the upper limit of Re is recalled from the literature.",
        ENTRANCE_NOTE,
        "At Pr = 7 it gives 0.97 of Gnielinski's value at Re = 1e4 and 0.81 at 1e5.",
        "For a slot with sides in a ratio up to 40, give its hydraulic diameter as the diameter.",
    ],
)
def mikheev_tube_turbulent(Re: Any, Pr: Any, Pr_wall: Any = None, L_d: Any = None) -> Any:
    """Turbulent flow in a tube."""
    Nu = 0.021 * Re**0.8 * Pr**0.43
    if Pr_wall is not None:
        Nu = Nu * (Pr / Pr_wall) ** 0.25
    if L_d is not None:
        Nu = Nu * entrance_factor(L_d)
    return Nu


@correlation(
    **_BORE,
    derive=LIQUID_WALL,
    valid={"Re": (2500, 1e4), "Pr": (0.6, 2500)},
    source=f"{HANDBOOK}, eq. 2.8 with the factor for transitional flow",
    authors=[MIKHEEV],
    status="printed",
    rank=190,
    jumps=[ENTRANCE_JUMP],
    notes=[
        "The handbook calls the factor approximate. Linear interpolation in its table is assumed.",
        ENTRANCE_NOTE,
    ],
)
def mikheev_tube_transitional(Re: Any, Pr: Any, Pr_wall: Any = None, L_d: Any = None) -> Any:
    """Transitional flow in a tube."""
    transition = np.interp(Re, TRANSITION_RE, TRANSITION_FACTOR)
    return transition * turbulent_nusselt(Re, Pr, Pr_wall, L_d)


@correlation(
    **_BORE,
    derive=AT_FILM | LIQUID_WALL,
    valid={
        "Re": (None, 2000),
        "thermal_length": (None, 0.01),
        "Ra": (None, 8e5),
        "bulk_wall_viscosity_ratio": (0.07, 1500),
    },
    source=f"{HANDBOOK}, eqs. 2.4 and 2.5",
    authors=PETUKHOV,
    status="restored",
    rank=180,
    jumps=["The entrance factor falls from 1.04 to 1 at L/(d Re) = 0.1.", _MIXED_JUMP],
    notes=[
        "Eq. 2.4 is legible; the entrance factor, eq. 2.5, is recalled from the literature and fits the "
        "fragments that survive.",
        FILM_NOTE,
        "For a nearly uniform wall temperature.",
    ],
)
def petukhov_tube_laminar_viscous(
    Re_at_T_film: Any, Pe_at_T_film: Any, L_d: Any, bulk_wall_viscosity_ratio: Any = None
) -> Any:
    """Laminar flow in a tube, free convection negligible."""
    return viscous_nusselt(Re_at_T_film, Pe_at_T_film, L_d, bulk_wall_viscosity_ratio)


@correlation(
    **_BORE,
    derive=LIQUID_WALL,
    valid={"Re": (None, 2000), "Ra": (8e5, None)},
    source=f"{HANDBOOK}, eq. 2.7",
    authors=[MIKHEEV],
    status="restored",
    rank=170,
    jumps=[_MIXED_JUMP],
    notes=[
        "The partly legible exponents match Mikheev's form as recalled from the literature; there is no "
        "printed value to check it by.",
        "The handbook's entrance factor is lost; Mikheev's table is recalled from the literature.",
        "At Re = 2000 it can exceed the transitional value at Re = 2500, so Nu does not always rise with Re.",
        "At a very low Re it falls below the fully developed 3.66, and then errs toward more area.",
    ],
)
def mikheev_tube_laminar_mixed(Re: Any, Pr: Any, Gr: Any, Pr_wall: Any = None, L_d: Any = None) -> Any:
    """Laminar flow in a tube, stirred by free convection."""
    return mixed_nusselt(Re, Pr, Gr, Pr_wall, L_d)


@correlation(
    **_BORE,
    derive=AT_FILM | LIQUID_WALL,
    valid={
        "Re": (None, 2000),
        "thermal_length": (0.01, None),
        "Ra": (None, 8e5),
        "bulk_wall_viscosity_ratio": (0.07, 1500),
    },
    source=f"{HANDBOOK}, eq. 2.4, continued down to the fully developed value",
    status="restored",
    rank=110,
    jumps=["The entrance factor falls from 1.04 to 1 at L/(d Re) = 0.1.", _MIXED_JUMP],
    notes=[
        "The handbook ends eq. 2.4 at L/(d Pe) = 0.01, where Nu is still twice the fully developed 3.66. "
        "Following it until it meets 3.66 is assumed; that value is recalled from the literature.",
        "It lies up to 20 % below Hausen's formula for the thermal entrance, so it errs toward more area.",
        FILM_NOTE,
    ],
)
def tube_laminar_long(
    Re_at_T_film: Any, Pe_at_T_film: Any, L_d: Any, bulk_wall_viscosity_ratio: Any = None
) -> Any:
    """Laminar flow in a long tube, tending to the fully developed value."""
    return np.maximum(viscous_nusselt(Re_at_T_film, Pe_at_T_film, L_d, bulk_wall_viscosity_ratio), 3.66)


@correlation(
    **_BORE,
    valid={"Re": (None, 2000), "thermal_length": (0.05, None), "Ra": (None, 8e5)},
    source="Graetz's solution for a uniform wall temperature",
    authors=["Graetz/Гретц"],
    status="restored",
    rank=1,
    notes=[
        "The value and the length that it needs are recalled from the literature; the limits of Re and Ra "
        "are the handbook's for viscous flow.",
        "It is the least that a laminar flow gives. Give the length, and dT or T_wall, for a closer value.",
    ],
)
def tube_laminar_developed(Re: Any) -> Any:
    """Fully developed laminar flow in a tube."""
    return np.full_like(Re, 3.66, dtype=float)


@correlation(
    **_BORE,
    derive=LIQUID_WALL,
    valid={"Re": (2000, 2500), "Pr": (0.6, 2500)},
    source=f"Interpolation between the laminar and transitional forms of {HANDBOOK}, eqs. 2.4, 2.7, 2.8",
    status="provisional",
    rank=105,
    jumps=[
        ENTRANCE_JUMP,
        "Its laminar end steps at Ra = 8e5, as the laminar forms do.",
        "With T_wall it misses the viscous forms at Re = 2000 by a few percent, as it takes every property "
        "at the stream's temperature.",
    ],
    notes=["The handbook has nothing for Re from 2000 to 2500. A straight line between the ends is assumed."],
)
def tube_transition_gap(
    Re: Any,
    Pr: Any,
    Pr_wall: Any = None,
    L_d: Any = None,
    Gr: Any = None,
    bulk_wall_viscosity_ratio: Any = None,
) -> Any:
    """Flow in a tube between the laminar and transitional forms."""
    laminar: Any = 3.66
    if L_d is not None:
        laminar = np.maximum(viscous_nusselt(2000, 2000 * Pr, L_d, bulk_wall_viscosity_ratio), 3.66)
    if Gr is not None:
        laminar = np.where(Gr * Pr > 8e5, mixed_nusselt(2000, Pr, Gr, Pr_wall, L_d), laminar)
    transitional = 0.40 * turbulent_nusselt(2500, Pr, Pr_wall, L_d)
    share = np.clip((Re - 2000) / 500, 0, 1)
    return (1 - share) * laminar + share * transitional


@correlation(
    **_BORE,
    derive=AT_FILM,
    valid={"Re": (None, 2000), "thermal_length": (None, 0.01), "Ra": (None, 8e5)},
    fluids=["brine"],
    source=f"{HANDBOOK}, eq. 2.6",
    status="provisional",
    rank=100,
    automatic=False,
    notes=[
        "Only 1.55 and the start of the bracket survive; the rest is recalled from the literature. "
        "It lies 1 to 5 % above eq. 2.4, which is preferred.",
        "The limit of length and the reference temperature are assumed to be those of eq. 2.4.",
        FILM_NOTE,
    ],
)
def brine_tube_laminar_viscous(Re_at_T_film: Any, Pe_at_T_film: Any, L_d: Any) -> Any:
    """Laminar flow of brine in an evaporator's tubes."""
    entrance = 1 + 0.01 * (Re_at_T_film / L_d) ** (2 / 3)
    return 1.55 * (Pe_at_T_film / L_d) ** (1 / 3) * entrance


@correlation(
    **_BORE,
    valid={"Re": (4e3, 5e6), "Pr": (0.5, 5e5), "L_d": (50, None)},
    source=f"{GUIDE}, eqs. 70 and 71",
    authors=[PETUKHOV[0], "Kirillov/Кириллов"],
    status="restored",
    rank=150,
    notes=[
        "The constants survive as fragments, and the result is within 2 % of the Petukhov-Kirillov-Popov "
        "formula. The upper limit of Pr has no second source.",
        "At Pr = 7 it is 11 % above Mikheev's formula at Re = 1e4 and 24 % above it at 1e5.",
    ],
)
def petukhov_kirillov_tube(Re: Any, Pr: Any) -> Any:
    """Turbulent flow in a long smooth tube, from its friction factor."""
    f = (1.82 * np.log10(Re) - 1.64) ** -2
    return f / 8 * Re * Pr / (1 + 900 / Re + 12.7 * np.sqrt(f / 8) * (Pr**0.67 - 1))
