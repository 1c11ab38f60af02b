"""Resolution, range policy and impossible input, on the shipped tube-flow correlations."""

import warnings

import numpy as np
import pytest

import hxcore

TURBULENT = "mikheev_tube_turbulent"


def mikheev(Re, Pr):
    return 0.021 * Re**0.8 * Pr**0.43


def test_a_name_gives_its_formula_in_range():
    result = hxcore.evaluate(TURBULENT, Re=2e4, Pr=7)
    assert result.value == pytest.approx(133.79, rel=1e-4)
    assert (result.correlation, result.in_range, result.violations) == (TURBULENT, True, [])
    assert type(result.value) is float


def test_a_physical_call_derives_the_groups_and_h():
    from CoolProp.CoolProp import PropsSI

    rho, mu, k, cp = (PropsSI(name, "T", 293.15, "P", 101325, "water") for name in "DVLC")
    result = hxcore.evaluate("tube_flow", fluid="water", T=293.15, velocity=1.5, diameter=0.02)
    assert result.h == pytest.approx(mikheev(1.5 * 0.02 * rho / mu, mu * cp / k) * k / 0.02, rel=3e-4)


def test_an_author_moves_point_by_point_and_keeps_the_shape():
    result = hxcore.evaluate("Михеев", Re=[[5e3], [2e4]], Pr=[7, 3])
    assert result.correlation.tolist() == [["mikheev_tube_transitional"] * 2, [TURBULENT] * 2]
    expected = np.array([[0.81], [1.0]]) * mikheev(np.array([[5e3], [2e4]]), np.array([7, 3]))
    assert result.value == pytest.approx(expected)
    assert result.in_range.all()


def test_a_million_points_give_one_warning_with_each_bound_its_count_and_worst_value():
    Re, Pr = np.full(10**6, 2e4), np.full(10**6, 7.0)
    Re[:3], Pr[-1] = (9000, 1234, 5000), 3000
    with pytest.warns(hxcore.RangeWarning) as caught:
        result = hxcore.evaluate(TURBULENT, Re=Re, Pr=Pr)
    (warning,) = caught
    assert "Re is below 10000 at 3 of 1000000 points (worst 1234)" in str(warning.message)
    assert "Pr is above 2500 at 1 of" in str(warning.message)
    assert warning.filename == __file__
    assert np.flatnonzero(~result.in_range).tolist() == [0, 1, 2, 10**6 - 1]


def test_the_three_policies():
    with pytest.raises(hxcore.RangeError, match="Re = 5000 is below 10000"):
        hxcore.evaluate(TURBULENT, Re=5e3, Pr=7, on_range="raise")
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert not hxcore.evaluate(TURBULENT, Re=5e3, Pr=7, on_range="ignore").in_range
    with pytest.raises(hxcore.InputError, match="on_range"):
        hxcore.evaluate(TURBULENT, Re=2e4, Pr=7, on_range="quiet")


def test_with_nothing_in_range_the_nearest_is_taken_and_warns():
    with pytest.warns(hxcore.RangeWarning, match=r"above 5e\+06"):
        assert hxcore.evaluate("mikheev", Re=2e7, Pr=7).correlation == TURBULENT


def test_a_bound_without_its_input_is_unchecked():
    result = hxcore.evaluate("danilova_bundle_ammonia", q=3000, p_sat=2e5)
    assert result.value == pytest.approx(1218.06, rel=1e-5)
    assert {"T_sat", "fluid"} <= set(result.unchecked)


