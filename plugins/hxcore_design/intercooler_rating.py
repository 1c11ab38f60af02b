"""The rating of an intercooler's bundle as built, by the course guide's method."""

from typing import Any

import numpy as np

from hxcore import say
from hxcore.equipment import Sheet
from hxcore_basics.sources import GUIDE
from hxcore_design import fins
from hxcore_design.intercooler_tubes import COLUMNS
from hxcore_design.search import Builds, Rated
from hxcore_design.walls import warn_below_metal

SLOW_COOLANT = 0.8
DEPOSIT = 5e-4


def cross_flow(base: Sheet, passes: Any) -> dict[str, Any]:
    """The inputs of the factor for cross passes, in each of which the air mixes."""
    known = {name: base[name] for name in ("effectiveness", "capacity_ratio")}
    return known | {"mixed_stream": "this", "cross_passes": passes}


def rate(base: Sheet, builds: Builds, *, trial: bool = False) -> Rated:
    """Rate bundles. A trial takes the cross-flow factor from `builds` and leaves out what no limit needs."""
    sheet = base.at(0)
    rated = Rated(sheet, len(builds["rows"]))
    for name, (title, unit) in COLUMNS.items():
        sheet.put(name, title, unit, builds[name])
    fins.surface(sheet, "round")
    fins.bank(sheet, builds)
    sheet.put("passes", say("Coolant passes"), "", builds["passes"])
    in_range = _air_side(sheet) & _coolant_side(sheet)
    _overall(sheet)
    title = say("Factor for cross flow")
    if trial:
        sheet.put("lmtd_factor", title, "", builds["lmtd_factor"])
    else:
        sheet.correlate("lmtd_factor", title, "crossflow_factor_ntu", cross_flow(base, builds["passes"]))
    sheet.step(
        "required_area",
        say("Area needed"),
        "m2",
        lambda required_kA, lmtd_factor, k: required_kA / (lmtd_factor * k),
        source=f"{GUIDE}, eq. 13",
    )
    rated.margin()
    in_range = in_range & _air_loss(sheet)
    _coolant_loss(sheet)
    sheet.step(
        "mass",
        say("Mass of the finned tubes"),
        "kg",
        lambda tube_count, tube_length, mass_per_length: tube_count * tube_length * mass_per_length,
    )
    sheet.step(
        "volume", say("Bundle volume"), "m3", lambda width, depth, tube_length: width * depth * tube_length
    )
    rated.cap("air_pressure_drop", "air.max_pressure_drop", say("air pressure drop"), "Pa")
    rated.cap("air_velocity", "air.max_velocity", say("air velocity"), "m/s")
    rated.cap("velocity", "max_velocity", say("coolant velocity"), "m/s")
    rated.cap("pressure_drop", "max_pressure_drop", say("coolant pressure drop"), "Pa")
    if "max_length" in sheet.duty or "tube.length" not in sheet.duty:
        rated.cap("tube_length", "max_length", say("tube length"), "m")
    rated.usual = in_range & (sheet["velocity"] >= SLOW_COOLANT)
    if not trial:
        _as_built(sheet)
    return rated


def _air_side(sheet: Sheet) -> Any:
    sheet.step(
        "air_mass_flux",
        say("Air mass flux in the narrowest section"),
        "kg/(m2 s)",
        lambda air_flow, free_section: air_flow / free_section,
    )
    sheet.step(
        "air_velocity",
        say("Air velocity"),
        "m/s",
        lambda air_mass_flux, air_density: air_mass_flux / air_density,
    )
    air = {"rho": sheet["air_density"], "mu": sheet["air_viscosity"], "cp": sheet["air_cp"]}
    air |= {"conductivity": sheet["air_conductivity"], "velocity": sheet["air_velocity"]}
    air |= {"T": sheet["air_reference"]} | fins.described(sheet, "round")
    film = sheet.correlate("h_air", say("Air-side coefficient"), "finned_bank_crossflow", air, quantity="h")
    fin = {name: sheet[name] for name in ("fin_conductivity", "fin_thickness", "fin_diameter")}
    fin |= {"h": sheet["h_air"], "diameter": sheet["tube_diameter"]}
    sheet.correlate("fin_efficiency", say("Fin efficiency"), "fin_efficiency_annular", fin)
    fin |= {n: sheet[n] for n in ("fin_efficiency", "fin_pitch", "fin_root_thickness", "finning_degree")}
    whole = sheet.correlate("surface_efficiency", say("Surface efficiency"), "yudin_surface_efficiency", fin)
    return film.in_range & whole.in_range


def _tube(sheet: Sheet) -> dict[str, Any]:
    return {"diameter": sheet["tube_bore"], "velocity": sheet["velocity"], "rho": sheet["rho"]}


def _coolant_side(sheet: Sheet) -> Any:
    sheet.step(
        "velocity",
        say("Coolant velocity"),
        "m/s",
        lambda coolant_flow, passes, rho, tube_count, tube_bore: (
            coolant_flow * passes / (rho * tube_count * np.pi / 4 * tube_bore**2)
        ),
    )
    inputs = _tube(sheet) | {name: sheet[name] for name in ("mu", "cp", "conductivity")}
    inputs |= {"fluid": sheet["coolant_fluid"], "T": sheet["coolant_mean"], "length": sheet["tube_length"]}
    inputs["dT"] = sheet["mean_difference"] / 4
    film = sheet.correlate("h_coolant", say("Coolant-side coefficient"), "tube_flow", inputs, quantity="h")
    sheet.assume(
        say(
            "For free convection in the slow coolant, its film is assumed to take a quarter of the difference"
        ),
        film.depends_on("dT"),
    )
    return film.in_range


