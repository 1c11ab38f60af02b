Suction temperature:
  ru: Температура всасывания
  uk: Температура всмоктування
Suction superheat:
  ru: Перегрев на всасывании
  uk: Перегрів на всмоктуванні
Liquid temperature before the valve:
  ru: Температура жидкости перед регулирующим вентилем
  uk: Температура рідини перед регулювальним вентилем
Subcooling of the liquid:
  ru: Переохлаждение жидкости
  uk: Переохолодження рідини
Where the vapour gains its superheat:
  ru: Где перегревается пар
  uk: Де перегрівається пара
evaporating ({evaporating}) must be below condensing ({condensing}). Are they swapped?:
  ru: evaporating ({evaporating}) должно быть ниже condensing ({condensing}). Не перепутаны ли они?
  uk: evaporating ({evaporating}) має бути нижче за condensing ({condensing}). Чи не переплутано їх?
'suction ({suction}) must not be below evaporating ({evaporating}): the vapour would be wet.':
  ru: 'suction ({suction}) не может быть ниже evaporating ({evaporating}): пар был бы влажным.'
  uk: 'suction ({suction}) не може бути нижче за evaporating ({evaporating}): пара була б вологою.'
'{key}: the liquid ({liquid}) must be between evaporating ({evaporating}) and condensing ({condensing}).':
  ru: '{key}: температура жидкости ({liquid}) должна быть между evaporating ({evaporating}) и condensing ({condensing}).'
  uk: '{key}: температура рідини ({liquid}) має бути між evaporating ({evaporating}) і condensing ({condensing}).'
'suction and superheat say the same: give one of them.':
  ru: 'suction и superheat задают одно и то же: оставьте одно из них.'
  uk: 'suction і superheat задають те саме: залиште одне з них.'
The superheat counts as useful cooling, as in the ratings (superheat_in):
  ru: Перегрев считается полезным, как и в каталожном режиме (superheat_in)
  uk: Перегрів вважається корисним, як і в каталожному режимі (superheat_in)
'liquid and subcooling say the same: give one of them.':
  ru: 'liquid и subcooling задают одно и то же: оставьте одно из них.'
  uk: 'liquid і subcooling задають те саме: залиште одне з них.'
Suction superheat {value}, by default:
  ru: Перегрев на всасывании {value}, по умолчанию
  uk: Перегрів на всмоктуванні {value}, за замовчуванням
No subcooling of the liquid, by default:
  ru: Без переохлаждения жидкости, по умолчанию
  uk: Без переохолодження рідини, за замовчуванням
Clearance volume:
  ru: Мёртвый объём
  uk: Мертвий об’єм
Pressure loss in each valve:
  ru: Депрессия в каждом клапане
  uk: Депресія в кожному клапані
Exponent of re-expansion:
  ru: Показатель политропы обратного расширения
  uk: Показник політропи зворотного розширення
Allowance for warm cylinder walls:
  ru: Поправка на подогрев от стенок цилиндра
  uk: Поправка на підігрів від стінок циліндра
Slope of the indicated efficiency:
  ru: Коэффициент b индикаторного КПД
  uk: Коефіцієнт b індикаторного ККД
Friction pressure:
  ru: Давление трения
  uk: Тиск тертя
Refrigerating effect:
  ru: Удельная массовая холодопроизводительность
  uk: Питома масова холодопродуктивність
Pressure at point {number}, {where}:
  ru: Давление в точке {number}, {where}
  uk: Тиск у точці {number}, {where}
Enthalpy at point {number}, {where}:
  ru: Энтальпия в точке {number}, {where}
  uk: Ентальпія в точці {number}, {where}
Condensing temperature:
  ru: Температура конденсации
  uk: Температура конденсації
discharge:
  ru: нагнетание
  uk: нагнітання
liquid:
  ru: жидкость
  uk: рідина
after the valve:
  ru: после вентиля
  uk: після вентиля
