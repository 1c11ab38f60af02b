"""Boiling inside horizontal tubes, as a mean over the length."""

from typing import Any

import numpy as np

from hxcore import correlation
from hxcore_basics import celsius
from hxcore_basics.sources import HANDBOOK, THESIS

_TUBE: dict[str, Any] = {
    "case": "boiling_in_tube",
    "area_basis": "inner surface of the tube",
    "length_scale": "diameter",
    "reference_temperature": "T_sat",
}


@correlation(
    returns="h",
    valid={"mass_flux": (50, 600), "q": (1e3, 20e3), "T_sat": celsius(-10, 10)},
    fluids=["R12", "R22"],
    source=f"{HANDBOOK}, eq. (2.32)",
    authors=["Bogdanov/Богданов"],
    status="restored",
    rank=120,
    jumps=[
        "The branches do not meet at q_limit: at 0 °C the step is +5 to -21 % for R12 and -11 to -33 % for "
        "R22."
    ],
    notes=[
        "The power 0.47 is damaged in the handbook and legible in the cascade thesis.",
        "Tested in a 12 mm bore, 1.5 m long, fed with saturated or slightly subcooled liquid at 0.05-0.5 "
        "m/s.",
        "The tests reached 30 °C, but the constants printed for it break the trend, so the range stops at "
        "10 °C.",
        "C_tube_convective is 23.4 for R12 and 32 for R22; C_tube_nucleate is interpolated in the book's "
        "table. Any other fluid takes R12's, which give the larger area.",
        "q_limit is printed for a mass flux of 60-400 kg/(m2 s) and is assumed constant beyond.",
        "Up to 7-10 % of oil needs no allowance at 1-6 kW/m2.",
    ],
    **_TUBE,
)
def bogdanov_tube_boiling(
    C_tube_convective: Any, C_tube_nucleate: Any, q: Any, mass_flux: Any, diameter: Any
) -> Any:
    """Bogdanov's R12 or R22 in a horizontal tube."""
    q_limit = np.interp(mass_flux, (60, 120, 250, 400), (1500, 1800, 2000, 2500))
    h_convective = C_tube_convective * q**0.15 * mass_flux**0.47
    h_nucleate = C_tube_nucleate * q**0.6 * mass_flux**0.2 * diameter**-0.2
    return np.where(q <= q_limit, h_convective, h_nucleate)


@correlation(
    returns="Nu",
    valid={"Re2_Kf": (1e9, 0.7e12), "wet_quality_out": (0.45, 0.9)},
    fluids=["R12", "R22"],
    source=f"{HANDBOOK}, section 2.5, after eq. (2.32)",
    authors=["Pierre/Bo Pierre/Пьер/Бо-Пьер"],
    status="restored",
    rank=100,
    jumps=[
        "At quality_out = 1 the dry-outlet form takes over: it is 15 % higher at Re2_Kf = 1e9 and 40 % "
        "lower at 0.7e12."
    ],
    notes=[
        "The brackets and powers are damaged in the handbook and legible in the cascade thesis.",
        "The book has nothing for a quality_out between 0.9 and 1: there the lower form is taken, with a "
        "warning.",
        "The book names no fluids: R12 and R22 are recalled from the literature. With ammonia's latent heat "
        "it gives several times the ammonia formula.",
        "For R22 the low liquid viscosity of CoolProp raises the result.",
        "The load enters through the qualities and the length, not through q: they must describe one duty.",
    ],
    **_TUBE,
)
def pierre_tube_boiling(Re2_Kf: Any, quality_out: Any) -> Any:
    """Pierre's boiling in a horizontal coil."""
    Nu_wet = 9e-4 * Re2_Kf**0.5
    Nu_dry = 8.2e-3 * Re2_Kf**0.4
    Nu_between = np.minimum(Nu_wet, Nu_dry)
    return np.where(quality_out <= 0.9, Nu_wet, np.where(quality_out < 1, Nu_between, Nu_dry))


@correlation(
    returns="h",
    valid={"q": (1600, 6600), "T_sat": celsius(-15, -15), "velocity": (0.3, 0.9), "Re": (1e4, None)},
    fluids=["R717"],
    source=f"{THESIS}, eqs. (1.26), (1.27)",
    status="printed",
    rank=110,
    notes=[
        "It has no second witness, and was tested at one temperature. velocity is that of the liquid.",
        "The thesis does not say how to get h_liquid. Mikheev's turbulent formula is assumed, and with it "
        "the bound on Re.",
        "The nucleate part is Kupriyanova's pool formula, used below its own range by design.",
    ],
    **_TUBE,
)
def ammonia_horizontal_tube_boiling(h_liquid: Any, q: Any, p_sat: Any) -> Any:
    """Ammonia pumped through a horizontal tube."""
    h_nucleate = 2.2 * q**0.7 * (p_sat / 1e5) ** 0.21
    return h_liquid * (1 + (h_nucleate / h_liquid) ** 1.5) ** 0.667


@correlation(
    case="boiling_inner_finned_tube",
    returns="h",
    valid={"mass_flux": (90, 200), "T_sat": celsius(-15, 5), "insert_channels": (5, 10)},
    fluids=["R22"],
    area_basis="whole inner surface, with the insert",
    length_scale="diameter",
    reference_temperature="T_sat",
    source=f"{HANDBOOK}, eqs. (2.33), (2.34)",
    authors=["Dyachkov/Дьячков/Дячков"],
    status="restored",
    rank=100,
    jumps=["The two regimes do not meet: at 0 °C and 6 kW/m2 the step is +15 to -34 % in a 4 mm channel."],
    notes=[
        "The sign of the power of the diameter is restored from the near continuity of the two regimes.",
        "diameter is the equivalent diameter of one channel. h holds the fin and contact resistances: apply "
        "no fin efficiency.",
        "Only for the factory tubes tested: five channels (eight in the cascade thesis) at qualities of "
        "0.3-0.8, and ten at 0.2-0.7. Fewer than ten count as five.",
        "Undeveloped boiling ends at 4-6 kW/m2 (8-10 with ten channels), later when colder. A straight line "
        "in T_sat is assumed, and the lower regime from there to the start of developed boiling.",
    ],
)
def dyachkov_inner_fin_boiling(
    q: Any, mass_flux: Any, diameter: Any, p_reduced: Any, T_sat: Any, insert_channels: Any
) -> Any:
    """Dyachkov's R22 in a tube with a star insert."""
    h_undeveloped = 100 * mass_flux**0.7 * diameter**-0.1 * p_reduced**0.4
    h_developed = 20 * q**0.6 * p_reduced**0.3
    h_between = np.minimum(h_undeveloped, h_developed)
    q_developed = np.where(insert_channels < 10, 6e3, 10e3)
    q_undeveloped = q_developed - np.interp(T_sat - 273.15, (-15, 5), (0, 2e3))
    return np.where(q <= q_undeveloped, h_undeveloped, np.where(q <= q_developed, h_between, h_developed))
