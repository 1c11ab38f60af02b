Compressor intercooler with finned tubes:
  ru: Промежуточный охладитель компрессора с оребрёнными трубами
  uk: Проміжний охолоджувач компресора з оребреними трубами
'{rows} rows of {tubes} tubes ''{tube}'', {length} long, {passes}-pass':
  ru: 'Рядов: {rows}, труб ''{tube}'' в ряду: {tubes}, длина {length}, ходов: {passes}'
  uk: 'Рядів: {rows}, труб ''{tube}'' у ряду: {tubes}, довжина {length}, ходів: {passes}'
'{mass}, {volume}, air at {velocity}':
  ru: '{mass}, {volume}, скорость воздуха {velocity}'
  uk: '{mass}, {volume}, швидкість повітря {velocity}'
rows must be a multiple of passes, so that each pass has whole rows.:
  ru: rows должно быть кратно passes, чтобы в каждом ходе было целое число рядов.
  uk: rows має бути кратним passes, щоб у кожному ході було ціле число рядів.
The air is dry; nozzles, headers and the pumps' own losses are not included:
  ru: Воздух сухой; патрубки, коллекторы и собственные потери насосов не учтены
  uk: Повітря сухе; патрубки, колектори та власні втрати насосів не враховано
'the guide proposes the tube ''{tube}'' by calculation: check that it can be had':
  ru: 'труба ''{tube}'' предложена в пособии по расчёту: проверьте, выпускается ли она'
  uk: 'трубу ''{tube}'' запропоновано в посібнику за розрахунком: перевірте, чи її виробляють'
The coolant enters below the air's dew point, so the coldest tubes may sweat.:
  ru: 'Теплоноситель на входе холоднее точки росы воздуха: на самых холодных трубах возможен конденсат.'
  uk: 'Теплоносій на вході холодніший за точку роси повітря: на найхолодніших трубах можливий конденсат.'
Air flow:
  ru: Расход воздуха
  uk: Витрата повітря
Absolute air pressure:
  ru: Абсолютное давление воздуха
  uk: Абсолютний тиск повітря
Air inlet temperature:
  ru: Температура воздуха на входе
  uk: Температура повітря на вході
Air outlet temperature:
  ru: Температура воздуха на выходе
  uk: Температура повітря на виході
Coolant passes:
  ru: Число ходов теплоносителя
  uk: Число ходів теплоносія
'No design meets this duty. It is stopped by: {limits}':
  ru: 'Ни одна конструкция не удовлетворяет заданию. Мешает: {limits}'
  uk: 'Жодна конструкція не задовольняє завдання. Заважає: {limits}'
? These passes of cross flow cannot reach these temperatures with any area. Allow more passes, raise air.outlet
  or lower coolant.outlet.
: ru: При таком числе ходов перекрёстного тока эти температуры недостижимы при любой поверхности. Допустите больше
    ходов, повысьте air.outlet или понизьте coolant.outlet.
  uk: За такого числа ходів перехресної течії ці температури недосяжні за будь-якої поверхні. Дозвольте більше ходів,
    підвищте air.outlet або знизьте coolant.outlet.
