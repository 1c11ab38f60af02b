"""Which condensation correlation a case gives, and what the tables of values cannot show."""

import numpy as np
import pytest
from scipy.integrate import quad

import hxcore
from hxcore_condensation import handbook_B

FINS = {
    "diameter": 0.0132,
    "fin_diameter": 0.0165,
    "fin_pitch": 0.0018,
    "fin_root_thickness": 0.0007,
    "fin_tip_thickness": 0.0004,
}


def quiet(name, **inputs):
    return hxcore.evaluate(name, on_range="ignore", **inputs)


def test_handbook_B_interpolates_and_never_extrapolates():
    assert handbook_B("R22", 308.15) == pytest.approx((1555 + 1447) / 2)
    found = handbook_B("ammonia", np.array([283.14, 283.15, 333.15, 333.16]))
    np.testing.assert_array_equal(found, [np.nan, 8005, 7135, np.nan])
    assert np.isnan(handbook_B("R502", 323.15))
    assert np.isnan(handbook_B("R134a", 303.15))
    assert np.isnan(handbook_B("R134a", np.full((2, 3), 303.15))).shape == (2, 3)


@pytest.mark.parametrize("fluid", ["R717", "R22", "R134a", "R502"])
@pytest.mark.parametrize(
    ("case", "geometry", "chosen"),
    [
        ("condensation_horizontal_bundle", {"diameter": 0.025}, "danilova_bundle_condensation"),
        ("condensation_finned_bundle", FINS, "katz_finned_bundle"),
    ],
)
def test_a_bundle_balances_against_a_resistance_with_a_given_B(fluid, case, geometry, chosen):
    state = {"fluid": fluid, "T_sat": 308.15, "rows": 6, "B": 1500, **geometry}
    result = quiet(case, dT_overall=5, resistance=5e-4, **state)
    assert result.correlation == chosen
    film = 5 / (1 + 5e-4 * result.h)
    assert quiet(chosen, dT=film, **state).h == pytest.approx(result.h)


def test_B_may_be_typed_with_its_unit():
    result = quiet("condensation_horizontal_tube", B="7760 W/(m^1.75 K^0.75)", dT=2, diameter=0.025)
    assert result.h == pytest.approx(11946.8, rel=1e-5)


def test_a_wall_hotter_than_the_vapour_is_refused():
    with pytest.raises(hxcore.InputError, match="T_wall"):
        quiet("condensation_horizontal_tube", fluid="R717", T_sat=303.15, T_wall=305.15, diameter=0.025)


@pytest.mark.parametrize("change", [{"fin_diameter": 0.013}, {"fin_root_thickness": 0.002}])
def test_impossible_fins_are_refused(change):
    with pytest.raises(hxcore.InputError, match=next(iter(change))):
        quiet("condensation_finned_tube", B=1500, dT=2, **FINS | change)


def test_berman_bundle_is_the_mean_of_the_local_law_over_the_falling_vapour_flow():
    state = {"fluid": "water", "T_sat": 303.15, "dT": 5, "diameter": 0.019}

    def local(condensed):
        return quiet("berman_moving_vapour", vapour_velocity=10 * (1 - condensed), **state).h

    area, _ = quad(lambda condensed: 1 / local(condensed), 0, 0.5)
    bundle = quiet("berman_bundle", vapour_velocity=10, rows=1, condensed_fraction=0.5, **state)
    assert bundle.h == pytest.approx(0.5 / area)


def test_ivanov_gives_about_the_printed_gain_for_r12():
    state = {"fluid": "R12", "T_sat": 308.15, "dT": 3, "diameter": 0.016}
    moving = quiet("ivanov_moving_vapour", vapour_velocity=0.2, **state).h
    assert moving / quiet("nusselt_horizontal_tube", **state).h == pytest.approx(1.5, rel=0.05)


@pytest.mark.parametrize("driver", [{"dT": np.geomspace(0.01, 15, 300)}, {"q": np.geomspace(100, 8e4, 300)}])
def test_a_vertical_wall_is_covered_from_smooth_to_turbulent(driver):
    result = hxcore.evaluate(
        "condensation_vertical", fluid="R717", T_sat=303.15, height=4, on_range="raise", **driver
    )
    assert (result.correlation[0], result.correlation[-1]) == ("nusselt_vertical", "labuntsov_vertical_mixed")


def test_chato_warns_for_ammonia():
    with pytest.warns(hxcore.RangeWarning, match="R717"):
        hxcore.evaluate("chato_in_tube", fluid="R717", T_sat=308.15, q=5e3, diameter=0.02)


def test_chato_warns_when_the_load_alone_implies_fast_vapour():
    with pytest.warns(hxcore.RangeWarning, match="Re_vapour"):
        hxcore.evaluate("chato_in_tube", fluid="R12", T_sat=308.15, q=20e3, diameter=0.016, length=3)


def test_katz_warns_for_tall_fins():
    fins = FINS | {"fin_diameter": 0.06, "fin_pitch": 0.02}
    with pytest.warns(hxcore.RangeWarning, match="fin_height"):
        hxcore.evaluate("condensation_finned_tube", fluid="R22", T_sat=308.15, dT=1, **fins)


@pytest.mark.parametrize(
    ("case", "geometry"),
    [
        ("condensation_horizontal_tube", {"diameter": 0.016}),
        ("condensation_horizontal_bundle", {"diameter": 0.016, "rows": 6}),
        ("condensation_vertical", {"height": 0.02}),
        ("condensation_vertical", {"height": 2}),
    ],
)
def test_a_film_under_dense_vapour_warns(case, geometry):
    with pytest.warns(hxcore.RangeWarning, match="p_reduced"):
        hxcore.evaluate(case, fluid="R744", T_sat=298.15, dT=1, **geometry)


def test_the_power_law_warns_for_a_fluid_whose_constant_is_lost():
    result = quiet("in_tube_power_law", fluid="R22", q=6e3, length=3, diameter=0.02)
    assert [violation.quantity for violation in result.violations] == ["fluid"]
