id: current-extremes
title: Максимуми и минимуми на тока
topic: standing-waves
level: 2
given:
  Z_C: {choice: [50, 60, 75, 100, 150], unit: Ω}
  Z_T: {re: {from: 10, to: 250, step: 5}, im: {from: -150, to: 150, step: 5}, unit: Ω}
  U_plus: {from: 4, to: 60, step: 0.5, unit: V}
  lam: {from: 40, to: 400, step: 2, unit: cm}
require:
  - 0.25 < abs(Gamma_T) < 0.75
  - 0.4 < abs(phi) < 2.6
statement: >
  Линия без загуби със {{ Z_C }} и дължина на вълната {{ lam }} завършва с товар {{ Z_T }}. Ефективната стойност на
  напрежението на правата вълна е {{ U_plus }}. Линията е по-дълга от $\lambda$, а $z$ се отчита от товара.
circuit:
  - input:
  - line: [Z_C, lam]
  - load: Z_T
plots:
  - kind: formula
    x: {name: z, to: lam, unit: cm}
    y: {symbol: '|\dot I|', unit: mA}
    curves: I_plus * abs(1 - Gamma_T * exp(-j * 4 * pi * z / lam))
    mark: [{at: z_I, value: I_max}, I_min]
    caption: Ефективната стойност на тока по линията.
steps:
  Gamma_T:
    symbol: '\dot\Gamma_T'
    formula: reflection(Z_T, Z_C)
    form: polar
    ask: комплексния коефициент на отражение при товара
  I_plus: {formula: U_plus / Z_C, unit: mA, say: Токът на правата вълна е}
  I_max:
    formula: I_plus * (1 + abs(Gamma_T))
    unit: mA
    ask: най-голямата ефективна стойност на тока
    say: Токът е най-голям там, където токовете на двете вълни са във фаза.
    mistakes:
      load-for-line: {formula: I_max * Z_C / abs(Z_T), say: 'Токът на една вълна се определя от $Z_C$, а не от товара.'}
  I_min:
    formula: I_plus * (1 - abs(Gamma_T))
    also: [I_max / swr(Gamma_T)]
    unit: mA
    ask: най-малката ефективна стойност на тока
    say: Той е най-малък там, където те са в противофаза.
  phi: {symbol: '\varphi_\Gamma', formula: arg(Gamma_T), unit: °, say: Местата на екстремумите зависят от фазата на коефициента на отражение.}
  z_I:
    formula: first_minimum(phi, lam)
    unit: cm
    ask: разстоянието от товара до най-близкия максимум на тока
    say: Отразената вълна участва в тока със знак минус. Затова токът има максимум там, където напрежението има минимум.
    mistakes:
      voltage-maximum: {formula: 'first_maximum(phi, lam)', say: 'Там е максимумът на напрежението, а токът има минимум.'}
