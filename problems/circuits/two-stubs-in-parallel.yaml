id: two-stubs-in-parallel
title: Два паралелно свързани отрязъка
topic: circuits
level: 3
given:
  E: {symbol: '\dot E', from: 2, to: 24, step: 1, unit: V}
  R_G: {choice: [20, 25, 30, 40, 50, 60, 75], unit: Ω}
  R: {from: 20, to: 250, step: 5, unit: Ω}
  f: {from: 10, to: 200, step: 1, unit: MHz}
  Z_C1: {choice: [50, 75, 100, 150], unit: Ω}
  eps_r1: {from: 1.2, to: 3.6, step: 0.1}
  l_1: {from: 0.1, to: 4, step: 0.05, unit: m}
  Z_C2: {choice: [50, 60, 75, 100], unit: Ω}
  eps_r2: {from: 1.2, to: 3.6, step: 0.1}
  l_2: {from: 0.1, to: 4, step: 0.05, unit: m}
require:
  - eps_r1 != eps_r2
  - 0.3 < beta_1 * l_1 < 6
  - 0.3 < beta_2 * l_2 < 6
  - 0.2 < abs(Z_in1) / Z_C1 < 5
  - 0.2 < abs(Z_in2) / Z_C2 < 5
  - 0.2 < abs(Z_p) / (R_G + R) < 4
  - abs(Z_in1 + Z_in2) > 0.35 * (abs(Z_in1) + abs(Z_in2))  # away from parallel resonance
statement: >
  Генератор с е.д.н. {{ E }} (ефективна стойност с нулева начална фаза), вътрешно съпротивление {{ R_G }} и честота
  {{ f }} захранва през резистор {{ R }} паралелно свързаните входове на две линии без загуби. Първата е на празен ход и
  има {{ Z_C1 }}, {{ eps_r1 }} и дължина {{ l_1 }}. Втората е дадена на късо и има {{ Z_C2 }}, {{ eps_r2 }} и дължина
  {{ l_2 }}.
circuit:
  - source: [E, R_G]
  - current: I
  - series: R
  - branch:
      - [{line: [Z_C1, eps_r1], length: l_1}, {load: open}]
      - [{line: [Z_C2, eps_r2], length: l_2}, {load: short}]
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
  Z_in1:
    formula: lossless_input_impedance(inf, Z_C1, beta_1, l_1)
    also: ['lossless_input_impedance(inf, Z_C1, 2 * pi / lam_1, l_1)']
    unit: Ω
    ask: комплексното входно съпротивление на първата линия
    say: Първата линия е на празен ход, затова входното ѝ съпротивление е чисто реактивно.
    mistakes:
      short-for-open:
        formula: lossless_input_impedance(0, Z_C1, beta_1, l_1)
        say: Използвана е формулата за линия, дадена на късо.
  Z_in2:
    formula: lossless_input_impedance(0, Z_C2, beta_2, l_2)
    also: ['lossless_input_impedance(0, Z_C2, 2 * pi / lam_2, l_2)']
    unit: Ω
    ask: комплексното входно съпротивление на втората линия
    say: Втората линия е дадена на късо и също е чисто реактивен елемент.
    mistakes:
      open-for-short:
        formula: lossless_input_impedance(inf, Z_C2, beta_2, l_2)
        say: Използвана е формулата за линия на празен ход.
  Z_p: {symbol: 'Z_{12}', formula: 'parallel(Z_in1, Z_in2)', unit: Ω, say: Входовете на двете линии са свързани паралелно.}
  Z_E:
    formula: R_G + R + Z_p
    unit: Ω
    ask: комплексното еквивалентно съпротивление на цялата верига, включително {{ R_G.symbol }}
    say: Последователно с тях са двата резистора.
    points: 2
    mistakes:
      series-for-parallel:
        formula: R_G + R + Z_in1 + Z_in2
        say: Линиите са взети като свързани последователно, а те са паралелно.
      source-resistance-ignored: {formula: R + Z_p, say: Пропуснато е вътрешното съпротивление на генератора.}
  I:
    symbol: '\dot I'
    formula: E / Z_E
    unit: mA
    form: polar
    ask: комплексния ток на генератора
    say: Токът следва от закона на Ом.
  P:
    formula: abs(I)**2 * re(Z_E)
    also: [abs(I)**2 * (R_G + R), 'active_power(E, I)']
    unit: mW
    ask: активната мощност, която се отделя в цялата верига, включително в {{ R_G.symbol }}
    say: Линиите са без загуби, така че цялата активна мощност се отделя в резисторите.
    mistakes:
      resistor-only: {formula: abs(I)**2 * R, say: Пропусната е мощността във вътрешното съпротивление на генератора.}
