# Russian and Ukrainian for the English text that a report can show, keyed by that text. Model-translated.
shape of a duct's section:
  ru: форма сечения канала
  uk: форма перерізу каналу
rectangle:
  ru: прямоугольник
  uk: прямокутник
triangle:
  ru: треугольник
  uk: трикутник
short side over long side; 0 for a slot:
  ru: отношение короткой стороны к длинной; 0 для щели
  uk: відношення короткої сторони до довгої; 0 для щілини
longest inner size of an elliptic tube:
  ru: большая внутренняя ось эллиптической трубы
  uk: велика внутрішня вісь еліптичної труби
shortest inner size of an elliptic tube:
  ru: малая внутренняя ось эллиптической трубы
  uk: мала внутрішня вісь еліптичної труби
Reynolds number on the roughness:
  ru: число Рейнольдса по шероховатости
  uk: число Рейнольдса за шорсткістю
radius of a coil or bend over the bore:
  ru: отношение радиуса змеевика или колена к внутреннему диаметру
  uk: відношення радіуса змійовика чи коліна до внутрішнього діаметра
factor on a friction factor or a pressure drop:
  ru: поправка к коэффициенту трения или потере давления
  uk: поправка до коефіцієнта тертя чи втрати тиску
pressure loss in velocity heads:
  ru: коэффициент местного сопротивления
  uk: коефіцієнт місцевого опору
smaller flow area over larger:
  ru: отношение меньшего сечения к большему
  uk: відношення меншого перерізу до більшого
angle of a turn, in degrees:
  ru: угол поворота, в градусах
  uk: кут повороту, у градусах
pressure drop of the piping or ducts:
  ru: потеря давления в трубопроводах или воздуховодах
  uk: втрата тиску в трубопроводах чи повітроводах
efficiency of a pump or fan:
  ru: КПД насоса или вентилятора
  uk: ККД насоса чи вентилятора
power at the shaft of a pump or fan:
  ru: мощность на валу насоса или вентилятора
  uk: потужність на валу насоса чи вентилятора
baffle spacing over shell bore:
  ru: отношение шага перегородок к диаметру кожуха
  uk: відношення кроку перегородок до діаметра кожуха
length scale of a bank over its hydraulic diameter:
  ru: отношение определяющего размера пучка к эквивалентному диаметру
  uk: відношення визначального розміру пучка до еквівалентного діаметра
how evenly plate fins are made:
  ru: качество изготовления пластинчатых рёбер
  uk: якість виготовлення пластинчастих ребер
careful:
  ru: тщательное
  uk: ретельне
uneven:
  ru: неровное
  uk: нерівне
depth of a layer of packing:
  ru: толщина слоя насадки
  uk: товщина шару насадки
share of the section that the vapour fills:
  ru: истинное объёмное паросодержание
  uk: істинний об’ємний паровміст
void fraction at the inlet:
  ru: объёмное паросодержание на входе
  uk: об’ємний паровміст на вході
void fraction at the outlet:
  ru: объёмное паросодержание на выходе
  uk: об’ємний паровміст на виході
height of the outlet above the inlet; negative for downflow:
  ru: высота выхода над входом; отрицательна при опускном течении
  uk: висота виходу над входом; від’ємна за опускної течії
pressure drop by friction:
  ru: потеря давления на трение
  uk: втрата тиску на тертя
pressure drop in bends and fittings:
  ru: потеря давления в местных сопротивлениях
  uk: втрата тиску в місцевих опорах
pressure drop by static head:
  ru: нивелирная потеря давления
  uk: нівелірна втрата тиску
pressure drop over the saturation pressure:
  ru: отношение потери давления к давлению насыщения
  uk: відношення втрати тиску до тиску насичення
whether oil circulates with the refrigerant:
  ru: циркулирует ли с хладагентом масло
  uk: чи циркулює з холодоагентом мастило
absent:
  ru: нет
  uk: немає
present:
  ru: есть
  uk: є
