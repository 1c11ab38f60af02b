"""The unit words that hxcore knows, and the size of each.

Metric words are exact multiples of SI and are listed with their size, so that an ordinary duty is read
without loading pint. The others are measured by pint, which only ever sees the names written here.
"""

from __future__ import annotations

import re
import shutil
from contextlib import suppress
from fractions import Fraction
from functools import cache
from typing import Any, NamedTuple

from hxcore.paths import cache_dir

Dimension = tuple[int, ...]
BASES = ("kg", "m", "s", "K", "mol", "A", "rad")


def dimension(**powers: int) -> Dimension:
    return tuple(powers.get(base, 0) for base in BASES)


NONE = dimension()
LENGTH, MASS, TIME, TEMPERATURE = dimension(m=1), dimension(kg=1), dimension(s=1), dimension(K=1)
VOLUME, FORCE, PRESSURE = dimension(m=3), dimension(kg=1, m=1, s=-2), dimension(kg=1, m=-1, s=-2)
ENERGY, POWER = dimension(kg=1, m=2, s=-2), dimension(kg=1, m=2, s=-3)
VISCOSITY, CONDUCTIVITY = dimension(kg=1, m=-1, s=-1), dimension(kg=1, m=1, s=-3, K=-1)
TENSION = dimension(kg=1, s=-2)


class Word(NamedTuple):
    """One meaning of a unit word. ``size`` is a number, or ``pint:`` and one of pint's names."""

    dimension: Dimension
    size: str
    zero: float = 0.0


CELSIUS = Word(TEMPERATURE, "1", 273.15)
SECOND = Word(TIME, "1")

# A word that is listed twice has two meanings, the likelier first; the wanted dimension decides.
_LISTED: list[tuple[Word, str]] = [
    (Word(NONE, "1"), "rev r об обор шт pcs pc од ед"),
    (Word(NONE, "1e-2"), "% percent pct проц"),
    (Word(NONE, "1e-6"), "ppm"),
    (Word(NONE, "1e3"), "тыс тис"),
    (Word(NONE, "1e6"), "млн"),
    (Word(LENGTH, "1"), "m м meter meters metre metres метр метра метров метри метрів"),
    (Word(LENGTH, "1e3"), "km км"),
    (Word(LENGTH, "1e-1"), "dm дм"),
    (Word(LENGTH, "1e-2"), "cm см"),
    (Word(LENGTH, "1e-3"), "mm мм millimeter millimeters millimetre millimetres"),
    (Word(LENGTH, "1e-6"), "um μm мкм micron microns"),
    (Word(LENGTH, "0.0254"), "in inch inches дюйм"),
    (Word(LENGTH, "pint:foot"), "ft foot feet"),
    (Word(VOLUME, "1e-3"), "l л liter liters litre litres"),
    (Word(dimension(m=3, s=-1), "pint:gallon/minute"), "gpm usgpm"),
    (Word(dimension(m=3, s=-1), "pint:foot**3/minute"), "cfm"),
    (Word(MASS, "1"), "kg кг kilogram kilograms"),
    (Word(MASS, "1e-3"), "g г"),
    (Word(MASS, "1e3"), "t т tonne tonnes тонн тонна тонны"),
    (Word(MASS, "pint:pound"), "lb lbs lbm"),
    (SECOND, "s sec second seconds сек с c"),
    (Word(TIME, "60"), "min minute minutes мин хв"),
    (Word(TIME, "3600"), "h hr hour hours ч час год"),
    (Word(TIME, "86400"), "day days сут сутки доба добу"),
    (Word(dimension(s=-1), "1"), "hz гц rps"),
    (Word(dimension(s=-1), "1/60"), "rpm"),
    (Word(TEMPERATURE, "1"), "k к dk kelvin kelvins"),
    (CELSIUS, "celsius c с град градус градуса градусов градуси градусів"),
    (Word(TEMPERATURE, "5/9", 459.67 * 5 / 9), "fahrenheit f"),
    (Word(dimension(rad=1), "1"), "rad рад"),
    (Word(dimension(rad=1), "0.017453292519943295"), "° deg degree degrees град"),
    (CELSIUS, "° deg degree degrees"),
    (Word(FORCE, "1"), "n н"),
    (Word(FORCE, "1e3"), "kn кн"),
    (Word(FORCE, "9.80665"), "kgf кгс kp"),
    (Word(PRESSURE, "1"), "pa па pascal"),
    (Word(PRESSURE, "1e2"), "hpa гпа mbar мбар"),
    (Word(PRESSURE, "1e3"), "kpa кпа"),
    (Word(PRESSURE, "1e9"), "gpa"),
    (Word(PRESSURE, "1e5"), "bar bars bara бар"),
    (Word(PRESSURE, "98066.5"), "at ata ат ата"),
    (Word(PRESSURE, "101325"), "atm атм"),
    (Word(PRESSURE, "pint:psi"), "psi psia"),
    (Word(PRESSURE, "pint:torr"), "torr торр"),
    # The pressure under a column of liquid, for each metre of its height.
    (Word(dimension(kg=1, m=-2, s=-2), "9806.65"), "water"),
    (Word(dimension(kg=1, m=-2, s=-2), "pint:meter_Hg/meter"), "mercury"),
    (Word(ENERGY, "1"), "j дж joule joules"),
    (Word(ENERGY, "1e3"), "kj кдж"),
    (Word(ENERGY, "1e9"), "gj гдж"),
    # The international calorie, for which 1 kcal/h is 1.163 W; pint's own is the thermochemical one.
    (Word(ENERGY, "4.1868"), "cal кал"),
    (Word(ENERGY, "4186.8"), "kcal ккал"),
    (Word(ENERGY, "4186.8e3"), "mcal мкал"),
    (Word(ENERGY, "4186.8e6"), "gcal гкал"),
    (Word(ENERGY, "pint:Btu_it"), "btu"),
    (Word(POWER, "1"), "w вт watt watts ватт"),
    (Word(POWER, "1e3"), "kw квт kilowatt kilowatts киловатт кіловат"),
    (Word(POWER, "1e6"), "megawatt megawatts мегаватт мегават"),
    (Word(POWER, "1e9"), "gw гвт"),
    (Word(POWER, "pint:refrigeration_ton"), "tr rt"),
    (Word(POWER, "pint:horsepower"), "hp"),
    (Word(POWER, "735.49875"), "лс"),
    (Word(VISCOSITY, "1e-3"), "cp сп спз"),
    (Word(PRESSURE, "1e-6"), "upa μpa мкпа"),
    (Word(dimension(m=2, s=-1), "1e-6"), "cst сст"),
    (Word(dimension(mol=1), "1"), "mol моль"),
    (Word(dimension(mol=1), "1e3"), "kmol кмоль"),
    (Word(dimension(A=1), "1"), "a а"),
    (Word(dimension(kg=1, m=2, s=-3, A=-1), "1"), "v в"),
]
WORDS: dict[str, list[Word]] = {}
for _word, _spellings in _LISTED:
    for _spelling in _spellings.split():
        WORDS.setdefault(_spelling, []).append(_word)

