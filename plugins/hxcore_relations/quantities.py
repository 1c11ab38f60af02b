"""The quantities of whole exchangers, fins and moist air."""

import math

import numpy as np

from hxcore import Quantity, humid_air

_H, _R = "W/(m2 K)", "m2 K/W"
# Air saturated at 60 °C: more is a relative humidity, or grams, given by mistake.
_WETTEST = 0.15

_STREAMS = [
    Quantity("T_hot_in", "K", "inlet temperature of the hot stream"),
    Quantity("T_hot_out", "K", "outlet temperature of the hot stream"),
    Quantity("T_cold_in", "K", "inlet temperature of the cold stream"),
    Quantity("T_cold_out", "K", "outlet temperature of the cold stream"),
    Quantity("flow_arrangement", title="how two streams run", choices=("counterflow", "parallel")),
    Quantity("dT_end_1", "dK", "hot minus cold temperature where the hot stream enters"),
    Quantity("dT_end_2", "dK", "hot minus cold temperature where the hot stream leaves"),
    Quantity(
        "end_difference_ratio",
        "",
        "larger end difference over smaller",
        derive=lambda dT_end_1, dT_end_2: np.maximum(dT_end_1 / dT_end_2, dT_end_2 / dT_end_1),
    ),
    Quantity("dT_mean", "dK", "mean temperature difference between the streams"),
    Quantity("dT_counterflow", "dK", "logarithmic mean difference as if in counterflow"),
    Quantity("dT_parallel", "dK", "logarithmic mean difference as if in parallel flow"),
    Quantity(
        "parallel_over_counterflow",
        "",
        "dT_parallel over dT_counterflow",
        derive=lambda dT_parallel, dT_counterflow: dT_parallel / dT_counterflow,
    ),
    Quantity("dT_inlet", "dK", "difference between the coolant's inlet and saturation"),
    Quantity("lmtd_factor", "", "mean difference over that of counterflow", maximum=1),
    Quantity("effectiveness", "", "a stream's temperature change over the inlet difference", maximum=1),
    Quantity(
        "capacity_rate", "W/K", "mass flow times specific heat", derive=lambda mass_flow, cp: mass_flow * cp
    ),
    Quantity("capacity_ratio", "", "this stream's capacity rate over the other's", minimum=0),
    Quantity(
        "NTU",
        "",
        "transfer units of this stream",
        derive=lambda k_overall, surface_area, capacity_rate: k_overall * surface_area / capacity_rate,
    ),
    Quantity(
        "mixed_stream", title="which stream mixes in a cross pass", choices=("neither", "this", "other")
    ),
    Quantity("surface_area", "m2", "heat-transfer area"),
    Quantity("heat_flow", "W", "heat flow", minimum=-math.inf),
    Quantity("k_overall", _H, "overall coefficient on surface_area"),
]

_WALLS = [
    Quantity("h_outer", _H, "coefficient on the outer surface, before fin efficiency"),
    Quantity("h_inner", _H, "coefficient on the inner surface, before fin efficiency"),
    Quantity("k_outer", _H, "overall coefficient on the whole outer surface"),
    Quantity(
        "k_inner",
        _H,
        "overall coefficient on the inner surface",
        derive=lambda k_outer, outer_over_inner: k_outer * outer_over_inner,
    ),
    Quantity("k_bare", _H, "overall coefficient on the outer area of the tube without its fins"),
    Quantity("outer_over_inner", "", "whole outer area over inner area"),
    Quantity("outer_over_wall", "", "whole outer area over the area on which wall_resistance lies"),
    Quantity("wall_resistance", _R, "thermal resistance of wall and fouling", minimum=0),
    Quantity("deposit_resistance", _R, "thermal resistance of the deposit in the tube", minimum=0),
    Quantity("contact_resistance", _R, "resistance between tube and fins, on the finned area", minimum=0),
    Quantity("surface_efficiency", "", "efficiency of the outer surface, fins and tube together", maximum=1),
    Quantity("inner_surface_efficiency", "", "efficiency of the inner surface", maximum=1),
    Quantity("tube_bore", "m", "inner diameter of a tube whose outer one is diameter"),
    Quantity("joint_diameter", "m", "diameter at which the two metals of a tube meet"),
    Quantity("tube_conductivity", "W/(m K)", "conductivity of the tube's metal"),
]

