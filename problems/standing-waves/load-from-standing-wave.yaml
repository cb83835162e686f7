id: load-from-standing-wave
title: Определяне на товара с измервателна линия
topic: standing-waves
level: 3
given:
  Z_C: {choice: [50, 60, 75], unit: Ω}
  SWR: {from: 1.5, to: 6, step: 0.1}
  z_1: {symbol: 'z_{\mathrm{MIN}1}', from: 1.5, to: 40, step: 0.1, unit: cm}
  z_2: {symbol: 'z_{\mathrm{MIN}2}', from: 10, to: 90, step: 0.1, unit: cm}
require:
  - z_2 > 2.1 * z_1
  - 0.45 < abs(phi) < 2.7
statement: >
  Неизвестен товар е включен в края на измервателна линия без загуби със {{ Z_C }}. С подвижна сонда е измерен
  коефициент на стояща вълна {{ SWR }}. Двата най-близки до товара минимума на напрежението са на разстояния {{ z_1 }} и
  {{ z_2 }} от него.
circuit:
  - input:
  - line: [Z_C, SWR]
  - load: Z_T
plots:
  - {kind: standing-wave, load: Z_T, Z_C: Z_C, wavelength: lam, mark: [z_1, z_2]}
  - {kind: smith, load: Z_T, Z_C: Z_C, mark: [Z_T, SWR]}
steps:
  lam:
    formula: 2 * (z_2 - z_1)
    unit: cm
    ask: дължината на вълната в линията
    say: Съседните минимуми са на половин дължина на вълната един от друг.
    mistakes:
      spacing-as-wavelength: {formula: z_2 - z_1, say: 'Разстоянието между съседни минимуми е $\lambda/2$, а не $\lambda$.'}
      spacing-as-quarter: {formula: 4 * (z_2 - z_1), say: 'Разстоянието от минимум до съседния максимум е $\lambda/4$, а до съседния минимум – $\lambda/2$.'}
  Gamma_abs:
    symbol: '|\dot\Gamma_T|'
    formula: reflection_modulus(SWR)
    ask: модула на коефициента на отражение при товара
    say: Коефициентът на стояща вълна дава модула на коефициента на отражение.
    points: 0.5
    mistakes:
      inverse-of-swr: {formula: 1 / SWR, say: 'Модулът е $(\mathrm{SWR} - 1)/(\mathrm{SWR} + 1)$, а не $1/\mathrm{SWR}$.'}
  phi:
    symbol: '\varphi_\Gamma'
    formula: 4 * pi * z_1 / lam - pi
    also: [4 * pi * z_2 / lam - 3 * pi]
    unit: °
    tolerance: 2
    ask: фазата на коефициента на отражение при товара, между −180° и 180°
    say: В първия минимум двете вълни са в противофаза, т.е. $\varphi_\Gamma - 2\beta z_{\mathrm{MIN}1} = -\pi$. Оттук фазата е
    mistakes:
      minimum-as-maximum:
        formula: 4 * pi * z_1 / lam
        say: Използвано е условието за максимум. В минимум вълните са в противофаза и трябва да се извадят 180°.
      one-way:
        formula: 2 * pi * z_1 / lam - pi
        say: Фазата се изменя с $2\beta z$, а не с $\beta z$, защото вълната изминава пътя в двете посоки.
  Gamma_T:
    symbol: '\dot\Gamma_T'
    formula: Gamma_abs * exp(j * phi)
    form: polar
    say: Модулът и фазата дават комплексния коефициент на отражение.
  Z_T:
    formula: impedance(Gamma_T, Z_C)
    also: ['lossless_input_impedance(Z_C / SWR, Z_C, -2 * pi / lam, z_1)']
    unit: Ω
    ask: комплексното съпротивление на товара
    say: На него отговаря точно едно съпротивление на товара.
    points: 2
    mistakes:
      minimum-as-maximum:
        formula: impedance(-Gamma_T, Z_C)
        say: Такъв товар би дал максимум на напрежението там, където е измерен минимум.
      phase-ignored:
        formula: Z_C * SWR
        say: Заместен е само модулът на коефициента на отражение, а е нужна и фазата му.
