id: series-impedance-shunt-admittance
title: Съпротивление и проводимост за единица дължина
topic: parameters
level: 1
given:
  R_0: {from: 2.6, to: 12, step: 0.2, unit: Ω/km}
  L_0: {from: 1.7, to: 2.4, step: 0.05, unit: mH/km}
  G_0: {from: 1, to: 6, step: 0.5, unit: µS/km}
  C_0: {from: 5, to: 7.5, step: 0.1, unit: nF/km}
  f: {from: 300, to: 1550, step: 10, unit: Hz}
require:
  - 1.03 < L_0 * C_0 * c**2 < 1.35
  - G_0 > 0.06 * omega * C_0
statement: >
  При влажно време въздушна телефонна линия има параметри {{ R_0 }}, {{ L_0 }}, {{ G_0 }} и {{ C_0 }}. По нея се предава
  синусоидален сигнал с честота {{ f }}. На фигурата е показан елементарен участък от линията с дължина $dx$.
circuit:
  - input:
  - series: '$R_0\,dx$'
  - series: '$L_0\,dx$'
    element: inductor
  - shunt: '$G_0\,dx$'
  - shunt: '$C_0\,dx$'
    element: capacitor
steps:
  omega:
    formula: 2 * pi * f
    unit: rad/s
    ask: ъгловата честота
    say: Реактивните съставки зависят от ъгловата честота, затова започваме с нея.
    mistakes:
      frequency-for-omega: {formula: f, say: Ъгловата честота е $2\pi$ пъти по-голяма от честотата $f$.}
  Z_0:
    formula: R_0 + j * omega * L_0
    unit: Ω/km
    ask: комплексното съпротивление за единица дължина
    say: През съпротивлението и индуктивността на проводниците тече един и същ ток, затова съпротивленията им се събират.
    mistakes:
      frequency-for-omega: {formula: R_0 + j * f * L_0, say: В $\omega L_0$ е заместена честотата $f$ вместо $\omega = 2\pi f$.}
      parts-added:
        formula: R_0 + omega * L_0
        say: Активната и реактивната съставка са събрани като реални числа. Пред $\omega L_0$ стои $j$.
  Y_0:
    formula: G_0 + j * omega * C_0
    unit: µS/km
    ask: комплексната проводимост за единица дължина
    say: >
      Изолацията и капацитетът между проводниците са под едно и също напрежение, затова се събират проводимостите им.
      Величината $Y_0$ не е реципрочна на $Z_0$.
    mistakes:
      frequency-for-omega: {formula: G_0 + j * f * C_0, say: В $\omega C_0$ е заместена честотата $f$ вместо $\omega = 2\pi f$.}
      leakage-ignored: {formula: j * omega * C_0, say: Пропусната е проводимостта на изолацията $G_0$.}
