"""The cascade thesis's worked examples, the one measured cascade unit, and the custom bundle's layout."""

from collections.abc import Iterator
from typing import Any

import hxcore
from hxcore.equipment import Sheet
from hxcore_compressors.cycle import Coefficients, Cycle
from validation import Point, within

TITLE = "Cascade units and custom shell-and-tube layouts"
INTRO = (
    "The thesis's examples check the arithmetic only: no CO2 measurement stands behind them. Its printed "
    "design points for tubes are read from the plots at 7 K instead of 6 K, so the curves are compared, and "
    "the design points stand as misses. The handbook's one measured cascade unit is the only test of the "
    "method itself."
)

_THESIS = "Cascade thesis"
_FLUIDS = {"refrigerant": "R717", "low_stage_refrigerant": "R744"}
_UNIT = {"equipment": "cascade", **_FLUIDS, "load": 494.8e3, "evaporating": "-16 °C", "condensing": "-10 °C"}
_HOT = {"discharge": "56.55 °C"}
_CYCLE = {"equipment": "cascade_cycle", **_FLUIDS, "evaporating": "-50 °C", "condensing": "30 °C"}
_CYCLE |= {"lp_swept_volume": "0.111 m3/s", "hp_swept_volume": "0.339 m3/s"}
_LIQUID = {"rho": 982.8, "conductivity": 0.11, "nu": 1.13e-7, "latent_heat": 334e3}
_MISREAD = "the thesis reads its plot at 7 K instead of 6 K"

# By intermediate temperature and stage: p0 and pk in bar, h1, h2 and h3 in kJ/kg, v1 in m3/kg.
_STATES = {
    (-13, "CO2"): (6.8, 26.5, 446, 512.2, 172, 0.06),
    (-13, "NH3"): (2.3, 11.7, 1479, 1732, 330, 0.57),
    (-10, "CO2"): (6.8, 28.8, 446, 517, 179, 0.06),
    (-10, "NH3"): (2.6, 11.7, 1482, 1715, 330, 0.5),
    (-16, "CO2"): (6.8, 24.3, 446, 507.1, 166, 0.06),
    (-16, "NH3"): (2, 11.7, 1475, 1750, 330, 0.64),
}
# The same way: capacity, isentropic and shaft power in kW, mass flow in kg/s. None is a misprint.
_PRINTED = {
    (-13, "CO2"): (398.3, 96.2, 126.2, 1.454),
    (-13, "NH3"): (520.7, 114.7, 154.7, 0.453),
    (-10, "CO2"): (380.4, 101.2, None, 1.425),
    (-10, "NH3"): (611.4, 123.7, 163.3, 0.531),
    (-16, "CO2"): (415.2, 90.45, None, 1.483),
    (-16, "NH3"): (447.8, 107.5, 148.2, 0.391),
}
# By number of plates: Re, the constant of the CO2 curve, and the flux read from the plot.
_PLATES = {200: (13664.3, 1470.6, 4860), 260: (10511, 1425, 4720), 300: (9109.6, 1400.8, 4640)}


def points() -> list[Point]:
    return [*_cycle(), *_smooth(), *_finned(), *_plates(), _measured(), *_bundles()]


def _unit(surface: str, **more: Any) -> Any:
    return hxcore.design({**_UNIT, "surface": surface, **more}).design


def _value(name: str, **inputs: Any) -> float:
    return float(hxcore.evaluate(name, on_range="ignore", **inputs).h)


def _point(what: str, ours: float, printed: float, unit: str, share: float, **more: Any) -> Point:
    source = f"{_THESIS}, recomputed" if more.get("recomputed") else _THESIS
    return Point(what, source, ours, printed, unit, within(share), **more)


def _cycle() -> Iterator[Point]:
    balanced = hxcore.design(_CYCLE)
    found: Any = balanced.design
    yield _point("Cycle: load at the balance", found.cascade_load_W / 1e3, 522, "kW", 0.01)
    yield _point("Cycle: intermediate temperature", found.intermediate_K, 260.15, "K", 0.3 / 260)
    for (middle, stage), (capacity, isentropic, power, flow) in _PRINTED.items():
        at: Any = hxcore.design({**_CYCLE, "intermediate": f"{middle} °C"}).design
        name, lead = "lp" if stage == "CO2" else "hp", f"Cycle at {middle} °C, {stage}"
        ours = at.capacity_W if stage == "CO2" else at.hp_capacity_W
        yield _point(f"{lead}: capacity", ours / 1e3, capacity, "kW", 0.025)
        yield _point(f"{lead}: mass flow", at[f"{name}_mass_flow_kg_s"], flow, "kg/s", 0.025)
        if power:
            yield _point(f"{lead}: shaft power", at[f"{name}_power_W"] / 1e3, power, "kW", 0.025)
        if middle == -13:
            hot = 273.15 + (56.9 if stage == "CO2" else 121.5)
            yield _point(f"{lead}: discharge", at[f"{name}_discharge_temperature_K"], hot, "K", 1 / hot)
        sheet = _from_printed_states(Sheet(balanced.duty), middle, stage)
        what, key, printed = ("shaft", "method", power) if power else ("isentropic", "isentropic", isentropic)
        yield _point(
            f"{lead}: {what} power, printed states", sheet[f"{key}_power"] / 1e3, printed, "kW", 0.002
        )


