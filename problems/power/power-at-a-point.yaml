id: power-at-a-point
title: Мощност по напрежението и тока в едно сечение
topic: power
level: 2
given:
  Z_C: {choice: [50, 60, 75, 100], unit: Ω}
  U: {symbol: '\dot U', abs: {from: 12, to: 220, step: 2}, arg: {from: -80, to: 80, step: 5}, unit: V}
  I: {symbol: '\dot I', abs: {from: 0.2, to: 3, step: 0.05}, arg: {from: -80, to: 80, step: 5}, unit: A}
require:
  - 0.3 < abs(arg(U / I)) < 1.1
  - 0.25 < abs(reflection(U / I, Z_C)) < 0.75
  - abs(arg(U)) > 0.2 and abs(arg(I)) > 0.2
statement: >
  В едно сечение на линия без загуби със {{ Z_C }} са измерени комплексните ефективни стойности {{ U }} и {{ I }}.
  Положителната посока на тока е към товара.
circuit:
  - line: Z_C
  - current: I
  - voltage: U
  - line: Z_C
  - load: $Z_T$
steps:
  S:
    symbol: '\dot S'
    formula: U * conj(I)
    form: polar
    unit: VA
    say: В комплексната мощност токът участва със спрегнатата си стойност, така че ъглите се изваждат.
  P:
    formula: re(S)
    unit: W
    ask: активната мощност, която преминава през сечението
    say: Активната мощност е реалната ѝ част.
    mistakes:
      not-conjugated: {formula: re(U * I), say: Токът не е спрегнат. Ъглите на напрежението и на тока се изваждат.}
      apparent-power: {formula: abs(S), say: Това е пълната мощност. Липсва косинусът на фазовата разлика.}
  U_plus:
    symbol: '\dot U^{+}'
    formula: incident_wave(U, I, Z_C)
    unit: V
    ask: комплексната ефективна стойност на напрежението на правата вълна в сечението
    say: Напрежението е сборът на двете вълни, а $Z_C\dot I$ е разликата им. Полусборът на двете е правата вълна.
    mistakes:
      reflected-taken: {formula: 'reflected_wave(U, I, Z_C)', say: Полуразликата дава отразената вълна.}
  P_plus:
    formula: abs(U_plus)**2 / Z_C
    unit: W
    ask: активната мощност, пренасяна от правата вълна
    say: Напрежението и токът на една вълна са във фаза и отношението им е $Z_C$.
  P_minus:
    formula: P_plus - P
    also: ['abs(U - U_plus)**2 / Z_C']
    unit: W
    ask: активната мощност, пренасяна от отразената вълна (като положително число)
    say: През сечението преминава разликата между мощностите на двете вълни.
