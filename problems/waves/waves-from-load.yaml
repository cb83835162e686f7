id: waves-from-load
title: Права и отразена вълна по данни при товара
topic: waves
level: 2
given:
  Z_C: {choice: [50, 60, 75, 100, 150, 300], unit: Ω}
  Z_T: {re: {from: 20, to: 300, step: 10}, im: {from: -200, to: 200, step: 10}, unit: Ω}
  U_2: {symbol: '\dot U_2', from: 10, to: 120, step: 2, unit: V}
  l: {from: 2, to: 40, step: 1, unit: m}
  beta: {from: 0.05, to: 0.9, step: 0.01, unit: rad/m}
require:
  - abs(im(Z_T)) >= 20
  - 0.2 < abs(U_minus / U_plus) < 0.8
  - 0.5 < beta * l < 9
statement: >
  Линия без загуби с дължина {{ l }}, характеристично съпротивление {{ Z_C }} и константа на фазата {{ beta }} захранва
  товар {{ Z_T }}. Напрежението върху товара е {{ U_2 }} (ефективна стойност с нулева начална фаза). Всички търсени
  величини са комплексни ефективни стойности.
circuit:
  - input:
  - voltage: U_1
  - current: I_1
  - {line: [Z_C, beta], length: l}
  - current: I_2
  - voltage: U_2
  - load: Z_T
plots:
  - kind: standing-wave
    load: Z_T
    Z_C: Z_C
    beta: beta
    length: l
    incident: U_plus
    mark: [{at: 0, value: U_2}, {at: l, value: U_1}]
steps:
  I_2:
    symbol: '\dot I_2'
    formula: U_2 / Z_T
    unit: A
    ask: комплексния ток през товара
    say: Токът през товара следва от закона на Ом.
  U_plus:
    symbol: '\dot U^{+}'
    formula: incident_wave(U_2, I_2, Z_C)
    unit: V
    ask: комплексното напрежение на правата вълна при товара
    say: Отчитаме разстоянието $z$ от товара. При $z = 0$ сборът на двете вълни е $\dot U_2$, а разликата им е $Z_C \dot I_2$. Оттук правата вълна е
    mistakes:
      half-missing: {formula: 2 * U_plus, say: Пропуснато е делението на 2.}
      waves-swapped: {formula: U_minus, say: Правата и отразената вълна са разменени.}
  U_minus:
    symbol: '\dot U^{-}'
    formula: reflected_wave(U_2, I_2, Z_C)
    also: [U_2 - U_plus]
    unit: V
    ask: комплексното напрежение на отразената вълна при товара
    say: От същите две уравнения отразената вълна е
    mistakes:
      half-missing: {formula: 2 * U_minus, say: Пропуснато е делението на 2.}
      waves-swapped: {formula: U_plus, say: Правата и отразената вълна са разменени.}
  U_1:
    symbol: '\dot U_1'
    formula: line_voltage(U_plus, U_minus, j * beta, l)
    also: [U_2 * cos(beta * l) + j * Z_C * I_2 * sin(beta * l)]
    unit: V
    ask: комплексното напрежение на входа на линията
    say: Входът е на разстояние $z = l$. Напрежението там е сборът на двете вълни.
    mistakes:
      wrong-direction:
        formula: line_voltage(U_plus, U_minus, -j * beta, l)
        say: Знаците в степенните показатели са за разстояние, отчитано от входа, а не от товара.
  I_1:
    symbol: '\dot I_1'
    formula: line_current(U_plus, U_minus, Z_C, j * beta, l)
    also: [I_2 * cos(beta * l) + j * U_2 / Z_C * sin(beta * l)]
    unit: A
    ask: комплексния ток на входа на линията
    say: В тока отразената вълна участва със знак минус.
    mistakes:
      reflected-current-added:
        formula: U_1 / Z_C
        say: Токът на отразената вълна е прибавен, а трябва да се извади.