Heating coefficient:
  ru: Коэффициент подогрева
  uk: Коефіцієнт підігріву
Delivery coefficient:
  ru: Коэффициент подачи
  uk: Коефіцієнт подачі
Isentropic power:
  ru: Адиабатная мощность
  uk: Адіабатна потужність
Indicated efficiency:
  ru: Индикаторный КПД
  uk: Індикаторний ККД
Indicated power:
  ru: Индикаторная мощность
  uk: Індикаторна потужність
Friction power:
  ru: Мощность трения
  uk: Потужність тертя
Shaft power by the method:
  ru: Эффективная мощность по методике
  uk: Ефективна потужність за методикою
Evaporating temperature:
  ru: Температура кипения
  uk: Температура кипіння
suction:
  ru: всасывание
  uk: всмоктування
Entropy at suction:
  ru: Энтропия на всасывании
  uk: Ентропія на всмоктуванні
Specific volume at suction:
  ru: Удельный объём на всасывании
  uk: Питомий об’єм на всмоктуванні
Enthalpy of the vapour leaving the evaporator:
  ru: Энтальпия пара на выходе из испарителя
  uk: Ентальпія пари на виході з випарника
Volumetric capacity:
  ru: Удельная объёмная холодопроизводительность
  uk: Питома об’ємна холодопродуктивність
Indicated delivery coefficient:
  ru: Индикаторный коэффициент подачи
  uk: Індикаторний коефіцієнт подачі
'{title} ({label})':
  ru: '{title} ({label})'
  uk: '{title} ({label})'
Temperature at {where}:
  ru: Температура, {where}
  uk: Температура, {where}
Highest pressure ratio of a stage:
  ru: Наибольшее отношение давлений в ступени
  uk: Найбільше відношення тисків у ступені
Highest pressure difference across a stage:
  ru: Наибольшая разность давлений в ступени
  uk: Найбільша різниця тисків у ступені
Highest discharge temperature:
  ru: Наибольшая температура нагнетания
  uk: Найбільша температура нагнітання
pressure ratio:
  ru: отношение давлений
  uk: відношення тисків
pressure difference:
  ru: разность давлений
  uk: різниця тисків
discharge temperature:
  ru: температура нагнетания
  uk: температура нагнітання
the discharge is at {value}, above {most}:
  ru: температура нагнетания {value}, выше {most}
  uk: температура нагнітання {value}, вище за {most}
'{what} {most}':
  ru: '{what} {most}'
  uk: '{what} {most}'
'Two stages are taken, because in one {broken}. Write ''stages: 1'' to see one stage all the same.':
  ru: 'Приняты две ступени, так как при одной {broken}. Чтобы всё же увидеть одну, задайте ''stages: 1''.'
  uk: 'Прийнято два ступені, бо за одного {broken}. Щоб усе ж побачити один, задайте ''stages: 1''.'
Stages that the limits call for:
  ru: Число ступеней по ограничениям
  uk: Кількість ступенів за обмеженнями
its built-in motor is assumed to suit evaporating from {coldest} to {warmest} only:
  ru: принято, что его встроенный двигатель пригоден только для кипения от {coldest} до {warmest}
  uk: прийнято, що його вбудований двигун придатний лише для кипіння від {coldest} до {warmest}
its {which} of {motor} would have to give {drawn}:
  ru: его {which} на {motor} должен был бы давать {drawn}
  uk: його {which} на {motor} мав би давати {drawn}
the pressure ratio is {value}, above {most}:
  ru: отношение давлений {value}, выше {most}
  uk: відношення тисків {value}, вище за {most}
the pressure difference is {value}, above {most}:
  ru: разность давлений {value}, выше {most}
  uk: різниця тисків {value}, вище за {most}
'{broken}, a limit that is recalled, not printed ({key})':
  ru: '{broken}; этот предел взят по памяти, в источнике его нет ({key})'
  uk: '{broken}; цю межу взято з пам’яті, у джерелі її немає ({key})'
