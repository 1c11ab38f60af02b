Room air temperature:
  ru: Температура воздуха в камере
  uk: Температура повітря в камері
Frost thickness:
  ru: Толщина инея
  uk: Товщина інею
'{key} ({air}) must be above evaporating ({evaporating}), or no heat flows. Change one of them.':
  ru: '{key} ({air}) должно быть выше evaporating ({evaporating}), иначе теплота не передаётся. Измените одно из
    них.'
  uk: '{key} ({air}) має бути вище за evaporating ({evaporating}), інакше теплота не передається. Змініть одне з
    них.'
'frost: none can form at {surface}. Remove frost.':
  ru: 'frost: при {surface} иней не образуется. Уберите frost.'
  uk: 'frost: за {surface} іній не утворюється. Приберіть frost.'
Frost conductivity:
  ru: Теплопроводность инея
  uk: Теплопровідність інею
Frost conducts 0.15 W/(m K), assumed as for light frost:
  ru: Теплопроводность инея принята 0,15 Вт/(м·К), как для рыхлого инея
  uk: Теплопровідність інею прийнято 0,15 Вт/(м·К), як для пухкого інею
'{frost} of frost on each side closes its fin pitch of {pitch}':
  ru: иней толщиной {frost} с каждой стороны перекрывает шаг рёбер {pitch}
  uk: іній завтовшки {frost} з кожного боку перекриває крок ребер {pitch}
frost:
  ru: иней
  uk: іній
Room air cooler:
  ru: Камерный воздухоохладитель
  uk: Камерний повітроохолоджувач
Air outlet temperature, for a given k:
  ru: Температура воздуха на выходе, при заданном k
  uk: Температура повітря на виході, за заданого k
'the table does not give the temperature difference of its duty: add k':
  ru: 'в таблице нет температурного напора, к которому относится производительность: добавьте k'
  uk: 'у таблиці немає температурного напору, якого стосується продуктивність: додайте k'
Room air less evaporating:
  ru: Разность температур воздуха и кипения
  uk: Різниця температур повітря й кипіння
the air is {difference:.1f} K above evaporating, outside the handbook's 5 to 10 K:
  ru: воздух на {difference:.1f} К теплее кипящего хладагента, вне 5–10 К по справочнику
  uk: повітря на {difference:.1f} К тепліше за киплячий холодоагент, поза 5–10 К за довідником
'evaporating is below -40 °C, where the handbook has no figures for k: expect less':
  ru: 'температура кипения ниже −40 °C, где в справочнике нет данных о k: производительность будет ниже'
  uk: 'температура кипіння нижча за −40 °C, де в довіднику немає даних про k: продуктивність буде нижчою'
k is above the 25 W/(m2 K) that is the most the handbook reports for room coolers:
  ru: k выше 25 Вт/(м²·К), наибольшего значения в справочнике для камерных воздухоохладителей
  uk: k вищий за 25 Вт/(м²·К), найбільше значення в довіднику для камерних повітроохолоджувачів
The frost is added to whatever frost that k already allows for:
  ru: Иней добавлен сверх того, который уже учтён в k
  uk: Іній додано понад той, який уже враховано в k
Heat flux:
  ru: Плотность теплового потока
  uk: Густина теплового потоку
Capacity at this duty:
  ru: Производительность в этом режиме
  uk: Продуктивність у цьому режимі
Area needed:
  ru: Требуемая площадь
  uk: Потрібна площа
Margin:
  ru: Запас
  uk: Запас
'the table names no refrigerant and is taken to be for ammonia: with {fluid} expect less':
  ru: 'хладагент в таблице не указан и принят аммиаком: на {fluid} производительность будет ниже'
  uk: 'холодоагент у таблиці не вказано і прийнято аміак: на {fluid} продуктивність буде нижчою'
k before frost:
  ru: k без инея
  uk: k без інею
'Method: the given k, on the table''s area and the log-mean difference':
  ru: 'Метод: заданный k, отнесённый к табличной поверхности и среднелогарифмическому напору'
  uk: 'Метод: заданий k, віднесений до табличної поверхні та середньологарифмічного напору'
? 'Method: the given k, on the table''s area and room air less evaporating. If your k goes with the log-mean difference,
  give air.outlet too'
: ru: 'Метод: заданный k, отнесённый к табличной поверхности и разности температур воздуха в камере и кипения. Если
    ваш k отнесён к среднелогарифмическому напору, задайте также air.outlet'
  uk: 'Метод: заданий k, віднесений до табличної поверхні та різниці температур повітря в камері й кипіння. Якщо
    ваш k віднесено до середньологарифмічного напору, задайте також air.outlet'
Duty in the table:
  ru: Производительность по таблице
  uk: Продуктивність за таблицею
? 'Method: the table''s duty, scaled by the temperature difference. The table prints neither humidity, frost nor
  feed, so yours are taken to be like those of its rating'
