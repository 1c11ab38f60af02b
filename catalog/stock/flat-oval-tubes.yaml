format: 1
family: flat-oval-tubes
title: Flat-oval multichannel tubes
kind: stock
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, table 4.2
size: channel_count
notes:
- The table prints no designations.
columns:
  channel_count: {title: Channel count, type: integer}
  inner_area_per_length: {unit: m2/m, title: Inner area of a metre of tube}
  area_per_length: {unit: m2/m, title: Outer area of a metre of tube}
  flow_section: {unit: m2, title: Flow section}
  mass_per_length: {unit: kg/m, title: Mass of a metre of tube}
