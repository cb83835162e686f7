id: power-from-incident-wave
title: Мощности на правата и на отразената вълна
topic: power
level: 1
given:
  Z_C: {choice: [50, 60, 75, 100, 150], unit: Ω}
  Z_T: {re: {from: 15, to: 250, step: 5}, im: {from: -150, to: 150, step: 5}, unit: Ω}
  U_plus: {from: 20, to: 240, step: 2, unit: V}
require:
  - abs(im(Z_T)) >= 15
  - 0.2 < Gamma_T < 0.8
statement: >
  Предавател захранва антена със съпротивление {{ Z_T }} през линия без загуби с характеристично съпротивление
  {{ Z_C }}. Ефективната стойност на напрежението на правата вълна е {{ U_plus }}.
circuit:
  - input:
  - line: Z_C
  - load: Z_T
plots:
  - {kind: smith, load: Z_T, Z_C: Z_C, mark: Gamma_T}
steps:
  Gamma_T:
    symbol: '|\dot\Gamma_T|'
    formula: abs(reflection(Z_T, Z_C))
    ask: модула на коефициента на отражение при антената
    say: За мощностите е нужен само модулът на коефициента на отражение.
    mistakes:
      reactance-ignored: {formula: 'abs(reflection(re(Z_T), Z_C))', say: Пропусната е реактивната съставка на товара.}
  P_plus:
    formula: U_plus**2 / Z_C
    unit: W
    ask: активната мощност, пренасяна от правата вълна
    say: Токът на правата вълна е $U^{+}/Z_C$ и е във фаза с напрежението ѝ. Стойностите са ефективни, затова не делим на 2.
    mistakes:
      load-for-line:
        formula: U_plus**2 / abs(Z_T)
        say: Отношението на напрежението към тока на една вълна е $Z_C$, а не съпротивлението на товара.
  P_minus:
    formula: Gamma_T**2 * P_plus
    unit: W
    ask: активната мощност, пренасяна от отразената вълна (като положително число)
    say: И напрежението, и токът на отразената вълна се умножават по $|\dot\Gamma_T|$, а мощността – по квадрата му.
    mistakes:
      square-missing: {formula: Gamma_T * P_plus, say: 'Отразената част от мощността е $|\dot\Gamma_T|^2$, а не $|\dot\Gamma_T|$.'}
  P_T:
    formula: P_plus - P_minus
    also: [P_plus * (1 - Gamma_T**2)]
    unit: W
    ask: активната мощност, приета от антената
    say: В линията няма загуби, така че антената приема всичко, което не се е отразило.
    mistakes:
      square-missing: {formula: P_plus * (1 - Gamma_T), say: 'Приетата част от мощността е $1 - |\dot\Gamma_T|^2$, а не $1 - |\dot\Gamma_T|$.'}
      square-misplaced: {formula: P_plus * (1 - Gamma_T)**2, say: 'На квадрат се повдига само $|\dot\Gamma_T|$, а не разликата $1 - |\dot\Gamma_T|$.'}
      powers-added: {formula: P_plus + P_minus, say: 'Отразената вълна отнася мощност от товара, затова мощността ѝ се изважда.'}
