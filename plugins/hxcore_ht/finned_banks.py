"""Gas across a bank of tubes with round fins: the convective coefficient, before fin efficiency.

ht folds the fin efficiency in and refers the result to the bare tube. Given no fin area, it does neither.
"""

from functools import partial
from typing import Any

from hxcore_ht.declare import from_ht

finned = partial(
    from_ht,
    case="finned_bank_crossflow",
    returns="h",
    length_scale="diameter",
    reference_temperature="T",
    area_basis="whole outer surface, before fin efficiency",
    vectorized=False,
)
staggered = partial(finned, only={"layout": "staggered"})
inline = partial(finned, only={"layout": "inline"})

UNIT_AREAS: dict[str, Any] = {"A": 1.0, "A_min": 1.0, "A_fin": 0.0, "A_tube_showing": 1.0, "k_fin": 400.0}
GANGULI = "Ganguli, Tung and Taborek, 1985, as modified in the VDI Heat Atlas, 2nd ed."


@staggered(
    "h_Briggs_Young",
    "Briggs and Young, Chem. Eng. Prog. Symp. Ser. 59, 1963",
    authors=["Briggs", "Young"],
    formula="Pr = mu * cp / conductivity; Re = rho * velocity * diameter / mu; s = fin_pitch - "
    "fin_thickness; h = 0.134 * Re**0.681 * Pr**(1/3) * (s / fin_height)**0.2 * (s / "
    "fin_thickness)**0.1134 * conductivity / diameter",
    valid={
        "Re": (1e3, 8e3),
        "diameter": (11.13e-3, 40.89e-3),
        "fin_height": (1.42e-3, 16.57e-3),
        "fin_thickness": (0.33e-3, 2.02e-3),
        "fin_pitch": (1.3e-3, 4.06e-3),
        "transverse_pitch": (24.49e-3, 0.111),
    },
    fluids=["air"],
    notes=["For a deep bank: it has no factor for the rows, and so is used by name only."],
    automatic=False,
)
def ht_briggs_young(
    velocity: Any,
    diameter: Any,
    fin_height: Any,
    fin_pitch: Any,
    fin_thickness: Any,
    rho: Any,
    mu: Any,
    conductivity: Any,
    cp: Any,
) -> Any:
    """Staggered bank of finned tubes, after Briggs and Young."""
    import ht

    return ht.h_Briggs_Young(
        m=rho * velocity,
        tube_diameter=diameter,
        fin_diameter=diameter + 2 * fin_height,
        fin_thickness=fin_thickness,
        bare_length=fin_pitch - fin_thickness,
        rho=rho,
        Cp=cp,
        mu=mu,
        k=conductivity,
        A_increase=1.0,
        **UNIT_AREAS,
    )


@staggered(
    "h_ESDU_high_fin",
    "ESDU 86022, as given in Hewitt, Shires and Bott, Process Heat Transfer, 1994",
    authors=["ESDU"],
    formula="Pr = mu * cp / conductivity; Re = rho * velocity * diameter / mu; s = fin_pitch - "
    "fin_thickness; h = 0.242 * Re**0.658 * (s / fin_height)**0.297 * (transverse_pitch / "
    "longitudinal_pitch)**-0.091 * Pr**(1/3) * min(0.68 + 0.08 * int(rows), 1) * "
    "conductivity / diameter",
    jumps=["h steps with the whole number of rows, up to four."],
)
def ht_esdu_high_fin(
    velocity: Any,
    diameter: Any,
    fin_height: Any,
    fin_pitch: Any,
    fin_thickness: Any,
    rho: Any,
    mu: Any,
    conductivity: Any,
    cp: Any,
    rows: Any,
    transverse_pitch: Any,
    longitudinal_pitch: Any,
) -> Any:
    """Staggered bank of high-finned tubes, after ESDU 86022."""
    import ht

    return ht.h_ESDU_high_fin(
        m=rho * velocity,
        tube_diameter=diameter,
        fin_diameter=diameter + 2 * fin_height,
        fin_thickness=fin_thickness,
        bare_length=fin_pitch - fin_thickness,
        rho=rho,
        Cp=cp,
        mu=mu,
        k=conductivity,
        pitch_parallel=longitudinal_pitch,
        pitch_normal=transverse_pitch,
        tube_rows=int(rows),
        A_increase=1.0,
        **UNIT_AREAS,
    )


