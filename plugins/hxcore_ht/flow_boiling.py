"""Saturated boiling in a tube. These are local values, where the handbook's are means over the tube."""

from functools import partial
from typing import Any

import numpy as np

from hxcore_ht.declare import from_ht
from hxcore_ht.guards import require_both_phases
from hxcore_ht.quantities import ABOVE_CRITICAL, LOCAL, tube_mass_flow

boiling = partial(
    from_ht,
    returns="h",
    reference_temperature="T_sat",
    area_basis="inner surface of the tube",
    automatic=False,
)
in_tube = partial(boiling, case="boiling_in_tube")
vertical = partial(boiling, case="boiling_vertical_tube")

WETTED = "It takes the wall as wetted all round, and so overstates stratified flow and flow after dry-out."


@in_tube(
    "Chen_Edelstein",
    "Chen, Ind. Eng. Chem. Process Des. Dev. 5, 1966; Edelstein et al., AIChE J. 30, 1984",
    authors=["Chen/Чен", "Edelstein"],
    formula="Pr = mu * cp / conductivity; Re_l = mass_flux * (1 - quality) * diameter / mu; h_l = "
    "0.023 * Re_l**0.8 * Pr**0.4 * conductivity / diameter; X = (1 / quality - 1)**0.9 * "
    "(rho_vapour / rho)**0.5 * (mu / mu_vapour)**0.1; F = (1 + X**-0.5)**1.78; S = 0.9622 - "
    "0.5822 * atan(Re_l * F**1.25 / 61800); h = F * h_l + S * 0.00122 * conductivity**0.79 "
    "* cp**0.45 * rho**0.49 * dT**0.24 * dp_sat**0.75 / (sigma**0.5 * mu**0.29 * "
    "(latent_heat * rho_vapour)**0.24)",
    notes=[LOCAL, WETTED, ABOVE_CRITICAL],
)
def ht_chen_edelstein(
    mass_flux: Any,
    quality: Any,
    diameter: Any,
    dT: Any,
    dp_sat: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    mu_vapour: Any,
    conductivity: Any,
    cp: Any,
    latent_heat: Any,
    sigma: Any,
) -> Any:
    """Flow boiling, after Chen, with the fits of Edelstein."""
    import ht

    require_both_phases(quality)
    return np.vectorize(ht.Chen_Edelstein, otypes=[float])(
        m=tube_mass_flow(mass_flux, diameter),
        x=quality,
        D=diameter,
        Te=dT,
        dPsat=dp_sat,
        rhol=rho,
        rhog=rho_vapour,
        mul=mu,
        mug=mu_vapour,
        kl=conductivity,
        Cpl=cp,
        Hvap=latent_heat,
        sigma=sigma,
    )


@in_tube(
    "Chen_Bennett",
    "Bennett and Chen, AIChE J. 26, 1980",
    authors=["Chen/Чен", "Bennett"],
    formula="Pr = mu * cp / conductivity; Re_l = mass_flux * (1 - quality) * diameter / mu; h_l = "
    "0.023 * Re_l**0.8 * Pr**0.4 * conductivity / diameter; X = (1 / quality - 1)**0.9 * "
    "(rho_vapour / rho)**0.5 * (mu / mu_vapour)**0.1; F = ((Pr + 1) / 2)**0.444 * (1 + "
    "X**-0.5)**1.78; z = F * h_l * 0.041 * (sigma / (g * (rho - rho_vapour)))**0.5 / "
    "conductivity; h = F * h_l + (1 - exp(-z)) / z * 0.00122 * conductivity**0.79 * "
    "cp**0.45 * rho**0.49 * dT**0.24 * dp_sat**0.75 / (sigma**0.5 * mu**0.29 * (latent_heat "
    "* rho_vapour)**0.24)",
    notes=[LOCAL, WETTED, ABOVE_CRITICAL],
)
def ht_chen_bennett(
    mass_flux: Any,
    quality: Any,
    diameter: Any,
    dT: Any,
    dp_sat: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    mu_vapour: Any,
    conductivity: Any,
    cp: Any,
    latent_heat: Any,
    sigma: Any,
) -> Any:
    """Flow boiling, after Chen and Bennett."""
    import ht

    require_both_phases(quality)
    return np.vectorize(ht.Chen_Bennett, otypes=[float])(
        m=tube_mass_flow(mass_flux, diameter),
        x=quality,
        D=diameter,
        Te=dT,
        dPsat=dp_sat,
        rhol=rho,
        rhog=rho_vapour,
        mul=mu,
        mug=mu_vapour,
        kl=conductivity,
        Cpl=cp,
        Hvap=latent_heat,
        sigma=sigma,
    )


@in_tube(
    "Liu_Winterton",
    "Liu and Winterton, Int. J. Heat Mass Transfer 34, 1991",
    authors=["Liu", "Winterton"],
    formula="Pr = mu * cp / conductivity; Re_lo = mass_flux * diameter / mu; p = p_sat / "
    "p_critical; F = (1 + quality * Pr * (rho / rho_vapour - 1))**0.35; S = 1 / (1 + 0.055 "
    "* F**0.1 * Re_lo**0.16); h = hypot(F * 0.023 * Re_lo**0.8 * Pr**0.4 * conductivity / "
    "diameter, S * (55 * dT**0.67 * p**0.12 * (-log10(p))**-0.55 * (1000 * "
    "molar_mass)**-0.5)**(1 / 0.33))",
    notes=[LOCAL, WETTED, "ht takes Cooper's pool term at the wall's dT, not at the whole heat flux."],
    vectorized=False,
)
def ht_liu_winterton(
    mass_flux: Any,
    quality: Any,
    diameter: Any,
    dT: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    conductivity: Any,
    cp: Any,
    p_sat: Any,
    p_critical: Any,
    molar_mass: Any,
) -> Any:
    """Flow boiling, after Liu and Winterton."""
    import ht

    return ht.Liu_Winterton(
        m=tube_mass_flow(mass_flux, diameter),
        MW=1000 * molar_mass,
        x=quality,
        D=diameter,
        Te=dT,
        rhol=rho,
        rhog=rho_vapour,
        mul=mu,
        kl=conductivity,
        Cpl=cp,
        P=p_sat,
        Pc=p_critical,
    )


