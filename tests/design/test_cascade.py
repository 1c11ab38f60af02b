import json
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

import hxcore

DUTY = {
    "equipment": "cascade",
    "refrigerant": "R717",
    "low_stage_refrigerant": "R744",
    "load": 494.8e3,
    "evaporating": "-16 °C",
    "condensing": "-10 °C",
}
SURFACES = ("smooth tubes", "finned tubes", "plates")
# Saturated CO2 at -10 °C, by CoolProp.
LATENT, RHO_VAPOUR = 258.6e3, 71.185
B = (9.81 * LATENT * 982.93 * 0.12099**3 / 1.2087e-7) ** 0.25


def design(**more):
    return hxcore.design(DUTY | more)


def flux(condensing, boiling, fouling, dT=6):
    """The flux at which two films, each a function from flux to difference, and the wall take up dT."""
    return brentq(lambda q: condensing(q) + q * fouling + boiling(q) - dT, 1, 1e6)


def smooth_flux(fouling):
    return flux(
        lambda q: (q * 0.02**0.25 / (0.56 * B)) ** (4 / 3), lambda q: (q * 20 / 25) ** 0.6 / 45, fouling
    )


def plate_capacity(count, load, fouling):
    Re = load / LATENT / (RHO_VAPOUR * count / 2 * 0.45 * 0.002) / 1.9188e-7
    motion = (0.2 * Re**0.12 if Re <= 4.5e6 else 0.246e-3 * Re**0.55) * 1.1774**-0.33
    boiling = (14.3 - 0.04 * 16) * 0.004**-0.14
    q = flux(lambda q: (q / (1.15 * B * motion)) ** (4 / 3), lambda q: q**0.45 / boiling, fouling)
    return q * (count - 2) * 0.45


def test_the_example_duty(run, duties):
    done = run("design", duties / "cascade.yaml", "--json")
    found = done.json()["design"]
    assert done.exit_code == 0
    assert found["required_area_m2"] == pytest.approx(494.8e3 / smooth_flux(0.8e-3), rel=1e-3)
    assert (found["load_W"], found["area_basis"], found["tube_count"]) == (494.8e3, "inner", 599)
    assert found["correlations"] == ["chato_in_tube", "kupriyanova_bundle_ammonia"]
    assert "extrapolated" in done.stderr
    assert run("design", duties / "cascade.yaml", "--strict").exit_code == 1


def test_with_its_superheat_the_example_needs_148_m2_and_less_by_danilova():
    hot = {"surface": "smooth tubes", "discharge": "56.55 °C"}
    found = design(**hot).design
    assert (found.required_area_m2, found.tube_count) == (pytest.approx(148.4, rel=0.002), 591)
    other = design(**hot, correlations={"boiling_flooded_bundle": "danilova_bundle_ammonia"}).design
    assert 0.9 < other.required_area_m2 / found.required_area_m2 < 0.99


def test_the_thesis_own_reynolds_number_is_out_of_range():
    with pytest.warns(hxcore.RangeWarning, match="Re_vapour = 1051"):
        hxcore.evaluate(
            "mamchenko_slot_condensation", B=2481.7, dT=5, length=1, Re_vapour=10511, Pr_vapour=2.2
        )


@settings(max_examples=8)
@given(st.floats(2e4, 3e6), st.floats(0, 1.5e-3), st.floats(0, 0.4))
def test_tubes_and_plates_as_built_carry_the_load_and_one_fewer_would_not(load, fouling, margin):
    asked, slack = load * (1 + margin), 1e-3
    tubes = design(surface="smooth tubes", load=load, fouling=fouling, margin=margin).design.tube_count
    each = smooth_flux(fouling) * math.pi * 0.02 * 4
    assert tubes * each * (1 + slack) >= asked > (tubes - 1) * each * (1 - slack)
    plates = design(surface="plates", load=load, fouling=fouling, margin=margin).design.plate_count
    assert plate_capacity(plates, load, fouling) * (1 + slack) >= asked
    assert plates == 3 or plate_capacity(plates - 1, load, fouling) * (1 - slack) < asked


def test_finned_tubes_with_the_efficiency_of_their_fins():
    found = design(surface="finned tubes", fouling=0).design

    def efficiency(h, height):
        x = height * math.sqrt(2 * h / (180 * 1e-3))
        return math.tanh(x) / x

    def inside(dT):
        h = 0.56 * B * (dT * 0.018) ** -0.25
        return h * dT * (math.pi * 18 - 8 + 48 * efficiency(h, 3e-3)) / (math.pi * 18)

    def outside(dT):
        h = 45 ** (5 / 3) * dT ** (2 / 3)
        faces = (28**2 - 25**2) / 2 * efficiency(h, 1.5e-3 * (1 + 0.35 * math.log(28 / 25)))
        return h * dT * (faces + 25 * 2) / (18 * 3)

    q = inside(brentq(lambda dT: inside(dT) - outside(6 - dT), 0.01, 5.99))
    assert found.heat_flux_W_m2 == pytest.approx(q, rel=1e-3)
    assert found.tube_count == math.ceil(494.8e3 / (q * math.pi * 0.018 * 4))
    assert found.mass_kg / (4 * found.tube_count) == pytest.approx(0.815, rel=0.002)


