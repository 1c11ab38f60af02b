"""What holds at random duties for every family that is rated without its geometry."""

import contextlib
import json
import random

import numpy as np
import pytest

import hxcore

ZERO = 273.15


def water(draw):
    inlet, rise = ZERO + draw(8, 28), draw(2, 7)
    coolant = {"coolant.fluid": "water", "coolant.inlet": inlet, "coolant.outlet": inlet + rise}
    return coolant | {"condensing": inlet + rise + draw(1, 6), "load": 10 ** draw(4.5, 6.2)}


def wet_air(draw):
    bulb = ZERO + draw(-5, 27)
    return {"air.wet_bulb": bulb, "condensing": bulb + draw(8, 22), "load": 10 ** draw(5, 6.4)}


def dry_air(draw):
    air = ZERO + draw(-20, 38)
    return {"air.inlet": air, "condensing": air + draw(6, 18), "load": 10 ** draw(4.5, 6.4)}


def tank(draw):
    outlet = ZERO + draw(-20, 5)
    coolant = {"coolant.fluid": "CaCl2 27 %", "coolant.inlet": outlet + draw(1, 4), "coolant.outlet": outlet}
    return coolant | {"evaporating": outlet - draw(3, 8), "load": 10 ** draw(4.3, 6)}


def subcooler(draw):
    inlet = ZERO + draw(8, 25)
    coolant = {"coolant.fluid": "water", "coolant.inlet": inlet, "coolant.outlet": inlet + draw(2, 5)}
    liquid = {"liquid.inlet": inlet + draw(7, 15), "liquid.outlet": inlet + draw(2, 5)}
    return coolant | liquid | {"load": 10 ** draw(3.5, 4.9)}


def vessel(draw):
    return {
        "evaporating": ZERO - draw(30, 50),
        "condensing": ZERO + draw(20, 40),
        "load": 10 ** draw(4.7, 5.9),
    }


def room(draw):
    air = ZERO + draw(-30, 12)
    return {"air.inlet": air, "evaporating": air - draw(5, 14), "load": 10 ** draw(3.3, 4.7)}


FAMILIES = {
    "IK": wet_air,
    "Evako": wet_air,
    "air-cooled": dry_air,
    "KTV": water,
    "MKO": water,
    "IP": tank,
    "IA": tank,
    "PP": subcooler,
    "SPA": vessel,
    "battery": room,
} | dict.fromkeys(["VO", "NVO", "PVO", "VOP", "VOG", "VN", "VON", "NVOL", "PVOL"], room)
ONE_A_MODEL = ["IK", "air-cooled", "KTV", "MKO", "IP", "PP", "SPA", "battery", "VOP"]


def words(family):
    kind = hxcore.catalog.family(family).kind
    return {"equipment": kind, "family": family, "refrigerant": "R22" if family == "VO" else "R717"}


def numbers(family, count):
    rng = random.Random(family)
    return [FAMILIES[family](rng.uniform) | {"margin": rng.uniform(0, 0.3)} for _ in range(count)]


@pytest.mark.parametrize("family", FAMILIES)
def test_the_choice_is_the_first_that_will_do_and_rate_and_select_many_agree(family):
    rows = numbers(family, 6)
    many = hxcore.select_many(words(family) | {key: np.array([row[key] for row in rows]) for key in rows[0]})
    for n, row in enumerate(rows):
        duty = words(family) | row
        result = hxcore.select(duty)
        chosen, count = result.selected, result.selected["count"]
        json.dumps(result.to_dict(), allow_nan=False)
        assert "nan" not in str(result) and chosen.margin >= row["margin"] - 1e-9
        assert next(item for item in result.candidates if item.adequate).label == chosen.label
        if count > 1:
            fewer = hxcore.rate(duty | {"count": count - 1}, chosen.label)
            assert not fewer.selected.adequate
        if family != "SPA":
            carried = count * chosen.area_m2 * chosen.heat_flux_W_m2
            assert carried == pytest.approx(row["load"] * (1 + chosen.margin))
        if "coolant.inlet" in row:
            mean = (row["coolant.inlet"] + row["coolant.outlet"]) / 2
            heat = hxcore.fluid(row["coolant.fluid"]).liquid("cp", mean) * abs(
                2 * (mean - row["coolant.inlet"])
            )
            assert chosen.coolant_flow_kg_s * heat == pytest.approx(row["load"])
        rated = hxcore.rate(duty | {"count": count}, chosen.label).selected
        assert rated.adequate and rated.margin == pytest.approx(chosen.margin)
        assert rated.most_load_W >= row["load"]
        assert (many["label"][n], many["count"][n]) == (chosen.label, count)
        assert many["margin"][n] == pytest.approx(chosen.margin)
    assert result.sensitivity.variants


@pytest.mark.parametrize("family", ONE_A_MODEL)
def test_what_rate_solves_for_leaves_nothing_to_spare(family):
    duty = words(family) | numbers(family, 1)[0]
    chosen = hxcore.select(duty).selected
    duty["count"] = chosen["count"]
    side = {"PP": "liquid.outlet", "SPA": "load"}.get(
        family, "condensing" if "condensing" in duty else "evaporating"
    )
    for key in {side, "load"}:
        held = {}
        if key == "load" and "coolant.inlet" in duty:
            held = {"coolant.outlet": None, "coolant.flow": chosen.coolant_flow_kg_s}
        solved = hxcore.rate(duty | held | {key: None}, chosen.label).selected
        value = solved["load_W" if key == "load" else f"{key.replace('.', '_')}_K"]
        assert hxcore.rate(duty | held | {key: value}, chosen.label).selected.margin == pytest.approx(
            0, abs=1e-4
        )


@pytest.mark.parametrize("family", ONE_A_MODEL)
def test_odd_numbers_give_an_answer_or_a_sentence(family):
    duty = words(family) | numbers(family, 1)[0]
    model, answered = hxcore.select(duty).duty.model, 0
    for key in (key.name for key in model.keys if key.is_number):
        for value in (1e-9, 0.5, 150.0, ZERO, 400.0, 1e11):
            with contextlib.suppress(hxcore.InputError):
                result = hxcore.select(duty | {"count": 1, key: value})
                assert "nan" not in str(result) and " inf" not in str(result).replace(" infer", "")
                assert result.selected is None or result.selected.margin >= 0
                answered += 1
    assert answered


@pytest.mark.parametrize("family", ONE_A_MODEL)
def test_the_examples_of_the_required_keys_make_a_duty(family):
    model = hxcore.select(words(family) | numbers(family, 1)[0]).duty.model
    assert all(key.title and key.example for key in model.keys)
    duty = {key.name: key.example for key in model.keys if key.required}
    assert hxcore.select(words(family) | duty).ok
