import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import hxcore
from hxcore import InputError, catalog

DUTY = {
    "equipment": "compressor",
    "refrigerant": "R717",
    "load": "100 kW",
    "evaporating": "-10 °C",
    "condensing": "30 °C",
}


def select(**changes):
    return hxcore.select(DUTY | changes)


def said(texts, words):
    return any(words in text for text in texts)


def test_the_textbook_duty_takes_the_textbook_unit(run, duties):
    chosen = run("select", duties / "compressor.yaml", "--json").json()["selected"]
    assert (chosen["designation"], chosen["speed_1_s"]) == ("АУ-150", 12)
    assert chosen["load_at_rating_W"] == pytest.approx(170e3, rel=0.035)
    assert chosen["power_W"] == pytest.approx(54.78e3, rel=0.035)


def test_one_stage_agrees_with_the_example_recomputed_apart(duties):
    sheet = hxcore.select(duties / "compressor.yaml").sheet
    for name, value in {"q0": 1145.3e3, "v1": 0.4283, "delivery": 0.7044, "capacity": 234.0e3}.items():
        assert sheet[name] == pytest.approx(value, rel=0.002), name
    assert sheet["required_swept_volume"] * 3600 == pytest.approx(444.5, rel=0.002)
    assert sheet["method_power"] == pytest.approx(48.08e3 * 234.0 / 232.6 + 429 / 3600 * 59e3, rel=0.002)


def test_equal_capacities_go_by_the_nearer_swept_volume():
    assert select(load="229 kW", superheat="5 K").selected.designation == "АУ-150"
    assert select(load="180 kW", superheat="5 K").selected.designation == "АУ-200"


def test_the_two_stage_duty_takes_the_textbook_set(duties):
    result = hxcore.select(duties / "two-stage.yaml")
    assert result.selected.designation == "АДС-45"
    assert said(result.assumptions, "prints no suction temperature")


def test_two_stages_agree_with_the_set_recomputed_apart():
    duty = DUTY | {"evaporating": "-35 °C", "suction": "-30 °C", "liquid": "25 °C", "valve_loss": "10 kPa"}
    sheet = hxcore.rate(duty, "АДС-45").sheet
    bare = sheet["swept_volume"] * sheet["qv"] * sheet["delivery"]
    assert sheet["intermediate_pressure"] == pytest.approx(349e3, rel=0.003)
    assert bare == pytest.approx(126.4e3, rel=0.002)
    for stage, volume, power in (("lp_power", 684, 32.4e3), ("hp_power", 214, 28.1e3)):
        friction = volume / 3600 * 59e3
        assert (sheet[stage] - friction) * bare / sheet["capacity"] + friction == pytest.approx(
            power, rel=0.005
        )


@pytest.mark.parametrize("family", ["AV", "AG", "FV", "FG", "FGN", "FGP", "DAU", "ADS"])
def test_at_its_own_rating_every_row_gives_what_is_printed(family):
    for row in catalog.family(family).rows:
        if not row.offered:
            continue
        own = row.values
        duty = {"equipment": "compressor", "family": family, "refrigerant": own["refrigerant"]}
        duty |= {"load": own["capacity"], "speed": own.get("speed")}
        duty |= {key: own.get(f"rating_{key}") for key in ("evaporating", "condensing", "suction", "liquid")}
        duty |= {key: own.get(f"rating_{key}") for key in ("superheat", "subcooling")}
        result = hxcore.rate(duty, row.designation)
        assert result.ok, result.headline
        assert result.selected.capacity_W == pytest.approx(own["capacity"])
        names = ("shaft_power", "input_power_single_phase", "input_power_three_phase")
        if power := next((own[name] for name in names if own.get(name)), None):
            assert result.selected.power_W == pytest.approx(power)
        assert not said(result.warnings, "recalled")


def test_two_stages_are_offered_only_where_one_cannot_serve():
    assert select(evaporating="-25 °C").selected.stages == 1
    cold = select(evaporating="-35 °C")
    assert cold.selected.stages == 2
    assert said(cold.remarks, "the pressure ratio is 12.5, above 9")
    hot = select(evaporating="-25 °C", suction="10 °C")
    assert hot.selected.stages == 2
    assert said(hot.remarks, "the discharge is at")


@pytest.mark.parametrize("asked", [{"family": "AV"}, {"stages": 1}])
def test_one_stage_that_is_asked_for_is_kept_and_warned_of(asked):
    result = select(evaporating="-35 °C", **asked)
    assert result.selected.stages == 1
    assert said(result.warnings, "max_pressure_ratio")
    assert said(result.warnings, "max_discharge_temperature")


