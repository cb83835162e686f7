id: second-stub-solution
title: Второто решение при съгласуване с един отрязък
topic: matching
level: 3
tags: [beyond-notes]
given:
  Z_C: {choice: [50, 60, 75, 100, 150], unit: Ω}
  R_T: {from: 10, to: 600, step: 5, unit: Ω}
  lam: {from: 30, to: 300, step: 2, unit: cm}
require:
  - 1.6 < R_T / Z_C < 6 or 1.6 < Z_C / R_T < 6
statement: >
  Активен товар {{ R_T }} се съгласува с линия без загуби със {{ Z_C }} и {{ lam }} чрез паралелен отрязък от същата линия,
  даден на късо. Отрязъкът се включва там, където проводимостта в посока към товара е $1/Z_C + jB$, и компенсира $B$. При
  активен товар това става, когато $\tg^2\beta z = R_T/Z_C$. До $\lambda/2$ от товара има две такива сечения. По-близкото е
  недостъпно, затова отрязъкът трябва да се включи в **по-далечното**.
circuit:
  - input:
  - line: [Z_C, lam]
  - {stub: Z_C, length: l, end: short}
  - {line: Z_C, length: z_2}
  - load: R_T
plots:
  - {kind: standing-wave, load: R_T, Z_C: Z_C, wavelength: lam, mark: [z_1, z_2]}
steps:
  beta: {formula: 2 * pi / lam, unit: rad/m}
  z_1:
    formula: atan(sqrt(R_T / Z_C)) / beta
    unit: cm
    ask: разстоянието от товара до по-близкото сечение
    say: На положителния корен отговаря ъгъл $\beta z$ под 90°.
  z_2:
    formula: lam / 2 - z_1
    unit: cm
    ask: разстоянието от товара до по-далечното сечение
    say: На отрицателния корен отговаря ъгълът $\pi - \beta z_1$.
    mistakes:
      same-solution: {formula: z_1 + lam / 2, say: 'Това е първото решение, повторено след $\lambda/2$.'}
  Z_z: {symbol: 'Z(z_2)', formula: 'lossless_input_impedance(R_T, Z_C, beta, z_2)', unit: Ω, say: Пренасяме товара до това сечение.}
  B:
    formula: im(1 / Z_z)
    also: [(Z_C - R_T) / (Z_C * sqrt(R_T * Z_C))]
    unit: mS
    ask: реактивната проводимост $B$ в по-далечното сечение, без отрязъка (със знака ѝ)
    say: В двете сечения тя е еднаква по големина и обратна по знак.
  l:
    formula: acot(B * Z_C) / beta
    unit: cm
    ask: най-малката дължина на отрязъка в това сечение
    say: Проводимостта на отрязъка е $-j\cotg(\beta l)/Z_C$ и трябва да е $-jB$. Търсим $\beta l$ между 0 и $\pi$.
    points: 2
    mistakes:
      first-solution: {formula: lam / 2 - l, say: Този отрязък е за по-близкото сечение.}
