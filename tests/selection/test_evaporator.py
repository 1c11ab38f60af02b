import pytest

import hxcore


def test_the_example_duty_as_recomputed_apart(evaporator):
    result = hxcore.select(evaporator)
    selected = result.selected
    assert (selected.designation, selected.family) == ("65ИКТ", "ITG")
    assert selected.correlations == ["mikheev_tube_transitional", "danilova_bundle_ammonia"]
    assert selected.velocity_m_s == pytest.approx(1.22, abs=0.005)
    assert selected.required_area_m2 == pytest.approx(48.5, abs=0.05)
    margins = {item.designation: item.margin for item in result.candidates}
    assert [margins[f"{size}ИКТ"] for size in (40, 50, 65, 90)] == pytest.approx(
        [-0.18, 0.03, 0.34, 0.19], abs=0.006
    )
    assert any("ИТГ table is lost" in text for text in result.warnings)


def test_it_says_how_sure_the_choice_is(evaporator):
    sure = hxcore.select(evaporator | {"margin": "2 %"}).sensitivity
    variants = {variant.change: variant.choice for variant in sure.variants}
    assert not sure.stable
    assert (variants["fouling = 0.7 m2 K/kW"], variants["fouling = 0.8 m2 K/kW"]) == ("50ИКТ", "65ИКТ")


def test_a_coolant_that_freezes_is_refused_and_one_near_it_warned_of(evaporator):
    def chill(fluid, boiling, inlet, outlet):
        coolant = {"fluid": fluid, "inlet": f"{inlet} °C", "outlet": f"{outlet} °C"}
        return hxcore.select(evaporator | {"evaporating": f"{boiling} °C", "coolant": coolant})

    with pytest.raises(hxcore.InputError, match=r"coolant\.outlet.*freezes"):
        chill("CaCl2 15 %", -16, -8, -12)
    with pytest.raises(hxcore.InputError, match="freeze on the tube wall"):
        chill("water", -10, 4, 1)
    assert any("5 K or more" in text for text in chill("water", 2, 12, 8).warnings)
    assert not any("freez" in text for text in hxcore.select(evaporator).warnings)


def test_itr_takes_passes_or_a_velocity_or_says_what_it_assumed(evaporator):
    duty = evaporator | {"refrigerant": "R22", "load": "60 kW", "family": None, "fouling": None}
    assumed = hxcore.select(duty)
    assert (assumed.selected.family, assumed.selected.passes) == ("ITR", 4)
    assert any("4 are assumed" in text for text in assumed.assumptions)
    six = hxcore.rate(duty | {"passes": 6}, "ИТР-65").selected
    duty["coolant"]["velocity"] = six.velocity_m_s
    again = hxcore.rate(duty, "ИТР-65").selected
    assert (again.passes, again.required_area_m2) == pytest.approx((6, six.required_area_m2))
