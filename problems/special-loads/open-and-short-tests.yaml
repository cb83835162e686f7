id: open-and-short-tests
title: Опити на празен ход и на късо съединение
topic: special-loads
level: 3
tags: [decibels, beyond-notes]
given:
  R_0: {from: 30, to: 180, step: 2, unit: Ω/km}
  L_0: {from: 0.6, to: 0.9, step: 0.02, unit: mH/km}
  G_0: {from: 4, to: 12, step: 1, unit: µS/km}
  C_0: {from: 28, to: 52, step: 1, unit: nF/km}
  f: {from: 3, to: 30, step: 1, unit: kHz}
  l: {from: 0.8, to: 6, step: 0.1, unit: km}
  Z_0: {formula: R_0 + j * 2 * pi * f * L_0, digits: 6, unit: Ω/km}
  Y_0: {formula: G_0 + j * 2 * pi * f * C_0, digits: 6, unit: µS/km}
  Z_oc:
    formula: input_impedance(inf, characteristic_impedance(Z_0, Y_0), propagation(Z_0, Y_0), l)
    digits: 4
    unit: Ω
    form: polar
  Z_sc:
    formula: input_impedance(0, characteristic_impedance(Z_0, Y_0), propagation(Z_0, Y_0), l)
    digits: 4
    unit: Ω
    form: polar
require:
  - 0.4 < im(propagation(Z_0, Y_0)) * l < 1.35
  - 0.18 < alpha * l < 0.8
statement: >
  Телефонен кабел със загуби има дължина {{ l }}, по-малка от четвърт дължина на вълната при честотата на измерването.
  Входното му съпротивление е {{ Z_oc }} при празен ход и {{ Z_sc }} при късо съединение в края. Използвайте
  зависимостите $Z_{КС} = Z_C \tgh(\gamma l)$ и $Z_{ПХ} = Z_C / \tgh(\gamma l)$, откъдето
  $e^{2\gamma l} = (Z_C + Z_{КС})/(Z_C - Z_{КС})$.
steps:
  Z_C:
    formula: sqrt(Z_oc * Z_sc)
    unit: Ω
    form: polar
    ask: комплексното характеристично съпротивление
    say: В произведението на двете съпротивления $\tgh(\gamma l)$ се съкращава. Вземаме корена с положителна реална част.
    points: 2
    mistakes:
      arithmetic-mean:
        formula: (Z_oc + Z_sc) / 2
        say: Характеристичното съпротивление е средното геометрично на двете съпротивления, а не средното аритметично.
      angle-not-halved:
        formula: abs(Z_C) * exp(j * 2 * arg(Z_C))
        say: При коренуване на комплексно число ъгълът му се дели на 2.
  A:
    formula: (Z_C + Z_sc) / (Z_C - Z_sc)
    form: polar
    say: Означаваме $A = e^{2\gamma l} = e^{2\alpha l} e^{j2\beta l}$ и го пресмятаме в показателна форма.
  alpha:
    formula: ln(abs(A)) / (2 * l)
    unit: Np/km
    ask: константата на затихване
    say: Модулът на $A$ е $e^{2\alpha l}$.
    mistakes:
      half-missing: {formula: 2 * alpha, say: 'Логаритъмът се дели на $2l$, а не на $l$.'}
      decimal-logarithm: {formula: alpha / ln(10), say: Използван е десетичен логаритъм вместо натурален.}
  beta:
    formula: arg(A) / (2 * l)
    unit: rad/km
    ask: константата на фазата
    say: >
      Ъгълът на $A$ в радиани е $2\beta l$. Кабелът е по-къс от $\lambda/4$, затова $2\beta l < \pi$ и не се добавят цели
      обороти.
    mistakes:
      half-missing: {formula: 2 * beta, say: 'Ъгълът се дели на $2l$, а не на $l$.'}
      angle-in-degrees: {formula: beta * 180 / pi, say: 'Ъгълът е заместен в градуси, а трябва да е в радиани.'}