def test_a_default_limit_warns_and_a_given_one_binds():
    assert said(select(condensing="42 °C").warnings, "above 1200 kPa")
    assert select(condensing="42 °C", max_pressure_difference="1.2 MPa").selected.stages == 2
    assert not select(family="AV", max_discharge_temperature="80 °C").ok
    assert (
        select(evaporating="-30 °C", max_pressure_ratio=12, max_discharge_temperature="170 °C").warnings == []
    )


def test_rate_takes_a_type_that_select_would_not_offer():
    assert hxcore.rate(DUTY | {"evaporating": "-24 °C"}, "АДС-150").selected.stages == 2


def test_of_twin_sets_the_one_whose_motors_will_do_is_taken():
    result = select(family="ADS", evaporating="-30 °C", load="105 kW", liquid="25 °C")
    assert result.selected.designation == "АДС-100"
    assert result.to_dict()["decided_by"] == "motor power"


def test_a_speed_picks_its_rows():
    assert select(speed="480 rpm").selected.label == "АУ-150 (speed 480 rpm)"


def test_hermetic_units_keep_to_their_class_and_own_up_to_their_rating():
    cold = select(refrigerant="R22", load="0.5 kW", evaporating="-30 °C")
    assert cold.selected.family == "FGN"
    assert said(cold.assumptions, "Condensing temperature of the rating 30 °C is assumed")
    assert select(refrigerant="R22", load="0.5 kW", evaporating="0 °C").selected.family == "FGP"


def test_r22_between_the_hermetic_classes_is_told_what_there_is():
    duty = {"refrigerant": "R22", "load": "1 kW", "evaporating": "-17 °C"}
    result = select(**duty)
    assert not result.ok and said(result.remarks, "Name one as the family")
    assert select(**duty, family="FGP").ok
    for family, span in {"FGN": "-50 °C to -25 °C", "FGP": "-10 °C to 15 °C"}.items():
        assert said(select(**duty, family=family).warnings, span)


def test_a_machine_far_too_large_or_only_just_enough_is_said_to_be(duties):
    assert said(select(load="5 kW", evaporating="-35 °C").warnings, "times the load")
    assert not said(select(margin="150 %").warnings, "times the load")
    assert said(hxcore.select(duties / "compressor.yaml").remarks, "So thin a margin")
    assert not said(hxcore.select(duties / "two-stage.yaml").remarks, "So thin a margin")


def test_superheat_gained_in_the_line_is_no_cooling_but_is_rejected():
    duty = DUTY | {"refrigerant": "R12", "evaporating": "-15 °C", "suction": "15 °C", "liquid": "25 °C"}
    unit = hxcore.rate(duty | {"superheat_in": "suction line", "speed": "960 rpm"}, "ФУ-175").selected
    assert unit.capacity_W == pytest.approx(204e3 * 1167 / 1341, rel=0.002)
    assert unit.heat_rejected_W == pytest.approx(204e3 + 72e3)


def test_no_superheat_and_no_subcooling_are_ordinary():
    by_temperature = select(suction="-10 °C", liquid="30 °C").selected
    assert by_temperature == select(superheat="0 K", subcooling="0 K").selected


@pytest.mark.parametrize(("key", "value"), [("load", 175e3), ("evaporating", 258.15), ("condensing", 303.15)])
def test_rate_solves_for_what_is_left_out(key, value):
    standard = {"load": "175 kW", "evaporating": "-15 °C", "suction": "-10 °C", "liquid": "25 °C"}
    result = hxcore.rate(DUTY | standard | {"speed": "720 rpm", key: None}, "АУ-150")
    assert result.sheet[key] == pytest.approx(value, rel=1e-5)
    assert result.selected.most_load_W == pytest.approx(175e3, rel=1e-5)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"evaporating": "35 °C"}, "evaporating .* must be below condensing"),
        ({"suction": "-12 °C"}, "suction .* must not be below evaporating"),
        ({"liquid": "31 °C"}, "liquid: the liquid"),
        ({"subcooling": "60 K"}, "subcooling: the liquid"),
        ({"suction": "0 °C", "superheat": "10 K"}, "give one of them"),
        ({"evaporating": "-45 °C", "stages": 1}, "delivers nothing"),
        ({"evaporating": "-90 °C"}, "evaporating: R717 freezes"),
        ({"condensing": "140 °C"}, "condensing: R717 is supercritical"),
        ({"family": "DAU", "evaporating": "15 °C"}, "high stage would idle"),
        ({"speed": "1000 rpm"}, "speed is 1000 rpm"),
        ({"refrigerant": "R134a"}, "refrigerant: .* not made for R134a"),
    ],
)
def test_an_impossible_duty_names_its_key(changes, words):
    with pytest.raises(InputError, match=words):
        select(**changes)


