"""Single-phase convection: tubes and channels, tube banks, free convection and falling films."""

import hxcore
from hxcore_basics.collecting import declared
from hxcore_convection import banks, channels, films, finned, free, tubes
from hxcore_convection.cases import CASES
from hxcore_convection.quantities import QUANTITIES

_MODULES = (tubes, channels, banks, finned, free, films)


@hxcore.hookimpl
def hxcore_quantities() -> list[hxcore.Quantity]:
    return QUANTITIES


@hxcore.hookimpl
def hxcore_cases() -> list[hxcore.Case]:
    return CASES


@hxcore.hookimpl
def hxcore_correlations() -> list[hxcore.Correlation]:
    return declared(hxcore.Correlation, _MODULES)
