# Russian and Ukrainian for the words of unit labels and for the phrases of sources. Model-translated.
(units):
  K: {ru: К, uk: К}
  W: {ru: Вт, uk: Вт}
  kW: {ru: кВт, uk: кВт}
  MW: {ru: МВт, uk: МВт}
  J: {ru: Дж, uk: Дж}
  kJ: {ru: кДж, uk: кДж}
  kcal: {ru: ккал, uk: ккал}
  N: {ru: Н, uk: Н}
  Pa: {ru: Па, uk: Па}
  kPa: {ru: кПа, uk: кПа}
  MPa: {ru: МПа, uk: МПа}
  bar: {ru: бар, uk: бар}
  m: {ru: м, uk: м}
  cm: {ru: см, uk: см}
  mm: {ru: мм, uk: мм}
  inch: {ru: дюйма, uk: дюйма}
  l: {ru: л, uk: л}
  g: {ru: г, uk: г}
  kg: {ru: кг, uk: кг}
  t: {ru: т, uk: т}
  mol: {ru: моль, uk: моль}
  s: {ru: с, uk: с}
  min: {ru: мин, uk: хв}
  h: {ru: ч, uk: год}
  rpm: {ru: об/мин, uk: об/хв}
  deg: {ru: град, uk: град}
(citations):
  eq.: {ru: ф-ла, uk: ф-ла}
  eqs.: {ru: ф-лы, uk: ф-ли}
  after eq.: {ru: после ф-лы, uk: після ф-ли}
  before eq.: {ru: перед ф-лой, uk: перед ф-лою}
  table: {ru: табл., uk: табл.}
  tables: {ru: табл., uk: табл.}
  after table: {ru: после табл., uk: після табл.}
  fig.: {ru: рис., uk: рис.}
  chapter: {ru: гл., uk: розд.}
  section: {ru: §, uk: §}
  p.: {ru: с., uk: с.}
  and: {ru: и, uk: і}
  to: {ru: –, uk: –}
  et al.: {ru: и др., uk: та ін.}
  2nd ed.: {ru: 2-е изд., uk: 2-ге вид.}
  3rd ed.: {ru: 3-е изд., uk: 3-тє вид.}
  6th ed.: {ru: 6-е изд., uk: 6-те вид.}
  the formula: {ru: формула, uk: формула}
  the formulas: {ru: формулы, uk: формули}
  Heat and Mass Transfer: {ru: Heat and Mass Transfer, uk: Heat and Mass Transfer}
  Introduction to Heat Transfer: {ru: Introduction to Heat Transfer, uk: Introduction to Heat Transfer}
