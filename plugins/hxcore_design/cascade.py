"""The cascade condenser-evaporator: the low stage's refrigerant condenses, the high stage's boils."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from hxcore import InputError, Result, say
from hxcore.equipment import Chart, Duty, Key, Procedure, Sheet, figure, listed
from hxcore_basics.sources import HANDBOOK, THESIS
from hxcore_condensers.properties import PROPERTIES, property_group
from hxcore_design.cascade_films import overall
from hxcore_design.cascade_fins import FIN_KEYS, FinnedTubes
from hxcore_design.cascade_surfaces import MOST, PLATE_KEYS, TUBE_KEYS, Plates, SmoothTubes, Surface
from hxcore_design.duty import MARGIN
from hxcore_design.search import ROUNDING
from hxcore_design.walls import STANDARD_WALL, warn_below_metal
from hxcore_exchangers import keys
from hxcore_exchangers.charts import flux_curves
from hxcore_exchangers.coolant import about, saturation

_SURFACES = {surface.name: surface for surface in (SmoothTubes(), FinnedTubes(), Plates())}
HIGH_STAGE = replace(keys.REFRIGERANT, title=say("Refrigerant of the high stage"))
LOW_STAGE = Key(
    "low_stage_refrigerant",
    title=say("Refrigerant of the low stage"),
    type="fluid",
    required=True,
    example="R744",
)
# Wall and fouling of a flooded evaporator in the thesis, m2 K/W: the default, and the ends of its span.
_FOULING = {"ammonia": (0.8e-3, 0.7e-3, 0.9e-3), "other": (0.6e-3, 0.45e-3, 0.6e-3)}
_SAFER = "kupriyanova_bundle_ammonia"
_GRID = 48


class Cascade(Procedure):
    name = "cascade"
    kind = "cascade"
    title = say("Cascade condenser-evaporator")
    keys = (
        HIGH_STAGE,
        LOW_STAGE,
        replace(keys.LOAD, example="494.8 kW"),
        replace(keys.EVAPORATING, example="-16 °C"),
        replace(keys.CONDENSING, example="-10 °C"),
        Key("discharge", "K", say("Temperature of the entering vapour"), example="56.5 °C"),
        Key("surface", title=say("Surface"), choices=tuple(_SURFACES), example="smooth tubes"),
        *TUBE_KEYS,
        *FIN_KEYS,
        *PLATE_KEYS,
        replace(keys.FOULING, example="0.8 m2 K/kW"),
        replace(keys.K, example="550 W/(m2 K)"),
        PROPERTIES,
        replace(MARGIN, default=0.0),
    )

    def charts(self, result: Result) -> Iterator[Chart]:
        if result.resistances:
            films = {"R_condensing": "h_condensing", "R_boiling": "h_boiling"}
            yield flux_curves(result, "condensing", films, say("Boiling refrigerant, wall and fouling"))

    def run(self, duty: Duty) -> Result:
        if "surface" in duty:
            return _result(_SURFACES[duty["surface"]], duty)
        if given := [key for key in ("k", "tube.count", "plate.count") if key in duty]:
            raise InputError(
                f"{given[0]} belongs to one surface. Add 'surface: ...' with {' or '.join(_SURFACES)}."
            )
        results = {surface: _result(surface, duty) for surface in _SURFACES.values()}
        volumes = {
            item: each.design["volume_m3"] if each.design else np.inf for item, each in results.items()
        }
        ranked = sorted(results, key=volumes.__getitem__)
        best, records = results[ranked[0]], [_record(item, results[item]) for item in ranked]
        if best.sheet is None:
            return Result(duty, None, best.headline, candidates=records, remarks=best.remarks)
        terms = say(
            "The three surfaces are compared at the same load, temperatures, fouling and margin. The most "
            "compact is shown: give surface for another."
        )
        return _answer(ranked[0], duty, best.sheet, records, [terms])


def _result(surface: Surface, duty: Duty) -> Result:
    """The smallest unit with this surface, or the one that the duty counts, rated as built."""
    trial = _safer(surface, duty)
    count = duty.get(surface.counted) or _fewest(surface, trial)
    sheet = _rated(surface, trial, count or MOST)
    if count:
        return _answer(surface, duty, sheet, [], [])
    why = say(
        "The limit on size stops it: {unit} would carry only {most}. Share the load between several units, "
        "or widen the difference between condensing and evaporating.",
        unit=surface.named(sheet),
        most=figure(sheet["capacity"], "W"),
    )
    return Result(duty, None, say("No unit meets the duty"), remarks=[why], context=sheet)


def _answer(surface: Surface, duty: Duty, sheet: Sheet, records: list[Any], remarks: list[str]) -> Result:
    adequate = bool(sheet["margin"] >= sheet["required_margin"] - ROUNDING)
    words = {"unit": surface.named(sheet), "area": figure(sheet["area"], "m2")}
    words |= {
        "margin": figure(round(sheet["margin"], 3), "%"),
        "asked": figure(sheet["required_margin"], "%"),
    }
    if adequate:
        headline = say("{unit}, {area}: margin {margin}, {asked} asked", **words)
    else:
        headline = say("{unit}, {area}, will not do: margin {margin}, {asked} asked", **words)
    labels = {"designation": words["unit"], "surface": surface.name, "margin": sheet["margin"]}
    count = sheet[surface.counted.replace(".", "_")]
    return Result(
        duty,
        sheet,
        headline,
        labels=labels | {"adequate": adequate, "reasons": [] if adequate else [headline]},
        candidates=records,
        remarks=remarks,
        as_built=lambda other: _rated(surface, other, count),
    )


def _record(surface: Surface, result: Result) -> dict[str, Any]:
    """A surface's line in the comparison. It keeps its own warnings, which are not those of the answer."""
    if result.sheet is None or result.design is None:
        return {
            "designation": surface.title,
            "surface": surface.name,
            "adequate": False,
            "reasons": result.remarks,
        }
    units = {"heat_flux": "W/m2", "area": "m2", "volume": "m3", "mass": "kg"}
    summary = listed([figure(result.sheet[name], unit) for name, unit in units.items()])
    if isinstance(surface, FinnedTubes):
        summary = say("{figures}; the gain from fins is untested", figures=summary)
    said = {"warnings": result.warnings, "assumptions": result.assumptions}
    return {**result.design, "summary": summary, **said}


