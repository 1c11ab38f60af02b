"""Turbulent flow in a rough straight tube. None is chosen unasked."""

from functools import partial
from typing import Any

import numpy as np

from hxcore_ht.declare import ROHSENOW, TURBULENT, from_ht


def rough_friction(Re: Any, relative_roughness: Any) -> Any:
    """Colebrook's Darcy factor."""
    from fluids.friction import Clamond

    return np.vectorize(Clamond, otypes=[float])(Re, relative_roughness)


rough = partial(
    from_ht,
    case="tube_flow",
    returns="Nu",
    length_scale="diameter",
    reference_temperature="T",
    area_basis="inner surface of the tube",
    derive={"friction_factor": rough_friction},
    automatic=False,
)

ROUGH = "For rough tubes. Unless friction_factor is given, it follows from the roughness by Colebrook's law."


@rough(
    "turbulent_Bhatti_Shah",
    f"Bhatti and Shah, 1987, {ROHSENOW}",
    authors=["Bhatti", "Shah"],
    formula="f = friction_factor / 8; Re_e = Re * relative_roughness * f**0.5; Nu = f * Re * Pr / "
    "(1 + f**0.5 * (4.5 * Re_e**0.2 * Pr**0.5 - 8.48))",
    valid={"Re": (1e4, None), "Pr": (0.5, 10), "relative_roughness": (0.002, 0.05)},
    notes=[ROUGH],
)
def ht_bhatti_shah(Re: Any, Pr: Any, friction_factor: Any, relative_roughness: Any) -> Any:
    """Rough tube, after Bhatti and Shah."""
    import ht

    return ht.turbulent_Bhatti_Shah(Re=Re, Pr=Pr, fd=friction_factor, eD=relative_roughness)


@rough(
    "turbulent_Dipprey_Sabersky",
    f"Dipprey and Sabersky, 1963, {ROHSENOW}",
    authors=["Dipprey", "Sabersky"],
    formula="f = friction_factor / 8; Re_e = Re * relative_roughness * f**0.5; Nu = f * Re * Pr / "
    "(1 + f**0.5 * (5.19 * Re_e**0.2 * Pr**0.44 - 8.48))",
    valid={"Re": (1.4e4, 5e5), "Pr": (1.2, 5.94), "relative_roughness": (0.0024, 0.049)},
    notes=[ROUGH],
)
def ht_dipprey_sabersky(Re: Any, Pr: Any, friction_factor: Any, relative_roughness: Any) -> Any:
    """Rough tube, after Dipprey and Sabersky."""
    import ht

    return ht.turbulent_Dipprey_Sabersky(Re=Re, Pr=Pr, fd=friction_factor, eD=relative_roughness)


@rough(
    "turbulent_Gowen_Smith",
    f"Gowen and Smith, 1968, {ROHSENOW}",
    authors=["Gowen", "Smith"],
    formula="f = friction_factor / 8; Nu = Re * Pr * f**0.5 / (4.5 + (0.155 * (Re * f**0.5)**0.54 + "
    "f**-0.5) * Pr**0.5)",
    valid={"Re": (1e4, 5e4), "Pr": (0.7, 14.3), "relative_roughness": (0.0021, 0.095)},
    notes=[ROUGH],
)
def ht_gowen_smith(Re: Any, Pr: Any, friction_factor: Any) -> Any:
    """Rough tube, after Gowen and Smith."""
    import ht

    return ht.turbulent_Gowen_Smith(Re=Re, Pr=Pr, fd=friction_factor)


@rough(
    "turbulent_Kawase_De",
    f"Kawase and De, 1984, {ROHSENOW}",
    authors=["Kawase", "De"],
    formula="Nu = 0.0471 * Re * (Pr * friction_factor / 4)**0.5 * (1.11 + 0.44 * Pr**(-1/3) - 0.7 * "
    "Pr**(-1/6))",
    valid={"Re": (5e3, 5e5), "Pr": (5.1, 390), "relative_roughness": (0.0024, 0.165)},
    notes=[ROUGH],
)
def ht_kawase_de(Re: Any, Pr: Any, friction_factor: Any) -> Any:
    """Rough tube, after Kawase and De."""
    import ht

    return ht.turbulent_Kawase_De(Re=Re, Pr=Pr, fd=friction_factor)


@rough(
    "turbulent_Kawase_Ulbrecht",
    f"Kawase and Ulbrecht, 1982, {ROHSENOW}",
    authors=["Kawase", "Ulbrecht"],
    formula="Nu = 0.0523 * Re * (Pr * friction_factor / 4)**0.5",
    valid={"Re": (4e3, None)},
    notes=[ROUGH, TURBULENT],
)
def ht_kawase_ulbrecht(Re: Any, Pr: Any, friction_factor: Any) -> Any:
    """Rough tube, after Kawase and Ulbrecht."""
    import ht

    return ht.turbulent_Kawase_Ulbrecht(Re=Re, Pr=Pr, fd=friction_factor)
