# Russian and Ukrainian for the English text that a report can show, keyed by that text. Model-translated.
inlet temperature of the hot stream:
  ru: температура горячего потока на входе
  uk: температура гарячого потоку на вході
outlet temperature of the hot stream:
  ru: температура горячего потока на выходе
  uk: температура гарячого потоку на виході
inlet temperature of the cold stream:
  ru: температура холодного потока на входе
  uk: температура холодного потоку на вході
outlet temperature of the cold stream:
  ru: температура холодного потока на выходе
  uk: температура холодного потоку на виході
how two streams run:
  ru: схема движения потоков
  uk: схема руху потоків
counterflow:
  ru: противоток
  uk: протитечія
parallel:
  ru: прямоток
  uk: прямотечія
hot minus cold temperature where the hot stream enters:
  ru: разность температур на входе горячего потока
  uk: різниця температур на вході гарячого потоку
hot minus cold temperature where the hot stream leaves:
  ru: разность температур на выходе горячего потока
  uk: різниця температур на виході гарячого потоку
larger end difference over smaller:
  ru: отношение большей концевой разности к меньшей
  uk: відношення більшої кінцевої різниці до меншої
mean temperature difference between the streams:
  ru: средний температурный напор
  uk: середній температурний напір
logarithmic mean difference as if in counterflow:
  ru: среднелогарифмический напор для противотока
  uk: середньологарифмічний напір для протитечії
logarithmic mean difference as if in parallel flow:
  ru: среднелогарифмический напор для прямотока
  uk: середньологарифмічний напір для прямотечії
dT_parallel over dT_counterflow:
  ru: отношение dT_parallel к dT_counterflow
  uk: відношення dT_parallel до dT_counterflow
difference between the coolant's inlet and saturation:
  ru: разность температур теплоносителя на входе и насыщения
  uk: різниця температур теплоносія на вході й насичення
mean difference over that of counterflow:
  ru: поправка к противоточному напору
  uk: поправка до протитечійного напору
a stream's temperature change over the inlet difference:
  ru: отношение изменения температуры потока к разности на входе
  uk: відношення зміни температури потоку до різниці на вході
mass flow times specific heat:
  ru: водяной эквивалент
  uk: водяний еквівалент
this stream's capacity rate over the other's:
  ru: отношение водяных эквивалентов этого и другого потоков
  uk: відношення водяних еквівалентів цього та іншого потоків
transfer units of this stream:
  ru: число единиц переноса этого потока
  uk: число одиниць перенесення цього потоку
which stream mixes in a cross pass:
  ru: какой поток перемешивается в поперечном ходе
  uk: який потік перемішується в поперечному ході
neither:
  ru: ни один
  uk: жоден
this:
  ru: этот
  uk: цей
other:
  ru: другой
  uk: інший
heat flow:
  ru: тепловой поток
  uk: тепловий потік
overall coefficient on surface_area:
  ru: коэффициент теплопередачи по surface_area
  uk: коефіцієнт теплопередачі за surface_area
coefficient on the outer surface, before fin efficiency:
  ru: коэффициент теплоотдачи снаружи, без учёта эффективности рёбер
  uk: коефіцієнт тепловіддачі ззовні, без урахування ефективності ребер
coefficient on the inner surface, before fin efficiency:
  ru: коэффициент теплоотдачи внутри, без учёта эффективности рёбер
  uk: коефіцієнт тепловіддачі всередині, без урахування ефективності ребер
overall coefficient on the whole outer surface:
  ru: коэффициент теплопередачи по полной наружной поверхности
  uk: коефіцієнт теплопередачі за повною зовнішньою поверхнею
overall coefficient on the inner surface:
  ru: коэффициент теплопередачи по внутренней поверхности
  uk: коефіцієнт теплопередачі за внутрішньою поверхнею
overall coefficient on the outer area of the tube without its fins:
  ru: коэффициент теплопередачи по наружной поверхности трубы без рёбер
  uk: коефіцієнт теплопередачі за зовнішньою поверхнею труби без ребер
whole outer area over inner area:
  ru: отношение полной наружной поверхности к внутренней
  uk: відношення повної зовнішньої поверхні до внутрішньої
whole outer area over the area on which wall_resistance lies:
  ru: отношение полной наружной поверхности к той, к которой отнесено wall_resistance
  uk: відношення повної зовнішньої поверхні до тієї, до якої віднесено wall_resistance
thermal resistance of wall and fouling:
  ru: термическое сопротивление стенки и загрязнений
  uk: термічний опір стінки та забруднень
thermal resistance of the deposit in the tube:
  ru: термическое сопротивление отложений в трубе
  uk: термічний опір відкладень у трубі
