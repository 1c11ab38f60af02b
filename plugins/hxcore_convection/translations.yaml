# Russian and Ukrainian for the English text that a report can show, keyed by that text. Model-translated.
heated length as L/(d Pe):
  ru: приведённая длина L/(d Pe)
  uk: зведена довжина L/(d Pe)
Re with properties at T_film:
  ru: Re по свойствам при T_film
  uk: Re за властивостями при T_film
Pe with properties at T_film:
  ru: Pe по свойствам при T_film
  uk: Pe за властивостями при T_film
thermal conductivity at T_film:
  ru: теплопроводность при T_film
  uk: теплопровідність при T_film
bore of the outer tube of an annulus:
  ru: внутренний диаметр наружной трубы кольцевого канала
  uk: внутрішній діаметр зовнішньої труби кільцевого каналу
outer over inner diameter of an annulus:
  ru: отношение диаметров кольцевого канала
  uk: відношення діаметрів кільцевого каналу
hydraulic diameter over tube diameter:
  ru: отношение эквивалентного диаметра к диаметру трубы
  uk: відношення еквівалентного діаметра до діаметра труби
bore of a coil's tube over the coil's radius:
  ru: отношение внутреннего диаметра трубы к радиусу змеевика
  uk: відношення внутрішнього діаметра труби до радіуса змійовика
Re times the root of bore_over_radius:
  ru: Re, умноженное на корень из bore_over_radius
  uk: Re, помножене на корінь із bore_over_radius
the maker's constant in a plate's Nu above Re = 50:
  ru: постоянная изготовителя пластины в Nu при Re выше 50
  uk: стала виробника пластини в Nu за Re понад 50
the maker's constant in a plate's Nu below Re = 50:
  ru: постоянная изготовителя пластины в Nu при Re ниже 50
  uk: стала виробника пластини в Nu за Re менше 50
transverse over longitudinal pitch:
  ru: отношение поперечного шага к продольному
  uk: відношення поперечного кроку до поздовжнього
fin pitch over tube diameter:
  ru: отношение шага рёбер к диаметру трубы
  uk: відношення кроку ребер до діаметра труби
width along the flow of the separate fin strip of one tube row:
  ru: ширина по потоку отдельной ленты рёбер одного ряда труб
  uk: ширина за потоком окремої стрічки ребер одного ряду труб
width of a fin strip over the hydraulic diameter:
  ru: отношение ширины ленты к эквивалентному диаметру
  uk: відношення ширини стрічки до еквівалентного діаметра
liquid sprayed on each square metre of a coil's section:
  ru: плотность орошения сечения батареи
  uk: щільність зрошення перерізу батареї
h of a sprayed coil over h of the dry one:
  ru: отношение h орошаемой и сухой батарей
  uk: відношення h зрошуваної та сухої батарей
h of wet vapour over h of dry vapour:
  ru: отношение h влажного и сухого пара
  uk: відношення h вологої та сухої пари
Ra with properties at T_film:
  ru: Ra по свойствам при T_film
  uk: Ra за властивостями при T_film
beta without its sign; 0 if the fluid is densest at a temperature between T and T_wall:
  ru: beta по модулю; 0, если максимум плотности лежит между T и T_wall
  uk: beta за модулем; 0, якщо максимум густини лежить між T і T_wall
shorter side of a horizontal plate:
  ru: меньшая сторона горизонтальной плиты
  uk: менша сторона горизонтальної плити
whether the plate is hotter or colder than the fluid, and which way it faces:
  ru: теплее или холоднее плита, чем среда, и куда она обращена
  uk: тепліша чи холодніша плита за середовище і куди вона звернена
hot_up:
  ru: нагретая, вверх
  uk: нагріта, догори
hot_down:
  ru: нагретая, вниз
  uk: нагріта, донизу
cold_up:
  ru: холодная, вверх
  uk: холодна, догори
cold_down:
  ru: холодная, вниз
  uk: холодна, донизу
mass flow of a falling film per wetted width:
  ru: массовая плотность орошения
  uk: масова щільність зрошення
Galileo number on the height:
  ru: число Галилея по высоте
  uk: число Галілея за висотою
velocity of the air that rises against a film:
  ru: скорость воздуха, поднимающегося навстречу плёнке
  uk: швидкість повітря, що підіймається назустріч плівці