@inline(
    "h_Ganguli_VDI",
    GANGULI,
    authors=["Ganguli", "Tung", "Taborek", "VDI"],
    formula="Pr = mu * cp / conductivity; Re = rho * velocity * diameter / mu; s = fin_pitch - "
    "fin_thickness; finning = 1 + 2 * fin_height * (fin_height + diameter + fin_thickness) "
    "/ (diameter * fin_pitch); h = (0.2 if rows < 4 else 0.22) * Re**0.6 * finning**-0.15 * "
    "Pr**(1/3) * conductivity / diameter",
    jumps=["h steps with the whole number of rows, up to four."],
)
def ht_ganguli_inline(
    velocity: Any,
    diameter: Any,
    fin_height: Any,
    fin_pitch: Any,
    fin_thickness: Any,
    rho: Any,
    mu: Any,
    conductivity: Any,
    cp: Any,
    rows: Any,
) -> Any:
    """In-line bank of finned tubes, after Ganguli and the VDI Heat Atlas."""
    import ht

    outer = diameter + 2 * fin_height
    fin = (outer**2 - diameter**2) / 2 + outer * fin_thickness
    finning = (fin + diameter * (fin_pitch - fin_thickness)) / (diameter * fin_pitch)
    on_bare_tube = ht.h_Ganguli_VDI(
        m=rho * velocity,
        tube_diameter=diameter,
        fin_diameter=diameter + 2 * fin_height,
        fin_thickness=fin_thickness,
        bare_length=fin_pitch - fin_thickness,
        rho=rho,
        Cp=cp,
        mu=mu,
        k=conductivity,
        pitch_parallel=1.0,
        pitch_normal=1.0,
        tube_rows=int(rows),
        A_increase=finning,
        **UNIT_AREAS,
    )
    return on_bare_tube / finning


@staggered(
    "h_Ganguli_VDI",
    GANGULI,
    authors=["Ganguli", "Tung", "Taborek", "VDI"],
    formula="Pr = mu * cp / conductivity; Re = rho * velocity * diameter / mu; s = fin_pitch - "
    "fin_thickness; finning = 1 + 2 * fin_height * (fin_height + diameter + fin_thickness) "
    "/ (diameter * fin_pitch); h = (0.2 if rows < 2 else 0.33 if rows < 3 else 0.36 if rows "
    "< 4 else 0.38) * Re**0.6 * finning**-0.15 * Pr**(1/3) * conductivity / diameter",
    jumps=["h steps with the whole number of rows, up to four."],
)
def ht_ganguli_staggered(
    velocity: Any,
    diameter: Any,
    fin_height: Any,
    fin_pitch: Any,
    fin_thickness: Any,
    rho: Any,
    mu: Any,
    conductivity: Any,
    cp: Any,
    rows: Any,
) -> Any:
    """Staggered bank of finned tubes, after Ganguli and the VDI Heat Atlas."""
    import ht

    outer = diameter + 2 * fin_height
    fin = (outer**2 - diameter**2) / 2 + outer * fin_thickness
    finning = (fin + diameter * (fin_pitch - fin_thickness)) / (diameter * fin_pitch)
    on_bare_tube = ht.h_Ganguli_VDI(
        m=rho * velocity,
        tube_diameter=diameter,
        fin_diameter=diameter + 2 * fin_height,
        fin_thickness=fin_thickness,
        bare_length=fin_pitch - fin_thickness,
        rho=rho,
        Cp=cp,
        mu=mu,
        k=conductivity,
        pitch_parallel=1.0,
        pitch_normal=2.0,
        tube_rows=int(rows),
        A_increase=finning,
        **UNIT_AREAS,
    )
    return on_bare_tube / finning
