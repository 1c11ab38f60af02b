format: 1
family: WORKS
title: Made-up shell-and-tube condensers, not for ordering
source: Made up as an example
kind: condenser
model: shell_tube_condenser
refrigerants: [R717]
area_basis: inner
size: area
constants:
  tube_outer_diameter: {value: 25, unit: mm, title: Tube outer diameter}
  tube_inner_diameter: {value: 20, unit: mm, title: Tube bore}
  tube_material: {value: steel, title: Tube material}
columns:
  area: {unit: m2, title: Heat-transfer area}
  tube_count: {type: integer, title: Number of tubes}
  passes: {type: integer, title: Number of passes}
  tube_length: {unit: m, title: Tube length}
