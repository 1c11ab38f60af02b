format: 1
family: bimetal-tubes
title: Bimetal spiral-fin tubes for intercoolers
kind: stock
source: Course guide Тепловой и гидравлический расчет воздухоохладителя (title page missing)
notes:
- The guide's pressure-loss formulas cover single-start spirals only.
columns:
  fin_type: {title: Fin type, type: text}
  fin_material: {title: Fin material, type: text}
  tube_material: {title: Tube material, type: text}
  fin_diameter: {unit: mm, title: Fin diameter}
  root_diameter: {unit: mm, title: Root diameter}
  joint_diameter: {unit: mm, title: Joint diameter}
  tube_inner_diameter: {unit: mm, title: Tube bore}
  fin_pitch: {unit: mm, title: Fin pitch}
  fin_thickness: {unit: mm, title: Fin thickness}
