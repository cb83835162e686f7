id: impedance-from-open-and-short
title: Линия без загуби при празен ход и при късо съединение
topic: special-loads
level: 2
given:
  Z_true: {from: 40, to: 600, step: 5, unit: Ω}
  theta_true: {from: 12, to: 78, step: 0.5, unit: °}
  l: {from: 0.4, to: 9, step: 0.05, unit: m}
  Z_oc: {formula: -j * Z_true * cot(theta_true), unit: Ω}
  Z_sc: {formula: j * Z_true * tan(theta_true), unit: Ω}
require:
  - abs(theta_true - pi / 4) > 0.12
statement: >
  Линия без загуби с дължина {{ l }} е по-къса от четвърт дължина на вълната. При празен ход в края ѝ входното ѝ
  съпротивление е {{ Z_oc }}, а при късо съединение и същата честота то е {{ Z_sc }}.
steps:
  Z_C:
    formula: sqrt(Z_oc * Z_sc)
    unit: Ω
    ask: характеристичното съпротивление на линията
    say: В произведението на $-jZ_C\cotg\beta l$ и $jZ_C\tg\beta l$ дължината отпада и остава $Z_C^2$.
    mistakes:
      root-missing: {formula: Z_oc * Z_sc, say: 'Произведението на двете съпротивления е $Z_C^2$, а не $Z_C$.'}
      arithmetic-mean:
        formula: (abs(Z_oc) + abs(Z_sc)) / 2
        when: abs(theta_true - pi / 4) > 0.2
        say: Характеристичното съпротивление е средното геометрично на двете, а не средното аритметично.
  theta:
    symbol: '\beta l'
    formula: atan(im(Z_sc) / Z_C)
    also: [atan(sqrt(-Z_sc / Z_oc))]
    unit: °
    ask: електрическата дължина на линията, т.е. произведението на $\beta$ и $l$
    say: От $Z_{КС} = jZ_C\tg\beta l$ намираме ъгъла. Линията е по-къса от $\lambda/4$, затова той е под 90°.
    mistakes:
      tests-swapped: {formula: pi / 2 - theta, say: Разменени са съпротивленията при празен ход и при късо съединение.}
  lam:
    formula: 2 * pi * l / theta
    unit: m
    ask: дължината на вълната в линията
    say: На една дължина на вълната отговаря ъгъл $2\pi$, затова $\beta l$ заместваме в радиани.
plots:
  - {kind: stub, load: short, Z_C: Z_C, length: l, wavelength: lam}
