"""Condensation outside smooth horizontal tubes."""

from typing import Any

import numpy as np

from hxcore import correlation
from hxcore_basics import G
from hxcore_basics.sources import HANDBOOK

_OUTER: dict[str, Any] = {
    "returns": "h",
    "area_basis": "outer surface of the tubes",
    "length_scale": "diameter",
    "reference_temperature": "T_sat",
}
B_NOTE = (
    "For R22, CoolProp's properties give a B 12-30 % above table 2.9 of the handbook, and so a smaller "
    "condenser: give B to follow the book."
)
SUBCRITICAL = {"p_reduced": (None, 0.7)}
DENSE_VAPOUR = (
    "The bound on p_reduced is assumed: the formula neglects the vapour's density, which overstates h by "
    "about 6 % there and by more above. No data for carbon dioxide stand behind it."
)
_COLUMN = (
    "rows is the number of tubes in a vertical column: every row of an in-line bundle, half the rows of a "
    "staggered one. For a round shell it follows from tube_count and the horizontal (transverse) and "
    "vertical (longitudinal) pitches; the row-to-row vertical pitch is the cautious reading."
)
_STEAM = {
    "p_sat": (0.032e5, 0.89e5),
    "dT": (0.6, 12),
    "Re_vapour": (46, 864),
    "air_fraction": (None, 0.017e-2),
}
_BELOW_STILL = (
    "vapour_velocity is that in the narrowest section of the top row. At low velocity the published value "
    "falls below that for still vapour; in sizing, take the larger of the two."
)
_HALOCARBONS = {"Re_vapour": (700, 18000), "q": (4e3, 15e3), "p_sat": (5.2e5, 12.1e5)}
_OPTIMISTIC = (
    "The velocity factor reaches 1.49, where Shekriladze and Gomelauri (recalled from the literature) give "
    "1.04. Not for fast upward vapour, as in the condensers of centrifugal machines."
)


@correlation(
    case="condensation_horizontal_tube",
    valid=SUBCRITICAL | {"Re_condensate": (None, 400)},
    derive={
        "Re_condensate": lambda q, diameter, latent_heat, mu: q * np.pi * diameter / (2 * latent_heat * mu)
    },
    source=f"{HANDBOOK}, eq. (2.35), table 2.9",
    authors=["Nusselt/Нуссельт"],
    status="restored",
    rank=100,
    notes=[
        "The scan shows a square root; the fourth root is legible in the cascade thesis and reproduces "
        "table 2.9.",
        "Pure, still vapour and a laminar film. The source prints no limits: the bound on Re_condensate, "
        "over half the perimeter, is assumed from the end of laminar flow on a vertical wall.",
        "For superheated vapour give latent_heat as the inlet enthalpy less that of the saturated liquid; dT "
        "still counts from T_sat.",
        "Air is not allowed for: 4 % by volume lowers h by 10-30 % for halocarbons and by nearly half for "
        "ammonia.",
        DENSE_VAPOUR,
        B_NOTE,
    ],
    **_OUTER,
)
def nusselt_horizontal_tube(B: Any, dT: Any, diameter: Any) -> Any:
    """Nusselt's laminar film on a horizontal tube."""
    return 0.728 * B * (dT * diameter) ** -0.25


@correlation(
    case="condensation_horizontal_bundle",
    valid=SUBCRITICAL | {"rows": (1, None)},
    source=f"{HANDBOOK}, section 2.6, after eq. (2.35)",
    authors=["Danilova/Данилова"],
    status="restored",
    rank=100,
    notes=[
        "The row exponent is damaged in the handbook; the cascade thesis prints 0.167, which is Kern's 1/6.",
        "The handbook's choice for slowly moving vapour. It prints no limits: one row is only the natural "
        "bound.",
        _COLUMN,
        DENSE_VAPOUR,
        B_NOTE,
    ],
    **_OUTER,
)
def danilova_bundle_condensation(B: Any, dT: Any, diameter: Any, rows: Any) -> Any:
    """Mean over a smooth horizontal bundle in slowly moving vapour."""
    h_tube = 0.728 * B * (dT * diameter) ** -0.25
    return h_tube * rows**-0.167


@correlation(
    case="condensation_horizontal_bundle",
    source=f"{HANDBOOK}, section 2.6, after eq. (2.35)",
    authors=["Nusselt/Нуссельт"],
    status="printed",
    rank=100,
    automatic=False,
    notes=[
        "Theory for still vapour and condensate that drains as an unbroken sheet; no limits are printed. The "
        "handbook recommends danilova_bundle_condensation for real bundles.",
        _COLUMN,
    ],
    **_OUTER,
)
def nusselt_bundle(B: Any, dT: Any, diameter: Any, rows: Any) -> Any:
    """Nusselt's theory for a column of horizontal tubes."""
    h_tube = 0.728 * B * (dT * diameter) ** -0.25
    return h_tube * rows**-0.25


