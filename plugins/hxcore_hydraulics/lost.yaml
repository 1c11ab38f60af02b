- name: zhukauskas_bank_dp
  source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, eqs. 3.27 and 3.28, fig. 3.8
  what: Pressure drop across banks of smooth tubes, whose coefficients were printed only as charts.
  instead: [yudin_bare_dp_staggered, yudin_bare_dp_inline, bare_bank_dp_inline]
  note: >-
    The digitised charts of ht 1.2.0 are not used. It takes any bank with unequal pitches as staggered, and its
    fits swing fivefold between the chart's curves (in line at Re 300 000; staggered with close rows at Re 30 000).
- name: malyshev_void_fraction
  source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, eq. 3.31, fig. 3.9
  what: Void fraction of R12 boiling in tubes.
  instead: [steiner_void_fraction, rouhani_void_fraction]
  note: Only its auxiliary groups survive.
- name: chawla_two_phase_friction
  source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, eq. 3.34, fig. 3.10
  what: Friction of R11, R12 and R22 that evaporate fully in horizontal tubes.
  instead: [muller_steinhagen_heck_dp, gronnerud_straight_tube_dp]
  note: Its multiplier was printed only as a graph.
- name: gronnerud_return_bend
  source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, eqs. 3.35 and 3.36
  what: Two-phase loss of R12 in a return bend.
  instead: [two_phase_local_homogeneous]
  note: The exponents are illegible. The substitute is the handbook's own for other fittings.
- name: gogolin_air_cooler_dp
  source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, eq. 3.39
  what: Refrigerant-side pressure drop of R12 and R22 air coolers.
  instead: [pierre_evaporator_dp]
  note: The exponent is illegible, and each 0.01 of it moves the result by 15 %.
- name: irrigated_packing_dp
  source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, after eq. 6.5
  what: Air-side pressure drop of an irrigated layer of rings.
  instead: []
  note: Its velocity factor is lost. dry_packing_dp is for a dry layer and is too low for a wet one.
- name: guide_implicit_friction
  source: Course guide Тепловой и гидравлический расчет воздухоохладителя, eq. 86
  what: An implicit friction law for rough tubes.
  instead: [colebrook_friction]
  note: Nothing of the equation survives.
- name: guide_bare_bank_shape_factors
  source: Course guide Тепловой и гидравлический расчет воздухоохладителя, eqs. 95 to 104
  what: Shape factors for the pressure drop of staggered banks, and of in-line banks with close rows.
  instead: [bare_bank_dp_staggered, bare_bank_dp_inline_close_rows]
  note: The substitutes rest on one secondary witness. None is offered for eq. 104, for pitches above three diameters.
