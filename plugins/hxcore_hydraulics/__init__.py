"""Friction factors and pressure drops."""

from typing import Any

import hxcore
from hxcore_hydraulics import banks, fittings, friction, plate_fins, shell_and_tube, two_phase, void
from hxcore_hydraulics.quantities import QUANTITIES

_MODULES = (friction, fittings, shell_and_tube, banks, plate_fins, two_phase, void)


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
