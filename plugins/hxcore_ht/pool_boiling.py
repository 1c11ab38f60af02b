"""Nucleate boiling in a pool, on a plain surface. ht documents no range for any of these."""

from functools import partial
from typing import Any

import hxcore
from hxcore_ht.declare import from_ht
from hxcore_ht.quantities import ABOVE_CRITICAL

pool = partial(
    from_ht, case="boiling_pool", returns="h", reference_temperature="T_sat", area_basis="the heated surface"
)

STEPHAN = "Stephan and Abdelsalam, Int. J. Heat Mass Transfer 23, 1980"
CAS_NUMBERS = {
    "R717": "7664-41-7",
    "R744": "124-38-9",
    "water": "7732-18-5",
    "R11": "75-69-4",
    "R12": "75-71-8",
    "R13": "75-72-9",
    "R13B1": "75-63-8",
    "R14": "75-73-0",
    "R22": "75-45-6",
    "R23": "75-46-7",
    "R40": "74-87-3",
    "R113": "76-13-1",
    "R114": "76-14-2",
    "R115": "76-15-3",
    "R134a": "811-97-2",
    "R227ea": "431-89-0",
    "RC318": "115-25-3",
    "R50": "74-82-8",
    "R170": "74-84-0",
    "R290": "74-98-6",
    "R600": "106-97-8",
    "R601": "109-66-0",
    "R601a": "78-78-4",
    "nitrogen": "7727-37-9",
    "oxygen": "7782-44-7",
    "argon": "7440-37-1",
}
"""The keys of ht's table of Gorenflo's reference coefficients."""


def cas_number(fluid: Any) -> str:
    if fluid.name not in CAS_NUMBERS:
        raise hxcore.MissingPropertyError(f"ht_gorenflo has no constant for {fluid.name}: use ht_cooper.")
    return CAS_NUMBERS[fluid.name]


@pool(
    "Cooper",
    "Cooper, IChemE Symp. Ser. 86, 1984",
    authors=["Cooper/Купер"],
    formula="p = p_sat / p_critical; h = 55 * q**0.67 * p**0.12 * (-log10(p))**-0.55 * (1000 * "
    "molar_mass)**-0.5",
    notes=["For a surface of roughness Rp = 1 µm, and without a factor for copper tubes."],
    vectorized=False,
)
def ht_cooper(q: Any, p_sat: Any, p_critical: Any, molar_mass: Any) -> Any:
    """Pool boiling, after Cooper."""
    import ht

    return ht.Cooper(MW=1000 * molar_mass, q=q, P=p_sat, Pc=p_critical)


@pool(
    "Gorenflo",
    "Gorenflo, VDI Heat Atlas, 1993",
    authors=["Gorenflo/Горенфло"],
    formula="p = p_sat / p_critical; F, n = (1.73 * p**0.27 + (6.1 + 0.68 / (1 - p)) * p**2, 0.9 - "
    "0.3 * p**0.15) if fluid == 'water' else (1.2 * p**0.27 + (2.5 + 1 / (1 - p)) * p, 0.9 "
    "- 0.3 * p**0.3); h = h0 * F * (q / 20000)**n",
    fluids=list(CAS_NUMBERS),
    notes=[
        "h0 is the fluid's reference coefficient in ht's table. For a copper surface of roughness "
        "Ra = 0.4 µm."
    ],
)
def ht_gorenflo(fluid: Any, q: Any, p_sat: Any, p_critical: Any) -> Any:
    """Pool boiling, after Gorenflo."""
    import ht

    return ht.Gorenflo(P=p_sat, Pc=p_critical, q=q, CASRN=cas_number(fluid))


@pool(
    "Montinsky",
    "Mostinsky, Teploenergetika 4, 1963",
    authors=["Mostinsky/Mostinski/Montinsky/Мостинский"],
    formula="p = p_sat / p_critical; h = 0.00417 * (p_critical / 1000)**0.69 * q**0.7 * (1.8 * "
    "p**0.17 + 4 * p**1.2 + 10 * p**10)",
)
def ht_mostinsky(q: Any, p_sat: Any, p_critical: Any) -> Any:
    """Pool boiling, after Mostinsky."""
    import ht

    return ht.Montinsky(q=q, P=p_sat, Pc=p_critical)


