"""Range-checked heat-transfer correlations and selection of refrigeration equipment."""

from hxcore.errors import Error, InputError, PluginError, ProvisionalWarning, RangeError, RangeWarning
from hxcore.hookspecs import hookimpl
from hxcore.messages import say

__version__ = "0.1.0"

__all__ = [
    "Error",
    "InputError",
    "PluginError",
    "ProvisionalWarning",
    "RangeError",
    "RangeWarning",
    "hookimpl",
    "say",
]
