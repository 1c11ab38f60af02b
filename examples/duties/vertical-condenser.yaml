# A vertical condenser on river water.
equipment: condenser
family: KTV
refrigerant: R717
load: 350 kW
condensing: 28 °C
coolant:
  fluid: water
  inlet: 20 °C
  outlet: 24 °C
