"""Film condensation on tubes, bundles and walls, and inside tubes and channels."""

import hxcore
from hxcore_basics.collecting import declared
from hxcore_condensation import finned, inside, smooth, vertical
from hxcore_condensation.cases import CASES
from hxcore_condensation.quantities import QUANTITIES
from hxcore_condensation.table import handbook_B

__all__ = ["handbook_B"]


@hxcore.hookimpl
def hxcore_cases() -> list[hxcore.Case]:
    return CASES


@hxcore.hookimpl
def hxcore_quantities() -> list[hxcore.Quantity]:
    return QUANTITIES


@hxcore.hookimpl
def hxcore_correlations() -> list[hxcore.Correlation]:
    return declared(hxcore.Correlation, (smooth, finned, vertical, inside))
