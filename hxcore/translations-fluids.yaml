# Russian and Ukrainian for the English text that a report can show, keyed by that text. Model-translated.
? 'Give the value in the call, or supply a table of it: a TableFluid, passed as the fluid or returned by a
  plugin''s hxcore_fluids.'
: ru: 'Задайте значение в вызове или дайте его таблицу: TableFluid, переданную как среда или возвращённую
    из hxcore_fluids плагина.'
  uk: 'Задайте значення у виклику або дайте його таблицю: TableFluid, передану як середовище чи повернуту
    з hxcore_fluids плагіна.'
density:
  ru: плотность
  uk: густина
viscosity:
  ru: вязкость
  uk: в’язкість
conductivity:
  ru: теплопроводность
  uk: теплопровідність
specific heat (cp):
  ru: теплоёмкость (cp)
  uk: теплоємність (cp)
enthalpy:
  ru: энтальпия
  uk: ентальпія
entropy:
  ru: энтропия
  uk: ентропія
expansion coefficient:
  ru: коэффициент объёмного расширения
  uk: коефіцієнт об’ємного розширення
saturation pressure:
  ru: давление насыщения
  uk: тиск насичення
latent heat:
  ru: теплота парообразования
  uk: теплота пароутворення
surface tension:
  ru: поверхностное натяжение
  uk: поверхневий натяг
liquid {property}:
  ru: '{property} жидкости'
  uk: '{property} рідини'
vapour {property}:
  ru: '{property} пара'
  uk: '{property} пари'
'{fluid} is supercritical at {T:.2f} °C: it boils and condenses only below {limit:.2f} °C.':
  ru: '{fluid} при {T:.2f} °C находится выше критической точки: кипение и конденсация возможны только ниже
    {limit:.2f} °C.'
  uk: '{fluid} за {T:.2f} °C перебуває вище критичної точки: кипіння й конденсація можливі лише нижче {limit:.2f}
    °C.'
? '{fluid} has no data for the {property} of its superheated vapour, which takes an equation of state. Choose
  a fluid that CoolProp has.'
: ru: '{fluid}: для перегретого пара нет данных ({property}), нужно уравнение состояния. Выберите среду, которая
    есть в CoolProp.'
  uk: '{fluid}: для перегрітої пари немає даних ({property}), потрібне рівняння стану. Виберіть середовище,
    яке є в CoolProp.'
'{fluid} vapour cannot be at {T:.2f} °C, below its saturation temperature of {T_sat:.2f} °C.':
  ru: '{fluid}: пар не может иметь температуру {T:.2f} °C, ниже температуры насыщения {T_sat:.2f} °C.'
  uk: '{fluid}: пара не може мати температуру {T:.2f} °C, нижчу за температуру насичення {T_sat:.2f} °C.'
? '{fluid} has no data for its {property} at a given pressure. Leave the pressure out to take the saturated
  liquid, or give the value in the call.'
: ru: '{fluid}: нет данных при заданном давлении ({property}). Уберите давление, чтобы взять насыщенную жидкость,
    или задайте значение в вызове.'
  uk: '{fluid}: немає даних за заданого тиску ({property}). Приберіть тиск, щоб узяти насичену рідину, або
    задайте значення у виклику.'
'{fluid} freezes at {limit:.2f} °C, so it is not liquid at {T:.2f} °C.':
  ru: '{fluid} замерзает при {limit:.2f} °C, поэтому при {T:.2f} °C это не жидкость.'
  uk: '{fluid} замерзає за {limit:.2f} °C, тому за {T:.2f} °C це не рідина.'
'{fluid} has no data for its {property}. {mend}':
  ru: '{fluid}: нет данных ({property}). {mend}'
  uk: '{fluid}: немає даних ({property}). {mend}'
'{solute} brine of {density:g} kg/m3, taken as its density at 15 °C, is {per_cent:g} % by mass.':
  ru: Раствор ({solute}) плотностью {density:g} кг/м3, отнесённой к 15 °C, имеет массовую долю {per_cent:g}
    %.
  uk: Розчин ({solute}) густиною {density:g} кг/м3, віднесеною до 15 °C, має масову частку {per_cent:g} %.
'{solute} brine that freezes at {T:g} °C is {per_cent:g} % by mass.':
  ru: Раствор ({solute}), замерзающий при {T:g} °C, имеет массовую долю {per_cent:g} %.
  uk: Розчин ({solute}), що замерзає за {T:g} °C, має масову частку {per_cent:g} %.
The data for {fluid} end at {limit:.0f} °C and do not reach {T:.2f} °C.:
  ru: '{fluid}: данные кончаются на {limit:.0f} °C и не доходят до {T:.2f} °C.'
  uk: '{fluid}: дані закінчуються на {limit:.0f} °C і не сягають {T:.2f} °C.'
