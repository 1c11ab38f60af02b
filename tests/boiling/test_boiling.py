"""Which boiling correlation a case gives, and what the tables of values cannot show."""

import numpy as np
import pytest

import hxcore

BUNDLE = {"diameter": 0.025, "pitch": 0.034, "rows": 8, "dT_overall": 5, "resistance": 8e-4}


def quiet(name, **inputs):
    return hxcore.evaluate(name, on_range="ignore", **inputs)


@pytest.mark.parametrize(
    ("case", "fluid", "celsius", "chosen", "in_range"),
    [
        ("boiling_flooded_bundle", "R717", -15, "danilova_bundle_ammonia", True),
        ("boiling_flooded_bundle", "R717", -25, "kupriyanova_bundle_ammonia", True),
        ("boiling_flooded_bundle", "R717", -40, "kupriyanova_bundle_ammonia", False),
        ("boiling_flooded_bundle", "R22", -15, "danilova_bundle_halocarbon", False),
        ("boiling_flooded_bundle", "R134a", -15, "danilova_bundle_halocarbon", False),
        ("boiling_finned_bundle", "R22", -15, "dyundin_finned_bundle", True),
        ("boiling_finned_bundle", "R12", -15, "dyundin_finned_bundle", True),
        ("boiling_finned_bundle", "R134a", -15, "dyundin_finned_bundle", False),
    ],
)
def test_choice_for_a_bundle(case, fluid, celsius, chosen, in_range):
    result = quiet(case, fluid=fluid, T_sat=273.15 + celsius, **BUNDLE)
    assert (result.correlation, result.in_range) == (chosen, in_range)


def test_a_pool_passes_from_free_convection_to_developed_boiling():
    result = quiet("boiling_pool", fluid="R22", T_sat=253.15, diameter=0.02, q=np.array([500, 2e4]))
    assert list(result.correlation) == ["danilova_free_convection_halocarbon", "danilova_pool_boiling"]


def test_a_superheat_past_the_boiling_crisis_warns():
    with pytest.warns(hxcore.RangeWarning, match="crisis_ratio"):
        hxcore.evaluate("danilova_pool_boiling", fluid="R22", T_sat=273.15, dT=25)


def test_the_film_regimes_meet_at_the_onset_of_boiling():
    state = {
        "fluid": "R22",
        "T_sat": 253.15,
        "spray_rate": 1.2e-4,
        "pitch_ratio": 1.5,
        "q": np.geomspace(600, 24e3, 200),
    }
    result = hxcore.evaluate("boiling_falling_film", on_range="raise", **state)
    assert set(result.correlation) == {"bukin_film_evaporation", "bukin_film_boiling"}
    np.testing.assert_allclose(result.h, quiet("film_evaporation_or_boiling", **state).h)


def test_bogdanov_in_its_jump_takes_the_side_with_more_area():
    # At q_limit = 1800 W/m2 the branches give 935 and 748 W/(m2 K), so no q balances 2.2 K.
    result = quiet("bogdanov_tube_boiling", fluid="R22", T_sat=273.15, mass_flux=120, diameter=0.012, dT=2.2)
    assert result.h == pytest.approx(1.32 * 1800**0.6 * 1e4**0.2)


def test_pierre_warns_between_its_wet_and_dry_outlets():
    assert hxcore.evaluate("pierre_tube_boiling", Re2_Kf=1e10, quality_out=1).in_range
    with pytest.warns(hxcore.RangeWarning, match="quality_out"):
        hxcore.evaluate("pierre_tube_boiling", Re2_Kf=1e10, quality_out=0.95)


def test_a_slot_that_runs_dry_is_out_of_range():
    result = quiet(
        "zemskov_slot_boiling",
        fluid="R22",
        T_sat=263.15,
        q=9e3,
        gap=0.001,
        length=1,
        mass_flux=15,
        quality_in=0.1,
    )
    assert [violation.quantity for violation in result.violations] == ["balance_quality_out"]


