"""Turbulent flow in a helical coil. None is chosen unasked: the bound that keeps it turbulent is assumed."""

from functools import partial
from typing import Any

from hxcore_ht.declare import from_ht

coil = partial(
    from_ht,
    case="coil_flow",
    returns="Nu",
    length_scale="diameter",
    reference_temperature="T",
    area_basis="inner surface of the tube",
    automatic=False,
)

ABOVE_TRANSITION = {"coil_transition_ratio": (1, None)}
TURBULENT = "For turbulent flow only. ht's documentation names no critical Re for it; Schmidt's is assumed."


@coil(
    "helical_turbulent_Nu_Mori_Nakayama",
    "Mori and Nakayama, Int. J. Heat Mass Transfer 10, 1967",
    authors=["Mori", "Nakayama"],
    formula="c = coil_curvature; Nu = Pr / (26.2 * (Pr**(2/3) - 0.074)) * Re**0.8 * c**0.1 * (1 + "
    "0.098 / (Re * c**2)**0.2) if Pr < 1 else Pr**0.4 / 41 * Re**(5/6) * c**(1/12) * (1 + "
    "0.061 / (Re * c**2.5)**(1/6))",
    valid=ABOVE_TRANSITION | {"Re_curvature": (0.1, None)},
    notes=[TURBULENT],
    jumps=["The forms for gases and liquids do not meet at Pr = 1."],
    vectorized=False,
)
def ht_mori_nakayama_coil(Re: Any, Pr: Any, coil_curvature: Any) -> Any:
    """Helical coil, after Mori and Nakayama."""
    import ht

    return ht.helical_turbulent_Nu_Mori_Nakayama(Re=Re, Pr=Pr, Di=coil_curvature, Dc=1.0)


@coil(
    "helical_turbulent_Nu_Schmidt",
    "Schmidt, Chem. Ing. Tech. 39, 1967",
    authors=["Schmidt/Шмидт"],
    formula="c = coil_curvature; Nu = 0.023 * Pr**(1/3) * ((1 + 14.8 * (1 + c) * c**(1/3)) * "
    "Re**(0.8 - 0.22 * c**0.1) if Re <= 22000 else (1 + 3.6 * (1 - c) * c**0.8) * Re**0.8)",
    valid=ABOVE_TRANSITION | {"Re": (None, 1.5e5)},
    notes=[TURBULENT],
    jumps=["The two forms do not meet at Re = 22000."],
    vectorized=False,
)
def ht_schmidt_coil(Re: Any, Pr: Any, coil_curvature: Any) -> Any:
    """Helical coil, after Schmidt."""
    import ht

    return ht.helical_turbulent_Nu_Schmidt(Re=Re, Pr=Pr, Di=coil_curvature, Dc=1.0)


@coil(
    "helical_turbulent_Nu_Xin_Ebadian",
    "Xin and Ebadian, J. Heat Transfer 119, 1997",
    authors=["Xin", "Ebadian"],
    formula="Nu = 0.00619 * Re**0.92 * Pr**0.4 * (1 + 3.455 * coil_curvature)",
    valid=ABOVE_TRANSITION | {"Re": (None, 1e5), "Pr": (0.7, 5), "coil_curvature": (0.0267, 0.0884)},
    notes=[TURBULENT],
)
def ht_xin_ebadian_coil(Re: Any, Pr: Any, coil_curvature: Any) -> Any:
    """Helical coil, after Xin and Ebadian."""
    import ht

    return ht.helical_turbulent_Nu_Xin_Ebadian(Re=Re, Pr=Pr, Di=coil_curvature, Dc=1.0)
