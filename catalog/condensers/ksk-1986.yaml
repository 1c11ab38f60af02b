format: 1
family: KSK
edition: '1986'
aliases: [КСК]
title: Marine shell-and-tube condensers
kind: condenser
model: shell_tube_condenser
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, table 4.7
refrigerants: [halocarbon]
area_basis: inner
size: area
notes:
- Cooled by sea water. The table heads the shell volume 'freon' and names no particular refrigerant.
- Tube material and pitch are not printed, and no fins are mentioned.
constants:
  tube_inner_diameter:
    value: 17
    unit: mm
    title: Tube bore
    origin: derived
    derived_from: [tube_outer_diameter, tube_wall]
    note: Outer diameter less two walls.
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
  tube_length: {unit: mm, title: Tube length, aliases: [длина труб, длина трубы, довжина труб, довжина труби]}
  tube_outer_diameter: {unit: mm, title: Tube outer diameter, aliases: [наружный диаметр труб, зовнішній діаметр труб]}
  tube_wall: {unit: mm, title: Tube wall, aliases: [толщина стенки, товщина стінки]}
  shell_diameter:
    unit: mm
    title: Shell diameter
    aliases: [диаметр кожуха, диаметр обечайки, діаметр кожуха, діаметр обичайки]
  shell_wall: {unit: mm, title: Shell wall}
  coolant_volume: {unit: m3, title: Coolant volume}
  refrigerant_volume: {unit: m3, title: Refrigerant volume}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
