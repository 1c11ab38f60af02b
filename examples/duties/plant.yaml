# A brine chiller: three units from one cooling load, and the point at which they settle.
equipment: plant
refrigerant: R717
load: 175 kW
evaporating: -15 °C
condensing: 28 °C
suction: -5 °C
condenser:
  coolant:
    fluid: water
    inlet: 20 °C
    outlet: 24 °C
evaporator:
  coolant:
    fluid: CaCl2 25 %
    inlet: -8 °C
    outlet: -11 °C
