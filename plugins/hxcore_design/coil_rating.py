"""The rating of an air cooler's coil as built, at the surface temperature that balances its two sides."""

from typing import Any

import numpy as np

from hxcore import humid_air, say
from hxcore.equipment import Sheet, figure
from hxcore_basics.constants import FREEZING
from hxcore_basics.sources import HANDBOOK
from hxcore_design import coil_losses, fins
from hxcore_design.search import Builds, Rated

_HALVINGS = 14
_PLATE_RE = 2500  # Above it Gogolin's formula turns down, to zero at 5667.
_CHAPTER = f"{HANDBOOK}, chapter 6"


def rate(base: Sheet, builds: Builds, *, trial: bool = False) -> Rated:
    """Rate coils. A trial takes the friction from `builds` and leaves out what no limit needs."""
    sheet = base.at(0)
    fins.bank(sheet, builds)
    coil_losses.refrigerant(sheet, builds, trial)
    surface = _balanced(_scratch(base, builds), len(builds["rows"]))
    rated = Rated(sheet, surface.size)
    rated.usual = _at_surface(sheet, surface)
    sheet.step(
        "required_area",
        say("Area needed"),
        "m2",
        lambda unit_load, k, mean_difference: unit_load / (k * mean_difference),
        source=f"{HANDBOOK}, eq. (3.5)",
    )
    rated.margin()
    rated.cap("air_velocity", "air.max_velocity", say("air velocity"), "m/s")
    if "max_length" in sheet.duty or "tube.length" not in sheet.duty:
        rated.cap("tube_length", "max_length", say("tube length"), "m")
    rated.cap("saturation_drop", "max_saturation_drop", say("fall in boiling temperature"), "dK", voids=True)
    rated.limit(
        "approach",
        say("air outlet"),
        sheet["air_cooling"] / (sheet["air_inlet"] - sheet["boiling"]) * (1 + 1e-4),
        say("its air would have to leave colder than the refrigerant boils"),
        voids=True,
    )
    if "air_Re" in sheet:
        reason = say(
            "its air would run at Re = {Re:.0f}, and the formula for plate fins is not to be used "
            "above 2500: give h_air, or take round fins",
            Re=sheet["air_Re"],
        )
        rated.limit(
            "air_Re", say("range of the air-side formula"), sheet["air_Re"] / _PLATE_RE, reason, voids=True
        )
    if not trial:
        _as_built(sheet)
    return rated


def _scratch(base: Sheet, builds: Builds) -> Sheet:
    sheet = base.at(0)
    fins.bank(sheet, builds)
    coil_losses.refrigerant(sheet, builds, True)
    return sheet


def _balanced(sheet: Sheet, size: int) -> Any:
    """The mean surface temperature at which the air gives what the tube takes, found by halving.

    Where a formula jumps there is no such point, and the side with the lower flux is taken.
    """
    cold, warm = np.zeros(size) + sheet["boiling"], np.full(size, sheet["air_inlet"])
    cold_flux, warm_flux = np.full(size, np.inf), np.full(size, np.inf)
    for _ in range(_HALVINGS):
        middle = (cold + warm) / 2
        _at_surface(sheet, middle)
        flux = sheet["heat_flux"]
        too_cold = sheet["air_flux"] > flux
        cold, cold_flux = np.where(too_cold, middle, cold), np.where(too_cold, flux, cold_flux)
        warm, warm_flux = np.where(too_cold, warm, middle), np.where(too_cold, warm_flux, flux)
    return np.where(cold_flux < warm_flux, cold, warm)