'Limits of a stage, recalled and not printed: {limits}':
  ru: 'Пределы для ступени взяты по памяти, в источнике их нет: {limits}'
  uk: 'Межі для ступеня взято з пам’яті, у джерелі їх немає: {limits}'
'it draws {power}, against {rated} at its rating: its built-in motor may be overloaded':
  ru: 'он потребляет {power} против {rated} в каталожном режиме: встроенный двигатель может быть перегружен'
  uk: 'він споживає {power} проти {rated} у каталожному режимі: вбудований двигун може бути перевантажений'
motor:
  ru: двигатель
  uk: двигун
low-stage motor:
  ru: двигатель нижней ступени
  uk: двигун нижнього ступеня
high-stage motor:
  ru: двигатель верхней ступени
  uk: двигун верхнього ступеня
its {which} of {motor} gives {drawn}, with less than the textbook's 10 % in reserve:
  ru: 'его {which} на {motor} даёт {drawn}: запас меньше 10 %, рекомендуемых учебником'
  uk: 'його {which} на {motor} дає {drawn}: запас менший за 10 %, які радить підручник'
Motors are checked with a drive efficiency of {value}, assumed:
  ru: Двигатели проверены при принятом КПД передачи {value}
  uk: Двигуни перевірено за прийнятого ККД передачі {value}
one stage cannot serve at these temperatures:
  ru: при этих температурах одной ступени недостаточно
  uk: за цих температур одного ступеня недостатньо
one stage serves, so two are offered only if family or stages asks for them:
  ru: достаточно одной ступени; две предлагаются, только если это задано в family или stages
  uk: достатньо одного ступеня; два пропонуються, лише якщо це задано у family або stages
evaporating temperature:
  ru: температура кипения
  uk: температура кипіння
'{overloaded}: order a larger one':
  ru: '{overloaded}: закажите более мощный'
  uk: '{overloaded}: замовте потужніший'
motor power:
  ru: мощность двигателя
  uk: потужність двигуна
it runs at {own}, and speed is {asked}:
  ru: его частота вращения {own}, а в speed задано {asked}
  uk: його частота обертання {own}, а у speed задано {asked}
the method covers one and two stages only:
  ru: методика охватывает только одну и две ступени
  uk: методика охоплює лише один і два ступені
the table does not give the swept volumes of both stages:
  ru: в таблице нет описанных объёмов обеих ступеней
  uk: у таблиці немає описаних об’ємів обох ступенів
stages asks for {asked}, and it has {stages}:
  ru: в stages задано {asked}, а у него {stages}
  uk: у stages задано {asked}, а в нього {stages}
speed is given, and the table prints none for it:
  ru: задано speed, а в таблице его частоты вращения нет
  uk: задано speed, а в таблиці його частоти обертання немає
'The rating prints no suction temperature: {value} is assumed':
  ru: 'Температура всасывания каталожного режима не указана: принято {value}'
  uk: 'Температуру всмоктування каталожного режиму не вказано: прийнято {value}'
'The rating prints no liquid temperature: {value} is assumed':
  ru: 'Температура жидкости каталожного режима не указана: принято {value}'
  uk: 'Температуру рідини каталожного режиму не вказано: прийнято {value}'
'The high stage''s swept volume is not printed: it is from the cylinders and the speed':
  ru: 'Описанный объём верхней ступени не указан: он найден по цилиндрам и частоте вращения'
  uk: 'Описаний об’єм верхнього ступеня не вказано: його знайдено за циліндрами й частотою обертання'
The input is that of the single-phase motor, the larger of the two:
  ru: Потребляемая мощность взята для однофазного двигателя, большая из двух
  uk: Споживану потужність узято для однофазного двигуна, більшу з двох
'The swept volume is not printed: it is from the cylinders, at an assumed 1450 rpm':
  ru: 'Описанный объём не указан: он найден по цилиндрам при принятых 1450 об/мин'
  uk: 'Описаний об’єм не вказано: його знайдено за циліндрами за прийнятих 1450 об/хв'
