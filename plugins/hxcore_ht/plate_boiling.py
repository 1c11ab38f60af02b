"""Boiling between chevron plates. ht is given the mass flux as the flow through one square metre."""

from functools import partial
from typing import Any

import numpy as np

from hxcore_basics import celsius
from hxcore_ht.declare import from_ht
from hxcore_ht.guards import require_both_phases
from hxcore_ht.quantities import CHEVRON, LOCAL

plate = partial(
    from_ht,
    case="boiling_plate_channel",
    returns="h",
    reference_temperature="T_sat",
    area_basis="developed surface of the plate",
    derive=CHEVRON,
    automatic=False,
)


@plate(
    "h_boiling_Amalfi",
    "Amalfi, Vakili-Farahani and Thome, Int. J. Refrigeration 61, 2016",
    authors=["Amalfi", "Vakili-Farahani", "Thome"],
    formula="Bo = q / (mass_flux * latent_heat); d, b, r = hydraulic_diameter, chevron_angle / 70, "
    "rho / rho_vapour; Bd = g * (rho - rho_vapour) * d**2 / sigma; We = mass_flux**2 * d / "
    "sigma * (quality / rho_vapour + (1 - quality) / rho); h = conductivity / d * (982 * "
    "b**1.101 * We**0.315 * r**-0.224 * Bo**0.32 if Bd < 4 else 18.495 * b**0.248 * "
    "(mass_flux * quality * d / mu_vapour)**0.135 * (mass_flux * d / mu)**0.351 * r**-0.223 "
    "* Bd**0.235 * Bo**0.198)",
    fluids=["R134a", "R717", "R236fa", "R600a", "R290", "R1270", "R1234yf", "R410A", "R507A"],
    notes=[
        LOCAL,
        "The angle is applied here. ht 1.2.0 has the exponent 0.135 for the documented 0.248, and "
        "divides by 45 degrees; 70 is recalled from the literature, and gives the lower "
        "coefficient.",
    ],
    jumps=["The forms for narrow and wide channels do not meet at a Bond number of 4."],
)
def ht_amalfi_plate(
    mass_flux: Any,
    quality: Any,
    q: Any,
    hydraulic_diameter: Any,
    chevron_angle: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    mu_vapour: Any,
    conductivity: Any,
    latent_heat: Any,
    sigma: Any,
) -> Any:
    """Boiling between chevron plates, after Amalfi, Vakili-Farahani and Thome."""
    import ht

    require_both_phases(quality)
    at_largest_angle = np.vectorize(ht.h_boiling_Amalfi, otypes=[float])(
        m=mass_flux,
        A_channel_flow=1.0,
        Dh=hydraulic_diameter,
        chevron_angle=45.0,
        x=quality,
        q=q,
        rhol=rho,
        rhog=rho_vapour,
        mul=mu,
        mug=mu_vapour,
        kl=conductivity,
        Hvap=latent_heat,
        sigma=sigma,
    )
    bond = 9.80665 * (rho - rho_vapour) * hydraulic_diameter**2 / sigma
    return at_largest_angle * (chevron_angle / 70) ** np.where(bond < 4, 1.101, 0.248)


@plate(
    "h_boiling_Han_Lee_Kim",
    "Han, Lee and Kim, Appl. Therm. Eng. 23, 2003",
    authors=["Han", "Lee", "Kim"],
    formula="Pr = mu * cp / conductivity; d = hydraulic_diameter; G = mass_flux * (1 - quality + "
    "quality * (rho / rho_vapour)**0.5); b, s = radians(chevron_angle), chevron_pitch / d; "
    "h = 2.81 * s**-0.041 * b**-2.83 * (G * d / mu)**(0.746 * s**-0.082 * b**0.61) * (q / "
    "(G * latent_heat))**0.3 * Pr**0.4 * conductivity / d",
    valid={
        "mass_flux": (13, 34),
        "T_sat": celsius(5, 15),
        "quality": (0.15, 0.9),
        "q": (2500, 8500),
        "chevron_angle": (45, 70),
    },
    fluids=["R410A", "R22"],
    notes=[
        LOCAL,
        "The documented angles, 20 to 45 degrees, are read as those of the paper's formula, from "
        "the line across the flow. From the flow they are 45 to 70.",
    ],
    vectorized=False,
)
def ht_han_lee_kim_plate(
    mass_flux: Any,
    quality: Any,
    q: Any,
    hydraulic_diameter: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    conductivity: Any,
    cp: Any,
    latent_heat: Any,
    chevron_angle: Any,
    chevron_pitch: Any,
) -> Any:
    """Boiling between chevron plates, after Han, Lee and Kim."""
    import ht

    return ht.h_boiling_Han_Lee_Kim(
        m=mass_flux,
        A_channel_flow=1.0,
        Dh=hydraulic_diameter,
        wavelength=chevron_pitch,
        chevron_angle=chevron_angle,
        x=quality,
        q=q,
        rhol=rho,
        rhog=rho_vapour,
        mul=mu,
        kl=conductivity,
        Cpl=cp,
        Hvap=latent_heat,
    )


