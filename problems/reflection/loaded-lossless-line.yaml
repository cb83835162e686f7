id: loaded-lossless-line
title: Натоварена линия без загуби
topic: reflection
level: 2
given:
  Z_C: {choice: [50, 60, 75, 100, 150], unit: Ω}
  Z_T: {re: {from: 10, to: 300, step: 5}, im: {from: -200, to: 200, step: 5}, unit: Ω}
  l: {from: 2, to: 90, step: 0.5, unit: m}
  lam: {from: 4, to: 120, step: 0.5, unit: m}
require:
  - abs(im(Z_T)) >= 10
  - 0.25 < abs(Gamma_T) < 0.85
  - 0.08 < l / lam < 1.4
  - abs(cos(beta * l)) > 0.05
statement: >
  Товар {{ Z_T }} се захранва през линия без загуби с дължина {{ l }} и характеристично съпротивление {{ Z_C }}.
  Дължината на вълната в линията е {{ lam }}.
circuit:
  - input: Z_in
  - {line: [Z_C, lam], length: l}
  - load: Z_T
plots:
  - {kind: standing-wave, load: Z_T, Z_C: Z_C, wavelength: lam, length: l, mark: l}
  - {kind: smith, load: Z_T, input: Z_in, Z_C: Z_C, mark: [Z_in, Gamma_T, SWR]}
steps:
  beta:
    formula: 2 * pi / lam
    unit: rad/m
    ask: константата на фазата
    say: На една дължина на вълната фазата се изменя с $2\pi$.
  Gamma_T:
    symbol: '\dot\Gamma_T'
    formula: reflection(Z_T, Z_C)
    form: polar
    ask: комплексния коефициент на отражение при товара
    say: Отражението при товара зависи само от двете съпротивления.
  Gamma_in:
    symbol: '\dot\Gamma_{ВХ}'
    formula: lossless_reflection_along(Gamma_T, beta, l)
    form: polar
    ask: комплексния коефициент на отражение на входа
    say: По линия без загуби модулът на коефициента на отражение се запазва, а фазата му намалява с $2\beta l$.
    mistakes:
      one-way:
        formula: Gamma_T * exp(-j * beta * l)
        say: В степенния показател липсва множителят 2, а вълната изминава линията в двете посоки.
      wrong-direction:
        formula: Gamma_T * exp(j * 2 * beta * l)
        say: От товара към входа фазата на коефициента на отражение намалява, а не расте.
  Z_in:
    formula: lossless_input_impedance(Z_T, Z_C, beta, l)
    also: ['impedance(Gamma_in, Z_C)']
    unit: Ω
    ask: комплексното входно съпротивление на линията
    say: Пренасяме съпротивлението на товара до входа.
    points: 2
  SWR:
    formula: swr(Gamma_T)
    also: [swr(Gamma_in)]
    ask: коефициента на стояща вълна
    say: Коефициентът на стояща вълна се определя от модула на коефициента на отражение.
    mistakes:
      inverted-ratio:
        formula: 1 / SWR
        say: Отношението е обърнато. Коефициентът на стояща вълна не е по-малък от 1.
