import json
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

import hxcore

CONDENSER = {
    "equipment": "condenser",
    "refrigerant": "R717",
    "load": 206e3,
    "condensing": "28 °C",
    "coolant": {"fluid": "water", "inlet": "20 °C", "outlet": "24 °C"},
}
EVAPORATOR = {
    "equipment": "evaporator",
    "refrigerant": "R717",
    "load": 300e3,
    "evaporating": "6 °C",
    "coolant": {"fluid": "water", "inlet": "14 °C", "outlet": "10 °C"},
}
# Water at the mean temperature: density, specific heat, viscosity, conductivity.
WATER = {"condenser": (997.77, 4183, 9.544e-4, 0.6015), "evaporator": (999.5, 4192, 1.234e-3, 0.5829)}


def worked_apart(duty, tubes, passes, length):
    """Velocity, pressure drop and margin of 25 x 3 mm steel tubes, from the handbook's formulas."""
    rho, cp, mu, conductivity = WATER[duty["equipment"]]
    load = duty["load"] / duty.get("count", 1)
    velocity = load / (cp * 4) / (rho * math.pi / 4 * 0.019**2 * tubes / passes)
    Re = rho * velocity * 0.019 / mu
    h = 0.021 * Re**0.8 * (cp * mu / conductivity) ** 0.43 * conductivity / 0.019
    if duty["equipment"] == "condenser":
        B = (9.81 * 1.1532e6 * 598.42**2 * 0.46332**3 / 1.2361e-4) ** 0.25
        C = 0.728 * B * 0.025**-0.25 * (0.92 * math.sqrt(tubes / 0.866)) ** -0.167
        fouling, film = 0.62e-3, lambda q: (q * 19 / 25 / C) ** (4 / 3)
    else:
        fouling, film = 0.75e-3, lambda q: (q * 19 / 25) ** 0.4 / (9 * 5.345**0.15)
    q = brentq(lambda q: film(q) + q * (fouling + 1 / h) - 4 / math.log(2), 1, 1e6)
    friction = 0.11 * (0.1 / 19 + 68 / Re) ** 0.25 * length / 0.019 * passes * rho * velocity**2 / 2
    return velocity, friction, q * math.pi * 0.019 * length * tubes / load - 1


@settings(max_examples=12)
@given(
    st.sampled_from([CONDENSER, EVAPORATOR]),
    st.floats(1e5, 2e6),
    st.floats(1.4, 2.5),
    st.floats(40e3, 150e3),
    st.floats(0, 0.3),
    st.integers(1, 2),
)
def test_every_design_as_built_carries_its_duty_within_its_limits(duty, load, fastest, drop, margin, count):
    duty = duty | {
        "load": load,
        "max_velocity": fastest,
        "max_pressure_drop": drop,
        "margin": margin,
        "count": count,
    }
    result = hxcore.design(duty)
    json.dumps(result.to_dict(), allow_nan=False)
    found = result.design
    tubes, passes, length = found.tube_count, found.passes, found.tube_length_m
    velocity, friction, spare = worked_apart(duty, tubes, passes, length)
    assert isinstance(tubes, int)
    assert tubes % passes == 0
    assert found.velocity_m_s == pytest.approx(velocity, rel=1e-3)
    assert found.velocity_m_s <= fastest
    assert friction < found.pressure_drop_Pa <= drop
    assert 1 + found.margin == pytest.approx(1 + spare, rel=0.01)
    assert found.margin >= margin - 1e-9
    assert 3.5 <= length / found.shell_diameter_m <= 10
    # Each tube takes a rhombus of the triangular pitch, and all must lie within the shell.
    assert tubes * 0.866 * found.tube_pitch_m**2 < math.pi / 4 * found.shell_diameter_m**2


@pytest.mark.parametrize("duty", [CONDENSER, EVAPORATOR])
def test_no_other_length_or_passes_has_less_area(duty):
    least = hxcore.design(duty).design.area_m2
    others = [hxcore.design(duty | {"passes": n}).design for n in (2, 4, 8)]
    others += [hxcore.design(duty | {"tube": {"length": length}}).design for length in (2.5, 4.0)]
    areas = [other.area_m2 for other in others if other]
    assert len(areas) >= 3
    assert min(areas) >= least


def test_a_layout_is_rated_as_a_catalog_unit_with_its_geometry_would_be(run, home, tmp_path):
    found = hxcore.design(CONDENSER).design
    columns = (
        "designation,area (m2),tube_count,passes,tube_length (m),tube_outer_diameter (mm),tube_wall (mm)"
    )
    row = f"own,{found.area_m2},{found.tube_count},{found.passes},{found.tube_length_m},25,3"
    (tmp_path / "own.csv").write_text(f"{columns}\n{row}\n")
    done = run("catalog", "import", tmp_path / "own.csv", "--like", "KTG", "--family", "own")
    assert done.exit_code == 0, done.stderr
    rated = hxcore.select(CONDENSER | {"family": "own"}).selected
    for key in ("k_W_m2K", "margin", "velocity_m_s", "pressure_drop_Pa"):
        assert found[key] == pytest.approx(rated[key])


