import pytest

import hxcore


@pytest.fixture
def text(duties):
    return (duties / "condenser.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("load: 206 kW\n", "", ["lacks load", "'load: 206 kW'"]),
        ("equipment: condenser\n", "", ["lacks equipment", "condenser"]),
        ("equipment:", "equipmnt:", ["Did you mean 'equipment'"]),
        ("t: condenser", "t: condensor", ["Did you mean 'condenser'"]),
        ("t: condenser", "t: cascade", ["hxcore design"]),
        ("condensing:", "condesing:", ["condesing", "Did you mean 'condensing'"]),
        ("  outlet:", "outlet:", ["coolant.outlet", "indentation"]),
        ("load: 206 kW", "load: 206 kW\nLoad: 300 kW", ["twice"]),
        ("load: 206 kW", "load: 206 kW\nнагрузка: 300 kW", ["load is given twice"]),
        ("206 kW", "206", ["load", "no unit", "206 kW"]),
        ("206 kW", "206 kg", ["load", "a power"]),
        ("206 kW", "-206 kW", ["load must be above zero"]),
        ("206 kW", "[206 kW, 300 kW]", ["load takes one value"]),
        ("206 kW", "1e300 kW", ["load must be at most"]),
        ("24 °C", "29 °C", ["coolant.outlet (29 °C) must be below condensing (28 °C)"]),
        ("24 °C", "19 °C", ["coolant.outlet", "swapped"]),
        ("24 °C", "20 °C", ["coolant.outlet", "above"]),
        ("20 °C", "-5 °C", ["coolant.inlet", "freezes"]),
        ("28 °C", "140 °C", ["condensing", "supercritical"]),
        ("R717", "R7177", ["refrigerant", "R717"]),
        ("R717", "CaCl2 25 %", ["refrigerant"]),
        ("fluid: water", "fluid: air", ["coolant.fluid"]),
        ("R717", "R717\nfamily: KTR", ["ammonia attacks its copper", "KTG"]),
        ("R717", "R717\nfamily: KTQ", ["family", "KTG"]),
        ("R717", "R717\nfamily: IKT", ["family", "evaporator"]),
        ("R717", "R717\nfamily: KV", ["reference only"]),
        ("R717", "R717\nmargin: 10", ["margin", "'10 %'"]),
        ("R717", "R717\ncount: 1.5", ["count", "whole"]),
        ("R717", "R717\ncorrelations:\n  tube_flow: nusselt_bundle", ["not for this case"]),
        ("R717", "R717\ncorrelations: mikheev", ["correlations takes keys"]),
        ("  outlet: 24 °C", "  flow: 1 kg/s", ["coolant.flow is too small"]),
        ("  outlet: 24 °C", "  outlet: 24 °C\n  flow: 20 kg/s", ["disagree"]),
    ],
)
def test_a_bad_duty_exits_2_naming_the_key_and_the_mend(run, saved, text, old, new, said):
    assert old in text
    result = run("select", saved(text.replace(old, new)), "--json")
    assert (result.exit_code, result.stdout) == (2, "")
    assert len(result.stderr.splitlines()) == 1
    for words in said:
        assert words in result.stderr


def test_a_missing_file_is_told_in_a_sentence(run, tmp_path):
    result = run("select", tmp_path / "none.yaml")
    assert result.exit_code == 2
    assert "none.yaml" in result.stderr


def test_a_duty_in_russian_as_windows_saves_it_gives_the_clean_result(tmp_path, duties):
    path = tmp_path / "задание.yaml"
    lines = [
        "Оборудование: Конденсатор",
        "Хладагент: аммиак",
        "Нагрузка: 177 128,12 ккал/ч",
        "Конденсация: 28,0 °С",
    ]
    lines += ["", "Теплоноситель:", "\tсреда: вода", "\tвход: 20 С", "\tвыход: 24 °C"]
    path.write_bytes("\r\n".join(lines).encode("cp1251"))
    clean = hxcore.select(duties / "condenser.yaml").selected
    assert hxcore.select(path).selected.required_area_m2 == pytest.approx(clean.required_area_m2)


def test_in_python_a_bare_number_is_si(condenser):
    si = {
        "load": 206e3,
        "condensing": 301.15,
        "coolant": {"fluid": "water", "inlet": 293.15, "outlet": 297.15},
    }
    assert hxcore.select(condenser | si).selected == hxcore.select(condenser).selected


def test_a_misnamed_section_is_told_as_it_was_written(run, saved, condenser):
    condenser["вода"] = condenser.pop("coolant")
    assert (
        "no key 'вода' in this condenser duty. Did you mean 'coolant'?"
        in run("select", saved(condenser)).stderr
    )


def test_a_table_of_duties_is_sent_to_batch(run, duties):
    assert "Use 'hxcore batch'" in run("select", duties / "condensers.csv").stderr


def test_a_unit_of_another_kind_is_named_and_not_its_family(run, duties):
    told = run("rate", duties / "condenser.yaml", "--unit", "90ИКТ").stderr
    assert "90ИКТ is of the kind 'evaporator', but the duty's equipment is 'condenser'" in told


def test_part_of_a_cases_name_leads_to_every_case_that_has_it(run, saved, condenser):
    duty = saved(condenser | {"correlations": {"condensation": "nusselt_bundle"}})
    assert "condensation_horizontal_bundle" in run("select", duty).stderr
