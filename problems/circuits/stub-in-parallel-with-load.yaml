id: stub-in-parallel-with-load
title: Отрязък, свързан паралелно на товара
topic: circuits
level: 3
given:
  E: {symbol: '\dot E', from: 2, to: 24, step: 1, unit: V}
  R_G: {choice: [25, 30, 40, 50, 60, 75], unit: Ω}
  Z_C: {choice: [50, 60, 75, 100], unit: Ω}
  lam: {from: 60, to: 300, step: 5, unit: cm}
  l_1: {from: 15, to: 200, step: 1, unit: cm}
  l_2: {from: 5, to: 120, step: 1, unit: cm}
  Z_T: {re: {from: 20, to: 200, step: 5}, im: {from: -120, to: 120, step: 5}, unit: Ω}
require:
  - abs(im(Z_T)) >= 15
  - l_2 < lam / 2
  - 0.1 < l_1 / lam < 0.95
  - 0.4 < abs(Z_in2) / Z_C < 4
  - 0.2 < abs(reflection(Z_E, Z_C)) < 0.8
  - abs(cos(beta * l_1)) > 0.05
statement: >
  Генератор с е.д.н. {{ E }} (ефективна стойност) и вътрешно съпротивление {{ R_G }} захранва товар {{ Z_T }} през кабел
  без загуби със {{ Z_C }} и дължина {{ l_1 }}. Паралелно на товара е включен отрязък с дължина {{ l_2 }} от същия вид
  кабел, даден на късо в края си. Дължината на вълната в кабела е {{ lam }}.
circuit:
  - source: [E, R_G]
  - section: Z_in
  - {line: Z_C, length: l_1}
  - section: Z_E
  - {stub: Z_C, length: l_2, end: short}
  - load: Z_T
steps:
  beta: {formula: 2 * pi / lam, unit: rad/m, say: Константата на фазата е една и съща в кабела и в отрязъка.}
  Z_in2:
    formula: lossless_input_impedance(0, Z_C, beta, l_2)
    unit: Ω
    ask: комплексното входно съпротивление на отрязъка
    say: Отрязъкът е даден на късо и действа като чисто реактивен елемент.
    mistakes:
      open-for-short:
        formula: lossless_input_impedance(inf, Z_C, beta, l_2)
        say: Използвана е формулата за линия на празен ход.
  Z_E:
    formula: parallel(Z_T, Z_in2)
    unit: Ω
    ask: комплексното еквивалентно съпротивление на товара и отрязъка
    say: Товарът и входът на отрязъка са под едно и също напрежение, т.е. свързани са паралелно.
    mistakes:
      series-for-parallel: {formula: Z_T + Z_in2, say: 'Отрязъкът и товарът са свързани паралелно, а не последователно.'}
  Z_in:
    formula: lossless_input_impedance(Z_E, Z_C, beta, l_1)
    unit: Ω
    ask: комплексното входно съпротивление на кабела при генератора
    say: Пренасяме еквивалентното съпротивление до входа на кабела.
    points: 2
    mistakes:
      stub-ignored:
        formula: lossless_input_impedance(Z_T, Z_C, beta, l_1)
        say: До входа е пренесен само товарът, без отрязъка.
  I_1: {formula: abs(E) / abs(R_G + Z_in), unit: mA, say: Токът на генератора има ефективна стойност}
  P_T:
    formula: I_1**2 * re(Z_in)
    unit: mW
    ask: активната мощност в товара
    say: Кабелът и отрязъкът са без загуби, затова цялата активна мощност, постъпила на входа, стига до товара.
    mistakes:
      input-current-in-load:
        formula: I_1**2 * re(Z_T)
        say: Токът през товара не е равен на тока на генератора. Този ток протича през входното съпротивление на кабела.
      source-power:
        formula: I_1**2 * (R_G + re(Z_in))
        say: Включена е и мощността във вътрешното съпротивление на генератора.
