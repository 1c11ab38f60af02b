"""The liquid-suction exchanger: liquid from the condenser against vapour from the evaporator."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from hxcore import Result, say
from hxcore.equipment import Duty, Key, Procedure, Sheet, figure
from hxcore_design import search
from hxcore_design import suction_rating as rating
from hxcore_design.coil_losses import saturation_slope
from hxcore_design.coil_surface import usual_fouling
from hxcore_design.duty import (
    INNER_DIAMETER,
    MARGIN,
    MAX_LENGTH,
    OUTER_DIAMETER,
    default,
    fill,
    larger,
    one_of,
    ordered,
)
from hxcore_design.search import Builds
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
_DETAILS = {"tube_outer_diameter_m": "tube_diameter", "tube_inner_diameter_m": "tube_bore"}
_DETAILS |= {name: name for name in ("tube_count", "layers", "starts", "turns")}
_DETAILS |= {"pipe_bore_m": "pipe_bore", "shell_diameter_m": "shell_diameter"}
_DETAILS |= {"mean_difference_K": "mean_difference", "liquid_velocity_m_s": "liquid_velocity"}
_USUAL = {"vapour.max_velocity": 10.0, "liquid.max_velocity": 1.0, "max_length": 3.0}


class LiquidSuction(Procedure):
    name = "liquid_suction_exchanger"
    kind = "liquid-suction exchanger"
    title = say("Liquid-suction exchanger with smooth tubes")
    keys = (
        replace(keys.REFRIGERANT, example="R22"),
        keys.EVAPORATING,
        Key(
            "liquid.flow",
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
        replace(OUTER_DIAMETER, maximum=0.06, example="12 mm"),
        replace(INNER_DIAMETER, maximum=0.06, example="10 mm"),
        keys.FOULING,
        MARGIN,
        Key(
            "vapour.max_velocity",
            "m/s",
            say("Highest vapour velocity"),
            maximum=40,
            example="10 m/s",
        ),
        Key(
            "liquid.max_velocity",
            "m/s",
            say("Highest liquid velocity"),
            maximum=5,
            example="1 m/s",
        ),
        _LOSS,
        replace(MAX_LENGTH, title=say("Longest pipe or coil"), example="3 m"),
    )

    def missing(self, duty: Duty) -> Sequence[str]:
        instead = {"liquid.flow": "evaporator_load", "vapour.outlet": "liquid.outlet"}
        return [key for key in super().missing(duty) if instead.get(key) not in duty]

    def run(self, duty: Duty) -> Result:
        base = _prepared(duty)
        builds = {kind: _best(base, kind) for kind in (PIPE, COIL) if duty.get("construction", kind) == kind}
        rated = {kind: rating.rate(base, kind, build) for kind, build in builds.items()}
        kinds = sorted(rated, key=lambda kind: [rank[0] for rank in rated[kind].ranks("area")])
        best, names = kinds[0], {kind: _name(kind, rated[kind].sheet.at(0)) for kind in kinds}
        mend = say(
            "Raise that limit or max_length ({length}), ask for less superheat, or share the flow between "
            "exchangers.",
            length=figure(base["max_length"], "m"),
        )
        return search.verdict(
            base,
            rated[best],
            names[best],
            fixed=False,
            mend=mend,
            details=_DETAILS,
            as_built=lambda other: rating.rate(_prepared(other), best, builds[best]),
            candidates=[search.candidate(rated[kind], 0, kind, _FIGURES, names[kind]) for kind in kinds],
            designation=best,
        )


def _prepared(duty: Duty) -> Sheet:
    """All that does not depend on the exchanger."""
    base = Sheet(duty)
    fill(base, duty.model.keys, _USUAL)
    _balance(base)
    _zones(base)
    _properties(base)
    usual_fouling(base)
    base.assume(say("The streams are taken in pure counterflow; ends and nozzles lose 1.5 velocity heads"))
    return base


def _temperature(enthalpy: Callable[[Any], Any], wanted: float, low: float, high: float) -> float:
    """The temperature between two others at which a stream has this enthalpy."""
    steps = np.linspace(low, high, 400)
    return float(np.interp(wanted, enthalpy(steps), steps))


def _balance(sheet: Sheet) -> None:
    """Enter the fourth temperature, the flow and the load."""
    one_of(sheet, "liquid.flow", "evaporator_load")
    one_of(sheet, "vapour.outlet", "liquid.outlet")
    saturation(sheet, "evaporating")
    given = "vapour.outlet" if "vapour_outlet" in sheet else "liquid.outlet"
    ordered(sheet, "evaporating", "liquid.inlet")
    ordered(sheet, "evaporating", given)
    ordered(sheet, given, "liquid.inlet")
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
    if "liquid_flow" not in sheet:
        none = say("liquid.inlet is so warm that the refrigerant would give no cooling: lower it.")
        sheet.refuse(wet - entering + heat <= 0, none)
        sheet.step(
            "liquid_flow",
            say("Refrigerant flow"),
            "kg/s",
            lambda evaporator_load, wet_enthalpy, liquid_enthalpy, heat: (
                evaporator_load / (wet_enthalpy - liquid_enthalpy + heat)
            ),
        )
    sheet.step("load", say("Heat load"), "W", lambda liquid_flow, heat: liquid_flow * heat, source=CHAPTER)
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
            lambda liquid_flow, dry_enthalpy, wet_enthalpy: liquid_flow * (dry_enthalpy - wet_enthalpy),
        )
        wanted = sheet["liquid_enthalpy"] - (sheet["load"] - sheet["drying_load"]) / sheet["liquid_flow"]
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
    why = say("the lesser of the handbook's 5.5 kPa and 1 K of saturation, half of a suction line's")
    loss = default(sheet, _LOSS, min(5500.0, saturation_slope(sheet)), why)
    sheet.refuse(
        loss > 0.2 * pressure,
        say(
            "vapour.max_pressure_drop must be at most {most}, a fifth of the evaporating pressure.",
            most=figure(0.2 * pressure, "Pa"),
        ),
    )


def _best(base: Sheet, kind: str) -> Builds:
    """The exchanger of one construction with the least area."""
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
    larger(OUTER_DIAMETER, outer[0], INNER_DIAMETER, builds["tube_bore"][0])

    def enough(some: Builds, steps: Any) -> Any:
        return rating.rate(base, kind, some | {"steps": steps}).meets("margin")

    builds["steps"] = search.least(builds, enough, low, high, tries=3)
    return search.taken(builds, rating.rate(base, kind, builds).order("area")[:1])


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
