import pytest

from hxcore.errors import InputError
from hxcore.reading.text import read_text

RUSSIAN = ["load: 206 кВт", "unit: 40КТГ", "t: 28 °С", "fluid: вода", "r: аммиак", "name: Молокозавод",
           "Марка;Площадь, м2", "МАРКА;МАССА", "load: 177 000 ккал/ч", "d: 25 мм", "t: 28 °C"]  # fmt: skip
SAVED = [(text, page) for text in RUSSIAN for page in ("cp1251", "cp866", "koi8-r")]
SAVED += [(text, "cp1252") for text in ("t: 28 °C", "a: 5 m²", "k: 9 W/(m²·K)", "name: Kühlhaus", "a;—;Café")]
SAVED += [("холодоагент: аміак", "cp1251"), ("швидкість: 720 об/хв", "koi8-u"), ("t: 28 °C", "mac-roman")]
SAVED += [
    (text, form)
    for text in ("t: 28 °C", "нагрузка", "a")
    for form in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32")
]


@pytest.mark.parametrize(("text", "encoding"), SAVED)
def test_short_files_in_every_encoding(tmp_path, text, encoding):
    (tmp_path / "f").write_bytes(text.encode(encoding))
    assert read_text(tmp_path / "f") == text


def test_line_ends(tmp_path):
    (tmp_path / "f").write_bytes(b"a\r\nb\rc\nd\r\r\ne\x1a")
    assert read_text(tmp_path / "f") == "a\nb\nc\nd\ne"


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR", "binary"),
        (bytes(100), "binary"),
        (b"%PDF-1.4", "a PDF"),
        ("a: вода\n".encode() + "b: вода\n".encode("cp1251"), "line 2.*another encoding"),
        ("a: 1\nb: 2".encode("utf-16")[:-1], "line 2.*damaged"),
        (b"x" * 101, "limit"),
    ],
)
def test_refusals(tmp_path, content, said):
    (tmp_path / "f").write_bytes(content)
    with pytest.raises(InputError, match=said):
        read_text(tmp_path / "f", limit=100)


def test_not_a_file(tmp_path):
    with pytest.raises(InputError, match="folder"):
        read_text(tmp_path)
    with pytest.raises(InputError, match="no such file"):
        read_text(tmp_path / "absent")