'{solute} brine of {value:g} kg/m3 is off the data, which run from {low:.1f} to {high:.1f} kg/m3 at 15 °C.':
  ru: 'Раствор ({solute}) плотностью {value:g} кг/м3 лежит вне данных: они охватывают от {low:.1f} до {high:.1f}
    кг/м3 при 15 °C.'
  uk: 'Розчин ({solute}) густиною {value:g} кг/м3 лежить поза даними: вони охоплюють від {low:.1f} до {high:.1f}
    кг/м3 за 15 °C.'
'No {solute} brine freezes at {T:g} °C: the data run from 0 down to {limit:.1f} °C.':
  ru: 'Нет раствора ({solute}), замерзающего при {T:g} °C: данные охватывают от 0 до {limit:.1f} °C.'
  uk: 'Немає розчину ({solute}), що замерзає за {T:g} °C: дані охоплюють від 0 до {limit:.1f} °C.'
'{solute} {value:g} % is off the data: give above 0 and at most {limit:g} % by mass.':
  ru: '{solute} {value:g} % лежит вне данных: задайте больше 0 и не более {limit:g} % по массе.'
  uk: '{solute} {value:g} % лежить поза даними: задайте понад 0 і не більше {limit:g} % за масою.'
? 'Humid air is assumed to have the properties of dry air: 10 g of moisture a kilogram would lower its density
  by 0.6 % and raise its specific heat by 0.9 %. Moisture that condenses or freezes out is not counted in
  these properties.'
: ru: 'Свойства влажного воздуха приняты как у сухого: 10 г влаги на килограмм снизили бы плотность на 0,6
    % и повысили бы теплоёмкость на 0,9 %. Выпадение влаги и инея в этих свойствах не учтено.'
  uk: 'Властивості вологого повітря прийнято як у сухого: 10 г вологи на кілограм знизили б густину на 0,6
    % і підвищили б теплоємність на 0,9 %. Випадання вологи та інею в цих властивостях не враховано.'
humid air:
  ru: влажный воздух
  uk: вологе повітря
Air with a humidity_ratio of 0 has no dew point.:
  ru: У воздуха с humidity_ratio, равным 0, нет точки росы.
  uk: Повітря з humidity_ratio, що дорівнює 0, не має точки роси.
The data for humid air run from {low:.0f} to {high:.0f} °C and do not reach {T:.2f} °C.:
  ru: Данные для влажного воздуха охватывают от {low:.0f} до {high:.0f} °C и не доходят до {T:.2f} °C.
  uk: Дані для вологого повітря охоплюють від {low:.0f} до {high:.0f} °C і не сягають {T:.2f} °C.
relative_humidity runs from 0 to 1 (0.6 for 60 %) and cannot be {value:g}.:
  ru: relative_humidity лежит между 0 и 1 (0,6 для 60 %) и не может равняться {value:g}.
  uk: relative_humidity лежить між 0 і 1 (0,6 для 60 %) і не може дорівнювати {value:g}.
? There is no humid air this moist at {T:.2f} °C and {p:.6g} Pa. Check the humidity, and that the pressure
  is absolute and in Pa.
: ru: При {T:.2f} °C и {p:.6g} Па воздух не бывает таким влажным. Проверьте влажность и то, что давление абсолютное
    и задано в Па.
  uk: За {T:.2f} °C і {p:.6g} Па повітря не буває таким вологим. Перевірте вологість і те, що тиск абсолютний
    і заданий у Па.
humidity_ratio runs from 0 to 1 kg/kg (0.008 for 8 g/kg) and cannot be {value:g}.:
  ru: humidity_ratio лежит между 0 и 1 кг/кг (0,008 для 8 г/кг) и не может равняться {value:g}.
  uk: humidity_ratio лежить між 0 і 1 кг/кг (0,008 для 8 г/кг) і не може дорівнювати {value:g}.
'{fault} Python takes kelvin: if {value:g} is in °C, give {kelvin:g}.':
  ru: '{fault} В Python температуру задают в кельвинах: если {value:g} дано в °C, задайте {kelvin:g}.'
  uk: '{fault} У Python температуру задають у кельвінах: якщо {value:g} подано в °C, задайте {kelvin:g}.'
The pressure of {fluid} is absolute and must be above zero, not {p:g} Pa.:
  ru: '{fluid}: давление абсолютное и должно быть больше нуля, а не {p:g} Па.'
  uk: '{fluid}: тиск абсолютний і має бути більшим за нуль, а не {p:g} Па.'
For {fluid}, {name} must be a finite number, not {value}.:
  ru: '{fluid}: {name} должно быть конечным числом, а не {value}.'
  uk: '{fluid}: {name} має бути скінченним числом, а не {value}.'
? '{fluid} is a blend: its saturation temperature is taken as the dew point. Its glide ({glide:.1f} K at 0
  °C) is not modelled, so it condenses up to that much colder than stated.'
