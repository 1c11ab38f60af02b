import pytest
from CoolProp.CoolProp import PropsSI, get_global_param_string

from hxcore import InputError, MissingPropertyError, fluid
from hxcore.fluids import is_builtin, names

SPELLINGS = {
    "R717": ["R-717", "r 717", "R–717", "NH3", "NH₃", "Ammonia", "аммиак", "Аміак", " Р717 "],
    "R22": ["фреон-22", "хладон 22", "Хладон R22", "Freon 22", "HCFC-22", "Ф22", "Р-22"],
    "R12": ["Ф-12", "F-12", "CFC 12"],
    "R744": ["CO2", "СО2", "CO₂", "углекислота", "CarbonDioxide"],
    "water": ["вода", "H2O", "Н2О", "R718"],
    "hydrogen": ["Н2"],
    "air": ["воздух", "повітря", "Air"],
    "R142b": ["R142", "Ф-142", "R142B"],
    "R30": ["фреон-30"],
    "RC318": ["R-C318", "ФС-318", "Ф-С318", "хладон 318С"],
    "R13B1": ["Ф-13В1", "R13b1"],
    "R407C": ["r407c", "R407С"],
    "R410A": ["R410А"],
    "R290": ["propane", "n-Propane", "пропан"],
    "CaCl2 25 %": [
        "CaCl2 25%",
        "25 % CaCl2",
        "cacl2-25%",
        "CaCl₂, 25 wt%",
        "СаCl2 25 %",
        "calcium chloride brine 25 % by mass",
        "рассол CaCl2 25%",
        "25%-ный раствор хлористого кальция",
        "розчин хлориду кальцію 25 %",
    ],
    "CaCl2 26.8 %": ["CaCl2 26,8%"],
    "NaCl 20 %": ["NaCl 20%", "NaCl20%", "хлорид натрия 20 %"],
    "ethylene glycol 40 %": ["MEG-40%", "этиленгликоль 40%", "етиленгліколь 40 %"],
    "propylene glycol 30.5 %": ["Propylene Glycol 30,5 %"],
    "ethanol 30 %": ["этанол 30%"],
}


@pytest.mark.parametrize("name", SPELLINGS)
def test_spellings_give_one_fluid(name):
    assert fluid(name).name == name
    assert [text for text in SPELLINGS[name] if fluid(text) is not fluid(name) or not is_builtin(text)] == []


def test_no_name_is_captured_by_another_fluid():
    for entry in names.ENTRIES:
        assert {fluid(text).name for text in (entry.name, *entry.aliases)} == {entry.name}


def test_the_list_of_names_matches_coolprop():
    ours = {entry.coolprop_name for entry in names.ENTRIES} - {None}
    assert ours <= set(get_global_param_string("FluidsList").split(","))


def test_a_name_only_coolprop_knows():
    assert not is_builtin("SF6")
    assert fluid("SF6").T_critical == pytest.approx(PropsSI("Tcrit", "SF6"))


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("amonia", "Did you mean 'ammonia'"),
        ("R404", "R404A"),
        ("", "no fluid named"),
        (717, "by a name"),
        ("R" * 10_000, "by a name"),
        ("CaCl2", "CaCl2 20 %"),
        ("CaCl2 25", "strength"),
        ("CaCl25%", "no fluid named"),
        ("CaCl2 20-25 %", "strength"),
        ("CaCl2 -25 °C", "freezing at"),
        ("CaCl2 25 % 1250 kg/m3", "one statement"),
        ("CaCl2 1250 kg/m3 at 20 °C", "one statement"),
        ("propylene glycol", "strength"),
        ("ethylene glycol 40 % vol", "by volume"),
        ("рассол", "what is dissolved"),
        ("glycol 30 %", "what is dissolved"),
        ("CaCl2 35 %", "at most 30 %"),
        ("MgCl2 25 %", "at most 21 %"),
        ("NaCl -5 %", "off the data"),
        ("NaCl 1300 kg/m3", "off the data"),
        ("NaCl freezing at -30 °C", "down to -20.5 °C"),
        ("NaCl freezing at 10 °C", "No NaCl brine"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_bad_names_are_refused_with_the_mend(name, words):
    with pytest.raises(InputError, match=words):
        fluid(name)


@pytest.mark.parametrize("name", ["R113", "R114", "R21", "R502", "R13B1", "R30"])
def test_missing_data_is_named(name):
    with pytest.raises(
        MissingPropertyError, match=f"{name} has no data for its liquid viscosity.*hxcore_fluids"
    ):
        fluid(name).liquid("viscosity", 300)


def test_notes_say_what_is_assumed():
    dew = PropsSI("P", "T", 273.15, "Q", 1, "R407C")
    glide = 273.15 - PropsSI("T", "P", dew, "Q", 0, "R407C")
    (note,) = fluid("R407C").notes
    assert "dew point" in note
    assert f"{glide:.1f} K" in note
    assert "assumed" in fluid("humid air").notes[0]
    assert fluid("air").notes == fluid("R717").notes == ()
