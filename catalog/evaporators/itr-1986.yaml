format: 1
family: ITR
edition: '1986'
default: true
aliases: [ИТР]
title: Flooded shell-and-tube evaporators with finned tubes, halocarbon
kind: evaporator
model: flooded_evaporator
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, table 5.2
refrigerants: [halocarbon]
refusals:
  ammonia: ammonia attacks its copper tubes
area_basis: outer
size: area
notes:
- The area is printed as a fraction with no legend and is read as outer over inner. The designation follows the
  outer area; the book's k and heat fluxes follow the inner one, a third of it.
- Passes are not printed, and the number of tube rows is not the number of passes. Any coolant velocity for this
  series is an estimate.
- Each unit is listed for R12 or R22. Carbon-steel shells serve down to -40 °C; the stainless ИТР-35Н and ИТРН-80
  down to -80 °C.
- The earlier edition has different units under four of the same names.
constants:
  tube_inner_diameter:
    value: 12
    unit: mm
    title: Tube bore
    origin: assumed
    note: Fits the printed inner area and length; up to 14 mm if that length includes the heads.
  finned: {value: 1, title: 'Finned tubes (1 yes, 0 no)'}
  tube_material: {value: copper, title: Tube material}
columns:
  refrigerant: {title: Refrigerant, type: text, aliases: [хладагент, холодильный агент, холодоагент]}
  area:
    unit: m2
    title: Heat-transfer area
    aliases: [площадь, поверхность, поверхность теплообмена, площадь поверхности, площа, поверхня, поверхня теплообміну, площа поверхні]
  inner_area: {unit: m2, title: Inner area, aliases: [внутренняя поверхность, внутрішня поверхня]}
  area_ratio: {title: Outer area over inner area, origin: derived, note: From the two printed areas.}
  tube_count: {title: Number of tubes, type: integer, aliases: [число труб, количество труб, кількість труб]}
  tube_rows: {title: Number of tube rows, type: integer}
  tube_length:
    unit: mm
    title: Tube length
    origin: derived
    note: Taken as the printed shell length.
    aliases: [длина труб, длина трубы, довжина труб, довжина труби]
  shell_diameter:
    unit: mm
    title: Shell diameter
    aliases: [диаметр кожуха, диаметр обечайки, діаметр кожуха, діаметр обичайки]
  shell_length: {unit: mm, title: Shell length, aliases: [длина кожуха, довжина кожуха]}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
  liquid_nozzle: {unit: mm, title: Liquid nozzle}
  vapour_nozzle: {unit: mm, title: Vapour nozzle}
  coolant_nozzle: {unit: mm, title: Coolant nozzle}