: ru: 'Метод: табличная производительность, пересчитанная по температурному напору. Влажность, иней и способ подачи
    в таблице не указаны, поэтому ваши приняты такими же, как паспортные'
  uk: 'Метод: таблична продуктивність, перерахована за температурним напором. Вологість, іній і спосіб подавання
    в таблиці не вказано, тому ваші прийнято такими самими, як паспортні'
'the table''s duty means k = {k:.1f} W/(m2 K), against 10 to 14 for the handbook''s other series: treat it as optimistic':
  ru: 'табличная производительность означает k = {k:.1f} Вт/(м²·К) против 10–14 у других серий справочника: считайте
    её завышенной'
  uk: 'таблична продуктивність означає k = {k:.1f} Вт/(м²·К) проти 10–14 в інших серій довідника: вважайте її завищеною'
? 'Method: recommended flux, since the table prints no duty. k = 9 W/(m2 K) is assumed: the handbook''s lowest flux,
  90 W/m2, at 10 K'
: ru: 'Метод: рекомендуемая плотность теплового потока, так как производительности в таблице нет. Принято k = 9
    Вт/(м²·К): наименьшие по справочнику 90 Вт/м² при 10 К'
  uk: 'Метод: рекомендована густина теплового потоку, бо продуктивності в таблиці немає. Прийнято k = 9 Вт/(м²·К):
    найменші за довідником 90 Вт/м² за 10 К'
air.outlet ({outlet}) must be below air.inlet ({inlet}). Are they swapped?:
  ru: air.outlet ({outlet}) должно быть ниже air.inlet ({inlet}). Не перепутаны ли они?
  uk: air.outlet ({outlet}) має бути нижче за air.inlet ({inlet}). Чи не переплутано їх?
'air.outlet is not used: without k, the duty follows from air.inlet alone':
  ru: 'air.outlet не используется: без k производительность определяется только по air.inlet'
  uk: 'air.outlet не використовується: без k продуктивність визначається лише за air.inlet'
Log-mean temperature difference:
  ru: Среднелогарифмический температурный напор
  uk: Середньологарифмічний температурний напір
Room battery:
  ru: Камерная батарея
  uk: Камерна батарея
Relative humidity:
  ru: Относительная влажность
  uk: Відносна вологість
Section to use:
  ru: Тип секции
  uk: Тип секції
Fin pitch:
  ru: Шаг рёбер
  uk: Крок ребер
Mounting:
  ru: Размещение
  uk: Розміщення
Tubes in the height of a wall:
  ru: Число труб по высоте стены
  uk: Кількість труб по висоті стіни
Feed:
  ru: Подача
  uk: Подавання
it is not the section that the duty names:
  ru: это не та секция, что указана в задании
  uk: це не та секція, яку вказано в завданні
Room air less coolant:
  ru: Разность температур воздуха и охлаждающей среды
  uk: Різниця температур повітря й охолоджувального середовища
Fin pitch wanted:
  ru: Желаемый шаг рёбер
  uk: Бажаний крок ребер
Number of sections:
  ru: Число секций
  uk: Кількість секцій
Area of all sections:
  ru: Площадь всех секций
  uk: Площа всіх секцій
solved at this coolant flow and inlet temperature:
  ru: найдено при этом расходе и температуре теплоносителя на входе
  uk: знайдено за цієї витрати й температури теплоносія на вході
Most that it can carry at this flow:
  ru: Наибольшая нагрузка при этом расходе
  uk: Найбільше навантаження за цієї витрати
its fin pitch is {own}, not {wanted}:
  ru: её шаг рёбер {own}, а не {wanted}
  uk: її крок ребер {own}, а не {wanted}
Mean temperature in the tubes:
  ru: Средняя температура в трубах
  uk: Середня температура в трубах
'a battery holds refrigerant or coolant: remove refrigerant and evaporating, or else coolant.':
  ru: 'в батарее либо хладагент, либо хладоноситель: уберите refrigerant и evaporating или же coolant.'
  uk: 'у батареї або холодоагент, або холодоносій: приберіть refrigerant і evaporating або ж coolant.'
The coolant is assumed to run fast enough for its own film not to matter:
  ru: Принято, что скорость хладоносителя достаточна, чтобы пренебречь сопротивлением с его стороны
  uk: Прийнято, що швидкість холодоносія достатня, щоб знехтувати опором з його боку
'Method: the given k, on the table''s area and room air less coolant':
  ru: 'Метод: заданный k, отнесённый к табличной поверхности и разности температур воздуха и охлаждающей среды'
  uk: 'Метод: заданий k, віднесений до табличної поверхні та різниці температур повітря й охолоджувального середовища'
'{key} is not used, because k is given':
  ru: '{key} не используется, так как задан k'
  uk: '{key} не використовується, бо задано k'
k is above the handbook's 3.4 to 6 W/(m2 K) for finned batteries:
  ru: k выше 3,4–6 Вт/(м²·К) по справочнику для оребрённых батарей
  uk: k вищий за 3,4–6 Вт/(м²·К) за довідником для оребрених батарей
