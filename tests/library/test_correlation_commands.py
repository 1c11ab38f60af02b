import json
import shlex

import jsonschema
import numpy as np
import pytest

import hxcore
from hxcore.correlations.assignments import read

WATER = ("fluid=water", "T=20C", "velocity=1.5m/s", "diameter=20mm")
REGISTRY = hxcore.Registry(installed=False)


def names(result):
    return [row["name"] for row in result.json()]


def test_a_named_correlation_warns_with_the_bound_that_failed(run):
    result = run("eval", "mikheev_tube_turbulent", "Re=5000", "Pr=7")
    assert result.exit_code == 0
    assert "Re = 5000 is below 10000" in result.stderr
    assert "OUT OF RANGE" in result.stdout and "mikheev_tube_transitional covers" in result.stdout


def test_an_author_moves_to_the_form_in_range_and_says_so(run):
    result = run("eval", "mikheev", "Re=5000", "Pr=7")
    assert (result.exit_code, result.stderr) == (0, "")
    assert "Correlation  mikheev_tube_transitional" in result.stdout
    assert "Moved from   mikheev_tube_turbulent: Re = 5000 is below 10000" in result.stdout
    assert f"Nu = {0.81 * 0.021 * 5000**0.8 * 7**0.43:.4g}" in result.stdout


def test_strict_fails_on_a_violation_and_still_prints_json(run):
    result = run("eval", "mikheev_tube_turbulent", "Re=5000", "Pr=7", "--strict", "--json")
    assert (result.exit_code, result.json()["in_range"]) == (1, False)
    assert result.json()["violations"][0]["bound"] == 1e4
    assert run("eval", "mikheev", "Re=5000", "Pr=7", "--strict").exit_code == 0


def test_eval_gives_h_and_names_what_it_did_not_use(run):
    found = run("eval", "tube_flow", *WATER, "rows=3", "--json").json()
    # Water at 20 °C: nu = 1.004e-6, Pr = 7.0, conductivity 0.598.
    assert found["h"] == pytest.approx(0.021 * (0.03 / 1.004e-6) ** 0.8 * 7**0.43 * 0.598 / 0.02, rel=0.005)
    assert found["unused"] == ["rows"]
    text = run("eval", "tube_flow", *WATER, "rows=3").stdout
    assert "W/(m2 K)" in text and "Not used     rows" in text


def test_eval_names_unchecked_bounds_and_assumptions(run, tmp_path):
    (tmp_path / "mine.py").write_text(
        "import hxcore\n"
        '@hxcore.correlation(case="tube_flow", returns="Nu", source="a test", valid={"L_d": (10, None)})\n'
        "def mine(Re, Pr=0.7):\n    return Re * Pr\n"
    )
    text = run("eval", "mine", "Re=10", "--plugin", tmp_path / "mine.py").stdout
    assert "Not checked  L_d" in text and "Pr = 0.7 assumed" in text and "no bound could be checked" in text
    assert "Evidence   not verified" in run("show", "mine", "--plugin", tmp_path / "mine.py").stdout


def test_eval_sweeps(run):
    found = run("eval", "mikheev", "Re=5000..20000:2", "Pr=7", "--json").json()
    assert found["correlation"] == ["mikheev_tube_transitional", "mikheev_tube_turbulent"]
    assert "mikheev_tube_turbulent" in run("eval", "mikheev", "Re=5000..20000", "Pr=7").stdout


