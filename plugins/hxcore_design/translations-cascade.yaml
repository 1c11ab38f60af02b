Refrigerant of the high stage:
  ru: Хладагент верхней ступени
  uk: Холодоагент верхнього ступеня
Refrigerant of the low stage:
  ru: Хладагент нижней ступени
  uk: Холодоагент нижнього ступеня
Cascade condenser-evaporator:
  ru: Конденсатор-испаритель каскадной машины
  uk: Конденсатор-випарник каскадної машини
Temperature of the entering vapour:
  ru: Температура пара на входе
  uk: Температура пари на вході
Surface:
  ru: Поверхность
  uk: Поверхня
Margin asked for:
  ru: Требуемый запас
  uk: Потрібний запас
? 'The three surfaces are compared at the same load, temperatures, fouling and margin. The most compact is shown: give surface for another.'
: ru: 'Три поверхности сравниваются при одинаковых нагрузке, температурах, загрязнении и запасе. Показана самая компактная: для другой задайте surface.'
  uk: 'Три поверхні порівнюються за однакових навантаження, температур, забруднення й запасу. Показано найкомпактнішу: для іншої задайте surface.'
? 'The limit on size stops it: {unit} would carry only {most}. Share the load between several units, or widen the difference between condensing and evaporating.'
: ru: 'Мешает предел по размеру: аппарат ({unit}) передал бы лишь {most}. Разделите нагрузку между несколькими аппаратами или увеличьте разность между condensing и evaporating.'
  uk: 'Заважає межа за розміром: апарат ({unit}) передав би лише {most}. Розділіть навантаження між кількома апаратами або збільште різницю між condensing і evaporating.'
No unit meets the duty:
  ru: Ни один аппарат не отвечает заданию
  uk: Жоден апарат не відповідає завданню
'{unit}, {area}: margin {margin}, {asked} asked':
  ru: '{unit}, {area}: запас {margin}, требуется {asked}'
  uk: '{unit}, {area}: запас {margin}, потрібно {asked}'
'{unit}, {area}, will not do: margin {margin}, {asked} asked':
  ru: '{unit}, {area}, не подходит: запас {margin}, требуется {asked}'
  uk: '{unit}, {area}, не підходить: запас {margin}, потрібно {asked}'
'{figures}; the gain from fins is untested':
  ru: '{figures}; выигрыш от оребрения не проверен опытом'
  uk: '{figures}; виграш від оребрення не перевірено дослідом'
'not used with {surface}: {keys}':
  ru: 'для поверхности «{surface}» не используется: {keys}'
  uk: 'для поверхні «{surface}» не використовується: {keys}'
the fewest that will do:
  ru: наименьшее достаточное число
  uk: найменша достатня кількість
The given k includes fouling, and is on the plain bore or the plate's face:
  ru: Заданный k учитывает загрязнение и отнесён к гладкой внутренней поверхности трубы или к стороне пластины
  uk: Заданий k враховує забруднення й віднесений до гладкої внутрішньої поверхні труби або до боку пластини
'not used, because k is given: {keys}':
  ru: 'не используется, так как задан k: {keys}'
  uk: 'не використовується, бо задано k: {keys}'
Heat flux:
  ru: Плотность теплового потока
  uk: Густина теплового потоку
Area needed:
  ru: Требуемая площадь
  uk: Потрібна площа
Capacity as built:
  ru: Производительность принятого аппарата
  uk: Продуктивність прийнятого апарата
Margin:
  ru: Запас
  uk: Запас
'low_stage_refrigerant: {fluid} is not a refrigerant.':
  ru: 'low_stage_refrigerant: {fluid} не является хладагентом.'
  uk: 'low_stage_refrigerant: {fluid} не є холодоагентом.'
Condensing pressure:
  ru: Давление конденсации
  uk: Тиск конденсації
Temperature difference:
  ru: Температурный напор
  uk: Температурний напір
