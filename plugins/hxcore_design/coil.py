"""The finned coil of an air cooler, dry, wet or frosted, with a refrigerant boiling in its tubes."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

import hxcore
from hxcore import Result, humid_air, say
from hxcore.equipment import Chart, Duty, Key, Procedure, Sheet, figure, listed
from hxcore_basics.constants import FREEZING
from hxcore_design import coil_losses, coil_surface, fins, search
from hxcore_design.coil_rating import rate
from hxcore_design.duty import COUNT, MARGIN, MAX_LENGTH, default, fill, one_of, ordered
from hxcore_design.search import LENGTH_STEP, Builds
from hxcore_exchangers import keys
from hxcore_exchangers.charts import temperatures
from hxcore_exchangers.coolant import about, saturation

_ROWS = (*range(1, 13), 14, 16, 18, 20, 24, 28)
_CIRCUITS = (1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24, 32, 40, 48, 64, 96, 128)
_FACE_RATIO = 2.0  # tube length over width, until max_length is reached
_SHORTEST = 0.2
_BUILD = ("tubes_per_row", "rows", "tube.length", "circuits")
_BY_SIZE = ("margin", "air_velocity", "air_Re")
_H = "W/(m2 K)"
_DETAILS = fins.DETAILS | {name: name for name in ("count", "fins", "circuits", "moisture_factor")}
_DETAILS |= {"frost_m": "frost", "circuit_length_m": "circuit_length", "heat_flux_W_m2": "heat_flux"}
_DETAILS |= {"surface_temperature_K": "surface_temperature", "moisture_flow_kg_s": "moisture_flow"}
_DETAILS |= {"mean_difference_K": "mean_difference"}
# So that the duty file of a standard cooler runs here too.
_OF_SELECT = (
    Key("family", title=say("Family of standard coolers, not used in a design"), type="text"),
    replace(keys.K, title=say("k of a standard cooler, not used in a design"), example="12 W/(m2 K)"),
)

_OUTLET = Key("air.outlet", "K", say("Air outlet temperature"), example="-21 °C")
_HUMIDITY = Key(
    "air.humidity", "%", say("Relative humidity of the air"), minimum=0, maximum=1, example="90 %"
)
_FROST = Key("frost", "m", say("Frost thickness"), minimum=0, maximum=0.03, example="2 mm")
_FROST_CONDUCTIVITY = Key(
    "frost_conductivity",
    "W/(m K)",
    say("Conductivity of the frost"),
    minimum=0.02,
    maximum=2.3,
    example="0.2 W/(m K)",
)
_CIRCULATION = Key("circulation_ratio", "", say("Circulation ratio"), minimum=1, maximum=50, example="5")
_QUALITY = Key("inlet_quality", "%", say("Vapour share at the inlet"), minimum=0, maximum=0.7, example="20 %")
_FALL = Key(
    "max_saturation_drop",
    "dK",
    say("Highest fall in boiling temperature"),
    minimum=0.01,
    maximum=5,
    example="2 K",
)


class Coil(Procedure):
    name = "air_cooler_coil"
    kind = "air cooler"
    title = say("Finned coil of an air cooler")
    keys = (
        keys.REFRIGERANT,
        replace(keys.LOAD, minimum=1, maximum=1e8, example="15 kW"),
        replace(keys.EVAPORATING, minimum=173.15, example="-28 °C"),
        Key("air.inlet", "K", say("Air inlet temperature"), required=True, maximum=353.15, example="-18 °C"),
        _OUTLET,
        Key(
            "air.flow", "kg/s", say("Air flow"), example="12000 m3/h", other_units={"m3/s": "air.volume_flow"}
        ),
        Key("air.volume_flow", "m3/s", say("Air flow by volume"), example="12000 m3/h"),
        _HUMIDITY,
        _FROST,
        _FROST_CONDUCTIVITY,
        _CIRCULATION,
        _QUALITY,
        Key("h_air", _H, say("Air-side coefficient"), minimum=1, maximum=1e3, example="30 W/(m2 K)"),
        Key("h_boiling", _H, say("Boiling coefficient"), minimum=10, maximum=1e5, example="1500 W/(m2 K)"),
        keys.FOULING,
        MARGIN,
        fins.AIR_MAX_VELOCITY,
        _FALL,
        replace(MAX_LENGTH, example="3 m"),
        *coil_surface.KEYS,
        fins.TUBES_PER_ROW,
        replace(fins.ROWS, maximum=40),
        fins.TUBE_LENGTH,
        Key("circuits", "", say("Circuits"), type="integer", maximum=1000, example="4"),
        COUNT,
        *_OF_SELECT,
    )

    def charts(self, result: Result) -> Iterator[Chart]:
        assert result.sheet is not None
        yield temperatures(result.sheet, "evaporating", "air", say("Air"))

    def run(self, duty: Duty) -> Result:
        base = _prepared(duty)
        builds = _sized(base, _layouts(base))
        builds = search.taken(builds, rate(base, builds, trial=True).order("area")[:1])
        rated = rate(base, builds)
        sheet = rated.sheet.at(0)
        name = say(
            "{rows} rows of {tubes} tubes, {length} long, {circuits}-circuit",
            rows=sheet["rows"],
            tubes=sheet["tubes_per_row"],
            length=figure(sheet["tube_length"], "m"),
            circuits=sheet["circuits"],
        )
        if base["count"] > 1:
            name = say("{count} × ({layout})", count=base["count"], layout=name)
            rated.sheet.remark(say("Areas, capacity and the air's flow are for each coil."))
        mend = say(
            "Raise that limit, max_length ({length}) or count, or free what the duty fixes of the coil.",
            length=figure(base["max_length"], "m"),
        )
        surface = coil_surface.as_given(base)
        return search.verdict(
            base,
            rated,
            name,
            fixed=all(key in duty for key in _BUILD),
            mend=mend,
            details=_DETAILS,
            as_built=lambda other: rate(_prepared(other.changed(surface)), builds),
        )


def _prepared(duty: Duty) -> Sheet:
    """All that does not depend on the coil's size."""
    base = Sheet(duty)
    idle = [key.name for key in _OF_SELECT if key.name in duty]
    base.warn(bool(idle), say("not used, being for standard coolers: {keys}", keys=listed(idle)))
    if "count" not in duty:
        base.put("count", COUNT.title, "", 1)
    base.step("unit_load", say("Load on one coil"), "W", lambda load, count: load / count)
    saturation(base, "evaporating")
    _air(base)
    _frost(base)
    _refrigerant(base)
    coil_surface.enter(base)
    coil_surface.usual_fouling(base)
    droplets = base["fins"] == "round" and not base["frost"]
    reach = base["air_inlet"] - base["evaporating"]
    limits = {
        "air.max_velocity": 3.0 if droplets else 4.0,
        _FALL.name: min(2.0, reach / 2),
        "max_length": 3.0,
    }
    fill(base, duty.model.keys, limits)
    base.refuse(
        base[_FALL.name] > reach, say("max_saturation_drop cannot be more than air.inlet less evaporating.")
    )
    return base


