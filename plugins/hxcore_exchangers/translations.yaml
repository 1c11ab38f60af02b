# Russian and Ukrainian for the English text that a report can show, keyed by that text. Model-translated.
Condensing temperature:
  ru: Температура конденсации
  uk: Температура конденсації
Evaporating temperature:
  ru: Температура кипения
  uk: Температура кипіння
Condensing pressure:
  ru: Давление конденсации
  uk: Тиск конденсації
Wall and fouling:
  ru: Стенка и загрязнения
  uk: Стінка та забруднення
Overall coefficient k:
  ru: Коэффициент теплопередачи k
  uk: Коефіцієнт теплопередачі k
Refrigerant film:
  ru: Теплоотдача хладагента
  uk: Тепловіддача холодоагенту
Heat load:
  ru: Тепловая нагрузка
  uk: Теплове навантаження
Coolant velocity:
  ru: Скорость теплоносителя
  uk: Швидкість теплоносія
Coolant-side coefficient:
  ru: Коэффициент теплоотдачи со стороны теплоносителя
  uk: Коефіцієнт тепловіддачі з боку теплоносія
Coolant film:
  ru: Теплоотдача теплоносителя
  uk: Тепловіддача теплоносія
Friction factor:
  ru: Коэффициент трения
  uk: Коефіцієнт тертя
'the coolant runs at {velocity:.2f} m/s, below the usual {slow:.2f} m/s: the tubes will foul sooner':
  ru: 'скорость теплоносителя {velocity:.2f} м/с ниже обычных {slow:.2f} м/с: трубы будут загрязняться быстрее'
  uk: 'швидкість теплоносія {velocity:.2f} м/с нижча за звичайні {slow:.2f} м/с: труби забруднюватимуться
    швидше'
velocity:
  ru: скорость
  uk: швидкість
pressure drop:
  ru: потеря давления
  uk: втрата тиску
Condensing refrigerant:
  ru: Конденсирующийся хладагент
  uk: Холодоагент, що конденсується
Boiling refrigerant:
  ru: Кипящий хладагент
  uk: Холодоагент, що кипить
'Balance: {flux} at {wall}':
  ru: 'Рабочая точка: {flux} при {wall}'
  uk: 'Робоча точка: {flux} за {wall}'
Heat flux from each side:
  ru: Графическое определение плотности теплового потока
  uk: Графічне визначення густини теплового потоку
Temperatures along the unit:
  ru: Изменение температур вдоль поверхности
  uk: Зміна температур уздовж поверхні
Coolant:
  ru: Теплоноситель
  uk: Теплоносій
Temperature of the surface under the film:
  ru: Температура стенки под плёнкой
  uk: Температура стінки під плівкою
? The unit works where the curves cross. The flux is on the area to which the resistances are referred; single-phase
  coefficients and fin efficiencies are held at that point.
: ru: Аппарат работает в точке пересечения кривых. Поток отнесён к той же поверхности, что и сопротивления;
    коэффициенты теплоотдачи однофазных сред и эффективность рёбер взяты в этой точке.
  uk: Апарат працює в точці перетину кривих. Потік віднесено до тієї самої поверхні, що й опори; коефіцієнти
    тепловіддачі однофазних середовищ та ефективність ребер узято в цій точці.
Share of the surface passed:
  ru: Пройденная доля поверхности
  uk: Пройдена частка поверхні
Temperature:
  ru: Температура
  uk: Температура
The overall coefficient is taken as the same all along, as in the log-mean difference.:
  ru: Коэффициент теплопередачи принят постоянным по поверхности, как и в среднелогарифмическом напоре.
  uk: Коефіцієнт теплопередачі прийнято сталим уздовж поверхні, як і в середньологарифмічному напорі.
Coolant, wall and fouling:
  ru: Теплоноситель, стенка и загрязнения
  uk: Теплоносій, стінка та забруднення
'refrigerant: {fluid} is not a refrigerant.':
  ru: 'refrigerant: {fluid} — не хладагент.'
  uk: 'refrigerant: {fluid} — не холодоагент.'
Coolant outlet temperature:
  ru: Температура теплоносителя на выходе
  uk: Температура теплоносія на виході
Evaporating pressure:
  ru: Давление кипения
  uk: Тиск кипіння
