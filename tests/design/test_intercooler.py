import json
import math
import random
import re

import pytest
from CoolProp.CoolProp import HAPropsSI, PropsSI
from ht import effectiveness_from_NTU, fin_efficiency_Kern_Kraus

import hxcore

AIR = {"flow": 18.0, "pressure": 0.23e6, "inlet": 393.15, "outlet": 313.15}
DUTY = {
    "equipment": "intercooler",
    "air": AIR,
    "coolant": {"fluid": "water", "inlet": 293.15, "outlet": 303.15},
}
BUILT = {"tube": {"stock": "finned 1", "length": 1.1}, "tubes_per_row": 28, "rows": 24, "passes": 4}
# From the guide's tables: root, joint, bore, tip, pitch and thickness in mm; conductivity of fins and tube.
TUBES = {
    "finned 1": (20.6, 19, 17, 38, 3.82, 1.0, 180, 85),
    "finned 3": (21.4, 19, 17, 42.2, 3.4, 0.75, 180, 85),
    "bimetal 6": (20, 18, 15, 38, 3.9, 1.0, 170, 85),
}


def design(air=(), **changes):
    return hxcore.design(DUTY | {"air": AIR | dict(air)} | changes)


def rated_apart(air, cold, warm, built):
    """Air outlet, air pressure drop and water velocity of a staggered bundle, by the guide's equations."""
    d, joint, bore, D, s, t = (size / 1e3 for size in TUBES[built.designation][:6])
    fin_metal, tube_metal = TUBES[built.designation][6:]
    G, p, hot, cool = (air[key] for key in ("flow", "pressure", "inlet", "outlet"))
    load = G * (PropsSI("H", "T", hot, "P", p, "Air") - PropsSI("H", "T", cool, "P", p, "Air"))
    mean = ((hot - warm) - (cool - cold)) / math.log((hot - warm) / (cool - cold))
    mu, lam, Pr = (
        PropsSI(name, "T", (cold + warm) / 2 + mean, "P", p, "Air") for name in ("V", "L", "Prandtl")
    )
    fin, root = math.pi * ((D * D - d * d) / 2 + D * t), math.pi * d * (s - t)
    phi, share, S1 = (fin + root) / (math.pi * d * s), fin / (fin + root), D + 1e-3
    length = (1 - share) * d + share * math.sqrt(math.pi / 4 * (D * D - d * d))
    flux = G / ((S1 - d - (D - d) * t / s) * built.tubes_per_row * built.tube_length_m)
    h = 0.36 * (flux * length / mu) ** (0.6 * phi**0.07) * Pr**0.33 / phi**0.5 * lam / length
    uneven = 1 - 0.058 * math.sqrt(2 * h / (fin_metal * t)) * (D - d + t) / 2
    eta = 1 - (1 - uneven * fin_efficiency_Kern_Kraus(d, D + t, t, fin_metal, h)) * share
    rho_w, mu_w, lam_w, cp_w = (PropsSI(name, "T", (cold + warm) / 2, "Q", 0, "Water") for name in "DVLC")
    tubes = built.tubes_per_row * built.rows
    velocity = load / (cp_w * (warm - cold)) / (rho_w * tubes / built.passes * math.pi / 4 * bore**2)
    h_w = 0.021 * (rho_w * velocity * bore / mu_w) ** 0.8 * (mu_w * cp_w / lam_w) ** 0.43 * lam_w / bore
    h_w *= 1 + 2 * bore / built.tube_length_m if built.tube_length_m < 50 * bore else 1
    walls = d / 2 * (math.log(joint / bore) / tube_metal + math.log(d / joint) / fin_metal)
    k = 1 / ((1 / h_w + 5e-4) * d / bore + walls + 1 / (h * eta * phi))
    units, C = (
        k * tubes * math.pi * d * built.tube_length_m * (hot - cool) / load,
        (warm - cold) / (hot - cool),
    )
    one = effectiveness_from_NTU(units / built.passes, C, "crossflow, mixed Cmin")
    X = ((1 - C * one) / (1 - one)) ** built.passes
    rho, mu = (PropsSI(name, "T", (hot + cool) / 2, "P", p, "Air") for name in "DV")
    passage = 2 * (s * (S1 - d) - (D - d) * t) / (D - d + s)
    loss = 5.4 * (length / passage) ** 0.3 * (flux * length / mu) ** -0.25 * built.rows
    drop = (loss - 4 * (hot - cool) / (hot + cool)) * flux**2 / (2 * rho)
    return hot - (X - 1) / (X - C) * (hot - cold), drop, velocity