def _safer(surface: Surface, duty: Duty) -> Duty:
    """The duty, with Kupriyanova's formula for an ammonia bundle if that needs more area."""
    pinned = duty.get("correlations", {})
    free = "boiling_flooded_bundle" not in pinned and "k" not in duty
    if not (free and isinstance(surface, SmoothTubes) and duty["refrigerant"].group == "ammonia"):
        return duty
    other = duty.changed({"correlations": {**pinned, "boiling_flooded_bundle": _SAFER}})
    return min(duty, other, key=lambda each: _rated(surface, each, 1)["k"])


def _fewest(surface: Surface, duty: Duty) -> int | None:
    """The least count that has the margin: a grid is rated, and narrowed around the first that will do."""
    counts = np.unique(np.geomspace(surface.least, MOST, _GRID).round().astype(int))
    while True:
        sheet = _rated(surface, duty, counts)
        enough = np.flatnonzero(sheet["margin"] >= sheet["required_margin"] - ROUNDING)
        if not enough.size:
            return None
        first = enough[0]
        if not first or counts[first] - counts[first - 1] == 1:
            return int(counts[first])
        counts = np.unique(np.linspace(counts[first - 1], counts[first], _GRID).round().astype(int))


def _rated(surface: Surface, duty: Duty, count: Any) -> Sheet:
    sheet = Sheet(duty)
    _temperatures(sheet)
    surface.describe(sheet)
    if "surface" in duty:
        others = [key.name for key in (*TUBE_KEYS, *FIN_KEYS, *PLATE_KEYS) if key not in surface.keys]
        idle = [name for name in others if name in duty]
        sheet.warn(
            bool(idle), say("not used with {surface}: {keys}", surface=surface.title, keys=listed(idle))
        )
    if surface.counted not in duty:
        title = next(key.title for key in surface.keys if key.name == surface.counted)
        sheet.put(surface.counted.replace(".", "_"), title, "", count, source=say("the fewest that will do"))
    sheet.show("load")
    surface.build(sheet)
    if "k" in duty:
        sheet.assume(say("The given k includes fouling, and is on the plain bore or the plate's face"))
        idle = [name for name in ("fouling", "discharge", "properties") if name in duty]
        sheet.warn(bool(idle), say("not used, because k is given: {keys}", keys=listed(idle)))
    else:
        _fouling(sheet, surface)
        _vapour(sheet)
        surface.films(sheet)
        overall(sheet)
    sheet.step("heat_flux", say("Heat flux"), "W/m2", lambda k, mean_difference: k * mean_difference)
    sheet.step(
        "required_area",
        say("Area needed"),
        "m2",
        lambda load, heat_flux: load / heat_flux,
        source=f"{HANDBOOK}, eq. (3.5)",
    )
    sheet.step("capacity", say("Capacity as built"), "W", lambda heat_flux, area: heat_flux * area)
    sheet.step("margin", say("Margin"), "%", lambda area, required_area: area / required_area - 1)
    sheet.show("area", "area_basis", "required_area", "capacity", "k", "heat_flux", "mean_difference")
    sheet.show("volume", "mass", "condensing_pressure")
    return sheet


