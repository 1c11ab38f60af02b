# A condenser from this plugin's family.
equipment: condenser
refrigerant: R717
load: 206 kW
condensing: 28 °C
coolant:
  fluid: water
  inlet: 20 °C
  outlet: 24 °C
family: WORKS
