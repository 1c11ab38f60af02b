Air inlet temperature:
  ru: Температура воздуха на входе
  uk: Температура повітря на вході
'{key} ({air}) must be below condensing ({condensing}), or no heat flows. Change one of them.':
  ru: '{key} ({air}) должно быть ниже condensing ({condensing}), иначе теплота не передаётся. Измените одно из них.'
  uk: '{key} ({air}) має бути нижче за condensing ({condensing}), інакше теплота не передається. Змініть одне з
    них.'
? 'the refrigerant is under {pressure} gauge, above the {design} for which the handbook has such units designed:
  check the nameplate'
: ru: 'избыточное давление хладагента {pressure} выше расчётных {design}, которые справочник даёт для таких аппаратов:
    сверьтесь с паспортом'
  uk: 'надлишковий тиск холодоагенту {pressure} вищий за розрахункові {design}, які довідник дає для таких апаратів:
    звіртеся з паспортом'
Wet-bulb temperature:
  ru: Температура мокрого термометра
  uk: Температура мокрого термометра
Condensing temperature of the rating:
  ru: Паспортная температура конденсации
  uk: Паспортна температура конденсації
Evaporative condenser:
  ru: Испарительный конденсатор
  uk: Випарний конденсатор
Relative humidity:
  ru: Относительная влажность
  uk: Відносна вологість
Share of the rated duty to count on:
  ru: Учитываемая доля паспортной производительности
  uk: Враховувана частка паспортної продуктивності
'the table does not give the condensing temperature of its duty: add rated_condensing':
  ru: 'в таблице нет температуры конденсации, к которой относится производительность: добавьте rated_condensing'
  uk: 'у таблиці немає температури конденсації, якої стосується продуктивність: додайте rated_condensing'
'condensing: above 80 °C the spray water is too near boiling for this method. Lower it.':
  ru: 'condensing: выше 80 °C орошающая вода слишком близка к кипению для этого метода. Понизьте значение.'
  uk: 'condensing: вище 80 °C зрошувальна вода надто близька до кипіння для цього методу. Знизьте значення.'
'condensing: at or below 0 °C the spray water freezes. Raise it.':
  ru: 'condensing: при 0 °C и ниже орошающая вода замерзает. Повысьте значение.'
  uk: 'condensing: за 0 °C і нижче зрошувальна вода замерзає. Підвищте значення.'
Saturated air at the condensing temperature:
  ru: Насыщенный воздух при температуре конденсации
  uk: Насичене повітря за температури конденсації
Saturated air at the wet bulb:
  ru: Насыщенный воздух при температуре мокрого термометра
  uk: Насичене повітря за температури мокрого термометра
Enthalpy potential:
  ru: Энтальпийный напор
  uk: Ентальпійний напір
'Method: the table''s duty, scaled by the enthalpy potential, at sea level and full fan speed':
  ru: 'Метод: табличная производительность, пересчитанная по энтальпийному напору, на уровне моря и при полной скорости
    вентиляторов'
  uk: 'Метод: таблична продуктивність, перерахована за ентальпійним напором, на рівні моря та за повної швидкості
    вентиляторів'
'the wet bulb is below 0 °C: the spray water can freeze, and a dry coil gives far less':
  ru: 'температура мокрого термометра ниже 0 °C: орошающая вода может замёрзнуть, а сухой змеевик отводит гораздо
    меньше'
  uk: 'температура мокрого термометра нижча за 0 °C: зрошувальна вода може замерзнути, а сухий змійовик відводить
    значно менше'
'condensing is above the 47 °C up to which such units are rated: the scaling overstates them':
  ru: 'температура конденсации выше 47 °C, до которых нормируют такие аппараты: пересчёт завышает производительность'
  uk: 'температура конденсації вища за 47 °C, до яких нормують такі апарати: перерахунок завищує продуктивність'
Duty in the table:
  ru: Производительность по таблице
  uk: Продуктивність за таблицею
Capacity at this duty:
  ru: Производительность в этом режиме
  uk: Продуктивність у цьому режимі
Heat flux:
  ru: Плотность теплового потока
  uk: Густина теплового потоку
Area needed:
  ru: Требуемая площадь
  uk: Потрібна площа
Margin:
  ru: Запас
  uk: Запас