? 'condensing ({condensing}) must be above evaporating ({evaporating}), or no heat flows. Both are this unit''s: the low stage condenses in it and the high stage boils.'
: ru: 'condensing ({condensing}) должна быть выше evaporating ({evaporating}), иначе теплота не передаётся. Обе относятся к этому аппарату: нижняя ступень в нём конденсируется, верхняя кипит.'
  uk: 'condensing ({condensing}) має бути вищою за evaporating ({evaporating}), інакше теплота не передається. Обидві стосуються цього апарата: нижній ступінь у ньому конденсується, верхній кипить.'
evaporating is so low that {fluid} could freeze on the wall. Raise it.:
  ru: evaporating так низка, что {fluid} может замёрзнуть на стенке. Повысьте её.
  uk: evaporating така низька, що {fluid} може замерзнути на стінці. Підвищте її.
'Wall and fouling {value}, assumed as for a flooded evaporator: none is printed for a cascade':
  ru: 'Стенка и загрязнения {value}, принято как для затопленного испарителя: для каскада значение не приводится'
  uk: 'Стінка й забруднення {value}, прийнято як для затопленого випарника: для каскаду значення не наведено'
fouling includes the wall, but is less than the {wall} of the clean metal alone:
  ru: fouling включает стенку, но меньше, чем {wall} у одного чистого металла
  uk: fouling містить стінку, але менше, ніж {wall} у самого чистого металу
'this result is extrapolated: no condensation formula here rests on data for CO2, only for halocarbons at 20-50 °C':
  ru: 'результат экстраполирован: ни одна формула конденсации здесь не основана на данных для CO2, только для хладонов при 20-50 °C'
  uk: 'результат екстрапольовано: жодна формула конденсації тут не ґрунтується на даних для CO2, лише для хладонів за 20-50 °C'
Latent heat:
  ru: Теплота парообразования
  uk: Теплота пароутворення
Density of the saturated vapour:
  ru: Плотность насыщенного пара
  uk: Густина насиченої пари
Heat given up by the vapour:
  ru: Теплота, отдаваемая паром
  uk: Теплота, яку віддає пара
Property group B, with the superheat:
  ru: Комплекс свойств B с учётом перегрева
  uk: Комплекс властивостей B з урахуванням перегріву
The vapour enters saturated and pure; superheat (discharge) would save a little area:
  ru: Пар поступает насыщенным и чистым; перегрев (discharge) немного уменьшил бы площадь
  uk: Пара надходить насиченою й чистою; перегрів (discharge) трохи зменшив би площу
Flow of the low stage:
  ru: Расход хладагента нижней ступени
  uk: Витрата холодоагенту нижнього ступеня
Ammonia boils by Kupriyanova, the default where that needs more area than Danilova:
  ru: 'Кипение аммиака по Куприяновой: по умолчанию там, где это требует большей площади, чем по Даниловой'
  uk: 'Кипіння аміаку за Купріяновою: типово там, де це потребує більшої площі, ніж за Даниловою'
Swept volume of the low stage:
  ru: Описанный объём нижней ступени
  uk: Описаний об’єм нижнього ступеня
Swept volume of the high stage:
  ru: Описанный объём верхней ступени
  uk: Описаний об’єм верхнього ступеня
Intermediate temperature:
  ru: Промежуточная температура
  uk: Проміжна температура
Clearance volume:
  ru: Мёртвый объём
  uk: Мертвий об’єм
Friction pressure:
  ru: Давление трения
  uk: Тиск тертя
low stage:
  ru: нижняя ступень
  uk: нижній ступінь
high stage:
  ru: верхняя ступень
  uk: верхній ступінь
Cascade cycle with piston compressors:
  ru: Каскадный цикл с поршневыми компрессорами
  uk: Каскадний цикл із поршневими компресорами
Cooling load:
  ru: Холодильная нагрузка
  uk: Холодильне навантаження
