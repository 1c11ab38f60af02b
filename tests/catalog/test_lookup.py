import io
import sys

import pytest

from hxcore import InputError, catalog
from hxcore.cli import catalog_text, output
from hxcore.cli.main import cli
from hxcore.cli.output import prepare_streams


def named(rows):
    return [row.designation for row in rows]


@pytest.mark.parametrize(
    "typed", ["40КТГ", "КТГ-40", "ктг 40", "KTG-40", "40KTG", "40 KTГ", "ktg_40", " КТГ–40 "]
)
def test_a_designation_as_people_type_it(typed):
    assert named(catalog.find(typed)) == ["40КТГ"]


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("AU-200", "АУ-200"),
        ("AY200", "АУ-200"),
        ("KTP-50", "КТР-50"),
        ("BO-80", "ВО-80"),
        ("FG 0.7", "ФГ-0,7"),
        ("itr35n", "ИТР-35Н"),
        ("2ФВ-4", "ФВ-0,7"),
        ("evako 400", "Эвако-400"),
    ],
)
def test_look_alikes_decimals_and_former_names(typed, printed):
    assert set(named(catalog.find(typed))) == {printed}


def test_every_row_is_found_by_its_label_alone_within_its_family():
    for family in catalog.families():
        for row in family.rows:
            assert catalog.find(row.label, family) == [row]


def test_two_editions_and_two_speeds_both_show():
    assert [row.family.key for row in catalog.find("ИТР-35")] == ["ITR", "ITR-textbook"]
    assert [row.label for row in catalog.find("АУ200")] == [
        "АУ-200 (speed 720 rpm)",
        "АУ-200 (speed 960 rpm)",
    ]


@pytest.mark.parametrize(
    ("typed", "told"),
    [("КТГ-47", "'50КТГ' or '40КТГ'"), ("ITG-65", "ИКТ units.*'65ИКТ'"), ("KTRR-50", "КТР-50")],
)
def test_an_unknown_designation_suggests_the_nearest(typed, told):
    with pytest.raises(InputError, match=told):
        catalog.find(typed)


def test_the_stand_in_says_so_everywhere(run, tmp_path):
    family = catalog.family("итг")
    assert (family.name, named(family.rows)) == ("ITG", named(catalog.family("IKT").rows))
    assert catalog.family("IKT").notice is None
    assert family.notice in family._repr_html_()
    for command in (
        ["list"],
        ["query", "ITG"],
        ["query", "ITG", "area>1e6m2"],
        ["show", "ITG"],
        ["show", "40ИКТ", "--family", "ITG"],
        ["nearest", "ITG", "area=47m2"],
        ["sql", "SELECT count(*) FROM itg"],
        ["export", "ITG", tmp_path / "itg.csv", "--replace"],
    ):
        assert family.notice in " ".join(run("catalog", *command).output.split())
        result = run("catalog", *command, "--json")
        assert result.json() is not None
        assert family.notice in result.output


@pytest.mark.parametrize(
    ("filters", "found"),
    [
        (["area>=50m2", "mass<3t"], ["50КТГ", "65КТГ"]),
        (["Площадь ≥ 250 м²"], ["250КТГ", "300КТГ"]),
        (["area_m2<25"], ["20КТГ"]),
        (["length=3,52 m"], ["40КТГ"]),
        (["designation=ktg 40"], ["40КТГ"]),
        (["designation~00ktg"], ["300КТГ"]),
    ],
)
def test_filters_in_units(filters, found):
    assert named(catalog.query("KTG", *filters)) == found


def test_temperatures_and_refrigerants_as_people_write_them():
    assert named(catalog.query("DAU", "rating_evaporating=-43C", "refrigerant=аммиак")) == ["АДК-73/40"]


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("area", "needs the quotes"),
        ("area>50", "no unit"),
        ("area>50kg", "not an area"),
        ("aera>50m2", "Did you mean 'area'"),
        ("tube_material>steel", "holds text"),
        ("status=good", "not one of"),
    ],
)
def test_bad_filters_exit_2(run, text, told):
    result = run("catalog", "query", "KTG", text)
    assert (result.exit_code, told in result.stderr) == (2, True)


