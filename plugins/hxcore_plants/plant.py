"""Compressor, condenser and evaporator for one cooling load."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from hxcore import Result, say
from hxcore.equipment import Duty, Key, Procedure, Sheet, figure, listed
from hxcore_compressors import conditions
from hxcore_exchangers import keys
from hxcore_plants import parts as choosing
from hxcore_plants.balance import NoBalanceError, Units, settle

_PARTS = {"compressor": say("compressor"), "condenser": say("condenser"), "evaporator": say("evaporator")}
_CLOSED = 1e-3


class PlantResult(Result):
    """`balance` is the point at which the parts settle, or None if there is none."""

    balance_in_range = True

    @property
    def balance(self) -> Mapping[str, Any] | None:
        return self.selected

    @property
    def in_range(self) -> bool:
        return self.balance_in_range and super().in_range


class Plant(Procedure):
    name = "plant"
    kind = "plant"
    title = say("Compressor, condenser and evaporator")
    command = "select"
    keys = (
        keys.REFRIGERANT,
        replace(keys.LOAD, title=say("Cooling load"), example="175 kW"),
        keys.EVAPORATING,
        keys.CONDENSING,
        *conditions.KEYS,
        Key("margin", "%", say("Margin of each part that names none"), minimum=0, maximum=3, example="10 %"),
        Key("compressor", title=say("Keys of a compressor's duty"), type="section", example="{family: AV}"),
        Key(
            "condenser",
            title=say("Keys of a condenser's duty"),
            type="section",
            required=True,
            example="{coolant: {fluid: water, inlet: 20 °C, outlet: 24 °C}}",
        ),
        Key(
            "evaporator",
            title=say("Keys of an evaporator's or an air cooler's duty"),
            type="section",
            required=True,
            example="{coolant: {fluid: CaCl2 25 %, inlet: -8 °C, outlet: -11 °C}}",
        ),
    )
    example = {  # noqa: RUF012
        "condenser.coolant.fluid": "water",
        "condenser.coolant.inlet": "20 °C",
        "condenser.coolant.outlet": "24 °C",
        "evaporator.coolant.fluid": "CaCl2 25 %",
        "evaporator.coolant.inlet": "-8 °C",
        "evaporator.coolant.outlet": "-11 °C",
    }

    def run(self, duty: Duty) -> Result:
        sheet = Sheet(duty)
        compressor = choosing.choose(duty, "compressor")
        parts = {
            "compressor": compressor,
            "condenser": choosing.choose(duty, "condenser", load=_condenser_load(sheet, compressor)),
            "evaporator": choosing.choose(duty, "evaporator"),
        }
        _review(sheet, parts)
        if lacking := [_PARTS[name] for name, part in parts.items() if not part.ok]:
            sheet.remark(say("A balance point takes all three units. See below for why none fits."))
            return _without_balance(sheet, say("Nothing fits for: {parts}", parts=listed(lacking)), parts)
        names = listed([_ordered(part) for part in parts.values()], " + ")
        try:
            sheets = settle(Units(parts))
        except NoBalanceError as obstacle:
            text = say(
                "The {part} stands in the way of a balance: {why}",
                part=_PARTS[obstacle.part],
                why=obstacle.why,
            )
            sheet.warn(True, text)
            sheet.remark(
                say(
                    "Each unit meets the design duty, but at full capacity they would not settle. "
                    "Control the compressor's capacity, or match the units more closely."
                )
            )
            return _without_balance(sheet, say("{units}: no balance point", units=names), parts)
        _enter_balance(sheet, sheets)
        adequate, in_range = _judge(sheet, parts, sheets)
        headline = say(
            "{units} settle at {capacity}, {evaporating} and {condensing}",
            units=names,
            capacity=figure(sheet["capacity"], "W"),
            evaporating=figure(sheet["evaporating"], "K"),
            condensing=figure(sheet["condensing"], "K"),
        )
        if not adequate:
            headline = say("{headline}, where a limit is broken", headline=headline)
        result = PlantResult(duty, sheet, headline, key="balance", labels={"adequate": adequate}, parts=parts)
        result.balance_in_range = in_range
        return result


def _without_balance(sheet: Sheet, headline: str, parts: Mapping[str, Result]) -> Result:
    return PlantResult(sheet.duty, None, headline, key="balance", parts=parts, context=sheet)


def _ordered(part: Result) -> str:
    chosen: Mapping[str, Any] = part.selected or {}
    if chosen["count"] == 1:
        return chosen["label"]
    return say("{count} × {unit}", count=chosen["count"], unit=chosen["label"])


def _condenser_load(sheet: Sheet, compressor: Result) -> float:
    title = say("Design load of the condenser")
    if chosen := compressor.selected:
        load = chosen.count * chosen.heat_rejected_W
        text = say(
            "The evaporator is sized for the load, {load}, and the condenser for the {heat} that the chosen "
            "compressor rejects at its full {capacity}.",
            load=figure(sheet["load"], "W"),
            heat=figure(load, "W"),
            capacity=figure(chosen.count * chosen.capacity_W, "W"),
        )
    else:
        largest = [item for item in compressor.candidates if item.margin is not None][-1]
        load = sheet["load"] * largest.heat_rejected_W / largest.capacity_W
        text = say(
            "With no compressor, the condenser is sized for {heat}, from the load and the COP of {unit}.",
            heat=figure(load, "W"),
            unit=largest.label,
        )
    sheet.remark(text)
    return float(sheet.put("condenser_load", title, "W", load, source=_PARTS["compressor"]))


def _review(sheet: Sheet, parts: Mapping[str, Result]) -> None:
    """What only the parts together can show."""
    used = {case for part in parts.values() for case in choosing.cases(part)}
    for case, name in sheet.duty.get("correlations", {}).items():
        text = say("{name} was not used: this calculation has no case {case}", name=name, case=case)
        sheet.warn(case not in used, text)
    cycle, condenser, evaporator = (parts[name].sheet for name in _PARTS)
    if cycle is None:
        return
    if cycle["stages"] == 2:
        sheet.remark(say("Two stages also need an intermediate vessel, which is not chosen here."))
    if condenser is not None:
        sheet.warn(cycle["liquid"] <= _inlet(condenser), _cold_liquid(cycle))
    if evaporator is not None and cycle.get("superheat_in") != "suction_line":
        sheet.warn(
            cycle["suction"] > _inlet(evaporator) + 1e-6,
            say(
                "the superheat counts as cooling, but the vapour at {suction} is warmer than the {inlet} "
                "that enters the evaporator. Without a liquid-suction exchanger, write "
                "'superheat_in: suction_line'",
                suction=figure(cycle["suction"], "K"),
                inlet=figure(_inlet(evaporator), "K"),
            ),
        )
    sheet.assume(
        say("The heat of subcooling is counted in the condenser's load"),
        cycle["condensing"] - cycle["liquid"] > 1e-6,
    )


def _inlet(exchanger: Sheet) -> float:
    """The temperature that the refrigerant can at most approach in an exchanger; NaN if it is not known."""
    names = ("coolant_inlet", "air_wet_bulb", "air_inlet")
    return float(next((exchanger[name] for name in names if name in exchanger), "nan"))


def _cold_liquid(cycle: Sheet) -> str:
    return say(
        "the liquid at {liquid} is no warmer than what cools the condenser: that takes a subcooler "
        "with a colder coolant",
        liquid=figure(cycle["liquid"], "K"),
    )


def _enter_balance(sheet: Sheet, sheets: Mapping[str, Sheet]) -> None:
    compressor = sheets["compressor"]
    solved, rated = (
        say("solved so that neither exchanger has area to spare"),
        say("rated at the balance point"),
    )
    for key in (keys.EVAPORATING, keys.CONDENSING):
        sheet.put(key.name, key.title, "K", compressor[key.name], source=solved, show=True)
    for name, title in (
        ("capacity", say("Capacity")),
        ("power", say("Compressor power")),
        ("line_gain", say("Heat gained in the suction line")),
        ("heat_rejected", say("Heat rejected")),
    ):
        if name in compressor:
            sheet.put(name, title, "W", compressor["count"] * compressor[name], source=rated, show=True)
    sheet.step("cop", say("COP"), "", lambda capacity, power: capacity / power, show=True)
    title = say("Share of the time that it runs")
    sheet.step("running_share", title, "%", lambda load, capacity: load / capacity, show=True)
    title = say("Discharge temperature")
    sheet.put(
        "discharge_temperature", title, "K", compressor["discharge_temperature"], source=rated, show=True
    )
    for part, carries, outlet in (
        ("evaporator", say("Evaporator takes in"), say("Evaporator coolant outlet")),
        ("condenser", say("Condenser gives off"), say("Condenser coolant outlet")),
    ):
        own = sheets[part]
        sheet.put(f"{part}_heat", carries, "W", _carried(own), source=rated, show=True)
        if "coolant_outlet" in own:
            sheet.put(f"{part}_coolant_outlet", outlet, "K", own["coolant_outlet"], source=rated, show=True)
    sheet.step(
        "imbalance",
        say("Imbalance"),
        "%",
        lambda evaporator_heat, capacity, condenser_heat, heat_rejected: max(
            abs(evaporator_heat / capacity - 1), abs(condenser_heat / heat_rejected - 1)
        ),
        show=True,
    )
    sheet.assume(
        say(
            "At the balance point the coolant flows and inlets, the superheat, the subcooling and the "
            "fouling are those of the design, and the pipes lose no pressure"
        )
    )


def _carried(exchanger: Sheet) -> float:
    """The heat that an exchanger passes. However large it is, its coolant can only reach the refrigerant."""
    heat = exchanger["load"] * (1 + exchanger["margin"])
    if "coolant_flow" in exchanger:
        saturation = exchanger["condensing" if "condensing" in exchanger else "evaporating"]
        reach = abs(saturation - exchanger["coolant_inlet"])
        heat = min(heat, exchanger["coolant_flow"] * exchanger["cp"] * reach)
    return float(heat)


def _judge(sheet: Sheet, parts: Mapping[str, Result], sheets: Mapping[str, Sheet]) -> tuple[bool, bool]:
    """Pass on what the parts say at the balance point. Whether all limits hold there, and all ranges."""
    in_range = True
    for name, own in sheets.items():
        there = Result(parts[name].duty, own, "")
        in_range &= there.in_range
        for text in own.reasons + [text for text in there.warnings if text not in parts[name].warnings]:
            sheet.warn(True, say("{part}, at the balance point: {text}", part=_PARTS[name], text=text))
    design = parts["compressor"].sheet
    assert design is not None
    sheet.warn(
        sheets["compressor"]["liquid"] <= _inlet(sheets["condenser"]) < design["liquid"],
        say(
            "{part}, at the balance point: {text}",
            part=_PARTS["condenser"],
            text=_cold_liquid(sheets["compressor"]),
        ),
    )
    sheet.warn(
        sheet["imbalance"] > _CLOSED,
        say(
            "an exchanger settles where its rating jumps, as between laminar and turbulent flow: the figures "
            "are for the side on which it has area to spare"
        ),
    )
    short = sheet["capacity"] < sheet["load"] * (1 - _CLOSED)
    sheet.warn(short, say("the capacity at the balance point is below the load"))
    return not short and not any(own.reasons for own in sheets.values()), in_range
