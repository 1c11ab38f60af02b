"""Film condensation of a pure vapour. ht documents no range for any of these."""

from functools import partial
from typing import Any

from hxcore_ht.declare import from_ht
from hxcore_ht.guards import require_both_phases
from hxcore_ht.quantities import LOCAL, tube_mass_flow

condensing = partial(from_ht, returns="h", reference_temperature="T_sat")
in_tube = partial(condensing, case="condensation_in_tube", area_basis="inner surface of the tube")
vertical = partial(condensing, case="condensation_vertical", area_basis="the cooled surface")

SHEAR = "For a film driven by the vapour; it does not describe slow, stratified flow."


@vertical(
    "Nusselt_laminar",
    "Nusselt, 1916, as given in Hewitt, Shires and Bott, Process Heat Transfer, 1994",
    authors=["Nusselt/Нуссельт"],
    formula="h = 8**0.5 / 3 * (g * rho * (rho - rho_vapour) * conductivity**3 * latent_heat / (mu * "
    "dT * height))**0.25",
    valid={"Re_condensate": (None, 400)},
    notes=[
        "Mean over the height, with no allowance for waves or turbulence.",
        "The bound on Re_condensate is assumed from the handbook's end of laminar flow.",
    ],
    automatic=False,
)
def ht_nusselt_vertical(
    dT: Any, height: Any, rho: Any, rho_vapour: Any, mu: Any, conductivity: Any, latent_heat: Any
) -> Any:
    """Smooth laminar film on a vertical wall, after Nusselt."""
    import ht

    return ht.Nusselt_laminar(
        Tsat=dT, Tw=0.0, L=height, rhol=rho, rhog=rho_vapour, mul=mu, kl=conductivity, Hvap=latent_heat
    )


@in_tube(
    "Boyko_Kruzhilin",
    "Boyko and Kruzhilin, Int. J. Heat Mass Transfer 10, 1967",
    authors=["Boyko/Бойко", "Kruzhilin/Кружилин"],
    formula="Pr = mu * cp / conductivity; Re_lo = mass_flux * diameter / mu; h = 0.021 * Re_lo**0.8 "
    "* Pr**0.43 * (1 + quality * (rho / rho_vapour - 1))**0.5 * conductivity / diameter",
    notes=[LOCAL, SHEAR],
)
def ht_boyko_kruzhilin(
    mass_flux: Any,
    quality: Any,
    diameter: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    conductivity: Any,
    cp: Any,
) -> Any:
    """Condensation in a tube, after Boyko and Kruzhilin."""
    import ht

    return ht.Boyko_Kruzhilin(
        m=tube_mass_flow(mass_flux, diameter),
        x=quality,
        D=diameter,
        rhol=rho,
        rhog=rho_vapour,
        mul=mu,
        kl=conductivity,
        Cpl=cp,
    )


@in_tube(
    "Akers_Deans_Crosser",
    "Akers, Deans and Crosser, Chem. Eng. Prog. Symp. Ser. 55, 1959",
    authors=["Akers", "Deans", "Crosser"],
    formula="Pr = mu * cp / conductivity; Re_eq = mass_flux * (1 - quality + quality * (rho / "
    "rho_vapour)**0.5) * diameter / mu; h = (0.0265 * Re_eq**0.8 if Re_eq > 5e4 else 5.03 * "
    "Re_eq**(1/3)) * Pr**(1/3) * conductivity / diameter",
    notes=[LOCAL, SHEAR],
    jumps=["h falls 18 % where the equivalent Reynolds number passes 50000."],
    vectorized=False,
)
def ht_akers_deans_crosser(
    mass_flux: Any,
    quality: Any,
    diameter: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    conductivity: Any,
    cp: Any,
) -> Any:
    """Condensation in a tube, after Akers, Deans and Crosser."""
    import ht

    return ht.Akers_Deans_Crosser(
        m=tube_mass_flow(mass_flux, diameter),
        x=quality,
        D=diameter,
        rhol=rho,
        rhog=rho_vapour,
        mul=mu,
        kl=conductivity,
        Cpl=cp,
    )


@in_tube(
    "Cavallini_Smith_Zecchin",
    "Cavallini, Smith and Zecchin, International Heat Transfer Conference, Tokyo, 1974",
    authors=["Cavallini", "Smith", "Zecchin"],
    formula="Pr = mu * cp / conductivity; Re_eq = mass_flux * (1 - quality + quality * (rho / "
    "rho_vapour)**0.5) * diameter / mu; h = 0.05 * Re_eq**0.8 * Pr**0.33 * conductivity / "
    "diameter",
    notes=[LOCAL, SHEAR],
)
def ht_cavallini_zecchin(
    mass_flux: Any,
    quality: Any,
    diameter: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    conductivity: Any,
    cp: Any,
    mu_vapour: Any,
) -> Any:
    """Condensation in a tube, after Cavallini, Smith and Zecchin."""
    import ht

    return ht.Cavallini_Smith_Zecchin(
        m=tube_mass_flow(mass_flux, diameter),
        x=quality,
        D=diameter,
        rhol=rho,
        rhog=rho_vapour,
        mul=mu,
        kl=conductivity,
        Cpl=cp,
        mug=mu_vapour,
    )


@in_tube(
    "Shah",
    "Shah, Int. J. Heat Mass Transfer 22, 1979",
    authors=["Shah"],
    formula="Pr = mu * cp / conductivity; Re_lo = mass_flux * diameter / mu; x = quality; h = 0.023 "
    "* Re_lo**0.8 * Pr**0.4 * conductivity / diameter * ((1 - x)**0.8 + 3.8 * x**0.76 * (1 "
    "- x)**0.04 / (p_sat / p_critical)**0.38)",
    notes=[LOCAL, SHEAR],
)
def ht_shah_condensation(
    mass_flux: Any,
    quality: Any,
    diameter: Any,
    rho: Any,
    mu: Any,
    conductivity: Any,
    cp: Any,
    p_sat: Any,
    p_critical: Any,
) -> Any:
    """Condensation in a tube, after Shah."""
    import ht

    require_both_phases(quality)
    return ht.Shah(
        m=tube_mass_flow(mass_flux, diameter),
        x=quality,
        D=diameter,
        rhol=rho,
        mul=mu,
        kl=conductivity,
        Cpl=cp,
        P=p_sat,
        Pc=p_critical,
    )
