"""What a report holds, how it is written, and that it can be run again."""

import re
import shlex

import matplotlib
import numpy as np
import pytest
import yaml

import hxcore
from hxcore.registry import current
from hxcore.report import rerun
from hxcore.selection.duty import keys_of, read_duty

WATER = {"fluid": "water", "inlet": 293.15, "outlet": 297.15}
CONDENSER = {
    "equipment": "condenser",
    "refrigerant": "R717",
    "load": 206e3,
    "condensing": 301.15,
    "coolant": WATER,
}
SCRIPT = "<script>alert(1)</script>"


def test_the_sections_stand_in_order(reported, parsed):
    titles = [title.text() for title in parsed(reported("condenser", "en")[0]).all("h2")]
    assert titles == [
        *("Duty", "Answer", "Assumptions", "Calculation", "Correlations and their ranges", "Candidates"),
        *("Data sheet: 40КТГ", "Sources", "To run it again"),
    ]


def test_a_plant_has_the_pictures_of_its_parts_and_no_id_twice(reported, parsed):
    document = parsed(reported("plant", "en")[0])
    captions = [caption.text() for caption in document.all("figcaption")]
    assert captions.count("The cycle of R717 on the log p-h chart") == 1
    for title in ("Heat flux from each side", "Temperatures along the unit", "Shares of thermal resistance"):
        assert captions.count(title) == 2
    ids = [item.attributes["id"] for item in document.all() if "id" in item.attributes]
    assert len(ids) == len(set(ids)) > 100
    assert set(re.findall(r'(?:href="|url\()#([^")]+)', reported("plant", "en")[0])) <= set(ids)


@pytest.mark.parametrize("lang", ["ru", "uk"])
def test_no_english_is_left(example, lang, reported, parsed, solved):
    """Outside formulas and the duty as given, only symbols, names and keys are in Latin letters."""
    html, missed = reported(example, lang)
    assert missed == set()
    document = parsed(html)
    text = document.text(["style", "formula", "worked", "pre", "name"], " ")
    text += " ".join(value.text() for value in document.all("value"))
    results = [solved(example), *solved(example).parts.values()]
    keys = {name: key for result in results for name, key in keys_of(result.duty.model).items()}
    names = [f"{name} {choice}" for name, key in keys.items() for choice in key.choices]
    names += [f"{name} = " for name in current().quantities]
    for family in hxcore.catalog.families():
        names += [family.key, *(row.designation for row in family.rows if row.designation[:3].isalpha())]
    names += [*keys, *(name.partition(".")[0] for name in keys if "." in name), "hxcore design", "hxcore"]
    text = re.sub(
        rf"\b(?:{'|'.join(map(re.escape, sorted(names, key=len, reverse=True)))})(?![a-z])", " ", text
    )
    cited = {word for item in document.all("cite") for word in re.findall(r"\b[A-Z]\w+|fluids", item.text())}
    words = set(re.findall(r"[^\W\d][\w.]*\w", text)) - cited
    assert [word for word in words if re.fullmatch("[A-Z]?[a-z]{3,}", word)] == []
    numbers = document.text(["style", "pre", "name", "cite", "number"], " ")
    assert not re.findall(r"\d\.\d+ ?(?:%|°|[кмВПКД]\w{0,2}\b)", numbers)


def test_a_bound_is_shown_with_the_point_outside_it(report):
    duty = CONDENSER | {"load": 20e3, "correlations": {"tube_flow": "mikheev_tube_turbulent"}}
    result = hxcore.rate(duty, "KTG-300")
    rows = [[cell.text() for cell in row.all("td")] for row in report(result).all("ranges")[0].all("tr")]
    (violation,) = result.correlations[0].violations
    title, value, bounds, mark = next(row for row in rows if row)
    assert (title, bounds, mark) == ("Reynolds number Re", "10000 to 5·10⁶", "✗ OUT OF RANGE")
    assert float(value) == pytest.approx(violation["worst"], rel=1e-3)
    assert [row[3] for row in rows if row and "Prandtl" in row[0]] == ["✓ in range"]