'coolant.fluid: this apparatus takes a liquid, not air.':
  ru: 'coolant.fluid: этот аппарат работает на жидкости, а не на воздухе.'
  uk: 'coolant.fluid: цей апарат працює на рідині, а не на повітрі.'
Mean coolant temperature:
  ru: Средняя температура теплоносителя
  uk: Середня температура теплоносія
? 'coolant.flow is too small for this load: the coolant would leave at {outlet}, past {key} = {limit}. Give
  more than {least}.'
: ru: 'coolant.flow слишком мал для этой нагрузки: теплоноситель вышел бы при {outlet}, за пределом {key}
    = {limit}. Задайте больше {least}.'
  uk: 'coolant.flow замала для цього навантаження: теплоносій вийшов би за {outlet}, за межею {key} = {limit}.
    Задайте понад {least}.'
coolant.outlet ({outlet}) must be {side} coolant.inlet ({inlet}). Are they swapped?:
  ru: coolant.outlet ({outlet}) должна быть {side} coolant.inlet ({inlet}). Не перепутаны ли они?
  uk: coolant.outlet ({outlet}) має бути {side} coolant.inlet ({inlet}). Чи не переплутано їх?
'{key} ({value}) must be {side} {other} ({limit}), or no heat flows. Change one of them.':
  ru: '{key} ({value}) должна быть {side} {other} ({limit}), иначе теплообмена не будет. Измените одну из
    них.'
  uk: '{key} ({value}) має бути {side} {other} ({limit}), інакше теплообміну не буде. Змініть одну з них.'
coolant.flow is given twice, by mass and by volume.:
  ru: 'coolant.flow задан дважды: по массе и по объёму.'
  uk: 'coolant.flow задано двічі: за масою і за об’ємом.'
Coolant density at the inlet:
  ru: Плотность теплоносителя на входе
  uk: Густина теплоносія на вході
Coolant flow:
  ru: Расход теплоносителя
  uk: Витрата теплоносія
Coolant density:
  ru: Плотность теплоносителя
  uk: Густина теплоносія
Coolant specific heat:
  ru: Теплоёмкость теплоносителя
  uk: Теплоємність теплоносія
Coolant viscosity:
  ru: Вязкость теплоносителя
  uk: В’язкість теплоносія
Coolant conductivity:
  ru: Теплопроводность теплоносителя
  uk: Теплопровідність теплоносія
'load, coolant.flow and coolant.outlet disagree: that coolant carries {carried}, not {load}. Give any two of them.':
  ru: 'load, coolant.flow и coolant.outlet не согласуются: такой поток переносит {carried}, а не {load}. Задайте
    любые две из этих величин.'
  uk: 'load, coolant.flow і coolant.outlet не узгоджуються: такий потік переносить {carried}, а не {load}.
    Задайте будь-які дві з цих величин.'
k on the inner area:
  ru: k по внутренней поверхности
  uk: k за внутрішньою поверхнею
Resistance behind the refrigerant film, on the outer area:
  ru: Сопротивление стенки, загрязнений и теплоносителя по наружной поверхности
  uk: Опір стінки, забруднень і теплоносія за зовнішньою поверхнею
That resistance, scaled by the factor:
  ru: То же сопротивление, умноженное на поправку
  uk: Той самий опір, помножений на поправку
Mean difference, scaled by the factor:
  ru: Средний напор, умноженный на поправку
  uk: Середній напір, помножений на поправку
Factor on the refrigerant-side coefficient:
  ru: Поправка к коэффициенту теплоотдачи хладагента
  uk: Поправка до коефіцієнта тепловіддачі холодоагенту
Resistance of wall and fouling:
  ru: Термическое сопротивление стенки и загрязнений
  uk: Термічний опір стінки та забруднень
Highest coolant velocity:
  ru: Наибольшая скорость теплоносителя
  uk: Найбільша швидкість теплоносія
Highest coolant pressure drop:
  ru: Наибольшая потеря давления теплоносителя
  uk: Найбільша втрата тиску теплоносія
Coolant inlet temperature:
  ru: Температура теплоносителя на входе
  uk: Температура теплоносія на вході
Coolant flow by volume:
  ru: Объёмный расход теплоносителя
  uk: Об’ємна витрата теплоносія
Coolant velocity, if the table has no passes:
  ru: Скорость теплоносителя, если в таблице нет числа ходов
  uk: Швидкість теплоносія, якщо в таблиці немає кількості ходів
