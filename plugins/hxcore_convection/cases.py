"""The physical situations of single-phase convection."""

import math
from typing import Any

import numpy as np

from hxcore import Case
from hxcore_basics import G


def _fin_channel(transverse_pitch: Any, diameter: Any, fin_pitch: Any, fin_thickness: Any) -> Any:
    width, gap = transverse_pitch - diameter, fin_pitch - fin_thickness
    return 2 * width * gap / (width + gap)


def _rows_are_clear(across: Any, along: Any, layout: str | None) -> Any:
    """Whether rows miss each other, with the pitches in diameters."""
    if layout == "inline":
        return along >= 1
    return (np.hypot(across / 2, along) > 1) & (along >= 0.5)


def _tubes_are_clear(transverse_pitch_ratio: Any, longitudinal_pitch_ratio: Any, layout: Any = None) -> Any:
    return _rows_are_clear(transverse_pitch_ratio, longitudinal_pitch_ratio, layout)


def _fins_are_clear(
    transverse_pitch: Any, longitudinal_pitch: Any, fin_diameter: Any, layout: Any = None
) -> Any:
    size = fin_diameter * (1 - 1e-9)  # Fins may touch.
    return (transverse_pitch >= size) & _rows_are_clear(
        transverse_pitch / size, longitudinal_pitch / size, layout
    )


_CHANNEL: dict[str, Any] = {
    "length_scale": "hydraulic_diameter",
    "L_d": lambda length, hydraulic_diameter: length / hydraulic_diameter,
}
_BANK: dict[str, Any] = {
    "transverse_pitch must exceed diameter": lambda transverse_pitch_ratio: transverse_pitch_ratio > 1,
    "longitudinal_pitch is so small that the tubes overlap": _tubes_are_clear,
}
_FINS: dict[str, Any] = {
    "fin_pitch must exceed the fin's thickness": lambda fin_pitch, fin_root_thickness: (
        fin_pitch > fin_root_thickness
    ),
}
_ROUND_FINS = {**_BANK, **_FINS, "the tube pitches are so small that the fins overlap": _fins_are_clear}
_FILM: dict[str, Any] = {
    "length_scale": lambda nu: (nu**2 / G) ** (1 / 3),
    "Re": lambda wetting_rate, mu: 4 * wetting_rate / mu,
}

CASES = [
    Case("tube_flow", "Flow inside a straight round tube; diameter is the bore", returns="Nu"),
    Case(
        "annulus_flow",
        "Flow in an annulus, heat passing through the inner tube; diameter is that tube's outer one",
        returns="Nu",
        derive=_CHANNEL
        | {
            "hydraulic_diameter": lambda annulus_ratio, diameter: (annulus_ratio - 1) * diameter,
            "annulus_ratio": [
                lambda annulus_diameter, diameter: annulus_diameter / diameter,
                lambda hydraulic_diameter, diameter: 1 + hydraulic_diameter / diameter,
            ],
        },
        requires={"annulus_diameter must exceed diameter": lambda annulus_ratio: annulus_ratio > 1},
    ),
    Case(
        "coil_flow",
        "Flow inside a helical coil; diameter is the bore",
        returns="Nu",
        requires={"coil_radius must exceed the tube's radius": lambda bore_over_radius: bore_over_radius < 2},
    ),
    Case(
        "bundle_longitudinal_flow",
        "Flow along the outside of a tube bundle; hydraulic_diameter is that of the shell side",
        returns="Nu",
        derive=_CHANNEL,
    ),
    Case("bank_crossflow", "Flow across a bank of smooth tubes", returns="Nu", requires=_BANK),
    Case(
        "finned_bank_crossflow", "Gas across a bank of tubes with round or spiral fins", requires=_ROUND_FINS
    ),
    Case(
        "plate_fin_crossflow",
        "Air across a coil with plate fins; length is the depth of the fins along the flow",
        derive={
            "hydraulic_diameter": _fin_channel,
            "length": lambda rows, longitudinal_pitch: rows * longitudinal_pitch,
        },
        requires=_BANK | _FINS,
    ),
    Case("coil_in_shell_flow", "Vapour across a smooth coil in a shell", returns="Nu", requires=_BANK),
    Case("finned_coil_in_shell_flow", "Vapour across a finned coil in a shell", requires=_ROUND_FINS),
    Case("wet_vapour_flow", "Gain from droplets in a vapour stream", returns="wet_vapour_factor"),
    Case(
        "sprayed_coil",
        "Gain from spraying an air cooler's coil with liquid",
        returns="spray_factor",
        derive={"hydraulic_diameter": _fin_channel, "length_scale": "hydraulic_diameter"},
        requires=_BANK | _FINS,
    ),
    Case("plate_channel_flow", "Flow between the plates of a plate exchanger", returns="Nu"),
    Case("cylinder_crossflow", "Flow across a single tube", returns="Nu"),
    Case("free_horizontal_tube", "Free convection around a horizontal tube or wire", returns="Nu"),
    Case(
        "free_tube_column",
        "Free convection on smooth horizontal tubes one above another; rows is their number",
        requires={"pitch must exceed diameter": lambda pitch_ratio: pitch_ratio > 1},
    ),
    Case("free_finned_battery", "Free convection on a finned wall battery in a cold room"),
    Case(
        "free_vertical_wall",
        "Free convection on a vertical wall or tube",
        returns="Nu",
        derive={"length_scale": "height"},
    ),
    Case(
        "free_horizontal_surface",
        "Free convection on a horizontal plate",
        requires={
            "plate_face must be hot_up or hot_down if T_wall is above T, and cold_up or cold_down if below": (
                lambda plate_face, T, T_wall: T_wall >= T if plate_face.startswith("hot") else T_wall <= T
            )
        },
    ),
    Case(
        "falling_film_vertical",
        "Liquid film running down vertical tubes, with no phase change",
        derive=_FILM
        | {
            "wetting_rate": lambda mass_flow, diameter, tube_count: (
                mass_flow / (math.pi * diameter * tube_count)
            )
        },
    ),
    Case(
        "falling_film_horizontal",
        "Liquid film running over horizontal tubes, with no phase change; tube_count is that of the top row",
        derive=_FILM
        | {"wetting_rate": lambda mass_flow, length, tube_count: mass_flow / (2 * length * tube_count)},
    ),
]
