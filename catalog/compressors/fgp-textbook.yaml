format: 1
family: FGP
edition: textbook
aliases: [ФГП]
title: Hermetic compressors, high temperature, R22
kind: compressor
model: compressor
source: Soviet textbook of refrigeration machines (after 1961, title page missing), table 8
refrigerants: [R22]
size: capacity
notes:
- Capacity and power hold at the rating point only.
- The book gives no limit on pressure ratio, pressure difference or discharge temperature.
- The power is the electrical input. The number in the name is the capacity in thousands of kcal/h.
- At the assumed conditions the book's method gives 9-19 % more than these capacities, so the true condensing temperature
  of the rating may be higher.
constants:
  stages: {value: 1, title: Number of stages}
  hermetic: {value: 1, title: 'Hermetic (1 yes, 0 no)'}
  rating_evaporating: {value: 5, unit: °C, title: Evaporating temperature of the rating}
  rating_condensing:
    value: 35
    unit: °C
    title: Condensing temperature of the rating
    origin: assumed
    note: Only the evaporating temperature is printed; this is from the book's nearest standard conditions.
  rating_suction:
    value: 15
    unit: °C
    title: Suction temperature of the rating
    origin: assumed
    note: Only the evaporating temperature is printed; this is from the book's nearest standard conditions.
  rating_liquid:
    value: 30
    unit: °C
    title: Liquid temperature of the rating
    origin: assumed
    note: Only the evaporating temperature is printed; this is from the book's nearest standard conditions.
columns:
  refrigerant: {title: Refrigerant, type: text}
  capacity:
    unit: W
    title: Rated duty
    aliases: [производительность, холодопроизводительность, тепловая нагрузка, продуктивність, холодопродуктивність, теплове навантаження]
  duty_class: {title: Temperature class, type: text}
  model_kind: {title: Basic model or modification, type: text}
  cylinders: {title: Number of cylinders, type: integer}
  bore: {unit: mm, title: Cylinder bore}
  stroke: {unit: mm, title: Piston stroke}
  capacity_alt: {unit: kcal/h, title: Rated duty in kcal/h}
  input_power_single_phase: {unit: kW, title: 'Electrical input, single-phase'}
  input_power_three_phase: {unit: kW, title: 'Electrical input, three-phase'}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
  geometric_swept_volume:
    unit: m3/h
    title: Swept volume from the geometry
    origin: assumed
    note: 'From the geometry at 1450 rpm, a speed printed for ФГ-0,7 only.'
