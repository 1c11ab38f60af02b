"""The schemas and the validation page against the product."""

import importlib
import json
from pathlib import Path

import jsonschema
import pytest
import yaml

import hxcore

ROOT = Path(__file__).parents[2]
EXAMPLES = sorted((ROOT / "examples" / "duties").glob("*.yaml"))


def schema(name):
    found = json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8"))
    jsonschema.Draft202012Validator.check_schema(found)
    return jsonschema.Draft202012Validator(found)


@pytest.fixture
def script(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    return importlib.import_module


def test_the_duty_schema_is_current(script):
    made = script("duty_schema")
    assert made.TARGET.read_text(encoding="utf-8") == made.text(), "run: make docs"


@pytest.mark.parametrize(
    "change", [{"load": 206}, {"load": "206"}, {"laod": "206 kW"}, {"coolant": {"inlte": "2 °C"}}]
)
def test_the_duty_schema_marks_what_an_editor_should(duties, change):
    duty = yaml.safe_load((duties / "condenser.yaml").read_text(encoding="utf-8"))
    assert not schema("duty").is_valid(duty | change)


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_each_example_fits_the_duty_schema_and_its_result_the_result_schema(run, path):
    schema("duty").validate(yaml.safe_load(path.read_text(encoding="utf-8")))
    done = run("select", path, "--json")
    done = run("design", path, "--json") if done.exit_code == 2 else done
    assert done.exit_code == 0, done.stderr
    schema("result").validate(done.json())


def test_every_validation_point_holds_or_is_a_real_gap_and_the_page_is_current(script):
    page = script("validation_page")
    sections = list(page.sections())
    wrong = [point.what for _, points in sections for point in points if point.holds == bool(point.gap)]
    assert wrong == []
    assert page.TARGET.read_text(encoding="utf-8") == page.text(sections), "run: make docs"


def test_the_public_names_are_the_documented_ones():
    from hxcore import equipment

    manual = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    for module in (hxcore, hxcore.catalog, equipment):
        assert [
            name for name in module.__all__ if not hasattr(module, name) or f"`{name}" not in manual
        ] == []
