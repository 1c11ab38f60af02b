"""The tables against CoolProp's high-level interface, which the code under test does not use."""

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI

from hxcore import InputError, MissingPropertyError, fluid

KEYS = {
    "density": "D",
    "viscosity": "V",
    "conductivity": "L",
    "cp": "C",
    "enthalpy": "H",
    "entropy": "S",
    "expansion": "isobaric_expansion_coefficient",
}
TOLERANCE = 1e-4


def assert_close(found, expected, prop="", name=None):
    scale = np.abs(expected)
    if prop == "expansion":
        scale = np.maximum(scale, 1e-4)
    elif prop in ("enthalpy", "entropy"):
        scale = 8.314462618 / PropsSI("M", name) * (PropsSI("Tcrit", name) if prop == "enthalpy" else 1)
    assert np.max(np.abs(found - expected) / scale) < TOLERANCE, prop


def temperatures(name, count, top=0.999):
    low = max(PropsSI("Ttriple", name), 205)
    return np.random.default_rng(1).uniform(low, top * PropsSI("Tcrit", name), count)


@pytest.mark.parametrize("name", ["R717", "R22", "R12", "water", "R744", "R134a", "R407C"])
def test_saturation(name):
    ours, T = fluid(name), temperatures(name, 300)
    for prop, key in KEYS.items():
        assert_close(ours.liquid(prop, T), PropsSI(key, "T", T, "Q", 0, name), prop, name)
        assert_close(ours.vapour(prop, T), PropsSI(key, "T", T, "Q", 1, name), prop, name)
    p = PropsSI("P", "T", T, "Q", 1, name)
    assert_close(ours.saturation_pressure(T), p)
    assert ours.saturation_temperature(p) == pytest.approx(T, abs=0.005)
    assert_close(ours.latent_heat(T), PropsSI("H", "T", T, "Q", 1, name) - PropsSI("H", "T", T, "Q", 0, name))
    T = T[0.99 * ours.T_critical > T]
    assert_close(ours.surface_tension(T), PropsSI("I", "T", T, "Q", 0, name))


def test_next_to_the_critical_point():
    T = fluid("R744").T_critical - np.geomspace(1e-3, 3, 50)
    assert_close(fluid("R744").liquid("cp", T), PropsSI("C", "T", T, "Q", 0, "R744"))


@pytest.mark.parametrize("name", ["R717", "R22", "R744", "R407C"])
def test_superheat_and_isentropic_states(name):
    ours, T_sat = fluid(name), temperatures(name, 300, top=0.995)
    T = T_sat + 0.01 + 270 * np.random.default_rng(2).random(300) ** 2
    p = PropsSI("P", "T", T_sat, "Q", 1, name)
    exact = {prop: PropsSI(key, "T|gas", T, "P", p, name) for prop, key in KEYS.items()}
    for prop, expected in exact.items():
        has = np.isfinite(expected)  # CoolProp's conductivity of R22 fails at some hot, thin states
        assert_close(ours.superheated(prop, T_sat[has], T[has]), expected[has], prop, name)
        assert np.array_equal(ours.superheated(prop, T_sat, T_sat), ours.vapour(prop, T_sat))
    assert_close(ours.isentropic("enthalpy", T_sat, exact["entropy"]), exact["enthalpy"], "enthalpy", name)
    assert_close(ours.isentropic("temperature", T_sat, exact["entropy"]), T)


@pytest.mark.parametrize("name", ["R717", "R407C"])
def test_an_isentropic_end_state_may_be_wet(name):
    p, quality = PropsSI("P", "T", 303.15, "Q", 1, name), np.array([0.05, 0.5, 0.98])
    entropy, enthalpy, T = (PropsSI(key, "P", p, "Q", quality, name) for key in "SHT")
    assert_close(fluid(name).isentropic("enthalpy", 303.15, entropy), enthalpy, "enthalpy", name)
    assert_close(fluid(name).isentropic("temperature", 303.15, entropy), T)


def test_streams():
    T = np.random.default_rng(3).uniform(140, 1000, 200)
    for prop, key in KEYS.items():
        assert_close(
            fluid("air").single_phase(prop, T), PropsSI(key, "T", T, "P", 101325, "Air"), prop, "Air"
        )
    p = np.array([101325, 5e5])
    assert_close(fluid("air").single_phase("density", 300, p), PropsSI("D", "T", 300, "P", p, "Air"))
    assert_close(fluid("water").single_phase("density", 400, p), PropsSI("D", "T", 400, "P", p, "Water"))
    assert fluid("water").single_phase("cp", 300) == fluid("water").liquid("cp", 300)


def test_water_at_its_freezing_point():
    water = fluid("water")
    assert water.single_phase("density", 273.15, 101325) == pytest.approx(999.84, abs=0.01)
    assert water.liquid("expansion", 273.15) < 0 < water.liquid("expansion", 278.15)


