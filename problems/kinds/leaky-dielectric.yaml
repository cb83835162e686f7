id: leaky-dielectric
title: Линия със загуби само в диелектрика
topic: kinds
level: 3
given:
  eps_r: {from: 5, to: 30, step: 0.5}
  sigma: {from: 2, to: 60, step: 1, unit: mS/m}
  f: {from: 2, to: 80, step: 1, unit: MHz}
require: [0.7 < p < 5]
statement: >
  Сонда за измерване на влажност е двупроводна линия, заровена в почвата. Съпротивлението на проводниците се пренебрегва
  ($R_0 = 0$), а почвата е еднороден немагнитен диелектрик с {{ eps_r }} и специфична електропроводимост {{ sigma }}.
  Честотата е {{ f }}. Загубите не са малки, затова приближените формули за $\alpha$ и $\beta$ не важат.
steps:
  omega: {formula: 2 * pi * f, unit: rad/s, say: Ъгловата честота е}
  eps: {formula: eps_0 * eps_r, unit: pF/m, say: Абсолютната диелектрична проницаемост на почвата е}
  p:
    formula: sigma / (omega * eps)
    ask: отношението $\sigma/(\omega\varepsilon)$
    say: Големината на загубите се определя от отношението на тока на проводимост към капацитивния ток.
    mistakes:
      frequency-for-omega: {formula: sigma / (f * eps), say: Използвана е честотата $f$ вместо ъгловата честота $\omega = 2\pi f$.}
      dielectric-ignored: {formula: sigma / (omega * eps_0), say: Пропусната е относителната проницаемост $\varepsilon_r$.}
  beta_0: {formula: omega * sqrt(eps * mu_0), unit: rad/m, say: Без загуби константата на фазата би била}
  gamma:
    formula: j * beta_0 * sqrt(1 - j * p)
    unit: 1/m
    ask: константата на предаване
    points: 2
    say: >
      При $R_0 = 0$ константата на предаване зависи само от средата, а не от размерите на линията. Под корена стои
      $1 + \sigma/(j\omega\varepsilon) = 1 - jp$. Вземаме корена, за който $\alpha > 0$ и $\beta > 0$.
    mistakes:
      low-loss-formula: {formula: beta_0 * (p / 2 + j), say: 'Използвано е приближението за малки загуби, което тук не важи.'}
      root-missing: {formula: j * beta_0 * (1 - j * p), say: Пропуснат е квадратният корен от $1 + \sigma/(j\omega\varepsilon)$.}
  alpha:
    formula: re(gamma)
    unit: Np/m
    ask: константата на затихване
    say: Константата на затихване е реалната част на $\gamma$.
    points: 0.5
    mistakes:
      low-loss-formula: {formula: beta_0 * p / 2, say: 'Използвано е приближението за малки загуби, което тук не важи.'}
      parts-swapped: {formula: im(gamma), say: Реалната и имагинерната част на $\gamma$ са разменени.}
  beta:
    formula: im(gamma)
    also: [sqrt(beta_0**2 + alpha**2)]
    unit: rad/m
    ask: константата на фазата
    say: Константата на фазата е имагинерната част на $\gamma$.
    points: 0.5
    mistakes:
      losses-ignored: {formula: beta_0, say: Използвана е формулата за линия без загуби. Големите загуби променят и $\beta$.}
      parts-swapped: {formula: re(gamma), say: Реалната и имагинерната част на $\gamma$ са разменени.}
  v:
    formula: omega / beta
    unit: m/s
    ask: фазовата скорост
    say: Загубите увеличават $\beta$, затова вълната е по-бавна, отколкото в идеален диелектрик.
    mistakes:
      losses-ignored: {formula: phase_velocity(eps_r), say: 'Формулата $v = c/\sqrt{\varepsilon_r}$ важи само за диелектрик без загуби.'}
