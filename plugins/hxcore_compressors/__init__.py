"""Piston compressors: their catalogs, the vapour-compression cycle and the model that rates them."""

from pathlib import Path

import hxcore_catalog

import hxcore
from hxcore.equipment import Equipment
from hxcore_compressors.model import Compressor


@hxcore.hookimpl
def hxcore_catalogs() -> list[Path]:
    return [Path(hxcore_catalog.__file__).parent / "compressors"]


@hxcore.hookimpl
def hxcore_equipment() -> list[Equipment]:
    return [Compressor()]
