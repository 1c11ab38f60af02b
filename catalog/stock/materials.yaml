format: 1
family: materials
title: Tube and fin materials
kind: stock
source: Course guide Тепловой и гидравлический расчет воздухоохладителя (title page missing)
notes:
- AMts is an aluminium-manganese alloy, D1M annealed duralumin, melchior and MNZh-5 copper-nickel alloys, and 1Kh18N9T
  a stainless steel.
columns:
  conductivity: {unit: W/(m K), title: Conductivity}
  density: {unit: kg/m3, title: Density}
  best_fin_pitch: {unit: mm, title: Best fin pitch}
  best_fin_thickness_min: {unit: mm, title: Best fin thickness min}
  best_fin_thickness_max: {unit: mm, title: Best fin thickness max}
  best_finning_ratio_min: {title: Best finning ratio min}
  best_finning_ratio_max: {title: Best finning ratio max}
