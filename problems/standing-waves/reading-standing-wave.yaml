id: reading-standing-wave
title: Отчитане на стояща вълна от графика
topic: standing-waves
level: 2
given:
  eps_r: {from: 1.2, to: 2.6, step: 0.05}
  volt: {choice: [0.1, 0.2, 0.5, 1, 2, 5, 10], unit: V}
  n_max: {from: 6, to: 15}
  n_min: {from: 2, to: 7}
  division: {choice: [1, 2, 5, 10], unit: cm}
  n_half: {from: 10, to: 20, step: 2}
  n_first: {from: 2, to: 18}
  U_max: {formula: n_max * volt, digits: 3, unit: V}
  U_min: {formula: n_min * volt, digits: 3, unit: V}
  z_1: {symbol: 'z_{\mathrm{MIN}1}', formula: n_first * division, digits: 3, unit: cm}
  z_2: {symbol: 'z_{\mathrm{MIN}2}', formula: z_1 + n_half * division, digits: 3, unit: cm}
  lam_plotted: {symbol: '2(z_{\mathrm{MIN}2} - z_{\mathrm{MIN}1})', formula: 2 * (z_2 - z_1), digits: 3, unit: cm}
require:
  - 1.9 < SWR < 7.1
  - n_first < n_half - 1
  - abs(phi) > 0.65
statement: >
  Графиката показва ефективната стойност на напрежението по линия без загуби в зависимост от разстоянието $z$ от товара.
  Линията е с немагнитен диелектрик с {{ eps_r }}. Отчетете нужните данни от графиката. Максималната и минималната
  стойност, както и положенията на минимумите, съвпадат с линии от мрежата.
plots:
  - {kind: standing-wave, on: sheet, U_max: U_max, U_min: U_min, z_min: z_1, wavelength: lam_plotted}
  - {kind: standing-wave, U_max: U_max, U_min: U_min, z_min: z_1, wavelength: lam, mark: [U_max, U_min, z_1, z_2]}
steps:
  SWR:
    formula: U_max / U_min
    tolerance: 4%
    ask: коефициента на стояща вълна
    points: 0.5
    say: От графиката отчитаме {{ U_max }} и {{ U_min }}.
    mistakes:
      inverted-ratio:
        formula: U_min / U_max
        say: Отношението е обърнато. Коефициентът на стояща вълна не е по-малък от 1.
  U_plus:
    formula: (U_max + U_min) / 2
    also: [U_max * (SWR + 1) / (2 * SWR)]
    unit: V
    tolerance: 4%
    ask: ефективната стойност на напрежението на правата вълна
    say: В максимума двете вълни се събират, а в минимума се изваждат, така че правата вълна е полусборът на двата отчета.
    mistakes:
      maximum-for-incident: {formula: U_max, say: 'В максимума се измерва сборът на двете вълни, а не само правата.'}
  lam:
    formula: lam_plotted
    unit: cm
    tolerance: 4%
    ask: дължината на вълната в линията
    points: 0.5
    say: Първите два минимума са при {{ z_1 }} и {{ z_2 }}. Между тях има половин дължина на вълната.
    mistakes:
      spacing-as-wavelength: {formula: lam / 2, say: 'Картината се повтаря през $\lambda/2$, а не през $\lambda$.'}
  v: {formula: phase_velocity(eps_r), unit: m/s, say: Диелектрикът определя фазовата скорост.}
  f:
    formula: v / lam
    unit: MHz
    tolerance: 4%
    ask: честотата на генератора
    points: 2
    say: От скоростта и дължината на вълната следва честотата.
    mistakes:
      free-space: {formula: c / lam, say: Използвана е скоростта на вълната във вакуум.}
  phi:
    symbol: '\varphi_\Gamma'
    formula: 4 * pi * z_1 / lam - pi
    unit: °
    tolerance: 3
    ask: фазата на коефициента на отражение при товара, между −180° и 180°
    say: В първия минимум двете вълни са в противофаза, т.е. $\varphi_\Gamma - 2\beta z_{\mathrm{MIN}1} = -\pi$. Оттук фазата е
    mistakes:
      minimum-as-maximum:
        formula: 4 * pi * z_1 / lam
        say: Използвано е условието за максимум. В минимум вълните са в противофаза и трябва да се извадят 180°.
