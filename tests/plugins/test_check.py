import pytest

import hxcore
from hxcore.checks.distance import distance
from hxcore.checks.subject import Subject
from hxcore.testing import check_plugin

MODULE = """
import math
import hxcore

@hxcore.correlation(case={case!r}, returns="h", valid={valid}, fluids=[{fluid!r}], source="a test")
def mine({arguments}):
    return {formula}
"""
# Kruzhilin's law for ammonia in the usual form, h = 2.2 q^0.7 p^0.21 with p in bar.
POOL = {"case": "boiling_pool", "fluid": "R717", "arguments": "q, p_sat", "valid": {"q": (2e3, 1e5)}}
# Nusselt's film on a tube.
FILM = {
    "case": "condensation_horizontal_tube",
    "fluid": "R717",
    "arguments": "latent_heat, rho, conductivity, mu, dT, diameter",
    "valid": {"dT": (0.1, 30)},
}
NUSSELT = "0.728 * (9.81 * latent_heat * rho**2 * conductivity**3 / (mu * dT * {})) ** 0.25"
WATER = {
    "case": "tube_flow",
    "fluid": "water",
    "arguments": "velocity, diameter, T",
    "valid": {"Re": (1e4, 1e6), "T": (275, 330)},
}
SCHACK = "(1450 + 20 * (T - 273.15)) * velocity**0.8 / {} ** 0.2"


def faults(run, target, *options):
    result = run("plugins", "check", target, "--json", *options)
    found = [item for item in result.json()["findings"] if item["level"] == "fault"]
    assert (result.exit_code, result.json()["passed"]) == (1 if found else 0, not found)
    return {item["check"]: item["message"] for item in found}


@pytest.mark.parametrize(
    ("about", "right", "wrong"),
    [
        (POOL, "2.2 * q**0.7 * (p_sat / 1e5) ** 0.21", "2.2 * q**0.7 * p_sat**0.21"),
        (POOL, "277 * (q / 1e3) ** 0.7 * (p_sat / 1e5) ** 0.21", "277 * q**0.7 * (p_sat / 1e5) ** 0.21"),
        (FILM, NUSSELT.format("diameter"), NUSSELT.format("diameter") + " / 1e3"),
        (FILM, NUSSELT.format("diameter"), NUSSELT.format("diameter * 1e3")),
        (WATER, SCHACK.format("diameter"), SCHACK.format("(diameter * 1e3)")),
    ],
    ids=["Pa for bar", "W for kW", "kW for W", "mm for m", "mm for m in a tube"],
)
def test_a_slip_of_units_is_caught_without_any_table(run, write, about, right, wrong):
    notes = check_plugin(write("good.py", MODULE.format(**about, formula=right)))
    assert [item["level"] for item in notes if item["check"] == "distance"] == ["note"]
    found = faults(run, write("bad.py", MODULE.format(**about, formula=wrong)))
    assert "Is a unit wrong?" in found["distance"]


def test_a_slip_is_caught_when_range_and_table_share_it(run, write):
    write("verification/mine.csv", "q,p_sat,expected,tolerance,evidence\n10000,1,1388.1,0.001,computed\n")
    about = POOL | {"valid": {"p_sat": (0.5, 12)}}
    found = faults(run, write("bad.py", MODULE.format(**about, formula="2.2 * q**0.7 * p_sat**0.21")))
    assert list(found) == ["distance"]


def test_a_real_difference_can_be_declared(run, write, tube):
    formula = "0.15 * Re**0.8 * Pr**0.4"
    assert list(faults(run, write("a.py", tube(formula=formula)))) == ["distance"]
    assert not faults(run, write("b.py", tube(formula=formula, more="notes=['Far from its case: ribs.']")))


@pytest.mark.parametrize("case", ["tube_flow", "free_vertical_wall", "boiling_pool", "boiling_plate_channel"])
def test_built_ins_pass_in_the_cases_where_they_differ_most(case):
    with hxcore.Registry(installed=False) as registry:
        own = [item for item in registry.correlations.values() if item.case == case]
        found = [finding for item in own for finding in distance(Subject(registry, item))]
    assert [str(item) for item in found if item.is_fault] == []
    assert any(item.level == "note" for item in found)


@pytest.mark.parametrize(
    ("formula", "check"),
    [
        ("0.023 * (Re - 2e4) ** 0.8 * Pr**0.4", "finite"),
        ("0.023 * Re**0.8 * Pr**0.4 * (1.2 if Re > 5e4 else 1)", "jumps"),
        ("0.023 * __import__('numpy').mean(Re) ** 0.8 * Pr**0.4", "arrays"),
    ],
)
def test_the_checks_of_the_built_ins_are_run(run, write, tube, formula, check):
    assert check in faults(run, write("mine.py", tube(formula=formula)))


def test_a_plugin_is_found_by_name_and_its_faults_are_not_anothers(run, install, tube):
    install("mine", tube())
    install("bad", "raise RuntimeError('no')")
    assert not faults(run, "mine-dist")
    assert "RuntimeError" in faults(run, "bad")["loading"]
    assert run("plugins", "check", "mine", "--strict").exit_code == 1
    unknown = run("plugins", "check", "mien")
    assert unknown.exit_code == 2 and "Did you mean 'mine'" in unknown.stderr


def test_a_built_in_plugin_is_checked_by_name_or_by_folder(run, root):
    assert not faults(run, "basics")
    assert not faults(run, root / "plugins" / "hxcore_basics")


def test_catalogs_quantities_and_models_are_checked(run, offering, family):
    assert "colour" in faults(run, offering("catalogs", repr(str(family("A", "colour: red")))))["loading"]
    path = family("B")
    path.write_text(path.read_text().replace("shell_tube_condenser", "shell_tube_condensor"))
    assert "Did you mean" in faults(run, offering("catalogs", repr(str(path))))["catalog"]
    assert "SI" in faults(run, offering("quantities", "hxcore.Quantity('head', 'bar')"))["quantities"]
    model = "type('M', (Procedure,), dict(name='m', kind='k', run=lambda self, duty: 1 / 0))()"
    assert "ZeroDivisionError" in faults(run, offering("equipment", model))["example"]


def test_the_pytest_helper_raises_with_the_fault_and_leaks_nothing(write, tube):
    with pytest.raises(AssertionError, match=r"my_tube \[distance\] fault"):
        check_plugin(write("mine.py", tube(formula="23 * Re**0.8 * Pr**0.4")))
    with pytest.raises(hxcore.InputError):
        hxcore.get("my_tube")
