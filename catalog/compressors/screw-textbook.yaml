format: 1
family: screw
edition: textbook
title: Screw compressor
kind: compressor
source: Soviet textbook of refrigeration machines (after 1961, title page missing), running text
size: capacity
notes:
- One Howden machine, named by its maker only. Volume and power are upper figures; it is also built for R12 and
  R22.
columns:
  refrigerant: {title: Refrigerant, type: text}
  capacity: {unit: W, title: Rated duty}
  design: {title: Design, type: text}
  swept_volume: {unit: m3/h, title: Swept volume}
  power: {unit: kW, title: Power}
  rating_evaporating: {unit: °C, title: Evaporating temperature of the rating}
  length: {unit: mm, title: Overall length}
  height: {unit: mm, title: Height}
