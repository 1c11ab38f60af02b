"""A whole plant: compressor, condenser and evaporator from one load, and the point at which they settle."""

import hxcore
from hxcore.equipment import Procedure
from hxcore_plants.plant import Plant


@hxcore.hookimpl
def hxcore_equipment() -> list[Procedure]:
    return [Plant()]
