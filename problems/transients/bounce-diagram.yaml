id: bounce-diagram
title: Диаграма на отраженията
topic: transients
level: 3
tags: [beyond-notes]
given:
  E: {from: 3, to: 48, step: 0.5, unit: V}
  R_G: {from: 4, to: 20, unit: Ω}
  Z_C: {choice: [50, 75, 100], unit: Ω}
  R_T: {from: 200, to: 1200, step: 10, unit: Ω}
require:
  - 0.5 < Gamma_T < 0.88 and -0.88 < Gamma_G < -0.55
statement: >
  В момента $t = 0$ източник на постоянно напрежение {{ E }} с вътрешно съпротивление {{ R_G }} се включва към незаредена
  линия без загуби със {{ Z_C }}, която завършва с резистор {{ R_T }}. Вълната изминава линията за време $T$ и при всеки
  резистор $R$ се отразява с коефициент $(R - Z_C)/(R + Z_C)$. Напрежението в дадена точка е сборът на всички вълни, които
  вече са минали през нея. Запишете напрежението на всяка вълна, със знака му, върху лъча ѝ в диаграмата.
circuit:
  - {source: [E, R_G], waveform: dc}
  - switch:
  - line: Z_C
  - load: R_T
plots:
  - {kind: bounce, on: sheet, transits: 6}
  - {kind: bounce, E: E, R_G: R_G, Z_C: Z_C, load: R_T, transits: 6}
steps:
  U_1:
    symbol: 'u_1^{+}'
    formula: E * Z_C / (R_G + Z_C)
    unit: V
    ask: напрежението на първата права вълна
    say: В първия момент за източника линията е съпротивление $Z_C$.
  Gamma_T: {symbol: '\Gamma_T', formula: 'reflection(R_T, Z_C)', say: Коефициентите на отражение в двата края са}
  Gamma_G: {symbol: '\Gamma_Г', formula: 'reflection(R_G, Z_C)'}
  q: {formula: Gamma_T * Gamma_G, say: За едно отиване и връщане вълната се умножава по}
  U_2:
    symbol: 'u_2^{+}'
    formula: U_1 * q
    unit: V
    ask: напрежението на втората права вълна (със знака му)
    mistakes:
      one-reflection: {formula: U_1 * Gamma_T, say: 'Това е първата обратна вълна. Втората права се получава, когато тя се отрази от източника.'}
  u_mid:
    symbol: 'u(l/2,\ 3T)'
    formula: U_1 * (1 + Gamma_T) + U_2
    unit: V
    ask: напрежението в средата на линията в момента $3T$
    say: През средата вълните минават в моментите $T/2$, $3T/2$, $5T/2$ и т.н., така че до $3T$ са минали три.
    mistakes:
      wave-missed: {formula: U_1 * (1 + Gamma_T), say: 'Пропусната е втората права вълна, която минава през средата в момента $5T/2$.'}
  u_T:
    symbol: 'u_T(6T)'
    formula: U_1 * (1 + Gamma_T) * sum(q**k, k, 0, 2)
    also: ['(U_1 + U_2 + U_2 * q) * (1 + Gamma_T)']
    unit: V
    ask: напрежението върху товара в момента $6T$
    say: До товара са стигнали три прави вълни, в моментите $T$, $3T$ и $5T$, и всяка се е отразила.
    points: 2
    mistakes:
      reflections-forgotten: {formula: u_T / (1 + Gamma_T), say: Събрани са само правите вълни. Върху товара действат и отраженията им.}
