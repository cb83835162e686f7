id: matched-line
title: Съгласувана линия
topic: special-loads
level: 1
tags: [decibels]
given:
  E: {symbol: '\dot E', from: 2, to: 30, step: 1, unit: V}
  R_G: {choice: [25, 30, 40, 50, 60, 75, 100], unit: Ω}
  Z_C: {choice: [50, 60, 75, 100, 120], unit: Ω}
  alpha: {from: 0.3, to: 1.2, step: 0.05, unit: Np/km}
  beta: {from: 8, to: 30, step: 0.5, unit: rad/km}
  l: {from: 100, to: 600, step: 10, unit: m}
require:
  - R_G != Z_C
  - alpha * l > 0.08
  - 0.45 < theta < 5.8
  - abs(theta - pi) > 0.2
statement: >
  Генератор с е.д.н. {{ E }} (ефективна стойност с нулева начална фаза) и вътрешно съпротивление {{ R_G }} захранва
  кабел с дължина {{ l }}, константа на затихване {{ alpha }} и константа на фазата {{ beta }}. Характеристичното
  съпротивление на кабела се приема за чисто активно, {{ Z_C }}, и съпротивлението $Z_T$ на товара е равно на него.
circuit:
  - source: [E, R_G]
  - current: I_1
  - {line: [Z_C, alpha, beta], length: l}
  - current: I_2
  - voltage: U_2
  - load: $Z_T = Z_C$
steps:
  I_1:
    formula: E / (R_G + Z_C)
    unit: mA
    ask: ефективната стойност на тока на входа
    say: Съгласуваната линия има входно съпротивление $Z_C$, каквато и да е дължината ѝ.
    mistakes:
      source-resistance-ignored: {formula: E / Z_C, say: Пропуснато е вътрешното съпротивление на генератора.}
      line-as-resistor:
        formula: E / (R_G + 2 * Z_C)
        say: Линията не е резистор, включен последователно с товара. Заедно те имат входно съпротивление $Z_C$.
  U_1: {formula: Z_C * I_1, unit: V, say: Напрежението на входа е във фаза с тока и с е.д.н.}
  U_2:
    formula: U_1 * exp(-alpha * l)
    unit: V
    ask: ефективната стойност на напрежението върху товара
    say: Отразена вълна няма, а правата затихва по пътя до товара.
    mistakes:
      losses-ignored: {formula: U_1, say: 'Съгласуването премахва отразената вълна, но не и затихването.'}
      two-way:
        formula: U_1 * exp(-2 * alpha * l)
        say: Напрежението затихва като $e^{-\alpha l}$. С множител 2 в показателя затихва мощността.
      emf-at-input:
        formula: E * exp(-alpha * l)
        say: На входа на линията е само част от е.д.н., а останалото пада върху вътрешното съпротивление.
  I_2:
    formula: U_2 / Z_C
    also: [I_1 * exp(-alpha * l)]
    unit: mA
    ask: ефективната стойност на тока през товара
    say: Отношението на напрежението към тока е $Z_C$ във всяко сечение.
    mistakes:
      same-current: {formula: I_1, say: Токът затихва по линията по същия начин като напрежението.}
  theta: {formula: beta * l, unit: °, say: По пътя до товара вълната изостава с ъгъл}
  phi_2:
    formula: -theta if theta < pi else 2 * pi - theta
    unit: °
    tolerance: 2
    ask: началната фаза на напрежението върху товара, между −180° и 180°
    say: На входа фазата е нула, затова при товара тя е $-\theta$. Записваме я като ъгъл между −180° и 180°.
    mistakes:
      two-way:
        formula: -2 * theta
        say: Вълната изминава линията веднъж и изостава с $\beta l$, а не с $2\beta l$.