Laminar friction in a round tube:
  ru: Трение при ламинарном течении в круглой трубе
  uk: Тертя за ламінарної течії в круглій трубі
Turbulent friction in a smooth tube:
  ru: Трение при турбулентном течении в гладкой трубе
  uk: Тертя за турбулентної течії в гладкій трубі
Turbulent friction in a rough steel tube:
  ru: Трение при турбулентном течении в шероховатой стальной трубе
  uk: Тертя за турбулентної течії в шорсткій сталевій трубі
Friction between laminar and turbulent flow:
  ru: Трение между ламинарным и турбулентным режимами
  uk: Тертя між ламінарним і турбулентним режимами
Friction in a fully rough tube:
  ru: Трение в квадратичной области
  uk: Тертя у квадратичній області
Turbulent friction at any roughness:
  ru: Трение при турбулентном течении и любой шероховатости
  uk: Тертя за турбулентної течії та будь-якої шорсткості
Laminar friction in a rectangular duct or a slot:
  ru: Трение при ламинарном течении в прямоугольном канале или щели
  uk: Тертя за ламінарної течії в прямокутному каналі чи щілині
Laminar friction in an equilateral triangular duct:
  ru: Трение при ламинарном течении в равностороннем треугольном канале
  uk: Тертя за ламінарної течії в рівносторонньому трикутному каналі
Hydraulic diameter of an elliptic tube:
  ru: Эквивалентный диаметр эллиптической трубы
  uk: Еквівалентний діаметр еліптичної труби
Factor on friction in a coiled tube:
  ru: Поправка к трению в змеевике
  uk: Поправка до тертя у змійовику
Pressure drop by friction and local losses:
  ru: Потеря давления на трение и местные сопротивления
  uk: Втрата тиску на тертя й місцеві опори
Loss coefficient of a sudden expansion:
  ru: Коэффициент сопротивления внезапного расширения
  uk: Коефіцієнт опору раптового розширення
Loss coefficient of a sudden contraction:
  ru: Коэффициент сопротивления внезапного сужения
  uk: Коефіцієнт опору раптового звуження
Loss coefficient of a sharp turn:
  ru: Коэффициент сопротивления резкого поворота
  uk: Коефіцієнт опору різкого повороту
Loss coefficient of a smooth right-angle bend:
  ru: Коэффициент сопротивления плавного поворота под прямым углом
  uk: Коефіцієнт опору плавного повороту під прямим кутом
Power to drive a stream through a unit and its network:
  ru: Мощность на прокачку потока через аппарат и сеть
  uk: Потужність на прокачування потоку через апарат і мережу
Tube-side pressure drop of a shell-and-tube unit:
  ru: Потеря давления в трубном пространстве кожухотрубного аппарата
  uk: Втрата тиску в трубному просторі кожухотрубного апарата
Shortcut for the brine's pressure drop in an evaporator:
  ru: Упрощённая оценка потери давления рассола в испарителе
  uk: Спрощена оцінка втрати тиску розсолу у випарнику
Water-side pressure drop of a multipass bundle:
  ru: Потеря давления воды в многоходовом пучке
  uk: Втрата тиску води в багатоходовому пучку
Shell-side pressure drop by the handbook's table:
  ru: Потеря давления в межтрубном пространстве по таблице справочника
  uk: Втрата тиску в міжтрубному просторі за таблицею довідника
Shell-side pressure drop by Kern's method:
  ru: Потеря давления в межтрубном пространстве по Керну
  uk: Втрата тиску в міжтрубному просторі за Керном
Pressure drop of a staggered bank, after Yudin:
  ru: Сопротивление шахматного пучка, по Юдину
  uk: Опір шахового пучка, за Юдіним
Pressure drop of a staggered finned bank where it no longer depends on Re:
  ru: Сопротивление шахматного оребрённого пучка в автомодельной области
  uk: Опір шахового оребреного пучка в автомодельній області
Pressure drop of an in-line bank, after Yudin:
  ru: Сопротивление коридорного пучка, по Юдину
  uk: Опір коридорного пучка, за Юдіним
