format: 1
family: IP
edition: '1986'
aliases: [ИП]
title: Open panel evaporators, ammonia
kind: evaporator
model: tank_evaporator
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, table 5.5
refrigerants: [R717]
area_basis: not stated
size: area
notes:
- The brine flow area is not printed, so these are selected by heat flux or an overall k.
- 'Areas may be nominal: a tested 30ИП had 27 m2.'
columns:
  area:
    unit: m2
    title: Heat-transfer area
    aliases: [площадь, поверхность, поверхность теплообмена, площадь поверхности, площа, поверхня, поверхня теплообміну, площа поверхні]
  length: {unit: mm, title: Tank length}
  width: {unit: mm, title: Tank width}
  height: {unit: mm, title: Tank height}
  sections: {title: Number of sections, type: integer}
  section_area: {unit: m2, title: Section area}
  liquid_nozzle: {unit: mm, title: Liquid nozzle}
  vapour_nozzle: {unit: mm, title: Vapour nozzle}
  coolant_nozzle: {unit: mm, title: Coolant nozzle}
  refrigerant_volume: {unit: m3, title: Refrigerant volume}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
