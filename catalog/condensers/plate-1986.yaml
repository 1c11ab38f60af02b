format: 1
family: plate
edition: '1986'
title: Welded plate condenser, ammonia
kind: condenser
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, chapter 4, running text
refrigerants: [R717]
size: area
notes:
- One prototype with no designation. The table of plates, 4.10, is lost.
columns:
  area: {unit: m2, title: Heat-transfer area}
  capacity: {unit: kW, title: Rated duty}
  mass: {unit: kg, title: Mass}
  mean_temperature_difference: {unit: dK, title: Mean temperature difference}
  water_velocity: {unit: m/s, title: Water velocity}