Pressure drop of an in-line bank whose rows are no closer than its columns:
  ru: Сопротивление коридорного пучка с продольным шагом не меньше поперечного
  uk: Опір коридорного пучка з поздовжнім кроком, не меншим за поперечний
Pressure drop of an in-line bank whose rows are closer than its columns:
  ru: Сопротивление коридорного пучка с продольным шагом меньше поперечного
  uk: Опір коридорного пучка з поздовжнім кроком, меншим за поперечний
Pressure drop of a staggered bank of bare tubes:
  ru: Сопротивление шахматного пучка гладких труб
  uk: Опір шахового пучка гладких труб
Pressure drop of a bank with the gas's change of momentum:
  ru: Сопротивление пучка с учётом ускорения газа
  uk: Опір пучка з урахуванням прискорення газу
Pressure drop of plate fins on in-line tubes:
  ru: Сопротивление коридорного пучка с пластинчатыми рёбрами
  uk: Опір коридорного пучка з пластинчастими ребрами
Pressure drop of plate fins on staggered tubes:
  ru: Сопротивление шахматного пучка с пластинчатыми рёбрами
  uk: Опір шахового пучка з пластинчастими ребрами
Pressure drop of corrugated, slit aluminium fins:
  ru: Сопротивление гофрированных просечных алюминиевых рёбер
  uk: Опір гофрованих просічних алюмінієвих ребер
Factor on the pressure drop of round fins that carry condensate:
  ru: Поправка к сопротивлению круглых рёбер при выпадении влаги
  uk: Поправка до опору круглих ребер у разі випадання вологи
Factor on the pressure drop of plate fins that carry condensate:
  ru: Поправка к сопротивлению пластинчатых рёбер при выпадении влаги
  uk: Поправка до опору пластинчастих ребер у разі випадання вологи
Pressure drop of a dry layer of rings that catches drops:
  ru: Сопротивление сухого отбойного слоя колец
  uk: Опір сухого відбійного шару кілець
Drift-flux void fraction for horizontal tubes:
  ru: Объёмное паросодержание в горизонтальных трубах по модели дрейфа
  uk: Об’ємний паровміст у горизонтальних трубах за моделлю дрейфу
Sum of the parts of a two-phase pressure drop:
  ru: Сумма составляющих потери давления двухфазного потока
  uk: Сума складових втрати тиску двофазного потоку
Static head of a two-phase column:
  ru: Нивелирный напор двухфазного столба
  uk: Нівелірний напір двофазного стовпа
Acceleration pressure drop by the momentum balance:
  ru: Потеря давления на ускорение по балансу импульса
  uk: Втрата тиску на прискорення за балансом імпульсу
Acceleration pressure drop as the handbook has it:
  ru: Потеря давления на ускорение по справочнику
  uk: Втрата тиску на прискорення за довідником
Two-phase friction after Müller-Steinhagen and Heck:
  ru: Трение двухфазного потока по Мюллер-Штайнхагену и Хеку
  uk: Тертя двофазного потоку за Мюллер-Штайнхагеном і Хеком
Two-phase friction in an evaporator's straight tube:
  ru: Трение двухфазного потока в прямой трубе испарителя
  uk: Тертя двофазного потоку в прямій трубі випарника
Local loss of a mixture whose phases move together:
  ru: Местная потеря давления гомогенной смеси
  uk: Місцева втрата тиску гомогенної суміші
Pressure drop of a halocarbon that evaporates fully in a coil:
  ru: Потеря давления хладона при полном испарении в змеевике
  uk: Втрата тиску хладону за повного випаровування у змійовику
Friction of R22 boiling in a tube with a star insert:
  ru: Трение при кипении R22 в трубе со звездообразной вставкой
  uk: Тертя під час кипіння R22 у трубі із зіркоподібною вставкою
Drift-flux void fraction for vertical tubes:
  ru: Объёмное паросодержание в вертикальных трубах по модели дрейфа
  uk: Об’ємний паровміст у вертикальних трубах за моделлю дрейфу