def _from_printed_states(sheet: Sheet, middle: int, stage: str) -> Sheet:
    p1, p2, h1, h2, h3, v1 = _STATES[middle, stage]
    T0, Tk, volume = (-50, middle + 3, 0.111) if stage == "CO2" else (middle - 3, 30, 0.339)
    states = {"p1": p1 * 1e5, "p2": p2 * 1e5, "h1": h1 * 1e3, "h2": h2 * 1e3, "h4": h3 * 1e3, "v1": v1}
    for name, value in {**states, "T0": T0 + 273.15, "Tk": Tk + 273.15, "swept_volume": volume}.items():
        sheet.put(name, name, "", value)
    Coefficients(clearance=0.03, valve_loss=0.0, exponent=1.1, friction_pressure=50e3).enter(sheet)
    cycle = Cycle(sheet, sheet["refrigerant"])
    cycle.delivery()
    sheet.put("mass_flow", "mass_flow", "", volume * sheet["delivery"] / v1)
    cycle.power()
    return sheet


def _smooth() -> Iterator[Point]:
    for dT, inside, outside in ((1, 1412.4, 711.65), (6, 50847.3, 14098.8)):
        q = dT * _value("in_tube_power_law", dT=dT, length=4, diameter=0.02)
        yield _point(f"Smooth tubes: CO2 curve at {dT} K", q, inside, "W/m2", 1e-4)
        q = dT * _value("kupriyanova_bundle_ammonia", dT=dT) * 25 / 20
        yield _point(f"Smooth tubes: ammonia curve at {dT} K", q, outside, "W/m2", 1e-4)
    curves = {
        "condensation_in_tube": "in_tube_power_law",
        "boiling_flooded_bundle": "kupriyanova_bundle_ammonia",
    }
    flux = _unit("smooth tubes", fouling=0, correlations=curves).heat_flux_W_m2
    yield _point("Smooth tubes: printed curves at 6 K", flux, 6665.3, "W/m2", 0.001, recomputed=True)
    yield _point("Smooth tubes: printed design flux", flux, 9000, "W/m2", 0.01, gap=_MISREAD)
    given = _unit("smooth tubes", k=9000 / 6)
    yield _point("Smooth tubes at the printed flux: tubes", given.tube_count, 219, "", 0)
    yield _point("Smooth tubes at the printed flux: volume", given.volume_m3, 1.013, "m3", 0.002)
    light = "the thesis takes 0.986 kg/m for a tube that weighs 1.387"
    yield _point("Smooth tubes at the printed flux: mass", given.mass_kg, 862.5, "kg", 0.002, gap=light)
    for what, fouling, area in (
        ("clean", 0, 72.15),
        ("wall only", 4.96e-5, 76.92),
        ("fouled", 0.8e-3, 148.4),
    ):
        ours = _unit("smooth tubes", fouling=fouling, **_HOT).required_area_m2
        yield _point(f"Smooth tubes by Chato, {what}: area", ours, area, "m2", 0.01, recomputed=True)
    ours = _unit("smooth tubes").required_area_m2
    cold = "with no discharge temperature given, the vapour is taken as saturated, which needs more area"
    yield _point("The same, fouled, with no superheat", ours, 148.4, "m2", 0.01, recomputed=True, gap=cold)


def _finned() -> Iterator[Point]:
    constant = _value("chato_in_tube", dT=1, diameter=0.018, **_LIQUID)
    yield _point("Finned tubes: Chato's constant", constant, 3794, "W/m2", 0.001)
    ideal = {"surface": "finned tubes", "tube": {"fin_efficiency": "100 %"}, **_HOT}
    clean: Any = hxcore.design({**_UNIT, **ideal, "fouling": 0})
    ratio = clean.sheet["boiling_ratio"]
    yield _point("Finned tubes: outer finning ratio", ratio * 18 / 25, 1.727, "", 0.001)
    for dT, printed in ((1, 1365.3), (6, 27048.9)):
        q = dT * _value("kupriyanova_bundle_ammonia", dT=dT) * ratio
        yield _point(f"Finned tubes: ammonia curve at {dT} K", q, printed, "W/m2", 0.001)
    flux = clean.design.heat_flux_W_m2
    yield _point("Finned tubes, clean: flux", flux, 12512.4, "W/m2", 0.01, recomputed=True)
    doubled = f"{_MISREAD}, and counts the ribs twice"
    yield _point("Finned tubes: printed design flux", flux, 15800, "W/m2", 0.01, gap=doubled)
    fouled = _unit("finned tubes", tube=ideal["tube"], **_HOT).heat_flux_W_m2
    yield _point("Finned tubes, fouled: flux", fouled, 4327.9, "W/m2", 0.01, recomputed=True)
    given = _unit("finned tubes", k=15800 / 6, tube={"pitch": "38 mm"})
    yield _point("Finned tubes at the printed flux: tubes", given.tube_count, 139, "", 0)
    yield _point("Finned tubes at the printed flux: volume", given.volume_m3, 0.803, "m3", 0.002)


