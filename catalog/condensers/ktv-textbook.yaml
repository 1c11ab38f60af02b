format: 1
family: KTV
edition: textbook
aliases: [КТВ]
title: Vertical shell-and-tube condensers, ammonia
kind: condenser
model: vertical_condenser
source: Soviet textbook of refrigeration machines (after 1961, title page missing), table 18
refrigerants: [R717]
area_basis: inner
size: area
notes:
- Water falls as a film inside the tubes, once through, and may be dirty. The unit cannot subcool.
- The side of the area is not printed. With the tube counts of the 1986 КВ it is the inner one; the outer is 14
  % larger.
- Tube count, pitch and water flow are not printed.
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
  area:
    unit: m2
    title: Heat-transfer area
    aliases: [площадь, поверхность, поверхность теплообмена, площадь поверхности, площа, поверхня, поверхня теплообміну, площа поверхні]
  shell_diameter: {unit: mm, title: Shell diameter}
  tube_length: {unit: mm, title: Tube length}
  height: {unit: mm, title: Height}
  water_tank_diameter: {unit: mm, title: Water tank diameter}
  tube_outer_diameter: {unit: mm, title: Tube outer diameter}
  tube_wall: {unit: mm, title: Tube wall}
  nozzle_d1: {unit: mm, title: Nozzle d1}
  nozzle_d2: {unit: mm, title: Nozzle d2}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
