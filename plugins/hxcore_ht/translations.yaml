# Russian and Ukrainian for the English text that a report can show, keyed by that text. Model-translated.
bore over the diameter of the coil:
  ru: отношение внутреннего диаметра трубы к диаметру змеевика
  uk: відношення внутрішнього діаметра труби до діаметра змійовика
Re times the square of coil_curvature:
  ru: Re, умноженное на квадрат coil_curvature
  uk: Re, помножене на квадрат coil_curvature
Re over Schmidt's critical Re of a coil, 2300 (1 + 8.6 coil_curvature^0.45):
  ru: отношение Re к критическому для змеевика по Шмидту, 2300 (1 + 8,6 coil_curvature^0,45)
  uk: відношення Re до критичного для змійовика за Шмідтом, 2300 (1 + 8,6 coil_curvature^0,45)
Re on the velocity ahead of a bank and half the tube's perimeter:
  ru: Re по скорости перед пучком и половине периметра трубы
  uk: Re за швидкістю перед пучком і половиною периметра труби
Gr of an upright tube, on its diameter:
  ru: Gr вертикальной трубы по её диаметру
  uk: Gr вертикальної труби за її діаметром
developed over projected area of a corrugated plate:
  ru: отношение развёрнутой площади гофрированной пластины к её проекции
  uk: відношення розгорнутої площі гофрованої пластини до її проєкції
wavelength of a plate's corrugations:
  ru: шаг гофр пластины
  uk: крок гофрів пластини
saturation pressure at the wall less that of the boiling liquid:
  ru: разность давлений насыщения у стенки и в кипящей жидкости
  uk: різниця тисків насичення біля стінки та в киплячій рідині
Rohsenow's constant for the pair of fluid and surface:
  ru: постоянная Розенау для пары «жидкость — поверхность»
  uk: стала Розенау для пари «рідина — поверхня»
Rohsenow's exponent of Pr:
  ru: показатель степени при Pr по Розенау
  uk: показник степеня при Pr за Розенау
Re of the whole two-phase flow taken as liquid:
  ru: Re всего двухфазного потока как жидкости
  uk: Re усього двофазного потоку як рідини
Re of the equivalent all-liquid flow:
  ru: Re эквивалентного потока жидкости
  uk: Re еквівалентного потоку рідини
Re of the vapour over that of the liquid:
  ru: отношение Re пара к Re жидкости
  uk: відношення Re пари до Re рідини
boiling number:
  ru: число кипения
  uk: число кипіння
Martinelli's parameter with Blasius's exponent:
  ru: параметр Мартинелли с показателем Блазиуса
  uk: параметр Мартінеллі з показником Блазіуса
Developed laminar flow, wall at one temperature:
  ru: Стабилизированное ламинарное течение при постоянной температуре стенки
  uk: Стабілізована ламінарна течія за сталої температури стінки
Developed laminar flow, uniform heat flux:
  ru: Стабилизированное ламинарное течение при постоянном тепловом потоке
  uk: Стабілізована ламінарна течія за сталого теплового потоку
Turbulent flow, von Karman's analogy:
  ru: Турбулентное течение, аналогия Кармана
  uk: Турбулентна течія, аналогія Кармана
Turbulent flow, Prandtl's analogy:
  ru: Турбулентное течение, аналогия Прандтля
  uk: Турбулентна течія, аналогія Прандтля
Pool boiling, Taborek's form of Mostinsky's:
  ru: Кипение в большом объёме, формула Мостинского в форме Таборека
  uk: Кипіння у великому об’ємі, формула Мостинського у формі Таборека
Laminar flow, thermal entry, after Hausen:
  ru: Ламинарное течение, тепловой начальный участок (Hausen)
  uk: Ламінарна течія, теплова початкова ділянка (Hausen)
Laminar flow, thermal entry, after Sieder and Tate:
  ru: Ламинарное течение, тепловой начальный участок (Sieder, Tate)
  uk: Ламінарна течія, теплова початкова ділянка (Sieder, Tate)
Laminar flow, thermal and velocity entry, after Baehr and Stephan:
  ru: Ламинарное течение, тепловой и гидродинамический начальные участки (Baehr, Stephan)
  uk: Ламінарна течія, теплова й гідродинамічна початкові ділянки (Baehr, Stephan)
