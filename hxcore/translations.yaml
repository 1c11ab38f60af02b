# Russian and Ukrainian for the English text that a report can show, keyed by that text. Model-translated.
'{name} is outside its range: {faults}':
  ru: '{name} применена вне своего диапазона: {faults}'
  uk: '{name} застосовано поза її діапазоном: {faults}'
'{name} is provisional: one element of it is still uncertain':
  ru: '{name} — предварительная формула: один её элемент ещё не подтверждён'
  uk: '{name} — попередня формула: один її елемент ще не підтверджено'
'{fault} (plugin {plugin}).':
  ru: '{fault} (плагин {plugin}).'
  uk: '{fault} (плагін {plugin}).'
'{name} = {value} assumed in {owner}':
  ru: В {owner} принято {name} = {value}
  uk: У {owner} прийнято {name} = {value}
'{low} to {high}':
  ru: от {low} до {high}
  uk: від {low} до {high}
from {low}:
  ru: от {low}
  uk: від {low}
up to {high}:
  ru: до {high}
  uk: до {high}
'{name} is {side} {bound} at {count} of {points} points (worst {worst})':
  ru: '{name} {side} {bound} в {count} точках из {points} (худшее значение {worst})'
  uk: '{name} {side} {bound} у {count} точках із {points} (найгірше значення {worst})'
its data are for {tested}, not for {fluid}:
  ru: 'её опытные данные получены для: {tested}; здесь {fluid}'
  uk: 'її дослідні дані отримано для: {tested}; тут {fluid}'
below:
  ru: ниже
  uk: нижче
above:
  ru: выше
  uk: вище
'{name} = {worst} is {side} {bound}':
  ru: '{name} = {worst}, что {side} {bound}'
  uk: '{name} = {worst}, що {side} {bound}'
'{name} is just {side} {bound}':
  ru: '{name} чуть {side} {bound}'
  uk: '{name} трохи {side} {bound}'
'{name} must be {needs}, but is {value:.6g}{origin}.':
  ru: '{name} должно быть {needs}, а равно {value:.6g}{origin}.'
  uk: '{name} має бути {needs}, а дорівнює {value:.6g}{origin}.'
it is listed for {refrigerant}:
  ru: 'в каталоге он указан для: {refrigerant}'
  uk: 'у каталозі його вказано для: {refrigerant}'
its row is doubtful:
  ru: его строка в каталоге сомнительна
  uk: його рядок у каталозі сумнівний
its row is incomplete:
  ru: его строка в каталоге неполна
  uk: його рядок у каталозі неповний
'the table does not give: {columns}':
  ru: 'в таблице нет данных: {columns}'
  uk: 'у таблиці немає даних: {columns}'
Family {names}, by default:
  ru: Серия {names}, по умолчанию
  uk: Серія {names}, за замовчуванням
solved so that nothing is to spare:
  ru: найдено из условия нулевого запаса
  uk: знайдено з умови нульового запасу
'{unit} settles at {key} = {value}':
  ru: '{unit}: установившийся режим при {key} = {value}'
  uk: '{unit}: усталений режим за {key} = {value}'
'Do not rely on this rating: {reason}':
  ru: 'Не полагайтесь на этот расчёт: {reason}'
  uk: 'Не покладайтеся на цей розрахунок: {reason}'
'{unit} was rated. The name also means: {others}':
  ru: 'Рассчитан {unit}. То же обозначение носят: {others}'
  uk: 'Розраховано {unit}. Те саме позначення мають: {others}'
'{unit} will do: margin {margin}':
  ru: '{unit} подходит: запас {margin}'
  uk: '{unit} підходить: запас {margin}'
'{unit} will not do':
  ru: '{unit} не подходит'
  uk: '{unit} не підходить'
Most that it can carry:
  ru: Наибольшая возможная нагрузка
  uk: Найбільше можливе навантаження
at least {limit}:
  ru: не менее {limit}
  uk: не менше {limit}
Name of the duty:
  ru: Название расчёта
  uk: Назва розрахунку
Kind of equipment:
  ru: Вид оборудования
  uk: Вид обладнання