'The swept volume is not printed: it is from the cylinders and the speed':
  ru: 'Описанный объём не указан: он найден по цилиндрам и частоте вращения'
  uk: 'Описаний об’єм не вказано: його знайдено за циліндрами й частотою обертання'
Piston compressor:
  ru: Поршневой компрессор
  uk: Поршневий компресор
catalog:
  ru: каталог
  uk: каталог
Cooling by a cubic metre swept:
  ru: Холод на кубометр описанного объёма
  uk: Холод на кубометр описаного об’єму
Shaft power:
  ru: Мощность на валу
  uk: Потужність на валу
Heat rejected:
  ru: Отводимая теплота
  uk: Відведена теплота
Pressure ratio of the harder stage:
  ru: Отношение давлений в более нагруженной ступени
  uk: Відношення тисків у більш навантаженому ступені
Most that it can carry:
  ru: Наибольшая возможная нагрузка
  uk: Найбільше можливе навантаження
Capacity at the rating point:
  ru: Холодопроизводительность в каталожном режиме
  uk: Холодопродуктивність у каталожному режимі
rating point:
  ru: каталожный режим
  uk: каталожний режим
with this clearance and valve_loss the method has it deliver nothing at its own rating point:
  ru: при таких clearance и valve_loss методика даёт нулевую подачу в его каталожном режиме
  uk: за таких clearance і valve_loss методика дає нульову подачу в його каталожному режимі
Swept volume that the rating implies:
  ru: Описанный объём, следующий из каталожных данных
  uk: Описаний об’єм, що випливає з каталожних даних
the method misses this unit's own rating by {miss:+.0f} %, so the conversion is less sure:
  ru: методика расходится с каталожными данными этой машины на {miss:+.0f} %, поэтому пересчёт менее надёжен
  uk: методика розходиться з каталожними даними цієї машини на {miss:+.0f} %, тому перерахунок менш надійний
Catalog power over the method's:
  ru: Отношение каталожной мощности к расчётной
  uk: Відношення каталожної потужності до розрахункової
? 'evaporating is too low for this condensing: at a pressure ratio of {ratio:.1f} the machine delivers nothing.
  Raise evaporating, or take more stages.'
: ru: 'evaporating слишком низко для такого condensing: при отношении давлений {ratio:.1f} подача равна нулю. Повысьте
    evaporating или увеличьте число ступеней.'
  uk: 'evaporating занизьке для такого condensing: за відношення тисків {ratio:.1f} подача дорівнює нулю. Підвищте
    evaporating або збільште кількість ступенів.'
Capacity at the duty over that at the rating point:
  ru: Отношение рабочей холодопроизводительности к каталожной
  uk: Відношення робочої холодопродуктивності до каталожної
Capacity:
  ru: Производительность
  uk: Продуктивність
The capacity is converted from the catalog's {capacity} at {evaporating} and {condensing}:
  ru: Холодопроизводительность пересчитана с каталожных {capacity} при {evaporating} и {condensing}
  uk: Холодопродуктивність перераховано з каталожних {capacity} за {evaporating} і {condensing}
'this capacity means a delivery coefficient of {implied:.2f}, far from any in the tables: the conversion is unsure here':
  ru: 'такой холодопроизводительности отвечает коэффициент подачи {implied:.2f}, далёкий от табличных: пересчёт
    здесь ненадёжен'
  uk: 'такій холодопродуктивності відповідає коефіцієнт подачі {implied:.2f}, далекий від табличних: перерахунок
    тут ненадійний'
Margin:
  ru: Запас
  uk: Запас
Load restated at the rating point:
  ru: Нагрузка, приведённая к каталожному режиму
  uk: Навантаження, зведене до каталожного режиму
Swept volume needed by the method alone:
  ru: Требуемый описанный объём только по методике
  uk: Потрібний описаний об’єм лише за методикою