Turbulent flow, fluid being heated, after Dittus and Boelter:
  ru: Турбулентное течение при нагревании (Dittus, Boelter)
  uk: Турбулентна течія під час нагрівання (Dittus, Boelter)
Turbulent flow, fluid being cooled, after Dittus and Boelter:
  ru: Турбулентное течение при охлаждении (Dittus, Boelter)
  uk: Турбулентна течія під час охолодження (Dittus, Boelter)
Turbulent flow, after Sieder and Tate:
  ru: Турбулентное течение (Sieder, Tate)
  uk: Турбулентна течія (Sieder, Tate)
Turbulent flow with the entry region, after Hausen:
  ru: Турбулентное течение с начальным участком (Hausen)
  uk: Турбулентна течія з початковою ділянкою (Hausen)
Turbulent flow, after Colburn:
  ru: Турбулентное течение (Colburn)
  uk: Турбулентна течія (Colburn)
Turbulent flow of a gas, after Drexel and McAdams:
  ru: Турбулентное течение газа (Drexel, McAdams)
  uk: Турбулентна течія газу (Drexel, McAdams)
Turbulent flow at low Pr, after Gnielinski:
  ru: Турбулентное течение при малых Pr (Gnielinski)
  uk: Турбулентна течія за малих Pr (Gnielinski)
Turbulent flow at high Pr, after Gnielinski:
  ru: Турбулентное течение при больших Pr (Gnielinski)
  uk: Турбулентна течія за великих Pr (Gnielinski)
Turbulent flow, after ESDU:
  ru: Турбулентное течение (ESDU)
  uk: Турбулентна течія (ESDU)
Transitional and turbulent flow, after Gnielinski:
  ru: Переходное и турбулентное течение (Gnielinski)
  uk: Перехідна й турбулентна течія (Gnielinski)
Turbulent flow, after Petukhov, Kirillov and Popov:
  ru: Турбулентное течение (Petukhov, Kirillov, Popov)
  uk: Турбулентна течія (Petukhov, Kirillov, Popov)
Turbulent flow, after Sandall, Hanna and Mazet:
  ru: Турбулентное течение (Sandall, Hanna, Mazet)
  uk: Турбулентна течія (Sandall, Hanna, Mazet)
Turbulent flow of a viscous liquid, after Friend and Metzner:
  ru: Турбулентное течение вязкой жидкости (Friend, Metzner)
  uk: Турбулентна течія в’язкої рідини (Friend, Metzner)
Turbulent flow, after Churchill and Zajic:
  ru: Турбулентное течение (Churchill, Zajic)
  uk: Турбулентна течія (Churchill, Zajic)
Turbulent flow of a liquid metal, after Martinelli:
  ru: Турбулентное течение жидкого металла (Martinelli)
  uk: Турбулентна течія рідкого металу (Martinelli)
Rough tube, after Bhatti and Shah:
  ru: Шероховатая труба (Bhatti, Shah)
  uk: Шорстка труба (Bhatti, Shah)
Rough tube, after Dipprey and Sabersky:
  ru: Шероховатая труба (Dipprey, Sabersky)
  uk: Шорстка труба (Dipprey, Sabersky)
Rough tube, after Gowen and Smith:
  ru: Шероховатая труба (Gowen, Smith)
  uk: Шорстка труба (Gowen, Smith)
Rough tube, after Kawase and De:
  ru: Шероховатая труба (Kawase, De)
  uk: Шорстка труба (Kawase, De)
Rough tube, after Kawase and Ulbrecht:
  ru: Шероховатая труба (Kawase, Ulbrecht)
  uk: Шорстка труба (Kawase, Ulbrecht)
Helical coil, after Mori and Nakayama:
  ru: Спиральный змеевик (Mori, Nakayama)
  uk: Спіральний змійовик (Mori, Nakayama)
Helical coil, after Schmidt:
  ru: Спиральный змеевик (Schmidt)
  uk: Спіральний змійовик (Schmidt)
Helical coil, after Xin and Ebadian:
  ru: Спиральный змеевик (Xin, Ebadian)
  uk: Спіральний змійовик (Xin, Ebadian)
