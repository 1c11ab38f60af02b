format: 1
family: IK
edition: '1986'
default: true
aliases: [ИК]
title: Evaporative condensers
kind: condenser
model: evaporative_condenser
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, table 4.11
area_basis: not stated
size: area
notes:
- Duty and area are those of the main section, without the desuperheater.
- The refrigerant is not stated; the book tests them among ammonia units. Motor power may be for one fan.
- 'ИК and Эвако are rated at different points and perhaps on different areas: never compare them by area.'
constants:
  rating_condensing:
    value: 38
    unit: °C
    title: Condensing temperature of the rating
    origin: assumed
    note: Not printed; that of ИК-90 and ИК-180.
  rating_air: {value: 30, unit: °C, title: Air temperature of the rating}
  rating_humidity: {value: 50, unit: '%', title: Relative humidity of the rating}
  rating_wet_bulb:
    value: 22
    unit: °C
    title: Wet-bulb temperature of the rating
    origin: derived
    derived_from: [rating_air, rating_humidity]
    note: From the air temperature and humidity.
columns:
  area:
    unit: m2
    title: Heat-transfer area
    aliases: [площадь, поверхность, поверхность теплообмена, площадь поверхности, площа, поверхня, поверхня теплообміну, площа поверхні]
  capacity:
    unit: kW
    title: Rated duty
    aliases: [производительность, холодопроизводительность, тепловая нагрузка, продуктивність, холодопродуктивність, теплове навантаження]
  air_flow: {unit: m3/s, title: Air flow}
  circulating_water: {unit: l/s, title: Circulating water}
  makeup_water: {unit: l/s, title: Make-up water}
  spray_nozzle_count: {title: Number of spray nozzles, type: integer}
  fan_diameter: {unit: mm, title: Fan wheel diameter}
  motor_power: {unit: kW, title: Motor power}
  length: {unit: mm, title: Overall length, aliases: [длина, довжина]}
  width: {unit: mm, title: Width, aliases: [ширина]}
  height: {unit: mm, title: Height, aliases: [высота, висота]}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
