"""Evaporators, subcoolers and intermediate vessels: their catalogs and the models that rate them."""

from pathlib import Path

import hxcore_catalog

import hxcore
from hxcore.equipment import Equipment
from hxcore_evaporators.flooded import FloodedEvaporator
from hxcore_evaporators.subcooler import Subcooler
from hxcore_evaporators.tank import TankEvaporator
from hxcore_evaporators.vessel import IntermediateVessel


@hxcore.hookimpl
def hxcore_catalogs() -> list[Path]:
    return [Path(hxcore_catalog.__file__).parent / "evaporators"]


@hxcore.hookimpl
def hxcore_equipment() -> list[Equipment]:
    return [
        FloodedEvaporator(),
        TankEvaporator(),
        Subcooler(),
        IntermediateVessel(),
    ]
