id: leaky-dielectric
title: Линия със загуби само в диелектрика
topic: kinds
level: 3
given:
  eps_r: {from: 5, to: 30, step: 0.5}
  salinity: {from: 0.12, to: 0.32, step: 0.005, unit: mS/m}
  sigma: {formula: salinity * eps_r**1.5, digits: 2, unit: mS/m}  # moisture raises both σ and ε_r
  f: {from: 2, to: 40, step: 0.5, unit: MHz}
  U_plus: 1 V  # only for the plot, which is relative
require: [0.7 < p < 5]
statement: >
  Сонда за измерване на влажност е двупроводна линия, заровена в почвата. Съпротивлението на проводниците се пренебрегва
  ($R_0 = 0$), а почвата е еднороден немагнитен диелектрик с {{ eps_r }} и специфична електропроводимост {{ sigma }}.
  Честотата е {{ f }}. Абсолютната диелектрична проницаемост е $\varepsilon = \varepsilon_r\varepsilon_0$. Загубите не
  са малки, затова използвайте точния израз за $\gamma$.
plots:
  - {kind: waves, incident: U_plus, gamma: gamma, length: lam, mark: x_e}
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
    ask: комплексната константа на предаване
    points: 2
    say: >
      При $R_0 = 0$ константата на предаване зависи само от средата, а не от размерите на линията. Под корена стои
      $1 + \sigma/(j\omega\varepsilon) = 1 - jp$. Вземаме корена, за който $\alpha > 0$ и $\beta > 0$.
    mistakes:
      low-loss-formula: {formula: beta_0 * (p / 2 + j), say: 'Използвано е приближението за малки загуби, което тук не важи.'}
      root-missing: {formula: j * beta_0 * (1 - j * p), say: Пропуснат е квадратният корен от $1 + \sigma/(j\omega\varepsilon)$.}
  alpha: {formula: re(gamma), unit: Np/m, say: Константата на затихване е реалната част на $\gamma$.}
  x_e:
    formula: 1 / alpha
    unit: m
    ask: разстоянието, на което амплитудата на правата вълна намалява $e$ пъти
    say: Амплитудата намалява като $e^{-\alpha x}$, затова на търсеното разстояние $\alpha x = 1$.
    mistakes:
      low-loss-formula: {formula: 2 / (beta_0 * p), say: 'Използвано е приближението за малки загуби, което тук не важи.'}
      parts-swapped: {formula: 1 / beta, say: Реалната и имагинерната част на $\gamma$ са разменени.}
  beta: {formula: im(gamma), unit: rad/m, say: Константата на фазата е имагинерната част на $\gamma$.}
  v:
    formula: omega / beta
    unit: m/s
    ask: фазовата скорост
    say: Загубите увеличават $\beta$, затова вълната е по-бавна, отколкото в идеален диелектрик.
    mistakes:
      losses-ignored: {formula: phase_velocity(eps_r), say: 'Формулата $v = c/\sqrt{\varepsilon_r}$ важи само за диелектрик без загуби.'}
  lam: {formula: 2 * pi / beta, unit: m}
