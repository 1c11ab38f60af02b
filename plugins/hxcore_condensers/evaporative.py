"""Evaporative condensers: the table's duty, scaled by the enthalpy potential."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from hxcore import humid_air, say
from hxcore.catalog import Row
from hxcore.equipment import Duty, Equipment, Key, Sheet, Trial, Unit, figure
from hxcore_basics.constants import FREEZING
from hxcore_basics.sources import HANDBOOK
from hxcore_condensers.limits import AIR_INLET, refuse_warm_air, spans_in_air, warn_of_pressure
from hxcore_exchangers import keys
from hxcore_exchangers.area import area_and_margin
from hxcore_exchangers.coolant import about, saturation, warn_of_glide
from hxcore_exchangers.overall_k import SOLVED

_WET_BULB = Key("air.wet_bulb", "K", say("Wet-bulb temperature"), required=True, example="22 °C")
_RATED = Key(
    "rated_condensing", "K", say("Condensing temperature of the rating"), maximum=333.15, example="38 °C"
)
_HOTTEST = 353.15
# The top of the only working range that the handbook prints for such units.
_HOTTEST_USUAL = 320.15
_HIGHEST_FLUX = 2300.0
_DESIGN_PRESSURE = 1.8e6
_DISAGREEMENT = 1.0
# Tried where the table prints no condensing temperature: from Evako's rating to 2 K above that of ИК-90.
_RATED_SPAN = (308.15, 313.15)
# Two units in service gained up to 18 % when their water was spread better.
_FACTOR_SPAN = (0.85, 1.0)


class EvaporativeCondenser(Equipment):
    name = "evaporative_condenser"
    kind = "condenser"
    title = say("Evaporative condenser")
    needs = ("area", "capacity", "rating_wet_bulb")
    variants = ("rating_assumed", "refrigerant_stated")
    keys = (
        keys.REFRIGERANT,
        Key("load", "W", keys.LOAD.title, required=True, example="350 kW"),
        Key("condensing", "K", keys.CONDENSING.title, required=True, example="35 °C"),
        _WET_BULB,
        AIR_INLET,
        Key("air.humidity", "%", say("Relative humidity"), minimum=0, maximum=1, example="50 %"),
        _RATED,
        Key(
            "rating_factor",
            "%",
            say("Share of the rated duty to count on"),
            default=1.0,
            maximum=1.5,
            example="90 %",
        ),
    )

    def missing(self, duty: Duty) -> Sequence[str]:
        lacking = list(super().missing(duty))
        pair = [key for key in ("air.inlet", "air.humidity") if key not in duty]
        if _WET_BULB.name in lacking and len(pair) < 2:
            return [key for key in lacking if key != _WET_BULB.name] + pair
        return lacking

    def default_families(self, duty: Duty) -> Sequence[str]:
        return ["IK"]

    def builds(self, row: Row, duty: Duty) -> Iterable[Unit]:
        known = row.values.get("rating_condensing") is not None
        if not known and _RATED.name not in duty:
            reason = say(
                "the table does not give the condensing temperature of its duty: add rated_condensing"
            )
            return [Unit(row, reason=reason)]
        assumed = not known or row.family.fields["rating_condensing"].origin == "assumed"
        stated = bool(row.family.refrigerants or row.values.get("refrigerant"))
        return [Unit(row, {"rating_assumed": int(assumed), "refrigerant_stated": int(stated)})]

    def prepare(self, sheet: Sheet) -> None:
        saturation(sheet, "condensing")
        too_hot = say(
            "condensing: above 80 °C the spray water is too near boiling for this method. Lower it."
        )
        sheet.refuse(sheet["condensing"] > _HOTTEST, too_hot)
        frozen = say("condensing: at or below 0 °C the spray water freezes. Raise it.")
        sheet.refuse(sheet["condensing"] <= FREEZING, frozen)
        _enter_wet_bulb(sheet)
        refuse_warm_air(sheet, _WET_BULB.name)
        _enthalpy(sheet, "i_condensing", say("Saturated air at the condensing temperature"), "condensing")
        with about(_WET_BULB.name):
            _enthalpy(sheet, "i_air", say("Saturated air at the wet bulb"), "air_wet_bulb")
        sheet.step(
            "potential",
            say("Enthalpy potential"),
            "J/kg",
            lambda i_condensing, i_air: i_condensing - i_air,
            source=f"{HANDBOOK}, after eq. (2.46)",
        )
        sheet.assume(
            say("Method: the table's duty, scaled by the enthalpy potential, at sea level and full fan speed")
        )
        warn_of_pressure(sheet, _DESIGN_PRESSURE)
        warn_of_glide(sheet, sheet["condensing"] - sheet["air_wet_bulb"])
        icing = say("the wet bulb is below 0 °C: the spray water can freeze, and a dry coil gives far less")
        sheet.warn(sheet["air_wet_bulb"] < FREEZING, icing)
        hot = say(
            "condensing is above the 47 °C up to which such units are rated: the scaling overstates them"
        )
        sheet.warn(sheet["condensing"] > _HOTTEST_USUAL, hot)

    def rate(self, sheet: Sheet) -> None:
        _rated_potential(sheet)
        sheet.step("rated_capacity", say("Duty in the table"), "W", lambda capacity: capacity)
        sheet.step(
            "capacity",
            say("Capacity at this duty"),
            "W",
            lambda rating_factor, rated_capacity, potential, rated_potential: (
                rating_factor * rated_capacity * potential / rated_potential
            ),
        )
        sheet.span("rating_factor", *_FACTOR_SPAN)
        flux = sheet.step("heat_flux", say("Heat flux"), "W/m2", lambda capacity, area: capacity / area)
        area_and_margin(sheet)
        sheet.warn(
            flux > _HIGHEST_FLUX,
            say(
                "the rating credits {flux:.2f} kW/m2, above the textbook's 2.3 kW/m2 for such units",
                flux=flux / 1e3,
            ),
        )
        fluid = sheet["refrigerant"]
        sheet.warn(
            not sheet["refrigerant_stated"] and fluid.group != "ammonia",
            say(
                "the table names no refrigerant and is taken to be for ammonia: with {fluid} expect less",
                fluid=fluid.name,
            ),
        )
        sheet.show("capacity", "rated_capacity", "area", "area_basis", "required_area", "heat_flux")
        sheet.show("air_wet_bulb")

    def examine(self, trial: Trial, sheet: Sheet) -> None:
        super().examine(trial, sheet)
        if abs(sheet["margin"]) > SOLVED:
            sheet.step(
                "implied_rating_factor",
                say("Share of the rated duty, if these temperatures were measured"),
                "%",
                lambda rating_factor, margin: rating_factor / (1 + margin),
                show=True,
            )

    def unknowns(self, duty: Duty) -> Mapping[str, tuple[float, float]]:
        if "refrigerant" not in duty or not ("air.wet_bulb" in duty or _has_dry_bulb(duty)):
            return {}
        bulb = duty["air.wet_bulb"] if "air.wet_bulb" in duty else _from_dry_bulb(duty)
        return spans_in_air(duty, max(bulb, FREEZING))


def _has_dry_bulb(duty: Duty) -> bool:
    return "air.inlet" in duty and "air.humidity" in duty


def _from_dry_bulb(duty: Mapping[str, Any]) -> Any:
    with about("air.inlet"):
        return humid_air.wet_bulb(duty["air.inlet"], duty["air.humidity"])


def _enter_wet_bulb(sheet: Sheet) -> None:
    if not _has_dry_bulb(sheet.duty):
        for key in ("air.inlet", "air.humidity"):
            sheet.warn(key in sheet.duty, say("{key} is not used, because air.wet_bulb is given", key=key))
        if "air_inlet" in sheet:
            swapped = say("air.wet_bulb cannot be above air.inlet, the dry bulb. Are they swapped?")
            sheet.refuse(sheet["air_wet_bulb"] > sheet["air_inlet"], swapped)
        return
    found = _from_dry_bulb({"air.inlet": sheet["air_inlet"], "air.humidity": sheet["air_humidity"]})
    if "air_wet_bulb" not in sheet:
        sheet.put("air_wet_bulb", _WET_BULB.title, "K", found, source="CoolProp")
        return
    sheet.refuse(
        abs(found - sheet["air_wet_bulb"]) > _DISAGREEMENT,
        say(
            "air.wet_bulb is {given}, but air.inlet and air.humidity give {found}. Remove one.",
            given=figure(sheet["air_wet_bulb"], "K"),
            found=figure(found, "K"),
        ),
    )


def _enthalpy(sheet: Sheet, name: str, title: str, temperature: str) -> None:
    sheet.put(name, title, "J/kg", humid_air.saturated_enthalpy(sheet[temperature]), source="CoolProp")


def _rated_potential(sheet: Sheet) -> None:
    if _RATED.name not in sheet:
        sheet.step(_RATED.name, _RATED.title, "K", lambda rating_condensing: rating_condensing)
    if sheet["rating_assumed"]:
        sheet.span(_RATED.name, *_RATED_SPAN)
    else:
        replaced = say("rated_condensing replaces the temperature that the table prints for its duty")
        sheet.warn(_RATED.name in sheet.duty, replaced)
    sheet.step("rated_wet_bulb", say("Wet bulb of the rating"), "K", lambda rating_wet_bulb: rating_wet_bulb)
    sheet.refuse(
        sheet[_RATED.name] <= sheet["rated_wet_bulb"],
        say(
            "rated_condensing must be above the wet bulb of the rating, {bulb}.",
            bulb=figure(sheet["rated_wet_bulb"], "K"),
        ),
    )
    _enthalpy(sheet, "i_rated_condensing", say("Saturated air at the rated condensing"), _RATED.name)
    _enthalpy(sheet, "i_rated_air", say("Saturated air at the rated wet bulb"), "rated_wet_bulb")
    sheet.step(
        "rated_potential",
        say("Enthalpy potential of the rating"),
        "J/kg",
        lambda i_rated_condensing, i_rated_air: i_rated_condensing - i_rated_air,
    )