@pool(
    "HEDH_Taborek",
    "Taborek, Heat Exchanger Design Handbook, 1987",
    authors=["Taborek", "HEDH"],
    formula="p = p_sat / p_critical; h = 0.00417 * (p_critical / 1000)**0.69 * q**0.7 * (2.1 * "
    "p**0.27 + (9 + 1 / (1 - p**2)) * p**2)",
)
def ht_taborek_pool(q: Any, p_sat: Any, p_critical: Any) -> Any:
    """Pool boiling, Taborek's form of Mostinsky's."""
    import ht

    return ht.HEDH_Taborek(q=q, P=p_sat, Pc=p_critical)


@pool(
    "Bier",
    "Bier, as given in Rohsenow, Hartnett and Cho, Handbook of Heat Transfer, 3rd ed.",
    authors=["Bier"],
    formula="p = p_sat / p_critical; h = 0.00417 * (p_critical / 1000)**0.69 * q**0.7 * (0.7 + 2 * "
    "p * (4 + 1 / (1 - p)))",
    notes=["ht's documentation knows no worked example, and finds it far from the others."],
)
def ht_bier(q: Any, p_sat: Any, p_critical: Any) -> Any:
    """Pool boiling, after Bier."""
    import ht

    return ht.Bier(q=q, P=p_sat, Pc=p_critical)


@pool(
    "Rohsenow",
    "Rohsenow, MIT technical report, 1951",
    authors=["Rohsenow/Розенау"],
    formula="Pr = mu * cp / conductivity; h = (mu * latent_heat * (g * (rho - rho_vapour) / "
    "sigma)**0.5)**(1/3) * cp / (rohsenow_surface * latent_heat * Pr**rohsenow_exponent) * "
    "q**(2/3)",
    notes=[
        "The two constants belong to the pair of fluid and surface. For water give rohsenow_exponent = 1."
    ],
)
def ht_rohsenow(
    q: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    conductivity: Any,
    cp: Any,
    latent_heat: Any,
    sigma: Any,
    rohsenow_surface: Any = 0.013,
    rohsenow_exponent: Any = 1.7,
) -> Any:
    """Pool boiling, after Rohsenow."""
    import ht

    return ht.Rohsenow(
        Csf=rohsenow_surface,
        n=rohsenow_exponent,
        q=q,
        rhol=rho,
        rhog=rho_vapour,
        mul=mu,
        kl=conductivity,
        Cpl=cp,
        Hvap=latent_heat,
        sigma=sigma,
    )


@pool(
    "McNelly",
    "McNelly, J. Imp. Coll. Chem. Eng. Soc. 7, 1953",
    authors=["McNelly"],
    formula="h = 0.225 * (q * cp / latent_heat)**0.69 * (p_sat * conductivity / sigma)**0.31 * (rho "
    "/ rho_vapour - 1)**0.33",
)
def ht_mcnelly(
    q: Any, rho: Any, rho_vapour: Any, conductivity: Any, cp: Any, latent_heat: Any, sigma: Any, p_sat: Any
) -> Any:
    """Pool boiling, after McNelly."""
    import ht

    return ht.McNelly(
        q=q, rhol=rho, rhog=rho_vapour, kl=conductivity, Cpl=cp, Hvap=latent_heat, sigma=sigma, P=p_sat
    )


@pool(
    "Forster_Zuber",
    "Forster and Zuber, AIChE J. 1, 1955",
    authors=["Forster", "Zuber/Зубер"],
    formula="h = 0.00122 * conductivity**0.79 * cp**0.45 * rho**0.49 * dT**0.24 * dp_sat**0.75 / "
    "(sigma**0.5 * mu**0.29 * (latent_heat * rho_vapour)**0.24)",
    notes=[ABOVE_CRITICAL],
)
def ht_forster_zuber(
    dT: Any,
    dp_sat: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    conductivity: Any,
    cp: Any,
    latent_heat: Any,
    sigma: Any,
) -> Any:
    """Pool boiling, after Forster and Zuber."""
    import ht

    return ht.Forster_Zuber(
        Te=dT,
        dPsat=dp_sat,
        rhol=rho,
        rhog=rho_vapour,
        mul=mu,
        kl=conductivity,
        Cpl=cp,
        Hvap=latent_heat,
        sigma=sigma,
    )


