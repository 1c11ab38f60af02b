# A dry condenser: air.inlet without a humidity or a wet bulb.
equipment: condenser
refrigerant: R717
load: 206 kW
condensing: 45 °C
air:
  inlet: 30 °C
