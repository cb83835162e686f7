id: wave-at-two-points
title: Определяне на константите на линия по измерване в две точки
topic: waves
level: 3
tags: [decibels]
given:
  x_1: {from: 0.5, to: 4, step: 0.1, unit: km}
  x_2: {from: 3, to: 12, step: 0.1, unit: km}
  U_m1: {symbol: 'U_{m1}', from: 2, to: 12, step: 0.1, unit: V}
  phi_1: {from: -175, to: 175, step: 1, unit: °}
  phi_2: {from: -175, to: 175, step: 1, unit: °}
  true_beta: {formula: 'mod(phi_1 - phi_2, 2 * pi) / (x_2 - x_1)', digits: 6, unit: rad/km}
  true_v: {from: 150000, to: 225000, step: 1000, unit: km/s}
  loss_ratio: {from: 0.1, to: 0.45, step: 0.01}
  f: {formula: true_v * true_beta / (2 * pi), digits: 2, unit: kHz}
  U_m2: {symbol: 'U_{m2}', formula: U_m1 * exp(-loss_ratio * true_beta * (x_2 - x_1)), digits: 3, unit: V}
require:
  - x_2 > 1.8 * x_1 and f > 8000
  - 1 < lag < 5.5 and abs(lag - pi) > 0.2
  - 0.3 < alpha * d < 1.8 and 0.1 < alpha * x_1 < 1
statement: >
  По съгласуван телефонен кабел се разпространява само права вълна с честота {{ f }}. На разстояние {{ x_1 }} от входа
  напрежението има амплитуда {{ U_m1 }} и начална фаза {{ phi_1 }}, а на разстояние {{ x_2 }} от входа – амплитуда
  {{ U_m2 }} и начална фаза {{ phi_2 }}. Фазомерът показва ъгли от −180° до 180° спрямо общ опорен сигнал. Разстоянието
  между двете точки е по-малко от дължината на вълната.
steps:
  d:
    formula: x_2 - x_1
    unit: km
    say: Между двете точки вълната изминава разстояние
  alpha:
    formula: ln(U_m1 / U_m2) / d
    unit: Np/km
    ask: константата на затихване
    say: По този път амплитудата намалява $e^{\alpha d}$ пъти, откъдето
    mistakes:
      distance-from-input:
        formula: ln(U_m1 / U_m2) / x_2
        say: Дели се на разстоянието между двете точки, а не на разстоянието от входа.
      decimal-logarithm: {formula: alpha / 2.3026, say: 'За непери се използва натурален логаритъм, а не десетичен.'}
  lag:
    symbol: '\Delta\varphi'
    formula: phi_1 - phi_2 if phi_1 > phi_2 else phi_1 - phi_2 + 2 * pi
    unit: rad
    say: >
      В по-далечната точка вълната изостава с ъгъл между 0 и $2\pi$, защото $d < \lambda$. Ако разликата на
      показанията е отрицателна, към нея се прибавя $2\pi$.
  beta:
    formula: lag / d
    unit: rad/km
    ask: константата на фазата
    points: 2
    say: Константата на фазата е изоставането по фаза за единица дължина.
    mistakes:
      lead-for-lag:
        formula: (2 * pi - lag) / d
        say: Правата вълна изостава в по-далечната точка. Изоставането е $\varphi_1 - \varphi_2$, приведено между 0 и $2\pi$.
      phase-in-degrees: {formula: beta * 180 / pi, say: Фазовата разлика трябва да се превърне от градуси в радиани.}
      distance-from-input: {formula: lag / x_2, say: 'Дели се на разстоянието между двете точки, а не на разстоянието от входа.'}
  lam:
    formula: 2 * pi / beta
    unit: km
    ask: дължината на вълната
    say: Фазата изостава с $2\pi$ на разстояние
    mistakes:
      free-space: {formula: c / f, say: Това е дължината на вълната във вакуум. В кабела тя се определя от $\beta$.}
  U_m0:
    symbol: 'U_{m0}'
    formula: U_m1 * exp(alpha * x_1)
    also: [U_m2 * exp(alpha * x_2)]
    unit: V
    ask: амплитудата на напрежението на входа
    say: Връщаме се от първата точка към входа, където вълната още не е затихнала.
    mistakes:
      wrong-direction: {formula: U_m1 * exp(-alpha * x_1), say: 'Към входа амплитудата на правата вълна расте, а не намалява.'}
