"""The situations of boiling."""

from hxcore import Case
from hxcore_basics import SATURATED

_BOILING = SATURATED | {"dT": lambda T_sat, T_wall: T_wall - T_sat}
_APART = {"pitch must be above diameter, or the tubes overlap": lambda pitch, diameter: pitch > diameter}
_DRIER = {
    "quality_out must be above quality_in, since the liquid boils": (
        lambda quality_in, quality_out: quality_out > quality_in
    )
}

CASES = [
    Case("boiling_pool", "Boiling on one tube in a pool", derive=_BOILING, flux=True),
    Case(
        "boiling_flooded_bundle",
        "Boiling on a flooded bundle of smooth tubes",
        derive=_BOILING,
        requires=_APART,
        flux=True,
    ),
    Case(
        "boiling_finned_bundle",
        "Boiling on a flooded bundle of low-fin tubes",
        derive=_BOILING,
        requires=_APART,
        flux=True,
    ),
    Case(
        "boiling_falling_film",
        "Evaporation and boiling of a film sprayed over horizontal tubes",
        derive=_BOILING,
        requires=_APART,
        flux=True,
    ),
    Case("boiling_in_tube", "Boiling inside a horizontal tube", derive=_BOILING, requires=_DRIER, flux=True),
    Case(
        "boiling_vertical_tube",
        "Boiling inside a vertical tube or annulus",
        derive=_BOILING,
        requires=_DRIER,
        flux=True,
    ),
    Case(
        "boiling_plate_channel",
        "Boiling in a vertical channel between plates",
        derive=_BOILING
        | {"diameter": lambda gap: 2 * gap, "gap": lambda diameter: diameter / 2, "length": "height"},
        requires=_DRIER,
        flux=True,
    ),
    Case(
        "boiling_inner_finned_tube",
        "Boiling inside a tube with a star insert",
        derive=_BOILING,
        requires=_DRIER,
        flux=True,
    ),
    Case(
        "boiling_tall_fin",
        "Boiling on a fin whose superheat falls towards its tip",
        derive=_BOILING,
        flux=True,
    ),
]
