# Russian and Ukrainian for the English text that a report can show, keyed by that text. Model-translated.
Nusselt's property group, (g latent_heat rho conductivity^3 / nu)^(1/4):
  ru: комплекс свойств Нуссельта, (g latent_heat rho conductivity^3 / nu)^(1/4)
  uk: комплекс властивостей Нуссельта, (g latent_heat rho conductivity^3 / nu)^(1/4)
Reynolds number of the film where it leaves the wall, without the factor 4:
  ru: число Рейнольдса плёнки на сходе со стенки, без множителя 4
  uk: число Рейнольдса плівки на сході зі стінки, без множника 4
Re_condensate at which waves appear, after Kapitsa:
  ru: Re_condensate начала волнообразования, по Капице
  uk: Re_condensate початку хвилеутворення, за Капицею
reduced length of a condensate film:
  ru: приведённая длина плёнки конденсата
  uk: зведена довжина плівки конденсату
phase-change number, latent_heat / (cp dT):
  ru: критерий фазового перехода, latent_heat / (cp dT)
  uk: критерій фазового переходу, latent_heat / (cp dT)
share of the entering vapour that condenses:
  ru: степень конденсации пара
  uk: ступінь конденсації пари
air in the vapour, by volume:
  ru: объёмная доля воздуха в паре
  uk: об’ємна частка повітря в парі
width of the groove at the fin root over fin height:
  ru: отношение ширины канавки у основания к высоте ребра
  uk: відношення ширини канавки біля основи до висоти ребра
fin thickness at the tip over fin pitch:
  ru: отношение толщины ребра у вершины к шагу рёбер
  uk: відношення товщини ребра біля вершини до кроку ребер
the fluid's constant in in_tube_power_law, for SI inputs:
  ru: постоянная хладагента в in_tube_power_law, для единиц СИ
  uk: стала холодоагенту в in_tube_power_law, для одиниць СІ
Nusselt's laminar film on a horizontal tube:
  ru: Ламинарная плёнка на горизонтальной трубе, по Нуссельту
  uk: Ламінарна плівка на горизонтальній трубі, за Нуссельтом
Mean over a smooth horizontal bundle in slowly moving vapour:
  ru: Среднее по гладкому горизонтальному пучку при медленно движущемся паре
  uk: Середнє по гладкому горизонтальному пучку за повільного руху пари
Nusselt's theory for a column of horizontal tubes:
  ru: Вертикальный ряд горизонтальных труб, по теории Нуссельта
  uk: Вертикальний ряд горизонтальних труб, за теорією Нуссельта
Berman's single tube or top row in downward-flowing steam:
  ru: Одиночная труба или верхний ряд в нисходящем водяном паре, по Берману
  uk: Одиночна труба чи верхній ряд у низхідній водяній парі, за Берманом
Berman's bundle in downward-flowing steam:
  ru: Пучок в нисходящем водяном паре, по Берману
  uk: Пучок у низхідній водяній парі, за Берманом
Ivanov's single tube or top row in moving halocarbon vapour:
  ru: Одиночная труба или верхний ряд в движущемся паре хладона, по Иванову
  uk: Одиночна труба чи верхній ряд у рухомій парі хладону, за Івановим
Ivanov's bundle in moving halocarbon vapour:
  ru: Пучок в движущемся паре хладона, по Иванову
  uk: Пучок у рухомій парі хладону, за Івановим
Katz's low-fin tube in still vapour:
  ru: Труба с низкими рёбрами в неподвижном паре, по Катцу
  uk: Труба з низькими ребрами в нерухомій парі, за Катцем
Katz's low-fin tube in moving vapour:
  ru: Труба с низкими рёбрами в движущемся паре, по Катцу
  uk: Труба з низькими ребрами в рухомій парі, за Катцем
Mean over a low-fin bundle in still vapour:
  ru: Среднее по пучку с низкими рёбрами в неподвижном паре
  uk: Середнє по пучку з низькими ребрами в нерухомій парі
Mean over a low-fin bundle in moving vapour:
  ru: Среднее по пучку с низкими рёбрами в движущемся паре
  uk: Середнє по пучку з низькими ребрами в рухомій парі
Mean over a low-fin bundle in still vapour, with the theoretical constant:
  ru: Среднее по пучку с низкими рёбрами в неподвижном паре, с теоретической постоянной
  uk: Середнє по пучку з низькими ребрами в нерухомій парі, з теоретичною сталою
Nusselt's laminar or wavy film on a vertical wall or tube:
  ru: Ламинарная или волновая плёнка на вертикальной стенке или трубе, по Нуссельту
  uk: Ламінарна чи хвильова плівка на вертикальній стінці або трубі, за Нуссельтом
Labuntsov's film on a vertical wall, wavy above and turbulent below:
  ru: Смешанное течение плёнки на вертикальной стенке, по Лабунцову
  uk: Змішана течія плівки на вертикальній стінці, за Лабунцовим
A film that is turbulent over most of a vertical wall:
  ru: Плёнка, турбулентная на большей части вертикальной стенки
  uk: Плівка, турбулентна на більшій частині вертикальної стінки
Mamchenko's moving vapour in a vertical slot:
  ru: Движущийся пар в вертикальной щели, по Мамченко
  uk: Рухома пара у вертикальній щілині, за Мамченком
Chato's stratified condensation in a horizontal tube:
  ru: Расслоённая конденсация в горизонтальной трубе, по Чейто
  uk: Розшарована конденсація в горизонтальній трубі, за Чейто
The cascade thesis's power law for condensation in a horizontal tube:
  ru: Степенная зависимость для конденсации в горизонтальной трубе из работы о каскаде
  uk: Степенева залежність для конденсації в горизонтальній трубі з роботи про каскад
Condensation of R12 or R22 in a flat serpentine coil:
  ru: Конденсация R12 или R22 в плоском змеевике
  uk: Конденсація R12 або R22 у плоскому змійовику
