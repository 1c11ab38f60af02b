"""A reader with a calculator gets the report's results from the numbers that it prints."""

import math
import re

import pytest

import hxcore
from hxcore.registry import current
from hxcore.report.translation import Translator
from hxcore.report.typesetting import typeset

KEYS = {"ln": math.log, "π": math.pi, "abs": abs, "min": min, "max": max}
KEYS |= {
    name: getattr(math, name) for name in ("sqrt", "exp", "tanh", "log10", "ceil", "floor", "sin", "cos")
}
RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
NUMBER = r"(?<![\w.])\d+(?:\.\d+)?"


def python(text, lang):
    text = text if lang == "en" else text.replace(",", ".").replace(";", ",")
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda found: f"^({found[0].translate(RAISED)})", text)
    return text.replace("·", "*").replace("−", "-").replace("^", "**")


def calculated(text, names=None):
    return eval(text, {"__builtins__": {}}, KEYS | (names or {}))


def lines(element, lang):
    """Each worked line as its name, its arithmetic (None if it has none) and the number that it prints."""
    for line in element.all("worked"):
        *head, last = line.text(without=["usual"]).strip().split(" = ")
        if "," not in head[0] and ";" not in head[0] and re.match(r"−?\d", last) and "; " not in last:
            yield head[0], python(head[1], lang) if head[1:] else None, python(last.split(" ")[0], lang)


def slack(arithmetic):
    """How far the result can move when each number of five digits or more is off by half its last digit."""
    total, value = 0.0, calculated(arithmetic)
    for found in re.finditer(NUMBER, arithmetic):
        if float(found[0]) and not arithmetic[: found.start()].endswith(("10**(", "10**(-")):
            step = 0.5 * 10 ** (math.floor(math.log10(float(found[0]))) - 4)
            step = min(step, 0.5) if float(found[0]) < 1e9 else step
            moved = f"{arithmetic[: found.start()]}({float(found[0]) + step}){arithmetic[found.end() :]}"
            total += abs(calculated(moved) - value)
    return total


def test_every_line_of_arithmetic_gives_the_number_beside_it(example, reported, parsed):
    checked = 0
    for name, arithmetic, printed in lines(parsed(reported(example, "ru")[0]), "ru"):
        if arithmetic and set(re.findall(r"[^\W\d]\w*", arithmetic)) <= KEYS.keys():
            expected = pytest.approx(calculated(printed), rel=1e-4, abs=slack(arithmetic))
            assert calculated(arithmetic) == expected, (name, arithmetic)
            checked += 1
    assert checked >= 3


def entrance_factor(L_d):
    """As the report defines it under the formula."""
    return 1 + 2 / max(L_d, 5) if L_d < 50 else 1


@pytest.mark.parametrize("lang", ["en", "uk"])
def test_following_the_formulas_from_the_given_values_gives_k_and_area(lang, reported, parsed, solved):
    """Only given, looked-up and solved values are read. All else is worked out afresh, formula by formula."""
    document = parsed(reported("condenser", lang)[0])
    known, read = {"G": 9.81, "entrance_factor": entrance_factor}, set()
    for row in (row for table in document.all("working") for row in table.all("tr")):
        formulas = [python(line.text(), lang) for line in row.all("formula") if line.text()[0] != " "]
        formulas = [text.split(" = ") for text in formulas if " = " in text]
        for name, text in formulas:
            values = calculated(text, known)
            known |= dict(zip(name.split(", "), values, strict=True)) if ", " in name else {name: values}
        for name, alias, printed in [] if formulas else lines(row, lang):
            known[name] = known[alias] if alias else calculated(printed)
            read |= set() if alias else {name}
    answer = solved("condenser").selected
    assert read.isdisjoint(
        {"Re", "Pr", "Nu", "h_coolant", "h_film", "resistance", "velocity", "area_ratio", "B"}
    )
    assert known["k"] == pytest.approx(answer.k_W_m2K, rel=1e-4)
    assert known["required_area"] == pytest.approx(answer.required_area_m2, rel=1e-4)
    assert known["dT_overall"] == pytest.approx(known["mean_difference"], rel=2e-4)


def test_formulas_take_kelvin_and_watts_and_the_usual_unit_follows(reported, parsed):
    worked = [line.text().strip() for line in parsed(reported("condenser", "en")[0]).all("worked")]
    assert "load = 206000 W = 206 kW" in worked
    assert "coolant_mean = (293.15 + 297.15)/2 = 295.15 K = 22 °C" in worked
    assert next(line for line in worked if line.startswith("mean_difference")).endswith("= 5.7708 K")
    assert next(line for line in worked if line.startswith("margin")).endswith(" %")


def test_a_small_temperature_difference_keeps_its_digits(report):
    coolant = {"fluid": "water", "inlet": "20.137 °C", "outlet": "20.964 °C"}
    duty = {"equipment": "condenser", "refrigerant": "R717", "load": "20 kW", "condensing": "21.582 °C"}
    document = report(hxcore.select(duty | {"coolant": coolant}))
    arithmetic = next(text for name, text, _ in lines(document, "en") if name == "mean_difference")
    assert calculated(arithmetic) == pytest.approx(0.827 / math.log(1.445 / 0.618), rel=1e-6)


@pytest.mark.parametrize(
    "text", ["3/2e-6", "2^-3*4", "2^3^2", "(1 + 2)^(1/4)*3", "2^ln(3)/5", "1e5^2", "2^(1 + 1)^2"]
)
def test_typesetting_keeps_the_order_of_operations(text, parsed):
    shown = parsed(typeset(text, Translator("ru", current(), typeset=True))).text()
    assert calculated(python(shown, "ru")) == pytest.approx(calculated(text.replace("^", "**")))
