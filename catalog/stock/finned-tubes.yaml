format: 1
family: finned-tubes
title: Round and oval finned tubes for intercoolers
kind: stock
source: Course guide Тепловой и гидравлический расчет воздухоохладителя (title page missing), table 1
notes:
- For oval tubes the diameters are the minor axes; the guide has no air-side correlation for them.
- The figures for 1 kg/s of flow are at an unstated duty and serve for ranking only.
columns:
  shape: {title: Shape, type: text}
  availability: {title: Availability, type: text}
  fin_material: {title: Fin material, type: text}
  tube_material: {title: Tube material, type: text}
  root_diameter: {unit: mm, title: Root diameter}
  root_major_axis: {unit: mm, title: Root major axis}
  joint_diameter: {unit: mm, title: Joint diameter}
  joint_major_axis: {unit: mm, title: Joint major axis}
  tube_inner_diameter: {unit: mm, title: Tube bore}
  inner_major_axis: {unit: mm, title: Inner major axis}
  fin_pitch: {unit: mm, title: Fin pitch}
  fin_tip_thickness: {unit: mm, title: Fin tip thickness}
  fin_base_thickness: {unit: mm, title: Fin base thickness}
  fin_height: {unit: mm, title: Fin height}
  finning_ratio: {title: Finned area over the area of the plain root}
  area_per_length: {unit: m2/m, title: Outer area of a metre of tube}
  free_area_ratio: {title: Free area ratio}
  mass_per_length: {unit: kg/m, title: Mass of a metre of tube}
  relative_mass: {unit: kg, title: Bundle mass for 1 kg/s}
  relative_volume: {unit: m3, title: Bundle volume for 1 kg/s}
  relative_tube_count: {title: Tubes for 1 kg/s, type: integer}
  relative_face_area: {unit: m2, title: Face area for 1 kg/s}
