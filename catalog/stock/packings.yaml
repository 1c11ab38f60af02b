format: 1
family: packings
title: Packings for contact air coolers
kind: stock
source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, table 6.14
size: specific_area
columns:
  packing_type: {title: Packing type, type: text}
  element_size: {title: 'Element size or clear slot, in mm', type: text}
  specific_area: {unit: m2/m3, title: Specific area}
  void_fraction: {title: Void fraction}
  bulk_density: {unit: kg/m3, title: Bulk density}
  equivalent_diameter: {unit: mm, title: Equivalent diameter}
