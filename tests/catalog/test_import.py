import math
import os
import re
import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import openpyxl
import pytest

import hxcore
from hxcore import InputError, catalog
from hxcore.catalog import user_store

pytestmark = pytest.mark.usefixtures("own")

SMALL = "designation,area [m2]\nA-1,10\n"
FORMATS = ["csv", "xlsx", "json", "sqlite"]


def contents(family):
    return [(row.label, row.values, row.status, row.note, row.sheet()) for row in family.rows]


@pytest.mark.parametrize("extension", FORMATS)
def test_every_family_survives_export_and_import(tmp_path, extension):
    for family in catalog.families():
        path = catalog.export(family, tmp_path / f"{family.key}.{extension}")
        imported = catalog.import_table(path, "COPY", like=family, dry_run=True)
        assert contents(imported.family) == contents(family), family.key
        assert imported.warnings == []


@pytest.mark.parametrize("extension", FORMATS)
def test_an_export_names_the_family_it_is_like(run, tmp_path, extension):
    for key in ("KTR", "ITR-textbook", "ITG"):
        path = tmp_path / f"{key}.{extension}"
        assert run("catalog", "export", key, path).exit_code == 0
        assert run("catalog", "import", path, "--family", f"MY-{key}").exit_code == 0
        copy, original = catalog.family(f"my-{key}"), catalog.family(key)
        assert contents(copy) == contents(original)
        for name in ("model", "kind", "area_basis", "refrigerants", "refusals", "size"):
            assert getattr(copy, name) == getattr(original, name)


@pytest.mark.parametrize("extension", FORMATS)
def test_awkward_text_stays_text(write, tmp_path, extension):
    text = 'designation,"a""; DROP TABLE KTG; --",oil [l],code,note\n=1+1,<b>x</b>,2.5,007,@SUM(A1)\n'
    mine = catalog.import_table(write(text), "select").family
    values = ["<b>x</b>", 0.0025, "007"]
    assert list(catalog.sql('SELECT * FROM "select"')[0].values()) == ["=1+1", *values, "user", "@SUM(A1)"]
    assert "<b>" not in catalog.query("select")._repr_html_() + catalog.sql("SELECT '<b>'")._repr_html_()
    path = catalog.export("select", tmp_path / f"out.{extension}")
    if extension == "xlsx":
        assert openpyxl.load_workbook(path).active["A2"].data_type == "s"
    catalog.remove("select")
    again = catalog.import_table(path, "AGAIN").family.rows[0]
    assert (again.designation, again.values, again.note) == ("=1+1", mine.rows[0].values, "@SUM(A1)")


def test_an_extra_column_may_be_negative_when_it_comes_back(write, tmp_path):
    catalog.import_table(write("designation,floor level [m]\nA,-3\n"), "P")
    again = catalog.import_table(catalog.export("P", tmp_path / "p.csv"), "P", replace=True)
    assert again.family.rows[0].values == {"floor_level": -3}


def test_export_marks_assumptions_and_keeps_an_existing_file(run, tmp_path, write):
    path = write("precious")
    assert run("catalog", "export", "KTR", path).exit_code == 2
    assert path.read_text() == "precious"
    run("catalog", "export", "KTR", path, "--replace")
    assert path.read_text("utf-8").splitlines()[0].endswith(",assumed")
    for name in ("no/k.csv", "no/k.sqlite", "k.txt"):
        assert run("catalog", "export", "KTR", tmp_path / name).exit_code == 2
    with closing(sqlite3.connect(catalog.export("KTG", tmp_path / "k.db"))) as database:
        assert database.execute("SELECT mass_kg FROM KTG WHERE area_m2 = 40").fetchall() == [(1780,)]


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (
            "Model,Heat-transfer area (m2),Number of tubes,tube length mm,Mass [t]\nX-1,45.5,220,3300,1.9",
            "utf-8",
        ),
        ("Завод\n\nМарка;Площадь, м2;Число труб;Длина труб, м;Масса, кг\nX-1;45,5;220;3,3;1 900", "cp1251"),
        (
            "Позначення\tПлоща, м²\tКількість труб\tДовжина труб\tМаса, т\nX-1\t45,5\t220\t330 см\t1,9",
            "utf-16",
        ),
    ],
)
def test_headers_in_three_languages(write, text, encoding):
    catalog.import_table(write(text, encoding=encoding), "PLANT", like="KTG")
    (row,) = catalog.find("x1")
    expected = {"area": 45.5, "tube_count": 220, "tube_length": 3.3, "mass": 1900}
    assert row.values == expected | {"tube_inner_diameter": 0.019, "tube_material": "steel"}
    assert (row.offered, row.family.version, row.family.model) == (True, "user", "shell_tube_condenser")


