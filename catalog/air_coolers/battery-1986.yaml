format: 1
family: battery
edition: '1986'
aliases: [батарея]
title: Standard finned sections of room batteries
kind: battery
model: battery
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, table 6.15
refrigerants: [R717]
area_basis: outer
size: area
key: [designation, length, height, fin_pitch]
notes:
- 'A row is one section at one fin pitch: 30 mm for unpacked goods, 20 mm for packed. They also run on brine. One
  circuit must not exceed 80-100 m of tube.'
- The assembly drawings are lost. The names suggest СС sections between two СК, or between СЗГ and СЗХ, and СЗ and
  С2К as whole batteries.
constants:
  tube_outer_diameter: {value: 38, unit: mm, title: Tube outer diameter}
  tube_wall: {value: 2.5, unit: mm, title: Tube wall}
  tube_inner_diameter:
    value: 33
    unit: mm
    title: Tube bore
    origin: derived
    derived_from: [tube_outer_diameter, tube_wall]
    note: Outer diameter less two walls.
  tube_material: {value: galvanised steel, title: Tube material}
  fin_height: {value: 45, unit: mm, title: Fin height}
  fin_thickness: {value: 0.8, unit: mm, title: Fin thickness}
columns:
  area:
    unit: m2
    title: Heat-transfer area
    aliases: [площадь, поверхность, поверхность теплообмена, площадь поверхности, площа, поверхня, поверхня теплообміну, площа поверхні]
  section_type: {title: Section type, type: text}
  length: {unit: mm, title: Overall length}
  height: {unit: mm, title: Height}
  tube_pitch: {unit: mm, title: Tube pitch}
  tube_count: {title: Number of tubes, type: integer}
  fin_pitch: {unit: mm, title: Fin pitch}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
