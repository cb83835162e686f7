- en: 'no variant can be solved on a calculator: rounding to {digits} digits spoils the answers'
  bg: 'нито един вариант не може да се реши с калкулатор: закръглянето до {digits} цифри разваля отговорите'
- en: Use shorter lines, avoid differences of near-equal values, or give an answer near zero a 'tolerance'.
  bg: Използвайте по-къси линии, избягвайте разлики на почти равни стойности или дайте допуск („tolerance“) на отговор,
    близък до нула.
- en: 'Loosen it, or widen the ranges. Numbers in a condition are in SI units: 100 MHz is 100e6.'
  bg: 'Отслабете условието или разширете интервалите. Числата в условията са в SI: 100 MHz е 100e6.'
- en: Loosen it, or narrow the ranges to values that meet it. 'sbornik check' shows what is rejected.
  bg: Отслабете условието или стеснете интервалите до стойности, които го изпълняват. „sbornik check“ показва какво
    се отхвърля.
  browser: Отслабете условието или стеснете интервалите до стойности, които го изпълняват.
- en: none of {count} draws satisfies these conditions together
  bg: нито едно от {count} тегления не изпълнява тези условия едновременно
- en: too few draws are acceptable to give everyone a variant
  bg: приемливите тегления не стигат, за да получи всеки свой вариант
- en: a formula never gives one of its step's options
  bg: някоя формула никога не дава възможен отговор на своята стъпка
- en: Let it give their keys.
  bg: Тя трябва да дава името на един от възможните отговори.
- en: the formula has no value in any variant
  bg: формулата няма стойност в нито един вариант
- en: Look for 0/0, ∞ − ∞ or 0·∞.
  bg: Потърсете 0/0, ∞ − ∞ или 0·∞.
- en: none of {count} draws satisfies this condition
  bg: нито едно от {count} тегления не изпълнява това условие
- en: Look for 0/0, ∞ − ∞ or 0·∞ in the formula, or use other givens.
  bg: Потърсете във формулата 0/0, ∞ − ∞ или 0·∞ или задайте други стойности.
- en: has no value for these givens
  bg: формулата няма стойност при тези данни
- en: '{problem} has no given ''{name}'''
  bg: в {problem} няма дадена величина „{name}“
- en: '''{text}'' is not one of its cases'
  bg: „{text}“ не е сред случаите на величината
- en: --set {name}
  bg: --set {name}
  browser: стойност на {name}
- en: Give a range, in the step's unit, in which its sides cross exactly once.
  bg: Задайте интервал в мерната единица на стъпката, в който двете страни се изравняват точно веднъж.
- en: See that none follows from the others.
  bg: Проверете дали някое от тях не следва от останалите.
- en: the equation has no root in this range, or several
  bg: уравнението няма корен в този интервал или има няколко
- en: the equations have no single solution
  bg: уравненията нямат единствено решение