def test_constants_are_assumed_unless_the_table_gives_them(run, write):
    path = write("designation,area [m2],tube_inner_diameter [mm],shop\nA,10,12,north\n")
    result = run("catalog", "import", path, "--family", "PLANT", "--like", "KTR")
    assert "kept as an extra column" in result.stdout
    assert "lacks: capacity, tube_count" in result.stderr
    fields, (row,) = catalog.family("PLANT").fields, catalog.family("PLANT").rows
    assert (row.values["tube_inner_diameter"], fields["tube_inner_diameter"].origin) == (0.012, "printed")
    assert (row.values["finned"], fields["finned"].origin, row.values["shop"]) == (1, "assumed", "north")
    assert "KTR" in fields["finned"].note


@pytest.mark.parametrize(
    ("columns", "cells", "bore", "told"),
    [
        ("tube_outer_diameter [mm],tube_wall [mm]", "25,2.5", 0.020, "20 mm, is derived from outer diameter"),
        ("tube_outer_diameter [mm]", "25", 0.019, "Tube bore 19 mm is assumed"),
        ("tube_outer_diameter [mm],tube_wall [mm],tube_inner_diameter [mm]", "25,2.5,21", 0.021, "disagree"),
    ],
)
def test_a_unit_is_rated_with_the_users_own_tubes(write, duties, columns, cells, bore, told):
    path = write(f"designation,area [m2],tube_count,passes,{columns}\nA,40,216,8,{cells}\n")
    for like in ("KTG", None):  # the second time, like the table that it replaces
        catalog.import_table(path, "PLANT", like=like, replace=True)
    text = (duties / "condenser.yaml").read_text("utf-8")
    result = hxcore.select(
        write(re.sub("(?m)^family:.*", "", text) + "family: PLANT\n", "duty.yaml")
    ).to_dict()
    flow = 206e3 / (4183 * 4) / 997.8
    assert result["selected"]["velocity_m_s"] == pytest.approx(flow / (27 * math.pi / 4 * bore**2), rel=0.002)
    assert any(told in line for line in result["assumptions"])


@pytest.mark.parametrize(
    ("like", "header", "cell", "name"),
    [
        ("KTG", "tube_outer_diameter [mm]", "38", "tube_inner_diameter"),
        ("IK", "rating_air [°C]", "35", "rating_wet_bulb"),
    ],
)
def test_a_derived_constant_is_not_taken_where_its_grounds_differ(write, like, header, cell, name):
    imported = catalog.import_table(write(f"designation,area [m2],{header}\nA,10,{cell}\n"), "P", like=like)
    assert name not in imported.family.fields
    assert any(line.startswith(f"{name} is not taken from {like}") for line in imported.notes)


@pytest.mark.parametrize(
    ("header", "cells", "told"),
    [
        ("tube_length [m]", "3300", "Check the unit"),
        ("tube_outer_diameter [mm],tube_wall [mm],tube_inner_diameter [mm]", "25,2.5,19", "is that of KTG"),
    ],
)
def test_doubtful_figures_are_warned_of(write, header, cells, told):
    imported = catalog.import_table(write(f"designation,area [m2],{header}\nA,10,{cells}\n"), "P", like="KTG")
    assert any(told in line for line in imported.warnings)


def test_a_makers_ratings_are_told_apart_by_their_point(write):
    text = (
        "Тип;Хладагент;Холодопроизводительность, ккал/ч;rating_evaporating, °C;Перегрев всаса, °C\n"
        "П110;аммиак;120 000;-15;5\nП110;R-22;110 000;-15;5\nП110;NH3;70 000;-25;5\n"
    )
    family = catalog.import_table(write(text), "P", like="AV").family
    assert family.key_columns == ["refrigerant", "rating_evaporating"]
    assert family.refrigerants == ["R717", "R22"]
    first = family.rows[0].values
    assert [first[name] for name in ("capacity", "rating_evaporating", "peregrev_vsasa")] == [
        139560,
        258.15,
        5,
    ]
    assert len(catalog.nearest("P", capacity=50e3).others) == 2


