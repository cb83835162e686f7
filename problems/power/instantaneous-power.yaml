id: instantaneous-power
title: Моментна мощност
topic: power
level: 2
given:
  U_m: {from: 10, to: 320, step: 2, unit: V}
  f: {from: 2, to: 40, step: 0.5, unit: MHz}
  Z: {symbol: 'Z(z)', re: {from: 20, to: 150, step: 5}, im: {from: -150, to: 150, step: 5}, unit: Ω}
  t: {from: 3, to: 200, unit: ns}
require:
  - 0.4 < abs(phi) < 1.15
  - 0.08 < f * t < 0.95
  - abs(sin(omega * t)) > 0.35 and abs(sin(omega * t - phi)) > 0.35
  - abs(sin(2 * omega * t)) > 0.2
expect: [p < p_max]
statement: >
  В едно сечение на линия напрежението е $u = U_m\sin\omega t$, с амплитуда {{ U_m }} и честота {{ f }}. Входното
  съпротивление от това сечение към товара е {{ Z }}. Положителната посока на тока и на мощността е към товара.
plots:
  - kind: formula
    x: {name: tau, symbol: t, to: 1 / f, unit: ns}
    y: {symbol: p, unit: W}
    curves: U_m * sin(omega * tau) * I_m * sin(omega * tau - phi)
    mark: [{at: t, value: p}, P]
    caption: Моментната мощност за един период. Там, където е отрицателна, енергията се връща към генератора.
steps:
  I_m:
    formula: U_m / abs(Z)
    unit: A
    ask: амплитудата на тока
    say: Отношението на амплитудите е модулът на съпротивлението.
    mistakes:
      reactance-ignored: {formula: U_m / re(Z), say: Пропусната е реактивната съставка на съпротивлението.}
  phi: {formula: arg(Z), unit: °, say: Токът изостава от напрежението с ъгъла на съпротивлението.}
  omega: {formula: 2 * pi * f, unit: rad/s}
  u: {formula: U_m * sin(omega * t), unit: V, say: Пресмятаме напрежението и тока в дадения момент.}
  i: {formula: I_m * sin(omega * t - phi), unit: A}
  p:
    formula: u * i
    unit: W
    ask: моментната мощност при {{ t }} (със знака ѝ)
    say: Моментната мощност е произведението им.
    points: 2
    mistakes:
      current-leads: {formula: u * I_m * sin(omega * t + phi), say: 'Ъгълът на съпротивлението се изважда от фазата на тока, а не се прибавя.'}
  P:
    formula: U_m * I_m * cos(phi) / 2
    also: [I_m**2 * re(Z) / 2]
    unit: W
    ask: средната мощност за един период
    say: Средната стойност е активната мощност. Работим с амплитуди, затова делим на 2.
    mistakes:
      cosine-missing: {formula: U_m * I_m / 2, say: Това е пълната мощност. Липсва косинусът на фазовата разлика.}
  p_max:
    formula: P + U_m * I_m / 2
    unit: W
    ask: най-голямата стойност на моментната мощност
    say: Моментната мощност се колебае около средната с удвоена честота и с амплитуда $U_mI_m/2$.
    mistakes:
      peaks-together: {formula: U_m * I_m, say: Напрежението и токът не достигат амплитудите си едновременно.}
