"""The rating of a liquid-suction exchanger as built: liquid inside smooth tubes, vapour around them."""

from typing import Any

import numpy as np

from hxcore import say
from hxcore.equipment import Sheet
from hxcore_basics.sources import HANDBOOK
from hxcore_design.search import LENGTH_STEP, Builds, Rated

PIPE, COIL = say("tube in tube"), say("shell and coil")
CHAPTER = f"{HANDBOOK}, chapter 7"
PITCH_RATIO = 1.4
_OIL_RETURN = 5.0
_ENDS = 1.5  # velocity heads
_DROPLETS = 1.15
_H = "W/(m2 K)"


def rate(base: Sheet, kind: str, builds: Builds) -> Rated:
    """Rate exchangers of one construction. `steps` are a coil's turns, or steps of a pipe's length."""
    sheet = base.at(0)
    rated = Rated(sheet, len(builds["steps"]))
    sheet.put("tube_diameter", say("Tube outer diameter"), "m", builds["tube_diameter"])
    sheet.put("tube_bore", say("Tube bore"), "m", builds["tube_bore"])
    sheet.step(
        "area_ratio",
        say("Outer area over inner"),
        "",
        lambda tube_diameter, tube_bore: tube_diameter / tube_bore,
    )
    in_range = _pipe(sheet, builds) if kind == PIPE else _coil(sheet, builds)
    sheet.step(
        "area",
        say("Area"),
        "m2",
        lambda tube_count, tube_length, tube_diameter: tube_count * tube_length * np.pi * tube_diameter,
    )
    sheet.put("area_basis", say("Area basis"), "", "outer")
    _required_area(sheet)
    rated.margin()
    _losses(sheet, kind)
    rated.cap("vapour_velocity", "vapour.max_velocity", say("vapour velocity"), "m/s")
    rated.cap("liquid_velocity", "liquid.max_velocity", say("liquid velocity"), "m/s")
    rated.cap("vapour_pressure_drop", "vapour.max_pressure_drop", say("vapour pressure drop"), "Pa")
    rated.cap("length", "max_length", say("length"), "m")
    slow = sheet["vapour_velocity"] < _OIL_RETURN
    rated.usual = in_range & ~slow
    sheet.warn(
        slow,
        say(
            "the vapour runs at {velocity:.1f} m/s, below the 5 m/s at which oil is known to return",
            velocity=sheet["vapour_velocity"],
        ),
    )
    sheet.show("load", "area", "area_basis", "required_area", "margin", "k", "liquid_flow", "liquid_outlet")
    sheet.show("vapour_outlet", "tube_length", "length", "drum_diameter", "vapour_velocity")
    sheet.show("vapour_pressure_drop", "liquid_pressure_drop")
    return rated


def _stream(sheet: Sheet, side: str) -> dict[str, Any]:
    names = {"rho": "density", "mu": "viscosity", "conductivity": "conductivity", "cp": "cp"}
    return {
        name: sheet[f"{side}_{own}"] for name, own in (names | {"velocity": "velocity", "T": "mean"}).items()
    }


def _velocities(sheet: Sheet) -> None:
    sheet.step(
        "vapour_velocity",
        say("Vapour velocity"),
        "m/s",
        lambda liquid_flow, vapour_density, vapour_section: liquid_flow / (vapour_density * vapour_section),
    )
    sheet.step(
        "liquid_velocity",
        say("Liquid velocity"),
        "m/s",
        lambda liquid_flow, liquid_density, tube_count, tube_bore: (
            liquid_flow / (liquid_density * tube_count * np.pi / 4 * tube_bore**2)
        ),
    )


