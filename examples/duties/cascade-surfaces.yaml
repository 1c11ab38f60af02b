# With no surface given, smooth tubes, finned tubes and plates are compared.
equipment: cascade
refrigerant: R717
low_stage_refrigerant: R744
load: 494.8 kW
evaporating: -16 °C
condensing: -10 °C
