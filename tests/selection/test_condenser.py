import math
import os
import subprocess
import sys

import pytest
from CoolProp.CoolProp import PropsSI
from scipy.optimize import brentq

import hxcore


def worked_apart(tubes, length, load=206e3, tk=301.15, inlet=293.15, outlet=297.15):
    """The handbook's method for an 8-pass КТГ, written out with nothing of hxcore."""
    rho, mu, k, cp = (PropsSI(name, "T", (inlet + outlet) / 2, "P", 101325, "water") for name in "DVLC")
    rho_l, mu_l, k_l, h_l = (PropsSI(name, "T", tk, "Q", 0, "R717") for name in "DVLH")
    B = (9.81 * (PropsSI("H", "T", tk, "Q", 1, "R717") - h_l) * rho_l**2 * k_l**3 / mu_l) ** 0.25
    w = load / cp / (outlet - inlet) / rho / (tubes / 8 * math.pi / 4 * 0.019**2)
    Re = w * 0.019 * rho / mu
    behind = 0.019 / (0.021 * Re**0.8 * (mu * cp / k) ** 0.43 * k) + 0.62e-3
    mean = (outlet - inlet) / math.log((tk - inlet) / (tk - outlet))
    column = 0.92 * math.sqrt(tubes / 0.866)
    wall = brentq(
        lambda t: 0.728 * B * (t * 0.025) ** -0.25 * column**-0.167 * t * 25 / 19 - (mean - t) / behind,
        1e-6,
        mean,
    )
    friction = 0.11 * (0.1 / 19 + 68 / Re) ** 0.25
    return load * behind / (mean - wall), (friction * length / 0.019 + 1.5 + 1.5 / 8) * 8 * rho * w**2 / 2


def test_the_example_duty(run, duties):
    result = run("select", duties / "condenser.yaml", "--json").json()
    selected = result["selected"]
    assert (selected["designation"], selected["family"], selected["count"]) == ("40КТГ", "KTG", 1)
    assert (selected["area_m2"], selected["area_basis"]) == (40, "inner")
    assert selected["velocity_m_s"] == pytest.approx(1.61, abs=0.005)
    assert selected["k_W_m2K"] == pytest.approx(1170, rel=0.01)
    assert (selected["required_area_m2"], selected["pressure_drop_Pa"]) == pytest.approx(
        worked_apart(216, 3.1), rel=3e-4
    )
    below = next(item for item in result["candidates"] if item["designation"] == "32КТГ")
    assert not below["adequate"]
    assert below["reasons"] == ["its coolant would run at 2.42 m/s, above 2.00 m/s"]
    assert result["decided_by"] == "velocity"
    assert sum(part["share"] for part in result["resistances"]) == pytest.approx(1)
    for default in ("10 %", "KTG", "0.62 m2 K/kW", "2.0 m/s"):
        assert any(default in text for text in result["assumptions"]), default


def test_the_textbook_example_with_its_own_k(duties):
    selected = hxcore.select(duties / "condenser-given-k.yaml").selected
    assert (selected.designation, selected.correlations) == ("40КТГ", [])
    assert selected.required_area_m2 == pytest.approx(38.3, rel=0.01)


def test_the_advised_rise_does_free_the_smaller_unit(condenser):
    duty = condenser | {"condensing": "32 °C"}
    assert "A coolant rise of 4.9 K would free 32КТГ" in " ".join(hxcore.select(duty).remarks)
    duty["coolant"]["outlet"] = "24.9 °C"
    assert hxcore.rate(duty, "32КТГ").ok


def test_a_halocarbon_gets_ktr_with_its_assumptions_and_the_safer_properties(duties):
    result = hxcore.select(duties / "condenser-r22.yaml")
    selected = result.selected
    assert (selected.family, selected.area_basis) == ("KTR", "outer")
    assert selected.k_inner_W_m2K == pytest.approx(3.4 * selected.k_W_m2K)
    said = " ".join(result.assumptions)
    assert all(words in said for words in ("13.8 mm is assumed", "3.4 is assumed", "safer", "2.5 m/s"))
    modern = hxcore.rate(dict(result.duty.given, properties="coolprop"), selected.label).selected
    assert modern.required_area_m2 < selected.required_area_m2


def test_a_given_k_keeps_its_basis(condenser):
    duty = condenser | {"refrigerant": "R22", "k": "2040 W/(m2 K)"}
    inner = hxcore.rate(duty | {"k_basis": "inner"}, "КТР-110").selected
    assert inner.k_W_m2K == pytest.approx(600)
    assert "above the 4250" in " ".join(hxcore.rate(duty, "КТР-110").warnings)