def test_a_header_can_be_explained(run, write):
    command = ["catalog", "import", write('Шифр,"F, m2"\nA,10\n'), "--family", "P", "--like", "KTG"]
    assert '--column "HEADER=area"' in run(*command).stderr
    assert run(*command, "--column", "G=area").exit_code == 2
    assert run(*command, "--column", "F=area", "--area-basis", "outer", "--json").json()["stored"]
    assert (catalog.family("P").rows[0].values["area"], catalog.family("P").area_basis) == (10, "outer")


def test_all_bad_cells_are_told_at_once_and_nothing_is_stored(run, write, own):
    text = (
        "designation,area [m2],passes,mass [kg],length,height [kg],status\n"
        'A,abc,2,1,1,1,printed\nB,4,two,-5,1,1,\n,0,2,1,1,1,fine\nA,4,2,"1,200",1,1,\n'
    )
    result = run("catalog", "import", write(text), "--family", "P", "--like", "KTG")
    assert result.exit_code == 2
    for told in (
        "'length' has no unit",
        "measures a mass, not a length",
        "row 2, column 'area [m2]'",
        "row 3, column 'passes'",
        "row 3, column 'mass [kg]': -5 is negative",
        "row 4, column 'designation'",
        "row 4, column 'area [m2]': 0",
        "row 4, column 'status'",
        "row 5, column 'mass [kg]': '1,200' is ambiguous",
        "row 5: 'A' is in row 2 too",
    ):
        assert told in result.stderr
    assert not own.exists()


@pytest.mark.parametrize(
    "name", ["KTG", "ктг", "AU", "ITR-textbook", "families", "sqlite_x", "a b", "1A", ""]
)
def test_names_that_cannot_be_taken(write, name):
    with pytest.raises(InputError, match="cannot"):
        catalog.import_table(write(SMALL), name, replace=True)


def test_overwriting_takes_replace_and_only_own_tables_are_removed(run, write):
    catalog.import_table(write(SMALL), "PLANT", like="KTG")
    command = ["catalog", "import", write(SMALL.replace("10", "11")), "--family", "plant"]
    assert "--replace" in run(*command).stderr
    run(*command, "--replace", "--dry-run")
    assert catalog.family("PLANT").rows[0].values["area"] == 10
    assert run(*command, "--replace").exit_code == 0
    assert (catalog.family("PLANT").rows[0].values["area"], catalog.family("PLANT").kind) == (11, "condenser")
    assert [run("catalog", "remove", name).exit_code for name in ("KTG", "ITG", "PLANT", "PLANT")] == [
        2,
        2,
        0,
        2,
    ]


def test_a_users_table_takes_over_from_the_stand_in(write):
    catalog.import_table(write(SMALL), "итг", like="ITG")
    family = catalog.family("ITG")
    assert (family.key, family.notice, family.model) == ("ITG", None, catalog.family("IKT").model)
    assert "IKT" in family.fields["tube_wall"].note
    assert [item.key for item in catalog.families()].count("ITG") == 1
    records = catalog.sql("SELECT designation FROM ITG")
    assert (records, records.notices) == ([{"designation": "A-1"}], [])
    catalog.remove("ITG")
    assert catalog.family("ITG").notice


def version_1_store(path):
    path.parent.mkdir(parents=True)
    with closing(sqlite3.connect(path)) as database:
        database.executescript(Path(__file__).with_name("store_v1.sql").read_text())


def test_a_version_1_store_opens_and_takes_more(own, write):
    version_1_store(own)
    catalog.import_table(write(SMALL), "NEW")
    first, second = catalog.family("old-plant").rows
    assert (first.label, first.values["capacity"]) == ("П110 (speed 1470 rpm)", 139e3)
    assert first.sheet()[2] == ("Evaporating temperature", "-15", "°C", "assumed")
    assert (second.values["capacity"], second.offered, second.note) == (None, False, "No plate.")


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ("PRAGMA user_version = 2", "newer hxcore"),
        ("UPDATE families SET rows = '[['", "damaged"),
        (None, "backup"),
    ],
)
def test_a_newer_or_damaged_store_is_refused_untouched(run, own, write, change, told):
    version_1_store(own)
    if change:
        with closing(sqlite3.connect(own)) as database:
            database.executescript(change)
    else:
        own.write_bytes(b"not a database" * 100)
    before = own.read_bytes()
    for command in (
        ["import", write(SMALL), "--family", "P"],
        ["remove", "Old-Plant"],
        ["query", "Old-Plant"],
    ):
        result = run("catalog", *command)
        assert (result.exit_code, told in result.stderr) == (2, True)
    shipped = run("catalog", "query", "KTG")
    assert (shipped.exit_code, told in shipped.stderr) == (0, True)
    assert own.read_bytes() == before


