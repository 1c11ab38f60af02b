"""The metal of a wall, and its part in the duty's `fouling`, which is wall and deposits together."""

from typing import Any

from hxcore import InputError, catalog, say
from hxcore.equipment import Sheet, figure

# Conductivity, W/(m K), and density, kg/m3, of the metals that the stock table of materials lacks.
_METALS = {"steel": (45.0, 7850.0), "titanium": (17.0, 4510.0)}
_STOCK_METALS = {"stainless steel": "steel 1Kh18N9T", "aluminium": "aluminium", "copper": "copper"}
MATERIALS = (*_METALS, *_STOCK_METALS)
STANDARD_WALL = 0.003 / _METALS["steel"][0]
"""The resistance of the standard units' 3 mm of steel, which the books' figures for fouling include."""


def stock(family: str, designation: str) -> dict[str, Any]:
    """The values of a row of a stock table."""
    return next(row.values for row in catalog.family(family).rows if row.designation == designation)


def metal(name: str) -> tuple[float, float]:
    """The conductivity and the density of one of `MATERIALS`."""
    if name in _METALS:
        return _METALS[name]
    row = stock("materials", _STOCK_METALS[name])
    return row["conductivity"], row["density"]


def refuse_copper(key: str, material: str, *fluids: Any) -> None:
    """Ammonia attacks copper."""
    if material == "copper" and any(fluid.group == "ammonia" for fluid in fluids):
        raise InputError(f"{key}: ammonia attacks copper. Take steel.")


def warn_below_metal(sheet: Sheet, bare_wall: Any) -> None:
    """Warn of a given `fouling` that cannot hold even the wall."""
    sheet.warn(
        sheet.duty.get("fouling", bare_wall) < 0.99 * bare_wall,
        say(
            "fouling includes the wall, but is less than the {wall} of the clean metal alone",
            wall=figure(bare_wall, "m2 K/W"),
        ),
    )
