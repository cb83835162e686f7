id: elementary-section
title: Елементарен участък от линия
topic: parameters
level: 1
given:
  R_0: {from: 3, to: 12, step: 0.5, unit: Ω/km}
  L_0: {from: 1.7, to: 2.4, step: 0.05, unit: mH/km}
  G_0: {from: 1, to: 6, step: 0.5, unit: µS/km}
  C_0: {from: 5, to: 7.5, step: 0.1, unit: nF/km}
  dx: {symbol: '\Delta x', from: 40, to: 600, step: 10, unit: m}
  u: {from: 20, to: 90, step: 2, unit: V}
  i: {from: 30, to: 150, step: 5, unit: mA}
  u_rate: {symbol: '\frac{\partial u}{\partial t}', from: 20, to: 150, step: 5, unit: V/ms}
  i_rate: {symbol: '\frac{\partial i}{\partial t}', from: 50, to: 400, step: 10, unit: mA/ms}
require:
  - 1.03 < L_0 * C_0 * c**2 < 1.35
  - 0.15 < R * i / du < 0.85
  - 0.15 < G * u / di < 0.85
statement: >
  Въздушна линия има параметри {{ R_0 }}, {{ L_0 }}, {{ G_0 }} и {{ C_0 }}. Участък от нея с дължина {{ dx }} се приема
  за елементарен и се замества със схемата на фигурата, с елементи $R$, $L$, $G$ и $C$. В даден момент напрежението и
  токът в началото му са {{ u }} и {{ i }} и нарастват със скорости $\partial u/\partial t = {{ u_rate.value }}$ и
  $\partial i/\partial t = {{ i_rate.value }}$. В края на участъка напрежението е по-малко с $\Delta u$, а токът – с
  $\Delta i$. При пресмятането на $\Delta i$ приемете, че напрежението върху $G$ и $C$ е $u$.
circuit:
  - voltage: $u$
  - current: $i$
  - series: R
  - series: L
  - shunt: G
  - shunt: C
  - current: '$i - \Delta i$'
  - voltage: '$u - \Delta u$'
steps:
  R:
    formula: R_0 * dx
    unit: Ω
    say: По същия начин съпротивлението на участъка е
  L:
    formula: L_0 * dx
    unit: µH
    ask: индуктивността на участъка
    say: Параметрите на линията са за единица дължина, затова всеки от тях се умножава по дължината на участъка.
  G:
    formula: G_0 * dx
    unit: µS
    say: Проводимостта на изолацията също расте с дължината, защото пътищата на утечката са свързани паралелно.
  C:
    formula: C_0 * dx
    unit: pF
    ask: капацитета на участъка
    say: По същата причина с дължината расте и капацитетът.
  du:
    symbol: '\Delta u'
    formula: R * i + L * i_rate
    unit: mV
    ask: пада на напрежението по участъка в този момент
    say: По втория закон на Кирхоф напрежението намалява с падовете върху съпротивлението и индуктивността.
    mistakes:
      inductance-ignored: {formula: R * i, say: 'Токът се изменя, затова има пад и върху индуктивността.'}
      resistance-ignored: {formula: L * i_rate, say: Пропуснат е падът върху съпротивлението на проводниците.}
  di:
    symbol: '\Delta i'
    formula: G * u + C * u_rate
    unit: µA
    ask: тока, който се отклонява между проводниците в този момент
    say: По първия закон на Кирхоф токът намалява с утечката през изолацията и с тока, който зарежда капацитета.
    mistakes:
      capacitance-ignored: {formula: G * u, say: 'Напрежението се изменя, затова ток тече и през капацитета.'}
      leakage-ignored: {formula: C * u_rate, say: Пропуснат е токът на утечка през изолацията.}