Distance from that volume, which decides between equal capacities:
  ru: Отклонение от этого объёма, решающее при равной холодопроизводительности
  uk: Відхилення від цього об’єму, що вирішує за рівної холодопродуктивності
'The table prints no shaft power: it is from the method alone, which tends to give too little':
  ru: 'Эффективной мощности в таблице нет: она найдена только по методике, которая склонна её занижать'
  uk: 'Ефективної потужності в таблиці немає: її знайдено лише за методикою, яка схильна її занижувати'
Heat gained in the suction line:
  ru: Теплоприток во всасывающем трубопроводе
  uk: Теплоприплив у всмоктувальному трубопроводі
All the power is rejected with the condenser's heat; the discharge is isentropic:
  ru: Вся мощность отводится с теплотой конденсатора; сжатие изоэнтропное
  uk: Уся потужність відводиться з теплотою конденсатора; стиснення ізоентропне
COP:
  ru: Холодильный коэффициент
  uk: Холодильний коефіцієнт
Pressure ratio:
  ru: Отношение давлений
  uk: Відношення тисків
Pressure difference:
  ru: Разность давлений
  uk: Різниця тисків
Discharge temperature:
  ru: Температура нагнетания
  uk: Температура нагнітання
The vessel cools the vapour to saturation and the liquid, in a coil, to its own temperature:
  ru: Промсосуд охлаждает пар до насыщения, а жидкость в змеевике до своей температуры
  uk: Проміжна посудина охолоджує пару до насичення, а рідину в змійовику до своєї температури
Intermediate pressure:
  ru: Промежуточное давление
  uk: Проміжний тиск
Intermediate temperature:
  ru: Промежуточная температура
  uk: Проміжна температура
Stages:
  ru: Число ступеней
  uk: Кількість ступенів
Swept volume, high stage:
  ru: Описываемый объём, ступень высокого давления
  uk: Описуваний об’єм, ступінь високого тиску
Speed:
  ru: Частота вращения
  uk: Частота обертання
Refrigerant flow:
  ru: Расход хладагента
  uk: Витрата холодоагенту
Clearance {value}, assumed as in the textbook:
  ru: Мёртвый объём {value}, принят как в учебнике
  uk: Мертвий об’єм {value}, прийнято як у підручнику
Power at the rating point:
  ru: Мощность в каталожном режиме
  uk: Потужність у каталожному режимі
Electrical input:
  ru: Потребляемая электрическая мощность
  uk: Споживана електрична потужність
The power is scaled from the catalog's {rated} at that point:
  ru: Мощность пересчитана с каталожных {rated} в том же режиме
  uk: Потужність перераховано з каталожних {rated} у тому самому режимі
Cooling load:
  ru: Холодильная нагрузка
  uk: Холодильне навантаження
Number of stages:
  ru: Число ступеней
  uk: Кількість ступенів
Swept volume, low stage:
  ru: Описываемый объём, ступень низкого давления
  uk: Описуваний об’єм, ступінь низького тиску
Swept volume:
  ru: Описываемый объём
  uk: Описуваний об’єм
solved so that the high stage takes what the low stage and the vessel deliver:
  ru: найдено из условия, что верхняя ступень отсасывает пар нижней ступени и промсосуда
  uk: знайдено з умови, що верхній ступінь відсмоктує пару нижнього ступеня та проміжної посудини
'the pressure ratio is too low for this two-stage machine: its high stage would idle.':
  ru: 'отношение давлений слишком мало для этой двухступенчатой машины: верхняя ступень работала бы вхолостую.'
  uk: 'відношення тисків замале для цієї двоступеневої машини: верхній ступінь працював би вхолосту.'
high-stage discharge:
  ru: нагнетание верхней ступени
  uk: нагнітання верхнього ступеня
Indicated delivery coefficient, high stage:
  ru: Индикаторный коэффициент подачи верхней ступени
  uk: Індикаторний коефіцієнт подачі верхнього ступеня
Heating coefficient, high stage:
  ru: Коэффициент подогрева верхней ступени
  uk: Коефіцієнт підігріву верхнього ступеня