@pytest.mark.parametrize(
    "name",
    [
        "condenser",
        "condenser-given-k",
        "condenser-r22",
        "evaporator",
        "vertical-condenser",
        "tank-evaporator",
    ],
)
def test_it_takes_the_duty_files_of_select(run, duties, name):
    done = run("design", duties / f"{name}.yaml", "--json")
    found = done.json()["design"]
    assert done.exit_code == 0
    carried = found["k_W_m2K"] * found["required_area_m2"] * found["mean_difference_K"]
    assert carried == pytest.approx(found["load_W"])
    assert found["area_basis"] == ("outer" if name.endswith("r22") else "inner")


@pytest.mark.parametrize("more", [{}, {"max_velocity": 0.01}])
def test_the_report_works_out_the_layout(tmp_path, more):
    hxcore.design(EVAPORATOR | more).report(tmp_path / "report.html")
    assert "Tubes in one pass" in (tmp_path / "report.html").read_text(encoding="utf-8")


def test_select_points_here_and_a_design_is_found():
    duty = CONDENSER | {"load": 4e6, "count": 1}
    assert any("hxcore design" in text for text in hxcore.select(duty).remarks)
    assert hxcore.design(duty).ok


def test_select_does_not_point_here_with_a_duty_that_no_design_takes():
    duty = {"equipment": "condenser", "refrigerant": "R717", "load": 5e8, "condensing": 308.15}
    duty["air"] = {"wet_bulb": 293.15}
    result = hxcore.select(duty)
    assert result.selected is None and not any("hxcore design" in text for text in result.remarks)
    with pytest.raises(hxcore.InputError, match="for 'hxcore select'"):
        hxcore.design(duty)


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"family": "KTV"}, "family is not used"),
        # 0.013 ln(38 / 26) / 45 less 0.003 / 45
        ({"tube": {"outer_diameter": "38 mm", "inner_diameter": "26 mm"}}, "0.043 m2 K/kW more"),
        ({"fouling": 1e-5}, "clean metal alone"),
    ],
)
def test_warnings(more, words):
    assert any(words in text for text in hxcore.design(CONDENSER | more).warnings)


def test_an_evaporator_leaves_out_its_top_rows():
    found = hxcore.design(EVAPORATOR | {"passes": 1, "max_slenderness": 30}).design
    side = (round(found.shell_diameter_m / 0.034) + 1) // 2
    assert found.tube_count == 3 * side * (side - 1) + 1 - (3 * side + 3)


@pytest.mark.parametrize(
    ("more", "limit"),
    [
        ({"load": 8e6}, "size"),
        ({"max_shell_diameter": "300 mm", "max_velocity": 9, "max_pressure_drop": 9e6}, "size"),
        ({"max_velocity": 0.01}, "velocity"),
        ({"max_pressure_drop": 10}, "pressure drop"),
        ({"min_slenderness": 90, "max_slenderness": 99}, "slenderness"),
    ],
)
def test_a_duty_that_cannot_be_met_names_the_limit(more, limit):
    result = hxcore.design(CONDENSER | more)
    assert result.design is None
    assert result.remarks[0].startswith(f"The limit on {limit} stops it.")


def test_freezing_is_named_when_it_stops_the_design():
    cold = {"evaporating": "-9 °C", "coolant": {"fluid": "water", "inlet": "10 °C", "outlet": "1 °C"}}
    result = hxcore.design(EVAPORATOR | cold | {"refrigerant": "R22"})
    assert result.design is None
    assert "would freeze on the tube wall" in result.remarks[0]


def test_a_given_tube_and_velocity():
    tube = {"outer_diameter": "38 mm", "inner_diameter": "32 mm", "length": "3 m"}
    found = hxcore.design(CONDENSER | {"tube": tube, "coolant.velocity": 1.0}).design
    assert found.area_m2 == pytest.approx(math.pi * 0.032 * 3 * found.tube_count)
    assert found.velocity_m_s <= 1


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"condensing": "22 °C"}, "coolant.outlet"),
        ({"family": "KTR"}, "attacks copper"),
        ({"tube": {"outer_diameter": "25 mm"}}, "lacks tube.inner_diameter"),
        ({"tube": {"outer_diameter": "25 mm", "inner_diameter": "25 mm"}}, "must be below"),
        ({"max_shell_diameter": "60 mm"}, "max_shell_diameter"),
        ({"min_slenderness": 12}, "min_slenderness"),
    ],
)
def test_impossible_duties(more, words):
    with pytest.raises(hxcore.InputError, match=words):
        hxcore.design(CONDENSER | more)