def _air(sheet: Sheet) -> None:
    ordered(sheet, "evaporating", "air.inlet")
    one_of(sheet, "air.outlet", "air.flow", "air.volume_flow")
    air, inlet = hxcore.fluid("air"), sheet["air_inlet"]
    reach = inlet - sheet["evaporating"]
    humidity = default(
        sheet, _HUMIDITY, 0.85 if inlet < 283 else 0.5, say("assumed from the handbook's table 6.1")
    )
    with about("air.humidity"):
        ratio = humid_air.humidity_ratio(inlet, humidity)
    sheet.put("humidity_ratio", say("Water in a kilogram of the entering air"), "", ratio, source="CoolProp")
    density = air.single_phase("density", inlet)
    sheet.put("inlet_density", say("Air density at the inlet"), "kg/m3", density, source="CoolProp")
    if "air_volume_flow" in sheet:
        title = say("Air flow")
        sheet.step(
            "air_flow", title, "kg/s", lambda air_volume_flow, inlet_density: air_volume_flow * inlet_density
        )
    if "air_flow" in sheet:
        coldest = {"T": inlet, "humidity_ratio": ratio, "T_wall": sheet["evaporating"]}
        most = (
            sheet.evaluate("moisture_factor_surface", **coldest).value * air.single_phase("cp", inlet) * reach
        )
        sheet.refuse(
            sheet["unit_load"] >= sheet["air_flow"] * most,
            say(
                "air.flow is too small for this load: the air would have to leave colder than the "
                "refrigerant. Give more than {least}.",
                least=figure(sheet["unit_load"] / most / density, "m3/s"),
            ),
        )
        cooling = min(sheet["unit_load"] / (sheet["air_flow"] * air.single_phase("cp", inlet)), reach)
    else:
        default(sheet, _OUTLET, inlet - 0.3 * reach, say("assumed at 0.3 of the way to the refrigerant's"))
        ordered(sheet, "air.outlet", "air.inlet")
        ordered(sheet, "evaporating", "air.outlet")
        title = say("Cooling of the air")
        cooling = sheet.step("air_cooling", title, "dK", lambda air_inlet, air_outlet: air_inlet - air_outlet)
    mean = sheet.put("air_mean", say("Mean air temperature"), "K", inlet - cooling / 2)
    for prop, title, unit in (
        ("density", say("Air density"), "kg/m3"),
        ("viscosity", say("Air viscosity"), "Pa s"),
        ("conductivity", say("Air conductivity"), "W/(m K)"),
        ("cp", say("Air specific heat"), "J/(kg K)"),
    ):
        sheet.put(f"air_{prop}", title, unit, air.single_phase(prop, mean), source="CoolProp")