resistance between tube and fins, on the finned area:
  ru: контактное сопротивление между трубой и рёбрами, по оребрённой поверхности
  uk: контактний опір між трубою та ребрами, за оребреною поверхнею
efficiency of the outer surface, fins and tube together:
  ru: эффективность всей наружной поверхности
  uk: ефективність усієї зовнішньої поверхні
efficiency of the inner surface:
  ru: эффективность внутренней поверхности
  uk: ефективність внутрішньої поверхні
inner diameter of a tube whose outer one is diameter:
  ru: внутренний диаметр трубы с наружным diameter
  uk: внутрішній діаметр труби із зовнішнім diameter
diameter at which the two metals of a tube meet:
  ru: диаметр границы двух металлов трубы
  uk: діаметр межі двох металів труби
conductivity of the tube's metal:
  ru: теплопроводность материала трубы
  uk: теплопровідність матеріалу труби
side of a square fin:
  ru: сторона квадратного ребра
  uk: сторона квадратного ребра
height of the straight fin that is as efficient:
  ru: условная высота ребра
  uk: умовна висота ребра
fin height times sqrt(2 h / (conductivity x thickness)):
  ru: безразмерная высота ребра
  uk: безрозмірна висота ребра
fin area over the whole outer area:
  ru: доля рёбер в полной наружной поверхности
  uk: частка ребер у повній зовнішній поверхні
temperature excess of the fin's root over the tube's:
  ru: отношение избыточных температур основания ребра и трубы
  uk: відношення надлишкових температур основи ребра та труби
how well pressed-on fins are fitted:
  ru: качество посадки насадных рёбер
  uk: якість посадки насадних ребер
poor:
  ru: плохое
  uk: погана
good:
  ru: хорошее
  uk: добра
coefficient with the fins' efficiency in it, on the whole outer area:
  ru: приведённый коэффициент теплоотдачи по полной наружной поверхности
  uk: зведений коефіцієнт тепловіддачі за повною зовнішньою поверхнею
tubes on the long diagonal of a hexagonal tube sheet:
  ru: число труб по диагонали шестиугольника
  uk: кількість труб по діагоналі шестикутника
area of a stream's section:
  ru: площадь живого сечения
  uk: площа живого перерізу
share of a section that tubes, fins or inserts leave free:
  ru: коэффициент живого сечения
  uk: коефіцієнт живого перерізу
shell-side passes along the tubes:
  ru: число продольных ходов в межтрубном пространстве
  uk: кількість поздовжніх ходів у міжтрубному просторі
height of the baffle's window over the shell bore:
  ru: отношение высоты выреза перегородки к диаметру кожуха
  uk: відношення висоти вирізу перегородки до діаметра кожуха
channels that carry the stream side by side:
  ru: число параллельных каналов
  uk: кількість паралельних каналів
width of a plate:
  ru: ширина пластины
  uk: ширина пластини
layers of a wound coil:
  ru: число слоёв навивки
  uk: кількість шарів навивки
diameter of the drum on which a coil is wound:
  ru: диаметр сердечника змеевика
  uk: діаметр осердя змійовика
tube length of one refrigerant circuit:
  ru: длина труб одного шланга
  uk: довжина труб одного шланга
kg of water in a kg of dry air, not the relative humidity:
  ru: влагосодержание воздуха (не относительная влажность)
  uk: вологовміст повітря (не відносна вологість)
humidity ratio at the inlet, kg/kg:
  ru: влагосодержание на входе, кг/кг
  uk: вологовміст на вході, кг/кг
humidity ratio at the outlet, kg/kg:
  ru: влагосодержание на выходе, кг/кг
  uk: вологовміст на виході, кг/кг
humidity ratio of air saturated at the wall; over ice below 0 °C:
  ru: влагосодержание насыщенного воздуха у стенки; ниже 0 °C — надо льдом
  uk: вологовміст насиченого повітря біля стінки; нижче 0 °C — над льодом
logarithmic mean of the air's enthalpy less that of air saturated at the water's temperature:
  ru: среднелогарифмическая разность энтальпий воздуха в потоке и насыщенного при температуре воды
  uk: середньологарифмічна різниця ентальпій повітря в потоці й насиченого за температури води
heat removed for each kilogram of water removed:
  ru: тепловлажностное отношение
  uk: тепловологісне відношення
temperature of the water that meets the air:
  ru: температура воды, соприкасающейся с воздухом
  uk: температура води, що контактує з повітрям
whole heat flow over its sensible part:
  ru: коэффициент влаговыпадения
  uk: коефіцієнт вологовипадання
density of frost:
  ru: плотность инея
  uk: густина інею
thermal conductivity of frost:
  ru: теплопроводность инея
  uk: теплопровідність інею
thickness of frost:
  ru: толщина инея
  uk: товщина інею
