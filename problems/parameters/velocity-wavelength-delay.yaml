id: velocity-wavelength-delay
title: Фазова скорост, дължина на вълната и закъснение
topic: parameters
level: 1
given:
  f: {from: 5, to: 200, step: 1, unit: MHz}
  eps_r: {from: 1.2, to: 3.6, step: 0.01}
  beta: {formula: 2 * pi * f / phase_velocity(eps_r), digits: 3, unit: rad/m}
  l: {from: 8, to: 150, step: 1, unit: m}
statement: >
  Кабел с дължина {{ l }} свързва предавател със съгласувана антена ($Z_T = Z_C$). При работната честота {{ f }}
  константата на фазата на кабела е {{ beta }}.
circuit:
  - source:
  - {line: beta, length: l}
  - load: $Z_T = Z_C$
steps:
  omega:
    formula: 2 * pi * f
    unit: rad/s
    say: Ъгловата честота е
  v:
    formula: omega / beta
    unit: m/s
    ask: фазовата скорост
    say: Точка с постоянна фаза $\omega t - \beta x$ се премества по линията със скорост
    mistakes:
      frequency-for-omega: {formula: f / beta, say: Заместена е честотата $f$ вместо $\omega = 2\pi f$.}
      free-space: {formula: c, say: В кабела вълната е по-бавна от светлината във вакуум.}
  lam:
    formula: 2 * pi / beta
    also: [v / f]
    unit: m
    ask: дължината на вълната в кабела
    say: На разстояние една дължина на вълната фазата се изменя с $2\pi$.
    mistakes:
      free-space: {formula: c / f, say: Това е дължината на вълната във вакуум. В кабела тя е по-малка.}
  t_d:
    symbol: '\tau'
    formula: l / v
    also: [l / (lam * f)]
    unit: ns
    ask: времето, за което вълната изминава разстоянието от предавателя до антената
    say: Вълната изминава дължината на кабела веднъж, с фазовата скорост.
    mistakes:
      free-space: {formula: l / c, say: Използвана е скоростта на светлината вместо фазовата скорост в кабела.}
      round-trip: {formula: 2 * l / v, say: Това е времето за отиване и връщане.}
