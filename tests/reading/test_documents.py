import json

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

from hxcore.errors import InputError
from hxcore.reading import documents
from hxcore.reading.documents import parse_document, read_document

DUTY = {"load": "206 kW", "coolant": {"fluid": "water", "inlet": "20,5 °C"}}
CLEAN = "load: 206 kW\ncoolant:\n  fluid: water\n  inlet: 20,5 °C\n"


@pytest.fixture(autouse=True, params=["libyaml", "python"])
def parser(request, monkeypatch):
    if request.param == "python":
        monkeypatch.setattr(documents, "_LOADER", yaml.BaseLoader)


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        CLEAN.replace("  ", "\t"),
        CLEAN.replace("  f", "\tf").replace("  i", "    i"),
        CLEAN.replace("  ", "\u00a0\u00a0").replace(": ", ":\u00a0"),
        CLEAN.replace(": ", ":"),
        CLEAN.replace(": ", " :\t"),
        CLEAN.replace("water", "“water”").replace("206 kW", "«206 kW»"),
        CLEAN.replace("\n", " \t\r\n\r\n"),
        CLEAN.replace("kW", "kW\t# measured"),
        "---\n" + CLEAN + "---\n",
        "```yaml\n" + CLEAN + "```",
        "load: 206 kW\ncoolant: {fluid: water, inlet: '20,5 °C'}",
        json.dumps(DUTY, indent="\t"),
        json.dumps(DUTY, separators=(",", ":")),
        "// a remark\n" + json.dumps(DUTY)[:-1] + ",}",
    ],
)
def test_forms_of_one_duty(text):
    assert parse_document(text, "duty") == DUTY


def test_a_saved_file(tmp_path):
    (tmp_path / "duty.yaml").write_bytes(CLEAN.encode("cp1251"))
    assert read_document(tmp_path / "duty.yaml") == DUTY


def test_scalars_stay_as_typed():
    typed = ["1,5", "012", "no", "1:30", "1e3", "2024-01-02", "http://a/b", "1.200"]
    assert parse_document("".join(f"k{n}: {v}\n" for n, v in enumerate(typed)), "d") == {
        f"k{n}": v for n, v in enumerate(typed)
    }
    assert parse_document("a:\nb: null\nc: 'null'\nd: |\n  x:y\n", "d") == {
        "a": None, "b": None, "c": "null", "d": "x:y\n",
    }  # fmt: skip
    text = '{"a": [1,5.10], "b": true, "c": null, "d": "\\ud83e\\uddca"}'
    assert parse_document(text, "d") == {"a": ["1", "5.10"], "b": "true", "c": None, "d": "🧊"}


def test_aliases_are_copies_and_merge():
    read = parse_document("a: &w {x: 1, y: 2}\nb: *w\nc:\n  <<: *w\n  Y: 3\n", "d")
    assert read["c"] == {"x": "1", "Y": "3"}
    assert read["a"] == read["b"]
    assert read["a"] is not read["b"]


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(9))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        (CLEAN + "Load: 1 kW", "twice, on line 1 and line 5"),
        ('{"a": 1,\n"a": 2}', "twice, on line 1 and line 2"),
        ("Condenser of the dairy\n" + CLEAN, "line 1.*# before it"),
        ("# c\nCondenser of the dairy\n\n" + CLEAN, "line 2.*# before it"),
        ("load = 206 kW", "line 1.*colon"),
        (CLEAN + "margin 10 %\nk: 1", "line 5.*colon"),
        (CLEAN + "margin 10 %", "line 5.*colon"),
        (CLEAN + "    outlet: 24 °C", "line 5.*Indent"),
        (CLEAN + " outlet: 24 °C", "line 5.*Indent"),
        ("name: Shop: two", "line 1.*quotes"),
        ("name: 'Shop\n" + CLEAN, "line 1.*quotation"),
        ("a: {margin: 0,5}", "line 1.*decimal"),
        ("a:\n    b:\n\tc: 1\n", "line 3.*tabs and spaces"),
        ("a: !!python/object/apply:os.getcwd []", "tag"),
        ("a: 1\n---\nb: 2", "line 3.*second document"),
        ("- a\n- b", "list"),
        ("# nothing", "empty"),
        ("a: \x07", "control character"),
        ("a: &x [*x]", "refers to nothing"),
        (BOMB, "limit"),
        ("a: &x 1\nb: [" + "*x, " * 101 + "]", "100 aliases"),
        ("a: " + "[" * 100_000, "20 levels"),
        ("a: &x " + "[" * 15 + "]" * 15 + "\nb: " + "[" * 15 + "*x" + "]" * 15, "20 levels"),
        ("a: " + "x" * 2**20, "1 MB"),
    ],
    ids=lambda text: text[:30],
)
def test_refusals(text, said):
    with pytest.raises(InputError, match=f"^duty.*{said}"):
        parse_document(text, "duty")


def test_any_text_gives_a_document_or_an_input_error():
    @given(st.text("ab1:,-\n\t {}[]&*!|>'\"#?%<\\", max_size=25))
    def check(text):
        try:
            assert isinstance(parse_document(text, "duty"), dict)
        except InputError as error:
            assert str(error).startswith("duty")

    check()
