format: 1
family: rolled-fin-tubes
title: Rolled-fin tubes
kind: stock
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, table 6.2
key: [designation, fin_pitch]
notes:
- The maker stands for the designation. The headings of the areas and their ratio are illegible and are identified
  by that ratio.
- The inner area of the Гипронефтемаш tubes is that of a 21 mm bore, not 24 mm.
columns:
  tube_diameter: {unit: mm, title: Tube diameter}
  tube_wall: {unit: mm, title: Tube wall}
  fin_tip_thickness: {unit: mm, title: Fin tip thickness}
  fin_root_thickness: {unit: mm, title: Fin root thickness}
  fin_pitch: {unit: mm, title: Fin pitch}
  fin_height: {unit: mm, title: Fin height}
  inner_area_per_length: {unit: m2/m, title: Inner area of a metre of tube}
  area_per_length: {unit: m2/m, title: Outer area of a metre of tube}
  area_ratio: {title: Outer area over inner area}
