id: half-wave-line
title: Полувълнова линия
topic: special-loads
level: 2
given:
  E: {symbol: '\dot E', from: 2, to: 40, step: 1, unit: V}
  R_G: {choice: [25, 30, 40, 50, 60, 75], unit: Ω}
  Z_C: {choice: [50, 60, 75, 100], unit: Ω}
  eps_r: {from: 1.2, to: 2.6, step: 0.05}
  l: {from: 0.25, to: 6, step: 0.05, unit: m}
  Z_T: {re: {from: 15, to: 200, step: 5}, im: {from: -150, to: 150, step: 5}, unit: Ω}
require:
  - abs(im(Z_T)) >= 15
statement: >
  Генератор с е.д.н. {{ E }} (ефективна стойност с нулева начална фаза) и вътрешно съпротивление {{ R_G }} захранва
  товар {{ Z_T }} през линия без загуби със {{ Z_C }}, {{ eps_r }} и дължина {{ l }}. Честотата е избрана така, че
  дължината на линията е точно $\lambda/2$.
circuit:
  - source: [E, R_G]
  - current: I_1
  - {line: [Z_C, eps_r], length: l}
  - voltage: U_2
  - load: Z_T
plots:
  - kind: standing-wave
    load: Z_T
    Z_C: Z_C
    wavelength: lam
    length: l
    mark: [{at: 0, value: U_2}, {at: l / 2, value: U_mid}]
steps:
  v: {formula: phase_velocity(eps_r), unit: m/s, say: Диелектрикът определя фазовата скорост.}
  lam: {formula: 2 * l, unit: m, say: Дължината на вълната е два пъти по-голяма от тази на линията.}
  f:
    formula: v / lam
    unit: MHz
    ask: честотата на генератора
    say: От скоростта и дължината на вълната следва честотата.
    mistakes:
      free-space: {formula: c / lam, say: Използвана е скоростта на вълната във вакуум.}
      length-as-wavelength: {formula: v / l, say: 'Дължината на вълната е $2l$, а не $l$.'}
  I_1:
    symbol: '\dot I_1'
    formula: E / (R_G + Z_T)
    unit: mA
    form: polar
    ask: комплексния ток на генератора
    say: При $\beta l = \pi$ тангенсът е нула и входното съпротивление е равно на $Z_T$, каквото и да е $Z_C$.
    mistakes:
      characteristic-for-input:
        formula: E / (R_G + Z_C)
        say: Входното съпротивление на полувълнова линия е $Z_T$, а не $Z_C$.
      quarter-for-half:
        formula: E / (R_G + Z_C**2 / Z_T)
        say: Входно съпротивление $Z_C^2/Z_T$ има четвъртвълновата линия, а полувълновата повтаря товара.
      source-resistance-ignored: {formula: E / Z_T, say: Пропуснато е вътрешното съпротивление на генератора.}
  U_1: {symbol: '\dot U_1', formula: Z_T * I_1, unit: V, form: polar, say: Напрежението на входа на линията е}
  U_2:
    symbol: '\dot U_2'
    formula: -U_1
    unit: V
    form: polar
    ask: комплексното напрежение върху товара
    say: За половин дължина на вълната и двете вълни сменят фазата си със 180°, така че напрежението и токът сменят знака си.
    mistakes:
      inversion-missed:
        formula: U_1
        credit: 50%
        say: Големината е вярна, но полувълновата линия обръща фазата на напрежението със 180°.
  U_mid:
    symbol: 'U(l/2)'
    formula: Z_C * abs(I_1)
    also: [Z_C * abs(U_2 / Z_T)]
    unit: V
    ask: ефективната стойност на напрежението по средата на линията
    say: >
      Средата е на $\lambda/4$ от товара. Там $\dot U = j(\dot U^{+} - \dot U^{-}) = jZ_C \dot I_2$, а токът през товара
      има същата големина като тока на входа.
    mistakes:
      same-voltage:
        formula: abs(U_2)
        say: Напрежението има еднаква големина в двата края, но между тях има стояща вълна.