@pytest.mark.parametrize(
    ("words", "expected"),
    [
        (["T=20C"], {"T": 293.15}),
        (["T=-15", "°C", "Re", "=", "2e4"], {"T": 258.15, "Re": 2e4}),
        (["T=293.15", "dT=5C", "diameter=0.025"], {"T": 293.15, "dT": 5, "diameter": 0.025}),
        (["T=120K", "q=3kW/m2", "diameter=2,5mm"], {"T": 120, "q": 3000, "diameter": 0.0025}),
        (["q=1..3kW/m2:3"], {"q": [1000, 2000, 3000]}),
        (["q=500W/m2..1.5kW/m2:3"], {"q": [500, 1000, 1500]}),
        (["T_sat=-30..-10C:3"], {"T_sat": [243.15, 253.15, 263.15]}),
        (["Re=1e3..1e5:3"], {"Re": [1e3, 1e4, 1e5]}),
        (["Re=1e3..1e5:3:lin"], {"Re": [1e3, 50500, 1e5]}),
        (["Pr=1..4:log:3"], {"Pr": [1, 2, 4]}),
    ],
)
def test_inputs_are_read_as_typed(words, expected):
    found = read(REGISTRY.quantities, words)
    assert found.keys() == expected.keys()
    for name, value in expected.items():
        np.testing.assert_allclose(found[name], value)


@pytest.mark.parametrize(
    ("words", "mend"),
    [
        ("T=20", "Write T=20C, or T=20K"),
        ("T_sat=-15", "Write T_sat=-15C"),
        ("diameter=25", "Write diameter=25mm"),
        ("fin_thickness=0.4", "Write fin_thickness=0.4mm"),
        ("q=3", "Write q=3kW/m2"),
        ("q=1..12", "Write q=1..12kW/m2"),
        ("p_sat=2.4", "Write p_sat=2.4bar"),
        ("T=20mm", "not a temperature"),
        ("re=5000", "Did you mean 'Re'"),
        ("Re=1 Re=2", "given twice"),
        ("Re= Pr=7", "Re has no value"),
        ("5000", "name=value"),
        ("Re=abc", "not a number"),
        ("Re=nan Pr=7", "not a number"),
        ("Re=-5 Pr=7", "above zero"),
        ("Re=1..2 Pr=1..2", "only one input"),
        ("Re=1..2:1000000", "from 2 to 10000"),
        ("Re=2..2", "equal ends"),
        ("Re=0..2:log", "above zero"),
        ("", "needs"),
    ],
)
@pytest.mark.parametrize("command", ["eval", "compare"])
def test_a_slip_is_refused_with_the_mend(run, command, words, mend):
    result = run(command, "tube_flow", *words.split())
    assert (result.exit_code, result.stdout) == (2, "")
    assert mend in result.stderr


def test_list_has_the_whole_library(run):
    rows = run("list", "--json").json()
    from_ht = names(run("list", "--from", "ht", "--json"))
    assert len(from_ht) >= 60 and len(rows) - len(from_ht) >= 70
    text = run("list").stdout
    assert all(f"  {row['name']} " in text for row in rows)


@pytest.mark.parametrize("spelling", ["Zhukauskas", "Zukauskas", "Žukauskas", "Жукаускас"])
def test_an_author_is_found_in_any_spelling(run, spelling):
    found = names(run("list", "--author", spelling, "--json"))
    assert any(name.startswith("zhukauskas") for name in found) and "mikheev_tube_turbulent" not in found
    assert found == names(run("show", spelling, "--json"))


def test_filters_combine():
    rows = hxcore.list_correlations(case="tube_flow", author="Михеев", status="printed")
    assert [row["name"] for row in rows] == ["mikheev_tube_transitional"]
    assert len({row["case"] for row in hxcore.list_correlations(case="boiling")}) > 3


@pytest.mark.parametrize(("fluid", "listed"), [("CaCl2 25 %", True), ("brine", True), ("аммиак", False)])
def test_the_fluid_filter_keeps_those_that_cover_it(fluid, listed):
    found = [row["name"] for row in hxcore.list_correlations(case="tube_flow", fluid=fluid)]
    assert "mikheev_tube_turbulent" in found
    assert ("brine_tube_laminar_viscous" in found) == listed


@pytest.mark.parametrize(
    ("words", "mend"),
    [
        ("list --case tube_flw", "'tube_flow'"),
        ("list --author Mikeev", "'Mikheev'"),
        ("list --status lost", "printed, restored"),
        ("list --fluid amonia", "amonia"),
        ("show mikheev_tube_turbulant", "'mikheev_tube_turbulent'"),
        ("eval mikheev_tube_turbulant Re=1", "'mikheev_tube_turbulent'"),
        ("compare mikheev_tube_turbulent Re=1", "Give tube_flow"),
    ],
)
def test_an_unknown_name_suggests_the_nearest(run, words, mend):
    result = run(*words.split())
    assert result.exit_code == 2 and mend in result.stderr


