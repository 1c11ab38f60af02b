"""Every text that can reach a report has its Russian and Ukrainian, and no entry is left over."""

import ast
import re
from pathlib import Path

import jinja2
import pytest

import hxcore
from hxcore.fluids.brine_names import SOLUTES
from hxcore.messages import Message, say
from hxcore.registry import current
from hxcore.report import translation
from hxcore.report.figures import _USUAL, figure
from hxcore.report.translation import CITATIONS, UNITS, Translator, fields
from hxcore.selection.duty import keys_of

ROOT = Path(__file__).parent.parent.parent
# These serve other commands: what they say is never part of a result.
ELSEWHERE = (
    "hxcore/catalog/sizing.py",
    "hxcore/checks/",
    "hxcore/cli/",
    "hxcore/correlations/comparison",
    "hxcore/reading/",
    "hxcore/selection/columns.py",
    "hxcore/selection/many.py",
    "hxcore/selection/table.py",
)
FLUIDS = ["water", "air", "humid air", "halocarbon", "hydrocarbon", "brine", "ammonia"]


def has_words(text):
    return bool(re.search("[A-Za-z]{2}", re.sub(r"{.*?}", "", text)))


def sources():
    every = sorted([*(ROOT / "hxcore").rglob("*.py"), *(ROOT / "plugins").rglob("*.py")])
    return [path for path in every if not path.relative_to(ROOT).as_posix().startswith(ELSEWHERE)]


def literals():
    """The template of each call of say, in code or in a page's template, with its file."""
    for path in sources():
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Call) and ast.unparse(node.func) in ("say", "hxcore.say"):
                assert isinstance(node.args[0], ast.Constant), f"{path}:{node.lineno} is not a literal"
                yield node.args[0].value, path
    for path in sorted((ROOT / "hxcore/report/templates").glob("*.jinja")):
        for node in jinja2.Environment().parse(path.read_text("utf-8")).find_all(jinja2.nodes.Call):
            if getattr(node.node, "name", "") == "say":
                yield node.args[0].value, path


def declared():
    """The words that declarations bring: titles of quantities and correlations, choices and fluids."""
    registry = current()
    for item in [*registry.quantities.values(), *registry.correlations.values()]:
        for text in (item.title, *getattr(item, "choices", ())):
            yield text, registry.owner(item).folder
    for model in registry.equipment.values():
        for key in keys_of(model).values():
            yield from ((choice, registry.owner(model).folder) for choice in key.choices)
    solutes = [solute.name for solute in SOLUTES if solute.name.islower()]
    yield from ((text, ROOT / "hxcore") for text in [*FLUIDS, *solutes, "not stated"])


def needed():
    return {text: place for text, place in [*declared(), *literals()] if has_words(text)}


def entries():
    """Each entry of the built-in files, but for the catalogs', which have a test of their own."""
    for _, path in translation.files(current()):
        if path.parent.name != "catalog":
            yield from ((path, text, versions) for text, versions in translation.read(path).items())


def stale():
    # A model may also show a word as a value, such as the name of a part or of a surface.
    trees = [ast.parse(path.read_text("utf-8")) for path in sources()]
    texts = {node.value for tree in trees for node in ast.walk(tree) if isinstance(node, ast.Constant)}
    known = {*needed(), *texts, *(item.source for item in current().correlations.values()), UNITS, CITATIONS}
    known |= {text.capitalize() for text in texts if isinstance(text, str)}
    return [(path, text) for path, text, _ in entries() if text not in known]


@pytest.mark.parametrize("lang", ["ru", "uk"])
def test_nothing_is_missing(lang):
    words, texts = Translator(lang, current()), needed()
    assert len(texts) > 500
    for text in texts:
        words.word(text)
    assert {text: str(texts[text]) for text in words.missed} == {}


def test_nothing_is_stale():
    assert stale() == []


def test_each_entry_has_both_languages_with_the_same_placeholders():
    for path, text, versions in entries():
        for english, both in versions.items() if text in (UNITS, CITATIONS) else [(text, versions)]:
            assert both.keys() == {"ru", "uk"}, (path, english)
            assert fields(english) == fields(both["ru"]) == fields(both["uk"]), (path, english)
            assert not re.search("[іїєґ]", both["ru"]) or "Дослідження" in both["ru"], (path, english)
            assert not re.search("[ыэъё]", both["uk"]) or "Теплообменные" in both["uk"], (path, english)


