format: 1
family: NVO
edition: '1986'
aliases: [НВО]
title: Suspended air coolers, ammonia
kind: air cooler
model: air_cooler
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, table 6.6
refrigerants: [R717]
area_basis: outer
size: nominal_area
notes:
- Duties of different families are rated at different temperature differences; compare them per kelvin.
- The air temperature, humidity and frost of the rating are not printed.
- The fin pitch is 15 mm on the first rows and 7.5 mm after.
- 'Duty per m2 climbs from 110 to 143 W with size, while ПВО with the same surface stays below 100: treat the large
  duties as optimistic.'
- Fan power may be for one fan or for all.
constants:
  rating_dT: {value: 7, unit: dK, title: Temperature difference of the rating}
  tube_outer_diameter: {value: 22, unit: mm, title: Tube outer diameter}
  tube_wall: {value: 1.2, unit: mm, title: Tube wall}
  tube_inner_diameter:
    value: 19.6
    unit: mm
    title: Tube bore
    origin: derived
    derived_from: [tube_outer_diameter, tube_wall]
    note: Outer diameter less two walls.
  tube_material: {value: steel, title: Tube material}
  fin_material: {value: galvanised steel, title: Fin material}
  fin_pitch: {value: 15, unit: mm, title: Fin pitch}
  fin_pitch_alt: {value: 7.5, unit: mm, title: 'Fin pitch, second value'}
columns:
  area:
    unit: m2
    title: Heat-transfer area
    aliases: [площадь, поверхность, поверхность теплообмена, площадь поверхности, площа, поверхня, поверхня теплообміну, площа поверхні]
  nominal_area: {unit: m2, title: Nominal area, origin: derived, note: The number in the designation.}
  capacity:
    unit: kW
    title: Rated duty
    aliases: [производительность, холодопроизводительность, тепловая нагрузка, продуктивність, холодопродуктивність, теплове навантаження]
  length: {unit: m, title: Overall length, aliases: [длина, довжина]}
  width: {unit: m, title: Width, aliases: [ширина]}
  height: {unit: m, title: Height, aliases: [высота, висота]}
  air_flow: {unit: m3/h, title: Air flow}
  fan_count: {title: Number of fans, type: integer}
  fan_power: {unit: kW, title: Fan power}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