Difference in the cascade unit:
  ru: Напор в конденсаторе-испарителе
  uk: Напір у конденсаторі-випарнику
The power is least at the end of the span that the refrigerants allow.:
  ru: Мощность наименьшая на краю диапазона, допустимого для этих хладагентов.
  uk: Потужність найменша на краю діапазону, допустимого для цих холодоагентів.
the one that takes least power:
  ru: при которой мощность наименьшая
  uk: за якої потужність найменша
solved so that the stages balance:
  ru: найдена из баланса ступеней
  uk: знайдена з балансу ступенів
? 'The {stage} is too small: even at {intermediate}, the end of the possible span, the low stage rejects {rejected} and the high stage takes {taken}. Raise {key}.'
: ru: 'Слишком мала {stage}: даже при {intermediate}, на краю возможного диапазона, нижняя ступень отдаёт {rejected}, а верхняя принимает {taken}. Увеличьте {key}.'
  uk: 'Замалий {stage}: навіть за {intermediate}, на краю можливого діапазону, нижній ступінь віддає {rejected}, а верхній приймає {taken}. Збільште {key}.'
The compressors do not balance:
  ru: Баланс компрессоров не достигается
  uk: Баланс компресорів не досягається
'load and the swept volumes follow from each other: give the load, or both volumes.':
  ru: 'load и описанные объёмы следуют друг из друга: задайте нагрузку или оба объёма.'
  uk: 'load та описані об’єми випливають одне з одного: задайте навантаження або обидва об’єми.'
? evaporating ({evaporating}) and condensing ({condensing}) leave no room for two stages of these refrigerants. Evaporating is the low stage's, and condensing the high stage's.
: ru: evaporating ({evaporating}) и condensing ({condensing}) не оставляют места для двух ступеней на этих хладагентах. Кипение относится к нижней ступени, конденсация к верхней.
  uk: evaporating ({evaporating}) і condensing ({condensing}) не залишають місця для двох ступенів на цих холодоагентах. Кипіння стосується нижнього ступеня, конденсація верхнього.
The low stage condenses at:
  ru: Температура конденсации нижней ступени
  uk: Температура конденсації нижнього ступеня
The high stage boils at:
  ru: Температура кипения верхней ступени
  uk: Температура кипіння верхнього ступеня
Load on the cascade unit:
  ru: Нагрузка на конденсатор-испаритель
  uk: Навантаження на конденсатор-випарник
Cooling capacity:
  ru: Холодопроизводительность
  uk: Холодопродуктивність
Shaft power of both stages:
  ru: Эффективная мощность обеих ступеней
  uk: Ефективна потужність обох ступенів
Coefficient of performance:
  ru: Холодильный коэффициент
  uk: Холодильний коефіцієнт
Load on the condenser:
  ru: Нагрузка на конденсатор
  uk: Навантаження на конденсатор
Spare capacity of the high stage:
  ru: Запас производительности верхней ступени
  uk: Запас продуктивності верхнього ступеня
'the {stage} would deliver no cooling: its lift is too great':
  ru: '{stage} не дала бы холода: перепад температур слишком велик'
  uk: '{stage} не дав би холоду: перепад температур завеликий'
Swept volume:
  ru: Описанный объём
  uk: Описаний об’єм
Mass flow:
  ru: Массовый расход
  uk: Масова витрата
Capacity:
  ru: Производительность
  uk: Продуктивність
Pressure ratio:
  ru: Отношение давлений
  uk: Відношення тисків
Pressure difference:
  ru: Разность давлений
  uk: Різниця тисків
Shaft power:
  ru: Эффективная мощность
  uk: Ефективна потужність
Discharge:
  ru: Нагнетание
  uk: Нагнітання
from above:
  ru: см. выше
  uk: див. вище
'{stage}: {broken}, the limit recalled for the standard piston machines':
  ru: '{stage}: {broken}, предела для стандартных поршневых машин, приведённого по памяти'
  uk: '{stage}: {broken}, межу для стандартних поршневих машин, наведену з пам’яті'
