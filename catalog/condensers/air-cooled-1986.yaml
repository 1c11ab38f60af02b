format: 1
family: air-cooled
edition: '1986'
title: Large air-cooled condensers
kind: condenser
model: air_cooled_condenser
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, table 4.3
refrigerants: [R717, hydrocarbon]
area_basis: outer
size: area
notes:
- 'For rough selection only: rating temperatures, tube count, fan power and mass are not printed.'
- The table prints no designations; the rows are named here by layout and area. The area is taken as the finned
  one from its size.
constants:
  tube_outer_diameter: {value: 25, unit: mm, title: Tube outer diameter}
  tube_wall: {value: 2, unit: mm, title: Tube wall}
  tube_inner_diameter:
    value: 21
    unit: mm
    title: Tube bore
    origin: derived
    derived_from: [tube_outer_diameter, tube_wall]
    note: Outer diameter less two walls.
  tube_material: {value: steel, title: Tube material}
  fin_material: {value: aluminium, title: Fin material}
  finned: {value: 1, title: 'Finned tubes (1 yes, 0 no)'}
  tube_pitch: {value: 56, unit: mm, title: Tube pitch}
columns:
  area:
    unit: m2
    title: Heat-transfer area
    aliases: [площадь, поверхность, поверхность теплообмена, площадь поверхности, площа, поверхня, поверхня теплообміну, площа поверхні]
  capacity:
    unit: kW
    title: Rated duty
    note: Printed without its temperatures.
    aliases: [производительность, холодопроизводительность, тепловая нагрузка, продуктивність, холодопродуктивність, теплове навантаження]
  air_flow: {unit: m3/h, title: Air flow}
  layout: {title: Layout, type: text}
  area_ratio: {title: Outer area over inner area, note: May be the maker's ratio to the fin root instead.}
  tube_rows: {title: Number of tube rows, type: integer}
  tube_length: {unit: m, title: Tube length}
