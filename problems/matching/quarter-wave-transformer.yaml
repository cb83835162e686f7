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
  Товар {{ R_T }} трябва да се съгласува с линия с {{ Z_C }} при {{ f }} чрез четвъртвълнов отрязък без загуби, чийто
  диелектрик има {{ eps_r }}. Такъв отрязък с характеристично съпротивление {{ Z_x }} има входно съпротивление
  $Z_x^2/R_T$.
circuit:
  - input:
  - line: Z_C
  - {line: [Z_x, eps_r], length: l}
  - load: R_T
steps:
  Z_x:
    formula: sqrt(Z_C * R_T)
    unit: Ω
    ask: характеристичното съпротивление на отрязъка
    say: В линията няма отразена вълна, когато входното съпротивление на отрязъка е равно на $Z_C$. От $Z_x^2/R_T = Z_C$ следва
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
    say: Отрязъкът е дълъг една четвърт от тази дължина на вълната.
    points: 2
    mistakes:
      free-space: {formula: c / (4 * f), say: Използвана е дължината на вълната във вакуум.}
      root-missing: {formula: c / (4 * f * eps_r), say: 'Скоростта е разделена на $\varepsilon_r$ вместо на $\sqrt{\varepsilon_r}$.'}
      whole-wavelength: {formula: lam, say: 'Това е цялата дължина на вълната, а отрязъкът е една четвърт от нея.'}