def low_stage_pressure(sheet: Sheet, key: str) -> float:
    """The low stage's saturation pressure at the temperature under `key`, which must be possible for it."""
    low = sheet["low_stage_refrigerant"]
    sheet.refuse(
        low.group in ("brine", "air"),
        say("low_stage_refrigerant: {fluid} is not a refrigerant.", fluid=low.name),
    )
    with about(key):
        return float(low.saturation_pressure(sheet[key]))


def _temperatures(sheet: Sheet) -> None:
    saturation(sheet, "evaporating")
    low, pressure = sheet["low_stage_refrigerant"], low_stage_pressure(sheet, "condensing")
    sheet.put("condensing_pressure", say("Condensing pressure"), "Pa", pressure, source="CoolProp")
    difference = sheet.step(
        "mean_difference",
        say("Temperature difference"),
        "dK",
        lambda condensing, evaporating: condensing - evaporating,
    )
    sheet.refuse(
        difference < 0.01,
        say(
            "condensing ({condensing}) must be above evaporating ({evaporating}), or no heat flows. Both are "
            "this unit's: the low stage condenses in it and the high stage boils.",
            condensing=figure(sheet["condensing"], "K"),
            evaporating=figure(sheet["evaporating"], "K"),
        ),
    )
    if low.T_freeze is not None:
        sheet.refuse(
            sheet["evaporating"] <= low.T_freeze,
            say("evaporating is so low that {fluid} could freeze on the wall. Raise it.", fluid=low.name),
        )


def _fouling(sheet: Sheet, surface: Surface) -> None:
    usual, low, high = _FOULING.get(sheet["refrigerant"].group, _FOULING["other"])
    thicker = max(sheet["bare_wall"] - STANDARD_WALL, 0.0)
    if "fouling" not in sheet:
        source = f"{THESIS}, design of a flooded evaporator"
        value = sheet.put("fouling", keys.FOULING.title, "m2 K/W", usual + thicker, source=source)
        sheet.assume(
            say(
                "Wall and fouling {value}, assumed as for a flooded evaporator: none is printed for a "
                "cascade",
                value=figure(value, "m2 K/W"),
            )
        )
    # The thesis lets plates foul a quarter as much as tubes.
    sheet.span("fouling", (low / 4 if isinstance(surface, Plates) else low) + thicker, high + thicker)
    warn_below_metal(sheet, sheet["bare_wall"])


def _vapour(sheet: Sheet) -> None:
    """Enter the flow of the low stage's vapour and `B`, the property group of its condensate."""
    fluid, T = sheet["low_stage_refrigerant"], sheet["condensing"]
    sheet.warn(
        fluid.name == "R744",
        say(
            "this result is extrapolated: no condensation formula here rests on data for CO2, only for "
            "halocarbons at 20-50 °C"
        ),
    )
    property_group(sheet, LOW_STAGE.name)
    if "latent_heat" not in sheet:
        sheet.put("latent_heat", say("Latent heat"), "J/kg", fluid.latent_heat(T), source="CoolProp")
    sheet.put(
        "rho_vapour",
        say("Density of the saturated vapour"),
        "kg/m3",
        fluid.vapour("density", T),
        source="CoolProp",
    )
    title = say("Heat given up by the vapour")
    if "discharge" in sheet:
        with about("discharge"):
            heat = fluid.superheated("enthalpy", T, sheet["discharge"]) - fluid.liquid("enthalpy", T)
        sheet.put("heat_given", title, "J/kg", heat, source="CoolProp")
        sheet.step(
            "B",
            say("Property group B, with the superheat"),
            "W/(m^1.75 K^0.75)",
            lambda B, heat_given, latent_heat: B * (heat_given / latent_heat) ** 0.25,
            source=f"{HANDBOOK}, after eq. (2.35)",
        )
    else:
        sheet.step("heat_given", title, "J/kg", lambda latent_heat: latent_heat)
        sheet.assume(
            say("The vapour enters saturated and pure; superheat (discharge) would save a little area")
        )
    sheet.step(
        "vapour_flow", say("Flow of the low stage"), "kg/s", lambda load, heat_given: load / heat_given
    )
    if sheet.duty.get("correlations", {}).get("boiling_flooded_bundle") == _SAFER:
        sheet.assume(
            say("Ammonia boils by Kupriyanova, the default where that needs more area than Danilova")
        )
