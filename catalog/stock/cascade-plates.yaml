format: 1
family: cascade-plates
title: Plates for a cascade condenser-evaporator
kind: stock
source: Дослідження та оптимізація конденсатора-випарника каскадної холодильної машини, master's thesis, Odesa National
  University of Technology, 2023
notes:
- The example plate is the thesis's own, not a standard, and is treated as flat.
columns:
  area: {unit: m2, title: Heat-transfer area}
  material: {title: Material, type: text}
  density: {unit: kg/m3, title: Density}
  width: {unit: mm, title: Width}
  height: {unit: mm, title: Height}
  thickness: {unit: mm, title: Thickness}
  plate_pitch: {unit: mm, title: Plate pitch}
  channel_section: {unit: m2, title: Channel section}
  equivalent_diameter: {unit: mm, title: Equivalent diameter}
  mass: {unit: kg, title: Mass}
  corrugation_base: {unit: mm, title: Corrugation base}
  corrugation_height: {unit: mm, title: Corrugation height}
  corrugation_angle: {unit: deg, title: Corrugation angle}
