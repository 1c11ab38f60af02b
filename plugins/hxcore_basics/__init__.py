"""The quantities that most correlations share, and the rules that derive them."""

import hxcore
from hxcore_basics.quantities import QUANTITIES, SATURATED, G, celsius

__all__ = ["SATURATED", "G", "celsius"]


@hxcore.hookimpl
def hxcore_quantities() -> list[hxcore.Quantity]:
    return QUANTITIES
