id: primary-parameters
title: Определяне на параметрите на линия чрез измерване
topic: parameters
level: 2
given:
  f: {from: 300, to: 2000, step: 50, unit: Hz}
  true_R: {from: 3, to: 30, step: 0.1, unit: Ω/km}
  true_L: {from: 0.7, to: 2.4, step: 0.01, unit: mH/km}
  eps_r: {from: 1.1, to: 2.2, step: 0.01}
  loss_tangent: {from: 0.12, to: 0.4, step: 0.01}
  true_Z: {formula: true_R + 2j * pi * f * true_L, digits: 6, unit: Ω/km}
  true_Y: {formula: (loss_tangent + j) * 2 * pi * f * eps_r / (c**2 * true_L), digits: 6, unit: µS/km}
  gamma: {formula: 'propagation(true_Z, true_Y)', digits: 3, form: polar, unit: 1/km}
  Z_C: {formula: 'characteristic_impedance(true_Z, true_Y)', digits: 3, form: polar, unit: Ω}
require:
  - 0.5 < R_0 / (omega * L_0) < 3
statement: >
  При проверка на съобщителна линия с влошена изолация при честота {{ f }} са измерени константа на предаване
  {{ gamma }} и характеристично съпротивление {{ Z_C }}.
circuit:
  - input:
  - line: [Z_C, gamma]
steps:
  omega:
    formula: 2 * pi * f
    unit: rad/s
    say: Ъгловата честота е
  Z_0:
    formula: gamma * Z_C
    unit: Ω/km
    say: От $\gamma = \sqrt{Z_0 Y_0}$ и $Z_C = \sqrt{Z_0/Y_0}$ следва, че в произведението им $Y_0$ се съкращава.
  Y_0:
    formula: gamma / Z_C
    unit: µS/km
    say: В частното им се съкращава $Z_0$.
  R_0:
    formula: re(Z_0)
    unit: Ω/km
    ask: съпротивлението за единица дължина
    say: Сравняваме със $Z_0 = R_0 + j\omega L_0$. Реалната част е съпротивлението.
    mistakes:
      modulus-taken: {formula: abs(Z_0), say: 'Взет е модулът на $Z_0$, а $R_0$ е само реалната му част.'}
      real-parts-multiplied:
        formula: re(gamma) * re(Z_C)
        say: Реалната част на произведение не е произведението на реалните части.
  L_0:
    formula: im(Z_0) / omega
    unit: mH/km
    ask: индуктивността за единица дължина
    say: Имагинерната част е $\omega L_0$, затова я делим на ъгловата честота.
    mistakes:
      frequency-for-omega: {formula: im(Z_0) / f, say: Разделено е на $f$ вместо на $\omega = 2\pi f$.}
  G_0:
    formula: re(Y_0)
    unit: µS/km
    ask: проводимостта за единица дължина
    say: По същия начин сравняваме с $Y_0 = G_0 + j\omega C_0$.
    mistakes:
      modulus-taken: {formula: abs(Y_0), say: 'Взет е модулът на $Y_0$, а $G_0$ е само реалната му част.'}
  C_0:
    formula: im(Y_0) / omega
    unit: nF/km
    ask: капацитета за единица дължина
    say: Имагинерната част е $\omega C_0$, откъдето
    mistakes:
      frequency-for-omega: {formula: im(Y_0) / f, say: Разделено е на $f$ вместо на $\omega = 2\pi f$.}
