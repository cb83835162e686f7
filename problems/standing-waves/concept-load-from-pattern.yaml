id: concept-load-from-pattern
title: Какъв е товарът според стоящата вълна
topic: standing-waves
level: 2
given:
  seen:
    choice:
      voltage_maximum: точно при товара напрежението има максимум
      voltage_minimum: точно при товара напрежението има минимум
      current_maximum: точно при товара токът има максимум
      current_minimum: точно при товара токът има минимум
      rising: при товара няма екстремум, а най-близкият до него екстремум на напрежението е максимум
      falling: при товара няма екстремум, а най-близкият до него екстремум на напрежението е минимум
  SWR: {from: 1.5, to: 5, step: 0.5}
statement: >
  По линия без загуби с характеристично съпротивление $Z_C$ е измерен коефициент на стояща вълна {{ SWR }}. Установено е,
  че {{ seen }}.
steps:
  load:
    ask: Какъв е товарът?
    options:
      high: чисто активен, с $R_T > Z_C$
      low: чисто активен, с $R_T < Z_C$
      inductive: активно-индуктивен
      capacitive: активно-капацитивен
    formula: >
      inductive if seen == rising else capacitive if seen == falling
      else high if seen == voltage_maximum or seen == current_minimum else low
    say: >
      Активен товар с $R_T > Z_C$ дава $\varphi_\Gamma = 0$, т.е. максимум на напрежението и минимум на тока при
      товара. При $R_T < Z_C$ е обратното. Индуктивен товар дава $0 < \varphi_\Gamma < \pi$ и най-близо до него е
      максимум на напрежението, а при капацитивен най-близо е минимум.
    mistakes:
      high-resistance:
        formula: high
        when: seen != voltage_maximum and seen != current_minimum
        say: При такъв товар точно в края на линията има максимум на напрежението и минимум на тока.
      low-resistance:
        formula: low
        when: seen != voltage_minimum and seen != current_maximum
        say: При такъв товар точно в края на линията има минимум на напрежението и максимум на тока.
      inductive:
        formula: inductive
        when: seen != rising
        say: При такъв товар в края на линията няма екстремум, а най-близо до него е максимум на напрежението.
      capacitive:
        formula: capacitive
        when: seen != falling
        say: При такъв товар в края на линията няма екстремум, а най-близо до него е минимум на напрежението.