@correlation(
    case="condensation_horizontal_tube",
    valid=_STEAM,
    fluids=["water"],
    source=f"{HANDBOOK}, eq. (2.36)",
    authors=["Berman/Берман"],
    status="restored",
    rank=120,
    notes=[
        "The exponent 0.08 follows from the 0.84 of eq. (2.37), and -0.5 replaces a scanned -0.8 that gives "
        "impossible values; both match the form recalled from the literature.",
        "The handbook allows it as an approximation for ammonia.",
        _BELOW_STILL,
    ],
    **_OUTER,
)
def berman_moving_vapour(
    B: Any, dT: Any, diameter: Any, vapour_velocity: Any, rho_vapour: Any, rho: Any, conductivity: Any
) -> Any:
    """Berman's single tube or top row in downward-flowing steam."""
    h_still = 0.728 * B * (dT * diameter) ** -0.25
    drag = rho_vapour * vapour_velocity**2 / (G * rho * diameter)
    Nu_still = h_still * diameter / conductivity
    return 25.7 * h_still * drag**0.08 * Nu_still**-0.5


@correlation(
    case="condensation_horizontal_bundle",
    valid=_STEAM,
    fluids=["water"],
    source=f"{HANDBOOK}, eq. (2.37)",
    authors=["Berman/Берман"],
    status="restored",
    rank=120,
    notes=[
        "The book prints the power 0.84 inside the bracket; integrating the local coefficient over the "
        "falling vapour flow puts it outside, as here.",
        "For a bundle whose vapour flow area is the same at every height.",
        _COLUMN,
        _BELOW_STILL,
    ],
    **_OUTER,
)
def berman_bundle(
    B: Any,
    dT: Any,
    diameter: Any,
    rows: Any,
    vapour_velocity: Any,
    rho_vapour: Any,
    rho: Any,
    conductivity: Any,
    condensed_fraction: Any = 1.0,
) -> Any:
    """Berman's bundle in downward-flowing steam."""
    h_still = 0.728 * B * (dT * diameter) ** -0.25
    drag = rho_vapour * vapour_velocity**2 / (G * rho * diameter)
    Nu_still = h_still * diameter / conductivity
    h_top = 25.7 * h_still * drag**0.08 * Nu_still**-0.5
    slowing = 0.84 * condensed_fraction / (1 - (1 - condensed_fraction) ** 0.84)
    return h_top * slowing * rows**-0.07


@correlation(
    case="condensation_horizontal_tube",
    valid=_HALOCARBONS,
    fluids=["R12", "R22"],
    source=f"{HANDBOOK}, eq. (2.38)",
    authors=["Ivanov/Иванов"],
    status="printed",
    rank=110,
    notes=[_BELOW_STILL, _OPTIMISTIC],
    **_OUTER,
)
def ivanov_moving_vapour(B: Any, dT: Any, diameter: Any, Re_vapour: Any, Pr_vapour: Any) -> Any:
    """Ivanov's single tube or top row in moving halocarbon vapour."""
    h_still = 0.728 * B * (dT * diameter) ** -0.25
    return 0.43 * h_still * Re_vapour**0.12 * Pr_vapour**-0.33


@correlation(
    case="condensation_horizontal_bundle",
    valid=_HALOCARBONS,
    fluids=["R12", "R22"],
    source=f"{HANDBOOK}, eq. (2.38)",
    authors=["Ivanov/Иванов"],
    status="provisional",
    rank=110,
    notes=[
        "The row exponent is unreadable: 0.167 follows the cascade thesis, and 0.1 would give 17 % more at "
        "ten rows. The tested bundle was staggered and ten tubes high.",
        _COLUMN,
        _BELOW_STILL,
        _OPTIMISTIC,
    ],
    **_OUTER,
)
def ivanov_bundle(B: Any, dT: Any, diameter: Any, rows: Any, Re_vapour: Any, Pr_vapour: Any) -> Any:
    """Ivanov's bundle in moving halocarbon vapour."""
    h_still = 0.728 * B * (dT * diameter) ** -0.25
    h_top = 0.43 * h_still * Re_vapour**0.12 * Pr_vapour**-0.33
    return h_top * rows**-0.167
