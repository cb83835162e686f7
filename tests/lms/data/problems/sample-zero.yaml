id: sample-zero
title: Нули и малки числа
given:
  X: {from: 20, to: 90, unit: Ω}
  f: {from: 100, to: 900, step: 50, unit: MHz}
statement: Кондензатор има реактивно съпротивление с големина {{ X }} при {{ f }}.
steps:
  Z: {formula: -j * X, unit: Ω, ask: комплексното му съпротивление, points: 3}
  P: {formula: re(Z), unit: Ω, ask: активното му съпротивление}
  C: {formula: 1 / (2 * pi * f * X), unit: F, ask: капацитета му, points: 0.5}
  v: {formula: f * X / X * 2, unit: Hz, ask: удвоената честота}
