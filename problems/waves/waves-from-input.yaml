id: waves-from-input
title: Права и отразена вълна по данни на входа
topic: waves
level: 1
given:
  Z_C: {abs: {from: 300, to: 420, step: 5}, arg: {from: -12, to: -3, step: 1}, unit: Ω}
  U_1: {symbol: '\dot U_1', choice: [64, 66, 68, 127, 130, 133, 136, 228, 231, 235, 240], unit: kV}
  I_1: {symbol: '\dot I_1', abs: {from: 80, to: 900, step: 10}, arg: {from: -40, to: 30, step: 1}, unit: A}
require:
  - 0.18 < abs(U_minus / U_plus) < 0.6
  - abs(U_Z / U_1) < 1.8
  - abs(arg(I_1)) > 0.1
statement: >
  Една фаза на въздушен електропровод се разглежда като линия с характеристично съпротивление {{ Z_C }}. Комплексните
  ефективни стойности на фазното напрежение и на тока на входа ѝ са {{ U_1 }} и {{ I_1 }}. Положителната посока на тока
  е към товара.
circuit:
  - input:
  - voltage: U_1
  - current: I_1
  - line: Z_C
  - load:
steps:
  U_Z:
    symbol: 'Z_C \dot I_1'
    formula: Z_C * I_1
    unit: kV
    say: На входа сборът на двете вълни е $\dot U_1$, а разликата им е
  U_plus:
    symbol: '\dot U^{+}'
    formula: (U_1 + U_Z) / 2
    unit: kV
    ask: комплексното напрежение на правата вълна на входа
    say: Като съберем сбора и разликата, отразената вълна отпада.
    mistakes:
      half-missing: {formula: 2 * U_plus, say: Пропуснато е делението на 2.}
      waves-swapped: {formula: U_minus, say: Правата и отразената вълна са разменени.}
      angles-ignored: {formula: (U_1 + abs(U_Z)) / 2, say: 'Събрани са модулите, а трябва да се съберат комплексните стойности.'}
  U_minus:
    symbol: '\dot U^{-}'
    formula: (U_1 - U_Z) / 2
    also: [U_1 - U_plus]
    unit: kV
    ask: комплексното напрежение на отразената вълна на входа
    say: Като ги извадим, отпада правата вълна.
    mistakes:
      half-missing: {formula: 2 * U_minus, say: Пропуснато е делението на 2.}
      waves-swapped: {formula: U_plus, say: Правата и отразената вълна са разменени.}
  I_plus:
    symbol: '\dot I^{+}'
    formula: U_plus / Z_C
    also: [I_1 + U_minus / Z_C]
    unit: A
    ask: комплексния ток на правата вълна на входа
    say: Характеристичното съпротивление свързва напрежението и тока на всяка вълна поотделно, но не и на сбора им.
    mistakes:
      total-voltage: {formula: U_1 / Z_C, say: 'На $Z_C$ се дели напрежението на правата вълна, а не пълното напрежение.'}
