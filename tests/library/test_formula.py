import functools
import math
from types import SimpleNamespace

import numpy as np
import pytest

from hxcore.correlations.formula import filled, lines
from hxcore.correlations.notation import figure

_C = 0.021
TABLE = np.array([1.0, 2.5])


def _wall(Pr, Pr_wall):
    return (Pr / Pr_wall) ** 0.25


def tube(Re, Pr, Pr_wall=None):
    """Not shown."""
    Nu = _C * Re**0.8 * np.power(Pr, 0.43)
    if Pr_wall is None:
        return Nu
    Nu *= _wall(Pr, Pr_wall)
    return Nu


def bank(Re):
    if np.any(Re < 0):
        raise ValueError
    return np.select([Re < 1e3, (Re >= 1e3) & (Re < 2e5)], [0.5 * np.sqrt(Re), Re**0.6], np.log(Re))


def test_constants_and_helpers_follow_the_formula():
    assert lines(tube, "Nu") == [
        "Nu = C*Re^0.8*Pr^0.43",
        "if Pr_wall is given:",
        "    Nu = Nu*wall(Pr, Pr_wall)",
        "where",
        "    C = 0.021",
        "    wall(Pr, Pr_wall) = (Pr/Pr_wall)^0.25",
    ]


def test_each_branch_has_a_line_and_a_guard_has_none():
    assert lines(bank, "Nu") == [
        "Nu = 0.5*sqrt(Re) if Re < 1e3",
        "  else Re^0.6 if Re >= 1e3 and Re < 2e5",
        "  else ln(Re)",
    ]


def test_lambdas_that_share_a_line_are_told_apart():
    first, second, outer = (lambda a, b: a / (b * 2)), (lambda a, b: a - (b - 1)), (lambda n: lambda a: a**n)
    assert lines(first, "x") == ["x = a/(b*2)"]
    assert lines(second, "x") == ["x = a - (b - 1)"]
    assert lines(outer(-0.25), "x") == ["x = a^n", "where", "    n = -0.25"]


def test_a_table_is_spelt_out():
    assert lines(lambda x: np.interp(x, (0, 1), TABLE) * math.pi, "y") == [
        "y = interp(x, (0, 1), TABLE)*pi",
        "where",
        "    TABLE = [1, 2.5]",
    ]


@pytest.mark.parametrize("function", [eval("lambda Re: Re / 2"), functools.partial(lambda n, Re: Re / n, 2)])
def test_without_source_it_is_a_call(function):
    assert lines(function, "Nu") == ["Nu = function(Re)"]
    assert filled(function, "Nu", {"Re": 5.0}) == ["Nu = 2.5"]


def test_numbers_are_put_in_step_by_step():
    assert filled(tube, "Nu", {"Re": 1e5, "Pr": 1.0, "Pr_wall": 16.0, "other": 3}) == [
        "Nu = 0.021*(1e5)^0.8*1^0.43 = 210",
        "Nu = 210*wall(1, 16) = 105",
    ]
    assert filled(tube, "Nu", {"Re": 1e5, "Pr": 1.0}) == ["Nu = 0.021*(1e5)^0.8*1^0.43 = 210"]


def test_only_the_branch_taken_is_filled():
    assert filled(bank, "Nu", {"Re": np.float64(400)}) == ["Nu = 0.5*sqrt(400) = 10"]


def test_negative_numbers_and_attributes_are_filled_in_the_callers_format():
    values = {"t": -2.0, "unit": SimpleNamespace(area=1.5)}
    found = filled(lambda t, unit: unit.area - t**2, "y", values, lambda x: f"{x:.1f}".replace(".", ","))
    assert found == ["y = 1,5 - (-2,0)^2 = -2,5"]


def test_a_loop_gives_its_result():
    def halved(x):
        for _ in range(9):
            x = x / 2
            if x < 1:
                return x
        return 0.0

    assert filled(halved, "y", {"x": 3.0}) == ["y = 0.75"]


@pytest.mark.parametrize(
    ("value", "text"),
    [(0, "0"), (2300, "2300"), (1e5, "1e5"), (123456, "123500"), (2.5e-6, "2.5e-6"), (-0.02, "-0.02")],
)
def test_figures_read_as_typed(value, text):
    assert figure(value) == text
