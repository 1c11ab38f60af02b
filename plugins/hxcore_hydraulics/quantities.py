"""The quantities of friction and pressure drop."""

import math

from hxcore import Quantity

_CHANNELS = [
    Quantity("duct_section", title="shape of a duct's section", choices=("rectangle", "triangle")),
    Quantity("side_ratio", "", "short side over long side; 0 for a slot", minimum=0, maximum=1),
    Quantity("ellipse_long_axis", "m", "longest inner size of an elliptic tube"),
    Quantity("ellipse_short_axis", "m", "shortest inner size of an elliptic tube"),
    Quantity(
        "Re_roughness",
        "",
        "Reynolds number on the roughness",
        minimum=0,
        derive=lambda Re, relative_roughness: Re * relative_roughness,
    ),
    Quantity(
        "bend_radius_ratio",
        "",
        "radius of a coil or bend over the bore",
        minimum=0.5,
        derive=lambda coil_radius, diameter: coil_radius / diameter,
    ),
    Quantity("drop_multiplier", "", "factor on a friction factor or a pressure drop"),
    Quantity("loss_coefficient", "", "pressure loss in velocity heads", minimum=0),
    Quantity("section_ratio", "", "smaller flow area over larger", minimum=0, maximum=1),
    Quantity("turn_angle", "deg", "angle of a turn, in degrees", maximum=180),
    Quantity("network_pressure_drop", "Pa", "pressure drop of the piping or ducts", minimum=0),
    Quantity("machine_efficiency", "", "efficiency of a pump or fan", maximum=1),
    Quantity("shaft_power", "W", "power at the shaft of a pump or fan", minimum=0),
]

_BUNDLES = [
    Quantity(
        "baffle_spacing_ratio",
        "",
        "baffle spacing over shell bore",
        derive=lambda baffle_spacing, shell_diameter: baffle_spacing / shell_diameter,
    ),
    Quantity(
        "length_scale_ratio",
        "",
        "length scale of a bank over its hydraulic diameter",
        derive=lambda length_scale, hydraulic_diameter: length_scale / hydraulic_diameter,
    ),
    Quantity("fin_finish", title="how evenly plate fins are made", choices=("careful", "uneven")),
    Quantity("packing_depth", "m", "depth of a layer of packing"),
]

_TWO_PHASE = [
    Quantity("void_fraction", "", "share of the section that the vapour fills", minimum=0, maximum=1),
    Quantity("void_fraction_in", "", "void fraction at the inlet", minimum=0, maximum=1),
    Quantity("void_fraction_out", "", "void fraction at the outlet", minimum=0, maximum=1),
    Quantity("rise", "m", "height of the outlet above the inlet; negative for downflow", minimum=-math.inf),
    Quantity("friction_drop", "Pa", "pressure drop by friction", minimum=0),
    Quantity("local_drop", "Pa", "pressure drop in bends and fittings", minimum=0),
    Quantity("acceleration_drop", "Pa", "pressure drop by acceleration", minimum=-math.inf),
    Quantity("static_drop", "Pa", "pressure drop by static head", minimum=-math.inf),
    Quantity(
        "drop_share",
        "",
        "pressure drop over the saturation pressure",
        minimum=0,
        derive=lambda pressure_drop, p_sat: abs(pressure_drop) / p_sat,
    ),
    Quantity("lubricant", title="whether oil circulates with the refrigerant", choices=("absent", "present")),
]

QUANTITIES = [*_CHANNELS, *_BUNDLES, *_TWO_PHASE]
