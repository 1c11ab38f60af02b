"""What the method needs to know of a catalog row, and what is assumed where the table is silent."""

from typing import Any

from hxcore import say
from hxcore.catalog import Row
from hxcore.equipment import Duty, Unit, figure

#: How near a given speed must be to the table's to mean that row.
SAME_SPEED = 0.01
_STANDARD_SUPERHEAT = 5.0
_STANDARD_SUBCOOLING = 5.0
_STANDARD_HALOCARBON_SUCTION = 288.15
_HORIZONTAL_WALL_OFFSET = 26.0


def machine(row: Row, duty: Duty) -> Unit:
    """The row with the same names for the same things, whichever table it is from."""
    printed: dict[str, Any] = {name: value for name, value in row.values.items() if value is not None}
    unit = Unit(row, {"stages": int(printed.get("stages", 1)), "hermetic": bool(printed.get("hermetic"))})
    ammonia = duty["refrigerant"].group == "ammonia"
    if speed := printed.get("speed", printed.get("lp_speed")):
        unit.values["speed"] = speed
    unit.values |= _coefficients(printed, ammonia)
    _rating(unit, printed, ammonia)
    _volume(unit, printed)
    _power(unit, printed)
    known = [name for name in ("speed", "swept_volume", "rated_power") if name in unit.values]
    motors = [name for name in ("motor_power", "lp_motor_power", "hp_motor_power") if name in printed]
    unit.values["known"] = " ".join(known + motors)
    unit.reason = _unwanted(unit.values, printed, duty)
    return unit


def _coefficients(printed: dict[str, Any], ammonia: bool) -> dict[str, float]:
    """The textbook's figures for the type of machine; friction is the middle of each span."""
    if ammonia:
        horizontal = str(printed.get("layout", "")).startswith("horizontal")
        return {
            "wall_offset": _HORIZONTAL_WALL_OFFSET if horizontal else 0.0,
            "efficiency_slope": 0.002 if horizontal else 0.001,
            "friction_pressure": 59e3,
        }
    friction = 49e3 if printed.get("flow_type") == "uniflow" else 26.5e3
    return {"wall_offset": 0.0, "efficiency_slope": 0.0025, "friction_pressure": friction}


def _rating(unit: Unit, printed: dict[str, Any], ammonia: bool) -> None:
    if not {"rating_evaporating", "rating_condensing"} <= printed.keys():
        return
    if "rating_suction" not in printed:
        suction = printed["rating_evaporating"] + printed.get("rating_superheat", _STANDARD_SUPERHEAT)
        if not ammonia and "rating_superheat" not in printed:
            suction = max(suction, _STANDARD_HALOCARBON_SUCTION)
        unit.values["rating_suction"] = suction
        unit.assumptions.append(
            say("The rating prints no suction temperature: {value} is assumed", value=figure(suction, "K"))
        )
    if "rating_liquid" not in printed:
        liquid = printed["rating_condensing"] - printed.get("rating_subcooling", _STANDARD_SUBCOOLING)
        unit.values["rating_liquid"] = liquid
        unit.assumptions.append(
            say("The rating prints no liquid temperature: {value} is assumed", value=figure(liquid, "K"))
        )


def _volume(unit: Unit, printed: dict[str, Any]) -> None:
    if volume := printed.get("lp_swept_volume", printed.get("swept_volume")):
        unit.values["swept_volume"] = volume
    elif volume := printed.get("geometric_swept_volume"):
        unit.values["swept_volume"] = volume
        unit.assumptions.append(
            say("The swept volume is not printed: it is from the cylinders, at an assumed 1450 rpm")
            if "speed" not in printed
            else say("The swept volume is not printed: it is from the cylinders and the speed")
        )
    if "hp_swept_volume" not in printed and (volume := printed.get("hp_geometric_swept_volume")):
        unit.values["hp_swept_volume"] = volume
        unit.assumptions.append(
            say("The high stage's swept volume is not printed: it is from the cylinders and the speed")
        )


def _power(unit: Unit, printed: dict[str, Any]) -> None:
    for name in ("shaft_power", "input_power_single_phase", "input_power_three_phase"):
        if printed.get(name):
            unit.values["rated_power"] = printed[name]
            break
    if "input_power_single_phase" in printed and "input_power_three_phase" in printed:
        unit.assumptions.append(say("The input is that of the single-phase motor, the larger of the two"))


def _unwanted(values: dict[str, Any], printed: dict[str, Any], duty: Duty) -> str | None:
    stages = values["stages"]
    if stages not in (1, 2):
        return say("the method covers one and two stages only")
    if stages == 2 and not all(name in printed | values for name in ("swept_volume", "hp_swept_volume")):
        return say("the table does not give the swept volumes of both stages")
    if duty.get("stages", stages) != stages:
        return say("stages asks for {asked}, and it has {stages}", asked=duty["stages"], stages=stages)
    if "speed" in duty and "speed" not in values:
        return say("speed is given, and the table prints none for it")
    if isinstance(duty.get("speed"), float) and abs(values["speed"] / duty["speed"] - 1) > SAME_SPEED:
        return other_speed(values["speed"], duty["speed"])
    return None


def other_speed(own: Any, asked: Any) -> str:
    return say("it runs at {own}, and speed is {asked}", own=figure(own, "1/s"), asked=figure(asked, "1/s"))
