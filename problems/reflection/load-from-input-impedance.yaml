id: load-from-input-impedance
title: Определяне на товара по измерено входно съпротивление
topic: reflection
level: 3
given:
  Z_C: {choice: [50, 60, 75, 100], unit: Ω}
  eps_r: {from: 1.2, to: 2.6, step: 0.05}
  f: {from: 7, to: 150, step: 1, unit: MHz}
  l: {from: 0.5, to: 6, step: 0.1, unit: m}
  Z_in: {re: {from: 12, to: 220, step: 1}, im: {from: -150, to: 150, step: 1}, unit: Ω}
require:
  - abs(im(Z_in)) >= 10
  - 0.25 < abs(Gamma_in) < 0.75
  - 0.4 < beta * l < 6
  - abs(cos(beta * l)) > 0.05
statement: >
  Клемите на антена са недостъпни, затова съпротивлението ѝ се измерва през захранващия кабел. Кабелът е без загуби, със
  {{ Z_C }}, {{ eps_r }} и дължина {{ l }}. При честота {{ f }} на входа на кабела е измерено съпротивление {{ Z_in }}.
circuit:
  - input: Z_in
  - {line: [Z_C, eps_r], length: l}
  - load: Z_T
plots:
  - {kind: smith, load: Z_T, input: Z_in, Z_C: Z_C, mark: [Z_T, Gamma_in]}
steps:
  v: {formula: phase_velocity(eps_r), unit: m/s, say: Диелектрикът определя фазовата скорост в кабела.}
  beta:
    formula: 2 * pi * f / v
    unit: rad/m
    ask: константата на фазата
    say: От скоростта и честотата следва константата на фазата.
    mistakes:
      free-space: {formula: 2 * pi * f / c, say: Използвана е скоростта на вълната във вакуум.}
  Gamma_in:
    symbol: '\dot\Gamma_{ВХ}'
    formula: reflection(Z_in, Z_C)
    form: polar
    ask: комплексния коефициент на отражение на входа
    say: Във всяко сечение коефициентът на отражение се определя от съпротивлението в същото сечение.
  Gamma_T:
    symbol: '\dot\Gamma_T'
    formula: Gamma_in * exp(j * 2 * beta * l)
    form: polar
    ask: комплексния коефициент на отражение при антената
    say: От товара към входа фазата намалява с $2\beta l$. Тук се връщаме към товара, затова я увеличаваме със същия ъгъл.
    mistakes:
      wrong-direction:
        formula: lossless_reflection_along(Gamma_in, beta, l)
        say: Знакът в показателя е за преход от товара към входа, а тук преходът е от входа към товара.
      one-way:
        formula: Gamma_in * exp(j * beta * l)
        say: В степенния показател липсва множителят 2, а вълната изминава линията в двете посоки.
  Z_T:
    formula: impedance(Gamma_T, Z_C)
    also: ['lossless_input_impedance(Z_in, Z_C, -beta, l)']
    unit: Ω
    ask: комплексното съпротивление на антената
    say: От коефициента на отражение при товара намираме съпротивлението му.
    points: 2
    mistakes:
      wrong-direction:
        formula: lossless_input_impedance(Z_in, Z_C, beta, l)
        say: Измереното съпротивление е пренесено към генератора, а трябва да се пренесе към товара.
