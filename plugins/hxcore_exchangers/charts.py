"""An exchanger's pictures: the two heat-flux curves, and the temperatures along the unit."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np

from hxcore import InputError, Result, say
from hxcore.equipment import Chart, Curve, Sheet, figure

_POINTS = 60
_SATURATED = {"condensing": say("Condensing refrigerant"), "evaporating": say("Boiling refrigerant")}


def coolant_charts(result: Result, side: str) -> Iterator[Chart]:
    """For a liquid against a refrigerant at the temperature `side`, with its films if they were rated."""
    sheet = result.sheet
    assert sheet is not None
    if "h_film" in sheet:
        yield flux_curves(result, side, {"R_film": "h_film"}, say("Coolant, wall and fouling"))
    yield temperatures(sheet, side, "coolant", say("Coolant"))


def flux_curves(result: Result, side: str, films: Mapping[str, str], beyond: str) -> Chart:
    """The flux that each side would carry, against the temperature of the surface that `side` touches.

    `films` names, for each resistance that moves with the flux, the step of its coefficient: that of `side`
    first. The other resistances are held. `beyond` is the label for all that lies behind the first film.
    """
    sheet = result.sheet
    assert sheet is not None
    held = {part.name: part.resistance_m2K_W for part in result.resistances}
    difference, saturated = sheet["mean_difference"], sheet[side]
    working = difference / sum(held.values())
    shares = np.union1d(np.linspace(0.01, 1.8, _POINTS), [1.0])
    resistances = dict(held)
    for name, coefficient in films.items():
        own = sheet.vary(coefficient).q * shares
        h = sheet.vary(coefficient, q=own, dT=None, dT_overall=None, resistance=None).h
        resistances[name] = held[name] * sheet[coefficient] / h
    first, inward = next(iter(films)), -1 if side == "condensing" else 1
    flux = working * shares
    drops = {
        _SATURATED[side]: flux * resistances.pop(first),
        beyond: difference - flux * sum(resistances.values()),
    }
    curves = [
        Curve(label, *_within(drop, flux, difference, saturated, inward)) for label, drop in drops.items()
    ]
    wall = saturated + inward * working * held[first]
    label = say("Balance: {flux} at {wall}", flux=figure(working, "W/m2"), wall=figure(wall, "K"))
    return Chart(
        say("Heat flux from each side"),
        (say("Temperature of the surface under the film"), "K"),
        (say("Heat flux"), "W/m2"),
        [*curves, Curve(label, [wall], [working])],
        note=say(
            "The unit works where the curves cross. The flux is on the area to which the resistances are "
            "referred; single-phase coefficients and fin efficiencies are held at that point."
        ),
    )


def _within(drop: Any, flux: Any, difference: float, saturated: float, inward: int) -> tuple[Any, Any]:
    """The part of a curve at which the surface lies between the two fluids."""
    possible = (drop >= 0) & (drop <= difference)
    return saturated + inward * drop[possible], flux[possible]


def temperatures(sheet: Sheet, side: str, stream: str, label: str) -> Chart:
    """A stream, from `{stream}_inlet` to `{stream}_outlet`, beside a refrigerant at one temperature."""
    saturated, inlet, outlet = sheet[side], sheet[f"{stream}_inlet"], sheet[f"{stream}_outlet"]
    if (outlet - saturated) * (inlet - saturated) <= 0:
        raise InputError(say("The stream would leave past the temperature of the refrigerant."))
    share = np.linspace(0, 1, _POINTS)
    along = saturated + (inlet - saturated) * ((outlet - saturated) / (inlet - saturated)) ** share
    ends = [figure(inlet, "K"), *[""] * (_POINTS - 2), figure(outlet, "K")]
    return Chart(
        say("Temperatures along the unit"),
        (say("Share of the surface passed"), "%"),
        (say("Temperature"), "K"),
        [
            Curve(label, share.tolist(), along.tolist(), marks=ends),
            Curve(_SATURATED[side], [0, 1], [saturated] * 2, marks=[figure(saturated, "K")]),
        ],
        note=say("The overall coefficient is taken as the same all along, as in the log-mean difference."),
    )
