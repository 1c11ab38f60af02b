format: 1
family: KTG
edition: textbook
aliases: [КТГ]
title: Horizontal shell-and-tube condensers, ammonia
kind: condenser
model: shell_tube_condenser
source: Soviet textbook of refrigeration machines (after 1961, title page missing), tables 16 and 17
refrigerants: [R717]
area_basis: inner
size: area
notes:
- This is the earlier series, with 25x3 mm tubes. The 1986 КТГ has 25x2.5 mm tubes and weighs less; its table is
  lost.
- The printed length includes the heads. Taken as the tube length it overstates the area by 10-25 %.
- The drawing that names the nozzles is lost. By their sizes d is vapour and d1 liquid; water is d2 up to 110КТГ
  and d3 above.
constants:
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
    note: 'From the area, the bore and the number of tubes.'
    aliases: [длина труб, длина трубы, довжина труб, довжина труби]
  tube_outer_diameter: {unit: mm, title: Tube outer diameter, aliases: [наружный диаметр труб, зовнішній діаметр труб]}
  tube_wall: {unit: mm, title: Tube wall, aliases: [толщина стенки, товщина стінки]}
  shell_diameter:
    unit: mm
    title: Shell diameter
    aliases: [диаметр кожуха, диаметр обечайки, діаметр кожуха, діаметр обичайки]
  length: {unit: mm, title: Overall length, aliases: [длина, довжина]}
  height: {unit: mm, title: Height, aliases: [высота, висота]}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
  nozzle_d: {unit: mm, title: Nozzle d}
  nozzle_d1: {unit: mm, title: Nozzle d1}
  nozzle_d2: {unit: mm, title: Nozzle d2}
  nozzle_d3: {unit: mm, title: Nozzle d3}
  nozzle_d3_thread: {unit: inch, title: 'Nozzle d3, pipe thread'}
