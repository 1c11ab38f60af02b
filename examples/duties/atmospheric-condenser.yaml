# An atmospheric condenser; the inlet is the water that falls on the coils.
equipment: condenser
family: MKO
refrigerant: R717
load: 206 kW
condensing: 28 °C
coolant:
  fluid: water
  inlet: 20 °C
  outlet: 24 °C
