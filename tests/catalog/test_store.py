import csv
import os
import subprocess
import sys

import pytest

from hxcore import InputError, catalog
from hxcore.catalog import build


def volumes(registry):
    with registry:
        return [row.values["volume"] for row in catalog.family("ACME").rows]


def files(home):
    return sorted((home / "cache" / "catalogs").iterdir())


def test_every_shipped_cell_comes_back_as_its_csv_has_it(root):
    by_source = {(item.name.lower(), item.edition): item for item in catalog.families() if not item.notice}
    paths = sorted((root / "catalog").glob("*/*.csv"))
    assert len(paths) == len(by_source)
    for path in paths:
        family = next(f for key, f in by_source.items() if "-".join(filter(None, key)) == path.stem)
        with path.open(encoding="utf-8", newline="") as file:
            lines = list(csv.DictReader(file))
        for row, line in zip(family.rows, lines, strict=True):
            assert [row.designation, row.status, row.note] == [
                line.pop(k) for k in ("designation", "status", "note")
            ]
            for name, cell in line.items():
                item = family.fields[name]
                expected = None if not cell else cell if item.type == "text" else float(cell)
                assert item.shown(row.values[name]) == expected, (path.name, row.designation, name)


def test_values_are_si_and_the_sheet_is_as_printed(home, describe, only):
    with only(describe()):
        small, large = catalog.family("acme").rows
    assert small.to_dict() == {
        "designation": "R-40",
        "family": "ACME",
        "edition": None,
        "volume_m3": 0.04,
        "mass_kg": 31,
        "design_temperature_K": 233.15,
        "status": "printed",
        "note": "",
        "assumed": ["design_temperature_K"],
    }
    assert large.values["mass"] is None
    assert large.sheet() == [("Volume", "75", "l", "printed"), ("Design temperature", "-40", "°C", "assumed")]


