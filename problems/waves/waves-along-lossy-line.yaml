id: waves-along-lossy-line
title: Напрежение и ток в точка от линия със загуби
topic: waves
level: 2
given:
  Z_C: {choice: [50, 60, 75, 93, 100], unit: Ω}
  gamma: {re: {from: 0.002, to: 0.009, step: 0.0005}, im: {from: 0.03, to: 0.2, step: 0.005}, unit: 1/m}
  U_plus: {symbol: '\dot U^{+}', from: 8, to: 60, step: 1, unit: V}
  U_minus: {symbol: '\dot U^{-}', abs: {from: 2, to: 24, step: 0.5}, arg: {from: -170, to: 170, step: 10}, unit: V}
  x: {from: 15, to: 80, step: 1, unit: m}
require:
  - im(U_minus) != 0
  - 0.12 < re(gamma) * x < 0.5
  - 1 < im(gamma) * x < 9
  - im(gamma) > 10 * re(gamma)
  - 0.25 < abs(U_back / U_forward) < 0.8
statement: >
  Кабел със загуби има характеристично съпротивление {{ Z_C }} и константа на предаване {{ gamma }}. На входа му
  комплексните ефективни стойности на правата и на отразената вълна на напрежението са {{ U_plus }} и {{ U_minus }}.
  Разглежда се сечение на разстояние {{ x }} от входа. Положителната посока на тока е към товара.
plots:
  - {kind: waves, incident: U_plus, reflected: U_minus, gamma: gamma, length: x, mark: x}
steps:
  U_forward:
    symbol: '\dot U^{+}(x)'
    formula: U_plus * exp(-gamma * x)
    unit: V
    ask: комплексното напрежение на правата вълна в сечението
    say: По пътя от входа до сечението правата вълна намалява $e^{\alpha x}$ пъти и изостава по фаза с $\beta x$.
    mistakes:
      wrong-direction: {formula: U_plus * exp(gamma * x), say: 'При разстояние от входа правата вълна се умножава по $e^{-\gamma x}$.'}
      losses-ignored: {formula: U_plus * exp(-j * im(gamma) * x), say: 'Пропуснато е затихването $e^{-\alpha x}$.'}
  U_back:
    symbol: '\dot U^{-}(x)'
    formula: U_minus * exp(gamma * x)
    unit: V
    ask: комплексното напрежение на отразената вълна в сечението
    say: Отразената вълна минава през сечението, преди да стигне до входа, затова там е по-голяма и изпреварва по фаза.
    mistakes:
      wrong-direction: {formula: U_minus * exp(-gamma * x), say: 'При разстояние от входа отразената вълна се умножава по $e^{\gamma x}$.'}
      reflected-decays-forwards:
        formula: U_minus * exp(-conj(gamma) * x)
        say: Отразената вълна затихва към входа, затова амплитудата ѝ расте с $x$.
  U_x:
    symbol: '\dot U(x)'
    formula: U_forward + U_back
    unit: V
    ask: комплексното напрежение в сечението
    say: Напрежението е сборът на двете вълни. Събираме ги в алгебрична форма.
    mistakes:
      moduli-added: {formula: abs(U_forward) + abs(U_back), say: 'Събрани са модулите, а двете вълни не са във фаза.'}
  I_x:
    symbol: '\dot I(x)'
    formula: (U_forward - U_back) / Z_C
    unit: mA
    ask: комплексния ток в сечението
    say: Токът на отразената вълна тече към генератора, затова се изважда.
    mistakes:
      reflected-current-added: {formula: U_x / Z_C, say: 'Токът на отразената вълна е прибавен, а трябва да се извади.'}
