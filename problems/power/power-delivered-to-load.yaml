id: power-delivered-to-load
title: Генератор, линия и товар
topic: power
level: 2
given:
  E: {symbol: '\dot E', from: 10, to: 120, step: 2, unit: V}
  R_G: {choice: [20, 25, 30, 40, 50, 60, 75, 100], unit: Ω}
  Z_C: {choice: [50, 60, 75, 100, 150], unit: Ω}
  l: {from: 0.5, to: 15, step: 0.1, unit: m}
  lam: {from: 2, to: 30, step: 0.5, unit: m}
  Z_T: {re: {from: 15, to: 250, step: 5}, im: {from: -150, to: 150, step: 5}, unit: Ω}
require:
  - abs(im(Z_T)) >= 0.35 * re(Z_T)
  - 0.25 < abs(reflection(Z_T, Z_C)) < 0.75
  - 0.06 < l / lam < 0.95
  - abs(sin(2 * beta * l)) > 0.25
statement: >
  Генератор с е.д.н. {{ E }} (ефективна стойност с нулева начална фаза) и вътрешно съпротивление {{ R_G }} захранва
  товар {{ Z_T }} през линия без загуби с характеристично съпротивление {{ Z_C }} и дължина {{ l }}. Дължината на
  вълната в линията е {{ lam }}.
circuit:
  - source: [E, R_G]
  - current: I_1
  - section: Z_in
  - {line: [Z_C, lam], length: l}
  - voltage: U_2
  - load: Z_T
plots:
  - {kind: standing-wave, load: Z_T, Z_C: Z_C, wavelength: lam, length: l, mark: [{at: 0, value: U_2}, l]}
  - {kind: smith, load: Z_T, input: Z_in, Z_C: Z_C, mark: Z_in}
steps:
  beta: {formula: 2 * pi / lam, unit: rad/m, say: Константата на фазата е}
  Z_in:
    formula: lossless_input_impedance(Z_T, Z_C, beta, l)
    unit: Ω
    ask: комплексното входно съпротивление на линията
    say: Пренасяме съпротивлението на товара до входа на линията.
    points: 2
    mistakes:
      wrong-direction:
        formula: lossless_input_impedance(Z_T, Z_C, -beta, l)
        say: Знакът пред $\tg\beta l$ е обърнат. Разстоянието се отчита от товара към входа.
  I_1:
    symbol: '\dot I_1'
    formula: E / (R_G + Z_in)
    unit: mA
    form: polar
    ask: комплексния ток на входа на линията
    say: За генератора линията заедно с товара се заменя със съпротивлението $Z_{ВХ}$.
    mistakes:
      source-resistance-ignored: {formula: E / Z_in, say: Пропуснато е вътрешното съпротивление на генератора.}
      line-ignored: {formula: E / (R_G + Z_T), say: 'Генераторът е натоварен с входното съпротивление на линията, а не със $Z_T$.'}
  P_T:
    formula: abs(I_1)**2 * re(Z_in)
    also: [(abs(E) / abs(R_G + Z_in))**2 * re(Z_in)]
    unit: W
    ask: активната мощност в товара
    say: Линията е без загуби, затова цялата активна мощност, която постъпва на входа ѝ, достига до товара.
    mistakes:
      input-current-in-load: {formula: abs(I_1)**2 * re(Z_T), say: Токът през товара не е равен на тока на входа на линията.}
      source-power: {formula: abs(I_1)**2 * (R_G + re(Z_in)), say: Включена е и мощността във вътрешното съпротивление на генератора.}
  I_2:
    formula: sqrt(P_T / re(Z_T))
    unit: mA
    say: Тази мощност се отделя в активната съставка на товара, откъдето намираме ефективната стойност на тока през него.
  U_2:
    formula: I_2 * abs(Z_T)
    also: ['abs(I_1 * (Z_in * cos(beta * l) - j * Z_C * sin(beta * l)))']
    unit: V
    ask: ефективната стойност на напрежението върху товара
    say: Напрежението върху товара следва от закона на Ом.
    mistakes:
      input-voltage: {formula: abs(I_1 * Z_in), say: Това е напрежението на входа. По несъгласувана линия то се изменя.}
      reactance-ignored: {formula: I_2 * re(Z_T), say: Това е напрежението само върху активната съставка на товара.}
