"""Room air coolers: the table's duty per kelvin, or k times area."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from hxcore import say
from hxcore.catalog import Row
from hxcore.equipment import Duty, Equipment, Key, Sheet, Trial, Unit, figure
from hxcore_air_coolers import room
from hxcore_basics.sources import HANDBOOK
from hxcore_exchangers import keys
from hxcore_exchangers.area import area_and_margin
from hxcore_exchangers.coolant import saturation
from hxcore_exchangers.overall_k import imply_k

_UNIT = "W/(m2 K)"
# The handbook's lowest flux, 90 W/m2, at its widest difference, 10 K.
_LOWEST_K = 9.0
# From the lowest k that the handbook reports to the highest measured on ВОП-100 in a freezing room.
_K_SPAN = (10.0, 21.0)
_HIGHEST_K = 25.0
_OPTIMISTIC_K = 15.0
_USUAL_DIFFERENCE = (4.99, 10.01)
_COLDEST = 233.14


class AirCooler(Equipment):
    name = "air_cooler"
    kind = "air cooler"
    title = say("Room air cooler")
    usual = True
    needs = ("area",)
    variants = ("has_rating", "refrigerant_stated")
    keys = (
        keys.REFRIGERANT,
        room.LOAD,
        room.EVAPORATING,
        room.AIR_INLET,
        replace(keys.K, example="14 W/(m2 K)"),
        Key("air.outlet", "K", say("Air outlet temperature, for a given k"), example="-21 °C"),
        room.FROST,
    )

    def default_families(self, duty: Duty) -> Sequence[str]:
        return ["VO" if duty["refrigerant"].group == "halocarbon" else "VOP"]

    def builds(self, row: Row, duty: Duty) -> Iterable[Unit]:
        known = {name: value for name, value in row.values.items() if value is not None}
        if "capacity" in known and "rating_dT" not in known and "k" not in duty:
            reason = say("the table does not give the temperature difference of its duty: add k")
            return [Unit(row, reason=reason)]
        values = {
            "area": known.get("area", known.get("nominal_area")),
            "has_rating": int("capacity" in known),
            "refrigerant_stated": int(bool(row.family.refrigerants or "refrigerant" in known)),
        }
        return [Unit(row, {name: value for name, value in values.items() if value is not None})]

    def prepare(self, sheet: Sheet) -> None:
        saturation(sheet, "evaporating")
        room.refuse_cold_air(sheet, "air.inlet")
        difference = sheet.step(
            "mean_difference",
            say("Room air less evaporating"),
            "dK",
            lambda air_inlet, evaporating: air_inlet - evaporating,
        )
        sheet.warn(
            (difference < _USUAL_DIFFERENCE[0]) | (difference > _USUAL_DIFFERENCE[1]),
            say(
                "the air is {difference:.1f} K above evaporating, outside the handbook's 5 to 10 K",
                difference=difference,
            ),
        )
        cold = say("evaporating is below -40 °C, where the handbook has no figures for k: expect less")
        sheet.warn(sheet["evaporating"] < _COLDEST, cold)
        if "air_outlet" in sheet:
            _mean_difference(sheet)
        if "k" in sheet:
            high = say("k is above the 25 W/(m2 K) that is the most the handbook reports for room coolers")
            sheet.warn(sheet["k"] > _HIGHEST_K, high)
        sheet.span("k", *_K_SPAN)

    def rate(self, sheet: Sheet) -> None:
        given = "k" in sheet
        self._bare_k(sheet, "k_bare" if "frost" in sheet else "k")
        if "frost" in sheet:
            room.add_frost(sheet, sheet["evaporating"])
            sheet.assume(say("The frost is added to whatever frost that k already allows for"))
        sheet.step("heat_flux", say("Heat flux"), "W/m2", lambda k, mean_difference: k * mean_difference)
        sheet.step("capacity", say("Capacity at this duty"), "W", lambda heat_flux, area: heat_flux * area)
        area_and_margin(sheet)
        fluid = sheet["refrigerant"]
        sheet.warn(
            not given and not sheet["refrigerant_stated"] and fluid.group != "ammonia",
            say(
                "the table names no refrigerant and is taken to be for ammonia: with {fluid} expect less",
                fluid=fluid.name,
            ),
        )
        sheet.show("capacity", "area", "area_basis", "required_area", "k", "heat_flux", "mean_difference")
        sheet.show("frost")

    def examine(self, trial: Trial, sheet: Sheet) -> None:
        super().examine(trial, sheet)
        imply_k(sheet)

    def _bare_k(self, sheet: Sheet, name: str) -> None:
        """Enter k before any frost that the duty adds, under `name`."""
        title = keys.K.title if name == "k" else say("k before frost")
        if "k" in sheet:
            if name != "k":
                sheet.step(name, title, _UNIT, lambda k: k)
            if "air_outlet" in sheet:
                sheet.assume(say("Method: the given k, on the table's area and the log-mean difference"))
            else:
                sheet.assume(
                    say(
                        "Method: the given k, on the table's area and room air less evaporating. If your k "
                        "goes with the log-mean difference, give air.outlet too"
                    )
                )
        elif sheet["has_rating"]:
            sheet.step("rated_capacity", say("Duty in the table"), "W", lambda capacity: capacity)
            k = sheet.step(
                name,
                title,
                _UNIT,
                lambda rated_capacity, area, rating_dT: rated_capacity / (area * rating_dT),
            )
            sheet.assume(
                say(
                    "Method: the table's duty, scaled by the temperature difference. The table prints "
                    "neither humidity, frost nor feed, so yours are taken to be like those of its rating"
                )
            )
            sheet.warn(
                k > _OPTIMISTIC_K,
                say(
                    "the table's duty means k = {k:.1f} W/(m2 K), against 10 to 14 for the handbook's other "
                    "series: treat it as optimistic",
                    k=k,
                ),
            )
        else:
            sheet.put(name, title, _UNIT, _LOWEST_K, source=f"{HANDBOOK}, chapter 6")
            sheet.assume(
                say(
                    "Method: recommended flux, since the table prints no duty. k = 9 W/(m2 K) is assumed: "
                    "the handbook's lowest flux, 90 W/m2, at 10 K"
                )
            )

    def unknowns(self, duty: Duty) -> Mapping[str, tuple[float, float]]:
        return room.spans_in_room(duty)


def _mean_difference(sheet: Sheet) -> None:
    sheet.refuse(
        sheet["air_outlet"] >= sheet["air_inlet"],
        say(
            "air.outlet ({outlet}) must be below air.inlet ({inlet}). Are they swapped?",
            outlet=figure(sheet["air_outlet"], "K"),
            inlet=figure(sheet["air_inlet"], "K"),
        ),
    )
    room.refuse_cold_air(sheet, "air.outlet")
    if "k" not in sheet:
        sheet.warn(True, say("air.outlet is not used: without k, the duty follows from air.inlet alone"))
        return
    sheet.step(
        "mean_difference",
        say("Log-mean temperature difference"),
        "dK",
        lambda air_inlet, air_outlet, evaporating: (
            (air_inlet - air_outlet) / np.log((air_inlet - evaporating) / (air_outlet - evaporating))
        ),
        source=f"{HANDBOOK}, eq. (3.6)",
    )
