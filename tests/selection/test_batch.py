import csv
import json

import openpyxl
import pytest

from hxcore.cli import batch

HEAD = "name,equipment,refrigerant,load [kW],condensing [°C],"
HEAD += "coolant.fluid,coolant.inlet [°C],coolant.outlet [°C]"
DAIRY = "Dairy,condenser,R717,206,28,water,20,24"


@pytest.fixture
def table(tmp_path):
    def write(*lines, encoding="utf-8"):
        path = tmp_path / "duties.csv"
        path.write_bytes("\r\n".join(lines).encode(encoding))
        return path

    return write


def written(run, tmp_path, *arguments):
    result = run("batch", *arguments, "--output", tmp_path / "out.csv")
    with (tmp_path / "out.csv").open(encoding="utf-8-sig", newline="") as file:
        return result, list(csv.DictReader(file))


def test_a_failed_row_exits_1_and_the_others_stand(run, table, tmp_path):
    path = table(
        HEAD, DAIRY, "Warm,condenser,R717,300,30,water,25,32", "Odd,condenser,R717,lots,30,water,20,24"
    )
    result, rows = written(run, tmp_path, path)
    assert result.exit_code == 1
    assert [(row["name"], row["designation"]) for row in rows] == [
        ("Dairy", "40КТГ"),
        ("Warm", ""),
        ("Odd", ""),
    ]
    assert "coolant.outlet" in rows[1]["error"]
    assert "lots" in rows[2]["error"]
    assert "1 of 3 rows selected, 2 failed" in result.stderr
    results = run("batch", path, "--json").json()
    assert results[0]["selected"]["required_area_m2"] == pytest.approx(float(rows[0]["required_area_m2"]))
    assert [result.get("error", "") for result in results] == [row["error"] for row in rows]


def test_mixed_equipment_with_shared_keys_and_the_users_own_column(run, table, tmp_path, saved):
    shared = saved(
        "refrigerant: R717\ncondensing: 30 °C\ncoolant:\n  fluid: water\n  inlet: 20 °C\n  outlet: 24 °C\n"
    )
    path = table(
        "equipment,load,condensing [°C],evaporating [°C],suction [°C],liquid [°C],Inventory",
        "condenser,206 kW,28,,,,007",
        "compressor,200000 kcal/h,,-10,-5,25,008",
    )
    result, rows = written(run, tmp_path, path, "--duty", shared)
    assert result.exit_code == 0
    assert [(row["Inventory"], row["designation"]) for row in rows] == [("007", "40КТГ"), ("008", "АУ-150")]


def test_a_table_as_russian_excel_saves_it(run, table, tmp_path):
    path = table(
        "Конденсаторы цеха;;;;;;;",
        "",
        "Название;Оборудование;Хладагент;Нагрузка, кВт;Конденсация, °С;"
        "Теплоноситель среда;coolant inlet (°C);COOLANT.OUTLET [C]",
        "Молочный завод;конденсатор;аммиак;206,0;28;вода;20,0;24",
        encoding="cp1251",
    )
    (row,) = written(run, tmp_path, path)[1]
    assert float(row["required_area_m2"]) == pytest.approx(30.6, abs=0.05)


def test_a_number_without_a_unit_and_a_misspelt_key_are_not_passed_over(run, table):
    bare = run("batch", table(HEAD.replace(" [kW]", ""), DAIRY))
    assert (bare.exit_code, "206 has no unit" in bare.stderr) == (1, True)
    misspelt = run("batch", table(HEAD + ",foulng [m2 K/kW]", DAIRY + ",1.2"))
    assert (misspelt.exit_code, "Did you mean 'fouling'" in misspelt.stderr) == (2, True)


def test_a_workbook_in_and_out_keeps_text_as_text_and_can_be_run_again(run, tmp_path):
    book = openpyxl.Workbook()
    book.active.append([*HEAD.split(","), "margin"])
    book.active.append(["x", "condenser", "R717", 206, 28, "water", 20, 24, 0.4])
    book.active["A2"].value, book.active["A2"].data_type = "=1+1", "s"
    book.save(tmp_path / "in.xlsx")
    assert run("batch", tmp_path / "in.xlsx", "-o", tmp_path / "out.xlsx").exit_code == 0
    cell = openpyxl.load_workbook(tmp_path / "out.xlsx").active["A2"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    assert run("batch", tmp_path / "out.xlsx", "-o", tmp_path / "again.json").exit_code == 0
    (row,) = json.loads((tmp_path / "again.json").read_text(encoding="utf-8"))
    assert (row["designation"], float(row["margin"])) == ("50КТГ", 0.4)
    assert row["selected.margin"] == pytest.approx(50 / 30.6 - 1, abs=0.002)


def test_an_interrupted_run_leaves_the_old_file(run, table, tmp_path, monkeypatch):
    target, rows = tmp_path / "out.csv", batch._rows
    target.write_text("good")

    def interrupted(*arguments):
        yield next(rows(*arguments))
        raise KeyboardInterrupt

    monkeypatch.setattr(batch, "_rows", interrupted)
    assert run("batch", table(HEAD, DAIRY, DAIRY), "-o", target).exit_code != 0
    assert target.read_text() == "good"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["duties.csv", "out.csv"]


def test_the_input_is_never_overwritten(run, table):
    path = table(HEAD, DAIRY)
    assert run("batch", path, "-o", path).exit_code == 2


def test_warnings_are_summed_up_by_kind(run, table):
    result = run("batch", table(HEAD, DAIRY, DAIRY.replace("206", "30"), DAIRY.replace("206", "40")))
    assert "warning: 2 of 3 rows, such as: the coolant runs at 0." in result.stderr


def test_own_columns_named_like_results_survive_a_second_run(run, table, tmp_path):
    path = table(f"designation,{HEAD},margin [%],error", f"K-1,{DAIRY},40,none")
    assert run("batch", path, "-o", tmp_path / "first.csv").exit_code == 0
    (row,) = written(run, tmp_path, tmp_path / "first.csv")[1]
    assert (row["designation"], row["error"], float(row["margin [%]"])) == ("K-1", "none", 40)
    assert (row["selected.designation"], row["selected.error"]) == ("50КТГ", "")


def test_the_coolants_columns_as_an_engineer_heads_them(run, table, tmp_path):
    head = "Объект;Оборудование;Хладагент;Нагрузка, кВт;Конденсация, °С;Теплоноситель;Вход, °С;"
    path = table(head + "Температура на выходе, °С", "Цех;конденсатор;аммиак;206;28;вода;20;24")
    result, (row,) = written(run, tmp_path, path)
    assert (row["designation"], row["Теплоноситель"], float(row["Вход, °С"])) == ("40КТГ", "вода", 20)
    assert "'Вход, °С' is read as coolant.inlet" in result.stderr
    again = run("batch", tmp_path / "out.csv")
    assert again.exit_code == 0 and "40КТГ" in again.stdout


def test_a_plain_inlet_is_not_guessed_beside_air(run, table):
    path = table("equipment,coolant,inlet [°C],air.inlet [°C]", "battery,CaCl2 25 %,-20,-10")
    assert "'inlet [°C]' is not a key" in run("batch", path).stderr
