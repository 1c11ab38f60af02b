"""How the books are cited. An equation or table number follows each."""

HANDBOOK = "Danilova et al., Теплообменные аппараты холодильных установок, 2nd ed., 1986"
TEXTBOOK = "Soviet textbook of refrigeration machines, after 1961"
GUIDE = "Course guide Тепловой и гидравлический расчет воздухоохладителя"
THESIS = "Дослідження та оптимізація конденсатора-випарника каскадної холодильної машини, Odesa, 2023"
