"""Frost, radiation and circuits of air coolers and room batteries."""

from functools import partial
from typing import Any

import numpy as np

from hxcore import Case, correlation
from hxcore_basics import SATURATED
from hxcore_basics.sources import HANDBOOK

FROST = Case("frost_layer", "Conductivity of frost", returns="frost_conductivity")
COIL = Case("cooler_air_side", "Air-side coefficient of a wet or frosted coil", returns="h_effective")
SURFACE = Case("cooler_surface", "Mean temperature of a coil's outer surface", returns="surface_excess")
BATTERY = Case("battery_air_side", "Air-side coefficient of a room battery", returns="h_effective")
RADIATION = Case("room_radiation", "Radiation from a room to a cold surface", returns="h_radiation")
VIEW = Case(
    "battery_view",
    "How much of the room a battery of plain tubes sees",
    returns="view_factor",
    requires={"rows must be a whole number": lambda rows: rows % 1 == 0},
)
CIRCUIT = Case(
    "refrigerant_circuit",
    "Length of a circuit in which refrigerant boils; diameter is the bore",
    returns="circuit_length",
    derive=SATURATED,
    requires={
        "quality_out must be greater than quality_in": lambda quality_in, quality_out: (
            quality_out > quality_in
        )
    },
)

_relation = partial(correlation, status="printed", rank=100)


@_relation(
    case="frost_layer",
    returns="frost_conductivity",
    valid={"frost_density": (100, 400)},
    source=f"{HANDBOOK}, chapter 6, table before eq. 6.3",
    notes=[
        "The line passes through every printed point. The data are for a relative humidity of 0.7 to 0.8 and "
        "air at 4 to 6 m/s. With frequent defrosting the source takes 0.15 W/(m K)."
    ],
)
def frost_conductivity(frost_density: Any) -> Any:
    """Thermal conductivity of frost."""
    return 0.10 + 0.0005 * frost_density


@_relation(
    case="cooler_air_side",
    returns="h_effective",
    area_basis="whole outer surface, before fin efficiency",
    source=f"{HANDBOOK}, chapter 6, before eq. 6.3",
    status="restored",
    notes=[
        "Only the denominator is legible, and it fixes the form.",
        "h is the dry coefficient. A wet coil has frost_thickness 0. The result serves for fin efficiency.",
    ],
)
def frosted_coil_coefficient(
    h: Any, moisture_factor: Any, frost_thickness: Any, frost_conductivity: Any = 0.15
) -> Any:
    """Air-side coefficient with moisture and frost."""
    return 1 / (1 / (h * moisture_factor) + frost_thickness / frost_conductivity)


@_relation(
    case="cooler_surface",
    returns="surface_excess",
    source=f"{HANDBOOK}, eq. 6.3",
    status="restored",
    notes=[
        "The last term is garbled; the form is that of resistances in series, and fits fig. 6.11's axis.",
        "h is the dry coefficient. There is no term for frost or for the wall.",
    ],
)
def cooler_surface_temperature(
    h: Any, moisture_factor: Any, surface_efficiency: Any, outer_over_inner: Any, h_inner: Any
) -> Any:
    """Where the mean surface temperature lies between the refrigerant's and the air's."""
    return 1 - 1 / (1 / surface_efficiency + outer_over_inner * moisture_factor * h / h_inner)


@_relation(
    case="battery_air_side",
    returns="h_effective",
    area_basis="whole outer surface, before fin efficiency",
    source=f"{HANDBOOK}, chapter 6, before eq. 6.6",
    status="restored",
    notes=[
        "The line is lost; its four symbols are defined, and this form gives tables 6.17 and 6.18.",
        "view_factor of the standard finned batteries, at fin pitches of 20 and 30 mm: one row 0.22 and "
        "0.285, two rows 0.12 and 0.15. A lone plain tube has 1.",
    ],
)
def battery_outer_coefficient(h: Any, moisture_factor: Any, h_radiation: Any, view_factor: Any) -> Any:
    """Convection, moisture and radiation on a room battery."""
    return h * moisture_factor + h_radiation * view_factor


@_relation(
    case="room_radiation",
    returns="h_radiation",
    source=f"{HANDBOOK}, chapter 6, after eq. 6.6",
    notes=["The room's walls are taken at the air's temperature, T."],
)
def radiation_coefficient(T: Any, T_wall: Any, surface_cover: str = "frost") -> Any:
    """Coefficient of radiation to a wet or frosted surface."""
    C = 5.45 if surface_cover == "frost" else 5.5
    room, wall = T / 100, T_wall / 100
    return C * (room**2 + wall**2) * (room + wall) / 100  # C (room^4 - wall^4) / (T - T_wall)


@_relation(
    case="battery_view",
    returns="view_factor",
    valid={"pitch_ratio": (None, 6), "rows": (None, 2)},
    source=f"{HANDBOOK}, table 6.16",
)
def battery_view_factor(pitch_ratio: Any, rows: Any) -> Any:
    """View factor of one or two rows of plain tubes."""
    one = np.interp(pitch_ratio, [1, 2, 3, 4, 5, 6], [0.63, 0.82, 0.87, 0.90, 0.91, 0.92])
    two = np.interp(pitch_ratio, [1, 2, 3, 4, 5, 6], [0.31, 0.52, 0.63, 0.70, 0.74, 0.77])
    return np.where(rows < 2, one, two)


@_relation(
    case="refrigerant_circuit",
    returns="circuit_length",
    area_basis="inner surface",
    source=f"{HANDBOOK}, eq. 6.1",
    status="restored",
    notes=[
        "The latent heat is garbled but defined below the equation; with it table 6.4 is met within 14 %.",
        "It is a heat balance, and the longest circuit only at the advised mass_flux. For q of 1, 2, 5 and "
        "10 kW/m2 that is 75-100, 85-120, 100-160 and 120-190 kg/(m2 s) with R22, and 70-85, 80-100, 100-140 "
        "and 110-170 with R12. Keep the fall in evaporating temperature within 4 to 5 K.",
    ],
)
def circuit_length_limit(
    latent_heat: Any, diameter: Any, mass_flux: Any, q: Any, quality_in: Any, quality_out: Any
) -> Any:
    """Longest circuit of a direct-expansion air cooler."""
    return latent_heat * diameter * mass_flux * (quality_out - quality_in) / (4 * q)
