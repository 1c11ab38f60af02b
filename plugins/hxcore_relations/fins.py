"""The efficiency of fins and of finned surfaces, and their contact with the tube."""

from functools import partial
from typing import Any

import numpy as np

from hxcore import Case, correlation
from hxcore_basics import celsius
from hxcore_basics.sources import GUIDE, HANDBOOK


def _schmidt(diameter: Any, ratio: Any) -> Any:
    return 0.5 * diameter * (ratio - 1) * (1 + 0.35 * np.log(ratio))


def _cell(transverse_pitch: Any, longitudinal_pitch: Any, layout: str) -> tuple[Any, Any]:
    """The larger and the smaller size of the plate that belongs to one tube."""
    other = longitudinal_pitch if layout == "inline" else np.hypot(transverse_pitch / 2, longitudinal_pitch)
    return np.maximum(transverse_pitch, other), np.minimum(transverse_pitch, other)


_height = partial(
    correlation,
    case="equivalent_fin",
    returns="schmidt_height",
    authors=["Schmidt/Шмидт"],
    source=f"{HANDBOOK}, table 3.2",
    status="printed",
    rank=100,
)


@_height()
def schmidt_height_round(diameter: Any, fin_diameter: Any) -> Any:
    """Equivalent height of a round fin."""
    return _schmidt(diameter, fin_diameter / diameter)


@_height()
def schmidt_height_square(diameter: Any, fin_side: Any) -> Any:
    """Equivalent height of a square fin."""
    return _schmidt(diameter, 1.15 * fin_side / diameter)


@_height(
    notes=[
        "The figure that defines the staggered cell is lost; Schmidt's usual one, the transverse and "
        "diagonal pitches, is recalled from the literature."
    ]
)
def schmidt_height_plate(diameter: Any, transverse_pitch: Any, longitudinal_pitch: Any, layout: str) -> Any:
    """Equivalent height of a plate fin."""
    A, B = _cell(transverse_pitch, longitudinal_pitch, layout)
    shape = 1.28 * np.sqrt(A / B - 0.2) if layout == "inline" else 1.27 * np.sqrt(A / B - 0.3)
    return _schmidt(diameter, shape * B / diameter)


def _fin_number(h: Any, fin_conductivity: Any, fin_thickness: Any, fin_height: Any) -> Any:
    return np.sqrt(2 * h / (fin_conductivity * fin_thickness)) * (fin_height + fin_thickness / 2)


_FINS_EXIST: dict[str, Any] = {
    "fin_diameter must be greater than diameter": lambda fin_diameter, diameter: fin_diameter > diameter,
    "fin_side must be greater than diameter": lambda fin_side, diameter: fin_side > diameter,
    "the tubes touch: the pitches are too small for this diameter": (
        lambda transverse_pitch, longitudinal_pitch, layout, diameter: (
            _cell(transverse_pitch, longitudinal_pitch, layout)[1] > diameter
        )
    ),
}
_FINS_APART = {
    "fin_pitch must be greater than fin_thickness": lambda fin_pitch, fin_thickness: fin_pitch > fin_thickness
}

HEIGHT = Case(
    "equivalent_fin",
    "The straight fin that is as efficient as a fin on a tube",
    returns="schmidt_height",
    requires=_FINS_EXIST,
)
FIN = Case(
    "single_fin",
    "Efficiency of a fin; h is the true coefficient on it",
    returns="fin_efficiency",
    derive={
        "schmidt_height": [
            item.function for item in (schmidt_height_round, schmidt_height_square, schmidt_height_plate)
        ]
    },
    requires=_FINS_EXIST,
)
SURFACE = Case(
    "finned_surface",
    "Efficiency of fins and bare tube together",
    returns="surface_efficiency",
    derive={
        "fin_number": _fin_number,
        "fin_area_share": lambda fin_root_thickness, fin_pitch, finning_degree: (
            1 - (1 - fin_root_thickness / fin_pitch) / finning_degree
        ),
    },
    requires=_FINS_APART,
)
REDUCED = Case(
    "finned_surface_coefficient",
    "Coefficient of a finned surface as if it were all at the tube's temperature",
    returns="h_reduced",
    requires=_FINS_APART,
)
PRESSED = Case("pressed_fin_contact", "Contact between a tube and pressed-on fins", returns="contact_factor")
INSERT = Case("insert_contact", "Contact between a tube and a finned insert", returns="contact_factor")


@correlation(
    case="single_fin",
    returns="fin_efficiency",
    authors=["Schmidt/Шмидт"],
    source=f"{HANDBOOK}, eq. 3.15 and table 3.2",
    status="printed",
    rank=110,
    notes=[
        "schmidt_height follows from diameter with fin_diameter or fin_height (round), with fin_side "
        "(square), or with the two pitches and layout (plate). For a straight fin it is the height itself.",
        "For a wet or frosted fin, h is the effective coefficient. A tapered fin has its mean thickness.",
        "Within 2.5 % of the exact round fin for fins of 1.5 to 4 tube diameters and m h up to 1.5.",
    ],
)
def fin_efficiency_schmidt(h: Any, fin_conductivity: Any, fin_thickness: Any, schmidt_height: Any) -> Any:
    """Efficiency of a straight, round, square or plate fin."""
    m = np.sqrt(2 * h / (fin_conductivity * fin_thickness))
    return np.minimum(np.tanh(m * schmidt_height) / (m * schmidt_height), 1)


