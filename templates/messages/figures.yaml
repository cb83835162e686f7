- en: the plot shows '{name}' but has no 'Z_C'
  bg: графиката показва „{name}“, но няма „Z_C“
- en: Add Z_C to the plot.
  bg: Добавете Z_C към графиката.
- en: '''readable'' is for a plot with ''on: sheet'''
  bg: '„readable“ е само за графика с „on: sheet“'
- en: '''second_source'' cannot be the circuit''s first part; there, use ''source'''
  bg: „second_source“ не може да е първият елемент на схемата; там използвайте „source“
- en: '''source'' can only be the circuit''s first part; further on, use ''second_source'''
  bg: „source“ може да е само първият елемент на схемата; по-нататък използвайте „second_source“
- en: '''{name}'' cannot be read off the plot'
  bg: „{name}“ не може да се отчете от графиката
- en: '''{name}'' has no place on a Smith chart'
  bg: „{name}“ няма място върху диаграмата на Смит
- en: '''{name}'' is in {unit}, but is drawn as {role}'
  bg: величината „{name}“ е в {unit}, а е начертана като {role}
- en: '''{name}'' lies on neither axis of the plot'
  bg: величината „{name}“ не лежи на нито една от осите на графиката
- en: Correct its formula.
  bg: Поправете формулата ѝ.
- en: 'For other ends, write the voltage as a plot with ''kind: formula''.'
  bg: 'При други краища задайте напрежението като графика с „kind: formula“.'
- en: It must be a round value on a line of the grid, at which a curve ends, jumps, turns or crosses zero. Give it a coarser
    'step', or print it in the statement.
  bg: Стойността трябва да е кръгла и да лежи на линия от мрежата, където някоя крива свършва, скача, сменя посоката си
    или пресича нулата. Задайте ѝ по-едра стъпка („step“) или я отпечатайте в условието.
- en: Make 'to' finite and larger than 'from'.
  bg: Задайте крайна стойност на „to“, по-голяма от „from“.
- en: 'Mark a quantity of the same kind as an axis, or give its place: {at: …, value: {name}}.'
  bg: 'Отбележете величина от вида на някоя от осите или посочете мястото ѝ: {at: …, value: {name}}.'
- en: Mark an impedance, an admittance, a Γ, a standing-wave ratio or a distance.
  bg: Отбележете съпротивление, проводимост, Γ, коефициент на стояща вълна или разстояние.
- en: Name another quantity here, or draw this one with the part or key of its own kind.
  bg: Посочете тук друга величина или начертайте тази с елемента или ключа за нейния вид.
- en: Plot its abs(…), re(…), im(…) or arg(…), or narrow the range.
  bg: Начертайте abs(…), re(…), im(…) или arg(…) от нея или стеснете интервала.
- en: Unless it is to be read off the plot, mark it only in the solution.
  bg: Ако не трябва да се отчита от графиката, отбележете я само в решението.
- en: a bounce diagram on the sheet has no values, so it takes no 'mark'
  bg: диаграмата на отраженията върху листа е без стойности, затова не приема „mark“
- en: a capacitor
  bg: кондензатор
- en: a constant of propagation
  bg: константа на предаване
- en: a current
  bg: ток
- en: a length
  bg: дължина
- en: a line
  bg: линия
- en: a load
  bg: товар
- en: a mark is a name, or has 'at', 'value' or both
  bg: отметката е име или съдържа „at“, „value“ или и двете
- en: a source's EMF
  bg: е.д.н. на генератор
- en: a time
  bg: време
- en: a voltage
  bg: напрежение
- en: an axis cannot be in {unit}; compute the level, and name it in 'unit_label'
  bg: оста не може да е в {unit}; изчислете нивото и го назовете в „unit_label“
- en: an impedance
  bg: съпротивление
- en: an inductor
  bg: бобина
- en: 'cannot be plotted: {fault}'
  bg: 'не може да се начертае: {fault}'
- en: may hold only words, LaTeX between two $ signs, and {{ name }} outside them
  bg: може да съдържа само думи, LaTeX между два знака $ и {{ name }} извън тях
- en: needs 'curves', or for empty axes 'to' under 'y'
  bg: трябва да има „curves“, а за празни оси – „to“ в „y“
- en: the curve has complex values
  bg: кривата има комплексни стойности
- en: the curve has no finite value
  bg: кривата няма нито една крайна стойност
- en: the ends are not resistive, or the delay is not positive
  bg: съпротивленията в краищата не са активни или закъснението не е положително
- en: the formula gives {found}, but its axis has {unit}
  bg: формулата дава {found}, а оста ѝ е в {unit}
- en: the moment of switching
  bg: момент на комутация
- en: the range is empty or endless
  bg: интервалът е празен или безкраен
- en: the sheet's plot marks '{name}', which is asked for
  bg: графиката върху листа отбелязва „{name}“, а тази величина се търси
