id: open-line-voltage-rise
title: Повишаване на напрежението при празен ход
topic: special-loads
level: 2
given:
  f: 50 Hz
  L_0: {from: 0.86, to: 1.1, step: 0.01, unit: mH/km}
  C_0: {from: 10.5, to: 13.5, step: 0.1, unit: nF/km}
  l: {from: 300, to: 950, step: 10, unit: km}
  U_1: {choice: [185, 190, 195, 220, 225, 231, 235, 240, 280, 289, 295, 300, 420, 433, 445], unit: kV}
  k: {from: 2, to: 25, step: 1, unit: '%'}
require:
  - 0.95 * c < 1 / sqrt(L_0 * C_0) < 0.995 * c
  - l_k < 0.9 * l
statement: >
  Една фаза на въздушен електропровод с дължина {{ l }} се разглежда като линия без загуби с {{ L_0 }} и {{ C_0 }}.
  Товарът е изключен и линията е на празен ход. Фазното напрежение на входа ѝ има честота {{ f }} и ефективна стойност
  {{ U_1 }}.
circuit:
  - input:
  - voltage: U_1
  - current: I_1
  - {line: [L_0, C_0], length: l}
  - voltage: U_2
  - load: open
steps:
  beta: {formula: 2 * pi * f * sqrt(L_0 * C_0), unit: rad/km, say: Константата на фазата на линия без загуби е}
  theta:
    symbol: '\theta'
    formula: beta * l
    unit: °
    ask: електрическата дължина на линията $\beta l$, между 0° и 90°
    points: 0.5
    say: Дори при 50 Hz толкова дълга линия е забележима част от дължината на вълната.
    mistakes:
      frequency-for-omega: {formula: theta / (2 * pi), say: 'Използвана е честотата $f$ вместо ъгловата честота $\omega = 2\pi f$.'}
  U_2:
    formula: U_1 / cos(theta)
    unit: kV
    ask: ефективната стойност на напрежението в отворения край
    say: >
      В отворения край напрежението има максимум и $U(z) = U_2 \cos\beta z$, където $z$ се отчита от края. На входа
      $z = l$, така че в края напрежението е по-високо от входното.
    mistakes:
      ends-swapped:
        formula: U_1 * cos(theta)
        say: Максимумът е в отворения край, затова входното напрежение се дели на $\cos\beta l$, а не се умножава.
      no-rise: {formula: U_1, say: Напрежението не е еднакво по линията. По нея тече капацитивен ток и без товар.}
      input-as-incident:
        formula: 2 * U_1
        say: Удвоява се правата вълна, а напрежението на входа е сбор на правата и на отразената.
  Z_C: {formula: sqrt(L_0 / C_0), unit: Ω, say: За тока е нужно характеристичното съпротивление.}
  I_1:
    formula: U_2 * sin(theta) / Z_C
    also: [U_1 * tan(theta) / Z_C]
    unit: A
    ask: ефективната стойност на тока на входа
    points: 2
    say: Токът е нула в отворения край и расте към входа като $\sin\beta z$. Той зарежда капацитета на линията.
    mistakes:
      characteristic-for-input:
        formula: U_1 / Z_C
        say: Напрежението се дели на входното съпротивление. То е равно на $Z_C$ само при съгласуван товар.
      short-for-open: {formula: U_1 * cot(theta) / Z_C, say: 'Използвана е формулата за линия, дадена на късо.'}
  theta_k:
    formula: acos(1 / (1 + k))
    unit: rad
    say: Напрежението в края е $1 + k$ пъти входното, когато електрическата дължина е
  l_k:
    formula: theta_k / beta
    also: [l * theta_k / theta]
    unit: km
    ask: най-малката дължина на такава линия, при която напрежението в отворения край надвишава входното с {{ k }}
    say: На този ъгъл отговаря дължина
