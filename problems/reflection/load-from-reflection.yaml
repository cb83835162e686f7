id: load-from-reflection
title: Определяне на товара по измерен коефициент на отражение
topic: reflection
level: 1
given:
  Z_C: {choice: [50, 60, 75, 100, 150], unit: Ω}
  Gamma_T: {symbol: '\dot\Gamma_T', abs: {from: 0.2, to: 0.75, step: 0.01}, arg: {from: -160, to: 160, step: 5}}
  U_plus: {symbol: '\dot U^{+}', from: 2, to: 40, step: 1, unit: V}
require:
  - abs(arg(Gamma_T)) > 0.3
statement: >
  Антена е включена в края на кабел с характеристично съпротивление {{ Z_C }}. На клемите на антената е измерен
  коефициент на отражение {{ Gamma_T }}. Напрежението на правата вълна там е {{ U_plus }} (ефективна стойност с нулева
  начална фаза).
circuit:
  - input:
  - line: Z_C
  - current: I_2
  - voltage: U_2
  - load: Z_T
plots:
  - {kind: smith, load: Z_T, Z_C: Z_C, mark: Z_T}
steps:
  Z_T:
    formula: impedance(Gamma_T, Z_C)
    unit: Ω
    ask: комплексното съпротивление на антената
    say: Решаваме равенството $\dot\Gamma_T = (Z_T - Z_C)/(Z_T + Z_C)$ спрямо съпротивлението на товара.
    points: 2
    mistakes:
      inverted-fraction:
        formula: Z_C * (1 - Gamma_T) / (1 + Gamma_T)
        say: Числителят и знаменателят са разменени. В числителя стои $1 + \dot\Gamma_T$.
      phase-ignored:
        formula: impedance(abs(Gamma_T), Z_C)
        say: Заместен е само модулът на коефициента на отражение, а е нужна и фазата му.
      left-normalised:
        formula: Z_T / Z_C
        say: Дробта не е умножена по характеристичното съпротивление.
  U_minus:
    symbol: '\dot U^{-}'
    formula: Gamma_T * U_plus
    unit: V
    say: Коефициентът на отражение е отношението на отразената към правата вълна, така че отразената е
  U_2:
    symbol: '\dot U_2'
    formula: U_plus + U_minus
    also: [2 * U_plus * Z_T / (Z_T + Z_C)]
    unit: V
    ask: комплексното напрежение върху антената
    say: Напрежението върху товара е сборът на двете вълни.
    mistakes:
      reflected-voltage-subtracted:
        formula: U_plus - U_minus
        say: Отразената вълна се изважда при тока, а при напрежението се прибавя.
  I_2:
    symbol: '\dot I_2'
    formula: (U_plus - U_minus) / Z_C
    also: [U_2 / Z_T]
    unit: mA
    ask: комплексния ток през антената
    say: В тока отразената вълна участва със знак минус. Същото се получава и от $\dot U_2 / Z_T$.
    mistakes:
      reflected-current-added:
        formula: U_2 / Z_C
        say: Напрежението върху товара е разделено на $Z_C$ вместо на $Z_T$.
