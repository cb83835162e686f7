- en: Compare it with a number.
  bg: Сравнете величината с число.
- en: '''{other}'' is not a case of {name}'
  bg: „{other}“ не е сред случаите на {name}
- en: Write LaTeX in single quotes, such as '\dot U_2'.
  bg: Пишете LaTeX в единични кавички, например '\dot U_2'.
- en: the text holds a private-use character
  bg: текстът съдържа нестандартен знак, например от шрифта Symbol
- en: the LaTeX holds №№, which is reserved
  bg: формулата на LaTeX съдържа запазеното съчетание №№
- en: Mend the LaTeX between the $ signs; for the sign itself write \$.
  bg: Поправете формулата между знаците $; за самия знак напишете \$.
