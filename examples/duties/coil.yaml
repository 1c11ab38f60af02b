# A frosted ammonia coil for a frozen store, for 'hxcore design'.
equipment: air cooler
refrigerant: R717
load: 15 kW
evaporating: -28 °C
air:
  inlet: -18 °C
  humidity: 95 %
