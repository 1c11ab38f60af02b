"""Each check fails on a correlation that has the fault it looks for."""

import textwrap

import pytest

import hxcore
from hxcore.checks import CHECKS, check
from hxcore.correlations import application

HEADER = "Re,Pr,expected,tolerance,evidence,note,gap\n"
# 0.5 * 400**0.5 and 0.5 * 10000**0.5
LOW, HIGH = "400,1,10,1e-6,computed,,\n", "10000,1,50,1e-6,computed,,\n"
SOUND = "return 0.5 * Re**0.5"
RANGE = '{"Re": (100, 1e5), "Pr": (0.5, 10)}'


@pytest.fixture
def findings(tmp_path):
    def run(body=SOUND, table=HEADER + LOW + HIGH, valid=RANGE, more="", top="", takes="Re, Pr"):
        (tmp_path / "mine.py").write_text(
            f"import numpy as np\nimport hxcore\n{top}\n"
            f'@hxcore.correlation(case="tube_flow", returns="Nu", source="a test", valid={valid}, {more})\n'
            f"def mine({takes}):\n{textwrap.indent(body, '    ')}\n"
        )
        if table is not None:
            (tmp_path / "verification").mkdir(exist_ok=True)
            (tmp_path / "verification" / "mine.csv").write_text(table, "utf-8")
        registry = hxcore.Registry([tmp_path / "mine.py"], installed=False)
        return check(registry.correlations["mine"], registry)

    return run


STEP = "return np.where(Re < 50000, 0.5, 0.51) * Re**0.5"
ABOVE_STEP = HEADER + LOW + "90000,1,153,1e-6,computed,,\n"
HIDDEN_STEP = "return 0.5 * Re**0.5 * (1 + 0.02 * np.floor(Re / 60000))"
FAULTS = [
    ("schema", "notes", {"more": 'notes=[""]'}),
    ("schema", "area_basis", {"more": "area_basis=3"}),
    ("quantities", "write it in kelvin", {"valid": '{"Re": (100, 1e5), "T": (5, 40)}'}),
    ("quantities", "physically possible", {"valid": '{"Re": (100, 1e5), "quality": (10, 90)}'}),
    ("quantities", "is never 'diagonal'", {"more": 'only={"layout": "diagonal"}'}),
    (
        "quantities",
        "not an SI unit",
        {"top": 'bore = hxcore.Quantity("my_bore", "mm")', "takes": "Re, Pr, my_bore=None"},
    ),
    ("table", "off by +2 %", {"body": "return 0.51 * Re**0.5"}),
    ("table", "it is no gap", {"table": HEADER + LOW + "400,1,10,0.01,printed,,a misprint\n"}),
    ("table", "only a printed value", {"table": HEADER + "400,1,11,0.01,computed,,a slip\n"}),
    ("table", "Re = 4 is below 100", {"table": HEADER + "4,1,1,1e-6,computed,,\n" + LOW}),
    ("table", "Did you mean 'Pr'", {"table": HEADER.replace("Pr", "Prr") + LOW}),
    ("table", "no column 'expected'", {"table": "Re,Pr,tolerance,evidence\n400,1,0.1,printed\n"}),
    ("table", "share of the value", {"table": HEADER + "400,1,10,5,computed,,\n"}),
    ("table", "expected is empty", {"table": HEADER + "400,1,,0.1,computed,,\n"}),
    ("table", "no rows", {"table": HEADER}),
    ("table", "needs Pr", {"table": HEADER + LOW + "400,,10,0.1,computed,,\n"}),
    (
        "table",
        "own inputs",
        {"table": "Re,Pr,quantity,expected,tolerance,evidence\n400,1,Re,400,0.1,computed\n"},
    ),
    ("arrays", "in an array", {"body": "return 0.5 * Re**0.5 * Pr / np.mean(Pr)"}),
    ("finite", "not physical", {"body": "return 0.5 * Re**0.5 * (8 - Pr) / 7"}),
    ("finite", "nan", {"body": "return 0.5 * Re**0.5 * np.sqrt((8 - Pr) / 7)"}),
    ("finite", "math domain", {"top": "import math", "body": "return Re**0.5 * math.sqrt((8 - Pr) / 28)"}),
    ("bounds", "no value just above Pr = 10", {"body": "return 0.5 * Re**0.5 + np.sqrt(10 - Pr) - 3"}),
    ("jumps", "steps by +2 %", {"body": STEP, "table": ABOVE_STEP}),
    ("jumps", "Re=60000", {"body": HIDDEN_STEP}),
    ("jumps", "Re=1e5", {"body": "return 0.5 * Re**0.5 * (1 + (Re >= 1e5))"}),
    ("branches", "Re < 50000 does not hold", {"body": STEP, "more": 'jumps=["At Re = 5e4."]'}),
    ("branches", "min(Re, 20000) is 20000", {"body": "return 0.5 * np.minimum(Re, 20000) ** 0.5"}),
    (
        "branches",
        "Pr_wall is given",
        {"takes": "Re, Pr, Pr_wall=None", "body": "return Re**0.5 * (0.5 if Pr_wall is None else 0.6)"},
    ),
    (
        "formula",
        "the displayed formula gives 5, the function 10",
        {"top": "def double(c):\n    c[0] *= 2", "body": "c = [0.25]\ndouble(c)\nreturn c[0] * Re**0.5"},
    ),
]


