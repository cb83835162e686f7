id: smith-unknown-load
title: Неизвестен товар по диаграмата на Смит
topic: smith-chart
level: 3
tags: [beyond-notes]
given:
  Z_C: {choice: [50, 60, 75, 100, 150, 200], unit: Ω}
  SWR: {from: 1.6, to: 3, step: 0.1}
  lam: {from: 20, to: 120, step: 2, unit: cm}
  z_min: {from: 2, to: 55, step: 0.5, unit: cm}
require:
  - 0.04 < d < 0.46 and abs(d - 0.25) > 0.04
statement: >
  По линия без загуби със {{ Z_C }} и {{ lam }} са измерени {{ SWR }} и разстоянието от товара до първия минимум на
  напрежението, {{ z_min }}. Решете задачата с диаграмата на Смит. В минимума $Z/Z_C = 1/\mathrm{SWR}$. При движение към товара
  точката се върти около центъра обратно на часовниковата стрелка, с един оборот за $\lambda/2$. Диаметрално срещу точката
  на $Z/Z_C$ се отчита $YZ_C$.
plots:
  - {kind: smith-blank}
  - {kind: smith, grid: fine, load: Z_T, Z_C: Z_C, mark: [Z_T, y_T, SWR]}
steps:
  rho: {symbol: '|\dot\Gamma|', formula: reflection_modulus(SWR), say: Чертаем окръжност около центъра през точката SWR на реалната ос. Радиусът ѝ е}
  d: {formula: z_min / lam, say: 'Минимумът е лявата ѝ точка. Разстоянието от него до товара, в дължини на вълната, е'}
  Gamma_T: {symbol: '\dot\Gamma_T', formula: -rho * exp(j * 4 * pi * d), form: polar, say: Завъртаме точката на толкова към товара.}
  z_T: {formula: (1 + Gamma_T) / (1 - Gamma_T), say: В новата точка отчитаме}
  Z_T:
    formula: z_T * Z_C
    unit: Ω
    tolerance: 5%
    ask: комплексното съпротивление на товара
    points: 2
    mistakes:
      wrong-direction: {formula: conj(Z_T), say: 'Точката е завъртяна към генератора, а не към товара.'}
      from-the-maximum: {formula: Z_C / z_T, say: 'Тръгнато е от максимума, който е дясната точка на окръжността.'}
  y_T: {formula: 1 / z_T, say: В диаметрално срещуположната точка отчитаме}
  Y_T:
    formula: y_T / Z_C
    also: [1 / Z_T]
    unit: mS
    tolerance: 5%
    ask: комплексната проводимост на товара
