import pytest

import hxcore

DUTY = {
    "equipment": "evaporator",
    "family": "IP",
    "refrigerant": "R717",
    "load": "175 kW",
    "evaporating": "-15 °C",
    "coolant.fluid": "CaCl2 25 %",
    "coolant.inlet": "-8 °C",
    "coolant.outlet": "-10 °C",
}
WATER = {"coolant.fluid": "water", "coolant.inlet": "8 °C", "coolant.outlet": "4 °C"}


def test_the_example(duties):
    selected = hxcore.select(duties / "tank-evaporator.yaml").selected
    assert selected.designation == "90ИП"
    assert selected.required_area_m2 == pytest.approx(175e3 / (470 * 5))


def test_a_stirred_tank_gains_nothing_from_a_warmer_inlet():
    assert hxcore.select(DUTY | {"coolant.inlet": "0 °C"}).selected.mean_difference_K == pytest.approx(5)


def test_the_most_load_is_that_of_a_mixed_tank():
    surface, brine = 470 * 90, 175e3 / 2
    most = hxcore.rate(DUTY | {"family": "IA"}, "90ИА").selected.most_load_W
    assert most == pytest.approx(7 / (1 / surface + 1 / brine), rel=2e-3)


def test_water_that_may_ice_is_warned_of_and_water_that_will_is_refused():
    warnings = hxcore.select(DUTY | WATER | {"evaporating": "-2 °C"}).warnings
    assert any("ice can form" in text for text in warnings)
    with pytest.raises(hxcore.InputError, match="would freeze on the wall"):
        hxcore.select(DUTY | WATER | {"evaporating": "-6 °C"})


@pytest.mark.parametrize(("boiling", "words"), [("-16 °C", "more viscous"), ("-19 °C", "3.5 kW/m2")])
def test_warnings(boiling, words):
    assert any(words in text for text in hxcore.select(DUTY | {"evaporating": boiling}).warnings)
