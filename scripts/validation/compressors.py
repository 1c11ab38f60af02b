"""The textbook's two worked compressors, the sets that it rates twice, and its measured efficiencies."""

import hxcore
from validation import Point, within

TITLE = "Compressors"
INTRO = (
    "The worked examples check the arithmetic; the book's rounded properties account for up to 3.5 % in one "
    "stage and 5 % in two. The only test of converting a rating is the two-stage hardware that is rated at "
    "two points, and the two-stage valve loss was chosen on it. Every one-stage unit has a single rating, so "
    "its conversion cannot be tested."
)

_ONE, _TWO = "Textbook, one-stage example", "Textbook, two-stage example"
_AMMONIA = {"equipment": "compressor", "refrigerant": "R717", "condensing": "30 °C", "liquid": "25 °C"}
_ALL_POWER = "the book adds the isentropic work only; hxcore adds all the shaft power, for a safer condenser"


def _one_stage() -> list[Point]:
    sheet = hxcore.select(_AMMONIA | {"load": 232.6e3, "evaporating": "-10 °C", "suction": "-5 °C"}).sheet
    share = sheet["load"] / sheet["capacity"]
    return [
        Point(what, _ONE, ours, printed, unit, within(0.035), gap)
        for what, ours, printed, unit, gap in (
            ("Load at standard conditions", sheet["load_at_rating"] / 1e3, 170, "kW", ""),
            ("Swept volume needed", sheet["required_swept_volume"] * 3600, 432, "m3/h", ""),
            ("Volumetric capacity", sheet["qv"] / 1e3, 2750, "kJ/m3", ""),
            ("Delivery coefficient", sheet["delivery"], 0.712, "", ""),
            ("Refrigerant flow", sheet["mass_flow"] * share, 0.204, "kg/s", ""),
            ("Shaft power", sheet["power"] * share / 1e3, 54.78, "kW", ""),
            ("Heat rejected", sheet["heat_rejected"] * share / 1e3, 274, "kW", _ALL_POWER),
        )
    ]


def _two_stages() -> list[Point]:
    duty = _AMMONIA | {"load": 116.3e3, "evaporating": "-35 °C", "suction": "-30 °C", "valve_loss": "10 kPa"}
    sheet = hxcore.rate(duty, "АДС-45").sheet
    share = sheet["load"] / sheet["capacity"]
    as_built = "the book reads it from a chart; hxcore finds where the chosen set settles"
    lower = "the set settles at a lower intermediate pressure, which moves work to the high stage"
    return [
        Point(what, _TWO, ours, printed, unit, within(0.05), gap)
        for what, ours, printed, unit, gap in (
            ("Low-stage flow", sheet["mass_flow"] * share, 0.0945, "kg/s", ""),
            ("High-stage flow", sheet["hp_mass_flow"] * share, 0.118, "kg/s", ""),
            ("Low-stage swept volume needed", sheet["required_swept_volume"] * 3600, 631, "m3/h", ""),
            ("Intermediate pressure", sheet["intermediate_pressure"] / 1e3, 383, "kPa", as_built),
            ("High-stage shaft power", sheet["hp_power"] * share / 1e3, 24.12, "kW", lower),
            ("Heat rejected", sheet["heat_rejected"] * share / 1e3, 157.5, "kW", _ALL_POWER),
        )
    ]


def _rated_twice() -> list[Point]:
    duty = _AMMONIA | {"load": 1e3, "evaporating": "-30 °C", "superheat": "10 K"}
    return [
        Point(
            f"{unit} converted from -50 °C to the rating of {twin}",
            "Textbook, table 10",
            hxcore.rate(duty, unit).selected.capacity_W / 1e3,
            printed,
            "kW",
            within(0.05),
            calibration=True,
        )
        for unit, twin, printed in (("АДС-30", "АДС-100", 116.3), ("АДС-45", "АДС-150", 175))
    ]


def _efficiencies() -> list[Point]:
    duty = _AMMONIA | {"load": 1e3, "evaporating": "-15 °C", "suction": "-10 °C"}
    found = []
    for unit, speed, printed in (("АВ-300", "480 rpm", (0.65, 0.72)), ("АО-1800", "500 rpm", (0.69, 0.75))):
        sheet = hxcore.rate(duty | {"speed": speed}, unit).sheet
        what = f"Isentropic over shaft power, {unit} at standard conditions"
        ours = sheet["isentropic_power"] / sheet["power"]
        found.append(Point(what, "Textbook, table 13", ours, printed, "", within(0.05)))
    return found


def points() -> list[Point]:
    return _one_stage() + _two_stages() + _rated_twice() + _efficiencies()
