import json
import math
import random

import pytest
from CoolProp.CoolProp import PropsSI
from numpy import interp

import hxcore

DUTY = {"equipment": "liquid-suction exchanger", "refrigerant": "R22", "evaporating": 258.15}
DUTY |= {"liquid": {"inlet": 303.15}, "liquid.flow": 0.1, "vapour": {"outlet": 278.15}}


def log_mean(a, b):
    return (a - b) / math.log(a / b)


def balance(fluid, cold, warm, leaving, quality):
    """Heat for a kilogram, its drying part, and the liquid between the zones and at the end."""
    pressure, entering = PropsSI("P", "T", cold, "Q", 1, fluid), PropsSI("H", "T", warm, "Q", 0, fluid)
    wet, dry = (PropsSI("H", "T", cold, "Q", x, fluid) for x in (quality, 1))
    heat = PropsSI("H", "T", leaving, "P", pressure, fluid) - wet
    steps = [cold + (warm - cold) * n / 60 for n in range(61)]
    enthalpies = [PropsSI("H", "T", T, "Q", 0, fluid) for T in steps]
    return heat, dry - wet, *interp([entering - heat + dry - wet, entering - heat], enthalpies, steps)


def area_apart(duty, built):
    """The area that this exchanger needs, by the handbook's equations."""
    fluid, cold, flow, warm = (
        duty["refrigerant"],
        duty["evaporating"],
        duty["liquid.flow"],
        duty["liquid"]["inlet"],
    )
    leaving, quality = duty["vapour"]["outlet"], duty["vapour"]["quality"]
    heat, drying, between, end = balance(fluid, cold, warm, leaving, quality)
    pressure, names = PropsSI("P", "T", cold, "Q", 1, fluid), ("V", "L", "Prandtl")
    mu, lam, Pr = (PropsSI(name, "T", (cold + leaving) / 2, "P", pressure, fluid) for name in names)
    mu_l, lam_l, Pr_l = (PropsSI(name, "T", (warm + end) / 2, "Q", 0, fluid) for name in names)
    d, bore = built.tube_outer_diameter_m, built.tube_inner_diameter_m
    if built.designation == "tube in tube":
        tubes, bend, D = 1, 1, built.pipe_bore_m
        Re = 4 * flow / (math.pi * (D + d) * mu)
        h = 0.017 * Re**0.8 * Pr**0.4 * (D / d) ** 0.18 * lam / (D - d)
        if built.length_m < 50 * (D - d):  # Too short for eq. 2.9: the tube's formula stands in.
            h = 0.021 * Re**0.8 * Pr**0.43 * (1 + 2 * (D - d) / built.length_m) * lam / (D - d)
    else:
        tubes, middle = built.layers * built.starts, built.drum_diameter_m + built.layers * 1.4 * d
        Re = flow / (math.pi * middle * built.layers * 0.4 * d) * d / mu
        bend, h = 1 + 3.6 * bore / middle, 1.5 * 0.27 * Re**0.63 * Pr**0.36 * lam / d
    Re = 4 * flow / (tubes * math.pi * bore * mu_l)
    behind = d / bore * (1e-4 + bore / (0.021 * Re**0.8 * Pr_l**0.43 * bend * lam_l))
    gain = 1 + math.sqrt(max(27 * (1 - quality) - 1.08, 0))
    area = (heat - drying) * (1 / h + behind) / log_mean(warm - leaving, between - cold)
    area += drying and drying * (1 / (h * gain) + behind) / log_mean(between - cold, end - cold)
    return flow * area, tubes * math.pi * d * built.tube_length_m


def test_the_example_closes_its_heat_balance(run, duties):
    found = run("design", duties / "liquid-suction.yaml", "--json").json()["design"]
    heat, _, _, end = balance("R22", 258.15, 303.15, 278.15, 0.97)
    assert found["load_W"] == pytest.approx(0.1 * heat, rel=1e-3)
    assert found["liquid_outlet_K"] == pytest.approx(end, abs=0.02)
    assert 5 <= found["vapour_velocity_m_s"] <= 10
    assert found["k_W_m2K"] * found["required_area_m2"] * found["mean_difference_K"] == pytest.approx(
        0.1 * heat, rel=1e-3
    )


