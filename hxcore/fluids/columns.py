"""Reading and checking the property table of a user's fluid."""

from __future__ import annotations

from collections.abc import Mapping
from os import PathLike
from typing import Any

import numpy as np

from hxcore.errors import InputError
from hxcore.fluids.base import COLUMNS, PROPERTIES, SIGNED
from hxcore.spelling import did_you_mean

Column = tuple[np.ndarray, np.ndarray]

# No fluid has a whole column outside these bounds in SI; such a column is in other units.
_PLAUSIBLE = {
    "cp": (50.0, np.inf, "J/(kg K)"),
    "latent_heat": (5e3, np.inf, "J/kg"),
    "liquid_density": (20.0, np.inf, "kg/m3"),
    "vapour_viscosity": (0.0, 1e-3, "Pa s"),
    "vapour_conductivity": (0.0, 1.0, "W/(m K)"),
    "surface_tension": (0.0, 1.0, "N/m"),
}


def read_columns(name: str, table: Mapping[str, Any] | str | PathLike[str]) -> dict[str, Column]:
    """For each column, its rising temperatures and its values, without the empty cells."""
    if not hasattr(table, "items"):
        raise InputError(
            f"The table of {name} must map column names to values, or be the path of a CSV file."
        )
    given: dict[str, np.ndarray] = {}
    for header, cells in table.items():
        column = _column(name, header)
        if column in given:
            raise InputError(f"The table of {name} gives {column} twice. Keep one.")
        try:
            given[column] = np.array(cells, float)
        except (TypeError, ValueError):
            raise InputError(f"Column {header!r} of {name} must hold numbers, with None for a gap.") from None
    T = given.pop("T", None)
    if T is None or not given:
        raise InputError(f"The table of {name} needs a column 'T' and at least one property.")
    if T.ndim != 1 or not (np.isfinite(T) & (T > 0)).all():
        raise InputError(f"Column 'T' of {name} must hold a temperature in kelvin in every row.")
    if len(set(T.tolist())) < len(T):
        raise InputError(f"The table of {name} has two rows of the same temperature. Keep one.")
    for column, values in given.items():
        if values.shape != T.shape:
            raise InputError(
                f"Column {column!r} of {name} has {values.size} values for {T.size} temperatures."
            )
    if "latent_heat" not in given and {"liquid_enthalpy", "vapour_enthalpy"} <= set(given):
        given["latent_heat"] = given["vapour_enthalpy"] - given["liquid_enthalpy"]
    order = np.argsort(T)
    return {column: _checked(name, column, T[order], values[order]) for column, values in given.items()}


def _column(name: str, header: Any) -> str:
    column = "_".join(str(header).lower().split()).replace("vapor_", "vapour_")
    column = f"liquid_{column}" if column in PROPERTIES else column
    if column in ("t", "temperature"):
        return "T"
    if column not in COLUMNS:
        raise InputError(
            f"The table of {name} has an unknown column {header!r}.{did_you_mean(column, COLUMNS, 2)} "
            f"The columns are T, {', '.join(COLUMNS)}."
        )
    return column


def _checked(name: str, column: str, T: np.ndarray, values: np.ndarray) -> Column:
    T, values = T[~np.isnan(values)], values[~np.isnan(values)]
    subject = f"Column {column!r} of {name}"
    if len(T) < 2:
        raise InputError(f"{subject} needs values at two temperatures or more.")
    wrong = np.isinf(values) | ((values <= 0) & (not column.endswith(SIGNED)))
    if wrong.any():
        raise InputError(f"{subject} cannot be {values[wrong][0]:g}, as it is at {T[wrong][0]:g} K.")
    if column == "saturation_pressure" and (np.diff(values) <= 0).any():
        raise InputError(f"{subject} must rise with temperature.")
    for ending, (low, high, unit) in _PLAUSIBLE.items():
        if column.endswith(ending) and (values.max() < low or values.min() > high):
            raise InputError(
                f"{subject} holds {values[0]:g}, which cannot be in {unit}. Convert it to that unit."
            )
    return T, values
