"""How the correlations of tube flow share out the regimes."""

import numpy as np
import pytest
from ht import laminar_entry_thermal_Hausen, turbulent_Gnielinski

import hxcore

WATER = {"fluid": "water", "T": 293.15, "diameter": 0.02}


def tube(**inputs):
    return hxcore.evaluate("tube_flow", on_range="ignore", **inputs)


@pytest.mark.parametrize(
    "inputs",
    [
        {"Pr": 7},
        {"Pr": 0.7, "L_d": 10},
        {"Pr": 200, "L_d": 150},
        {"Pr": 7, "L_d": 150, "Gr": 1e6},
        WATER | {"length": 3, "dT": 2},
        WATER | {"length": 3, "T_wall": 296},
        WATER | {"length": 0.3, "T_wall": 330},
        {"fluid": "CaCl2 25%", "T": 263.15, "T_wall": 258.15, "diameter": 0.02, "length": 3},
    ],
)
def test_every_reynolds_number_is_covered(inputs):
    result = tube(Re=np.append(np.geomspace(10, 5e6, 400), [2000, 2500, 1e4]), **inputs)
    assert result.in_range.all()
    assert not any(name.startswith("ht_") for name in result.correlation)


@pytest.mark.parametrize(
    ("inputs", "name"),
    [
        ({"Re": 1e4}, "mikheev_tube_turbulent"),
        ({"Re": 2500}, "mikheev_tube_transitional"),
        ({"Re": 2400}, "tube_transition_gap"),
        ({"Re": 1900, "L_d": 100, "Ra": 7e5}, "petukhov_tube_laminar_viscous"),
        ({"Re": 1900, "L_d": 100, "Ra": 9e5}, "mikheev_tube_laminar_mixed"),
        ({"Re": 1000, "L_d": 100}, "tube_laminar_long"),
        ({"Re": 1000}, "tube_laminar_developed"),
    ],
)
def test_regime(inputs, name):
    assert tube(Pr=7, **inputs).correlation == name


def test_the_author_moves_to_the_transitional_form():
    assert hxcore.evaluate("mikheev", Re=5e3, Pr=7).correlation == "mikheev_tube_transitional"
    assert hxcore.evaluate("mikheev", **WATER, velocity=1, dT=3).correlation == "mikheev_tube_turbulent"


@pytest.mark.parametrize("T_wall", [278.15, 308.15])
def test_a_hot_or_cold_wall_does_not_move_the_limit_of_laminar_flow(T_wall):
    narrow = {"fluid": "water", "T": 293.15, "T_wall": T_wall, "diameter": 0.005, "length": 0.3}
    at_2000 = 2000 / tube(velocity=1, **narrow).Re
    result = tube(velocity=at_2000 * np.array([0.999, 1.001]), **narrow)
    assert list(result.correlation) == ["petukhov_tube_laminar_viscous", "tube_transition_gap"]
    assert result.h[1] == pytest.approx(result.h[0], rel=0.05)


def test_a_hot_wall_does_not_move_the_limit_of_viscous_flow():
    result = tube(Re=1000, length=0.5, T_wall=np.linspace(294, 310, 200), **WATER)
    assert result.in_range.all()
    assert list(result.correlation == "mikheev_tube_laminar_mixed") == list(result.Ra > 8e5)


@pytest.mark.parametrize("extra", [{}, {"L_d": 20}, {"L_d": 300}, {"L_d": 100, "Gr": 1e6}])
@pytest.mark.parametrize("Re", [2000, 2500, 1e4])
def test_regimes_meet(Re, extra):
    below, above = tube(Re=Re * np.array([1 - 1e-7, 1 + 1e-7]), Pr=7, **extra).value
    assert below == pytest.approx(above, rel=1e-5)


def test_a_long_tube_follows_hausen_from_below():
    lengths = np.geomspace(101, 1e5, 60)
    hausen = [laminar_entry_thermal_Hausen(Re=500, Pr=20, L=length, Di=1) for length in lengths]
    ratio = tube(Re=500, Pr=20, L_d=lengths).value / hausen
    assert ratio.min() > 0.8
    assert ratio.max() < 1


def test_turbulent_water_is_on_the_safe_side_of_gnielinski():
    friction = (1.82 * np.log10(3e4) - 1.64) ** -2
    assert tube(Re=3e4, Pr=7).value / turbulent_Gnielinski(3e4, 7, friction) == pytest.approx(0.87, abs=0.01)


def test_a_gas_gets_no_correction_for_the_wall():
    air = {"fluid": "air", "T": 273.15, "diameter": 0.01, "Re": 2e4}
    heated = tube(T_wall=333.15, **air)
    assert heated.value == pytest.approx(tube(**air).value)
    assert heated.bulk_wall_viscosity_ratio == 1


def test_a_wall_past_saturation_leaves_a_liquid_liquid():
    R22 = hxcore.fluid("R22")
    T_sat = R22.saturation_temperature(6e5)
    mu, cp, conductivity = (R22.liquid(prop, T_sat) for prop in ("viscosity", "cp", "conductivity"))
    stream = {"fluid": "R22", "T": 273.15, "pressure": 6e5, "diameter": 0.02, "velocity": 1}
    heated = tube(T_wall=np.array([275.15, 293.15]), **stream)
    assert heated.Pr_wall[1] == pytest.approx(mu * cp / conductivity)
    assert heated.mu_wall[1] == pytest.approx(mu)
    assert heated.value == pytest.approx(tube(**stream).value, rel=0.01)


def test_a_wall_past_saturation_leaves_a_vapour_vapour():
    vapour = {"fluid": "R22", "T": 283.15, "pressure": 5e5, "diameter": 0.002, "length": 0.02, "Re": 1500}
    dry, wet = (
        hxcore.evaluate("petukhov_tube_laminar_viscous", T_wall=T, **vapour).h for T in (278.15, 253.15)
    )
    assert wet == pytest.approx(dry, rel=0.05)
