"""Solving a film for q or dT, against closed forms."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

import hxcore


@pytest.fixture
def declare():
    with hxcore.Registry(installed=False) as registry:
        registry.register(hxcore.Case("trial", flux=True))

        def add(function, **more):
            more = {"valid": {"q": (1, 1e7)}} | more
            registry.register(
                hxcore.correlation(case="trial", returns="h", source="a test", **more)(function)
            )

        yield add


def test_a_power_law_takes_either_q_or_dT(declare):
    def boiling(q):
        return 45 * q**0.4

    declare(boiling)
    dT = np.array([0.5, 2.0, 6.0])
    assert hxcore.evaluate("boiling", dT=dT).h == pytest.approx(45 ** (1 / 0.6) * dT ** (0.4 / 0.6), rel=1e-9)
    assert hxcore.evaluate("boiling", q=3000).dT == pytest.approx(3000**0.6 / 45)
    with pytest.raises(hxcore.InputError, match="one of them"):
        hxcore.evaluate("boiling", q=3000, dT=2)


def test_a_resistance_in_series_balances(declare):
    def film(dT):
        return 8000 * math.pow(dT, -0.25)

    declare(film)
    wall = brentq(lambda dT: dT + 8000 * dT**0.75 * 1e-3 - 6, 1e-9, 6, xtol=1e-14)
    assert hxcore.evaluate("film", dT_overall=[6, 6], resistance=1e-3).dT == pytest.approx(
        [wall, wall], rel=1e-9
    )


@pytest.mark.parametrize(("below", "above"), [(1000, 2000), (2000, 1000)])
def test_at_a_jump_the_side_that_needs_more_area_is_taken(declare, below, above):
    """At q = 3000 the two branches need 1.5 and 3 K, so 2 K has two roots, or none."""

    def stepped(q):
        return np.where(q < 3000, below, above)

    declare(stepped, jumps=["at q = 3000"])
    assert hxcore.evaluate("stepped", dT=2).h == 1000
    assert hxcore.evaluate("stepped", dT=[1, 2, 4]).h.tolist() == [below, 1000, above]


def test_only_the_converged_point_is_held_against_the_range(declare):
    def narrow(q):
        return 45 * q**0.4

    declare(narrow, valid={"q": (9000, 9100)})
    assert hxcore.evaluate("narrow", dT=9050**0.6 / 45, on_range="raise").in_range


def test_a_value_that_is_not_physical_names_its_correlation_and_points(declare):
    def falling(q):
        return 1000 - q

    declare(falling)
    with pytest.raises(hxcore.InputError, match=r"falling gave h = -500.*plugin") as caught:
        hxcore.evaluate("trial", q=[500, 1500])
    assert caught.value.where.tolist() == [False, True]