def test_five_megawatts_take_units_in_parallel_or_say_how_short_one_is(run, saved, condenser):
    duty = condenser | {"load": "5 MW"}
    selected = hxcore.select(duty).selected
    assert selected.count > 1
    assert hxcore.select(duty | {"count": selected.count - 1}).selected is None
    area, _ = worked_apart(
        hxcore.catalog.find(selected.designation)[0].values["tube_count"], 1, 5e6 / selected.count
    )
    assert selected.required_area_m2 == pytest.approx(area, rel=3e-4)
    alone = run("select", saved(duty | {"count": 1}))
    assert alone.exit_code == 1
    assert (
        f"The largest, 300КТГ: it falls {100 - 100 * 300 / worked_apart(870, 1, 5e6)[0]:.1f} % short"
        in alone.stdout
    )


def test_a_pressure_drop_limit_decides(condenser):
    result = hxcore.select(condenser | {"max_pressure_drop": "50 kPa"})
    assert (result.selected.designation, result.to_dict()["decided_by"]) == ("90КТГ", "pressure drop")


def test_slow_water_only_warns_and_laminar_water_is_rated(condenser):
    result = hxcore.select(condenser | {"load": "5 kW"})
    assert result.selected.designation == "20КТГ"
    assert "laminar" in result.selected.correlations[0]
    assert any("below the usual 0.80 m/s" in text for text in result.warnings)


def test_doubtful_rows_are_listed_but_never_chosen(condenser):
    result = hxcore.select(condenser | {"refrigerant": "R22", "load": "3 kW"})
    assert result.selected.designation == "КТР-6"
    assert "doubtful" in result.candidates[0].reasons[0]


def test_a_flow_stands_in_for_the_outlet(condenser):
    flow = hxcore.select(condenser).selected.coolant_flow_kg_s
    del condenser["coolant"]["outlet"]
    for written in (f"{flow} kg/s", f"{flow / 998.2 * 3600} m3/h"):
        condenser["coolant"]["flow"] = written
        assert hxcore.select(condenser).selected.coolant_outlet_K == pytest.approx(297.15, abs=2e-3)


def test_a_named_correlation_is_used_and_an_idle_one_reported(condenser):
    named = {"condensation_horizontal_bundle": "nusselt_bundle", "boiling_pool": "danilova_pool_boiling"}
    result = hxcore.select(condenser | {"correlations": named})
    assert "nusselt_bundle" in result.selected.correlations
    assert any("danilova_pool_boiling was not used" in text for text in result.warnings)


def test_a_correlation_that_needs_the_wall_temperature_gets_it(condenser):
    with hxcore.Registry(installed=False):

        @hxcore.register
        @hxcore.correlation(case="tube_flow", returns="Nu", valid={"Re": (1e4, 1e6)}, source="a test")
        def with_wall(Re, Pr, Pr_wall):
            return 0.021 * Re**0.8 * Pr**0.43 * (Pr / Pr_wall) ** 0.25

        plain = hxcore.select(condenser).selected.k_W_m2K
        corrected = hxcore.select(condenser | {"correlations": {"tube_flow": "with_wall"}}).selected.k_W_m2K
    assert plain < corrected < 1.005 * plain


def test_ktg_exported_and_imported_selects_the_same_unit(home, tmp_path, condenser):
    hxcore.catalog.export("KTG", tmp_path / "ktg.csv")
    hxcore.catalog.import_table(tmp_path / "ktg.csv", family="Mine", like="KTG")
    mine, shipped = (hxcore.select(condenser | {"family": name}).selected for name in ("Mine", "KTG"))
    assert (mine.designation, mine.required_area_m2) == ("40КТГ", shipped.required_area_m2)


def test_the_text_fits_a_screen_leads_with_the_unit_and_keeps_names_as_text(run, saved, condenser):
    lines = run("select", saved(condenser | {"name": "[red]Dairy[/red]"})).stdout.splitlines()
    assert lines[0] == "40КТГ: margin 31 %, 10 % asked"
    assert lines[1].startswith("[red]Dairy[/red]")
    assert len(lines) <= 30


def test_the_text_prints_on_a_terminal_that_is_not_utf8(duties):
    command = [sys.executable, "-m", "hxcore", "select", str(duties / "condenser.yaml")]
    done = subprocess.run(
        command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "ascii"}, check=True
    )
    assert done.stdout.decode("ascii").startswith("40KTG: margin 31 %")
