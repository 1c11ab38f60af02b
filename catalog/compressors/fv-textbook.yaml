format: 1
family: FV
edition: textbook
aliases: [ФВ, FU, ФУ, FUU, ФУУ]
title: Open and semi-hermetic piston compressors, R12
kind: compressor
model: compressor
source: Soviet textbook of refrigeration machines (after 1961, title page missing), table 7
refrigerants: [R12]
size: capacity
key: [designation, speed]
notes:
- Capacity and power hold at the rating point only.
- The book gives no limit on pressure ratio, pressure difference or discharge temperature.
- A unit built for several speeds has a row for each.
- 'Where the swept volume is lost, the one from the geometry can stand in: it is within 3 % of every printed one.'
- ФВ-4 is not 2ФВ-4, which is the former name of ФВ-0,7. ФГ-2,5 is an open machine despite its name.
constants:
  stages: {value: 1, title: Number of stages}
  rating_evaporating: {value: -15, unit: °C, title: Evaporating temperature of the rating}
  rating_condensing: {value: 30, unit: °C, title: Condensing temperature of the rating}
  rating_suction:
    value: 15
    unit: °C
    title: Suction temperature of the rating
    origin: derived
    note: The table prints only -15 and +30 °C; this is the rest of the standard conditions.
  rating_liquid:
    value: 25
    unit: °C
    title: Liquid temperature of the rating
    origin: derived
    note: The table prints only -15 and +30 °C; this is the rest of the standard conditions.
columns:
  refrigerant:
    title: Refrigerant
    type: text
    origin: assumed
    note: The table says only 'freon'; only R12 fits its capacities.
  capacity:
    unit: W
    title: Rated duty
    aliases: [производительность, холодопроизводительность, тепловая нагрузка, продуктивність, холодопродуктивність, теплове навантаження]
  speed: {unit: rpm, title: Speed, aliases: [частота вращения, число оборотов, частота обертання]}
  old_designation: {title: Former designation, type: text}
  layout: {title: Layout, type: text}
  flow_type: {title: Gas flow, type: text}
  cylinders: {title: Number of cylinders, type: integer}
  bore: {unit: mm, title: Cylinder bore}
  stroke: {unit: mm, title: Piston stroke}
  swept_volume:
    unit: m3/h
    title: Swept volume
    aliases: ['объем, описываемый поршнями', описанный объем, описаний об'єм]
  capacity_alt: {unit: kcal/h, title: Rated duty in kcal/h}
  shaft_power: {unit: kW, title: Shaft power, note: Printed as consumed power.}
  length: {unit: mm, title: Overall length}
  width: {unit: mm, title: Width}
  height: {unit: mm, title: Height}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
  geometric_swept_volume:
    unit: m3/h
    title: Swept volume from the geometry
    origin: derived
    note: 'From bore, stroke, speed and cylinders.'
