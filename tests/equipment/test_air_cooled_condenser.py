import math

import pytest

import hxcore

DUTY = {
    "equipment": "condenser",
    "refrigerant": "R717",
    "load": "206 kW",
    "condensing": "45 °C",
    "air.inlet": "30 °C",
}


def test_dry_air_alone_means_an_air_cooled_unit(duties):
    selected = hxcore.select(duties / "air-cooled-condenser.yaml").selected
    air = 100_000 / 3600 * 101325 / (287.05 * 303.15) * 1006.5
    assert selected.designation == "horizontal 850"
    assert selected.capacity_W == pytest.approx(air * 15 * (1 - math.exp(-30 * 850 / air)), rel=2e-3)
    assert selected.air_outlet_K == pytest.approx(303.15 + 206e3 / air, abs=0.02)


def test_a_load_above_the_printed_duty_is_warned_of():
    result = hxcore.rate(DUTY | {"load": "300 kW", "air.inlet": "20 °C"}, "horizontal 850")
    assert result.ok and any("268 kW" in text for text in result.warnings)


def test_no_k_gets_more_from_the_air_than_it_can_hold():
    result = hxcore.select(DUTY | {"k": "900 W/(m2 K)"})
    assert result.selected.air_outlet_K <= 318.15 + 1e-9
    assert any("finned area" in text for text in result.warnings)


@pytest.mark.parametrize(
    ("change", "words"),
    [({"air.inlet": "45 °C"}, "must be below condensing"), ({"refrigerant": "R22"}, "not made for R22")],
)
def test_bad_duties(change, words):
    with pytest.raises(hxcore.InputError, match=words):
        hxcore.select(DUTY | change)