'''{tube}'' comes out smaller, but beyond the guide''s ranges. To take it, write ''tube.stock: {tube}''.':
  ru: 'С трубой ''{tube}'' аппарат меньше, но выходит за пределы, указанные в пособии. Чтобы взять её, напишите
    ''tube.stock: {tube}''.'
  uk: 'З трубою ''{tube}'' апарат менший, але виходить за межі, вказані в посібнику. Щоб узяти її, напишіть ''tube.stock:
    {tube}''.'
Raise that limit or max_length ({length}), free what the duty fixes of the bundle, or share the air between coolers.:
  ru: Увеличьте этот предел или max_length ({length}), снимите заданные размеры пучка или разделите воздух между
    охладителями.
  uk: Збільште цю межу або max_length ({length}), зніміть задані розміри пучка або розділіть повітря між охолоджувачами.
What to make least:
  ru: Что минимизировать
  uk: Що мінімізувати
Tube layout:
  ru: Расположение труб
  uk: Розташування труб
Stock tube:
  ru: Труба из сортамента
  uk: Труба із сортаменту
its coolant is slow:
  ru: мала скорость теплоносителя
  uk: мала швидкість теплоносія
a correlation is out of range:
  ru: корреляция вне своего диапазона
  uk: кореляція поза своїм діапазоном
'The best with a tube that was in production: {design}.':
  ru: 'Лучший вариант с серийной трубой: {design}.'
  uk: 'Найкращий варіант із серійною трубою: {design}.'
passes:
  ru: число ходов
  uk: число ходів
Factor for cross flow:
  ru: Поправка на перекрёстный ток
  uk: Поправка на перехресну течію
Coolant pressure drop:
  ru: Потери давления теплоносителя
  uk: Втрати тиску теплоносія
Effectiveness as built:
  ru: Эффективность принятой конструкции
  uk: Ефективність прийнятої конструкції
Area needed:
  ru: Требуемая площадь
  uk: Потрібна площа
Mass of the finned tubes:
  ru: Масса оребрённых труб
  uk: Маса оребрених труб
Bundle volume:
  ru: Объём пучка
  uk: Об'єм пучка
air pressure drop:
  ru: потеря давления воздуха
  uk: втрата тиску повітря
air velocity:
  ru: скорость воздуха
  uk: швидкість повітря
coolant velocity:
  ru: скорость теплоносителя
  uk: швидкість теплоносія
coolant pressure drop:
  ru: потеря давления теплоносителя
  uk: втрата тиску теплоносія
Air mass flux in the narrowest section:
  ru: Массовая скорость воздуха в узком сечении
  uk: Масова швидкість повітря у вузькому перерізі
Air velocity:
  ru: Скорость воздуха
  uk: Швидкість повітря
Air-side coefficient:
  ru: Коэффициент теплоотдачи со стороны воздуха
  uk: Коефіцієнт тепловіддачі з боку повітря
Fin efficiency:
  ru: Эффективность ребра
  uk: Ефективність ребра
Surface efficiency:
  ru: Эффективность поверхности
  uk: Ефективність поверхні
Coolant velocity:
  ru: Скорость теплоносителя
  uk: Швидкість теплоносія
Coolant-side coefficient:
  ru: Коэффициент теплоотдачи со стороны теплоносителя
  uk: Коефіцієнт тепловіддачі з боку теплоносія
For free convection in the slow coolant, its film is assumed to take a quarter of the difference:
  ru: Для свободной конвекции в медленном теплоносителе принято, что на него приходится четверть напора
  uk: Для вільної конвекції в повільному теплоносії прийнято, що на нього припадає чверть напору
Overall coefficient k:
  ru: Коэффициент теплопередачи k
  uk: Коефіцієнт теплопередачі k
k on the tube without its fins:
  ru: k на поверхность трубы без рёбер
  uk: k на поверхню труби без ребер
Air film:
  ru: Теплоотдача воздуха
  uk: Тепловіддача повітря
Coolant film:
  ru: Теплоотдача теплоносителя
  uk: Тепловіддача теплоносія
Wall and fouling:
  ru: Стенка и загрязнения
  uk: Стінка й забруднення
Loss of the bank in velocity heads:
  ru: Коэффициент сопротивления пучка
  uk: Коефіцієнт опору пучка
Air pressure drop:
  ru: Потери давления воздуха
  uk: Втрати тиску повітря
Friction factor:
  ru: Коэффициент трения
  uk: Коефіцієнт тертя
Air pumping power:
  ru: Мощность на прокачку воздуха
  uk: Потужність на прокачування повітря
Coolant pumping power:
  ru: Мощность на прокачку теплоносителя
  uk: Потужність на прокачування теплоносія
Area without the fins:
  ru: Поверхность без рёбер
  uk: Поверхня без ребер
Transfer units of the air:
  ru: Число единиц переноса по воздуху
  uk: Число одиниць перенесення за повітрям
Capacity as built:
  ru: Производительность принятого аппарата
  uk: Продуктивність прийнятого апарата
Air outlet as built:
  ru: Температура воздуха за принятой конструкцией
  uk: Температура повітря за прийнятою конструкцією
'the coolant runs at {velocity:.2f} m/s, below the usual {slow:.2f} m/s: the tubes will foul sooner':
  ru: 'скорость теплоносителя {velocity:.2f} м/с ниже обычных {slow:.2f} м/с: трубы будут загрязняться быстрее'
  uk: 'швидкість теплоносія {velocity:.2f} м/с нижча за звичайні {slow:.2f} м/с: труби забруднюватимуться швидше'
tube length:
  ru: длина трубы
  uk: довжина труби
A deposit of 0.5 m2 K/kW in the bore, the guide's after 5000 h, is assumed besides the wall:
  ru: Помимо стенки приняты отложения в трубе 0,5 м2 К/кВт, по пособию после 5000 ч
  uk: Крім стінки прийнято відкладення в трубі 0,5 м2 К/кВт, за посібником після 5000 год
Tube diameter at the fins' root:
  ru: Диаметр трубы у основания рёбер
  uk: Діаметр труби біля основи ребер
Diameter at which the two metals meet:
  ru: Диаметр по стыку двух металлов
  uk: Діаметр по стику двох металів
Tube bore:
  ru: Внутренний диаметр трубы
  uk: Внутрішній діаметр труби
Fin diameter:
  ru: Диаметр рёбер
  uk: Діаметр ребер
Fin pitch:
  ru: Шаг рёбер
  uk: Крок ребер
Fin thickness at the root:
  ru: Толщина ребра у основания
  uk: Товщина ребра біля основи
Fin thickness at the tip:
  ru: Толщина ребра у вершины
  uk: Товщина ребра біля вершини
Fin thickness:
  ru: Толщина ребра
  uk: Товщина ребра
Conductivity of the fins:
  ru: Теплопроводность рёбер
  uk: Теплопровідність ребер
Conductivity of the tube:
  ru: Теплопроводность трубы
  uk: Теплопровідність труби
Roughness of the bore:
  ru: Шероховатость внутри трубы
  uk: Шорсткість усередині труби
Mass of a metre of tube:
  ru: Масса метра трубы
  uk: Маса метра труби
Tube pitch across the air:
  ru: Поперечный шаг труб
  uk: Поперечний крок труб
Tube pitch along the air:
  ru: Продольный шаг труб
  uk: Поздовжній крок труб
'its fins, {diameter} across, would overlap: raise transverse_pitch or longitudinal_pitch':
  ru: 'её рёбра диаметром {diameter} перекрывались бы: увеличьте transverse_pitch или longitudinal_pitch'
  uk: 'її ребра діаметром {diameter} перекривалися б: збільште transverse_pitch або longitudinal_pitch'
Tube roughness {value}, assumed:
  ru: Шероховатость труб принята {value}
  uk: Шорсткість труб прийнято {value}
'The tube ''{tube}'' cannot be used: {reason}.':
  ru: 'Труба ''{tube}'' непригодна: {reason}.'
  uk: 'Труба ''{tube}'' непридатна: {reason}.'
The tube's mass is derived from its dimensions:
  ru: Масса трубы вычислена по её размерам
  uk: Масу труби обчислено за її розмірами
The tube's steel is assumed to be stainless, the only one in the guide's table:
  ru: 'Сталь трубы принята нержавеющей: другой в таблице пособия нет'
  uk: 'Сталь труби прийнято нержавіючою: іншої в таблиці посібника немає'
Tube pitches that are not given leave 1 mm between fin tips, the guide's least:
  ru: Незаданные шаги труб оставляют между рёбрами 1 мм, наименьший зазор по пособию
  uk: Незадані кроки труб залишають між ребрами 1 мм, найменший зазор за посібником
there is no air-side correlation for oval tubes:
  ru: для овальных труб нет корреляции по воздушной стороне
  uk: для овальних труб немає кореляції для повітряного боку
the pressure-loss formula does not cover two-start spirals:
  ru: формула потерь давления не охватывает двухзаходные спирали
  uk: формула втрат тиску не охоплює двозахідні спіралі
its row of the table is doubtful:
  ru: её строка в таблице сомнительна
  uk: її рядок у таблиці сумнівний
Relative humidity of the air:
  ru: Относительная влажность воздуха
  uk: Відносна вологість повітря
Frost thickness:
  ru: Толщина инея
  uk: Товщина інею
Conductivity of the frost:
  ru: Теплопроводность инея
  uk: Теплопровідність інею
Circulation ratio:
  ru: Кратность циркуляции
  uk: Кратність циркуляції
Vapour share at the inlet:
  ru: Паросодержание на входе
  uk: Паровміст на вході
Highest fall in boiling temperature:
  ru: Допустимое падение температуры кипения
  uk: Допустиме падіння температури кипіння
Finned coil of an air cooler:
  ru: Оребрённая батарея воздухоохладителя
  uk: Оребрена батарея повітроохолоджувача
'{rows} rows of {tubes} tubes, {length} long, {circuits}-circuit':
  ru: 'Рядов: {rows}, труб в ряду: {tubes}, длина {length}, шлангов: {circuits}'
  uk: 'Рядів: {rows}, труб у ряду: {tubes}, довжина {length}, шлангів: {circuits}'
assumed from the handbook's table 6.1:
  ru: принято по таблице 6.1 справочника
  uk: прийнято за таблицею 6.1 довідника
Water in a kilogram of the entering air:
  ru: Влагосодержание воздуха на входе
  uk: Вологовміст повітря на вході
Air density at the inlet:
  ru: Плотность воздуха на входе
  uk: Густина повітря на вході
Cooling of the air:
  ru: Охлаждение воздуха
  uk: Охолодження повітря
Mean air temperature:
  ru: Средняя температура воздуха
  uk: Середня температура повітря
by default:
  ru: по умолчанию
  uk: за замовчуванням
max_saturation_drop cannot be more than air.inlet less evaporating.:
  ru: max_saturation_drop не может превышать разность air.inlet и evaporating.
  uk: max_saturation_drop не може перевищувати різницю air.inlet та evaporating.
'frost cannot form with evaporating at or above 0 °C: remove frost.':
  ru: 'при evaporating не ниже 0 °C иней не образуется: уберите frost.'
  uk: 'за evaporating не нижче 0 °C іній не утворюється: приберіть frost.'
frost_conductivity is not used, because there is no frost:
  ru: frost_conductivity не используется, так как инея нет
  uk: frost_conductivity не використовується, бо інею немає
assumed for pumped feed:
  ru: принято для насосной подачи
  uk: прийнято для насосної подачі
assumed for direct expansion, with no superheat:
  ru: принято для безнасосной подачи, без перегрева
  uk: прийнято для безнасосної подачі, без перегріву
Vapour share at the outlet:
  ru: Паросодержание на выходе
  uk: Паровміст на виході
Refrigerant flow:
  ru: Расход хладагента
  uk: Витрата холодоагенту
evaporating is taken at the coil's outlet; a return bend is assumed to lose one velocity head:
  ru: evaporating относится к выходу из батареи; потеря в калаче принята равной скоростному напору
  uk: evaporating стосується виходу з батареї; втрату в калачі прийнято рівною швидкісному напору
circuits must divide the number of tubes, so that all circuits are equally long.:
  ru: число труб должно делиться на circuits, чтобы все шланги были одной длины.
  uk: число труб має ділитися на circuits, щоб усі шланги були однієї довжини.
Air flow by volume:
  ru: Объёмный расход воздуха
  uk: Об'ємна витрата повітря
Boiling coefficient:
  ru: Коэффициент теплоотдачи при кипении
  uk: Коефіцієнт тепловіддачі під час кипіння
Circuits:
  ru: Число шлангов
  uk: Число шлангів
'air.flow is too small for this load: the air would have to leave colder than the refrigerant. Give more than {least}.':
  ru: 'air.flow мал для этой нагрузки: воздух должен был бы выйти холоднее хладагента. Задайте больше {least}.'
  uk: 'air.flow замала для цього навантаження: повітря мало б вийти холоднішим за холодоагент. Задайте більше {least}.'
assumed at 0.3 of the way to the refrigerant's:
  ru: принято охлаждение на 0,3 напора на входе
  uk: прийнято охолодження на 0,3 напору на вході
Air density:
  ru: Плотность воздуха
  uk: Густина повітря
Air viscosity:
  ru: Вязкость воздуха
  uk: В'язкість повітря
Air conductivity:
  ru: Теплопроводность воздуха
  uk: Теплопровідність повітря
Air specific heat:
  ru: Удельная теплоёмкость воздуха
  uk: Питома теплоємність повітря
the handbook's for frequent defrosting:
  ru: по справочнику, при частом оттаивании
  uk: за довідником, за частого відтавання
The fan is assumed to keep up the air flow against the frost:
  ru: Принято, что вентилятор сохраняет расход воздуха при инее
  uk: Прийнято, що вентилятор зберігає витрату повітря за інею
'inlet_quality is for a circulation_ratio of 1: remove one.':
  ru: 'inlet_quality задают при circulation_ratio, равной 1: уберите одно из них.'
  uk: 'inlet_quality задають за circulation_ratio, що дорівнює 1: приберіть одне з них.'
assumed after the expansion valve:
  ru: принято после регулирующего вентиля
  uk: прийнято після регулювального вентиля
assumed just before a defrost:
  ru: принято перед оттаиванием
  uk: прийнято перед відтаванням
Latent heat:
  ru: Теплота парообразования
  uk: Теплота пароутворення
Liquid density:
  ru: Плотность жидкости
  uk: Густина рідини
Vapour density:
  ru: Плотность пара
  uk: Густина пари
Rise of the saturation pressure in a kelvin:
  ru: Рост давления насыщения на один кельвин
  uk: Зростання тиску насичення на один кельвін
Friction in a metre of circuit:
  ru: Потери на трение на метре шланга
  uk: Втрати на тертя на метрі шланга
Refrigerant mass flux:
  ru: Массовая скорость хладагента
  uk: Масова швидкість холодоагенту
Circuit length:
  ru: Длина шланга
  uk: Довжина шланга
Loss in a return bend:
  ru: Потеря в калаче
  uk: Втрата в калачі
Pressure drop by acceleration:
  ru: Потери давления на ускорение
  uk: Втрати тиску на прискорення
Refrigerant pressure drop:
  ru: Потери давления хладагента
  uk: Втрати тиску холодоагенту
Fall in boiling temperature:
  ru: Падение температуры кипения
  uk: Падіння температури кипіння
Mean boiling temperature:
  ru: Средняя температура кипения
  uk: Середня температура кипіння
Free share of the face under frost:
  ru: Доля живого сечения под инеем
  uk: Частка живого перерізу під інеєм
Air pressure drop when dry:
  ru: Потери давления воздуха на сухой поверхности
  uk: Втрати тиску повітря на сухій поверхні
Factor for wet fins:
  ru: Поправка на мокрые рёбра
  uk: Поправка на мокрі ребра
solved so that the air gives what the tube takes:
  ru: найдено из равенства потоков от воздуха и через трубу
  uk: знайдено з рівності потоків від повітря та крізь трубу
fall in boiling temperature:
  ru: величина падения температуры кипения
  uk: величина падіння температури кипіння
air outlet:
  ru: температура воздуха на выходе
  uk: температура повітря на виході
its air would have to leave colder than the refrigerant boils:
  ru: воздух должен был бы выйти холоднее кипящего хладагента
  uk: повітря мало б вийти холоднішим за киплячий холодоагент
? 'its air would run at Re = {Re:.0f}, and the formula for plate fins is not to be used above 2500: give h_air,
  or take round fins'
: ru: 'для воздуха было бы Re = {Re:.0f}, а формула для пластинчатых рёбер неприменима выше 2500: задайте h_air
    или возьмите круглые рёбра'
  uk: 'для повітря було б Re = {Re:.0f}, а формула для пластинчастих ребер незастосовна вище 2500: задайте h_air
    або візьміть круглі ребра'
Mean surface temperature:
  ru: Средняя температура поверхности
  uk: Середня температура поверхні
Moisture factor:
  ru: Коэффициент влаговыпадения
  uk: Коефіцієнт вологовипадіння
Air-side coefficient with moisture and frost:
  ru: Коэффициент теплоотдачи воздуха с учётом влаги и инея
  uk: Коефіцієнт тепловіддачі повітря з урахуванням вологи та інею
Heat flux from the air:
  ru: Плотность теплового потока от воздуха
  uk: Густина теплового потоку від повітря
Heat flux:
  ru: Плотность теплового потока
  uk: Густина теплового потоку
Log-mean temperature difference:
  ru: Среднелогарифмический температурный напор
  uk: Середньологарифмічний температурний напір
Frost:
  ru: Иней
  uk: Іній
Refrigerant film:
  ru: Теплоотдача хладагента
  uk: Тепловіддача холодоагенту
Capacity rate of the air:
  ru: Водяной эквивалент воздуха
  uk: Водяний еквівалент повітря
Surface:
  ru: Поверхность
  uk: Поверхня
Heat given up by the moisture:
  ru: Теплота выпадения влаги
  uk: Теплота випадання вологи
Moisture removed:
  ru: Выпадение влаги
  uk: Випадання вологи
'the frost''s surface would be at {T}, so only part of the coil can be frosted: with ''frost: 0 mm'' it is designed as wet':
  ru: 'поверхность инея была бы при {T}, так что иней может покрыть лишь часть батареи: при ''frost: 0 mm'' она
    считается мокрой'
  uk: 'поверхня інею була б за {T}, тож іній може вкрити лише частину батареї: за ''frost: 0 mm'' вона вважається
    мокрою'
'the surface gathers frost, and these figures hold only just after a defrost: give frost':
  ru: 'на поверхности нарастает иней, и эти числа верны лишь сразу после оттаивания: задайте frost'
  uk: 'на поверхні наростає іній, і ці числа правильні лише одразу після відтавання: задайте frost'
'the air leaves colder than the mean surface: one mean temperature is a rough guide to its moisture':
  ru: 'воздух выходит холоднее средней температуры поверхности: выпадение влаги оценено грубо'
  uk: 'повітря виходить холоднішим за середню температуру поверхні: випадання вологи оцінено грубо'
'The mean surface is dry, but the tubes are below the air''s dew point: give the coil a drain.':
  ru: 'В среднем поверхность сухая, но трубы холоднее точки росы воздуха: нужен дренаж.'
  uk: 'У середньому поверхня суха, але труби холодніші за точку роси повітря: потрібен дренаж.'
'at {flux:.1f} kg/(m2 s), above {most}, the air carries droplets off: fit an eliminator or lower air.max_velocity':
  ru: 'при {flux:.1f} кг/(м2 с), выше {most}, воздух уносит капли: поставьте каплеуловитель или уменьшите air.max_velocity'
  uk: 'за {flux:.1f} кг/(м2 с), вище {most}, повітря виносить краплі: встановіть краплевловлювач або зменште air.max_velocity'
The air is held to Re = 2500, beyond which the formula for plate fins fails; h_air lifts this.:
  ru: 'Скорость воздуха ограничена Re = 2500: выше формула для пластинчатых рёбер неверна; h_air снимает это ограничение.'
  uk: 'Швидкість повітря обмежено Re = 2500: вище формула для пластинчастих ребер хибна; h_air знімає це обмеження.'
range of the air-side formula:
  ru: диапазон формулы для воздуха
  uk: діапазон формули для повітря
Equivalent diameter of the air's passage:
  ru: Эквивалентный диаметр воздушного канала
  uk: Еквівалентний діаметр повітряного каналу
Reynolds number of the air:
  ru: Число Рейнольдса для воздуха
  uk: Число Рейнольдса для повітря
Tube outer diameter:
  ru: Наружный диаметр трубы
  uk: Зовнішній діаметр труби
Contact factor of the fins:
  ru: Коэффициент контакта рёбер
  uk: Коефіцієнт контакту ребер
assumed for the wall and an oil film, on the inner area:
  ru: принято для стенки и масляной плёнки, на внутреннюю поверхность
  uk: прийнято для стінки та оливної плівки, на внутрішню поверхню
'tube.fin_diameter is for round fins: remove it, or write ''fins: round''.':
  ru: 'tube.fin_diameter относится к круглым рёбрам: уберите его или напишите ''fins: round''.'
  uk: 'tube.fin_diameter стосується круглих ребер: приберіть його або напишіть ''fins: round''.'
'The tubes are too close for their fins or frost: raise transverse_pitch or longitudinal_pitch.':
  ru: 'Трубы стоят слишком тесно для рёбер или инея: увеличьте transverse_pitch или longitudinal_pitch.'
  uk: 'Труби стоять затісно для ребер або інею: збільште transverse_pitch або longitudinal_pitch.'
'{frost} of frost on each side would close the gap between the fins: raise tube.fin_pitch or give less frost.':
  ru: 'Иней толщиной {frost} с каждой стороны закрыл бы зазор между рёбрами: увеличьте tube.fin_pitch или уменьшите
    frost.'
  uk: 'Іній завтовшки {frost} з кожного боку закрив би зазор між ребрами: збільште tube.fin_pitch або зменште frost.'
Equivalent fin height:
  ru: Условная высота ребра
  uk: Умовна висота ребра
Kind of fins:
  ru: Тип рёбер
  uk: Тип ребер
'The surface, by default: {sizes}':
  ru: 'Поверхность по умолчанию: {sizes}'
  uk: 'Поверхня за замовчуванням: {sizes}'
assumed for rolled or galvanised fins:
  ru: принято для накатных или оцинкованных рёбер
  uk: прийнято для накатних або оцинкованих ребер
assumed for pressed-on fins; it is 1 if they are metallised:
  ru: принято для насадных рёбер; при металлизации равен 1
  uk: прийнято для насадних ребер; за металізації дорівнює 1
'{key} {value}':
  ru: '{key} {value}'
  uk: '{key} {value}'
'{title}: {value}, {why}':
  ru: '{title}: {value}, {why}'
  uk: '{title}: {value}, {why}'
Highest vapour pressure drop:
  ru: Допустимые потери давления пара
  uk: Допустимі втрати тиску пари
Liquid-suction exchanger with smooth tubes:
  ru: Регенеративный теплообменник с гладкими трубами
  uk: Регенеративний теплообмінник із гладкими трубами
'{key} asks for more heat than can pass: the streams'' temperatures would cross. Ask for less.':
  ru: '{key} требует больше теплоты, чем можно передать: температуры потоков пересеклись бы. Задайте меньше.'
  uk: '{key} вимагає більше теплоти, ніж можна передати: температури потоків перетнулися б. Задайте менше.'
the lesser of the handbook's 5.5 kPa and 1 K of saturation, half of a suction line's:
  ru: меньшее из 5,5 кПа по справочнику и 1 K насыщения, половины допустимого для всасывающей линии
  uk: менше з 5,5 кПа за довідником і 1 K насичення, половини допустимого для всмоктувальної лінії
'{outer:.3g} x {wall:.2g} mm':
  ru: '{outer:.3g} x {wall:.2g} мм'
  uk: '{outer:.3g} x {wall:.2g} мм'
'{layers}-layer, {starts}-start coil of {turns} turns, tube {tube}, in a shell of {bore} bore':
  ru: '{layers}-слойный {starts}-заходный змеевик, витков: {turns}, труба {tube}, в кожухе диаметром {bore}'
  uk: '{layers}-шаровий {starts}-західний змійовик, витків: {turns}, труба {tube}, у кожусі діаметром {bore}'
Enthalpy of saturated vapour:
  ru: Энтальпия насыщенного пара
  uk: Ентальпія насиченої пари
Enthalpy of the entering vapour:
  ru: Энтальпия пара на входе
  uk: Ентальпія пари на вході
Heat passed to a kilogram:
  ru: Теплота на килограмм хладагента
  uk: Теплота на кілограм холодоагенту
'The vapour would leave wet: lower liquid.outlet or raise vapour.quality.':
  ru: 'Пар вышел бы влажным: понизьте liquid.outlet или повысьте vapour.quality.'
  uk: 'Пара вийшла б вологою: знизьте liquid.outlet або підвищте vapour.quality.'
'liquid.inlet is so warm that the refrigerant would give no cooling: lower it.':
  ru: 'liquid.inlet так высока, что хладагент не дал бы холода: понизьте её.'
  uk: 'liquid.inlet така висока, що холодоагент не дав би холоду: знизьте її.'
Heat load:
  ru: Тепловая нагрузка
  uk: Теплове навантаження
with ammonia, superheat lowers the cycle's efficiency and raises the discharge temperature:
  ru: на аммиаке перегрев снижает эффективность цикла и повышает температуру нагнетания
  uk: на аміаку перегрів знижує ефективність циклу й підвищує температуру нагнітання
Mean difference in the superheating zone:
  ru: Средний напор в зоне перегрева
  uk: Середній напір у зоні перегріву
Mean liquid temperature:
  ru: Средняя температура жидкости
  uk: Середня температура рідини
Mean vapour temperature:
  ru: Средняя температура пара
  uk: Середня температура пари
vapour.max_pressure_drop must be at most {most}, a fifth of the evaporating pressure.:
  ru: vapour.max_pressure_drop должно быть не более {most}, пятой части давления кипения.
  uk: vapour.max_pressure_drop має бути не більше {most}, п'ятої частини тиску кипіння.
Tube {tube} in a pipe of {bore} bore, {length} long:
  ru: Труба {tube} в трубе с внутренним диаметром {bore}, длина {length}
  uk: Труба {tube} у трубі з внутрішнім діаметром {bore}, довжина {length}
Load of the evaporator:
  ru: Нагрузка испарителя
  uk: Навантаження випарника
Liquid inlet temperature:
  ru: Температура жидкости на входе
  uk: Температура рідини на вході
Vapour outlet temperature:
  ru: Температура пара на выходе
  uk: Температура пари на виході
Liquid outlet temperature:
  ru: Температура жидкости на выходе
  uk: Температура рідини на виході
Highest vapour velocity:
  ru: Наибольшая скорость пара
  uk: Найбільша швидкість пари
Highest liquid velocity:
  ru: Наибольшая скорость жидкости
  uk: Найбільша швидкість рідини
Longest pipe or coil:
  ru: Наибольшая длина трубы или змеевика
  uk: Найбільша довжина труби або змійовика
The streams are taken in pure counterflow; ends and nozzles lose 1.5 velocity heads:
  ru: Принят чистый противоток; на концах и в патрубках теряется 1,5 скоростного напора
  uk: Прийнято чисту протитечію; на кінцях і в патрубках втрачається 1,5 швидкісного напору
Enthalpy of the entering liquid:
  ru: Энтальпия жидкости на входе
  uk: Ентальпія рідини на вході
Heat that dries the vapour:
  ru: Теплота осушения пара
  uk: Теплота осушення пари
Liquid temperature between the zones:
  ru: Температура жидкости между зонами
  uk: Температура рідини між зонами
Mean difference in the drying zone:
  ru: Средний напор в зоне осушения
  uk: Середній напір у зоні осушення
Gain from droplets:
  ru: Рост теплоотдачи от капель
  uk: Зростання тепловіддачі від крапель
The gain from droplets is taken at the drying zone's mean vapour share:
  ru: Влияние капель взято при среднем паросодержании зоны осушения
  uk: Вплив крапель узято за середнього паровмісту зони осушення
Liquid viscosity:
  ru: Вязкость жидкости
  uk: В'язкість рідини
Vapour viscosity:
  ru: Вязкость пара
  uk: В'язкість пари
Liquid conductivity:
  ru: Теплопроводность жидкости
  uk: Теплопровідність рідини
Vapour conductivity:
  ru: Теплопроводность пара
  uk: Теплопровідність пари
Liquid specific heat:
  ru: Теплоёмкость жидкости
  uk: Теплоємність рідини
Vapour specific heat:
  ru: Теплоёмкость пара
  uk: Теплоємність пари
Construction:
  ru: Конструкция
  uk: Конструкція
Liquid-side coefficient:
  ru: Коэффициент теплоотдачи жидкости
  uk: Коефіцієнт тепловіддачі рідини
Pressure drop of dry vapour:
  ru: Потери давления сухого пара
  uk: Втрати тиску сухої пари
Outer area over inner:
  ru: Отношение наружной поверхности к внутренней
  uk: Відношення зовнішньої поверхні до внутрішньої
Area:
  ru: Поверхность
  uk: Поверхня
Area basis:
  ru: Расчётная поверхность
  uk: Розрахункова поверхня
vapour velocity:
  ru: скорость пара
  uk: швидкість пари
liquid velocity:
  ru: скорость жидкости
  uk: швидкість рідини
vapour pressure drop:
  ru: потеря давления пара
  uk: втрата тиску пари
length:
  ru: длина
  uk: довжина
the vapour runs at {velocity:.1f} m/s, below the 5 m/s at which oil is known to return:
  ru: скорость пара {velocity:.1f} м/с ниже 5 м/с, при которых возврат масла подтверждён
  uk: швидкість пари {velocity:.1f} м/с нижча за 5 м/с, за яких повернення оливи підтверджено
Vapour velocity:
  ru: Скорость пара
  uk: Швидкість пари
Liquid velocity:
  ru: Скорость жидкости
  uk: Швидкість рідини
Bore of the outer pipe:
  ru: Внутренний диаметр наружной трубы
  uk: Внутрішній діаметр зовнішньої труби
Tubes:
  ru: Число труб
  uk: Число труб
Length:
  ru: Длина
  uk: Довжина
Tube length:
  ru: Длина труб
  uk: Довжина труб
Flow area of the vapour:
  ru: Проходное сечение для пара
  uk: Прохідний переріз для пари
Vapour-side coefficient:
  ru: Коэффициент теплоотдачи пара
  uk: Коефіцієнт тепловіддачі пари
For free convection in a slow stream, its film is assumed to take a quarter of the difference:
  ru: Для свободной конвекции в медленном потоке принято, что на него приходится четверть напора
  uk: Для вільної конвекції в повільному потоці прийнято, що на нього припадає чверть напору
Layers:
  ru: Число слоёв
  uk: Число шарів
Tubes in a layer:
  ru: Число заходов в слое
  uk: Число заходів у шарі
Mean turns of a tube:
  ru: Среднее число витков трубы
  uk: Середнє число витків труби
Drum diameter:
  ru: Диаметр сердечника
  uk: Діаметр осердя
Pitch of turns and layers:
  ru: Шаг витков и слоёв
  uk: Крок витків і шарів
All tubes of the coil are equally long, and wound 1.4 diameters apart:
  ru: Все трубы змеевика одной длины и навиты с шагом 1,4 диаметра
  uk: Усі труби змійовика однієї довжини й навиті з кроком 1,4 діаметра
Shell bore:
  ru: Внутренний диаметр кожуха
  uk: Внутрішній діаметр кожуха
Mean radius of the coil:
  ru: Средний радиус змеевика
  uk: Середній радіус змійовика
k in the superheating zone:
  ru: k в зоне перегрева
  uk: k у зоні перегріву
Vapour film:
  ru: Теплоотдача пара
  uk: Тепловіддача пари
Liquid film:
  ru: Теплоотдача жидкости
  uk: Тепловіддача рідини
Factor on the pressure drop for droplets:
  ru: Поправка потерь давления на капли
  uk: Поправка втрат тиску на краплі
Vapour pressure drop:
  ru: Потери давления пара
  uk: Втрати тиску пари
Liquid pressure drop:
  ru: Потери давления жидкости
  uk: Втрати тиску рідини
k in the drying zone:
  ru: k в зоне осушения
  uk: k у зоні осушення
Mean temperature difference:
  ru: Средний температурный напор
  uk: Середній температурний напір
The tubes are assumed to be of steel:
  ru: Трубы приняты стальными
  uk: Труби прийнято сталевими
The tubes are assumed to be of copper:
  ru: Трубы приняты медными
  uk: Труби прийнято мідними
Factor on friction in a coil:
  ru: Поправка трения на змеевик
  uk: Поправка тертя на змійовик
Pressure drop across the coil:
  ru: Потери давления на змеевике
  uk: Втрати тиску на змійовику
Tubes in a row:
  ru: Число труб в ряду
  uk: Число труб у ряду
Rows along the air:
  ru: Число рядов по ходу воздуха
  uk: Число рядів за ходом повітря
Longest tube:
  ru: Наибольшая длина трубы
  uk: Найбільша довжина труби
Highest air velocity between the tubes:
  ru: Наибольшая скорость воздуха между трубами
  uk: Найбільша швидкість повітря між трубами
Width that a tube and its fins block:
  ru: Ширина, загромождаемая трубой с рёбрами
  uk: Ширина, яку перекриває труба з ребрами
Free share of the face:
  ru: Доля живого сечения
  uk: Частка живого перерізу
Outer area of a metre of tube:
  ru: Наружная поверхность метра трубы
  uk: Зовнішня поверхня метра труби
Outer area over that of the tube without its fins:
  ru: Степень оребрения
  uk: Ступінь оребрення
Diagonal tube pitch:
  ru: Диагональный шаг труб
  uk: Діагональний крок труб
Width across the tubes:
  ru: Ширина поперёк труб
  uk: Ширина впоперек труб
Depth:
  ru: Глубина
  uk: Глибина
Narrowest section for the air:
  ru: Узкое сечение для воздуха
  uk: Вузький переріз для повітря
Fin height:
  ru: Высота ребра
  uk: Висота ребра
Length of a fin's flank:
  ru: Длина образующей ребра
  uk: Довжина твірної ребра
Fin area on a metre of tube:
  ru: Поверхность рёбер на метре трубы
  uk: Поверхня ребер на метрі труби
Margin asked for:
  ru: Требуемый запас
  uk: Потрібний запас
'The nearest is {design}: {reasons}.':
  ru: 'Ближайший вариант: {design}: {reasons}.'
  uk: 'Найближчий варіант: {design}: {reasons}.'
'{key} ({value}) must be below {other} ({limit}). Change one of them.':
  ru: '{key} ({value}) должно быть ниже {other} ({limit}). Измените одно из них.'
  uk: '{key} ({value}) має бути нижчим за {other} ({limit}). Змініть одне з них.'
the {what} would be {value}, above {key} = {most}:
  ru: '{what} составила бы {value}, выше {key} = {most}'
  uk: '{what} становила б {value}, вище {key} = {most}'
it has {area} of the {needed} that the duty needs with its margin:
  ru: поверхность {area} при {needed}, нужных по заданию с запасом
  uk: поверхня {area} за {needed}, потрібних за завданням із запасом
'{design}: {area}, margin {margin}':
  ru: '{design}: {area}, запас {margin}'
  uk: '{design}: {area}, запас {margin}'
'{design} will not do: {reasons}':
  ru: '{design} не подходит: {reasons}'
  uk: '{design} не підходить: {reasons}'
'{keys} follow from each other: give one of them.':
  ru: '{keys} следуют друг из друга: задайте одно из них.'
  uk: '{keys} випливають одне з одного: задайте одне з них.'
Margin:
  ru: Запас
  uk: Запас
too little area in the size allowed:
  ru: нехватка поверхности в допустимых габаритах
  uk: нестача поверхні в допустимих габаритах
Highest air pressure drop:
  ru: Допустимые потери давления воздуха
  uk: Допустимі втрати тиску повітря
Temperature at the compressor's intake:
  ru: Температура на всасывании компрессора
  uk: Температура на всмоктуванні компресора
Relative humidity at the intake:
  ru: Относительная влажность на всасывании
  uk: Відносна вологість на всмоктуванні
Pressure at the intake:
  ru: Давление на всасывании
  uk: Тиск на всмоктуванні
Fall in the air's enthalpy:
  ru: Понижение энтальпии воздуха
  uk: Зниження ентальпії повітря
Capacity rate of the air over the coolant's:
  ru: Отношение водяных эквивалентов воздуха и теплоносителя
  uk: Відношення водяних еквівалентів повітря й теплоносія
Effectiveness needed:
  ru: Требуемая эффективность
  uk: Потрібна ефективність
Air temperature for heat transfer:
  ru: Определяющая температура воздуха
  uk: Визначальна температура повітря
the coolant warms by {rise:.1f} K; the guide advises at most 15 K:
  ru: теплоноситель нагревается на {rise:.1f} K; пособие советует не более 15 K
  uk: теплоносій нагрівається на {rise:.1f} K; посібник радить не більше 15 K
air.pressure ({pressure}) is below intake.pressure ({intake}). Give both as absolute pressures.:
  ru: air.pressure ({pressure}) ниже intake.pressure ({intake}). Задайте оба давления абсолютными.
  uk: air.pressure ({pressure}) нижчий за intake.pressure ({intake}). Задайте обидва тиски абсолютними.
the guide's usual 5 % of the intake pressure:
  ru: обычные по пособию 5 % давления всасывания
  uk: звичайні за посібником 5 % тиску всмоктування
'air.max_pressure_drop must be at most {most}, a tenth of air.pressure: the method takes the pressure as constant.':
  ru: 'air.max_pressure_drop должно быть не более {most}, десятой части air.pressure: метод считает давление постоянным.'
  uk: 'air.max_pressure_drop має бути не більше {most}, десятої частини air.pressure: метод вважає тиск сталим.'
Dew point of the compressed air:
  ru: Точка росы сжатого воздуха
  uk: Точка роси стисненого повітря
Air density at the mean temperature:
  ru: Плотность воздуха при средней температуре
  uk: Густина повітря за середньої температури
Air viscosity at the mean temperature:
  ru: Вязкость воздуха при средней температуре
  uk: В'язкість повітря за середньої температури
The compressor is assumed to take in air at {T}, {humidity} and {pressure} (intake):
  ru: Принято, что компрессор всасывает воздух при {T}, {humidity} и {pressure} (intake)
  uk: Прийнято, що компресор всмоктує повітря за {T}, {humidity} і {pressure} (intake)
'the dew point is not known at this pressure and humidity: water may condense':
  ru: 'точка росы при таких давлении и влажности неизвестна: возможна конденсация'
  uk: 'точка роси за таких тиску й вологості невідома: можлива конденсація'
Boiling refrigerant, wall and fouling:
  ru: Кипящий хладагент, стенка и загрязнения
  uk: Киплячий холодоагент, стінка та забруднення
titanium:
  ru: титан
  uk: титан
stainless steel:
  ru: нержавеющая сталь
  uk: нержавна сталь
round:
  ru: круглые
  uk: круглі
tube in tube:
  ru: труба в трубе
  uk: труба в трубі
shell and coil:
  ru: кожухозмеевиковый
  uk: кожухозмійовиковий
frosted:
  ru: с инеем
  uk: з інеєм
wet:
  ru: влажная
  uk: волога
dry:
  ru: сухая
  uk: суха
k times area needed, in counterflow:
  ru: Требуемое произведение k на площадь при противотоке
  uk: Потрібний добуток k на площу за протитечії
k of a standard cooler, not used in a design:
  ru: k стандартного воздухоохладителя, при проектировании не используется
  uk: k стандартного повітроохолоджувача, у проєктуванні не використовується
Family of standard coolers, not used in a design:
  ru: Серия стандартных воздухоохладителей, при проектировании не используется
  uk: Серія стандартних повітроохолоджувачів, у проєктуванні не використовується
Areas, capacity and the air's flow are for each coil.:
  ru: Площади, производительность и расход воздуха даны для одного аппарата.
  uk: Площі, продуктивність і витрату повітря наведено для одного апарата.
Raise that limit or max_length ({length}), ask for less superheat, or share the flow between exchangers.:
  ru: Увеличьте этот предел или max_length ({length}), уменьшите перегрев либо разделите поток между теплообменниками.
  uk: Збільште цю межу або max_length ({length}), зменште перегрів чи розподіліть потік між теплообмінниками.
? 'frost closes {share} of the air''s passage: check that the fan can overcome the pressure drop, or raise tube.fin_pitch and transverse_pitch'
: ru: 'иней перекрывает {share} живого сечения: проверьте, хватит ли напора вентилятора, или увеличьте tube.fin_pitch и transverse_pitch'
  uk: 'іній перекриває {share} живого перерізу: перевірте, чи вистачить напору вентилятора, або збільште tube.fin_pitch і transverse_pitch'
Raise that limit, max_length ({length}) or count, or free what the duty fixes of the coil.:
  ru: Увеличьте этот предел, max_length ({length}) или count либо уберите из задания закреплённые размеры.
  uk: Збільште цю межу, max_length ({length}) або count чи приберіть із завдання закріплені розміри.
? 'the air cools to {outlet}, below its dew point of {dew}: fit a separator and a drain for {water:.1f} kg/h. The heat of condensation, {share} more, is not in the load'
: ru: 'воздух охлаждается до {outlet}, ниже точки росы {dew}: нужны влагоотделитель и дренаж на {water:.1f} кг/ч. Теплота конденсации, ещё {share}, в нагрузку не входит'
  uk: 'повітря охолоджується до {outlet}, нижче точки роси {dew}: потрібні вологовіддільник і дренаж на {water:.1f} кг/год. Теплота конденсації, ще {share}, до навантаження не входить'
'the coolant enters below 0 °C and the air''s dew point: frost may block the fins':
  ru: 'теплоноситель входит с температурой ниже 0 °C и точки росы воздуха: иней может забить рёбра'
  uk: 'теплоносій входить із температурою нижче 0 °C і точки роси повітря: іній може забити ребра'
'not used, being for standard coolers: {keys}':
  ru: 'не используется, так как относится к стандартным воздухоохладителям: {keys}'
  uk: 'не використовується, бо стосується стандартних повітроохолоджувачів: {keys}'
Load on one coil:
  ru: Нагрузка на один аппарат
  uk: Навантаження на один апарат
