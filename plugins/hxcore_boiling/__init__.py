"""Boiling in a pool, on bundles, in falling films, inside tubes and channels, and on tall fins."""

import hxcore
from hxcore_basics.collecting import declared
from hxcore_boiling import bundles, channels, film, fins, pool, tubes
from hxcore_boiling.cases import CASES
from hxcore_boiling.quantities import QUANTITIES


@hxcore.hookimpl
def hxcore_cases() -> list[hxcore.Case]:
    return CASES


@hxcore.hookimpl
def hxcore_quantities() -> list[hxcore.Quantity]:
    return QUANTITIES


@hxcore.hookimpl
def hxcore_correlations() -> list[hxcore.Correlation]:
    return declared(hxcore.Correlation, (pool, bundles, film, tubes, channels, fins))