@correlation(
    case="single_fin",
    returns="fin_efficiency",
    source=f"{GUIDE}, eqs. 55 and 58",
    status="restored",
    rank=100,
    notes=[
        "The lost chart plotted this exact solution. Half the thickness is added to the height for the tip.",
        "A spiral fin differs by at most 0.5 %; a tapered fin of the same mean thickness is a little better.",
    ],
)
def fin_efficiency_annular(
    h: Any, fin_conductivity: Any, fin_thickness: Any, diameter: Any, fin_diameter: Any
) -> Any:
    """Exact efficiency of a round fin of even thickness."""
    from scipy.special import i0e, i1e, k0e, k1e

    m = np.sqrt(2 * h / (fin_conductivity * fin_thickness))
    root, tip = m * diameter / 2, m * (fin_diameter + fin_thickness) / 2
    fade = np.exp(2 * (root - tip))  # The Bessel functions are scaled by exponentials.
    above = i1e(tip) * k1e(root) - k1e(tip) * i1e(root) * fade
    below = i1e(tip) * k0e(root) + k1e(tip) * i0e(root) * fade
    return np.minimum(2 * root / (tip**2 - root**2) * above / below, 1)


@correlation(
    case="finned_surface",
    returns="surface_efficiency",
    authors=["Gogolin/Гоголин"],
    source=f"{HANDBOOK}, eqs. 3.13 and 3.14",
    status="printed",
    rank=110,
    notes=[
        "contact_factor is 1 for cast, rolled or metallised fins, and 0.95 to 0.98 for collared fins with "
        "condensate in the gap; for other fins see contact_factor_table.",
        "Use it with the true coefficient, never with one that is reduced already.",
    ],
)
def gogolin_surface_efficiency(
    fin_efficiency: Any, finning_degree: Any, fin_thickness: Any, fin_pitch: Any, contact_factor: Any = 1.0
) -> Any:
    """Efficiency of a finned surface with imperfect contact."""
    fins = fin_efficiency * contact_factor
    return fins + (1 - fins) * (1 - fin_thickness / fin_pitch) / finning_degree


@correlation(
    case="finned_surface",
    returns="surface_efficiency",
    valid={"fin_number": (0.1, 3.7)},
    authors=["Yudin/Юдин"],
    source=f"{GUIDE}, eqs. 65 and 66",
    status="printed",
    rank=100,
    automatic=False,
    notes=[
        "It allows for a coefficient that is uneven over the fin. Yudin's data on finned banks were reduced "
        "with it, so it goes with his correlations only. The 0.058 has no second witness."
    ],
)
def yudin_surface_efficiency(fin_efficiency: Any, fin_number: Any, fin_area_share: Any) -> Any:
    """Efficiency of a bank of tubes with round fins."""
    unevenness = 1 - 0.058 * fin_number
    return 1 - (1 - unevenness * fin_efficiency) * fin_area_share


@correlation(
    case="finned_surface_coefficient",
    returns="h_reduced",
    area_basis="whole outer surface",
    source=f"{HANDBOOK}, eq. 3.12",
    status="restored",
    rank=100,
    notes=[
        "Rebuilt from its definitions and eq. 3.13.",
        "For perfect contact. Times finning_degree it is the coefficient on the tube without its fins.",
    ],
)
def reduced_coefficient(
    h: Any, fin_efficiency: Any, finning_degree: Any, fin_thickness: Any, fin_pitch: Any
) -> Any:
    """Reduced coefficient of a finned surface."""
    bare_share = (1 - fin_thickness / fin_pitch) / finning_degree
    return h * (fin_efficiency + (1 - fin_efficiency) * bare_share)


_contact = partial(
    correlation, returns="contact_factor", source=f"{HANDBOOK}, after eq. 3.14", status="printed", rank=100
)


@_contact(
    case="pressed_fin_contact",
    valid={"finning_degree": (10, 25)},
    notes=["The source gives a span for workmanship; fin_fit picks its end. The 0.86 may be a misread 0.85."],
)
def contact_factor_table(finning_degree: Any, fin_fit: str = "poor") -> Any:
    """Contact factor of pressed-on fins that are not metallised."""
    factors = [0.70, 0.60, 0.55, 0.50] if fin_fit == "poor" else [0.86, 0.80, 0.75, 0.70]
    return np.interp(finning_degree, [10, 15, 20, 25], factors)


@_contact(
    case="pressed_fin_contact",
    status="restored",
    notes=[
        "Rebuilt from its legible denominator. surface_efficiency is that of perfect contact.",
        "In gogolin_surface_efficiency it gives a little more than the series form, which also charges the "
        "bare tube.",
    ],
)
def contact_factor_from_resistance(contact_resistance: Any, h: Any, surface_efficiency: Any) -> Any:
    """Contact factor that stands for a contact resistance."""
    return 1 / (1 + contact_resistance * h * surface_efficiency)


@_contact(
    case="insert_contact",
    valid={"T_sat": celsius(-15, 5), "q": (1750, 14e3), "quality": (0.1, 0.9)},
    authors=["Dyachkov/Дьячков"],
)
def dyachkov_insert_contact(T_sat: Any) -> Any:
    """Contact factor of a five-fin aluminium insert in a copper evaporator tube."""
    return np.interp(T_sat - 273.15, [-15, -5, 5], [0.60, 0.70, 0.86])
