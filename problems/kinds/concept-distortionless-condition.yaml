id: concept-distortionless-condition
title: Условие за линия без изкривявания
topic: kinds
level: 2
given:
  R_0: {choice: [20, 30, 40, 60], unit: Ω/km}
  L_0: {choice: [10, 20, 25, 50], unit: mH/km}
  C_0: {choice: [30, 40, 50], unit: nF/km}
  k: {choice: [2, 4, 5]}
  power: {choice: [-1, 0, 1]}
  G_0: {formula: R_0 * C_0 / L_0 * k**power, digits: 4, unit: µS/km}
  changed:
    choice:
      resistance: съпротивлението $R_0$
      inductance: индуктивността $L_0$
      conductance: проводимостта $G_0$
      capacitance: капацитетът $C_0$
statement: >
  Кабел с повишена индуктивност има параметри {{ R_0 }}, {{ L_0 }}, {{ G_0 }} и {{ C_0 }}. От тях може да се променя
  само {{ changed }}.
steps:
  q:
    formula: R_0 * C_0 / (L_0 * G_0)
    say: Сравняваме $R_0/L_0$ с $G_0/C_0$. Отношението им е
  change:
    ask: Какво трябва да се направи с този параметър, за да бъде линията без изкривявания?
    options:
      increase: да се увеличи {{ k.number }} пъти
      decrease: да се намали {{ k.number }} пъти
      keep: да не се променя
      zero: да се сведе до нула
    formula: >
      keep if 0.9 < q < 1.1
      else decrease if (q if changed == resistance or changed == capacitance else 1 / q) > 1
      else increase
    say: >
      Линията е без изкривявания при $q = 1$. Отношението $q$ е правопропорционално на $R_0$ и $C_0$ и обратно
      пропорционално на $L_0$ и $G_0$.
    mistakes:
      wrong-direction:
        formula: increase if (q if changed == resistance or changed == capacitance else 1 / q) > 1 else decrease
        when: power != 0
        say: Тази промяна отдалечава $R_0/L_0$ и $G_0/C_0$ едно от друго, а те трябва да се изравнят.
      needless-increase:
        formula: increase
        when: power == 0
        say: Условието $R_0/L_0 = G_0/C_0$ вече е изпълнено и увеличението би го нарушило.
      needless-decrease:
        formula: decrease
        when: power == 0
        say: Условието $R_0/L_0 = G_0/C_0$ вече е изпълнено и намалението би го нарушило.
      condition-assumed:
        formula: keep
        when: power != 0
        say: При дадените стойности $R_0/L_0$ не е равно на $G_0/C_0$, така че линията изкривява сигнала.
      parameter-removed:
        formula: zero
        say: Нужно е равенството $R_0/L_0 = G_0/C_0$. То не се изпълнява, ако само един от параметрите е нула.
