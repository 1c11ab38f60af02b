"""Free convection from a surface at one temperature. Nu is the mean over the surface."""

from functools import partial
from typing import Any

from hxcore_ht.declare import from_ht

_WATER = "The limit on expansion_size is assumed: no such formula holds for water near 4 °C."


def free(*named: str, valid: Any = None, notes: Any = (), **declared: Any) -> Any:
    """Declare a wrapper. Where it has a range at all, that also needs the fluid to be buoyant."""
    if valid:
        valid, notes = valid | {"expansion_size": (4e-5, None)}, [*notes, _WATER]
    declared |= {"returns": "Nu", "reference_temperature": "T_film", "area_basis": "the wetted surface"}
    return from_ht(*named, valid=valid, notes=notes, **declared)


horizontal = partial(free, case="free_horizontal_tube", length_scale="diameter")
vertical = partial(free, case="free_vertical_wall", length_scale="height")
upright_tube = partial(vertical, automatic=False)

MORGAN = "as fitted in Morgan, Advances in Heat Transfer 11, 1975"
UPRIGHT = "Measured on upright cylinders, so used by name only."


@horizontal(
    "Nu_horizontal_cylinder_Churchill_Chu",
    "Churchill and Chu, Int. J. Heat Mass Transfer 18, 1975, p. 1049",
    authors=["Churchill/Черчилль", "Chu"],
    formula="Nu = (0.6 + 0.387 * Ra**(1/6) / (1 + (0.559 / Pr)**(9/16))**(8/27))**2",
    valid={"Ra": (1e-5, 1e12)},
    rank=30,
)
def ht_churchill_chu_horizontal(Ra: Any, Pr: Any) -> Any:
    """Horizontal tube, after Churchill and Chu."""
    import ht

    return ht.Nu_horizontal_cylinder_Churchill_Chu(Pr=Pr, Gr=Ra / Pr)


@horizontal(
    "Nu_horizontal_cylinder_Kuehn_Goldstein",
    "Kuehn and Goldstein, Int. J. Heat Mass Transfer 19, 1976",
    authors=["Kuehn", "Goldstein"],
    formula="laminar = 0.518 * Ra**0.25 * (1 + (0.559 / Pr)**0.6)**(-5/12); Nu = 2 / log(1 + 2 / "
    "(laminar**15 + (0.1 * Ra**(1/3))**15)**(1/15))",
    notes=["Not for fluids of low Pr."],
    vectorized=False,
)
def ht_kuehn_goldstein(Ra: Any, Pr: Any) -> Any:
    """Horizontal tube, after Kuehn and Goldstein."""
    import ht

    return ht.Nu_horizontal_cylinder_Kuehn_Goldstein(Pr=Pr, Gr=Ra / Pr)


@horizontal(
    "Nu_horizontal_cylinder_Morgan",
    "Morgan, Advances in Heat Transfer 11, 1975",
    authors=["Morgan"],
    formula="C, n = (0.675, 0.058) if Ra < 1e-2 else (1.02, 0.148) if Ra < 1e2 else (0.85, 0.188) "
    "if Ra < 1e4 else (0.48, 0.25) if Ra < 1e7 else (0.125, 0.333); Nu = C * Ra**n",
    valid={"Ra": (1e-10, 1e12)},
    notes=[
        "ht's table heads its limits Gr and writes 10E12; they are read as its code does, as powers "
        "of ten of Ra."
    ],
    jumps=["The forms differ by under 1 % at Ra = 0.01, 100, 1e4 and 1e7."],
    vectorized=False,
)
def ht_morgan_horizontal(Ra: Any) -> Any:
    """Horizontal tube, after Morgan."""
    import ht

    return ht.Nu_horizontal_cylinder_Morgan(Pr=1.0, Gr=Ra)


@vertical(
    "Nu_vertical_plate_Churchill",
    "Churchill and Chu, Int. J. Heat Mass Transfer 18, 1975, p. 1323",
    authors=["Churchill/Черчилль", "Chu"],
    formula="Nu = (0.825 + 0.387 * Ra**(1/6) / (1 + (0.492 / Pr)**(9/16))**(8/27))**2",
    notes=["Also for an upright tube whose diameter is at least 35 * height / Gr**0.25."],
)
def ht_churchill_chu_vertical(Ra: Any, Pr: Any) -> Any:
    """Vertical wall, after Churchill and Chu."""
    import ht

    return ht.Nu_vertical_plate_Churchill(Pr=Pr, Gr=Ra / Pr)


