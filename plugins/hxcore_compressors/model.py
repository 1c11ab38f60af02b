"""Rating a piston compressor by converting its catalog rating to the duty."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from hxcore import Result, say
from hxcore.catalog import Row
from hxcore.equipment import Chart, Duty, Equipment, Key, Sheet, Trial, Unit, figure
from hxcore_basics.sources import TEXTBOOK
from hxcore_compressors import conditions, limits, machines
from hxcore_compressors.charts import cycle_chart
from hxcore_compressors.cycle import Coefficients, Cycle
from hxcore_compressors.two_stage import TwoStageCycle
from hxcore_exchangers import keys
from hxcore_exchangers.coolant import about

# Pa, by number of stages: the two ends of the textbook's span.
_VALVE_LOSS = {1: 10e3, 2: 5e3}
_CLEARANCE = 0.05
# No rating in the textbook's tables implies a delivery coefficient below 0.38 or above 0.78.
_LOW_DELIVERY, _HIGH_DELIVERY = 0.3, 0.92
# The method over the catalog's capacity: most rows lie within this, the horizontal machines at its low end.
_USUAL_AGREEMENT = (0.8, 1.15)
_MOST_CAPACITY = 2e7
_CONVERSION = f"{TEXTBOOK}, eq. (41)"
_RATING = ("rating_evaporating", "rating_condensing", "rating_suction", "rating_liquid")


class Compressor(Equipment):
    name = "compressor"
    kind = "compressor"
    title = say("Piston compressor")
    usual = True
    margin = 0.0
    needs = ("capacity", *_RATING)
    variants = ("stages", "hermetic", "known")
    order = ("capacity", "volume_gap")
    ordered_by_duty = True
    most_in_parallel = 10
    keys = (
        keys.REFRIGERANT,
        replace(keys.LOAD, title=say("Cooling load"), example="232.6 kW"),
        replace(keys.EVAPORATING, example="-10 °C"),
        replace(keys.CONDENSING, example="30 °C"),
        *conditions.KEYS,
        Key("speed", "1/s", say("Speed"), example="720 rpm"),
        Key("stages", title=say("Number of stages"), type="integer", maximum=2, example="1"),
        *limits.KEYS,
        Key("clearance", "%", say("Clearance volume"), minimum=0, maximum=0.15, example="5 %"),
        Key(
            "valve_loss", "Pa", say("Pressure loss in each valve"), minimum=0, maximum=20e3, example="10 kPa"
        ),
    )

    def default_families(self, duty: Duty) -> Sequence[str]:
        """Two stages stand first: if no machine can be rated, theirs is the reason that matters."""
        return ("ADS", "DAU", "AV", "AG", "FV", "FG", "FGN", "FGP")

    def builds(self, row: Row, duty: Duty) -> Iterable[Unit]:
        return [machines.machine(row, duty)] if "refrigerant" in duty else [Unit(row)]

    def prepare(self, sheet: Sheet) -> None:
        conditions.conditions(sheet)
        limits.choose_stages(sheet)
        limits.list_defaults(sheet)

    def rate(self, sheet: Sheet) -> None:
        if "speed" in sheet.duty:
            asked = sheet.duty["speed"]
            sheet.refuse(
                np.abs(sheet["speed"] / asked - 1) > machines.SAME_SPEED,
                machines.other_speed(sheet["speed"], asked),
            )
        limits.offer(sheet)
        _coefficients(sheet)
        at_rating = _rating_point(sheet)
        cycle = _cycle(sheet, "")
        with about("evaporating"):
            cycle.states(*(sheet[name] for name in ("evaporating", "condensing", "suction", "liquid")))
        cycle.effect(sheet.get("superheat_in") != "suction_line")
        cycle.delivery()
        _capacity(sheet)
        sheet.step("mass_flow", say("Refrigerant flow"), "kg/s", lambda capacity, q0: capacity / q0)
        cycle.power()
        _power(sheet)
        _stresses(sheet)
        limits.check(sheet, at_rating)
        limits.check_motors(sheet)
        limits.check_fit(sheet)
        _show(sheet)

    def unknowns(self, duty: Duty) -> Mapping[str, tuple[float, float]]:
        if "load" not in duty:
            return {"load": (1e-3, _MOST_CAPACITY * duty.get("count", 1))}
        fluid = duty.get("refrigerant")
        if fluid is None:
            return {}
        if "evaporating" not in duty:
            warmest = min(duty["condensing"] - 1, duty.get("suction", np.inf), duty.get("liquid", np.inf))
            return {"evaporating": (warmest, max(warmest - 110, (fluid.T_freeze or 0) + 1))}
        coldest = max(duty["evaporating"] + 1, duty.get("liquid", 0))
        return {"condensing": (coldest, min(coldest + 130, (fluid.T_critical or np.inf) - 5))}

    def charts(self, result: Result) -> Iterable[Chart]:
        sheet = result.sheet
        assert sheet is not None
        return [cycle_chart(sheet, sheet["refrigerant"], int(sheet["stages"]))]

    def examine(self, trial: Trial, sheet: Sheet) -> None:
        title = say("Most that it can carry")
        sheet.step("most_load", title, "W", lambda count, capacity: count * capacity, show=True)


def _cycle(sheet: Sheet, label: str) -> Cycle:
    return (Cycle if sheet["stages"] == 1 else TwoStageCycle)(sheet, sheet["refrigerant"], label)


def _coefficients(sheet: Sheet) -> None:
    clearance = sheet.get("clearance", _CLEARANCE)
    valve_loss = sheet.get("valve_loss", _VALVE_LOSS[sheet["stages"]])
    if "clearance" not in sheet:
        sheet.assume(say("Clearance {value}, assumed as in the textbook", value=figure(clearance, "%")))
    if "valve_loss" not in sheet:
        sheet.assume(
            say("Valve losses 10 kPa, assumed as in the textbook's examples; it gives 5-10 kPa")
            if sheet["stages"] == 1
            else say("Valve losses 5 kPa, assumed: of the textbook's 5-10 kPa it fits the two-stage ratings")
        )
    own = {name: sheet[name] for name in ("wall_offset", "efficiency_slope", "friction_pressure")}
    Coefficients(clearance, valve_loss, **own).enter(sheet)
    sheet.span("valve_loss", *sorted(_VALVE_LOSS.values()))


def _rating_point(sheet: Sheet) -> dict[str, Any]:
    """Run the method at the catalog's own temperatures, and keep what the conversion needs."""
    table = say("catalog")
    sheet.put("rated_capacity", say("Capacity at the rating point"), "W", sheet["capacity"], source=table)
    cycle = _cycle(sheet, say("rating point"))
    cycle.states(*(sheet[name] for name in _RATING))
    cycle.effect()
    cycle.delivery()
    sheet.refuse(
        (sheet["delivery"] <= 0) | (sheet["q0"] <= 0),
        say("with this clearance and valve_loss the method has it deliver nothing at its own rating point"),
    )
    title = say("Cooling by a cubic metre swept")
    cycle.step("rated_yield", title, "J/m3", lambda qv, delivery: qv * delivery)
    known = sheet["known"].split()
    if "swept_volume" not in known:
        title = say("Swept volume that the rating implies")
        sheet.step(
            "swept_volume", title, "m3/s", lambda rated_capacity, rated_yield: rated_capacity / rated_yield
        )
    agreement = sheet["swept_volume"] * sheet["rated_yield"] / sheet["rated_capacity"]
    sheet.warn(
        (agreement < _USUAL_AGREEMENT[0]) | (agreement > _USUAL_AGREEMENT[1]),
        say(
            "the method misses this unit's own rating by {miss:+.0f} %, so the conversion is less sure",
            miss=100 * (agreement - 1),
        ),
    )
    if "rated_power" in known and sheet["stages"] == 1:
        cycle.step(
            "mass_flow", say("Refrigerant flow"), "kg/s", lambda rated_capacity, q0: rated_capacity / q0
        )
        cycle.power()
        sheet.put("rated_power", say("Power at the rating point"), "W", sheet["rated_power"], source=table)
        title = say("Catalog power over the method's")
        sheet.step("power_factor", title, "", lambda rated_power, method_power: rated_power / method_power)
    return limits.stresses(sheet)


