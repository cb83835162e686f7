id: two-wire-spacing
title: Оразмеряване на двупроводна линия
topic: kinds
level: 2
given:
  Z_C: {from: 300, to: 560, step: 10, unit: Ω}
  a: {from: 0.2, to: 2, step: 0.05, unit: mm}
  eps_r: {from: 1.2, to: 3, step: 0.05}
require: [k < 5.6, d < 0.25]
statement: >
  От два проводника с радиус {{ a }} трябва да се изработи двупроводна линия без загуби с характеристично съпротивление
  {{ Z_C }}. Осите им са на разстояние $d$. Проводниците са в еднороден немагнитен диелектрик с {{ eps_r }}, а
  магнитното поле вътре в тях се пренебрегва. Параметрите на линията зависят от размерите ѝ чрез множителя
  $\operatorname{arcosh}(d/2a)$, записван и като $\cosh^{-1}(d/2a)$, в който $a$ е радиусът, а не диаметърът. Фигурата
  не е в мащаб.
circuit:
  - two_wire: {distance: d, radius: a, medium: eps_r}
steps:
  v: {formula: phase_velocity(eps_r), unit: m/s, say: 'Фазовата скорост зависи само от диелектрика, затова започваме с нея.'}
  L_0:
    formula: Z_C / v
    unit: µH/m
    ask: необходимата индуктивност за единица дължина
    say: От $Z_C = \sqrt{L_0/C_0}$ и $v = 1/\sqrt{L_0 C_0}$ изключваме капацитета.
    points: 0.5
    mistakes:
      free-space: {formula: Z_C / c, say: Използвана е скоростта на вълната във вакуум.}
  k:
    formula: pi * L_0 / mu_0
    say: Индуктивността определя стойността на множителя $k = \operatorname{arcosh}(d/2a)$.
  d:
    formula: 2 * a * cosh(k)
    unit: mm
    ask: разстоянието между осите на проводниците
    say: Решаваме това равенство спрямо разстоянието.
    points: 2
    mistakes:
      diameter-for-radius: {formula: 4 * a * cosh(k), say: 'Вместо радиуса $a$ е заместен диаметърът или е използван $\ln(d/2a)$.'}
      half-spacing: {formula: a * cosh(k), say: Пропуснат е множителят 2 пред радиуса.}
      dielectric-ignored: {formula: 2 * a * cosh(k_air), say: 'Резултатът е за въздушна линия, без да е отчетен диелектрикът.'}
  k_air:
    symbol: 'k_\text{в}'
    formula: k / sqrt(eps_r)
    say: >
      Във въздух вълната е по-бърза и за същото $Z_C$ е нужна $\sqrt{\varepsilon_r}$ пъти по-малка индуктивност.
      Толкова пъти намалява и множителят.
  d_air:
    symbol: 'd_\text{в}'
    formula: 2 * a * cosh(k_air)
    unit: mm
    ask: разстоянието между осите, което дава същото {{ Z_C.symbol }} във въздух ($\varepsilon_r = 1$)
    say: Затова във въздух проводниците трябва да са по-близо един до друг.
    points: 1.5
    mistakes:
      diameter-for-radius: {formula: 4 * a * cosh(k_air), say: 'Вместо радиуса $a$ е заместен диаметърът или е използван $\ln(d/2a)$.'}
      spacing-scaled:
        formula: d / sqrt(eps_r)
        say: 'На $\sqrt{\varepsilon_r}$ се дели $\operatorname{arcosh}(d/2a)$, а не самото разстояние.'
