"""What the plugin commands ask of the catalog."""

from __future__ import annotations

from typing import TYPE_CHECKING

from hxcore.catalog.index import families

if TYPE_CHECKING:
    from hxcore.registry import CatalogSource


def load() -> dict[str, list[str]]:
    """Load the active registry's catalogs, so that it holds their faults; give each plugin's families."""
    by_plugin: dict[str, list[str]] = {}
    for family in families():
        by_plugin.setdefault(family.plugin, []).append(family.key)
    return by_plugin


def problems(source: CatalogSource) -> list[str]:
    """What is wrong with a source's own text. Names taken by other plugins are reported by :func:`load`."""
    from hxcore.catalog.build import gather

    return [fault for _, fault in gather([source]).faults]