def test_unknown_cells_sort_last_and_are_said_to_be_left_out(run):
    assert named(catalog.query("DAU", sort="-mass"))[::13] == ["АДК-73/40", "АГК-73"]
    assert named(catalog.query("KTG", sort="-designation"))[:2] == ["300КТГ", "250КТГ"]
    assert "mass is not known for АГК-73" in run("catalog", "query", "DAU", "mass<2t").stderr


def test_choice_of_columns(run):
    first = run("catalog", "query", "KTG", "--columns", "mass", "--sort", "-area", "--json").json()[0]
    assert (first["designation"], "mass_kg" in first, "area_m2" in first) == ("300КТГ", True, False)
    assert "nozzle_d3_thread" in run("catalog", "query", "KTG", "--columns", "all").stdout.splitlines()[2]


def test_every_family_prints_within_the_line(capsys):
    for family in catalog.families():
        catalog_text.print_family(family)
        catalog_text.print_sheets(family.rows[-1:])
        assert family.rows[-1].label in capsys.readouterr().out
        catalog_text.print_rows(family, family.rows, [])
        lines = capsys.readouterr().out.splitlines()
        assert len(lines) > len(family.rows)
        assert max(map(len, lines)) <= 110, family.key


@pytest.mark.parametrize(("encoding", "name"), [("ascii", "AU-200"), ("cp1251", "АУ-200")])
def test_a_terminal_that_is_not_utf8(monkeypatch, encoding, name):
    stream = io.TextIOWrapper(io.BytesIO(), encoding, write_through=True)
    monkeypatch.setattr(sys, "stdout", stream)
    prepare_streams()
    with pytest.raises(SystemExit, match="0"):
        cli(["catalog", "show", "AU200"])
    text = stream.buffer.getvalue().decode(encoding)
    assert name in text
    assert "?" not in text


def test_nearest_gives_the_next_size_up_and_the_one_below(run):
    answer = run("catalog", "nearest", "KTG", "area=47m2", "--json").json()
    assert (answer["selected"]["designation"], answer["below"]["designation"]) == ("50КТГ", "40КТГ")
    assert (answer["selected"]["margin"], answer["below"]["shortfall"]) == pytest.approx((3 / 47, 7 / 47))
    assert "inner" in answer["notes"][0]
    assert [catalog.nearest("KTG", area=area).selected.designation for area in (40, 40.001)] == [
        "40КТГ",
        "50КТГ",
    ]


def test_nearest_never_answers_with_a_small_or_doubtful_unit(run):
    result = run("catalog", "nearest", "KTG", "area=301m2", "--json")
    assert (result.exit_code, result.json()["selected"]) == (1, None)
    assert run("catalog", "nearest", "KTG", "area=47m2", "mass<1t").exit_code == 1
    answer = catalog.nearest("KTR", area="4 m2")
    assert answer.selected.designation == "КТР-6"
    assert any("КТР-4" in note and "doubtful" in note for note in answer.notes)


def test_nearest_keeps_rating_points_apart(run):
    answer = catalog.nearest("DAU", capacity="100 kW")
    assert "cannot be compared" in answer.warnings[0]
    for item in [answer, *answer.others]:
        for row in filter(None, (item.selected, item.below)):
            assert item.conditions.items() <= row.values.items()
    result = run("catalog", "nearest", "DAU", "capacity=100kW", "rating_evaporating=-40C")
    assert result.stdout.startswith("ДАУУ-100")
    assert "refrigerant R717, evaporating -40 °C, condensing 35 °C" in result.stdout
    assert "compared" not in result.stderr
    assert run("catalog", "nearest", "DAU", "capacity=200kW", "rating_evaporating=-40C").exit_code == 1


@pytest.mark.parametrize("terms", [[], ["area=47"], ["area=0m2"], ["area=-4m2"], ["area=4m2", "area=5m2"]])
def test_nearest_needs_one_positive_size(run, terms):
    assert run("catalog", "nearest", "KTG", *terms).exit_code == 2


