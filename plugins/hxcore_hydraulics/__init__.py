"""Friction factors and pressure drops."""

from typing import Any

import hxcore
from hxcore_hydraulics import friction, shell_and_tube

_MODULES = (friction, shell_and_tube)


def _declared(kind: type) -> list[Any]:
    found = (item for module in _MODULES for item in vars(module).values() if isinstance(item, kind))
    return list(dict.fromkeys(found))


@hxcore.hookimpl
def hxcore_cases() -> list[hxcore.Case]:
    return _declared(hxcore.Case)


@hxcore.hookimpl
def hxcore_correlations() -> list[hxcore.Correlation]:
    return _declared(hxcore.Correlation)