temperature of that air; the film's if not given:
  ru: температура этого воздуха; если не задана — как у плёнки
  uk: температура цього повітря; якщо не задано — як у плівки
Re of that air, on the tube's diameter:
  ru: Re этого воздуха по диаметру трубы
  uk: Re цього повітря за діаметром труби
Turbulent flow in a tube:
  ru: Турбулентное течение в трубе
  uk: Турбулентна течія в трубі
Transitional flow in a tube:
  ru: Переходное течение в трубе
  uk: Перехідна течія в трубі
Laminar flow in a tube, free convection negligible:
  ru: Вязкостное ламинарное течение в трубе
  uk: В’язкісна ламінарна течія в трубі
Laminar flow in a tube, stirred by free convection:
  ru: Вязкостно-гравитационное течение в трубе
  uk: В’язкісно-гравітаційна течія в трубі
Laminar flow in a long tube, tending to the fully developed value:
  ru: Ламинарное течение в длинной трубе с выходом на стабилизированное значение
  uk: Ламінарна течія в довгій трубі з виходом на стабілізоване значення
Fully developed laminar flow in a tube:
  ru: Стабилизированное ламинарное течение в трубе
  uk: Стабілізована ламінарна течія в трубі
Flow in a tube between the laminar and transitional forms:
  ru: Течение в трубе между ламинарной и переходной формулами
  uk: Течія в трубі між ламінарною та перехідною формулами
Laminar flow of brine in an evaporator's tubes:
  ru: Ламинарное течение рассола в трубах испарителя
  uk: Ламінарна течія розсолу в трубах випарника
Turbulent flow in a long smooth tube, from its friction factor:
  ru: Турбулентное течение в длинной гладкой трубе, через коэффициент трения
  uk: Турбулентна течія в довгій гладкій трубі, через коефіцієнт тертя
Turbulent flow in an annulus:
  ru: Турбулентное течение в кольцевом канале
  uk: Турбулентна течія в кільцевому каналі
Transitional or turbulent flow in an annulus, taken as a tube:
  ru: Переходное или турбулентное течение в кольцевом канале, как в трубе
  uk: Перехідна чи турбулентна течія в кільцевому каналі, як у трубі
Laminar flow in an annulus, stirred by free convection:
  ru: Вязкостно-гравитационное течение в кольцевом канале
  uk: В’язкісно-гравітаційна течія в кільцевому каналі
Turbulent flow along a tube bundle:
  ru: Турбулентное продольное обтекание пучка
  uk: Турбулентне поздовжнє обтікання пучка
Flow with secondary circulation in a helical coil:
  ru: Течение со вторичной циркуляцией в спиральном змеевике
  uk: Течія з вторинною циркуляцією в спіральному змійовику
Flow in a helical coil too slow for secondary circulation:
  ru: Течение без вторичной циркуляции в спиральном змеевике
  uk: Течія без вторинної циркуляції в спіральному змійовику
Liquid in the coil of a liquid-suction exchanger:
  ru: Жидкость в змеевике регенеративного теплообменника
  uk: Рідина у змійовику регенеративного теплообмінника
Turbulent flow between plates, with the maker's constant:
  ru: Турбулентное течение между пластинами, с постоянной изготовителя
  uk: Турбулентна течія між пластинами, зі сталою виробника
Laminar flow between plates, with the maker's constant:
  ru: Ламинарное течение между пластинами, с постоянной изготовителя
  uk: Ламінарна течія між пластинами, зі сталою виробника
Flow across an in-line bank of smooth tubes:
  ru: Поперечное обтекание коридорного пучка гладких труб
  uk: Поперечне обтікання коридорного пучка гладких труб
Flow across a staggered bank of smooth tubes:
  ru: Поперечное обтекание шахматного пучка гладких труб
  uk: Поперечне обтікання шахового пучка гладких труб
Vapour across the smooth coil of a liquid-suction exchanger:
  ru: Пар на гладком змеевике регенеративного теплообменника
  uk: Пара на гладкому змійовику регенеративного теплообмінника
Gain from droplets in the vapour of a liquid-suction exchanger:
  ru: Влияние капель в паре регенеративного теплообменника
  uk: Вплив крапель у парі регенеративного теплообмінника
