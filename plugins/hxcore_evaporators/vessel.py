"""Intermediate vessels with a coil: the section for the vapour, and the coil for the liquid."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from hxcore import say
from hxcore.equipment import Duty, Equipment, Key, Sheet, Trial, figure
from hxcore_basics.sources import HANDBOOK, TEXTBOOK
from hxcore_exchangers import keys
from hxcore_exchangers.coolant import about, saturation
from hxcore_exchangers.overall_k import imply_k

_K_SPAN = (400.0, 450.0)
_VELOCITY_SPAN = (0.5, 0.8)
_APPROACH_SPAN = (3.0, 5.0)
_TESTED = (258.14, 268.16)
_MOST_LOAD = 1e8
_BALANCE = f"{TEXTBOOK}, the two-stage example"
_LIMITS = f"{HANDBOOK}, chapter 7"
_INTERMEDIATE = Key("intermediate", "K", say("Intermediate temperature"), example="-5 °C")
_LIQUID = Key("liquid", "K", say("Liquid temperature before the coil"), example="25 °C")
_SUCTION = Key("suction", "K", say("Low-stage suction temperature"), example="-30 °C")
_DISCHARGE = Key("discharge", "K", say("Low-stage discharge temperature"), example="80 °C")


class IntermediateVessel(Equipment):
    name = "intermediate_vessel"
    kind = "intermediate vessel"
    title = say("Intermediate vessel with a coil")
    usual = True
    needs = ("shell_diameter", "area")
    order = ("shell_diameter", "area")
    keys = (
        keys.REFRIGERANT,
        Key("load", "W", say("Cooling load of the low stage"), required=True, example="116.3 kW"),
        replace(keys.EVAPORATING, example="-35 °C"),
        replace(keys.CONDENSING, example="30 °C"),
        _INTERMEDIATE,
        _LIQUID,
        _SUCTION,
        _DISCHARGE,
        Key("approach", "dK", say("Coil outlet less intermediate"), default=_APPROACH_SPAN[0], example="4 K"),
        replace(keys.K, default=_K_SPAN[0], example="450 W/(m2 K)"),
        Key(
            "max_velocity",
            "m/s",
            say("Highest vapour velocity"),
            default=_VELOCITY_SPAN[0],
            example="0.8 m/s",
        ),
    )

    def prepare(self, sheet: Sheet) -> None:
        _temperatures(sheet)
        _enthalpies(sheet)
        _flows(sheet)
        sheet.step(
            "mean_difference",
            say("Log-mean temperature difference"),
            "dK",
            lambda liquid, intermediate, approach: (
                (liquid - intermediate - approach) / np.log((liquid - intermediate) / approach)
            ),
            source=f"{HANDBOOK}, eq. (3.6)",
        )
        sheet.assume(say("Method: the recommended vapour velocity for the shell, and k for the coil"))
        sheet.span("k", *_K_SPAN)
        sheet.span("max_velocity", *_VELOCITY_SPAN)
        sheet.span("approach", *_APPROACH_SPAN)
        sheet.warn(
            (sheet["intermediate"] < _TESTED[0]) | (sheet["intermediate"] > _TESTED[1]),
            say(
                "the vessel is at {intermediate}, outside the -15 to -5 °C of the handbook's tests",
                intermediate=figure(sheet["intermediate"], "K"),
            ),
        )
        fast = say("max_velocity is above the handbook's 0.8 m/s: liquid can reach the compressor")
        sheet.warn(sheet["max_velocity"] > _VELOCITY_SPAN[1], fast)
        sheet.warn(sheet["k"] > _K_SPAN[1], say("k is above the handbook's 400 to 450 W/(m2 K)"))

    def rate(self, sheet: Sheet) -> None:
        sheet.step(
            "required_area",
            say("Coil area needed"),
            "m2",
            lambda coil_load, count, k, mean_difference: coil_load / (count * k * mean_difference),
            source=f"{HANDBOOK}, eq. (3.5)",
        )
        sheet.step(
            "vapour_velocity",
            say("Vapour velocity"),
            "m/s",
            lambda vapour_volume, count, shell_diameter: (
                vapour_volume / (count * np.pi / 4 * shell_diameter**2)
            ),
            source=_LIMITS,
        )
        sheet.step(
            "coil_margin",
            say("Margin of the coil"),
            "%",
            lambda area, required_area: area / required_area - 1,
        )
        sheet.step(
            "shell_margin",
            say("Margin of the shell"),
            "%",
            lambda max_velocity, vapour_velocity: max_velocity / vapour_velocity - 1,
        )
        sheet.step(
            "margin",
            say("Margin"),
            "%",
            lambda coil_margin, shell_margin: np.minimum(coil_margin, shell_margin),
        )
        sheet.show("area", "area_basis", "required_area", "coil_margin", "k", "mean_difference", "coil_load")
        sheet.show(
            "shell_diameter",
            "vapour_velocity",
            "shell_margin",
            "intermediate",
            "lp_mass_flow",
            "hp_mass_flow",
        )

    def unknowns(self, duty: Duty) -> Mapping[str, tuple[float, float]]:
        return {"load": (1.0, _MOST_LOAD * duty.get("count", 1))}

    def examine(self, trial: Trial, sheet: Sheet) -> None:
        super().examine(trial, sheet)
        if "approach" in trial.duty:
            imply_k(sheet, lambda k, coil_margin: k / (1 + coil_margin))


def _in_order(sheet: Sheet, low: str, high: str, *, equal: bool = False) -> None:
    """Refuse unless the temperature under `low` is below that under `high`, or the same if `equal`."""
    sheet.refuse(
        sheet[low] > sheet[high] if equal else sheet[low] >= sheet[high],
        say(
            "{low} ({cold}) must be below {high} ({warm}). Change one of them.",
            low=low,
            cold=figure(sheet[low], "K"),
            high=high,
            warm=figure(sheet[high], "K"),
        ),
    )


def _temperatures(sheet: Sheet) -> None:
    saturation(sheet, "evaporating")
    saturation(sheet, "condensing")
    _in_order(sheet, "evaporating", "condensing")
    if "intermediate" not in sheet:
        pressure = sheet.step(
            "intermediate_pressure",
            say("Intermediate pressure"),
            "Pa",
            lambda evaporating_pressure, condensing_pressure: np.sqrt(
                evaporating_pressure * condensing_pressure
            ),
        )
        found = sheet["refrigerant"].saturation_temperature(pressure)
        sheet.put("intermediate", _INTERMEDIATE.title, "K", found, source="CoolProp")
        sheet.assume(say("The intermediate pressure is assumed to give both stages the same ratio"))
    _in_order(sheet, "evaporating", "intermediate")
    _in_order(sheet, "intermediate", "condensing")
    if "liquid" not in sheet:
        sheet.step("liquid", _LIQUID.title, "K", lambda condensing: condensing)
        sheet.assume(say("The liquid is assumed to reach the vessel without subcooling"))
    _in_order(sheet, "liquid", "condensing", equal=True)
    outlet = sheet.step(
        "coil_outlet",
        say("Liquid temperature after the coil"),
        "K",
        lambda intermediate, approach: intermediate + approach,
        source=_LIMITS,
    )
    sheet.refuse(
        outlet >= sheet["liquid"],
        say(
            "the coil has nothing to cool: liquid comes at {liquid}, and intermediate plus approach is "
            "{outlet}. Lower one of those two.",
            liquid=figure(sheet["liquid"], "K"),
            outlet=figure(outlet, "K"),
        ),
    )


def _enthalpies(sheet: Sheet) -> None:
    fluid, boiling, middle = sheet["refrigerant"], sheet["evaporating"], sheet["intermediate"]
    if "discharge" in sheet:
        _in_order(sheet, "intermediate", "discharge", equal=True)
        sheet.warn("suction" in sheet, say("suction is not used, because discharge is given"))
        with about("discharge"):
            discharge = fluid.superheated("enthalpy", middle, sheet["discharge"])
    else:
        if "suction" in sheet:
            _in_order(sheet, "evaporating", "suction", equal=True)
        else:
            sheet.assume(say("The low stage is assumed to draw saturated vapour"))
        with about("suction"):
            entropy = fluid.superheated("entropy", boiling, sheet.get("suction", boiling))
            discharge = fluid.isentropic("enthalpy", middle, entropy)
        sheet.assume(
            say("The low stage is assumed isentropic, as in the textbook; give discharge if it is known")
        )
    for name, title, value in (
        ("i_evaporated", say("Vapour leaving the evaporator, saturated"), fluid.vapour("enthalpy", boiling)),
        ("i_discharge", say("Vapour leaving the low stage"), discharge),
        ("i_vessel", say("Vapour leaving the vessel, saturated"), fluid.vapour("enthalpy", middle)),
        ("i_liquid", say("Liquid before the coil"), fluid.liquid("enthalpy", sheet["liquid"])),
        ("i_cooled", say("Liquid after the coil"), fluid.liquid("enthalpy", sheet["coil_outlet"])),
    ):
        sheet.put(name, title, "J/kg", value, source="CoolProp")
    sheet.put(
        "rho_vapour", say("Vapour density"), "kg/m3", fluid.vapour("density", middle), source="CoolProp"
    )
    flashes = say("liquid is so warm that none of it is left after the valve. Lower liquid or condensing.")
    sheet.refuse(
        (sheet["i_liquid"] >= sheet["i_vessel"]) | (sheet["i_cooled"] >= sheet["i_evaporated"]), flashes
    )


def _flows(sheet: Sheet) -> None:
    sheet.step(
        "lp_mass_flow",
        say("Low-stage flow"),
        "kg/s",
        lambda load, i_evaporated, i_cooled: load / (i_evaporated - i_cooled),
        source=_BALANCE,
    )
    sheet.step(
        "coil_load",
        say("Load on the coil"),
        "W",
        lambda lp_mass_flow, i_liquid, i_cooled: lp_mass_flow * (i_liquid - i_cooled),
    )
    sheet.step(
        "desuperheating_flow",
        say("Liquid boiled off by the vapour"),
        "kg/s",
        lambda lp_mass_flow, i_discharge, i_vessel, i_liquid: (
            lp_mass_flow * (i_discharge - i_vessel) / (i_vessel - i_liquid)
        ),
        source=_BALANCE,
    )
    sheet.step(
        "coil_flow",
        say("Liquid boiled off by the coil"),
        "kg/s",
        lambda coil_load, i_vessel, i_liquid: coil_load / (i_vessel - i_liquid),
        source=_BALANCE,
    )
    sheet.step(
        "hp_mass_flow",
        say("High-stage flow"),
        "kg/s",
        lambda lp_mass_flow, desuperheating_flow, coil_flow: lp_mass_flow + desuperheating_flow + coil_flow,
        source=_BALANCE,
    )
    sheet.step(
        "vapour_volume",
        say("Vapour leaving the vessel"),
        "m3/s",
        lambda hp_mass_flow, rho_vapour: hp_mass_flow / rho_vapour,
    )
