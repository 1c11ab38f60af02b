"""The relations against one another, and against solutions made apart from them."""

import ht
import numpy as np
import pytest
from scipy.special import gammainc

import hxcore


def value(name, **inputs):
    return hxcore.evaluate(name, **inputs).value


def unmixed(units, ratio):
    """Mason's series for cross flow with neither stream mixed."""
    n = np.arange(1, 400)
    return float(np.sum(gammainc(n, units) * gammainc(n, ratio * units)) / (ratio * units))


@pytest.mark.parametrize("ratio", [1e-3, 0.1, 0.5, 1, 2, 10, 100])
@pytest.mark.parametrize("smaller_units", [0.05, 1, 3, 10])
def test_crossflow_factor_gives_back_the_transfer_units(ratio, smaller_units):
    units = smaller_units / max(ratio, 1)
    P = unmixed(units, ratio)
    factor = value("crossflow_factor_ntu", effectiveness=P, capacity_ratio=ratio, mixed_stream="neither")
    counter = P / (1 - P) if ratio == 1 else np.log((1 - ratio * P) / (1 - P)) / (1 - ratio)
    assert factor == pytest.approx(counter / units, rel=1e-5)


@pytest.mark.parametrize("ratio", [1e-4, 0.5, 1, 3])
@pytest.mark.parametrize("passes", [1, 3])
def test_crossflow_factor_agrees_with_crossflow_effectiveness(ratio, passes):
    common = {"capacity_ratio": ratio, "cross_passes": passes}
    P = value("effectiveness_crossflow", NTU=1.5, **common)
    factor = value("crossflow_factor_ntu", effectiveness=P, mixed_stream="this", **common)
    assert value("effectiveness_counterflow", NTU=1.5 * factor, capacity_ratio=ratio) == pytest.approx(P)


def test_crossflow_factor_from_temperatures_takes_the_cold_stream():
    ends = {"T_hot_in": 400, "T_hot_out": 340, "T_cold_in": 300, "T_cold_out": 340}
    assert value("crossflow_factor_ntu", mixed_stream="this", **ends) == pytest.approx(0.837, abs=5e-4)


@pytest.mark.parametrize(("P", "mixed"), [(0.7, "this"), (0.7, "other"), (0.99, "neither"), (1, "neither")])
def test_an_effectiveness_out_of_reach_is_refused(P, mixed):
    with pytest.raises(hxcore.InputError, match="cannot reach"):
        value("crossflow_factor_ntu", effectiveness=P, capacity_ratio=1, mixed_stream=mixed)


def test_counterflow_is_smooth_through_equal_streams_and_finite_at_any_size():
    ratios = np.array([1 - 1e-12, 1, 1 + 1e-12])
    assert value("effectiveness_counterflow", NTU=3, capacity_ratio=ratios) == pytest.approx(0.75)
    huge = value("effectiveness_counterflow", NTU=1e4, capacity_ratio=np.array([0, 0.5, 4]))
    assert huge == pytest.approx([1, 1, 0.25])


def test_lmtd_is_smooth_through_equal_ends():
    assert value("lmtd", dT_end_1=5, dT_end_2=5 + np.array([0, 1e-14, 1e-9])) == pytest.approx(5, rel=1e-9)


def test_a_temperature_cross_is_refused():
    ends = {"T_hot_in": 350, "T_hot_out": 310, "T_cold_in": 300, "T_cold_out": 320}
    assert value("lmtd", flow_arrangement="counterflow", **ends) == pytest.approx(20 / np.log(3))
    with pytest.raises(hxcore.InputError, match="dT_end_2"):
        value("lmtd", flow_arrangement="parallel", **ends)


def test_a_duty_that_the_coolant_cannot_carry_is_refused():
    with pytest.raises(hxcore.InputError, match="no area is enough"):
        value("isothermal_area", heat_flow=4e5, capacity_rate=4e4, dT_inlet=10, k_overall=1000)


@pytest.mark.parametrize("fin_diameter", [0.03, 0.04, 0.05])
def test_schmidt_is_near_the_exact_round_fin(fin_diameter):
    fin = {"h": 100, "fin_conductivity": 50, "fin_thickness": 4e-4, "diameter": 0.02}
    exact = ht.fin_efficiency_Kern_Kraus(0.02, fin_diameter, 4e-4, 50, 100)
    assert value("fin_efficiency_schmidt", fin_diameter=fin_diameter, **fin) == pytest.approx(
        exact, rel=0.025
    )


def test_air_that_keeps_its_moisture_has_a_factor_of_one():
    air = {"T_in": 300, "T_out": 290, "humidity_ratio_in": 0.008, "humidity_ratio_out": 0.008}
    assert value("wet_surface_factor", **air) == pytest.approx(1)


@pytest.mark.parametrize(("T", "T_wall"), [(298.15, 283.15), (275.15, 268.15), (255.15, 248.15)])
def test_moisture_factor_is_near_the_real_gas_balance(T, T_wall):
    air = hxcore.humid_air
    ratio, at_wall = air.humidity_ratio(T, 0.9), air.saturated_humidity_ratio(T_wall)
    t_wall = T_wall - 273.15
    condensate = 4190 * t_wall if t_wall > 0 else 2100 * t_wall - 333.4e3
    whole = air.enthalpy(T, ratio) - air.saturated_enthalpy(T_wall) - (ratio - at_wall) * condensate
    sensible = air.enthalpy(T, 0) - air.enthalpy(T_wall, 0)  # The source's is that of dry air.
    found = value("moisture_factor_surface", T=T, humidity_ratio=ratio, T_wall=T_wall)
    assert found == pytest.approx(whole / sensible, rel=0.011)


def test_an_even_diagonal_is_refused():
    with pytest.raises(hxcore.InputError, match="odd whole number"):
        value("tube_sheet_filled", diagonal_tubes=16)


def test_a_relative_humidity_given_as_a_humidity_ratio_is_refused():
    with pytest.raises(hxcore.InputError, match="not the relative humidity"):
        value("moisture_factor_surface", T=273.15, T_wall=267.15, humidity_ratio=0.85)


def test_air_that_gains_water_in_a_cooler_is_refused():
    with pytest.raises(hxcore.InputError, match="cannot gain water"):
        value("wet_surface_factor", T_in=293, T_out=288, humidity_ratio_in=0.005, humidity_ratio_out=0.006)
