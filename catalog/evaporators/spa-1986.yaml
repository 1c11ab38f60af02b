format: 1
family: SPA
edition: '1986'
aliases: [СПА, PSz, ПСз]
title: Vertical intermediate vessels with a coil, ammonia
kind: intermediate vessel
model: intermediate_vessel
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, table 7.2
refrigerants: [R717]
area_basis: not stated
size: shell_diameter
notes:
- The shell diameter is the inner one. The duties of the nozzles are illegible; by their sizes 1 and 4 carry vapour.
columns:
  area:
    unit: m2
    title: Coil area
    origin: assumed
    note: The heading is illegible; the printed figures are taken as the coil area.
    aliases: [площадь, поверхность, поверхность теплообмена, площадь поверхности, площа, поверхня, поверхня теплообміну, площа поверхні]
  shell_diameter: {unit: mm, title: Shell diameter}
  shell_wall: {unit: mm, title: Shell wall}
  height: {unit: mm, title: Height}
  dimension_b: {unit: mm, title: Dimension B}
  nozzle_1: {unit: mm, title: Nozzle 1}
  nozzle_2: {unit: mm, title: Nozzle 2}
  nozzle_3: {unit: mm, title: Nozzle 3}
  nozzle_4: {unit: mm, title: Nozzle 4}
  volume: {unit: m3, title: Volume}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
