"""Gathering what a plugin's modules declare."""

from collections.abc import Iterable
from types import ModuleType
from typing import TypeVar

T = TypeVar("T")


def declared(kind: type[T], modules: Iterable[ModuleType]) -> list[T]:
    """Every declaration of one kind at the top level of these modules, each once."""
    found = (item for module in modules for item in vars(module).values() if isinstance(item, kind))
    return list(dict.fromkeys(found))
