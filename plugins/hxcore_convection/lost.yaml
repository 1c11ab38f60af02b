- name: tube_entrance_factor
  source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, fig. 2.1
  what: The gain in heat transfer of a tube shorter than 50 diameters.
  instead: [mikheev_tube_turbulent, mikheev_tube_transitional, mikheev_tube_laminar_mixed]
  note: >-
    The first two have the course guide's 1 + 2/(L/d). The third has Mikheev's table, recalled from the
    literature.
- name: zhukauskas_row_factor
  source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, fig. 2.3
  what: The loss in heat transfer of a smooth bank with fewer than 20 rows.
  instead: [zhukauskas_bank_inline, zhukauskas_bank_staggered]
  note: Both have Zhukauskas's curves as the ht library tabulates them.
- name: yudin_row_and_pitch_charts
  source: Course guide Тепловой и гидравлический расчет воздухоохладителя, fig. 14
  what: The factors for finned banks with fewer than four rows, and for close in-line rows.
  instead: [yudin_finned_staggered, yudin_finned_inline]
  note: Both have the handbook's row table and pitch factor.
- name: plate_channel_constants
  source: >-
    Дослідження та оптимізація конденсатора-випарника каскадної холодильної машини, Odesa, 2023,
    eqs. 1.52 and 1.65
  what: The constants of each plate type in the formulas for single-phase flow between plates.
  instead: [ht_martin_plate, plate_maker_turbulent, plate_maker_laminar]
  note: The last two have the source's form and take the maker's constant as an input.
- name: battery_plate_fin
  source: Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986, section 6.7
  what: Free convection on commercial batteries of 16 mm tubes with plate fins.
  instead: []
  note: >-
    Only its temperature factor survives. The handbook reports an overall coefficient of 6.3 to 8.1 W/(m2 K)
    for such batteries on R12.
