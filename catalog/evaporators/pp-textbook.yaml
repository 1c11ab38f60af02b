format: 1
family: PP
edition: textbook
aliases: [ПП]
title: Double-pipe subcoolers, ammonia
kind: subcooler
model: subcooler
source: Soviet textbook of refrigeration machines (after 1961, title page missing), table 21
refrigerants: [R717]
area_basis: not stated
size: area
notes:
- 'Counterflow: water in the inner tube, ammonia in the annulus. Tube sizes are not printed.'
- The two editions agree in every shared cell; 5ПП is in the earlier one only.
constants:
  tube_material: {value: steel, title: Tube material}
columns:
  area:
    unit: m2
    title: Heat-transfer area
    aliases: [площадь, поверхность, поверхность теплообмена, площадь поверхности, площа, поверхня, поверхня теплообміну, площа поверхні]
  sections: {title: Number of sections, type: integer}
  tubes_per_section: {title: Tubes in a section, type: integer}
  height: {unit: mm, title: Height}
  nozzle_d1: {unit: mm, title: Nozzle d1}
  nozzle_d2: {unit: mm, title: Nozzle d2}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
