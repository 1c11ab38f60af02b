"""Evaporative, air-cooled and vertical condensers, open tanks and the intermediate vessel."""

from typing import Any

import hxcore
from hxcore_basics.sources import HANDBOOK, TEXTBOOK
from validation import Point, within

TITLE = "Other condensers, open tanks and intermediate vessels"
INTRO = (
    "These units are rated from a catalog duty or a recommended k. No source prints a complete test of one, "
    "so most rows hold our figure against a span. The defaults are the low ends of the books' spans, and "
    "read low."
)
# Laboratories agreed within 10 to 15 % on the handbook's plant tests.
_PLANT = within(0.15)
_K, _FLUX = "W/(m2 K)", "W/m2"
_AMMONIA = {"refrigerant": "R717", "load": "200 kW"}


def points() -> list[Point]:
    return [*_evaporative(), *_air_cooled(), *_vertical(), *_tanks(), *_vessel()]


def _rated(unit: str, duty: dict[str, Any]) -> Any:
    return hxcore.rate(_AMMONIA | duty, unit).selected


def _evaporative() -> list[Point]:
    def flux(condensing: str) -> float:
        return float(_rated("ИК-200", {"condensing": condensing, "air.wet_bulb": "22 °C"}).heat_flux_W_m2)

    source, span = f"{TEXTBOOK}, table 20", (2100.0, 2300.0)
    gap = "The 1986 table credits ИК with more than the older textbook allows. hxcore warns above 2.3 kW/m2."
    return [
        Point("ИК-200, flux at 35 °C and a wet bulb of 22 °C", source, flux("35 °C"), span, _FLUX, _PLANT),
        Point("ИК-200, flux at its assumed rating, 38 °C", source, flux("38 °C"), span, _FLUX, _PLANT, gap),
    ]


def _air_cooled() -> list[Point]:
    """The handbook puts condensing 10 K above air that warms by 5 to 6 K; which air is meant is lost."""
    found = []
    for row in hxcore.catalog.family("air-cooled").rows:
        duty = {"load": row.values["capacity"], "air.inlet": 303.15}
        above = _rated(row.designation, duty).condensing_K - 303.15
        what = f"Air-cooled {row.designation}: condensing above the inlet air at its printed duty"
        found.append(Point(what, f"{HANDBOOK}, table 4.3 and chapter 4", above, (10, 16), "K", within(0.05)))
    k = _rated("horizontal 850", {"condensing": "45 °C", "air.inlet": "30 °C"}).k_W_m2K
    gap = "The default is the textbook's lowest k; this copper unit was tested at a high air speed."
    what = "Air-cooled k, against ВК-160 as measured"
    return [*found, Point(what, f"{HANDBOOK}, chapter 4", k, 38, _K, _PLANT, gap)]


def _vertical() -> list[Point]:
    water = {"coolant.fluid": "water", "coolant.inlet": "20 °C", "coolant.outlet": "24 °C"}
    unit = _rated("100КТВ", water | {"condensing": "26.8 °C"})
    source = f"{HANDBOOK}, chapter 4"
    gap = "The default is the textbook's lowest k, so a well-kept unit carries about half as much again."
    return [
        Point("Vertical k, against the design figure for КВ", source, unit.k_W_m2K, 814, _K, _PLANT),
        Point(
            "Vertical flux at 4.5 K, against units after long service",
            source,
            unit.heat_flux_W_m2,
            (4600, 5200),
            _FLUX,
            _PLANT,
            gap,
        ),
    ]


def _tanks() -> list[Point]:
    brine = {"coolant.fluid": "CaCl2 25 %", "coolant.inlet": "-7 °C", "coolant.outlet": "-9.5 °C"}
    panel, tubes = (_rated(name, brine | {"evaporating": "-15 °C"}) for name in ("90ИП", "90ИА"))
    source = f"{HANDBOOK}, chapter 5"
    return [
        Point(
            "Panel k, against 30ИП as measured",
            source,
            panel.k_W_m2K,
            (520, 580),
            _K,
            _PLANT,
            calibration=True,
        ),
        Point(
            "Panel flux at 5.5 K, as recommended", source, panel.heat_flux_W_m2, (2900, 3500), _FLUX, _PLANT
        ),
        Point("ИА flux at 5.5 K, as recommended", TEXTBOOK, tubes.heat_flux_W_m2, 2900, _FLUX, _PLANT),
    ]


def _vessel() -> list[Point]:
    """The textbook cools the liquid right down to the vessel's temperature."""
    duty = {"equipment": "intermediate vessel", "load": "116.3 kW", "approach": "0.01 K"}
    duty |= {"evaporating": "-35 °C", "suction": "-30 °C", "intermediate": "-3 °C"}
    sheet = hxcore.rate(_AMMONIA | duty | {"condensing": "30 °C", "liquid": "25 °C"}, "СПА600").sheet
    assert sheet is not None
    source = f"{TEXTBOOK}, the two-stage example"
    # The book reads its enthalpies off a chart, and prints the second flow to two digits.
    return [
        Point(f"Intermediate vessel: {what}", source, sheet[name], printed, unit, within(share))
        for what, name, printed, unit, share in (
            ("low-stage flow", "lp_mass_flow", 0.0945, "kg/s", 0.03),
            ("liquid boiled off by the vapour", "desuperheating_flow", 0.013, "kg/s", 0.05),
            ("liquid boiled off by the coil", "coil_flow", 0.0108, "kg/s", 0.03),
            ("high-stage flow", "hp_mass_flow", 0.118, "kg/s", 0.03),
            ("vapour volume", "vapour_volume", 0.0376, "m3/s", 0.03),
        )
    ]