Tube in cross-flow, after Zukauskas:
  ru: Поперечное обтекание трубы (Zukauskas)
  uk: Поперечне обтікання труби (Zukauskas)
Tube in cross-flow, after Churchill and Bernstein:
  ru: Поперечное обтекание трубы (Churchill, Bernstein)
  uk: Поперечне обтікання труби (Churchill, Bernstein)
Tube in cross-flow, after Sanitjai and Goldstein:
  ru: Поперечное обтекание трубы (Sanitjai, Goldstein)
  uk: Поперечне обтікання труби (Sanitjai, Goldstein)
Tube in cross-flow of water, after Fand:
  ru: Поперечное обтекание трубы водой (Fand)
  uk: Поперечне обтікання труби водою (Fand)
Tube in cross-flow of water, after McAdams:
  ru: Поперечное обтекание трубы водой (McAdams)
  uk: Поперечне обтікання труби водою (McAdams)
Tube in cross-flow, after Whitaker:
  ru: Поперечное обтекание трубы (Whitaker)
  uk: Поперечне обтікання труби (Whitaker)
Uniformly heated tube in cross-flow, after Perkins and Leppert, 1962:
  ru: Поперечное обтекание равномерно обогреваемой трубы (Perkins, Leppert, 1962)
  uk: Поперечне обтікання рівномірно обігріваної труби (Perkins, Leppert, 1962)
Uniformly heated tube in cross-flow, after Perkins and Leppert, 1964:
  ru: Поперечное обтекание равномерно обогреваемой трубы (Perkins, Leppert, 1964)
  uk: Поперечне обтікання рівномірно обігріваної труби (Perkins, Leppert, 1964)
In-line bank, after Zukauskas and Bejan:
  ru: Коридорный пучок (Zukauskas, Bejan)
  uk: Коридорний пучок (Zukauskas, Bejan)
Staggered bank, after Zukauskas and Bejan:
  ru: Шахматный пучок (Zukauskas, Bejan)
  uk: Шаховий пучок (Zukauskas, Bejan)
In-line bank, after ESDU 73031:
  ru: Коридорный пучок (ESDU 73031)
  uk: Коридорний пучок (ESDU 73031)
In-line bank, after the Heat Exchanger Design Handbook:
  ru: Коридорный пучок (Heat Exchanger Design Handbook)
  uk: Коридорний пучок (Heat Exchanger Design Handbook)
Staggered bank, after ESDU 73031:
  ru: Шахматный пучок (ESDU 73031)
  uk: Шаховий пучок (ESDU 73031)
Staggered bank, after the Heat Exchanger Design Handbook:
  ru: Шахматный пучок (Heat Exchanger Design Handbook)
  uk: Шаховий пучок (Heat Exchanger Design Handbook)
Staggered bank of finned tubes, after Briggs and Young:
  ru: Шахматный пучок оребрённых труб (Briggs, Young)
  uk: Шаховий пучок оребрених труб (Briggs, Young)
Staggered bank of high-finned tubes, after ESDU 86022:
  ru: Шахматный пучок труб с высокими рёбрами (ESDU 86022)
  uk: Шаховий пучок труб із високими ребрами (ESDU 86022)
In-line bank of finned tubes, after Ganguli and the VDI Heat Atlas:
  ru: Коридорный пучок оребрённых труб (Ganguli, VDI Heat Atlas)
  uk: Коридорний пучок оребрених труб (Ganguli, VDI Heat Atlas)
Staggered bank of finned tubes, after Ganguli and the VDI Heat Atlas:
  ru: Шахматный пучок оребрённых труб (Ganguli, VDI Heat Atlas)
  uk: Шаховий пучок оребрених труб (Ganguli, VDI Heat Atlas)
Chevron plates, after Martin:
  ru: Пластины с гофрами «в ёлочку» (Martin)
  uk: Пластини з гофрами «в ялинку» (Martin)
Chevron plates, after Martin, as in the VDI Heat Atlas:
  ru: Пластины с гофрами «в ёлочку» (Martin, VDI Heat Atlas)
  uk: Пластини з гофрами «в ялинку» (Martin, VDI Heat Atlas)
Chevron plates, after Kumar:
  ru: Пластины с гофрами «в ёлочку» (Kumar)
  uk: Пластини з гофрами «в ялинку» (Kumar)