A coolant {kind} of {change:.1f} K would slow it enough, but {unit} would then have a margin of {margin:.0f} %.:
  ru: '{kind} теплоносителя на {change:.1f} К даст допустимую скорость, но тогда запас {unit} составит {margin:.0f}
    %.'
  uk: '{kind} теплоносія на {change:.1f} К дасть допустиму швидкість, але тоді запас {unit} становитиме {margin:.0f}
    %.'
Area to which the given k refers:
  ru: Поверхность, к которой отнесён заданный k
  uk: Поверхня, до якої віднесено заданий k
'its passes are printed, so the velocity follows from the flow: remove coolant.velocity':
  ru: 'число ходов дано в таблице, и скорость определяется расходом: уберите coolant.velocity'
  uk: 'кількість ходів подано в таблиці, і швидкість визначається витратою: приберіть coolant.velocity'
'passes and coolant.velocity follow from each other: give one of them.':
  ru: 'passes и coolant.velocity определяют друг друга: задайте что-то одно.'
  uk: 'passes і coolant.velocity визначають одне одного: задайте щось одне.'
? 'the shell is under {pressure} gauge, above the {design} for which the handbook has such units designed:
  check the nameplate'
: ru: 'избыточное давление в кожухе {pressure} выше {design}, на которые по справочнику рассчитаны такие аппараты:
    сверьтесь с паспортом'
  uk: 'надлишковий тиск у кожусі {pressure} вищий за {design}, на які за довідником розраховано такі апарати:
    звіртеся з паспортом'
the table does not say on which side its area is measured:
  ru: в таблице не сказано, по какой стороне измерена площадь
  uk: у таблиці не сказано, з якого боку виміряно площу
at this velocity its tubes cannot take the flow even in one pass:
  ru: при этой скорости трубы не пропустят расход даже в один ход
  uk: за цієї швидкості труби не пропустять витрату навіть за один хід
this velocity takes {passes:.0f} passes; the handbook knows up to 12:
  ru: число ходов для этой скорости — {passes:.0f}; в справочнике их не более 12
  uk: кількість ходів для цієї швидкості — {passes:.0f}; у довіднику їх не більше 12
Flow area of one pass:
  ru: Живое сечение одного хода
  uk: Живий переріз одного ходу
Mean number of tubes in a column, on a triangular pitch:
  ru: Среднее число труб по вертикали при разбивке по треугольнику
  uk: Середня кількість труб по вертикалі за трикутної розбивки
Pressure drop:
  ru: Потеря давления
  uk: Втрата тиску
its coolant would run at {velocity:.2f} m/s, above {most:.2f} m/s:
  ru: скорость теплоносителя {velocity:.2f} м/с выше допустимых {most:.2f} м/с
  uk: швидкість теплоносія {velocity:.2f} м/с вища за допустимі {most:.2f} м/с
rise:
  ru: Нагрев
  uk: Нагрівання
drop:
  ru: Охлаждение
  uk: Охолодження
A coolant {kind} of {change:.1f} K would free {unit}, with a margin of {margin:.0f} %.:
  ru: '{kind} теплоносителя на {change:.1f} К позволит взять {unit} с запасом {margin:.0f} %.'
  uk: '{kind} теплоносія на {change:.1f} К дасть змогу взяти {unit} із запасом {margin:.0f} %.'
Implied wall and fouling:
  ru: Фактическое сопротивление стенки и загрязнений
  uk: Фактичний опір стінки та забруднень
If these temperatures were measured at this load, wall and fouling come to {implied}; k and the margin are given for {taken}.:
  ru: Если эти температуры измерены при этой нагрузке, сопротивление стенки и загрязнений равно {implied};
    k и запас приведены для {taken}.
  uk: Якщо ці температури виміряно за цього навантаження, опір стінки та забруднень дорівнює {implied};
    k і запас наведено для {taken}.
Passes that this velocity takes:
  ru: Число ходов для этой скорости
  uk: Кількість ходів для цієї швидкості
inner:
  ru: внутренняя
  uk: внутрішня
outer:
  ru: наружная
  uk: зовнішня
The given k is taken on the table's {side} area (k_basis) and includes fouling:
  ru: Заданный k отнесён к табличной поверхности ({side}, k_basis) и учитывает загрязнения
  uk: Заданий k віднесено до табличної поверхні ({side}, k_basis), і він ураховує забруднення
