import math

import pytest

import hxcore

DUTY = {
    "equipment": "battery",
    "refrigerant": "R717",
    "load": "5 kW",
    "evaporating": "-28 °C",
    "air.inlet": "-18 °C",
}
CHILLED = {"evaporating": "-10 °C", "air.inlet": "0 °C"}
BRINE = {"coolant.fluid": "CaCl2 28 %", "coolant.inlet": "-29 °C", "coolant.outlet": "-27 °C"}
NO_BOILING = {"refrigerant": None, "evaporating": None}


def k(**changes):
    return hxcore.select(DUTY | {"frost": "0 mm", "tubes_high": 5} | changes).selected.k_W_m2K


def test_the_example(duties):
    result = hxcore.select(duties / "battery.yaml")
    frosted = 1 / (1 / (3.8 - 0.2 / 5) + 0.006 / 0.15)
    assert (result.selected.designation, result.selected.area_m2) == ("С2К", 27.1)
    assert result.selected.k_W_m2K == pytest.approx(frosted)
    assert result.selected["count"] == math.ceil(5500 / (frosted * 10 * 27.1)) == 7
    assert not result.warnings and "smallest" not in " ".join(result.remarks)
    (clean,) = result.sensitivity.variants
    assert clean.margin == pytest.approx(7 * 27.1 * 37.6 / 5000 - 1)
    assert clean.choice.startswith("6 × С2К")


def test_the_tables_own_rooms_give_its_figures():
    assert [k(), k(**CHILLED), k(tubes_high=15)] == pytest.approx([3.8, 4.9, 3.4])
    assert k(mounting="ceiling", **CHILLED) == pytest.approx(6.0)
    assert k(feed="top") == pytest.approx(0.85 * 3.8)


def test_k_falls_in_a_less_favourable_room_and_never_rises():
    assert k(evaporating="-23 °C") < 3.8
    assert k(**CHILLED, **{"air.humidity": "40 %"}) < 0.8 * 4.9
    assert k(evaporating="-40 °C", **{"air.inlet": "-30 °C"}) < 3.8
    assert k(evaporating="-33 °C") == pytest.approx(3.8)


def test_the_duty_names_the_section():
    result = hxcore.select(DUTY | {"section": "СЗГ", "fin_pitch": "20 mm"})
    assert (result.selected.designation, result.selected.fin_pitch_m) == ("СЗГ", 0.02)
    assert any("only part of a battery" in text for text in result.remarks)


def test_brine_takes_serpentines_and_the_log_mean():
    selected = hxcore.select(DUTY | NO_BOILING | BRINE).selected
    assert selected.designation == "СЗ"
    assert selected.mean_difference_K == pytest.approx(2 / math.log(11 / 9))


def test_rate_takes_the_count_as_given():
    owned = DUTY | {"count": 4, "fin_pitch": "30 mm", "k": "4 W/(m2 K)"}
    selected = hxcore.rate(owned, "С2К").selected
    assert not selected.adequate and selected.most_load_W == pytest.approx(4 * 27.1 * 40)


def test_rate_holds_a_given_brine_flow():
    owned = DUTY | NO_BOILING | BRINE | {"count": 5, "fin_pitch": "30 mm", "k": "4 W/(m2 K)"}
    flow = hxcore.rate(owned, "СЗ").selected.coolant_flow_kg_s
    most = hxcore.rate(owned | {"coolant.outlet": None, "coolant.flow": flow}, "СЗ").selected.most_load_W
    assert most == pytest.approx(2500 * 11 * (1 - math.exp(-4 * 5 * 27.1 / 2500)), rel=2e-3)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        (BRINE, "refrigerant or coolant"),
        (NO_BOILING | {"coolant.inlet": "-29 °C"}, "lacks coolant.fluid"),
        (NO_BOILING | BRINE | {"coolant.outlet": "-17 °C"}, "below air.inlet"),
        ({"section": "ЖЖ"}, "section: no unit"),
        ({"fin_pitch": "25 mm"}, "fin pitch"),
    ],
)
def test_bad_duties(change, words):
    with pytest.raises(hxcore.InputError, match=words):
        hxcore.select(DUTY | change)
