import datetime
import zipfile

import openpyxl
import pytest

from hxcore.errors import InputError
from hxcore.reading import delimited, tables, workbooks
from hxcore.reading.headers import column
from hxcore.reading.names import fold
from hxcore.reading.tables import read_table

NAMES = {
    "name",
    "load",
    "area",
    "margin",
    "k",
    "марка",
    "нагрузка",
    "площадь",
    "coolant.inlet",
    "coolant.outlet",
}


def known(name):
    return fold(name) in NAMES


@pytest.fixture
def csv(tmp_path):
    def read(text, encoding="utf-8", known=known):
        (tmp_path / "t.csv").write_bytes(text.encode(encoding))
        return read_table(tmp_path / "t.csv", known)

    return read


@pytest.fixture
def book(tmp_path):
    def save(*sheets, change=lambda sheet: None):
        made = openpyxl.Workbook()
        for n, rows in enumerate(sheets):
            sheet = made.create_sheet() if n else made.active
            for row in rows:
                sheet.append(row)
        change(sheet)
        made.save(tmp_path / "t.xlsx")
        return tmp_path / "t.xlsx"

    return save


def rewrite(path, old, new):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    assert any(old in part for part in parts.values())
    with zipfile.ZipFile(path, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part.replace(old, new))


def values(table):
    return [
        (row[0], table.quantity(n, 1, "W"), table.quantity(n, 2, "m2")) for n, row in enumerate(table.rows)
    ]


EXPECTED = [("A", 1.2e6, 40.5), ("B", 60e3, None)]


@pytest.mark.parametrize("helper", [known, None])
@pytest.mark.parametrize(
    "text",
    [
        "name,load [kW],area [m2]\nA,1200,40.5\nB,60,\n",
        'name, load (kW), area (m²)\r\nA, "1,200", 40.5\r\n\r\nB, 60, -',
        'name,"load, kW","area, m2"\nA,1200,"40,5"\nB,60',
        "Марка;Нагрузка, кВт;Площадь, м2\rA;1\u00a0200;40,5\rB;60,000;—\r;;\r",
        "sep=;\nname;load [MW];area [m2]\nA;1,200;40,5\nB;0,06;\n",
        "name\tload\tarea\nA\t1,2 MW\t40,5 m2\nB\t60 kW\t\n",
        "Plant 2, stage 1\nAuthor;Ivanov\n\nname;load;area\n;kW;[m2]\nA;1200;40,5\nB;60;\n",
        "Plant;;;;\n;name;load [kW];area [m2];\n;1;2;3;\n;A;1200;40,5;\n;B;60;;\n",
        "name;load [kW];area [m2]\nA;1200;40,5\nB;60;\nИтого:;1 260;40,5\n",
        "```csv\nname,load [kW],area [m2]\nA,1200,40.5\nB,60,\n```\n",
        ",name,load [kW],area [m2]\n0,A,1200,40.5\n1,B,60,\n",
        'name|"load,\nkW"|area [m2]\nA|1200|40.5\nB|60|\n',
        "name,load [kW],area [m2],note\nA,1200,40.5,a;b\nB,60,,c;d\n",
        'name,load [kW],area [m2],note\nA,1200,40.5,"Ice" rink\nB,60,,\n',
    ],
)
def test_forms_of_one_table(csv, text, helper):
    assert values(csv(text, known=helper)) == EXPECTED


@pytest.mark.parametrize("encoding", ["cp1251", "cp866", "utf-16", "utf-16-le"])
def test_lines_and_notes(csv, encoding):
    table = csv("Ведомость\n\nМарка;Площадь, м2\n40КТГ;40,5\n\n50КТГ;50\n", encoding)
    assert table.rows == [["40КТГ", "40,5"], ["50КТГ", "50"]]
    assert table.lines == [4, 6]
    assert all(word in " ".join(table.notes) for word in (encoding, "semicolons", "row 3", "','"))


@pytest.mark.parametrize(
    ("header", "name", "unit"),
    [
        ("k (W/(m2 K))", "k", "W/(m2 K)"),
        ("k, ккал/(м2 ч °C)", "k", "ккал/(м2 ч °C)"),
        ("load kW", "load", "kW"),
        ("k_W_m2K", "k", "W/m2K"),
        ("load / kW", "load", "kW"),
        ("load (kWt)", "load", "kWt"),
        ("Диаметр (н), мм", "Диаметр (н)", "мм"),
        ("Диаметр (н)", "Диаметр (н)", None),
        ("tubes (total)", "tubes (total)", None),
        ("k, (m2 K)/W", "k", "(m2 K)/W"),
    ],
)
def test_headers(header, name, unit):
    assert column(header, known) == tables.Column(header, name, unit)


def test_one_column_with_decimal_commas(csv):
    for header in ("area [m2]", "Площадь, м2"):
        table = csv(f"{header}\n40,5\n50\n")
        assert [table.quantity(n, 0, "m2") for n in (0, 1)] == [40.5, 50]


def test_a_row_that_is_only_named_total_stays(csv):
    assert len(csv("name,load\nA,1\nB,2\nTotal,5").rows) == 3


def test_a_header_of_two_rows(csv):
    table = csv("name;coolant;\n;inlet, °C;outlet, °C\nA;20;24\n")
    assert [c.name for c in table.columns] == ["name", "coolant.inlet", "coolant.outlet"]
    assert table.quantity(0, 2, "K") == 297.15


