import math

import pytest

import hxcore

DUTY = {
    "equipment": "condenser",
    "family": "KTV",
    "refrigerant": "R717",
    "load": "350 kW",
    "condensing": "28 °C",
    "coolant.fluid": "water",
    "coolant.inlet": "20 °C",
    "coolant.outlet": "24 °C",
}
MEAN = 4 / math.log(8 / 4)


@pytest.mark.parametrize(
    ("name", "unit", "load", "basis"),
    [("vertical", "100КТВ", 350e3, "inner"), ("atmospheric", "60МКО", 206e3, "outer")],
)
def test_the_examples(duties, name, unit, load, basis):
    result = hxcore.select(duties / f"{name}-condenser.yaml")
    assert (result.selected.designation, result.selected.area_basis) == (unit, basis)
    assert result.selected.required_area_m2 == pytest.approx(load / (700 * MEAN))
    assert not result.warnings


def test_rate_gives_the_most_load_at_this_flow_and_the_k_implied():
    selected = hxcore.rate(DUTY, "100КТВ").selected
    water = 350e3 / 4
    assert selected.most_load_W == pytest.approx(water * 8 * (1 - math.exp(-700 * 100.4 / water)), rel=1e-3)
    assert selected.implied_k_W_m2K == pytest.approx(350e3 / (100.4 * MEAN))


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"coolant.outlet": "30 °C", "condensing": "32 °C"}, "perimeter"),
        ({"condensing": "35 °C"}, "4 to 7 K"),
        ({"family": "MKO", "coolant.outlet": "26 °C"}, "10 to 12 m3/h"),
        ({"k": "2000 W/(m2 K)"}, "1150"),
    ],
)
def test_warnings(change, words):
    assert any(words in text for text in hxcore.select(DUTY | change).warnings)


def test_the_recommended_k_is_not_lent_to_brine():
    with pytest.raises(hxcore.InputError, match="Give k"):
        hxcore.select(DUTY | {"coolant.fluid": "CaCl2 25 %"})
