import json
import math

import numpy as np
import pytest

import hxcore

CASE = hxcore.Case("my_flow", "A case of the tests", returns="Nu")


def declare(**more):
    return hxcore.correlation(case="my_flow", returns="Nu", source="a test", **more)


@declare(valid={"Re": (100, 1000)}, rank=3)
def my_low(Re):
    return Re / 10


@declare(valid={"Re": (500, 5000), "L_d": (10, None)}, rank=2)
def my_high(Re):
    return Re / 5


@declare()
def my_unranged(Re):
    return Re


@declare(valid={"Re": (1, 50)})
def my_failing(Re):
    return 100 - Re


@declare(valid={"Re": (1, 1e6)})
def my_hungry(Re, Pr):
    return Re * Pr


@declare(valid={"Re": (1, 1e6)}, only={"layout": "inline"})
def my_inline(Re):
    return Re / 2


@pytest.fixture(autouse=True, scope="module")
def registry():
    with hxcore.Registry(installed=False) as found:
        for item in (CASE, my_low, my_high, my_unranged, my_failing, my_hungry, my_inline):
            hxcore.register(item)
        yield found


def rows(result):
    return {row["correlation"]: row for row in result.rows}


def test_each_correlation_has_a_value_or_the_reason_for_none():
    found = rows(hxcore.compare("my_flow", Re=800))
    assert [name for name, row in found.items() if row["chosen"]] == ["my_low"]
    assert (found["my_low"]["value"], found["my_high"]["value"]) == (80, 160)
    assert found["my_high"]["unchecked"] == ["L_d"]
    assert found["my_hungry"]["reason"].startswith("needs Pr")
    assert found["my_inline"]["reason"] == "needs layout = inline"
    assert "not physical" in found["my_failing"]["reason"] and math.isnan(found["my_failing"]["value"])


def test_a_layout_is_read_in_any_spelling_and_never_guessed():
    assert rows(hxcore.compare("my_flow", Re=800, layout="In-line"))["my_inline"]["value"] == 400
    other = rows(hxcore.compare("my_flow", Re=800, layout="staggered"))
    assert other["my_inline"]["reason"] == "is for layout = inline"


def test_the_spread_counts_only_those_in_a_stated_range():
    result = hxcore.compare("my_flow", Re=800)
    assert (result.spread, result.spread_with_unranged) == (2, 10)
    assert "a factor of 2.00, from 80 (my_low) to 160 (my_high)" in result.remarks()[0]
    assert math.isnan(hxcore.compare("my_flow", Re=2000).spread)


def test_a_sweep_keeps_the_points_that_work():
    result = hxcore.compare("my_flow", Re=[20, 800, 2000])
    found = rows(result)
    np.testing.assert_array_equal(found["my_failing"]["value"], [80, np.nan, np.nan])
    assert "2 of 3 points" in found["my_failing"]["reason"]
    assert found["my_low"]["in_range"].tolist() == [False, True, False]
    assert found["my_high"]["chosen"].tolist() == [False, False, True]
    assert json.loads(json.dumps(result.to_dict(), allow_nan=False))["spread"] == [None, 2, None]


@pytest.mark.parametrize(
    ("inputs", "words"),
    [({"Re": -1}, "above zero"), ({"Pr": 7}, "needs Re"), ({"Re": [[1, 2]]}, "flat"), ({"Re": []}, "flat")],
)
def test_input_that_suits_none_is_refused(inputs, words):
    with pytest.raises(hxcore.InputError, match=words):
        hxcore.compare("my_flow", **inputs)


def test_html_keeps_text_as_text():
    page = hxcore.compare("my_flow", Re=2000, rows=2)._repr_html_()
    assert "<td>my_high</td><td>400</td>" in page and "my_hungry" in page and "Not used by any: rows" in page
    result = hxcore.compare("my_flow", Re=2000)
    rows(result)["my_hungry"]["reason"] = "<script>"
    assert "<script>" not in result._repr_html_()


def test_the_plot_is_solid_in_range_and_faint_outside(tmp_path):
    figure = hxcore.compare("my_flow", Re=np.linspace(200, 2000, 10)).plot(tmp_path / "plot.png")
    assert (tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")
    drawn = figure.axes[0].get_lines()
    [solid] = [line for line in drawn if line.get_label() == "my_low"]
    faint = drawn[drawn.index(solid) - 1]
    assert solid.get_alpha() is None and faint.get_alpha() < 0.5
    assert solid.get_xdata()[~np.isnan(solid.get_ydata())].max() == 1000
    assert faint.get_ydata()[-1] == 200


def test_ammonia_boiling_methods_are_seen_to_differ_twofold(run, tmp_path):
    words = ("compare", "boiling_pool", "fluid=ammonia", "T_sat=-15C")
    found = run(*words, "q=1..12kW/m2:4", "--json", "--plot", tmp_path / "sweep.svg").json()
    assert len(found["rows"]) == len(hxcore.list_correlations(case="boiling_pool"))
    assert min(found["spread_with_unranged"]) > 2
    assert "<svg" in (tmp_path / "sweep.svg").read_text("utf-8")
    assert "a factor of" in run(*words, "q=3kW/m2", "--plot", tmp_path / "point.png").stdout
    assert "spread in range" in run(*words, "q=1..12kW/m2").stdout


@pytest.mark.parametrize(
    ("name", "words"), [("plot.xlsx", "must end in .png"), ("none/plot.png", "plot.png")]
)
def test_a_plot_that_cannot_be_written_is_bad_input(run, tmp_path, name, words):
    result = run("compare", "tube_friction", "Re=1000", "--plot", tmp_path / name)
    assert result.exit_code == 2 and words in result.stderr


def test_strict_fails_where_none_is_in_range(run):
    words = ("compare", "tube_flow", "Pr=7", "--disable", "hxcore_ht", "--strict")
    assert run(*words, "Re=2e4").exit_code == 0
    assert run(*words, "Re=1e8").exit_code == 1


def test_a_reason_asks_only_for_what_is_lacking():
    found = rows(hxcore.compare("boiling_pool", fluid="ammonia", T_sat=258.15, q=3e3))
    assert found["danilova_free_convection_ammonia"]["reason"] == "needs Ra (or give diameter)"
    assert "not for R717" in found["danilova_free_convection_halocarbon"]["reason"]


def test_a_correlation_with_no_range_does_not_cover_a_point():
    assert hxcore.compare("my_flow", Re=800).is_covered
    assert not hxcore.compare("my_flow", Re=8000).is_covered
