"""A brine's name, read as a solute and one statement of its strength."""

from __future__ import annotations

import re
from typing import NamedTuple

from hxcore.errors import InputError
from hxcore.fluids.names import fold, keys
from hxcore.fluids.points import ZERO_CELSIUS


class Solute(NamedTuple):
    name: str
    coolprop_name: str
    strongest: float  # per cent by mass
    hottest: float  # K
    aliases: str


SOLUTES = (
    Solute(
        "CaCl2",
        "MCA",
        30,
        313.15,
        "calcium chloride, хлористый кальций, хлористого кальция, хлорид кальция, хлорида кальция, "
        "хлористий кальцій, хлористого кальцію, хлорид кальцію, хлориду кальцію, кальцій хлорид",
    ),
    Solute(
        "NaCl",
        "MNA",
        23,
        313.15,
        "sodium chloride, хлористый натрий, хлористого натрия, хлорид натрия, хлорида натрия, "
        "поваренная соль, поваренной соли, хлористий натрій, хлористого натрію, хлорид натрію, "
        "хлориду натрію, натрій хлорид, кухонна сіль",
    ),
    # CoolProp goes on to 30 %, past the eutectic, where salt comes out long before its freezing point.
    Solute(
        "MgCl2",
        "MMG",
        21,
        313.15,
        "magnesium chloride, хлористый магний, хлористого магния, хлорид магния, хлорида магния, "
        "хлористий магній, хлорид магнію, хлориду магнію",
    ),
    Solute(
        "ethylene glycol",
        "MEG",
        60,
        373.15,
        "MEG, EG, monoethylene glycol, этиленгликоль, этиленгликоля, етиленгліколь, етиленгліколю",
    ),
    Solute(
        "propylene glycol",
        "MPG",
        60,
        373.15,
        "MPG, PG, monopropylene glycol, пропиленгликоль, пропиленгликоля, пропіленгліколь, пропіленгліколю",
    ),
    Solute("ethanol", "MEA", 60, 313.15, "ethyl alcohol, этанол, этанола, этиловый спирт, етанолу"),
    Solute("methanol", "MMA", 60, 313.15, "methyl alcohol, метанол, метанола, метанолу"),
    Solute("glycerol", "MGL", 60, 313.15, "glycerin, glycerine, глицерин, глицерина, гліцерину"),
    Solute("potassium carbonate", "MKC", 40, 313.15, "K2CO3, карбонат калия, поташ, карбонат калію"),
    Solute("potassium acetate", "MKA", 45, 313.15, "ацетат калия, ацетат калію"),
    Solute("potassium formate", "MKF", 48, 313.15, "формиат калия, форміат калію"),
)
_BY_KEY = {keys(name)[0]: one for one in SOLUTES for name in (one.name, *one.aliases.split(", "))}

_NUMBER = r"(?<![\w.,])([-+]?\d+(?:[.,]\d+)?)\s*"
_STRENGTHS = {
    "per cent": re.compile(_NUMBER + r"(?:wt\.?|mass|масс?\.?)?\s*%(?:-?(?:ный|ний|й))?"),
    "density": re.compile(_NUMBER + r"(?:kg/m\^?3|кг/м\^?3|g/l|г/л)"),
    "relative density": re.compile(_NUMBER + r"(?:g/cm\^?3|г/см\^?3|kg/l|кг/л|g/ml|г/мл)"),
    "celsius": re.compile(_NUMBER + r"(?:°|deg|o)?\s*[cс]\b"),
    "kelvin": re.compile(_NUMBER + r"[kк]\b"),
}
_FREEZING = re.compile(r"\b(?:freez\w*|замерз\w*)")
_BRINE = re.compile(r"\b(?:brine|solution|aqueous|рассол|раствор|розсіл|розчин|водный|водний)\b")
_FILLER = re.compile(
    r"\b(?:in water|by|mass|weight|wt|w/w|of|at|with|point|density|масс?|по массе|за масою|при|с|з|"
    r"температур\w*|плотност\w*|густин\w*)\b"
)
_VOLUME = re.compile(r"\b(?:vol\w*|v/v|об|объ[её]м\w*|об.?єм\w*)\b")


class Recipe(NamedTuple):
    solute: Solute
    by: str  # "per cent", "density" or "freezing point"
    value: float


def read(name: str) -> Recipe | None:
    """The brine that a name states, or None if it is no brine's name. Half a statement is refused."""
    text = re.sub(r"(?<=\s)[–—](?=\d)|−", "-", fold(name))
    # Part the strength from the solute in "MEG-40%" and "CaCl2,25%", but never within "CaCl25%".
    text = re.sub(r"(?<=[^\W\d])(?<![cс][aа][cс]l)(?<!mgcl)[-,]?(?=\d[\d.,]*\s*%)", " ", text)
    text = re.sub(r"(?<=l2)[-,](?=\d)", " ", text)
    if not _FREEZING.search(text):
        text = re.sub(r"(?<=[3l]) (?:at|при) \+?15 ?°? ?[cс]\b", "", text)
    text = re.sub(r"(?<=\b1) (?=\d{3}\b)", "", text)
    stated = [
        (kind, float(number.replace(",", ".")))
        for kind, pattern in _STRENGTHS.items()
        for number in pattern.findall(text)
    ]
    rest = text
    for pattern in (*_STRENGTHS.values(), _FREEZING, _BRINE, _FILLER, _VOLUME):
        rest = pattern.sub(" ", rest)
    rest, stray = re.subn(r"(?<![\w.,])\d[\d.,]*", " ", rest)
    solute = next((_BY_KEY[key] for key in keys(rest) if key in _BY_KEY), None)
    if solute is None:
        if keys(rest)[0] in ("glycol", "glikol") or (_BRINE.search(text) and not keys(rest)[0]):
            raise InputError(
                f"{name!r} does not say what is dissolved. Name the solute and its strength, as in "
                f"'CaCl2 25 %'. The solutes are {', '.join(one.name for one in SOLUTES)}."
            )
        return None
    if _VOLUME.search(text):
        raise InputError(f"{name!r} is stated by volume. Give per cent by mass, or the freezing point.")
    cold = any(kind in ("celsius", "kelvin") for kind, _ in stated)
    if len(stated) != 1 or stray or cold != bool(_FREEZING.search(text)):
        raise InputError(
            f"The brine {name!r} needs one statement of its strength: "
            f"per cent by mass ('{solute.name} 20 %'), "
            f"its freezing point ('{solute.name} freezing at -15 °C') or its density at 15 °C in kg/m3."
        )
    kind, value = stated[0]
    if cold:
        return Recipe(solute, "freezing point", value + ZERO_CELSIUS if kind == "celsius" else value)
    if kind == "relative density":
        return Recipe(solute, "density", 1000 * value)
    return Recipe(solute, kind, value)
