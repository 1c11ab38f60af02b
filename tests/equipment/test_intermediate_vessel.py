import math

import pytest
from CoolProp.CoolProp import PropsSI

import hxcore

DUTY = {
    "equipment": "intermediate vessel",
    "refrigerant": "R717",
    "load": "116.3 kW",
    "evaporating": "-35 °C",
    "condensing": "30 °C",
}


def saturated(name, t, quality):
    return PropsSI(name, "T", t + 273.15, "Q", quality, "Ammonia")


def test_the_textbooks_plant(duties):
    selected = hxcore.select(duties / "intermediate-vessel.yaml").selected
    assert selected.designation == "СПА600"
    assert selected.hp_mass_flow_kg_s == pytest.approx(0.118, rel=0.02)
    assert selected.mean_difference_K == pytest.approx(25 / math.log(28 / 3))
    assert selected.required_area_m2 == pytest.approx(2.50, rel=0.01)
    assert selected.vapour_velocity_m_s == pytest.approx(0.0384 / (math.pi / 4 * 0.36), rel=0.01)


def test_the_whole_low_side_balances():
    selected = hxcore.select(DUTY | {"intermediate": "-10 °C", "discharge": "60 °C"}).selected
    discharge = PropsSI("H", "T", 333.15, "P", saturated("P", -10, 1), "Ammonia")
    gained = 116.3e3 + selected.lp_mass_flow_kg_s * (discharge - saturated("H", -35, 1))
    carried = selected.hp_mass_flow_kg_s * (saturated("H", -10, 1) - saturated("H", 30, 0))
    assert carried == pytest.approx(gained, rel=1e-3)


def test_the_default_intermediate_pressure_is_the_geometric_mean():
    pressure = math.sqrt(saturated("P", -35, 1) * saturated("P", 30, 1))
    expected = PropsSI("T", "P", pressure, "Q", 1, "Ammonia")
    assert hxcore.select(DUTY).selected.intermediate_K == pytest.approx(expected, abs=0.02)


def test_the_shell_can_decide_as_well_as_the_coil():
    selected = hxcore.select(DUTY | {"max_velocity": "0.1 m/s"}).selected
    assert selected.designation == "СПА800"
    assert selected.margin == selected.shell_margin < selected.coil_margin


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"intermediate": "-40 °C"}, "evaporating .* must be below intermediate"),
        ({"intermediate": "35 °C"}, "intermediate .* must be below condensing"),
        ({"liquid": "35 °C"}, "liquid .* must be below condensing"),
        ({"liquid": "-4 °C"}, "nothing to cool"),
        ({"suction": "-40 °C"}, "must be below suction"),
        ({"discharge": "-20 °C"}, "must be below discharge"),
    ],
)
def test_bad_duties(change, words):
    with pytest.raises(hxcore.InputError, match=words):
        hxcore.select(DUTY | change)
