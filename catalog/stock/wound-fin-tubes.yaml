format: 1
family: wound-fin-tubes
title: Wound-fin tubes of НВОЛ and ПВОЛ air coolers
kind: stock
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, table 6.9
columns:
  tube_outer_diameter: {unit: mm, title: Tube outer diameter}
  tube_wall: {unit: mm, title: Tube wall}
  fin_height: {unit: mm, title: Fin height}
  fin_thickness: {unit: mm, title: Fin thickness}
  fin_pitch: {unit: mm, title: Fin pitch}
  tube_pitch: {unit: mm, title: Tube pitch}
  area_per_length: {unit: m2/m, title: Outer area of a metre of tube}
  area_ratio: {title: Outer area over inner area}
