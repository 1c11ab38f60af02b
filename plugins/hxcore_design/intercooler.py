"""A compressor's intercooler: air across a bank of finned tubes, a coolant inside them in several passes."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

import hxcore
from hxcore import InputError, Result, humid_air, say
from hxcore.equipment import Duty, Key, Procedure, Sheet, figure, listed
from hxcore_basics.sources import GUIDE
from hxcore_design import fins
from hxcore_design import fins_search as search
from hxcore_design.fins_search import LENGTH_STEP, Builds, Rated
from hxcore_design.intercooler_rating import SLOW_COOLANT, cross_flow, rate
from hxcore_design.intercooler_tubes import COLUMNS, Tube, stock
from hxcore_exchangers import keys
from hxcore_exchangers.coolant import about, liquid_stream

_MOST_ROWS, _MOST_PASSES = 48, 16
_FACE_RATIOS = (0.5, 0.8, 1.25, 2.0)  # width over tube length; the guide allows 0.5 to 2
_SHORTEST = 0.1
_ATMOSPHERE = 101325.0
_FLOWS = ("coolant.flow", "coolant.volume_flow")
_BUILD = ("tube.stock", "tubes_per_row", "rows", "passes", "tube.length")
_FIGURES = {"area_m2": "area", "mass_kg": "mass", "volume_m3": "volume", "tube_length_m": "tube_length"}
_FIGURES |= {"air_velocity_m_s": "air_velocity", "air_pressure_drop_Pa": "air_pressure_drop"}
_FIGURES |= {name: name for name in ("tubes_per_row", "rows", "passes")}

_AIR_LOSS = Key("air.max_pressure_drop", "Pa", say("Highest air pressure drop"), minimum=1, example="5 kPa")
_INTAKE = (
    Key("intake.temperature", "K", say("Temperature at the compressor's intake"), example="20 °C"),
    Key("intake.humidity", "%", say("Relative humidity at the intake"), minimum=0, maximum=1, example="70 %"),
    Key("intake.pressure", "Pa", say("Pressure at the intake"), minimum=1e3, example="101.3 kPa"),
)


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
        *_INTAKE,
        _AIR_LOSS,
        replace(fins.AIR_MAX_VELOCITY, default=30.0, example="30 m/s"),
        replace(keys.MAX_VELOCITY, default=2.5),
        replace(keys.MAX_PRESSURE_DROP, default=5e4),
        replace(fins.MAX_LENGTH, default=2.0),
        keys.FOULING,
        search.MARGIN,
        Key(
            "rank_by",
            title=say("What to make least"),
            choices=("mass", "volume"),
            default="mass",
            type="text",
            example="volume",
        ),
        Key(
            "layout",
            title=say("Tube layout"),
            choices=fins.LAYOUTS,
            default="staggered",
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
        spare = "coolant.outlet" if any(key in duty for key in _FLOWS) else None
        return [key for key in super().missing(duty) if key != spare]

    def run(self, duty: Duty) -> Result:
        base = Sheet(duty)
        _streams(base)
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
                "These passes of cross flow cannot reach these temperatures with any area. Allow more passes, "
                "raise air.outlet or lower coolant.outlet."
            )
            return Result(duty, None, headline, remarks=[why], context=base)
        builds = _sized(base, builds)
        order = rate(base, builds, trial=True).order(base["rank_by"])
        firsts = np.sort(np.unique(builds["tube"][order], return_index=True)[1])
        builds = search.taken(builds, order[firsts])
        return _answer(base, rate(base, builds), [usable[n] for n in builds["tube"]], skipped)


def _streams(sheet: Sheet) -> None:
    """Check the duty, and enter both streams and what they ask of any bundle."""
    search.one_of(sheet, "coolant.outlet", *_FLOWS)
    search.ordered(sheet, "air.outlet", "air.inlet")
    search.ordered(sheet, "coolant.inlet", "air.outlet")
    _pressures(sheet)
    air, pressure = hxcore.fluid("air"), sheet["air_pressure"]
    with about("air"):
        inlet, outlet = (
            air.single_phase("enthalpy", sheet[end], pressure) for end in ("air_inlet", "air_outlet")
        )
    sheet.put(
        "air_enthalpy_drop", say("Fall in the air's enthalpy"), "J/kg", inlet - outlet, source="CoolProp"
    )
    sheet.step(
        "load", say("Heat load"), "W", lambda air_flow, air_enthalpy_drop: air_flow * air_enthalpy_drop
    )
    liquid_stream(sheet, 1, "air.inlet")
    search.ordered(sheet, "coolant.outlet", "air.inlet")
    ends = {
        "dT_end_1": sheet["air_inlet"] - sheet["coolant_outlet"],
        "dT_end_2": sheet["air_outlet"] - sheet["coolant_inlet"],
    }
    sheet.correlate("mean_difference", say("Log-mean temperature difference"), "lmtd", ends)
    title = say("k times area needed in counterflow, before any margin")
    sheet.step("required_kA", title, "W/K", lambda load, mean_difference: load / mean_difference)
    sheet.step(
        "air_rate",
        say("Capacity rate of the air"),
        "W/K",
        lambda load, air_inlet, air_outlet: load / (air_inlet - air_outlet),
    )
    sheet.step(
        "capacity_ratio",
        say("Capacity rate of the air over the coolant's"),
        "",
        lambda air_inlet, air_outlet, coolant_inlet, coolant_outlet: (
            (coolant_outlet - coolant_inlet) / (air_inlet - air_outlet)
        ),
    )
    sheet.step(
        "effectiveness",
        say("Effectiveness needed"),
        "",
        lambda air_inlet, air_outlet, coolant_inlet: (air_inlet - air_outlet) / (air_inlet - coolant_inlet),
        source=f"{GUIDE}, eq. 41",
    )
    film = sheet.step(
        "air_reference",
        say("Air temperature for heat transfer"),
        "K",
        lambda coolant_mean, mean_difference: coolant_mean + mean_difference,
    )
    mean = sheet.step(
        "air_mean",
        say("Mean air temperature"),
        "K",
        lambda air_inlet, air_outlet: (air_inlet + air_outlet) / 2,
    )
    for name, prop, T, title, unit in (
        ("air_density", "density", film, say("Air density"), "kg/m3"),
        ("air_viscosity", "viscosity", film, say("Air viscosity"), "Pa s"),
        ("air_conductivity", "conductivity", film, say("Air conductivity"), "W/(m K)"),
        ("air_cp", "cp", film, say("Air specific heat"), "J/(kg K)"),
        ("air_mean_density", "density", mean, say("Air density at the mean temperature"), "kg/m3"),
        ("air_mean_viscosity", "viscosity", mean, say("Air viscosity at the mean temperature"), "Pa s"),
    ):
        sheet.put(name, title, unit, air.single_phase(prop, T, pressure), source="CoolProp")
    rise = sheet["coolant_outlet"] - sheet["coolant_inlet"]
    sheet.warn(
        rise > 15.001, say("the coolant warms by {rise:.1f} K; the guide advises at most 15 K", rise=rise)
    )


def _pressures(sheet: Sheet) -> None:
    """Enter the intake's state, the allowed loss and the dew point of the compressed air."""
    for key, value in zip(_INTAKE, (293.15, 0.7, _ATMOSPHERE), strict=True):
        if key.name not in sheet.duty:
            sheet.put(key.name.replace(".", "_"), key.title, key.unit, value)
    pressure, intake = sheet["air_pressure"], sheet["intake_pressure"]
    if any(key.name not in sheet.duty for key in _INTAKE):
        sheet.assume(
            say(
                "The compressor is assumed to take in air at {T}, {humidity} and {pressure} (intake)",
                T=figure(sheet["intake_temperature"], "K"),
                humidity=figure(sheet["intake_humidity"], "%"),
                pressure=figure(intake, "Pa"),
            )
        )
    sheet.refuse(
        pressure < 0.98 * intake,
        say(
            "air.pressure ({pressure}) is below intake.pressure ({intake}). Give both as absolute pressures.",
            pressure=figure(pressure, "Pa"),
            intake=figure(intake, "Pa"),
        ),
    )
    loss = search.default(
        sheet, _AIR_LOSS, 0.05 * intake, say("the guide's usual 5 % of the intake pressure")
    )
    sheet.refuse(
        loss > 0.1 * pressure,
        say(
            "air.max_pressure_drop must be at most {most}, a tenth of air.pressure: the method takes the "
            "pressure as constant.",
            most=figure(0.1 * pressure, "Pa"),
        ),
    )
    with about("intake"):
        moisture = humid_air.humidity_ratio(sheet["intake_temperature"], sheet["intake_humidity"], intake)
    if moisture == 0:
        return
    try:
        dew = humid_air.dew_point(sheet["air_inlet"], moisture, pressure)
    except InputError:
        sheet.warn(True, say("the dew point is not known at this pressure and humidity: water may condense"))
        return
    sheet.put("dew_point", say("Dew point of the compressed air"), "K", dew, source="CoolProp", show=True)