@pytest.mark.parametrize(("name", "words", "plugin"), FAULTS, ids=[f"{n}-{w}" for n, w, _ in FAULTS])
def test_a_fault_is_found(findings, name, words, plugin):
    faults = [finding for finding in findings(**plugin) if finding.is_fault]
    assert [finding for finding in faults if finding.check == name and words in finding.message], faults


def test_every_check_has_a_fault_that_proves_it():
    assert {name for name, _, _ in FAULTS} == set(CHECKS)


@pytest.mark.parametrize(
    "plugin",
    [
        {},
        {"body": STEP, "table": ABOVE_STEP, "more": 'jumps=["At Re = 5e4."]'},
        {"body": "return np.interp(Re, (100, 400, 1e4, 1e5), (1, 10, 50, 51))"},
        {"body": "if Re > 1000:\n    return Re**0.5 / 2\nreturn 0.5 * Re**0.5"},
        {"table": "Re;Pr;expected;tolerance;evidence\n400;1,5;10,001;0,02 %;printed\n"},
    ],
    ids=["plain", "declared jump", "kinks", "scalars only", "saved by a spreadsheet"],
)
def test_a_sound_correlation_has_no_finding(findings, plugin):
    assert findings(**plugin) == []


def test_a_missing_warning_is_found(findings, monkeypatch):
    monkeypatch.setattr(application.Application, "range_message", lambda self: None)
    found = findings()
    assert len(found) == 4
    assert all(item.is_fault and item.check == "bounds" and "no warning" in item.message for item in found)


def test_a_gap_that_is_missed_is_reported_and_is_no_fault(findings):
    [found] = findings(table=HEADER + LOW + "400,1,11,0.01,printed,,a misprint\n")
    assert (found.level, found.is_fault) == ("known gap", False)
    assert "off by -9.09 %" in found.message and "a misprint" in found.message


def test_without_a_table_it_is_not_verified_but_is_sampled_from_its_ranges(findings):
    assert [found.level for found in findings(table=None)] == ["not verified"]
    assert "finite" in [found.check for found in findings("return 8 - Pr", table=None) if found.is_fault]


def test_without_a_table_or_ranges_it_says_what_was_not_checked(findings):
    found = findings(table=None, valid="{}")
    assert [(item.check, item.level) for item in found] == [
        ("table", "not verified"),
        ("finite", "not checked"),
    ]


def test_a_number_in_the_gap_column_is_the_width_of_a_channel(findings):
    table = HEADER + "400,1,20,1e-6,computed,,0.05\n"
    assert findings("return Re * gap", table, takes="Re, Pr, gap") == []