Chevron plates, after Muley and Manglik:
  ru: Пластины с гофрами «в ёлочку» (Muley, Manglik)
  uk: Пластини з гофрами «в ялинку» (Muley, Manglik)
Chevron plates, after Khan, Khan, Chyu and Ayub:
  ru: Пластины с гофрами «в ёлочку» (Khan, Khan, Chyu, Ayub)
  uk: Пластини з гофрами «в ялинку» (Khan, Khan, Chyu, Ayub)
Horizontal tube, after Churchill and Chu:
  ru: Горизонтальная труба (Churchill, Chu)
  uk: Горизонтальна труба (Churchill, Chu)
Horizontal tube, after Kuehn and Goldstein:
  ru: Горизонтальная труба (Kuehn, Goldstein)
  uk: Горизонтальна труба (Kuehn, Goldstein)
Horizontal tube, after Morgan:
  ru: Горизонтальная труба (Morgan)
  uk: Горизонтальна труба (Morgan)
Vertical wall, after Churchill and Chu:
  ru: Вертикальная стенка (Churchill, Chu)
  uk: Вертикальна стінка (Churchill, Chu)
Vertical wall or wide tube, after McAdams:
  ru: Вертикальная стенка или труба большого диаметра (McAdams)
  uk: Вертикальна стінка чи труба великого діаметра (McAdams)
Vertical wall or wide tube, after Kreith and Eckert:
  ru: Вертикальная стенка или труба большого диаметра (Kreith, Eckert)
  uk: Вертикальна стінка чи труба великого діаметра (Kreith, Eckert)
Upright tube in air, after Griffiths and Davis:
  ru: Вертикальная труба в воздухе (Griffiths, Davis)
  uk: Вертикальна труба в повітрі (Griffiths, Davis)
Upright tube in air, after Jakob and Linke:
  ru: Вертикальная труба в воздухе (Jakob, Linke)
  uk: Вертикальна труба в повітрі (Jakob, Linke)
Upright tube, after Carne:
  ru: Вертикальная труба (Carne)
  uk: Вертикальна труба (Carne)
Upright tube in a liquid, after Touloukian, Hawkins and Jakob:
  ru: Вертикальная труба в жидкости (Touloukian, Hawkins, Jakob)
  uk: Вертикальна труба в рідині (Touloukian, Hawkins, Jakob)
Upright tube in a gas, after Hanesian and Kalish:
  ru: Вертикальная труба в газе (Hanesian, Kalish)
  uk: Вертикальна труба в газі (Hanesian, Kalish)
Upright tube in air, after Al-Arabi and Khamis:
  ru: Вертикальная труба в воздухе (Al-Arabi, Khamis)
  uk: Вертикальна труба в повітрі (Al-Arabi, Khamis)
Slender upright tube, after Popiel and Churchill:
  ru: Тонкая вертикальная труба (Popiel, Churchill)
  uk: Тонка вертикальна труба (Popiel, Churchill)
Pool boiling, after Cooper:
  ru: Кипение в большом объёме (Cooper)
  uk: Кипіння у великому об’ємі (Cooper)
Pool boiling, after Gorenflo:
  ru: Кипение в большом объёме (Gorenflo)
  uk: Кипіння у великому об’ємі (Gorenflo)
Pool boiling, after Mostinsky:
  ru: Кипение в большом объёме (Mostinsky)
  uk: Кипіння у великому об’ємі (Mostinsky)
Pool boiling, after Bier:
  ru: Кипение в большом объёме (Bier)
  uk: Кипіння у великому об’ємі (Bier)
Pool boiling, after Rohsenow:
  ru: Кипение в большом объёме (Rohsenow)
  uk: Кипіння у великому об’ємі (Rohsenow)
Pool boiling, after McNelly:
  ru: Кипение в большом объёме (McNelly)
  uk: Кипіння у великому об’ємі (McNelly)
Pool boiling, after Forster and Zuber:
  ru: Кипение в большом объёме (Forster, Zuber)
  uk: Кипіння у великому об’ємі (Forster, Zuber)
