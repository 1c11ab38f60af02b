# A freon condenser on cooling-tower water.
equipment: condenser
refrigerant: R22
load: 150 kW
condensing: 37 °C
coolant:
  fluid: water
  inlet: 27 °C
  outlet: 31 °C
