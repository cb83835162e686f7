id: secondary-parameters
title: Константа на предаване и характеристично съпротивление
topic: parameters
level: 2
given:
  R_0: {from: 30, to: 190, step: 2, unit: Ω/km}
  L_0: {from: 0.55, to: 0.85, step: 0.05, unit: mH/km}
  G_0: {from: 1, to: 8, step: 0.5, unit: µS/km}
  C_0: {from: 26, to: 52, step: 1, unit: nF/km}
  f: {from: 2, to: 24, step: 0.5, unit: kHz}
require:
  - 1.5 < L_0 * C_0 * c**2 < 3.2
  - 0.8 < R_0 / (omega * L_0) < 6
statement: >
  Една двойка проводници в телефонен кабел има параметри {{ R_0 }}, {{ L_0 }}, {{ G_0 }} и {{ C_0 }} при честота {{ f }}.
  Работете с точните формули, без приближения за малки или за големи загуби.
circuit:
  - input:
  - line: [R_0, L_0, G_0, C_0]
steps:
  omega:
    formula: 2 * pi * f
    unit: rad/s
    say: Ъгловата честота е
  Z_0:
    formula: R_0 + j * omega * L_0
    form: polar
    unit: Ω/km
    say: Намираме комплексното съпротивление за единица дължина. Показателната му форма ще улесни коренуването.
  Y_0:
    formula: G_0 + j * omega * C_0
    form: polar
    unit: µS/km
    say: Комплексната проводимост за единица дължина е
  gamma:
    formula: propagation(Z_0, Y_0)
    unit: 1/km
    ask: комплексната константа на предаване
    points: 2
    say: >
      Коренува се модулът на произведението, а ъгълът му се дели на две. От двата корена избираме този с положителна
      реална част, защото вълната затихва.
    mistakes:
      frequency-for-omega:
        formula: propagation(R_0 + j * f * L_0, G_0 + j * f * C_0)
        say: Заместена е честотата $f$ вместо $\omega = 2\pi f$.
      angle-not-halved:
        formula: gamma**2 / abs(gamma)
        say: Модулът е коренуван, но ъгълът не е разделен на две.
      low-loss-formula:
        formula: R_0 / 2 * sqrt(C_0 / L_0) + G_0 / 2 * sqrt(L_0 / C_0) + j * omega * sqrt(L_0 * C_0)
        say: Приближението за малки загуби изисква $R_0 \ll \omega L_0$, а тук това не е изпълнено.
  beta:
    formula: im(gamma)
    unit: rad/km
    say: Реалната част на $\gamma$ е константата на затихване, а имагинерната е константата на фазата.
  lam:
    formula: 2 * pi / beta
    unit: km
    ask: дължината на вълната в кабела
    say: На разстояние една дължина на вълната фазата се изменя с $2\pi$.
    mistakes:
      modulus-taken: {formula: 2 * pi / abs(gamma), say: 'Дели се на имагинерната част на $\gamma$, а не на модула.'}
      free-space: {formula: c / f, say: Това е дължината на вълната във вакуум. В кабела тя се определя от $\beta$.}
  v:
    formula: omega / beta
    also: [lam * f]
    unit: m/s
    ask: фазовата скорост
    say: При такива загуби $\beta$ не е пропорционална на честотата, затова скоростта важи само за тази честота.
    mistakes:
      lossless-formula: {formula: 1 / sqrt(L_0 * C_0), say: 'Формулата $v = 1/\sqrt{L_0 C_0}$ не важи за линия с такива загуби.'}
  Z_C:
    formula: characteristic_impedance(Z_0, Y_0)
    also: [Z_0 / gamma, gamma / Y_0]
    form: polar
    unit: Ω
    ask: комплексното характеристично съпротивление
    points: 2
    say: При делението ъглите се изваждат, а при коренуването разликата им се дели на две.
    mistakes:
      lossless-formula: {formula: sqrt(L_0 / C_0), say: 'Формулата $Z_C = \sqrt{L_0/C_0}$ не важи за линия с такива загуби.'}
      angle-not-halved:
        formula: Z_C**2 / abs(Z_C)
        say: Модулът е коренуван, но ъгълът не е разделен на две.
