format: 1
family: TANK
title: Made-up liquid receivers, not for ordering
source: Made up as an example
kind: liquid receiver
model: stock_receiver
size: volume
columns:
  volume: {unit: m3, title: Volume}
  design_pressure: {unit: MPa, title: 'Design pressure, gauge'}
