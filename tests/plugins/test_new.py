import runpy

import pytest


@pytest.fixture(autouse=True)
def elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_a_new_plugin_passes_and_takes_part_in_a_selection(run, tmp_path):
    assert run("plugins", "new", "My-Lab").exit_code == 0
    assert run("plugins", "check", "My-Lab", "--strict").exit_code == 0
    runpy.run_path("My-Lab/tests/test_my_lab.py")["test_the_plugin_passes_the_checks"]()
    result = run("select", "My-Lab/duty.yaml", "--plugin", "My-Lab", "--strict", "--json")
    assert result.exit_code == 0 and "my_lab_tube" in result.json()["selected"]["correlations"]
    with (tmp_path / "My-Lab/duty.yaml").open("a") as duty:
        duty.write("family: DEMO-MY-LAB\n")
    result = run("select", "My-Lab/duty.yaml", "--plugin", "My-Lab", "--json").json()
    assert (result["selected"]["designation"], result["catalog"]["plugin"]) == ("DEMO-MY-LAB-38", "my_lab")


def test_after_an_edit_the_check_says_what_to_do(run, tmp_path):
    run("plugins", "new", "lab")
    module, table = tmp_path / "lab/lab/__init__.py", tmp_path / "lab/lab/verification/lab_tube.csv"
    module.write_text(module.read_text().replace("0.023", "0.027"))
    result = run("plugins", "check", "lab")
    told = " ".join(result.stdout.split())
    assert result.exit_code == 1 and str(table) in told and "After a change of the formula" in told
    table.write_text("Re,Pr,expected,tolerance,evidence\n1e5,1,270,0.001,computed\n")
    assert run("plugins", "check", "lab").exit_code == 0


@pytest.mark.parametrize(
    "name", ["json", "ht", "class", "hxcore", "tests", "2fast", "my lab", "труба", "a" * 41]
)
def test_a_name_that_cannot_work_is_refused_and_nothing_is_written(run, tmp_path, name):
    result = run("plugins", "new", name)
    assert result.exit_code == 2 and "name" in result.stderr
    assert not list(tmp_path.iterdir())


def test_nothing_is_overwritten(run, write):
    file = write("lab/README.md", "mine")
    assert run("plugins", "new", "lab").exit_code == 2
    assert file.read_text() == "mine"
