"""Flow across a single tube. Nu is the mean around it, and Re is on the free stream."""

from functools import partial
from typing import Any

from hxcore_ht.declare import from_ht

cylinder = partial(
    from_ht,
    case="cylinder_crossflow",
    returns="Nu",
    length_scale="diameter",
    area_basis="outer surface of the tube",
)
at_film = partial(cylinder, reference_temperature="T_film")
at_stream = partial(cylinder, reference_temperature="T")


@at_stream(
    "Nu_cylinder_Zukauskas",
    "Zukauskas, Advances in Heat Transfer 8, 1972",
    authors=["Zhukauskas/Zukauskas/Жукаускас"],
    formula="C, m = (0.75, 0.4) if Re <= 40 else (0.51, 0.5) if Re < 1e3 else (0.26, 0.6) if Re < "
    "2e5 else (0.076, 0.7); Nu = C * Re**m * Pr**(0.37 if Pr <= 10 else 0.36) * (Pr / "
    "Pr_wall)**0.25",
    valid={"Re": (1, 1e6)},
    rank=30,
    jumps=["The forms differ by about 1 to 2 % at Re = 40, 1000 and 200000, and at Pr = 10."],
    vectorized=False,
)
def ht_zukauskas_cylinder(Re: Any, Pr: Any, Pr_wall: Any = None) -> Any:
    """Tube in cross-flow, after Zukauskas."""
    import ht

    return ht.Nu_cylinder_Zukauskas(Re=Re, Pr=Pr, Prw=Pr_wall)


@at_film(
    "Nu_cylinder_Churchill_Bernstein",
    "Churchill and Bernstein, J. Heat Transfer 99, 1977",
    authors=["Churchill/Черчилль", "Bernstein"],
    formula="Nu = 0.3 + 0.62 * Re**0.5 * Pr**(1/3) / (1 + (0.4 / Pr)**(2/3))**0.25 * (1 + (Re / "
    "282000)**(5/8))**0.8",
    valid={"Pe": (0.4, None)},
    rank=35,
    notes=["Its authors offer it as a lower bound."],
)
def ht_churchill_bernstein(Re: Any, Pr: Any) -> Any:
    """Tube in cross-flow, after Churchill and Bernstein."""
    import ht

    return ht.Nu_cylinder_Churchill_Bernstein(Re=Re, Pr=Pr)


@at_film(
    "Nu_cylinder_Sanitjai_Goldstein",
    "Sanitjai and Goldstein, Int. J. Heat Mass Transfer 47, 2004",
    authors=["Sanitjai", "Goldstein"],
    formula="Nu = 0.446 * Re**0.5 * Pr**0.35 + 0.528 * ((6.5 * exp(Re / 5000))**-5 + (0.031 * "
    "Re**0.8)**-5)**-0.2 * Pr**0.42",
    valid={"Re": (2e3, 9e4), "Pr": (0.7, 176)},
    rank=25,
    notes=["The data are for air, water and ethylene glycol solutions."],
    vectorized=False,
)
def ht_sanitjai_goldstein(Re: Any, Pr: Any) -> Any:
    """Tube in cross-flow, after Sanitjai and Goldstein."""
    import ht

    return ht.Nu_cylinder_Sanitjai_Goldstein(Re=Re, Pr=Pr)


@at_film(
    "Nu_cylinder_Fand",
    "Fand, Int. J. Heat Mass Transfer 8, 1965",
    authors=["Fand"],
    formula="Nu = (0.35 + 0.34 * Re**0.5 + 0.15 * Re**0.58) * Pr**0.3",
    valid={"Re": (0.1, 1e5)},
    fluids=["water"],
)
def ht_fand(Re: Any, Pr: Any) -> Any:
    """Tube in cross-flow of water, after Fand."""
    import ht

    return ht.Nu_cylinder_Fand(Re=Re, Pr=Pr)


@at_film(
    "Nu_cylinder_McAdams",
    "McAdams, Heat Transmission, 3rd ed.",
    authors=["McAdams/Мак-Адамс"],
    formula="Nu = (0.35 + 0.56 * Re**0.52) * Pr**0.3",
    fluids=["water"],
)
def ht_mcadams_cylinder(Re: Any, Pr: Any) -> Any:
    """Tube in cross-flow of water, after McAdams."""
    import ht

    return ht.Nu_cylinder_McAdams(Re=Re, Pr=Pr)


@at_stream(
    "Nu_cylinder_Whitaker",
    "Whitaker, AIChE J. 18, 1972",
    authors=["Whitaker"],
    formula="Nu = (0.4 * Re**0.5 + 0.06 * Re**(2/3)) * Pr**0.4 * bulk_wall_viscosity_ratio**0.25",
    valid={"Re": (1, 1e5), "Pr": (0.67, 300), "bulk_wall_viscosity_ratio": (0.25, 5.2)},
    notes=["ht 1.2.0 computes Pr**0.3 where its documentation has Pr**0.4. The documented exponent is used."],
)
def ht_whitaker_cylinder(Re: Any, Pr: Any, bulk_wall_viscosity_ratio: Any = None) -> Any:
    """Tube in cross-flow, after Whitaker."""
    import ht

    return ht.Nu_cylinder_Whitaker(Re=Re, Pr=1.0, mu=bulk_wall_viscosity_ratio, muw=1.0) * Pr**0.4


@at_stream(
    "Nu_cylinder_Perkins_Leppert_1962",
    "Perkins and Leppert, J. Heat Transfer 84, 1962",
    authors=["Perkins", "Leppert"],
    formula="Nu = (0.30 * Re**0.5 + 0.10 * Re**0.67) * Pr**0.4 * bulk_wall_viscosity_ratio**0.25",
    valid={"Re": (40, 1e5), "Pr": (1, 300), "bulk_wall_viscosity_ratio": (0.25, 4)},
    automatic=False,
)
def ht_perkins_leppert_1962(Re: Any, Pr: Any, bulk_wall_viscosity_ratio: Any = None) -> Any:
    """Uniformly heated tube in cross-flow, after Perkins and Leppert, 1962."""
    import ht

    return ht.Nu_cylinder_Perkins_Leppert_1962(Re=Re, Pr=Pr, mu=bulk_wall_viscosity_ratio, muw=1.0)


@at_stream(
    "Nu_cylinder_Perkins_Leppert_1964",
    "Perkins and Leppert, Int. J. Heat Mass Transfer 7, 1964",
    authors=["Perkins", "Leppert"],
    formula="Nu = (0.31 * Re**0.5 + 0.11 * Re**0.67) * Pr**0.4 * bulk_wall_viscosity_ratio**0.25",
    valid={"Re": (2e3, 1.2e5), "Pr": (1, 7), "dT": (11, 66)},
    notes=["ht's documentation gives the range of dT without a unit; kelvin is assumed."],
    automatic=False,
)
def ht_perkins_leppert_1964(Re: Any, Pr: Any, bulk_wall_viscosity_ratio: Any = None) -> Any:
    """Uniformly heated tube in cross-flow, after Perkins and Leppert, 1964."""
    import ht

    return ht.Nu_cylinder_Perkins_Leppert_1964(Re=Re, Pr=Pr, mu=bulk_wall_viscosity_ratio, muw=1.0)
