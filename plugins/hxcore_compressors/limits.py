"""Limits on a piston stage, the choice between one stage and two, and the motors.

The textbook prints no limit. The defaults are recalled from the practice of its time.
"""

from dataclasses import dataclass
from typing import Any

import numpy as np

from hxcore import Fluid, say
from hxcore.equipment import Key, Sheet, figure, listed
from hxcore_exchangers.coolant import about

RATIO = Key("max_pressure_ratio", "", say("Highest pressure ratio of a stage"), minimum=1, example="9")
DIFFERENCE = Key(
    "max_pressure_difference", "Pa", say("Highest pressure difference across a stage"), example="1.2 MPa"
)
DISCHARGE = Key("max_discharge_temperature", "K", say("Highest discharge temperature"), example="150 °C")
KEYS = (RATIO, DIFFERENCE, DISCHARGE)

# The stages' volumes are as 2.5-4.1 to 1, so below this overall ratio the high stage has little left to do.
_LEAST_FOR_TWO_STAGES = 5.0
# From the rating, K: colder, the vapour is too thin to cool the motor; warmer, the motor is overloaded.
_HERMETIC_REACH = (-15.0, 10.0)
_HERMETIC_OVERLOAD = 1.25
_BELT = 0.96
_MOTOR_RESERVE = 0.1
# The conversion is out by this much for the only machines that are rated at two points.
_THIN_MARGIN = 0.03
# Capacity over load, margin included. The steps between neighbouring sizes are mostly smaller.
_OVERSIZED = 2.0


@dataclass(frozen=True)
class Limit:
    key: Key
    name: str

    def default(self, fluid: Fluid) -> float:
        if self.key is RATIO:
            return 9.0
        if self.key is DIFFERENCE:
            return 0.8e6 if fluid.name == "R12" else 1.2e6
        return 423.15 if fluid.group == "ammonia" else 403.15

    def broken(self, value: Any, most: Any) -> str:
        value, most = figure(value, self.key.unit), figure(most, self.key.unit)
        if self.key is RATIO:
            return say("the pressure ratio is {value}, above {most}", value=value, most=most)
        if self.key is DIFFERENCE:
            return say("the pressure difference is {value}, above {most}", value=value, most=most)
        return say("the discharge is at {value}, above {most}", value=value, most=most)


_LIMITS = {
    say("pressure ratio"): Limit(RATIO, "pressure_ratio"),
    say("pressure difference"): Limit(DIFFERENCE, "pressure_difference"),
    say("discharge temperature"): Limit(DISCHARGE, "discharge_temperature"),
}


def stresses(sheet: Sheet) -> dict[str, Any]:
    """What the limits bear on, for the cycle on the sheet. Of two stages, the worse counts."""
    p1, p2 = sheet["p1"], sheet["p2"]
    if sheet["stages"] == 1:
        values = p2 / p1, p2 - p1, sheet["discharge_temperature"]
    else:
        values = (
            np.maximum(p2 / p1, sheet["p4"] / p2),
            np.maximum(p2 - p1, sheet["p4"] - p2),
            np.maximum(sheet["lp_discharge_temperature"], sheet["hp_discharge_temperature"]),
        )
    return {limit.name: value for limit, value in zip(_LIMITS.values(), values, strict=True)}


def check(sheet: Sheet, at_rating: dict[str, Any]) -> None:
    """A given limit turns a unit down. A default one warns, but never of the unit's own rating point."""
    fluid = sheet["refrigerant"]
    for word, limit in _LIMITS.items():
        value = sheet[limit.name]
        if limit.key.name in sheet:
            most = sheet[limit.key.name]
            sheet.reject(value > most, word, limit.broken(value, most))
        else:
            most = np.maximum(limit.default(fluid), at_rating[limit.name])
            text = say(
                "{broken}, a limit that is recalled, not printed ({key})",
                broken=limit.broken(value, most),
                key=limit.key.name,
            )
            sheet.warn(value > most * (1 + 1e-9), text)


def list_defaults(sheet: Sheet) -> None:
    left = [limit for limit in _LIMITS.items() if limit[1].key.name not in sheet]
    figures = [
        say("{what} {most}", what=word, most=figure(limit.default(sheet["refrigerant"]), limit.key.unit))
        for word, limit in left
    ]
    if figures:
        sheet.assume(say("Limits of a stage, recalled and not printed: {limits}", limits=listed(figures)))