@pytest.mark.parametrize(
    ("inputs", "named"),
    [
        ({"Re": -1, "Pr": 7}, "Re"),
        ({"Re": 0, "Pr": 7}, "Re"),
        ({"Re": np.array([2e4, np.nan]), "Pr": 7}, "Re"),
        ({"Re": 2e4, "Pr": np.inf}, "Pr"),
        ({"Re": 2e4 + 1j, "Pr": 7}, "Re"),
        ({"Re": True, "Pr": 7}, "Re"),
        ({"Re": np.ma.masked_array([2e4, 3e4], [0, 1]), "Pr": 7}, "Re"),
        ({"Re": 2e4}, "needs Pr"),
        ({"Rey": 2e4, "Pr": 7}, "Did you mean 'Re'"),
        ({"Re": [1e4, 2e4], "Pr": [1, 2, 3]}, "do not fit"),
        ({"fluid": "CaCl2 15 %", "T": 253.15, "velocity": 1, "diameter": 0.02}, "freezes"),
    ],
)
def test_the_impossible_is_refused_by_name(inputs, named):
    for call in (lambda: hxcore.evaluate(TURBULENT, **inputs), lambda: hxcore.get(TURBULENT)(**inputs)):
        with pytest.raises(hxcore.InputError, match=named):
            call()


def test_a_wall_hotter_than_the_vapour_is_refused():
    with pytest.raises(hxcore.InputError, match="T_wall"):
        hxcore.evaluate("nusselt_horizontal_tube", fluid="R717", T_sat=303, T_wall=305, diameter=0.025)


def test_get_checks_every_call_not_only_the_first():
    checked = hxcore.get(TURBULENT)
    for _ in range(2):
        assert checked(Re=2e4, Pr=7) == pytest.approx(mikheev(2e4, 7))
    with pytest.warns(hxcore.RangeWarning):
        checked(Re=5e3, Pr=7)
    with pytest.raises(hxcore.InputError):
        checked(Re=float("nan"), Pr=7)
    with pytest.raises(hxcore.RangeError):
        checked(Re=5e3, Pr=7, on_range="raise")
    by_case = hxcore.get("tube_flow")
    assert [by_case(Re=Re, Pr=7) for Re in (2e4, 5e3)] == pytest.approx(
        [mikheev(2e4, 7), 0.81 * mikheev(5e3, 7)]
    )


def test_a_layout_is_never_guessed():
    bank = {"Re": 1e4, "Pr": 0.71, "diameter": 0.02, "transverse_pitch": 0.04, "longitudinal_pitch": 0.04}
    with pytest.raises(hxcore.InputError, match="layout"):
        hxcore.evaluate("bank_crossflow", rows=20, **bank)
    result = hxcore.evaluate("bank_crossflow", layout="In-line", rows=20, **bank)
    assert result.value == pytest.approx(79.03, rel=1e-3)


def test_no_points_give_no_values():
    assert hxcore.evaluate("tube_flow", Re=np.array([]), Pr=7).value.shape == (0,)


def test_a_stream_without_a_pressure_says_what_it_was_taken_to_be():
    tube = {"T": 273.15, "velocity": 10, "diameter": 0.02}
    assert "saturated liquid" in hxcore.evaluate("tube_flow", fluid="R22", **tube).assumptions[0]
    assert "1 atm" in hxcore.evaluate("tube_flow", fluid="air", **tube).assumptions[0]
    assert hxcore.evaluate("tube_flow", fluid="R22", pressure=3e5, **tube).assumptions == []


@pytest.mark.parametrize("case", ["free_horizontal_tube", "free_vertical_wall"])
def test_no_free_convection_formula_is_in_range_for_water_at_its_densest(case):
    size = {"diameter": 0.05} if "tube" in case else {"height": 1}
    assert not hxcore.evaluate(case, fluid="water", T=277.2, dT=5, on_range="ignore", **size).in_range


def test_an_author_of_a_bank_and_a_single_tube_is_not_guessed_to_mean_either():
    with pytest.raises(hxcore.InputError, match="several cases"):
        hxcore.evaluate("Zukauskas", Re=1e4, Pr=0.71)
    assert hxcore.evaluate("Zukauskas", Re=1e4, Pr=0.71, layout="inline").value == pytest.approx(
        79.03, rel=1e-3
    )
    with pytest.raises(hxcore.InputError, match="needs layout"):
        hxcore.evaluate("Zukauskas", Re=1e4, Pr=0.71, rows=10)


def test_a_missing_input_names_what_would_lead_to_it():
    with pytest.raises(hxcore.InputError, match=r"needs p_sat \(or give fluid\)"):
        hxcore.evaluate("danilova_bundle_ammonia", q=3000, T_sat=258.15)
