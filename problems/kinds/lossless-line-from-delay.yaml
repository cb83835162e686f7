id: lossless-line-from-delay
title: Определяне на параметрите на кабел по закъснението на импулс
topic: kinds
level: 2
given:
  Z_C: {choice: [50, 60, 75, 93, 100, 110, 120, 150, 240, 300], unit: Ω}
  l: {from: 12, to: 150, step: 1, unit: m}
  slowing: {from: 1.1, to: 2, step: 0.01}
  t: {formula: 2 * l * slowing / c, digits: 3, unit: ns}
statement: >
  Кабел без загуби с характеристично съпротивление {{ Z_C }} и дължина {{ l }} е оставен на празен ход. Кратък импулс,
  подаден на входа, се отразява от края и се връща на входа. От подаването до връщането му изминава време {{ t }}.
  Диелектрикът на кабела е еднороден и немагнитен ($\mu_r = 1$).
circuit:
  - input:
  - {line: Z_C, length: l}
  - load: open
steps:
  v:
    formula: 2 * l / t
    unit: m/s
    ask: фазовата скорост в кабела
    say: За измереното време импулсът изминава кабела два пъти – до края и обратно.
    points: 0.5
    mistakes:
      one-way: {formula: l / t, say: 'Времето е за отиване и връщане, така че изминатият път е $2l$.'}
  eps_r:
    formula: (c / v)**2
    ask: относителната диелектрична проницаемост
    say: Диелектрикът забавя вълната $\sqrt{\varepsilon_r}$ пъти спрямо вакуума.
    mistakes:
      square-missing: {formula: c / v, say: 'Отношението $c/v$ е $\sqrt{\varepsilon_r}$ и трябва да се повдигне на квадрат.'}
  L_0:
    formula: Z_C / v
    unit: nH/m
    ask: индуктивността за единица дължина
    say: Ако разделим $Z_C = \sqrt{L_0/C_0}$ на $v = 1/\sqrt{L_0 C_0}$, капацитетът се съкращава.
    points: 1.5
    mistakes:
      free-space: {formula: Z_C / c, say: Използвана е скоростта на вълната във вакуум.}
  C_0:
    formula: 1 / (Z_C * v)
    also: [L_0 / Z_C**2, 1 / (L_0 * v**2)]
    unit: pF/m
    ask: капацитета за единица дължина
    say: Ако умножим същите два израза, се съкращава индуктивността.
    points: 1.5
    mistakes:
      free-space: {formula: 1 / (Z_C * c), say: Използвана е скоростта на вълната във вакуум.}
