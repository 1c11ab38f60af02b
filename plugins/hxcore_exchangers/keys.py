"""Duty keys that several kinds of equipment have."""

from hxcore import say
from hxcore.equipment import Key

REFRIGERANT = Key("refrigerant", title=say("Refrigerant"), type="fluid", required=True, example="R717")
LOAD = Key("load", "W", say("Heat load"), required=True, example="206 kW")
CONDENSING = Key("condensing", "K", say("Condensing temperature"), required=True, example="28 °C")
EVAPORATING = Key("evaporating", "K", say("Evaporating temperature"), required=True, example="-15 °C")
K = Key("k", "W/(m2 K)", say("Overall coefficient k"), example="930 W/(m2 K)")
FOULING = Key(
    "fouling", "m2 K/W", say("Resistance of wall and fouling"), minimum=0, maximum=0.05, example="0.6 m2 K/kW"
)
MAX_VELOCITY = Key("max_velocity", "m/s", say("Highest coolant velocity"), example="2 m/s")
MAX_PRESSURE_DROP = Key("max_pressure_drop", "Pa", say("Highest coolant pressure drop"), example="100 kPa")
# The names under which a duty may hold the coolant's flow.
COOLANT_FLOWS = ("coolant.flow", "coolant.volume_flow")


def coolant(fluid: str, inlet: str, outlet: str) -> list[Key]:
    """The keys of a liquid coolant, with these examples."""
    return [
        Key("coolant.fluid", title=say("Coolant"), type="fluid", required=True, example=fluid),
        Key("coolant.inlet", "K", say("Coolant inlet temperature"), required=True, example=inlet),
        Key("coolant.outlet", "K", say("Coolant outlet temperature"), required=True, example=outlet),
        Key(
            "coolant.flow",
            "kg/s",
            say("Coolant flow"),
            example="45 m3/h",
            other_units={"m3/s": "coolant.volume_flow"},
        ),
        Key("coolant.volume_flow", "m3/s", say("Coolant flow by volume"), example="45 m3/h"),
    ]
