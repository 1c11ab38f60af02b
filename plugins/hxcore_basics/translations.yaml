# Russian and Ukrainian for the English text that a report can show, keyed by that text. Model-translated.
the fluid, by name:
  ru: среда
  uk: середовище
mean temperature of the stream:
  ru: средняя температура потока
  uk: середня температура потоку
saturation temperature:
  ru: температура насыщения
  uk: температура насичення
inlet temperature of the stream:
  ru: температура потока на входе
  uk: температура потоку на вході
outlet temperature of the stream:
  ru: температура потока на выходе
  uk: температура потоку на виході
wall temperature:
  ru: температура стенки
  uk: температура стінки
mean of wall and stream temperatures, or the stream's if the wall's is not given:
  ru: средняя из температур стенки и потока; без температуры стенки — температура потока
  uk: середня з температур стінки й потоку; без температури стінки — температура потоку
temperature at which properties are taken:
  ru: определяющая температура
  uk: визначальна температура
difference between wall and fluid:
  ru: разность температур стенки и среды
  uk: різниця температур стінки й середовища
difference across the film and the resistance in series with it:
  ru: температурный напор на плёнке и последовательном с ней сопротивлении
  uk: температурний напір на плівці та послідовному з нею опорі
thermal resistance in series with the film, on its area:
  ru: термическое сопротивление за плёнкой, по её поверхности
  uk: термічний опір за плівкою, за її поверхнею
absolute pressure of a single-phase stream:
  ru: абсолютное давление однофазного потока
  uk: абсолютний тиск однофазного потоку
pressure over 101 325 Pa; 1 if no pressure is given:
  ru: отношение давления к 101 325 Па; 1, если давление не задано
  uk: відношення тиску до 101 325 Па; 1, якщо тиск не задано
reduced pressure:
  ru: приведённое давление
  uk: зведений тиск
vapour mass fraction:
  ru: массовое паросодержание
  uk: масовий паровміст
vapour mass fraction at the inlet:
  ru: паросодержание на входе
  uk: паровміст на вході
vapour mass fraction at the outlet:
  ru: паросодержание на выходе
  uk: паровміст на виході
mean velocity; in a bank, in the narrowest section:
  ru: средняя скорость; в пучке — в самом узком сечении
  uk: середня швидкість; у пучку — у найвужчому перерізі
velocity of the vapour:
  ru: скорость пара
  uk: швидкість пари
mass flow per flow area:
  ru: массовая скорость
  uk: масова швидкість
density; with phase change, of the liquid:
  ru: плотность; при фазовом переходе — жидкости
  uk: густина; за фазового переходу — рідини
dynamic viscosity:
  ru: динамическая вязкость
  uk: динамічна в’язкість
kinematic viscosity:
  ru: кинематическая вязкость
  uk: кінематична в’язкість
thermal conductivity:
  ru: теплопроводность
  uk: теплопровідність
specific heat:
  ru: удельная теплоёмкость
  uk: питома теплоємність
volumetric expansion coefficient:
  ru: коэффициент объёмного расширения
  uk: коефіцієнт об’ємного розширення
dynamic viscosity at the wall:
  ru: динамическая вязкость при температуре стенки
  uk: динамічна в’язкість за температури стінки
viscosity of the stream over that at the wall:
  ru: отношение вязкостей в потоке и у стенки
  uk: відношення в’язкостей у потоці й біля стінки
dynamic viscosity of the saturated vapour:
  ru: динамическая вязкость насыщенного пара
  uk: динамічна в’язкість насиченої пари
kinematic viscosity of the saturated vapour:
  ru: кинематическая вязкость насыщенного пара
  uk: кінематична в’язкість насиченої пари
conductivity of the saturated vapour:
  ru: теплопроводность насыщенного пара
  uk: теплопровідність насиченої пари
specific heat of the saturated vapour:
  ru: теплоёмкость насыщенного пара
  uk: теплоємність насиченої пари
critical pressure:
  ru: критическое давление
  uk: критичний тиск
critical temperature:
  ru: критическая температура
  uk: критична температура
molar mass:
  ru: молярная масса
  uk: молярна маса
'diameter of the wetted surface: bore, outer or fin-root, as the case has it':
  ru: 'диаметр омываемой поверхности: внутренний, наружный или у основания рёбер'
  uk: 'діаметр омиваної поверхні: внутрішній, зовнішній або біля основи ребер'
length along the flow:
  ru: длина вдоль потока
  uk: довжина вздовж потоку
gap of a flat channel:
  ru: зазор плоского канала
  uk: зазор плоского каналу
