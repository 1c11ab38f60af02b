"""The pressure drops of an air cooler's coil: the refrigerant's, which warms its boiling, and the air's."""

from typing import Any

import numpy as np

from hxcore import say
from hxcore.equipment import Sheet, figure
from hxcore_design import fins
from hxcore_design.search import Builds

FRICTION = "muller_steinhagen_heck_dp"
_BEND = 1.0  # velocity heads in a return bend


def boiling(sheet: Sheet) -> dict[str, Any]:
    """The refrigerant in a circuit, as the correlations take it."""
    known = {name: sheet[name] for name in ("mass_flux", "quality_in", "quality_out")}
    return known | {
        "fluid": sheet["refrigerant"],
        "T_sat": sheet["evaporating"],
        "diameter": sheet["tube_bore"],
    }


def saturation_slope(sheet: Sheet) -> Any:
    """The pressure that a kelvin of the boiling temperature stands for."""
    above = sheet["refrigerant"].saturation_pressure(sheet["evaporating"] + 0.01)
    return (above - sheet["evaporating_pressure"]) / 0.01


def circuits(sheet: Sheet, count: Any) -> None:
    """Enter the number of circuits and the mass flux in them."""
    sheet.put("circuits", say("Circuits"), "", count)
    sheet.step(
        "mass_flux",
        say("Refrigerant mass flux"),
        "kg/(m2 s)",
        lambda refrigerant_flow, circuits, tube_bore: (
            refrigerant_flow / (circuits * np.pi / 4 * tube_bore**2)
        ),
    )


def refrigerant(sheet: Sheet, builds: Builds, trial: bool) -> None:
    """Enter a circuit's pressure drop and the mean boiling temperature that it leads to."""
    circuits(sheet, builds["circuits"])
    sheet.step(
        "circuit_length",
        say("Circuit length"),
        "m",
        lambda tube_count, tube_length, circuits: tube_count * tube_length / circuits,
    )
    title = say("Friction in a metre of circuit")
    if trial:
        sheet.put("friction", title, "Pa", builds["friction"])
    else:
        sheet.correlate("friction", title, FRICTION, boiling(sheet) | {"length": 1.0})
    bends = {"mass_flux": sheet["mass_flux"], "quality": (sheet["quality_in"] + sheet["quality_out"]) / 2}
    bends |= {
        "rho": sheet["liquid_density"],
        "rho_vapour": sheet["vapour_density"],
        "loss_coefficient": _BEND,
    }
    sheet.correlate("bend_loss", say("Loss in a return bend"), "two_phase_local_homogeneous", bends)
    sheet.step(
        "acceleration",
        say("Pressure drop by acceleration"),
        "Pa",
        lambda mass_flux, quality_in, quality_out, vapour_density, liquid_density: (
            mass_flux**2 * (quality_out - quality_in) * (1 / vapour_density - 1 / liquid_density)
        ),
    )
    sheet.step(
        "refrigerant_pressure_drop",
        say("Refrigerant pressure drop"),
        "Pa",
        lambda friction, circuit_length, bend_loss, tube_count, circuits, acceleration: (
            friction * circuit_length + bend_loss * (tube_count / circuits - 1) + acceleration
        ),
    )
    sheet.step(
        "saturation_drop",
        say("Fall in boiling temperature"),
        "dK",
        lambda refrigerant_pressure_drop, saturation_slope: refrigerant_pressure_drop / saturation_slope,
    )
    sheet.step(
        "boiling",
        say("Mean boiling temperature"),
        "K",
        lambda evaporating, saturation_drop, max_saturation_drop: (
            evaporating + np.minimum(saturation_drop, max_saturation_drop) / 2
        ),
    )


def air(sheet: Sheet, wet: bool) -> None:
    """Enter the air's pressure drop, with tubes and fins thickened by frost. It never decides the size."""
    shape, both_sides = sheet["fins"], 2 * sheet["frost"]
    iced = sheet.at(0)
    for name in ("tube_diameter", "fin_thickness", "fin_root_thickness", "fin_tip_thickness"):
        if name in sheet:
            iced.put(name, name, "m", sheet[name] + both_sides)
    if shape == "round":  # Frost on the tips is left out, unless it buries the fins.
        iced.put("fin_diameter", "", "m", max(sheet["fin_diameter"], 1.01 * iced["tube_diameter"]))
    fins.free_share(iced, shape)
    sheet.put("open_share", say("Free share of the face under frost"), "", iced["free_share"])
    closed = 1 - sheet["open_share"] / sheet["free_share"]
    sheet.warn(
        closed > 0.5,
        say(
            "frost closes {share} of the air's passage: check that the fan can overcome the pressure drop, "
            "or raise tube.fin_pitch and transverse_pitch",
            share=figure(closed, "%"),
        ),
    )
    flux = sheet.step(
        "air_mass_flux",
        say("Air mass flux in the narrowest section"),
        "kg/(m2 s)",
        lambda air_flow, open_share, width, tube_length: air_flow / (open_share * width * tube_length),
    )
    inputs = fins.described(iced, shape) | {"rows": sheet["rows"], "mass_flux": flux, "T": sheet["air_mean"]}
    inputs |= {"fluid": "air", "rho": sheet["air_density"], "mu": sheet["air_viscosity"]}
    case = "finned_bank_pressure_drop" if shape == "round" else "plate_fin_pressure_drop"
    title = say("Air pressure drop")
    if not wet:
        sheet.correlate("air_pressure_drop", title, case, inputs, decisive=False)
        return
    sheet.correlate("dry_drop", say("Air pressure drop when dry"), case, inputs, decisive=False)
    gap = {"gap": sheet["fin_pitch"] - sheet["fin_thickness"]}
    sheet.correlate("wet_factor", say("Factor for wet fins"), f"wet_{shape}_fins", gap, decisive=False)
    sheet.step("air_pressure_drop", title, "Pa", lambda dry_drop, wet_factor: dry_drop * wet_factor)