@pool(
    "Stephan_Abdelsalam",
    STEPHAN,
    authors=["Stephan/Стефан", "Abdelsalam"],
    formula="d = 0.0146 * 35 * (2 * sigma / (g * (rho - rho_vapour)))**0.5; a = conductivity / (rho "
    "* cp); h = 0.23 * (q * d / (conductivity * T_sat))**0.674 * (a**2 * rho / (sigma * "
    "d))**0.35 * (latent_heat * d**2 / a**2)**0.371 * (rho_vapour / rho)**0.297 * (1 - "
    "rho_vapour / rho)**-1.73 * conductivity / d",
    notes=[
        "ht's documentation has cp * T_sat for latent_heat. Its code has the form recalled from the "
        "literature."
    ],
)
def ht_stephan_abdelsalam_general(
    q: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    conductivity: Any,
    cp: Any,
    latent_heat: Any,
    sigma: Any,
    T_sat: Any,
) -> Any:
    """Pool boiling, after Stephan and Abdelsalam."""
    import ht

    return ht.Stephan_Abdelsalam(
        correlation="general",
        q=q,
        rhol=rho,
        rhog=rho_vapour,
        mul=mu,
        kl=conductivity,
        Cpl=cp,
        Hvap=latent_heat,
        sigma=sigma,
        Tsat=T_sat,
    )


@pool(
    "Stephan_Abdelsalam",
    STEPHAN,
    authors=["Stephan/Стефан", "Abdelsalam"],
    formula="d = 0.0146 * 35 * (2 * sigma / (g * (rho - rho_vapour)))**0.5; Pr = mu * cp / "
    "conductivity; h = 207 * (q * d / (conductivity * T_sat))**0.745 * (rho_vapour / "
    "rho)**0.581 * Pr**0.533 * conductivity / d",
    fluids=["halocarbon", "R290", "R600", "R744"],
    notes=[
        "For refrigerants. The documentation does not say which, so the fluids are recalled from the "
        "literature. For ammonia at -15 °C it gives a fifth of the general form."
    ],
)
def ht_stephan_abdelsalam_refrigerant(
    q: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    conductivity: Any,
    cp: Any,
    latent_heat: Any,
    sigma: Any,
    T_sat: Any,
) -> Any:
    """Pool boiling of a refrigerant, after Stephan and Abdelsalam."""
    import ht

    return ht.Stephan_Abdelsalam(
        correlation="refrigerant",
        q=q,
        rhol=rho,
        rhog=rho_vapour,
        mul=mu,
        kl=conductivity,
        Cpl=cp,
        Hvap=latent_heat,
        sigma=sigma,
        Tsat=T_sat,
    )


@pool(
    "Stephan_Abdelsalam",
    STEPHAN,
    authors=["Stephan/Стефан", "Abdelsalam"],
    formula="d = 0.0146 * 35 * (2 * sigma / (g * (rho - rho_vapour)))**0.5; a = conductivity / (rho "
    "* cp); h = 0.0546 * (rho_vapour / rho)**0.335 * (q * d / (conductivity * "
    "T_sat))**0.67 * (1 - rho_vapour / rho)**-4.33 * (latent_heat * d**2 / a**2)**0.248 * "
    "conductivity / d",
    fluids=["hydrocarbon"],
)
def ht_stephan_abdelsalam_hydrocarbon(
    q: Any,
    rho: Any,
    rho_vapour: Any,
    mu: Any,
    conductivity: Any,
    cp: Any,
    latent_heat: Any,
    sigma: Any,
    T_sat: Any,
) -> Any:
    """Pool boiling of a hydrocarbon, after Stephan and Abdelsalam."""
    import ht

    return ht.Stephan_Abdelsalam(
        correlation="hydrocarbon",
        q=q,
        rhol=rho,
        rhog=rho_vapour,
        mul=mu,
        kl=conductivity,
        Cpl=cp,
        Hvap=latent_heat,
        sigma=sigma,
        Tsat=T_sat,
    )
