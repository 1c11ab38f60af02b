format: 1
family: IKT
edition: textbook
aliases: [ИКТ]
stands_in_for:
  ITG: 'The 1986 ИТГ table is lost: these are the earlier ИКТ units, which have thicker tubes and weigh more.'
title: Flooded shell-and-tube evaporators, ammonia
kind: evaporator
model: flooded_evaporator
source: Soviet textbook of refrigeration machines (after 1961, title page missing), table 24
refrigerants: [R717]
area_basis: inner
size: area
notes:
- Brine runs in the tubes; the liquid level is 0.8 of the shell diameter. Tube pitch is not printed.
- The book's text gives 8 passes throughout; its table, followed here, gives 4 for the three largest.
- Unrelated to the thermosiphon reboilers sold as ИКТ today.
constants:
  tube_outer_diameter: {value: 25, unit: mm, title: Tube outer diameter}
  tube_wall: {value: 3, unit: mm, title: Tube wall}
  tube_inner_diameter:
    value: 19
    unit: mm
    title: Tube bore
    origin: derived
    derived_from: [tube_outer_diameter, tube_wall]
    note: Outer diameter less two walls.
  tube_material: {value: steel, title: Tube material}
columns:
  area:
    unit: m2
    title: Heat-transfer area
    note: The side is not printed; the tubes give this area on their bore.
    aliases: [площадь, поверхность, поверхность теплообмена, площадь поверхности, площа, поверхня, поверхня теплообміну, площа поверхні]
  tube_count: {title: Number of tubes, type: integer, aliases: [число труб, количество труб, кількість труб]}
  passes:
    title: Number of passes
    type: integer
    aliases: [число ходов, количество ходов, число ходів, кількість ходів]
  tube_length:
    unit: m
    title: Tube length
    origin: derived
    note: The whole number of metres that best gives the area on the bore.
    aliases: [длина труб, длина трубы, довжина труб, довжина труби]
  shell_diameter:
    unit: mm
    title: Shell diameter
    aliases: [диаметр кожуха, диаметр обечайки, діаметр кожуха, діаметр обичайки]
  length: {unit: mm, title: Overall length, aliases: [длина, довжина]}
  height: {unit: mm, title: Height, aliases: [высота, висота]}
  refrigerant_volume: {unit: m3, title: Refrigerant volume}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
  liquid_nozzle: {unit: mm, title: Liquid nozzle}
  vapour_nozzle: {unit: mm, title: Vapour nozzle}
  coolant_nozzle: {unit: mm, title: Coolant nozzle}
