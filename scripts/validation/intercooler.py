"""The intercooler against the course guide's unit and its table of tubes."""

import hxcore
from hxcore_design.intercooler_tubes import derived_mass
from hxcore_design.walls import stock
from validation import Point, within

TITLE = "Compressor intercooler"
INTRO = (
    "The course guide has no worked design, and its own unit has oval tubes, for which it gives no "
    "correlation. Only the tubes' geometry and mass are printed evidence. The other figures were worked out "
    "apart from hxcore for the guide's duty, with 24 rows of 28 tubes 'finned 1', 1.1 m long, in 4 passes."
)

_DUTY = {
    "equipment": "intercooler",
    "air": {"flow": "18 kg/s", "pressure": "0.23 MPa", "inlet": "120 °C", "outlet": "40 °C"},
    "coolant": {"fluid": "water", "inlet": "20 °C", "outlet": "30 °C"},
    "tubes_per_row": 28,
    "rows": 24,
    "passes": 4,
}
_BALANCE = (
    ("Heat load", "load", 1456.0, "kW", 1e-3),
    ("Water flow", "coolant_flow", 34.82, "kg/s", 1),
    ("Effectiveness", "effectiveness", 0.8, "", 1),
    ("Ratio of the capacity rates", "capacity_ratio", 0.125, "", 1),
    ("Log-mean difference", "mean_difference", 46.540, "K", 1),
    ("k times area in counterflow", "required_kA", 31.28, "kW/K", 1e-3),
)
_BUNDLE = (
    ("Air velocity", "air_velocity", 18.158, "m/s", 1),
    ("Air-side coefficient", "h_air", 241.48, "W/(m2 K)", 1),
    ("Fin efficiency", "fin_efficiency", 0.90653, "", 1),
    ("Surface efficiency", "surface_efficiency", 0.89284, "", 1),
    ("Water velocity", "velocity", 0.91585, "m/s", 1),
    ("Water-side coefficient", "h_coolant", 4042.7, "W/(m2 K)", 1),
    ("k on the tube without its fins", "k_bare", 655.27, "W/(m2 K)", 1),
    ("Area without the fins", "bare_area", 47.839, "m2", 1),
    ("Air pressure drop", "air_pressure_drop", 5364.5, "Pa", 1),
    ("Air pumping power", "air_power", 42.56, "kW", 1e-3),
    ("Water pressure drop", "pressure_drop", 5757.4, "Pa", 1),
    ("Water pumping power", "coolant_power", 201.1, "W", 1),
    ("Bundle volume", "volume", 0.9737, "m3", 1),
    ("Mass of the tubes", "mass", 947.7, "kg", 1),
)
_TUBES = {1: (7.72, 0.355, 1.282), 3: (10.4, 0.40, 1.323), 4: (15.0, 0.40, 1.24), 5: (11.0, 0.367, 0.891)}
_HEAVY = "the table's mass does not follow from its dimensions; hxcore takes the printed, heavier one"


def points() -> list[Point]:
    sheets = {
        n: hxcore.design(_DUTY | {"tube": {"stock": f"finned {n}", "length": "1.1 m"}}).sheet for n in _TUBES
    }
    sheet, source = sheets[1], "The guide's duty"
    found = [
        Point(what, source, sheet[name] * scale, value, unit, within(share), recomputed=True)
        for rows, share in ((_BALANCE, 0.003), (_BUNDLE, 0.001))
        for what, name, value, unit, scale in rows
    ]
    needed = sheet["required_area"] * sheet["lmtd_factor"] / sheet["finning_degree"]
    what = "Area needed without the fins, in counterflow"
    found.append(Point(what, source, needed, 47.743, "m2", within(0.001), recomputed=True))
    units = sheet["required_kA"] / sheet["air_rate"]
    found.append(
        Point("Transfer units in counterflow", source, units, 1.71895, "", within(0.003), recomputed=True)
    )
    source = "Course guide, table 1"
    for n, (degree, free, mass) in _TUBES.items():
        sheet, row = sheets[n], hxcore.catalog.find(f"finned {n}", "finned-tubes")[0].values
        metals = (stock("materials", row[part])["density"] for part in ("fin_material", "tube_material"))
        derived, gap = derived_mass(sheet, *metals), _HEAVY if n == 1 else ""
        found += [
            Point(f"Tube {n}: finning degree", source, sheet["finning_degree"], degree, "", within(0.01)),
            Point(f"Tube {n}: free share of the face", source, sheet["free_share"], free, "", within(0.005)),
            Point(f"Tube {n}: mass from its dimensions", source, derived, mass, "kg/m", within(0.02), gap),
        ]
    return found
