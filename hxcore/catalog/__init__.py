"""The tables of standard equipment, and the user's own."""

from hxcore.catalog.index import families, family, find
from hxcore.catalog.model import Family, Field, Row

__all__ = ["Family", "Field", "Row", "families", "family", "find"]