def _capacity(sheet: Sheet) -> None:
    sheet.refuse(
        (sheet["delivery"] <= 0) | (sheet["q0"] <= 0),
        say(
            "evaporating is too low for this condensing: at a pressure ratio of {ratio:.1f} the machine "
            "delivers nothing. Raise evaporating, or take more stages.",
            ratio=sheet["condensing_pressure"] / sheet["evaporating_pressure"],
        ),
    )
    sheet.step(
        "conversion",
        say("Capacity at the duty over that at the rating point"),
        "",
        lambda qv, delivery, rated_yield: qv * delivery / rated_yield,
        source=_CONVERSION,
    )
    capacity = sheet.step(
        "capacity",
        say("Capacity"),
        "W",
        lambda rated_capacity, conversion, swept_volume, qv: np.minimum(
            rated_capacity * conversion, swept_volume * qv
        ),
    )
    sheet.assume(
        say(
            "The capacity is converted from the catalog's {capacity} at {evaporating} and {condensing}",
            capacity=figure(sheet["rated_capacity"], "W"),
            evaporating=figure(sheet["rating_evaporating"], "K"),
            condensing=figure(sheet["rating_condensing"], "K"),
        )
    )
    implied = capacity / (sheet["swept_volume"] * sheet["qv"])
    sheet.warn(
        (implied < _LOW_DELIVERY) | (implied > _HIGH_DELIVERY),
        say(
            "this capacity means a delivery coefficient of {implied:.2f}, far from any in the tables: "
            "the conversion is unsure here",
            implied=implied,
        ),
    )
    sheet.step("margin", say("Margin"), "%", lambda count, capacity, load: count * capacity / load - 1)
    sheet.step(
        "load_at_rating",
        say("Load restated at the rating point"),
        "W",
        lambda load, count, conversion: load / (count * conversion),
        source=_CONVERSION,
    )
    sheet.step(
        "required_swept_volume",
        say("Swept volume needed by the method alone"),
        "m3/s",
        lambda load, count, qv, delivery: load / (count * qv * delivery),
        source=TEXTBOOK,
    )
    sheet.step(
        "volume_gap",
        say("Distance from that volume, which decides between equal capacities"),
        "%",
        lambda swept_volume, required_swept_volume: abs(swept_volume / required_swept_volume - 1),
    )


