import math
import sys

import numpy as np
import pytest

import hxcore

EVAL = ("eval", "my_tube", "Re=1e5", "Pr=1", "--json")
HOOK = "import hxcore\nfrom hxcore.equipment import *\n@hxcore.hookimpl\n"


def listed(run, *options):
    return {row["name"]: row for row in run("plugins", "--json", *options).json()}


def declared(factor):
    @hxcore.correlation(case="tube_flow", returns="Nu", valid={"Re": (1e4, 1e5)}, source="a test")
    def my_tube(Re):
        return factor * Re

    return my_tube


def test_the_built_in_plugins_load_without_a_fault(run):
    result = run("plugins", "--json", "--strict")
    assert (result.exit_code, result.stderr) == (0, "")
    rows = {row["name"]: row for row in result.json()}
    assert "KTG" in rows["hxcore_condensers"]["catalogs"]
    assert "mikheev_tube_turbulent" in rows["hxcore_convection"]["correlations"]


def test_plugin_options_work_before_and_after_the_command(run, write, tube):
    file = write("mine.py", tube())
    assert run("--plugin", file, *EVAL).json()["value"] == pytest.approx(230)
    assert run("--plugin", file, *EVAL, "--plugin", file, "--strict").json()["value"] == pytest.approx(230)
    assert run(*EVAL).exit_code == 2
    rows = {row["name"]: row for row in run("--disable", "ht", "plugins", "--json").json()}
    assert (rows["hxcore_ht"]["status"], rows["hxcore_ht"]["correlations"]) == ("disabled", [])
    assert run("--strict", "--plugin", file, "eval", "my_tube", "Re=5000", "Pr=1").exit_code == 1


@pytest.mark.parametrize("name", ["mine", "Mine-Dist"])
def test_a_disabled_plugin_is_not_imported(run, install, monkeypatch, name):
    install("mine", "raise RuntimeError('imported')")
    assert run("list", "--strict", "--disable", name).stderr == ""
    monkeypatch.setenv("HXCORE_DISABLE", f"other, {name}")
    assert listed(run)["mine"]["status"] == "disabled"


def test_a_misspelt_name_to_disable_is_told(run):
    assert "Did you mean 'hxcore_ht'" in run("list", "--disable", "hxcore_hh").stderr


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("\nraise RuntimeError('two\\nlines')", "on import: RuntimeError: two lines (site/bad.py, line 2)"),
        ("import sys; sys.exit(3)", "on import: SystemExit"),
        ("def (", "SyntaxError"),
        ("print('hello')", "declares nothing"),
        (HOOK + "def hxcore_fluids(): 1 / 0", "in hxcore_fluids: ZeroDivisionError"),
        (HOOK + "def hxcore_corelations(): return []", "Did you mean 'hxcore_correlations'"),
        (HOOK + "def hxcore_cases(extra): return []", "extra"),
        ("def hxcore_cases(): return []", "lacks the decorator"),
        (HOOK + "def hxcore_correlations(): return len", "Is @hxcore.correlation missing?"),
        (HOOK + "def hxcore_equipment(): return [Equipment]", "an instance, not the class"),
        (HOOK + "def hxcore_equipment(): return [Equipment()]", "needs a name"),
        (HOOK + "def hxcore_cases(): return [hxcore.Case('c', derive=['Re'])]", "cannot be used"),
        (HOOK + "def hxcore_cases(): return [hxcore.Case('c', returns='Nuu')]", "unknown quantity 'Nuu'"),
        (
            HOOK + "def hxcore_quantities(): return [hxcore.Quantity('pressure', 'bar')]",
            "taken by hxcore_basics",
        ),
    ],
)
def test_a_broken_plugin_is_skipped_in_one_line_and_the_rest_works(run, install, tube, text, told):
    install("bad", text)
    install("mine", tube())
    result = run(*EVAL)
    assert result.json()["value"] == pytest.approx(230)
    (line,) = [line for line in result.stderr.splitlines() if line != "hello"]
    assert line.startswith("warning: plugin bad is skipped") and told in line


def test_a_skipped_plugin_is_skipped_whole_listed_and_fails_strict(run, install, tube):
    install(
        "bad",
        tube() + HOOK + "def hxcore_correlations(): return [my_tube]\n" + HOOK + "def hxcore_fluids(): x",
    )
    assert run(*EVAL).exit_code == 2
    row = listed(run)["bad"]
    assert (row["status"], row["version"], row["correlations"]) == ("skipped", "2.5", [])
    assert "NameError" in row["error"] and "NameError" in run("plugins").stdout
    assert [run(*line).exit_code for line in (["--help"], ["list"], ["list", "--strict"])] == [0, 0, 1]
    strict = run("plugins", "--strict")
    assert strict.exit_code == 1 and "NameError" in strict.stdout


@pytest.mark.parametrize("entry_points", ["[hxcore]\nno equals sign\n", "[hxcore]\nbad = no module!\n"])
def test_damaged_metadata_stops_no_other_plugin(run, install, tube, entry_points):
    install("bad", "", entry_points)
    install("mine", tube())
    result = run(*EVAL)
    assert result.exit_code == 0 and "is skipped" in result.stderr


