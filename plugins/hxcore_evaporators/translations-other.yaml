Open-tank evaporator:
  ru: Испаритель открытого типа
  uk: Випарник відкритого типу
Tank less evaporating:
  ru: Разность температур бака и кипения
  uk: Різниця температур бака й кипіння
'Method: the given k, on the table''s area, fouling included':
  ru: 'Метод: заданный k, отнесённый к табличной поверхности, с учётом загрязнений'
  uk: 'Метод: заданий k, віднесений до табличної поверхні, з урахуванням забруднень'
'Method: recommended flux. 470 W/m2 a kelvin is assumed, the lowest that the books'' figures give on the table''s area':
  ru: 'Метод: рекомендуемая плотность теплового потока. Принято 470 Вт/м² на кельвин, наименьшее значение по данным
    книг для табличной поверхности'
  uk: 'Метод: рекомендована густина теплового потоку. Прийнято 470 Вт/м² на кельвін, найменше значення за даними
    книг для табличної поверхні'
k was measured from -15 to 0 °C; colder brine is more viscous and gives less:
  ru: k измерен от −15 до 0 °C; более холодный рассол имеет большую вязкость и даёт меньше
  uk: k виміряно від −15 до 0 °C; холодніший розсіл в'язкіший і дає менше
Heat flux:
  ru: Плотность теплового потока
  uk: Густина теплового потоку
the flux is {flux:.2f} kW/m2, above the handbook's 3.5 kW/m2 for such units:
  ru: плотность теплового потока {flux:.2f} кВт/м² выше 3,5 кВт/м² по справочнику для таких аппаратов
  uk: густина теплового потоку {flux:.2f} кВт/м² вища за 3,5 кВт/м² за довідником для таких апаратів
The tank is stirred, so all of it is at coolant.outlet:
  ru: Бак перемешивается, поэтому весь он имеет температуру coolant.outlet
  uk: Бак перемішується, тому весь він має температуру coolant.outlet
'The load is taken as given: the handbook adds 10-20 % to a net load for pumps and pipes':
  ru: 'Нагрузка принята как задана: справочник добавляет к полезной нагрузке 10–20 % на насосы и трубопроводы'
  uk: 'Навантаження прийнято як задано: довідник додає до корисного навантаження 10–20 % на насоси й трубопроводи'
Area needed:
  ru: Требуемая площадь
  uk: Потрібна площа
Margin:
  ru: Запас
  uk: Запас
? '{coolant} would freeze on the wall, taken midway between tank and refrigerant at {wall}: it freezes at {freezing}.
  Raise evaporating, or take a stronger coolant.fluid.'
: ru: '{coolant} замёрзнет на стенке, температура которой принята средней между баком и хладагентом, {wall}: температура
    замерзания {freezing}. Повысьте evaporating или возьмите более крепкий coolant.fluid.'
  uk: '{coolant} замерзне на стінці, температуру якої прийнято середньою між баком і холодоагентом, {wall}: температура
    замерзання {freezing}. Підвищте evaporating або візьміть міцніший coolant.fluid.'
'evaporating is below the coolant''s freezing point: ice can form, and k does not allow for it':
  ru: 'температура кипения ниже точки замерзания хладоносителя: может намерзать лёд, а k этого не учитывает'
  uk: 'температура кипіння нижча за точку замерзання холодоносія: може намерзати лід, а k цього не враховує'
Liquid outlet temperature:
  ru: Температура жидкости на выходе
  uk: Температура рідини на виході
Liquid flow:
  ru: Расход жидкости
  uk: Витрата рідини
Water-cooled subcooler:
  ru: Водяной переохладитель
  uk: Водяний переохолоджувач
Liquid inlet temperature:
  ru: Температура жидкости на входе
  uk: Температура рідини на вході
liquid.outlet ({outlet}) must be above coolant.inlet ({inlet}). The textbook leaves 3 K.:
  ru: liquid.outlet ({outlet}) должно быть выше coolant.inlet ({inlet}). Учебник оставляет 3 К.
  uk: liquid.outlet ({outlet}) має бути вище за coolant.inlet ({inlet}). Підручник залишає 3 К.
Log-mean temperature difference:
  ru: Среднелогарифмический температурный напор
  uk: Середньологарифмічний температурний напір
