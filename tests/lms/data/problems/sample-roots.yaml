id: sample-roots
title: Две решения
given:
  R: {from: 20, to: 90, step: 0.5, unit: Ω}
statement: Товар с {{ R }}.
steps:
  X:
    formula: 2 * R
    alternatives: [-3 * R]
    unit: Ω
    ask: едно от реактивните съпротивления
    mistakes:
      halved: {formula: X / 2, say: Не делете на две., credit: 50%}
  Z: {formula: R if X > 0 else R + j * X, unit: Ω, ask: съпротивлението, points: 2}
  C: {formula: 1 / R if X > 0 else 1e-6 / R, unit: S, ask: проводимостта}
  Z_in: {formula: inf if X > 0 else 5 * R, unit: Ω, ask: входното съпротивление}
  kind:
    ask: Какъв е товарът?
    options: {inductive: индуктивен, capacitive: капацитивен, resistive: активен}
    formula: inductive if X > 0 else capacitive
  facts:
    ask: Кои са верни?
    options: {p: първо, q: второ, r: трето, s: четвърто}
    formula: '[p, q] if X > 0 else [r, s]'
