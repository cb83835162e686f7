id: smith-input-impedance
title: Входно съпротивление по диаграмата на Смит
topic: smith-chart
level: 2
tags: [beyond-notes]
given:
  Z_C: {choice: [50, 75, 100, 200], unit: Ω}
  Z_T: {re: {from: 15, to: 500, step: 5}, im: {from: -300, to: 300, step: 5}, unit: Ω}
  l: {from: 0.06, to: 0.94, step: 0.01, unit: λ}
require:
  - 0.2 < abs(Gamma_T) < 0.52
  - 0.6 < abs(phi) < 2.7
  - 0.05 < mod(l, 0.5) < 0.45 and abs(mod(l, 0.5) - 0.25) > 0.03
statement: >
  Линия без загуби със {{ Z_C }} и дължина {{ l }} завършва с товар {{ Z_T }}. Решете задачата с диаграмата на Смит. Всяка точка
  от нея изобразява коефициент на отражение, а окръжностите през точката дават реалната и имагинерната част на $Z/Z_C$. При
  движение към генератора точката се върти около центъра по часовниковата стрелка, с един оборот за $\lambda/2$.
plots:
  - {kind: smith-blank}
  - {kind: smith, grid: fine, load: Z_T, input: Z_in, Z_C: Z_C, mark: [Z_in, SWR]}
steps:
  z_T: {formula: Z_T / Z_C, say: Нормираме товара и нанасяме точката му.}
  Gamma_T: {symbol: '\dot\Gamma_T', formula: 'reflection(z_T, 1)', form: polar, say: Разстоянието от центъра и ъгълът на точката дават коефициента на отражение.}
  phi:
    symbol: '\varphi_\Gamma'
    formula: arg(Gamma_T)
    unit: °
    tolerance: [5%, 3]
    ask: фазата на коефициента на отражение при товара, между −180° и 180°
  SWR:
    formula: swr(Gamma_T)
    tolerance: 5%
    ask: коефициента на стояща вълна
    say: Отчитаме го там, където окръжността през товара пресича реалната ос вдясно от центъра.
    mistakes:
      left-crossing: {formula: 1 / SWR, say: Отчетена е лявата пресечна точка. Коефициентът на стояща вълна не е по-малък от 1.}
  Gamma_in:
    symbol: '\dot\Gamma_{ВХ}'
    formula: Gamma_T * exp(-j * 4 * pi * l)
    form: polar
    say: Завъртаме точката по часовниковата стрелка, като целите полувълни отпадат. Във формулата $l$ е в дължини на вълната.
  z_in: {formula: (1 + Gamma_in) / (1 - Gamma_in), say: В новата точка отчитаме}
  Z_in:
    formula: z_in * Z_C
    unit: Ω
    tolerance: 5%
    ask: комплексното входно съпротивление
    points: 3
    mistakes:
      wrong-direction: {formula: 'impedance(Gamma_T * exp(j * 4 * pi * l), Z_C)', say: 'Точката е завъртяна към товара, а не към генератора.'}
      left-normalised: {formula: z_in, say: Отчетената стойност трябва да се умножи по $Z_C$., credit: 50%}
