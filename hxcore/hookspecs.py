"""The hooks through which plugins contribute to hxcore."""

from __future__ import annotations

from collections.abc import Iterable
from os import PathLike
from typing import TYPE_CHECKING

import pluggy

if TYPE_CHECKING:
    from hxcore.correlations.declaration import Correlation
    from hxcore.correlations.vocabulary import Case, Quantity
    from hxcore.fluids import Fluid
    from hxcore.selection.equipment import Equipment, Procedure

hookspec = pluggy.HookspecMarker("hxcore")
hookimpl = pluggy.HookimplMarker("hxcore")


@hookspec
def hxcore_quantities() -> Iterable[Quantity]:
    """Return named inputs and outputs, each with its unit and physical bounds."""
    return ()


@hookspec
def hxcore_cases() -> Iterable[Case]:
    """Return physical situations whose correlations are interchangeable."""
    return ()


@hookspec
def hxcore_correlations() -> Iterable[Correlation]:
    """Return functions declared with ``@hxcore.correlation``."""
    return ()


@hookspec
def hxcore_fluids() -> Iterable[Fluid]:
    """Return fluids that CoolProp lacks, or properties that it lacks for one of its own."""
    return ()


@hookspec
def hxcore_catalogs() -> Iterable[str | PathLike[str]]:
    """Return paths of catalog descriptions (YAML, each with its CSV beside it) or of folders of them."""
    return ()


@hookspec
def hxcore_equipment() -> Iterable[Equipment | Procedure]:
    """Return the models that rate catalog units, and procedures that work out a duty their own way."""
    return ()
