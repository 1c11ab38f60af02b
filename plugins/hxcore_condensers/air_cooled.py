"""Large air-cooled condensers: the recommended k, with the table's air flow."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from hxcore import Result, fluid, say
from hxcore.equipment import Chart, Duty, Equipment, Sheet, Trial, figure
from hxcore_basics.sources import HANDBOOK, TEXTBOOK
from hxcore_condensers.limits import AIR_INLET, refuse_warm_air, spans_in_air, warn_of_pressure
from hxcore_exchangers import keys
from hxcore_exchangers.area import area_and_margin
from hxcore_exchangers.charts import temperatures
from hxcore_exchangers.coolant import about, saturation
from hxcore_exchangers.overall_k import imply_k

_K_SPAN = (30.0, 50.0)
_DESIGN_PRESSURE = 2.0e6


class AirCooledCondenser(Equipment):
    name = "air_cooled_condenser"
    kind = "condenser"
    title = say("Air-cooled condenser")
    needs = ("area", "air_flow")
    keys = (
        keys.REFRIGERANT,
        keys.LOAD,
        replace(keys.CONDENSING, example="45 °C"),
        replace(AIR_INLET, required=True),
        replace(keys.K, example="38 W/(m2 K)"),
    )

    def prepare(self, sheet: Sheet) -> None:
        saturation(sheet, "condensing")
        refuse_warm_air(sheet, "air.inlet")
        with about("air.inlet"):
            for name, prop, title, unit in (
                ("rho", "density", say("Air density at the inlet"), "kg/m3"),
                ("cp", "cp", say("Air specific heat"), "J/(kg K)"),
            ):
                value = fluid("air").single_phase(prop, sheet["air_inlet"])
                sheet.put(name, title, unit, value, source="CoolProp")
        if "k" in sheet:
            sheet.assume(
                say("Method: the given k, on the finned area, with the table's air flow at sea level")
            )
            high = say("k is above the textbook's 30 to 50 W/(m2 K): is it on the finned area?")
            sheet.warn(sheet["k"] > _K_SPAN[1], high)
        else:
            sheet.put("k", keys.K.title, "W/(m2 K)", _K_SPAN[0], source=f"{TEXTBOOK}, table 20")
            sheet.assume(
                say(
                    "Method: recommended k with the table's air flow at sea level. 30 W/(m2 K) on the finned "
                    "area is assumed, the lowest of the textbook's 30 to 50"
                )
            )
        sheet.span("k", *_K_SPAN)
        sheet.remark(say("This is a rough choice: the table prints neither tubes nor rating temperatures."))
        warn_of_pressure(sheet, _DESIGN_PRESSURE)

    def rate(self, sheet: Sheet) -> None:
        inner = say("the table's area is the inner one, and k is for the finned area")
        sheet.refuse(sheet["area_basis"] == "inner", inner)
        if "capacity" in sheet:
            each = sheet["load"] / sheet["count"]
            sheet.warn(
                each > sheet["capacity"],
                say(
                    "{load} is above the {printed} that the table prints without its temperatures",
                    load=figure(each, "W"),
                    printed=figure(sheet["capacity"], "W"),
                ),
            )
        sheet.step("air_volume_flow", say("Air flow"), "m3/s", lambda air_flow: air_flow)
        sheet.step(
            "air_rate",
            say("Heat capacity of the air flow"),
            "W/K",
            lambda air_volume_flow, rho, cp: air_volume_flow * rho * cp,
        )
        sheet.step(
            "effectiveness",
            say("Effectiveness"),
            "",
            lambda k, area, air_rate: 1 - np.exp(-k * area / air_rate),
            source=f"{HANDBOOK}, eq. (3.19)",
        )
        sheet.step(
            "capacity",
            say("Capacity at this duty"),
            "W",
            lambda effectiveness, air_rate, condensing, air_inlet: (
                effectiveness * air_rate * (condensing - air_inlet)
            ),
        )
        sheet.step(
            "air_outlet",
            say("Air outlet temperature"),
            "K",
            lambda air_inlet, load, count, capacity, air_rate: (
                air_inlet + np.minimum(load / count, capacity) / air_rate
            ),
        )
        sheet.step("heat_flux", say("Heat flux"), "W/m2", lambda capacity, area: capacity / area)
        area_and_margin(sheet)
        sheet.show("capacity", "area", "area_basis", "required_area", "k", "heat_flux")
        sheet.show("air_volume_flow", "air_outlet")

    def examine(self, trial: Trial, sheet: Sheet) -> None:
        super().examine(trial, sheet)
        if sheet["load"] >= sheet["count"] * sheet["air_rate"] * (sheet["condensing"] - sheet["air_inlet"]):
            sheet.remark(say("At these temperatures the table's air flow cannot carry this load at any k."))
            return
        imply_k(
            sheet,
            lambda air_rate, area, load, count, condensing, air_inlet: (
                -air_rate / area * np.log(1 - load / (count * air_rate * (condensing - air_inlet)))
            ),
        )

    def charts(self, result: Result) -> Iterator[Chart]:
        assert result.sheet is not None
        yield temperatures(result.sheet, "condensing", "air", say("Air"))

    def unknowns(self, duty: Duty) -> Mapping[str, tuple[float, float]]:
        return spans_in_air(duty, duty["air.inlet"]) if "air.inlet" in duty and "refrigerant" in duty else {}
