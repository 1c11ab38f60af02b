"""The generic checks, over every shipped correlation. Choose some with -k NAME or -k PLUGIN."""

import pytest

import hxcore
from hxcore.checks import check

REGISTRY = hxcore.Registry(installed=False)
EVERY = [
    pytest.param(item, id=f"{REGISTRY.owner(item).name}-{name}")
    for name, item in sorted(REGISTRY.correlations.items())
]


def test_no_shipped_plugin_is_skipped():
    assert REGISTRY.problems == []


@pytest.mark.parametrize("correlation", EVERY)
def test_passes_every_check_and_has_a_table(correlation):
    findings = check(correlation, REGISTRY)
    failed = [str(finding) for finding in findings if finding.level in ("fault", "not verified")]
    if failed:
        pytest.fail("\n".join(failed), pytrace=False)
