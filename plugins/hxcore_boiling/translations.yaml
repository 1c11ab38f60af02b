# Russian and Ukrainian for the English text that a report can show, keyed by that text. Model-translated.
Danilova's constant C0, 550 p_critical^(1/4) T_critical^(-7/8) molar_mass^(-1/8) in bar, K, kg/kmol:
  ru: постоянная Даниловой C0, 550 p_critical^(1/4) T_critical^(-7/8) molar_mass^(-1/8) в бар, К, кг/кмоль
  uk: стала Данилової C0, 550 p_critical^(1/4) T_critical^(-7/8) molar_mass^(-1/8) у бар, К, кг/кмоль
the fluid's constant for a smooth flooded bundle:
  ru: постоянная хладагента для затопленного гладкотрубного пучка
  uk: стала холодоагенту для затопленого гладкотрубного пучка
the fluid's constant for a flooded low-fin bundle:
  ru: постоянная хладагента для затопленного пучка с низкими рёбрами
  uk: стала холодоагенту для затопленого пучка з низькими ребрами
the fluid's power of q for a flooded low-fin bundle:
  ru: показатель степени при q для затопленного пучка с низкими рёбрами
  uk: показник степеня при q для затопленого пучка з низькими ребрами
the fluid's constant for an evaporating film:
  ru: постоянная хладагента для испаряющейся плёнки
  uk: стала холодоагенту для плівки, що випаровується
the fluid's constant for a boiling film:
  ru: постоянная хладагента для кипящей плёнки
  uk: стала холодоагенту для плівки, що кипить
the fluid's constant for a tube at low heat flux:
  ru: постоянная хладагента для трубы при малом тепловом потоке
  uk: стала холодоагенту для труби за малого теплового потоку
the fluid's constant for a tube at high heat flux:
  ru: постоянная хладагента для трубы при большом тепловом потоке
  uk: стала холодоагенту для труби за великого теплового потоку
peak-to-valley roughness height by GOST 2789 (not Ra):
  ru: высота неровностей по ГОСТ 2789 (не Ra)
  uk: висота нерівностей за ГОСТ 2789 (не Ra)
heat flux below which nucleate boiling dies out:
  ru: плотность теплового потока, ниже которой пузырьковое кипение прекращается
  uk: густина теплового потоку, нижче якої бульбашкове кипіння припиняється
q over q_onset:
  ru: отношение q к q_onset
  uk: відношення q до q_onset
heat flux at which pool boiling turns to film boiling, after Kutateladze and Zuber:
  ru: первая критическая плотность теплового потока по Кутателадзе и Зуберу
  uk: перша критична густина теплового потоку за Кутателадзе й Зубером
greatest local heat flux over q_crisis:
  ru: отношение наибольшей местной плотности потока к q_crisis
  uk: відношення найбільшої місцевої густини потоку до q_crisis
capillary length:
  ru: капиллярная постоянная
  uk: капілярна стала
pressure number:
  ru: критерий давления
  uk: критерій тиску
Bond number, on the liquid's density:
  ru: число Бонда по плотности жидкости
  uk: число Бонда за густиною рідини
Reynolds number of the liquid that evaporates:
  ru: число Рейнольдса испаряющейся жидкости
  uk: число Рейнольдса рідини, що випаровується
Reynolds number of the vapour leaving the wall, on the capillary length:
  ru: число Рейнольдса для отходящего от стенки пара, по капиллярной постоянной
  uk: число Рейнольдса для пари, що відходить від стінки, за капілярною сталою
volume of liquid fed per second to each side of a metre of top-row tube:
  ru: объёмная плотность орошения одной стороны трубы верхнего ряда
  uk: об’ємна щільність зрошення одного боку труби верхнього ряду
Reynolds number of a sprayed film, with the factor 4:
  ru: число Рейнольдса плёнки орошения, с множителем 4
  uk: число Рейнольдса плівки зрошення, з множником 4
Pierre's load factor, over the length of one circuit:
  ru: критерий нагрузки Пьерра по длине одного шланга
  uk: критерій навантаження П’єрра за довжиною одного шланга
Pierre's group, Re squared times Kf:
  ru: комплекс Пьерра, квадрат Re на Kf
  uk: комплекс П’єрра, квадрат Re на Kf
