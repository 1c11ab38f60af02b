"""Single-phase flow between chevron plates. chevron_angle is measured from the direction of flow."""

from functools import partial
from typing import Any

from hxcore_ht.declare import from_ht
from hxcore_ht.quantities import CHEVRON

plate = partial(
    from_ht,
    case="plate_channel_flow",
    returns="Nu",
    length_scale="hydraulic_diameter",
    reference_temperature="T",
    area_basis="developed surface of the plate",
    derive=CHEVRON,
)

SCALE = "Re and Nu are on hydraulic_diameter, twice the gap over plate_enlargement. Compare h, not Nu."
MARTIN = "The wall's viscosity, for which a power of 1/6 is suggested for liquids, is left out."
NO_WALL = "The wall's viscosity, for which a power of 0.14 is suggested, is left out."
MARTIN_JUMP = "The friction factor, and Nu with it, steps by a few per cent at Re = 2000."


@plate(
    "Nu_plate_Martin",
    "Martin, Chem. Eng. Process. 35, 1996, with his friction factor of 1999",
    authors=["Martin/Мартин"],
    formula="f0, f1 = (64 / Re, 596 / Re + 3.85) if Re < 2000 else (4 * (1.56 * log(Re) - 3)**-2, "
    "39 * Re**-0.289); b = radians(chevron_angle); f = (cos(b) / (0.18 * tan(b) + 0.36 * "
    "sin(b) + f0 / cos(b))**0.5 + (1 - cos(b)) / (3.8 * f1)**0.5)**-2; Nu = 0.122 * "
    "Pr**(1/3) * (f * Re**2 * sin(2 * b))**0.374",
    valid={"Re": (200, 1e4), "chevron_angle": (None, 80)},
    rank=30,
    notes=[SCALE, MARTIN],
    jumps=[MARTIN_JUMP],
    vectorized=False,
)
def ht_martin_plate(Re: Any, Pr: Any, chevron_angle: Any) -> Any:
    """Chevron plates, after Martin."""
    import ht

    return ht.Nu_plate_Martin(Re=Re, Pr=Pr, chevron_angle=chevron_angle, variant="1999")


@plate(
    "Nu_plate_Martin",
    "Martin, VDI Heat Atlas, 2nd ed.",
    authors=["Martin/Мартин"],
    formula="f0, f1 = (64 / Re, 597 / Re + 3.85) if Re < 2000 else ((1.8 * log10(Re) - 1.5)**-2, 39 "
    "* Re**-0.289); b = radians(chevron_angle); f = (cos(b) / (0.18 * tan(b) + 0.36 * "
    "sin(b) + f0 / cos(b))**0.5 + (1 - cos(b)) / (3.8 * f1)**0.5)**-2; Nu = 0.122 * "
    "Pr**(1/3) * (f * Re**2 * sin(2 * b))**0.374",
    valid={"Re": (200, 1e4), "chevron_angle": (None, 80)},
    rank=25,
    notes=[SCALE, MARTIN],
    jumps=[MARTIN_JUMP],
    vectorized=False,
)
def ht_martin_vdi_plate(Re: Any, Pr: Any, chevron_angle: Any) -> Any:
    """Chevron plates, after Martin, as in the VDI Heat Atlas."""
    import ht

    return ht.Nu_plate_Martin(Re=Re, Pr=Pr, chevron_angle=chevron_angle, variant="VDI")


@plate(
    "Nu_plate_Kumar",
    "Kumar, IChemE Symp. Ser. 86, 1984, as fitted in Ayub, Heat Transfer Eng. 24, 2003",
    authors=["Kumar", "Ayub"],
    formula="Nu = C * Re**m * Pr**0.33 * bulk_wall_viscosity_ratio**0.17",
    valid={"Re": (0.1, 1e4), "chevron_angle": (25, 60)},
    notes=[
        SCALE,
        "C and m are in ht's table, by angle and Re. For well-designed plates only.",
        "Kumar's angles, 30 to 65 degrees, are from the line across the flow: his Nu falls as they "
        "grow. ht's documentation says otherwise; the wrapper turns the angle and its range.",
    ],
    jumps=["The constants change at 30, 40, 45 and 60 degrees, and at values of Re from 10 to 500."],
    automatic=False,
    vectorized=False,
)
def ht_kumar_plate(Re: Any, Pr: Any, chevron_angle: Any, bulk_wall_viscosity_ratio: Any = None) -> Any:
    """Chevron plates, after Kumar."""
    import ht

    return ht.Nu_plate_Kumar(
        Re=Re, Pr=Pr, chevron_angle=90 - chevron_angle, mu=bulk_wall_viscosity_ratio, mu_wall=1.0
    )


@plate(
    "Nu_plate_Muley_Manglik",
    "Muley and Manglik, J. Heat Transfer 121, 1999, with the corrected constants",
    authors=["Muley", "Manglik"],
    formula="b, e = chevron_angle, plate_enlargement; Nu = (0.2668 - 0.006967 * b + 7.244e-5 * "
    "b**2) * (20.7803 - 50.9372 * e + 41.1585 * e**2 - 10.1507 * e**3) * Re**(0.728 + "
    "0.0543 * sin(pi * b / 45 + 3.7)) * Pr**(1/3)",
    valid={"Re": (1e3, None), "chevron_angle": (30, 60), "plate_enlargement": (1, 1.5)},
    notes=[SCALE, NO_WALL],
    vectorized=False,
)
def ht_muley_manglik_plate(Re: Any, Pr: Any, chevron_angle: Any, plate_enlargement: Any) -> Any:
    """Chevron plates, after Muley and Manglik."""
    import ht

    return ht.Nu_plate_Muley_Manglik(
        Re=Re, Pr=Pr, chevron_angle=chevron_angle, plate_enlargement_factor=plate_enlargement
    )


@plate(
    "Nu_plate_Khan_Khan",
    "Khan, Khan, Chyu and Ayub, Appl. Therm. Eng. 30, 2010",
    authors=["Khan", "Chyu", "Ayub"],
    formula="b = chevron_angle / 60; Nu = (0.0161 * b + 0.1298) * Re**(0.198 * b + 0.6398) * Pr**0.35",
    valid={"Re": (500, 2500), "Pr": (3.5, 6), "chevron_angle": (30, 60)},
    rank=5,
    notes=[SCALE, NO_WALL],
)
def ht_khan_khan_plate(Re: Any, Pr: Any, chevron_angle: Any) -> Any:
    """Chevron plates, after Khan, Khan, Chyu and Ayub."""
    import ht

    return ht.Nu_plate_Khan_Khan(Re=Re, Pr=Pr, chevron_angle=chevron_angle)
