format: 1
family: TF
edition: '1986'
aliases: [ТФ]
title: Liquid-suction heat exchangers
kind: liquid-suction exchanger
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, chapter 7, running text
area_basis: not stated
notes:
- Table 7.1 is lost. The number in the name is usually the vapour nozzle in mm; for ТФ-15 and ТФ-35 it is the area.
columns:
  area: {unit: m2, title: Heat-transfer area}
  vapour_nozzle: {unit: mm, title: Vapour nozzle}
  shell_inner_diameter:
    unit: mm
    title: Shell inner diameter
    origin: derived
    note: 'For ТФ-14, from its 57x4 mm shell.'
  coil_tube_outer_diameter: {unit: mm, title: Coil tube outer diameter}
  coil_tube_wall: {unit: mm, title: Coil tube wall}
  coil_start_count: {title: Coil start count, type: integer}
  area_ratio: {title: Outer area over inner area}