@pytest.mark.parametrize(
    ("solute", "code", "strongest"),
    [("CaCl2", "MCA", 30), ("NaCl", "MNA", 23), ("MgCl2", "MMG", 21), ("propylene glycol", "MPG", 60)],
)
def test_brines(solute, code, strongest):
    random = np.random.default_rng(4)
    for per_cent in (strongest, *random.uniform(1, strongest, 4).round(1)):
        ours, name = fluid(f"{solute} {per_cent} %"), f"INCOMP::{code}[{per_cent / 100}]"
        assert ours.T_freeze == pytest.approx(PropsSI("T_freeze", "T", 300, "P", 101325, name), abs=1e-4)
        T = random.uniform(ours.T_freeze + 0.01, 313.14, 50)
        exact = {prop: PropsSI(key, "T", T, "P", 101325, name) for prop, key in list(KEYS.items())[:6]}
        for prop in ("density", "viscosity", "conductivity", "cp"):
            assert_close(ours.liquid(prop, T), exact[prop])
        assert ours.liquid("enthalpy", T) == pytest.approx(exact["enthalpy"], abs=1e5 * TOLERANCE)
        assert ours.liquid("entropy", T) == pytest.approx(exact["entropy"], abs=400 * TOLERANCE)
        colder, warmer = (PropsSI("D", "T", T + step, "P", 101325, name) for step in (-0.005, 0.005))
        assert_close(ours.liquid("expansion", T), (colder - warmer) / 0.01 / exact["density"], "expansion")
        assert ours.liquid("viscosity", ours.T_freeze) > ours.liquid("viscosity", 313.15)


@pytest.mark.parametrize("name", ["CaCl2 1250 kg/m3", "CaCl2 1,25 г/см³", "CaCl2 1 250 кг/м3 при 15 °С"])
def test_a_brine_by_its_density(name):
    brine = fluid(name)
    per_cent = float(brine.name.split()[1])
    assert PropsSI("D", "T", 288.15, "P", 101325, f"INCOMP::MCA[{per_cent / 100}]") == pytest.approx(
        1250, abs=0.1
    )
    assert "15 °C" in brine.notes[0]


@pytest.mark.parametrize(
    "name",
    ["CaCl2 freezing at -25 °C", "CaCl2, freezing point 248.15 K", "CaCl2 с температурой замерзания −25 °С"],
)
def test_a_brine_by_its_freezing_point_is_never_too_weak(name):
    assert 248.1 < fluid(name).T_freeze <= 248.15


def test_scalars_and_arrays_agree():
    ammonia, T = fluid("R717"), np.linspace(250, 320, 40_000).reshape(2, -1)
    whole = ammonia.liquid("viscosity", T)
    assert whole.shape == T.shape
    for given in (float(T[1, -1]), T[1, -1], np.array(T[1, -1]), 320):
        assert type(ammonia.liquid("viscosity", given)) is float
        assert ammonia.liquid("viscosity", given) == whole[1, -1]
    assert ammonia.superheated("enthalpy", [[250], [260]], [270, 280, 290]).shape == (2, 3)
    assert type(ammonia.isentropic("enthalpy", 300, 6500)) is float
    assert ammonia.latent_heat([]).shape == ammonia.isentropic("enthalpy", [], []).shape == (0,)


@pytest.mark.parametrize(
    ("name", "call", "words"),
    [
        ("water", lambda f: f.liquid("cp", [290, 270]), "freezes at 0.00 °C.*-3.15 °C"),
        ("water", lambda f: f.liquid("cp", [290, 20]), "takes kelvin.*293.15"),
        ("water", lambda f: f.single_phase("cp", [290, 270], 1e5), "freezes"),
        ("air", lambda f: f.single_phase("cp", [290, 70]), "takes kelvin"),
        ("air", lambda f: f.single_phase("cp", 290, [1e5, -1]), "above zero"),
        ("air", lambda f: f.single_phase("cp", [290, 1e5]), "end at"),
        ("NaCl 20 %", lambda f: f.liquid("cp", [270, 250]), "freezes at -16.4"),
        ("NaCl 20 %", lambda f: f.liquid("cp", [270, 330]), "end at 40 °C"),
        ("R744", lambda f: f.latent_heat([290, 310]), "supercritical.*30.98 °C"),
        ("R744", lambda f: f.latent_heat([290, 200]), "freezes at -56.56 °C"),
        ("R114", lambda f: f.latent_heat([290, 260]), "begin at 0.00 °C"),
        ("R717", lambda f: f.vapour("cp", [290, np.nan]), "finite"),
        ("R717", lambda f: f.saturation_pressure([290, np.inf]), "finite"),
        ("R717", lambda f: f.saturation_temperature([1e5, 2e7]), "critical pressure"),
        ("R717", lambda f: f.saturation_temperature([1e5, 12]), "no saturation temperature"),
        ("R717", lambda f: f.superheated("density", 260, [270, 250]), "below its saturation"),
        ("R717", lambda f: f.superheated("density", 260, [270, 5000]), "end at"),
        ("R717", lambda f: f.isentropic("enthalpy", 300, [6500, 6.5]), "no wet or superheated state"),
        ("R717", lambda f: f.isentropic("enthalpy", 300, [6500, 1e6]), "no wet or superheated state"),
        ("R142b", lambda f: f.vapour("viscosity", [330, 250]), "no data for its vapour viscosity at"),
    ],
)
def test_only_the_faulty_point_is_marked(name, call, words):
    with pytest.raises(InputError, match=words) as caught:
        call(fluid(name))
    assert caught.value.where.tolist() == [False, True]


def test_wrong_requests():
    with pytest.raises(InputError, match="Did you mean 'viscosity'"):
        fluid("water").liquid("viscocity", 300)
    with pytest.raises(InputError, match="in SI"):
        fluid("water").liquid("cp", "20 °C")
    with pytest.raises(MissingPropertyError, match="latent heat"):
        fluid("NaCl 20 %").latent_heat(270)
