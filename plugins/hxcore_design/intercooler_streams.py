"""The air and the coolant of an intercooler, and what they ask of any bundle."""

import hxcore
from hxcore import InputError, humid_air, say
from hxcore.equipment import Key, Sheet, figure
from hxcore_basics.constants import ATMOSPHERE
from hxcore_basics.sources import GUIDE
from hxcore_design.duty import default, one_of, ordered
from hxcore_exchangers.coolant import about, liquid_stream
from hxcore_exchangers.keys import COOLANT_FLOWS

AIR_LOSS = Key("air.max_pressure_drop", "Pa", say("Highest air pressure drop"), minimum=1, example="5 kPa")
INTAKE = (
    Key("intake.temperature", "K", say("Temperature at the compressor's intake"), example="20 °C"),
    Key("intake.humidity", "%", say("Relative humidity at the intake"), minimum=0, maximum=1, example="70 %"),
    Key("intake.pressure", "Pa", say("Pressure at the intake"), minimum=1e3, example="101.3 kPa"),
)


def enter_streams(sheet: Sheet) -> None:
    """Check the duty, and enter both streams and what they ask of any bundle."""
    one_of(sheet, "coolant.outlet", *COOLANT_FLOWS)
    ordered(sheet, "air.outlet", "air.inlet")
    ordered(sheet, "coolant.inlet", "air.outlet")
    _pressures(sheet)
    air, pressure = hxcore.fluid("air"), sheet["air_pressure"]
    with about("air"):
        inlet, outlet = (
            air.single_phase("enthalpy", sheet[end], pressure) for end in ("air_inlet", "air_outlet")
        )
    sheet.put(
        "air_enthalpy_drop", say("Fall in the air's enthalpy"), "J/kg", inlet - outlet, source="CoolProp"
    )
    sheet.step(
        "load", say("Heat load"), "W", lambda air_flow, air_enthalpy_drop: air_flow * air_enthalpy_drop
    )
    liquid_stream(sheet, 1, "air.inlet")
    ordered(sheet, "coolant.outlet", "air.inlet")
    ends = {
        "dT_end_1": sheet["air_inlet"] - sheet["coolant_outlet"],
        "dT_end_2": sheet["air_outlet"] - sheet["coolant_inlet"],
    }
    sheet.correlate("mean_difference", say("Log-mean temperature difference"), "lmtd", ends)
    title = say("k times area needed, in counterflow")
    sheet.step("required_kA", title, "W/K", lambda load, mean_difference: load / mean_difference)
    sheet.step(
        "air_rate",
        say("Capacity rate of the air"),
        "W/K",
        lambda load, air_inlet, air_outlet: load / (air_inlet - air_outlet),
    )
    sheet.step(
        "capacity_ratio",
        say("Capacity rate of the air over the coolant's"),
        "",
        lambda air_inlet, air_outlet, coolant_inlet, coolant_outlet: (
            (coolant_outlet - coolant_inlet) / (air_inlet - air_outlet)
        ),
    )
    sheet.step(
        "effectiveness",
        say("Effectiveness needed"),
        "",
        lambda air_inlet, air_outlet, coolant_inlet: (air_inlet - air_outlet) / (air_inlet - coolant_inlet),
        source=f"{GUIDE}, eq. 41",
    )
    film = sheet.step(
        "air_reference",
        say("Air temperature for heat transfer"),
        "K",
        lambda coolant_mean, mean_difference: coolant_mean + mean_difference,
    )
    mean = sheet.step(
        "air_mean",
        say("Mean air temperature"),
        "K",
        lambda air_inlet, air_outlet: (air_inlet + air_outlet) / 2,
    )
    for name, prop, T, title, unit in (
        ("air_density", "density", film, say("Air density"), "kg/m3"),
        ("air_viscosity", "viscosity", film, say("Air viscosity"), "Pa s"),
        ("air_conductivity", "conductivity", film, say("Air conductivity"), "W/(m K)"),
        ("air_cp", "cp", film, say("Air specific heat"), "J/(kg K)"),
        ("air_mean_density", "density", mean, say("Air density at the mean temperature"), "kg/m3"),
        ("air_mean_viscosity", "viscosity", mean, say("Air viscosity at the mean temperature"), "Pa s"),
    ):
        sheet.put(name, title, unit, air.single_phase(prop, T, pressure), source="CoolProp")
    rise = sheet["coolant_outlet"] - sheet["coolant_inlet"]
    sheet.warn(
        rise > 15.001, say("the coolant warms by {rise:.1f} K; the guide advises at most 15 K", rise=rise)
    )


def _pressures(sheet: Sheet) -> None:
    """Enter the intake's state, the allowed loss and the dew point of the compressed air."""
    for key, value in zip(INTAKE, (293.15, 0.7, ATMOSPHERE), strict=True):
        if key.name not in sheet.duty:
            sheet.put(key.name.replace(".", "_"), key.title, key.unit, value)
    pressure, intake = sheet["air_pressure"], sheet["intake_pressure"]
    if any(key.name not in sheet.duty for key in INTAKE):
        sheet.assume(
            say(
                "The compressor is assumed to take in air at {T}, {humidity} and {pressure} (intake)",
                T=figure(sheet["intake_temperature"], "K"),
                humidity=figure(sheet["intake_humidity"], "%"),
                pressure=figure(intake, "Pa"),
            )
        )
    sheet.refuse(
        pressure < 0.98 * intake,
        say(
            "air.pressure ({pressure}) is below intake.pressure ({intake}). Give both as absolute pressures.",
            pressure=figure(pressure, "Pa"),
            intake=figure(intake, "Pa"),
        ),
    )
    loss = default(sheet, AIR_LOSS, 0.05 * intake, say("the guide's usual 5 % of the intake pressure"))
    sheet.refuse(
        loss > 0.1 * pressure,
        say(
            "air.max_pressure_drop must be at most {most}, a tenth of air.pressure: the method takes the "
            "pressure as constant.",
            most=figure(0.1 * pressure, "Pa"),
        ),
    )
    with about("intake"):
        moisture = humid_air.humidity_ratio(sheet["intake_temperature"], sheet["intake_humidity"], intake)
    if moisture == 0:
        return
    try:
        dew = humid_air.dew_point(sheet["air_inlet"], moisture, pressure)
    except InputError:
        sheet.warn(True, say("the dew point is not known at this pressure and humidity: water may condense"))
        return
    sheet.put(
        "humidity_ratio", say("Water in a kilogram of the entering air"), "", moisture, source="CoolProp"
    )
    sheet.put("dew_point", say("Dew point of the compressed air"), "K", dew, source="CoolProp")