'this result is extrapolated: the compressor formulas are not from tests with CO2':
  ru: 'результат экстраполирован: формулы компрессора получены не из испытаний на CO2'
  uk: 'результат екстрапольовано: формули компресора отримано не з випробувань на CO2'
? 'the stages do not balance at this intermediate temperature: the high stage takes {taken} of the {rejected} rejected. Leave it out to have it solved for'
: ru: 'при этой промежуточной температуре баланса ступеней нет: верхняя принимает {taken} из отдаваемых {rejected}. Не задавайте её, и она будет найдена'
  uk: 'за цієї проміжної температури балансу ступенів немає: верхній приймає {taken} із відданих {rejected}. Не задавайте її, і її буде знайдено'
? 'Both machines, after the thesis unless given: clearance {clearance}, friction pressure {friction}, re-expansion exponent 1.1, no loss in the valves'
: ru: 'Обе машины по магистерской работе, если не задано иное: мёртвый объём {clearance}, давление трения {friction}, показатель обратного расширения 1.1, без потерь в клапанах'
  uk: 'Обидві машини за магістерською роботою, якщо не задано інше: мертвий об’єм {clearance}, тиск тертя {friction}, показник зворотного розширення 1,1, без втрат у клапанах'
Superheat counts as useful cooling, and all shaft power reaches the refrigerant:
  ru: Перегрев считается полезным холодом, а вся эффективная мощность переходит в хладагент
  uk: Перегрів вважається корисним холодом, а вся ефективна потужність переходить у холодоагент
'Intermediate temperature {intermediate}: {capacity} of cooling for {power}':
  ru: 'Промежуточная температура {intermediate}: {capacity} холода при мощности {power}'
  uk: 'Проміжна температура {intermediate}: {capacity} холоду за потужності {power}'
It takes the least power.:
  ru: При ней мощность наименьшая.
  uk: За неї потужність найменша.
There the two compressors balance.:
  ru: При ней два компрессора уравновешены.
  uk: За неї два компресори врівноважені.
'To size the cascade unit: load {load}, condensing {condensing}, evaporating {evaporating}, discharge {discharge}.':
  ru: 'Для расчёта конденсатора-испарителя: нагрузка {load}, конденсация при {condensing}, кипение при {evaporating}, нагнетание при {discharge}.'
  uk: 'Для розрахунку конденсатора-випарника: навантаження {load}, конденсація за {condensing}, кипіння за {evaporating}, нагнітання за {discharge}.'
Condensing coefficient:
  ru: Коэффициент теплоотдачи при конденсации
  uk: Коефіцієнт тепловіддачі під час конденсації
Boiling coefficient:
  ru: Коэффициент теплоотдачи при кипении
  uk: Коефіцієнт тепловіддачі під час кипіння
Condensing film:
  ru: Сторона конденсации
  uk: Бік конденсації
Wall and fouling:
  ru: Стенка и загрязнения
  uk: Стінка й забруднення
Boiling film:
  ru: Сторона кипения
  uk: Бік кипіння
Overall coefficient k:
  ru: Коэффициент теплопередачи k
  uk: Коефіцієнт теплопередачі k
Fin diameter:
  ru: Диаметр рёбер
  uk: Діаметр ребер
Fin pitch:
  ru: Шаг рёбер
  uk: Крок ребер
Thickness of fins and ribs:
  ru: Толщина наружных и внутренних рёбер
  uk: Товщина зовнішніх і внутрішніх ребер
Number of inner ribs:
  ru: Число внутренних рёбер
  uk: Кількість внутрішніх ребер
Height of the inner ribs:
  ru: Высота внутренних рёбер
  uk: Висота внутрішніх ребер
Efficiency of fins and ribs:
  ru: Эффективность наружных и внутренних рёбер
  uk: Ефективність зовнішніх і внутрішніх ребер