@pytest.mark.parametrize(
    "text",
    ["name;load [kW]\nA;1,200", "name;load [kW]\n1.1;1,200", "name;load [kW]\nA;1,200\nB;1.5\nC;2,5",
     "name;load [kW]\nA;1.200\nB;2,5", 'name,load [kW]\nA,"1,200"'],
)  # fmt: skip
def test_ambiguous_thousands(csv, text):
    with pytest.raises(InputError, match=r"row 2, column 'load \[kW\]'.*either 1200 or 1.2"):
        csv(text).number(0, 1)


def test_cells_and_their_units(csv):
    table = csv("load [kW];area;margin\n2 MW;40;10 %\nabc;nan;0,2")
    assert (table.number(0, 0), table.quantity(0, 0, "W"), table.number(0, 2)) == (2000, 2e6, 0.1)
    with pytest.raises(InputError, match=r"no unit.*area \[m2\]"):
        table.quantity(0, 1, "m2")
    for n in (0, 1):
        with pytest.raises(InputError, match=r"row 3.*not a number"):
            table.number(1, n)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("name,load,area\nA,20,5,40", "row 2 has more cells.*decimal point"),
        ("name,load,area\nA,20,5,\nB,20,", "row 2 has more cells"),
        ("name,load,area,\nA,20,5,40,\nB,20,40,", "row 2 has more cells"),
        ('name,load\n"A,1\nB,2\n', "line 2.*quotation"),
        ('name,load\n"A,1\n"B",2\n', "line 2.*quotation"),
        ("name,load [kW],Load [W]\nA,1,2", "columns 2 and 3"),
        ("name,load [kW]\n,W\nA,1", "Keep one unit"),
        ("1,2\n3,4", "no header"),
        ("\n \n", "empty"),
        ("<html><table>", "web page"),
        ('[{"a": 1, "a": 2}]', "twice"),
        (",".join(f"c{n}" for n in range(501)), "500 columns"),
    ],
    ids=lambda text: text[:30],
)
def test_refusals(csv, text, said):
    with pytest.raises(InputError, match=said):
        csv(text)


def test_limits(csv, book, monkeypatch):
    with pytest.raises(InputError, match=f"{delimited.MAX_ROWS} rows"):
        csv("load\n" + "1\n" * (delimited.MAX_ROWS + 100))
    monkeypatch.setattr(workbooks, "MAX_UNPACKED", 1000)
    with pytest.raises(InputError, match="unpacks past"):
        read_table(book([["a"]]))


HEADER = ["name", "load [kW]", "area [m2]"]
SHEET = [["Plant 2"], [], HEADER, ["A", 1200, "40,5"], ["B", 60, "—"]]


def test_a_workbook(book):
    path = book(SHEET)
    rewrite(path, b'ref="A1:C5"', b'ref="A1:B4"')
    table = read_table(path, known)
    assert (values(table), table.lines, table.rows[0][1]) == (EXPECTED, [4, 5], 1200)


def test_several_sheets(book):
    with pytest.raises(InputError, match=r"several sheets.*'Sheet', 'Sheet1'"):
        read_table(book(SHEET, SHEET), known)
    assert read_table(book(SHEET, [HEADER, ["C", 1, 2]]), known, sheet="sheet1").rows == [["C", 1, 2]]
    table = read_table(book([["Read me"]], [], SHEET), known)
    assert values(table) == EXPECTED
    assert "only 'Sheet2'" in table.notes[0]


def test_units_in_cell_formats(book):
    def formats(sheet):
        for cell, code in zip(sheet[2], ("0%", "0.0%", '0"%"', '0.0" MW"'), strict=True):
            cell.number_format = code

    table = read_table(book([["a [%]", "b", "c", "load [kW]"], [0.07, 0.07, 7, 2]], change=formats))
    assert table.rows == [[7, "7 %", "7 %", "2 MW"]]
    assert [table.quantity(0, n, "") for n in range(3)] == pytest.approx([0.07] * 3)


@pytest.mark.parametrize(
    ("cell", "said"),
    [("=1+1", "no saved value"), (datetime.date(2024, 5, 1), "a date"), ("#DIV/0!", "error")],
)
def test_cells_with_no_value_to_trust(book, cell, said):
    table = read_table(book([HEADER, ["A", cell, 1]]))
    with pytest.raises(InputError, match=f"row 2.*{said}"):
        table.quantity(0, 1, "W")


def test_saved_values_of_formulas(book):
    path = book([HEADER, ["A", "=1+1", 1]])
    rewrite(path, b"<v />", b"<v>0</v>")
    with pytest.raises(InputError, match="no saved value"):
        read_table(path).number(0, 1)
    rewrite(path, b"<v>0</v>", b"<v>2</v>")
    assert read_table(path).number(0, 1) == 2


def test_a_merged_cell_holds_for_its_rows(book):
    path = book(
        [HEADER, ["A", 5, 1], ["B", None, 2], ["C", None, 3]], change=lambda s: s.merge_cells("B2:B3")
    )
    assert [row[1] for row in read_table(path).rows] == [5, 5, None]


def test_damaged_workbooks(book):
    path = book(SHEET)
    rewrite(path, b"</sheetData>", b"<")
    with pytest.raises(InputError, match="damaged"):
        read_table(path)
    rewrite(path, b"<worksheet", b"<!DOCTYPE x []><worksheet")
    with pytest.raises(InputError, match="entities"):
        read_table(path)
    path.write_bytes(path.read_bytes()[:500])
    with pytest.raises(InputError, match="damaged"):
        read_table(path)
