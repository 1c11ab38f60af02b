format: 1
family: DAU
edition: textbook
aliases: [ДАУ, DAUU, ДАУУ, DAO, ДАО, DAON, ДАОН, AGK, АГК, ADK, АДК]
title: Two-stage compressors, ammonia
kind: compressor
model: compressor
source: Soviet textbook of refrigeration machines (after 1961, title page missing), table 9
refrigerants: [R717]
size: capacity
key: [designation, speed]
notes:
- Each row is rated at its own temperatures, so capacities cannot be compared between rows.
- The book gives no limit on pressure ratio, pressure difference or discharge temperature.
- The table swaps the headings of the two bores; the larger is the low stage. For ДАО and ДАОН the equal split of
  cylinders between the stages is inferred.
- 'Motor power is between 11 % below and 19 % above the calculated shaft power: do not count on a margin in it.'
constants:
  stages: {value: 2, title: Number of stages}
  rating_superheat: {value: 10, unit: dK, title: Suction superheat of the rating, origin: assumed, note: Not printed.}
columns:
  refrigerant: {title: Refrigerant, type: text}
  capacity:
    unit: W
    title: Rated duty
    aliases: [производительность, холодопроизводительность, тепловая нагрузка, продуктивність, холодопродуктивність, теплове навантаження]
  speed: {unit: rpm, title: Speed, aliases: [частота вращения, число оборотов, частота обертання]}
  layout: {title: Layout, type: text}
  cylinders: {title: Number of cylinders, type: integer}
  lp_cylinders: {title: 'Number of cylinders, low stage', type: integer}
  hp_cylinders: {title: 'Number of cylinders, high stage', type: integer}
  lp_bore: {unit: mm, title: 'Cylinder bore, low stage'}
  hp_bore: {unit: mm, title: 'Cylinder bore, high stage'}
  stroke: {unit: mm, title: Piston stroke}
  lp_swept_volume: {unit: m3/h, title: 'Swept volume, low stage'}
  hp_swept_volume: {unit: m3/h, title: 'Swept volume, high stage'}
  capacity_alt: {unit: kcal/h, title: Rated duty in kcal/h}
  motor_power: {unit: kW, title: Motor power}
  rating_evaporating: {unit: °C, title: Evaporating temperature of the rating}
  rating_condensing: {unit: °C, title: Condensing temperature of the rating}
  rating_liquid: {unit: °C, title: Liquid temperature of the rating}
  length: {unit: mm, title: Overall length}
  width: {unit: mm, title: Width}
  height: {unit: mm, title: Height}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
  hp_geometric_swept_volume:
    unit: m3/h
    title: 'Swept volume from the geometry, high stage'
    origin: derived
    note: 'From the geometry, with piston rods fitted to the printed volumes.'
