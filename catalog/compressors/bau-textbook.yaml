format: 1
family: BAU
edition: textbook
aliases: [БАУ]
title: Booster compressor, ammonia
kind: compressor
source: Soviet textbook of refrigeration machines (after 1961, title page missing), table 11
refrigerants: [R717]
size: swept_volume
key: [designation, speed]
notes:
- The low stage of the АДС sets.
columns:
  refrigerant: {title: Refrigerant, type: text}
  capacity: {unit: W, title: Rated duty}
  speed: {unit: rpm, title: Speed}
  layout: {title: Layout, type: text}
  cylinders: {title: Number of cylinders, type: integer}
  bore: {unit: mm, title: Cylinder bore}
  stroke: {unit: mm, title: Piston stroke}
  swept_volume: {unit: m3/h, title: Swept volume}
