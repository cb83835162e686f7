id: reflection-along-lossy-line
title: Коефициент на отражение по линия със загуби
topic: reflection
level: 2
tags: [decibels]
given:
  alpha: {from: 0.2, to: 1.2, step: 0.02, unit: Np/km}
  lam: {from: 400, to: 2000, step: 20, unit: m}
  Gamma_abs: {symbol: '|\dot\Gamma_T|', from: 0.3, to: 0.9, step: 0.01}
  phi_T: {symbol: '\varphi_\Gamma', from: -170, to: 170, step: 5, unit: °}
  z: {from: 120, to: 900, step: 10, unit: m}
  Gamma_0: {symbol: '|\dot\Gamma(z_0)|', choice: [0.02, 0.03, 0.04, 0.05, 0.08, 0.1]}
require:
  - 0.3 < alpha * lam < 0.9
  - 0.08 < alpha * z < 0.8
  - theta > 1 and phi_T - theta > -9
  - phi_T != 0
  - 0.45 < abs(phi_z) < 2.9
  - z_0 > 1.3 * z
statement: >
  Съобщителен кабел има константа на затихване {{ alpha }}, а дължината на вълната в него е {{ lam }}. Коефициентът на
  отражение при товара има модул {{ Gamma_abs }} и фаза {{ phi_T }}. Разглежда се сечение на разстояние {{ z }} от
  товара.
circuit:
  - input: '$\dot\Gamma(z)$'
  - {line: [alpha, lam], length: z}
  - load: [Gamma_abs, phi_T]
steps:
  Gamma_z:
    symbol: '|\dot\Gamma(z)|'
    formula: Gamma_abs * exp(-2 * alpha * z)
    ask: модула на коефициента на отражение в това сечение
    say: >
      По линията $\dot\Gamma(z) = \dot\Gamma_T e^{-2\gamma z}$. Вълната затихва и на отиване към товара, и на връщане,
      затова в показателя има множител 2.
    mistakes:
      one-way:
        formula: Gamma_abs * exp(-alpha * z)
        say: В степенния показател липсва множителят 2, а вълната изминава пътя в двете посоки.
      losses-ignored:
        formula: Gamma_abs
        say: Модулът се запазва само по линия без загуби.
      wrong-direction:
        formula: Gamma_abs * exp(2 * alpha * z)
        say: С отдалечаване от товара модулът намалява, а не расте.
  beta: {formula: 2 * pi / lam, unit: rad/m, say: Константата на фазата е}
  theta:
    symbol: '\Delta\varphi'
    formula: 2 * beta * z
    unit: °
    say: По пътя до товара и обратно вълната изостава с ъгъл
  phi_z:
    symbol: '\varphi_z'
    formula: phi_T - theta if phi_T - theta > -pi else phi_T - theta + 2 * pi
    unit: °
    tolerance: 2
    ask: фазата на коефициента на отражение в това сечение, между −180° и 180°
    say: С толкова намалява фазата на коефициента на отражение. Записваме я като ъгъл между −180° и 180°.
    mistakes:
      one-way:
        formula: phi_T - beta * z
        say: Фазата намалява с $2\beta z$, а не с $\beta z$, защото вълната изминава пътя в двете посоки.
      wrong-direction:
        formula: phi_T + theta
        say: С отдалечаване от товара фазата намалява, а не расте.
  z_0:
    formula: ln(Gamma_abs / Gamma_0) / (2 * alpha)
    also: [z + ln(Gamma_z / Gamma_0) / (2 * alpha)]
    unit: m
    ask: разстоянието от товара, на което модулът на коефициента на отражение спада до {{ Gamma_0 }}
    say: >
      Логаритмуваме равенството $|\dot\Gamma(z_0)| = |\dot\Gamma_T| e^{-2\alpha z_0}$. Достатъчно дълъг кабел със загуби изглежда
      почти съгласуван при всякакъв товар.
    mistakes:
      one-way:
        formula: 2 * z_0
        say: Модулът намалява като $e^{-2\alpha z}$, а не като $e^{-\alpha z}$.
      decimal-logarithm:
        formula: z_0 / ln(10)
        say: Използван е десетичен логаритъм вместо натурален.
