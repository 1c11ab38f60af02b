# Russian and Ukrainian for the phrases in which the books are cited. Model-translated.
(citations):
  Danilova et al.: {ru: Данилова и др., uk: Данилова та ін.}
  Soviet textbook of refrigeration machines:
    ru: Советский учебник по холодильным машинам
    uk: Радянський підручник з холодильних машин
  after 1961: {ru: после 1961, uk: після 1961}
  title page missing: {ru: титульный лист утрачен, uk: титульний аркуш утрачено}
  Course guide: {ru: Методические указания., uk: Методичні вказівки.}
  Odesa: {ru: Одесса, uk: Одеса}
  dimensional form: {ru: размерная форма, uk: розмірна форма}
  second form: {ru: вторая форма, uk: друга форма}
  the larger of eqs.: {ru: большее по ф-лам, uk: більше за ф-лами}
  worked design with plates: {ru: расчёт пластинчатого аппарата, uk: розрахунок пластинчастого апарата}
  worked design with smooth tubes: {ru: расчёт гладкотрубного аппарата, uk: розрахунок гладкотрубного апарата}
  The fin equation of Haley and Westwater: {ru: Уравнение ребра Хейли и Уэстуотера, uk: Рівняння ребра Хейлі й Вестуотера}
  with: {ru: вместе с, uk: разом із}
  air coolers of mixed type: {ru: воздухоохладители смешанного типа, uk: повітроохолоджувачі змішаного типу}
  spray air coolers: {ru: форсуночные воздухоохладители, uk: форсункові повітроохолоджувачі}
  liquid-suction exchangers: {ru: регенеративные теплообменники, uk: регенеративні теплообмінники}
  as chapter: {ru: как её в гл., uk: як її в розд.}
  applies it: {ru: применяют, uk: застосовують}
  with the factor for a bundle: {ru: с поправкой на пучок, uk: з поправкою на пучок}
  with the factor for height: {ru: с поправкой на высоту, uk: з поправкою на висоту}
  with the factor for transitional flow: {ru: с поправкой на переходный режим, uk: з поправкою на перехідний режим}
  with the factor of section: {ru: с поправкой из §, uk: з поправкою з §}
  with the rule for a vertical row: {ru: с правилом для вертикального ряда, uk: з правилом для вертикального ряду}
  with the rule for horizontal plates: {ru: с правилом для горизонтальных плит, uk: з правилом для горизонтальних плит}
  with the rules for coils: {ru: с правилами для змеевиков, uk: з правилами для змійовиків}
  continued down to the fully developed value:
    ru: продолжена до стабилизированного значения
    uk: продовжено до стабілізованого значення
  weighted by height: {ru: с усреднением по высоте, uk: з усередненням за висотою}
  Graetz's solution for a uniform wall temperature:
    ru: Решение Гретца для постоянной температуры стенки
    uk: Розв’язок Гретца для сталої температури стінки
  Interpolation between the laminar and transitional forms of:
    ru: 'Интерполяция между ламинарной и переходной формулами:'
    uk: 'Інтерполяція між ламінарною та перехідною формулами:'
  Interpolation between the laminar and turbulent laws of:
    ru: 'Интерполяция между ламинарным и турбулентным законами:'
    uk: 'Інтерполяція між ламінарним і турбулентним законами:'
  with a substitute for the shape factor: {ru: с заменой коэффициента формы, uk: із заміною коефіцієнта форми}
  roughness range from: {ru: диапазон шероховатости —, uk: діапазон шорсткості —}
  local losses: {ru: местные сопротивления, uk: місцеві опори}
  Momentum balance of separated flow: {ru: Баланс импульса раздельного течения, uk: Баланс імпульсу роздільної течії}
  in place of: {ru: взамен, uk: замість}
  Substitute for the second branch of: {ru: 'Замена второй ветви:', uk: 'Заміна другої гілки:'}
  The P-NTU relations of cross flow: {ru: Соотношения P-NTU для перекрёстного тока, uk: Співвідношення P-NTU для перехресної течії}
  through the fluids library: {ru: по библиотеке fluids, uk: за бібліотекою fluids}
  through the ht library: {ru: по библиотеке ht, uk: за бібліотекою ht}
  his friction chart: {ru: его график трения, uk: його графік тертя}
  computed by: {ru: вычисляет, uk: обчислює}
  as given in: {ru: цит. по, uk: цит. за}
  as fitted in: {ru: аппроксимация по, uk: апроксимація за}
  as modified in the: {ru: в редакции, uk: у редакції}
  with the revised constant: {ru: с уточнённой постоянной, uk: з уточненою сталою}
  with the corrected constants: {ru: с исправленными постоянными, uk: з виправленими сталими}
  with his friction factor of: {ru: с его коэффициентом трения, uk: з його коефіцієнтом тертя}
  with the erratum of: {ru: с исправлением, uk: з виправленням}
  from the data of: {ru: по данным, uk: за даними}
  technical report: {ru: технический отчёт, uk: технічний звіт}
  areas of finned surfaces: {ru: площади оребрённых поверхностей, uk: площі оребрених поверхонь}
  the two-stage example: {ru: пример с двумя ступенями, uk: приклад із двома ступенями}
  calculation of the cycle: {ru: расчёт цикла, uk: розрахунок циклу}
  design of a flooded evaporator: {ru: расчёт затопленного испарителя, uk: розрахунок затопленого випарника}
  worked design with finned tubes: {ru: расчёт оребрённого аппарата, uk: розрахунок оребреного апарата}