def test_sql_reads_si_columns(run):
    assert catalog.sql("SELECT length_m, length_m FROM KTG WHERE designation = ?", ["40КТГ"]) == [
        {"length_m": 3.52, "length_m_2": 3.52}
    ]
    assert run(
        "catalog", "sql", "SELECT count(*) n, x'ff' b, 1e999 i FROM ITR_textbook", "--json"
    ).json() == [{"n": 5, "b": "ff", "i": "inf"}]
    assert catalog.sql("SELECT name FROM pragma_table_info('KTG')")[1] == {"name": "area_m2"}
    assert catalog.sql("SELECT area_ratio FROM KTR").notices == ["KTR.area_ratio is assumed."]


@pytest.mark.parametrize(
    ("statement", "told"),
    [
        ("DELETE FROM KTG", "read-only"),
        ("UPDATE KTG SET area_m2 = 1", "read-only"),
        ("DROP TABLE KTG", "read-only"),
        ("CREATE TEMP TABLE t (x)", "read-only"),
        ("ATTACH 'other.db' AS other", "read-only"),
        ("VACUUM INTO 'other.db'", "read-only"),
        ("PRAGMA query_only = OFF", "read-only"),
        ("SELECT 1; SELECT 2", "one statement"),
        ("", "no query"),
        ("SELECT zeroblob(1e6)", "bytes"),
        ("SELECT 1 FROM columns a, columns b", "20000 rows"),
        ("SELECT area FROM KTG", "Did you mean 'area_m2'"),
    ],
)
def test_sql_refuses(run, tmp_path, monkeypatch, statement, told):
    monkeypatch.chdir(tmp_path)
    result = run("catalog", "sql", statement)
    assert (result.exit_code, told in result.stderr) == (2, True)
    assert not list(tmp_path.iterdir())


def test_sql_has_a_time_limit():
    endless = "WITH RECURSIVE r(x) AS (SELECT 1 UNION ALL SELECT x + 1 FROM r) SELECT count(*) FROM r"
    with pytest.raises(InputError, match="time limit"):
        catalog.sql(endless, time_limit=0.05)


def test_a_name_of_the_lost_series_leads_to_its_stand_in(run, duties, tmp_path):
    duty = tmp_path / "duty.yaml"
    lines = (duties / "evaporator.yaml").read_text("utf-8").splitlines()
    duty.write_text("\n".join(line for line in lines if not line.startswith("family")), "utf-8")
    for line, code in ((["catalog", "show"], 0), (["rate", duty, "--unit"], 2)):
        result = run(*line, "ИТГ-40")
        assert result.exit_code == code
        assert "table is lost" in result.stderr
        assert "Did you mean '40ИКТ'" in result.stderr


def test_a_former_name_with_its_stroke_is_not_taken_for_another_machine(run):
    assert "Did you mean 'ФВ-0,7', formerly 2ФВ-4?" in run("catalog", "show", "2ФВ-4/4,5").stderr


def test_nearest_names_the_column_that_has_the_missing_sizes():
    assert "Ask for nominal_area to compare them too." in catalog.nearest("NVO", area=150).notes
    assert catalog.nearest("NVO", nominal_area=150).selected.designation == "НВО-160"


@pytest.mark.parametrize("is_terminal", [False, True])
def test_a_table_lines_up_on_a_terminal_that_is_not_utf8(monkeypatch, is_terminal):
    stream = io.TextIOWrapper(io.BytesIO(), "ascii")
    monkeypatch.setattr(stream, "isatty", lambda: is_terminal)
    monkeypatch.setattr("sys.stdout", stream)
    monkeypatch.setenv("COLUMNS", "40")
    output.echo_table(["", "", ""], [["Щ-1", "5", "a"], ["Т-1", "7", "word " * 10]])
    stream.seek(0)
    first, second = stream.read().splitlines()[:2]
    assert (first[:9], second[:9]) == ("Shch-1  5", "T-1     7")


def test_a_kind_in_place_of_a_family_leads_to_its_families(run):
    assert "Those of that kind are ADS, AG, AV" in run("catalog", "query", "compressors").stderr