Delivery coefficient, high stage:
  ru: Коэффициент подачи верхней ступени
  uk: Коефіцієнт подачі верхнього ступеня
High-stage flow over low-stage flow:
  ru: Отношение расходов верхней и нижней ступеней
  uk: Відношення витрат верхнього й нижнього ступенів
Shaft power, low stage:
  ru: Эффективная мощность нижней ступени
  uk: Ефективна потужність нижнього ступеня
Refrigerant flow, high stage:
  ru: Расход хладагента в верхней ступени
  uk: Витрата холодоагенту у верхньому ступені
Indicated efficiency, high stage:
  ru: Индикаторный КПД верхней ступени
  uk: Індикаторний ККД верхнього ступеня
Shaft power, high stage:
  ru: Эффективная мощность верхней ступени
  uk: Ефективна потужність верхнього ступеня
low-stage discharge:
  ru: нагнетание нижней ступени
  uk: нагнітання нижнього ступеня
high-stage suction:
  ru: всасывание верхней ступени
  uk: всмоктування верхнього ступеня
Specific volume at high-stage suction:
  ru: Удельный объём на всасывании верхней ступени
  uk: Питомий об’єм на всмоктуванні верхнього ступеня
liquid after the coil:
  ru: жидкость после змеевика
  uk: рідина після змійовика
it is so low that the two stages deliver nothing.:
  ru: температура так низка, что подача двух ступеней равна нулю.
  uk: температура така низька, що подача двох ступенів дорівнює нулю.
suction_line:
  ru: всасывающий трубопровод
  uk: всмоктувальний трубопровід
Valve losses 10 kPa, assumed as in the textbook's examples; it gives 5-10 kPa:
  ru: Потери в клапанах 10 кПа приняты как в примерах учебника; он даёт 5-10 кПа
  uk: Втрати в клапанах 10 кПа прийнято як у прикладах підручника; він дає 5-10 кПа
'Valve losses 5 kPa, assumed: of the textbook''s 5-10 kPa it fits the two-stage ratings':
  ru: 'Потери в клапанах приняты 5 кПа: из 5-10 кПа учебника это отвечает данным двухступенчатых машин'
  uk: 'Втрати в клапанах прийнято 5 кПа: з 5-10 кПа підручника це відповідає даним двоступеневих машин'
So thin a margin is within the method's error. Set margin if the load must be met in full.:
  ru: Столь малый запас лежит в пределах погрешности метода. Задайте margin, если нагрузку нужно покрыть полностью.
  uk: Такий малий запас лежить у межах похибки методу. Задайте margin, якщо навантаження треба покрити повністю.
'it gives {times:.1f} times the load: without capacity control it will start and stop often, or pull evaporating far down':
  ru: 'производительность в {times:.1f} раза больше нагрузки: без её регулирования компрессор будет часто включаться
    или сильно понизит температуру кипения'
  uk: 'продуктивність у {times:.1f} раза більша за навантаження: без її регулювання компресор часто вмикатиметься
    або сильно знизить температуру кипіння'
? 'For R22 the catalog has only small hermetic machines: FGN for evaporating from -50 to -25 °C, and FGP from -10
  to 15 °C. Name one as the family to have it rated outside that span, or bring in a maker''s table with ''hxcore
  catalog import''.'
: ru: 'Для R22 в каталоге есть только малые герметичные машины: FGN для кипения от -50 до -25 °C и FGP от -10 до
    15 °C. Укажите серию в family, чтобы рассчитать её вне этих пределов, или загрузите таблицу изготовителя командой
    ''hxcore catalog import''.'
  uk: 'Для R22 у каталозі є лише малі герметичні машини: FGN для кипіння від -50 до -25 °C та FGP від -10 до 15
    °C. Вкажіть серію у family, щоб розрахувати її поза цими межами, або завантажте таблицю виробника командою ''hxcore
    catalog import''.'
