id: two-lines-in-cascade
title: Две верижно свързани линии
topic: circuits
level: 3
given:
  E: {symbol: '\dot E', from: 2, to: 24, step: 1, unit: V}
  R_G: {choice: [25, 30, 40, 50, 60, 75], unit: Ω}
  f: {from: 10, to: 200, step: 1, unit: MHz}
  Z_C1: {choice: [50, 60, 75], unit: Ω}
  eps_r1: {from: 1.2, to: 3.6, step: 0.1}
  l_1: {from: 0.2, to: 5, step: 0.05, unit: m}
  Z: {re: {from: 10, to: 120, step: 1}, im: {from: -60, to: 60, step: 5}, unit: Ω}
  Z_C2: {choice: [50, 75, 100, 150], unit: Ω}
  eps_r2: {from: 1.2, to: 3.6, step: 0.1}
  l_2: {from: 0.1, to: 4, step: 0.05, unit: m}
require:
  - im(Z) != 0
  - eps_r1 != eps_r2
  - 0.4 < beta_1 * l_1 < 7
  - 0.3 < beta_2 * l_2 < 6
  - 0.2 < abs(Z_in2) / Z_C2 < 4
  - 0.2 < abs(Q) / P < 6
  - abs(cos(beta_1 * l_1)) > 0.05
statement: >
  Генератор с е.д.н. {{ E }} (ефективна стойност с нулева начална фаза), вътрешно съпротивление {{ R_G }} и честота
  {{ f }} захранва линия със {{ Z_C1 }}, {{ eps_r1 }} и дължина {{ l_1 }}. В края ѝ е включено съпротивление {{ Z }},
  свързано последователно с входа на втора линия със {{ Z_C2 }}, {{ eps_r2 }} и дължина {{ l_2 }}. Краят на втората
  линия е даден на късо. Двете линии са без загуби.
circuit:
  - source: [E, R_G]
  - current: I
  - section: Z_in
  - {line: [Z_C1, eps_r1], length: l_1}
  - series: Z
  - section: Z_in2
  - {line: [Z_C2, eps_r2], length: l_2}
  - load: short
steps:
  v_1: {formula: phase_velocity(eps_r1), unit: m/s, say: Фазовата скорост в първата линия е}
  lam_1: {formula: v_1 / f, unit: m, say: Дължината на вълната в нея е}
  beta_1:
    formula: 2 * pi / lam_1
    unit: rad/m
    ask: константата на фазата на първата линия
    say: Оттук константата на фазата ѝ е
    points: 0.5
    mistakes:
      free-space: {formula: 2 * pi * f / c, say: Използвана е скоростта на вълната във вакуум.}
      root-missing: {formula: 2 * pi * f * eps_r1 / c, say: 'Скоростта е разделена на $\varepsilon_r$ вместо на $\sqrt{\varepsilon_r}$.'}
  v_2: {formula: phase_velocity(eps_r2), unit: m/s, say: По същия начин за втората линия скоростта е}
  lam_2: {formula: v_2 / f, unit: m, say: Дължината на вълната в нея е}
  beta_2:
    formula: 2 * pi / lam_2
    unit: rad/m
    ask: константата на фазата на втората линия
    say: Константата на фазата ѝ е
    points: 0.5
    mistakes:
      free-space: {formula: 2 * pi * f / c, say: Използвана е скоростта на вълната във вакуум.}
      root-missing: {formula: 2 * pi * f * eps_r2 / c, say: 'Скоростта е разделена на $\varepsilon_r$ вместо на $\sqrt{\varepsilon_r}$.'}
  Z_in2:
    formula: lossless_input_impedance(0, Z_C2, beta_2, l_2)
    also: ['lossless_input_impedance(0, Z_C2, 2 * pi / lam_2, l_2)']
    unit: Ω
    ask: комплексното входно съпротивление на втората линия
    say: Втората линия е дадена на късо, затова входното ѝ съпротивление е чисто реактивно.
    mistakes:
      open-for-short:
        formula: lossless_input_impedance(inf, Z_C2, beta_2, l_2)
        say: Използвана е формулата за линия на празен ход.
  Z_T: {formula: Z + Z_in2, unit: Ω, say: Товар на първата линия са двете последователно свързани съпротивления.}
  Z_in:
    formula: lossless_input_impedance(Z_T, Z_C1, beta_1, l_1)
    also: ['lossless_input_impedance(Z_T, Z_C1, 2 * pi / lam_1, l_1)']
    unit: Ω
    ask: комплексното входно съпротивление на първата линия
    say: Пренасяме този товар до входа на първата линия.
    points: 2
    mistakes:
      parallel-for-series:
        formula: lossless_input_impedance(parallel(Z, Z_in2), Z_C1, beta_1, l_1)
        say: Съпротивлението $Z$ и втората линия са взети като свързани паралелно, а те са последователно.
  I:
    symbol: '\dot I'
    formula: E / (R_G + Z_in)
    unit: mA
    form: polar
    ask: комплексния ток на генератора
    say: За генератора цялата верига се заменя с входното ѝ съпротивление.
    mistakes:
      source-resistance-ignored: {formula: E / Z_in, say: Пропуснато е вътрешното съпротивление на генератора.}
  P:
    formula: abs(I)**2 * re(Z_in)
    unit: mW
    ask: активната мощност, постъпваща в първата линия
    say: Работим с ефективната стойност на тока, затова активната мощност е
    mistakes:
      source-power: {formula: abs(I)**2 * (R_G + re(Z_in)), say: Включена е и мощността във вътрешното съпротивление на генератора.}
  Q:
    formula: abs(I)**2 * im(Z_in)
    unit: mvar
    ask: реактивната мощност, постъпваща в първата линия (със знака ѝ)
    say: Реактивната мощност има знака на входното реактивно съпротивление.