@pytest.mark.parametrize("lang", ["ru", "uk"])
def test_every_unit_is_translated(lang):
    words = Translator(lang, current())
    units = {quantity.unit for quantity in current().quantities.values()}
    units |= {field.sign for family in hxcore.catalog.families() for field in family.fields.values()}
    units |= {key.unit for model in current().equipment.values() for key in keys_of(model).values()}
    units |= {name for name, _, _ in _USUAL.values()}
    assert [unit for unit in units if re.search("[A-Za-z]", words.unit(unit).replace("°C", ""))] == []


@pytest.mark.parametrize("lang", ["ru", "uk"])
def test_a_source_keeps_only_names_in_latin_letters(lang):
    """Authors, journals and English titles have capitals; what the citation itself says has none."""
    words = Translator(lang, current())
    cited = {item.source for item in current().correlations.values()}
    cited |= {family.source for family in hxcore.catalog.families() if family.model}
    for path in sources():
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.JoinedStr) and re.match(
                r"f.{(HANDBOOK|TEXTBOOK|GUIDE|THESIS)}", ast.unparse(node)
            ):
                cited.add("".join(part.value for part in node.values if isinstance(part, ast.Constant)))
    in_names = {"of", "to", "and", "in", "et", "al", "de", "du", "von", "ht", "fluids"}
    for source in cited:
        left = set(re.findall(r"(?<![\w.'])[a-z]{2,}\b", words.citation(source))) - in_names
        assert not left, words.citation(source)


def test_numbers_take_the_comma_but_names_and_users_text_do_not():
    words = Translator("ru", current(), typeset=True)
    assert words(figure(1166.4, "W/(m2 K)")) == "1166\u00a0Вт/(м²·К)"
    assert words(figure(264.65, "K")) == "−8,5\u00a0°C"
    assert words(say("{count} × {unit}", count=2, unit="ФГН-0.7 {x} water")) == "2 × ФГН-0.7 {x} water"
    assert words("Margin") == "Margin"
    assert words.fluid("ethylene glycol 32.5 %") == "этиленгликоль 32,5 %"
    assert words.citation("Graetz, eq. 2.8") == "Graetz, ф-ла 2.8"
    assert words(Message("a user's {note} of 1.5")) == "a user's {note} of 1.5"


PLUGIN = """
import hxcore
from hxcore.equipment import Procedure, Sheet

class Kettle(Procedure):
    name = kind = "kettle"
    def run(self, duty):
        sheet = Sheet(duty)
        sheet.remark(hxcore.say("Nobody translated {x:.1f}", x=2.5))
        sheet.remark(hxcore.say("Badly translated {x:.1f}", x=3.5))
        return hxcore.Result(duty, sheet, hxcore.say("It holds {x:.1f} cups", x=1.5))

@hxcore.hookimpl
def hxcore_equipment():
    return [Kettle()]
"""


@pytest.fixture
def kettle(tmp_path, run):
    (tmp_path / "kettle.py").write_text(PLUGIN)
    (tmp_path / "duty.yaml").write_text("equipment: kettle")

    def design(translations):
        (tmp_path / "translations.yaml").write_text(translations, "utf-8")
        return run("design", tmp_path / "duty.yaml", "--plugin", tmp_path / "kettle.py", "--lang", "ru")

    return design


def test_an_outside_plugin_ships_its_own_and_falls_back_to_english(kettle):
    done = kettle('"It holds {x:.1f} cups": {ru: "Чашек: {x:.1f}"}\n"Badly translated {x:.1f}": {ru: "{y}"}')
    assert done.stdout.splitlines() == ["Чашек: 1,5", "Nobody translated 2,5", "Badly translated 3,5"]


def test_a_damaged_file_is_named_and_the_answer_still_comes(kettle):
    done = kettle("a: [")
    assert done.exit_code == 0 and "It holds" in done.stdout
    assert "translations.yaml is not used" in done.stderr
