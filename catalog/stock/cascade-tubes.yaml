format: 1
family: cascade-tubes
title: Tubes for a cascade condenser-evaporator
kind: stock
source: Дослідження та оптимізація конденсатора-випарника каскадної холодильної машини, master's thesis, Odesa National
  University of Technology, 2023
notes:
- 'The thesis''s own examples, not standards. Work the mass out from the geometry: both printed figures are too
  low.'
columns:
  tube_material: {title: Tube material, type: text}
  tube_outer_diameter: {unit: mm, title: Tube outer diameter}
  tube_inner_diameter: {unit: mm, title: Tube bore}
  tube_length: {unit: m, title: Tube length}
  fin_diameter: {unit: mm, title: Fin diameter}
  fin_pitch: {unit: mm, title: Fin pitch}
  fin_thickness: {unit: mm, title: Fin thickness}
  inner_rib_count: {title: Inner rib count, type: integer}
  inner_rib_height: {unit: mm, title: Inner rib height}
  tube_pitch: {unit: mm, title: Tube pitch}
  mass_per_length: {unit: kg/m, title: Mass of a metre of tube}
