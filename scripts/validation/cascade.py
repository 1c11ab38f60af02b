"""The cascade thesis's worked examples, the one measured cascade unit, and the custom bundle's layout."""

import math
from collections.abc import Iterable, Iterator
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
    "method itself. Where a row stands for several printed figures, it shows the one that agrees worst."
)

_THESIS = "Cascade thesis"
_FLUIDS = {"refrigerant": "R717", "low_stage_refrigerant": "R744"}
_UNIT = {"equipment": "cascade", **_FLUIDS, "load": 494.8e3, "evaporating": "-16 °C", "condensing": "-10 °C"}
_HOT = {"discharge": "56.55 °C"}
_CYCLE = {"equipment": "cascade cycle", **_FLUIDS, "evaporating": "-50 °C", "condensing": "30 °C"}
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
# The same way: the printed figures named in _FIGURES. None stands for a misprint.
_PRINTED = {
    (-13, "CO2"): (398.3, 1.454, 96.2, 120.6, 126.2, 524.5),
    (-13, "NH3"): (520.7, 0.453, 114.7, 137.8, 154.7, 675.4),
    (-10, "CO2"): (380.4, 1.425, 101.2, None, None, None),
    (-10, "NH3"): (611.4, 0.531, 123.7, 146.3, 163.3, 774.7),
    (-16, "CO2"): (415.2, 1.483, 90.45, None, None, None),
    (-16, "NH3"): (447.8, 0.391, 107.5, 131.2, 148.2, 595.9),
}
_FIGURES = (
    ("capacity", "capacity", "kW"),
    ("mass flow", "mass_flow", "kg/s"),
    ("isentropic power", "isentropic_power", "kW"),
    ("indicated power", "indicated_power", "kW"),
    ("shaft power", "method_power", "kW"),
    ("heat rejected", "rejected", "kW"),
)
# At -13 °C, for CO2 and ammonia: the name on the sheet, the unit, and the tolerance as a figure.
_FACTORS = (
    ("indicated delivery coefficient", "lambda_i", "", 0.005, 0.93, 0.9),
    ("heating coefficient", "lambda_w", "", 0.005, 0.85, 0.85),
    ("delivery coefficient", "delivery", "", 0.005, 0.79, 0.76),
    ("indicated efficiency", "eta_i", "", 0.005, 0.798, 0.832),
    ("friction power", "friction_power", "W", 10, 5550, 16950),
)
# The printed curves at 1 to 6 K, W/m2.
_SMOOTH_CO2 = (1412.4, 5649.7, 12711.8, 22598.8, 35310.6, 50847.3)
_SMOOTH_NH3 = (711.6, 2259.3, 4440.9, 7172.9, 10404.3, 14098.8)
_FINNED_NH3 = (1365.3, 4334.6, 8519.9, 13761.4, 19960.9, 27048.9)
_PLATE_NH3 = (3800, 17460.2, 42604, 80226.1, 131074.3, 195756.6)
# By number of plates: Re, the constant of the CO2 curve, the flux read from the plot, and the duty in kW.
_PLATES = {
    200: (13664.3, 1470.6, 4860, 437.4),
    220: (12422.1, 1453.9, 4800, 475.2),
    240: (11387, 1438.8, 4760, 514.1),
    260: (10511, 1425, 4720, 552.2),
    280: (9760.2, 1412.4, 4680, 589.7),
    300: (9109.6, 1400.8, 4640, 626.4),
}


def points() -> list[Point]:
    return [*_cycle(), *_smooth(), *_finned(), *_plates(), _measured(), *_bundles()]


def _unit(surface: str, **more: Any) -> Any:
    return hxcore.design({**_UNIT, "surface": surface, **more}).design


def _value(name: str, **inputs: Any) -> float:
    return float(hxcore.evaluate(name, on_range="ignore", **inputs).h)


def _point(what: str, ours: float, printed: float, unit: str, share: float, **more: Any) -> Point:
    source = f"{_THESIS}, recomputed" if more.get("recomputed") else _THESIS
    return Point(what, source, ours, printed, unit, within(share), **more)


def _worst(what: str, pairs: Iterable[tuple[float, float]], unit: str, share: float) -> Point:
    """Of several pairs of our figure and the printed one, that which agrees worst."""
    pairs = list(pairs)
    ours, printed = max(pairs, key=lambda pair: abs(pair[0] / pair[1] - 1))
    return _point(f"{what}, worst of {len(pairs)}", ours, printed, unit, share)