the rating credits {flux:.2f} kW/m2, above the textbook's 2.3 kW/m2 for such units:
  ru: пересчёт даёт {flux:.2f} кВт/м², больше 2,3 кВт/м² по учебнику для таких аппаратов
  uk: перерахунок дає {flux:.2f} кВт/м², більше за 2,3 кВт/м² за підручником для таких апаратів
'the table names no refrigerant and is taken to be for ammonia: with {fluid} expect less':
  ru: 'хладагент в таблице не указан и принят аммиаком: на {fluid} производительность будет ниже'
  uk: 'холодоагент у таблиці не вказано і прийнято аміак: на {fluid} продуктивність буде нижчою'
'{key} is not used, because air.wet_bulb is given':
  ru: '{key} не используется, так как задано air.wet_bulb'
  uk: '{key} не використовується, бо задано air.wet_bulb'
air.wet_bulb cannot be above air.inlet, the dry bulb. Are they swapped?:
  ru: air.wet_bulb не может быть выше air.inlet, температуры сухого термометра. Не перепутаны ли они?
  uk: air.wet_bulb не може бути вище за air.inlet, температуру сухого термометра. Чи не переплутано їх?
air.wet_bulb is {given}, but air.inlet and air.humidity give {found}. Remove one.:
  ru: air.wet_bulb равно {given}, а air.inlet и air.humidity дают {found}. Уберите одно из них.
  uk: air.wet_bulb дорівнює {given}, а air.inlet та air.humidity дають {found}. Приберіть одне з них.
rated_condensing replaces the temperature that the table prints for its duty:
  ru: rated_condensing заменяет температуру, напечатанную в таблице для её производительности
  uk: rated_condensing замінює температуру, надруковану в таблиці для її продуктивності
Wet bulb of the rating:
  ru: Паспортная температура мокрого термометра
  uk: Паспортна температура мокрого термометра
rated_condensing must be above the wet bulb of the rating, {bulb}.:
  ru: rated_condensing должно быть выше паспортной температуры мокрого термометра, {bulb}.
  uk: rated_condensing має бути вище за паспортну температуру мокрого термометра, {bulb}.
Saturated air at the rated condensing:
  ru: Насыщенный воздух при паспортной температуре конденсации
  uk: Насичене повітря за паспортної температури конденсації
Saturated air at the rated wet bulb:
  ru: Насыщенный воздух при паспортной температуре мокрого термометра
  uk: Насичене повітря за паспортної температури мокрого термометра
Enthalpy potential of the rating:
  ru: Паспортный энтальпийный напор
  uk: Паспортний ентальпійний напір
Air-cooled condenser:
  ru: Воздушный конденсатор
  uk: Повітряний конденсатор
Air density at the inlet:
  ru: Плотность воздуха на входе
  uk: Густина повітря на вході
Air specific heat:
  ru: Удельная теплоёмкость воздуха
  uk: Питома теплоємність повітря
'Method: the given k, on the finned area, with the table''s air flow at sea level':
  ru: 'Метод: заданный k, отнесённый к оребрённой поверхности, при табличном расходе воздуха на уровне моря'
  uk: 'Метод: заданий k, віднесений до оребреної поверхні, за табличної витрати повітря на рівні моря'
'k is above the textbook''s 30 to 50 W/(m2 K): is it on the finned area?':
  ru: 'k выше 30–50 Вт/(м²·К) по учебнику: отнесён ли он к оребрённой поверхности?'
  uk: 'k вищий за 30–50 Вт/(м²·К) за підручником: чи віднесено його до оребреної поверхні?'
? 'Method: recommended k with the table''s air flow at sea level. 30 W/(m2 K) on the finned area is assumed, the
  lowest of the textbook''s 30 to 50'
: ru: 'Метод: рекомендуемый k при табличном расходе воздуха на уровне моря. Принято 30 Вт/(м²·К) по оребрённой поверхности,
    нижняя граница 30–50 по учебнику'
  uk: 'Метод: рекомендований k за табличної витрати повітря на рівні моря. Прийнято 30 Вт/(м²·К) за оребреною поверхнею,
    нижня межа 30–50 за підручником'
'This is a rough choice: the table prints neither tubes nor rating temperatures.':
  ru: 'Подбор ориентировочный: в таблице нет ни числа труб, ни паспортных температур.'
  uk: 'Підбір орієнтовний: у таблиці немає ні кількості труб, ні паспортних температур.'
the table's area is the inner one, and k is for the finned area:
  ru: в таблице дана внутренняя поверхность, а k относится к оребрённой
  uk: у таблиці наведено внутрішню поверхню, а k стосується оребреної
