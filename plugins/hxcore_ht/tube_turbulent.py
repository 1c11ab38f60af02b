"""Turbulent flow in a smooth straight tube: the power laws."""

from functools import partial
from typing import Any

from hxcore_ht.declare import ROHSENOW, TURBULENT, from_ht

turbulent = partial(
    from_ht,
    case="tube_flow",
    returns="Nu",
    length_scale="diameter",
    reference_temperature="T",
    area_basis="inner surface of the tube",
)


@turbulent(
    "turbulent_Dittus_Boelter",
    "Dittus and Boelter, Univ. Calif. Publ. Eng. 2, 1930, with the revised constant",
    authors=["Dittus/Диттус", "Boelter/Бёльтер"],
    formula="Nu = 0.023 * Re**0.8 * Pr**0.4",
    valid={"Re": (1e4, None), "Pr": (0.6, 160), "L_d": (10, None)},
    notes=["Used by name only, since the case does not say which way the heat flows."],
    automatic=False,
)
def ht_dittus_boelter_heating(Re: Any, Pr: Any) -> Any:
    """Turbulent flow, fluid being heated, after Dittus and Boelter."""
    import ht

    return ht.turbulent_Dittus_Boelter(Re=Re, Pr=Pr, heating=True)


@turbulent(
    "turbulent_Dittus_Boelter",
    "Dittus and Boelter, Univ. Calif. Publ. Eng. 2, 1930, with the revised constant",
    authors=["Dittus/Диттус", "Boelter/Бёльтер"],
    formula="Nu = 0.023 * Re**0.8 * Pr**0.3",
    valid={"Re": (1e4, None), "Pr": (0.6, 160), "L_d": (10, None)},
    notes=["Used by name only, since the case does not say which way the heat flows."],
    automatic=False,
)
def ht_dittus_boelter_cooling(Re: Any, Pr: Any) -> Any:
    """Turbulent flow, fluid being cooled, after Dittus and Boelter."""
    import ht

    return ht.turbulent_Dittus_Boelter(Re=Re, Pr=Pr, heating=False)


@turbulent(
    "turbulent_Sieder_Tate",
    f"Sieder and Tate, 1936, {ROHSENOW}",
    authors=["Sieder/Зидер", "Tate/Тейт"],
    formula="Nu = 0.027 * Re**0.8 * Pr**(1/3) * bulk_wall_viscosity_ratio**0.14",
    valid={"Re": (1e4, None)},
    notes=[TURBULENT],
    automatic=False,
)
def ht_sieder_tate_turbulent(Re: Any, Pr: Any, bulk_wall_viscosity_ratio: Any = None) -> Any:
    """Turbulent flow, after Sieder and Tate."""
    import ht

    return ht.turbulent_Sieder_Tate(Re=Re, Pr=Pr, mu=bulk_wall_viscosity_ratio, mu_w=1.0)


@turbulent(
    "turbulent_entry_Hausen",
    f"Hausen, 1959, {ROHSENOW}",
    authors=["Hausen/Хаузен"],
    formula="Nu = 0.037 * (Re**0.75 - 180) * Pr**0.42 * (1 + L_d**(-2/3))",
    valid={"Re": (1e4, 5e6), "Pr": (0.7, 3)},
    notes=["Taken as the mean over the length from the inlet."],
)
def ht_hausen_turbulent(Re: Any, Pr: Any, L_d: Any) -> Any:
    """Turbulent flow with the entry region, after Hausen."""
    import ht

    return ht.turbulent_entry_Hausen(Re=Re, Pr=Pr, Di=1.0, x=L_d)


@turbulent(
    "turbulent_Colburn",
    f"Colburn, {ROHSENOW}",
    authors=["Colburn/Кольборн"],
    formula="Nu = 0.023 * Re**0.8 * Pr**(1/3)",
    valid={"Re": (1e4, 1e5), "Pr": (0.5, 3)},
)
def ht_colburn(Re: Any, Pr: Any) -> Any:
    """Turbulent flow, after Colburn."""
    import ht

    return ht.turbulent_Colburn(Re=Re, Pr=Pr)


@turbulent(
    "turbulent_Drexel_McAdams",
    f"Drexel and McAdams, 1945, {ROHSENOW}",
    authors=["Drexel", "McAdams/Мак-Адамс"],
    formula="Nu = 0.021 * Re**0.8 * Pr**0.4",
    valid={"Re": (1e4, 5e6), "Pr": (None, 0.7)},
    notes=["Used by name only: the data are for air, but the range also admits liquid metals."],
    automatic=False,
)
def ht_drexel_mcadams(Re: Any, Pr: Any) -> Any:
    """Turbulent flow of a gas, after Drexel and McAdams."""
    import ht

    return ht.turbulent_Drexel_McAdams(Re=Re, Pr=Pr)


@turbulent(
    "turbulent_Gnielinski_smooth_1",
    f"Gnielinski, 1976, {ROHSENOW}",
    authors=["Gnielinski/Гнилинский"],
    formula="Nu = 0.0214 * (Re**0.8 - 100) * Pr**0.4",
    valid={"Re": (1e4, 5e6), "Pr": (0.5, 1.5)},
    rank=30,
)
def ht_gnielinski_smooth_gas(Re: Any, Pr: Any) -> Any:
    """Turbulent flow at low Pr, after Gnielinski."""
    import ht

    return ht.turbulent_Gnielinski_smooth_1(Re=Re, Pr=Pr)


@turbulent(
    "turbulent_Gnielinski_smooth_2",
    f"Gnielinski, 1976, {ROHSENOW}",
    authors=["Gnielinski/Гнилинский"],
    formula="Nu = 0.012 * (Re**0.87 - 280) * Pr**0.4",
    valid={"Re": (3e3, 1e6), "Pr": (1.5, 500)},
    rank=30,
)
def ht_gnielinski_smooth_liquid(Re: Any, Pr: Any) -> Any:
    """Turbulent flow at high Pr, after Gnielinski."""
    import ht

    return ht.turbulent_Gnielinski_smooth_2(Re=Re, Pr=Pr)


@turbulent(
    "turbulent_ESDU",
    "ESDU, as given in Hewitt, Shires and Bott, Process Heat Transfer, 1994",
    authors=["ESDU"],
    formula="Nu = 0.0225 * Re**0.795 * Pr**0.495 * exp(-0.0225 * log(Pr)**2)",
    valid={"Re": (4e3, 1e6), "Pr": (0.3, 3000), "L_d": (60, None)},
    notes=["ht's documentation says that it has not been checked, so it is used by name only."],
    automatic=False,
    vectorized=False,
)
def ht_esdu_tube(Re: Any, Pr: Any) -> Any:
    """Turbulent flow, after ESDU."""
    import ht

    return ht.turbulent_ESDU(Re=Re, Pr=Pr)
