no temperature within {reach} of the design gives it just its load.:
  ru: в пределах {reach} от расчётной нет температуры, при которой он несёт ровно свою нагрузку.
  uk: у межах {reach} від розрахункової немає температури, за якої він несе рівно своє навантаження.
the two temperatures keep moving each other:
  ru: две температуры не перестают сдвигать друг друга
  uk: дві температури не перестають зсувати одна одну
'on the way to it, at {evaporating} evaporating and {condensing} condensing: {fault}':
  ru: 'на пути к ней, при кипении {evaporating} и конденсации {condensing}: {fault}'
  uk: 'на шляху до неї, за кипіння {evaporating} і конденсації {condensing}: {fault}'
compressor:
  ru: компрессор
  uk: компресор
condenser:
  ru: конденсатор
  uk: конденсатор
evaporator:
  ru: испаритель
  uk: випарник
Compressor, condenser and evaporator:
  ru: Компрессор, конденсатор и испаритель
  uk: Компресор, конденсатор і випарник
'{count} × {unit}':
  ru: '{count} × {unit}'
  uk: '{count} × {unit}'
Design load of the condenser:
  ru: Расчётная нагрузка конденсатора
  uk: Розрахункове навантаження конденсатора
Share of the time that it runs:
  ru: Коэффициент рабочего времени
  uk: Коефіцієнт робочого часу
Discharge temperature:
  ru: Температура нагнетания
  uk: Температура нагнітання
'{units} settle at {capacity}, {evaporating} and {condensing}':
  ru: '{units}: рабочая точка {capacity}, {evaporating} и {condensing}'
  uk: '{units}: робоча точка {capacity}, {evaporating} і {condensing}'
? The evaporator is sized for the load, {load}, and the condenser for the {heat} that the chosen compressor rejects
  at its full {capacity}.
: ru: Испаритель подобран на нагрузку {load}, а конденсатор на {heat}, которые отдаёт выбранный компрессор при полной
    холодопроизводительности {capacity}.
  uk: Випарник підібрано на навантаження {load}, а конденсатор на {heat}, які віддає обраний компресор за повної
    холодопродуктивності {capacity}.
With no compressor, the condenser is sized for {heat}, from the load and the COP of {unit}.:
  ru: 'Компрессор не найден, поэтому конденсатор подобран на {heat}: по нагрузке и холодильному коэффициенту {unit}.'
  uk: 'Компресор не знайдено, тому конденсатор підібрано на {heat}: за навантаженням і холодильним коефіцієнтом
    {unit}.'
'{name} was not used: this calculation has no case {case}':
  ru: '{name} не использована: в этом расчёте нет случая {case}'
  uk: '{name} не використано: у цьому розрахунку немає випадку {case}'
'the liquid at {liquid} is no warmer than what cools the condenser: that takes a subcooler with a colder coolant':
  ru: 'жидкость при {liquid} не теплее среды, охлаждающей конденсатор: нужен переохладитель с более холодной средой'
  uk: 'рідина за {liquid} не тепліша за середовище, що охолоджує конденсатор: потрібен переохолоджувач із холоднішим
    середовищем'
The heat of subcooling is counted in the condenser's load:
  ru: Теплота переохлаждения включена в нагрузку конденсатора
  uk: Теплоту переохолодження включено до навантаження конденсатора
solved so that neither exchanger has area to spare:
  ru: найдено из условия, что ни у одного аппарата нет запаса поверхности
  uk: знайдено з умови, що жоден апарат не має запасу поверхні
rated at the balance point:
  ru: рассчитано в рабочей точке
  uk: розраховано в робочій точці
COP:
  ru: Холодильный коэффициент
  uk: Холодильний коефіцієнт
Imbalance:
  ru: Небаланс
  uk: Небаланс
? At the balance point the coolant flows and inlets, the superheat, the subcooling and the fouling are those of
  the design, and the pipes lose no pressure
: ru: В рабочей точке расходы и входные температуры сред, перегрев, переохлаждение и загрязнения равны расчётным,
    а потерь давления в трубопроводах нет
  uk: У робочій точці витрати й вхідні температури середовищ, перегрів, переохолодження та забруднення дорівнюють
    розрахунковим, а втрат тиску в трубопроводах немає
? 'an exchanger settles where its rating jumps, as between laminar and turbulent flow: the figures are for the side
  on which it has area to spare'
