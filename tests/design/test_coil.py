import json
import math
import random

import pytest
from CoolProp.CoolProp import HAPropsSI, PropsSI
from scipy.optimize import brentq

import hxcore

STORE = {"equipment": "air cooler", "refrigerant": "R717", "load": 15e3, "evaporating": 245.15}
STORE["air"] = {"inlet": 255.15, "humidity": 0.95}
COMFORT = {"equipment": "air cooler", "refrigerant": "R22", "load": 8e3, "evaporating": 278.15}
COMFORT["air"] = {"inlet": 298.15, "humidity": 0.6}
# The НВО surface with both films given, in air that hardly cools.
SURFACE = {
    "equipment": "air cooler",
    "refrigerant": "R717",
    "load": 100.0,
    "evaporating": 266.15,
    "air": {"inlet": 273.15, "outlet": 273.145, "humidity": 0.85},
    "tube": {"outer_diameter": 0.022, "inner_diameter": 0.0196, "fin_pitch": 0.0075, "fin_thickness": 3e-4},
    "fins": "plate",
    "layout": "inline",
    "transverse_pitch": 0.065,
    "contact_factor": 1.0,
    "h_air": 30.0,
    "h_boiling": 1500.0,
    "fouling": 0.0,
}
ROOM = {"fins": "plate", "tube": {"fin_pitch": 0.013}, "transverse_pitch": 0.07}


def saturated(T):
    return HAPropsSI("W", "T", T, "P", 101325, "R", 1)


def capacity_apart(duty, built):
    """What a coil of 25 mm steel tubes with round fins carries, by the handbook's equations."""
    d, bore, D, s, t, S1 = 0.025, 0.021, 0.06, 0.012, 6e-4, 0.07
    warm, frost = duty["air"]["inlet"], duty["frost"]
    cold = duty["evaporating"] + built.saturation_drop_K / 2
    flow, water = duty["air"]["flow"], HAPropsSI("W", "T", warm, "P", 101325, "R", duty["air"]["humidity"])
    mean = (warm + built.air_outlet_K) / 2
    mu, lam, cp, Pr = (PropsSI(name, "T", mean, "P", 101325, "Air") for name in ("V", "L", "C", "Prandtl"))
    fin, root = math.pi * ((D * D - d * d) / 2 + D * t) / s, math.pi * d * (1 - t / s)
    phi, beta = (fin + root) / (math.pi * d), (fin + root) / (math.pi * bore)
    length = (root * d + fin * math.sqrt(math.pi / 4 * (D * D - d * d))) / (fin + root)
    flux = flow / ((S1 - d - (D - d) * t / s) * built.tubes_per_row * built.tube_length_m)
    h = 0.36 * (flux * length / mu) ** (0.6 * phi**0.07) * Pr**0.33 / phi**0.5 * lam / length
    height = d / 2 * (D / d - 1) * (1 + 0.35 * math.log(D / d))

    def at(surface):
        xi = 1 + 2835 * max(water - saturated(surface), 0) / (warm - surface)
        layer = 1 / (1 / (h * xi) + frost / 0.15)
        mh = math.sqrt(2 * layer / (50 * t)) * height
        whole = (fin * math.tanh(mh) / mh + root) / (fin + root)
        k = 1 / (1 / (layer * whole) + beta * (4e-4 + 1 / duty["h_boiling"]))
        cooling = duty["load"] / (flow * cp * xi)
        theta = cooling / math.log((warm - cold) / (warm - cold - cooling))
        return cold + theta - k * theta / (h * xi) - surface, k, flow * cp * xi

    _, k, rate = at(brentq(lambda T: at(T)[0], cold, warm - 0.01))
    area = built.tubes_per_row * built.rows * built.tube_length_m * (fin + root)
    return rate * (warm - cold) * (1 - math.exp(-k * area / rate))


@pytest.mark.parametrize(
    ("frost", "surface", "expected"),
    [
        (
            0.0,
            -2.51,
            {"moisture_factor": 1.166, "h_effective": 34.97, "surface_efficiency": 0.422, "k": 12.56},
        ),
        (
            0.002,
            -2.17,
            {"moisture_factor": 1.073, "h_effective": 22.52, "surface_efficiency": 0.501, "k": 9.96},
        ),
    ],
)
def test_the_frosted_coil_worked_out_apart(frost, surface, expected):
    sheet = hxcore.design(SURFACE | {"frost": frost}).sheet
    expected = expected | {"area_per_length": 1.0917, "area_ratio": 17.73, "schmidt_height": 0.03767}
    assert {name: sheet[name] for name in expected} == pytest.approx(expected, rel=2e-3)
    assert sheet["surface_temperature"] - 273.15 == pytest.approx(surface, abs=0.01)


def test_the_example_is_within_the_handbooks_span(run, duties):
    found = run("design", duties / "coil.yaml", "--json").json()["design"]
    assert found["state"] == "frosted" and found["area_basis"] == "outer" and found["load_W"] == 15e3
    assert 90 <= found["heat_flux_W_m2"] <= 145
    assert found["tubes_per_row"] * found["rows"] % found["circuits"] == 0
    assert 0.1 <= found["margin"] < 0.15