def test_a_sound_cache_is_used_and_changed_text_is_rebuilt(home, describe, only, monkeypatch):
    folder = describe()
    assert volumes(only(folder)) == [0.04, 0.075]
    with monkeypatch.context() as patch:
        patch.setattr(build, "build", None)
        assert volumes(only(folder)) == [0.04, 0.075]
    path = folder / "ACME.csv"
    before = path.stat()
    path.write_text(path.read_text().replace("75,75", "75,76"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert volumes(only(folder)) == [0.04, 0.076]
    assert len(files(home)) == 2


@pytest.mark.parametrize(
    "damage",
    [lambda data: b"", lambda data: data[: len(data) // 2], lambda data: data.replace(b"R-75", b"R-95")],
)
def test_a_damaged_cache_is_rebuilt(home, describe, only, damage):
    folder = describe()
    volumes(only(folder))
    (path,) = files(home)
    sound = path.read_bytes()
    path.write_bytes(damage(sound))
    with only(folder):
        assert [row.designation for row in catalog.family("ACME").rows] == ["R-40", "R-75"]
    assert path.read_bytes() == sound


def test_an_unwritable_cache_is_built_in_memory_and_the_install_is_never_written(home, describe, only):
    home.write_text("a file where the folder should be")
    folder = describe()
    assert volumes(only(folder)) == [0.04, 0.075]
    assert sorted(path.name for path in folder.iterdir()) == ["ACME.csv", "ACME.yaml"]


def test_old_cache_files_are_pruned(home, describe, only):
    folder = home / "cache" / "catalogs"
    folder.mkdir(parents=True)
    for name in [".killed.part.sqlite", *(f"old{n}.sqlite" for n in range(20))]:
        (folder / name).touch()
        os.utime(folder / name, (1e9, 1e9))
    volumes(only(describe()))
    assert len(files(home)) == 8


def test_a_killed_build_then_two_at_once_then_a_light_warm_start(home):
    ask = "from hxcore import catalog; print(len(catalog.family('KTG').rows))"
    killed = "import os, hxcore.catalog; os.replace = lambda *_: os._exit(9); " + ask
    assert subprocess.run([sys.executable, "-c", killed]).returncode == 9
    both = [subprocess.Popen([sys.executable, "-c", ask], stdout=subprocess.PIPE) for _ in range(2)]
    assert [process.communicate()[0].strip() for process in both] == [b"12", b"12"]
    assert len([path for path in files(home) if not path.name.startswith(".")]) == 1
    heavy = (
        "; import sys; print({'yaml', 'jsonschema', 'sqlite_utils', 'pint', 'CoolProp'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", ask + heavy]).split() == [b"12", b"set()"]


@pytest.mark.parametrize(
    ("bad", "told"),
    [
        ({"more": "colums: {}\n"}, "Did you mean 'columns'"),
        ({"more": "  bore: {unit: parsecs}\n"}, "bore: 'parsecs'"),
        ({"more": "  bore: {unit: mm}\n"}, "column bore is missing"),
        ({"more": "  mass_kg: {}\n"}, "taken by the column mass"),
        ({"more": "  family: {}\n"}, "taken by every row"),
        ({"more": "key: [speed]\n"}, "no column 'speed'"),
        ({"more": "notes: [\n"}, "line"),
        ({"rows": "designation,volume,mass\nA,big,1\n"}, "row 2, column 'volume'"),
        ({"rows": "designation,volume,mass\nA,1,1\nA,2,2\n"}, "row 3: 'A' is in row 2 too"),
        ({"rows": "designation,volume,mass,status\nA,1,1,fine\n"}, "'fine' is not a status"),
        ({"rows": "designation,volume,mass\n"}, "no rows"),
        ({"family": "columns"}, "cannot name a family"),
    ],
)
def test_a_bad_description_is_refused_and_hurts_nothing_else(home, describe, only, bad, told):
    describe(**{"family": "BAD"} | bad)
    folder = describe()
    for registry in (only(folder), only(folder)):  # built, then cached
        with registry:
            assert [(item.plugin, item.key) for item in catalog.families()] == [("acme", "ACME")]
        (problem,) = registry.problems
        assert told in problem


def test_a_missing_csv_and_an_empty_folder_are_told(home, describe, only, tmp_path):
    (describe() / "ACME.csv").unlink()
    (tmp_path / "empty").mkdir()
    registry = only(tmp_path / "acme", tmp_path / "empty")
    registry.load_catalogs()
    missing, empty = registry.problems
    assert "ACME.csv" in missing
    assert "holds no description" in empty


@pytest.mark.parametrize(("name", "more"), [("ACME", ""), ("acme", "edition: new\n"), ("AKME", "")])
def test_a_taken_name_is_refused_naming_both_owners(home, describe, only, name, more):
    first = describe(more="aliases: [АКМЕ]\n", folder="first")
    registry = only(first, describe(name, more, "designation,volume,mass\nX,1,1\n", "second"))
    assert volumes(registry) == [0.04, 0.075]
    assert any("of second" in line and "taken by plugin first" in line for line in registry.problems)
    with registry:
        assert len(catalog.families()) == 1


def test_the_bare_name_is_the_default_edition(home, describe, only):
    describe(more="edition: a\n", stem="a")
    with only(describe(more="edition: b\ndefault: true\n", stem="b")):
        assert [item.key for item in catalog.families()] == ["ACME-a", "ACME"]
        assert [catalog.family(name).edition for name in ("ACME", "acme-B", "ACME-a")] == ["b", "b", "a"]
        with pytest.raises(InputError, match="Did you mean 'ACME"):
            catalog.family("ACNE")


def test_a_later_plugin_does_not_take_a_users_name(home, describe, only, write):
    with only(describe("OTHER", folder="other")):
        catalog.import_table(write("designation,volume [l]\nmine,5\n"), "ACME")
    registry = only(describe())
    assert volumes(registry) == [0.005]
    assert any("hidden by the user's own table" in line for line in registry.problems)
    with registry:
        assert catalog.sql("SELECT designation FROM ACME") == [{"designation": "mine"}]


def test_strict_heeds_a_refused_table(run, describe, write):
    folder = describe("KTG")
    hook = f"import hxcore\n@hxcore.hookimpl\ndef hxcore_catalogs():\n    return [{str(folder)!r}]\n"
    command = ["catalog", "query", "KTG", "--json", "--plugin", write(hook, "rival.py")]
    result = run(*command)
    assert (len(result.json()), "taken by plugin hxcore_condensers" in result.stderr) == (12, True)
    assert run(*command, "--strict").exit_code == 1


def test_a_taken_alias_is_refused_and_the_family_kept(home, describe, only):
    registry = only(describe(folder="first"), describe("OTHER", "aliases: [АСМЕ, acme]\n", folder="second"))
    with registry:
        assert [catalog.family(name).plugin for name in ("ACME", "OTHER")] == ["first", "second"]
    assert (
        "plugin second: the alias acme of OTHER is refused: it means ACME of plugin first."
        in registry.problems
    )
