import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import hxcore

CYCLE = {
    "equipment": "cascade_cycle",
    "refrigerant": "R717",
    "low_stage_refrigerant": "R744",
    "evaporating": "-50 °C",
    "condensing": "30 °C",
}
VOLUMES = {"lp_swept_volume": 0.111, "hp_swept_volume": 0.339}


def design(**more):
    return hxcore.design(CYCLE | more)


def test_two_compressors_balance_where_coolprop_has_them(duties):
    result = hxcore.design(duties / "cascade-cycle.yaml")
    json.dumps(result.to_dict(), allow_nan=False)
    assert result.design.intermediate_K == pytest.approx(273.15 - 13.16, abs=0.02)
    assert result.design.cascade_load_W == pytest.approx(517.8e3, rel=1e-3)
    assert any("extrapolated" in text for text in result.warnings)


def test_a_given_temperature_shows_the_imbalance():
    result = design(**VOLUMES, intermediate="-16 °C")
    assert (result.design.cascade_load_W, result.design.hp_capacity_W) == pytest.approx(
        (527.1e3, 446.4e3), rel=1e-3
    )
    assert not result.ok
    assert any("do not balance" in text for text in result.warnings)


@settings(max_examples=10)
@given(st.floats(1e3, 5e6), st.floats(220, 238), st.floats(293, 318), st.floats(2, 10))
def test_a_load_takes_least_power_and_its_volumes_lead_back_to_it(load, evaporating, condensing, approach):
    duty = {"evaporating": evaporating, "condensing": condensing, "approach": approach}
    best = design(load=load, **duty).design
    assert best.condenser_load_W == pytest.approx(load + best.lp_power_W + best.hp_power_W)
    for step in (-8, -0.2, 0.2, 8):
        assert (
            design(load=load, intermediate=best.intermediate_K + step, **duty).design.power_W > best.power_W
        )
    back = design(**{name: best[f"{name}_m3_s"] for name in VOLUMES}, **duty).design
    assert back.intermediate_K == pytest.approx(best.intermediate_K, abs=1e-3)
    assert back.capacity_W == pytest.approx(load, rel=1e-4)


def test_a_balance_far_from_the_first_guess_is_found():
    found = design(lp_swept_volume=0.111, hp_swept_volume=0.1).design
    assert found.intermediate_K > 273.15
    assert found.hp_capacity_W == pytest.approx(found.capacity_W + found.lp_power_W, rel=1e-5)


@pytest.mark.parametrize("small", VOLUMES)
def test_compressors_that_cannot_balance(small):
    result = design(**VOLUMES | {small: 1e-4})
    assert result.design is None
    assert f"Raise {small}" in result.remarks[0]


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({}, "lacks load"),
        ({"lp_swept_volume": 0.1}, "lacks hp_swept_volume"),
        ({"load": 1e5, **VOLUMES}, "give the load, or both volumes"),
        ({"load": 1e5, "evaporating": "-60 °C"}, "evaporating: R744 freezes"),
        ({"load": 1e5, "condensing": "-52 °C"}, "no room for two stages"),
        ({"load": 1e5, "intermediate": "29 °C"}, "intermediate must be from"),
        ({"load": 1e5, "clearance": "30 %", "condensing": "60 °C"}, "no intermediate temperature serves"),
    ],
)
def test_impossible_duties(more, words):
    with pytest.raises(hxcore.InputError, match=words):
        design(**more)
