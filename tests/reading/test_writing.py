import csv
import sqlite3
from contextlib import closing

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from hxcore.errors import InputError
from hxcore.reading.grid import clean
from hxcore.reading.tables import read_table
from hxcore.reading.writing import write_table

FORMATS = ["csv", "json", "xlsx", "sqlite"]
FORMULAS = ["=1+1", "+x", "-x", "@x", "=cmd|' /C calc'!A0"]
TEXTS = [
    *FORMULAS,
    "'=x",
    "'x",
    "#N/A",
    "012",
    "1,5",
    "a;b",
    'a "b"',
    "a\r\nb",
    "a\x00\x07b",
    "_x0041_",
    "40КТГ",
]


def round_trip(path, rows):
    headers = ['=odd "text"', "load [kW]"]
    write_table(path, headers, iter(rows), name='a "b"/c')
    table = read_table(path)
    assert [column.header for column in table.columns] == headers
    assert [(row[0], table.number(n, 1)) for n, row in enumerate(table.rows)] == rows


@pytest.mark.parametrize("kind", FORMATS)
def test_round_trip(tmp_path, kind):
    numbers = [
        0.1 + 0.2,
        1.234,
        -273.15,
        5e-324,
        1.7976931348623157e308,
        3,
        None,
        np.float64(0.1),
        np.int64(2),
    ]
    round_trip(tmp_path / f"t.{kind}", [(text, numbers[n % len(numbers)]) for n, text in enumerate(TEXTS)])
    round_trip(tmp_path / f"t.{kind}", [("1,5", 1.234)])


@pytest.mark.parametrize("kind", FORMATS)
def test_any_rows_round_trip(tmp_path, kind):
    text = st.text().map(clean).filter(bool)

    @given(
        st.lists(st.tuples(text, st.floats(allow_nan=False, allow_infinity=False)), min_size=1, max_size=4)
    )
    def check(rows):
        round_trip(tmp_path / f"t.{kind}", rows)

    check()


def test_text_stays_text(tmp_path):
    for kind in ("csv", "xlsx"):
        write_table(tmp_path / f"t.{kind}", ["a", "b"], [(text, -1.5) for text in FORMULAS])
    assert (tmp_path / "t.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    rows = list(csv.reader((tmp_path / "t.csv").read_text("utf-8").splitlines()))
    assert rows[1:] == [["'" + text, "-1.5"] for text in FORMULAS]
    rows = list(openpyxl.load_workbook(tmp_path / "t.xlsx").active.rows)
    assert [(a.value, a.data_type, b.value) for a, b in rows[1:]] == [(text, "s", -1.5) for text in FORMULAS]


def test_a_damaged_sqlite_file_is_refused(tmp_path):
    path = tmp_path / "t.db"
    write_table(path, ["a"], [[1]])
    path.write_bytes(path.read_bytes().replace(b"CREATE TABLE", b"CREATE \xc2ABLE"))
    with pytest.raises(InputError, match="cannot be read as a SQLite file"):
        read_table(path)


def test_sqlite_columns_are_typed(tmp_path):
    write_table(
        tmp_path / "t.db", ["a", "b", "c", "d"], [("012", 1, 1.5, 1), ("x", 2, np.nan, "012")], name="KTG"
    )
    with closing(sqlite3.connect(tmp_path / "t.db")) as database:
        assert [row[2] for row in database.execute("PRAGMA table_info(KTG)")] == [
            "TEXT",
            "INTEGER",
            "REAL",
            "",
        ]
        assert database.execute("SELECT * FROM KTG").fetchall() == [("012", 1, 1.5, 1), ("x", 2, None, "012")]


@pytest.mark.parametrize("kind", FORMATS)
def test_an_interruption_leaves_the_old_file(tmp_path, kind):
    def rows():
        yield [1]
        raise KeyboardInterrupt

    path = tmp_path / f"t.{kind}"
    path.write_text("old")
    with pytest.raises(KeyboardInterrupt):
        write_table(path, ["a"], rows())
    assert (path.read_text(), list(tmp_path.iterdir())) == ("old", [path])


@pytest.mark.parametrize(("name", "said"), [("t.doc", "extension"), ("absent/t.csv", "no folder")])
def test_bad_targets(tmp_path, name, said):
    with pytest.raises(InputError, match=said):
        write_table(tmp_path / name, ["a"], [])
