"""The physical situations of single-phase convection."""

from hxcore import Case

CASES = [
    Case("tube_flow", "Flow inside a straight round tube; diameter is the bore", returns="Nu"),
    Case("annulus_flow", "Flow in an annulus, heat passing through the inner wall", returns="Nu"),
    Case("coil_flow", "Flow inside a helical coil; diameter is the bore", returns="Nu"),
    Case("bundle_longitudinal_flow", "Flow along the outside of a tube bundle", returns="Nu"),
    Case("bank_crossflow", "Flow across a bank of smooth tubes", returns="Nu"),
    Case("finned_bank_crossflow", "Gas across a bank of tubes with round or spiral fins"),
    Case("plate_fin_crossflow", "Air across a coil with plate fins"),
    Case("plate_channel_flow", "Flow between the plates of a plate exchanger", returns="Nu"),
    Case("cylinder_crossflow", "Flow across a single tube", returns="Nu"),
    Case("free_horizontal_tube", "Free convection around a horizontal tube or wire", returns="Nu"),
    Case(
        "free_vertical_wall",
        "Free convection on a vertical wall or tube",
        returns="Nu",
        derive={"length_scale": "height"},
    ),
    Case("free_horizontal_surface", "Free convection on a horizontal plate"),
    Case("falling_film_vertical", "Liquid film running down a vertical surface, with no phase change"),
    Case("falling_film_horizontal", "Liquid film running over horizontal tubes, with no phase change"),
]
