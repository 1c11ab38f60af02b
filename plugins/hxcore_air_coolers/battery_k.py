"""The k of a finned battery: the handbook's table, lowered where the room is less favourable than its own."""

from typing import Any

import numpy as np

from hxcore import humid_air, say
from hxcore.equipment import Sheet
from hxcore_basics.sources import HANDBOOK
from hxcore_exchangers.coolant import about

_UNIT = "W/(m2 K)"
_SOURCE = f"{HANDBOOK}, table 6.18"
# The table's two rooms, their humidities and its temperature difference.
ROOMS, _HUMIDITIES, _DIFFERENCE = (255.15, 273.15), (0.95, 0.85), 10.0
_CEILING = (4.8, 6.0)
_TUBES, _WALL = (5, 10, 15), ((3.8, 3.6, 3.4), (4.9, 4.5, 4.4))
# One row of the standard sections, at fin pitches of 20 and 30 mm.
_PITCHES, _VIEW = (0.02, 0.03), (0.22, 0.285)
_TOP_FEED = 0.85


def room_air(sheet: Sheet) -> None:
    """Enter the air side's parts for the duty, whose surface is at `surface`, and for the table's room."""
    air = sheet["air_inlet"]
    if "air_humidity" not in sheet:
        usual = sheet.put("air_humidity", say("Relative humidity"), "%", _table_humidity(air), source=_SOURCE)
        sheet.assume(say("Humidity {share:.0f} %, assumed as in the handbook's table", share=100 * usual))
    with about("air.inlet"):
        parts = _parts(air, sheet["air_humidity"], sheet["surface"])
    for name, (title, correlation, inputs) in parts.items():
        sheet.correlate(name, title, correlation, inputs)
    nearest = np.clip(air, *ROOMS)
    for name, (title, correlation, inputs) in _parts(
        nearest, _table_humidity(nearest), nearest - _DIFFERENCE
    ).items():
        value = sheet.evaluate(correlation, **inputs).value
        title = say("{what}, in the table's room", what=title)
        sheet.put(f"{name}_table", title, "" if name == "moisture" else _UNIT, value, source=correlation)


def table_k(sheet: Sheet) -> None:
    """Enter `k_bare`, without frost, for the section on the sheet."""
    if sheet["mounting"] == "ceiling":
        cold, warm = _CEILING
    else:
        cold, warm = (np.interp(sheet.get("tubes_high", sheet["tube_count"]), _TUBES, row) for row in _WALL)
    share = np.interp(sheet["air_inlet"], ROOMS, (0, 1))
    sheet.put("k_table", say("k in the table, at 10 K"), _UNIT, cold + share * (warm - cold), source=_SOURCE)
    view = np.interp(sheet["fin_pitch"], _PITCHES, _VIEW)
    sheet.put("view_factor", say("View factor"), "", view, source=f"{HANDBOOK}, chapter 6")
    sheet.step(
        "h_air",
        say("Air-side coefficient"),
        _UNIT,
        lambda h_convection, moisture, h_radiation, view_factor: (
            h_convection * moisture + h_radiation * view_factor
        ),
        source=f"{HANDBOOK}, chapter 6, before eq. (6.6)",
    )
    sheet.step(
        "h_air_table",
        say("{what}, in the table's room", what=say("Air-side coefficient")),
        _UNIT,
        lambda h_convection_table, moisture_table, h_radiation_table, view_factor: (
            h_convection_table * moisture_table + h_radiation_table * view_factor
        ),
    )
    factor = _TOP_FEED if sheet.get("feed") == "top" else 1.0
    sheet.put("feed_factor", say("Factor for the feed"), "", factor, source=_SOURCE)
    sheet.step(
        "k_bare",
        say("k before frost"),
        _UNIT,
        lambda feed_factor, k_table, h_air, h_air_table: (
            feed_factor * k_table * np.minimum(h_air / h_air_table, 1)
        ),
    )


def _table_humidity(air: Any) -> Any:
    return np.interp(air, ROOMS, _HUMIDITIES)


def _parts(air: Any, humidity: Any, surface: Any) -> dict[str, tuple[str, str, dict[str, Any]]]:
    """Each part of the air side, with its title, its correlation and that one's inputs."""
    both = {"T": air, "T_wall": surface}
    moist = both | {"humidity_ratio": humid_air.humidity_ratio(air, humidity)}
    return {
        "h_convection": (
            say("Convection coefficient"),
            "ioffe_battery_finned_wall",
            {"fluid": "air", "dT": np.round(air - surface, 9)},
        ),
        "moisture": (say("Moisture factor"), "moisture_factor_surface", moist),
        "h_radiation": (
            say("Radiation coefficient"),
            "radiation_coefficient",
            both | {"surface_cover": "frost"},
        ),
    }
