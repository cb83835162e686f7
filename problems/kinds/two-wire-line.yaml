id: two-wire-line
title: Параметри на двупроводна линия
topic: kinds
level: 1
given:
  a: {from: 0.25, to: 2, step: 0.05, unit: mm}
  ratio: {from: 3.2, to: 18, step: 0.1}
  d: {formula: a * ratio**2, digits: 2, unit: mm}
  eps_r: {from: 1.2, to: 4.5, step: 0.05}
require:
  - d / a >= 10
  - d <= 0.25
statement: >
  Два успоредни проводника с радиус {{ a }} и разстояние между осите {{ d }} са разположени в еднороден немагнитен
  диелектрик с {{ eps_r }}. Загубите и магнитното поле вътре в проводниците се пренебрегват. Параметрите на линията
  зависят от размерите ѝ чрез множителя $\operatorname{arcosh}(d/2a)$, записван и като $\cosh^{-1}(d/2a)$, в който $a$ е
  радиусът, а не диаметърът. Фигурата не е в мащаб.
circuit:
  - two_wire: {distance: d, radius: a, medium: eps_r}
steps:
  k:
    formula: acosh(d / (2 * a))
    say: Размерите на линията влизат и в двата параметъра чрез един и същ множител.
  L_0:
    formula: mu_0 / pi * k
    unit: µH/m
    ask: индуктивността за единица дължина
    say: Средата е немагнитна, затова $\mu = \mu_0$.
    mistakes:
      diameter-for-radius: {formula: mu_0 / pi * acosh(d / (4 * a)), say: На мястото на радиуса $a$ е заместен диаметърът.}
      logarithm-for-arcosh:
        formula: mu_0 / pi * ln(d / (2 * a))
        say: 'Вместо $\operatorname{arcosh}(d/2a)$ е пресметнат $\ln(d/2a)$. Вярното приближение е $\ln(d/a)$.'
  C_0:
    formula: pi * eps_0 * eps_r / k
    also: [mu_0 * eps_0 * eps_r / L_0]
    unit: pF/m
    ask: капацитета за единица дължина
    say: Капацитетът расте с проницаемостта на диелектрика и намалява при раздалечаване на проводниците.
    points: 1.5
    mistakes:
      dielectric-ignored: {formula: pi * eps_0 / k, say: Пропусната е относителната проницаемост $\varepsilon_r$.}
      diameter-for-radius:
        formula: pi * eps_0 * eps_r / acosh(d / (4 * a))
        say: На мястото на радиуса $a$ е заместен диаметърът.
      logarithm-for-arcosh:
        formula: pi * eps_0 * eps_r / ln(d / (2 * a))
        say: 'Вместо $\operatorname{arcosh}(d/2a)$ е пресметнат $\ln(d/2a)$. Вярното приближение е $\ln(d/a)$.'
  Z_C:
    formula: sqrt(L_0 / C_0)
    unit: Ω
    ask: характеристичното съпротивление на линията
    say: Линията е без загуби, така че двата параметъра определят характеристичното ѝ съпротивление.
    mistakes:
      dielectric-ignored: {formula: Z_C * sqrt(eps_r), say: 'Резултатът е за въздушна линия, без да е отчетен диелектрикът.'}
