"""Turbulent flow in a smooth straight tube: the forms built on the friction factor."""

from functools import partial
from typing import Any

import numpy as np

from hxcore_ht.declare import ROHSENOW, TURBULENT, from_ht
from hxcore_ht.guards import require


def smooth_friction(Re: Any) -> Any:
    """Filonenko's Darcy factor."""
    return (1.82 * np.log10(Re) - 1.64) ** -2


analogy = partial(
    from_ht,
    case="tube_flow",
    returns="Nu",
    length_scale="diameter",
    reference_temperature="T",
    area_basis="inner surface of the tube",
    derive={"friction_factor": smooth_friction},
)

SMOOTH = "Unless friction_factor is given, the tube is smooth: (1.82 log10(Re) - 1.64)**-2, after Filonenko."


@analogy(
    "turbulent_Gnielinski",
    f"Gnielinski, 1976, {ROHSENOW}",
    authors=["Gnielinski/Гнилинский"],
    formula="f = friction_factor / 8; Nu = f * (Re - 1000) * Pr / (1 + 12.7 * f**0.5 * (Pr**(2/3) - 1))",
    valid={"Re": (2300, 5e6), "Pr": (0.5, 2000)},
    notes=[
        SMOOTH,
        "Used by name only: from Re = 2300 to 2500 it would displace the handbook's lower, safer value.",
    ],
    rank=45,
    automatic=False,
)
def ht_gnielinski(Re: Any, Pr: Any, friction_factor: Any) -> Any:
    """Transitional and turbulent flow, after Gnielinski."""
    import ht

    require(Re > 1000, "Re must be above 1000 for ht_gnielinski: use tube_flow for laminar flow.")
    return ht.turbulent_Gnielinski(Re=Re, Pr=Pr, fd=friction_factor)


@analogy(
    "turbulent_Petukhov_Kirillov_Popov",
    f"Petukhov, Kirillov and Popov, {ROHSENOW}",
    authors=["Petukhov/Петухов", "Kirillov", "Popov"],
    formula="f = friction_factor / 8; C = 1.07 + 900 / Re - 0.63 / (1 + 10 * Pr); Nu = f * Re * Pr "
    "/ (C + 12.7 * f**0.5 * (Pr**(2/3) - 1))",
    valid={"Re": (4e3, 5e6), "Pr": (0.5, 1e6)},
    notes=[SMOOTH],
    rank=25,
)
def ht_petukhov_kirillov_popov(Re: Any, Pr: Any, friction_factor: Any) -> Any:
    """Turbulent flow, after Petukhov, Kirillov and Popov."""
    import ht

    return ht.turbulent_Petukhov_Kirillov_Popov(Re=Re, Pr=Pr, fd=friction_factor)


@analogy(
    "turbulent_Sandall",
    f"Sandall, Hanna and Mazet, 1980, {ROHSENOW}",
    authors=["Sandall", "Hanna", "Mazet"],
    formula="f = friction_factor / 8; Nu = f**0.5 * Re * Pr / (12.48 * Pr**(2/3) - 7.853 * "
    "Pr**(1/3) + 3.613 * log(Pr) + 5.8 + 2.78 * log(f**0.5 * Re / 45))",
    valid={"Re": (1e4, 5e6), "Pr": (0.5, 2000)},
    notes=[
        SMOOTH,
        "ht's documentation drops the root of f in the numerator. Its code, which agrees with the "
        "other forms, is followed.",
    ],
    vectorized=False,
)
def ht_sandall(Re: Any, Pr: Any, friction_factor: Any) -> Any:
    """Turbulent flow, after Sandall, Hanna and Mazet."""
    import ht

    return ht.turbulent_Sandall(Re=Re, Pr=Pr, fd=friction_factor)


@analogy(
    "turbulent_von_Karman",
    f"von Karman, 1939, {ROHSENOW}",
    authors=["Karman/von Karman"],
    formula="f = friction_factor / 8; Nu = f * Re * Pr / (1 + 5 * f**0.5 * (Pr - 1 + log((5 * Pr + 1) / 6)))",
    valid={"Re": (1e4, 1e5), "Pr": (0.5, 3)},
    notes=[SMOOTH],
    vectorized=False,
)
def ht_von_karman(Re: Any, Pr: Any, friction_factor: Any) -> Any:
    """Turbulent flow, von Karman's analogy."""
    import ht

    return ht.turbulent_von_Karman(Re=Re, Pr=Pr, fd=friction_factor)


@analogy(
    "turbulent_Prandtl",
    f"Prandtl, 1944, {ROHSENOW}",
    authors=["Prandtl/Прандтль"],
    formula="f = friction_factor / 8; Nu = f * Re * Pr / (1 + 8.7 * f**0.5 * (Pr - 1))",
    valid={"Re": (1e4, 5e6), "Pr": (0.5, 5)},
    notes=[SMOOTH],
)
def ht_prandtl(Re: Any, Pr: Any, friction_factor: Any) -> Any:
    """Turbulent flow, Prandtl's analogy."""
    import ht

    return ht.turbulent_Prandtl(Re=Re, Pr=Pr, fd=friction_factor)


@analogy(
    "turbulent_Friend_Metzner",
    f"Friend and Metzner, 1958, {ROHSENOW}",
    authors=["Friend", "Metzner"],
    formula="f = friction_factor / 8; Nu = f * Re * Pr / (1.2 + 11.8 * f**0.5 * (Pr - 1) * Pr**(-1/3))",
    valid={"Re": (5e4, 5e6), "Pr": (50, 600)},
    notes=[SMOOTH],
)
def ht_friend_metzner(Re: Any, Pr: Any, friction_factor: Any) -> Any:
    """Turbulent flow of a viscous liquid, after Friend and Metzner."""
    import ht

    return ht.turbulent_Friend_Metzner(Re=Re, Pr=Pr, fd=friction_factor)


@analogy(
    "turbulent_Churchill_Zajic",
    "Churchill and Zajic, AIChE J. 48, 2002",
    authors=["Churchill/Черчилль", "Zajic"],
    formula="f = friction_factor / 8; r = (0.85 + 0.015 / Pr) / Pr; Nu = 1 / (r * (1 + 145 * "
    "f**1.25) / (Re * f) + (1 - r**(2/3)) * r**(1/3) / (0.07343 * Re * f**0.5))",
    valid={"Re": (4e3, None)},
    notes=[SMOOTH, TURBULENT],
    automatic=False,
)
def ht_churchill_zajic(Re: Any, Pr: Any, friction_factor: Any) -> Any:
    """Turbulent flow, after Churchill and Zajic."""
    import ht

    return ht.turbulent_Churchill_Zajic(Re=Re, Pr=Pr, fd=friction_factor)


@analogy(
    "turbulent_Martinelli",
    f"Martinelli, 1947, {ROHSENOW}",
    authors=["Martinelli"],
    formula="f = friction_factor / 8; Nu = Re * Pr * f**0.5 / (5 * (Pr + log(1 + 5 * Pr) + 0.5 * "
    "log(Re * f**0.5 / 60)))",
    valid={"Re": (4e3, None), "Pr": (None, 0.1)},
    notes=[SMOOTH, TURBULENT, "Probably for liquid metals only; the bound on Pr is assumed for that."],
    automatic=False,
    vectorized=False,
)
def ht_martinelli(Re: Any, Pr: Any, friction_factor: Any) -> Any:
    """Turbulent flow of a liquid metal, after Martinelli."""
    import ht

    return ht.turbulent_Martinelli(Re=Re, Pr=Pr, fd=friction_factor)
