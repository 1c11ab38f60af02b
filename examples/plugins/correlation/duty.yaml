# A condenser whose water side is rated with this plugin's correlation.
equipment: condenser
refrigerant: R717
load: 206 kW
condensing: 28 °C
coolant:
  fluid: water
  inlet: 20 °C
  outlet: 24 °C
correlations:
  tube_flow: gnielinski_short
