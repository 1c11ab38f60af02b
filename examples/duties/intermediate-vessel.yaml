# The vessel of the textbook's two-stage plant; the load is that of the evaporator.
equipment: intermediate vessel
refrigerant: R717
load: 116.3 kW
evaporating: -35 °C
suction: -30 °C
intermediate: -3 °C
condensing: 30 °C
liquid: 25 °C