def _at_surface(sheet: Sheet, surface: Any) -> Any:
    """Enter all that follows from a surface temperature. It returns where the air's formula is in range."""
    how = say("solved so that the air gives what the tube takes")
    sheet.put("surface_temperature", say("Mean surface temperature"), "K", surface, source=how)
    moist = {"T": sheet["air_inlet"], "humidity_ratio": sheet["humidity_ratio"], "T_wall": surface}
    moist["humidity_ratio_wall"] = humid_air.saturated_humidity_ratio(surface)
    sheet.correlate("moisture_factor", say("Moisture factor"), "moisture_factor_surface", moist)
    _air_stream(sheet)
    in_range = True if "h_air" in sheet.duty else _air_film(sheet)
    layer = {"h": sheet["h_air"], "moisture_factor": sheet["moisture_factor"]}
    layer |= {"frost_thickness": sheet["frost"], "frost_conductivity": sheet["frost_conductivity"]}
    sheet.correlate(
        "h_effective", say("Air-side coefficient with moisture and frost"), "frosted_coil_coefficient", layer
    )
    fin = {name: sheet[name] for name in ("fin_conductivity", "fin_thickness", "schmidt_height")}
    sheet.correlate(
        "fin_efficiency", say("Fin efficiency"), "fin_efficiency_schmidt", fin | {"h": sheet["h_effective"]}
    )
    whole = {
        n: sheet[n]
        for n in ("fin_efficiency", "finning_degree", "fin_thickness", "fin_pitch", "contact_factor")
    }
    sheet.correlate("surface_efficiency", say("Surface efficiency"), "gogolin_surface_efficiency", whole)
    sheet.step(
        "air_flux",
        say("Heat flux from the air"),
        "W/m2",
        lambda h_air, moisture_factor, boiling, mean_difference, surface_temperature: (
            h_air * moisture_factor * (boiling + mean_difference - surface_temperature)
        ),
    )
    if "h_boiling" not in sheet.duty:
        _boiling_film(sheet)
    wall = dict.fromkeys(("outer_over_inner", "outer_over_wall"), sheet["area_ratio"])
    wall |= {"h_outer": sheet["h_effective"], "h_inner": sheet["h_boiling"]}
    wall |= {"inner_surface_efficiency": 1.0}
    wall |= {"wall_resistance": sheet["fouling"], "surface_efficiency": sheet["surface_efficiency"]}
    sheet.correlate("k", say("Overall coefficient k"), "overall_coefficient", wall)
    sheet.step("heat_flux", say("Heat flux"), "W/m2", lambda k, mean_difference: k * mean_difference)
    return in_range


def _air_stream(sheet: Sheet) -> None:
    """The load is the whole one, so the moisture factor ties the air's flow to its cooling."""
    if "air.flow" in sheet.duty or "air.volume_flow" in sheet.duty:
        sheet.step(
            "air_cooling",
            say("Cooling of the air"),
            "dK",
            lambda unit_load, air_flow, air_cp, moisture_factor: (
                unit_load / (air_flow * air_cp * moisture_factor)
            ),
        )
        title = say("Air outlet temperature")
        sheet.step("air_outlet", title, "K", lambda air_inlet, air_cooling: air_inlet - air_cooling)
    else:
        sheet.step(
            "air_flow",
            say("Air flow"),
            "kg/s",
            lambda unit_load, air_cooling, air_cp, moisture_factor: (
                unit_load / (air_cooling * air_cp * moisture_factor)
            ),
        )
    warm_end = sheet["air_inlet"] - sheet["boiling"]
    ends = {"dT_end_1": warm_end, "dT_end_2": np.maximum(warm_end - sheet["air_cooling"], 1e-5 * warm_end)}
    sheet.correlate("mean_difference", say("Log-mean temperature difference"), "lmtd", ends)
    sheet.step(
        "air_velocity",
        say("Air velocity"),
        "m/s",
        lambda air_flow, air_density, free_section: air_flow / (air_density * free_section),
    )


def _air_film(sheet: Sheet) -> Any:
    case, velocity = "finned_bank_crossflow", sheet["air_velocity"]
    if sheet["fins"] == "plate":
        case = "plate_fin_crossflow"
        if (
            sheet.duty.get("correlations", {})
            .get(case, "gogolin")
            .casefold()
            .startswith(("gogolin", "гоголин"))
        ):
            sheet.step(
                "passage",
                say("Equivalent diameter of the air's passage"),
                "m",
                lambda transverse_pitch, tube_diameter, fin_pitch, fin_thickness: (
                    2 / (1 / (transverse_pitch - tube_diameter) + 1 / (fin_pitch - fin_thickness))
                ),
            )
            Re = sheet.step(
                "air_Re",
                say("Reynolds number of the air"),
                "",
                lambda air_velocity, passage, air_density, air_viscosity: (
                    air_velocity * passage * air_density / air_viscosity
                ),
            )
            velocity = velocity * np.minimum(_PLATE_RE / Re, 1)  # Faster coils are turned down.
    air = {"rho": sheet["air_density"], "mu": sheet["air_viscosity"], "cp": sheet["air_cp"], "fluid": "air"}
    air |= {"conductivity": sheet["air_conductivity"], "velocity": velocity, "T": sheet["air_mean"]}
    air |= fins.described(sheet, sheet["fins"])
    return sheet.correlate("h_air", say("Air-side coefficient"), case, air, quantity="h").in_range


def _boiling_film(sheet: Sheet) -> None:
    flux = np.maximum(sheet["air_flux"] * sheet["area_ratio"], 1e-3)
    inputs = coil_losses.boiling(sheet) | {"q": flux, "length": sheet["circuit_length"]}
    ammonia = sheet["refrigerant"].group == "ammonia"
    case = "ammonia_horizontal_tube_boiling" if ammonia else "boiling_in_tube"
    sheet.correlate("h_boiling", say("Boiling coefficient"), case, inputs, quantity="h")