@pytest.mark.parametrize(
    ("case", "inputs", "named"),
    [
        ("boiling_pool", {"T_wall": 260.0}, "T_wall"),
        ("boiling_flooded_bundle", {"q": 3e3, "pitch": 0.01}, "pitch"),
        (
            "boiling_in_tube",
            {"q": 3e3, "mass_flux": 100, "quality_in": 0.8, "quality_out": 0.2},
            "quality_out",
        ),
    ],
)
def test_impossible_input_is_refused(case, inputs, named):
    with pytest.raises(hxcore.InputError, match=named):
        quiet(case, fluid="R22", T_sat=263.15, diameter=0.02, **inputs)


@pytest.mark.parametrize(
    ("name", "geometry"),
    [
        ("boiling_pool", {}),
        ("danilova_pool_boiling_linear", {}),
        ("boiling_tall_fin", {"fin_height": 0.01, "fin_thickness": 0.001, "fin_conductivity": 200}),
    ],
)
def test_developed_boiling_warns_where_bubbles_die_out(name, geometry):
    with pytest.warns(hxcore.RangeWarning, match="onset_ratio"):
        hxcore.evaluate(name, fluid="R22", T_sat=258.15, dT=1, **geometry)
    assert quiet(name, fluid="R22", T_sat=258.15, dT=6, **geometry).in_range


def test_a_small_superheat_is_free_convection_even_above_the_tabulated_pressures():
    result = quiet("boiling_pool", fluid="R22", T_sat=283.15, dT=1, diameter=0.025)
    assert result.h == pytest.approx(270, rel=0.15)  # Table 2.7: h = 270 dT^(1/3).


def test_a_regime_without_bubbles_is_not_stretched_past_the_onset_of_boiling():
    pool = quiet("boiling_pool", fluid="R717", T_sat=258.15, dT=15, diameter=0.025)
    assert (pool.correlation, pool.in_range) == ("kupriyanova_pool_boiling_ammonia", False)
    film = quiet("boiling_falling_film", fluid="R22", T_sat=253.15, dT=11, spray_rate=1e-4, pitch_ratio=1.5)
    assert film.correlation != "bukin_film_evaporation"


def test_a_superheat_that_fits_two_regimes_of_ammonia_takes_the_one_with_more_area():
    state = {"fluid": "R717", "T_sat": 258.15, "diameter": 0.025, "dT": np.array([5, 6.5, 8.4])}
    assert quiet("danilova_undeveloped_boiling", **state).in_range.all()
    # Table 2.7: h = 217 (dT / diameter)^(1/4).
    np.testing.assert_allclose(
        quiet("boiling_pool", **state).h, 217 * (state["dT"] / 0.025) ** 0.25, rtol=0.05
    )


def test_pierre_is_not_taken_for_ammonia():
    tube = {"diameter": 0.02, "length": 10, "mass_flux": 60, "quality_in": 0.1, "quality_out": 0.8}
    result = quiet("boiling_in_tube", fluid="R717", T_sat=263.15, q=3e3, **tube)
    assert (result.correlation, result.in_range) == ("ammonia_horizontal_tube_boiling", False)


def test_malyugin_warns_beyond_the_channels_tested():
    with pytest.warns(hxcore.RangeWarning, match="diameter"):
        hxcore.evaluate("boiling_vertical_tube", fluid="R717", T_sat=253.15, q=2e3, diameter=0.1)


def test_the_bundle_formulas_for_ammonia_are_seen_to_differ_twofold():
    result = hxcore.compare("boiling_flooded_bundle", fluid="R717", T_sat=258.15, q=12e3)
    assert result.spread == pytest.approx(13.6 / 45 * 12e3**0.2)
    assert [row["correlation"] for row in result.rows if row["chosen"]] == ["danilova_bundle_ammonia"]