_FINS = [
    Quantity("fin_side", "m", "side of a square fin"),
    Quantity("schmidt_height", "m", "height of the straight fin that is as efficient"),
    Quantity("fin_number", "", "fin height times sqrt(2 h / (conductivity x thickness))"),
    Quantity("fin_area_share", "", "fin area over the whole outer area", minimum=0, maximum=1),
    Quantity("contact_factor", "", "temperature excess of the fin's root over the tube's", maximum=1),
    Quantity("fin_fit", title="how well pressed-on fins are fitted", choices=("poor", "good")),
    Quantity("h_reduced", _H, "coefficient with the fins' efficiency in it, on the whole outer area"),
]

_LAYOUT = [
    Quantity("diagonal_tubes", "", "tubes on the long diagonal of a hexagonal tube sheet", minimum=1),
    Quantity("flow_area", "m2", "area of a stream's section"),
    Quantity("free_area_share", "", "share of a section that tubes, fins or inserts leave free", maximum=1),
    Quantity("shell_passes", "", "shell-side passes along the tubes", minimum=1),
    Quantity("baffle_cut", "", "height of the baffle's window over the shell bore", maximum=0.5),
    Quantity("parallel_channels", "", "channels that carry the stream side by side", minimum=1),
    Quantity("plate_width", "m", "width of a plate"),
    Quantity("coil_layers", "", "layers of a wound coil", minimum=1),
    Quantity("drum_diameter", "m", "diameter of the drum on which a coil is wound"),
    Quantity("circuit_length", "m", "tube length of one refrigerant circuit"),
]

_AIR = [
    Quantity(
        "humidity_ratio",
        "",
        "kg of water in a kg of dry air, not the relative humidity",
        minimum=0,
        maximum=_WETTEST,
    ),
    Quantity("humidity_ratio_in", "", "humidity ratio at the inlet, kg/kg", minimum=0, maximum=_WETTEST),
    Quantity("humidity_ratio_out", "", "humidity ratio at the outlet, kg/kg", minimum=0, maximum=_WETTEST),
    Quantity(
        "humidity_ratio_wall",
        "",
        "humidity ratio of air saturated at the wall; over ice below 0 °C",
        minimum=0,
        maximum=1,
        derive=lambda T_wall, pressure=101325.0: humid_air.saturated_humidity_ratio(T_wall, pressure),
    ),
    Quantity(
        "enthalpy_difference",
        "J/kg",
        "logarithmic mean of the air's enthalpy less that of air saturated at the water's temperature",
        minimum=-math.inf,
    ),
    Quantity("heat_per_moisture", "J/kg", "heat removed for each kilogram of water removed"),
    Quantity("T_water", "K", "temperature of the water that meets the air"),
    Quantity("moisture_factor", "", "whole heat flow over its sensible part"),
    Quantity("frost_density", "kg/m3", "density of frost", maximum=917),
    Quantity("frost_conductivity", "W/(m K)", "thermal conductivity of frost"),
    Quantity("frost_thickness", "m", "thickness of frost", minimum=0),
    Quantity("h_effective", _H, "air-side coefficient with moisture, and frost or radiation, in it"),
    Quantity("h_radiation", _H, "coefficient of radiation"),
    Quantity("surface_cover", title="what covers a cold surface", choices=("water", "frost")),
    Quantity("view_factor", "", "share of a surface's radiation that reaches the room", maximum=1),
    Quantity("surface_excess", "", "mean surface minus refrigerant temperature, over dT_mean", maximum=1),
    Quantity("nozzle_pressure", "Pa", "water pressure before a nozzle, above the chamber's"),
    Quantity("discharge_coefficient", "", "discharge coefficient of a nozzle", maximum=1),
    Quantity("T_water_in", "K", "temperature of the water fed to the nozzles"),
    Quantity("T_water_out", "K", "temperature of the water that leaves"),
    Quantity("T_wet_bulb", "K", "wet-bulb temperature of the entering air"),
    Quantity(
        "T_wet_bulb_mean",
        "K",
        "mean wet-bulb temperature in a spray chamber",
    ),
    Quantity("enthalpy_efficiency", "", "the air's fall in enthalpy over the greatest possible", maximum=1),
    Quantity("water_air_ratio", "", "mass flow of water over that of air"),
]

QUANTITIES = [*_STREAMS, *_WALLS, *_FINS, *_LAYOUT, *_AIR]