Pool boiling, after Stephan and Abdelsalam:
  ru: Кипение в большом объёме (Stephan, Abdelsalam)
  uk: Кипіння у великому об’ємі (Stephan, Abdelsalam)
Pool boiling of a refrigerant, after Stephan and Abdelsalam:
  ru: Кипение хладагента в большом объёме (Stephan, Abdelsalam)
  uk: Кипіння холодоагенту у великому об’ємі (Stephan, Abdelsalam)
Pool boiling of a hydrocarbon, after Stephan and Abdelsalam:
  ru: Кипение углеводорода в большом объёме (Stephan, Abdelsalam)
  uk: Кипіння вуглеводню у великому об’ємі (Stephan, Abdelsalam)
Flow boiling, after Chen, with the fits of Edelstein:
  ru: Кипение в потоке (Chen, Edelstein)
  uk: Кипіння в потоці (Chen, Edelstein)
Flow boiling, after Chen and Bennett:
  ru: Кипение в потоке (Chen, Bennett)
  uk: Кипіння в потоці (Chen, Bennett)
Flow boiling, after Liu and Winterton:
  ru: Кипение в потоке (Liu, Winterton)
  uk: Кипіння в потоці (Liu, Winterton)
Flow boiling in a small channel, after Li and Wu:
  ru: Кипение в потоке в узком канале (Li, Wu)
  uk: Кипіння в потоці у вузькому каналі (Li, Wu)
Flow boiling in a small channel, after Sun and Mishima:
  ru: Кипение в потоке в узком канале (Sun, Mishima)
  uk: Кипіння в потоці у вузькому каналі (Sun, Mishima)
Flow boiling in a microchannel, after Yun, Heo and Kim:
  ru: Кипение в потоке в микроканале (Yun, Heo, Kim)
  uk: Кипіння в потоці в мікроканалі (Yun, Heo, Kim)
Flow boiling in a small vertical tube, after Lazarek and Black:
  ru: Кипение в потоке в узкой вертикальной трубе (Lazarek, Black)
  uk: Кипіння в потоці у вузькій вертикальній трубі (Lazarek, Black)
Boiling between chevron plates, after Amalfi, Vakili-Farahani and Thome:
  ru: Кипение между гофрированными пластинами (Amalfi, Vakili-Farahani, Thome)
  uk: Кипіння між гофрованими пластинами (Amalfi, Vakili-Farahani, Thome)
Boiling between chevron plates, after Han, Lee and Kim:
  ru: Кипение между гофрированными пластинами (Han, Lee, Kim)
  uk: Кипіння між гофрованими пластинами (Han, Lee, Kim)
Boiling between chevron plates, after Yan and Lin:
  ru: Кипение между гофрированными пластинами (Yan, Lin)
  uk: Кипіння між гофрованими пластинами (Yan, Lin)
Boiling between chevron plates, after Huang, Sheer and Bailey-McEwan:
  ru: Кипение между гофрированными пластинами (Huang, Sheer, Bailey-McEwan)
  uk: Кипіння між гофрованими пластинами (Huang, Sheer, Bailey-McEwan)
Water boiling between chevron plates, after Lee, Kang and Kim:
  ru: Кипение воды между гофрированными пластинами (Lee, Kang, Kim)
  uk: Кипіння води між гофрованими пластинами (Lee, Kang, Kim)
Smooth laminar film on a vertical wall, after Nusselt:
  ru: Гладкая ламинарная плёнка на вертикальной стенке (Nusselt)
  uk: Гладка ламінарна плівка на вертикальній стінці (Nusselt)
Condensation in a tube, after Boyko and Kruzhilin:
  ru: Конденсация в трубе (Boyko, Kruzhilin)
  uk: Конденсація в трубі (Boyko, Kruzhilin)
Condensation in a tube, after Akers, Deans and Crosser:
  ru: Конденсация в трубе (Akers, Deans, Crosser)
  uk: Конденсація в трубі (Akers, Deans, Crosser)
Condensation in a tube, after Cavallini, Smith and Zecchin:
  ru: Конденсация в трубе (Cavallini, Smith, Zecchin)
  uk: Конденсація в трубі (Cavallini, Smith, Zecchin)
Condensation in a tube, after Shah:
  ru: Конденсация в трубе (Shah)
  uk: Конденсація в трубі (Shah)
