id: stub-as-capacitor
title: Отрязък на празен ход вместо кондензатор
topic: special-loads
level: 1
given:
  Z_C: {choice: [50, 60, 75, 100], unit: Ω}
  eps_r: {from: 1.2, to: 2.6, step: 0.05}
  f: {from: 30, to: 500, step: 5, unit: MHz}
  l: {from: 4, to: 90, step: 1, unit: cm}
require:
  - 0.5 < beta * l < 1.3
statement: >
  Отрязък от кабел без загуби със {{ Z_C }}, {{ eps_r }} и дължина {{ l }} е оставен на празен ход и се използва като
  кондензатор при честота {{ f }}.
circuit:
  - input: Z_in
  - {line: [Z_C, eps_r], length: l}
  - load: open
plots:
  - {kind: stub, load: open, Z_C: Z_C, length: l, beta: beta, mark: {at: l, value: Z_in}}
steps:
  v: {formula: phase_velocity(eps_r), unit: m/s, say: Диелектрикът определя фазовата скорост в кабела.}
  beta:
    formula: 2 * pi * f / v
    unit: rad/m
    ask: константата на фазата
    say: От скоростта и честотата следва константата на фазата.
    mistakes:
      free-space: {formula: 2 * pi * f / c, say: Използвана е скоростта на вълната във вакуум.}
  Z_in:
    formula: lossless_input_impedance(inf, Z_C, beta, l)
    unit: Ω
    ask: комплексното входно съпротивление на отрязъка
    say: Отрязъкът е на празен ход и е по-къс от $\lambda/4$, затова входното му съпротивление е капацитивно.
    mistakes:
      short-for-open:
        formula: lossless_input_impedance(0, Z_C, beta, l)
        say: Използвана е формулата за линия, дадена на късо.
  C:
    formula: 1 / (2 * pi * f * abs(Z_in))
    unit: pF
    ask: капацитета на кондензатор със същото съпротивление при тази честота
    say: Приравняваме входното съпротивление на $-j/(\omega C)$. Полученият капацитет важи само за тази честота.
    mistakes:
      static-capacitance:
        formula: l / (v * Z_C)
        say: Това е капацитетът $C_0 l$ при ниски честоти. Той важи само за отрязък, много по-къс от $\lambda/4$.
      frequency-for-omega: {formula: 2 * pi * C, say: 'Използвана е честотата $f$ вместо ъгловата честота $\omega = 2\pi f$.'}
