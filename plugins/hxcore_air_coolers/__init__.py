"""Air coolers and room batteries: their catalogs and the models that rate them."""

from pathlib import Path

import hxcore_catalog

import hxcore
from hxcore.equipment import Equipment
from hxcore_air_coolers.battery import Battery
from hxcore_air_coolers.cooler import AirCooler


@hxcore.hookimpl
def hxcore_catalogs() -> list[Path]:
    return [Path(hxcore_catalog.__file__).parent / "air_coolers"]


@hxcore.hookimpl
def hxcore_equipment() -> list[Equipment]:
    return [AirCooler(), Battery()]