quality_out if the outlet is wet; a dry outlet counts as 0.9:
  ru: quality_out при влажном паре на выходе; при сухом принимается 0,9
  uk: quality_out за вологої пари на виході; за сухої приймають 0,9
outlet quality of a channel by its heat balance; above 1 the channel runs dry:
  ru: паросодержание на выходе из канала по тепловому балансу; выше 1 канал осушается
  uk: паровміст на виході з каналу за тепловим балансом; понад 1 канал осушується
coefficient of the liquid flowing alone; by Mikheev's 0.021 Re^0.8 Pr^0.43 unless given:
  ru: коэффициент теплоотдачи одной жидкости; если не задан — по Михееву, 0,021 Re^0,8 Pr^0,43
  uk: коефіцієнт тепловіддачі самої рідини; якщо не задано — за Міхеєвим, 0,021 Re^0,8 Pr^0,43
local coefficient at the superheat of the fin's root:
  ru: местный коэффициент теплоотдачи у основания ребра
  uk: місцевий коефіцієнт тепловіддачі біля основи ребра
local heat flux at the fin's root:
  ru: местная плотность теплового потока у основания ребра
  uk: місцева густина теплового потоку біля основи ребра
power of the local superheat in the local heat flux; 1 for a constant h:
  ru: показатель степени при местном перегреве; 1 при постоянном h
  uk: показник степеня при місцевому перегріві; 1 за сталого h
Danilova's developed boiling of halocarbons:
  ru: Развитое кипение хладонов, по Даниловой
  uk: Розвинене кипіння хладонів, за Даниловою
Danilova's developed boiling of halocarbons, as table 2.8 has it:
  ru: Развитое кипение хладонов, по Даниловой, в форме табл. 2.8
  uk: Розвинене кипіння хладонів, за Даниловою, у формі табл. 2.8
Kupriyanova's developed boiling of ammonia:
  ru: Развитое кипение аммиака, по Куприяновой
  uk: Розвинене кипіння аміаку, за Купріяновою
Kupriyanova's developed boiling of ammonia, in terms of temperature:
  ru: Развитое кипение аммиака, по Куприяновой, через температуру
  uk: Розвинене кипіння аміаку, за Купріяновою, через температуру
Free convection in a saturated halocarbon, before bubbles form:
  ru: Свободная конвекция в насыщенном хладоне до закипания
  uk: Вільна конвекція в насиченому хладоні до закипання
Free convection in saturated ammonia, before bubbles form:
  ru: Свободная конвекция в насыщенном аммиаке до закипания
  uk: Вільна конвекція в насиченому аміаку до закипання
Ammonia between free convection and developed boiling:
  ru: Неразвитое кипение аммиака
  uk: Нерозвинене кипіння аміаку
Ammonia on a flooded bundle of smooth tubes:
  ru: Аммиак на затопленном гладкотрубном пучке
  uk: Аміак на затопленому гладкотрубному пучку
Kupriyanova's ammonia on a flooded bundle of smooth tubes:
  ru: Аммиак на затопленном гладкотрубном пучке, по Куприяновой
  uk: Аміак на затопленому гладкотрубному пучку, за Купріяновою
Ammonia on a deep or highly loaded flooded bundle of smooth tubes:
  ru: Аммиак на многорядном или сильно нагруженном гладкотрубном пучке
  uk: Аміак на багаторядному чи сильно навантаженому гладкотрубному пучку
Ammonia on a flooded bundle of smooth tubes, extended by calculation to 18 rows:
  ru: Аммиак на затопленном гладкотрубном пучке, с расчётным продолжением до 18 рядов
  uk: Аміак на затопленому гладкотрубному пучку, з розрахунковим продовженням до 18 рядів
R12 or R22 on a flooded bundle of smooth tubes:
  ru: R12 или R22 на затопленном гладкотрубном пучке
  uk: R12 або R22 на затопленому гладкотрубному пучку
Dyundin's R12 or R22 on a flooded bundle of low-fin tubes:
  ru: R12 или R22 на затопленном пучке с низкими рёбрами, по Дюндину
  uk: R12 або R22 на затопленому пучку з низькими ребрами, за Дюндіним
