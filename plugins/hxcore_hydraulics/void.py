"""The share of a tube's section that the vapour fills."""

from functools import partial
from typing import Any

import numpy as np

from hxcore import Case, correlation
from hxcore_basics import SATURATED

_case = partial(
    Case,
    returns="void_fraction",
    derive=SATURATED,
    requires={"rho_vapour must be less than rho, the liquid's": lambda rho, rho_vapour: rho_vapour < rho},
)
HORIZONTAL = _case("void_fraction_horizontal", "Void fraction in a horizontal tube")
VERTICAL = _case("void_fraction_vertical", "Void fraction in upward flow")

_void = partial(
    correlation,
    returns="void_fraction",
    rank=40,
    vectorized=False,
    notes=["The library gives no range, so none is checked. The bore has no effect at a given mass_flux."],
)


@_void(
    case="void_fraction_horizontal",
    authors=["Steiner", "Rouhani", "Axelsson"],
    source="Steiner, VDI Heat Atlas, 2nd ed., 2010; through the fluids library",
    status="library",
)
def steiner_void_fraction(quality: Any, mass_flux: Any, rho: Any, rho_vapour: Any, sigma: Any) -> Any:
    """Drift-flux void fraction for horizontal tubes."""
    from fluids import Steiner

    return min(Steiner(quality, rho, rho_vapour, sigma, m=mass_flux * np.pi / 4, D=1), 1.0)


@_void(
    case="void_fraction_vertical",
    authors=["Rouhani", "Axelsson"],
    source="Rouhani and Axelsson, Int. J. Heat Mass Transfer 13, 1970; through the fluids library",
    status="library",
)
def rouhani_void_fraction(quality: Any, mass_flux: Any, rho: Any, rho_vapour: Any, sigma: Any) -> Any:
    """Drift-flux void fraction for vertical tubes."""
    from fluids import Rouhani_1

    return min(Rouhani_1(quality, rho, rho_vapour, sigma, m=mass_flux * np.pi / 4, D=1), 1.0)
