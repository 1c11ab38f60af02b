format: 1
family: AV
edition: textbook
aliases: [АВ, AU, АУ, AUU, АУУ]
title: Vertical and V compressors, ammonia
kind: compressor
model: compressor
source: Soviet textbook of refrigeration machines (after 1961, title page missing), table 6
refrigerants: [R717]
size: capacity
key: [designation, speed]
notes:
- Capacity and power hold at the rating point only.
- The book gives no limit on pressure ratio, pressure difference or discharge temperature.
- A unit built for several speeds has a row for each.
- Outlines and masses of АВ-100, АУ-200 and АУУ-400 are printed a line too low and have been moved.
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
  old_designation: {title: Former designation, type: text}
  layout: {title: Layout, type: text}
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
