id: swr-from-load
title: Стояща вълна при зададен товар
topic: standing-waves
level: 1
given:
  Z_C: {choice: [50, 60, 75, 100, 150], unit: Ω}
  Z_T: {re: {from: 10, to: 250, step: 5}, im: {from: -150, to: 150, step: 5}, unit: Ω}
  U_plus: {from: 10, to: 200, step: 2, unit: V}
require:
  - abs(im(Z_T)) >= 15
  - 0.15 < Gamma_abs < 0.8
statement: >
  Предавател захранва антена със съпротивление {{ Z_T }} през линия без загуби със {{ Z_C }}, чиято дължина е няколко
  пъти по-голяма от дължината на вълната. Напрежението на правата вълна има ефективна стойност {{ U_plus }}.
circuit:
  - input:
  - line: Z_C
  - load: Z_T
steps:
  Gamma_T:
    symbol: '\dot\Gamma_T'
    formula: reflection(Z_T, Z_C)
    form: polar
    ask: комплексния коефициент на отражение при товара
    say: Товарът не е съгласуван с линията и отразява част от вълната.
    mistakes:
      reactance-ignored:
        formula: reflection(re(Z_T), Z_C)
        say: Пропусната е реактивната съставка на товара.
  Gamma_abs:
    symbol: '|\dot\Gamma_T|'
    formula: abs(Gamma_T)
    say: Големината на максимумите и на минимумите зависи само от модула на този коефициент.
  SWR:
    formula: (1 + Gamma_abs) / (1 - Gamma_abs)
    ask: коефициента на стояща вълна
    say: Коефициентът на стояща вълна е отношението на най-голямото към най-малкото напрежение по линията.
    mistakes:
      inverted-ratio:
        formula: 1 / SWR
        say: Отношението е обърнато. Коефициентът на стояща вълна не е по-малък от 1.
      impedance-ratio:
        formula: max(abs(Z_T) / Z_C, Z_C / abs(Z_T))
        say: Отношението на двете съпротивления дава коефициента на стояща вълна само при чисто активен товар.
  U_max:
    formula: U_plus * (1 + Gamma_abs)
    also: [2 * U_plus * SWR / (SWR + 1)]
    unit: V
    ask: най-голямата ефективна стойност на напрежението по линията
    say: В максимумите правата и отразената вълна са във фаза и големините им се събират.
    mistakes:
      voltage-at-load:
        formula: U_plus * abs(1 + Gamma_T)
        say: Това е напрежението върху товара. За максимума към 1 се прибавя модулът на коефициента на отражение.
  U_min:
    formula: U_plus * (1 - Gamma_abs)
    also: [U_max / SWR, 2 * U_plus - U_max]
    unit: V
    ask: най-малката ефективна стойност на напрежението по линията
    say: В минимумите двете вълни са в противофаза и големините им се изваждат.
    mistakes:
      incident-over-swr:
        formula: U_plus / SWR
        say: На коефициента на стояща вълна се дели $U_{\mathrm{MAX}}$, а не напрежението на правата вълна.
