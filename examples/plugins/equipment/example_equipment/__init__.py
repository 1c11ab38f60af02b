"""A new kind of equipment: liquid receivers, chosen from a catalog or designed to measure."""

import math
from pathlib import Path

import hxcore
from hxcore import say
from hxcore.equipment import Equipment, Key, Procedure, Sheet, figure

KEYS = (
    Key("refrigerant", title=say("Refrigerant"), type="fluid", required=True, example="R717"),
    Key("charge", "kg", say("Liquid to be held"), required=True, example="300 kg"),
    Key("temperature", "K", say("Warmest that the liquid gets"), required=True, example="35 °C"),
    Key("fill", "%", say("Share of the volume that liquid may take"), default=0.8, maximum=1, example="80 %"),
)


def find_required_volume(sheet):
    density = sheet["refrigerant"].liquid("density", sheet["temperature"])
    sheet.put("density", say("Density of the liquid"), "kg/m3", density)
    title = say("Volume needed")
    sheet.step(
        "required_volume", title, "m3", lambda charge, density, fill: charge / (density * fill), show=True
    )


class StockReceiver(Equipment):
    """For ``hxcore select``. Values on the sheet may be arrays, so conditions go to `reject`, not to `if`."""

    name = "stock_receiver"
    kind = "liquid receiver"
    title = say("Liquid receiver")
    keys = KEYS
    needs = ("volume", "design_pressure")
    order = ("volume",)

    def prepare(self, sheet):
        find_required_volume(sheet)
        pressure = sheet["refrigerant"].saturation_pressure(sheet["temperature"]) - 101325
        sheet.put("pressure", say("Gauge pressure"), "Pa", pressure, show=True)

    def rate(self, sheet):
        sheet.show("volume")
        sheet.step(
            "margin",
            say("Margin"),
            "%",
            lambda count, volume, required_volume: count * volume / required_volume - 1,
        )
        reason = say("it is built for {limit} only", limit=figure(sheet["design_pressure"], "Pa"))
        sheet.reject(sheet["pressure"] > sheet["design_pressure"], "pressure", reason)


class NewReceiver(Procedure):
    """For ``hxcore design``."""

    name = "new_receiver"
    kind = "liquid receiver"
    title = say("Liquid receiver made to measure")
    keys = (*KEYS, Key("slenderness", "", say("Length over diameter"), default=5.0, example="5"))

    def run(self, duty):
        sheet = Sheet(duty)
        find_required_volume(sheet)
        diameter = sheet.step(
            "diameter",
            say("Bore of the shell"),
            "m",
            lambda required_volume, slenderness: (4 * required_volume / (math.pi * slenderness)) ** (1 / 3),
            show=True,
        )
        sheet.step(
            "length", say("Length"), "m", lambda diameter, slenderness: slenderness * diameter, show=True
        )
        sheet.assume(say("The heads hold nothing"))
        return hxcore.Result(duty, sheet, say("A shell of {bore} bore", bore=figure(diameter, "m")))


@hxcore.hookimpl
def hxcore_equipment():
    return [StockReceiver(), NewReceiver()]


@hxcore.hookimpl
def hxcore_catalogs():
    return [Path(__file__).with_name("receivers.yaml")]
