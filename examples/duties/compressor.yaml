# One ammonia stage: the textbook's worked example.
equipment: compressor
refrigerant: R717
load: 232.6 kW
evaporating: -10 °C
condensing: 30 °C
suction: -5 °C
liquid: 25 °C
