"""Shell-and-tube condensers and flooded evaporators against the books."""

import math

import numpy as np

import hxcore
from validation import Point, within

TITLE = "Shell-and-tube condensers and flooded evaporators"
INTRO = """
The measured records give a velocity and a mean temperature difference but no coolant temperatures, and the
tested units' tube counts are lost. Each point is therefore rated on a catalog unit of the same series
(90КТГ, КТР-110, 65ИКТ, ИТР-65), at the flow that gives the printed velocity and the coolant change at which
the heat balances. Condensing is taken at 30 °C for ammonia and 35 °C for R22. All defaults are as in
`select`, and k and flux are on the inner area. The temperature differences of table 5.7 are illegible and
read as 4, 5 and 6 K; it covers boiling from -15 to 5 °C and is compared at -5 °C.
"""
_BRINE = "CaCl2 1250 kg/m3"
# Boiling point in °C: the flux in kW/m2 at 3, 4 and 5 K.
_TABLE_5_6 = {0: (1.63, 2.3, 3.0), -10: (1.4, 2.2, 2.8), -20: (1.3, 2.0)}
# Velocity in m/s: the flux in kW/m2 at 4, 5 and 6 K.
_TABLE_5_7 = {1.0: (3.25, 4.65, 5.70), 1.5: (4.65, 6.40, 7.90)}
_CLEANER = "On the safe side: the default wall and fouling is 0.3 m2 K/kW, and the tested unit had 0.1."


def rated_at(unit, refrigerant, coolant, celsius, difference, velocity, **more):
    """A unit's figures at a saturation temperature, a mean difference and a coolant velocity."""
    row = hxcore.catalog.find(unit)[0]
    condenser = row.family.kind == "condenser"
    sign, saturation = (-1 if condenser else 1), celsius + 273.15
    passes = more.get("passes", row.values.get("passes"))
    section = math.pi / 4 * row.values["tube_inner_diameter"] ** 2 * row.values["tube_count"] / passes
    fluid, change = hxcore.fluid(coolant), 2.0
    for _ in range(6):
        near = change / np.expm1(change / difference)
        inlet, outlet = saturation + sign * (near + change), saturation + sign * near
        mean = (inlet + outlet) / 2
        rate = velocity * section * fluid.liquid("density", mean) * fluid.liquid("cp", mean)
        duty = {
            "refrigerant": refrigerant,
            "load": rate * change,
            "condensing" if condenser else "evaporating": saturation,
            "coolant": {"fluid": coolant, "inlet": inlet, "outlet": outlet},
        }
        found = hxcore.rate(duty | more, unit).selected
        change *= 1 + found.margin
    return found


def _inner(found):
    return found.get("k_inner_W_m2K", found.k_W_m2K)


def points():
    example = hxcore.select(
        {
            "equipment": "condenser",
            "refrigerant": "R717",
            "load": "206 kW",
            "condensing": "28 °C",
            "coolant": {"fluid": "water", "inlet": "20 °C", "outlet": "24 °C"},
            "k": "930 W/(m2 K)",
            "margin": "0 %",
        }
    ).selected
    book = "Textbook, condenser example"
    water = example.coolant_flow_kg_s / hxcore.fluid("water").liquid("density", 295.15)
    found = [
        Point("Mean difference", book, example.mean_difference_K, 5.8, "K", within(0.01)),
        Point("Area at k = 930", book, example.required_area_m2, 38.3, "m2", within(0.01)),
        Point("Water flow", book, water * 1e3, 12.4, "l/s", within(0.01)),
    ]
    field = _inner(rated_at("90КТГ", "R717", "water", 30, 4.5, 1.5))
    source = "Handbook, ammonia units after long service"
    found.append(Point("КТГ at 1.5 m/s: k", source, field, 1160, "W/(m2 K)", within(0.05), calibration=True))
    source = "Handbook, tests of halocarbon condensers"
    for difference in (6, 8):
        k = _inner(rated_at("КТР-110", "R22", "water", 35, difference, 1.4))
        found.append(
            Point(f"КТР at 1.4 m/s, {difference} K: k", source, k, (2000, 2100), "W/(m2 K)", within(0.2))
        )
    k = _inner(rated_at("КТР-110", "R22", "water", 35, 4, 2.5))
    found.append(
        Point("Finned copper at 2.5 m/s, 4 K: flux", source, k * 4e-3, (11, 17), "kW/m2", within(0.2))
    )
    for celsius, fluxes in _TABLE_5_6.items():
        for difference, flux in enumerate(fluxes, 3):
            ours = rated_at("65ИКТ", "R717", _BRINE, celsius, difference, 1.5).heat_flux_W_m2 / 1e3
            what = f"Ammonia at {celsius} °C, {difference} K: flux"
            found.append(Point(what, "Handbook, table 5.6", ours, flux, "kW/m2", (0.85, 1.0)))
    for velocity, fluxes in _TABLE_5_7.items():
        for difference, flux in enumerate(fluxes, 4):
            ours = (
                _inner(rated_at("ИТР-65", "R22", _BRINE, -5, difference, velocity, passes=4))
                * difference
                / 1e3
            )
            what = f"R22 on fins at {velocity} m/s, {difference} K: flux"
            gap = _CLEANER if (velocity, difference) in ((1.0, 5), (1.5, 5), (1.5, 6)) else ""
            found.append(Point(what, "Handbook, table 5.7", ours, flux, "kW/m2", within(0.15), gap))
    return found
