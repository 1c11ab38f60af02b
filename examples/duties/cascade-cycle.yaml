# Two given compressors, CO2 below and ammonia above: where do they balance?
equipment: cascade cycle
refrigerant: R717
low_stage_refrigerant: R744
evaporating: -50 °C
condensing: 30 °C
lp_swept_volume: 0.111 m3/s
hp_swept_volume: 0.339 m3/s
