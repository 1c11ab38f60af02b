"""The situations of film condensation."""

from typing import Any

import numpy as np

from hxcore import Case
from hxcore_basics import SATURATED

_FILM = SATURATED | {"dT": lambda T_sat, T_wall: T_sat - T_wall}


def _mean_column(tube_count: Any, transverse_pitch: Any, longitudinal_pitch: Any) -> Any:
    """Tubes in the mean vertical column of a round shell."""
    return np.maximum(0.92 * (tube_count * transverse_pitch / longitudinal_pitch) ** 0.5, 1.0)


_BUNDLE = _FILM | {"rows": _mean_column}
_FINS: dict[str, Any] = {
    "fin_diameter must be above diameter, which is that of the fin root": (
        lambda diameter, fin_diameter: fin_diameter > diameter
    ),
    "fin_root_thickness and fin_tip_thickness must be below fin_pitch": (
        lambda fin_pitch, fin_root_thickness, fin_tip_thickness: (
            fin_pitch > np.maximum(fin_root_thickness, fin_tip_thickness)
        )
    ),
}

CASES = [
    Case(
        "condensation_horizontal_tube", "Condensation on one smooth horizontal tube", derive=_FILM, flux=True
    ),
    Case(
        "condensation_horizontal_bundle",
        "Condensation on a bundle of smooth horizontal tubes",
        derive=_BUNDLE,
        flux=True,
    ),
    Case(
        "condensation_finned_tube",
        "Condensation on one horizontal low-fin tube",
        derive=_FILM,
        requires=_FINS,
        flux=True,
    ),
    Case(
        "condensation_finned_bundle",
        "Condensation on a bundle of horizontal low-fin tubes",
        derive=_BUNDLE,
        requires=_FINS,
        flux=True,
    ),
    Case(
        "condensation_vertical",
        "Condensation on a vertical wall or tube",
        derive=_FILM | {"length_scale": "height"},
        flux=True,
    ),
    Case("condensation_in_tube", "Condensation inside a horizontal tube", derive=_FILM, flux=True),
    Case("condensation_in_coil", "Condensation inside a flat serpentine coil", derive=_FILM, flux=True),
    Case(
        "condensation_plate_channel",
        "Condensation in a vertical channel between plates",
        derive=_FILM
        | {"diameter": lambda gap: 2 * gap, "gap": lambda diameter: diameter / 2, "length": "height"},
        flux=True,
    ),
]
