import numpy as np
import pytest
from CoolProp.CoolProp import HAPropsSI

from hxcore import InputError, humid_air

RANDOM = np.random.default_rng(5)
T = np.append(RANDOM.uniform(195, 360, 300), [273.15, 273.16, 273.17])
HUMIDITY = RANDOM.uniform(0.02, 1, T.size)


@pytest.mark.parametrize("p", [101325, 85000])
def test_against_coolprop(p):
    def exact(output, given, value):
        return HAPropsSI(output, "T", T, "P", p, given, value)

    ratio = exact("W", "R", HUMIDITY)
    usual = ratio < 1
    assert humid_air.humidity_ratio(T, HUMIDITY, p) == pytest.approx(ratio, rel=1e-4)
    assert humid_air.saturated_humidity_ratio(T, p) == pytest.approx(exact("W", "R", 1), rel=1e-4)
    assert humid_air.saturated_enthalpy(T, p) == pytest.approx(exact("H", "R", 1), rel=1e-4, abs=1)
    found = humid_air.enthalpy(T[usual], ratio[usual], p)
    assert found == pytest.approx(exact("H", "W", ratio)[usual], rel=1e-4, abs=1)
    assert humid_air.dew_point(T[usual], ratio[usual], p) == pytest.approx(
        exact("D", "W", ratio)[usual], abs=0.002
    )
    bulb = exact("B", "R", HUMIDITY)
    one_root = np.abs(bulb - 273.16) > 0.8
    assert humid_air.wet_bulb(T, HUMIDITY, p)[one_root] == pytest.approx(bulb[one_root], abs=0.002)


def test_wet_bulb_rises_through_freezing_and_is_never_below_coolprop():
    T = np.linspace(275, 281, 120)
    bulb = humid_air.wet_bulb(T, 0.3)
    assert (np.diff(bulb) > 0).all()
    assert (bulb > HAPropsSI("B", "T", T, "P", 101325, "R", 0.3) - 0.002).all()


def test_scalars_and_mixed_pressures():
    assert humid_air.wet_bulb(300, 1) == 300
    assert type(humid_air.enthalpy(300, 0)) is float
    both = humid_air.saturated_enthalpy(300, [101325, 9e4])
    assert both.tolist() == [humid_air.saturated_enthalpy(300), humid_air.saturated_enthalpy(300, 9e4)]


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda: humid_air.wet_bulb(300, [0.6, 60]), "0.6 for 60 %"),
        (lambda: humid_air.wet_bulb([300, 25], 0.5), "takes kelvin"),
        (lambda: humid_air.enthalpy(300, [0.008, 8]), "8 g/kg"),
        (lambda: humid_air.enthalpy([300, np.nan], 0.01), "finite"),
        (lambda: humid_air.dew_point(300, [0.01, 0]), "no dew point"),
        (lambda: humid_air.saturated_enthalpy([300, 390]), "no humid air"),
        (lambda: humid_air.humidity_ratio(300, 0.5, [1e5, 101.3]), "in Pa"),
    ],
)
def test_impossible_air(call, words):
    with pytest.raises(InputError, match=words) as caught:
        call()
    assert caught.value.where.tolist() == [False, True]
