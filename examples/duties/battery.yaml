# Wall batteries for a frozen store; the answer is a number of sections.
equipment: battery
refrigerant: R717
load: 5 kW
evaporating: -28 °C
air:
  inlet: -18 °C