air-side coefficient with moisture, and frost or radiation, in it:
  ru: коэффициент теплоотдачи воздуха с учётом влаги и инея или излучения
  uk: коефіцієнт тепловіддачі повітря з урахуванням вологи та інею чи випромінювання
coefficient of radiation:
  ru: коэффициент теплоотдачи излучением
  uk: коефіцієнт тепловіддачі випромінюванням
what covers a cold surface:
  ru: что покрывает холодную поверхность
  uk: що вкриває холодну поверхню
share of a surface's radiation that reaches the room:
  ru: коэффициент облучённости
  uk: коефіцієнт опроміненості
mean surface minus refrigerant temperature, over dT_mean:
  ru: разность средней температуры поверхности и хладагента, отнесённая к dT_mean
  uk: різниця середньої температури поверхні й холодоагенту, віднесена до dT_mean
water pressure before a nozzle, above the chamber's:
  ru: избыточное давление воды перед форсункой
  uk: надлишковий тиск води перед форсункою
discharge coefficient of a nozzle:
  ru: коэффициент расхода форсунки
  uk: коефіцієнт витрати форсунки
temperature of the water fed to the nozzles:
  ru: температура воды, подаваемой к форсункам
  uk: температура води, що подається до форсунок
temperature of the water that leaves:
  ru: температура отходящей воды
  uk: температура води, що відходить
wet-bulb temperature of the entering air:
  ru: температура входящего воздуха по мокрому термометру
  uk: температура вхідного повітря за мокрим термометром
mean wet-bulb temperature in a spray chamber:
  ru: средняя температура по мокрому термометру в форсуночной камере
  uk: середня температура за мокрим термометром у форсунковій камері
the air's fall in enthalpy over the greatest possible:
  ru: отношение падения энтальпии воздуха к наибольшему возможному
  uk: відношення падіння ентальпії повітря до найбільшого можливого
mass flow of water over that of air:
  ru: коэффициент орошения
  uk: коефіцієнт зрошення
Logarithmic mean temperature difference:
  ru: Среднелогарифмический температурный напор
  uk: Середньологарифмічний температурний напір
Arithmetic mean temperature difference:
  ru: Среднеарифметический температурный напор
  uk: Середньоарифметичний температурний напір
Mean difference of a complex arrangement whose two limits are close:
  ru: Средний напор сложной схемы с близкими пределами
  uk: Середній напір складної схеми з близькими межами
Cross-flow factor on the logarithmic mean difference:
  ru: Поправка к среднелогарифмическому напору на перекрёстный ток
  uk: Поправка до середньологарифмічного напору на перехресну течію
Effectiveness in counterflow:
  ru: Эффективность при противотоке
  uk: Ефективність за протитечії
Effectiveness in parallel flow:
  ru: Эффективность при прямотоке
  uk: Ефективність за прямотечії
Effectiveness of cross passes in which this stream is mixed:
  ru: Эффективность поперечных ходов, в которых этот поток перемешивается
  uk: Ефективність поперечних ходів, у яких цей потік перемішується
Effectiveness of a coolant against a stream at a constant temperature:
  ru: Эффективность при постоянной температуре второй среды
  uk: Ефективність за сталої температури другого середовища
Area that passes a duty to or from a stream at a constant temperature:
  ru: Площадь поверхности при постоянной температуре одной из сред
  uk: Площа поверхні за сталої температури одного із середовищ
Overall heat-transfer coefficient:
  ru: Коэффициент теплопередачи
  uk: Коефіцієнт теплопередачі
Overall coefficient with a contact resistance under the fins:
  ru: Коэффициент теплопередачи с контактным сопротивлением под рёбрами
  uk: Коефіцієнт теплопередачі з контактним опором під ребрами
Overall coefficient of a bimetal finned tube:
  ru: Коэффициент теплопередачи биметаллической оребрённой трубы
  uk: Коефіцієнт теплопередачі біметалевої оребреної труби
Equivalent height of a round fin:
  ru: Условная высота круглого ребра
  uk: Умовна висота круглого ребра
Equivalent height of a square fin:
  ru: Условная высота квадратного ребра
  uk: Умовна висота квадратного ребра
Equivalent height of a plate fin:
  ru: Условная высота пластинчатого ребра
  uk: Умовна висота пластинчастого ребра
Efficiency of a straight, round, square or plate fin:
  ru: Эффективность прямого, круглого, квадратного или пластинчатого ребра
  uk: Ефективність прямого, круглого, квадратного чи пластинчастого ребра
Exact efficiency of a round fin of even thickness:
  ru: Точная эффективность круглого ребра постоянной толщины
  uk: Точна ефективність круглого ребра сталої товщини
