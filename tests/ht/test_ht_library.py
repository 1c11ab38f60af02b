"""The wrappers as a whole: their formulas, their place beside the handbook, and their cost."""

import math
import subprocess
import sys

import numpy as np
import pytest

import hxcore
import hxcore_ht
from hxcore.correlations import evidence
from hxcore.correlations.survey import applied
from hxcore_ht.pool_boiling import CAS_NUMBERS

pytestmark = pytest.mark.filterwarnings("ignore::hxcore.ProvisionalWarning")

REGISTRY = hxcore.Registry(installed=False)
WRAPPERS = hxcore_ht.hxcore_correlations()
# What the formulas read from ht's tables, at the first row of each verification table.
FROM_TABLES = {"row_factor": 1, "h0": 7000, "C": 0.3, "m": 0.663}


def test_all_are_registered_below_the_handbook():
    assert len(WRAPPERS) >= 70
    for item in WRAPPERS:
        assert REGISTRY.correlations[item.name] is item
        assert item.name.startswith("ht_") and item.name.islower()
        assert item.rank < 50


@pytest.mark.parametrize("item", WRAPPERS, ids=lambda item: item.name)
def test_the_stated_formula_is_the_one_computed(item):
    inputs = evidence.rows_of(REGISTRY, item)[0].inputs
    part = applied(REGISTRY, item, inputs)
    names = {**vars(math), **FROM_TABLES, "g": 9.80665, "rohsenow_surface": 0.013, "rohsenow_exponent": 1.7}
    names |= {"bulk_wall_viscosity_ratio": 1, "Pr_wall": inputs.get("Pr")}
    names |= {name: part.get(node) for name, node in part.plan.value.inputs.items()}
    exec(item.notes[0].removeprefix("Formula: "), names)
    assert part.get(part.plan.value) == pytest.approx(names[item.returns], rel=1e-9)


@pytest.mark.parametrize("Pr", [0.7, 7, 60])
@pytest.mark.parametrize("known", [{}, {"L_d": 8}, {"L_d": 200}, {"L_d": 200, "Gr": 1e6}])
def test_the_handbook_keeps_the_tube_at_every_re(Pr, known):
    reynolds = np.r_[np.geomspace(50, 5e6, 60), 2000, 2100, 2300, 2400, 2500, 3000, 4000]
    found = hxcore.evaluate("tube_flow", Re=reynolds, Pr=Pr, on_range="ignore", **known)
    assert not [name for name in np.ravel(found.correlation) if name.startswith("ht_")]


def test_ht_takes_over_where_the_handbook_ends():
    found = hxcore.evaluate("bank_crossflow", layout="inline", Re=50, Pr=7, rows=20)
    assert (found.correlation, found.in_range) == ("ht_zukauskas_bank_inline", True)


def test_no_two_phase_wrapper_is_chosen_unasked():
    """They are local values or have no range, where a selection needs a mean with a range."""
    assert not [item.name for item in WRAPPERS if item.automatic and REGISTRY.cases[item.case].flux]


def test_gorenflo_reads_the_row_of_the_right_fluid():
    from CoolProp.CoolProp import get_fluid_param_string
    from ht.boiling_nucleic import h0_Gorenflow_1993

    for name, number in CAS_NUMBERS.items():
        assert hxcore.fluid(name).name == name
        assert number in h0_Gorenflow_1993
        if name != "R13B1":
            spelled = {"R50": "Methane", "R227ea": "R227EA"}.get(name, name)
            assert get_fluid_param_string(spelled, "CAS") == number


def test_ht_is_not_imported_before_it_is_needed():
    code = "import sys, hxcore; hxcore.get('ht_cooper'); sys.exit('ht' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
