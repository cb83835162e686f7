id: mismatched-line-efficiency
title: КПД на несъгласувана линия със загуби
topic: power
level: 3
tags: [decibels]
given:
  Z_C: {choice: [50, 60, 75, 100], unit: Ω}
  alpha: {from: 0.003, to: 0.025, step: 0.0005, unit: Np/m}
  l: {from: 8, to: 80, step: 1, unit: m}
  Z_T: {re: {from: 10, to: 300, step: 5}, im: {from: -150, to: 150, step: 5}, unit: Ω}
  P_1: {from: 10, to: 500, step: 5, unit: W}
require:
  - abs(im(Z_T)) >= 15
  - 0.35 < Gamma_T < 0.85
  - 0.08 < alpha * l < 0.65
statement: >
  Кабел с дължина {{ l }}, константа на затихване {{ alpha }} и чисто активно характеристично съпротивление {{ Z_C }}
  захранва товар {{ Z_T }}. При едно преминаване по кабела мощността на всяка вълна се умножава по $e^{-2\alpha l}$.
  Активната мощност, постъпваща в кабела, т.е. разликата между мощностите на правата и на отразената вълна на входа, е
  {{ P_1 }}. Коефициентът на полезно действие (КПД) е отношението на активната мощност в товара към {{ P_1.symbol }}.
circuit:
  - input:
  - {line: [Z_C, alpha], length: l}
  - load: Z_T
steps:
  Gamma_T:
    symbol: '|\dot\Gamma_T|'
    formula: abs(reflection(Z_T, Z_C))
    ask: модула на коефициента на отражение при товара
    say: При чисто активно $Z_C$ мощностите зависят само от модула на коефициента на отражение.
    points: 0.5
    mistakes:
      reactance-ignored: {formula: 'abs(reflection(re(Z_T), Z_C))', say: Пропусната е реактивната съставка на товара.}
  eta_0:
    formula: exp(-2 * alpha * l)
    say: От мощността на всяка вълна след едно преминаване по кабела остава частта
  Gamma_in:
    symbol: '|\dot\Gamma_{ВХ}|'
    formula: Gamma_T * eta_0
    ask: модула на коефициента на отражение на входа
    say: Напрежението се умножава по $e^{-\alpha l}$ на отиване и още веднъж на връщане, т.е. общо по $\eta_0$.
    mistakes:
      one-way:
        formula: Gamma_T * exp(-alpha * l)
        say: В степенния показател липсва множителят 2, а вълната изминава кабела в двете посоки.
      losses-ignored: {formula: Gamma_T, say: Модулът на коефициента на отражение се запазва само по линия без загуби.}
  eta:
    formula: eta_0 * (1 - Gamma_T**2) / (1 - Gamma_in**2)
    also: [Gamma_in / Gamma_T * (1 - Gamma_T**2) / (1 - Gamma_in**2)]
    unit: '%'
    ask: КПД на кабела в проценти
    say: >
      Ако правата вълна има на входа мощност $P^{+}$, в кабела постъпва $P^{+}(1 - |\dot\Gamma_{ВХ}|^2)$, а товарът поглъща
      $\eta_0 P^{+}(1 - |\dot\Gamma_T|^2)$. Отношението им е
    points: 2
    mistakes:
      mismatch-ignored: {formula: eta_0, say: Това е КПД при съгласуван товар. Отражението увеличава загубите.}
      incident-for-net:
        formula: eta_0 * (1 - Gamma_T**2)
        when: Gamma_in > 0.2
        say: Мощността в товара е разделена на мощността на правата вълна, а не на мощността, постъпваща в кабела.
      losses-ignored: {formula: 1 - Gamma_T**2, say: 'Отчетено е само отражението, но не и затихването в кабела.'}
  P_lost:
    symbol: '\Delta P'
    formula: P_1 * (1 - eta)
    unit: W
    ask: активната мощност, която се губи в кабела
    say: Частта от постъпилата мощност, която не достига до товара, загрява кабела.
    points: 1.5
    mistakes:
      delivered-for-lost: {formula: P_1 * eta, say: 'Това е мощността в товара, а не загубата в кабела.'}
      mismatch-ignored: {formula: P_1 * (1 - eta_0), say: Това са загубите при съгласуван товар. Отражението ги увеличава.}