@vertical(
    "Nu_vertical_cylinder_McAdams_Weiss_Saunders",
    "McAdams, Heat Transmission, 3rd ed., from the data of Weise and Saunders",
    authors=["McAdams/Мак-Адамс", "Weise", "Saunders"],
    formula="Nu = 0.59 * Ra**0.25 if Ra <= 1e9 else 0.13 * Ra**(1/3)",
    valid={"Ra": (1e4, 1e12)},
    jumps=["Nu rises 24 % at Ra = 1e9."],
    rank=20,
    vectorized=False,
)
def ht_mcadams_vertical(Ra: Any) -> Any:
    """Vertical wall or wide tube, after McAdams."""
    import ht

    return ht.Nu_vertical_cylinder_McAdams_Weiss_Saunders(Pr=1.0, Gr=Ra)


@vertical(
    "Nu_vertical_cylinder_Kreith_Eckert",
    "Eckert and Jackson, NACA 2207, 1950, as given in Kreith, Principles of Heat Transfer",
    authors=["Kreith", "Eckert/Эккерт"],
    formula="Nu = 0.555 * Ra**0.25 if Ra <= 1e9 else 0.021 * Ra**0.4",
    valid={"Ra": (1e5, 1e12)},
    jumps=["Nu falls 15 % at Ra = 1e9."],
    vectorized=False,
)
def ht_kreith_eckert(Ra: Any) -> Any:
    """Vertical wall or wide tube, after Kreith and Eckert."""
    import ht

    return ht.Nu_vertical_cylinder_Kreith_Eckert(Pr=1.0, Gr=Ra)


@upright_tube(
    "Nu_vertical_cylinder_Griffiths_Davis_Morgan",
    f"Griffiths and Davis, 1922, {MORGAN}",
    authors=["Griffiths", "Davis", "Morgan"],
    formula="Nu = 0.67 * Ra**0.25 if Ra <= 1e9 else 0.0782 * Ra**0.357",
    valid={"Ra": (1e7, 1e11)},
    jumps=["Nu rises 7 % at Ra = 1e9."],
    fluids=["air"],
    notes=[UPRIGHT, "The cylinders were 174 mm across and 47 to 2635 mm high."],
    vectorized=False,
)
def ht_griffiths_davis(Ra: Any) -> Any:
    """Upright tube in air, after Griffiths and Davis."""
    import ht

    return ht.Nu_vertical_cylinder_Griffiths_Davis_Morgan(Pr=1.0, Gr=Ra)


@upright_tube(
    "Nu_vertical_cylinder_Jakob_Linke_Morgan",
    f"Jakob and Linke, 1935, {MORGAN}",
    authors=["Jakob/Якоб", "Linke", "Morgan"],
    formula="Nu = 0.555 * Ra**0.25 if Ra <= 1e8 else 0.129 * Ra**(1/3)",
    valid={"Ra": (1e4, 1e12)},
    jumps=["Nu rises 8 % at Ra = 1e8."],
    fluids=["air"],
    notes=[UPRIGHT, "The cylinder was 35 mm across and 4.3 diameters high."],
    vectorized=False,
)
def ht_jakob_linke(Ra: Any) -> Any:
    """Upright tube in air, after Jakob and Linke."""
    import ht

    return ht.Nu_vertical_cylinder_Jakob_Linke_Morgan(Pr=1.0, Gr=Ra)


@upright_tube(
    "Nu_vertical_cylinder_Carne_Morgan",
    f"Carne, 1937, {MORGAN}",
    authors=["Carne", "Morgan"],
    formula="Nu = 1.07 * Ra**0.28 if Ra <= 2e8 else 0.152 * Ra**0.38",
    valid={"Ra": (2e6, 2e11)},
    jumps=["Nu falls 4 % at Ra = 2e8."],
    notes=[
        UPRIGHT,
        "The cylinders were 4.75 to 76.2 mm across and 8 to 127 diameters high.",
        "It gives about three times as much as the others of this case.",
    ],
    vectorized=False,
)
def ht_carne(Ra: Any) -> Any:
    """Upright tube, after Carne."""
    import ht

    return ht.Nu_vertical_cylinder_Carne_Morgan(Pr=1.0, Gr=Ra)


