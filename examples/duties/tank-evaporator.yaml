# A panel evaporator in an open brine tank.
equipment: evaporator
family: IP
refrigerant: R717
load: 175 kW
evaporating: -15 °C
coolant:
  fluid: CaCl2 25 %
  inlet: -8 °C
  outlet: -10 °C
