format: 1
family: IK
edition: text
aliases: [ИК]
title: Evaporative condensers known by their duty only
kind: condenser
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, chapter 4, running text
size: capacity
notes:
- A separate series from ИК-125, -200 and -315.
constants:
  rating_condensing: {value: 38, unit: °C, title: Condensing temperature of the rating}
  rating_wet_bulb:
    value: 22
    unit: °C
    title: Wet-bulb temperature of the rating
    origin: assumed
    note: Printed as an air temperature whose subscript is probably that of the wet bulb.
columns:
  capacity: {unit: kW, title: Rated duty}
