id: stub-as-inductor
title: Отрязък, даден на късо, вместо бобина
topic: special-loads
level: 2
given:
  L: {from: 10, to: 200, step: 1, unit: nH}
  f: {from: 100, to: 900, step: 5, unit: MHz}
  Z_C: {choice: [50, 60, 75, 100], unit: Ω}
  eps_r: {from: 1.2, to: 2.6, step: 0.05}
require:
  - 0.55 < X_L / Z_C < 4
statement: >
  Бобина с индуктивност {{ L }}, включена във филтър, трябва да се замени с отрязък от кабел без загуби, даден на късо в
  края си. Кабелът има {{ Z_C }} и {{ eps_r }}. При честота {{ f }} отрязъкът трябва да има същото съпротивление като
  бобината.
circuit:
  - input: $jX_L$
  - {line: [Z_C, eps_r], length: l}
  - load: short
plots:
  - {kind: stub, load: short, Z_C: Z_C, length: l, wavelength: lam, mark: {at: l, value: X_L}}
steps:
  X_L:
    formula: 2 * pi * f * L
    unit: Ω
    ask: реактивното съпротивление на бобината
    say: Отрязъкът трябва да осигури реактивното съпротивление на бобината.
    mistakes:
      frequency-for-omega: {formula: f * L, say: 'Използвана е честотата $f$ вместо ъгловата честота $\omega = 2\pi f$.'}
  v: {formula: phase_velocity(eps_r), unit: m/s, say: Диелектрикът определя фазовата скорост в кабела.}
  lam:
    formula: v / f
    unit: cm
    ask: дължината на вълната в кабела
    say: За един период вълната изминава разстояние
    mistakes:
      free-space: {formula: c / f, say: Използвана е скоростта на вълната във вакуум.}
  theta:
    formula: atan(X_L / Z_C)
    unit: rad
    say: Отрязъкът има входно съпротивление $jZ_C \tg\beta l$. Най-малкият ъгъл $\theta = \beta l$, при който то е $jX_L$, е
  l:
    formula: lam * theta / (2 * pi)
    unit: cm
    ask: най-малката дължина на отрязъка
    say: На ъгъл $2\pi$ отговаря една дължина на вълната, затова дължината на отрязъка е
    points: 2
    mistakes:
      open-for-short: {formula: l + lam / 4, say: Това е дължината за отрязък на празен ход.}
      tangent-ignored:
        formula: lam * X_L / (2 * pi * Z_C)
        say: Приближението $\tg\beta l \approx \beta l$ важи само за много къси отрязъци.
      not-shortest:
        formula: l + lam / 2
        say: Тази дължина дава същото съпротивление, но не е най-малката. Извадете $\lambda/2$.
  f_0:
    formula: v / (4 * l)
    also: [f * lam / (4 * l)]
    unit: MHz
    ask: най-ниската честота, при която входното съпротивление на този отрязък става безкрайно голямо
    say: >
      Входното съпротивление става безкрайно, когато дължината на отрязъка е четвърт от дължината на вълната.
      Малко над тази честота то вече е капацитивно.
    mistakes:
      half-for-quarter:
        formula: 2 * f_0
        say: При дължина $\lambda/2$ входното съпротивление е нула. Безкрайно е при $\lambda/4$.
