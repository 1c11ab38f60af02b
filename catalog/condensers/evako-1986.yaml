format: 1
family: Evako
edition: '1986'
aliases: [Эвако, Евако]
title: Evaporative condensers, ammonia (Hungary)
kind: condenser
model: evaporative_condenser
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, table 4.12
refrigerants: [R717]
area_basis: not stated
size: area
notes:
- The table prints the size number alone; the make is added to it here.
- 'ИК and Эвако are rated at different points and perhaps on different areas: never compare them by area.'
constants:
  rating_condensing: {value: 35, unit: °C, title: Condensing temperature of the rating}
  rating_wet_bulb: {value: 18, unit: °C, title: Wet-bulb temperature of the rating}
  tube_outer_diameter: {value: 25, unit: mm, title: Tube outer diameter}
  tube_wall: {value: 2.5, unit: mm, title: Tube wall}
  tube_inner_diameter:
    value: 20
    unit: mm
    title: Tube bore
    origin: derived
    derived_from: [tube_outer_diameter, tube_wall]
    note: Outer diameter less two walls.
  tube_material: {value: galvanised steel, title: Tube material}
columns:
  area:
    unit: m2
    title: Heat-transfer area
    aliases: [площадь, поверхность, поверхность теплообмена, площадь поверхности, площа, поверхня, поверхня теплообміну, площа поверхні]
  capacity:
    unit: kW
    title: Rated duty
    aliases: [производительность, холодопроизводительность, тепловая нагрузка, продуктивність, холодопродуктивність, теплове навантаження]
  length: {unit: mm, title: Overall length, aliases: [длина, довжина]}
  width: {unit: mm, title: Width, aliases: [ширина]}
  height: {unit: mm, title: Height, aliases: [высота, висота]}
  air_mass_flow: {unit: kg/s, title: Air mass flow}
  makeup_water: {unit: l/s, title: Make-up water}
  fan_count: {title: Number of fans, type: integer}
  fan_power: {unit: kW, title: Fan power, note: 'Printed with the fan count, as in ''4X6,0'', and read as the total.'}
