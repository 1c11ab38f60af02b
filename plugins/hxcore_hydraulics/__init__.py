"""Friction factors and pressure drops."""

import hxcore
from hxcore_basics.collecting import declared
from hxcore_hydraulics import banks, fittings, friction, plate_fins, shell_and_tube, two_phase, void
from hxcore_hydraulics.quantities import QUANTITIES

_MODULES = (friction, fittings, shell_and_tube, banks, plate_fins, two_phase, void)


@hxcore.hookimpl
def hxcore_quantities() -> list[hxcore.Quantity]:
    return QUANTITIES


@hxcore.hookimpl
def hxcore_cases() -> list[hxcore.Case]:
    return declared(hxcore.Case, _MODULES)


@hxcore.hookimpl
def hxcore_correlations() -> list[hxcore.Correlation]:
    return declared(hxcore.Correlation, _MODULES)