def _as_built(sheet: Sheet) -> None:
    sheet.step(
        "R_air",
        say("Air film"),
        "m2 K/W",
        lambda h_air, moisture_factor, surface_efficiency: 1 / (h_air * moisture_factor * surface_efficiency),
    )
    sheet.step(
        "R_frost",
        say("Frost"),
        "m2 K/W",
        lambda frost, frost_conductivity, surface_efficiency: (
            frost / (frost_conductivity * surface_efficiency)
        ),
    )
    sheet.step("R_wall", say("Wall and fouling"), "m2 K/W", lambda fouling, area_ratio: fouling * area_ratio)
    sheet.step(
        "R_film", say("Refrigerant film"), "m2 K/W", lambda area_ratio, h_boiling: area_ratio / h_boiling
    )
    sheet.resistances("R_air", *["R_frost"] * (sheet["frost"] > 0), "R_wall", "R_film")
    sheet.step(
        "air_rate",
        say("Capacity rate of the air"),
        "W/K",
        lambda unit_load, air_cooling: unit_load / air_cooling,
    )
    sheet.step(
        "capacity",
        say("Capacity as built"),
        "W",
        lambda air_rate, air_inlet, boiling, k, area: (
            air_rate * (air_inlet - boiling) * (1 - np.exp(-k * area / air_rate))
        ),
        source=f"{HANDBOOK}, eq. (3.18)",
    )
    surface, moist = sheet["surface_temperature"], sheet["moisture_factor"] > 1
    frosted = (sheet["frost"] > 0) | (moist & (surface < FREEZING))
    sheet.put("state", say("Surface"), "", np.where(frosted, "frosted", np.where(moist, "wet", "dry")))
    latent = np.where(surface < FREEZING, 2835e3, 2500e3)
    sheet.put("latent_heat_of_water", say("Heat given up by the moisture"), "J/kg", latent, source=_CHAPTER)
    sheet.step(
        "moisture_flow",
        say("Moisture removed"),
        "kg/s",
        lambda unit_load, moisture_factor, latent_heat_of_water: (
            unit_load * (1 - 1 / moisture_factor) / latent_heat_of_water
        ),
    )
    coil_losses.air(sheet, wet=bool(np.any(moist & ~frosted)))
    _cautions(sheet, moist, frosted)
    sheet.step(
        "air_volume_flow",
        say("Air flow by volume"),
        "m3/s",
        lambda air_flow, inlet_density: air_flow / inlet_density,
    )
    sheet.show("load", "area", "area_basis", "required_area", "margin", "k", "capacity", "state", "width")
    sheet.show(
        "depth", "saturation_drop", "air_outlet", "air_volume_flow", "air_velocity", "air_pressure_drop"
    )


def _cautions(sheet: Sheet, moist: Any, frosted: Any) -> None:
    surface = sheet["surface_temperature"]
    sheet.warn(
        (sheet["frost"] > 0) & (surface > FREEZING),
        say(
            "the frost's surface would be at {T}, so only part of the coil can be frosted: with "
            "'frost: 0 mm' it is designed as wet",
            T=figure(surface, "K"),
        ),
    )
    sheet.warn(
        frosted & (sheet["frost"] == 0),
        say("the surface gathers frost, and these figures hold only just after a defrost: give frost"),
    )
    sheet.warn(
        moist & (sheet["air_outlet"] < surface),
        say(
            "the air leaves colder than the mean surface: one mean temperature is a rough guide "
            "to its moisture"
        ),
    )
    sheet.remark(
        say("The mean surface is dry, but the tubes are below the air's dew point: give the coil a drain."),
        ~moist & ~frosted & (humid_air.saturated_humidity_ratio(sheet["boiling"]) < sheet["humidity_ratio"]),
    )
    flux, most = sheet["air_velocity"] * sheet["air_density"], 5 if sheet["fins"] == "plate" else 4
    sheet.warn(
        moist & ~frosted & (flux > most),
        say(
            "at {flux:.1f} kg/(m2 s), above {most}, the air carries droplets off: fit an eliminator or lower "
            "air.max_velocity",
            flux=flux,
            most=most,
        ),
    )
    if "air_Re" in sheet:
        held = say(
            "The air is held to Re = 2500, beyond which the formula for plate fins fails; h_air lifts this."
        )
        sheet.remark(held, sheet["air_Re"] > 0.95 * _PLATE_RE)
