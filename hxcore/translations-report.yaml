# Russian and Ukrainian for the English text that a report can show, keyed by that text. Model-translated.
from the catalog:
  ru: по каталогу
  uk: за каталогом
derived:
  ru: вычислено
  uk: обчислено
assumed:
  ru: принято
  uk: прийнято
Nothing fits. The calculation is that of the largest unit, {unit}.:
  ru: Ничто не подходит. Приведён расчёт наибольшего типоразмера, {unit}.
  uk: Ніщо не підходить. Наведено розрахунок найбільшого типорозміру, {unit}.
There is no answer. This is the calculation as far as it went.:
  ru: Решения нет. Расчёт приведён до того места, где он остановился.
  uk: Розв’язку немає. Розрахунок наведено до того місця, де він зупинився.
What each candidate offers against what it needs:
  ru: Располагаемое и требуемое по вариантам
  uk: Наявне й потрібне за варіантами
from the duty:
  ru: по заданию
  uk: за завданням
Imported from {file}:
  ru: Загружено из {file}
  uk: Завантажено з {file}
Your own table, {file}:
  ru: Таблица пользователя, {file}
  uk: Таблиця користувача, {file}
by the selection:
  ru: по результату подбора
  uk: за результатом підбору
derived from the catalog's figures, or assumed:
  ru: вычислено по каталогу или принято
  uk: обчислено за каталогом або прийнято
by default:
  ru: по умолчанию
  uk: за замовчуванням
Shares of thermal resistance:
  ru: Доли термических сопротивлений
  uk: Частки термічних опорів
The margin of each candidate:
  ru: Запас по вариантам
  uk: Запас за варіантами
fluid:
  ru: среда
  uk: середовище
Share of the whole:
  ru: Доля в общем сопротивлении
  uk: Частка в загальному опорі
Margin asked for:
  ru: Требуемый запас
  uk: Потрібний запас
A picture could not be drawn:
  ru: Рисунок построить не удалось
  uk: Рисунок побудувати не вдалося
unknown:
  ru: неизвестно
  uk: невідомо
chosen:
  ru: выбран
  uk: вибрано
will do too:
  ru: тоже подходит
  uk: теж підходить
Warnings:
  ru: Предупреждения
  uk: Попередження
Assumptions:
  ru: Допущения
  uk: Припущення
'yes':
  ru: да
  uk: так
'no':
  ru: нет
  uk: ні
in range:
  ru: в диапазоне
  uk: у діапазоні
OUT OF RANGE:
  ru: ВНЕ ДИАПАЗОНА
  uk: ПОЗА ДІАПАЗОНОМ
'{names} unchecked':
  ru: 'не проверено: {names}'
  uk: 'не перевірено: {names}'
from {plugin}:
  ru: из {plugin}
  uk: з {plugin}
Candidates:
  ru: Варианты
  uk: Варіанти
Thermal resistance:
  ru: Термическое сопротивление
  uk: Термічний опір
Correlations:
  ru: Расчётные зависимости
  uk: Розрахункові залежності
How sure:
  ru: Надёжность результата
  uk: Надійність результату
where:
  ru: где
  uk: де
if:
  ru: если
  uk: якщо
else:
  ru: иначе
  uk: інакше
and:
  ru: и
  uk: і
or:
  ru: или
  uk: або
not:
  ru: не
  uk: не
is given:
  ru: задано
  uk: задано
is not given:
  ru: не задано
  uk: не задано
check of the solution:
  ru: проверка решения
  uk: перевірка розв’язку
the formula jumps here, and the side that needs more area is taken:
  ru: здесь у формулы разрыв; взята сторона, требующая большей площади
  uk: тут формула має розрив; узято бік, що потребує більшої площі
solved by iteration; checked below:
  ru: найдено итерациями; проверка ниже
  uk: знайдено ітераціями; перевірка нижче
looked up for {fluid}:
  ru: 'справочные данные: {fluid}'
  uk: 'довідкові дані: {fluid}'
Candidate:
  ru: Вариант
  uk: Варіант
Verdict:
  ru: Заключение
  uk: Висновок
Duty:
  ru: Исходные данные
  uk: Вихідні дані
Answer:
  ru: Результат
  uk: Результат
Calculation:
  ru: Расчёт
  uk: Розрахунок
Correlations and their ranges:
  ru: Расчётные зависимости и области их применимости
  uk: Розрахункові залежності та межі їх застосування
Data sheet:
  ru: Техническая характеристика
  uk: Технічна характеристика
Source:
  ru: Источник
  uk: Джерело
Check the figures against the maker's data before you order.:
  ru: Перед заказом сверьте цифры с данными изготовителя.
  uk: Перед замовленням звірте цифри з даними виробника.
Quantity:
  ru: Величина
  uk: Величина
Operating point:
  ru: Рабочая точка
  uk: Робоча точка
Range:
  ru: Диапазон
  uk: Діапазон
The formula is restored, not read whole from the source.:
  ru: 'Формула восстановлена: в источнике она читается не полностью.'
  uk: 'Формулу відновлено: у джерелі вона читається не повністю.'
'The formula is provisional: one element of it is still uncertain.':
  ru: 'Формула предварительная: один её элемент ещё не подтверждён.'
  uk: 'Формула попередня: один її елемент ще не підтверджено.'
Plugin:
  ru: Плагин
  uk: Плагін
No range is stated.:
  ru: Диапазон не указан.
  uk: Діапазон не вказано.
unchecked:
  ru: не проверено
  uk: не перевірено
Calculation report:
  ru: Расчётная записка
  uk: Розрахункова записка
Sources:
  ru: Источники
  uk: Джерела
To run it again:
  ru: Как повторить расчёт
  uk: Як повторити розрахунок
Versions:
  ru: Версии
  uk: Версії
'Save the duty as given under the name {file}:':
  ru: 'Сохраните исходное задание под именем {file}:'
  uk: 'Збережіть вихідне завдання під назвою {file}:'
'Then run:':
  ru: 'Затем выполните:'
  uk: 'Потім виконайте:'
Calculated by:
  ru: Рассчитал
  uk: Розрахував
Checked by:
  ru: Проверил
  uk: Перевірив
name:
  ru: фамилия
  uk: прізвище
signature:
  ru: подпись
  uk: підпис
date:
  ru: дата
  uk: дата
'Formulas take and give SI units: K, W, Pa, m, kg, s. The usual unit follows where it is another.':
  ru: 'Все величины в формулах даны в единицах СИ: К, Вт, Па, м, кг, с. Если привычная единица иная, она приведена
    следом.'
  uk: 'Усі величини у формулах подано в одиницях СІ: К, Вт, Па, м, кг, с. Якщо звична одиниця інша, її наведено
    слідом.'
Given:
  ru: Дано
  uk: Дано
Quantity and source:
  ru: Величина и источник
  uk: Величина та джерело
Formula, numbers and result:
  ru: Формула, подстановка и результат
  uk: Формула, підстановка та результат
Not rated:
  ru: Не рассчитывались
  uk: Не розраховувалися