def test_the_reference_duty(run, duties):
    answer = run("design", duties / "intercooler.yaml", "--json")
    found = answer.json()["design"]
    assert answer.exit_code == 0
    assert found["load_W"] == pytest.approx(1456.0e3, rel=3e-3)
    assert found["required_kA_W_K"] == pytest.approx(31.28e3, rel=3e-3)
    assert found["k_W_m2K"] * found["required_area_m2"] == pytest.approx(31.3e3, rel=3e-3)
    assert found["coolant_flow_kg_s"] == pytest.approx(34.82, rel=3e-3)
    assert found["area_basis"] == "outer"
    assert 0.8 * 5066 < found["air_pressure_drop_Pa"] <= 5066.25
    assert 0.8 <= found["velocity_m_s"] <= 2.5


def test_the_bundle_worked_out_apart():
    sheet = design(**BUILT).sheet
    expected = {
        "finning_degree": 7.6998,
        "free_share": 0.355,
        "air_velocity": 18.158,
        "h_air": 241.48,
        "fin_efficiency": 0.90653,
        "surface_efficiency": 0.89284,
        "velocity": 0.91585,
        "h_coolant": 4042.7,
        "k_bare": 655.27,
        "bare_area": 47.839,
        "air_pressure_drop": 5364.5,
        "air_power": 42.56e3,
        "pressure_drop": 5757.4,
        "coolant_power": 201.1,
        "volume": 0.9737,
        "mass": 947.7,
        "lmtd_factor": 0.9965,
    }
    assert {name: sheet[name] for name in expected} == pytest.approx(expected, rel=1e-3)


def test_a_given_bundle_that_fails_is_shown_with_its_reasons():
    result = design(**BUILT)
    assert not result.ok
    assert "will not do" in result.headline and "air.max_pressure_drop" in result.headline


@pytest.mark.parametrize("seed", range(6))
def test_a_design_carries_its_duty_when_rated_apart(seed):
    draw = random.Random(seed).uniform
    cold = draw(285, 300)
    air = {
        "flow": draw(3, 25),
        "pressure": draw(2e5, 5e5),
        "inlet": draw(370, 430),
        "outlet": cold + draw(12, 25),
    }
    warm, loss = cold + draw(5, 12), draw(4e3, 9e3)
    result = design(
        air | {"max_pressure_drop": loss},
        coolant={"fluid": "water", "inlet": cold, "outlet": warm},
        tube={"stock": list(TUBES)[seed % 3]},
        margin=0.0,
    )
    built = result.design
    outlet, drop, velocity = rated_apart(air, cold, warm, built)
    assert air["outlet"] - 1.5 < outlet <= air["outlet"] + 0.01
    assert built.rated_air_outlet_K == pytest.approx(outlet, abs=0.05)
    assert built.air_pressure_drop_Pa == pytest.approx(drop, rel=2e-3) and drop <= loss * 1.001
    assert 0.8 <= velocity <= 2.501
    assert built.rows % built.passes == 0
    json.dumps(result.to_dict(), allow_nan=False)


def test_ranking_by_mass_or_volume():
    light, small = design().design, design(rank_by="volume").design
    assert light.mass_kg < small.mass_kg and small.volume_m3 < light.volume_m3


def test_every_stock_tube_gets_a_bundle_or_a_reason():
    found = {item.designation: item for item in design().candidates}
    assert len(found) == 13
    assert "oval" in found["finned 2"].reasons[0] and "two-start" in found["bimetal 1"].reasons[0]
    assert sum(item.adequate for item in found.values()) == 9


def test_in_line_tubes_take_more_room():
    tube = {"stock": "finned 1"}
    inline = design(layout="inline", tube=tube)
    assert "yudin_finned_inline" in inline.design.correlations
    assert inline.design.volume_m3 > design(tube=tube).design.volume_m3


