format: 1
family: IA
edition: textbook
aliases: [ИА]
title: Open vertical-tube evaporators, ammonia
kind: evaporator
model: tank_evaporator
source: Soviet textbook of refrigeration machines (after 1961, title page missing), table 23
refrigerants: [R717]
area_basis: not stated
size: area
notes:
- Out of production by 1986.
- The brine flow area is not printed, so these are selected by heat flux or an overall k.
- Tubes are 38x3.5 or 57x3.5 mm; which unit has which is not stated. The nozzles are named from their sizes.
columns:
  area:
    unit: m2
    title: Heat-transfer area
    aliases: [площадь, поверхность, поверхность теплообмена, площадь поверхности, площа, поверхня, поверхня теплообміну, площа поверхні]
  sections: {title: Number of sections, type: integer}
  length: {unit: mm, title: Tank length}
  width: {unit: mm, title: Tank width}
  height: {unit: mm, title: Tank height}
  agitator_power: {unit: kW, title: Agitator power}
  liquid_nozzle: {unit: mm, title: Liquid nozzle}
  vapour_nozzle: {unit: mm, title: Vapour nozzle}
  nozzle_pair_count: {title: Number of nozzle pairs, type: integer}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
