import math
import re
from pathlib import Path

import pytest

import hxcore
from hxcore import hookspecs
from hxcore.plugins import KINDS
from hxcore.testing import check_plugin

EXAMPLES = Path(__file__).parents[2] / "examples" / "plugins"
FOLDERS = sorted(path.parent for path in EXAMPLES.glob("*/pyproject.toml"))
HOOKS = [name for name in vars(hookspecs) if name.startswith("hxcore_")]


@pytest.fixture(scope="module")
def registry():
    return hxcore.Registry(FOLDERS, installed=False)


@pytest.mark.parametrize("hook", HOOKS)
def test_every_hook_has_a_doc_and_an_example(root, registry, hook):
    kind = hook.removeprefix("hxcore_")
    assert kind in KINDS and getattr(hookspecs, hook).__doc__
    assert f"\n## `{hook}`\n" in (root / "docs" / "plugin-reference.md").read_text("utf-8")
    assert any(plugin.items[kind] for plugin in registry.plugins if not plugin.builtin)
    assert f"`{hook}`" in (EXAMPLES / "README.md").read_text("utf-8")


@pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
def test_every_example_passes_the_checks_and_is_run_in_ci(root, folder):
    assert all(item["level"] != "not verified" for item in check_plugin(folder))
    assert f"# Example: {folder.name}\n" in (root / "scripts" / "check_plugins.sh").read_text("utf-8")


def test_a_new_case_takes_physical_inputs(registry):
    with registry:
        result = hxcore.evaluate("drop_in_gas", fluid="air", T=300, velocity=2, drop_diameter=1e-3)
    # Air at 300 K as Incropera tabulates it: nu = 15.89e-6 m2/s, conductivity 0.0263 W/(m K), Pr = 0.707.
    assert result.h == pytest.approx(26.3 * (2 + 0.6 * (2e-3 / 15.89e-6) ** 0.5 * 0.707 ** (1 / 3)), rel=0.01)


def test_a_fluid_from_a_table_is_known_by_its_alias(registry):
    table = (EXAMPLES / "fluid/example_fluid/dowtherm-j.csv").read_text("utf-8")
    viscosity = float(re.search(r"\n-20,[^,]*,([^,]*)", table)[1])
    with registry:
        assert hxcore.fluid("dowj").liquid("viscosity", 253.15) == pytest.approx(viscosity / 1e3)


def test_a_catalog_is_selected_from_and_credited(registry):
    with registry:
        result = hxcore.select(EXAMPLES / "catalog/duty.yaml").to_dict()
    assert (result["selected"]["designation"], result["catalog"]["plugin"]) == ("WORKS-38", "example_catalog")
    assert result["catalog"]["version"]


def test_new_equipment_is_selected_limited_and_designed(registry):
    duty = {"equipment": "liquid receiver", "refrigerant": "R717", "charge": "300 kg", "temperature": "35 C"}
    volume = 300 / (587.5 * 0.8)
    with registry:
        chosen, designed = hxcore.select(duty).selected, hxcore.design(duty).design
        hot = hxcore.select(duty | {"charge": "500 kg", "temperature": "47 C"}).selected
    assert (chosen.designation, chosen.margin) == ("TANK-750", pytest.approx(0.75 / volume - 1, abs=0.002))
    assert math.pi / 4 * designed.diameter_m**2 * designed.length_m == pytest.approx(volume, rel=0.002)
    assert (hot.designation, hot.count) == ("TANK-750", 2)
