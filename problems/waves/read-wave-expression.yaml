id: read-wave-expression
title: Параметри на вълна по нейния израз
topic: waves
level: 1
tags: [decibels]
given:
  U_m: {from: 2, to: 60, step: 1, unit: V}
  omega: {from: 5, to: 95, step: 1, unit: Mrad/s}
  eps_r: {from: 1.2, to: 3.4, step: 0.01}
  beta: {formula: omega / phase_velocity(eps_r), digits: 3, unit: rad/m}
  decay: {symbol: '\alpha', from: 0.0008, to: 0.0095, step: 0.0001, unit: Np/m}
  phi: {from: 0.1, to: 1.5, step: 0.1, unit: rad}
require:
  - 12 < beta / decay < 200
statement: >
  Напрежението в съгласуван кабел е $u(x, t) =
  {{ U_m.number }}\,e^{-{{ decay.number }}x}\sin({{ omega.number }}\cdot10^{6}\,t - {{ beta.number }}x +
  {{ phi.number }})\,\mathrm{V}$. Времето $t$ е в секунди, разстоянието $x$ от входа е в метри, а фазата е в радиани.
plots:
  - {kind: waves, incident: U_input, beta: beta, alpha: decay, mark: [lam, x_half]}
steps:
  f:
    formula: omega / (2 * pi)
    unit: MHz
    ask: честотата
    say: Сравняваме с общия вид $U_m e^{-\alpha x}\sin(\omega t - \beta x + \varphi)$. Множителят пред $t$ е ъгловата честота.
    mistakes:
      omega-for-frequency: {formula: omega, say: Множителят пред $t$ е ъгловата честота $\omega = 2\pi f$.}
  lam:
    formula: 2 * pi / beta
    unit: m
    ask: дължината на вълната
    say: Множителят пред $x$ във фазата е $\beta$, а на една дължина на вълната фазата се изменя с $2\pi$.
    mistakes:
      free-space: {formula: c / f, say: Това е дължината на вълната във вакуум. В кабела тя се определя от $\beta$.}
      two-pi-missing: {formula: 1 / beta, say: В $\lambda = 2\pi/\beta$ е пропуснат множителят $2\pi$.}
  v:
    formula: omega / beta
    also: [lam * f]
    unit: m/s
    ask: фазовата скорост
    say: Фазата остава постоянна за точка, която се движи към товара със скорост
    mistakes:
      frequency-for-omega: {formula: f / beta, say: Заместена е честотата $f$ вместо $\omega = 2\pi f$.}
  alpha:
    formula: decay
    unit: Np/km
    ask: константата на затихване
    say: Константата на затихване се отчита от степенния показател. Там $x$ е в метри, затова числото е в Np/m.
    mistakes:
      phase-constant-taken: {formula: beta, say: 'Множителят пред $x$ във фазата е $\beta$, а $\alpha$ е в степенния показател.'}
  x_half:
    symbol: 'x_{1/2}'
    formula: ln(2) / alpha
    unit: m
    ask: разстоянието, на което амплитудата намалява два пъти
    say: Логаритмуваме условието $e^{-\alpha x} = 1/2$.
    mistakes:
      one-neper: {formula: 1 / alpha, say: 'На разстояние $1/\alpha$ амплитудата намалява $e$ пъти, а не два пъти.'}
      decimal-logarithm: {formula: 0.30103 / alpha, say: 'Нужен е натурален логаритъм, а не десетичен.'}
  U_input:
    formula: U_m * exp(j * phi)
    unit: V