def _pipe(sheet: Sheet, builds: Builds) -> Any:
    sheet.put("pipe_bore", say("Bore of the outer pipe"), "m", builds["pipe_bore"])
    sheet.put("tube_count", say("Tubes"), "", 1)
    length = sheet.put("length", say("Length"), "m", np.round(builds["steps"] * LENGTH_STEP, 2))
    sheet.put("tube_length", say("Tube length"), "m", length)
    sheet.step(
        "vapour_section",
        say("Flow area of the vapour"),
        "m2",
        lambda pipe_bore, tube_diameter: np.pi / 4 * (pipe_bore**2 - tube_diameter**2),
    )
    _velocities(sheet)
    slow = {"length": length, "dT": sheet["dry_difference"] / 4}
    outside = _stream(sheet, "vapour") | slow | {"beta": 1 / sheet["vapour_mean"]}
    outside |= {"diameter": sheet["tube_diameter"], "annulus_diameter": sheet["pipe_bore"]}
    vapour = sheet.correlate(
        "h_vapour", say("Vapour-side coefficient"), "annulus_flow", outside, quantity="h"
    )
    inside = _stream(sheet, "liquid") | slow | {"fluid": sheet["refrigerant"], "diameter": sheet["tube_bore"]}
    liquid = sheet.correlate("h_liquid", say("Liquid-side coefficient"), "tube_flow", inside, quantity="h")
    sheet.assume(
        say("For free convection in a slow stream, its film is assumed to take a quarter of the difference"),
        vapour.depends_on("dT") | liquid.depends_on("dT"),
    )
    return vapour.in_range & liquid.in_range


def _coil(sheet: Sheet, builds: Builds) -> Any:
    tube = builds["tube_diameter"]
    sheet.put("layers", say("Layers"), "", builds["layers"])
    sheet.put("starts", say("Tubes in a layer"), "", builds["starts"])
    sheet.put("turns", say("Mean turns of a tube"), "", builds["steps"])
    sheet.put("drum_diameter", say("Drum diameter"), "m", builds["drum_ratio"] * tube)
    sheet.put("pitch", say("Pitch of turns and layers"), "m", PITCH_RATIO * tube)
    sheet.assume(say("All tubes of the coil are equally long, and wound 1.4 diameters apart"))
    sheet.step("tube_count", say("Tubes"), "", lambda layers, starts: layers * starts)
    sheet.step(
        "shell_diameter",
        say("Shell bore"),
        "m",
        lambda drum_diameter, layers, pitch: drum_diameter + 2 * layers * pitch,
    )
    sheet.step(
        "coil_radius",
        say("Mean radius of the coil"),
        "m",
        lambda drum_diameter, shell_diameter: (drum_diameter + shell_diameter) / 4,
    )
    sheet.step(
        "tube_length", say("Tube length"), "m", lambda turns, coil_radius: turns * 2 * np.pi * coil_radius
    )
    sheet.step(
        "length",
        say("Length"),
        "m",
        lambda starts, tube_length, drum_diameter, pitch: (
            starts * pitch * tube_length / (np.pi * (drum_diameter + pitch))
        ),
    )
    wound = {"drum_diameter": sheet["drum_diameter"], "coil_layers": sheet["layers"], "pitch": sheet["pitch"]}
    sheet.correlate(
        "vapour_section", say("Flow area of the vapour"), "flow_area_wound_coil", wound | {"diameter": tube}
    )
    _velocities(sheet)
    outside = _stream(sheet, "vapour") | _bank(sheet)
    vapour = sheet.correlate(
        "h_vapour", say("Vapour-side coefficient"), "coil_in_shell_flow", outside, quantity="h"
    )
    inside = _stream(sheet, "liquid") | {"diameter": sheet["tube_bore"], "coil_radius": sheet["coil_radius"]}
    title = say("Liquid-side coefficient")
    liquid = sheet.correlate("h_liquid", title, "coil_suction_line_liquid", inside, quantity="h")
    return vapour.in_range & liquid.in_range


def _bank(sheet: Sheet) -> dict[str, Any]:
    pitches = dict.fromkeys(("transverse_pitch", "longitudinal_pitch"), sheet["pitch"])
    return pitches | {"diameter": sheet["tube_diameter"], "rows": sheet["turns"] * sheet["starts"]}


