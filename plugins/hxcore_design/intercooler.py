"""A compressor's intercooler: air across a bank of finned tubes, a coolant inside them in several passes."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from hxcore import InputError, Result, humid_air, say
from hxcore.equipment import Duty, Key, Procedure, Sheet, figure, listed
from hxcore_basics.constants import FREEZING
from hxcore_design import fins, search
from hxcore_design.duty import MARGIN, MAX_LENGTH, fill
from hxcore_design.intercooler_rating import DEPOSIT, SLOW_COOLANT, cross_flow, rate
from hxcore_design.intercooler_streams import AIR_LOSS, INTAKE, enter_streams
from hxcore_design.intercooler_tubes import COLUMNS, Tube, stock
from hxcore_design.search import LENGTH_STEP, Builds
from hxcore_exchangers import keys

_MOST_ROWS, _MOST_PASSES = 48, 16
_FACE_RATIOS = (0.5, 0.8, 1.25, 2.0)  # width over tube length; the guide allows 0.5 to 2
_SHORTEST = 0.1
_BUILD = ("tube.stock", "tubes_per_row", "rows", "passes", "tube.length")
_FIGURES = {"area_m2": "area", "mass_kg": "mass", "volume_m3": "volume", "tube_length_m": "tube_length"}
_FIGURES |= {"air_velocity_m_s": "air_velocity", "air_pressure_drop_Pa": "air_pressure_drop"}
_FIGURES |= {name: name for name in ("tubes_per_row", "rows", "passes")}
_DETAILS = fins.DETAILS | {"passes": "passes", "lmtd_factor": "lmtd_factor", "dew_point_K": "dew_point"}
_DETAILS |= {"mean_difference_K": "mean_difference", "capacity_W": "capacity"}
_USUAL: dict[str, Any] = {"air.max_velocity": 30.0, "max_velocity": 2.5, "max_pressure_drop": 5e4}
_USUAL |= {"max_length": 2.0, "rank_by": "mass", "layout": "staggered"}
_LATENT_HEAT = 2500e3


class Intercooler(Procedure):
    name = "intercooler"
    kind = "intercooler"
    title = say("Compressor intercooler with finned tubes")
    keys = (
        Key("air.flow", "kg/s", say("Air flow"), required=True, minimum=1e-4, maximum=1e4, example="18 kg/s"),
        Key(
            "air.pressure", "Pa", say("Absolute air pressure"), required=True, maximum=4e7, example="0.23 MPa"
        ),
        Key("air.inlet", "K", say("Air inlet temperature"), required=True, maximum=623.15, example="120 °C"),
        Key("air.outlet", "K", say("Air outlet temperature"), required=True, minimum=200, example="40 °C"),
        *keys.coolant("water", "20 °C", "30 °C"),
        *INTAKE,
        AIR_LOSS,
        replace(fins.AIR_MAX_VELOCITY, example="30 m/s"),
        replace(keys.MAX_VELOCITY, example="2.5 m/s"),
        replace(keys.MAX_PRESSURE_DROP, example="50 kPa"),
        MAX_LENGTH,
        keys.FOULING,
        MARGIN,
        Key(
            "rank_by",
            title=say("What to make least"),
            choices=("mass", "volume"),
            type="text",
            example="volume",
        ),
        Key(
            "layout",
            title=say("Tube layout"),
            choices=fins.LAYOUTS,
            type="text",
            example="inline",
        ),
        Key("tube.stock", title=say("Stock tube"), type="text", example="finned 1"),
        fins.TRANSVERSE_PITCH,
        fins.LONGITUDINAL_PITCH,
        fins.TUBES_PER_ROW,
        fins.ROWS,
        Key("passes", "", say("Coolant passes"), type="integer", maximum=48, example="4"),
        fins.TUBE_LENGTH,
    )

    def missing(self, duty: Duty) -> Sequence[str]:
        spare = "coolant.outlet" if any(key in duty for key in keys.COOLANT_FLOWS) else None
        return [key for key in super().missing(duty) if key != spare]

    def run(self, duty: Duty) -> Result:
        base = _prepared(duty)
        tubes = stock(duty, base["layout"])
        usable = [tube for tube in tubes if not tube.reason]
        skipped = [
            {"designation": tube.row.designation, "adequate": False, "reasons": [tube.reason], "margin": None}
            for tube in tubes
            if tube.reason
        ]
        builds = _layouts(base, usable)
        if not builds["rows"].size:
            headline = say("No design meets this duty. It is stopped by: {limits}", limits=say("passes"))
            why = say(
                "These passes of cross flow cannot reach these temperatures with any area. Allow more "
                "passes, raise air.outlet or lower coolant.outlet."
            )
            return Result(duty, None, headline, remarks=[why], context=base)
        builds = _sized(base, builds)
        order = rate(base, builds, trial=True).order(base["rank_by"])
        firsts = np.sort(np.unique(builds["tube"][order], return_index=True)[1])
        builds = search.taken(builds, order[firsts])
        return _answer(base, builds, [usable[n] for n in builds["tube"]], skipped)


def _prepared(duty: Duty) -> Sheet:
    base = Sheet(duty)
    fill(base, duty.model.keys, _USUAL)
    enter_streams(base)
    return base


def _layouts(base: Sheet, tubes: Sequence[Tube]) -> Builds:
    """Each tube with the rows and passes that can reach the temperatures, whole rows to a pass."""
    duty = base.duty
    base.refuse(
        "rows" in duty and duty["rows"] % duty.get("passes", 1) != 0,
        say("rows must be a multiple of passes, so that each pass has whole rows."),
    )
    factors = {}
    for passes in [duty["passes"]] if "passes" in duty else range(1, _MOST_PASSES + 1):
        try:
            factors[passes] = base.evaluate("crossflow_factor_ntu", **cross_flow(base, passes)).value
        except InputError:  # So few passes cannot reach the temperatures.
            continue
    builds = search.grid(
        tube=range(len(tubes)),
        rows=duty.get("rows", range(1, _MOST_ROWS + 1)),
        passes=np.array(list(factors), int),
        face_ratio=1.0 if "tubes_per_row" in duty or "tube.length" in duty else _FACE_RATIOS,
    )
    builds = search.taken(builds, builds["rows"] % builds["passes"] == 0)
    builds["lmtd_factor"] = np.array([factors[passes] for passes in builds["passes"]])
    return builds | {n: np.array([tube.values[n] for tube in tubes])[builds["tube"]] for n in COLUMNS}


def _sized(base: Sheet, builds: Builds) -> Builds:
    """The smallest face of each layout: its air runs as fast as the allowed loss and the area permit."""
    duty, longest = base.duty, base["max_length"]
    size = len(builds["rows"])

    def with_tubes(some: Builds, tubes: Any) -> Builds:
        length = np.clip(tubes * some["transverse_pitch"] / some["face_ratio"], _SHORTEST, longest)
        length = search.length_steps(length) * LENGTH_STEP
        length = np.full(len(tubes), duty["tube.length"]) if "tube.length" in duty else length
        return some | {"tubes_per_row": tubes, "tube_length": length}

    def wide_enough(some: Builds, tubes: Any) -> Any:
        rated = rate(base, with_tubes(some, tubes), trial=True)
        return rated.meets("margin", "air_pressure_drop", "air_velocity", "velocity", "pressure_drop")

    def long_enough(some: Builds, steps: Any) -> Any:
        rated = rate(base, some | {"tube_length": steps * LENGTH_STEP}, trial=True)
        return rated.meets("margin", "air_pressure_drop", "air_velocity")

    if "tubes_per_row" in duty:
        tubes = np.full(size, duty["tubes_per_row"])
    else:
        widest = np.maximum(2 * duty.get("tube.length", longest) // builds["transverse_pitch"], 1)
        tubes = search.least(builds, wide_enough, 1, widest)
    builds = with_tubes(builds, tubes)
    if "tube.length" in duty:
        return builds
    low, high = search.length_steps(_SHORTEST), search.length_steps(longest)
    if "tubes_per_row" not in duty:
        low = np.maximum(np.ceil(tubes * builds["transverse_pitch"] / 2 / LENGTH_STEP), low)
        high = search.length_steps(builds["tube_length"])
    return builds | {"tube_length": np.round(search.least(builds, long_enough, low, high) * LENGTH_STEP, 2)}


def _name(sheet: Sheet, tube: Tube) -> str:
    return say(
        "{rows} rows of {tubes} tubes '{tube}', {length} long, {passes}-pass",
        rows=sheet["rows"],
        tubes=sheet["tubes_per_row"],
        tube=tube.row.designation,
        length=figure(sheet["tube_length"], "m"),
        passes=sheet["passes"],
    )


def _summary(sheet: Sheet, usual: bool) -> str:
    summary = say(
        "{mass}, {volume}, air at {velocity}",
        mass=figure(sheet["mass"], "kg"),
        volume=figure(sheet["volume"], "m3"),
        velocity=figure(sheet["air_velocity"], "m/s"),
    )
    if usual:
        return summary
    slow = sheet["velocity"] < SLOW_COOLANT
    return listed(
        [summary, say("its coolant is slow") if slow else say("a correlation is out of range")], "; "
    )


def _answer(base: Sheet, builds: Builds, tubes: Sequence[Tube], skipped: list[dict[str, Any]]) -> Result:
    """The result from the best bundle of each tube, the best of all first."""
    rated = rate(base, builds)
    sheets = [rated.sheet.at(n) for n in range(rated.size)]
    candidates = [
        search.candidate(rated, n, tube.row.designation, _FIGURES, _summary(sheets[n], rated.usual[n]))
        for n, tube in enumerate(tubes)
    ]
    sheet, best = rated.sheet, tubes[0]
    for text in best.assumptions:
        sheet.assume(text)
    sheet.assume(say("The air is dry; nozzles, headers and the pumps' own losses are not included"))
    _condensation(sheet)
    if "fouling" not in base.duty:
        sheet.span("fouling", sheets[0]["bare_wall"] + DEPOSIT / 2, sheets[0]["bare_wall"] + 2 * DEPOSIT)
    remarks = []
    by = base["rank_by"]
    if smaller := [n for n, other in enumerate(sheets) if not other.reasons and other[by] < sheets[0][by]]:
        tube = tubes[min(smaller, key=lambda n: sheets[n][by])].row.designation
        remarks.append(
            say(
                "'{tube}' comes out smaller, but beyond the guide's ranges. To take it, write "
                "'tube.stock: {tube}'.",
                tube=tube,
            )
        )
    if not best.made:
        proposed = say(
            "the guide proposes the tube '{tube}' by calculation: check that it can be had",
            tube=best.row.designation,
        )
        sheet.warn(True, proposed)
        if made := [n for n, tube in enumerate(tubes) if tube.made and not sheets[n].reasons]:
            design = _name(sheets[made[0]], tubes[made[0]])
            remarks.append(say("The best with a tube that was in production: {design}.", design=design))
    return search.verdict(
        base,
        rated,
        _name(sheets[0], best),
        fixed=all(key in base.duty for key in _BUILD),
        mend=say(
            "Raise that limit or max_length ({length}), free what the duty fixes of the bundle, or share "
            "the air between coolers.",
            length=figure(base["max_length"], "m"),
        ),
        details=_DETAILS,
        as_built=lambda other: rate(_prepared(other), search.taken(builds, [0])),
        candidates=candidates + skipped,
        remarks=remarks,
        designation=best.row.designation,
    )


def _condensation(sheet: Sheet) -> None:
    if "dew_point" not in sheet:
        return
    dew, outlet = sheet["dew_point"], np.minimum(sheet["rated_air_outlet"], sheet["air_outlet"])
    if np.any(outlet < dew):
        held = humid_air.saturated_humidity_ratio(np.minimum(outlet, dew), sheet["air_pressure"])
        water = sheet["air_flow"] * np.maximum(sheet["humidity_ratio"] - held, 0)
        sheet.warn(
            outlet < dew,
            say(
                "the air cools to {outlet}, below its dew point of {dew}: fit a separator and a drain for "
                "{water:.1f} kg/h. The heat of condensation, {share} more, is not in the load",
                outlet=figure(outlet, "K"),
                dew=figure(dew, "K"),
                water=3600 * water,
                share=figure(water * _LATENT_HEAT / sheet["load"], "%"),
            ),
        )
    sheet.warn(
        sheet["coolant_inlet"] < min(dew, FREEZING),
        say("the coolant enters below 0 °C and the air's dew point: frost may block the fins"),
    )
    sheet.remark(
        say("The coolant enters below the air's dew point, so the coldest tubes may sweat."),
        (outlet >= dew) & (sheet["coolant_inlet"] < dew),
    )
