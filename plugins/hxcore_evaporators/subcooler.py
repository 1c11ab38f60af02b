"""Double-pipe subcoolers: liquid refrigerant against water, in counterflow, at the recommended k."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from hxcore import say
from hxcore.equipment import Duty, Equipment, Key, Sheet, Trial, figure
from hxcore_basics.sources import TEXTBOOK
from hxcore_exchangers import keys
from hxcore_exchangers.area import area_and_margin
from hxcore_exchangers.coolant import IMBALANCE, about, liquid_stream
from hxcore_exchangers.overall_k import imply_k

_K_SPAN = (465.0, 700.0)
_OUTLET = Key("liquid.outlet", "K", say("Liquid outlet temperature"), required=True, example="23 °C")
_FLOW = Key("liquid.flow", "kg/s", say("Liquid flow"), example="0.4 kg/s")
_SOURCE = f"{TEXTBOOK}, eq. (85)"
_MOST_LOAD = 1e7


class Subcooler(Equipment):
    name = "subcooler"
    kind = "subcooler"
    title = say("Water-cooled subcooler")
    usual = True
    needs = ("area",)
    keys = (
        keys.REFRIGERANT,
        replace(keys.LOAD, example="14 kW"),
        Key("liquid.inlet", "K", say("Liquid inlet temperature"), required=True, example="30 °C"),
        _OUTLET,
        _FLOW,
        *keys.coolant("water", "20 °C", "23 °C"),
        replace(keys.K, example="580 W/(m2 K)"),
    )

    def missing(self, duty: Duty) -> Sequence[str]:
        spare = ["load"] if _FLOW.name in duty else []
        if any(key in duty for key in keys.COOLANT_FLOWS):
            spare.append("coolant.outlet")
        return [key for key in super().missing(duty) if key not in spare]

    def prepare(self, sheet: Sheet) -> None:
        _liquid_balance(sheet)
        sheet.refuse(
            sheet["coolant_inlet"] >= sheet["liquid_outlet"],
            say(
                "liquid.outlet ({outlet}) must be above coolant.inlet ({inlet}). The textbook leaves 3 K.",
                outlet=figure(sheet["liquid_outlet"], "K"),
                inlet=figure(sheet["coolant_inlet"], "K"),
            ),
        )
        liquid_stream(sheet, 1, "liquid.inlet")
        ends = {
            "T_hot_in": sheet["liquid_inlet"],
            "T_hot_out": sheet["liquid_outlet"],
            "T_cold_in": sheet["coolant_inlet"],
            "T_cold_out": sheet["coolant_outlet"],
            "flow_arrangement": "counterflow",
        }
        sheet.correlate("mean_difference", say("Log-mean temperature difference"), "lmtd", ends)
        if "k" in sheet:
            sheet.assume(say("Method: the given k, on the table's area, fouling included"))
            sheet.warn(sheet["k"] > _K_SPAN[1], say("k is above the textbook's 465 to 700 W/(m2 K)"))
        else:
            coolant = sheet["coolant_fluid"]
            sheet.refuse(
                coolant.group != "water",
                say(
                    "coolant.fluid: the recommended k is for water, not {coolant}. Give k.",
                    coolant=coolant.name,
                ),
            )
            sheet.put("k", keys.K.title, "W/(m2 K)", _K_SPAN[0], source=_SOURCE)
            sheet.assume(
                say(
                    "Method: recommended k, in counterflow. 465 W/(m2 K) is assumed, the lowest of the "
                    "textbook's 465 to 700, fouling included"
                )
            )
        sheet.span("k", *_K_SPAN)
        sheet.step("heat_flux", say("Heat flux"), "W/m2", lambda k, mean_difference: k * mean_difference)

    def rate(self, sheet: Sheet) -> None:
        area_and_margin(sheet, _SOURCE)
        sheet.show("area", "area_basis", "required_area", "k", "heat_flux", "mean_difference")
        sheet.show("load", "liquid_flow", "coolant_flow")

    def unknowns(self, duty: Duty) -> Mapping[str, tuple[float, float]]:
        spans = {"load": (1e-3, _MOST_LOAD * duty.get("count", 1))}
        if "liquid.inlet" in duty and "coolant.inlet" in duty and not ("load" in duty and _FLOW.name in duty):
            inlet, coldest = duty["liquid.inlet"], duty["coolant.inlet"]
            spans[_OUTLET.name] = inlet - 1e-4 * (inlet - coldest), coldest
        return spans

    def examine(self, trial: Trial, sheet: Sheet) -> None:
        """The most that it carries is taken at both flows and both inlets: the outlets move."""
        held: dict[str, Any] = {"load": None, "coolant.outlet": None, "coolant.volume_flow": None}
        held |= {_FLOW.name: sheet["liquid_flow"], "coolant.flow": sheet["coolant_flow"]}
        easy, hard = self.unknowns(trial.duty.changed(held))[_OUTLET.name]
        outlet = trial.solve(_OUTLET.name, easy, hard, held)
        if outlet is not None:
            how = say("solved at these flows and inlet temperatures")
            most = trial.rate(held | {_OUTLET.name: outlet})["load"]
            sheet.put(
                "coldest_liquid", say("Coldest that the liquid can leave"), "K", outlet, source=how, show=True
            )
            sheet.put(
                "most_load", say("Most that it can carry at this flow"), "W", most, source=how, show=True
            )
        imply_k(sheet)


def _liquid_balance(sheet: Sheet) -> None:
    """Enter whichever of load and liquid flow the duty leaves out."""
    fluid = sheet["refrigerant"]
    sheet.refuse(
        sheet["liquid_outlet"] >= sheet["liquid_inlet"],
        say(
            "liquid.outlet ({outlet}) must be below liquid.inlet ({inlet}). Are they swapped?",
            outlet=figure(sheet["liquid_outlet"], "K"),
            inlet=figure(sheet["liquid_inlet"], "K"),
        ),
    )
    for end, title in (
        ("inlet", say("Liquid enthalpy at the inlet")),
        ("outlet", say("Liquid enthalpy at the outlet")),
    ):
        with about(f"liquid.{end}"):
            sheet.put(
                f"i_{end}", title, "J/kg", fluid.liquid("enthalpy", sheet[f"liquid_{end}"]), source="CoolProp"
            )
    if "load" not in sheet:
        sheet.step(
            "load",
            keys.LOAD.title,
            "W",
            lambda liquid_flow, i_inlet, i_outlet: liquid_flow * (i_inlet - i_outlet),
            source=_SOURCE,
        )
    elif "liquid_flow" not in sheet:
        sheet.step(
            "liquid_flow",
            _FLOW.title,
            "kg/s",
            lambda load, i_inlet, i_outlet: load / (i_inlet - i_outlet),
            source=_SOURCE,
        )
    else:
        carried = sheet["liquid_flow"] * (sheet["i_inlet"] - sheet["i_outlet"])
        sheet.refuse(
            np.abs(carried / sheet["load"] - 1) > IMBALANCE,
            say(
                "load and liquid.flow disagree: that liquid gives up {carried}, not {load}. Remove one.",
                carried=figure(carried, "W"),
                load=figure(sheet["load"], "W"),
            ),
        )