'Correlations to use, as case: name':
  ru: Заданные расчётные зависимости
  uk: Задані розрахункові залежності
Catalog family:
  ru: Серия по каталогу
  uk: Серія за каталогом
Number of identical units in parallel:
  ru: Число одинаковых параллельных единиц
  uk: Кількість однакових паралельних одиниць
above absolute zero:
  ru: выше абсолютного нуля
  uk: вище за абсолютний нуль
above zero:
  ru: больше нуля
  uk: більше за нуль
a number:
  ru: числом
  uk: числом
at most {limit}:
  ru: не более {limit}
  uk: не більше {limit}
a whole number:
  ru: целым числом
  uk: цілим числом
'{key} must be {needs}, but is {value}.':
  ru: '{key} должно быть {needs}, а равно {value}.'
  uk: '{key} має бути {needs}, а дорівнює {value}.'
only {spare:.1f} % to spare, {asked:.3g} % asked:
  ru: запас лишь {spare:.1f} % при требуемом {asked:.3g} %
  uk: запас лише {spare:.1f} % за потрібного {asked:.3g} %
the method gives no figure at this duty:
  ru: в этом режиме методика не даёт результата
  uk: у цьому режимі методика не дає результату
it falls {shortfall:.1f} % short:
  ru: не хватает {shortfall:.1f} %
  uk: бракує {shortfall:.1f} %
Margin {margin}, by default:
  ru: Запас {margin}, по умолчанию
  uk: Запас {margin}, за замовчуванням
Area basis:
  ru: Расчётная поверхность
  uk: Розрахункова поверхня
'{name} was not used: this calculation has no case {case}':
  ru: '{name} не использована: в этом расчёте нет случая {case}'
  uk: '{name} не використано: у цьому розрахунку немає випадку {case}'
Over the correlations in range and the span of what is assumed, its margin is {low} to {high}:
  ru: При всех применимых зависимостях и на границах принятых величин запас составляет от {low} до {high}
  uk: За всіх застосовних залежностей і на межах прийнятих величин запас становить від {low} до {high}
'{fluid} is assumed to be at 1 atm: give pressure if it is not':
  ru: 'Для среды {fluid} принято давление 1 атм: если оно другое, задайте pressure'
  uk: 'Для середовища {fluid} прийнято тиск 1 атм: якщо він інший, задайте pressure'
'{fluid} is assumed to be saturated liquid: give pressure for a vapour':
  ru: 'Среда {fluid} принята насыщенной жидкостью: для пара задайте pressure'
  uk: 'Середовище {fluid} прийнято насиченою рідиною: для пари задайте pressure'
'{spread}. The choice would change: {changes}.':
  ru: '{spread}. Выбор изменился бы: {changes}.'
  uk: '{spread}. Вибір змінився б: {changes}.'
'{spread}. It would fall short with {changes}.':
  ru: '{spread}. Поверхности не хватило бы при {changes}.'
  uk: '{spread}. Поверхні забракло б за {changes}.'
'{spread}, and it carries the load in all.':
  ru: '{spread}, и нагрузка обеспечена во всех случаях.'
  uk: '{spread}, і навантаження забезпечено в усіх випадках.'
'{spread}, and the choice stands.':
  ru: '{spread}, и выбор не меняется.'
  uk: '{spread}, і вибір не змінюється.'
'{unit} with {changes}':
  ru: '{unit} при {changes}'
  uk: '{unit} за {changes}'
'{count} more':
  ru: ещё {count}
  uk: ще {count}
nothing fits:
  ru: ничто не подходит
  uk: ніщо не підходить
'{title}: {value}, by default':
  ru: '{title}: {value}, по умолчанию'
  uk: '{title}: {value}, за замовчуванням'
'Nearest comes {unit}: {reasons}.':
  ru: 'Ближе всех {unit}: {reasons}.'
  uk: 'Найближчий — {unit}: {reasons}.'
'{unit}: margin {margin}, {asked} asked':
  ru: '{unit}: запас {margin} при требуемом {asked}'
  uk: '{unit}: запас {margin} за потрібного {asked}'
