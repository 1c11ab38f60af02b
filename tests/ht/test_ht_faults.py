"""Faults and guesses of ht 1.2.0 that must not reach a user. Expected values are computed apart."""

import math

import numpy as np
import pytest

import hxcore

pytestmark = pytest.mark.filterwarnings("ignore::hxcore.ProvisionalWarning")


def value(name, **inputs):
    return hxcore.evaluate(name, on_range="ignore", **inputs).value


@pytest.mark.parametrize("Re", [100, 500, 999])
def test_inline_zukauskas_has_the_square_root_of_re(Re):
    assert value("ht_zukauskas_bank_inline", Re=Re, Pr=7, rows=20) == pytest.approx(0.52 * Re**0.5 * 7**0.36)


@pytest.mark.parametrize(
    ("name", "expected"),
    [("ht_hausen_laminar", 6.444), ("ht_sieder_tate_laminar", 7.666), ("ht_baehr_stephan_laminar", 6.938)],
)
def test_each_laminar_name_gives_its_own_formula(name, expected):
    assert value(name, Re=1000, Pr=7, L_d=100) == pytest.approx(expected, rel=1e-3)


@pytest.mark.parametrize(("Re", "Pr"), [(1000, 7), (500, 7), (10, 0.7)])
def test_gnielinski_is_refused_where_it_has_no_meaning(Re, Pr):
    """At Re = 10 numerator and denominator are both negative, so the bare formula looks physical."""
    with pytest.raises(hxcore.InputError, match="Re must be above 1000"):
        value("ht_gnielinski", Re=Re, Pr=Pr)


@pytest.mark.parametrize("name", ["ht_gnielinski_smooth_gas", "ht_gnielinski_smooth_liquid"])
def test_the_short_gnielinski_forms_give_no_negative_value(name):
    with pytest.raises(hxcore.Error, match="not physical"):
        value(name, Re=200, Pr=1.5)


def test_gnielinski_warns_below_its_range():
    with pytest.warns(hxcore.RangeWarning, match="below 2300"):
        hxcore.evaluate("ht_gnielinski", Re=1500, Pr=7)


def test_whitaker_has_the_documented_power_of_pr():
    low, high = value("ht_whitaker_cylinder", Re=6000, Pr=np.array([1, 32]))
    assert high / low == pytest.approx(4)


@pytest.mark.parametrize(("gap", "power"), [(0.003, 0.248), (0.0005, 1.101)])
def test_amalfi_has_the_documented_powers_of_the_angle(gap, power):
    duty = {"fluid": "R134a", "T_sat": 278.15, "q": 8e3, "mass_flux": 30, "quality": 0.4}
    low, high = value("ht_amalfi_plate", **duty, gap=gap, plate_enlargement=1.2, chevron_angle=[30, 60])
    assert high / low == pytest.approx(2**power)


@pytest.mark.parametrize("author", ["kumar", "martin", "martin_vdi", "khan_khan", "muley_manglik"])
def test_corrugations_across_the_flow_transfer_more(author):
    inputs = {"plate_enlargement": 1.2} if author == "muley_manglik" else {}
    soft, hard = value(f"ht_{author}_plate", Re=1500, Pr=5, chevron_angle=[30, 60], **inputs)
    assert hard > 1.4 * soft


def test_a_staggered_bank_with_equal_pitches_stays_staggered():
    pitches = {"transverse_pitch": 0.05, "longitudinal_pitch": 0.05}
    found = value("ht_zukauskas_bank_staggered", Re=1e4, Pr=1, rows=20, **pitches)
    assert found == pytest.approx(0.35 * 1e4**0.6)


def test_an_inline_bank_with_unequal_pitches_stays_inline():
    pitches = {"diameter": 0.025, "transverse_pitch": 0.05, "longitudinal_pitch": 0.08}
    assert value("ht_esdu_bank_inline", Re=1e4, Pr=1, rows=20, **pitches) == pytest.approx(0.211 * 1e4**0.651)


@pytest.mark.parametrize("layout", ["inline", "staggered"])
def test_the_hedh_bank_is_on_the_scale_of_the_others(layout):
    """Handed the narrowest section's Re as it is, ht's function gives about twice as much."""
    bank = {"Re": 1e4, "Pr": 0.71, "rows": 20, "diameter": 0.025}
    bank |= {"transverse_pitch": 0.05, "longitudinal_pitch": 0.045}
    expected = value(f"ht_zukauskas_bank_{layout}", **bank)
    assert value(f"ht_hedh_bank_{layout}", **bank) == pytest.approx(expected, rel=0.15)


def test_overlapping_tubes_are_refused():
    bank = {"diameter": 0.025, "transverse_pitch": 0.05, "longitudinal_pitch": 0.02}
    with pytest.raises(hxcore.InputError, match="overlap"):
        value("ht_hedh_bank_inline", Re=1e4, Pr=0.71, rows=20, **bank)


@pytest.mark.parametrize("quality", [0, 1])
def test_chen_needs_both_phases(quality):
    with pytest.raises(hxcore.InputError, match="quality must be above 0 and below 1"):
        value(
            "ht_chen_bennett", fluid="R717", T_sat=258.15, dT=3, mass_flux=80, diameter=0.02, quality=quality
        )


def test_gorenflo_names_the_fluid_that_it_lacks():
    with pytest.raises(hxcore.MissingPropertyError, match="R410A"):
        value("ht_gorenflo", fluid="R410A", T_sat=278.15, q=1e4)


def test_a_trial_wall_above_the_critical_point_does_not_stop_the_solver():
    state = {"fluid": "R744", "T_sat": 283.15}
    h = value("ht_forster_zuber", **state, q=3e5)
    assert math.isclose(value("ht_forster_zuber", **state, dT=3e5 / h), h, rel_tol=1e-8)


@pytest.mark.parametrize("Re", [1000, 5000, 30000])
def test_the_spread_of_a_tube_does_not_mix_laminar_and_turbulent_flow(Re):
    assert hxcore.compare("tube_flow", Re=Re, Pr=7, L_d=100).spread_with_unranged < 1.5


@pytest.mark.parametrize("author", ["mori_nakayama", "schmidt", "xin_ebadian"])
def test_a_turbulent_coil_formula_warns_in_laminar_flow(author):
    """Schmidt's critical Re at this curvature is 7438."""
    found = hxcore.evaluate(
        f"ht_{author}_coil", Re=[7400, 7500], Pr=3, coil_curvature=0.05, on_range="ignore"
    )
    assert found.in_range.tolist() == [False, True]


@pytest.mark.parametrize(
    ("name", "inputs", "bound"),
    [
        ("ht_stephan_abdelsalam_refrigerant", {"fluid": "R717", "T_sat": 258.15, "q": 3e3}, "R717"),
        ("ht_nusselt_vertical", {"fluid": "R717", "T_sat": 303.15, "dT": 10, "height": 6}, "Re_condensate"),
        ("ht_popiel_churchill", {"Ra": 1e12, "Pr": 7, "height": 2, "diameter": 0.05}, "Gr"),
        ("ht_kawase_ulbrecht", {"Re": 500, "Pr": 7, "relative_roughness": 0.01}, "Re"),
    ],
)
def test_a_formula_warns_outside_the_kind_of_flow_that_it_is_for(name, inputs, bound):
    with pytest.warns(hxcore.RangeWarning, match=bound):
        hxcore.evaluate(name, **inputs)
