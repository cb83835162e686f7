id: line-as-two-port
title: Линията като четириполюсник
topic: parameters
level: 3
given:
  true_Z: {re: {from: 3, to: 12, step: 0.1}, im: {from: 8, to: 24, step: 0.1}, unit: Ω/km}
  Z_lossless: {from: 480, to: 660, step: 1, unit: Ω}
  true_Y: {formula: (0.06 + j) * im(true_Z) / Z_lossless**2, digits: 6, unit: µS/km}
  gamma: {formula: 'propagation(true_Z, true_Y)', digits: 3, unit: 1/km}
  Z_C: {formula: 'characteristic_impedance(true_Z, true_Y)', digits: 3, form: polar, unit: Ω}
  l: {from: 25, to: 120, step: 5, unit: km}
  U_2: {symbol: '\dot U_2', from: 2, to: 12, step: 0.5, unit: V}
  I_2: {symbol: '\dot I_2', abs: {from: 3, to: 25, step: 1}, arg: {from: -60, to: 60, step: 5}, unit: mA}
require:
  - 0.2 < re(gamma) * l < 1
  - 0.6 < im(gamma) * l < 3
  - 0.3 < abs(Z_C * I_2 / U_2) < 3
  - abs(Z_C * I_2 / U_2 - 1) > 0.3
expect: [abs(A**2 - B * C - 1) < 0.000001]  # C is a transfer admittance, so its real part may be negative
statement: >
  Въздушна телефонна линия с дължина {{ l }} има константа на предаване {{ gamma }} и характеристично съпротивление
  {{ Z_C }}. Като четириполюсник тя се описва с уравненията $\dot U_1 = A\dot U_2 + B\dot I_2$ и
  $\dot I_1 = C\dot U_2 + A\dot I_2$, където $A = \cosh(\gamma l)$, $B = Z_C\sinh(\gamma l)$ и
  $C = \sinh(\gamma l)/Z_C$. Комплексните ефективни стойности на напрежението и на тока на изхода ѝ са {{ U_2 }} и
  {{ I_2 }}.
circuit:
  - input:
  - voltage: U_1
  - current: '$\dot I_1$'
  - {line: [Z_C, gamma], length: l}
  - current: I_2
  - voltage: U_2
  - load:
steps:
  rising:
    symbol: '\mathrm{e}^{\gamma l}'
    formula: exp(gamma * l)
    say: >
      Хиперболичните функции на комплексен аргумент се пресмятат чрез две експоненти. Първата има модул $e^{\alpha l}$
      и ъгъл $\beta l$ в радиани.
  falling:
    symbol: '\mathrm{e}^{-\gamma l}'
    formula: 1 / rising
    say: Втората е реципрочна на първата.
  A:
    formula: (rising + falling) / 2
    ask: комплексния параметър $A$
    say: Полусборът им е $\cosh(\gamma l)$.
    mistakes:
      losses-ignored: {formula: cos(im(gamma) * l), say: Равенството $A = \cos\beta l$ важи само за линия без загуби.}
      functions-swapped: {formula: sinh(gamma * l), say: 'Хиперболичният косинус е полусборът на експонентите, а не полуразликата им.'}
  sine:
    symbol: '\sinh(\gamma l)'
    formula: (rising - falling) / 2
    say: Полуразликата им е хиперболичният синус.
  B:
    formula: Z_C * sine
    unit: Ω
    ask: комплексния параметър $B$
    say: Параметърът $B$ свързва напрежение с ток и има размерност на съпротивление.
    mistakes:
      losses-ignored: {formula: j * Z_C * sin(im(gamma) * l), say: Равенството $B = jZ_C\sin\beta l$ важи само за линия без загуби.}
      impedance-angle-ignored: {formula: abs(Z_C) * sine, say: Пропуснат е ъгълът на характеристичното съпротивление.}
  C:
    formula: sine / Z_C
    also: [B / Z_C**2, (A**2 - 1) / B]
    unit: mS
    ask: комплексния параметър $C$
    say: Параметърът $C$ има размерност на проводимост. За проверка трябва да е изпълнено $A^2 - BC = 1$.
    mistakes:
      impedance-angle-ignored: {formula: sine / abs(Z_C), say: Пропуснат е ъгълът на характеристичното съпротивление.}
  U_1:
    symbol: '\dot U_1'
    formula: A * U_2 + B * I_2
    form: polar
    unit: V
    ask: комплексното напрежение на входа
    points: 2
    say: Заместваме в първото уравнение на четириполюсника.
    mistakes:
      matched-line-assumed:
        formula: U_2 * rising
        say: Равенството $\dot U_1 = \dot U_2 e^{\gamma l}$ важи само за съгласувана линия, а тук има и отразена вълна.
      load-current-ignored: {formula: A * U_2, say: 'Пропуснато е събираемото $B\dot I_2$, а линията не е на празен ход.'}