@in_tube(
    "Li_Wu",
    "Li and Wu, Int. J. Heat Mass Transfer 53, 2010",
    authors=["Li", "Wu"],
    formula="Re_l = mass_flux * (1 - quality) * diameter / mu; Bo = q / (mass_flux * latent_heat); "
    "h = 334 * Bo**0.3 * (g * (rho - rho_vapour) * diameter**2 / sigma * Re_l**0.36)**0.4 * "
    "conductivity / diameter",
    valid={"diameter": (0.19e-3, 3.1e-3)},
    notes=[LOCAL],
)
def ht_li_wu(
    mass_flux: Any,
    quality: Any,
    diameter: Any,
    q: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    conductivity: Any,
    latent_heat: Any,
    sigma: Any,
) -> Any:
    """Flow boiling in a small channel, after Li and Wu."""
    import ht

    require_both_phases(quality)
    return ht.Li_Wu(
        m=tube_mass_flow(mass_flux, diameter),
        x=quality,
        D=diameter,
        q=q,
        rhol=rho,
        rhog=rho_vapour,
        mul=mu,
        kl=conductivity,
        Hvap=latent_heat,
        sigma=sigma,
    )


@in_tube(
    "Sun_Mishima",
    "Sun and Mishima, Int. J. Heat Mass Transfer 52, 2009",
    authors=["Sun", "Mishima"],
    formula="Re_lo = mass_flux * diameter / mu; Bo = q / (mass_flux * latent_heat); We = "
    "mass_flux**2 * diameter / (rho * sigma); h = 6 * Re_lo**1.05 * Bo**0.54 / (We**0.191 * "
    "(rho / rho_vapour)**0.142) * conductivity / diameter",
    valid={"diameter": (0.21e-3, 6.05e-3)},
    notes=["A local value that does not depend on the quality."],
)
def ht_sun_mishima(
    mass_flux: Any,
    diameter: Any,
    q: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    conductivity: Any,
    latent_heat: Any,
    sigma: Any,
) -> Any:
    """Flow boiling in a small channel, after Sun and Mishima."""
    import ht

    return ht.Sun_Mishima(
        m=tube_mass_flow(mass_flux, diameter),
        D=diameter,
        q=q,
        rhol=rho,
        rhog=rho_vapour,
        mul=mu,
        kl=conductivity,
        Hvap=latent_heat,
        sigma=sigma,
    )


@in_tube(
    "Yun_Heo_Kim",
    "Yun, Heo and Kim, Int. J. Refrigeration 29, 2006, with the erratum of 2007",
    authors=["Yun", "Heo", "Kim"],
    formula="Re_l = mass_flux * (1 - quality) * diameter / mu; Bo = q / (mass_flux * latent_heat); "
    "We = mass_flux**2 * diameter / (rho * sigma); h = 136876 * (Bo * We)**0.1993 * "
    "Re_l**-0.1626",
    fluids=["R410A"],
    notes=[LOCAL, "A dimensional fit for microchannels: not for the tubes of ordinary evaporators."],
)
def ht_yun_heo_kim(
    mass_flux: Any, quality: Any, diameter: Any, q: Any, rho: Any, mu: Any, latent_heat: Any, sigma: Any
) -> Any:
    """Flow boiling in a microchannel, after Yun, Heo and Kim."""
    import ht

    require_both_phases(quality)
    return ht.Yun_Heo_Kim(
        m=tube_mass_flow(mass_flux, diameter),
        x=quality,
        D=diameter,
        q=q,
        rhol=rho,
        mul=mu,
        Hvap=latent_heat,
        sigma=sigma,
    )


@vertical(
    "Lazarek_Black",
    "Lazarek and Black, Int. J. Heat Mass Transfer 25, 1982",
    authors=["Lazarek", "Black"],
    formula="Re_lo = mass_flux * diameter / mu; Bo = q / (mass_flux * latent_heat); h = 30 * "
    "Re_lo**0.857 * Bo**0.714 * conductivity / diameter",
    valid={
        "quality": (None, 0.6),
        "Re_all_liquid": (860, 5500),
        "mass_flux": (125, 750),
        "q": (14e3, 380e3),
        "diameter": (3.1e-3, 3.1e-3),
    },
    fluids=["R113"],
    notes=["A local value that does not depend on the quality."],
)
def ht_lazarek_black(
    mass_flux: Any, diameter: Any, q: Any, mu: Any, conductivity: Any, latent_heat: Any
) -> Any:
    """Flow boiling in a small vertical tube, after Lazarek and Black."""
    import ht

    return ht.Lazarek_Black(
        m=tube_mass_flow(mass_flux, diameter), D=diameter, q=q, mul=mu, kl=conductivity, Hvap=latent_heat
    )
