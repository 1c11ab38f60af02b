"""The tables of standard equipment, and the user's own. Each ``hxcore catalog`` command has its twin here."""

from __future__ import annotations

import importlib
from typing import TYPE_CHECKING, Any

from hxcore.catalog.index import families, family, find
from hxcore.catalog.model import Family, Field, Row

if TYPE_CHECKING:
    from hxcore.catalog.exporting import export
    from hxcore.catalog.filtering import query
    from hxcore.catalog.importing import import_table, remove
    from hxcore.catalog.readonly import sql
    from hxcore.catalog.sizing import nearest

__all__ = [
    "Family",
    "Field",
    "Row",
    "export",
    "families",
    "family",
    "find",
    "import_table",
    "nearest",
    "query",
    "remove",
    "sql",
]

# Selection needs none of these, so their modules are imported when first asked for.
_LATER = {
    "export": "exporting",
    "import_table": "importing",
    "nearest": "sizing",
    "query": "filtering",
    "remove": "importing",
    "sql": "readonly",
}


def __getattr__(name: str) -> Any:
    if name not in _LATER:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f"{__name__}.{_LATER[name]}"), name)


def __dir__() -> list[str]:
    return __all__