k is above the textbook's 465 to 700 W/(m2 K):
  ru: k выше 465–700 Вт/(м²·К) по учебнику
  uk: k вищий за 465–700 Вт/(м²·К) за підручником
'coolant.fluid: the recommended k is for water, not {coolant}. Give k.':
  ru: 'coolant.fluid: рекомендуемый k относится к воде, а не к {coolant}. Задайте k.'
  uk: 'coolant.fluid: рекомендований k стосується води, а не {coolant}. Задайте k.'
'Method: recommended k, in counterflow. 465 W/(m2 K) is assumed, the lowest of the textbook''s 465 to 700, fouling included':
  ru: 'Метод: рекомендуемый k, противоток. Принято 465 Вт/(м²·К), нижняя граница 465–700 по учебнику, с учётом загрязнений'
  uk: 'Метод: рекомендований k, протитечія. Прийнято 465 Вт/(м²·К), нижня межа 465–700 за підручником, з урахуванням
    забруднень'
solved at these flows and inlet temperatures:
  ru: найдено при этих расходах и температурах на входе
  uk: знайдено за цих витрат і температур на вході
Coldest that the liquid can leave:
  ru: Наименьшая температура жидкости на выходе
  uk: Найнижча температура рідини на виході
Most that it can carry at this flow:
  ru: Наибольшая нагрузка при этом расходе
  uk: Найбільше навантаження за цієї витрати
liquid.outlet ({outlet}) must be below liquid.inlet ({inlet}). Are they swapped?:
  ru: liquid.outlet ({outlet}) должно быть ниже liquid.inlet ({inlet}). Не перепутаны ли они?
  uk: liquid.outlet ({outlet}) має бути нижче за liquid.inlet ({inlet}). Чи не переплутано їх?
Liquid enthalpy at the inlet:
  ru: Энтальпия жидкости на входе
  uk: Ентальпія рідини на вході
Liquid enthalpy at the outlet:
  ru: Энтальпия жидкости на выходе
  uk: Ентальпія рідини на виході
'load and liquid.flow disagree: that liquid gives up {carried}, not {load}. Remove one.':
  ru: 'load и liquid.flow не согласуются: эта жидкость отдаёт {carried}, а не {load}. Уберите одно из них.'
  uk: 'load і liquid.flow не узгоджуються: ця рідина віддає {carried}, а не {load}. Приберіть одне з них.'
Intermediate temperature:
  ru: Промежуточная температура
  uk: Проміжна температура
Liquid temperature before the coil:
  ru: Температура жидкости перед змеевиком
  uk: Температура рідини перед змійовиком
Low-stage suction temperature:
  ru: Температура всасывания нижней ступени
  uk: Температура всмоктування нижнього ступеня
Low-stage discharge temperature:
  ru: Температура нагнетания нижней ступени
  uk: Температура нагнітання нижнього ступеня
Intermediate vessel with a coil:
  ru: Промежуточный сосуд со змеевиком
  uk: Проміжна посудина зі змійовиком
Cooling load of the low stage:
  ru: Холодопроизводительность нижней ступени
  uk: Холодопродуктивність нижнього ступеня
Coil outlet less intermediate:
  ru: Недорекуперация на выходе из змеевика
  uk: Недорекуперація на виході зі змійовика
Highest vapour velocity:
  ru: Наибольшая скорость пара
  uk: Найбільша швидкість пари
'Method: the recommended vapour velocity for the shell, and k for the coil':
  ru: 'Метод: рекомендуемая скорость пара для корпуса и k для змеевика'
  uk: 'Метод: рекомендована швидкість пари для корпусу та k для змійовика'
the vessel is at {intermediate}, outside the -15 to -5 °C of the handbook's tests:
  ru: температура в сосуде {intermediate}, вне диапазона испытаний по справочнику, от −15 до −5 °C
  uk: температура в посудині {intermediate}, поза діапазоном випробувань за довідником, від −15 до −5 °C
'max_velocity is above the handbook''s 0.8 m/s: liquid can reach the compressor':
  ru: 'max_velocity выше 0,8 м/с по справочнику: жидкость может попасть в компрессор'
  uk: 'max_velocity вище за 0,8 м/с за довідником: рідина може потрапити в компресор'
