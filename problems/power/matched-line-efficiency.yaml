id: matched-line-efficiency
title: КПД на съгласувана линия със загуби
topic: power
level: 1
tags: [decibels]
given:
  alpha: {from: 0.003, to: 0.03, step: 0.0005, unit: Np/m}
  l: {from: 10, to: 120, step: 1, unit: m}
  P_1: {from: 10, to: 500, step: 5, unit: W}
  eta_min: {from: 50, to: 90, step: 5, unit: '%'}
require:
  - 0.12 < alpha * l < 1
  - abs(l_max / l - 1) > 0.2
statement: >
  Кабел с дължина {{ l }} и константа на затихване {{ alpha }} свързва предавател със съгласувана антена ($Z_T = Z_C$).
  На входа на кабела постъпва активна мощност {{ P_1 }}. Коефициентът на полезно действие (КПД) е отношението на
  активната мощност в товара към тази на входа.
circuit:
  - input:
  - {line: [$Z_C$, alpha], length: l}
  - load: $Z_T = Z_C$
steps:
  eta:
    formula: exp(-2 * alpha * l)
    unit: '%'
    ask: КПД на кабела в проценти
    say: >
      Отразена вълна няма. И напрежението, и токът затихват като $e^{-\alpha x}$, затова в степенния показател на
      мощността има множител 2.
    mistakes:
      voltage-ratio: {formula: exp(-alpha * l), say: 'Това е отношението на напреженията. Мощността затихва като $e^{-2\alpha l}$.'}
      lost-share: {formula: 1 - eta, say: 'Това е частта от мощността, която се губи в кабела.'}
  P_2:
    formula: eta * P_1
    unit: W
    ask: активната мощност, която достига до антената
    say: Тази част от входната мощност достига до антената, а останалата загрява кабела.
    mistakes:
      voltage-ratio: {formula: P_1 * exp(-alpha * l), say: 'Мощността затихва като $e^{-2\alpha l}$, а не като $e^{-\alpha l}$.'}
  l_max:
    formula: ln(1 / eta_min) / (2 * alpha)
    also: [l * ln(eta_min) / ln(eta)]
    unit: m
    ask: най-голямата дължина на такъв кабел, при която КПД е поне {{ eta_min }}
    say: Логаритмуваме същата зависимост и я решаваме спрямо дължината.
    mistakes:
      voltage-ratio: {formula: 2 * l_max, say: 'Мощността затихва като $e^{-2\alpha l}$, а не като $e^{-\alpha l}$.'}
      decimal-logarithm: {formula: l_max / ln(10), say: Използван е десетичен логаритъм вместо натурален.}
