import numpy as np
import pytest
from CoolProp.HumidAirProp import HAPropsSI

import hxcore

DUTY = {
    "equipment": "condenser",
    "refrigerant": "R717",
    "load": "350 kW",
    "condensing": "35 °C",
    "air.wet_bulb": "22 °C",
}


def potential(condensing, wet_bulb):
    hot, cold = (HAPropsSI("H", "T", t + 273.15, "P", 101325, "R", 1) for t in (condensing, wet_bulb))
    return hot - cold


def test_the_example(run, duties):
    result = run("select", duties / "evaporative-condenser.yaml", "--json").json()
    assert result["selected"]["designation"] == "ИК-200"
    assert result["selected"]["capacity_W"] == pytest.approx(463e3, rel=0.005)
    smaller = result["candidates"][0]
    assert (smaller["designation"], smaller["rated_capacity_W"]) == ("ИК-125", 380e3)
    assert smaller["capacity_W"] == pytest.approx(286e3, rel=0.005)
    assert any("38 °C is assumed" in text for text in result["assumptions"])
    assert not result["warnings"]
    assert {"rated_condensing", "rating_factor"} == {
        variant["change"].split()[0] for variant in result["sensitivity"]["variants"]
    }


def test_evako_is_scaled_from_its_own_rating_and_its_doubtful_row_is_not_offered():
    result = hxcore.select(DUTY | {"family": "Evako", "load": "50 kW"})
    assert result.selected.designation == "Эвако-400"
    assert result.selected.capacity_W == pytest.approx(
        560e3 * potential(35, 22) / potential(35, 18), rel=1e-3
    )
    assert not any("is assumed" in text for text in result.assumptions)


def test_dry_bulb_and_humidity_stand_for_the_wet_bulb():
    dry = hxcore.select(DUTY | {"air.wet_bulb": None, "air.inlet": "30 °C", "air.humidity": "50 %"})
    assert dry.selected.air_wet_bulb_K == pytest.approx(295.15, abs=0.05)
    assert dry.selected.capacity_W == pytest.approx(463e3, rel=0.005)


def test_a_known_rating_replaces_the_assumed_one():
    result = hxcore.select(DUTY | {"rated_condensing": "35 °C", "rating_factor": "90 %", "load": "300 kW"})
    assert result.selected.capacity_W == pytest.approx(0.9 * 380e3)
    assert not any("38 °C" in text for text in result.assumptions)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"condensing": "38 °C"}, "2.3 kW/m2"),
        ({"condensing": "50 °C"}, "47 °C"),
        ({"air.wet_bulb": "-5 °C"}, "can freeze"),
        ({"refrigerant": "R22"}, "taken to be for ammonia"),
        ({"air.inlet": "30 °C"}, "air.inlet is not used"),
        ({"family": "Evako", "rated_condensing": "33 °C"}, "replaces"),
    ],
)
def test_warnings(change, words):
    assert any(words in text for text in hxcore.select(DUTY | change).warnings)


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"air.wet_bulb": "35 °C"}, "must be below condensing"),
        ({"air.inlet": "20 °C"}, "swapped"),
        ({"air.inlet": "30 °C", "air.humidity": "90 %"}, "Remove one"),
        ({"air.wet_bulb": None, "air.humidity": "50 %"}, "lacks air.inlet"),
        ({"air.wet_bulb": None, "family": "IK", "air.inlet": "30 °C"}, "lacks air.humidity"),
        ({"air.wet_bulb": None, "family": "IK"}, "lacks air.wet_bulb"),
        ({"condensing": "-2 °C", "air.wet_bulb": "-20 °C"}, "freezes"),
        ({"rated_condensing": "20 °C"}, "rated_condensing must be above"),
    ],
)
def test_bad_duties(change, words):
    with pytest.raises(hxcore.InputError, match=words):
        hxcore.select(DUTY | change)


def test_rate_finds_the_tables_own_condensing_temperature():
    duty = DUTY | {"load": "560 kW", "air.wet_bulb": "18 °C", "condensing": None}
    assert hxcore.rate(duty, "Эвако-400").selected.condensing_K == pytest.approx(308.15, abs=1e-3)


def test_a_year_of_weather_loses_only_its_impossible_hours():
    dry = 283.15 + 30 * np.sin(np.linspace(0, 6.28, 8760))
    columns = hxcore.select_many(DUTY | {"air.wet_bulb": None, "air.inlet": dry, "air.humidity": 0.9})
    failed = np.array([error is not None for error in columns["error"]])
    assert failed.any() and np.all(dry[failed] > 308.15)
    assert np.all(columns["capacity_W"][~failed] > 0)


def test_a_blend_warns_of_its_glide():
    assert any("dew point" in text for text in hxcore.select(DUTY | {"refrigerant": "R407C"}).warnings)
