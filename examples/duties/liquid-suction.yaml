# R22 vapour from a dry evaporator, warmed by the liquid from the condenser.
equipment: liquid-suction exchanger
refrigerant: R22
evaporating: -15 °C
liquid:
  flow: 0.1 kg/s
  inlet: 30 °C
vapour:
  quality: 97 %
  outlet: 5 °C
