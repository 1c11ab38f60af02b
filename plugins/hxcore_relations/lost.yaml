- name: lmtd_crossflow_factor
  source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, fig. 3.2
  what: Charts of the factor on the mean difference for one to four cross passes.
  instead: [crossflow_factor_ntu]
  note: Which stream the charts took as mixed is unknown, so the substitute asks.
- name: fin_taper_factor
  source: Course guide Тепловой и гидравлический расчет воздухоохладителя, fig. 12b
  what: A factor on the efficiency of a tapered fin.
  instead: [fin_efficiency_annular, fin_efficiency_schmidt]
  note: Both take the mean thickness, which errs towards more area.
- name: frost_growth
  source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, figs. 6.18 to 6.20 and 6.25
  what: Thickness and resistance of frost against time.
  instead: [frosted_coil_coefficient]
  note: The thickness is an input.
- name: finned_battery_view_factor
  source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, fig. 6.24
  what: View factor of finned tubes of any shape.
  instead: []
  note: The figures for the standard batteries are in the notes of battery_outer_coefficient.
- name: spray_chamber_efficiency
  source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, fig. 6.15
  what: Efficiency of a spray chamber against its water-to-air ratio.
  instead: [spray_water_outlet]
  note: The efficiency is an input.
- name: packed_bed_coefficient
  source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, eq. 6.5
  what: Heat-transfer coefficient of an irrigated layer of rings.
  instead: []
  note: No exponent is legible.
- name: humidity_over_brine
  source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, fig. 2.20
  what: Equilibrium humidity of air over brines.
  instead: []
  note: The moisture relations here are for pure water and ice.
