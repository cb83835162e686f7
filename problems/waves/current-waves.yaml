id: current-waves
title: Вълни на тока при комплексно характеристично съпротивление
topic: waves
level: 3
tags: [decibels]
given:
  f: {from: 600, to: 2000, step: 50, unit: Hz}
  true_R: {from: 5, to: 14, step: 0.1, unit: Ω/km}
  true_L: {from: 1.7, to: 2.3, step: 0.01, unit: mH/km}
  true_Z: {formula: true_R + 2j * pi * f * true_L, digits: 6, unit: Ω/km}
  true_Y: {formula: (0.05 + j) * 2 * pi * f * 1.1 / (c**2 * true_L), digits: 6, unit: µS/km}
  alpha: {formula: 're(propagation(true_Z, true_Y))', digits: 3, unit: Np/km}
  beta: {formula: 'im(propagation(true_Z, true_Y))', digits: 3, unit: rad/km}
  Z_C: {formula: 'characteristic_impedance(true_Z, true_Y)', digits: 3, form: polar, unit: Ω}
  U_plus: {symbol: 'U_m^{+}', from: 6, to: 40, step: 1, unit: V}
  U_minus: {symbol: 'U_m^{-}', from: 1, to: 12, step: 0.5, unit: V}
  phi_1: {from: -60, to: 120, step: 5, unit: °}
  phi_2: {from: -150, to: 150, step: 5, unit: °}
  x: {from: 12, to: 60, step: 1, unit: km}
  t: {from: 50, to: 900, step: 10, unit: µs}
require:
  - phi_C < -0.15 and f * t < 1
  - 0.2 < I_minus / I_plus < 0.8
  - 0.45 < abs(psi_1) < 3.1 and 0.45 < abs(psi_2) < 3.1
  - abs(i) > 0.4 * I_plus
statement: >
  Въздушна телефонна линия има {{ Z_C }}, {{ alpha }} и {{ beta }} при честота {{ f }}. Напрежението на разстояние $x$ от входа е

  $u = U_m^{+} e^{-\alpha x}\sin(\omega t + \varphi_1 - \beta x) + U_m^{-} e^{\alpha x}\sin(\omega t + \varphi_2 + \beta
  x)$,

  където {{ U_plus }}, {{ phi_1 }}, {{ U_minus }} и {{ phi_2 }}. Положителната посока на тока е към товара. В точката
  {{ x }} токът се записва като сбор на права и отразена вълна с положителни амплитуди:

  $i = I_m^{+}(x)\sin(\omega t + \psi_1) + I_m^{-}(x)\sin(\omega t + \psi_2)$.
steps:
  phi_C:
    formula: arg(Z_C)
    unit: °
    say: При делението на $Z_C$ амплитудата на всяка вълна се дели на модула му, а от фазата ѝ се изважда ъгълът
  I_plus:
    symbol: 'I_m^{+}(x)'
    formula: U_plus * exp(-alpha * x) / abs(Z_C)
    unit: mA
    ask: амплитудата на правата вълна на тока в точката
    say: Правата вълна затихва по пътя от входа до точката.
    mistakes:
      losses-ignored: {formula: U_plus / abs(Z_C), say: 'Това е амплитудата на входа. Пропуснат е множителят $e^{-\alpha x}$.'}
  psi_1:
    formula: phi_1 - beta * x - phi_C
    unit: °
    tolerance: 2
    ask: началната фаза на правата вълна на тока в точката, между −180° и 180°
    say: По същия път тя изостава с $\beta x$. Ъгълът $\varphi_C$ е отрицателен, затова токът изпреварва напрежението.
    mistakes:
      impedance-angle-ignored: {formula: phi_1 - beta * x, say: 'Това е фазата на напрежението. От нея трябва да се извади $\varphi_C$.'}
      impedance-angle-added: {formula: phi_1 - beta * x + phi_C, say: 'При деление на $Z_C$ ъгълът $\varphi_C$ се изважда, а не се прибавя.'}
  I_minus:
    symbol: 'I_m^{-}(x)'
    formula: U_minus * exp(alpha * x) / abs(Z_C)
    unit: mA
    ask: амплитудата на отразената вълна на тока в точката
    say: Отразената вълна идва от товара, затова в точката е по-голяма, отколкото на входа.
    mistakes:
      reflected-decays-forwards:
        formula: U_minus * exp(-alpha * x) / abs(Z_C)
        say: Отразената вълна затихва към входа, затова амплитудата ѝ се умножава по $e^{\alpha x}$.
  psi_2:
    formula: phi_2 + beta * x - phi_C - pi if phi_2 + beta * x > phi_C else phi_2 + beta * x - phi_C + pi
    unit: °
    tolerance: 2
    ask: началната фаза на отразената вълна на тока в точката, между −180° и 180°
    say: Отразената вълна на тока е със знак минус. За да остане амплитудата положителна, вместо него изменяме фазата с $\pi$.
    mistakes:
      reflected-current-added:
        formula: phi_2 + beta * x - phi_C
        say: Знакът минус пред отразената вълна на тока изменя фазата ѝ със 180°.
      impedance-angle-ignored: {formula: psi_2 + phi_C, say: От фазата трябва да се извади и ъгълът $\varphi_C$.}
  omega_t:
    symbol: '\omega t'
    formula: 2 * pi * f * t
    unit: rad
    say: До момента {{ t }} фазите на двете вълни нарастват с
  i:
    formula: I_plus * sin(omega_t + psi_1) + I_minus * sin(omega_t + psi_2)
    also: [I_plus * sin(omega_t + psi_1) - I_minus * sin(omega_t + phi_2 + beta * x - phi_C)]
    unit: mA
    ask: моментната стойност на тока в точката при {{ t }}
    points: 2
    say: Знакът на отразената вълна вече е отчетен в $\psi_2$, затова двете моментни стойности се събират.
    mistakes:
      reflected-current-added:
        formula: I_plus * sin(omega_t + psi_1) - I_minus * sin(omega_t + psi_2)
        say: Отразената вълна е взета с обратен знак. Минусът се отчита точно веднъж – или пред амплитудата, или във фазата.
