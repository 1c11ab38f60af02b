"""Film condensation on tubes, bundles and walls, and inside tubes and channels."""

import hxcore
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
    modules = [smooth, finned, vertical, inside]
    return [
        item for module in modules for item in vars(module).values() if isinstance(item, hxcore.Correlation)
    ]
