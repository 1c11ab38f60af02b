# Liquid ammonia cooled by fresh water to 3 K above its inlet.
equipment: subcooler
refrigerant: R717
liquid:
  flow: 0.4 kg/s
  inlet: 30 °C
  outlet: 23 °C
coolant:
  fluid: water
  inlet: 20 °C
  outlet: 23 °C
