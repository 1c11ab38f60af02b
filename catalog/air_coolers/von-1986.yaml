format: 1
family: VON
edition: '1986'
aliases: [ВОН]
title: Floor-standing air coolers
kind: air cooler
model: air_cooler
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, table 6.11
area_basis: outer
size: area
notes:
- Duties of different families are rated at different temperature differences; compare them per kelvin.
- The air temperature, humidity and frost of the rating are not printed.
- The rating difference may be the logarithmic mean. The width is illegible, and the order of the dimensions is
  assumed.
constants:
  rating_dT: {value: 10, unit: dK, title: Temperature difference of the rating}
  tube_outer_diameter: {value: 25, unit: mm, title: Tube outer diameter}
  tube_wall: {value: 2.5, unit: mm, title: Tube wall}
  fin_material: {value: steel, title: Fin material}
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
  length: {unit: mm, title: Overall length}
  height: {unit: mm, title: Height}
  air_flow: {unit: m3/s, title: Air flow}
  air_pressure: {unit: Pa, title: Air pressure}
  defrost_power: {unit: kW, title: Defrost heater power}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
