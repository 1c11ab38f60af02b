"""The liquid-suction exchanger: liquid from the condenser against vapour from the evaporator."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from hxcore import Result, say
from hxcore.equipment import Duty, Key, Procedure, Sheet, figure
from hxcore_design import fins_search as search
from hxcore_design import suction_rating as rating
from hxcore_design.coil_surface import BORE, OUTER, usual_fouling
from hxcore_design.fins_search import Builds, Rated, default
from hxcore_design.suction_rating import CHAPTER, COIL, PIPE
from hxcore_exchangers import keys
from hxcore_exchangers.coolant import about, saturation

_TUBES = (0.008, 0.010, 0.012, 0.016, 0.019)
_PIPE_BORES = (0.013, 0.016, 0.020, 0.025, 0.032, 0.040, 0.050, 0.065, 0.080, 0.100)
_DRUMS = (10, 12, 15, 20)  # in tube diameters
_STARTS = (1, 2, 3, 4, 6, 8)  # tubes side by side in a layer
_MOST_LAYERS, _MOST_TURNS = 8, 200
_NEARLY_DRY = 0.98
_LOSS = Key("vapour.max_pressure_drop", "Pa", say("Highest vapour pressure drop"), minimum=1, example="5 kPa")
_FIGURES = {"area_m2": "area", "vapour_velocity_m_s": "vapour_velocity"}
_FIGURES |= {"vapour_pressure_drop_Pa": "vapour_pressure_drop"}


class LiquidSuction(Procedure):
    name = "liquid_suction_exchanger"
    kind = "liquid-suction exchanger"
    title = say("Liquid-suction exchanger with smooth tubes")
    keys = (
        replace(keys.REFRIGERANT, example="R22"),
        keys.EVAPORATING,
        Key(
            "flow",
            "kg/s",
            say("Refrigerant flow"),
            required=True,
            minimum=1e-5,
            maximum=1e3,
            example="0.1 kg/s",
        ),
        Key("evaporator_load", "W", say("Load of the evaporator"), minimum=1, maximum=1e8, example="16 kW"),
        Key("liquid.inlet", "K", say("Liquid inlet temperature"), required=True, example="30 °C"),
        Key("vapour.outlet", "K", say("Vapour outlet temperature"), required=True, example="5 °C"),
        Key("liquid.outlet", "K", say("Liquid outlet temperature"), example="20 °C"),
        Key(
            "vapour.quality",
            "%",
            say("Vapour share at the inlet"),
            default=1.0,
            minimum=0.8,
            maximum=1,
            example="96 %",
        ),
        Key("construction", title=say("Construction"), type="text", choices=(PIPE, COIL), example=COIL),
        replace(OUTER, minimum=0.003, maximum=0.06, example="12 mm"),
        replace(BORE, minimum=0.002, maximum=0.06, example="10 mm"),
        keys.FOULING,
        search.MARGIN,
        Key(
            "vapour.max_velocity",
            "m/s",
            say("Highest vapour velocity"),
            default=10.0,
            maximum=40,
            example="10 m/s",
        ),
        Key(
            "liquid.max_velocity",
            "m/s",
            say("Highest liquid velocity"),
            default=1.0,
            maximum=5,
            example="1 m/s",
        ),
        _LOSS,
        Key(
            "max_length",
            "m",
            say("Longest pipe or coil"),
            default=3.0,
            minimum=0.1,
            maximum=20,
            example="3 m",
        ),
    )

    def missing(self, duty: Duty) -> Sequence[str]:
        instead = {"flow": "evaporator_load", "vapour.outlet": "liquid.outlet"}
        return [key for key in super().missing(duty) if instead.get(key) not in duty]

    def run(self, duty: Duty) -> Result:
        base = Sheet(duty)
        _balance(base)
        _zones(base)
        _properties(base)
        usual_fouling(base)
        base.assume(
            say("The streams are taken in pure counterflow; ends and nozzles lose 1.5 velocity heads")
        )
        found = [(kind, _best(base, kind)) for kind in (PIPE, COIL) if duty.get("construction", kind) == kind]
        found.sort(key=lambda item: (not item[1].meets()[0], not item[1].usual[0], item[1].sheet["area"][0]))
        names = [_name(kind, rated.sheet.at(0)) for kind, rated in found]
        candidates = [
            search.candidate(rated, 0, kind, _FIGURES, name)
            for (kind, rated), name in zip(found, names, strict=True)
        ]
        mend = say("Raise that limit, ask for less superheat, or share the flow between exchangers.")
        kind, rated = found[0]
        return search.verdict(
            base, rated, 0, names[0], fixed=False, mend=mend, candidates=candidates, designation=kind
        )


def _temperature(enthalpy: Callable[[Any], Any], wanted: float, low: float, high: float) -> float:
    """The temperature between two others at which a stream has this enthalpy."""
    steps = np.linspace(low, high, 400)
    return float(np.interp(wanted, enthalpy(steps), steps))


def _balance(sheet: Sheet) -> None:
    """Enter the fourth temperature, the flow and the load."""
    search.one_of(sheet, "flow", "evaporator_load")
    search.one_of(sheet, "vapour.outlet", "liquid.outlet")
    saturation(sheet, "evaporating")
    given = "vapour.outlet" if "vapour_outlet" in sheet else "liquid.outlet"
    search.ordered(sheet, "evaporating", "liquid.inlet")
    search.ordered(sheet, "evaporating", given)
    search.ordered(sheet, given, "liquid.inlet")
    fluid, cold, warm = sheet["refrigerant"], sheet["evaporating"], sheet["liquid_inlet"]

    def liquid(T: Any) -> Any:
        return fluid.liquid("enthalpy", T)

    def vapour(T: Any) -> Any:
        return fluid.superheated("enthalpy", cold, T)

    with about("liquid.inlet"):
        entering = sheet.put(
            "liquid_enthalpy", say("Enthalpy of the entering liquid"), "J/kg", liquid(warm), source="CoolProp"
        )
    sheet.put("dry_enthalpy", say("Enthalpy of saturated vapour"), "J/kg", vapour(cold), source="CoolProp")
    sheet.put("latent_heat", say("Latent heat"), "J/kg", vapour(cold) - liquid(cold), source="CoolProp")
    wet = sheet.step(
        "wet_enthalpy",
        say("Enthalpy of the entering vapour"),
        "J/kg",
        lambda dry_enthalpy, vapour_quality, latent_heat: dry_enthalpy - (1 - vapour_quality) * latent_heat,
    )
    heat = (
        vapour(sheet["vapour_outlet"]) - wet
        if given == "vapour.outlet"
        else entering - liquid(sheet["liquid_outlet"])
    )
    sheet.put("heat", say("Heat passed to a kilogram"), "J/kg", heat, source="CoolProp")
    cross = say(
        "{key} asks for more heat than can pass: the streams' temperatures would cross. Ask for less.",
        key=given,
    )
    sheet.refuse(heat >= min(entering - liquid(cold), vapour(warm) - wet) * (1 - 1e-6), cross)
    sheet.refuse(
        wet + heat <= sheet["dry_enthalpy"] + 1e-3,
        say("The vapour would leave wet: lower liquid.outlet or raise vapour.quality."),
    )
    if given == "vapour.outlet":
        outlet = _temperature(liquid, entering - heat, cold, warm)
        sheet.put("liquid_outlet", say("Liquid outlet temperature"), "K", outlet, source=CHAPTER)
    else:
        outlet = _temperature(vapour, wet + heat, cold, warm)
        sheet.put("vapour_outlet", say("Vapour outlet temperature"), "K", outlet, source=CHAPTER)
    if "flow" not in sheet:
        none = say("liquid.inlet is so warm that the refrigerant would give no cooling: lower it.")
        sheet.refuse(wet - entering + heat <= 0, none)
        sheet.step(
            "flow",
            say("Refrigerant flow"),
            "kg/s",
            lambda evaporator_load, wet_enthalpy, liquid_enthalpy, heat: (
                evaporator_load / (wet_enthalpy - liquid_enthalpy + heat)
            ),
        )
    sheet.step("load", say("Heat load"), "W", lambda flow, heat: flow * heat, source=CHAPTER)
    sheet.warn(
        fluid.group == "ammonia",
        say("with ammonia, superheat lowers the cycle's efficiency and raises the discharge temperature"),
    )


def _zones(sheet: Sheet) -> None:
    """Enter the mean difference of the superheating zone and, for wet vapour, of the drying zone."""
    cold, between = sheet["evaporating"], sheet["liquid_outlet"]
    if sheet["vapour_quality"] < _NEARLY_DRY - 1e-9:
        sheet.step(
            "drying_load",
            say("Heat that dries the vapour"),
            "W",
            lambda flow, dry_enthalpy, wet_enthalpy: flow * (dry_enthalpy - wet_enthalpy),
        )
        wanted = sheet["liquid_enthalpy"] - (sheet["load"] - sheet["drying_load"]) / sheet["flow"]
        fluid = sheet["refrigerant"]
        between = _temperature(lambda T: fluid.liquid("enthalpy", T), wanted, cold, sheet["liquid_inlet"])
        sheet.put("liquid_between", say("Liquid temperature between the zones"), "K", between, source=CHAPTER)
        ends = {"dT_end_1": between - cold, "dT_end_2": sheet["liquid_outlet"] - cold}
        sheet.correlate("drying_difference", say("Mean difference in the drying zone"), "lmtd", ends)
        mean = {"quality": (1 + sheet["vapour_quality"]) / 2}
        sheet.correlate("wet_factor", say("Gain from droplets"), "wet_vapour_flow", mean)
        sheet.assume(say("The gain from droplets is taken at the drying zone's mean vapour share"))
    ends = {"dT_end_1": sheet["liquid_inlet"] - sheet["vapour_outlet"], "dT_end_2": between - cold}
    sheet.correlate("dry_difference", say("Mean difference in the superheating zone"), "lmtd", ends)


def _properties(sheet: Sheet) -> None:
    fluid, cold = sheet["refrigerant"], sheet["evaporating"]
    liquid = sheet.step(
        "liquid_mean",
        say("Mean liquid temperature"),
        "K",
        lambda liquid_inlet, liquid_outlet: (liquid_inlet + liquid_outlet) / 2,
    )
    vapour = sheet.step(
        "vapour_mean",
        say("Mean vapour temperature"),
        "K",
        lambda evaporating, vapour_outlet: (evaporating + vapour_outlet) / 2,
    )
    for prop, of_liquid, of_vapour, unit in (
        ("density", say("Liquid density"), say("Vapour density"), "kg/m3"),
        ("viscosity", say("Liquid viscosity"), say("Vapour viscosity"), "Pa s"),
        ("conductivity", say("Liquid conductivity"), say("Vapour conductivity"), "W/(m K)"),
        ("cp", say("Liquid specific heat"), say("Vapour specific heat"), "J/(kg K)"),
    ):
        with about("refrigerant"):
            sheet.put(f"liquid_{prop}", of_liquid, unit, fluid.liquid(prop, liquid), source="CoolProp")
            sheet.put(
                f"vapour_{prop}", of_vapour, unit, fluid.superheated(prop, cold, vapour), source="CoolProp"
            )
    pressure = sheet["evaporating_pressure"]
    one_kelvin = (fluid.saturation_pressure(cold + 0.01) - pressure) / 0.01
    why = say("the lesser of the handbook's 5.5 kPa and 1 K of saturation, half of a suction line's")
    loss = default(sheet, _LOSS, min(5500.0, one_kelvin), why)
    sheet.refuse(
        loss > 0.2 * pressure,
        say(
            "vapour.max_pressure_drop must be at most {most}, a fifth of the evaporating pressure.",
            most=figure(0.2 * pressure, "Pa"),
        ),
    )


def _best(base: Sheet, kind: str) -> Rated:
    """The exchanger of one construction with the least area, rated in full."""
    walls = 4e-3 if base["refrigerant"].group == "ammonia" else 2e-3
    tubes = base.get("tube_outer_diameter", _TUBES)
    if "tube_inner_diameter" in base and "tube_outer_diameter" not in base:
        tubes = base["tube_inner_diameter"] + walls
    if kind == PIPE:
        builds = search.grid(tube_diameter=tubes, pipe_bore=_PIPE_BORES)
        builds = search.taken(builds, builds["pipe_bore"] >= 1.25 * builds["tube_diameter"])
        low, high = search.length_steps(0.1), search.length_steps(base["max_length"])
    else:
        builds = search.grid(
            tube_diameter=tubes, drum_ratio=_DRUMS, layers=range(1, _MOST_LAYERS + 1), starts=_STARTS
        )
        turn = rating.PITCH_RATIO * builds["starts"] * builds["tube_diameter"]
        low, high = 2, np.clip(base["max_length"] // turn, 2, _MOST_TURNS)
    outer = builds["tube_diameter"]
    builds["tube_bore"] = np.zeros(outer.size) + base.get(
        "tube_inner_diameter", np.maximum(outer - walls, outer / 2)
    )
    thin = say("{key} must be greater than {other}.", key=OUTER.name, other=BORE.name)
    base.refuse(bool(np.any(builds["tube_bore"] >= outer)), thin)

    def enough(some: Builds, steps: Any) -> Any:
        return rating.rate(base, kind, some | {"steps": steps}).meets("margin")

    builds["steps"] = search.least(builds, enough, low, high, tries=3)
    return rating.rate(base, kind, search.taken(builds, rating.rate(base, kind, builds).order("area")[:1]))


def _name(kind: str, sheet: Sheet) -> str:
    tube = say(
        "{outer:.3g} x {wall:.2g} mm",
        outer=1e3 * sheet["tube_diameter"],
        wall=500 * (sheet["tube_diameter"] - sheet["tube_bore"]),
    )
    if kind == PIPE:
        return say(
            "Tube {tube} in a pipe of {bore} bore, {length} long",
            tube=tube,
            bore=figure(sheet["pipe_bore"], "m"),
            length=figure(sheet["length"], "m"),
        )
    return say(
        "{layers}-layer, {starts}-start coil of {turns} turns, tube {tube}, in a shell of {bore} bore",
        layers=sheet["layers"],
        starts=sheet["starts"],
        turns=sheet["turns"],
        tube=tube,
        bore=figure(sheet["shell_diameter"], "m"),
    )
