"""The cycle of a cascade: the intermediate temperature that two compressors find, or the best for a load."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np

from hxcore import InputError, Result, say
from hxcore.equipment import Chart, Duty, Key, Procedure, Sheet, figure
from hxcore_basics.sources import THESIS
from hxcore_compressors import limits
from hxcore_compressors.charts import cycle_chart
from hxcore_compressors.conditions import SUBCOOLING, SUPERHEAT
from hxcore_compressors.cycle import Coefficients, Cycle
from hxcore_design.cascade import HIGH_STAGE, LOW_STAGE, low_stage_pressure
from hxcore_exchangers import keys
from hxcore_exchangers.coolant import about, saturation

_VOLUMES = (
    Key("lp_swept_volume", "m3/s", say("Swept volume of the low stage"), example="0.111 m3/s"),
    Key("hp_swept_volume", "m3/s", say("Swept volume of the high stage"), example="0.339 m3/s"),
)
_INTERMEDIATE = Key("intermediate", "K", say("Intermediate temperature"), example="-13 °C")
_MACHINE = (
    Key("clearance", "%", say("Clearance volume"), minimum=0, maximum=0.3, example="3 %"),
    Key("friction_pressure", "Pa", say("Friction pressure"), minimum=0, maximum=1e6, example="50 kPa"),
)
_THESIS = Coefficients(clearance=0.03, valve_loss=0.0, exponent=1.1, friction_pressure=50e3)
_SOURCE = f"{THESIS}, calculation of the cycle"
_STAGES = {"lp": say("low stage"), "hp": say("high stage")}
# How near, K, a stage may come to having no lift, to freezing or to its critical point.
_CLEAR = 2.0
_NEAR = 10.0
_GRID = 41
_REFINEMENTS = 5
_BALANCED = 0.005


class CascadeCycle(Procedure):
    name = "cascade_cycle"
    kind = "cascade cycle"
    title = say("Cascade cycle with piston compressors")
    keys = (
        HIGH_STAGE,
        LOW_STAGE,
        replace(keys.LOAD, title=say("Cooling load"), example="400 kW"),
        replace(keys.EVAPORATING, example="-50 °C"),
        replace(keys.CONDENSING, example="30 °C"),
        *_VOLUMES,
        _INTERMEDIATE,
        Key("approach", "dK", say("Difference in the cascade unit"), default=6.0, maximum=40, example="6 K"),
        replace(SUPERHEAT, default=15.0, example="15 K"),
        replace(SUBCOOLING, default=2.0, example="2 K"),
        *_MACHINE,
    )

    def missing(self, duty: Duty) -> Sequence[str]:
        lacking = list(super().missing(duty))
        if "load" in duty or not any(key.name in duty for key in _VOLUMES):
            return lacking
        return [name for name in lacking if name != "load"] + [k.name for k in _VOLUMES if k.name not in duty]

    def charts(self, result: Result) -> Iterator[Chart]:
        sheet = result.sheet
        assert sheet is not None
        # The sheet keeps the points of the high stage, which was entered last.
        low, fluid = Sheet(result.duty), sheet[LOW_STAGE.name]
        evaporating, condensing = sheet["evaporating"], sheet["lp_condensing"]
        ends = evaporating + sheet["superheat"], condensing - sheet["subcooling"]
        Cycle(low, fluid).states(evaporating, condensing, *ends)
        yield cycle_chart(low, fluid, 1)
        yield cycle_chart(sheet, sheet["refrigerant"], 1)

    def run(self, duty: Duty) -> Result:
        start = _checked(duty)
        span = _span(start)
        if "intermediate" in duty:
            return _answer(duty, _given(duty, span))
        if "load" in duty:
            found = _least(duty, span, lambda sheet: sheet["power"])
            edge = say("The power is least at the end of the span that the refrigerants allow.")
            at_edge = min(found - span[0], span[1] - found) < 0.01
            return _answer(
                duty, _cycle(duty, found, say("the one that takes least power")), edge if at_edge else ""
            )
        found = _least(duty, span, lambda sheet: np.abs(np.log(sheet["hp_capacity"] / sheet["cascade_load"])))
        sheet = _cycle(duty, found, say("solved so that the stages balance"))
        if abs(sheet["imbalance"]) < _BALANCED:
            return _answer(duty, sheet)
        why = say(
            "The {stage} is too small: even at {intermediate}, the end of the possible span, the low stage "
            "rejects {rejected} and the high stage takes {taken}. Raise {key}.",
            stage=_STAGES["hp" if sheet["imbalance"] < 0 else "lp"],
            key=_VOLUMES[int(sheet["imbalance"] < 0)].name,
            intermediate=figure(found, "K"),
            rejected=figure(sheet["cascade_load"], "W"),
            taken=figure(sheet["hp_capacity"], "W"),
        )
        return Result(duty, None, say("The compressors do not balance"), remarks=[why], context=sheet)


def _checked(duty: Duty) -> Sheet:
    sheet = Sheet(duty)
    sheet.refuse(
        "load" in duty and any(key.name in duty for key in _VOLUMES),
        say("load and the swept volumes follow from each other: give the load, or both volumes."),
    )
    low_stage_pressure(sheet, "evaporating")
    saturation(sheet, "condensing")
    return sheet


def _span(sheet: Sheet) -> tuple[float, float]:
    """The intermediate temperatures at which both stages have a cycle."""
    half, lift = sheet["approach"] / 2, sheet["subcooling"] + _CLEAR
    frozen, critical = sheet["refrigerant"].T_freeze or 0.0, sheet[LOW_STAGE.name].T_critical or np.inf
    low = max(sheet["evaporating"] + lift - half, frozen + _CLEAR + half)
    high = min(sheet["condensing"] - lift + half, critical - _CLEAR - half)
    sheet.refuse(
        low >= high or sheet["evaporating"] >= sheet["condensing"],
        say(
            "evaporating ({evaporating}) and condensing ({condensing}) leave no room for two stages of these "
            "refrigerants. Evaporating is the low stage's, and condensing the high stage's.",
            evaporating=figure(sheet["evaporating"], "K"),
            condensing=figure(sheet["condensing"], "K"),
        ),
    )
    return low, high


def _given(duty: Duty, span: tuple[float, float]) -> Sheet:
    if not span[0] <= duty["intermediate"] <= span[1]:
        raise InputError(f"intermediate must be from {figure(span[0], 'K')} to {figure(span[1], 'K')}.")
    with about("intermediate"):
        return _cycle(duty, duty["intermediate"], "")


def _least(duty: Duty, span: tuple[float, float], cost: Callable[[Sheet], Any]) -> float:
    """The intermediate temperature of least cost.

    It is sought near the usual first guess before the whole span, whose ends lie off the property tables.
    """
    guess = (duty["evaporating"] * duty["condensing"]) ** 0.5
    near = guess - _NEAR, guess + _NEAR
    if span[0] < near[0] and near[1] < span[1]:
        with suppress(InputError):
            found = _narrowed(duty, near, cost)
            if abs(found - guess) < _NEAR - 1:
                return found
    return _narrowed(duty, span, cost)


def _narrowed(duty: Duty, span: tuple[float, float], cost: Callable[[Sheet], Any]) -> float:
    low, high = span
    for _ in range(_REFINEMENTS):
        grid, sheet = _possible(duty, np.linspace(low, high, _GRID))
        best, step = float(grid[np.argmin(cost(sheet))]), (high - low) / (_GRID - 1)
        low, high = max(best - step, span[0]), min(best + step, span[1])
    return best


def _possible(duty: Duty, grid: Any) -> tuple[Any, Sheet]:
    """The temperatures at which there is a cycle, with their sheet."""
    while True:
        try:
            return grid, _cycle(duty, grid, "")
        except InputError as error:
            if error.where is None or error.where.shape != grid.shape:
                raise
            if error.where.all():
                why = error.reason(len(grid) // 2)
                raise InputError(
                    f"no intermediate temperature serves this evaporating and condensing: {why}"
                ) from None
            grid = grid[~error.where]


def _cycle(duty: Duty, intermediate: Any, how: str) -> Sheet:
    sheet = Sheet(duty)
    machine = replace(_THESIS, **{key.name: duty[key.name] for key in _MACHINE if key.name in duty})
    machine.enter(sheet, _SOURCE)
    sheet.put("intermediate", _INTERMEDIATE.title, "K", intermediate, source=how)
    sheet.step(
        "lp_condensing",
        say("The low stage condenses at"),
        "K",
        lambda intermediate, approach: intermediate + approach / 2,
    )
    sheet.step(
        "hp_evaporating",
        say("The high stage boils at"),
        "K",
        lambda intermediate, approach: intermediate - approach / 2,
    )
    _stage(
        sheet, "lp", sheet[LOW_STAGE.name], sheet["evaporating"], sheet["lp_condensing"], sheet.get("load")
    )
    carried = sheet.step(
        "cascade_load",
        say("Load on the cascade unit"),
        "W",
        lambda lp_capacity, lp_power: lp_capacity + lp_power,
        source=_SOURCE,
    )
    needed = carried if "load" in duty else None
    _stage(sheet, "hp", sheet["refrigerant"], sheet["hp_evaporating"], sheet["condensing"], needed)
    sheet.step("capacity", say("Cooling capacity"), "W", lambda lp_capacity: lp_capacity)
    if "load" not in duty:
        sheet.step("load", say("Cooling load"), "W", lambda capacity: capacity)
    sheet.step(
        "power", say("Shaft power of both stages"), "W", lambda lp_power, hp_power: lp_power + hp_power
    )
    sheet.step("cop", say("Coefficient of performance"), "", lambda capacity, power: capacity / power)
    sheet.step(
        "condenser_load",
        say("Load on the condenser"),
        "W",
        lambda hp_capacity, hp_power: hp_capacity + hp_power,
    )
    sheet.step(
        "imbalance",
        say("Spare capacity of the high stage"),
        "%",
        lambda hp_capacity, cascade_load: hp_capacity / cascade_load - 1,
    )
    return sheet


def _stage(sheet: Sheet, stage: str, fluid: Any, evaporating: Any, condensing: Any, load: Any) -> None:
    """Enter one stage, from its load if there is one and else from its swept volume."""
    cycle = Cycle(sheet, fluid, _STAGES[stage], _SOURCE)
    cycle.states(evaporating, condensing, evaporating + sheet["superheat"], condensing - sheet["subcooling"])
    cycle.effect()
    cycle.delivery()
    idle = say("the {stage} would deliver no cooling: its lift is too great", stage=_STAGES[stage])
    sheet.refuse((sheet["delivery"] <= 0) | (sheet["q0"] <= 0), idle)
    if load is None:
        cycle.put("swept_volume", say("Swept volume"), "m3/s", sheet[f"{stage}_swept_volume"])
        cycle.step(
            "mass_flow",
            say("Mass flow"),
            "kg/s",
            lambda swept_volume, delivery, v1: swept_volume * delivery / v1,
        )
        cycle.step("capacity", say("Capacity"), "W", lambda mass_flow, q0: mass_flow * q0)
    else:
        cycle.put("capacity", say("Capacity"), "W", load)
        cycle.step("mass_flow", say("Mass flow"), "kg/s", lambda capacity, q0: capacity / q0)
        cycle.step(
            "swept_volume",
            say("Swept volume"),
            "m3/s",
            lambda mass_flow, v1, delivery: mass_flow * v1 / delivery,
        )
    cycle.power()
    sheet.refuse(sheet["eta_i"] <= 0, idle)
    cycle.step("pressure_ratio", say("Pressure ratio"), "", lambda p1, p2: p2 / p1)
    cycle.step("pressure_difference", say("Pressure difference"), "Pa", lambda p1, p2: p2 - p1)
    for name, kept, title, unit in (
        ("capacity", "capacity", say("Capacity"), "W"),
        ("method_power", "power", say("Shaft power"), "W"),
        ("swept_volume", "swept_volume", say("Swept volume"), "m3/s"),
        ("mass_flow", "mass_flow", say("Mass flow"), "kg/s"),
        ("discharge_temperature", "discharge_temperature", say("Discharge"), "K"),
    ):
        cycle.put(f"{stage}_{kept}", title, unit, sheet[name], say("from above"))
    for limit in (
        limits.Limit(limits.RATIO, "pressure_ratio"),
        limits.Limit(limits.DIFFERENCE, "pressure_difference"),
        limits.Limit(limits.DISCHARGE, "discharge_temperature"),
    ):
        value, most = sheet[limit.name], limit.default(fluid)
        text = say(
            "{stage}: {broken}, the limit recalled for the standard piston machines",
            stage=_STAGES[stage],
            broken=limit.broken(value, most),
        )
        sheet.warn(value > most, text)


def _answer(duty: Duty, sheet: Sheet, remark: str = "") -> Result:
    sheet.show("intermediate", "load", "capacity", "power", "cop", "cascade_load", "condenser_load")
    for name in ("swept_volume", "power", "mass_flow", "discharge_temperature"):
        sheet.show(f"lp_{name}", f"hp_{name}")
    sheet.show("lp_condensing", "hp_evaporating", "hp_capacity")
    sheet.warn(
        "R744" in (sheet[LOW_STAGE.name].name, sheet["refrigerant"].name),
        say("this result is extrapolated: the compressor formulas are not from tests with CO2"),
    )
    sheet.warn(
        abs(sheet["imbalance"]) >= _BALANCED,
        say(
            "the stages do not balance at this intermediate temperature: the high stage takes {taken} of the "
            "{rejected} rejected. Leave it out to have it solved for",
            taken=figure(sheet["hp_capacity"], "W"),
            rejected=figure(sheet["cascade_load"], "W"),
        ),
    )
    sheet.assume(
        say(
            "Both machines, after the thesis unless given: clearance {clearance}, friction pressure "
            "{friction}, re-expansion exponent 1.1, no loss in the valves",
            clearance=figure(sheet["clearance"], "%"),
            friction=figure(sheet["friction_pressure"], "Pa"),
        )
    )
    sheet.assume(say("Superheat counts as useful cooling, and all shaft power reaches the refrigerant"))
    words = {name: figure(sheet[name], "W") for name in ("capacity", "power")}
    headline = say(
        "Intermediate temperature {intermediate}: {capacity} of cooling for {power}",
        intermediate=figure(sheet["intermediate"], "K"),
        **words,
    )
    how = say("It takes the least power.") if "load" in duty else say("There the two compressors balance.")
    onward = say(
        "To size the cascade unit: load {load}, condensing {condensing}, evaporating {evaporating}, "
        "discharge {discharge}.",
        load=figure(sheet["cascade_load"], "W"),
        condensing=figure(sheet["lp_condensing"], "K"),
        evaporating=figure(sheet["hp_evaporating"], "K"),
        discharge=figure(sheet["lp_discharge_temperature"], "K"),
    )
    remarks = [text for text in ("" if "intermediate" in duty else remark or how, onward) if text]
    adequate = bool(sheet["imbalance"] > -_BALANCED)
    return Result(duty, sheet, headline, labels={"adequate": adequate}, remarks=remarks)