def test_the_surfaces_are_compared_on_equal_terms(duties):
    result = hxcore.design(duties / "cascade-surfaces.yaml")
    json.dumps(result.to_dict(), allow_nan=False)
    assert {item.surface for item in result.candidates} == set(SURFACES)
    assert result.design.volume_m3 == min(item.volume_m3 for item in result.candidates)
    for item in result.candidates:
        assert item.area_m2 == design(surface=item.surface, fouling=0.8e-3).design.area_m2
        assert any("extrapolated" in text for text in item.warnings)


def test_a_given_count_is_rated(run, tmp_path):
    (tmp_path / "duty.json").write_text(
        json.dumps(DUTY | {"load": "494.8 kW", "surface": "plates", "plate": {"count": 260}})
    )
    done = run("design", tmp_path / "duty.json", "--json")
    found = done.json()["design"]
    assert (done.exit_code, found["adequate"]) == (1, False)
    assert found["capacity_W"] == pytest.approx(plate_capacity(260, 494.8e3, 0.8e-3), rel=1e-3)


def test_how_sure_rates_the_same_tubes():
    variants = {item.change: item for item in design(surface="smooth tubes").sensitivity.variants}
    dirty = variants["fouling = 0.9 m2 K/kW"]
    assert dirty.margin == pytest.approx(599 * math.pi * 0.08 * smooth_flux(0.9e-3) / 494.8e3 - 1, abs=1e-3)
    assert not dirty.same
    assert variants["danilova_bundle_ammonia"].same


def test_a_wall_that_resists_more_than_the_standard_one_adds_to_the_default_fouling():
    found = design(surface="smooth tubes", tube={"material": "stainless steel"})
    wall = 0.01 * math.log(25 / 20) / found.sheet["metal_conductivity"]
    assert wall > 1e-4
    assert found.design.heat_flux_W_m2 == pytest.approx(smooth_flux(0.8e-3 + wall - 0.003 / 45), rel=1e-3)


def test_a_duty_beyond_one_unit_names_the_limit():
    result = design(load=1e10)
    assert result.design is None
    assert "limit on size" in result.remarks[0]


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"plate": {"width": "500 mm"}}, "not used with smooth tubes: plate.width"),
        ({"fouling": 0}, "clean metal alone"),
        ({"k": 500, "fouling": 1e-3}, "because k is given: fouling"),
    ],
)
def test_warnings(more, words):
    assert any(words in text for text in design(surface="smooth tubes", **more).warnings)


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"condensing": "-20 °C"}, "must be above evaporating"),
        ({"condensing": "35 °C"}, "condensing: .*critical"),
        ({"evaporating": "-60 °C", "condensing": "-50 °C"}, "could freeze"),
        ({"low_stage_refrigerant": "air"}, "low_stage_refrigerant"),
        ({"discharge": "-20 °C"}, "discharge: "),
        ({"tube": {"outer_diameter": "20 mm", "inner_diameter": "25 mm"}}, "tube.inner_diameter"),
        ({"tube": {"material": "copper"}}, "attacks copper"),
        ({"tube": {"pitch": "25 mm"}}, "tube.pitch"),
        ({"tube": {"fin_diameter": "20 mm"}}, "tube.fin_diameter"),
        ({"tube": {"fin_pitch": "1 mm"}}, "tube.fin_pitch"),
        ({"tube": {"rib_count": 60}}, "ribs do not fit"),
        ({"plate": {"pitch": "1 mm"}}, "plate.pitch"),
        ({"tube": {"count": 100}}, "Add 'surface"),
    ],
)
def test_impossible_duties(more, words):
    with pytest.raises(hxcore.InputError, match=words):
        design(**more)


@settings(max_examples=25)
@given(
    st.sampled_from(SURFACES),
    st.sampled_from(["R717", "R22"]),
    st.floats(-3, 11),
    st.floats(215, 300),
    st.floats(-2, 2),
    st.sampled_from([0, 1e-4, 0.05]),
)
def test_any_duty_gives_figures_or_a_sentence(surface, high, power, boiling, difference, fouling):
    duty = {"evaporating": boiling, "condensing": boiling + 10**difference, "fouling": fouling}
    try:
        result = design(surface=surface, refrigerant=high, load=10**power, **duty)
    except hxcore.InputError as error:
        assert "condensing" in str(error) or "evaporating" in str(error)
        return
    if found := result.design:
        assert found.k_W_m2K * found.area_m2 * 10**difference >= 10**power * (1 - 1e-6)
        assert all(math.isfinite(value) for value in found.values() if isinstance(value, float))
    else:
        assert "limit on size" in result.remarks[0]