'{load} is above the {printed} that the table prints without its temperatures':
  ru: '{load} больше {printed}, напечатанных в таблице без указания температур'
  uk: '{load} більше за {printed}, надруковані в таблиці без зазначення температур'
Heat capacity of the air flow:
  ru: Водяной эквивалент потока воздуха
  uk: Водяний еквівалент потоку повітря
Effectiveness:
  ru: Эффективность
  uk: Ефективність
'Method: the given k, on the table''s area, fouling included':
  ru: 'Метод: заданный k, отнесённый к табличной поверхности, с учётом загрязнений'
  uk: 'Метод: заданий k, віднесений до табличної поверхні, з урахуванням забруднень'
k is above the 1150 W/(m2 K) that the handbook reports for such units after long service:
  ru: k выше 1150 Вт/(м²·К), которые справочник приводит для таких аппаратов после долгой эксплуатации
  uk: k вищий за 1150 Вт/(м²·К), які довідник наводить для таких апаратів після тривалої експлуатації
'coolant.fluid: the recommended k is for water, not {coolant}. Give k.':
  ru: 'coolant.fluid: рекомендуемый k относится к воде, а не к {coolant}. Задайте k.'
  uk: 'coolant.fluid: рекомендований k стосується води, а не {coolant}. Задайте k.'
? 'Method: recommended k. 700 W/(m2 K) on the table''s area is assumed, the lowest of the textbook''s 700 to 930,
  fouling included'
: ru: 'Метод: рекомендуемый k. Принято 700 Вт/(м²·К) по табличной поверхности, нижняя граница 700–930 по учебнику,
    с учётом загрязнений'
  uk: 'Метод: рекомендований k. Прийнято 700 Вт/(м²·К) за табличною поверхнею, нижня межа 700–930 за підручником,
    з урахуванням забруднень'
the mean difference is {difference:.1f} K, above the 4 to 7 K of the recommended k:
  ru: средний температурный напор {difference:.1f} К выше 4–7 К, для которых рекомендован k
  uk: середній температурний напір {difference:.1f} К вищий за 4–7 К, для яких рекомендовано k
Vertical shell-and-tube condenser:
  ru: Вертикальный кожухотрубный конденсатор
  uk: Вертикальний кожухотрубний конденсатор
Water on a metre of tube perimeter:
  ru: Плотность орошения на метр периметра труб
  uk: Густина зрошення на метр периметра труб
'the tubes get {film:.2f} kg/s of water a metre of perimeter, below the 0.56 at which they were tested: k may be lower':
  ru: 'на метр периметра труб приходится {film:.2f} кг/с воды, меньше 0,56 при испытаниях: k может быть ниже'
  uk: 'на метр периметра труб припадає {film:.2f} кг/с води, менше за 0,56 під час випробувань: k може бути нижчим'
Atmospheric condenser:
  ru: Оросительный конденсатор
  uk: Зрошувальний конденсатор
coolant.inlet is the water that falls on the coils. Evaporation is not credited:
  ru: coolant.inlet относится к воде, поступающей на змеевики. Испарение не учитывается
  uk: coolant.inlet стосується води, що надходить на змійовики. Випаровування не враховано
Water over one section:
  ru: Расход воды на одну секцию
  uk: Витрата води на одну секцію
a section gets {flow} of water, outside the 10 to 12 m3/h for which k is recommended:
  ru: на секцию приходится {flow} воды, вне 10–12 м³/ч, для которых рекомендован k
  uk: на секцію припадає {flow} води, поза 10–12 м³/год, для яких рекомендовано k
Air:
  ru: Воздух
  uk: Повітря
safer:
  ru: дающий больший запас
  uk: що дає більший запас
CoolProp:
  ru: CoolProp
  uk: CoolProp
Air flow:
  ru: Расход воздуха
  uk: Витрата повітря
Air outlet temperature:
  ru: Температура воздуха на выходе
  uk: Температура повітря на виході
At these temperatures the table's air flow cannot carry this load at any k.:
  ru: При этих температурах табличный расход воздуха не отведёт такую нагрузку ни при каком k.
  uk: За цих температур таблична витрата повітря не відведе такого навантаження за жодного k.
Share of the rated duty, if these temperatures were measured:
  ru: Доля номинальной нагрузки, если эти температуры измерены
  uk: Частка номінального навантаження, якщо ці температури виміряно
