format: 1
family: KTR
edition: '1986'
aliases: [КТР]
title: Horizontal shell-and-tube condensers with finned tubes, halocarbon
kind: condenser
model: shell_tube_condenser
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, table 4.5
refrigerants: [halocarbon]
refusals:
  ammonia: ammonia attacks its copper tubes
area_basis: outer
size: area
notes:
- The area is the finned outer one, about 0.147 m2 a metre of tube. The number in the designation is not the area.
- Where two numbers of passes are printed, both are built. Other second values do not necessarily belong to one
  build.
- The headings of duty and tube length are both printed as mm; kW and m follow from the figures.
- Water velocity up to 2.5 m/s. Fin dimensions, tube pitch and mass are not printed.
constants:
  tube_inner_diameter:
    value: 13.8
    unit: mm
    title: Tube bore
    origin: assumed
    note: Not printed; follows from 0.147 m2 a metre of tube and an area ratio of 3.4.
  area_ratio:
    value: 3.4
    title: Outer area over inner area
    origin: assumed
    note: Not printed for this series; that of the same book's rolled-fin evaporator tube.
  finned: {value: 1, title: 'Finned tubes (1 yes, 0 no)'}
  tube_material: {value: copper, title: Tube material}
columns:
  area:
    unit: m2
    title: Heat-transfer area
    aliases: [площадь, поверхность, поверхность теплообмена, площадь поверхности, площа, поверхня, поверхня теплообміну, площа поверхні]
  capacity:
    unit: kW
    title: Maximum duty
    note: 'Printed without conditions: about 3.5 kW per m2 of area, not a rating.'
    aliases: [производительность, холодопроизводительность, тепловая нагрузка, продуктивність, холодопродуктивність, теплове навантаження]
  tube_count: {title: Number of tubes, type: integer, aliases: [число труб, количество труб, кількість труб]}
  tube_count_alt: {title: 'Number of tubes, second value', type: integer}
  passes:
    title: Number of passes
    type: integer
    aliases: [число ходов, количество ходов, число ходів, кількість ходів]
  passes_alt: {title: 'Number of passes, second value', type: integer}
  tube_length: {unit: m, title: Tube length, aliases: [длина труб, длина трубы, довжина труб, довжина труби]}
  tube_length_alt: {unit: m, title: 'Tube length, second value'}
  shell_diameter:
    unit: mm
    title: Shell diameter
    aliases: [диаметр кожуха, диаметр обечайки, діаметр кожуха, діаметр обичайки]
  shell_diameter_alt: {unit: mm, title: 'Shell diameter, second value'}
