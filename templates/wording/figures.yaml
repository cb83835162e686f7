# The descriptions that stand in for figures in a screen reader, and the words on plots.
circuit: 'Схема, отляво надясно: {parts}.'
parts:
  source: генератор
  input: входни клеми
  series: последователно включен елемент
  shunt: паралелно включен елемент
  line: линия
  parallel_stub: паралелно включен отрязък
  series_stub: последователно включен отрязък
  branch: разклонение
  arm: клон {number}
  load: товар
  open: отворен край
  short: късо съединение
  voltage: напрежение
  current: ток
  section: сечение
cross_sections:
  two_wire: 'Напречно сечение на двупроводна линия: {labels}.'
  coaxial: 'Напречно сечение на коаксиална линия: {labels}.'
  distance: разстояние между осите
  radius: радиус на проводника
  diameter: диаметър на проводника
  inner_radius: радиус на вътрешния проводник
  inner_diameter: диаметър на вътрешния проводник
  outer_radius: вътрешен радиус на екрана
  outer_diameter: вътрешен диаметър на екрана
  medium: диелектрик
plots:
  standing-wave: Графика на големината на напрежението в зависимост от разстоянието z до товара.
  waves: Графика на моментните стойности на напрежението на вълните по дължината на линията.
  stub: Графика на входното реактивно съпротивление на отрязъка в зависимост от дължината му.
  smith: Диаграма на Смит.
legend:
  incident: права вълна
  reflected: отразена вълна