def _required_area(sheet: Sheet) -> None:
    wall = dict.fromkeys(("outer_over_inner", "outer_over_wall"), sheet["area_ratio"])
    wall |= {"h_inner": sheet["h_liquid"], "wall_resistance": sheet["fouling"], "surface_efficiency": 1.0}
    wall["inner_surface_efficiency"] = 1.0
    dry = wall | {"h_outer": sheet["h_vapour"]}
    sheet.correlate("k_dry", say("k in the superheating zone"), "overall_coefficient", dry)
    title = say("Area needed")
    if "drying_load" in sheet:
        wet = wall | {"h_outer": sheet["h_vapour"] * sheet["wet_factor"]}
        sheet.correlate("k_wet", say("k in the drying zone"), "overall_coefficient", wet)
        sheet.step(
            "required_area",
            title,
            "m2",
            lambda load, drying_load, k_dry, dry_difference, k_wet, drying_difference: (
                (load - drying_load) / (k_dry * dry_difference) + drying_load / (k_wet * drying_difference)
            ),
            source=CHAPTER,
        )
        sheet.step(
            "mean_difference",
            say("Mean temperature difference"),
            "dK",
            lambda load, drying_load, dry_difference, drying_difference: (
                load / ((load - drying_load) / dry_difference + drying_load / drying_difference)
            ),
        )
    else:
        sheet.step(
            "required_area", title, "m2", lambda load, k_dry, dry_difference: load / (k_dry * dry_difference)
        )
        sheet.step(
            "mean_difference", say("Mean temperature difference"), "dK", lambda dry_difference: dry_difference
        )
    sheet.step(
        "k",
        say("Overall coefficient k"),
        _H,
        lambda load, required_area, mean_difference: load / (required_area * mean_difference),
    )
    sheet.step("R_vapour", say("Vapour film"), "m2 K/W", lambda h_vapour: 1 / h_vapour)
    sheet.step("R_wall", say("Wall and fouling"), "m2 K/W", lambda fouling, area_ratio: fouling * area_ratio)
    sheet.step("R_liquid", say("Liquid film"), "m2 K/W", lambda area_ratio, h_liquid: area_ratio / h_liquid)
    sheet.resistances("R_vapour", "R_wall", "R_liquid")


def _channel(sheet: Sheet, side: str, diameter: Any) -> dict[str, Any]:
    stream = _stream(sheet, side)
    return {name: stream[name] for name in ("rho", "mu", "velocity")} | {"diameter": diameter}


def _losses(sheet: Sheet, kind: str) -> None:
    path = {"length": sheet["tube_length"], "loss_coefficient": _ENDS}
    steel = sheet["refrigerant"].group == "ammonia"
    rough = {"roughness": 1e-4 if steel else 1e-5}
    sheet.assume(
        say("The tubes are assumed to be of steel") if steel else say("The tubes are assumed to be of copper")
    )
    liquid = _channel(sheet, "liquid", sheet["tube_bore"])
    title = say("Friction factor")
    friction = sheet.correlate(
        "liquid_friction", title, "tube_friction", liquid | rough, decisive=False
    ).value
    dry = say("Pressure drop of dry vapour")
    if kind == PIPE:
        vapour = _channel(sheet, "vapour", sheet["pipe_bore"] - sheet["tube_diameter"])
        vapour["friction_factor"] = sheet.correlate(
            "vapour_friction", title, "tube_friction", vapour | rough
        ).value
        sheet.correlate("dry_drop", dry, "darcy_weisbach", vapour | path)
    else:
        bent = liquid | {"coil_radius": sheet["coil_radius"]}
        more = sheet.correlate(
            "coil_factor", say("Factor on friction in a coil"), "coil_friction_factor", bent, decisive=False
        )
        friction = friction * more.value
        bank = _channel(sheet, "vapour", sheet["tube_diameter"]) | _bank(sheet) | {"layout": "inline"}
        sheet.correlate("coil_drop", say("Pressure drop across the coil"), "bank_pressure_drop", bank)
        sheet.step(
            "dry_drop",
            dry,
            "Pa",
            lambda coil_drop, vapour_density, vapour_velocity: (
                coil_drop + 1.5 * vapour_density * vapour_velocity**2 / 2
            ),
        )
    droplets = _DROPLETS if sheet["vapour_quality"] < 1 else 1.0
    sheet.put("droplet_factor", say("Factor on the pressure drop for droplets"), "", droplets, source=CHAPTER)
    sheet.step(
        "vapour_pressure_drop",
        say("Vapour pressure drop"),
        "Pa",
        lambda dry_drop, droplet_factor: dry_drop * droplet_factor,
    )
    liquid |= path | {"friction_factor": friction}
    sheet.correlate(
        "liquid_pressure_drop", say("Liquid pressure drop"), "darcy_weisbach", liquid, decisive=False
    )