k is above the handbook's 400 to 450 W/(m2 K):
  ru: k выше 400–450 Вт/(м²·К) по справочнику
  uk: k вищий за 400–450 Вт/(м²·К) за довідником
Coil area needed:
  ru: Требуемая площадь змеевика
  uk: Потрібна площа змійовика
Vapour velocity:
  ru: Скорость пара
  uk: Швидкість пари
Margin of the coil:
  ru: Запас по змеевику
  uk: Запас за змійовиком
Margin of the shell:
  ru: Запас по корпусу
  uk: Запас за корпусом
'{low} ({cold}) must be below {high} ({warm}). Change one of them.':
  ru: '{low} ({cold}) должно быть ниже {high} ({warm}). Измените одно из них.'
  uk: '{low} ({cold}) має бути нижче за {high} ({warm}). Змініть одне з них.'
Intermediate pressure:
  ru: Промежуточное давление
  uk: Проміжний тиск
The intermediate pressure is assumed to give both stages the same ratio:
  ru: Промежуточное давление принято из равенства отношений давлений в ступенях
  uk: Проміжний тиск прийнято з рівності відношень тисків у ступенях
The liquid is assumed to reach the vessel without subcooling:
  ru: Принято, что жидкость поступает в сосуд без переохлаждения
  uk: Прийнято, що рідина надходить у посудину без переохолодження
Liquid temperature after the coil:
  ru: Температура жидкости после змеевика
  uk: Температура рідини після змійовика
? 'the coil has nothing to cool: liquid comes at {liquid}, and intermediate plus approach is {outlet}. Lower one
  of those two.'
: ru: 'змеевику нечего охлаждать: жидкость поступает при {liquid}, а intermediate плюс approach равно {outlet}.
    Уменьшите одно из этих двух.'
  uk: 'змійовику нічого охолоджувати: рідина надходить за {liquid}, а intermediate плюс approach дорівнює {outlet}.
    Зменште одне з цих двох.'
suction is not used, because discharge is given:
  ru: suction не используется, так как задано discharge
  uk: suction не використовується, бо задано discharge
The low stage is assumed to draw saturated vapour:
  ru: Принято, что нижняя ступень всасывает насыщенный пар
  uk: Прийнято, що нижній ступінь всмоктує насичену пару
The low stage is assumed isentropic, as in the textbook; give discharge if it is known:
  ru: Сжатие в нижней ступени принято изоэнтропным, как в учебнике; задайте discharge, если оно известно
  uk: Стиснення в нижньому ступені прийнято ізоентропним, як у підручнику; задайте discharge, якщо воно відоме
Vapour leaving the evaporator, saturated:
  ru: Насыщенный пар на выходе из испарителя
  uk: Насичена пара на виході з випарника
Vapour leaving the low stage:
  ru: Пар после нижней ступени
  uk: Пара після нижнього ступеня
Vapour leaving the vessel, saturated:
  ru: Насыщенный пар на выходе из сосуда
  uk: Насичена пара на виході з посудини
Liquid before the coil:
  ru: Жидкость перед змеевиком
  uk: Рідина перед змійовиком
Liquid after the coil:
  ru: Жидкость после змеевика
  uk: Рідина після змійовика
Vapour density:
  ru: Плотность пара
  uk: Густина пари
liquid is so warm that none of it is left after the valve. Lower liquid or condensing.:
  ru: жидкость настолько тёплая, что после дросселирования её не остаётся. Понизьте liquid или condensing.
  uk: рідина настільки тепла, що після дроселювання її не залишається. Знизьте liquid або condensing.
Low-stage flow:
  ru: Расход в нижней ступени
  uk: Витрата в нижньому ступені
Load on the coil:
  ru: Нагрузка на змеевик
  uk: Навантаження на змійовик
Liquid boiled off by the vapour:
  ru: Жидкость, выкипающая на охлаждение пара
  uk: Рідина, що википає на охолодження пари
Liquid boiled off by the coil:
  ru: Жидкость, выкипающая на охлаждение змеевика
  uk: Рідина, що википає на охолодження змійовика
High-stage flow:
  ru: Расход в верхней ступени
  uk: Витрата у верхньому ступені
Vapour leaving the vessel:
  ru: Объёмный расход пара из сосуда
  uk: Об'ємна витрата пари з посудини
