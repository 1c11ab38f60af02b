"""Western correlations, computed by the ht library and checked against the ranges that it documents.

These functions of ht 1.2.0 are left out, because they would give wrong numbers:

- turbulent_Webb gives half of Gnielinski's value at Pr = 7, and less above.
- Nu_Grimison_tube_bank reads its row factor one row late, fails at nine rows, and exchanges the pitches of a
  staggered bank.
- Nu_horizontal_plate_VDI falls as Pr rises at a fixed Ra, by a factor that looks inverted.
- Stephan_Abdelsalam for water and cryogenic fluids uses one group in place of another.
- Thome takes Gnielinski's value to the fourth power where it is negative.
"""

import hxcore
from hxcore_basics.collecting import declared
from hxcore_ht import (
    banks,
    coils,
    condensation,
    cylinders,
    finned_banks,
    flow_boiling,
    free_convection,
    plate_boiling,
    plates,
    pool_boiling,
    tube_analogies,
    tube_laminar,
    tube_rough,
    tube_turbulent,
)
from hxcore_ht.quantities import QUANTITIES

_MODULES = (
    tube_laminar,
    tube_turbulent,
    tube_analogies,
    tube_rough,
    coils,
    cylinders,
    banks,
    finned_banks,
    plates,
    free_convection,
    pool_boiling,
    flow_boiling,
    plate_boiling,
    condensation,
)


@hxcore.hookimpl
def hxcore_quantities() -> list[hxcore.Quantity]:
    return QUANTITIES


@hxcore.hookimpl
def hxcore_correlations() -> list[hxcore.Correlation]:
    return declared(hxcore.Correlation, _MODULES)
