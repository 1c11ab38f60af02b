format: 1
family: KV
edition: '1986'
aliases: [КВ]
title: Vertical shell-and-tube condensers, ammonia
kind: condenser
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, table 4.8
refrigerants: [R717]
area_basis: inner
size: area
notes:
- 'Not for ordering: the table was scanned sideways and only the height is legible. Select from KTV, the earlier
  series.'
- Water falls as a film inside the tubes, once through, and may be dirty. The unit cannot subcool.
constants:
  tube_inner_diameter:
    value: 50
    unit: mm
    title: Tube bore
    origin: derived
    derived_from: [tube_outer_diameter, tube_wall]
    note: Outer diameter less two walls.
  tube_material: {value: steel, title: Tube material}
columns:
  area: {unit: m2, title: Heat-transfer area}
  shell_diameter: {unit: mm, title: Shell diameter}
  height: {unit: mm, title: Height}
  tube_count: {title: Number of tubes, type: integer}
  tube_outer_diameter: {unit: mm, title: Tube outer diameter}
  tube_wall: {unit: mm, title: Tube wall}
