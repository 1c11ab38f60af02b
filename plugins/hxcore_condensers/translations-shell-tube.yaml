# Russian and Ukrainian for the English text that a report can show, keyed by that text. Model-translated.
Source of the condensate's properties:
  ru: Источник свойств конденсата
  uk: Джерело властивостей конденсату
Property group B:
  ru: Комплекс свойств B
  uk: Комплекс властивостей B
Property group B, the lower of that and the handbook's:
  ru: Комплекс свойств B, меньший из найденного и табличного
  uk: Комплекс властивостей B, менший зі знайденого й табличного
? '{fluid} condenses {gain:.0f} % better by CoolProp than by the handbook''s table: the safer table is used
  (properties: CoolProp for the other)'
: ru: 'По CoolProp теплоотдача при конденсации {fluid} на {gain:.0f} % выше, чем по таблице справочника: в
    запас взята таблица (иначе задайте properties: CoolProp)'
  uk: 'За CoolProp тепловіддача під час конденсації {fluid} на {gain:.0f} % вища, ніж за таблицею довідника:
    у запас узято таблицю (інакше задайте properties: CoolProp)'
Latent heat:
  ru: Теплота парообразования
  uk: Теплота пароутворення
Condensate density:
  ru: Плотность конденсата
  uk: Густина конденсату
Condensate viscosity:
  ru: Вязкость конденсата
  uk: В’язкість конденсату
Condensate conductivity:
  ru: Теплопроводность конденсата
  uk: Теплопровідність конденсату
'{fluid} lacks transport data, so B is the handbook''s (table 2.9)':
  ru: Для {fluid} нет данных о свойствах переноса, поэтому B взят из справочника (табл. 2.9)
  uk: Для {fluid} немає даних про властивості перенесення, тому B узято з довідника (табл. 2.9)
the top of the handbook's span:
  ru: верхняя граница интервала по справочнику
  uk: верхня межа інтервалу за довідником
calibrated to the handbook's field value of k; its table's 0.4-0.5 would undersize:
  ru: подобрано по эксплуатационному значению k из справочника; табличные 0,4–0,5 занизили бы площадь
  uk: підібрано за експлуатаційним значенням k з довідника; табличні 0,4–0,5 занизили б площу
Horizontal shell-and-tube condenser:
  ru: Горизонтальный кожухотрубный конденсатор
  uk: Горизонтальний кожухотрубний конденсатор
Condensing coefficient:
  ru: Коэффициент теплоотдачи при конденсации
  uk: Коефіцієнт тепловіддачі під час конденсації
'The fins are not printed. Assumed: {height} high at a pitch of {pitch}, on a root of {root}':
  ru: 'Размеры рёбер в таблице не даны. Принято: высота {height}, шаг {pitch}, диаметр у основания {root}'
  uk: 'Розмірів ребер у таблиці не подано. Прийнято: висота {height}, крок {pitch}, діаметр біля основи {root}'
? k is {k:.0f} W/(m2 K) on the inner area, above the {highest:.0f} that is the most the handbook reports for
  such units in service
: ru: k по внутренней поверхности равен {k:.0f} Вт/(м2·К), что выше {highest:.0f} — наибольшего значения,
    которое справочник приводит для таких аппаратов в эксплуатации
  uk: k за внутрішньою поверхнею дорівнює {k:.0f} Вт/(м2·К), що вище за {highest:.0f} — найбільше значення,
    яке довідник наводить для таких апаратів в експлуатації
The vapour is taken as still, saturated and free of air:
  ru: Пар принят неподвижным, насыщенным и не содержащим воздуха
  uk: Пару прийнято нерухомою, насиченою і без домішки повітря
the load of {load} is above the {most} that the table prints as this unit's maximum:
  ru: нагрузка {load} выше {most}, указанных в таблице как наибольшая для этого аппарата
  uk: навантаження {load} вище за {most}, указані в таблиці як найбільше для цього апарата
