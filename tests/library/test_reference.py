import runpy

import pytest

import hxcore


@pytest.fixture
def script(root):
    return runpy.run_path(str(root / "scripts" / "correlation_reference.py"))


def test_the_reference_is_current(script):
    is_current = script["TARGET"].read_text("utf-8") == script["reference"]()
    assert is_current, "run: python scripts/correlation_reference.py"


def test_lost_correlations_are_not_shipped_and_their_substitutes_are(script):
    registry = hxcore.Registry(installed=False)
    lost = script["lost_entries"](registry)
    assert lost
    assert [entry["name"] for entry in lost if entry["name"] in registry.correlations] == []
    assert {name for entry in lost for name in entry["instead"]} - registry.correlations.keys() == set()
