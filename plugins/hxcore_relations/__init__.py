"""Relations that join film coefficients into an exchanger."""

from typing import Any

import hxcore
from hxcore_relations import air_coolers, effectiveness, fins, layout, mean_difference, moist_air, overall
from hxcore_relations.quantities import QUANTITIES

_MODULES = (mean_difference, effectiveness, overall, fins, layout, moist_air, air_coolers)


def _declared(kind: type) -> list[Any]:
    found = (item for module in _MODULES for item in vars(module).values() if isinstance(item, kind))
    return list(dict.fromkeys(found))


@hxcore.hookimpl
def hxcore_quantities() -> list[hxcore.Quantity]:
    return QUANTITIES


@hxcore.hookimpl
def hxcore_cases() -> list[hxcore.Case]:
    return _declared(hxcore.Case)


@hxcore.hookimpl
def hxcore_correlations() -> list[hxcore.Correlation]:
    return _declared(hxcore.Correlation)
