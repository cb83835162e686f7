id: reflection-at-load
title: Коефициент на отражение при товара
topic: reflection
level: 1
given:
  Z_C: {choice: [50, 60, 75, 100, 150], unit: Ω}
  Z_T: {re: {from: 10, to: 250, step: 2}, im: {from: -200, to: 200, step: 5}, unit: Ω}
require:
  - abs(im(Z_T)) >= 15
  - 0.15 < abs(Gamma_T) < 0.85
statement: >
  Антена с входно съпротивление {{ Z_T }} е свързана към предавател чрез линия с характеристично
  съпротивление {{ Z_C }}.
circuit:
  - input:
  - line: Z_C
  - load: Z_T
plots:
  - {kind: smith, load: Z_T, Z_C: Z_C, mark: Gamma_T}
steps:
  Gamma_T:
    symbol: '\dot\Gamma_T'
    formula: reflection(Z_T, Z_C)
    form: polar
    ask: комплексния коефициент на отражение при товара
    say: Отражението се дължи на разликата между съпротивленията на товара и на линията.
    points: 2
    mistakes:
      swapped-impedances:
        formula: (Z_C - Z_T) / (Z_C + Z_T)
        say: В числителя от съпротивлението на товара се изважда характеристичното, а не обратното.
      inverted-fraction:
        formula: (Z_T + Z_C) / (Z_T - Z_C)
        say: Числителят и знаменателят са разменени. При пасивен товар модулът не надхвърля 1.
      reactance-ignored:
        formula: (re(Z_T) - Z_C) / (re(Z_T) + Z_C)
        say: Пропусната е реактивната съставка на товара.
