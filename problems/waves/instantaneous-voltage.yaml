id: instantaneous-voltage
title: Моментна стойност на напрежението
topic: waves
level: 2
tags: [decibels]
given:
  f: {from: 1, to: 6, step: 0.1, unit: MHz}
  eps_r: {from: 1.4, to: 2.4, step: 0.01}
  beta: {formula: 2 * pi * f / phase_velocity(eps_r), digits: 2, unit: rad/m}
  alpha: {from: 0.001, to: 0.005, step: 0.0002, unit: Np/m}
  U_plus: {symbol: 'U_m^{+}', from: 10, to: 80, step: 1, unit: V}
  U_minus: {symbol: 'U_m^{-}', from: 3, to: 30, step: 1, unit: V}
  phi_1: {from: -90, to: 90, step: 5, unit: °}
  phi_2: {from: -150, to: 150, step: 5, unit: °}
  x: {from: 25, to: 120, step: 1, unit: m}
  t: {from: 20, to: 400, step: 5, unit: ns}
require:
  - phi_1 != 0 and phi_2 != 0
  - alpha * x > 0.08 and beta * x < 7 and 0.1 < f * t < 1
  - 0.2 < U_minus / U_plus * exp(2 * alpha * x) < 0.85
  - abs(sin(psi_1)) > 0.35 and abs(sin(psi_2)) > 0.35
  - abs(u) > 0.4 * abs(u_plus)
statement: >
  В кабел с {{ alpha }} и {{ beta }} е установен синусоидален режим с честота {{ f }}. На входа ($x = 0$) правата вълна
  на напрежението е $U_m^{+}\sin(\omega t + \varphi_1)$, а отразената е $U_m^{-}\sin(\omega t + \varphi_2)$, където
  {{ U_plus }}, {{ phi_1 }}, {{ U_minus }} и {{ phi_2 }}. Разглежда се точката на разстояние {{ x }} от входа в момента
  {{ t }}.
steps:
  omega:
    formula: 2 * pi * f
    unit: rad/s
    say: Ъгловата честота е
  psi_1:
    formula: omega * t + phi_1 - beta * x
    unit: rad
    say: Правата вълна стига до точката по-късно, отколкото до входа, затова фазата ѝ е с $\beta x$ по-малка.
  u_plus:
    symbol: 'u^{+}(x, t)'
    formula: U_plus * exp(-alpha * x) * sin(psi_1)
    unit: V
    ask: моментната стойност на напрежението на правата вълна
    say: Амплитудата ѝ намалява с отдалечаването от входа. Синусът се пресмята в радиани.
    mistakes:
      losses-ignored: {formula: U_plus * sin(psi_1), say: 'Пропуснато е затихването $e^{-\alpha x}$.'}
      wrong-direction:
        formula: U_plus * exp(-alpha * x) * sin(omega * t + phi_1 + beta * x)
        say: Във фазата на правата вълна $\beta x$ се изважда.
      degrees-added-to-radians:
        formula: U_plus * exp(-alpha * x) * sin(omega * t + phi_1 * 180 / pi - beta * x)
        say: Началната фаза е в градуси, а $\omega t$ и $\beta x$ са в радиани. Преди събирането тя трябва да се превърне.
  psi_2:
    formula: omega * t + phi_2 + beta * x
    unit: rad
    say: Отразената вълна минава през точката, преди да стигне до входа, затова фазата ѝ е с $\beta x$ по-голяма.
  u_minus:
    symbol: 'u^{-}(x, t)'
    formula: U_minus * exp(alpha * x) * sin(psi_2)
    unit: V
    ask: моментната стойност на напрежението на отразената вълна
    say: По същата причина амплитудата ѝ в точката е по-голяма, отколкото на входа.
    mistakes:
      reflected-decays-forwards:
        formula: U_minus * exp(-alpha * x) * sin(psi_2)
        say: Отразената вълна затихва към входа, затова амплитудата ѝ се умножава по $e^{\alpha x}$.
      wrong-direction:
        formula: U_minus * exp(alpha * x) * sin(omega * t + phi_2 - beta * x)
        say: Във фазата на отразената вълна $\beta x$ се прибавя.
  u:
    symbol: 'u(x, t)'
    formula: u_plus + u_minus
    unit: V
    ask: моментната стойност на пълното напрежение
    say: Моментните стойности на двете вълни се събират със знаците си.
    mistakes:
      reflected-voltage-subtracted:
        formula: u_plus - u_minus
        say: Отразената вълна се изважда при тока. При напрежението тя се прибавя.
