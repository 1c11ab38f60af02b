format: 1
family: KDI
edition: '1986'
aliases: [КДИ]
title: Cascade condenser-evaporator
kind: cascade condenser-evaporator
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, chapter 5, running text
refrigerants: [R13, R22]
area_basis: outer
size: area
notes:
- R13 condenses in finned copper tubes and R22 boils in the shell.
columns:
  area: {unit: m2, title: Heat-transfer area}
  tube_count: {title: Number of tubes, type: integer}
  max_working_pressure: {unit: kPa, title: Max working pressure}
  test_pressure: {unit: kPa, title: Test pressure}
