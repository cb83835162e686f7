id: microstrip-width
title: Ширина на микролентова линия
topic: kinds
level: 3
tags: [beyond-notes]
given:
  Z_C: {from: 25, to: 75, unit: Ω}
  eps_r: {from: 2.2, to: 10.2, step: 0.1}
  h: {choice: [0.5, 0.635, 0.8, 1, 1.27, 1.5, 1.6], unit: mm}
  f: {from: 0.8, to: 6, step: 0.1, unit: GHz}
  Z_0: {symbol: '\eta_0', value: 377, unit: Ω}
require:
  - 1.2 < k < 8
statement: |
  Върху подложка с {{ eps_r }} и дебелина {{ h }} трябва да се направи микролентова линия със {{ Z_C }} за честота {{ f }}. Ширината на лентата е $w$. Когато отношението $k = w/h$ е между 1 и 10, важат формулите
  $\varepsilon_\text{еф} = 0,5(\varepsilon_r + 1) + 0,5(\varepsilon_r - 1)/\sqrt{1 + 12/k}$,
  $Z_C\sqrt{\varepsilon_\text{еф}} = \eta_0/(k + 1,393 + 0,667\ln(k + 1,444))$,
  където {{ Z_0 }}. Вълната се движи както в еднороден диелектрик с проницаемост $\varepsilon_\text{еф}$. Намерете $k$ с последователни опити, докато $Z_C$ се получи с точност до 0,5 %.
circuit:
  - microstrip: {width: w, height: h, medium: eps_r}
plots:
  - kind: formula
    x: {name: x, symbol: k, from: 1, to: 10}
    y: {symbol: Z_C, unit: Ω}
    curves: Z_0 / (sqrt((eps_r + 1) / 2 + (eps_r - 1) / (2 * sqrt(1 + 12 / x))) * (x + 1.393 + 0.667 * ln(x + 1.444)))
    mark: {at: k, value: Z_C}
    caption: По-широката лента има по-малко характеристично съпротивление.
steps:
  k:
    solve: Z_0 / (sqrt(eps_eff) * (k + 1.393 + 0.667 * ln(k + 1.444))) == Z_C
    between: [1, 10]
    say: Съпротивлението намалява с $k$. Ако при някой опит излезе твърде голямо, увеличаваме $k$, и обратно.
  w:
    formula: k * h
    unit: mm
    tolerance: 3%
    ask: ширината на лентата
    points: 3
  eps_eff:
    symbol: '\varepsilon_\text{еф}'
    formula: (eps_r + 1) / 2 + (eps_r - 1) / (2 * sqrt(1 + 12 / k))
    also: [(eps_r + 1) / 2 + (eps_r - 1) / (2 * sqrt(1 + 12 * h / w))]
    ask: ефективната диелектрична проницаемост
    say: Част от полето е във въздуха, затова тя е между 1 и $\varepsilon_r$.
  v: {formula: phase_velocity(eps_eff), unit: m/s}
  l:
    formula: v / (4 * f)
    unit: mm
    ask: дължината на четвъртвълнов отрязък от линията
    mistakes:
      substrate-only: {formula: phase_velocity(eps_r) / (4 * f), say: 'Скоростта се определя от ефективната проницаемост, а не от тази на подложката.'}
