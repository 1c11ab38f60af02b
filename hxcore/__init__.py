"""Range-checked heat-transfer correlations and selection of refrigeration equipment."""

from hxcore import catalog
from hxcore.correlations.calls import evaluate, get
from hxcore.correlations.comparison import compare
from hxcore.correlations.declaration import Correlation, correlation
from hxcore.correlations.declared import list_correlations
from hxcore.correlations.description import describe
from hxcore.correlations.evaluation import Evaluation
from hxcore.correlations.vocabulary import Case, Quantity
from hxcore.errors import (
    Error,
    InputError,
    MissingPropertyError,
    PluginError,
    ProvisionalWarning,
    RangeError,
    RangeWarning,
)
from hxcore.fluids import Fluid, TableFluid, fluid, humid_air
from hxcore.hookspecs import hookimpl
from hxcore.messages import say
from hxcore.registry import Registry, register
from hxcore.selection.commands import design, rate, select
from hxcore.selection.many import select_many
from hxcore.selection.result import Result

__version__ = "0.1.0"

__all__ = [
    "Case",
    "Correlation",
    "Error",
    "Evaluation",
    "Fluid",
    "InputError",
    "MissingPropertyError",
    "PluginError",
    "ProvisionalWarning",
    "Quantity",
    "RangeError",
    "RangeWarning",
    "Registry",
    "Result",
    "TableFluid",
    "catalog",
    "compare",
    "correlation",
    "describe",
    "design",
    "evaluate",
    "fluid",
    "get",
    "hookimpl",
    "humid_air",
    "list_correlations",
    "rate",
    "register",
    "say",
    "select",
    "select_many",
]