@pytest.mark.parametrize("name", ["condenser", "condenser-r22", "evaporator", "cascade"])
def test_the_flux_curves_cross_at_the_flux_of_the_answer(name, solved):
    result = solved(name)
    film, beyond, point = next(iter(result.duty.model.charts(result))).curves
    for curve in (film, beyond):
        order = np.argsort(curve.x)
        assert np.interp(point.x[0], curve.x[order], curve.y[order]) == pytest.approx(point.y[0])
    k = result.sheet.get("k_inner", result.sheet["k"])
    assert point.y[0] == pytest.approx(k * result.sheet["mean_difference"])


def test_the_condensing_curve_follows_nusselts_three_quarters(solved):
    result = solved("condenser")
    film = next(iter(result.duty.model.charts(result))).curves[0]
    assert np.polyfit(np.log(301.15 - film.x), np.log(film.y), 1)[0] == pytest.approx(0.75)


def test_the_cycle_drawn_is_that_of_the_answer(solved):
    result = solved("compressor")
    cycle = next(iter(result.duty.model.charts(result))).curves[1]
    h, p = (dict(zip(cycle.marks, axis, strict=True)) for axis in (cycle.x, cycle.y))
    assert (h["1"] - h["4"]) * result.selected.mass_flow_kg_s == pytest.approx(result.selected.capacity_W)
    assert p["2"] / p["1"] == pytest.approx(result.selected.pressure_ratio)


def test_the_duty_as_given_gives_the_same_result(example, solved, tmp_path):
    (tmp_path / "duty.yaml").write_text(rerun.duty_file(solved(example)), "utf-8")
    again = read_duty(tmp_path / "duty.yaml", rerun.command(solved(example)).split()[1])
    assert again.given == solved(example).duty.given


PLANT = {
    "equipment": "plant",
    "name": 'Store #2: "cold"\nnorth',
    "refrigerant": hxcore.fluid("ammonia"),
    "load": np.float64(175e3),
    "evaporating": 258.15,
    "condensing": "28 °C",
    "superheat": 10,
    "margin": 0.07,
    "compressor": {"speed": 12},
    "condenser": {"coolant": {"fluid": "water", "inlet": 293.15, "flow": 14}, "fouling": 5e-4, "count": 1},
    "evaporator": {"coolant": {"fluid": "CaCl2 25 %", "inlet": 265.15, "outlet": 262.15}, "margin": 1.0},
}


@pytest.mark.parametrize(("duty", "unit"), [(CONDENSER, None), (CONDENSER, "50 КТГ"), (PLANT, None)])
def test_a_dict_in_si_is_printed_so_that_it_runs_again(duty, unit, report, run, tmp_path, monkeypatch):
    result = hxcore.rate(duty, unit) if unit else hxcore.select(duty)
    document = report(result)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "duty.yaml").write_text(document.all("#duty")[0].text(), "utf-8")
    again = run(*shlex.split(document.all("#command")[0].text())[1:], "--json")
    assert again.json() == result.to_dict()


def test_users_text_stays_text(home, report, run, tmp_path):
    name = SCRIPT + r" $\oops$ 1.5 --> {x} 冷"
    table = tmp_path / "mine.csv"
    rows = f"{name},40,216,8,19,25\nB,50,216,8,19,25\n"
    header = 'designation,"area, m2",tube_count,passes,"tube_inner_diameter, mm","tube_outer_diameter, mm"\n'
    table.write_text(header + rows, "utf-8")
    assert run("catalog", "import", table, "--family", "MINE", "--like", "KTG").exit_code == 0
    result = hxcore.select(CONDENSER | {"name": name, "family": "MINE"})
    document = report(result, "ru")
    assert document.all("script") == []
    assert document.all("subtitle")[0].text() == name
    assert name in document.all("headline")[0].text()
    assert SCRIPT in document.all("svg")[-1].text()
    assert r"$\oops$" in document.all("svg")[-1].text()
    assert "<script" not in result._repr_html_()


