"""The air-cooler coil against a case worked out apart, and the handbook's figures for room coolers."""

import hxcore
from validation import Point, within

TITLE = "Air-cooler coil"
INTRO = (
    "The handbook has no worked coil. The НВО surface, with film coefficients of 30 and 1500 W/(m2 K), air "
    "at 0 °C and 85 %, and boiling at -7 °C, was worked out apart from hxcore. The k measured on ВОП-100 "
    "is set beside hxcore's default coil, whose fins differ, so it checks only the level. "
    "No figure survives by which to check the liquid-suction exchanger."
)

_SURFACE = {
    "equipment": "air cooler",
    "refrigerant": "R717",
    "load": "100 W",
    "evaporating": "-7 °C",
    "air": {"inlet": "0 °C", "outlet": "-0.005 °C", "humidity": "85 %"},
    "tube": {"outer_diameter": 0.022, "inner_diameter": 0.0196, "fin_pitch": 0.0075, "fin_thickness": 3e-4},
    "fins": "plate",
    "layout": "inline",
    "transverse_pitch": 0.065,
    "contact_factor": 1.0,
    "h_air": 30.0,
    "h_boiling": 1500.0,
    "fouling": 0.0,
}
_FIGURES = (
    ("moisture factor", "moisture_factor", "", 1.166, 1.073),
    ("air-side coefficient", "h_effective", "W/(m2 K)", 34.97, 22.52),
    ("fin efficiency", "fin_efficiency", "", 0.384, 0.469),
    ("surface efficiency", "surface_efficiency", "", 0.422, 0.501),
    ("k", "k", "W/(m2 K)", 12.56, 9.96),
)
_GEOMETRY = (
    ("outer area of a metre", "area_per_length", "m2/m", 1.0917),
    ("outer area over inner", "area_ratio", "", 17.73),
    ("finning degree", "finning_degree", "", 15.80),
    ("equivalent fin height", "schmidt_height", "m", 0.03767),
)
_MOISTURE = ((25, 0.5, 8, 1.477), (12, 0.8, 4, 1.606), (0, 0.85, -7, 1.456), (-18, 0.95, -25, 1.139))


def points() -> list[Point]:
    found, source, band = [], "Handbook, chapter 6", within(0.003)
    for air, humidity, surface, factor in _MOISTURE:
        water = hxcore.humid_air.humidity_ratio(air + 273.15, humidity)
        state = {"T": air + 273.15, "humidity_ratio": water, "T_wall": surface + 273.15}
        ours = hxcore.evaluate("moisture_factor_surface", **state).value
        what = f"Moisture factor, air at {air} °C on a surface at {surface} °C"
        found.append(Point(what, source, ours, factor, "", band, recomputed=True))
    for place, (frost, above) in enumerate(((0, 4.49), (2, 4.83))):
        sheet = hxcore.design(_SURFACE | {"frost": frost / 1e3}).sheet
        lead = f"НВО surface, {frost} mm of frost"
        excess = sheet["surface_temperature"] - sheet["evaporating"]
        found.append(
            Point(f"{lead}: surface above boiling", source, excess, above, "K", band, recomputed=True)
        )
        for what, name, unit, *values in _FIGURES:
            found.append(
                Point(f"{lead}: {what}", source, sheet[name], values[place], unit, band, recomputed=True)
            )
    for what, name, unit, value in _GEOMETRY:
        found.append(Point(f"НВО surface: {what}", source, sheet[name], value, unit, band, recomputed=True))
    store = {"equipment": "air cooler", "refrigerant": "R717", "load": "15 kW", "evaporating": "-28 °C"}
    k = hxcore.design(store | {"air": {"inlet": "-18 °C", "humidity": "95 %"}}).design.k_W_m2K
    what = "Default ammonia coil in a room at -18 °C: k, beside that measured on ВОП-100"
    return [*found, Point(what, source, k, (14, 21), "W/(m2 K)", within(0.0))]
