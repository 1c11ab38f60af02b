import math

import pytest

import hxcore

DUTY = {
    "equipment": "air cooler",
    "refrigerant": "R717",
    "load": "15 kW",
    "evaporating": "-28 °C",
    "air.inlet": "-18 °C",
}


def test_the_example(run, duties):
    result = run("select", duties / "air-cooler.yaml", "--json").json()
    assert result["selected"]["designation"] == "ВОП-150"
    assert result["selected"]["capacity_W"] == pytest.approx(17.5e3)
    assert any("10 K" in text and "inferred" in text for text in result["assumptions"])
    assert not result["warnings"]


def test_a_duty_rated_at_7_k_is_scaled_to_the_duty():
    result = hxcore.select(DUTY | {"refrigerant": "R22"})
    assert result.selected.designation == "ВО-160"
    assert result.selected.capacity_W == pytest.approx(14.8e3 * 10 / 7)
    assert not any("inferred" in text for text in result.assumptions)


def test_an_illegible_area_gives_way_to_the_nominal_one_and_a_high_duty_is_doubted():
    result = hxcore.select(DUTY | {"family": "NVO", "load": "30 kW"})
    assert (result.selected.designation, result.selected.area_m2) == ("НВО-200", 200)
    assert any("nominal area" in text for text in result.assumptions)
    assert any("optimistic" in text for text in result.warnings)


def test_a_table_without_duties_gets_the_lowest_recommended_flux():
    selected = hxcore.select(DUTY | {"family": "NVOL"}).selected
    assert (selected.designation, selected.heat_flux_W_m2) == ("НВОЛ-200", pytest.approx(90))


def test_a_given_k_goes_with_the_log_mean_if_the_outlet_is_given():
    given = DUTY | {"k": "18 W/(m2 K)"}
    assert hxcore.select(given).selected.heat_flux_W_m2 == pytest.approx(180)
    mean = hxcore.select(given | {"air.outlet": "-22 °C"}).selected
    assert mean.heat_flux_W_m2 == pytest.approx(18 * 4 / math.log(10 / 6))


def test_frost_lowers_k_and_can_close_the_fins():
    result = hxcore.select(DUTY | {"frost": "4.5 mm", "load": "5 kW"})
    assert result.selected.designation == "ВОП-100"
    assert result.selected.k_W_m2K == pytest.approx(1 / (1 / 11.6 + 0.0045 / 0.15))
    assert "closes its fin pitch" in result.candidates[1].reasons[0]


def test_rate_solves_for_the_evaporating_temperature():
    selected = hxcore.rate(DUTY | {"evaporating": None, "load": "8.75 kW"}, "ВОП-150").selected
    assert selected.evaporating_K == pytest.approx(250.15, abs=1e-4)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"evaporating": "-35 °C"}, "5 to 10 K"),
        ({"evaporating": "-45 °C", "air.inlet": "-37 °C"}, "below -40"),
        ({"air.outlet": "-21 °C"}, "air.outlet is not used"),
        ({"family": "VOP", "refrigerant": "R22"}, "for ammonia"),
    ],
)
def test_warnings(change, words):
    assert any(words in text for text in hxcore.select(DUTY | change).warnings)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"air.inlet": "-28 °C"}, "must be above evaporating"),
        ({"air.outlet": "-15 °C"}, "swapped"),
        ({"family": "VO"}, "copper"),
        ({"evaporating": "2 °C", "air.inlet": "10 °C", "frost": "2 mm"}, "none can form"),
    ],
)
def test_bad_duties(change, words):
    with pytest.raises(hxcore.InputError, match=words):
        hxcore.select(DUTY | change)
