id: cable-fault
title: Откриване на повреда по отразената вълна
topic: transients
level: 2
tags: [beyond-notes]
given:
  Z_C: {choice: [50, 75, 100], unit: Ω}
  eps_r: {from: 1.2, to: 4, step: 0.05}
  t: {from: 80, to: 2400, step: 5, unit: ns}
  U_1: {from: 1, to: 10, step: 0.5, unit: V}
  share: {from: 0.2, to: 0.8, step: 0.01}
  U_2: {formula: U_1 * share, unit: V}
statement: >
  Уред с вътрешно съпротивление $Z_C$ подава скок на напрежението в много дълъг кабел без загуби със {{ Z_C }} и
  {{ eps_r }}. Напрежението на входа първо става {{ U_1 }}, а след време {{ t }} спада до {{ U_2 }}, защото се връща вълна,
  отразена от повреда в изолацията. Повредата действа като резистор $R$ между двата проводника, а кабелът продължава и след нея.
circuit:
  - {source: [$E$, $Z_C$], waveform: step}
  - {line: Z_C, length: x}
  - shunt: R
  - line: Z_C
plots:
  - kind: formula
    x: {name: tau, symbol: t, to: 2 * t, unit: ns}
    y: {symbol: u, unit: V}
    curves: U_1 if tau < t else U_2
    mark: [t, U_2]
    caption: Напрежението на входа на кабела.
steps:
  v: {formula: phase_velocity(eps_r), unit: m/s, say: Диелектрикът определя скоростта на вълната.}
  x:
    formula: v * t / 2
    unit: m
    ask: разстоянието до повредата
    say: За измереното време вълната отива до повредата и се връща.
    mistakes:
      one-way: {formula: 2 * x, say: Вълната изминава разстоянието два пъти.}
      free-space: {formula: c * t / 2, say: Използвана е скоростта на вълната във вакуум.}
  Gamma:
    formula: (U_2 - U_1) / U_1
    ask: коефициента на отражение при повредата (със знака му)
    say: Отразената вълна е изменението на напрежението. Уредът е съгласуван, затова нови отражения няма.
    mistakes:
      total-for-reflected: {formula: U_2 / U_1, say: Измереното напрежение е сборът на правата и на отразената вълна.}
  Z: {formula: 'impedance(Gamma, Z_C)', unit: Ω, say: В мястото на повредата вълната среща съпротивление}
  R:
    formula: Z * Z_C / (Z_C - Z)
    unit: Ω
    ask: съпротивлението на повредата
    say: То се състои от $R$ и от успоредно свързаното съпротивление $Z_C$ на останалата част от кабела.
    points: 2
    mistakes:
      rest-forgotten: {formula: Z, say: 'Това е общото съпротивление на повредата и на кабела след нея.', credit: 25%}
