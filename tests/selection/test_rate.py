import pytest

import hxcore


@pytest.fixture(params=["condenser", "evaporator"])
def case(request):
    """A duty, its saturation key, the unit chosen for it, and the same duty by flow in place of outlet."""
    duty = request.getfixturevalue(request.param)
    chosen = hxcore.select(duty).selected
    coolant = duty["coolant"] | {"outlet": None, "flow": chosen.coolant_flow_kg_s}
    return duty, "condensing" if "condensing" in duty else "evaporating", chosen, duty | {"coolant": coolant}


def test_the_most_load_leaves_nothing_to_spare_and_is_what_a_missing_load_solves_to(case):
    duty, _, chosen, by_flow = case
    most = hxcore.rate(duty, chosen.designation).selected.most_load_W
    assert hxcore.rate(by_flow | {"load": most}, chosen.designation).selected.margin == pytest.approx(
        0, abs=1e-6
    )
    solved = hxcore.rate(by_flow | {"load": None}, chosen.designation)
    assert solved.ok
    assert solved.selected.load_W == pytest.approx(most, rel=1e-6)


def test_a_missing_saturation_temperature_is_solved_for(case):
    duty, key, chosen, by_flow = case
    found = [
        hxcore.rate(given | {key: None}, chosen.designation).selected[f"{key}_K"] for given in (duty, by_flow)
    ]
    assert found[0] == pytest.approx(found[1], abs=1e-4)
    assert hxcore.rate(duty | {key: found[0]}, chosen.designation).selected.margin == pytest.approx(
        0, abs=1e-6
    )


def test_measured_temperatures_give_back_the_fouling_that_caused_them(case):
    duty, key, chosen, by_flow = case
    settled = hxcore.rate(by_flow | {key: None, "fouling": 1.1e-3}, chosen.designation).selected
    coolant = by_flow["coolant"] | {"outlet": settled.coolant_outlet_K}
    measured = duty | {key: settled[f"{key}_K"], "coolant": coolant, "load": None, "fouling": None}
    assert hxcore.rate(measured, chosen.designation).selected.implied_fouling_m2K_W == pytest.approx(
        1.1e-3, rel=1e-4
    )


def test_the_isothermal_effectiveness_gives_the_same_load(condenser):
    """With k fixed, Q = W (1 - exp(-k F / W)) dT at the inlet."""
    coolant = {"fluid": "water", "inlet": "20 °C", "flow": "12 kg/s"}
    rated = hxcore.rate(condenser | {"load": None, "k": 930, "coolant": coolant}, "KTG-40").selected
    rate = 12 * 4183
    assert rated.load_W == pytest.approx(rate * (1 - 2.718281828 ** (-930 * 40 / rate)) * 8, rel=3e-4)


def test_a_unit_that_will_not_do_exits_1_with_its_figures(run, duties):
    result = run("rate", duties / "condenser.yaml", "--unit", "ктг 32", "--json")
    assert result.exit_code == 1
    assert result.json()["selected"]["velocity_m_s"] == pytest.approx(2.42, abs=0.005)


def test_a_name_in_two_editions_or_builds_says_so(evaporator, condenser):
    result = hxcore.rate(evaporator | {"refrigerant": "R12", "family": None}, "ИТР-105")
    assert result.to_dict()["catalog"]["edition"] == "1986"
    assert any("ITR-textbook" in text for text in result.warnings)
    with pytest.raises(hxcore.InputError, match=r"4 passes.*2 passes"):
        hxcore.rate(condenser | {"refrigerant": "R22", "condensing": None}, "КТР-65")


@pytest.mark.parametrize(
    ("unit", "said"), [("45КТГ", "40КТГ"), ("КТР-50", "copper"), ("65ИКТ", "evaporator")]
)
def test_a_wrong_unit_is_refused(condenser, unit, said):
    with pytest.raises(hxcore.InputError, match=said):
        hxcore.rate(condenser, unit)


def test_the_implied_fouling_is_told_beside_the_one_behind_the_margin(condenser):
    remarks = hxcore.rate(condenser | {"fouling": "0.5 m2 K/kW"}, "KTG-50").remarks
    assert any(line.endswith("k and the margin are given for 0.5 m2 K/kW.") for line in remarks)
