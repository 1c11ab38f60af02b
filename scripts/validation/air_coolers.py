"""Room air coolers and batteries."""

from typing import Any

import hxcore
from hxcore_basics.sources import HANDBOOK
from validation import Point, within

TITLE = "Air coolers and room batteries"
INTRO = (
    "Air coolers are scaled from their catalog duty, which for ВОП is that of a frosted coil. Batteries "
    "start from the handbook's table 6.18, so its own figures prove nothing; table 6.17 tests how k follows "
    "the temperature difference, though on plain tubes."
)
_PLANT = within(0.15)
_K = "W/(m2 K)"
_SOURCE = f"{HANDBOOK}, chapter 6"
_ROOMS = ((273.15, "0 °C"), (255.15, "-18 °C"))


def points() -> list[Point]:
    return [*_coolers(), *_batteries()]


def _duty(air: float, difference: float) -> dict[str, Any]:
    return {"refrigerant": "R717", "load": "5 kW", "air.inlet": air, "evaporating": air - difference}


def _coolers() -> list[Point]:
    def k(unit: str, **more: Any) -> float:
        return float(hxcore.rate(_duty(255.15, 8) | more, unit).selected.k_W_m2K)  # type: ignore[union-attr]

    table, frosted = k("ВОП-100"), k("ВОП-100", k="18 W/(m2 K)", frost="5.25 mm")
    gap = (
        "The catalog duty is that of a frosted coil, and is on the inlet difference where the test is on the "
        "log mean."
    )
    return [
        Point("ВОП-100 at -18 °C, as measured", _SOURCE, table, (14, 21), _K, _PLANT, gap),
        Point("ВОП-100 after 50 h without defrost", _SOURCE, table, 12, _K, _PLANT),
        Point("The same, from the clean k of 18 and 4.5 to 6 mm of frost", _SOURCE, frosted, 12, _K, _PLANT),
        Point(
            "ВО-100 on R22, against R22 coolers",
            _SOURCE,
            k("ВО-100", refrigerant="R22"),
            (10, 24),
            _K,
            _PLANT,
        ),
    ]


def _battery(air: float, difference: float) -> Any:
    return hxcore.select(_duty(air, difference) | {"equipment": "battery", "frost": 0, "tubes_high": 5}).sheet


def _batteries() -> list[Point]:
    found = []
    # Table 6.17's ratios are those of its two-row wall battery: one figure of the one-row kind is suspect.
    printed = ((4.2, 4.9, 9.9 / 10.6, 11.0 / 10.6), (3.3, 3.8, 6.8 / 7.2, 7.6 / 7.2))
    for (air, room), (radiation, k, at_5, at_15) in zip(_ROOMS, printed, strict=True):
        usual, source = _battery(air, 10), f"{HANDBOOK}, table 6.17"
        low, high = (_battery(air, difference)["k"] / usual["k"] for difference in (5, 15))
        found += [
            Point(
                f"Radiation in a room at {room}", _SOURCE, usual["h_radiation"], radiation, _K, within(0.05)
            ),
            Point(
                f"Five-tube wall battery at {room}",
                f"{HANDBOOK}, table 6.18",
                usual["k"],
                k,
                _K,
                within(0.01),
                calibration=True,
            ),
            Point(f"Battery at {room}: k at 5 K over k at 10 K", source, low, at_5, "", within(0.1)),
            Point(f"Battery at {room}: k at 15 K over k at 10 K", source, high, at_15, "", within(0.1)),
        ]
    return found
