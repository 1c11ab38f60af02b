# Russian and Ukrainian for the English text that a report can show, keyed by that text. Model-translated.
Boiling coefficient:
  ru: Коэффициент теплоотдачи при кипении
  uk: Коефіцієнт тепловіддачі під час кипіння
the top of the span that the books give:
  ru: верхняя граница интервала по литературе
  uk: верхня межа інтервалу за літературою
the middle of the handbook's span:
  ru: середина интервала по справочнику
  uk: середина інтервалу за довідником
Flooded shell-and-tube evaporator:
  ru: Затопленный кожухотрубный испаритель
  uk: Затоплений кожухотрубний випарник
? '{coolant} freezes at {freezing}, not the usual 5 K or more below the boiling point of {boiling}: it can
  freeze if the flow stops'
: ru: '{coolant} замерзает при {freezing}, без обычного запаса в 5 К и более от температуры кипения {boiling}:
    при остановке потока возможно замерзание'
  uk: '{coolant} замерзає за {freezing}, без звичайного запасу в 5 К і більше від температури кипіння {boiling}:
    у разі зупинки потоку можливе замерзання'
'The tube pitch is not printed: {ratio} diameters are assumed':
  ru: 'Шаг труб в таблице не дан: принято {ratio} диаметра'
  uk: 'Крок труб у таблиці не подано: прийнято {ratio} діаметра'
Wall temperature at the outlet, on clean tubes:
  ru: Температура стенки на выходе при чистых трубах
  uk: Температура стінки на виході за чистих труб
? '{coolant} would freeze on the tube wall, which falls to {wall} where it freezes at {freezing}. Raise evaporating,
  or take a stronger coolant.fluid.'
: ru: '{coolant} замёрзнет на стенке трубы: она охлаждается до {wall} при температуре замерзания {freezing}.
    Повысьте evaporating или возьмите более концентрированный coolant.fluid.'
  uk: '{coolant} замерзне на стінці труби: вона охолоджується до {wall} за температури замерзання {freezing}.
    Підвищте evaporating або візьміть концентрованіший coolant.fluid.'
Boiling on fins is taken 15 % below the test bundles, as the handbook advises for real units:
  ru: Теплоотдача при кипении на рёбрах принята на 15 % ниже, чем в опытных пучках, как советует справочник
    для реальных аппаратов
  uk: Тепловіддачу під час кипіння на ребрах прийнято на 15 % нижчою, ніж у дослідних пучках, як радить довідник
    для реальних апаратів
? the head of liquid can raise the boiling point by up to {rise:.1f} K at the bottom of the shell, which the
  method leaves out
: ru: столб жидкости может повысить температуру кипения внизу кожуха на величину до {rise:.1f} К, чего методика
    не учитывает
  uk: стовп рідини може підвищити температуру кипіння внизу кожуха на величину до {rise:.1f} К, чого методика
    не враховує
? '{coolant} freezes at {freezing}, not the usual 5 K or more below the boiling point of {boiling}: it can freeze
  if the boiling point falls'
: ru: '{coolant} замерзает при {freezing}, без обычного запаса в 5 К и более от температуры кипения {boiling}: при
    её понижении возможно замерзание'
  uk: '{coolant} замерзає за {freezing}, без звичайного запасу в 5 К і більше від температури кипіння {boiling}:
    у разі її зниження можливе замерзання'
'with k given, the wall temperature is not known: ice on the tubes is not ruled out':
  ru: 'при заданном k температура стенки неизвестна: намерзание в трубах не исключено'
  uk: 'за заданого k температура стінки невідома: намерзання в трубах не виключено'
