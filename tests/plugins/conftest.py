import importlib
import sys
import textwrap

import pytest

TUBE = """
import hxcore

@hxcore.correlation(
    case="tube_flow", returns="Nu", valid={{"Re": (1e4, 1e5), "Pr": (0.7, 160)}}, source="a test", {more}
)
def {name}(Re, Pr):
    return {formula}
"""


@pytest.fixture
def tube():
    """The text of a module with one correlation."""

    def text(name="my_tube", formula="0.023 * Re**0.8 * Pr**0.4", more=""):
        return TUBE.format(name=name, formula=formula, more=more)

    return text


@pytest.fixture
def write(tmp_path):
    def write(name, text):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text), "utf-8")
        return path

    return write


@pytest.fixture
def install(tmp_path, write, monkeypatch):
    """Install a one-file plugin as pip would, in a folder that is on the path for this test only."""
    names = []
    (tmp_path / "site").mkdir()
    monkeypatch.syspath_prepend(tmp_path / "site")

    def install(name, text, entry_points=None):
        names.append(name)
        info = f"site/{name}-2.5.dist-info"
        write(f"site/{name}.py", text)
        write(f"{info}/METADATA", f"Metadata-Version: 2.1\nName: {name}-dist\nVersion: 2.5\n")
        write(f"{info}/entry_points.txt", entry_points or f"[hxcore]\n{name} = {name}\n")
        importlib.invalidate_caches()
        importlib.metadata.MetadataPathFinder().invalidate_caches()

    yield install
    for name in names:
        sys.modules.pop(name, None)


@pytest.fixture
def family(write):
    """A description with one condenser of 35 m2."""

    def family(name, more="", designation="X-1"):
        write(f"{name}.csv", f"designation,area,tube_count,passes\n{designation},35,216,8\n")
        return write(
            f"{name}.yaml",
            f"""
            format: 1
            family: {name}
            kind: condenser
            model: shell_tube_condenser
            area_basis: inner
            size: area
            {more}
            constants:
              tube_inner_diameter: {{value: 19, unit: mm}}
              tube_outer_diameter: {{value: 25, unit: mm}}
            columns:
              area: {{unit: m2}}
              tube_count: {{type: integer}}
              passes: {{type: integer}}
            """,
        )

    return family


@pytest.fixture
def offering(write):
    """A plugin file whose one hook returns an expression."""

    def offering(kind, expression, name="guest"):
        head = "import hxcore\nfrom hxcore.equipment import *\n"
        return write(f"{name}.py", f"{head}@hxcore.hookimpl\ndef hxcore_{kind}():\n    return {expression}\n")

    return offering