Gas across a staggered bank of tubes with round or spiral fins:
  ru: Газ в шахматном пучке труб с круглыми или спиральными рёбрами
  uk: Газ у шаховому пучку труб із круглими чи спіральними ребрами
Gas across an in-line bank of tubes with round or spiral fins:
  ru: Газ в коридорном пучке труб с круглыми или спиральными рёбрами
  uk: Газ у коридорному пучку труб із круглими чи спіральними ребрами
Vapour across the finned coil of a liquid-suction exchanger:
  ru: Пар на оребрённом змеевике регенеративного теплообменника
  uk: Пара на оребреному змійовику регенеративного теплообмінника
Air across in-line tubes with continuous plate fins:
  ru: Воздух в коридорном пучке со сплошными пластинчатыми рёбрами
  uk: Повітря в коридорному пучку із суцільними пластинчастими ребрами
Air across staggered tubes with continuous plate fins:
  ru: Воздух в шахматном пучке со сплошными пластинчатыми рёбрами
  uk: Повітря в шаховому пучку із суцільними пластинчастими ребрами
Air across staggered tubes with a separate fin strip for each row:
  ru: Воздух в шахматном пучке с отдельной лентой рёбер на каждый ряд
  uk: Повітря в шаховому пучку з окремою стрічкою ребер на кожен ряд
Gain from spraying a coil with brine, glycol or water:
  ru: Влияние орошения батареи рассолом, гликолем или водой
  uk: Вплив зрошення батареї розсолом, гліколем чи водою
Free convection around a horizontal tube:
  ru: Свободная конвекция у горизонтальной трубы
  uk: Вільна конвекція біля горизонтальної труби
Free convection around a horizontal wire or thin tube:
  ru: Свободная конвекция у горизонтальной проволоки или тонкой трубы
  uk: Вільна конвекція біля горизонтального дроту чи тонкої труби
Laminar free convection on a vertical wall or tube:
  ru: Ламинарная свободная конвекция у вертикальной стенки или трубы
  uk: Ламінарна вільна конвекція біля вертикальної стінки чи труби
Turbulent free convection on a vertical wall or tube:
  ru: Турбулентная свободная конвекция у вертикальной стенки или трубы
  uk: Турбулентна вільна конвекція біля вертикальної стінки чи труби
Free convection on a vertical wall that is laminar at one end and turbulent at the other:
  ru: Свободная конвекция у вертикальной стенки с ламинарным и турбулентным участками
  uk: Вільна конвекція біля вертикальної стінки з ламінарною та турбулентною ділянками
Free convection on one face of a horizontal plate:
  ru: Свободная конвекция у одной стороны горизонтальной плиты
  uk: Вільна конвекція біля одного боку горизонтальної плити
Free convection on a vertical row of horizontal tubes:
  ru: Свободная конвекция у вертикального ряда горизонтальных труб
  uk: Вільна конвекція біля вертикального ряду горизонтальних труб
Free convection of room air around one smooth tube:
  ru: Свободная конвекция воздуха камеры у одиночной гладкой трубы
  uk: Вільна конвекція повітря камери біля одиночної гладкої труби
Free convection of room air on a wall battery of smooth tubes:
  ru: Свободная конвекция воздуха камеры у гладкотрубной пристенной батареи
  uk: Вільна конвекція повітря камери біля гладкотрубної пристінної батареї
Free convection of room air on a finned wall battery:
  ru: Свободная конвекция воздуха камеры у оребрённой пристенной батареи
  uk: Вільна конвекція повітря камери біля оребреної пристінної батареї
Laminar film on a vertical surface:
  ru: Ламинарная плёнка на вертикальной поверхности
  uk: Ламінарна плівка на вертикальній поверхні
Turbulent film on a vertical surface:
  ru: Турбулентная плёнка на вертикальной поверхности
  uk: Турбулентна плівка на вертикальній поверхні
Water film on a bundle of horizontal tubes in still air:
  ru: Плёнка воды на пучке горизонтальных труб в неподвижном воздухе
  uk: Плівка води на пучку горизонтальних труб у нерухомому повітрі
Water film on a bundle of horizontal tubes in rising air:
  ru: Плёнка воды на пучке горизонтальных труб в восходящем воздухе
  uk: Плівка води на пучку горизонтальних труб у висхідному повітрі
