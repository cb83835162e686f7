id: step-response
title: Включване на линия към постоянно напрежение
topic: transients
level: 2
tags: [beyond-notes]
given:
  E: {from: 3, to: 48, step: 0.5, unit: V}
  R_G: {from: 5, to: 300, step: 5, unit: Ω}
  Z_C: {choice: [50, 75, 100], unit: Ω}
  R_T: {from: 10, to: 600, step: 5, unit: Ω}
  l: {from: 2, to: 60, step: 0.5, unit: m}
  eps_r: {from: 1.2, to: 4, step: 0.05}
require:
  - 0.35 < abs(Gamma_T) < 0.8 and 0.35 < abs(Gamma_G) < 0.8
statement: >
  Незаредена линия без загуби със {{ Z_C }}, {{ eps_r }} и дължина {{ l }} завършва с резистор {{ R_T }}. В момента $t = 0$
  тя се включва към източник на постоянно напрежение {{ E }} с вътрешно съпротивление {{ R_G }}. По линията тръгва скок на
  напрежението, който при всеки резистор $R$ се отразява с коефициент $(R - Z_C)/(R + Z_C)$.
circuit:
  - {source: [E, R_G], waveform: dc}
  - switch:
  - {line: [Z_C, eps_r], length: l}
  - load: R_T
plots:
  - {kind: step-response, E: E, R_G: R_G, Z_C: Z_C, load: R_T, delay: T, transits: 8, mark: [u_1, u_2]}
steps:
  v: {formula: phase_velocity(eps_r), unit: m/s, say: Диелектрикът определя скоростта на вълната.}
  T:
    formula: l / v
    unit: ns
    ask: времето, за което скокът стига до товара
    mistakes:
      free-space: {formula: l / c, say: Използвана е скоростта на вълната във вакуум.}
  U_plus:
    formula: E * Z_C / (R_G + Z_C)
    unit: V
    ask: напрежението на входа веднага след включването
    say: Вълната още не е стигнала до товара, затова за източника линията е съпротивление $Z_C$.
    mistakes:
      load-seen: {formula: E * R_T / (R_G + R_T), say: Това е установеното напрежение. В първия момент товарът още не влияе.}
  Gamma_T: {symbol: '\Gamma_T', formula: 'reflection(R_T, Z_C)', say: Коефициентът на отражение при товара е}
  u_1:
    symbol: 'u_T(2T)'
    formula: U_plus * (1 + Gamma_T)
    unit: V
    ask: напрежението върху товара в момента $2T$
    say: От $T$ до $3T$ върху товара действат първата вълна и нейното отражение.
    mistakes:
      reflection-forgotten: {formula: U_plus, say: Отразената вълна възниква веднага и се прибавя към правата.}
  Gamma_G: {symbol: '\Gamma_Г', formula: 'reflection(R_G, Z_C)', say: В момента $2T$ отразената вълна стига до източника и се отразява отново.}
  u_2:
    symbol: 'u_T(4T)'
    formula: u_1 * (1 + Gamma_T * Gamma_G)
    unit: V
    ask: напрежението върху товара в момента $4T$
    say: В момента $3T$ до товара стига нов скок, $\Gamma_T\Gamma_Г$ пъти първия, и се наслагва върху него.
    mistakes:
      earlier-forgotten: {formula: u_1 * Gamma_T * Gamma_G, say: Това е само вторият скок. Първият остава и се събира с него.}
  U_end:
    symbol: 'u_T(\infty)'
    formula: E * R_T / (R_G + R_T)
    unit: V
    ask: установеното напрежение върху товара
    say: При постоянен ток линията без загуби е просто два проводника.
