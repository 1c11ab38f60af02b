"""Apparatus that has no catalog: the procedures that ``hxcore design`` runs."""

import hxcore
from hxcore.equipment import Procedure


@hxcore.hookimpl
def hxcore_equipment() -> list[Procedure]:
    return [
        # One instance a line.
    ]
