"""The cycle on a log p-h chart."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import pairwise

import numpy as np

from hxcore import Fluid, InputError, say
from hxcore.equipment import Chart, Curve, Sheet

Point = tuple[float, float]

# By number of stages: the points in the order in which the refrigerant passes them.
_ROUTES = {1: (1, 2, 3, 4, 1), 2: (1, 2, 3, 4, 5, 6, 7, 1)}
_BELOW_THE_CYCLE = 15.0


def cycle_chart(sheet: Sheet, fluid: Fluid, stages: int) -> Chart:
    """The cycle that was entered last on a one-point sheet, under the saturation curve."""
    route = _ROUTES[stages]
    points = {number: (sheet[f"h{number}"], sheet[f"p{number}"]) for number in route}
    entropies = {1: sheet["s1"]} | ({3: fluid.vapour("entropy", sheet["Tm"])} if stages == 2 else {})
    h, p, marks = zip(*_path(fluid, route, points, entropies), strict=True)
    dome_h, dome_p = _saturation(fluid, sheet["T0"] - _BELOW_THE_CYCLE, sheet["Tk"])
    return Chart(
        say("The cycle of {fluid} on the log p-h chart", fluid=fluid.name),
        (say("Enthalpy"), "J/kg"),
        (say("Pressure"), "Pa"),
        [Curve(say("Saturation"), dome_h, dome_p, faint=True), Curve(say("Cycle"), h, p, marks=marks)],
        log_y=True,
        note=say("The points are numbered as in the calculation. Compression is drawn as isentropic."),
    )


def _path(
    fluid: Fluid, route: Sequence[int], points: Mapping[int, Point], entropies: Mapping[int, float]
) -> Iterator[tuple[float, float, str]]:
    """Each point with its number, and the isentrope after those at which a compression starts."""
    for number, following in pairwise(route):
        yield *points[number], str(number)
        if number in entropies:
            pressures = np.geomspace(points[number][1], points[following][1], 12)[1:-1]
            enthalpies = fluid.isentropic(
                "enthalpy", fluid.saturation_temperature(pressures), entropies[number]
            )
            yield from ((h, p, "") for h, p in zip(enthalpies, pressures, strict=True))
    yield *points[route[-1]], ""


def _saturation(fluid: Fluid, coldest: float, condensing: float) -> tuple[list[float], list[float]]:
    """Up the liquid's side and down the vapour's, as far as the fluid has data."""
    top = fluid.T_critical or condensing + _BELOW_THE_CYCLE
    found = []
    # Closer together near the critical point, where the curve turns.
    for T in top - (top - coldest) * np.linspace(1, 0.01, 45) ** 2:
        with suppress(InputError):
            found.append(
                (fluid.liquid("enthalpy", T), fluid.vapour("enthalpy", T), fluid.saturation_pressure(T))
            )
    liquid, vapour, pressure = (list(column) for column in zip(*found, strict=True))
    return liquid + vapour[::-1], pressure + pressure[::-1]