: ru: 'рабочая точка аппарата приходится на скачок характеристики, например между ламинарным и турбулентным течением:
    данные приведены для стороны с запасом поверхности'
  uk: 'робоча точка апарата припадає на стрибок характеристики, наприклад між ламінарною і турбулентною течією:
    дані наведено для боку із запасом поверхні'
the capacity at the balance point is below the load:
  ru: холодопроизводительность в рабочей точке ниже нагрузки
  uk: холодопродуктивність у робочій точці нижча за навантаження
Margin of each part that names none:
  ru: Запас для каждой части, где он не задан
  uk: Запас для кожної частини, де його не задано
'{headline}, where a limit is broken':
  ru: '{headline}, где нарушено ограничение'
  uk: '{headline}, де порушено обмеження'
Two stages also need an intermediate vessel, which is not chosen here.:
  ru: Для двух ступеней нужен ещё промежуточный сосуд; здесь он не подбирается.
  uk: Для двох ступенів потрібна ще проміжна посудина; тут її не підібрано.
Capacity:
  ru: Производительность
  uk: Продуктивність
Compressor power:
  ru: Мощность компрессора
  uk: Потужність компресора
Heat gained in the suction line:
  ru: Теплоприток во всасывающем трубопроводе
  uk: Теплоприплив у всмоктувальному трубопроводі
Heat rejected:
  ru: Отводимая теплота
  uk: Відведена теплота
Evaporator takes in:
  ru: Испаритель принимает
  uk: Випарник приймає
Evaporator coolant outlet:
  ru: Хладоноситель на выходе из испарителя
  uk: Холодоносій на виході з випарника
Condenser gives off:
  ru: Конденсатор отдаёт
  uk: Конденсатор віддає
Condenser coolant outlet:
  ru: Охлаждающая среда на выходе из конденсатора
  uk: Охолоджувальне середовище на виході з конденсатора
Cooling load:
  ru: Холодильная нагрузка
  uk: Холодильне навантаження
Keys of a compressor's duty:
  ru: Ключи задания на компрессор
  uk: Ключі завдання на компресор
Keys of a condenser's duty:
  ru: Ключи задания на конденсатор
  uk: Ключі завдання на конденсатор
Keys of an evaporator's or an air cooler's duty:
  ru: Ключи задания на испаритель или воздухоохладитель
  uk: Ключі завдання на випарник або повітроохолоджувач
A balance point takes all three units. See below for why none fits.:
  ru: Для рабочей точки нужны все три части. Ниже сказано, почему ничего не подходит.
  uk: Для робочої точки потрібні всі три частини. Нижче сказано, чому нічого не підходить.
'Nothing fits for: {parts}':
  ru: 'Не удалось подобрать: {parts}'
  uk: 'Не вдалося підібрати: {parts}'
'The {part} stands in the way of a balance: {why}':
  ru: 'Выходу на рабочую точку мешает {part}: {why}'
  uk: 'Виходу на робочу точку заважає {part}: {why}'
'{part}, at the balance point: {text}':
  ru: '{part}, в рабочей точке: {text}'
  uk: '{part}, у робочій точці: {text}'
? Each unit meets the design duty, but at full capacity they would not settle. Control the compressor's capacity,
  or match the units more closely.
: ru: Каждая часть отвечает расчётному режиму, но при полной производительности режим не установится. Регулируйте
    производительность компрессора или точнее согласуйте оборудование.
  uk: Кожна частина відповідає розрахунковому режиму, але за повної продуктивності режим не встановиться. Регулюйте
    продуктивність компресора або точніше узгодьте обладнання.
'{units}: no balance point':
  ru: '{units}: рабочей точки нет'
  uk: '{units}: робочої точки немає'
? 'the superheat counts as cooling, but the vapour at {suction} is warmer than the {inlet} that enters the evaporator.
  Without a liquid-suction exchanger, write ''superheat_in: suction_line'''
: ru: 'перегрев учтён как полезный, но пар при {suction} теплее среды на входе в испаритель ({inlet}). Если нет
    регенеративного теплообменника, укажите ''superheat_in: suction_line'''
  uk: 'перегрів враховано як корисний, але пара за {suction} тепліша за середовище на вході у випарник ({inlet}).
    Якщо немає регенеративного теплообмінника, вкажіть ''superheat_in: suction_line'''