finned tubes:
  ru: оребрённые трубы
  uk: оребрені труби
Metal in a metre of tube:
  ru: Металл в метре трубы
  uk: Метал у метрі труби
? 'the gain from fins and ribs is untested: formulas for smooth tubes are applied to their whole area, and the handbook found no gain from fins in ammonia evaporators, probably because of oil'
: ru: 'выигрыш от оребрения не проверен опытом: формулы для гладких труб применены ко всей площади рёбер, а по справочнику оребрение в аммиачных испарителях выигрыша не дало, вероятно из-за масла'
  uk: 'виграш від оребрення не перевірено дослідом: формули для гладких труб застосовано до всієї площі ребер, а за довідником оребрення в аміачних випарниках виграшу не дало, імовірно через мастило'
Rib efficiency:
  ru: Эффективность внутреннего ребра
  uk: Ефективність внутрішнього ребра
Fin efficiency:
  ru: Эффективность ребра
  uk: Ефективність ребра
Condensing area over the reference area:
  ru: Отношение поверхности конденсации к расчётной
  uk: Відношення поверхні конденсації до розрахункової
Boiling area over the reference area:
  ru: Отношение поверхности кипения к расчётной
  uk: Відношення поверхні кипіння до розрахункової
Areas, flux, k and fouling are on the plain bore, without the ribs:
  ru: Площади, тепловой поток, k и загрязнение отнесены к гладкой внутренней поверхности, без рёбер
  uk: Площі, тепловий потік, k і забруднення віднесено до гладкої внутрішньої поверхні, без ребер
'{count} finned tubes':
  ru: 'оребрённых труб: {count}'
  uk: 'оребрених труб: {count}'
'the ribs do not fit in the bore: lower tube.rib_count or tube.rib_height.':
  ru: 'рёбра не помещаются в трубе: уменьшите tube.rib_count или tube.rib_height.'
  uk: 'ребра не вміщуються в трубі: зменште tube.rib_count або tube.rib_height.'
Rib faces over the plain bore:
  ru: Внутренние рёбра к гладкой внутренней поверхности
  uk: Внутрішні ребра до гладкої внутрішньої поверхні
Wall between ribs over the plain bore:
  ru: Стенка между внутренними рёбрами к гладкой внутренней поверхности
  uk: Стінка між внутрішніми ребрами до гладкої внутрішньої поверхні
Fin faces over the plain bore:
  ru: Наружные рёбра к гладкой внутренней поверхности
  uk: Зовнішні ребра до гладкої внутрішньої поверхні
Wall between fins over the plain bore:
  ru: Стенка между наружными рёбрами к гладкой внутренней поверхности
  uk: Стінка між зовнішніми ребрами до гладкої внутрішньої поверхні
Tube material:
  ru: Материал труб
  uk: Матеріал труб
Tube pitch:
  ru: Шаг труб
  uk: Крок труб
Number of tubes:
  ru: Число труб
  uk: Кількість труб
Plate width:
  ru: Ширина пластины
  uk: Ширина пластини
Plate height:
  ru: Высота пластины
  uk: Висота пластини
Plate thickness:
  ru: Толщина пластины
  uk: Товщина пластини
Plate pitch:
  ru: Шаг пластин
  uk: Крок пластин
Plate material:
  ru: Материал пластин
  uk: Матеріал пластин
Number of plates:
  ru: Число пластин
  uk: Кількість пластин
A square pitch of 1.36 diameters, by default:
  ru: Квадратная разбивка с шагом 1,36 диаметра, по умолчанию
  uk: Квадратна розбивка з кроком 1,36 діаметра, типово
tube.pitch is so small that the tubes would touch.:
  ru: tube.pitch так мал, что трубы соприкасались бы.
  uk: tube.pitch такий малий, що труби торкалися б.