@pytest.mark.parametrize("seed", range(4))
def test_a_design_carries_its_duty_when_rated_apart(seed):
    draw = random.Random(seed).uniform
    warm, load, reach = draw(248, 270), draw(4e3, 30e3), draw(7, 11)
    duty = STORE | {
        "load": load,
        "evaporating": warm - reach,
        "frost": draw(0, 0.003),
        "h_boiling": draw(600, 1500),
        "air": {"inlet": warm, "humidity": draw(0.7, 0.95), "flow": load / (400 * reach)},
        "tube": {"fin_diameter": 0.06, "fin_pitch": 0.012},
        "transverse_pitch": 0.07,
        "margin": 0.0,
    }
    result = hxcore.design(duty)
    built = result.design
    capacity = capacity_apart(duty, built)
    assert built.rows >= 4
    assert 0.998 * load <= capacity < 1.05 * load
    assert built.capacity_W == pytest.approx(capacity, rel=3e-3)
    assert built.air_velocity_m_s <= 4 and built.saturation_drop_K <= 2 and built.tube_length_m <= 3
    json.dumps(result.to_dict(), allow_nan=False)


def test_a_wet_coil_closes_the_airs_enthalpy_balance():
    result = hxcore.design(COMFORT)
    built, flow = (
        result.design,
        result.design.air_volume_flow_m3_s * PropsSI("D", "T", 298.15, "P", 101325, "Air"),
    )
    water = HAPropsSI("W", "T", 298.15, "P", 101325, "R", 0.6)
    leaving = HAPropsSI(
        "H", "T", built.air_outlet_K, "P", 101325, "W", water - built.moisture_flow_kg_s / flow
    )
    assert built.state == "wet"
    assert flow * (HAPropsSI("H", "T", 298.15, "P", 101325, "W", water) - leaving) == pytest.approx(
        8e3, rel=0.03
    )


def test_dry_air_leaves_no_moisture():
    built = hxcore.design(COMFORT | {"air": {"inlet": 298.15, "humidity": 0.2}}).design
    assert (built.state, built.moisture_factor, built.moisture_flow_kg_s) == ("dry", 1, 0)


def test_a_dry_surface_on_sweating_tubes_is_remarked():
    result = hxcore.design(COMFORT | {"air": {"inlet": 298.15, "humidity": 0.4}, "rows": 4, "circuits": 6})
    assert result.design.state == "dry" and "drain" in result.remarks[0]


def test_wide_plate_fins_warn_and_are_held_to_the_formulas_reynolds_number():
    result = hxcore.design(STORE | ROOM)
    passage = 2 / (1 / 0.045 + 1 / 0.0124)
    nu = PropsSI("V", "T", 253.65, "P", 101325, "Air") / PropsSI("D", "T", 253.65, "P", 101325, "Air")
    assert result.design.air_velocity_m_s * passage / nu <= 2501
    assert any("gogolin_plate_fin_inline is outside its range" in text for text in result.warnings)


def test_the_plate_fin_formula_is_not_extrapolated_toward_zero():
    fast = STORE | ROOM | {"tubes_per_row": 10, "rows": 8, "circuits": 8}
    fast["tube"] = fast["tube"] | {"length": 1.5}
    result = hxcore.design(fast)
    assert result.design is None and "h_air" in result.remarks[0]
    assert hxcore.design(fast | {"h_air": 30.0}).design.k_W_m2K > 0


def test_how_sure_keeps_the_fins_and_thickens_the_frost():
    air = STORE["air"] | {"flow": 4.0}
    duty = STORE | {"air": air, "h_boiling": 900.0, "tubes_per_row": 12, "rows": 10, "circuits": 6}
    result = hxcore.design(duty | {"tube": {"length": 1.6}})
    thick = next(item for item in result.sensitivity.variants if item.change == "frost = 4 mm")
    same = hxcore.design(duty | {"frost": 0.004, "tube": {"length": 1.6, "fin_pitch": 0.01}})
    assert result.design.fin_pitch_m == 0.01
    assert thick.margin == pytest.approx(same.design.margin) and thick.margin < result.design.margin - 0.1
    assert any("frost closes" in text for text in same.warnings)
    assert not any("frost closes" in text for text in result.warnings)


def test_the_duty_of_a_standard_cooler_runs_and_coils_share_its_load():
    duty = STORE | {"air": {"inlet": 255.15}, "family": "VOP", "k": 12.0, "count": 2, "load": 80e3}
    assert any("hxcore design" in text for text in hxcore.select(duty).remarks)
    result, one = hxcore.design(duty), hxcore.design(STORE | {"air": {"inlet": 255.15}, "load": 40e3}).design
    assert (result.design.count, result.design.load_W, result.design.area_m2) == (2, 80e3, one.area_m2)
    assert any("not used" in text and "family, k" in text for text in result.warnings)


def test_an_impossible_duty_names_its_limit():
    result = hxcore.design(COMFORT | {"circuits": 1, "load": 30e3})
    assert result.design is None and "fall in boiling temperature" in result.headline


@pytest.mark.parametrize(
    ("duty", "words"),
    [
        (STORE | {"evaporating": 260.0}, "air.inlet"),
        (STORE | {"air": {"inlet": 255.15, "outlet": 240.0}}, "air.outlet"),
        (STORE | {"air": {"inlet": 255.15, "flow": 0.5}}, "air.flow is too small"),
        (STORE | {"air": {"inlet": 255.15, "flow": 5.0, "outlet": 252.0}}, "give one"),
        (STORE | {"frost": 0.004, "tube": {"fin_pitch": 0.008}}, "close the gap"),
        (STORE | {"transverse_pitch": 0.04}, "too close"),
        (
            STORE | {"tube": {"outer_diameter": 0.02, "inner_diameter": 0.021}},
            "must be below tube.outer_diameter",
        ),
        (STORE | {"tubes_per_row": 5, "rows": 5, "circuits": 4}, "divide"),
        (STORE | {"circulation_ratio": 4.0, "inlet_quality": 0.2}, "inlet_quality"),
        (COMFORT | {"frost": 0.001}, "cannot form"),
    ],
)
def test_bad_duties(duty, words):
    with pytest.raises(hxcore.InputError, match=words):
        hxcore.design(duty)
