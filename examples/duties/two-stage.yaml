# A two-stage ammonia set: the textbook's worked example.
equipment: compressor
family: ADS
refrigerant: R717
load: 116.3 kW
evaporating: -35 °C
condensing: 30 °C
suction: -30 °C
liquid: 25 °C
