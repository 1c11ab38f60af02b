import json

import numpy as np
import pytest

import hxcore
from hxcore import InputError
from hxcore_condensers.open_water import VerticalCondenser


def stream(fluid, inlet, outlet, **more):
    return {"coolant": {"fluid": fluid, "inlet": f"{inlet} °C", "outlet": f"{outlet} °C"}, **more}


PLANT = {
    "equipment": "plant",
    "refrigerant": "R717",
    "load": "175 kW",
    "evaporating": "-15 °C",
    "condensing": "28 °C",
    "superheat": "10 K",
    "condenser": stream("water", 20, 24),
    "evaporator": stream("CaCl2 25 %", -8, -11),
}
ROOM = {"load": "40 kW", "evaporating": "-28 °C"}


def select(**changes):
    return hxcore.select(PLANT | changes)


def said(texts, words):
    return any(words in text for text in texts)


def assert_closes(duty, result):
    """Rate each unit by its name at the balance temperatures, as its owner would."""
    balance = result.balance
    top = {"refrigerant": duty["refrigerant"], "margin": 0}
    at = {"evaporating": balance.evaporating_K, "condensing": balance.condensing_K}
    unit = result.compressor.selected
    own = {"equipment": "compressor", "load": 1.0, "superheat": duty["superheat"], "speed": unit.speed_1_s}
    rated = hxcore.rate(top | at | own, unit.designation).selected
    assert unit.count * rated.capacity_W == pytest.approx(balance.capacity_W, rel=1e-3)
    assert balance.heat_rejected_W == pytest.approx(balance.capacity_W + unit.count * rated.power_W, rel=1e-3)
    for part, key, load in (
        ("evaporator", "evaporating", balance.capacity_W),
        ("condenser", "condensing", balance.heat_rejected_W),
    ):
        unit = result.parts[part].selected
        own = duty[part] | {"equipment": result.parts[part].duty.model.kind, key: at[key], "load": load}
        own |= {"count": unit.count, "family": unit.family}
        if "coolant" in own:
            own["coolant"] = own["coolant"] | {"outlet": None, "flow": unit.coolant_flow_kg_s}
        assert hxcore.rate(top | own, unit.designation).selected.margin == pytest.approx(0, abs=1e-3)


def test_the_chiller_has_three_units_and_a_balance(run, duties):
    done = run("select", duties / "plant.yaml", "--json")
    whole = done.json()
    assert done.exit_code == 0
    compressor, condenser = whole["compressor"]["selected"], whole["condenser"]["selected"]
    assert compressor["capacity_W"] >= 175e3
    carried = condenser["required_area_m2"] * condenser["heat_flux_W_m2"]
    assert carried == pytest.approx(compressor["capacity_W"] + compressor["power_W"])
    assert whole["evaporator"]["selected"]["margin"] >= 0.1
    balance = whole["balance"]
    assert balance["imbalance"] < 1e-3
    assert balance["capacity_W"] > 175e3
    water = condenser["coolant_flow_kg_s"] * 4183 * (balance["condenser_coolant_outlet_K"] - 293.15)
    assert water == pytest.approx(balance["capacity_W"] + balance["power_W"], rel=1e-3)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"condensing": "35 °C", "condenser": {"air": {"wet_bulb": "22 °C"}}},
        {"condensing": "42 °C", "condenser": {"air": {"inlet": "28 °C"}}},
        {"condenser": stream("water", 20, 24, family="KTV")},
        {"evaporator": stream("CaCl2 25 %", -9, -11, family="IP")},
        ROOM | {"evaporator": {"air": {"inlet": "-18 °C"}}},
        ROOM | {"evaporating": "-40 °C", "evaporator": {"air": {"inlet": "-30 °C"}}},
        {"load": "5 MW"},
    ],
    ids=["chiller", "evaporative", "air-cooled", "vertical", "tank", "air cooler", "two stages", "parallel"],
)
def test_each_kind_of_part_balances(changes):
    result = select(**changes)
    assert result.ok
    assert_closes(PLANT | changes, result)


def test_batteries_keep_their_number_at_the_balance():
    result = select(**ROOM, evaporator={"equipment": "battery", "air": {"inlet": "-18 °C"}})
    section = result.evaporator.selected
    difference = 255.15 - result.balance.evaporating_K
    carried = section.count * section.area_m2 * section.k_W_m2K * difference
    assert carried == pytest.approx(result.balance.capacity_W, rel=0.03)


def test_random_plants_close():
    random = np.random.default_rng(3)
    for _ in range(4):
        boiling, water = random.uniform(-20, -5), random.uniform(12, 26)
        duty = PLANT | {"load": random.uniform(80e3, 900e3), "superheat": random.uniform(0, 10)}
        duty |= {"evaporating": 273.15 + boiling, "condensing": 273.15 + water + 9}
        duty |= {"condenser": stream("water", water, water + 4)}
        duty |= {"evaporator": stream("CaCl2 27 %", boiling + 7, boiling + 4)}
        result = hxcore.select(duty)
        json.dumps(result.balance, allow_nan=False)
        assert result.balance.capacity_W >= duty["load"]
        assert_closes(duty, result)


def test_a_part_that_does_not_fit_is_named_and_the_rest_are_chosen():
    result = select(compressor={"family": "AV", "count": 1}, load="900 kW")
    assert result.headline == "Nothing fits for: compressor"
    assert (result.ok, result.to_dict()["balance"]) == (False, None)
    assert result.condenser.ok and result.evaporator.ok


