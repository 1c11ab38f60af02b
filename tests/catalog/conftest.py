import types

import pytest

import hxcore
from hxcore.registry import Registry

DESCRIPTION = """\
format: 1
family: {family}
title: Test receivers
size: volume
constants:
  design_temperature: {{value: -40, unit: °C, origin: assumed}}
columns:
  volume: {{unit: l}}
  mass: {{unit: kg}}
"""
ROWS = "designation,volume,mass\nR-40,40,31\nR-75,75,\n"


@pytest.fixture
def own(tmp_path, monkeypatch):
    """An empty store of users' tables, with the shared cache, which is slow to build."""
    monkeypatch.setattr("hxcore.catalog.user_store.data_dir", lambda: tmp_path / "data")
    return tmp_path / "data" / "catalogs.sqlite"


@pytest.fixture
def write(tmp_path):
    def write(text, name="table.csv", encoding="utf-8"):
        (tmp_path / name).write_text(text, encoding)
        return tmp_path / name

    return write


@pytest.fixture
def describe(tmp_path):
    """Write a small family into a folder, and give the folder."""

    def describe(family="ACME", more="", rows=ROWS, folder="acme", stem=None):
        (tmp_path / folder).mkdir(exist_ok=True)
        path = tmp_path / folder / f"{stem or family}.yaml"
        path.write_text(DESCRIPTION.format(family=family) + more, "utf-8")
        path.with_suffix(".csv").write_text(rows, "utf-8")
        return path.parent

    return describe


@pytest.fixture
def only():
    """A new registry whose only catalogs are these folders, each from a plugin named after it."""

    def only(*folders):
        plugins = []
        for folder in folders:
            plugin = types.ModuleType(folder.name)
            plugin.hxcore_catalogs = hxcore.hookimpl(_returning(folder))
            plugins.append(plugin)
        registry = Registry(plugins, installed=False)
        registry.catalogs = [source for source in registry.catalogs if not source.plugin.builtin]
        return registry

    return only


def _returning(folder):
    def hxcore_catalogs():
        return [folder]

    return hxcore_catalogs
