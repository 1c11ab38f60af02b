"""Which friction law is chosen, and the pressure drops against independent methods."""

import fluids
import ht
import numpy as np
import pytest

import hxcore

RE = np.array([500, 2010, 2990, 3010, 2e4, 1e6])


def value(name, **inputs):
    return hxcore.evaluate(name, **inputs).value


@pytest.mark.parametrize(
    ("roughness", "turbulent"),
    [(None, "blasius"), (0, "blasius"), (1e-8, "altshul"), (1e-4, "altshul"), (5e-4, "altshul")],
)
def test_the_regime_and_the_roughness_choose_the_law(roughness, turbulent):
    found = hxcore.evaluate("tube_friction", Re=RE, diameter=0.02, roughness=roughness, on_range="ignore")
    expected = ["friction_laminar", *["friction_transition"] * 2, *[f"{turbulent}_friction"] * 3]
    assert found.correlation.tolist() == expected


def test_a_brine_tube_is_too_rough_and_says_so():
    with pytest.warns(hxcore.RangeWarning, match="altshul_friction.*relative_roughness"):
        value("tube_friction", Re=8000, diameter=0.02, roughness=5e-4)


def test_a_roughness_that_cannot_be_used_is_not_passed_over_silently():
    with pytest.warns(hxcore.RangeWarning, match="roughness"):
        value("tube_friction", Re=2e4, roughness=1e-4)


@pytest.mark.parametrize("roughness", [0, 0.005, 0.025])
@pytest.mark.parametrize("edge", [2000, 3000])
def test_the_bridge_meets_both_laws(edge, roughness):
    Re = np.array([edge - 1e-3, edge + 1e-3])
    below, above = value("tube_friction", Re=Re, relative_roughness=roughness, on_range="ignore")
    assert below == pytest.approx(above, rel=1e-5)


@pytest.mark.parametrize("passes", [4, 8, 10])
def test_the_printed_brine_shortcut_confirms_the_restored_tube_side_drop(passes):
    unit = {"length": 3, "diameter": 0.02, "passes": passes, "rho": 1200, "velocity": 1.5}
    ratio = value("shell_tube_brine_dp_shortcut", **unit) / value(
        "shell_tube_tube_side_dp", friction_factor=0.029, **unit
    )
    assert 0.98 < ratio < 1.05


@pytest.mark.parametrize("pitch", [1.5, 2])
def test_a_bare_bank_is_near_the_charts(pitch):
    bank = {
        "diameter": 0.02,
        "transverse_pitch": 0.02 * pitch,
        "rows": 10,
        "rho": 1.2,
        "velocity": 8,
        "Re": 1e4,
    }
    for layout, along in (("inline", pitch), ("staggered", 0.866 * pitch)):
        found = value("bank_pressure_drop", layout=layout, longitudinal_pitch=0.02 * along, **bank)
        assert 0.7 < found / ht.dP_Zukauskas(1e4, 10, 0.02 * pitch, 0.02 * along, 0.02, 1.2, 8) < 1.4


def test_tubes_that_overlap_are_refused():
    bank = {"diameter": 0.02, "transverse_pitch": 0.04, "rows": 10, "rho": 1.2, "velocity": 8, "Re": 1e4}
    with pytest.raises(hxcore.InputError, match="rows touch"):
        value("bank_pressure_drop", layout="inline", longitudinal_pitch=0.015, **bank)


COIL = {"fluid": "R22", "T_sat": 258.15, "mass_flux": 150, "quality_in": 0.1, "quality_out": 1}


def test_pierre_is_near_friction_plus_acceleration():
    tube = {"length": 10, "diameter": 0.012}
    parts = value("muller_steinhagen_heck_dp", **COIL, **tube) + value("two_phase_acceleration_dp", **COIL)
    assert 0.69 < value("evaporator_coil_pressure_drop", lubricant="absent", **COIL, **tube) / parts < 0.98


def test_the_handbooks_acceleration_is_half_the_momentum_balance():
    full = COIL | {"quality_in": 0}
    assert value("two_phase_acceleration_dp_kinetic", **full) == pytest.approx(
        value("two_phase_acceleration_dp", **full) / 2
    )


def test_two_phase_friction_at_one_quality_is_the_local_value():
    phases = {"rho": 915, "rho_vapour": 2.67, "mu": 180e-6, "mu_vapour": 14e-6}
    tube = {"mass_flux": 0.6 / (np.pi * 0.025**2), "length": 1, "diameter": 0.05}
    found = value("gronnerud_straight_tube_dp", quality_in=0.1, quality_out=0.1, **phases, **tube)
    assert found == pytest.approx(fluids.Gronnerud(0.6, 0.1, *phases.values(), 0.05))


AIR = {"fluid": "air", "T": 303.15, "velocity": 8, "diameter": 0.025, "transverse_pitch": 0.052, "rows": 6}
FINS = {"fin_diameter": 0.049, "fin_pitch": 0.0035, "fin_thickness": 0.0006}


def in_range(name, **inputs):
    return hxcore.evaluate(name, on_range="ignore", **inputs).in_range


def test_alternate_rows_and_fins_that_overlap_are_refused():
    with pytest.raises(hxcore.InputError, match="rows touch"):
        value("bank_pressure_drop", layout="staggered", longitudinal_pitch=0.01, **AIR)
    with pytest.raises(hxcore.InputError, match="fins overlap"):
        value("finned_bank_pressure_drop", layout="inline", longitudinal_pitch=0.045, **AIR, **FINS)
    assert in_range("finned_bank_pressure_drop", layout="staggered", longitudinal_pitch=0.045, **AIR, **FINS)


def test_a_bank_narrowest_on_the_diagonal_is_outside_yudins_range():
    assert not in_range("yudin_bare_dp_staggered", longitudinal_pitch=0.018, **AIR)
    assert in_range("yudin_bare_dp_staggered", longitudinal_pitch=0.045, **AIR)


def test_a_fit_for_room_air_does_not_cover_compressed_air():
    coil = {"fluid": "air", "mass_flux": 5, "fin_depth_ratio": 25}
    assert in_range("gogolin_plate_fin_dp", **coil)
    assert not in_range("gogolin_plate_fin_dp", pressure=5e5, **coil)


@pytest.mark.parametrize("case", ["evaporator_coil_pressure_drop", "two_phase_friction"])
def test_a_drop_as_large_as_the_pressure_is_out_of_range(case):
    assert in_range(case, length=np.array([5, 300]), diameter=0.012, **COIL).tolist() == [True, False]
