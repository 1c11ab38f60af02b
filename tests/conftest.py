import json
import os
import shutil
import tempfile
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=40, database=None)
settings.load_profile("seeded")

ROOT = Path(__file__).parent.parent


def pytest_configure(config):
    """Keep the tests away from the user's own cache and catalogs; parallel workers share one home."""
    if not hasattr(config, "workerinput"):
        home = tempfile.mkdtemp(prefix="hxcore-tests-")
        os.environ["HXCORE_HOME"] = home
        config.add_cleanup(lambda: shutil.rmtree(home, ignore_errors=True))
    config.shared_home = Path(os.environ["HXCORE_HOME"])


@pytest.fixture
def root():
    return ROOT


@pytest.fixture
def duties():
    return ROOT / "examples" / "duties"


@pytest.fixture
def home(tmp_path, monkeypatch):
    """An empty home, for a test that imports catalogs or damages the cache."""
    monkeypatch.setenv("HXCORE_HOME", str(tmp_path / "home"))
    return tmp_path / "home"


@pytest.fixture
def run():
    """Run the command line in this process. The result has exit_code, stdout, stderr and json()."""
    from hxcore.cli.main import cli

    def invoke(*arguments):
        result = CliRunner().invoke(
            cli, [str(a) for a in arguments], prog_name="hxcore", catch_exceptions=False
        )
        result.json = lambda: json.loads(result.stdout)
        return result

    return invoke
