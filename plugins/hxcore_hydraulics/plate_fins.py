"""Air-side pressure drop of plate-fin coils, wet fins and packing."""

from functools import partial
from typing import Any

import numpy as np

from hxcore import Case, correlation
from hxcore_basics.sources import HANDBOOK


def _passage(transverse_pitch: Any, diameter: Any, fin_pitch: Any, fin_thickness: Any) -> Any:
    between_tubes, between_fins = transverse_pitch - diameter, fin_pitch - fin_thickness
    return 2 * between_tubes * between_fins / (between_tubes + between_fins)


_CLEAR_GAP = {"gap": lambda fin_pitch, fin_thickness: fin_pitch - fin_thickness}

COIL = Case(
    "plate_fin_pressure_drop",
    "Pressure drop of dry air across a coil with plate fins; length is the fins' depth",
    returns="pressure_drop",
    derive={
        "hydraulic_diameter": _passage,
        "length": lambda rows, longitudinal_pitch: rows * longitudinal_pitch,
    },
    requires={
        "the tubes touch: transverse_pitch must be greater than diameter": (
            lambda transverse_pitch, diameter: transverse_pitch > diameter
        ),
        "fin_pitch must be greater than fin_thickness": (
            lambda fin_pitch, fin_thickness: fin_pitch > fin_thickness
        ),
    },
)
WET_ROUND = Case(
    "wet_round_fins", "Pressure drop of wet round fins over dry", returns="drop_multiplier", derive=_CLEAR_GAP
)
WET_PLATE = Case(
    "wet_plate_fins", "Pressure drop of wet plate fins over dry", returns="drop_multiplier", derive=_CLEAR_GAP
)
PACKING = Case("packing_pressure_drop", "Pressure drop of air through dry packing", returns="pressure_drop")

_ROOM_AIR = {"atmospheres": (0.8, 1.2)}
_ATMOSPHERIC = (
    "A dimensional fit for atmospheric air; 0.8 to 1.2 atmospheres is assumed. mass_flux is in the narrowest "
    "section."
)
_FROST = "Under frost, add twice its thickness to fin_thickness and diameter, and work out mass_flux anew."
_coil = partial(
    correlation, case="plate_fin_pressure_drop", returns="pressure_drop", fluids=["air"], status="printed"
)


@_coil(
    only={"layout": "inline"},
    valid={
        "fin_depth_ratio": (15, 50),
        "mass_flux": (3, 10),
        "diameter": (0.010, 0.015),
        "fin_pitch": (0.002, 0.003),
        **_ROOM_AIR,
    },
    authors=["Gogolin/Гоголин"],
    source=f"{HANDBOOK}, eq. 3.43",
    rank=120,
    notes=[_ATMOSPHERIC, _FROST],
)
def gogolin_plate_fin_dp(fin_depth_ratio: Any, mass_flux: Any, fin_finish: str = "uneven") -> Any:
    """Pressure drop of plate fins on in-line tubes."""
    A = 0.07 if fin_finish == "careful" else 0.11
    return A * fin_depth_ratio * mass_flux**1.7


@_coil(
    only={"layout": "staggered"},
    valid={
        "diameter": (0.012, 0.022),
        "longitudinal_pitch": (0.026, 0.055),
        "fin_pitch": (0.0025, 0.004),
        "rows": (2, 6),
        "mass_flux": (3, 12),
        **_ROOM_AIR,
    },
    authors=["Ioffe/Иоффе"],
    source=f"{HANDBOOK}, eq. 3.44",
    status="provisional",
    rank=110,
    notes=[
        "Both exponents are damaged and recalled from the literature; with them it is 0.99 to 1.35 of Gray "
        "and Webb's correlation.",
        _ATMOSPHERIC,
        _FROST,
    ],
)
def ioffe_plate_fin_dp(
    rows: Any, longitudinal_pitch: Any, fin_pitch: Any, fin_thickness: Any, mass_flux: Any
) -> Any:
    """Pressure drop of plate fins on staggered tubes."""
    return 0.233 * rows * (longitudinal_pitch / (fin_pitch - fin_thickness)) ** 0.42 * mass_flux**1.8


@_coil(
    only={"layout": "inline"},
    valid={
        "diameter": (0.012, 0.012),
        "transverse_pitch": (0.03, 0.03),
        "longitudinal_pitch": (0.03, 0.03),
        "fin_pitch": (0.0035, 0.0035),
        **_ROOM_AIR,
    },
    authors=["Sutyrina/Сутырина"],
    source=f"{HANDBOOK}, after eq. 3.47",
    rank=100,
    automatic=False,
    notes=[
        "One surface was tested, with fin_depth_ratio 20.8 for each section of three rows. No range of "
        "mass_flux is given.",
        _ATMOSPHERIC,
    ],
)
def sutyrina_louvred_fin_dp(fin_depth_ratio: Any, mass_flux: Any) -> Any:
    """Pressure drop of corrugated, slit aluminium fins."""
    return 0.132 * fin_depth_ratio * mass_flux**1.77


@correlation(
    case="wet_round_fins",
    returns="drop_multiplier",
    valid={"gap": (0.002, 0.005)},
    source=f"{HANDBOOK}, after eq. 3.44",
    status="printed",
    rank=100,
    notes=["gap is the clear gap between fins. The source advises a fin pitch of at least 3 to 4 mm."],
)
def wet_fin_dp_factor(gap: Any) -> Any:
    """Factor on the pressure drop of round fins that carry condensate."""
    return np.interp(gap * 1e3, [2, 3, 5], [2.5, 1.9, 1.3])


@correlation(
    case="wet_plate_fins",
    returns="drop_multiplier",
    valid={"gap": (0.002, 0.002)},
    source=f"{HANDBOOK}, after eq. 3.44",
    status="printed",
    rank=100,
    notes=["One figure is printed, for a clear gap of 2 mm between fins."],
)
def wet_plate_fin_dp_factor(gap: Any) -> Any:
    """Factor on the pressure drop of plate fins that carry condensate."""
    return np.full(np.shape(gap), 1.8)


@correlation(
    case="packing_pressure_drop",
    returns="pressure_drop",
    valid={"velocity": (None, 1.5), **_ROOM_AIR},
    fluids=["air"],
    source=f"{HANDBOOK}, after eq. 6.5",
    status="restored",
    rank=100,
    notes=[
        "The depth's symbol reads as a 6; Ergun's equation gives the same order, 191 Pa/m at 1 m/s.",
        "For 25 mm Raschig rings in atmospheric air; 0.8 to 1.2 atmospheres is assumed. velocity is on the "
        "whole face; its limit is the source's advice for such coolers, assumed here as the range.",
    ],
)
def dry_packing_dp(packing_depth: Any, velocity: Any) -> Any:
    """Pressure drop of a dry layer of rings that catches drops."""
    return 324 * packing_depth * velocity**1.88
