format: 1
family: VOG
edition: '1986'
aliases: [ВОГ]
title: Air cooler for meat chilling and freezing rooms
kind: air cooler
model: air_cooler
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, table 6.7
area_basis: outer
size: area
notes:
- Duties of different families are rated at different temperature differences; compare them per kelvin.
- The air temperature, humidity and frost of the rating are not printed.
- 'Fan power and air flow may be for one fan: do not work out an outlet temperature from them.'
- The duty is 100 W per m2, against 116 for ВОП built of the same sections. The fin pitch changes along the air
  path.
constants:
  rating_dT:
    value: 10
    unit: dK
    title: Temperature difference of the rating
    origin: assumed
    note: 'Lost with the column heading; inferred from ВОН, which prints 10 K at 116 W per m2.'
  tube_outer_diameter: {value: 25, unit: mm, title: Tube outer diameter}
  tube_wall: {value: 2.5, unit: mm, title: Tube wall}
  tube_inner_diameter:
    value: 20
    unit: mm
    title: Tube bore
    origin: derived
    derived_from: [tube_outer_diameter, tube_wall]
    note: Outer diameter less two walls.
  tube_material: {value: steel, title: Tube material}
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
  fin_pitch_alt: {unit: mm, title: 'Fin pitch, second value'}
  fan_diameter: {unit: mm, title: Fan wheel diameter}
  fan_power: {unit: kW, title: Fan power at 1500 rpm}
  air_flow: {unit: m3/h, title: Air flow at 1500 rpm}
  defrost_power: {unit: kW, title: Defrost heater power}
  mass: {unit: kg, title: Mass, aliases: [масса, вес, маса, вага]}
