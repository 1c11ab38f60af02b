format: 1
family: ITR
edition: textbook
aliases: [ИТР]
title: Flooded shell-and-tube evaporators with finned tubes, halocarbon
kind: evaporator
model: flooded_evaporator
source: Soviet textbook of refrigeration machines (after 1961, title page missing), table 25
refrigerants: [halocarbon]
refusals:
  ammonia: ammonia attacks its copper tubes
area_basis: outer
size: area
notes:
- An earlier series than the 1986 one, with different units under the same names.
- The tubes are those of the finned condensers. Their bore, area ratio and pitch are not printed, and the refrigerant
  is given only as 'freon'.
constants:
  finned: {value: 1, title: 'Finned tubes (1 yes, 0 no)'}
  tube_material: {value: copper, title: Tube material}
columns:
  area:
    unit: m2
    title: Heat-transfer area
    aliases: [площадь, поверхность, поверхность теплообмена, площадь поверхности, площа, поверхня, поверхня теплообміну, площа поверхні]
  tube_count: {title: Number of tubes, type: integer, aliases: [число труб, количество труб, кількість труб]}
  passes:
    title: Number of passes
    type: integer
    aliases: [число ходов, количество ходов, число ходів, кількість ходів]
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
