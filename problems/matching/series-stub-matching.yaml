id: series-stub-matching
title: Съгласуване с последователен отрязък
topic: matching
level: 3
tags: [beyond-notes]
given:
  Z_C: {choice: [50, 60, 75, 100, 150], unit: Ω}
  Z_T: {re: {from: 10, to: 250, step: 5}, im: {from: -150, to: 150, step: 5}, unit: Ω}
  lam: {from: 30, to: 300, step: 2, unit: cm}
require:
  - abs(im(Z_T)) >= 15
  - 0.25 < rho < 0.75
  - 0.3 < mod(phi - psi, 2 * pi) < 6 and 0.3 < mod(phi + psi, 2 * pi) < 6
statement: >
  Товар {{ Z_T }} се съгласува с линия без загуби със {{ Z_C }} и {{ lam }} чрез последователно включен отрязък от същата
  линия, даден на късо. Отрязъкът се включва в сечение, в което съпротивлението в посока към товара е $Z_C + jX$, и
  компенсира $X$. Това става там, където фазата на коефициента на отражение, $\psi = \arg\dot\Gamma_T - 2\beta z$, изпълнява
  условието $\cos\psi = |\dot\Gamma_T|$. До
  $\lambda/2$ от товара има две такива сечения; изберете едното и дайте всички отговори за него.
circuit:
  - input:
  - line: [Z_C, lam]
  - {stub: Z_C, length: l, end: short, connection: series}
  - {line: Z_C, length: z}
  - load: Z_T
plots:
  - {kind: smith, load: Z_T, input: Z_z, Z_C: Z_C, mark: [Z_z, z]}
steps:
  Gamma_T:
    symbol: '\dot\Gamma_T'
    formula: reflection(Z_T, Z_C)
    form: polar
    ask: комплексния коефициент на отражение при товара
  rho: {symbol: '|\dot\Gamma_T|', formula: abs(Gamma_T)}
  phi: {symbol: '\varphi_\Gamma', formula: arg(Gamma_T), unit: °}
  beta: {formula: 2 * pi / lam, unit: rad/m}
  psi:
    formula: acos(rho)
    alternatives: [-psi]
    unit: °
    say: Условието за $\psi$ има две решения с противоположни знаци. Вземаме първо положителното.
  z:
    formula: (phi - psi) / (2 * beta) if phi > psi else (phi - psi + 2 * pi) / (2 * beta)
    unit: cm
    ask: разстоянието от товара до отрязъка (под $\lambda/2$)
    say: Към генератора фазата намалява с $2\beta z$. Ако разстоянието излиза отрицателно, прибавяме един оборот.
    points: 2
  X:
    formula: 2 * Z_C * rho * sin(psi) / (1 - rho**2)
    also: ['im(lossless_input_impedance(Z_T, Z_C, beta, z))']
    unit: Ω
    ask: реактивното съпротивление $X$ в това сечение, без отрязъка (със знака му)
    say: При това условие имагинерната част на $Z_C(1 + \dot\Gamma)/(1 - \dot\Gamma)$ се свежда до
  l:
    formula: atan(-X / Z_C) / beta if X < 0 else (atan(-X / Z_C) + pi) / beta
    unit: cm
    ask: най-малката дължина на отрязъка
    say: Съпротивлението на отрязъка е $jZ_C\tg\beta l$ и трябва да е $-jX$. Търсим $\beta l$ между 0 и $\pi$.
    points: 2
    mistakes:
      open-for-short: {formula: 'mod(l + lam / 4, lam / 2)', say: Това е дължината на отрязък на празен ход.}
  Z_z: {symbol: 'Z(z)', formula: 'lossless_input_impedance(Z_T, Z_C, beta, z)', unit: Ω}
