"""What a plugin needs to add a kind of equipment."""

from hxcore.messages import listed
from hxcore.report.charts import Chart, Curve
from hxcore.report.figures import figure
from hxcore.selection.duty import Duty
from hxcore.selection.equipment import Equipment, Procedure, Unit
from hxcore.selection.keys import Key
from hxcore.selection.rating import Trial, rate_layouts
from hxcore.selection.sheet import Sheet

__all__ = [
    "Chart",
    "Curve",
    "Duty",
    "Equipment",
    "Key",
    "Procedure",
    "Sheet",
    "Trial",
    "Unit",
    "figure",
    "listed",
    "rate_layouts",
]
