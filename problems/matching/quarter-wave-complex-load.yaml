id: quarter-wave-complex-load
title: Четвъртвълнов трансформатор за комплексен товар
topic: matching
level: 2
tags: [beyond-notes]
given:
  Z_C: {choice: [50, 60, 75, 100, 150], unit: Ω}
  Z_T: {re: {from: 15, to: 250, step: 5}, im: {from: -150, to: 150, step: 5}, unit: Ω}
  lam: {from: 30, to: 300, step: 2, unit: cm}
  place: {choice: {maximum: максимум, minimum: минимум}}
require:
  - abs(im(Z_T)) >= 15
  - 1.6 < SWR < 5
  - 0.04 < z / lam < 0.46
statement: >
  Линия със {{ Z_C }} захранва товар {{ Z_T }}. Дължината на вълната в нея е {{ lam }}. В най-близкия до товара
  {{ place }} на напрежението входното съпротивление {{ R }} в посока към товара е чисто активно. Там линията се
  прекъсва и се вмъква отрязък с характеристично съпротивление {{ Z_x }} и дължина $\lambda_x/4$, където $\lambda_x$ е
  дължината на вълната в отрязъка. Отрязъкът преобразува $R$ в $Z_x^2/R$. Загубите се пренебрегват.
circuit:
  - input:
  - line: Z_C
  - {line: Z_x, length: $\lambda_x/4$}
  - section: R
  - {line: [Z_C, lam], length: z}
  - load: Z_T
plots:
  - {kind: standing-wave, load: Z_T, Z_C: Z_C, wavelength: lam, mark: z}
  - {kind: smith, load: Z_T, input: R, Z_C: Z_C, mark: [R, z]}
steps:
  Gamma_T:
    symbol: '\dot\Gamma_T'
    formula: reflection(Z_T, Z_C)
    form: polar
    ask: комплексния коефициент на отражение при товара
    say: Между товара и отрязъка остава стояща вълна, която се определя от отражението при товара.
  phi: {symbol: '\varphi_\Gamma', formula: arg(Gamma_T), unit: rad, say: Фазата му в радиани е}
  z:
    formula: first_maximum(phi, lam) if place == maximum else first_minimum(phi, lam)
    unit: cm
    ask: разстоянието от товара до най-близкия {{ place }} на напрежението
    say: >
      Правата и отразената вълна са във фаза в максимумите и в противофаза в минимумите. Търсеното място е на по-малко
      от $\lambda/2$ от товара.
    points: 1.5
    mistakes:
      extrema-swapped:
        formula: first_minimum(phi, lam) if place == maximum else first_maximum(phi, lam)
        say: Максимумът и минимумът на напрежението са разменени. Те са на разстояние $\lambda/4$ един от друг.
      not-the-nearest: {formula: z + lam / 2, say: Има такова място и с половин дължина на вълната по-близо до товара.}
  SWR: {formula: swr(Gamma_T), say: Коефициентът на стояща вълна в този участък е}
  R:
    formula: Z_C * SWR if place == maximum else Z_C / SWR
    also: ['re(lossless_input_impedance(Z_T, Z_C, 2 * pi / lam, z))']
    unit: Ω
    ask: входното съпротивление в това сечение в посока към товара
    say: Там, където напрежението е най-голямо, токът е най-малък, и обратно. Затова съпротивлението е
    mistakes:
      extrema-swapped:
        formula: Z_C**2 / R
        say: Съпротивлението е по-голямо от $Z_C$ в максимума на напрежението и по-малко от $Z_C$ в минимума.
      load-resistance: {formula: re(Z_T), say: 'Това е активната съставка на товара, а съпротивлението се изменя по линията.'}
  Z_x:
    formula: sqrt(Z_C * R)
    unit: Ω
    ask: характеристичното съпротивление на отрязъка, при което линията между генератора и отрязъка е съгласувана
    say: Входното съпротивление на отрязъка трябва да е равно на $Z_C$. От $Z_x^2/R = Z_C$ следва
    mistakes:
      load-modulus: {formula: sqrt(Z_C * abs(Z_T)), say: 'Отрязъкът е натоварен със съпротивлението $R$, а не с модула на $Z_T$.'}