def choose_stages(sheet: Sheet) -> None:
    """Enter `stages_needed` for ammonia, unless the duty names family or stages.

    The default pressure difference alone only warns: it is passed at high evaporating temperatures, far from
    those at which the two-stage machines are rated.
    """
    fluid, duty = sheet["refrigerant"], sheet.duty
    if fluid.group != "ammonia" or "family" in duty or "stages" in duty:
        return
    low, high = sheet["evaporating_pressure"], sheet["condensing_pressure"]
    most = [sheet.get(limit.key.name, limit.default(fluid)) for limit in _LIMITS.values()]
    # Past the ratio limit the discharge decides nothing, and could lie beyond the property tables.
    end = np.where(high / low > most[0], sheet["evaporating"], sheet["condensing"])
    with about("suction"):
        entropy = fluid.superheated("entropy", sheet["evaporating"], sheet["suction"])
        discharge = fluid.isentropic("temperature", end, entropy)
    needed: Any = False
    for limit, value, bound in zip(_LIMITS.values(), (high / low, high - low, discharge), most, strict=True):
        broken = value > bound
        if limit.key.name not in sheet:
            broken = broken & (high / low >= _LEAST_FOR_TWO_STAGES) & (limit.key is not DIFFERENCE)
        text = say(
            "Two stages are taken, because in one {broken}. Write 'stages: 1' to see one stage all the same.",
            broken=limit.broken(value, bound),
        )
        sheet.remark(text, broken & np.logical_not(needed))
        needed = needed | broken
    stages = np.where(needed, 2, 1)
    sheet.put(
        "stages_needed", say("Stages that the limits call for"), "", stages if stages.ndim else int(stages)
    )


def offer(sheet: Sheet) -> None:
    """Set aside the machines of a type that the duty does not call for."""
    if "stages_needed" in sheet:
        sheet.refuse(
            sheet["stages_needed"] != sheet["stages"],
            say("one stage cannot serve at these temperatures")
            if sheet["stages"] == 1
            else say("one stage serves, so two are offered only if family or stages asks for them"),
        )
    if sheet["hermetic"]:
        coldest, warmest = (sheet["rating_evaporating"] + reach for reach in _HERMETIC_REACH)
        far = _far(sheet)
        text = say(
            "its built-in motor is assumed to suit evaporating from {coldest} to {warmest} only",
            coldest=figure(coldest, "K"),
            warmest=figure(warmest, "K"),
        )
        if "family" in sheet.duty:
            sheet.warn(far, text)
        else:
            sheet.reject(far, say("evaporating temperature"), text)


def _far(sheet: Sheet) -> Any:
    """Where a hermetic machine is outside the evaporating temperatures of its class."""
    offset = sheet["evaporating"] - sheet["rating_evaporating"]
    return (offset < _HERMETIC_REACH[0] - 1e-6) | (offset > _HERMETIC_REACH[1] + 1e-6)


def check_fit(sheet: Sheet) -> None:
    """Say where a machine only just meets the load, is far too large for it, or is all that there is."""
    margin, kept = sheet["margin"], np.True_
    for where in sheet.broken.values():
        kept = kept & np.logical_not(where)
    thin = say("So thin a margin is within the method's error. Set margin if the load must be met in full.")
    if "margin" not in sheet.duty:
        sheet.remark(thin, (margin >= 0) & (margin < _THIN_MARGIN) & kept)
    sheet.warn(
        (1 + margin > _OVERSIZED * (1 + sheet["required_margin"])) & kept,
        say(
            "it gives {times:.1f} times the load: without capacity control it will start and stop often, "
            "or pull evaporating far down",
            times=1 + margin,
        ),
    )
    if sheet["refrigerant"].name == "R22" and "family" not in sheet.duty:
        text = say(
            "For R22 the catalog has only small hermetic machines: FGN for evaporating from -50 to -25 °C, "
            "and FGP from -10 to 15 °C. Name one as the family to have it rated outside that span, or bring "
            "in a maker's table with 'hxcore catalog import'."
        )
        sheet.remark(text, (margin < sheet["required_margin"]) | _far(sheet))


def check_motors(sheet: Sheet) -> None:
    """Sets differ only by their motors, so an overloaded one is turned down. Other motors can be changed."""
    known = sheet["known"].split()
    if sheet["hermetic"] and "rated_power" in known:
        sheet.warn(
            sheet["power"] > _HERMETIC_OVERLOAD * sheet["rated_power"],
            say(
                "it draws {power}, against {rated} at its rating: its built-in motor may be overloaded",
                power=figure(sheet["power"], "W"),
                rated=figure(sheet["rated_power"], "W"),
            ),
        )
    for name, which in (
        ("power", say("motor")),
        ("lp_power", say("low-stage motor")),
        ("hp_power", say("high-stage motor")),
    ):
        motor_name = name.replace("power", "motor_power")
        if motor_name not in known or name not in sheet:
            continue
        motor, drawn = sheet[motor_name], sheet[name] / _BELT
        words = {"which": which, "motor": figure(motor, "W"), "drawn": figure(drawn, "W")}
        overloaded = say("its {which} of {motor} would have to give {drawn}", **words)
        if name == "power":
            sheet.warn(drawn > motor, say("{overloaded}: order a larger one", overloaded=overloaded))
        else:
            sheet.reject(drawn > motor, say("motor power"), overloaded)
        sheet.warn(
            (drawn <= motor) & (drawn * (1 + _MOTOR_RESERVE) > motor),
            say(
                "its {which} of {motor} gives {drawn}, with less than the textbook's 10 % in reserve", **words
            ),
        )
        sheet.assume(say("Motors are checked with a drive efficiency of {value}, assumed", value=_BELT))
