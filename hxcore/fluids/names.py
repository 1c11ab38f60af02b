"""The names of fluids, and the key under which their many spellings meet."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from hxcore.spelling import latin


class Entry(NamedTuple):
    name: str
    group: str
    coolprop_name: str | None
    aliases: tuple[str, ...] = ()


def _entry(name: str, group: str, coolprop_name: str | None, aliases: str = "") -> Entry:
    return Entry(name, group, coolprop_name, tuple(aliases.split(", ")) if aliases else ())


_HALOCARBONS = """R11 R12 R13 R13I1 R14 R21 R22 R23 R32 R40 R41 R113 R114 R115 R116 R123 R124 R125 R143a R161
R218 R245ca R245fa R404A R407C R410A R1123 R1130(E) R1132(E) R1132a R1233zd(E) R1234yf R1234ze(Z) R1243zf
R1336mzz(E) R1336mzz(Z) SES36 HFE143m Novec649 Dichloroethane VinylChloride n-Perfluorobutane
n-Perfluoropentane n-Perfluorohexane"""
_HYDROCARBONS = """1-Butene Benzene CycloHexane CycloPropane Cyclopentane EthylBenzene IsoButene Isohexane
Neopentane Propyne Toluene cis-2-Butene trans-2-Butene m-Xylene o-Xylene p-Xylene n-Hexane n-Heptane n-Octane
n-Nonane n-Decane n-Undecane n-Dodecane"""
_OTHERS = """Acetone CarbonMonoxide CarbonylSulfide Chlorine D4 D5 D6 Deuterium DiethylEther DimethylCarbonate
DimethylEther EthyleneOxide Fluorine HeavyWater HydrogenChloride HydrogenSulfide Krypton MD2M MD3M MD4M MDM MM
MethylLinoleate MethylLinolenate MethylOleate MethylPalmitate MethylStearate Neon NitrousOxide OrthoDeuterium
OrthoHydrogen ParaDeuterium ParaHydrogen SulfurHexafluoride Tetrahydrofuran Xenon"""

ENTRIES = (
    _entry("R717", "ammonia", "Ammonia", "ammonia, NH3, аммиак, аміак, амоніак"),
    _entry(
        "R744",
        "carbon dioxide",
        "CarbonDioxide",
        "CO2, carbon dioxide, углекислота, углекислый газ, диоксид углерода, двуокись углерода, "
        "вуглекислота, вуглекислий газ, діоксид вуглецю",
    ),
    _entry("water", "water", "Water", "R718, H2O, вода"),
    _entry("air", "air", "Air", "R729, dry air, воздух, сухой воздух, повітря, сухе повітря"),
    _entry("humid air", "air", "Air", "moist air, влажный воздух, вологе повітря"),
    _entry("R134a", "halocarbon", "R134a"),
    _entry("R141b", "halocarbon", "R141b"),
    _entry("R142b", "halocarbon", "R142b", "R142"),
    _entry("R152a", "halocarbon", "R152A"),
    _entry("R227ea", "halocarbon", "R227EA"),
    _entry("R236ea", "halocarbon", "R236EA"),
    _entry("R236fa", "halocarbon", "R236FA"),
    _entry("R365mfc", "halocarbon", "R365MFC"),
    _entry("R507A", "halocarbon", "R507A", "R507"),
    _entry("R1224yd(Z)", "halocarbon", "R1224YDZ"),
    _entry("R1234ze(E)", "halocarbon", "R1234ze(E)", "R1234ze"),
    _entry("RC318", "halocarbon", "RC318", "R318C, C318"),
    _entry("R30", "halocarbon", None, "dichloromethane, methylene chloride, дихлорметан"),
    _entry("R12B1", "halocarbon", None),
    _entry("R13B1", "halocarbon", None),
    _entry("R500", "halocarbon", None),
    _entry("R502", "halocarbon", None),
    _entry("R503", "halocarbon", None),
    _entry("R50", "hydrocarbon", "Methane", "methane, CH4, метан"),
    _entry("R170", "hydrocarbon", "Ethane", "ethane, C2H6, этан"),
    _entry("R290", "hydrocarbon", "n-Propane", "propane, C3H8, пропан"),
    _entry("R600", "hydrocarbon", "n-Butane", "butane, бутан"),
    _entry("R600a", "hydrocarbon", "IsoButane", "isobutane, изобутан"),
    _entry("R601", "hydrocarbon", "n-Pentane", "pentane, пентан"),
    _entry("R601a", "hydrocarbon", "Isopentane", "isopentane, изопентан"),
    _entry("R1150", "hydrocarbon", "Ethylene", "ethylene, C2H4, этилен"),
    _entry("R1270", "hydrocarbon", "Propylene", "propylene, propene, пропилен"),
    _entry("R764", "other", "SulfurDioxide", "SO2, sulphur dioxide, сернистый ангидрид"),
    _entry("nitrogen", "other", "Nitrogen", "R728, N2, азот"),
    _entry("oxygen", "other", "Oxygen", "R732, O2, кислород, кисень"),
    _entry("argon", "other", "Argon", "R740, аргон"),
    _entry("helium", "other", "Helium", "R704, гелий, гелій"),
    _entry("hydrogen", "other", "Hydrogen", "R702, H2, водород, водень"),
    _entry("ethanol", "other", "Ethanol", "этанол"),
    _entry("methanol", "other", "Methanol", "метанол"),
    *(Entry(name, "halocarbon", name) for name in _HALOCARBONS.split()),
    *(Entry(name, "hydrocarbon", name) for name in _HYDROCARBONS.split()),
    *(Entry(name, "other", name) for name in _OTHERS.split()),
)

_LOOKALIKES = str.maketrans("авсенкморхті", "abcehkmopxti")
_PREFIX = re.compile(r"^(?:freon|khladon|khladagent|kholodoagent|refrigerant|hcfc|hfc|cfc|hfo|f|r)r?(?=c?\d)")


def fold(text: str) -> str:
    """Lower case, with subscripts and odd spaces made plain."""
    return unicodedata.normalize("NFKC", text).casefold()


def keys(text: str) -> tuple[str, str]:
    """A name read by its sound (аммиак, Ф-12) and by its look (СО2 typed in Cyrillic)."""
    folded = fold(text)
    sound, look = (
        _PREFIX.sub("r", re.sub(r"[\W_]", "", latin(form)))
        for form in (folded, folded.translate(_LOOKALIKES))
    )
    # Numbers of refrigerants end in Latin letters, for which Russian books print lookalikes: Ф-13В1.
    if numbered := re.fullmatch(r"(\D+?)(с?\W*\d.*)", folded):
        mixed = re.sub(r"[\W_]", "", latin(numbered[1] + numbered[2].translate(_LOOKALIKES)))
        if _PREFIX.match(mixed):
            look = _PREFIX.sub("r", mixed)
    return sound, look


def index() -> dict[str, Entry]:
    found: dict[str, Entry] = {}
    for entry in ENTRIES:
        for name in (entry.name, *entry.aliases, entry.coolprop_name or entry.name):
            found.setdefault(keys(name)[0], entry)
    return found