'Wall and fouling {value} on the inner area, assumed: {why}':
  ru: 'Сопротивление стенки и загрязнений принято равным {value} по внутренней поверхности: {why}'
  uk: 'Опір стінки та забруднень прийнято рівним {value} за внутрішньою поверхнею: {why}'
Tube roughness {value}, assumed as for used steel:
  ru: Шероховатость труб {value} принята как для стальных труб, бывших в эксплуатации
  uk: Шорсткість труб {value} прийнято як для сталевих труб, що були в експлуатації
Coolant up to {most:.1f} m/s, by default:
  ru: Скорость теплоносителя не более {most:.1f} м/с, по умолчанию
  uk: Швидкість теплоносія не більше {most:.1f} м/с, за замовчуванням
its pressure drop would be {drop}, above {most}:
  ru: потеря давления {drop} выше допустимых {most}
  uk: втрата тиску {drop} вища за допустимі {most}
'{unit} would need a coolant {kind} of {change:.1f} K, which these temperatures do not allow.':
  ru: '{kind} теплоносителя для {unit} пришлось бы довести до {change:.1f} К, чего эти температуры не допускают.'
  uk: '{kind} теплоносія для {unit} довелося б довести до {change:.1f} К, чого ці температури не допускають.'
If these temperatures were measured, they are better than even clean tubes would give.:
  ru: Если эти температуры измерены, они лучше, чем дали бы даже чистые трубы.
  uk: Якщо ці температури виміряно, вони кращі, ніж дали б навіть чисті труби.
'{passes} passes':
  ru: 'ходов: {passes}'
  uk: 'ходів: {passes}'
? 'The table prints no passes: {passes} are assumed, the fewest that are usual, so the velocity is an estimate.
  Give passes or coolant.velocity if you know them'
: ru: 'Число ходов в таблице не дано: принято {passes}, наименьшее из обычных, поэтому скорость оценочная.
    Если знаете, задайте passes или coolant.velocity'
  uk: 'Кількість ходів у таблиці не подано: прийнято {passes}, найменшу зі звичайних, тому швидкість орієнтовна.
    Якщо знаєте, задайте passes або coolant.velocity'
it is not built with {passes} passes:
  ru: не выпускается с числом ходов {passes}
  uk: не випускається з кількістю ходів {passes}
The tube length, {length}, is derived from the area:
  ru: Длина труб {length} вычислена по площади
  uk: Довжину труб {length} обчислено за площею
'The table does not describe the finned tube: a bore of {bore} and an area ratio of {ratio:.1f} are assumed':
  ru: 'Оребрённая труба в таблице не описана: приняты внутренний диаметр {bore} и коэффициент оребрения {ratio:.1f}'
  uk: 'Оребрену трубу в таблиці не описано: прийнято внутрішній діаметр {bore} і коефіцієнт оребрення {ratio:.1f}'
"The table's outer diameter, wall and bore disagree: its bore, {bore}, is used":
  ru: 'Наружный диаметр, толщина стенки и внутренний диаметр в таблице не согласуются: принят внутренний диаметр {bore}'
  uk: 'Зовнішній діаметр, товщина стінки і внутрішній діаметр у таблиці не узгоджуються: прийнято внутрішній діаметр {bore}'
The bore, {bore}, is derived from outer diameter and wall:
  ru: Внутренний диаметр {bore} вычислен по наружному диаметру и толщине стенки
  uk: Внутрішній діаметр {bore} обчислено за зовнішнім діаметром і товщиною стінки
The tube's outer diameter is assumed to be {outer}:
  ru: Наружный диаметр трубы принят равным {outer}
  uk: Зовнішній діаметр труби прийнято рівним {outer}
The stream would leave past the temperature of the refrigerant.:
  ru: Температура потока на выходе перешла бы за температуру хладагента.
  uk: Температура потоку на виході перейшла б за температуру холодоагенту.
by the table, or as assumed:
  ru: по таблице или принято
  uk: за таблицею або прийнято
Heat flux:
  ru: Плотность теплового потока
  uk: Густина теплового потоку
solved at this coolant flow and inlet temperature:
  ru: найдено при этом расходе и температуре теплоносителя на входе
  uk: знайдено за цієї витрати й температури теплоносія на вході
