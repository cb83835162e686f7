id: distortionless-line
title: Линия без изкривявания
topic: kinds
level: 1
tags: [decibels]
given:
  R_0: {from: 8, to: 90, step: 1, unit: Ω/km}
  L_0: {from: 0.6, to: 4, step: 0.05, unit: mH/km}
  C_0: {from: 6, to: 45, step: 0.5, unit: nF/km}
require:
  - 0.35 < v / c < 0.95
statement: >
  Съобщителна линия има параметри {{ R_0 }}, {{ L_0 }} и {{ C_0 }}. Проводимостта {{ G_0 }} на изолацията ѝ е такава, че
  линията е без изкривявания.
steps:
  G_0:
    formula: R_0 * C_0 / L_0
    unit: µS/km
    ask: проводимостта на изолацията за единица дължина
    say: Линията не изкривява сигнала, когато $R_0/L_0 = G_0/C_0$. Оттук
    points: 1.5
    mistakes:
      inverted-condition: {formula: R_0 * L_0 / C_0, say: В условието $R_0/L_0 = G_0/C_0$ са разменени $L_0$ и $C_0$.}
  Z_C:
    formula: sqrt(L_0 / C_0)
    also: [sqrt(R_0 / G_0)]
    unit: Ω
    ask: характеристичното съпротивление
    say: При това условие $Z_0$ и $Y_0$ имат еднакви ъгли, затова отношението им е реално и не зависи от честотата.
    mistakes:
      root-missing: {formula: L_0 / C_0, say: Пропуснат е квадратният корен от $L_0/C_0$.}
  alpha:
    formula: R_0 / Z_C
    also: [R_0 * sqrt(C_0 / L_0), sqrt(R_0 * G_0), G_0 * Z_C]
    unit: Np/km
    ask: константата на затихване
    say: Константата на затихване $R_0\sqrt{C_0/L_0}$ е еднаква за всички честоти.
    points: 1.5
    mistakes:
      leakage-ignored:
        formula: R_0 / (2 * Z_C)
        say: Отчетени са само загубите в проводниците. В линия без изкривявания изолацията внася още толкова.
  v:
    formula: 1 / sqrt(L_0 * C_0)
    also: [Z_C / L_0, 1 / (Z_C * C_0)]
    unit: m/s
    ask: фазовата скорост
    say: Всички честоти се разпространяват с една и съща скорост, както в линия без загуби.
    points: 0.5
    mistakes:
      free-space: {formula: c, say: Взета е скоростта на светлината във вакуум. В линията вълната е по-бавна.}
