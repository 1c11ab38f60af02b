format: 1
family: PVOL
edition: '1986'
aliases: [ПВОЛ]
title: Pedestal air coolers with wound fins
kind: air cooler
model: air_cooler
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, table 6.8
area_basis: outer
size: area
notes:
- 'No duty, mass, size or refrigerant is printed: select by area with a known k, or the book''s general 90-140 W
  per m2.'
- For storage rooms.
columns:
  area:
    unit: m2
    title: Heat-transfer area
    aliases: [площадь, поверхность, поверхность теплообмена, площадь поверхности, площа, поверхня, поверхня теплообміну, площа поверхні]
  air_mass_flow: {unit: kg/s, title: Air mass flow}
  air_flow: {unit: m3/h, title: Air flow}
