format: 1
family: ADS
edition: textbook
aliases: [АДС]
title: Two-stage sets of two compressors, ammonia
kind: compressor
model: compressor
source: Soviet textbook of refrigeration machines (after 1961, title page missing), tables 10 and 11
refrigerants: [R717]
size: capacity
notes:
- Each row is rated at its own temperatures, so capacities cannot be compared between rows.
- The book gives no limit on pressure ratio, pressure difference or discharge temperature.
- АДС-30 and АДС-100 are the same two machines at the same speeds, with other motors and another rating point; so
  are АДС-45 and АДС-150.
- The rating of АДС-10, at -60 °C, is beyond what the book's method can confirm.
constants:
  stages: {value: 2, title: Number of stages}
  rating_superheat: {value: 10, unit: dK, title: Suction superheat of the rating, origin: assumed, note: Not printed.}
  rating_subcooling: {value: 5, unit: dK, title: Subcooling of the rating, origin: assumed, note: Not printed.}
columns:
  refrigerant: {title: Refrigerant, type: text}
  capacity:
    unit: W
    title: Rated duty
    aliases: [производительность, холодопроизводительность, тепловая нагрузка, продуктивність, холодопродуктивність, теплове навантаження]
  capacity_alt: {unit: kcal/h, title: Rated duty in kcal/h}
  rating_evaporating: {unit: °C, title: Evaporating temperature of the rating}
  rating_condensing: {unit: °C, title: Condensing temperature of the rating}
  lp_compressor: {title: 'Compressor, low stage', type: text}
  lp_cylinders: {title: 'Number of cylinders, low stage', type: integer}
  lp_bore: {unit: mm, title: 'Cylinder bore, low stage'}
  lp_stroke: {unit: mm, title: 'Piston stroke, low stage'}
  lp_speed: {unit: rpm, title: 'Speed, low stage'}
  lp_swept_volume: {unit: m3/h, title: 'Swept volume, low stage'}
  lp_motor_power: {unit: kW, title: 'Motor power, low stage'}
  hp_compressor: {title: 'Compressor, high stage', type: text}
  hp_cylinders: {title: 'Number of cylinders, high stage', type: integer}
  hp_bore: {unit: mm, title: 'Cylinder bore, high stage'}
  hp_stroke: {unit: mm, title: 'Piston stroke, high stage'}
  hp_speed: {unit: rpm, title: 'Speed, high stage'}
  hp_swept_volume: {unit: m3/h, title: 'Swept volume, high stage'}
  hp_motor_power: {unit: kW, title: 'Motor power, high stage'}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
