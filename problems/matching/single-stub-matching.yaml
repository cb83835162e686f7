id: single-stub-matching
title: Съгласуване с паралелен отрязък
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
  - z / lam > 0.03
  - max(z_1, z_2) / lam < 0.48
statement: >
  Товар {{ Z_T }} се съгласува с линия без загуби с {{ Z_C }} и дължина на вълната {{ lam }} чрез паралелно включен
  отрязък от същата линия, даден на късо. Отрязъкът се включва там, където проводимостта на линията към товара е
  $1/Z_C + jB$, и компенсира реактивната ѝ част. Такива места има от двете страни на всеки минимум на напрежението, на
  разстояние $\frac{\lambda}{4\pi}\arccos|\dot\Gamma_T|$ от него. Избира се най-близкото до товара.
circuit:
  - input:
  - line: [Z_C, lam]
  - {stub: Z_C, length: l, end: short}
  - {line: Z_C, length: z}
  - load: Z_T
steps:
  Gamma_T:
    symbol: '\dot\Gamma_T'
    formula: reflection(Z_T, Z_C)
    form: polar
    ask: коефициента на отражение при товара
    say: Между товара и отрязъка остава стояща вълна, която се определя от отражението при товара.
  rho: {symbol: '\Gamma_T', formula: abs(Gamma_T), say: Модулът му е}
  phi: {symbol: '\varphi_\Gamma', formula: arg(Gamma_T), unit: rad, say: Аргументът му в радиани е}
  z_min: {formula: 'first_minimum(phi, lam)', unit: cm, say: Първият минимум на напрежението е на разстояние от товара}
  shift:
    symbol: '\Delta z'
    formula: lam / (4 * pi) * acos(rho)
    unit: cm
    say: Местата с активна проводимост $1/Z_C$ отстоят от минимума на
  z_1:
    formula: z_min - shift if z_min > shift else z_min - shift + lam / 2
    unit: cm
    say: Картината се повтаря през $\lambda/2$. Първото място, което е преди минимум (гледано от товара), е
  z_2:
    formula: z_min + shift if z_min + shift < lam / 2 else z_min + shift - lam / 2
    unit: cm
    say: Първото място, което е след минимум, е
  z:
    formula: z_1 if z_1 < z_2 else z_2
    unit: cm
    ask: разстоянието от товара до мястото на включване
    say: От двете избираме по-близкото до товара.
    points: 2
    mistakes:
      other-solution:
        formula: max(z_1, z_2)
        say: И на това място е възможно съгласуване, но то не е най-близкото до товара.
        credit: 50%
      series-stub:
        formula: min(mod(z_1 + lam / 4, lam / 2), mod(z_2 + lam / 4, lam / 2))
        say: Разстоянието е отчетено от максимум на напрежението. Така се намира мястото за последователен отрязък.
  B:
    formula: 2 * rho / (Z_C * sqrt(1 - rho**2)) if z_1 < z_2 else -2 * rho / (Z_C * sqrt(1 - rho**2))
    also: ['im(1 / lossless_input_impedance(Z_T, Z_C, beta, z))']
    unit: mS
    ask: реактивната проводимост на линията на това място, без отрязъка (със знака ѝ)
    say: >
      Преди минимум проводимостта е капацитивна ($B > 0$), а след минимум – индуктивна ($B < 0$). Имагинерната част на
      $1/Z(z)$ на избраното място се свежда до
  beta: {formula: 2 * pi / lam, unit: rad/m, say: Константата на фазата е}
  l:
    formula: acot(B * Z_C) / beta
    unit: cm
    ask: най-малката дължина на отрязъка
    say: >
      Входната проводимост на отрязъка е $-j\cotg(\beta l)/Z_C$ и трябва да е равна на $-jB$. Най-късият отрязък
      отговаря на ъгъл $\beta l$ между 0 и $\pi$.
    points: 2
    mistakes:
      open-for-short: {formula: 'mod(l + lam / 4, lam / 2)', say: Това е дължината на отрязък на празен ход.}
      susceptance-doubled:
        formula: lam / 2 - l
        say: Такъв отрязък има проводимост $+jB$ и удвоява реактивната част, вместо да я компенсира.
