format: 1
family: staggered-banks
title: Staggered banks of finned tubes
kind: stock
source: Course guide Тепловой и гидравлический расчет воздухоохладителя (title page missing), table 3
notes:
- Bank 1 leaves 0.4 mm between fin tips on the diagonal, less than the guide's 1 mm. Bank 11 is narrowest on the
  diagonal and lies outside the guide's heat-transfer formula.
columns:
  root_diameter: {unit: mm, title: Root diameter}
  fin_diameter: {unit: mm, title: Fin diameter}
  fin_thickness: {unit: mm, title: Fin thickness}
  fin_pitch: {unit: mm, title: Fin pitch}
  transverse_pitch: {unit: mm, title: Transverse pitch}
  longitudinal_pitch: {unit: mm, title: Longitudinal pitch}
