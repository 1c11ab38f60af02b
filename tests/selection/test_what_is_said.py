"""Warnings and remarks: each is given where it is true, and only there."""

import pytest
from CoolProp.CoolProp import PropsSI

import hxcore
from hxcore.equipment import Procedure, Sheet
from hxcore.selection.duty import Duty

CHILLER = {"coolant": {"fluid": "water", "inlet": "12 °C", "outlet": "7 °C"}}
TUBES = "designation,area [m2],tube_count,passes"


def says(texts, words):
    return any(words in text for text in texts)


@pytest.fixture
def imported(run, home, tmp_path):
    def store(like, header, row, *options):
        (tmp_path / "own.csv").write_text(f"{header}\n{row}\n", "utf-8")
        done = run("catalog", "import", tmp_path / "own.csv", "--family", "OWN", "--like", like, *options)
        assert done.exit_code == 0, done.stderr
        return {"family": "OWN"}

    return store


def test_a_wide_glide_is_warned_of_with_the_mean_temperature(condenser):
    bubble = PropsSI("T", "P", PropsSI("P", "T", 301.15, "Q", 1, "R407C"), "Q", 0, "R407C")
    assert hxcore.fluid("R407C").glide(301.15) == pytest.approx(301.15 - bubble, abs=0.02)
    assert hxcore.fluid("R22").glide(301.15) == 0
    warnings = hxcore.select(condenser | {"refrigerant": "R407C"}).warnings
    assert says(warnings, f"cools by {301.15 - bubble:.1f} K")
    assert says(warnings, f"give {(301.15 + bubble) / 2 - 273.15:.1f}")
    assert not says(hxcore.select(condenser | {"refrigerant": "R410A"}).warnings, "dew point")


@pytest.mark.parametrize(("basis", "warned"), [("inner", True), ("outer", False)])
def test_an_outer_area_imported_as_inner_is_warned_of(condenser, imported, basis, warned):
    """200 tubes of 25x3 mm, 3 m long, have 47.1 m2 outside and 35.8 m2 inside."""
    header = TUBES + ",tube_length [m],tube_outer_diameter [mm],tube_wall [mm]"
    own = imported("KTG", header, "A,47.1,200,4,3,25,3", "--area-basis", basis)
    assert says(hxcore.rate(condenser | own, "A").warnings, "give only 35.8 m2") is warned


def test_an_own_bore_does_not_keep_a_borrowed_outer_diameter(evaporator, imported):
    own = imported("IKT", TUBES + ",tube_inner_diameter [mm]", "A,80,200,4,14")
    assert hxcore.rate(evaporator | own, "A").sheet["area_ratio"] == pytest.approx(20 / 14)


def test_an_outer_area_is_not_all_credited_to_the_bore_for_want_of_a_wall(condenser, imported):
    own = imported("KTG", TUBES, "A,50,200,8", "--area-basis", "outer")
    rated = hxcore.rate(condenser | own, "A").selected
    assert rated.k_inner_W_m2K / rated.k_W_m2K == pytest.approx(25 / 19)


def test_copper_in_an_own_table_is_kept_from_ammonia(condenser, imported):
    own = imported("KTG", TUBES + ",tube_material", "A,50,200,8,Медь")
    with pytest.raises(hxcore.InputError, match="copper, which ammonia attacks"):
        hxcore.select(condenser | own)


def test_a_refrigerant_without_data_is_blamed_on_its_own_key(condenser):
    with pytest.raises(hxcore.MissingPropertyError, match=r"^refrigerant: R502 has no data"):
        hxcore.select(condenser | {"refrigerant": "R502"})


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"k_basis": "outer"}, "k_basis"),
        ({"k": 900, "properties": "CoolProp"}, "properties"),
        ({"k": 900, "fouling": 1e-3}, "fouling"),
        ({"condensing": None, "margin": 0.2}, "margin"),
    ],
)
def test_a_key_without_effect_is_warned_of(condenser, changes, key):
    assert says(hxcore.rate(condenser | changes, "KTG-40").warnings, f"{key} is not used")


def test_only_a_unit_that_falls_short_when_clean_is_said_to_beat_clean_tubes(condenser):
    assert says(hxcore.rate(condenser | {"load": 2e6}, "KTG-20").remarks, "clean tubes")
    assert not says(hxcore.rate(condenser | {"load": 1e3}, "KTG-300").remarks, "clean tubes")


def test_freezing_is_told_as_it_can_happen(evaporator):
    def warnings(boiling, **more):
        return hxcore.rate(evaporator | CHILLER | {"evaporating": boiling, **more}, "65ИКТ").warnings

    assert says(warnings("2 °C"), "if the boiling point falls")
    assert not says(warnings("2 °C"), "if the flow stops")
    assert says(warnings("-2 °C"), "would freeze before the unit reached its capacity")
    assert says(warnings("-10 °C", k=500), "ice on the tubes is not ruled out")


def test_the_best_build_of_the_next_smaller_unit_is_named(condenser):
    assert says(hxcore.select(condenser | {"refrigerant": "R22"}).remarks, "КТР-65, 4 passes: only")


def test_when_only_velocity_leaves_nothing_the_rise_is_given(condenser):
    """300КТГ runs at 3.20 m/s with a rise of 0.5 K, so 2 m/s takes just over 0.8 K."""
    duty = condenser | {"count": 1, "coolant": condenser["coolant"] | {"outlet": "20.5 °C"}}
    assert says(hxcore.select(duty).remarks, "rise of 0.9 K would free 300КТГ")


def test_a_given_unit_has_a_verdict_and_no_choice(condenser):
    assert "verdict stands" in hxcore.rate(condenser, "KTG-40").sensitivity.summary
    short = hxcore.rate(condenser | {"load": 280e3, "max_velocity": 3}, "KTG-40")
    assert not short.ok
    assert "It would do with fouling = 0.4" in short.sensitivity.summary


def test_totals_and_assumed_passes_are_told(evaporator):
    result = hxcore.select(evaporator | {"refrigerant": "R22", "family": None, "fouling": None})
    assert result.selected["count"] > 1
    assert says(result.remarks, "all the units together")
    assert says(result.warnings, "rests on assumed passes")


def test_one_reason_is_given_once_and_a_load_says_how_it_can_be_solved_for(condenser):
    with pytest.raises(hxcore.InputError, match=r"20КТГ and 11 more: it is not built with 4 passes\.$"):
        hxcore.select(condenser | {"passes": 4})
    with pytest.raises(hxcore.InputError, match=r"lacks load.*coolant\.flow"):
        hxcore.rate(condenser | {"load": None}, "KTG-40")


@pytest.mark.parametrize(("command", "key"), [("select", "selected"), ("design", "design")])
def test_a_procedure_answers_under_the_key_of_its_command(command, key):
    model = Procedure()
    model.command = command
    duty = Duty(model, {}, {})
    assert hxcore.Result(duty, Sheet(duty), "")._key == key


def test_a_margin_just_below_zero_has_no_minus_zero(condenser):
    remarks = hxcore.select(condenser | {"fouling": "0.597 m2 K/kW"}).remarks
    assert any(line.endswith("would then have a margin of 0 %.") for line in remarks)
