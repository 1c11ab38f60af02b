"""Pressure drop of refrigerant boiling in tubes."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np

from hxcore import Case, correlation
from hxcore_basics import SATURATED, G, celsius
from hxcore_basics.sources import HANDBOOK
from hxcore_hydraulics.tables import between
from hxcore_hydraulics.void import steiner_void_fraction

_steiner = steiner_void_fraction.function
_LIGHTER = {"rho_vapour must be less than rho, the liquid's": lambda rho, rho_vapour: rho_vapour < rho}
_EVAPORATING = {
    "quality_out must be greater than quality_in": lambda quality_in, quality_out: quality_out > quality_in
}
_case = partial(Case, returns="pressure_drop", derive=SATURATED, requires=_LIGHTER)
_drop = partial(correlation, returns="pressure_drop", rank=100)


def _same_phases(quality: Any, void: Any) -> Any:
    return ((void > 0) | (quality < 1e-12)) & ((void < 1) | (quality > 1 - 1e-12))


TOTAL = _case("two_phase_pressure_drop", "Whole pressure drop of a two-phase flow")
STATIC = _case("two_phase_static_head", "Weight of a two-phase column")
FRICTION = _case("two_phase_friction", "Friction of a two-phase flow in a straight tube")
LOCAL = _case("two_phase_local_loss", "Two-phase loss in a bend or fitting")
COIL = _case(
    "evaporator_coil_pressure_drop",
    "Friction and acceleration of refrigerant boiling in a coil",
    requires=_EVAPORATING,
)
INSERT = _case(
    "star_insert_friction",
    "Friction of refrigerant boiling in a tube with a star insert; diameter is a channel's equivalent one",
    requires=_EVAPORATING,
)
ACCELERATION = _case(
    "two_phase_acceleration",
    "Pressure drop that accelerates an evaporating flow",
    derive=SATURATED
    | {
        "void_fraction_in": lambda quality_in, mass_flux, rho, rho_vapour, sigma: _steiner(
            quality_in, mass_flux, rho, rho_vapour, sigma
        ),
        "void_fraction_out": lambda quality_out, mass_flux, rho, rho_vapour, sigma: _steiner(
            quality_out, mass_flux, rho, rho_vapour, sigma
        ),
    },
    requires=_LIGHTER
    | {
        "void_fraction_in can be 0 or 1 only where quality_in is": (
            lambda quality_in, void_fraction_in: _same_phases(quality_in, void_fraction_in)
        ),
        "void_fraction_out can be 0 or 1 only where quality_out is": (
            lambda quality_out, void_fraction_out: _same_phases(quality_out, void_fraction_out)
        ),
    },
)


@_drop(
    case="two_phase_pressure_drop",
    source=f"{HANDBOOK}, eq. 3.29",
    status="printed",
    notes=["On a flooded shell side only the static head counts."],
)
def two_phase_total_dp(
    friction_drop: Any, local_drop: Any = 0.0, acceleration_drop: Any = 0.0, static_drop: Any = 0.0
) -> Any:
    """Sum of the parts of a two-phase pressure drop."""
    return friction_drop + local_drop + acceleration_drop + static_drop


@_drop(
    case="two_phase_static_head",
    source=f"{HANDBOOK}, eq. 3.30",
    status="printed",
    notes=["void_fraction is the mean over the height."],
)
def two_phase_static_dp(rise: Any, void_fraction: Any, rho: Any, rho_vapour: Any) -> Any:
    """Static head of a two-phase column."""
    return G * rise * (rho * (1 - void_fraction) + rho_vapour * void_fraction)


def _per_area(mass_share: Any, area_share: Any) -> Any:
    """A phase's own mass flux over the mixture's; 0 for a phase that is absent."""
    return mass_share / np.where(area_share > 0, area_share, 1)


def _momentum(x: Any, void: Any, rho: Any, rho_vapour: Any) -> Any:
    return x * _per_area(x, void) / rho_vapour + (1 - x) * _per_area(1 - x, 1 - void) / rho


def _energy(x: Any, void: Any, rho: Any, rho_vapour: Any) -> Any:
    return (_per_area(x, void) ** 2 / rho_vapour + _per_area(1 - x, 1 - void) ** 2 / rho) / 2


_VOID = "A void fraction that is not given is taken from steiner_void_fraction."


@_drop(
    case="two_phase_acceleration",
    source=f"Momentum balance of separated flow, in place of {HANDBOOK}, eq. 3.33",
    status="restored",
    rank=110,
    notes=[
        "The handbook takes a difference of kinetic energies, which for full evaporation is half of this; "
        "that form is two_phase_acceleration_dp_kinetic.",
        _VOID,
    ],
)
def two_phase_acceleration_dp(
    mass_flux: Any,
    quality_in: Any,
    quality_out: Any,
    void_fraction_in: Any,
    void_fraction_out: Any,
    rho: Any,
    rho_vapour: Any,
) -> Any:
    """Acceleration pressure drop by the momentum balance."""
    inlet = _momentum(quality_in, void_fraction_in, rho, rho_vapour)
    outlet = _momentum(quality_out, void_fraction_out, rho, rho_vapour)
    return mass_flux**2 * (outlet - inlet)


@_drop(
    case="two_phase_acceleration",
    source=f"{HANDBOOK}, eqs. 3.32 and 3.33",
    status="restored",
    automatic=False,
    notes=[
        "Rebuilt from eq. 3.32 and the fragments of eq. 3.33.",
        "Too low: for full evaporation it is half the momentum balance. Prefer two_phase_acceleration_dp.",
        _VOID,
    ],
)
def two_phase_acceleration_dp_kinetic(
    mass_flux: Any,
    quality_in: Any,
    quality_out: Any,
    void_fraction_in: Any,
    void_fraction_out: Any,
    rho: Any,
    rho_vapour: Any,
) -> Any:
    """Acceleration pressure drop as the handbook has it."""
    inlet = _energy(quality_in, void_fraction_in, rho, rho_vapour)
    outlet = _energy(quality_out, void_fraction_out, rho, rho_vapour)
    return mass_flux**2 * (outlet - inlet)


def _mean_over(local: Callable[[float], float], quality_in: float, quality_out: float) -> float:
    """The mean over quality, by Gauss's rule."""
    nodes, weights = np.polynomial.legendre.leggauss(24)
    qualities = quality_in + (quality_out - quality_in) * (nodes + 1) / 2
    return float(np.dot(weights, [local(x) for x in qualities.tolist()])) / 2