@pytest.mark.parametrize("compressor", [{"family": "AG"}, {"speed": "360 rpm"}])
def test_a_compressor_that_would_freeze_the_water_finds_no_balance(compressor):
    result = select(load="60 kW", evaporating="1 °C", evaporator=stream("water", 8, 5), compressor=compressor)
    assert all(part.ok for part in result.parts.values())
    assert not result.ok and result.balance is None
    assert said(result.warnings, "freeze")


def test_a_limit_that_only_the_balance_breaks_is_said():
    result = select(load="60 kW", compressor={"speed": "480 rpm", "max_pressure_ratio": 4.7, "count": 2})
    assert all(part.ok for part in result.parts.values())
    assert not result.ok
    assert said(result.warnings, "compressor, at the balance point: the pressure ratio")


def test_a_range_that_only_the_balance_leaves_is_said():
    result = select(load="2 kW")
    assert said(result.warnings, "at the balance point: danilova_bundle_ammonia is outside its range: T_sat")
    assert not result.in_range


def test_correlations_reach_the_parts_that_have_their_case():
    pinned = {"tube_flow": "ht_gnielinski", "boiling_flooded_bundle": "danilova_bundle_ammonia"}
    result = select(correlations=pinned | {"bank_crossflow": "zukauskas"})
    assert "ht_gnielinski" in set(result.condenser.selected.correlations) & set(
        result.evaporator.selected.correlations
    )
    assert not any(said(part.warnings, "not used") for part in result.parts.values())
    assert [text for text in result.warnings if "not used" in text] == [
        "zukauskas was not used: this calculation has no case bank_crossflow"
    ]


def test_a_part_s_own_margin_goes_before_the_plant_s():
    result = select(margin="25 %", compressor={"margin": "0 %"})
    assert result.compressor.selected.margin < 0.25 <= result.condenser.selected.margin


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"condenser": stream("water", 30, 34)}, r"^condenser\.coolant\.inlet \(30 °C\) must be below"),
        ({"evaporator": stream("water", -8, -11)}, r"^evaporator\.coolant\.inlet: water freezes"),
        (
            {"condenser": {"coolant": {"fluid": "water", "inlet": "20 °C"}}},
            r"lacks condenser\.coolant\.outlet",
        ),
        ({"condenser": stream("water", 20, 24, fouling="1 kW")}, r"^condenser\.fouling"),
        ({"condenser": stream("water", 20, 24, fowling="1")}, r"no key 'condenser\.fowling'"),
        ({"condenser": stream("water", 20, 24, family="XX")}, r"^condenser\.family"),
        (
            {"condenser": stream("water", 20, 24, load="1 kW")},
            r"^condenser\.load follows from the compressor",
        ),
        ({"evaporator": stream("water", 8, 5, load="1 kW")}, r"^evaporator\.load holds for the whole plant"),
        ({"evaporator": stream("CaCl2 25 %", -12, -10, equipment="battery")}, "a duty of their own"),
        ({"evaporator": {"equipment": "condenser"}}, r"^evaporator\.equipment must be"),
        ({"evaporator": None}, "lacks evaporator"),
        ({"evaporating": "40 °C"}, "^evaporating"),
    ],
)
def test_errors_name_the_key_as_it_was_written(changes, words):
    with pytest.raises(InputError, match=words):
        select(**changes)


def test_a_condenser_far_too_large_gives_off_what_its_water_can_take():
    result = select(load="20 kW", condenser=stream("water", 20, 27, family="KTV", count=10))
    balance = result.balance
    water = result.condenser.selected.coolant_flow_kg_s * 4182 * (balance.condensing_K - 293.15)
    assert balance.condenser_heat_W == pytest.approx(water, rel=1e-3)
    assert balance.imbalance < 1e-3 and not said(result.warnings, "jumps")


def test_a_balance_on_a_jump_is_taken_on_the_side_with_area_to_spare(monkeypatch):
    prepare = VerticalCondenser.prepare

    def stepped(self, sheet):
        prepare(self, sheet)
        sheet.put("heat_flux", "", "W/m2", sheet["heat_flux"] * np.where(sheet["condensing"] < 300.5, 0.5, 1))

    monkeypatch.setattr(VerticalCondenser, "prepare", stepped)
    result = select(condenser=stream("water", 20, 24, family="KTV"))
    assert result.balance.condensing_K == pytest.approx(300.5, abs=1e-3)
    assert result.balance.condenser_heat_W > 1.01 * result.balance.heat_rejected_W
    assert said(result.warnings, "its rating jumps")


def test_superheat_and_subcooling_that_the_exchangers_cannot_give_are_warned_of():
    assert said(select().warnings, "the vapour at -5 °C is warmer than the -8 °C")
    assert select(superheat_in="suction_line").warnings == []
    small = select(load="20 kW", superheat="5 K", subcooling="6 K")
    assert said(small.warnings, "at the balance point: the liquid at")
    sprayed = {"air": {"inlet": "36 °C", "humidity": "25 %"}}
    assert not said(select(condensing="33 °C", condenser=sprayed).warnings, "the liquid at")


def test_a_batch_of_plants_shows_each_count_and_can_be_run_again(run, tmp_path):
    head = "equipment,refrigerant,load [kW],evaporating [°C],condensing [°C]"
    head += ",condenser air wet bulb [°C],evaporator.air.inlet [°C]"
    table, out = tmp_path / "plants.csv", tmp_path / "out.csv"
    table.write_text(f"{head}\nplant,R717,40,-28,32,20,-18\n", encoding="utf-8")
    assert run("batch", table, "-o", out).exit_code == 0
    assert "+ 3 × ВОП-150" in run("batch", out).stdout


def test_rate_says_that_it_takes_a_unit_s_own_duty():
    with pytest.raises(InputError, match="rated with a condenser duty"):
        hxcore.rate(PLANT, "40КТГ")