Conductivity of the metal:
  ru: Теплопроводность металла
  uk: Теплопровідність металу
Density of the metal:
  ru: Плотность металла
  uk: Густина металу
smooth tubes:
  ru: гладкие трубы
  uk: гладкі труби
Area basis:
  ru: Отнесена к стороне
  uk: Віднесена до боку
Resistance of the metal alone:
  ru: Сопротивление одного металла
  uk: Опір самого металу
Heat-transfer area:
  ru: Площадь теплообмена
  uk: Площа теплообміну
Volume of the bundle:
  ru: Объём пучка
  uk: Об’єм пучка
Mass of the tubes:
  ru: Масса труб
  uk: Маса труб
Mean number of tubes in a column:
  ru: Среднее число труб по вертикали
  uk: Середня кількість труб по вертикалі
Vapour velocity at the inlet:
  ru: Скорость пара на входе
  uk: Швидкість пари на вході
'{count} smooth tubes':
  ru: 'гладких труб: {count}'
  uk: 'гладких труб: {count}'
plates:
  ru: пластины
  uk: пластини
Gap between plates:
  ru: Зазор между пластинами
  uk: Зазор між пластинами
plate.pitch must be above plate.thickness, or no channel is left.:
  ru: plate.pitch должен быть больше plate.thickness, иначе не остаётся канала.
  uk: plate.pitch має бути більшим за plate.thickness, інакше не лишається каналу.
The plates are taken as flat, in one pass; the two end plates pass no heat:
  ru: Пластины приняты плоскими, в один ход; две концевые пластины теплоты не передают
  uk: Пластини прийнято плоскими, в один хід; дві кінцеві пластини теплоти не передають
Volume of the pack:
  ru: Объём пакета
  uk: Об’єм пакета
Mass of the plates:
  ru: Масса пластин
  uk: Маса пластин
Flow area of one side:
  ru: Проходное сечение одной стороны
  uk: Прохідний переріз одного боку
Equivalent diameter:
  ru: Эквивалентный диаметр
  uk: Еквівалентний діаметр
Ammonia is taken to boil between plates as in a narrow vertical annulus:
  ru: Принято, что аммиак кипит между пластинами, как в узком вертикальном кольцевом канале
  uk: Прийнято, що аміак кипить між пластинами, як у вузькому вертикальному кільцевому каналі
Mass flux of the boiling refrigerant:
  ru: Массовая скорость кипящего хладагента
  uk: Масова швидкість киплячого холодоагенту
The boiling refrigerant enters with 15 % of vapour and leaves with 95 %:
  ru: Паросодержание кипящего хладагента 15 % на входе и 95 % на выходе
  uk: Паровміст киплячого холодоагенту 15 % на вході й 95 % на виході
'{count} plates':
  ru: 'пластин: {count}'
  uk: 'пластин: {count}'
Tube outer diameter:
  ru: Наружный диаметр трубы
  uk: Зовнішній діаметр труби
Tube bore:
  ru: Внутренний диаметр трубы
  uk: Внутрішній діаметр труби
Tube length:
  ru: Длина труб
  uk: Довжина труб
Largest shell bore:
  ru: Наибольший внутренний диаметр кожуха
  uk: Найбільший внутрішній діаметр кожуха
The tubes are taken to be of steel:
  ru: Трубы приняты стальными
  uk: Труби прийнято сталевими
'The tube is the finned one of {family}. Assumed: a bore of {bore}, {outer} over the fins, an area ratio of {ratio:.1f}':
  ru: 'Труба оребрённая, как в {family}. Принято: внутренний диаметр {bore}, по рёбрам {outer}, коэффициент оребрения {ratio:.1f}'
  uk: 'Труба оребрена, як у {family}. Прийнято: внутрішній діаметр {bore}, по ребрах {outer}, коефіцієнт оребрення {ratio:.1f}'
