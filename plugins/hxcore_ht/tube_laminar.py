"""Laminar flow in a straight tube. None is chosen unasked: the bounds that keep it laminar are assumed."""

from functools import partial
from typing import Any

from hxcore_ht.declare import from_ht

laminar = partial(
    from_ht,
    case="tube_flow",
    returns="Nu",
    length_scale="diameter",
    reference_temperature="T",
    area_basis="inner surface of the tube",
    automatic=False,
)

MEAN = "Mean over the length, for laminar flow and a wall at one temperature."
LAMINAR = {"Re": (None, 2300)}
ASSUMED = "ht's documentation gives no range. The bound on Re is assumed, to keep to laminar flow."
DEVELOPED = LAMINAR | {"thermal_length": (0.05, None)}
FAR = "For flow far from the inlet only; the bound on thermal_length is assumed for that."


@laminar(
    "laminar_T_const",
    "Bergman et al., Introduction to Heat Transfer, 6th ed.",
    authors=["Graetz/Гретц"],
    formula="Nu = 3.66",
    valid=DEVELOPED,
    notes=[ASSUMED, FAR],
)
def ht_laminar_constant_temperature() -> Any:
    """Developed laminar flow, wall at one temperature."""
    import ht

    return ht.laminar_T_const()


@laminar(
    "laminar_Q_const",
    "VDI Heat Atlas, 2nd ed.",
    authors=["VDI"],
    formula="Nu = 48 / 11",
    valid=DEVELOPED,
    notes=[ASSUMED, FAR],
)
def ht_laminar_constant_flux() -> Any:
    """Developed laminar flow, uniform heat flux."""
    import ht

    return ht.laminar_Q_const()


@laminar(
    "laminar_entry_thermal_Hausen",
    "Hausen, Z. VDI Beih. Verfahrenstech. 4, 1943",
    authors=["Hausen/Хаузен"],
    formula="Gz = Re * Pr / L_d; Nu = 3.66 + 0.0668 * Gz / (1 + 0.04 * Gz**(2/3))",
    valid=LAMINAR,
    notes=[
        MEAN,
        ASSUMED,
        "The velocity profile is developed at the inlet, which matters little above Pr = 5.",
    ],
)
def ht_hausen_laminar(Re: Any, Pr: Any, L_d: Any) -> Any:
    """Laminar flow, thermal entry, after Hausen."""
    import ht

    return ht.laminar_entry_thermal_Hausen(Re=Re, Pr=Pr, L=L_d, Di=1.0)


@laminar(
    "laminar_entry_Seider_Tate",
    "Sieder and Tate, Ind. Eng. Chem. 28, 1936",
    authors=["Sieder/Зидер", "Tate/Тейт"],
    formula="Nu = 1.86 * (Re * Pr / L_d)**(1/3) * bulk_wall_viscosity_ratio**0.14",
    valid=LAMINAR | {"Pr": (0.7, 16700)},
    notes=[
        MEAN,
        "The documented limit of Re, 10000, lies beyond laminar flow; 2300 is assumed.",
        "In a long tube Nu falls below the limit of 3.66.",
    ],
)
def ht_sieder_tate_laminar(Re: Any, Pr: Any, L_d: Any, bulk_wall_viscosity_ratio: Any = None) -> Any:
    """Laminar flow, thermal entry, after Sieder and Tate."""
    import ht

    return ht.laminar_entry_Seider_Tate(Re=Re, Pr=Pr, L=L_d, Di=1.0, mu=bulk_wall_viscosity_ratio, mu_w=1.0)


@laminar(
    "laminar_entry_Baehr_Stephan",
    "Baehr and Stephan, Heat and Mass Transfer, 2013",
    authors=["Baehr", "Stephan/Стефан"],
    formula="Gz = Re * Pr / L_d; Nu = (3.657 / tanh(2.264 * Gz**(-1/3) + 1.7 * Gz**(-2/3)) + 0.0499 "
    "* Gz * tanh(1 / Gz)) / tanh(2.432 * (Pr / Gz)**(1/6))",
    valid=LAMINAR,
    notes=[MEAN, ASSUMED],
    vectorized=False,
)
def ht_baehr_stephan_laminar(Re: Any, Pr: Any, L_d: Any) -> Any:
    """Laminar flow, thermal and velocity entry, after Baehr and Stephan."""
    import ht

    return ht.laminar_entry_Baehr_Stephan(Re=Re, Pr=Pr, L=L_d, Di=1.0)
