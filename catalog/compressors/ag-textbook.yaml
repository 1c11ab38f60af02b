format: 1
family: AG
edition: textbook
aliases: [АГ, AO, АО]
title: Horizontal crosshead compressors, ammonia
kind: compressor
model: compressor
source: Soviet textbook of refrigeration machines (after 1961, title page missing), table 5
refrigerants: [R717]
size: capacity
key: [designation, speed]
notes:
- Capacity and power hold at the rating point only.
- The book gives no limit on pressure ratio, pressure difference or discharge temperature.
- The cylinders are double-acting. For 3АГ, 4АГ, 3АГТ and 4АГТ the mass is without the flywheel and the height includes
  the motor.
constants:
  stages: {value: 1, title: Number of stages}
  rating_evaporating: {value: -15, unit: °C, title: Evaporating temperature of the rating}
  rating_condensing: {value: 30, unit: °C, title: Condensing temperature of the rating}
  rating_suction:
    value: -10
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
  refrigerant: {title: Refrigerant, type: text}
  capacity:
    unit: W
    title: Rated duty
    aliases: [производительность, холодопроизводительность, тепловая нагрузка, продуктивність, холодопродуктивність, теплове навантаження]
  speed: {unit: rpm, title: Speed, aliases: [частота вращения, число оборотов, частота обертання]}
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
  shaft_power: {unit: kW, title: Shaft power}
  length: {unit: mm, title: Overall length}
  width: {unit: mm, title: Width}
  height: {unit: mm, title: Height}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
