id: branching-line
title: Линия, която се разклонява към два товара
topic: circuits
level: 3
given:
  Z_C: {choice: [50, 60, 75], unit: Ω}
  lam: {from: 2, to: 12, step: 0.2, unit: m}
  l: {from: 0.5, to: 8, step: 0.1, unit: m}
  l_1: {from: 0.3, to: 5, step: 0.1, unit: m}
  l_2: {from: 0.3, to: 5, step: 0.1, unit: m}
  R_T1: {from: 20, to: 240, step: 5, unit: Ω}
  Z_T2: {re: {from: 20, to: 180, step: 5}, im: {from: -100, to: 100, step: 5}, unit: Ω}
  P: {from: 10, to: 500, step: 5, unit: W}
require:
  - abs(im(Z_T2)) >= 15
  - abs(reflection(R_T1, Z_C)) > 0.15
  - 0.08 < l / lam < 0.95
  - 0.06 < l_1 / lam < 0.7
  - 0.06 < l_2 / lam < 0.7
  - 0.12 < P_1 / P < 0.88
  - min(abs(cos(beta * l)), min(abs(cos(beta * l_1)), abs(cos(beta * l_2)))) > 0.05
statement: >
  Предавател захранва кабел с дължина {{ l }}. Активната мощност, която постъпва в кабела, е {{ P }}. В края му са
  свързани паралелно два клона. Първият е с дължина {{ l_1 }} и завършва с антена със съпротивление {{ R_T1 }}, а
  вторият е с дължина {{ l_2 }} и завършва с антена със съпротивление {{ Z_T2 }}. Трите кабела са без загуби, със
  {{ Z_C }} и дължина на вълната {{ lam }}.
circuit:
  - input: Z_in
  - {line: Z_C, length: l}
  - branch:
      - [{line: Z_C, length: l_1}, {load: R_T1}]
      - [{line: Z_C, length: l_2}, {load: Z_T2}]
steps:
  beta: {formula: 2 * pi / lam, unit: rad/m, say: Константата на фазата е една и съща в трите кабела.}
  Z_in1:
    formula: lossless_input_impedance(R_T1, Z_C, beta, l_1)
    unit: Ω
    ask: комплексното входно съпротивление на първия клон
    say: Движим се от товарите към предавателя. Най-напред пренасяме съпротивлението на първата антена до разклонението.
  Z_in2:
    formula: lossless_input_impedance(Z_T2, Z_C, beta, l_2)
    unit: Ω
    ask: комплексното входно съпротивление на втория клон
    say: По същия начин пренасяме и съпротивлението на втората антена.
  Z_E: {formula: 'parallel(Z_in1, Z_in2)', unit: Ω, say: Товар на общия кабел са паралелно свързаните входове на двата клона.}
  Z_in:
    formula: lossless_input_impedance(Z_E, Z_C, beta, l)
    unit: Ω
    ask: комплексното входно съпротивление на общия кабел при предавателя
    say: Пренасяме този товар до входа.
    points: 2
    mistakes:
      series-for-parallel:
        formula: lossless_input_impedance(Z_in1 + Z_in2, Z_C, beta, l)
        say: Клоновете са взети като свързани последователно, а те са паралелно.
      feeder-ignored:
        formula: Z_E
        say: Това е съпротивлението в разклонението. То трябва да се пренесе и по общия кабел.
  G_1:
    formula: re(Z_in1) / abs(Z_in1)**2
    unit: mS
    say: >
      Двата клона са под едно напрежение $U$ и всеки приема мощност $U^2 G$, където $G$ е реалната част на входната му
      проводимост. За първия клон тя е
  G_2: {formula: re(Z_in2) / abs(Z_in2)**2, unit: mS, say: За втория клон тя е}
  P_1:
    formula: P * G_1 / (G_1 + G_2)
    unit: W
    ask: активната мощност в първата антена
    say: Кабелите нямат загуби, така че цялата мощност се разделя между антените пропорционално на тези проводимости.
    mistakes:
      equal-shares: {formula: P / 2, say: Мощността се дели поравно само при равни активни проводимости на клоновете.}
      shared-by-resistance:
        formula: P * re(Z_in1) / (re(Z_in1) + re(Z_in2))
        say: Пропорционално на активните съпротивления мощността се дели при последователно свързване, а не при паралелно.
  P_2:
    formula: P * G_2 / (G_1 + G_2)
    also: [P - P_1]
    unit: W
    ask: активната мощност във втората антена
    say: Останалата мощност стига до втората антена.
    points: 0.5
