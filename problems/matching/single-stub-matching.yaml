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
  - abs(cos(beta * z)) > 0.05
statement: >
  Товар {{ Z_T }} се съгласува с линия без загуби със {{ Z_C }} и дължина на вълната {{ lam }} чрез паралелно включен
  отрязък от същия вид линия, даден на късо. Отрязъкът се включва в сечение, в което входната проводимост в посока към
  товара е $1/Z_C + jB$, и компенсира реактивната ѝ съставка. Такива сечения има от двете страни на всеки минимум на
  напрежението, на разстояние $\frac{\lambda}{4\pi}\arccos|\dot\Gamma_T|$ от него (аркускосинусът е в радиани). Изберете
  най-близкото до товара такова сечение.
circuit:
  - input:
  - line: [Z_C, lam]
  - {stub: Z_C, length: l, end: short}
  - {line: Z_C, length: z}
  - load: Z_T
plots:
  - {kind: standing-wave, load: Z_T, Z_C: Z_C, wavelength: lam, mark: z}
  - {kind: smith, load: Z_T, input: Z_z, Z_C: Z_C, mark: [Z_z, z]}
steps:
  Gamma_T:
    symbol: '\dot\Gamma_T'
    formula: reflection(Z_T, Z_C)
    form: polar
    ask: комплексния коефициент на отражение при товара
    say: Между товара и отрязъка остава стояща вълна, която се определя от отражението при товара.
  rho: {symbol: '|\dot\Gamma_T|', formula: abs(Gamma_T), say: Модулът му е}
  phi: {symbol: '\varphi_\Gamma', formula: arg(Gamma_T), unit: rad, say: Фазата му в радиани е}
  z_min: {formula: 'first_minimum(phi, lam)', unit: cm, say: Разстоянието от товара до първия минимум на напрежението е}
  shift:
    symbol: '\Delta z'
    formula: lam / (4 * pi) * acos(rho)
    unit: cm
    say: Сеченията с активна проводимост $1/Z_C$ отстоят от минимума на
  z_1:
    formula: z_min - shift if z_min > shift else z_min - shift + lam / 2
    unit: cm
    say: Картината се повтаря през $\lambda/2$. Първото такова сечение, което е преди минимум (гледано от товара), е на разстояние
  z_2:
    formula: z_min + shift if z_min + shift < lam / 2 else z_min + shift - lam / 2
    unit: cm
    say: Първото такова сечение, което е след минимум, е на разстояние
  z:
    formula: z_1 if z_1 < z_2 else z_2
    unit: cm
    ask: разстоянието от товара до сечението, в което се включва отрязъкът
    say: От двете избираме по-близкото до товара.
    points: 2
    mistakes:
      other-solution:
        formula: max(z_1, z_2)
        say: И в това сечение е възможно съгласуване, но то не е най-близкото до товара.
        credit: 50%
      series-stub:
        formula: min(mod(z_1 + lam / 4, lam / 2), mod(z_2 + lam / 4, lam / 2))
        say: Разстоянието е отчетено от максимум на напрежението. Така се намира мястото за последователен отрязък.
  B:
    formula: 2 * rho / (Z_C * sqrt(1 - rho**2)) if z_1 < z_2 else -2 * rho / (Z_C * sqrt(1 - rho**2))
    also: ['im(1 / lossless_input_impedance(Z_T, Z_C, beta, z))']
    unit: mS
    ask: реактивната проводимост в това сечение, без отрязъка (със знака ѝ)
    say: >
      Преди минимум проводимостта е капацитивна ($B > 0$), а след минимум – индуктивна ($B < 0$). Имагинерната част на
      $1/Z(z)$ в избраното сечение се свежда до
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
        say: Такъв отрязък има проводимост $+jB$ и удвоява реактивната съставка, вместо да я компенсира.
  Z_z: {symbol: 'Z(z)', formula: 'lossless_input_impedance(Z_T, Z_C, beta, z)', unit: Ω}
