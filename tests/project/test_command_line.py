import re
import subprocess
import sys

import click
import pytest

import hxcore
from hxcore.cli.main import cli
from hxcore.selection.duty import models_for
from hxcore.selection.equipment import command_of

HEAVY = {"CoolProp", "scipy", "ht", "matplotlib"}


def commands(group=cli, above=()):
    yield above
    if isinstance(group, click.Group):
        context = click.Context(group)
        for name in group.list_commands(context):
            yield from commands(group.get_command(context, name), (*above, name))


@pytest.mark.parametrize("words", list(commands()), ids=" ".join)
def test_every_help_ends_with_an_example(run, words):
    last = run(*words, "--help").stdout.rpartition("Example:")
    assert last[1]
    assert all("hxcore " in line for line in last[2].strip().splitlines())


def test_the_version(run):
    assert run("--version").stdout == f"hxcore {hxcore.__version__}\n"
    assert run("--version", "--json").json() == {"hxcore": hxcore.__version__}


def test_what_new_prints_runs_as_it_is_on_the_model_that_was_asked_for(run, tmp_path):
    for model in [*models_for("select"), *models_for("design")]:
        path = tmp_path / "duty.yaml"
        path.write_text(run("new", model.name).stdout, encoding="utf-8")
        done = run(command_of(model), path, "--json")
        assert done.exit_code == 0, (model.name, done.stderr)
        assert done.json()["model"]["name"] == model.name


def imported(*arguments):
    command = [sys.executable, "-X", "importtime", "-m", "hxcore", *map(str, arguments)]
    done = subprocess.run(
        command, capture_output=True, text=True, encoding="utf-8", errors="replace", check=True
    )
    return set(re.findall(r"\| +(\w+)[\w.]*$", done.stderr, re.MULTILINE))


@pytest.mark.parametrize("words", ["--help", "list", "catalog list", "catalog query KTG area>=50m2"])
def test_light_commands_import_nothing_heavy_even_on_first_use(home, words):
    found = imported(*words.split())
    assert "numpy" in found
    assert not found & HEAVY


@pytest.mark.parametrize("name", ["condenser", "evaporator", "compressor", "evaporative-condenser"])
def test_a_warm_select_does_not_import_coolprop(run, duties, name):
    assert run("select", duties / f"{name}.yaml").exit_code == 0
    assert "CoolProp" not in imported("select", duties / f"{name}.yaml")
