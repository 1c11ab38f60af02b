"""Banks, free convection and films: choice, impossible geometry and checks against other sources."""

import numpy as np
import pytest

import hxcore

AIR = {"fluid": "air", "T": 273.15, "velocity": 5, "diameter": 0.025}
FINS = {"fin_diameter": 0.05, "fin_pitch": 0.005, "fin_thickness": 0.0005}


def bank(across, along, layout):
    return AIR | {"transverse_pitch": across, "longitudinal_pitch": along, "layout": layout}


@pytest.mark.parametrize(
    ("case", "inputs", "words"),
    [
        ("bank_crossflow", bank(0.02, 0.05, "inline"), "transverse_pitch must exceed"),
        ("bank_crossflow", bank(0.05, 0.024, "inline"), "tubes overlap"),
        ("bank_crossflow", bank(0.03, 0.015, "staggered"), "tubes overlap"),
        ("bank_crossflow", {"Re": 1e4, "Pr": 0.71}, "layout"),
        ("finned_bank_crossflow", bank(0.045, 0.06, "staggered") | FINS, "fins overlap"),
        ("finned_bank_crossflow", bank(0.06, 0.06, "inline") | FINS | {"fin_pitch": 4e-4}, "fin_pitch"),
        ("annulus_flow", AIR | {"annulus_diameter": 0.02}, "annulus_diameter"),
        ("coil_flow", AIR | {"coil_radius": 0.01}, "coil_radius"),
    ],
)
def test_impossible_geometry_is_refused(case, inputs, words):
    with pytest.raises(hxcore.InputError, match=words):
        hxcore.evaluate(case, **inputs)


def test_staggered_rows_may_be_closer_than_a_diameter():
    assert hxcore.evaluate("bank_crossflow", **bank(0.05, 0.024, "staggered")).in_range


@pytest.mark.parametrize(("layout", "low", "high"), [("inline", 0.89, 0.96), ("staggered", 1.0, 1.05)])
def test_yudin_without_fins_is_near_zhukauskas(layout, low, high):
    flow = {"Re": 2e4, "Pr": 0.71, "layout": layout}
    finned = hxcore.evaluate("yudin", finning_degree=1, **flow)
    assert low < finned.value / hxcore.evaluate(f"zhukauskas_bank_{layout}", **flow).value < high


def test_plate_fins_give_no_negative_coefficient():
    with pytest.raises(hxcore.InputError, match="not physical"):
        hxcore.evaluate("gogolin_plate_fin_inline", Re=6000, fin_depth_ratio=20, on_range="ignore")


def test_free_convection_on_a_wall_has_one_small_step():
    result = hxcore.evaluate("free_vertical_wall", Ra=np.geomspace(1e3, 1e13, 20000), Pr=0.71)
    steps = result.value[1:] / result.value[:-1]
    assert steps.min() > 1
    assert steps[steps > 1.001] == pytest.approx([1.026], abs=0.001)


def test_a_hot_wall_leaves_no_gap_between_wire_and_tube():
    sizes = np.geomspace(1e-3, 0.02, 300)
    result = hxcore.evaluate("free_horizontal_tube", fluid="air", T=273.15, T_wall=313.15, diameter=sizes)
    assert list(result.correlation == "mikheev_free_wire") == list(result.Ra < 1e3)
    assert set(result.correlation) == {"mikheev_free_wire", "mikheeva_free_horizontal_tube"}


def test_rising_air_picks_its_own_film_correlation():
    film = {"fluid": "water", "T": 293.15, "wetting_rate": 0.1, "diameter": 0.025}
    with pytest.warns(hxcore.ProvisionalWarning):
        result = hxcore.evaluate("falling_film_horizontal", rising_air_velocity=[0, 1, 3], **film)
    assert list(result.correlation) == ["tovaras_film_horizontal"] * 2 + ["tovaras_film_horizontal_air"]
    assert 1.19 < result.h[2] / result.h[0] < 1.25


@pytest.mark.parametrize("name", ["zhukauskas_bank_staggered", "mikheeva_free_horizontal_tube"])
def test_air_is_inside_a_range_that_starts_at_air(name):
    air = {"fluid": "air", "T": np.array([303.15, 450]), "diameter": 0.025}
    flow = {"velocity": 8} if "bank" in name else {"dT": 20}
    assert np.all(hxcore.evaluate(name, **air, **flow).in_range)


@pytest.mark.parametrize(("t", "t_wall", "inside"), [(4, 20, False), (10, 1, False), (10, 20, True)])
def test_water_about_its_densest_is_out_of_range(t, t_wall, inside):
    water = {"fluid": "water", "T": t + 273.15, "T_wall": t_wall + 273.15, "height": 0.1}
    assert hxcore.evaluate("mikheev_free_vertical_laminar", on_range="ignore", **water).in_range == inside


def test_a_cold_plate_called_hot_is_refused():
    plate = {"fluid": "air", "T": 293.15, "T_wall": 273.15, "shorter_side": 0.5}
    with pytest.raises(hxcore.InputError, match="plate_face must be"):
        hxcore.evaluate("free_horizontal_plate", plate_face="hot_up", **plate)
    assert hxcore.evaluate("free_horizontal_plate", plate_face="cold_up", **plate).in_range
