"""Flooded shell-and-tube evaporators."""

from collections.abc import Sequence

import numpy as np

from hxcore import say
from hxcore.equipment import Duty, Sheet, figure
from hxcore_basics import G
from hxcore_exchangers import keys, shell_tube
from hxcore_exchangers.films import Film
from hxcore_exchangers.shell_tube import Fouling, ShellAndTube

_AMMONIA = Fouling(0.75e-3, 0.70e-3, 0.80e-3, say("the middle of the handbook's span"))
_TOP = say("the top of the span that the books give")
_STEEL = Fouling(0.60e-3, 0.30e-3, 0.60e-3, _TOP)
_COPPER_BRINE = Fouling(0.30e-3, 0.20e-3, 0.30e-3, _TOP)
_COPPER_WATER = Fouling(0.15e-3, 0.12e-3, 0.15e-3, _TOP)
_PITCH_RATIO = 1.36
_FINNED_FACTOR = 0.85
_FREEZING_MARGIN = 5.0
# The liquid level, as a share of the shell's diameter.
_LEVEL = {"ammonia": 0.8, "other": 0.6}
_HEAD_THAT_MATTERS = 0.2


def warn_of_freezing(sheet: Sheet) -> None:
    """Warn if the coolant freezes less than the handbook's 5 K below the boiling point."""
    coolant = sheet["coolant_fluid"]
    if coolant.T_freeze is None:
        return
    spare = sheet["evaporating"] - coolant.T_freeze
    words = {
        "coolant": coolant.name,
        "freezing": figure(coolant.T_freeze, "K"),
        "boiling": figure(sheet["evaporating"], "K"),
    }
    sheet.warn(
        spare <= 0,
        say(
            "{coolant} freezes at {freezing}, not the usual 5 K or more below the boiling point of "
            "{boiling}: it can freeze if the flow stops",
            **words,
        ),
    )
    sheet.warn(
        (spare > 0) & (spare < _FREEZING_MARGIN),
        say(
            "{coolant} freezes at {freezing}, not the usual 5 K or more below the boiling point of "
            "{boiling}: it can freeze if the boiling point falls",
            **words,
        ),
    )


class FloodedEvaporator(ShellAndTube):
    name = "flooded_evaporator"
    kind = "evaporator"
    title = say("Flooded shell-and-tube evaporator")
    usual = True
    side = "evaporating"
    slow = 0.75
    design_pressure = 1.2e6
    assumes_passes = True
    keys = (
        keys.REFRIGERANT,
        keys.LOAD,
        keys.EVAPORATING,
        *keys.coolant("CaCl2 25 %", "-8 °C", "-11 °C"),
        *shell_tube.KEYS,
    )

    def default_families(self, duty: Duty) -> Sequence[str]:
        return ["ITR" if duty["refrigerant"].group == "halocarbon" else "ITG"]

    def prepare(self, sheet: Sheet) -> None:
        super().prepare(sheet)
        warn_of_freezing(sheet)
        sheet.assume(
            say("The load is taken as given: the handbook adds 10-20 % to a net load for pumps and pipes")
        )

    def default_velocity(self, sheet: Sheet) -> float:
        return 2.5

    def default_fouling(self, sheet: Sheet) -> Fouling:
        if sheet["refrigerant"].group != "halocarbon":
            return _AMMONIA
        if sheet.get("tube_material") != "copper":
            return _STEEL
        return _COPPER_WATER if sheet["coolant_fluid"].group == "water" else _COPPER_BRINE

    def film(self, sheet: Sheet) -> Film:
        title = say("Boiling coefficient")
        rows = (
            sheet["rows"]
            if "tube_rows" not in sheet
            else np.where(sheet["tube_rows"] > 0, sheet["tube_rows"], sheet["rows"])
        )
        inputs = {"fluid": sheet["refrigerant"], "T_sat": sheet["evaporating"], "rows": rows}
        if sheet["finned"]:
            sheet.assume(
                say(
                    "Boiling on fins is taken 15 % below the test bundles, as the handbook advises for real "
                    "units"
                )
            )
            return Film("boiling_finned_bundle", title, inputs, _FINNED_FACTOR)
        sheet.assume(say("The tube pitch is not printed: {ratio} diameters are assumed", ratio=_PITCH_RATIO))
        diameter = sheet["tube_outer_diameter"]
        return Film(
            "boiling_flooded_bundle", title, inputs | {"diameter": diameter, "pitch": _PITCH_RATIO * diameter}
        )

    def check(self, sheet: Sheet) -> None:
        self._wall(sheet)
        if "shell_diameter" in sheet:
            fluid, boiling = sheet["refrigerant"], sheet["evaporating"]
            depth = _LEVEL.get(fluid.group, _LEVEL["other"]) * np.nan_to_num(sheet["shell_diameter"])
            bottom = sheet["evaporating_pressure"] + fluid.liquid("density", boiling) * G * depth
            rise = fluid.saturation_temperature(bottom) - boiling
            sheet.warn(
                rise > _HEAD_THAT_MATTERS * sheet["mean_difference"],
                say(
                    "the head of liquid can raise the boiling point by up to {rise:.1f} K at the bottom of "
                    "the shell, "
                    "which the method leaves out",
                    rise=rise,
                ),
            )

    def _wall(self, sheet: Sheet) -> None:
        """The surface that the coolant touches is coldest at the outlet, and colder still on clean tubes."""
        coolant = sheet["coolant_fluid"]
        if coolant.T_freeze is None:
            return
        if "R_coolant" not in sheet:
            unchecked = say(
                "with k given, the wall temperature is not known: ice on the tubes is not ruled out"
            )
            sheet.warn(sheet["evaporating"] <= coolant.T_freeze, unchecked)
            return
        wall = sheet.step(
            "coldest_wall",
            say("Wall temperature at the outlet, on clean tubes"),
            "K",
            lambda coolant_outlet, evaporating, R_coolant, R_film: (
                coolant_outlet - (coolant_outlet - evaporating) * R_coolant / (R_coolant + R_film)
            ),
        )
        sheet.refuse(
            wall <= coolant.T_freeze,
            say(
                "{coolant} would freeze on the tube wall, which falls to {wall} where it freezes at "
                "{freezing}. "
                "Raise evaporating, or take a stronger coolant.fluid.",
                coolant=coolant.name,
                wall=figure(wall, "K"),
                freezing=figure(coolant.T_freeze, "K"),
            ),
        )