def _overall(sheet: Sheet) -> None:
    films = {"h_outer": sheet["h_air"], "h_inner": sheet["h_coolant"]}
    films["surface_efficiency"] = sheet["surface_efficiency"]
    title, bare = say("Overall coefficient k"), say("k on the tube without its fins")
    if "fouling" in sheet:
        areas = dict.fromkeys(("outer_over_inner", "outer_over_wall"), sheet["area_ratio"])
        sheet.correlate(
            "k",
            title,
            "overall_coefficient",
            films | areas | {"wall_resistance": sheet["fouling"], "inner_surface_efficiency": 1.0},
        )
        sheet.step("k_bare", bare, "W/(m2 K)", lambda k, finning_degree: k * finning_degree)
    else:
        names = ("finning_degree", "tube_bore", "joint_diameter", "tube_conductivity", "fin_conductivity")
        wall = {name: sheet[name] for name in names}
        wall |= {"diameter": sheet["tube_diameter"], "deposit_resistance": DEPOSIT}
        sheet.correlate("k_bare", bare, "overall_finned_bimetal_tube", films | wall)
        sheet.step("k", title, "W/(m2 K)", lambda k_bare, finning_degree: k_bare / finning_degree)
        sheet.assume(
            say("A deposit of 0.5 m2 K/kW in the bore, the guide's after 5000 h, is assumed besides the wall")
        )
    sheet.step(
        "R_air", say("Air film"), "m2 K/W", lambda h_air, surface_efficiency: 1 / (h_air * surface_efficiency)
    )
    sheet.step(
        "R_coolant", say("Coolant film"), "m2 K/W", lambda area_ratio, h_coolant: area_ratio / h_coolant
    )
    sheet.step(
        "R_wall",
        say("Wall and fouling"),
        "m2 K/W",
        lambda k, R_air, R_coolant: np.maximum(1 / k - R_air - R_coolant, 0),
    )
    sheet.resistances("R_air", "R_wall", "R_coolant")


def _air_loss(sheet: Sheet) -> Any:
    air = {"rho": sheet["air_mean_density"], "mass_flux": sheet["air_mass_flux"]}
    inputs = (
        air | {"mu": sheet["air_mean_viscosity"], "T": sheet["air_mean"]} | fins.described(sheet, "round")
    )
    loss = sheet.correlate(
        "bank_loss",
        say("Loss of the bank in velocity heads"),
        "finned_bank_pressure_drop",
        inputs,
        quantity="loss_coefficient",
    )
    path = {"loss_coefficient": sheet["bank_loss"], "T_in": sheet["air_inlet"], "T_out": sheet["air_outlet"]}
    sheet.correlate("air_pressure_drop", say("Air pressure drop"), "air_path_total_dp", air | path)
    return loss.in_range


def _coolant_loss(sheet: Sheet) -> None:
    friction = _tube(sheet) | {"mu": sheet["mu"], "roughness": sheet["roughness"]}
    sheet.correlate("friction_factor", say("Friction factor"), "tube_friction", friction)
    path = {name: sheet[name] for name in ("friction_factor", "passes")} | {"length": sheet["tube_length"]}
    title = say("Coolant pressure drop")
    sheet.correlate("pressure_drop", title, "multipass_tube_side_dp", _tube(sheet) | path)


def _as_built(sheet: Sheet) -> None:
    wall = sheet.step(
        "bare_wall",
        say("Resistance of the metal alone"),
        "m2 K/W",
        lambda tube_bore, joint_diameter, tube_diameter, tube_conductivity, fin_conductivity: (
            tube_bore
            / 2
            * (
                np.log(joint_diameter / tube_bore) / tube_conductivity
                + np.log(tube_diameter / joint_diameter) / fin_conductivity
            )
        ),
    )
    warn_below_metal(sheet, wall)
    sheet.step(
        "air_power",
        say("Air pumping power"),
        "W",
        lambda air_flow, air_pressure_drop, air_mean_density: (
            air_flow * np.maximum(air_pressure_drop, 0) / air_mean_density
        ),
    )
    sheet.step(
        "coolant_power",
        say("Coolant pumping power"),
        "W",
        lambda coolant_flow, pressure_drop, rho: coolant_flow * pressure_drop / rho,
    )
    sheet.step(
        "bare_area", say("Area without the fins"), "m2", lambda area, finning_degree: area / finning_degree
    )
    sheet.step("NTU", say("Transfer units of the air"), "", lambda k, area, air_rate: k * area / air_rate)
    units = {"NTU": sheet["NTU"], "capacity_ratio": sheet["capacity_ratio"], "cross_passes": sheet["passes"]}
    title = say("Effectiveness as built")
    sheet.correlate("rated_effectiveness", title, "effectiveness_crossflow", units, decisive=False)
    sheet.step(
        "capacity",
        say("Capacity as built"),
        "W",
        lambda rated_effectiveness, air_rate, air_inlet, coolant_inlet: (
            rated_effectiveness * air_rate * (air_inlet - coolant_inlet)
        ),
    )
    sheet.step(
        "rated_air_outlet",
        say("Air outlet as built"),
        "K",
        lambda air_inlet, capacity, air_rate: air_inlet - capacity / air_rate,
    )
    sheet.warn(
        sheet["velocity"] < SLOW_COOLANT,
        say(
            "the coolant runs at {velocity:.2f} m/s, below the usual {slow:.2f} m/s: "
            "the tubes will foul sooner",
            velocity=sheet["velocity"],
            slow=SLOW_COOLANT,
        ),
    )
    sheet.show("load", "required_kA", "area", "area_basis", "required_area", "margin", "k")
    sheet.show("rated_air_outlet", "mass", "volume", "air_velocity", "air_pressure_drop", "air_power")
    sheet.show("coolant_flow", "velocity", "pressure_drop", "coolant_power")