def _plates() -> Iterator[Point]:
    still = _value("nusselt_vertical", dT=1, height=1, Re_wave=1e9, Re_condensate=1, **_LIQUID)
    yield _point("Plates: Nusselt's constant", still, 2340.2, "W/m2", 0.001)
    q = 6 * _value("ammonia_plate_power_law", dT=6)
    yield _point("Plates: ammonia curve at 6 K", q, 195756.6, "W/m2", 0.001)
    boiling = {"boiling_plate_channel": "ammonia_plate_power_law"}
    for count, (Re, constant, plotted) in _PLATES.items():
        # The thesis takes the liquid's Re and Pr, 0.943 for 1.15, and an unstated factor of 1.3.
        ours = _value("mamchenko_slot_condensation", dT=1, length=1, Re_vapour=Re, Pr_vapour=2.2, **_LIQUID)
        yield _point(f"{count} plates: CO2 constant", ours * 1.3 * 0.943 / 1.15, constant, "W/m2", 0.001)
        yield _point(
            f"{count} plates: plotted flux", _plotted(count, constant, boiling), plotted, "W/m2", 0.01
        )
    for count, flux in ((200, 9474), (260, 9210), (300, 9069)):
        built = _unit("plates", plate={"count": count}, fouling=0, correlations=boiling, **_HOT)
        what = f"{count} plates by Mamchenko as published: flux"
        yield _point(what, built.heat_flux_W_m2, flux, "W/m2", 0.01, recomputed=True)
    pack = _unit("plates", plate={"count": 260})
    yield _point("260 plates: mass", pack.mass_kg, 527.8, "kg", 0.001)
    yield _point("260 plates: volume", pack.volume_m3, 0.351, "m3", 0.001)
    ends = "the thesis counts the two end plates, which pass no heat"
    yield _point("260 plates: area", pack.area_m2, 117, "m2", 0.001, gap=ends)


def _plotted(count: int, constant: float, boiling: dict[str, str]) -> float:
    """The flux balance on the thesis's own curve for CO2."""

    @hxcore.correlation(case="condensation_plate_channel", returns="h", valid={"dT": (0, 6)}, source=_THESIS)
    def thesis_curve(dT: Any) -> Any:
        return constant * dT**-0.25

    with hxcore.Registry(installed=False):
        hxcore.register(thesis_curve)
        pinned = boiling | {"condensation_plate_channel": "thesis_curve"}
        return float(_unit("plates", plate={"count": count}, fouling=0, correlations=pinned).heat_flux_W_m2)


def _measured() -> Point:
    duty = {"refrigerant": "R22", "low_stage_refrigerant": "R13", "load": 230 * 8 * 102}
    built = _unit("smooth tubes", evaporating="-23 °C", condensing="-15 °C", **duty)
    return Point(
        "КДИ-105, R13 against R22 at 8 K: k on the outer area, with smooth tubes and temperatures assumed",
        "Handbook, measured",
        built.k_W_m2K * 20 / 25,
        230,
        "W/(m2 K)",
        within(0.15),
        gap="its tubes, temperatures and area basis are not printed, and technical R13 holds R14, which can "
        "halve the condensing coefficient; the method takes the vapour as pure",
    )


def _bundles() -> Iterator[Point]:
    """Tubes in the custom layout's shell, against the standard condensers with that shell."""
    rows = {row.values["shell_diameter"]: row for row in hxcore.catalog.family("KTG").rows}
    for shell, row in rows.items():
        if row.values["tube_outer_diameter"] == 0.025:
            diagonal = 2 * round((shell / 0.034 - 1) / 2) + 1
            ours = hxcore.evaluate("tube_sheet_hexagonal", diagonal_tubes=diagonal).value
            what = f"Tubes in a shell of {shell * 1e3:.0f} mm, at the nearest hexagon"
            gap = "the partitions of eight passes take more room than a small shell's segments give"
            printed, small = row.values["tube_count"], shell < 0.55
            yield Point(what, "Textbook, КТГ table", ours, printed, "", within(0.1), gap if small else "")
