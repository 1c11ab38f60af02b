# The textbook's short method: k is taken from a table, and no margin is added.
equipment: condenser
family: KTG
refrigerant: R717
load: 206 kW
condensing: 28 °C
coolant:
  fluid: water
  inlet: 20 °C
  outlet: 24 °C
k: 930 W/(m2 K)
margin: 0 %
