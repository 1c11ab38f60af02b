"""Relations that join film coefficients into an exchanger."""

import hxcore
from hxcore_basics.collecting import declared
from hxcore_relations import air_coolers, effectiveness, fins, layout, mean_difference, moist_air, overall
from hxcore_relations.quantities import QUANTITIES

_MODULES = (mean_difference, effectiveness, overall, fins, layout, moist_air, air_coolers)


@hxcore.hookimpl
def hxcore_quantities() -> list[hxcore.Quantity]:
    return QUANTITIES


@hxcore.hookimpl
def hxcore_cases() -> list[hxcore.Case]:
    return declared(hxcore.Case, _MODULES)


@hxcore.hookimpl
def hxcore_correlations() -> list[hxcore.Correlation]:
    return declared(hxcore.Correlation, _MODULES)