_SMALL_DROP = {"drop_share": (None, 0.2)}
_SMALL_DROP_NOTE = (
    "Properties are taken at one saturation temperature, so a drop of at most a fifth of the pressure, about "
    "5 K, is assumed. Split a longer tube."
)
_library = partial(
    _drop,
    case="two_phase_friction",
    valid=_SMALL_DROP,
    vectorized=False,
    notes=[
        "Friction alone, averaged over a quality that changes evenly along the tube.",
        "The library gives no range of its own.",
        _SMALL_DROP_NOTE,
    ],
)


@_library(
    authors=["Müller-Steinhagen/Mueller-Steinhagen", "Heck"],
    source="Müller-Steinhagen and Heck, Chem. Eng. Process. 20, 1986; through the fluids library",
    status="library",
    rank=40,
)
def muller_steinhagen_heck_dp(
    mass_flux: Any,
    quality_in: Any,
    quality_out: Any,
    length: Any,
    diameter: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    mu_vapour: Any,
    roughness: Any = 0.0,
) -> Any:
    """Two-phase friction after Müller-Steinhagen and Heck."""
    from fluids import Muller_Steinhagen_Heck

    flow = mass_flux * np.pi * diameter**2 / 4
    rest = rho, rho_vapour, mu, mu_vapour, diameter, roughness, length
    return _mean_over(lambda x: Muller_Steinhagen_Heck(flow, x, *rest), quality_in, quality_out)


@_library(
    authors=["Grønnerud/Gronnerud/Гроннеруд"],
    source="Grønnerud, Annexe 1972-1, Bull. de l'Inst. du Froid; through the fluids library",
    status="library",
    rank=30,
)
def gronnerud_straight_tube_dp(
    mass_flux: Any,
    quality_in: Any,
    quality_out: Any,
    length: Any,
    diameter: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    mu_vapour: Any,
    roughness: Any = 0.0,
) -> Any:
    """Two-phase friction in an evaporator's straight tube."""
    from fluids import Gronnerud

    flow = mass_flux * np.pi * diameter**2 / 4
    rest = rho, rho_vapour, mu, mu_vapour, diameter, roughness, length
    return _mean_over(lambda x: Gronnerud(flow, x, *rest), quality_in, quality_out)


