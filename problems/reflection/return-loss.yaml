id: return-loss
title: Затихване на отражението
topic: reflection
level: 2
tags: [beyond-notes, decibels]
given:
  Z_C: {choice: [50, 75], unit: Ω}
  Z_T: {re: {from: 10, to: 250, step: 5}, im: {from: -150, to: 150, step: 5}, unit: Ω}
  a: {from: 0.8, to: 6, step: 0.1, unit: dB}
require:
  - abs(im(Z_T)) >= 15
  - 0.2 < Gamma_T < 0.8
statement: >
  Антена {{ Z_T }} се захранва през кабел с активно характеристично съпротивление {{ Z_C }}, в който вълната затихва с
  {{ a }} в една посока. Затихване на отражението (return loss) се нарича $RL = -20\lg|\dot\Gamma|$, а загуби от
  несъгласуване се наричат $ML = -10\lg(1 - |\dot\Gamma|^2)$; и двете са в децибели.
circuit:
  - input:
  - line: Z_C
  - load: Z_T
steps:
  Gamma_T:
    symbol: '|\dot\Gamma_T|'
    formula: abs(reflection(Z_T, Z_C))
    say: Нужен е само модулът на коефициента на отражение.
  RL:
    symbol: 'RL_T'
    formula: -20 * log10(Gamma_T)
    unit: dB
    ask: затихването на отражението при антената
    mistakes:
      power-factor: {formula: RL / 2, say: 'Коефициентът на отражение е отношение на напрежения, затова множителят е 20, а не 10.'}
  ML:
    symbol: 'ML'
    formula: -10 * log10(1 - Gamma_T**2)
    also: [-10 * log10(1 - 10**(-RL / 10))]
    unit: dB
    ask: загубите от несъгласуване при антената
    say: Антената приема частта $1 - |\dot\Gamma_T|^2$ от мощността на правата вълна.
    mistakes:
      square-missing: {formula: -10 * log10(1 - Gamma_T), say: Отразената част от мощността е квадратът на модула.}
  RL_in:
    symbol: 'RL_{ВХ}'
    formula: RL + 2 * a
    unit: dB
    ask: затихването на отражението на входа на кабела
    say: Вълната затихва веднъж на отиване и още веднъж на връщане, а децибелите се събират.
    mistakes:
      one-way: {formula: RL + a, say: Вълната минава по кабела два пъти.}
  Gamma_in:
    symbol: '|\dot\Gamma_{ВХ}|'
    formula: 10**(-RL_in / 20)
    also: [Gamma_T * 10**(-a / 10)]
    ask: модула на коефициента на отражение на входа
    say: Затова през кабел със загуби антената изглежда по-добре съгласувана, отколкото е.