four times the flow area over the wetted perimeter:
  ru: эквивалентный диаметр
  uk: еквівалентний діаметр
the length in Nu, Re and Gr:
  ru: определяющий размер в Nu, Re и Gr
  uk: визначальний розмір у Nu, Re і Gr
length over diameter:
  ru: отношение длины к диаметру
  uk: відношення довжини до діаметра
equivalent sand roughness of a tube:
  ru: эквивалентная шероховатость трубы
  uk: еквівалентна шорсткість труби
roughness over diameter:
  ru: относительная шероховатость
  uk: відносна шорсткість
tube rows along the flow; for a film, tubes in a vertical column:
  ru: число рядов труб по потоку; для плёнки — труб по вертикали
  uk: кількість рядів труб за потоком; для плівки — труб по вертикалі
layout of a tube bank:
  ru: компоновка пучка
  uk: компонування пучка
inline:
  ru: коридорная
  uk: коридорне
staggered:
  ru: шахматная
  uk: шахове
tube-side passes:
  ru: число ходов в трубах
  uk: кількість ходів у трубах
times that a stream crosses the bundle:
  ru: число поперечных ходов
  uk: кількість поперечних ходів
bore of a shell:
  ru: внутренний диаметр кожуха
  uk: внутрішній діаметр кожуха
distance between baffles:
  ru: шаг перегородок
  uk: крок перегородок
tube pitch over diameter:
  ru: относительный шаг труб
  uk: відносний крок труб
tube pitch across the flow:
  ru: поперечный шаг труб
  uk: поперечний крок труб
tube pitch along the flow:
  ru: продольный шаг труб
  uk: поздовжній крок труб
transverse pitch over diameter:
  ru: относительный поперечный шаг
  uk: відносний поперечний крок
longitudinal pitch over diameter:
  ru: относительный продольный шаг
  uk: відносний поздовжній крок
gap between the tubes of a row over the gap to the next row, diagonal if staggered:
  ru: отношение зазора в ряду к зазору между рядами (в шахматном пучке — диагональному)
  uk: відношення зазору в ряду до зазору між рядами (у шаховому пучку — діагонального)
channels into which a star insert divides the tube:
  ru: число каналов звездообразной вставки
  uk: кількість каналів зіркоподібної вставки
radius of a coil or bend, to the tube's axis:
  ru: радиус змеевика или колена по оси трубы
  uk: радіус змійовика чи коліна по осі труби
angle between a plate's corrugations and the flow, in degrees:
  ru: угол между гофрами пластины и потоком, в градусах
  uk: кут між гофрами пластини й потоком, у градусах
outer diameter of a round fin:
  ru: наружный диаметр круглого ребра
  uk: зовнішній діаметр круглого ребра
mean fin thickness:
  ru: средняя толщина ребра
  uk: середня товщина ребра
conductivity of the fin's metal:
  ru: теплопроводность материала ребра
  uk: теплопровідність матеріалу ребра
whole outer area over that of the tube without its fins:
  ru: степень оребрения
  uk: ступінь оребрення
depth of plate fins over the hydraulic diameter:
  ru: отношение глубины пластинчатых рёбер к эквивалентному диаметру
  uk: відношення глибини пластинчастих ребер до еквівалентного діаметра
Yudin's length of a tube with round fins:
  ru: определяющий размер трубы с круглыми рёбрами по Юдину
  uk: визначальний розмір труби з круглими ребрами за Юдіним
Reynolds number:
  ru: число Рейнольдса
  uk: число Рейнольдса
Prandtl number:
  ru: число Прандтля
  uk: число Прандтля
Prandtl number at the wall:
  ru: число Прандтля при температуре стенки
  uk: число Прандтля за температури стінки
Prandtl number of the saturated vapour:
  ru: число Прандтля насыщенного пара
  uk: число Прандтля насиченої пари
Reynolds number of the vapour:
  ru: число Рейнольдса пара
  uk: число Рейнольдса пари
Peclet number:
  ru: число Пекле
  uk: число Пекле
Grashof number:
  ru: число Грасгофа
  uk: число Грасгофа
Rayleigh number:
  ru: число Рэлея
  uk: число Релея
Nusselt number:
  ru: число Нуссельта
  uk: число Нуссельта
heat-transfer coefficient:
  ru: коэффициент теплоотдачи
  uk: коефіцієнт тепловіддачі
Darcy friction factor:
  ru: коэффициент трения по Дарси
  uk: коефіцієнт тертя за Дарсі
fin pitch:
  ru: шаг рёбер
  uk: крок ребер
pressure drop:
  ru: потеря давления
  uk: втрата тиску
