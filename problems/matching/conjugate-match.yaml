id: conjugate-match
title: Най-голяма мощност от генератора
topic: matching
level: 2
tags: [beyond-notes]
given:
  E: {from: 10, to: 120, unit: V}
  Z_G: {re: {from: 10, to: 150, step: 5}, im: {from: -100, to: 100, step: 5}, unit: Ω}
  Z_C: {choice: [50, 75, 100], unit: Ω}
  l: {from: 0.5, to: 12, step: 0.1, unit: m}
  lam: {from: 4, to: 30, step: 0.5, unit: m}
require:
  - abs(im(Z_G)) >= 20
  - 0.3 < abs(reflection(Z_G, Z_C)) < 0.7
  - 0.05 < l / lam < 0.45 and abs(l / lam - 0.25) > 0.04
statement: >
  Генератор с ефективна стойност на е.д.н. {{ E }} и вътрешно съпротивление {{ Z_G }} захранва товар през линия без загуби със
  {{ Z_C }}, дължина {{ l }} и {{ lam }}. Генераторът отдава най-голяма активна мощност, когато съпротивлението между изводите
  му е комплексно спрегнатото на вътрешното.
circuit:
  - source: [E, Z_G]
  - {line: [Z_C, lam], length: l}
  - load: Z_T
plots:
  - {kind: smith, load: Z_T, input: Z_in, Z_C: Z_C, mark: [Z_T, Z_in]}
steps:
  Z_in: {formula: conj(Z_G), unit: Ω, say: Входното съпротивление на линията трябва да е}
  beta: {formula: 2 * pi / lam, unit: rad/m}
  Z_T:
    formula: Z_C * ((Z_in - j * Z_C * tan(beta * l)) / (Z_C - j * Z_in * tan(beta * l)))
    unit: Ω
    ask: съпротивлението на товара, при което мощността в него е най-голяма
    say: Пренасяме го от входа към товара, т.е. с обратен знак на $\beta l$.
    points: 2
    mistakes:
      not-conjugated: {formula: 'lossless_input_impedance(Z_G, Z_C, -beta, l)', say: 'На входа е нужно спрегнатото на $Z_Г$, а не самото $Z_Г$.'}
      wrong-direction: {formula: 'lossless_input_impedance(Z_in, Z_C, beta, l)', say: 'Съпротивлението е пренесено към генератора, а не към товара.'}
  P_max:
    formula: E**2 / (4 * re(Z_G))
    unit: W
    ask: тази най-голяма мощност
    say: Реактивните съставки се унищожават и токът е $E/(2R_Г)$. Линията е без загуби, така че цялата мощност стига до товара.
    mistakes:
      modulus-taken: {formula: E**2 / (4 * abs(Z_G)), say: Във формулата участва само реалната част на вътрешното съпротивление.}
  P:
    formula: E**2 * Z_C / abs(Z_G + Z_C)**2
    unit: W
    ask: мощността, която би получил товар $Z_T = Z_C$
    say: Тогава в линията няма отразена вълна, но генераторът не е съгласуван и мощността е по-малка.
