- en: the LaTeX is empty
  bg: формулата на LaTeX е празна
- en: the LaTeX is longer than the limit of {most} characters
  bg: формулата на LaTeX е по-дълга от допустимите {most} знака
- en: the LaTeX holds {character}, which the fonts do not have
  bg: формулата на LaTeX съдържа знака {character}, който липсва в шрифтовете
- en: the braces { } in '{source}' do not pair up
  bg: скобите { } в „{source}“ не са по двойки
- en: the LaTeX is nested deeper than the limit of {depth} levels
  bg: формулата на LaTeX е вложена по-дълбоко от допустимите {depth} нива
- en: the LaTeX lacks an argument, or breaks the line outside a matrix
  bg: във формулата на LaTeX липсва аргумент или има нов ред извън матрица
- en: '& belongs in a matrix'
  bg: знакът & се използва само в матрица
- en: the LaTeX command {token} lacks its argument or is out of place
  bg: във формулата на LaTeX {token} няма аргумент или не е на мястото си
- en: 'the LaTeX ''{source}'' is incomplete: look for a missing argument, \right or \end, or a double _ or ^'
  bg: 'формулата на LaTeX „{source}“ е непълна: потърсете липсващ аргумент, \right или \end, или удвоено _ или ^'
- en: 'the LaTeX holds a control character: in YAML, put single quotes round backslashes'
  bg: 'формулата на LaTeX съдържа управляващ знак: в YAML ограждайте текста с обратни наклонени черти с единични
    кавички'
- en: the LaTeX command {token} is not known
  bg: 'непознато означение на LaTeX: {token}'
- en: 'the LaTeX environment ''{name}'' is not known; these are: {names}'
  bg: 'непозната среда на LaTeX „{name}“; познатите са: {names}'
- en: '\text{…} can hold only plain words: close it before a command or a brace'
  bg: 'в \text{…} може да има само обикновени думи: затворете го преди следващата \ или скоба'