# Only the case of the first letter tells milli from mega in these, and people do not keep to it.
MILLI_OR_MEGA = {
    first + rest.casefold(): (rest, kind)
    for first, rests in (("m", ("W", "Pa", "J", "N")), ("м", ("Вт", "Па", "Дж", "Н")))
    for rest, kind in zip(rests, (POWER, PRESSURE, ENERGY, FORCE), strict=True)
}

# Words that people run together, as in W/mK or Pas: any of the first and then any of the second.
GLUED = re.compile(r"(m|м|kg|кг|h|ч|mh|мч|m?pa|м?па|[km]?w|[км]?вт)(k|к|c|с|s|h|ч|m|м|град|год)")

GAUGE = re.compile(r"(?:bar|psi|pa)\s?\(?g\b|\bати\b|\bаті\b|изб|надл|gauge", re.IGNORECASE)

# Spellings of several words, rewritten before a unit is taken apart.
PHRASES = [
    (re.compile(pattern, re.IGNORECASE), replacement)
    for pattern, replacement in (
        (r"\s?\((?:a|abs|абс)\.?\)$|\s(?:abs|абс)\.?$", ""),
        (r"(?:°|\bdeg(?:rees?)?|\bград\w*\.?|(?<![^\W\d])[oо])[\s_]?(?:celsius|цельс\w+|[cс])\b", " celsius"),
        (r"(?:°|\bdeg(?:rees?)?)[\s_]?(?:fahrenheit|f)\b", " fahrenheit"),
        (r"(?:°|\bdeg)\s?[kк]\b", " K"),
        (r"[hн]2[oо0]|w\.?[cg]\b\.?|вод\.?\s?ст\.?|в\.\s?ст\.?", " water"),
        (r"hg\b|рт\.?\s?ст\.?", " mercury"),
        (r"^(?:kg|кг)\s?/\s?(?:cm|см)\^?2$", "at"),
        (r"\b(?:кв|sq)\.?\s?(мм|см|м|mm|m|ft)\b|\b(мм|см|м)\.?\s?кв\b", r"\1\g<2>2"),
        (r"\b(?:куб|cu)\.?\s?(дм|см|м|m|ft)\b|\b(дм|см|м)\.?\s?куб\b", r"\1\g<2>3"),
        (r"^(?:л|к)\.\s?с\.?$", "лс"),
        (r"^([kк]) (w|вт)$", r"\1\2"),
        (r"^tons? (?:of )?refrigeration$", "TR"),
    )
]


@cache
def size(word: Word) -> Fraction:
    """How many SI units the word stands for."""
    if not word.size.startswith("pint:"):
        return Fraction(word.size)
    return Fraction(f"{_registry().Quantity(1.0, word.size[5:]).to_base_units().magnitude:.15g}")


@cache
def _registry() -> Any:
    import pint

    folder = cache_dir() / "units"
    # A cut or garbled pickle can raise nearly anything. The next run writes a new one.
    with suppress(Exception):
        return pint.UnitRegistry(cache_folder=folder)
    shutil.rmtree(folder, ignore_errors=True)
    return pint.UnitRegistry()
