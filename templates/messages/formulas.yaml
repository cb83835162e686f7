- en: a pure number
  bg: безразмерно число
- en: an exponent
  bg: степенен показател
- en: the two cases
  bg: двата случая
- en: takes {operator} of {unit}, but it needs a pure number
  bg: прилага {operator} към {unit}, а е нужно безразмерно число
- en: mixes {others} and {last} in {where}
  bg: смесва {others} и {last} в {where}
- en: raises {unit} to a power that varies
  bg: повдига {unit} на променлива степен
- en: Split it into several steps.
  bg: Разделете я на няколко стъпки.
- en: Write products with * (2*pi*f), imaginary numbers as 25j or j*X, and close every bracket.
  bg: Пишете произведенията със * (2*pi*f), имагинерните числа като 25j или j*X и затваряйте всяка скоба.
- en: For one number write {number}; for two, put a space after the comma.
  bg: За едно число напишете {number}; за две числа оставете интервал след запетаята.
- en: the formula passes the limit of {depth} levels or {terms} terms
  bg: формулата надхвърля допустимите {depth} нива или {terms} члена
- en: Use numbers, names, + - * / **, comparisons, 'a if condition else b' and the documented functions.
  bg: Използвайте числа, имена, + - * / **, сравнения, „a if условие else b“ и описаните в ръководството функции.
- en: the formula is longer than the limit of {most} characters
  bg: формулата е по-дълга от допустимите {most} знака
- en: '''{text}'' is not allowed in a formula'
  bg: „{text}“ не е позволено във формула
- en: It takes {count}; write decimals with a point.
  bg: Броят им трябва да е {count}; пишете десетичните дроби с точка.
- en: 'Name the wavelength lam: lambda is a reserved word.'
  bg: 'Наречете дължината на вълната lam: lambda е запазена дума.'
- en: cannot read the formula '{source}'
  bg: формулата „{source}“ не може да се прочете
- en: For a product write {product}.
  bg: За произведение напишете {product}.
- en: See the list in docs/authoring.md.
  bg: Вижте списъка в „Помощ“ или в docs/authoring.bg.md.
- en: unknown function '{name}'
  bg: непозната функция „{name}“
- en: '{name} is given {count} operands'
  bg: броят на аргументите на {name} е {count}
- en: a number in the formula is too large
  bg: число във формулата е твърде голямо
- en: Add it under 'given' or 'steps'.
  bg: Добавете го в „given“ или в „steps“.
- en: For infinity write inf.
  bg: За безкрайност напишете inf.
- en: Names are in Latin letters; check for a Cyrillic look-alike.
  bg: Имената се пишат на латиница; проверете за подобна на вид кирилска буква.
- en: If it is the function, write {example}.
  bg: Ако това е функцията, пишете {example}.
- en: 'Write sum(term, k, first, last), where the counter k is no given or step: sum(q**k, k, 0, n).'
  bg: 'Пишете sum(събираемо, k, от, до), където броячът k не е име на величина или стъпка: sum(q**k, k, 0, n).'
- en: a sum stands inside a sum
  bg: има сума в друга сума
- en: cannot read the sum '{text}'
  bg: сумата „{text}“ не може да се прочете
- en: the range
  bg: границите
