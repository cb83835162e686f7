id: lossy-input-impedance
title: Входно съпротивление на линия със загуби
topic: reflection
level: 2
given:
  Z_C: {choice: [50, 60, 75, 100], unit: Ω}
  Z_T: {re: {from: 10, to: 250, step: 5}, im: {from: -150, to: 150, step: 5}, unit: Ω}
  gamma: {re: {from: 0.004, to: 0.02, step: 0.001}, im: {from: 0.05, to: 0.4, step: 0.01}, unit: 1/m}
  z: {from: 4, to: 25, step: 1, unit: m}
require:
  - abs(im(Z_T)) >= 15
  - 0.25 < abs(Gamma_T) < 0.85
  - im(gamma) > 5 * re(gamma)
  - 0.06 < re(gamma) * z < 0.35
statement: >
  Линия със загуби има константа на предаване {{ gamma }} и характеристично съпротивление {{ Z_C }}.
  В края ѝ е включен товар {{ Z_T }}. Разглежда се сечение на разстояние {{ z }} от товара.
circuit:
  - input: Z_z
  - {line: [Z_C, gamma], length: z}
  - load: Z_T
plots:
  - {kind: smith, load: Z_T, input: Z_z, Z_C: Z_C, mark: [Z_z, Gamma_T, z]}
steps:
  Gamma_T:
    symbol: '\dot\Gamma_T'
    formula: reflection(Z_T, Z_C)
    form: polar
    ask: комплексния коефициент на отражение при товара
    say: Започваме от отражението при товара.
  Gamma_z:
    symbol: '\dot\Gamma(z)'
    formula: reflection_along(Gamma_T, gamma, z)
    form: polar
    say: Вълната изминава разстоянието до товара два пъти, затова затихването и изоставането по фаза се удвояват.
  Z_z:
    symbol: 'Z(z)'
    formula: impedance(Gamma_z, Z_C)
    unit: Ω
    ask: комплексното входно съпротивление в това сечение
    say: От коефициента на отражение в сечението следва съпротивлението в него.
    points: 2
    mistakes:
      one-way:
        formula: impedance(Gamma_T * exp(-gamma * z), Z_C)
        say: В степенния показател липсва множителят 2, а вълната изминава пътя в двете посоки.
      losses-ignored:
        formula: lossless_input_impedance(Z_T, Z_C, im(gamma), z)
        say: Използвана е формулата за линия без загуби.