@plate(
    "h_boiling_Yan_Lin",
    "Yan and Lin, J. Heat Transfer 121, 1999",
    authors=["Yan", "Lin"],
    formula="Pr = mu * cp / conductivity; d = hydraulic_diameter; G = mass_flux * (1 - quality + "
    "quality * (rho / rho_vapour)**0.5); h = 1.926 * G * d / mu * Pr**(1/3) * (q / (G * "
    "latent_heat))**0.3 * (mass_flux * d / mu)**-0.5 * conductivity / d",
    valid={
        "Re_equivalent": (2e3, 1e4),
        "quality": (0.1, 0.8),
        "q": (11e3, 15e3),
        "mass_flux": (55, 70),
        "chevron_angle": (60, 60),
    },
    fluids=["R134a"],
    length_scale="hydraulic_diameter",
    notes=[LOCAL, "As published it can give a fifth of the others of this case."],
)
def ht_yan_lin_plate(
    mass_flux: Any,
    quality: Any,
    q: Any,
    hydraulic_diameter: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    conductivity: Any,
    cp: Any,
    latent_heat: Any,
) -> Any:
    """Boiling between chevron plates, after Yan and Lin."""
    import ht

    return ht.h_boiling_Yan_Lin(
        m=mass_flux,
        A_channel_flow=1.0,
        Dh=hydraulic_diameter,
        x=quality,
        q=q,
        rhol=rho,
        rhog=rho_vapour,
        mul=mu,
        kl=conductivity,
        Cpl=cp,
        Hvap=latent_heat,
    )


@plate(
    "h_boiling_Huang_Sheer",
    "Huang, Sheer and Bailey-McEwan, Int. J. Refrigeration 35, 2012",
    authors=["Huang", "Sheer", "Bailey-McEwan"],
    formula="Pr = mu * cp / conductivity; d = 0.0146 * 35 * (2 * sigma / (g * (rho - "
    "rho_vapour)))**0.5; a = conductivity / (rho * cp); h = 1.87e-3 * (q * d / "
    "(conductivity * T_sat))**0.56 * (latent_heat * d**2 / a**2)**0.31 * Pr**0.33 * "
    "conductivity / d",
    valid={
        "chevron_angle": (28, 60),
        "q": (1850, 10750),
        "mass_flux": (5.6, 52.25),
        "quality": (0.21, 0.95),
        "T_sat": celsius(1.9, 13.04),
    },
    fluids=["R134a", "R507A", "R717", "R12"],
    notes=["It does not depend on the quality. Only two of its 222 points are for ammonia and R12."],
)
def ht_huang_sheer_plate(
    q: Any,
    T_sat: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    conductivity: Any,
    cp: Any,
    latent_heat: Any,
    sigma: Any,
) -> Any:
    """Boiling between chevron plates, after Huang, Sheer and Bailey-McEwan."""
    import ht

    return ht.h_boiling_Huang_Sheer(
        q=q,
        Tsat=T_sat,
        rhol=rho,
        rhog=rho_vapour,
        mul=mu,
        kl=conductivity,
        Cpl=cp,
        Hvap=latent_heat,
        sigma=sigma,
    )


@plate(
    "h_boiling_Lee_Kang_Kim",
    "Lee, Kang and Kim, Int. J. Heat Mass Transfer 77, 2014",
    authors=["Lee", "Kang", "Kim"],
    formula="Bo = q / (mass_flux * latent_heat); r = quality / (1 - quality) * mu / mu_vapour; X = "
    "(1 / quality - 1)**0.875 * (rho_vapour / rho)**0.5 * (mu / mu_vapour)**0.125; h = "
    "conductivity / (2 * gap) * (98.7 * r**-0.0848 * Bo**-0.0597 * X**0.0973 if r < 9 else "
    "234.9 * r**-0.576 * Bo**-0.275 * X**0.66)",
    valid={
        "mass_flux": (14.5, 33.6),
        "q": (15e3, 30e3),
        "quality": (0.09, 0.6),
        "Re_all_liquid": (200, 600),
        "Re_vapour_over_liquid": (2.3, 32.1),
        "q_over_latent_flux": (0.00019, 0.001),
        "martinelli_plate": (0.028, 0.3),
    },
    fluids=["water"],
    derive={"length_scale": lambda gap: 2 * gap},
    notes=[
        LOCAL,
        "The documented range of Re is taken as that of the whole flow as liquid, on twice the gap.",
    ],
    jumps=["The forms do not meet where the vapour's Re is nine times the liquid's."],
)
def ht_lee_kang_kim_plate(
    mass_flux: Any,
    quality: Any,
    q: Any,
    gap: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    mu_vapour: Any,
    conductivity: Any,
    latent_heat: Any,
) -> Any:
    """Water boiling between chevron plates, after Lee, Kang and Kim."""
    import ht

    require_both_phases(quality)
    return np.vectorize(ht.h_boiling_Lee_Kang_Kim, otypes=[float])(
        m=mass_flux,
        A_channel_flow=1.0,
        D_eq=2 * gap,
        x=quality,
        q=q,
        rhol=rho,
        rhog=rho_vapour,
        mul=mu,
        mug=mu_vapour,
        kl=conductivity,
        Hvap=latent_heat,
    )