@_drop(
    case="two_phase_local_loss",
    source=f"{HANDBOOK}, eq. 3.37",
    status="printed",
    notes=["loss_coefficient is the fitting's in single-phase flow; quality is that at the fitting."],
)
def two_phase_local_homogeneous(
    loss_coefficient: Any, mass_flux: Any, quality: Any, rho: Any, rho_vapour: Any
) -> Any:
    """Local loss of a mixture whose phases move together."""
    volume = quality / rho_vapour + (1 - quality) / rho
    return loss_coefficient * mass_flux**2 * volume / 2


@_drop(
    case="evaporator_coil_pressure_drop",
    valid={"quality_in": (None, 0.15), "quality_out": (1, None), **_SMALL_DROP},
    fluids=["halocarbon"],
    authors=["Pierre/Пьер"],
    source=f"{HANDBOOK}, eq. 3.38",
    status="restored",
    notes=[
        "The velocity head is illegible; with its half, the factors match Pierre's own 0.015 and 0.035, "
        "recalled from the literature.",
        "For flat horizontal coils. Acceleration is included, static head is not; length includes the "
        "equivalent length of the bends.",
        "Without oil it is 0.69 to 0.98 of Müller-Steinhagen and Heck's friction plus acceleration.",
        _SMALL_DROP_NOTE,
    ],
)
def pierre_evaporator_dp(
    mass_flux: Any,
    rho_vapour: Any,
    quality_in: Any,
    quality_out: Any,
    length: Any,
    diameter: Any,
    lubricant: str = "present",
) -> Any:
    """Pressure drop of a halocarbon that evaporates fully in a coil."""
    psi = 0.07 if lubricant == "present" else 0.03
    mean_quality = (quality_in + quality_out) / 2
    return psi * mass_flux**2 / (2 * rho_vapour) * mean_quality * length / diameter


def _star_multiplier(quality: Any, T_sat: Any) -> Any:
    """The mean, from a quality of 0 to this one, of two-phase friction over the liquid's."""
    qualities = [0, 0.1, 0.2, 0.3, 0.5, 0.7, 0.8, 0.9, 1]
    cold = np.interp(quality, qualities, [1, 5.0, 7.5, 11.5, 19.0, 26.0, 29.0, 32.0, 35.0])
    warm = np.interp(quality, qualities, [1, 4.1, 6.0, 8.4, 14.0, 18.4, 20.8, 22.6, 24.5])
    return between(T_sat - 273.15, [-15, 0], [cold, warm])


@_drop(
    case="star_insert_friction",
    valid={
        "T_sat": celsius(-15, 0),
        "quality_out": (0.1, None),
        "insert_channels": (5, 10),
        "Re": (3e3, 1e5),
        **_SMALL_DROP,
    },
    fluids=["R22"],
    length_scale="diameter",
    reference_temperature="T_sat",
    authors=["Dyachkov/Дьячков"],
    source=f"{HANDBOOK}, after eq. 3.39",
    status="restored",
    notes=[
        "The half in the velocity head is inferred: with it the table is 0.71 to 1.05 of Müller-Steinhagen "
        "and Heck's multiplier, without it twice that.",
        "Re is that of the whole flow as liquid, and its range that of Blasius's law. Below a quality of 0.1 "
        "the multiplier is assumed to fall evenly to 1.",
        _SMALL_DROP_NOTE,
    ],
)
def dyachkov_star_insert_dp(
    Re: Any,
    mass_flux: Any,
    rho: Any,
    length: Any,
    diameter: Any,
    quality_in: Any,
    quality_out: Any,
    T_sat: Any,
) -> Any:
    """Friction of R22 boiling in a tube with a star insert."""
    liquid = 0.3164 / Re**0.25 * length / diameter * mass_flux**2 / (2 * rho)
    inlet = _star_multiplier(quality_in, T_sat) * quality_in
    outlet = _star_multiplier(quality_out, T_sat) * quality_out
    return liquid * (outlet - inlet) / (quality_out - quality_in)
