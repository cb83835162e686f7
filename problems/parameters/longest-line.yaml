id: longest-line
title: Най-голяма допустима дължина на кабел
topic: parameters
level: 2
tags: [decibels]
given:
  alpha: {from: 16, to: 120, step: 1, unit: dB/km}
  U_1: {from: 0.5, to: 4, step: 0.1, unit: V}
  U_min: {symbol: 'U_{\mathrm{MIN}}', from: 10, to: 200, step: 5, unit: mV}
  l: {from: 60, to: 900, step: 10, unit: m}
require:
  - a_max > 12
  - 0.3 < l / l_max < 0.85
statement: >
  Предавател подава напрежение {{ U_1 }} на входа на коаксиален кабел с константа на затихване {{ alpha }}. Приемникът в
  края на кабела е съгласуван ($Z_T = Z_C$) и работи, ако напрежението $U_2$ върху него е поне {{ U_min }}. Дадени са
  ефективните стойности на напреженията. Затихването на кабела в децибели е $a_\text{dB} = 20\lg(U_1/U_2)$.
circuit:
  - input:
  - voltage: U_1
  - {line: alpha, length: $l$}
  - voltage: U_2
  - load: $Z_T = Z_C$
steps:
  a_max:
    symbol: 'a_\text{dB,MAX}'
    formula: 20 * log10(U_1 / U_min)
    unit: dB
    ask: най-голямото допустимо затихване на кабела
    say: Затихването е най-голямо, когато до приемника достига точно най-малкото допустимо напрежение.
    mistakes:
      power-ratio: {formula: 10 * log10(U_1 / U_min), say: Множителят 10 е за отношение на мощности. За напрежения той е 20.}
      millivolts-as-volts:
        formula: abs(20 * log10(U_1 / U_min) - 60)
        say: Преди делението двете напрежения трябва да се изразят в една и съща мерна единица.
  l_max:
    symbol: 'l_{\mathrm{MAX}}'
    formula: a_max / alpha
    unit: m
    ask: най-голямата допустима дължина на кабела
    say: Затихването в децибели расте пропорционално на дължината.
    mistakes:
      nepers-over-decibels:
        formula: ln(U_1 / U_min) / alpha
        say: Затихване в непери е разделено на константа на затихване в децибели.
  a:
    symbol: 'a_\text{dB}'
    formula: alpha * l
    unit: dB
    say: Кабел с дължина {{ l }} внася затихване
  U_2:
    formula: U_1 * 10**(-a / 20)
    also: [U_1 * 10**(-a_max * l / (20 * l_max))]
    unit: mV
    ask: напрежението върху приемника при кабел с дължина {{ l }}
    say: От определението за затихване изразяваме напрежението в края.
    mistakes:
      power-ratio: {formula: U_1 * 10**(-a / 10), say: Делителят 10 в степенния показател е за мощности. За напрежения той е 20.}
      decibels-in-exponent:
        formula: U_1 * exp(-a)
        say: В $e^{-\alpha l}$ затихването трябва да е в непери, а е заместено в децибели.
