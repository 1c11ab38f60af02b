format: 1
family: rotary
edition: textbook
title: Rotary compressors
kind: compressor
source: Soviet textbook of refrigeration machines (after 1961, title page missing), running text
size: capacity
notes:
- 'РАБ-300 is the low stage of a two-stage plant: +30 °C is where the plant condenses, not its own discharge.'
columns:
  refrigerant: {title: Refrigerant, type: text}
  capacity: {unit: W, title: Rated duty}
  design: {title: Design, type: text}
  stages: {title: Number of stages, type: integer}
  rating_evaporating: {unit: °C, title: Evaporating temperature of the rating}
  rating_condensing: {unit: °C, title: Condensing temperature of the rating}