@pytest.mark.parametrize("seed", range(8))
def test_a_design_carries_its_duty_when_rated_apart(seed):
    draw = random.Random(seed).uniform
    cold, pipe = draw(250, 275), seed % 2
    duty = DUTY | {
        "refrigerant": "R22" if seed < 4 else "R134a",
        "evaporating": cold,
        "liquid": {"inlet": draw(303, 313)},
        "liquid.flow": draw(0.02, 0.04) if pipe else draw(0.08, 0.3),
        "vapour": {
            "outlet": cold + (draw(5, 7) if pipe else draw(15, 22)),
            "quality": 0.95 if seed & 2 else 1.0,
        },
        "construction": "tube in tube" if pipe else "shell and coil",
        "max_length": 5.0,
    }
    result = hxcore.design(duty)
    built = result.design
    needed, area = area_apart(duty, built)
    assert built.area_m2 == pytest.approx(area) and area >= 1.095 * needed
    assert built.required_area_m2 == pytest.approx(needed, rel=0.02)
    assert built.vapour_velocity_m_s <= 10 and built.liquid_velocity_m_s <= 1
    assert built.vapour_pressure_drop_Pa <= 5500
    json.dumps(result.to_dict(), allow_nan=False)


def test_either_outlet_and_either_flow_give_the_same_exchanger():
    first = hxcore.design(DUTY).design
    effect = PropsSI("H", "T", 258.15, "Q", 1, "R22") - PropsSI(
        "H", "T", first.liquid_outlet_K, "Q", 0, "R22"
    )
    other = {key: DUTY[key] for key in ("equipment", "refrigerant", "evaporating")}
    other |= {"evaporator_load": 0.1 * effect, "liquid": {"inlet": 303.15, "outlet": first.liquid_outlet_K}}
    second = hxcore.design(other).design
    assert second.vapour_outlet_K == pytest.approx(278.15, abs=0.01)
    assert (second.liquid_flow_kg_s, second.area_m2) == pytest.approx((0.1, first.area_m2), rel=1e-3)


def test_how_sure_rates_the_same_exchanger():
    result = hxcore.design(DUTY)
    built, variants = result.design, {item.change: item for item in result.sensitivity.variants}
    added = 1e-4 * built.tube_outer_diameter_m / built.tube_inner_diameter_m
    margin = (1 + built.margin) / (1 + built.k_W_m2K * added) - 1
    assert variants["fouling = 0.2 m2 K/kW"].margin == pytest.approx(margin)


def test_the_nearest_of_two_failing_constructions_is_named():
    result = hxcore.design(DUTY | {"max_length": 0.1, "liquid.flow": 0.3})
    assert result.design is None and "coil" in result.remarks[0] and "max_length" in result.remarks[1]


def test_an_impossible_duty_names_its_limit():
    result = hxcore.design(
        DUTY | {"liquid.flow": 0.5, "construction": "tube in tube", "vapour": {"outlet": 258.5}}
    )
    assert result.design is None and "liquid velocity" in result.headline


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"vapour": {"outlet": 310.0}}, "liquid.inlet"),
        ({"vapour": {"outlet": 250.0}}, "evaporating"),
        ({"vapour": {"outlet": 300.0, "quality": 0.8}}, "cross"),
        ({"vapour": {}, "liquid": {"inlet": 303.15, "outlet": 262.0}}, "cross"),
        ({"vapour": {"quality": 0.9}, "liquid": {"inlet": 303.15, "outlet": 300.0}}, "leave wet"),
        ({"liquid": {"inlet": 303.15, "outlet": 295.0}}, "give one"),
        ({"liquid": {"inlet": 380.0}}, "liquid.inlet"),
    ],
)
def test_bad_duties(changes, words):
    with pytest.raises(hxcore.InputError, match=words):
        hxcore.design(DUTY | changes)
