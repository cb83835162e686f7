id: concept-per-unit-length
title: Смисъл на параметрите за единица дължина
topic: parameters
level: 1
given:
  parameter:
    choice:
      resistance: $R_0$
      inductance: $L_0$
      conductance: $G_0$
      capacitance: $C_0$
statement: >
  Всеки елементарен участък от двупроводна линия се замества със схема от четири елемента. Един от тях се определя
  от параметъра {{ parameter }}.
steps:
  meaning:
    ask: Кое явление се отчита с този параметър?
    options:
      heating: загубите на енергия от тока в самите проводници
      magnetic: натрупването на енергия в магнитното поле
      leakage: загубите на енергия в изолацията между проводниците
      electric: натрупването на енергия в електрическото поле
    formula: >
      heating if parameter == resistance else magnetic if parameter == inductance
      else leakage if parameter == conductance else electric
    say: >
      Надлъжните параметри са свързани с тока: $R_0$ отчита загряването на проводниците, а $L_0$ – магнитното им поле.
      Напречните са свързани с напрежението: $G_0$ отчита загубите в изолацията, а $C_0$ – електрическото поле между
      проводниците.
    mistakes:
      conductor-losses:
        formula: heating
        when: parameter != resistance
        say: Загубите в проводниците се отчитат от $R_0$.
      magnetic-field:
        formula: magnetic
        when: parameter != inductance
        say: Магнитното поле се създава от тока и се отчита от $L_0$.
      insulation-losses:
        formula: leakage
        when: parameter != conductance
        say: Загубите в изолацията се отчитат от проводимостта $G_0$, която не е реципрочна на $R_0$.
      electric-field:
        formula: electric
        when: parameter != capacitance
        say: Електрическото поле се създава от напрежението и се отчита от $C_0$.
