"""Vertical and atmospheric condensers, in which water falls as a film: the recommended k."""

from dataclasses import replace

from hxcore import say
from hxcore.equipment import Sheet, figure
from hxcore_basics.sources import TEXTBOOK
from hxcore_condensers.limits import warn_of_pressure
from hxcore_exchangers import keys
from hxcore_exchangers.overall_k import LiquidCooledAtK

_K_SPAN = (700.0, 930.0)
# The most that the handbook reports after long service, W/(m2 K).
_HIGHEST_K = 1150.0
_WIDEST_DIFFERENCE = 7.0
_DESIGN_PRESSURE = 1.8e6
# The thinnest film in the handbook's tests, 2000 l/h on a metre of tube perimeter, in kg/(m s).
_THINNEST_FILM = 2000 / 3600
_SECTION_WATER = (10 / 3600, 12 / 3600)


class _FallingWater(LiquidCooledAtK):
    kind = "condenser"
    side = "condensing"
    keys = (
        keys.REFRIGERANT,
        keys.LOAD,
        keys.CONDENSING,
        *keys.coolant("water", "20 °C", "24 °C"),
        replace(keys.K, example="814 W/(m2 K)"),
    )

    def check_water(self, sheet: Sheet) -> None:
        """Hold the water flow against what the recommended k takes for granted."""
        raise NotImplementedError

    def prepare(self, sheet: Sheet) -> None:
        super().prepare(sheet)
        coolant = sheet["coolant_fluid"]
        if "k" in sheet:
            sheet.assume(say("Method: the given k, on the table's area, fouling included"))
            high = say(
                "k is above the 1150 W/(m2 K) that the handbook reports for such units after long service"
            )
            sheet.warn(sheet["k"] > _HIGHEST_K, high)
        else:
            sheet.refuse(
                coolant.group != "water",
                say(
                    "coolant.fluid: the recommended k is for water, not {coolant}. Give k.",
                    coolant=coolant.name,
                ),
            )
            sheet.put("k", keys.K.title, "W/(m2 K)", _K_SPAN[0], source=f"{TEXTBOOK}, table 20")
            sheet.assume(
                say(
                    "Method: recommended k. 700 W/(m2 K) on the table's area is assumed, the lowest of the "
                    "textbook's 700 to 930, fouling included"
                )
            )
            sheet.warn(
                sheet["mean_difference"] > _WIDEST_DIFFERENCE,
                say(
                    "the mean difference is {difference:.1f} K, above the 4 to 7 K of the recommended k",
                    difference=sheet["mean_difference"],
                ),
            )
        sheet.span("k", *_K_SPAN)
        sheet.step("heat_flux", say("Heat flux"), "W/m2", lambda k, mean_difference: k * mean_difference)
        warn_of_pressure(sheet, _DESIGN_PRESSURE)

    def rate(self, sheet: Sheet) -> None:
        super().rate(sheet)
        self.check_water(sheet)


class VerticalCondenser(_FallingWater):
    name = "vertical_condenser"
    title = say("Vertical shell-and-tube condenser")

    def check_water(self, sheet: Sheet) -> None:
        if "tube_length" not in sheet:
            return
        film = sheet.step(
            "wetting_rate",
            say("Water on a metre of tube perimeter"),
            "kg/(m s)",
            lambda coolant_flow, count, area, tube_length: coolant_flow / count / (area / tube_length),
        )
        sheet.warn(
            film < _THINNEST_FILM,
            say(
                "the tubes get {film:.2f} kg/s of water a metre of perimeter, below the 0.56 at which "
                "they were tested: k may be lower",
                film=film,
            ),
        )


class AtmosphericCondenser(_FallingWater):
    name = "atmospheric_condenser"
    title = say("Atmospheric condenser")

    def prepare(self, sheet: Sheet) -> None:
        super().prepare(sheet)
        sheet.assume(say("coolant.inlet is the water that falls on the coils. Evaporation is not credited"))

    def check_water(self, sheet: Sheet) -> None:
        if "sections" not in sheet:
            return
        each = sheet.step(
            "section_water",
            say("Water over one section"),
            "m3/s",
            lambda coolant_flow, rho, count, sections: coolant_flow / (rho * count * sections),
        )
        sheet.warn(
            (each < _SECTION_WATER[0]) | (each > _SECTION_WATER[1]),
            say(
                "a section gets {flow} of water, outside the 10 to 12 m3/h for which k is recommended",
                flow=figure(each, "m3/s"),
            ),
        )
