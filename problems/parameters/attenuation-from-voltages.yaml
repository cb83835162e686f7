id: attenuation-from-voltages
title: Затихване в непери и в децибели
topic: parameters
level: 1
tags: [decibels]
given:
  U_1: {from: 1, to: 12, step: 0.1, unit: V}
  l: {from: 3, to: 24, step: 0.5, unit: km}
  true_alpha: {from: 0.04, to: 0.35, step: 0.001, unit: Np/km}
  U_2: {formula: U_1 * exp(-true_alpha * l), digits: 3, unit: V}
  x: {from: 1, to: 15, step: 0.5, unit: km}
require:
  - 0.7 < a < 3.6
  - 0.2 < x / l < 0.8
statement: >
  Телефонен кабел с дължина {{ l }} е натоварен с характеристичното си съпротивление $Z_C$. Ефективната стойност на
  напрежението е {{ U_1 }} на входа и {{ U_2 }} върху товара. Затихването на цялата линия е $a_\text{Np} = \ln(U_1/U_2)$
  в непери (Np) или $a_\text{dB} = 20\lg(U_1/U_2)$ в децибели (dB).
circuit:
  - input:
  - voltage: U_1
  - {line: $Z_C$, length: l}
  - voltage: U_2
  - load: $Z_C$
steps:
  a:
    symbol: 'a_\text{Np}'
    formula: ln(U_1 / U_2)
    unit: Np
    ask: затихването на линията в непери
    say: Затихването в непери е натуралният логаритъм от отношението на напреженията.
    mistakes:
      decimal-logarithm: {formula: ln(U_1 / U_2) / 2.3026, say: 'За непери се използва натурален логаритъм, а не десетичен.'}
  a_dB:
    symbol: 'a_\text{dB}'
    formula: 20 * log10(U_1 / U_2)
    also: [8.686 * a]
    unit: dB
    ask: затихването на линията в децибели
    say: В децибели се работи с десетичен логаритъм. За проверка, 1 Np е 8,686 dB.
    mistakes:
      power-ratio: {formula: 10 * log10(U_1 / U_2), say: Множителят 10 е за отношение на мощности. За напрежения той е 20.}
      natural-logarithm: {formula: 20 * ln(U_1 / U_2), say: 'За децибели се използва десетичен логаритъм, а не натурален.'}
  alpha:
    formula: a / l
    also: [a_dB / (8.686 * l)]
    unit: Np/km
    ask: константата на затихване
    say: В съгласувана линия има само права вълна, затова $U_2 = U_1 e^{-\alpha l}$ и $a_\text{Np} = \alpha l$.
    mistakes:
      round-trip: {formula: a / (2 * l), say: 'Вълната изминава линията само веднъж, затова се дели на $l$, а не на $2l$.'}
  U_x:
    symbol: U(x)
    formula: U_1 * exp(-alpha * x)
    also: [U_2 * exp(alpha * (l - x))]
    unit: V
    ask: ефективната стойност на напрежението на разстояние {{ x }} от входа
    say: По линията напрежението намалява експоненциално.
    mistakes:
      linear-decay: {formula: U_1 - (U_1 - U_2) * x / l, say: 'Напрежението намалява експоненциално, а не линейно.'}
