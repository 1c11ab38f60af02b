format: 1
family: VN
edition: '1986'
aliases: [ВН, VP, ВП]
title: Suspended and pedestal air coolers with wound fins
kind: air cooler
model: air_cooler
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, table 6.10
area_basis: outer
size: area
notes:
- Duties of different families are rated at different temperature differences; compare them per kelvin.
- The air temperature, humidity and frost of the rating are not printed.
- 'Fan power and air flow may be for one fan: do not work out an outlet temperature from them.'
constants:
  rating_dT:
    value: 10
    unit: dK
    title: Temperature difference of the rating
    origin: assumed
    note: 'Lost with the column heading; inferred from ВОН, which prints 10 K at 116 W per m2.'
columns:
  area:
    unit: m2
    title: Heat-transfer area
    aliases: [площадь, поверхность, поверхность теплообмена, площадь поверхности, площа, поверхня, поверхня теплообміну, площа поверхні]
  capacity:
    unit: kW
    title: Rated duty
    aliases: [производительность, холодопроизводительность, тепловая нагрузка, продуктивність, холодопродуктивність, теплове навантаження]
  fin_pitch: {unit: mm, title: Fin pitch}
  fin_pitch_alt: {unit: mm, title: 'Fin pitch, second value'}
  air_mass_flow: {unit: kg/s, title: Air mass flow}
  fan_power: {unit: kW, title: Fan power}
  fan_type: {title: Fan type, type: text}
  fan_count: {title: Number of fans, type: integer}
  defrost_method: {title: Defrost method, type: text}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
