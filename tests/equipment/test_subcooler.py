import math

import pytest
from CoolProp.CoolProp import PropsSI

import hxcore

DUTY = {
    "equipment": "subcooler",
    "refrigerant": "R717",
    "liquid.flow": "0.4 kg/s",
    "liquid.inlet": "30 °C",
    "liquid.outlet": "23 °C",
    "coolant.fluid": "water",
    "coolant.inlet": "20 °C",
    "coolant.outlet": "23 °C",
}
LOAD = 0.4 * (PropsSI("H", "T", 303.15, "Q", 0, "Ammonia") - PropsSI("H", "T", 296.15, "Q", 0, "Ammonia"))


def test_the_example(duties):
    selected = hxcore.select(duties / "subcooler.yaml").selected
    assert selected.designation == "8ПП"
    assert selected.load_W == pytest.approx(LOAD, rel=1e-3)
    assert selected.required_area_m2 == pytest.approx(LOAD / (465 * 4 / math.log(7 / 3)), rel=1e-3)


def test_a_load_stands_for_the_flow_and_equal_ends_are_ordinary():
    selected = hxcore.select(DUTY | {"liquid.flow": None, "load": LOAD, "coolant.outlet": "27 °C"}).selected
    assert selected.liquid_flow_kg_s == pytest.approx(0.4, rel=1e-3)
    assert selected.mean_difference_K == pytest.approx(3)


def test_rate_agrees_with_the_effectiveness_of_counterflow():
    liquid, water = LOAD / 7, LOAD / 3
    decay = math.exp(-465 * 7.8 / liquid * (1 - liquid / water))
    drop = 10 * (1 - decay) / (1 - liquid / water * decay)
    selected = hxcore.rate(DUTY, "8ПП").selected
    assert selected.coldest_liquid_K == pytest.approx(303.15 - drop, abs=0.01)
    assert selected.most_load_W == pytest.approx(liquid * drop, rel=2e-3)
    flows = DUTY | {"liquid.outlet": None, "coolant.outlet": None, "coolant.flow": selected.coolant_flow_kg_s}
    assert hxcore.rate(flows, "8ПП").selected.liquid_outlet_K == pytest.approx(303.15 - drop, abs=0.01)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"liquid.outlet": "31 °C"}, "swapped"),
        ({"liquid.outlet": "20 °C"}, "above coolant.inlet"),
        ({"coolant.outlet": "30 °C"}, "below liquid.inlet"),
        ({"load": "20 kW"}, "disagree"),
        ({"liquid.flow": None}, "lacks load"),
        ({"coolant.outlet": None, "coolant.flow": "0.1 kg/s"}, "too small"),
    ],
)
def test_bad_duties(change, words):
    with pytest.raises(hxcore.InputError, match=words):
        hxcore.select(DUTY | change)
