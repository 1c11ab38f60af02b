format: 1
family: turbo
edition: textbook
title: Centrifugal compressors
kind: compressor
source: Soviet textbook of refrigeration machines (after 1961, title page missing), running text
size: capacity
notes:
- The aircraft unit has no printed designation; its power is that of the driving turbine.
columns:
  refrigerant: {title: Refrigerant, type: text}
  capacity: {unit: W, title: Rated duty}
  speed: {unit: rpm, title: Speed}
  design: {title: Design, type: text}
  stages: {title: Number of stages, type: integer}
  power: {unit: kW, title: Power}
  rating_evaporating: {unit: °C, title: Evaporating temperature of the rating}
  rating_condensing: {unit: °C, title: Condensing temperature of the rating}
  impeller_diameter: {unit: mm, title: Impeller diameter}
  tip_speed: {unit: m/s, title: Tip speed}