: ru: '{fluid} — смесь: за температуру насыщения принята точка росы. Температурный глайд ({glide:.1f} К при
    0 °C) не учтён, поэтому конденсация идёт при температуре ниже указанной, вплоть до этой разности.'
  uk: '{fluid} — суміш: за температуру насичення прийнято точку роси. Температурний глайд ({glide:.1f} К за
    0 °C) не враховано, тому конденсація відбувається за температури, нижчої від указаної, аж до цієї різниці.'
'{fluid} has no data for its {property} at {T:.2f} °C. {mend}':
  ru: '{fluid}: нет данных при {T:.2f} °C ({property}). {mend}'
  uk: '{fluid}: немає даних за {T:.2f} °C ({property}). {mend}'
The data for {fluid} begin at {limit:.2f} °C and do not reach down to {T:.2f} °C.:
  ru: '{fluid}: данные начинаются с {limit:.2f} °C и не доходят до {T:.2f} °C.'
  uk: '{fluid}: дані починаються з {limit:.2f} °C і не сягають {T:.2f} °C.'
'Air at {T:.2f} °C is at or near liquefaction: as a stream at one atmosphere it is taken above {limit:.2f} °C only.':
  ru: 'Воздух при {T:.2f} °C сжижается или близок к этому: как поток при атмосферном давлении он рассчитывается
    только выше {limit:.2f} °C.'
  uk: 'Повітря за {T:.2f} °C зріджується або близьке до цього: як потік за атмосферного тиску його розраховують
    лише вище {limit:.2f} °C.'
The data for {fluid} end at {limit:.0f} °C and do not reach {T:.0f} °C.:
  ru: '{fluid}: данные кончаются на {limit:.0f} °C и не доходят до {T:.0f} °C.'
  uk: '{fluid}: дані закінчуються на {limit:.0f} °C і не сягають {T:.0f} °C.'
? CoolProp has no single-phase {property} of {fluid} at {T:.2f} °C and {p:.6g} Pa. Check that the state is
  neither saturated nor solid, or give the value in the call.
: ru: '{fluid}: в CoolProp нет данных ({property}) для однофазного состояния при {T:.2f} °C и {p:.6g} Па.
    Проверьте, что состояние не насыщенное и не твёрдое, или задайте значение в вызове.'
  uk: '{fluid}: у CoolProp немає даних ({property}) для однофазного стану за {T:.2f} °C і {p:.6g} Па. Перевірте,
    що стан не насичений і не твердий, або задайте значення у виклику.'
? '{fluid} has no saturation temperature at {p:.6g} Pa: its data run from {low:.6g} Pa to the critical pressure,
  {high:.6g} Pa.'
: ru: '{fluid}: при {p:.6g} Па нет температуры насыщения; данные охватывают от {low:.6g} Па до критического
    давления {high:.6g} Па.'
  uk: '{fluid}: за {p:.6g} Па немає температури насичення; дані охоплюють від {low:.6g} Па до критичного тиску
    {high:.6g} Па.'
? '{fluid} has no wet or superheated state with an entropy of {entropy:.6g} J/(kg K) at the pressure of {T:.2f}
  °C: its saturated vapour has {vapour:.6g} J/(kg K).'
: ru: '{fluid}: при давлении насыщения для {T:.2f} °C нет влажного или перегретого пара с энтропией {entropy:.6g}
    Дж/(кг·К); у насыщенного пара она равна {vapour:.6g} Дж/(кг·К).'
  uk: '{fluid}: за тиску насичення для {T:.2f} °C немає вологої чи перегрітої пари з ентропією {entropy:.6g}
    Дж/(кг·К); у насиченої пари вона дорівнює {vapour:.6g} Дж/(кг·К).'
'Where CoolProp has no data for {fluid}, these come from a table ({source}): {properties}.':
  ru: '{fluid}: свойства, которых нет в CoolProp, взяты из таблицы ({source}): {properties}.'
  uk: '{fluid}: властивості, яких немає в CoolProp, узято з таблиці ({source}): {properties}.'
? 'The table of {fluid} gives its {property} from {low:.2f} to {high:.2f} °C only, not at {T:.2f} °C. Extend
  the table: it is never extrapolated.'
: ru: '{fluid}: в таблице {property} есть только от {low:.2f} до {high:.2f} °C, но не при {T:.2f} °C. Дополните
    таблицу: она не экстраполируется.'
  uk: '{fluid}: у таблиці {property} є лише від {low:.2f} до {high:.2f} °C, але не за {T:.2f} °C. Доповніть
    таблицю: її не екстраполюють.'
The table of {fluid} gives saturation from {low:.6g} to {high:.6g} Pa only, not at {p:.6g} Pa.:
  ru: '{fluid}: в таблице насыщение дано только от {low:.6g} до {high:.6g} Па, но не при {p:.6g} Па.'
  uk: '{fluid}: у таблиці насичення подано лише від {low:.6g} до {high:.6g} Па, але не за {p:.6g} Па.'
'The properties of {fluid} come from a table: {source}.':
  ru: '{fluid}: свойства взяты из таблицы: {source}.'
  uk: '{fluid}: властивості взято з таблиці: {source}.'
