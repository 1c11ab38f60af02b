"""Fluids under the names people use, with their properties in SI."""

from hxcore.fluids import humid_air
from hxcore.fluids.base import Fluid
from hxcore.fluids.builtin import is_builtin
from hxcore.fluids.lookup import fluid
from hxcore.fluids.tabulated import TableFluid

__all__ = ["Fluid", "TableFluid", "fluid", "humid_air", "is_builtin"]