R22 on a flooded nine-row bundle with rolled fins:
  ru: R22 на затопленном девятирядном пучке с накатными рёбрами
  uk: R22 на затопленому дев’ятирядному пучку з накатними ребрами
Kozyrev's R22 on a deep flooded bundle of low-fin tubes:
  ru: R22 на многорядном затопленном пучке с низкими рёбрами, по Козыреву
  uk: R22 на багаторядному затопленому пучку з низькими ребрами, за Козиревим
Bukin's film that evaporates without bubbles:
  ru: Испарение плёнки без пузырей, по Букину
  uk: Випаровування плівки без бульбашок, за Букіним
Bukin's film that evaporates without bubbles, in dimensionless form:
  ru: Испарение плёнки без пузырей, по Букину, в критериальной форме
  uk: Випаровування плівки без бульбашок, за Букіним, у критеріальній формі
Bukin's nucleate boiling in a falling film:
  ru: Пузырьковое кипение в стекающей плёнке, по Букину
  uk: Бульбашкове кипіння у стічній плівці, за Букіним
Bukin's nucleate boiling in a falling film, in dimensionless form:
  ru: Пузырьковое кипение в стекающей плёнке, по Букину, в критериальной форме
  uk: Бульбашкове кипіння у стічній плівці, за Букіним, у критеріальній формі
A falling film on either side of the onset of boiling:
  ru: Стекающая плёнка до и после закипания
  uk: Стічна плівка до й після закипання
Bogdanov's R12 or R22 in a horizontal tube:
  ru: R12 или R22 в горизонтальной трубе, по Богданову
  uk: R12 або R22 у горизонтальній трубі, за Богдановим
Pierre's boiling in a horizontal coil:
  ru: Кипение в горизонтальном змеевике, по Пьерру
  uk: Кипіння в горизонтальному змійовику, за П’єрром
Ammonia pumped through a horizontal tube:
  ru: Аммиак в горизонтальной трубе при насосной подаче
  uk: Аміак у горизонтальній трубі за насосної подачі
Dyachkov's R22 in a tube with a star insert:
  ru: R22 в трубе со звездообразной вставкой, по Дьячкову
  uk: R22 у трубі із зіркоподібною вставкою, за Дьячковим
Malyugin's ammonia in a vertical tube or annulus:
  ru: Аммиак в вертикальной трубе или кольцевом канале, по Малюгину
  uk: Аміак у вертикальній трубі чи кільцевому каналі, за Малюгіним
Malyugin's ammonia in a vertical tube or annulus, in dimensionless form:
  ru: Аммиак в вертикальной трубе или кольцевом канале, по Малюгину, в критериальной форме
  uk: Аміак у вертикальній трубі чи кільцевому каналі, за Малюгіним, у критеріальній формі
Malyugin's ammonia in a vertical tube or annulus, as the cascade thesis has it:
  ru: Аммиак в вертикальной трубе или кольцевом канале, по Малюгину, в записи работы о каскаде
  uk: Аміак у вертикальній трубі чи кільцевому каналі, за Малюгіним, у записі роботи про каскад
Zemskov's R12 or R22 in a vertical slot:
  ru: R12 или R22 в вертикальной щели, по Земскову
  uk: R12 або R22 у вертикальній щілині, за Земсковим
The cascade thesis's power law for ammonia between plates:
  ru: Степенная зависимость для аммиака между пластинами из работы о каскаде
  uk: Степенева залежність для аміаку між пластинами з роботи про каскад
A tall fin whose local heat flux is any power of the local superheat:
  ru: Высокое ребро при степенной зависимости потока от местного перегрева
  uk: Високе ребро за степеневої залежності потоку від місцевого перегріву
A tall fin in a boiling halocarbon, with Danilova's local flux:
  ru: Высокое ребро в кипящем хладоне, местный поток по Даниловой
  uk: Високе ребро в киплячому хладоні, місцевий потік за Даниловою
A tall fin in boiling ammonia, with Kupriyanova's local flux:
  ru: Высокое ребро в кипящем аммиаке, местный поток по Куприяновой
  uk: Високе ребро в киплячому аміаку, місцевий потік за Купріяновою