def test_show_prints_the_formula_and_what_goes_with_it(run):
    text = run("show", "mikheev_tube_turbulent").stdout
    for words in ("Nu = 0.021*Re^0.8*Pr^0.43", "Reynolds number", "Pr 0.6 to 2500", "eq. 2.8", "Evidence"):
        assert words in text
    assert text == f"{hxcore.describe('mikheev_tube_turbulent')}\n"
    assert "mikheev_tube_transitional" in run("show", "tube_flow").stdout
    with pytest.raises(hxcore.InputError, match="is a case"):
        hxcore.describe("tube_flow")


def test_every_description_fits_the_schema_and_its_calls_run_in_range(root):
    schema = json.loads((root / "schemas" / "correlation.schema.json").read_text("utf-8"))
    validator = jsonschema.Draft202012Validator(schema)
    with REGISTRY:
        for name in REGISTRY.correlations:
            description = json.loads(json.dumps(hxcore.describe(name), allow_nan=False))
            validator.validate(description)
            inputs = read(REGISTRY.quantities, shlex.split(description["example"]["command"])[3:])
            typed = hxcore.evaluate(name, on_range="ignore", **inputs)
            pasted = eval(description["example"]["python"][:-1] + ", on_range='ignore')")
            assert typed.in_range and pasted.in_range, name
            assert typed.value == pytest.approx(pasted.value, rel=1e-6), name


def test_eval_says_when_it_took_the_nearest(run):
    result = run("eval", "mikheev", "Re=1e8", "Pr=7")
    assert "this is the nearest" in result.stdout and "Re = 1e+08 is above" in result.stderr


def test_a_case_with_one_formula_and_no_range_is_evaluated_by_its_name(run):
    found = run("eval", "counterflow_exchanger", "NTU=1", "capacity_ratio=1", "--json").json()
    assert (found["value"], found["correlation"]) == (pytest.approx(0.5), "effectiveness_counterflow")
    assert "schmidt_height_round (Equivalent height of a round fin)" in run("eval", "equivalent_fin").stderr


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("p", "pressure"),
        ("re", "Re"),
        ("density", "rho"),
        ("viscosity", "mu"),
        ("heat_flux", "q"),
        ("t0", "T_sat"),
        ("alpha", "h"),
        ("d", "diameter"),
    ],
)
def test_an_unknown_quantity_leads_to_the_one_meant(run, typed, meant):
    assert f"Did you mean '{meant}'" in run("eval", "tube_flow", f"{typed}=1").stderr


def test_a_missing_property_is_named_as_the_call_takes_it():
    with pytest.raises(hxcore.InputError, match="its name is latent_heat"):
        hxcore.evaluate("nusselt_horizontal_tube", fluid="R502", T_sat=303.15, dT=2, diameter=0.025)


def test_show_says_where_properties_come_from_and_who_computes():
    found = hxcore.describe("ht_cooper")
    assert found["derived"][:2] == ["p_sat: from fluid, T_sat", "p_critical, molar_mass: from fluid"]
    assert found["status"] == "library"
    assert hxcore.list_correlations(status="unstated") == []


def test_a_span_with_a_dash_is_shown_as_a_sweep(run):
    assert "For a sweep, write q=1..12kW/m2." in run("compare", "boiling_pool", "q=1-12kW/m2").stderr
    assert read(REGISTRY.quantities, ["mu=1e-3"]) == {"mu": 1e-3}


def test_an_unknown_name_leads_to_its_cases_or_to_loading_it(run):
    assert "boiling_flooded_bundle" in run("compare", "boiling", "q=3kW/m2").stderr
    assert "--plugin or hxcore.register" in run("eval", "petrenko", "Re=1e4").stderr