def test_many_duties_agree_with_one_at_a_time():
    random = np.random.default_rng(5)
    columns = {
        "load": 10 ** random.uniform(4, 6.2, 10),
        "evaporating": np.linspace(195, 280, 10),
        "condensing": random.uniform(295, 315, 10),
    }
    many = hxcore.select_many(DUTY | columns)
    assert set(many["stages"]) >= {1, 2}
    for row in range(10):
        try:
            one = select(**{key: column[row] for key, column in columns.items()}).selected
        except InputError:
            one = None
        assert (one is None) == bool(many["error"][row])
        if one:
            assert (one.label, one.count) == (many["label"][row], many["count"][row])
            assert one.power_W == pytest.approx(many["power_W"][row], rel=1e-12)


FAMILIES = {
    "AV": ("R717", 4, 6, -30, 5),
    "AG": ("R717", 5, 6.6, -30, 5),
    "DAU": ("R717", 4, 6.2, -60, -20),
    "ADS": ("R717", 4, 5.5, -60, -25),
    "FV": ("R12", 3, 5.8, -35, 10),
    "FG": ("R12", 2, 3.7, -30, 0),
    "FGN": ("R22", 2, 3.5, -42, -25),
    "FGP": ("R22", 2, 3.7, -10, 12),
    None: ("R717", 4, 6.5, -60, 10),
}


@pytest.mark.parametrize("family", FAMILIES)
def test_random_duties_are_met_by_the_smallest_unit(family):
    fluid, least, most, coldest, warmest = FAMILIES[family]
    random, found = np.random.default_rng(11), 0
    for _ in range(6):
        duty = {"equipment": "compressor", "family": family, "refrigerant": fluid}
        duty |= {"load": 10 ** random.uniform(least, most), "margin": random.uniform(0, 0.2)}
        duty |= {"evaporating": 273.15 + random.uniform(coldest, warmest), "superheat": random.uniform(0, 15)}
        duty |= {"condensing": random.uniform(295, 308), "subcooling": random.uniform(0, 8)}
        result = hxcore.select(duty | {"max_discharge_temperature": 440.0})
        if not (chosen := result.selected):
            assert not any(item.adequate for item in result.candidates)
            continue
        found += 1
        json.dumps(chosen, allow_nan=False)
        sheet = result.sheet
        assert chosen.count * chosen.capacity_W >= duty["load"] * (1 + duty["margin"])
        assert chosen.discharge_temperature_K <= 440
        assert chosen.capacity_W == min(item.capacity_W for item in result.candidates if item.adequate)
        assert 0 < chosen.cop < duty["evaporating"] / (duty["condensing"] - duty["evaporating"])
        assert chosen.heat_rejected_W == pytest.approx(chosen.capacity_W + chosen.power_W)
        if chosen.stages == 2:
            into_vessel = sheet["mass_flow"] * sheet["h2"] + sheet["hp_mass_flow"] * sheet["h5"]
            out_of_it = sheet["mass_flow"] * sheet["h6"] + sheet["hp_mass_flow"] * sheet["h3"]
            assert into_vessel == pytest.approx(out_of_it)
            low = sheet["swept_volume"] * sheet["delivery"] / sheet["v1"]
            high = sheet["hp_swept_volume"] * sheet["hp_delivery"] / sheet["v3"]
            assert high / low == pytest.approx(sheet["hp_mass_flow"] / sheet["mass_flow"])
        again = duty | {"count": chosen.count, "speed": chosen.get("speed_1_s")}
        assert hxcore.rate(again, chosen.designation).selected.margin == pytest.approx(chosen.margin)
    assert found >= 3


@given(
    st.sampled_from(["R717", "R12", "R22"]),
    st.floats(1e-3, 1e10),
    st.floats(150, 400),
    st.floats(1e-4, 150),
    st.floats(0, 150),
    st.floats(0, 0.15),
)
def test_any_duty_gives_figures_or_a_sentence(fluid, load, evaporating, lift, superheat, clearance):
    duty = {"refrigerant": fluid, "load": load, "evaporating": evaporating, "condensing": evaporating + lift}
    try:
        result = select(**duty, superheat=superheat, clearance=clearance, count=1)
    except InputError as error:
        assert "{" not in str(error)
        return
    json.dumps(result.candidates, allow_nan=False)
    assert all(item.capacity_W > 0 < item.power_W for item in result.candidates if item.margin is not None)
