id: quarter-wave-transformer
title: Четвъртвълнов трансформатор
topic: matching
level: 1
tags: [beyond-notes]
given:
  Z_C: {choice: [50, 75], unit: Ω}
  R_T: {from: 100, to: 600, step: 5, unit: Ω}
  f: {from: 50, to: 900, step: 5, unit: MHz}
  eps_r: {from: 1.2, to: 4, step: 0.05}
require: [R_T > 1.5 * Z_C]
statement: >
  Товар {{ R_T }} трябва да се съгласува с линия със {{ Z_C }} при честота {{ f }} чрез четвъртвълнов отрязък без
  загуби, чийто диелектрик има {{ eps_r }}. Линията е съгласувана, когато входното съпротивление на натоварения отрязък
  е равно на $Z_C$.
circuit:
  - input:
  - line: Z_C
  - {line: [Z_x, eps_r], length: l}
  - load: R_T
plots:
  - {kind: smith, load: R_T, input: Z_C, Z_C: Z_x, mark: [Z_x, l]}
steps:
  Z_x:
    formula: sqrt(Z_C * R_T)
    unit: Ω
    ask: характеристичното съпротивление на отрязъка
    say: >
      При $\beta l = \pi/2$ тангенсът във формулата за входното съпротивление расте неограничено и тя се свежда до
      $Z_x^2/R_T$. От условието за съгласуване $Z_x^2/R_T = Z_C$ следва
    points: 1
    mistakes:
      arithmetic-mean: {formula: (Z_C + R_T) / 2, say: 'Взето е средното аритметично на двете съпротивления, а е нужно средното геометрично.'}
  lam:
    formula: c / (f * sqrt(eps_r))
    unit: m
    say: Диелектрикът скъсява вълната в отрязъка $\sqrt{\varepsilon_r}$ пъти спрямо вакуума.
  l:
    formula: lam / 4
    unit: cm
    ask: дължината на отрязъка
    say: Дължината на отрязъка е четвърт от тази на вълната, т.е. половин оборот по диаграмата на Смит, нормирана спрямо $Z_x$.
    points: 2
    mistakes:
      free-space: {formula: c / (4 * f), say: Използвана е дължината на вълната във вакуум.}
      root-missing: {formula: c / (4 * f * eps_r), say: 'Скоростта е разделена на $\varepsilon_r$ вместо на $\sqrt{\varepsilon_r}$.'}
      whole-wavelength: {formula: lam, say: 'Това е цялата дължина на вълната, а отрязъкът е една четвърт от нея.'}
