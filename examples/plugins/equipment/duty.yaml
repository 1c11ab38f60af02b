# A receiver for an ammonia plant, for both select and design.
equipment: liquid receiver
refrigerant: R717
charge: 300 kg
temperature: 35 °C
