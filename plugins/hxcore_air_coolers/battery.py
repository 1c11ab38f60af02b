"""Room batteries: how many standard sections a load takes."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

import numpy as np

from hxcore import InputError, catalog, say
from hxcore.catalog import Row
from hxcore.equipment import Duty, Equipment, Key, Sheet, Trial, Unit, figure
from hxcore_air_coolers import room
from hxcore_air_coolers.battery_k import ROOMS, room_air, table_k
from hxcore_basics.constants import FREEZING
from hxcore_basics.sources import HANDBOOK
from hxcore_exchangers import keys
from hxcore_exchangers.area import area_and_margin
from hxcore_exchangers.coolant import liquid_stream, saturation
from hxcore_exchangers.overall_k import imply_k

_K_SPAN = (3.4, 6.0)
# The most frost that the handbook reports as measured, on an air cooler after two days.
_FROST = 6e-3
_OPEN_PITCH, _SAME_PITCH = 0.03, 1e-4
_ROUNDING = 1e-9
_BRINE = [replace(key, required=False) for key in keys.coolant("CaCl2 28 %", "-29 °C", "-27 °C")]
_BOILING = ("refrigerant", "evaporating")
_WHOLE = ("double header", "serpentine")


class Battery(Equipment):
    name = "battery"
    kind = "battery"
    title = say("Room battery")
    usual = True
    needs = ("area", "tube_count", "fin_pitch")
    variants = ("section_type",)
    order = ("preference", "total_area")
    ordered_by_duty = True
    most_in_parallel = 1
    keys = (
        keys.REFRIGERANT,
        replace(room.LOAD, example="5 kW"),
        room.EVAPORATING,
        room.AIR_INLET,
        Key("air.humidity", "%", say("Relative humidity"), minimum=0, maximum=1, example="95 %"),
        *_BRINE,
        Key("section", title=say("Section to use"), type="text", example="СС"),
        Key("fin_pitch", "m", say("Fin pitch"), example="20 mm"),
        Key("mounting", title=say("Mounting"), choices=("wall", "ceiling"), example="wall"),
        Key(
            "tubes_high", title=say("Tubes in the height of a wall"), type="integer", maximum=15, example="12"
        ),
        Key("feed", title=say("Feed"), choices=("bottom", "top"), example="top"),
        room.FROST,
        replace(keys.K, example="3.8 W/(m2 K)"),
    )

    def missing(self, duty: Duty) -> Sequence[str]:
        lacking = list(super().missing(duty))
        if not _on_brine(duty):
            return lacking
        wanted = ["coolant.fluid", "coolant.inlet"]
        wanted += [] if any(key in duty for key in keys.COOLANT_FLOWS) else ["coolant.outlet"]
        return [key for key in lacking if key not in _BOILING] + [key for key in wanted if key not in duty]

    def builds(self, row: Row, duty: Duty) -> Iterable[Unit]:
        if "section" in duty and row.label not in _named(duty["section"], row):
            return [Unit(row, reason=say("it is not the section that the duty names"))]
        pitch, own = duty.get("fin_pitch"), row.values.get("fin_pitch")
        if isinstance(pitch, float) and isinstance(own, float) and abs(pitch - own) > _SAME_PITCH:
            return [Unit(row, reason=_other_pitch(own, pitch))]
        return [Unit(row)]

    def prepare(self, sheet: Sheet) -> None:
        _surface(sheet)
        sheet.step(
            "mean_difference",
            say("Room air less coolant"),
            "dK",
            lambda air_inlet, surface: air_inlet - surface,
        )
        sheet.put("wanted_pitch", say("Fin pitch wanted"), "m", sheet.get("fin_pitch", _OPEN_PITCH))
        if "k" in sheet:
            _given_k(sheet)
        else:
            _tabled_k(sheet)

    def rate(self, sheet: Sheet) -> None:
        if "k" in sheet:
            sheet.step("k_bare", say("k before frost"), "W/(m2 K)", lambda k: k)
        else:
            table_k(sheet)
        room.add_frost(sheet, sheet["surface"])
        sheet.step("heat_flux", say("Heat flux"), "W/m2", lambda k, mean_difference: k * mean_difference)
        sheet.step(
            "capacity",
            say("Capacity at this duty"),
            "W",
            lambda heat_flux, area: heat_flux * area,
            source=f"{HANDBOOK}, chapter 6",
        )
        if "count" in sheet.duty:
            sheet.put("count", say("Number of sections"), "", sheet.duty["count"])
        else:
            sheet.step(
                "count",
                say("Number of sections"),
                "",
                lambda load, required_margin, capacity: np.ceil(load * (1 + required_margin) / capacity),
            )
        area_and_margin(sheet)
        sheet.step("total_area", say("Area of all sections"), "m2", lambda count, area: count * area)
        _prefer(sheet)
        sheet.show("capacity", "area", "area_basis", "required_area", "total_area", "k", "heat_flux")
        sheet.show("mean_difference", "fin_pitch", "frost", "coolant_flow")

    def unknowns(self, duty: Duty) -> Mapping[str, tuple[float, float]]:
        return room.spans_in_room(duty) if "count" in duty else {}

    def examine(self, trial: Trial, sheet: Sheet) -> None:
        if "count" in trial.duty:
            imply_k(sheet)
        if not any(key in trial.duty for key in keys.COOLANT_FLOWS):
            super().examine(trial, sheet)
            return
        held = {"count": int(sheet["count"]), "coolant.outlet": None}
        most = trial.solve("load", 1e-3, 2 * sheet["count"] * sheet["capacity"] + 2 * sheet["load"], held)
        if most is not None:
            how = say("solved at this coolant flow and inlet temperature")
            sheet.put(
                "most_load", say("Most that it can carry at this flow"), "W", most, source=how, show=True
            )


def _on_brine(duty: Duty) -> bool:
    return any(key.name in duty for key in _BRINE)


def _named(section: str, row: Row) -> list[str]:
    try:
        return [found.label for found in catalog.find(section, row.family.key)]
    except InputError as error:
        raise InputError(f"section: {error}") from None


def _other_pitch(own: object, wanted: object) -> str:
    return say("its fin pitch is {own}, not {wanted}", own=figure(own, "m"), wanted=figure(wanted, "m"))


def _surface(sheet: Sheet) -> None:
    """Enter `surface`, the mean temperature in the tubes."""
    title = say("Mean temperature in the tubes")
    if not _on_brine(sheet.duty):
        saturation(sheet, "evaporating")
        room.refuse_cold_air(sheet, "air.inlet")
        sheet.step("surface", title, "K", lambda evaporating: evaporating)
        return
    both = say("a battery holds refrigerant or coolant: remove refrigerant and evaporating, or else coolant.")
    sheet.refuse(any(key in sheet for key in _BOILING), both)
    liquid_stream(sheet, 1, "air.inlet")
    sheet.step(
        "surface",
        title,
        "K",
        lambda air_inlet, coolant_inlet, coolant_outlet: (
            air_inlet
            - (coolant_outlet - coolant_inlet)
            / np.log((air_inlet - coolant_inlet) / (air_inlet - coolant_outlet))
        ),
        source=f"{HANDBOOK}, eq. (3.6)",
    )
    sheet.assume(say("The coolant is assumed to run fast enough for its own film not to matter"))


def _given_k(sheet: Sheet) -> None:
    sheet.assume(say("Method: the given k, on the table's area and room air less coolant"))
    for key in ("air.humidity", "mounting", "tubes_high", "feed"):
        sheet.warn(key in sheet.duty, say("{key} is not used, because k is given", key=key))
    sheet.warn(
        sheet["k"] > _K_SPAN[1], say("k is above the handbook's 3.4 to 6 W/(m2 K) for finned batteries")
    )
    if "frost" not in sheet:
        sheet.put("frost", room.FROST.title, "m", 0.0)
        sheet.assume(say("The given k is taken to allow for frost"))
    sheet.span("k", *_K_SPAN)


def _tabled_k(sheet: Sheet) -> None:
    sheet.assume(
        say(
            "Method: k from the handbook's table 6.18, lowered where convection, moisture and radiation "
            "are weaker than in its rooms, and never raised"
        )
    )
    if "mounting" not in sheet:
        sheet.put("mounting", say("Mounting"), "", "wall")
    if sheet["mounting"] == "ceiling":
        sheet.warn("tubes_high" in sheet, say("tubes_high is not used on a ceiling"))
        sheet.assume(say("Kobulashvili's ceiling battery is assumed to stand for these sections"))
    elif "tubes_high" not in sheet:
        sheet.assume(say("One row on a wall, one section high, is assumed (mounting, tubes_high)"))
    if "feed" not in sheet:
        sheet.assume(say("Bottom feed is assumed; top feed gives 15 % less (feed)"))
    frosts = sheet["surface"] < FREEZING
    if "frost" not in sheet:
        sheet.put("frost", room.FROST.title, "m", _FROST * frosts)
        sheet.assume(say("6 mm of frost is assumed, the most that the handbook reports on a cooler"), frosts)
    sheet.span("frost", 0.0, _FROST)
    room_air(sheet)
    sheet.warn(
        sheet["air_inlet"] < ROOMS[0] - _ROUNDING,
        say("the room is below the table's -18 °C, so k is extrapolated"),
    )


def _prefer(sheet: Sheet) -> None:
    """Rank the sections: the wanted fin pitch first, then whole batteries of the right kind."""
    other = np.abs(sheet["fin_pitch"] - sheet["wanted_pitch"]) > _SAME_PITCH
    if "fin_pitch" in sheet.duty:
        sheet.reject(other, say("fin pitch"), _other_pitch(sheet["fin_pitch"], sheet["wanted_pitch"]))
    else:
        sheet.assume(say("The 30 mm fin pitch, for unpacked goods, is preferred (fin_pitch)"), ~other)
    kind = sheet.get("section_type")
    preferred = kind == _WHOLE[_on_brine(sheet.duty)]
    sheet.put(
        "preference", say("Rank among the sections, 0 being the first"), "", 2 * other + (not preferred)
    )
    if preferred and "section" not in sheet:
        sheet.remark(say("This section is a whole battery by itself. Name another under section."))
    if kind is not None and kind not in _WHOLE:
        sheet.remark(
            say("This section is only part of a battery: the parts that complete it count towards the area.")
        )
    sheet.remark(say("Capacity and area are for one section. Keep a circuit within 80 to 100 m of tube."))