The given k is taken to allow for frost:
  ru: Принято, что заданный k учитывает иней
  uk: Прийнято, що заданий k враховує іній
? 'Method: k from the handbook''s table 6.18, lowered where convection, moisture and radiation are weaker than in
  its rooms, and never raised'
: ru: 'Метод: k из таблицы 6.18 справочника, уменьшенный, если конвекция, влаговыпадение и излучение слабее, чем
    в её камерах, и никогда не увеличиваемый'
  uk: 'Метод: k з таблиці 6.18 довідника, зменшений, якщо конвекція, вологовипадіння та випромінювання слабші, ніж
    у її камерах, і ніколи не збільшуваний'
tubes_high is not used on a ceiling:
  ru: tubes_high не используется для потолочной батареи
  uk: tubes_high не використовується для стельової батареї
Kobulashvili's ceiling battery is assumed to stand for these sections:
  ru: Для этих секций приняты данные потолочной батареи Кобулашвили
  uk: Для цих секцій прийнято дані стельової батареї Кобулашвілі
One row on a wall, one section high, is assumed (mounting, tubes_high):
  ru: Принята однорядная пристенная батарея высотой в одну секцию (mounting, tubes_high)
  uk: Прийнято однорядну пристінну батарею заввишки в одну секцію (mounting, tubes_high)
Bottom feed is assumed; top feed gives 15 % less (feed):
  ru: Принята нижняя подача; верхняя даёт на 15 % меньше (feed)
  uk: Прийнято нижнє подавання; верхнє дає на 15 % менше (feed)
6 mm of frost is assumed, the most that the handbook reports on a cooler:
  ru: Принят иней толщиной 6 мм, наибольший из измеренных на воздухоохладителе по справочнику
  uk: Прийнято іній завтовшки 6 мм, найбільший із виміряних на повітроохолоджувачі за довідником
the room is below the table's -18 °C, so k is extrapolated:
  ru: в камере холоднее табличных −18 °C, поэтому k экстраполирован
  uk: у камері холодніше за табличні −18 °C, тому k екстрапольовано
fin pitch:
  ru: шаг рёбер
  uk: крок ребер
The 30 mm fin pitch, for unpacked goods, is preferred (fin_pitch):
  ru: Предпочтён шаг рёбер 30 мм, для неупакованных грузов (fin_pitch)
  uk: Перевагу надано кроку ребер 30 мм, для неупакованих вантажів (fin_pitch)
Rank among the sections, 0 being the first:
  ru: Место среди секций, начиная с 0
  uk: Місце серед секцій, починаючи з 0
This section is a whole battery by itself. Name another under section.:
  ru: Эта секция сама является целой батареей. Другую можно указать в section.
  uk: Ця секція сама є цілою батареєю. Іншу можна вказати в section.
'This section is only part of a battery: the parts that complete it count towards the area.':
  ru: 'Эта секция лишь часть батареи: дополняющие её части засчитываются в площадь.'
  uk: 'Ця секція лише частина батареї: частини, що її доповнюють, зараховуються до площі.'
Capacity and area are for one section. Keep a circuit within 80 to 100 m of tube.:
  ru: Производительность и площадь даны для одной секции. Длина труб в одном шланге не должна превышать 80–100 м.
  uk: Продуктивність і площу наведено для однієї секції. Довжина труб в одному шлангу не має перевищувати 80–100
    м.
Humidity {share:.0f} %, assumed as in the handbook's table:
  ru: Влажность принята {share:.0f} %, как в таблице справочника
  uk: Вологість прийнято {share:.0f} %, як у таблиці довідника
'{what}, in the table''s room':
  ru: '{what}, в табличной камере'
  uk: '{what}, у табличній камері'
k in the table, at 10 K:
  ru: k по таблице, при 10 К
  uk: k за таблицею, за 10 К
View factor:
  ru: Коэффициент облучённости
  uk: Коефіцієнт опроміненості
Air-side coefficient:
  ru: Коэффициент теплоотдачи со стороны воздуха
  uk: Коефіцієнт тепловіддачі з боку повітря
Factor for the feed:
  ru: Поправка на способ подачи
  uk: Поправка на спосіб подавання
Convection coefficient:
  ru: Коэффициент конвективной теплоотдачи
  uk: Коефіцієнт конвективної тепловіддачі
Moisture factor:
  ru: Коэффициент влаговыпадения
  uk: Коефіцієнт вологовипадіння
Radiation coefficient:
  ru: Коэффициент теплоотдачи излучением
  uk: Коефіцієнт тепловіддачі випромінюванням
wall:
  ru: пристенная
  uk: пристінна
ceiling:
  ru: потолочная
  uk: стельова
bottom:
  ru: нижняя
  uk: нижня
top:
  ru: верхняя
  uk: верхня