def _power(sheet: Sheet) -> None:
    title = say("Shaft power")
    if "power_factor" in sheet:
        title = say("Electrical input") if sheet["hermetic"] else title
        sheet.step("power", title, "W", lambda power_factor, method_power: power_factor * method_power)
        rated = figure(sheet["rated_power"], "W")
        sheet.assume(say("The power is scaled from the catalog's {rated} at that point", rated=rated))
    else:
        if sheet["stages"] == 1:
            sheet.step("power", title, "W", lambda method_power: method_power)
        else:
            sheet.step("power", title, "W", lambda lp_power, hp_power: lp_power + hp_power)
        text = say(
            "The table prints no shaft power: it is from the method alone, which tends to give too little"
        )
        sheet.warn(sheet["stages"] == 1, text)
        sheet.assume(text, sheet["stages"] == 2)
    title = say("Heat rejected")
    if sheet.get("superheat_in") == "suction_line":
        gain = say("Heat gained in the suction line")
        sheet.step("line_gain", gain, "W", lambda mass_flow, h1, h_dry: mass_flow * (h1 - h_dry), show=True)
        sheet.step(
            "heat_rejected", title, "W", lambda capacity, line_gain, power: capacity + line_gain + power
        )
    else:
        sheet.step("heat_rejected", title, "W", lambda capacity, power: capacity + power)
    sheet.assume(say("All the power is rejected with the condenser's heat; the discharge is isentropic"))
    sheet.step("cop", say("COP"), "", lambda capacity, power: capacity / power)


def _stresses(sheet: Sheet) -> None:
    ratio, difference, discharge = (
        say("Pressure ratio"),
        say("Pressure difference"),
        say("Discharge temperature"),
    )
    if sheet["stages"] == 1:
        sheet.step("pressure_ratio", ratio, "", lambda p1, p2: p2 / p1)
        sheet.step("pressure_difference", difference, "Pa", lambda p1, p2: p2 - p1)
        sheet.put("discharge_temperature", discharge, "K", sheet["discharge_temperature"], source="CoolProp")
        return
    sheet.assume(
        say("The vessel cools the vapour to saturation and the liquid, in a coil, to its own temperature")
    )
    sheet.step("intermediate_pressure", say("Intermediate pressure"), "Pa", lambda p2: p2)
    sheet.step("intermediate", say("Intermediate temperature"), "K", lambda Tm: Tm)
    ratio = say("Pressure ratio of the harder stage")
    sheet.step("pressure_ratio", ratio, "", lambda p1, p2, p4: np.maximum(p2 / p1, p4 / p2))
    sheet.step("pressure_difference", difference, "Pa", lambda p1, p2, p4: np.maximum(p2 - p1, p4 - p2))
    sheet.step(
        "discharge_temperature",
        discharge,
        "K",
        lambda lp_discharge_temperature, hp_discharge_temperature: np.maximum(
            lp_discharge_temperature, hp_discharge_temperature
        ),
    )


def _show(sheet: Sheet) -> None:
    known, two = sheet["known"].split(), sheet["stages"] == 2
    sheet.put("stages", say("Stages"), "", sheet["stages"])
    sheet.show("capacity", "power", "heat_rejected", "cop", "stages")
    for name, title, unit in (
        ("speed", say("Speed"), "1/s"),
        ("swept_volume", say("Swept volume, low stage") if two else say("Swept volume"), "m3/s"),
    ):
        if name in known:
            sheet.put(name, title, unit, sheet[name], source=say("catalog"), show=True)
    if two:
        title = say("Swept volume, high stage")
        sheet.put(
            "hp_swept_volume", title, "m3/s", sheet["hp_swept_volume"], source=say("catalog"), show=True
        )
        sheet.show("lp_power", "hp_power", "hp_mass_flow", "intermediate_pressure", "intermediate")
    sheet.show("mass_flow", "pressure_ratio", "discharge_temperature", "load_at_rating")
