- name: danilova_bundle_factor
  source: "Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, eq. (2.24), fig. 2.6"
  what: The factor by which a smooth flooded bundle boils halocarbons better than one tube.
  instead: [danilova_bundle_halocarbon, danilova_pool_boiling]
  note: >-
    Use the bundle formula for R12 and R22. For other halocarbons the single tube, that is a factor of 1, errs
    towards more area.
- name: finned_bundle_row_factor
  source: "Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, fig. 2.7"
  what: The factor for more than six rows of low-fin tubes below 2 kW/m2.
  instead: [dyundin_finned_bundle, kozyrev_finned_bundle_r22]
  note: Dyundin's formula takes it as 1, which the book confirms for 2-10 kW/m2.
- name: oil_factor_boiling
  source: "Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, figs. 2.8 and 2.9"
  what: The graphs of the effect of oil on boiling.
  instead: []
  note: >-
    The book's design rules survive. The factor is 1 for R12 and R22 on smooth bundles (up to 6 % oil, below 0 °C
    and 6 kW/m2), on finned bundles (up to 3-4 %) and in tubes (up to 7-10 %, 1-6 kW/m2). Ammonia with 10 % oil
    gave 0.87, the same as a fouling of 0.2e-3 m2 K/W.
- name: bukin_film_transition
  source: "Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, after eq. (2.30)"
  what: The blend of evaporation and boiling in a falling film.
  instead: [film_evaporation_or_boiling]
  note: The blend in the cascade thesis is not used, because it tends to zero at low heat flux.
- name: malyshev_local_flow_boiling
  source: "Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, section 2.5, fig. 2.10"
  what: Malyshev's local coefficients, by flow pattern, for boiling in horizontal tubes.
  instead: [bogdanov_tube_boiling]
  note: Bogdanov's formula gives the mean over the tube. For local values use Liu and Winterton's.
- name: ovsyannik_fin_boiling
  source: "A paper by Ovsyannik on pool boiling on fins, eqs. (1)-(7)"
  what: Developed pool boiling on finned surfaces.
  instead: [tall_fin_halocarbon, tall_fin_ammonia, tall_fin_power_law, dyundin_finned_bundle]
  note: Only the form q ~ dT^3 survives. Use the fin equation for tall fins, and the bundle formulas for low ones.
