format: 1
family: ITG-names
edition: '1986'
title: ИТГ evaporators known by name only
kind: evaporator
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, chapter 5, test reports
area_basis: inner
notes:
- Table 5.1 is lost. The series ran from 40 to 800 m2 of inner area, with steel tubes of 25x2.5 mm up to 400 m2
  and 38x3 mm above.
- The tube sizes here are those of the tested units. Family ITG answers with the earlier ИКТ rows.
columns:
  area: {unit: m2, title: Heat-transfer area}
  tube_outer_diameter: {unit: mm, title: Tube outer diameter}
  tube_wall: {unit: mm, title: Tube wall}
