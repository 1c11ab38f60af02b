"""Resistances in series: the overall coefficient."""

from typing import Any

import numpy as np

from hxcore import Case, correlation
from hxcore_basics.sources import GUIDE, HANDBOOK

WALL = Case("tube_wall", "Overall coefficient through a smooth or finned tube", returns="k_outer")
BIMETAL = Case(
    "bimetal_tube_wall",
    "Overall coefficient through a finned tube of one or two metals; diameter is at the fins' root",
    returns="k_bare",
    derive={"joint_diameter": "diameter"},
    requires={
        "tube_bore, joint_diameter and diameter must grow in that order": (
            lambda tube_bore, joint_diameter, diameter: (
                (tube_bore < joint_diameter) & (joint_diameter <= diameter)
            )
        )
    },
)

_WALL_AREA = (
    "outer_over_wall is 1 for a resistance on the outer surface and outer_over_inner for one on the inner. "
    "The handbook's fouling figures include the wall and lie on the tube's mean area, not on the fins."
)


@correlation(
    case="tube_wall",
    returns="k_outer",
    area_basis="whole outer surface; k_inner is on the inner one",
    source=f"{HANDBOOK}, eqs. 3.7 to 3.11",
    status="restored",
    rank=110,
    notes=[
        "Rebuilt from the definitions of its symbols; it agrees with the special cases that survive.",
        _WALL_AREA,
        "The efficiencies are 1 for smooth tubes and rolled low fins, and for a coefficient that is reduced "
        "already.",
    ],
)
def overall_coefficient(
    h_outer: Any,
    h_inner: Any,
    outer_over_inner: Any,
    wall_resistance: Any,
    outer_over_wall: Any,
    surface_efficiency: Any = 1.0,
    inner_surface_efficiency: Any = 1.0,
) -> Any:
    """Overall heat-transfer coefficient."""
    outside = 1 / (h_outer * surface_efficiency)
    inside = outer_over_inner / (h_inner * inner_surface_efficiency)
    return 1 / (outside + wall_resistance * outer_over_wall + inside)


@correlation(
    case="tube_wall",
    returns="k_outer",
    area_basis="whole outer surface; k_inner is on the inner one",
    source=f"{HANDBOOK}, after eq. 3.14",
    status="restored",
    rank=100,
    notes=[
        "Rebuilt from the surviving terms and the definition of the contact resistance.",
        "surface_efficiency must be that of perfect contact: do not use a contact factor as well.",
        _WALL_AREA,
    ],
)
def contact_resistance_series(
    h_outer: Any,
    h_inner: Any,
    outer_over_inner: Any,
    wall_resistance: Any,
    outer_over_wall: Any,
    surface_efficiency: Any,
    contact_resistance: Any,
) -> Any:
    """Overall coefficient with a contact resistance under the fins."""
    outside = 1 / (h_outer * surface_efficiency) + contact_resistance
    return 1 / (outside + wall_resistance * outer_over_wall + outer_over_inner / h_inner)


@correlation(
    case="bimetal_tube_wall",
    returns="k_bare",
    area_basis="outer surface of the tube without its fins",
    source=f"{GUIDE}, eqs. 50 and 51",
    status="restored",
    rank=100,
    notes=[
        "The equations are lost; these are the series resistances that the text describes term by term.",
        "The deposit is taken as thin. There is no contact resistance and no fouling on the air side. "
        "Without joint_diameter the tube is of one metal.",
    ],
)
def overall_finned_bimetal_tube(
    h_outer: Any,
    h_inner: Any,
    surface_efficiency: Any,
    finning_degree: Any,
    diameter: Any,
    tube_bore: Any,
    joint_diameter: Any,
    tube_conductivity: Any,
    fin_conductivity: Any,
    deposit_resistance: Any,
) -> Any:
    """Overall coefficient of a bimetal finned tube."""
    inside = (1 / h_inner + deposit_resistance) * diameter / tube_bore
    tube = diameter / (2 * tube_conductivity) * np.log(joint_diameter / tube_bore)
    sleeve = diameter / (2 * fin_conductivity) * np.log(diameter / joint_diameter)
    return 1 / (inside + tube + sleeve + 1 / (h_outer * surface_efficiency * finning_degree))
