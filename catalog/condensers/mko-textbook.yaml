format: 1
family: MKO
edition: textbook
aliases: [МКО]
title: Atmospheric condensers, ammonia
kind: condenser
model: atmospheric_condenser
source: Soviet textbook of refrigeration machines (after 1961, title page missing), table 19
refrigerants: [R717]
area_basis: outer
size: area
notes:
- Out of production by 1986.
- Each section takes 10-12 m3/h of water, about 30 % of it fresh. The side of the area is inferred.
constants:
  tube_inner_diameter:
    value: 50
    unit: mm
    title: Tube bore
    origin: derived
    derived_from: [tube_outer_diameter, tube_wall]
    note: Outer diameter less two walls.
  tube_material: {value: steel, title: Tube material}
  tube_length:
    value: 6
    unit: m
    title: Tube length
    origin: derived
    note: From the area of a section on the outside of its tubes.
columns:
  area:
    unit: m2
    title: Heat-transfer area
    aliases: [площадь, поверхность, поверхность теплообмена, площадь поверхности, площа, поверхня, поверхня теплообміну, площа поверхні]
  sections: {title: Number of sections, type: integer}
  tubes_per_section: {title: Tubes in a section, type: integer}
  tube_outer_diameter: {unit: mm, title: Tube outer diameter}
  tube_wall: {unit: mm, title: Tube wall}
  receiver_volume: {unit: m3, title: Receiver volume}
  nozzle_d1: {unit: mm, title: Nozzle d1}
  nozzle_d2: {unit: mm, title: Nozzle d2}
  nozzle_d3: {unit: mm, title: Nozzle d3}
  width: {unit: mm, title: Width}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
