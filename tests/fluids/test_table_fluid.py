import numpy as np
import pytest

import hxcore
from hxcore import InputError, MissingPropertyError, TableFluid, fluid

TABLE = {
    "T": [320, 300, 280],
    "density": [1000, 1100, 1200],
    "liquid_viscosity": np.exp(1000 / np.array([320, 300, 280]) - 10),
    "saturation_pressure": np.exp(20 - 2400 / np.array([320, 300, 280])),
    "latent_heat": [None, 150e3, 160e3],
}


def made(name="coolant X", table=TABLE, **more):
    return TableFluid(name, table, **{"source": "a test"} | more)


def test_interpolation():
    one = made()
    assert one.liquid("density", 290) == one.single_phase("density", 290) == 1150
    assert one.liquid("viscosity", 290) == pytest.approx(np.exp(1000 / 290 - 10))
    assert one.saturation_pressure(310) == pytest.approx(np.exp(20 - 2400 / 310))
    assert one.saturation_temperature(np.exp(20 - 2400 / 310)) == pytest.approx(310)
    assert one.latent_heat([280, 290]).tolist() == [160e3, 155e3]
    assert "a test" in one.notes[0]


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda f: f.liquid("density", 321), "from 6.85 to 46.85 °C"),
        (lambda f: f.liquid("viscosity", 0), "takes kelvin"),
        (lambda f: f.latent_heat(310), "to 26.85 °C"),
        (lambda f: f.saturation_temperature(1e7), "only"),
        (lambda f: f.liquid("cp", 300), "coolant X has no data for its liquid specific heat"),
        (lambda f: f.single_phase("density", 300, 1e5), "at a given pressure"),
        (lambda f: f.isentropic("enthalpy", 300, 1000), "equation of state"),
    ],
)
def test_nothing_is_made_up(call, words):
    with pytest.raises(MissingPropertyError, match=words):
        call(made())


def test_a_table_under_a_coolprop_name_fills_gaps_only():
    plain, both = fluid("R113"), made("фреон-113", T_critical=400)
    assert (both.name, both.group, both.T_critical) == ("R113", "halocarbon", plain.T_critical)
    assert both.liquid("viscosity", 300) == pytest.approx(np.exp(1000 / 300 - 10))
    assert both.liquid("density", 300) == plain.liquid("density", 300)
    assert both.superheated("entropy", 300, 320) == plain.superheated("entropy", 300, 320)
    assert both.notes[0].endswith("(a test): liquid viscosity.")
    assert made("R22").notes == ()


def test_enthalpies_of_two_sources_are_not_joined():
    both = made("R114", {"T": [250, 280], "enthalpy": [1e5, 1.3e5], "density": [1590, 1510]})
    assert both.liquid("density", 250) == 1590
    with pytest.raises(InputError, match="begin at"):
        both.liquid("enthalpy", 250)


def test_registered_tables_are_found_by_name_and_only_in_their_registry():
    own, blend, strong = (
        made(aliases=["теплоноситель"]),
        made("R502", T_critical=355),
        made("CaCl2 35 %"),
    )
    with hxcore.Registry():
        for one in (own, blend, strong):
            hxcore.register(one)
        assert fluid("Coolant-X") is fluid("Теплоноситель") is own
        assert fluid("хладон 502") is blend
        assert blend.T_critical == 355
        assert fluid("CaCl2 35%") is strong
        with pytest.raises(hxcore.PluginError, match="NH3"):
            hxcore.register(made(aliases=["NH3"]))
        assert fluid("NH3").name == "R717"
    assert fluid("R502") is not blend


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ({"density": [900, 800]}, "needs a column 'T'"),
        ({"T": [-10, 10], "density": [900, 800]}, "kelvin"),
        ({"T": [280, 280], "density": [900, 800]}, "same temperature"),
        ({"T": [280, 290], "density": [900]}, "1 values for 2"),
        ({"T": [280, 290], "density": [900, None]}, "two temperatures"),
        ({"T": [280, 290], "density": [900, -1]}, "cannot be -1"),
        ({"T": [280, 290], "density": [900, "x"]}, "numbers"),
        ({"T": [280, 290], "density": [900, 800], "liquid_density": [900, 800]}, "twice"),
        ({"T": [280, 290], "liquid_densty": [900, 800]}, "Did you mean 'liquid_density'"),
        ({"T": [280, 290], "cp": [4.19, 4.18]}, r"J/\(kg K\)"),
        ({"T": [280, 290], "saturation_pressure": [2e5, 1e5]}, "must rise"),
        ([1, 2], "must map"),
    ],
)
def test_bad_tables(table, words):
    with pytest.raises(InputError, match=words):
        made(table=table)


@pytest.mark.parametrize(
    "wrong", [{"group": "freon"}, {"molar_mass": 111.6}, {"T_freeze": -30}, {"source": ""}]
)
def test_bad_declarations(wrong):
    with pytest.raises(InputError, match=next(iter(wrong))):
        made(**wrong)


def test_a_file_with_units_in_its_headers(tmp_path):
    path = tmp_path / "oil.csv"
    text = (
        "t, °C;Density, кг/м3;viscosity [mPa s];cp [kJ/(kg K)];expansion [1/K];"
        "saturation pressure [bar];surface_tension [mN/m]\n"
        "-10;900;2,5;1,8;0,0007;1;30\n10;890;;1,9;0,0007;2;28\n30;880;1,5;2;0,0008;3;26\n"
    )
    path.write_bytes(text.encode("cp1251"))
    oil = made(table=path)
    assert oil.liquid("viscosity", 263.15) == pytest.approx(2.5e-3)
    assert oil.liquid("cp", 273.15) == pytest.approx(1850)
    assert oil.liquid("expansion", 303.15) == pytest.approx(8e-4)
    assert oil.saturation_pressure(283.15) == pytest.approx(2e5)
    assert oil.surface_tension(303.15) == pytest.approx(0.026)
    path.write_text("T [K],viscosity\n280,2.5\n290,1.5\n")
    with pytest.raises(InputError, match="no unit"):
        made(table=path)