Log-mean temperature difference:
  ru: Среднелогарифмический температурный напор
  uk: Середньологарифмічний температурний напір
Most that it can carry at this flow:
  ru: Наибольшая нагрузка при этом расходе
  uk: Найбільше навантаження за цієї витрати
Area needed:
  ru: Требуемая площадь
  uk: Потрібна площа
k if these temperatures were measured:
  ru: k, если эти температуры измерены
  uk: k, якщо ці температури виміряно
If these temperatures were measured, the unit does better than the k taken for it.:
  ru: Если эти температуры измерены, аппарат работает лучше, чем при принятом k.
  uk: Якщо ці температури виміряно, апарат працює краще, ніж за прийнятого k.
Implied further fouling:
  ru: Дополнительное загрязнение по этим температурам
  uk: Додаткове забруднення за цими температурами
If these temperatures were measured at this load, fouling or frost adds {extra} to what k allows for.:
  ru: Если эти температуры измерены при этой нагрузке, загрязнение или иней добавляет {extra} сверх учтённого в
    k.
  uk: Якщо ці температури виміряно за цього навантаження, забруднення або іній додає {extra} понад враховане в k.
? '{fluid} cools by {glide:.1f} K as it condenses, but is rated at its dew point with a mean difference of {difference:.1f}
  K, so the margin is overstated. Unless condensing is already the mean of dew and bubble points, give {mean}'
: ru: '{fluid} при конденсации охлаждается на {glide:.1f} К, но расчёт ведётся по точке росы при среднем напоре
    {difference:.1f} К, поэтому запас завышен. Если condensing ещё не среднее между точками росы и кипения, задайте
    {mean}'
  uk: '{fluid} під час конденсації охолоджується на {glide:.1f} К, але розрахунок ведеться за точкою роси із середнім
    напором {difference:.1f} К, тому запас завищено. Якщо condensing ще не середнє між точками роси й кипіння, задайте
    {mean}'
? at this flow and boiling point the coolant would freeze before the unit reached its capacity, so the boiling point
  must be held up
: ru: при этом расходе и температуре кипения хладоноситель замёрзнет раньше, чем аппарат выйдет на полную производительность,
    поэтому температуру кипения нужно поддерживать выше
  uk: за цієї витрати й температури кипіння холодоносій замерзне раніше, ніж апарат досягне повної продуктивності,
    тому температуру кипіння треба підтримувати вищою
k_basis is not used, because no k is given:
  ru: k_basis не используется, так как k не задан
  uk: k_basis не використовується, бо k не задано
'{key} is not used, because k is given':
  ru: '{key} не используется, так как задан k'
  uk: '{key} не використовується, бо задано k'
Coolant flow and loads are those of all the units together.:
  ru: Расход теплоносителя и нагрузки даны для всех аппаратов вместе.
  uk: Витрату теплоносія й навантаження подано для всіх апаратів разом.
'that velocity rests on assumed passes: with more of them, much less area may do':
  ru: 'эта скорость получена при принятом числе ходов: при большем их числе может хватить гораздо меньшей площади'
  uk: 'цю швидкість отримано за прийнятої кількості ходів: за більшої їх кількості може вистачити значно меншої
    площі'
A coolant {kind} of {change:.1f} K would slow {unit} enough, but then {reasons}.:
  ru: '{kind} теплоносителя на {change:.1f} К достаточно снизит скорость в {unit}, но тогда {reasons}.'
  uk: '{kind} теплоносія на {change:.1f} К достатньо знизить швидкість у {unit}, але тоді {reasons}.'
? 'the table''s {area} is rated as {side} area, of which its tubes give only {given}: the margin is overstated unless
  its tube data are wrong. Check the side on which the table measures its area'
: ru: 'табличная площадь {area} принята в расчёт (сторона: {side}), а трубы дают лишь {given}: запас завышен, если
    только данные о трубах верны. Проверьте, по какой стороне таблица даёт площадь'
  uk: 'табличну площу {area} узято в розрахунок (бік: {side}), а труби дають лише {given}: запас завищено, якщо
    тільки дані про труби правильні. Перевірте, за яким боком таблиця подає площу'
its tubes are copper, which ammonia attacks:
  ru: его трубы медные, а аммиак разрушает медь
  uk: його труби мідні, а аміак руйнує мідь