Efficiency of a finned surface with imperfect contact:
  ru: Эффективность оребрённой поверхности при неидеальном контакте
  uk: Ефективність оребреної поверхні за неідеального контакту
Efficiency of a bank of tubes with round fins:
  ru: Эффективность пучка труб с круглыми рёбрами
  uk: Ефективність пучка труб із круглими ребрами
Reduced coefficient of a finned surface:
  ru: Приведённый коэффициент теплоотдачи оребрённой поверхности
  uk: Зведений коефіцієнт тепловіддачі оребреної поверхні
Contact factor of pressed-on fins that are not metallised:
  ru: Коэффициент контакта насадных рёбер без металлизации
  uk: Коефіцієнт контакту насадних ребер без металізації
Contact factor that stands for a contact resistance:
  ru: Коэффициент контакта, равноценный контактному сопротивлению
  uk: Коефіцієнт контакту, рівноцінний контактному опору
Contact factor of a five-fin aluminium insert in a copper evaporator tube:
  ru: Коэффициент контакта пятирёберной алюминиевой вставки в медной трубе испарителя
  uk: Коефіцієнт контакту п’ятиреберної алюмінієвої вставки в мідній трубі випарника
Tubes inside the outer hexagon:
  ru: Число труб внутри наружного шестиугольника
  uk: Кількість труб усередині зовнішнього шестикутника
Tubes in the hexagon and the segments around it:
  ru: Число труб в шестиугольнике и сегментах вокруг него
  uk: Кількість труб у шестикутнику та сегментах навколо нього
Bore of the shell around a hexagonal bundle:
  ru: Внутренний диаметр кожуха для шестиугольного пучка
  uk: Внутрішній діаметр кожуха для шестикутного пучка
Flow area inside the tubes:
  ru: Живое сечение трубного пространства
  uk: Живий переріз трубного простору
Flow area of a shell without baffles:
  ru: Живое сечение кожуха без перегородок
  uk: Живий переріз кожуха без перегородок
Geometric mean of the cross-flow and window areas:
  ru: Среднее геометрическое поперечного сечения и сечения в вырезе
  uk: Середнє геометричне поперечного перерізу й перерізу у вирізі
Flow area of a pack of plates:
  ru: Живое сечение пакета пластин
  uk: Живий переріз пакета пластин
Shell-side flow area of a wound coil:
  ru: Живое сечение межтрубного пространства витого змеевика
  uk: Живий переріз міжтрубного простору витого змійовика
Free share of the face of a finned bank:
  ru: Коэффициент живого сечения оребрённого пучка
  uk: Коефіцієнт живого перерізу оребреного пучка
Heat flow driven by a difference of enthalpy:
  ru: Тепловой поток по разности энтальпий
  uk: Тепловий потік за різницею ентальпій
Moisture factor from the air's two states:
  ru: Коэффициент влаговыпадения по двум состояниям воздуха
  uk: Коефіцієнт вологовипадання за двома станами повітря
Moisture factor from the surface temperature:
  ru: Коэффициент влаговыпадения по температуре поверхности
  uk: Коефіцієнт вологовипадання за температурою поверхні
Moisture factor from the heat-to-moisture ratio of the process:
  ru: Коэффициент влаговыпадения по тепловлажностному отношению
  uk: Коефіцієнт вологовипадання за тепловологісним відношенням
Temperature of the water that leaves a spray chamber:
  ru: Температура воды на выходе из форсуночной камеры
  uk: Температура води на виході з форсункової камери
Flow of water through one swirl nozzle:
  ru: Расход воды через одну центробежную форсунку
  uk: Витрата води через одну відцентрову форсунку
Thermal conductivity of frost:
  ru: Теплопроводность инея
  uk: Теплопровідність інею
Where the mean surface temperature lies between the refrigerant's and the air's:
  ru: Положение средней температуры поверхности между хладагентом и воздухом
  uk: Положення середньої температури поверхні між холодоагентом і повітрям
Convection, moisture and radiation on a room battery:
  ru: Конвекция, влаговыпадение и излучение у камерной батареи
  uk: Конвекція, вологовипадання та випромінювання біля камерної батареї
Coefficient of radiation to a wet or frosted surface:
  ru: Коэффициент теплоотдачи излучением к влажной или покрытой инеем поверхности
  uk: Коефіцієнт тепловіддачі випромінюванням до вологої чи вкритої інеєм поверхні
View factor of one or two rows of plain tubes:
  ru: Коэффициент облучённости одного или двух рядов гладких труб
  uk: Коефіцієнт опроміненості одного чи двох рядів гладких труб
Longest circuit of a direct-expansion air cooler:
  ru: Наибольшая длина шланга воздухоохладителя непосредственного кипения
  uk: Найбільша довжина шланга повітроохолоджувача безпосереднього кипіння