def test_a_notebook_gets_tables_and_no_style(solved, parsed):
    document = parsed(solved("plant")._repr_html_())
    assert document.all("style") == document.all("svg") == []
    cells = [[cell.text() for cell in row.all() if cell.tag in ("th", "td")] for row in document.all("tr")]
    assert ["Heat-transfer area", f"{solved('plant').condenser.selected.area_m2:g} m²"] in cells


def test_the_users_plot_settings_neither_reach_the_report_nor_change(solved, reported, tmp_path):
    plain = reported("condenser", "en")[0]
    with matplotlib.rc_context({"font.size": 30, "text.usetex": True}):
        before = dict(matplotlib.rcParams)
        solved("condenser").report(tmp_path / "report.html")
        assert dict(matplotlib.rcParams) == before
    assert (tmp_path / "report.html").read_text("utf-8") == plain


@pytest.fixture
def duty(tmp_path):
    def write(name="duty.yaml", **changes):
        text = {"equipment": "condenser", "refrigerant": "R717", "load": "206 kW", "condensing": "28 °C"}
        text |= {"coolant": {"fluid": "water", "inlet": "20 °C", "outlet": "24 °C"}, **changes}
        (tmp_path / name).write_text(yaml.safe_dump(text), "utf-8")
        return tmp_path / name

    return write


def test_where_nothing_fits_there_is_a_report_too(run, duty, tmp_path, parsed):
    done = run("select", duty(load="9 MW", count=1), "--report", tmp_path / "r.html", "--lang", "uk")
    document = parsed((tmp_path / "r.html").read_text("utf-8"))
    assert done.exit_code == 1 and done.stdout.startswith("Ніщо не підходить")
    assert document.all("headline")[0].has("bad")
    assert "розрахунок найбільшого типорозміру, 300КТГ" in document.text()


def test_json_stays_english_and_brackets_stay_text(run, duty):
    path = duty("red.yaml")
    path.write_text(path.read_text() + "name: '[red]Store[/red]'\n")
    assert run("select", path, "--json", "--lang", "ru").json() == run("select", path, "--json").json()
    text = run("select", path, "--lang", "ru").stdout
    assert "[red]Store[/red]" in text and "скорость теплоносителя 1,61 м/с" in text


@pytest.mark.parametrize(
    ("target", "why"),
    [
        ("duty.html", "the duty itself"),
        ("r.pdf", "End its name with .html"),
        ("no/r.html", "no folder"),
        (".", "is a folder"),
    ],
)
def test_a_report_is_refused_where_it_would_do_harm(target, why, run, duty, tmp_path):
    path = duty("duty.html")
    before = path.read_bytes()
    done = run("select", path, "--report", tmp_path / target)
    assert done.exit_code == 2 and why in done.stderr
    assert path.read_bytes() == before and list(tmp_path.iterdir()) == [path]


def test_an_older_report_outlives_a_failure(run, duty, tmp_path, solved):
    (old := tmp_path / "r.html").write_text("signed")
    assert run("select", duty(load="206"), "--report", old).exit_code == 2
    with pytest.raises(hxcore.InputError, match="lang must be one of en, ru, uk"):
        solved("condenser").report(old, "de")
    assert old.read_text() == "signed"


def test_the_count_of_a_rated_unit_is_not_credited_to_a_selection(duties, tmp_path):
    hxcore.rate(duties / "condenser.yaml", "KTG-50").report(tmp_path / "rated.html")
    assert "by the selection" not in (tmp_path / "rated.html").read_text("utf-8")


def test_an_imported_table_is_credited_in_the_reports_language(home, duties, tmp_path):
    hxcore.catalog.import_table(hxcore.catalog.export("KTG", tmp_path / "table.csv"), "MINE")
    duty = yaml.safe_load((duties / "condenser.yaml").read_text("utf-8")) | {"family": "MINE"}
    hxcore.select(duty).report(tmp_path / "mine.html", lang="ru")
    page = (tmp_path / "mine.html").read_text("utf-8")
    assert "Загружено из table.csv" in page and "Таблица пользователя, table.csv" in page
