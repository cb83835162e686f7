id: low-loss-line
title: Линия с малки загуби
topic: kinds
level: 2
tags: [beyond-notes, decibels]
given:
  R_0: {from: 0.3, to: 3, step: 0.05, unit: Ω/m}
  L_0: {from: 220, to: 600, step: 5, unit: nH/m}
  G_0: {from: 20, to: 300, step: 5, unit: µS/m}
  C_0: {from: 40, to: 130, unit: pF/m}
  f: {from: 50, to: 900, step: 10, unit: MHz}
  l: {from: 10, to: 120, unit: m}
require:
  - 1.05 < c * sqrt(L_0 * C_0) < 2
  - 0.2 < G_0 * L_0 / (R_0 * C_0) < 0.75
  - 0.15 < alpha * l < 1.2
statement: >
  Кабел с дължина {{ l }} има {{ R_0 }}, {{ L_0 }}, {{ G_0 }} и {{ C_0 }} при честота {{ f }} и е съгласуван. Загубите са
  малки ($R_0 \ll \omega L_0$ и $G_0 \ll \omega C_0$), затова $Z_C$ и $\beta$ са почти като при линия без загуби, а
  $\alpha \approx \frac{R_0}{2Z_C} + \frac{G_0Z_C}{2}$.
steps:
  Z_C:
    formula: sqrt(L_0 / C_0)
    unit: Ω
    ask: характеристичното съпротивление
    say: В $\sqrt{Z_0/Y_0}$ пренебрегваме $R_0$ и $G_0$.
  beta:
    formula: 2 * pi * f * sqrt(L_0 * C_0)
    unit: rad/m
    ask: константата на фазата
    mistakes:
      two-pi-missing: {formula: beta / (2 * pi), say: Във формулата участва ъгловата честота $\omega = 2\pi f$.}
  alpha:
    formula: R_0 / (2 * Z_C) + G_0 * Z_C / 2
    unit: Np/m
    ask: константата на затихване
    say: Първото събираемо е от загубите в проводниците, а второто – от тези в диелектрика.
    mistakes:
      dielectric-forgotten: {formula: R_0 / (2 * Z_C), say: Пропуснати са загубите в диелектрика.}
  eta:
    formula: exp(-2 * alpha * l)
    unit: '%'
    ask: каква част от мощността на входа стига до товара, в проценти
    say: И напрежението, и токът затихват като $e^{-\alpha l}$.
    mistakes:
      voltage-ratio: {formula: exp(-alpha * l), say: Така намалява напрежението. За мощността показателят е два пъти по-голям.}
  gamma:
    formula: propagation(R_0 + j * 2 * pi * f * L_0, G_0 + j * 2 * pi * f * C_0)
    unit: 1/m
    say: За сравнение, точната формула дава почти същите $\alpha$ и $\beta$.
