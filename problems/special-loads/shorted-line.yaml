id: shorted-line
title: Линия, дадена на късо
topic: special-loads
level: 2
given:
  Z_C: {choice: [200, 240, 300, 400, 450, 600], unit: Ω}
  lam: {from: 2, to: 30, step: 0.5, unit: m}
  l: {from: 1, to: 20, step: 0.1, unit: m}
  U_1: {symbol: '\dot U_1', from: 5, to: 100, step: 1, unit: V}
require:
  - 0.27 < l / lam < 0.98
  - 0.3 < abs(tan(theta)) < 3
statement: >
  Двупроводна линия без загуби със {{ Z_C }} и дължина {{ l }} е дадена на късо в края си. Дължината на вълната в нея е
  {{ lam }}. Напрежението на входа е {{ U_1 }} (ефективна стойност с нулева начална фаза).
circuit:
  - input: Z_in
  - voltage: U_1
  - current: I_1
  - {line: [Z_C, lam], length: l}
  - current: I_2
  - load: short
plots:
  - kind: standing-wave
    load: short
    Z_C: Z_C
    wavelength: lam
    length: l
    incident: U_plus
    mark: [U_max, {at: l, value: U_1}]
steps:
  theta: {formula: 2 * pi * l / lam, unit: rad, say: Електрическата дължина на линията $\theta = \beta l$ е}
  Z_in:
    formula: j * Z_C * tan(theta)
    unit: Ω
    ask: комплексното входно съпротивление на линията
    say: Нито линията, нито късото съединение поглъщат мощност, затова входното съпротивление е чисто реактивно.
    mistakes:
      open-for-short: {formula: -j * Z_C * cot(theta), say: Използвана е формулата за линия на празен ход.}
  I_1:
    symbol: '\dot I_1'
    formula: U_1 / Z_in
    unit: mA
    ask: комплексния ток на входа
    say: Токът на входа следва от закона на Ом и е дефазиран на 90° спрямо напрежението.
    mistakes:
      characteristic-for-input:
        formula: U_1 / Z_C
        say: Напрежението се дели на входното съпротивление. То е равно на $Z_C$ само при съгласуван товар.
  U_plus:
    formula: abs(U_1) / (2 * abs(sin(theta)))
    unit: V
    say: >
      При късо съединение $\dot U(z) = 2j\dot U^{+} \sin\beta z$, където $z$ се отчита от края. На входа $z = l$, откъдето
      правата вълна има ефективна стойност
  I_2:
    formula: 2 * U_plus / Z_C
    also: [abs(I_1 / cos(theta))]
    unit: mA
    ask: ефективната стойност на тока през късото съединение
    say: В края на линията токовете на правата и на отразената вълна са равни и се събират.
    mistakes:
      same-current: {formula: abs(I_1), say: Токът не е еднакъв по цялата линия. В късото съединение той има максимум.}
      incident-only: {formula: U_plus / Z_C, say: Това е токът само на правата вълна. Отразената го удвоява.}
  U_max:
    formula: 2 * U_plus
    also: [Z_C * I_2]
    unit: V
    ask: най-голямата ефективна стойност на напрежението по линията
    say: На $\lambda/4$ от късото съединение се събират напреженията на двете вълни.
    mistakes:
      input-as-incident:
        formula: 2 * abs(U_1)
        say: Удвоява се правата вълна, а напрежението на входа е сбор на правата и на отразената.
