"""Condensers: their catalogs and the models that rate them."""

from pathlib import Path

import hxcore_catalog

import hxcore
from hxcore.equipment import Equipment
from hxcore_condensers.air_cooled import AirCooledCondenser
from hxcore_condensers.evaporative import EvaporativeCondenser
from hxcore_condensers.open_water import AtmosphericCondenser, VerticalCondenser
from hxcore_condensers.shell_tube import ShellTubeCondenser


@hxcore.hookimpl
def hxcore_catalogs() -> list[Path]:
    return [Path(hxcore_catalog.__file__).parent / "condensers"]


@hxcore.hookimpl
def hxcore_equipment() -> list[Equipment]:
    return [
        ShellTubeCondenser(),
        AirCooledCondenser(),
        EvaporativeCondenser(),
        VerticalCondenser(),
        AtmosphericCondenser(),
    ]