def test_a_kill_mid_import_and_a_cleared_cache_lose_nothing(write, own, tmp_path):
    catalog.import_table(write(SMALL), "PLANT")
    before = own.read_bytes()
    # A cache of one page makes SQLite write to the file before the commit, at which the process dies.
    script = """
import os, sqlite3, sys
from hxcore import catalog
class Dying(sqlite3.Connection):
    def execute(self, statement, *values):
        if statement == "COMMIT" and self.total_changes:
            os._exit(9)
        super().execute("PRAGMA cache_size = 1")
        return super().execute(statement, *values)
connect = sqlite3.connect
sqlite3.connect = lambda at, *a, **k: connect(at) if at == ":memory:" else connect(at, *a, **k, factory=Dying)
catalog.import_table(sys.argv[1], "PLANT", replace=True)
"""
    large = write("designation,area [m2]\n" + "".join(f"B-{n},{n}\n" for n in range(1, 5000)))
    killed = subprocess.run(
        [sys.executable, "-c", script, large], env=os.environ | {"HXCORE_HOME": str(tmp_path)}
    )
    assert (killed.returncode, own.read_bytes() != before) == (9, True)
    shutil.rmtree(tmp_path / "cache")
    assert [row.designation for row in user_store.read()[0].rows] == ["A-1"]


def test_translated_titles_are_headers_too(write):
    text = "Марка;Площа, м2;Витрата повітря, м3/год;Мощность мешалки, кВт\nX;10;3600;2\n"
    (row,) = catalog.import_table(write(text), "P", dry_run=True).family.rows
    assert row.values == {"area": 10, "air_flow": 1, "agitator_power": 2000}


def test_ktg_under_another_name_selects_the_same_unit(tmp_path):
    duty = {
        "equipment": "condenser",
        "refrigerant": "R717",
        "load": "206 kW",
        "condensing": "28 °C",
        "coolant": {"fluid": "water", "inlet": "20 °C", "outlet": "24 °C"},
    }
    shipped = hxcore.select(duty).to_dict()["selected"]
    for extension in FORMATS:
        catalog.import_table(
            catalog.export("KTG", tmp_path / f"k.{extension}"), "MINE", like="KTG", replace=True
        )
        mine = hxcore.select(duty | {"family": "MINE"}).to_dict()["selected"]
        assert (mine["designation"], mine["family"]) == ("40КТГ", "MINE")
        assert mine["required_area_m2"] == shipped["required_area_m2"]
    assert hxcore.select(duty).to_dict()["selected"] == shipped


def test_a_home_that_cannot_be_made_is_told_with_the_mend(write, monkeypatch):
    path = write("designation,area [m2]\nA,10\n")
    monkeypatch.setattr("hxcore.catalog.user_store.data_dir", lambda: path / "data")
    with pytest.raises(hxcore.InputError, match="set HXCORE_HOME"):
        catalog.import_table(path, "P")


@pytest.mark.parametrize("tube", ["Труба, мм", "Диаметр труб, мм", "Наружный диаметр труб, мм", "Tube [mm]"])
def test_a_makers_shorthand_is_read(write, tube):
    text = f"Марка;Площадь, м2;Кол-во труб, шт;{tube};Кол. ходов\nA;45,5;220;25х2,5;8\nB;50;240;;4\n"
    one, other = catalog.import_table(write(text), "PLANT", like="KTG").family.rows
    names = ("tube_count", "passes", "tube_outer_diameter", "tube_wall")
    assert [one.values[name] for name in names] == [220, 8, 0.025, 0.0025]
    assert [other.values[name] for name in names] == [240, 4, None, None]


def test_diameter_by_length_is_not_taken_for_a_wall(write):
    with pytest.raises(InputError, match="row 2, column 'Труба, мм'"):
        catalog.import_table(write("Марка;Площадь, м2;Труба, мм\nA;45;25x3000\n"), "PLANT", like="KTG")


def test_a_lacking_column_comes_with_the_mend(write):
    imported = catalog.import_table(write(SMALL), "PLANT", like="KTG")
    assert "rating needs tube_count, passes." in imported.warnings[0]
    assert '--column "HEADER=tube_count"' in imported.warnings[0]
    enough = write("designation,area [m2],tube_count,passes\nA,40,216,8\n")
    assert "needs" not in catalog.import_table(enough, "OTHER", like="KTG").warnings[0]
