id: nth-minimum
title: Пореден минимум на напрежението
topic: standing-waves
level: 2
given:
  Z_C: {choice: [50, 60, 75, 100], unit: Ω}
  Z_T: {re: {from: 10, to: 200, step: 5}, im: {from: -150, to: 150, step: 5}, unit: Ω}
  f: {from: 200, to: 1500, step: 10, unit: MHz}
  n: {from: 2, to: 5}
require:
  - 0.25 < abs(Gamma_T) < 0.85
  - 0.4 < abs(phi) < 2.6
statement: >
  Въздушна линия без загуби със {{ Z_C }} завършва с товар {{ Z_T }} при честота {{ f }}. Линията е достатъчно дълга.
  Разстоянието $z$ се отчита от товара. Минимумите и максимумите на напрежението се номерират поотделно, като номер 1 е
  най-близкият до товара.
circuit:
  - input:
  - line: Z_C
  - load: Z_T
plots:
  - {kind: standing-wave, load: Z_T, Z_C: Z_C, wavelength: lam, length: shown, mark: [z_n, z_m]}
steps:
  lam: {formula: c / f, unit: cm, say: Във въздушна линия вълната се движи със скоростта на светлината.}
  Gamma_T: {symbol: '\dot\Gamma_T', formula: 'reflection(Z_T, Z_C)', form: polar, say: Коефициентът на отражение при товара е}
  phi: {symbol: '\varphi_\Gamma', formula: arg(Gamma_T), unit: °}
  z_1:
    symbol: 'z_{\mathrm{MIN}1}'
    formula: first_minimum(phi, lam)
    unit: cm
    ask: разстоянието до първия минимум на напрежението
    say: В минимума вълните са в противофаза, т.е. $\varphi_\Gamma - 2\beta z = -\pi$.
    points: 2
    mistakes:
      extremes-swapped: {formula: 'first_maximum(phi, lam)', say: 'На това място напрежението има максимум, а не минимум.'}
  z_n:
    symbol: 'z_{\mathrm{MIN}n}'
    formula: z_1 + (n - 1) * lam / 2
    unit: cm
    ask: разстоянието до минимума с номер {{ n }}
    say: Минимумите се повтарят през $\lambda/2$, а от първия до $n$-тия има $n - 1$ такива разстояния.
    mistakes:
      one-too-many: {formula: z_1 + n * lam / 2, say: 'Това е следващият минимум. Към първия се прибавят $n - 1$ полувълни, а не $n$.'}
      whole-waves: {formula: z_1 + (n - 1) * lam, say: 'Минимумите се повтарят през $\lambda/2$, а не през $\lambda$.'}
  z_m:
    symbol: 'z_{\mathrm{MAX}n}'
    formula: z_n + lam / 4 if phi < 0 else z_n - lam / 4
    also: ['first_maximum(phi, lam) + (n - 1) * lam / 2']
    unit: cm
    ask: разстоянието до максимума със същия номер
    say: >
      {% if phi < 0 %}Товарът е капацитивен, затова най-близо до него е минимум, а максимумът е с $\lambda/4$
      по-далеч.{% else %}Товарът е индуктивен, затова най-близо до него е максимум: той е с $\lambda/4$ преди
      минимума.{% endif %}
    mistakes:
      other-side: {formula: 2 * z_n - z_m, say: Това е максимумът от другата страна на минимума.}
  shown: {formula: n * lam / 2, unit: cm}