def _curve(
    what: str, printed: Iterable[float], share: float, ratio: float, name: str, **inputs: Any
) -> Point:
    pairs = ((ratio * dT * _value(name, dT=dT, **inputs), q) for dT, q in enumerate(printed, 1))
    return _worst(f"{what} at 1 to 6 K", pairs, "W/m2", share)


def _cycle() -> Iterator[Point]:
    balanced = hxcore.design(_CYCLE)
    found: Any = balanced.design
    yield _point("Cycle: load at the balance", found.cascade_load_W / 1e3, 522, "kW", 0.01)
    yield _point("Cycle: intermediate temperature", found.intermediate_K, 260.15, "K", 0.3 / 260)
    at: Any = {t: hxcore.design({**_CYCLE, "intermediate": f"{t} °C"}).design for t in (-13, -10, -16)}
    for stage, name, hot in (("CO2", "lp", 330.05), ("NH3", "hp", 394.65)):
        ours = at[-13][f"{name}_discharge_temperature_K"]
        yield _point(f"Cycle at -13 °C, {stage}: discharge", ours, hot, "K", 1 / hot)
    ways = (
        (
            "printed states",
            {case: _from_printed_states(Sheet(balanced.duty), *case) for case in _STATES},
            0.002,
        ),
        ("CoolProp", {case: _from_coolprop(balanced, at[case[0]], *case) for case in _STATES}, 0.025),
    )
    for way, sheets, share in ways:
        for place, (what, name, unit) in enumerate(_FIGURES):
            scale = 1e3 if unit == "kW" else 1
            pairs = ((sheets[case][name] / scale, row[place]) for case, row in _PRINTED.items() if row[place])
            yield _worst(f"Cycle from {way}: {what}", pairs, unit, share)
    for what, name, unit, slack, *printed in _FACTORS:
        pairs = zip((ways[0][1][-13, stage][name] for stage in ("CO2", "NH3")), printed, strict=True)
        yield _worst(f"Cycle from printed states: {what}", pairs, unit, slack / max(printed))
    for what, unit, share, figure in (
        ("pressures", "Pa", 0.025, lambda sheet: (sheet["p1"], sheet["p2"])),
        ("suction volume", "m3/kg", 0.025, lambda sheet: (sheet["v1"],)),
        ("enthalpy differences", "J/kg", 0.025, lambda s: (s["h1"] - s["h4"], s["h2"] - s["h1"])),
    ):
        pairs = (
            pair
            for case in _STATES
            for pair in zip(figure(ways[1][1][case]), figure(ways[0][1][case]), strict=True)
        )
        yield _worst(f"Cycle from CoolProp: {what}", pairs, unit, share)


def _from_coolprop(balanced: Any, found: Any, middle: int, stage: str) -> Sheet:
    """A stage's inner figures, with those that the design gives in place of their own."""
    sheet, low = Sheet(balanced.duty), stage == "CO2"
    T0, Tk, _ = _conditions(middle, stage)
    fluid, name = sheet["low_stage_refrigerant" if low else "refrigerant"], "lp" if low else "hp"
    Cycle(sheet, fluid).states(T0, Tk, T0 + 15, Tk - 2)
    _worked_out(sheet, middle, stage)
    for own, key in (
        ("capacity", "capacity_W" if low else "hp_capacity_W"),
        ("mass_flow", f"{name}_mass_flow_kg_s"),
        ("method_power", f"{name}_power_W"),
        ("rejected", "cascade_load_W" if low else "condenser_load_W"),
    ):
        sheet.put(own, own, "", found[key])
    return sheet


def _conditions(middle: int, stage: str) -> tuple[float, float, float]:
    T0, Tk, volume = (-50, middle + 3, 0.111) if stage == "CO2" else (middle - 3, 30, 0.339)
    return T0 + 273.15, Tk + 273.15, volume


def _from_printed_states(sheet: Sheet, middle: int, stage: str) -> Sheet:
    p1, p2, h1, h2, h3, v1 = _STATES[middle, stage]
    states = {"p1": p1 * 1e5, "p2": p2 * 1e5, "h1": h1 * 1e3, "h2": h2 * 1e3, "h4": h3 * 1e3, "v1": v1}
    for name, value in states.items():
        sheet.put(name, name, "", value)
    return _worked_out(sheet, middle, stage)


