id: first-maximum-and-minimum
title: Положение на първия максимум и на първия минимум
topic: standing-waves
level: 2
given:
  Z_C: {choice: [50, 60, 75, 100], unit: Ω}
  Z_T: {re: {from: 10, to: 150, step: 5}, im: {from: -150, to: 150, step: 5}, unit: Ω}
  f: {from: 50, to: 600, step: 5, unit: MHz}
  eps_r: {from: 1.2, to: 2.6, step: 0.05}
require:
  - 0.2 < abs(Gamma_T) < 0.85
  - 0.4 < abs(phi) < 2.6
statement: >
  Коаксиален кабел без загуби със {{ Z_C }} и {{ eps_r }} захранва товар {{ Z_T }} при честота {{ f }}. Дължината на
  кабела е няколко пъти по-голяма от дължината на вълната. Разстоянието $z$ се отчита от товара към генератора.
circuit:
  - input:
  - line: [Z_C, eps_r]
  - load: Z_T
plots:
  - {kind: standing-wave, load: Z_T, Z_C: Z_C, wavelength: lam, mark: [z_max, z_min]}
steps:
  v: {formula: phase_velocity(eps_r), unit: m/s, say: Диелектрикът определя фазовата скорост в кабела.}
  lam:
    formula: v / f
    unit: cm
    ask: дължината на вълната в кабела
    say: За един период вълната изминава разстояние
    mistakes:
      free-space: {formula: c / f, say: Използвана е скоростта на вълната във вакуум.}
  Gamma_T:
    symbol: '\dot\Gamma_T'
    formula: reflection(Z_T, Z_C)
    form: polar
    say: Коефициентът на отражение при товара е
  phi:
    symbol: '\varphi_\Gamma'
    formula: arg(Gamma_T)
    unit: °
    tolerance: 1
    ask: фазата на коефициента на отражение при товара, между −180° и 180°
    say: Местата на екстремумите зависят от фазата му, но не и от модула.
    mistakes:
      phase-of-load: {formula: arg(Z_T), say: 'Това е фазата на съпротивлението на товара, а не на коефициента на отражение.'}
      wrong-quadrant:
        formula: phi + pi
        say: Ъгълът е сгрешен със 180°. При отрицателна реална част аркустангенсът сам не дава верния квадрант.
  z_max:
    symbol: 'z_{\mathrm{MAX}1}'
    formula: first_maximum(phi, lam)
    unit: cm
    ask: разстоянието от товара до най-близкия максимум на напрежението
    say: >
      Максимум има там, където двете вълни са във фаза, т.е. ъгълът $\varphi_\Gamma - 2\beta z$ е кратен на $2\pi$.
      Търсим най-малкото положително $z$.
    mistakes:
      extremes-swapped: {formula: 'first_minimum(phi, lam)', say: 'На това място напрежението има минимум, а не максимум.'}
      beyond-the-load:
        formula: lam * phi / (4 * pi)
        when: phi < 0
        say: Отрицателното разстояние е извън линията. Към него трябва да се прибави $\lambda/2$.
      second-maximum:
        formula: z_max + lam / 2
        say: Това е вторият максимум. Първият е с $\lambda/2$ по-близо до товара.
  z_min:
    symbol: 'z_{\mathrm{MIN}1}'
    formula: first_minimum(phi, lam)
    also: [z_max + lam / 4 if z_max < lam / 4 else z_max - lam / 4]
    unit: cm
    ask: разстоянието от товара до най-близкия минимум на напрежението
    say: Минимум има там, където вълните са в противофаза. Той е на $\lambda/4$ от максимума.
    mistakes:
      extremes-swapped: {formula: 'first_maximum(phi, lam)', say: 'На това място напрежението има максимум, а не минимум.'}
      second-minimum:
        formula: z_min + lam / 2
        say: Това е вторият минимум. Първият е с $\lambda/2$ по-близо до товара.