def _frost(sheet: Sheet) -> None:
    cold = sheet["evaporating"]
    if cold >= FREEZING:
        wrong = say("frost cannot form with evaporating at or above 0 °C: remove frost.")
        sheet.refuse(sheet.get("frost", 0) > 0, wrong)
    elif sheet["humidity_ratio"] > humid_air.saturated_humidity_ratio(cold):
        default(sheet, _FROST, 0.002, say("assumed just before a defrost"), doubtful=True)
    if "frost" not in sheet:
        sheet.put("frost", _FROST.title, "m", 0.0)
    if sheet["frost"]:
        default(sheet, _FROST_CONDUCTIVITY, 0.15, say("the handbook's for frequent defrosting"))
        sheet.assume(say("The fan is assumed to keep up the air flow against the frost"))
        return
    sheet.warn(
        "frost_conductivity" in sheet, say("frost_conductivity is not used, because there is no frost")
    )
    sheet.put("frost_conductivity", _FROST_CONDUCTIVITY.title, "W/(m K)", 0.15)


def _refrigerant(sheet: Sheet) -> None:
    fluid, T = sheet["refrigerant"], sheet["evaporating"]
    pumped = fluid.group == "ammonia" and "inlet_quality" not in sheet
    why = say("assumed for pumped feed") if pumped else say("assumed for direct expansion, with no superheat")
    ratio = default(sheet, _CIRCULATION, 5.0 if pumped else 1.0, why)
    if ratio > 1:
        sheet.refuse(
            "inlet_quality" in sheet, say("inlet_quality is for a circulation_ratio of 1: remove one.")
        )
    quality = 0.0 if ratio > 1 else default(sheet, _QUALITY, 0.2, say("assumed after the expansion valve"))
    sheet.put("quality_in", _QUALITY.title, "", quality)
    sheet.step(
        "quality_out", say("Vapour share at the outlet"), "", lambda circulation_ratio: 1 / circulation_ratio
    )
    with about("evaporating"):
        slope = coil_losses.saturation_slope(sheet)
        for name, title, unit, value in (
            ("latent_heat", say("Latent heat"), "J/kg", fluid.latent_heat(T)),
            ("liquid_density", say("Liquid density"), "kg/m3", fluid.liquid("density", T)),
            ("vapour_density", say("Vapour density"), "kg/m3", fluid.vapour("density", T)),
            ("saturation_slope", say("Rise of the saturation pressure in a kelvin"), "Pa", slope),
        ):
            sheet.put(name, title, unit, value, source="CoolProp")
    sheet.step(
        "refrigerant_flow",
        say("Refrigerant flow"),
        "kg/s",
        lambda unit_load, latent_heat, quality_in, quality_out: (
            unit_load / (latent_heat * (quality_out - quality_in))
        ),
    )
    sheet.assume(
        say("evaporating is taken at the coil's outlet; a return bend is assumed to lose one velocity head")
    )