def _worked_out(sheet: Sheet, middle: int, stage: str) -> Sheet:
    """A stage from the states on its sheet."""
    for name, value in zip(("T0", "Tk", "swept_volume"), _conditions(middle, stage), strict=True):
        sheet.put(name, name, "", value)
    Coefficients(clearance=0.03, valve_loss=0.0, exponent=1.1, friction_pressure=50e3).enter(sheet)
    cycle = Cycle(sheet, sheet["refrigerant"])
    cycle.effect()
    cycle.delivery()
    sheet.step("mass_flow", "", "", lambda swept_volume, delivery, v1: swept_volume * delivery / v1)
    sheet.step("capacity", "", "", lambda mass_flow, q0: mass_flow * q0)
    cycle.power()
    sheet.step("rejected", "", "", lambda capacity, method_power: capacity + method_power)
    return sheet


def _smooth() -> Iterator[Point]:
    yield _curve(
        "Smooth tubes: CO2 curve", _SMOOTH_CO2, 1e-4, 1, "in_tube_power_law", length=4, diameter=0.02
    )
    yield _curve("Smooth tubes: ammonia curve", _SMOOTH_NH3, 1e-4, 25 / 20, "kupriyanova_bundle_ammonia")
    curves = {
        "condensation_in_tube": "in_tube_power_law",
        "boiling_flooded_bundle": "kupriyanova_bundle_ammonia",
    }
    flux = _unit("smooth tubes", fouling=0, correlations=curves).heat_flux_W_m2
    yield _point("Smooth tubes: printed curves at 6 K", flux, 6665.3, "W/m2", 0.001, recomputed=True)
    yield _point("Smooth tubes: printed design flux", flux, 9000, "W/m2", 0.01, gap=_MISREAD)
    given = _unit("smooth tubes", k=9000 / 6)
    length = given.required_area_m2 / (math.pi * 0.02)
    yield _point("Smooth tubes at the printed flux: length", length, 874.7, "m", 0.002)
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
    yield _curve("Finned tubes: ammonia curve", _FINNED_NH3, 0.001, ratio, "kupriyanova_bundle_ammonia")
    inner = clean.sheet["condensing_ratio"]
    yield _point("Finned tubes: inner finning ratio", inner, 1.7074, "", 0.001, recomputed=True)
    flux = clean.design.heat_flux_W_m2
    yield _point("Finned tubes, clean: flux", flux, 12512.4, "W/m2", 0.01, recomputed=True)
    doubled = f"{_MISREAD}, and counts the ribs twice"
    yield _point("Finned tubes: printed design flux", flux, 15800, "W/m2", 0.01, gap=doubled)
    fouled = _unit("finned tubes", tube=ideal["tube"], **_HOT).heat_flux_W_m2
    yield _point("Finned tubes, fouled: flux", fouled, 4327.9, "W/m2", 0.01, recomputed=True)
    given = _unit("finned tubes", k=15800 / 6, tube={"pitch": "38 mm"})
    length = given.required_area_m2 / (math.pi * 0.018)
    yield _point("Finned tubes at the printed flux: length", length, 553.6, "m", 0.002)
    yield _point("Finned tubes at the printed flux: tubes", given.tube_count, 139, "", 0)
    yield _point("Finned tubes at the printed flux: volume", given.volume_m3, 0.803, "m3", 0.002)


def _plates() -> Iterator[Point]:
    still = _value("nusselt_vertical", dT=1, height=1, Re_wave=1e9, Re_condensate=1, **_LIQUID)
    yield _point("Plates: Nusselt's constant", still, 2340.2, "W/m2", 0.001)
    yield _curve("Plates: ammonia curve", _PLATE_NH3, 0.001, 1, "ammonia_plate_power_law")
    boiling = {"boiling_plate_channel": "ammonia_plate_power_law"}
    constants, fluxes, duties = [], [], []
    for count, (Re, constant, plotted, load) in _PLATES.items():
        # The thesis takes the liquid's Re and Pr, 0.943 for 1.15, and an unstated factor of 1.3.
        ours = _value("mamchenko_slot_condensation", dT=1, length=1, Re_vapour=Re, Pr_vapour=2.2, **_LIQUID)
        constants.append((ours * 1.3 * 0.943 / 1.15, constant))
        flux = _plotted(count, constant, boiling)
        fluxes.append((flux, plotted))
        duties.append((flux * count * 0.45 / 1e3, load))
    yield _worst("200 to 300 plates: CO2 constant", constants, "W/m2", 0.001)
    yield _worst("200 to 300 plates: plotted flux", fluxes, "W/m2", 0.01)
    yield _worst("200 to 300 plates: duty, with the end plates counted", duties, "kW", 0.01)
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