'The tube is that of {family}: {outer} outside, with a bore of {bore}':
  ru: 'Труба как в {family}: наружный диаметр {outer}, внутренний {bore}'
  uk: 'Труба як у {family}: зовнішній діаметр {outer}, внутрішній {bore}'
chosen for the least area:
  ru: выбрано по наименьшей площади
  uk: вибрано за найменшою площею
Finned tubes:
  ru: Оребрённые трубы
  uk: Оребрені труби
Outer area over inner area:
  ru: Отношение наружной поверхности к внутренней
  uk: Відношення зовнішньої поверхні до внутрішньої
Tubes on the hexagon's diagonal:
  ru: Труб на диагонали шестиугольника
  uk: Труб на діагоналі шестикутника
Number of passes:
  ru: Число ходов
  uk: Кількість ходів
Places in the tube sheet:
  ru: Мест в трубной решётке
  uk: Місць у трубній решітці
Shell bore:
  ru: Внутренний диаметр кожуха
  uk: Внутрішній діаметр кожуха
A hexagonal bundle at a pitch of 1.36 diameters; the segments around it make room for partitions:
  ru: Шестиугольный пучок с шагом 1,36 диаметра; сегменты вокруг него дают место для перегородок
  uk: Шестикутний пучок із кроком 1,36 діаметра; сегменти навколо нього дають місце для перегородок
Tube length over shell bore:
  ru: Отношение длины труб к диаметру кожуха
  uk: Відношення довжини труб до діаметра кожуха
Up to three top rows are left out, one for five tubes on the diagonal, for the vapour:
  ru: Для пара исключено до трёх верхних рядов, по одному на пять труб диагонали
  uk: Для пари вилучено до трьох верхніх рядів, по одному на п’ять труб діагоналі
Top rows left out:
  ru: Исключено верхних рядов
  uk: Вилучено верхніх рядів
Places below the vapour space:
  ru: Мест ниже парового пространства
  uk: Місць нижче парового простору
Family whose tube is taken:
  ru: Серия, труба которой принимается
  uk: Серія, трубу якої прийнято
Number of identical units in parallel:
  ru: Число одинаковых параллельных аппаратов
  uk: Кількість однакових паралельних апаратів
Least tube length over shell bore:
  ru: Наименьшее отношение длины труб к диаметру кожуха
  uk: Найменше відношення довжини труб до діаметра кожуха
Most tube length over shell bore:
  ru: Наибольшее отношение длины труб к диаметру кожуха
  uk: Найбільше відношення довжини труб до діаметра кожуха
size:
  ru: размер
  uk: розмір
Raise count or max_shell_diameter, or allow longer tubes.:
  ru: Увеличьте count или max_shell_diameter либо допустите более длинные трубы.
  uk: Збільште count або max_shell_diameter чи дозвольте довші труби.
velocity:
  ru: скорость
  uk: швидкість
Raise max_velocity or count, or take fewer passes or less coolant.:
  ru: Увеличьте max_velocity или count либо уменьшите число ходов или расход теплоносителя.
  uk: Збільште max_velocity або count чи зменште кількість ходів або витрату теплоносія.
pressure drop:
  ru: потери давления
  uk: втрати тиску
Raise max_pressure_drop or count, or take less coolant.:
  ru: Увеличьте max_pressure_drop или count либо уменьшите расход теплоносителя.
  uk: Збільште max_pressure_drop або count чи зменште витрату теплоносія.
slenderness:
  ru: удлинение
  uk: видовження
Widen min_slenderness and max_slenderness.:
  ru: Расширьте пределы min_slenderness и max_slenderness.
  uk: Розширте межі min_slenderness і max_slenderness.
coolant.velocity is taken as the highest allowed.:
  ru: coolant.velocity принята как наибольшая допустимая.
  uk: coolant.velocity прийнято як найбільшу допустиму.
No layout meets the duty:
  ru: Ни одна компоновка не отвечает заданию
  uk: Жодне компонування не відповідає завданню
