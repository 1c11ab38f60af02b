- name: chopko_in_tube
  source: "Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, section 2.6, after eq. (2.44)"
  what: Chopko's condensation of R12, R22 and R142 inside horizontal copper tubes.
  instead: [chato_in_tube]
  note: The lost formula gave more than Chato's, so the substitute errs towards more area.
- name: shiryaev_in_tube_ammonia
  source: "Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, section 2.6, fig. 2.14"
  what: Shiryaev's condensation of ammonia inside horizontal stainless tubes.
  instead: [chato_in_tube]
  note: >-
    The substitute may undersize, and warns for ammonia. It gives 1.9-2.9 times the likely original, which is
    recalled from the literature and unverified.
- name: noncondensable_factor
  source: "Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, fig. 4.25"
  what: Mazyukevich's curves for the loss that air causes in a condenser.
  instead: []
  note: >-
    All correlations are for pure vapour: apply a factor of your own, or add a resistance. The book says that 4 %
    of air by volume lowers h by 10-30 % for halocarbons and by nearly half for ammonia. Treat oil as fouling.