def _layouts(base: Sheet, tubes: Sequence[Tube]) -> Builds:
    """Every tube with every count of rows and passes, whole rows to a pass, that can reach the temperatures."""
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


def _answer(base: Sheet, rated: Rated, tubes: Sequence[Tube], skipped: list[dict[str, Any]]) -> Result:
    """The result from the best bundle of each tube, the best of all first."""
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
    remarks = []
    by = base["rank_by"]
    if smaller := [n for n, other in enumerate(sheets) if not other.reasons and other[by] < sheets[0][by]]:
        tube = tubes[min(smaller, key=lambda n: sheets[n][by])].row.designation
        remarks.append(
            say(
                "'{tube}' comes out smaller, but beyond the guide's ranges. To take it, write 'tube.stock: {tube}'.",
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
        0,
        _name(sheets[0], best),
        fixed=all(key in base.duty for key in _BUILD),
        mend=say(
            "Raise that limit or max_length ({length}), free what the duty fixes of the bundle, or share the air "
            "between coolers.",
            length=figure(base["max_length"], "m"),
        ),
        candidates=candidates + skipped,
        remarks=remarks,
        designation=best.row.designation,
    )


def _condensation(sheet: Sheet) -> None:
    if "dew_point" not in sheet:
        return
    dew, outlet = sheet["dew_point"], np.minimum(sheet["rated_air_outlet"], sheet["air_outlet"])
    sheet.warn(
        outlet < dew,
        say(
            "the air cools to {outlet}, below its dew point of {dew}: fit a separator and a drain. The heat of "
            "condensation is not in the load",
            outlet=figure(outlet, "K"),
            dew=figure(dew, "K"),
        ),
    )
    sheet.remark(
        say("The coolant enters below the air's dew point, so the coldest tubes may sweat."),
        (outlet >= dew) & (sheet["coolant_inlet"] < dew),
    )