def test_catalog_faults_are_listed_and_fail_strict_on_any_command(run, offering, family):
    file = offering("catalogs", repr([str(family("BAD", "colour: red")), str(family("GOOD"))]))
    row = listed(run, "--plugin", file)["guest"]
    assert (row["status"], row["catalogs"]) == ("partly refused", ["GOOD"])
    assert "BAD.yaml" in row["refused"][0]
    assert [run("list", "--plugin", file, *strict).exit_code for strict in ([], ["--strict"])] == [0, 1]


@pytest.mark.parametrize("name", ["missing.py", "duty.yaml", "."])
def test_a_path_that_is_no_plugin_is_bad_input(run, write, name):
    folder = write("duty.yaml", "raise SystemExit(9)").parent
    result = run("list", "--plugin", folder / name)
    assert result.exit_code == 2 and "no plugin" in result.stderr


def test_a_duty_cannot_load_code(run, write, duties, tmp_path):
    file = write("code.py", f"open({str(tmp_path / 'ran')!r}, 'w')")
    for line in (f"plugin: {file}", f"correlations: {{tube_flow: {file}}}", f"family: {file}"):
        duty = write("duty.yaml", (duties / "condenser.yaml").read_text("utf-8") + line)
        assert run("select", duty).exit_code == 2
    assert not (tmp_path / "ran").exists()


def test_a_plugin_may_call_hxcore_while_it_is_imported(run, install, tube):
    calls = "water = hxcore.fluid('water')\nbase = hxcore.get('mikheev_tube_turbulent')\n"
    install("mine", tube(formula="2 * base(Re=Re, Pr=Pr)") + calls)
    result = run(*EVAL, "--strict")
    assert result.json()["value"] == pytest.approx(2 * 0.021 * 1e4)


def test_a_path_takes_the_place_of_the_installed_copy_and_leaves_it_intact(run, install, write, tube):
    install("mine", tube())
    write("new/mine/formulas.py", tube(formula="5.0 + 0 * Re"))
    package = write("new/mine/__init__.py", "from mine.formulas import my_tube").parent
    for _ in range(2):
        assert run(*EVAL, "--plugin", package, "--strict").json()["value"] == 5
        assert run(*EVAL).json()["value"] == pytest.approx(230)
    assert "mine.formulas" not in sys.modules


def test_registering_again_replaces_and_a_private_registry_does_not_leak():
    with hxcore.Registry(installed=False):
        for factor in (0.01, 0.02):
            hxcore.register(declared(factor))
            assert hxcore.evaluate("my_tube", Re=2e4).value == pytest.approx(factor * 2e4)
        with hxcore.Registry(installed=False), pytest.raises(hxcore.InputError):
            hxcore.evaluate("my_tube", Re=2e4)
    with pytest.raises(hxcore.InputError):
        hxcore.evaluate("my_tube", Re=2e4)


def test_an_edited_file_is_read_again(write, tube):
    with hxcore.Registry(installed=False):
        for value in (5, 6):
            hxcore.register(write("mine.py", tube(formula=f"{value} + 0 * Re")))
            assert hxcore.evaluate("my_tube", Re=2e4, Pr=7).value == value


def test_a_faulty_registration_raises_and_changes_nothing(family):
    unknown = hxcore.correlation(case="tube_flo", returns="Nu", source="a test", name="my_tube")(
        lambda Re: Re
    )
    with hxcore.Registry(installed=False) as registry:
        hxcore.register(declared(0.01))
        for item, told in ((unknown, "tube_flow"), (math.sqrt, "declares nothing"), (family("KTG"), "taken")):
            with pytest.raises(hxcore.PluginError, match=told):
                hxcore.register(item)
        registry.load_catalogs()
        assert not registry.problems
        assert hxcore.evaluate("my_tube", Re=2e4).value == pytest.approx(200)


def test_a_function_for_scalars_runs_on_arrays_and_in_a_selection(write, tube, duties):
    formula = "__import__('math').pow(Re, 0.8) * (0.02 if Pr > 1 else 0.01)"
    duty = write(
        "duty.yaml", (duties / "condenser.yaml").read_text("utf-8") + "correlations: {tube_flow: my_tube}"
    )
    with hxcore.Registry([write("mine.py", tube(formula=formula))], installed=False):
        values = hxcore.evaluate("my_tube", Re=1e5, Pr=np.array([0.8, 7])).value
        assert values == pytest.approx([100, 200])
        assert "my_tube" in hxcore.select(duty).selected.correlations


@pytest.mark.parametrize("formula", ["1 / 0", "float('nan')", "-Re"])
def test_a_correlation_that_fails_is_named_with_its_plugin(run, install, tube, formula):
    install("mine", tube(formula=formula))
    result = run(*EVAL)
    assert result.exit_code == 2 and "my_tube" in result.stderr and "plugin mine 2.5" in result.stderr


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("Pr", "k", "unknown quantity 'k'. Did you mean 'conductivity'"),
        ('"Nu"', '"alpha"', "unknown quantity 'alpha'. Did you mean 'h'"),
        ("tube_flow", "condensation", "condensation_horizontal_bundle"),
        ("return 0.023", "0.023", "my_tube returned nothing"),
        ("0.023", "math.pi", "NameError: name 'math' is not defined, at line 8"),
    ],
)
def test_a_first_correlations_slip_is_told_with_its_mend(run, write, tube, old, new, told):
    path = write("mine.py", tube().replace(old, new))
    assert told in run("eval", "my_tube", "Re=2e4", "Pr=7", "--plugin", path).stderr
