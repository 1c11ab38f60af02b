"""Apparatus that has no catalog: the procedures that ``hxcore design`` runs."""

import hxcore
from hxcore.equipment import Procedure
from hxcore_design.cascade import Cascade
from hxcore_design.cascade_cycle import CascadeCycle
from hxcore_design.coil import Coil
from hxcore_design.intercooler import Intercooler
from hxcore_design.shell_tube import CustomCondenser, CustomEvaporator
from hxcore_design.suction import LiquidSuction


@hxcore.hookimpl
def hxcore_equipment() -> list[Procedure]:
    return [
        Cascade(),
        CascadeCycle(),
        CustomCondenser(),
        CustomEvaporator(),
        Intercooler(),
        Coil(),
        LiquidSuction(),
    ]
