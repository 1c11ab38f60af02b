"""The numerical fin equation against its closed forms."""

import numpy as np
import pytest
from scipy.special import ive, kve

import hxcore
from hxcore_boiling.fin_equation import fin_mean_flux

FIN = {"fin_height": 0.012, "fin_thickness": 0.001, "fin_conductivity": 200}
ML = np.geomspace(1e-4, 300, 40)


def test_a_straight_fin_with_constant_h_is_tanh():
    h = ML**2 * 200 * 0.001 / (2 * 0.012**2)
    result = hxcore.evaluate("boiling_tall_fin", h_root=h, flux_exponent=1, **FIN)
    np.testing.assert_allclose(result.h / h, np.tanh(ML) / ML, rtol=1e-6)


@pytest.mark.parametrize("flare", [0.1, 1, 20])
def test_a_round_fin_with_constant_h_is_the_bessel_solution(flare):
    root, tip = ML / flare, ML / flare + ML
    fade = np.exp(-2 * ML)
    slope = kve(1, root) * ive(1, tip) - ive(1, root) * kve(1, tip) * fade
    level = kve(0, root) * ive(1, tip) + ive(0, root) * kve(1, tip) * fade
    exact = 2 * root / (tip**2 - root**2) * slope / level
    np.testing.assert_allclose(fin_mean_flux(ML, 1, flare), exact, rtol=1e-6)


@pytest.mark.parametrize("exponent", [2, 10 / 3, 4])
def test_an_endless_fin_follows_the_first_integral(exponent):
    assert fin_mean_flux(1e4, exponent, 0) * 1e4 == pytest.approx((2 / (exponent + 1)) ** 0.5, rel=1e-5)


@pytest.mark.parametrize(
    ("fluid", "pool"), [("R22", "danilova_pool_boiling"), ("R717", "kupriyanova_pool_boiling_ammonia")]
)
def test_a_perfect_conductor_boils_like_a_plain_wall(fluid, pool):
    state = {"fluid": fluid, "T_sat": 263.15, "q": 4e4}
    fin = hxcore.evaluate("boiling_tall_fin", **state, **FIN | {"fin_conductivity": 1e12})
    assert fin.h == pytest.approx(hxcore.evaluate(pool, **state).h)


def test_points_keep_their_shape_and_order_across_batches():
    mL = np.linspace(0.1, 3, 1200).reshape(2, 600)
    np.testing.assert_allclose(fin_mean_flux(mL, 1, 0), np.tanh(mL) / mL, rtol=1e-8)
