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

_UNITS = {
    "T": "K",
    "density": "kg/m3",
    "viscosity": "Pa s",
    "conductivity": "W/(m K)",
    "cp": "J/(kg K)",
    "enthalpy": "J/kg",
    "entropy": "J/(kg K)",
    "expansion": "1/K",
    "saturation_pressure": "Pa",
    "latent_heat": "J/kg",
    "surface_tension": "N/m",
}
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
    if isinstance(table, str | PathLike):
        table = _read_file(name, table)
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


def _read_file(name: str, path: str | PathLike[str]) -> dict[str, list[float | None]]:
    from hxcore.reading.tables import read_table

    table = read_table(path, lambda header: _plain(header) in ("T", *COLUMNS))
    found = {}
    for index, header in enumerate(table.columns):
        column = _column(name, header.name)
        if column in found:
            raise InputError(f"The table of {name} gives {column} twice. Keep one.")
        unit = _UNITS[column.removeprefix("liquid_").removeprefix("vapour_")]
        found[column] = [table.quantity(row, index, unit) for row in range(len(table.rows))]
    return found


def _plain(header: Any) -> str:
    column = "_".join(str(header).lower().split()).replace("vapor_", "vapour_")
    if column in ("t", "temperature"):
        return "T"
    return f"liquid_{column}" if column in PROPERTIES else column


def _column(name: str, header: Any) -> str:
    column = _plain(header)
    if column != "T" and column not in COLUMNS:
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
