id: coaxial-cable
title: Коаксиален кабел
topic: kinds
level: 2
tags: [beyond-notes]
given:
  d: {from: 0.3, to: 4, step: 0.05, unit: mm}
  D: {from: 2.5, to: 17, step: 0.1, unit: mm}
  eps_r: {from: 1.2, to: 2.6, step: 0.05}
  Z_new: {symbol: 'Z_{C1}', choice: [50, 75], unit: Ω}
require:
  - 2 < D / d < 14
  - abs(Z_C / Z_new - 1) > 0.12
  - d_new > 0.0003
statement: >
  Коаксиален кабел без загуби има жило с диаметър {{ d }}, екран с вътрешен диаметър {{ D }} и немагнитен диелектрик с
  {{ eps_r }}. Параметрите му за единица дължина са $L_0 = \frac{\mu_0}{2\pi}\ln\frac{D}{d}$ и
  $C_0 = \frac{2\pi\varepsilon_0\varepsilon_r}{\ln(D/d)}$. Фигурата не е в мащаб.
circuit:
  - coaxial: {inner_diameter: d, outer_diameter: D, medium: eps_r}
steps:
  k: {formula: ln(D / d), say: Параметрите зависят от размерите само чрез логаритъма на отношението на диаметрите.}
  L_0:
    formula: mu_0 / (2 * pi) * k
    unit: nH/m
    ask: индуктивността за единица дължина
    say: Индуктивността не зависи от диелектрика.
    mistakes:
      decimal-logarithm: {formula: L_0 / ln(10), say: Използван е десетичен логаритъм вместо натурален.}
  C_0:
    formula: 2 * pi * eps_0 * eps_r / k
    also: [mu_0 * eps_0 * eps_r / L_0]
    unit: pF/m
    ask: капацитета за единица дължина
    say: Капацитетът е пропорционален на проницаемостта на диелектрика.
    mistakes:
      decimal-logarithm: {formula: C_0 * ln(10), say: Използван е десетичен логаритъм вместо натурален.}
      dielectric-ignored: {formula: C_0 / eps_r, say: Пропусната е относителната проницаемост $\varepsilon_r$.}
  Z_C:
    formula: sqrt(L_0 / C_0)
    unit: Ω
    ask: характеристичното съпротивление на кабела
    say: Както при всяка линия без загуби, характеристичното съпротивление е
    mistakes:
      dielectric-ignored: {formula: Z_C * sqrt(eps_r), say: 'Резултатът е за въздушен кабел, без да е отчетен диелектрикът.'}
  k_new:
    symbol: k_1
    formula: k * Z_new / Z_C
    say: При един и същ диелектрик характеристичното съпротивление е пропорционално на $k$, затова е нужно
  d_new:
    symbol: d_1
    formula: D * exp(-k_new)
    unit: mm
    ask: диаметъра на жилото, с който при същия екран и същия диелектрик се получава {{ Z_new }}
    say: От $k_1 = \ln(D/d_1)$ намираме диаметъра на жилото.
    points: 2
    mistakes:
      radius-for-diameter: {formula: d_new / 2, say: 'Това е радиусът на жилото, а се търси диаметърът.'}
      diameter-scaled:
        formula: d * Z_C / Z_new
        say: 'Характеристичното съпротивление зависи от $\ln(D/d)$, а не е обратно пропорционално на диаметъра.'
