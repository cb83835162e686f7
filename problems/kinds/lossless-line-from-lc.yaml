id: lossless-line-from-lc
title: Линия без загуби по зададени параметри
topic: kinds
level: 1
given:
  L_0: {from: 180, to: 1400, step: 10, unit: nH/m}
  C_0: {from: 12, to: 130, step: 1, unit: pF/m}
  f: {from: 5, to: 400, step: 5, unit: MHz}
require:
  - 0.52 < v / c < 0.93
  - 45 < Z_C < 320
statement: >
  Високочестотен кабел има индуктивност и капацитет за единица дължина съответно {{ L_0 }} и {{ C_0 }}. Кабелът работи
  при честота {{ f }} и може да се разглежда като линия без загуби.
steps:
  Z_C:
    formula: sqrt(L_0 / C_0)
    unit: Ω
    ask: характеристичното съпротивление на кабела
    say: При $R_0 = 0$ и $G_0 = 0$ честотата се съкращава и характеристичното съпротивление е реално число.
    mistakes:
      root-missing: {formula: L_0 / C_0, say: Пропуснат е квадратният корен от $L_0/C_0$.}
      inverted-ratio: {formula: sqrt(C_0 / L_0), say: 'Отношението под корена е обърнато: индуктивността е в числителя.'}
  v:
    formula: 1 / sqrt(L_0 * C_0)
    also: [Z_C / L_0, 1 / (Z_C * C_0)]
    unit: m/s
    ask: фазовата скорост
    say: Скоростта също не зависи от честотата, а само от произведението на двата параметъра.
    points: 0.5
    mistakes:
      free-space: {formula: c, say: Взета е скоростта на светлината във вакуум. В кабела вълната е по-бавна.}
  omega: {formula: 2 * pi * f, unit: rad/s, say: Ъгловата честота е}
  beta:
    formula: omega / v
    also: [omega * sqrt(L_0 * C_0)]
    unit: rad/m
    ask: константата на фазата
    say: Константата на фазата показва с колко радиана изостава вълната на всеки метър.
    points: 1.5
    mistakes:
      frequency-for-omega: {formula: f / v, say: Използвана е честотата $f$ вместо ъгловата честота $\omega = 2\pi f$.}
      free-space: {formula: omega / c, say: Използвана е скоростта на вълната във вакуум.}
