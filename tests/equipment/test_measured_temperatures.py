"""What ``rate`` makes of measured temperatures, for the units that are rated without their geometry."""

import math

import pytest
import yaml

import hxcore


@pytest.fixture
def example(duties):
    return lambda name: yaml.safe_load((duties / f"{name}.yaml").read_text("utf-8"))


@pytest.mark.parametrize(
    ("name", "unit", "more"),
    [
        ("air-cooler", "ВОП-150", {}),
        ("air-cooled-condenser", "horizontal 850", {}),
        ("atmospheric-condenser", "60МКО", {}),
        ("battery", "С2К", {"count": 7, "fin_pitch": "30 mm"}),
        ("intermediate-vessel", "СПА600", {"approach": "4 K"}),
        ("subcooler", "8ПП", {}),
        ("tank-evaporator", "90ИП", {}),
    ],
)
def test_with_the_implied_fouling_nothing_is_to_spare(example, name, unit, more):
    duty = example(name) | more
    found = hxcore.rate(duty, unit).selected
    fouled = 1 / (1 / found.k_W_m2K + found.implied_extra_fouling_m2K_W)
    assert hxcore.rate(duty | {"k": fouled}, unit).selected.margin == pytest.approx(0, abs=1e-6)


def test_an_air_cooler_s_fouling_is_that_worked_out_apart(example):
    found = hxcore.rate(example("air-cooler"), "ВОП-150").selected
    assert found.implied_extra_fouling_m2K_W == pytest.approx(150 * 10 / 15e3 - 150 * 10 / 17.5e3)


def test_an_evaporative_condenser_gives_the_share_of_its_rating(example):
    duty = example("evaporative-condenser")
    share = hxcore.rate(duty, "ИК-200").selected.implied_rating_factor
    assert hxcore.rate(duty | {"rating_factor": share}, "ИК-200").selected.margin == pytest.approx(
        0, abs=1e-9
    )


def test_no_fouling_is_implied_by_a_unit_that_beats_its_k_or_its_air(example):
    assert "implied_extra_fouling_m2K_W" not in hxcore.rate(example("vertical-condenser"), "50КТВ").selected
    assert "implied_k_W_m2K" not in hxcore.rate(example("air-cooled-condenser"), "horizontal 325").selected


def test_a_load_that_is_left_out_follows_from_both_water_temperatures(example):
    found = hxcore.rate(example("atmospheric-condenser") | {"load": None}, "60МКО").selected
    assert found.load_W == pytest.approx(700 * 60 * 4 / math.log(8 / 4), rel=1e-5)
    assert "implied_k_W_m2K" not in found


def test_a_doubtful_row_is_not_rated_where_its_name_has_a_sound_one(example):
    assert "4250 mm" in hxcore.rate(example("battery"), "С2К").selected.label