'The largest, {unit}: {reasons}.':
  ru: 'Наибольший, {unit}: {reasons}.'
  uk: 'Найбільший, {unit}: {reasons}.'
'{unit} is large enough, but the limit on {limit} decided: {reasons}.':
  ru: '{unit} достаточен по размеру, но выбор определило ограничение ({limit}): {reasons}.'
  uk: '{unit} достатній за розміром, але вибір визначило обмеження ({limit}): {reasons}.'
Nothing fits:
  ru: Ничто не подходит
  uk: Ніщо не підходить
'Derived, not printed: {values}':
  ru: 'Вычислено, а не взято из таблицы: {values}'
  uk: 'Обчислено, а не взято з таблиці: {values}'
No single unit will do, so the figures are for each of several. {why}:
  ru: Одной единицы недостаточно, поэтому цифры даны для каждой из нескольких. {why}
  uk: Однієї одиниці недостатньо, тому цифри подано для кожної з кількох. {why}
Leave out count to have units in parallel.:
  ru: Уберите count, чтобы допустить параллельную работу нескольких единиц.
  uk: Приберіть count, щоб дозволити паралельну роботу кількох одиниць.
'''hxcore design'' sizes a new apparatus for a duty that no standard unit meets.':
  ru: Если стандартные аппараты не подходят, новый рассчитывает команда «hxcore design».
  uk: Якщо стандартні апарати не підходять, новий розраховує команда «hxcore design».
It is the smallest unit on offer.:
  ru: Это наименьший из имеющихся типоразмеров.
  uk: Це найменший із наявних типорозмірів.
'Size decided. {unit}: {reasons}.':
  ru: 'Выбор определил размер. {unit}: {reasons}.'
  uk: 'Вибір визначив розмір. {unit}: {reasons}.'
Nor will up to {count} identical units in parallel do.:
  ru: Не помогает и параллельная работа одинаковых единиц, до {count} включительно.
  uk: Не допомагає й паралельна робота однакових одиниць, до {count} включно.
'{what} is assumed. {why}':
  ru: 'Принято: {what}. {why}'
  uk: 'Прийнято: {what}. {why}'
water:
  ru: вода
  uk: вода
air:
  ru: воздух
  uk: повітря
halocarbon:
  ru: хладоны
  uk: хладони
hydrocarbon:
  ru: углеводороды
  uk: вуглеводні
brine:
  ru: рассолы
  uk: розсоли
ammonia:
  ru: аммиак
  uk: аміак
ethylene glycol:
  ru: этиленгликоль
  uk: етиленгліколь
propylene glycol:
  ru: пропиленгликоль
  uk: пропіленгліколь
ethanol:
  ru: этанол
  uk: етанол
methanol:
  ru: метанол
  uk: метанол
glycerol:
  ru: глицерин
  uk: гліцерин
potassium carbonate:
  ru: карбонат калия
  uk: карбонат калію
potassium acetate:
  ru: ацетат калия
  uk: ацетат калію
potassium formate:
  ru: формиат калия
  uk: форміат калію
not stated:
  ru: не указана
  uk: не вказана
no range stated:
  ru: границы не указаны
  uk: межі не вказано
'{count} × {unit}':
  ru: '{count} × {unit}'
  uk: '{count} × {unit}'
Margin:
  ru: Запас
  uk: Запас
'margin is not used: {key} is solved for so that nothing is to spare':
  ru: 'margin не используется: {key} находится из условия нулевого запаса'
  uk: 'margin не використовується: {key} визначається з умови нульового запасу'
'{spread}, and the verdict stands.':
  ru: '{spread}, и вывод не меняется.'
  uk: '{spread}, і висновок не змінюється.'
'{spread}. It would not do with {changes}.':
  ru: '{spread}. Аппарат не подошёл бы при: {changes}.'
  uk: '{spread}. Апарат не підійшов би за: {changes}.'
'{spread}. It would do with {changes}.':
  ru: '{spread}. Аппарат подошёл бы при: {changes}.'
  uk: '{spread}. Апарат підійшов би за: {changes}.'