def _layouts(base: Sheet) -> Builds:
    """Each count of rows with each count of circuits, and the friction in a metre of those."""
    duty = base.duty
    counts = np.atleast_1d(duty.get("circuits", _CIRCUITS))
    scratch = base.at(0)
    coil_losses.circuits(scratch, counts)
    friction = scratch.evaluate(coil_losses.FRICTION, **coil_losses.boiling(scratch), length=1.0).value
    builds = search.grid(rows=duty.get("rows", _ROWS), place=range(counts.size))
    builds |= {"circuits": counts[builds["place"]], "friction": friction[builds["place"]]}
    if "tubes_per_row" in duty:
        builds = search.taken(builds, duty["tubes_per_row"] * builds["rows"] % builds["circuits"] == 0)
        unequal = say("circuits must divide the number of tubes, so that all circuits are equally long.")
        base.refuse(not builds["rows"].size, unequal)
    return builds


def _sized(base: Sheet, builds: Builds) -> Builds:
    """The smallest face of each layout, in as many tubes as give equal circuits."""
    duty, longest, pitch = base.duty, base["max_length"], base["transverse_pitch"]
    builds = builds | {"group": builds["circuits"] // np.gcd(builds["circuits"], builds["rows"])}

    def with_tubes(some: Builds, tubes: Any) -> Builds:
        length = search.length_steps(np.clip(_FACE_RATIO * tubes * pitch, min(_SHORTEST, longest), longest))
        length = np.full(len(tubes), duty["tube.length"]) if "tube.length" in duty else length * LENGTH_STEP
        return some | {"tubes_per_row": tubes, "tube_length": length}

    def wide_enough(some: Builds, groups: Any) -> Any:
        return rate(base, with_tubes(some, groups * some["group"]), trial=True).meets(*_BY_SIZE)

    def long_enough(some: Builds, steps: Any) -> Any:
        return rate(base, some | {"tube_length": steps * LENGTH_STEP}, trial=True).meets(*_BY_SIZE)

    if "tubes_per_row" in duty:
        tubes = np.full(len(builds["rows"]), duty["tubes_per_row"])
    else:
        widest = max(longest // pitch, 1)
        builds = search.taken(builds, builds["group"] <= max(widest, builds["group"].min()))
        most = np.maximum(widest // builds["group"], 1)
        tubes = builds["group"] * search.least(builds, wide_enough, 1, most, tries=3)
    builds = with_tubes(builds, tubes)
    if "tube.length" in duty:
        return builds
    low, high = search.length_steps(_SHORTEST), search.length_steps(longest)
    if "tubes_per_row" not in duty:
        low = np.maximum(search.length_steps(tubes * pitch), low)
        high = search.length_steps(builds["tube_length"])
    steps = search.least(builds, long_enough, low, high, tries=4)
    return builds | {"tube_length": np.round(steps * LENGTH_STEP, 2)}
