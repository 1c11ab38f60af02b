# Russian and Ukrainian for the English text that a report can show, keyed by that text. Model-translated.
The cycle of {fluid} on the log p-h chart:
  ru: Цикл {fluid} в диаграмме lg p–h
  uk: Цикл {fluid} у діаграмі lg p–h
Enthalpy:
  ru: Энтальпия
  uk: Ентальпія
Pressure:
  ru: Давление
  uk: Тиск
The points are numbered as in the calculation. Compression is drawn as isentropic.:
  ru: Точки пронумерованы так же, как в расчёте. Сжатие показано изоэнтропным.
  uk: Точки пронумеровано так само, як у розрахунку. Стиснення показано ізоентропним.
Saturation:
  ru: Пограничная кривая
  uk: Погранична крива
Cycle:
  ru: Цикл
  uk: Цикл
