id: stub-in-series-with-load
title: Отрязък, свързан последователно с товара
topic: circuits
level: 2
given:
  Z_C: {choice: [200, 240, 300, 400, 450], unit: Ω}
  Z_T: {re: {from: 80, to: 600, step: 10}, im: {from: -600, to: 600, step: 10}, unit: Ω}
  Z_C2: {choice: [150, 200, 300, 400, 600], unit: Ω}
  lam: {from: 4, to: 20, step: 0.5, unit: m}
  l_2: {from: 0.2, to: 6, step: 0.05, unit: m}
  U_plus: {from: 20, to: 300, step: 5, unit: V}
require:
  - abs(im(Z_T)) >= 80
  - l_2 < lam / 2
  - 0.3 < abs(tan(theta)) < 3
  - 0.2 < abs(Gamma_E) < 0.75
  - abs(im(Z_E)) < 0.8 * abs(im(Z_T))  # the stub cancels part of the reactance
statement: >
  Двупроводна линия със {{ Z_C }} захранва антена със съпротивление {{ Z_T }}. Последователно с антената е включен
  входът на отрязък на празен ход със {{ Z_C2 }} и дължина {{ l_2 }}. Антената и отрязъкът заедно натоварват линията със
  съпротивление {{ Z_E }}. Линията и отрязъкът са без загуби, а дължината на вълната в тях е {{ lam }}. Напрежението на
  правата вълна в захранващата линия има ефективна стойност {{ U_plus }}.
circuit:
  - input:
  - line: Z_C
  - section: Z_E
  - {stub: Z_C2, length: l_2, end: open, connection: series}
  - current: I_T
  - load: Z_T
steps:
  theta: {formula: 2 * pi * l_2 / lam, unit: rad, say: Електрическата дължина на отрязъка $\theta = \beta l_2$ е}
  Z_in2:
    formula: -j * Z_C2 * cot(theta)
    unit: Ω
    ask: комплексното входно съпротивление на отрязъка
    say: Отрязъкът е на празен ход и действа като чисто реактивен елемент.
    mistakes:
      short-for-open: {formula: j * Z_C2 * tan(theta), say: 'Използвана е формулата за линия, дадена на късо.'}
  Z_E: {formula: Z_T + Z_in2, unit: Ω, say: 'През отрязъка и антената тече един и същ ток, така че съпротивленията им се събират.'}
  Gamma_E:
    symbol: '\dot\Gamma_E'
    formula: reflection(Z_E, Z_C)
    form: polar
    ask: комплексния коефициент на отражение в края на захранващата линия
    say: Вълната се отразява от този общ товар.
    mistakes:
      stub-ignored: {formula: 'reflection(Z_T, Z_C)', say: 'За товар е взета само антената, без отрязъка.'}
      parallel-for-series:
        formula: reflection(parallel(Z_T, Z_in2), Z_C)
        say: Отрязъкът и антената са взети като свързани паралелно, а те са последователно.
  SWR:
    formula: swr(Gamma_E)
    ask: коефициента на стояща вълна в захранващата линия
    say: Коефициентът на стояща вълна се определя от модула на коефициента на отражение.
    mistakes:
      inverted-ratio:
        formula: 1 / SWR
        say: Отношението е обърнато. Коефициентът на стояща вълна не е по-малък от 1.
  I_T:
    formula: U_plus * abs(1 - Gamma_E) / Z_C
    also: [2 * U_plus / abs(Z_E + Z_C), U_plus * abs((1 + Gamma_E) / Z_E)]
    unit: mA
    ask: ефективната стойност на тока през антената
    say: През антената тече токът в края на линията. В него отразената вълна участва със знак минус.
    mistakes:
      reflected-current-added:
        formula: U_plus * abs(1 + Gamma_E) / Z_C
        say: Токът на отразената вълна е прибавен, а трябва да се извади.
      incident-as-total:
        formula: U_plus / abs(Z_E)
        say: Напрежението в края на линията е сбор на двете вълни, а не само правата.