def test_a_given_length_yields_only_to_a_given_limit():
    tube = {"stock": "finned 1", "length": 2.2}
    assert design(tube=tube).design.tube_length_m == 2.2
    assert "tube length" in design(tube=tube, max_length=2.0).headline


def test_zero_fouling_leaves_only_the_films():
    result = design(**BUILT, fouling=0.0)
    sheet = result.sheet
    assert any("clean metal alone" in text for text in result.warnings)
    assert sheet["k_bare"] == pytest.approx(1e4 / (2.9974 + 6.0237), rel=1e-3)


def test_the_dew_point_is_that_of_the_compressed_air():
    humid = design(**BUILT, intake={"temperature": "30 °C", "humidity": "90 %"})
    dew = PropsSI("T", "P", 0.9 * 4247 * 0.23e6 / 101325, "Q", 0, "Water")
    assert humid.design.dew_point_K == pytest.approx(dew, abs=0.2)
    assert any("dew point" in text for text in humid.warnings)
    assert not any("dew point" in text for text in design(**BUILT).warnings)


def test_the_heat_of_condensation_is_put_in_figures():
    result = design({"pressure": 0.9e6}, **BUILT)
    outlet = min(result.design.rated_air_outlet_K, 313.15)
    water = HAPropsSI("W", "T", 293.15, "P", 101325, "R", 0.7) - HAPropsSI(
        "W", "T", outlet, "P", 0.9e6, "R", 1
    )
    share = 100 * 18 * water * 2500e3 / result.design.load_W
    said = re.search(r"for (\S+) kg/h. The heat of condensation, (\S+) % more", " ".join(result.warnings))
    assert float(said[1]) == pytest.approx(3600 * 18 * water, rel=2e-3)
    assert float(said[2]) == pytest.approx(share, abs=0.5)


def test_a_coolant_below_freezing_warns_of_frost():
    result = design(**BUILT, coolant={"fluid": "CaCl2 25%", "inlet": 258.15, "outlet": 263.15})
    assert any("frost" in text for text in result.warnings)


def test_how_sure_doubles_the_deposit_in_the_same_bundle():
    dirty = min(item.margin for item in design(**BUILT).sensitivity.variants)
    assert 1 + dirty == pytest.approx(47.839 / 47.743 * 0.9965 / (1 + 655.27 * 6.0588e-4), rel=1e-3)


def test_the_coolant_may_be_given_by_its_flow():
    result = design(**BUILT, coolant={"fluid": "water", "inlet": 293.15, "flow": 34.82})
    assert result.design.coolant_outlet_K == pytest.approx(303.15, abs=0.02)


@pytest.mark.parametrize(
    ("changes", "limit"),
    [
        ({"air": {"max_pressure_drop": 50.0}, "tube": {"stock": "finned 1"}}, "air pressure drop"),
        ({"max_velocity": 0.01, "tube": {"stock": "finned 1"}}, "coolant velocity"),
        ({"passes": 1, "coolant": {"fluid": "water", "inlet": 293.15, "outlet": 370.0}}, "passes"),
    ],
)
def test_an_impossible_duty_names_its_limit(changes, limit):
    result = design(**changes)
    assert result.design is None and limit in result.headline


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"air": {"outlet": 400.0}}, "air.outlet"),
        ({"air": {"outlet": 290.0}}, "coolant.inlet"),
        ({"air": {"pressure": 0.05e6}}, "absolute"),
        ({"air": {"max_pressure_drop": 1e5}}, "a tenth"),
        ({"tube": {"stock": "finned 2"}}, "oval"),
        ({"tube": {"stock": "finned 9"}}, "Choose from"),
        ({"transverse_pitch": 0.02}, "overlap"),
        ({"rows": 10, "passes": 4}, "multiple"),
        ({"coolant": {"fluid": "water", "inlet": 293.15, "flow": 1.0}}, "coolant.flow"),
    ],
)
def test_bad_duties(changes, words):
    with pytest.raises(hxcore.InputError, match=words):
        design(**changes)