'{layout}: margin {margin}, {asked} asked':
  ru: '{layout}: запас {margin}, требуется {asked}'
  uk: '{layout}: запас {margin}, потрібно {asked}'
It has the least area of the {sound} layouts, out of {tried} tried, that keep every limit.:
  ru: У неё наименьшая площадь среди компоновок, отвечающих всем пределам ({sound} из {tried} рассмотренных).
  uk: Воно має найменшу площу серед компонувань, що відповідають усім межам ({sound} із {tried} розглянутих).
Areas, velocity and pressure drop are for each unit.:
  ru: Площади, скорость и потери давления даны для одного аппарата.
  uk: Площі, швидкість і втрати тиску наведено для одного апарата.
family is not used, because the tube is given:
  ru: family не используется, так как труба задана
  uk: family не використовується, бо трубу задано
'{count} of {tried} layouts are impossible: {why}':
  ru: 'Невозможны компоновки, {count} из {tried}: {why}'
  uk: 'Неможливі компонування, {count} із {tried}: {why}'
Custom shell-and-tube condenser:
  ru: Нестандартный кожухотрубный конденсатор
  uk: Нестандартний кожухотрубний конденсатор
Custom flooded shell-and-tube evaporator:
  ru: Нестандартный затопленный кожухотрубный испаритель
  uk: Нестандартний затоплений кожухотрубний випарник
min_slenderness must not be above max_slenderness.:
  ru: min_slenderness не может быть больше max_slenderness.
  uk: min_slenderness не може бути більшим за max_slenderness.
its tubes would be {ratio:.1f} shell bores long, outside {least:.3g} to {most:.3g}:
  ru: длина труб составила бы {ratio:.1f} диаметра кожуха, вне пределов от {least:.3g} до {most:.3g}
  uk: довжина труб становила б {ratio:.1f} діаметра кожуха, поза межами від {least:.3g} до {most:.3g}
'The limit on {limits} stops it. Nearest comes {layout}: {reasons}. {mend}':
  ru: 'Мешает предел: {limits}. Ближе всего {layout}: {reasons}. {mend}'
  uk: 'Заважає межа: {limits}. Найближче {layout}: {reasons}. {mend}'
'{tubes} tubes of {length:.3g} m, {passes} passes, shell {shell:.0f} mm':
  ru: труб {tubes} по {length:.3g} м, ходов {passes}, кожух {shell:.0f} мм
  uk: труб {tubes} по {length:.3g} м, ходів {passes}, кожух {shell:.0f} мм
'{count} × ({layout})':
  ru: '{count} × ({layout})'
  uk: '{count} × ({layout})'
'{area}, {velocity:.2f} m/s, {drop}':
  ru: '{area}, {velocity:.2f} м/с, {drop}'
  uk: '{area}, {velocity:.2f} м/с, {drop}'
places over passes, rounded down:
  ru: число мест на число ходов, с округлением вниз
  uk: кількість місць на кількість ходів, з округленням униз
Tubes in one pass:
  ru: Труб в одном ходе
  uk: Труб в одному ході
plate:
  ru: пластина
  uk: пластина
'By default: {values}':
  ru: 'По умолчанию: {values}'
  uk: 'За замовчуванням: {values}'
'the default fouling allows for 3 mm of steel, and this wall resists {more} more: give fouling with that added':
  ru: 'сопротивление по умолчанию учитывает 3 мм стали, а у этой стенки оно больше на {more}: задайте fouling с этой добавкой'
  uk: 'опір за замовчуванням враховує 3 мм сталі, а в цієї стінки він більший на {more}: задайте fouling із цим додатком'
'family is not used: it is of another build, and this design is a horizontal shell-and-tube':
  ru: 'family не используется: это другая конструкция, а проектируется горизонтальный кожухотрубный аппарат'
  uk: 'family не використовується: це інша конструкція, а проєктується горизонтальний кожухотрубний апарат'