@upright_tube(
    "Nu_vertical_cylinder_Touloukian_Morgan",
    f"Touloukian, Hawkins and Jakob, 1948, {MORGAN}",
    authors=["Touloukian", "Hawkins", "Jakob/Якоб", "Morgan"],
    formula="Nu = 0.726 * Ra**0.25 if Ra <= 4e10 else 0.0674 * (Ra * Pr**0.29)**(1/3)",
    valid={"Ra": (2e8, 9e11)},
    notes=[UPRIGHT, "The data are for water and ethylene glycol, on cylinders 70 mm across."],
    jumps=["Nu steps at Ra = 4e10: it falls 14 % at Pr = 7."],
    vectorized=False,
)
def ht_touloukian(Ra: Any, Pr: Any) -> Any:
    """Upright tube in a liquid, after Touloukian, Hawkins and Jakob."""
    import ht

    return ht.Nu_vertical_cylinder_Touloukian_Morgan(Pr=Pr, Gr=Ra / Pr)


@upright_tube(
    "Nu_vertical_cylinder_Hanesian_Kalish_Morgan",
    f"Hanesian and Kalish, 1970, {MORGAN}",
    authors=["Hanesian", "Kalish", "Morgan"],
    formula="Nu = 0.48 * Ra**0.23",
    valid={"Ra": (1e6, 1e8)},
    fluids=["air", "halocarbon"],
    notes=[UPRIGHT],
)
def ht_hanesian_kalish(Ra: Any) -> Any:
    """Upright tube in a gas, after Hanesian and Kalish."""
    import ht

    return ht.Nu_vertical_cylinder_Hanesian_Kalish_Morgan(Pr=1.0, Gr=Ra)


@upright_tube(
    "Nu_vertical_cylinder_Al_Arabi_Khamis",
    "Al-Arabi and Khamis, Int. J. Heat Mass Transfer 25, 1982",
    authors=["Al-Arabi", "Khamis"],
    formula="Nu = (2.9 * Ra**0.25 if Ra <= 2.7e9 else 0.47 * Ra**(1/3)) / (Ra / Pr * (diameter / "
    "height)**3)**(1/12)",
    valid={
        "Ra": (9.88e7, 2.95e10),
        "Gr_diameter": (1.08e4, 6.9e5),
        "diameter": (0.01275, 0.051),
        "height": (0.3, 2),
    },
    fluids=["air"],
    notes=[
        UPRIGHT,
        "The forms change at the documented Ra = 2.7e9, not at the 2.6e9 of the code of ht 1.2.0.",
    ],
    jumps=["Nu falls 1 % at Ra = 2.7e9."],
    vectorized=False,
)
def ht_al_arabi_khamis(Ra: Any, Pr: Any, height: Any, diameter: Any) -> Any:
    """Upright tube in air, after Al-Arabi and Khamis."""
    import ht

    return ht.Nu_vertical_cylinder_Al_Arabi_Khamis(
        Pr=Pr, Gr=Ra / Pr, L=height, D=diameter, turbulent=Ra > 2.7e9
    )


@upright_tube(
    "Nu_vertical_cylinder_Popiel_Churchill",
    "Popiel, Wojtkowiak and Bober, Exp. Therm. Fluid Sci. 32, 2007",
    authors=["Popiel", "Churchill/Черчилль"],
    formula="B = 0.0571322 + 0.20305 * Pr**-0.43; C = 0.9165 - 0.0043 * Pr**0.5 + 0.01333 * log(Pr) "
    "+ 0.0004809 / Pr; Nu = (0.825 + 0.387 * Ra**(1/6) / (1 + (0.492 / "
    "Pr)**(9/16))**(8/27))**2 * (1 + B * (32**0.5 * (Ra / Pr)**-0.25 * height / "
    "diameter)**C)",
    valid={"Pr": (0.01, 100), "Gr": (None, 4e9)},
    notes=["For a laminar layer, which the documented range does not ensure: the bound on Gr is assumed."],
    vectorized=False,
)
def ht_popiel_churchill(Ra: Any, Pr: Any, height: Any, diameter: Any) -> Any:
    """Slender upright tube, after Popiel and Churchill."""
    import ht

    return ht.Nu_vertical_cylinder_Popiel_Churchill(Pr=Pr, Gr=Ra / Pr, L=height, D=diameter)
