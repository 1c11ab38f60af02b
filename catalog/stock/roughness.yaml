format: 1
family: roughness
title: Roughness of tube bores
kind: stock
source: Course guide Тепловой и гидравлический расчет воздухоохладителя (title page missing)
key: [designation, condition]
notes:
- Where one figure is printed, it is given as both ends of the range.
columns:
  condition: {title: Condition, type: text}
  roughness_min: {unit: mm, title: Roughness min}
  roughness_max: {unit: mm, title: Roughness max}
