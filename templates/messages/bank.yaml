- en: unknown unit '{unit}'
  bg: непозната мерна единица „{unit}“
- en: >-
    Use SI symbols with prefixes, such as kΩ, pF/m or dB/km. For any other unit write 'unit_label: {unit}': it is printed
    as it is, and formulas see the plain number.
  bg: >-
    Използвайте означенията от SI с представки, например kΩ, pF/m или dB/km. За друга единица напишете „unit_label: {unit}“:
    тя се отпечатва както е написана, а формулите получават самото число.
- en: has both 'unit' and 'unit_label'
  bg: зададени са едновременно „unit“ и „unit_label“
- en: Keep one of them.
  bg: Оставете само едното.
- en: a level in {unit} cannot be complex
  bg: ниво в {unit} не може да е комплексно число
- en: Write {example}.
  bg: Напишете {example}.
- en: takes a power in dBm or dBW for a number of decibels, but formulas see it in watts
  bg: мощност в dBm или dBW е използвана като число децибели, а във формулите тя е във ватове
- en: Work in watts, as in P / 10**(A / 10) or 10 * log10(P_1 / P_2). It is printed as a level.
  bg: Смятайте във ватове, например P / 10**(A / 10) или 10 * log10(P_1 / P_2). Мощността пак ще се отпечата като ниво.
- en: A problem goes by the 'id' in its file, and {path} has another.
  bg: Задачата се разпознава по реда „id“ във файла си, а в {path} той е друг.
- en: For your own problems, run the command in the course folder.
  bg: За собствени задачи изпълнете командата в папката на курса.
  browser: Собствените задачи трябва да са в папката problems на курса.
- en: unknown problem '{reference}'
  bg: непозната задача „{reference}“
- en: Rename {path} so that it ends in .yaml.
  bg: Преименувайте {path} така, че да завършва на .yaml.
- en: Change the 'id' in one of them.
  bg: Сменете „id“ в единия от двата файла.
- en: '''sbornik list'' shows the ids.'
  bg: „sbornik list“ показва идентификаторите.
  browser: Изберете задача от списъка със задачи.
- en: has the id '{problem}', as {other} does
  bg: има идентификатор „{problem}“, също като {other}
- en: needs {name} in nepers, but it is also taken as a number of decibels
  bg: тук {name} трябва да е в непери, а другаде се използва като число децибели
- en: Write {name} / 8.686 here.
  bg: Напишете тук {name} / 8.686.
- en: '''{text}'' is not the name of a given or a step'
  bg: „{text}“ не е име на дадена величина или на стъпка
- en: needs at least one part
  bg: нужен е поне един елемент
- en: '''{text}'' is neither the name of a given or a step nor LaTeX between $ signs'
  bg: „{text}“ не е нито име на дадена величина или стъпка, нито LaTeX между знаци $
- en: '{keys} cannot go with ''{kind}'''
  bg: '{keys} не може да се съчетае с „{kind}“'
- en: each part starts with '- ' and is exactly one of {kinds}
  bg: 'всеки елемент започва с „- “ и е точно едно от следните: {kinds}'
- en: 'a source has at most two labels: its voltage and its internal impedance'
  bg: 'източникът има най-много два надписа: напрежението и вътрешното си съпротивление'
- en: has more than the limit of {most} parts
  bg: елементите са повече от допустимите {most}
- en: '''gamma'' already holds the attenuation, so ''alpha'' cannot go with it'
  bg: „gamma“ вече съдържа затихването, затова не може да се зададе и „alpha“
- en: '''{kind}'' is a drawing of its own and must be the only part'
  bg: „{kind}“ е самостоятелен чертеж и трябва да е единственият елемент
- en: '''{kind}'' can only be the circuit''s first part; further on, use ''section'''
  bg: „{kind}“ може да е само първият елемент на схемата; по-нататък използвайте „section“
- en: nothing can follow '{kind}'; for an impedance across the line, use 'shunt'
  bg: след „{kind}“ не може да има друг елемент; за съпротивление, включено напречно на линията, използвайте „shunt“
- en: needs exactly one of {keys}
  bg: 'нужно е точно едно от следните: {keys}'
- en: needs {keys}
  bg: липсва {keys}
- en: 'Give one of: value; choice; from and to; re and im; abs and arg; formula.'
  bg: 'Задайте едно от следните: value; choice; from и to; re и im; abs и arg; formula.'
- en: the range passes the limit of {most} values or 12 digits
  bg: интервалът надхвърля допустимите {most} стойности или 12 цифри
- en: must say in exactly one way what values it takes
  bg: стойностите трябва да са зададени по точно един начин
- en: '''{text}'' cannot bound a range'
  bg: „{text}“ не може да е граница на интервал
- en: the range is empty
  bg: интервалът е празен
- en: needs both 'abs' and 'arg'
  bg: нужни са и „abs“, и „arg“
- en: a range needs both 'from' and 'to'
  bg: за интервал са нужни и „from“, и „to“
- en: For a complex given, use 're' and 'im'.
  bg: За комплексна величина използвайте „re“ и „im“.
- en: Make 'to' at least 'from', and 'step' more than zero.
  bg: „to“ трябва да е поне колкото „from“, а „step“ – по-голямо от нула.
- en: Use a larger 'step', or a unit with a prefix.
  bg: Увеличете „step“ или използвайте единица с представка.
- en: two cases have the same value
  bg: два от случаите имат една и съща стойност
- en: Give each its own, or leave all values out.
  bg: Дайте на всеки своя стойност или не задавайте стойност на нито един.
- en: 'Give ''ask: …'' to between 1 and {most} steps.'
  bg: 'Добавете „ask: …“ на поне една и най-много {most} стъпки.'
- en: Write a comparison such as R_T > Z_C. Inside [ ], put one that has a comma in single quotes.
  bg: Напишете сравнение, например R_T > Z_C. Ако е в [ ] и съдържа запетая, оградете го с единични кавички.
- en: Give at most {most}, or a finite absolute tolerance.
  bg: Задайте най-много {most} или краен абсолютен допуск.
- en: '{count} steps are asked'
  bg: стъпките с въпрос са {count}
- en: no asked step is worth any points
  bg: нито един въпрос не носи точки
- en: 'Give one ''points: 1''.'
  bg: 'Задайте „points: 1“ на някой от тях.'
- en: 'Use Latin letters, digits and _, and set how it prints, as in lam: {symbol: ''\lambda''}.'
  bg: 'Използвайте латински букви, цифри и _, а означението за печат задайте отделно, например lam: {symbol: ''\lambda''}.'
- en: '''{text}'' is not a condition'
  bg: „{text}“ не е условие
- en: Print only its symbol, or make it a given with a 'formula'.
  bg: Отпечатайте само означението ѝ или я направете дадена величина с „formula“.
- en: uses '{name}'
  bg: формулата използва „{name}“
- en: A given may use only givens above it.
  bg: Дадена величина може да използва само дадените над нея.
- en: has one option
  bg: има само един възможен отговор
- en: Give at least two.
  bg: Дайте поне два.
- en: the tolerance would accept anything
  bg: с този допуск всеки отговор би бил верен
- en: Compute one of these steps from givens or other steps.
  bg: Изразете една от тези стъпки чрез дадените величини или чрез други стъпки.
- en: '''{name}'' cannot be a name'
  bg: „{name}“ не може да бъде име
- en: '''{name}'' is both a given and a step'
  bg: „{name}“ е име и на дадена величина, и на стъпка
- en: Rename one.
  bg: Преименувайте едната.
- en: unknown name '{name}'
  bg: непознато име „{name}“
- en: '''{key}'' is a case of a given'
  bg: „{key}“ е случай на дадена величина
- en: the value of the step '{name}' would be on the worksheet
  bg: стойността на стъпката „{name}“ би се отпечатала на листа на студента
- en: the text of a case names a given that has cases
  bg: текстът на случай споменава величина, която също има случаи
- en: Use {% if %} instead.
  bg: Вместо това използвайте {% if %}.
- en: 'the steps form a cycle: {cycle}'
  bg: 'стъпките зависят една от друга в кръг: {cycle}'
- en: 'Compare: name == key.'
  bg: 'Напишете сравнение: име == случай.'
- en: '''{key}'' is both a case and an option'
  bg: „{key}“ е име и на случай, и на възможен отговор
- en: Rename one of the keys.
  bg: Преименувайте едното.
- en: must be up to 80 letters, digits and hyphens, such as quarter-wave-2
  bg: трябва да се състои от най-много 80 букви, цифри и тирета, например quarter-wave-2
- en: Use {{ name }}, {{ name.value }} or {% if name == 'key' %}…{% endif %}. In LaTeX, write {{ as { {.
  bg: Използвайте {{ name }}, {{ name.value }} или {% if name == 'key' %}…{% endif %}. В LaTeX пишете {{ като {
    {.
- en: the text is longer than the limit of {most} characters
  bg: текстът е по-дълъг от допустимите {most} знака
- en: Shorten it.
  bg: Съкратете написаното.
- en: a $ opens LaTeX that is never closed
  bg: знак $ отваря формула на LaTeX, която не е затворена
- en: Close it with $, or write \$ for the sign.
  bg: Затворете я с $, а за самия знак напишете \$.
- en: an {% if %} lacks its {% endif %}
  bg: на някое {% if %} му липсва {% endif %}
- en: a {{ … }} or {% … %} is mistyped
  bg: има грешка в някое {{ … }} или {% … %}
- en: cannot read the text ({fault})
  bg: текстът не може да се прочете ({fault})
- en: has too many conditions inside one another
  bg: има твърде много вложени едно в друго условия
- en: Use named cases instead.
  bg: Вместо тях използвайте именувани случаи.
- en: compares things that cannot be compared
  bg: сравняват се неща, които не могат да се сравнят
- en: unknown attribute '{name}'
  bg: непознато свойство „{name}“
- en: the text uses a construct that is not allowed
  bg: текстът съдържа непозволена конструкция
- en: is not a value that this key can take
  bg: не е допустима стойност за това поле
- en: must be {choices}
  bg: трябва да е {choices}
- en: holds more than the limit of {most} entries
  bg: записите са повече от допустимите {most}
- en: 'has too few entries: it needs at least {least}'
  bg: 'записите са твърде малко: най-малкият допустим брой е {least}'
- en: is longer than the limit of {most} characters
  bg: надхвърля допустимите {most} знака
- en: 'has too few characters: it needs at least {least}'
  bg: 'съдържа твърде малко знаци: най-малкият допустим брой е {least}'
- en: must be greater than or equal to {least}
  bg: трябва да е поне {least}
- en: must be greater than {least}
  bg: трябва да е повече от {least}
- en: must be less than or equal to {most}
  bg: трябва да е най-много {most}
- en: must be less than {most}
  bg: трябва да е по-малко от {most}
- en: must be a whole number
  bg: трябва да е цяло число
- en: must be a number
  bg: трябва да е число
- en: must be true or false
  bg: трябва да е true (да) или false (не)
- en: '{others} or {last}'
  bg: '{others} или {last}'
- en: passes the limit of {most} problems
  bg: задачите са повече от допустимите {most}
- en: Split the assignment.
  bg: Разделете заданието на части.
- en: Pick fewer, or widen 'from', 'topic' or 'level'. 'sbornik list' shows the bank.
  bg: Теглете по-малко задачи или разширете „from“, „topic“ или „level“. „sbornik list“ показва всички задачи.
  browser: Теглете по-малко задачи или разширете избора по списък, тема или ниво.
- en: names a problem and also picks
  bg: едновременно е посочена задача и е зададено теглене
- en: picks {pick} of only {count} problems
  bg: трябва да се изтеглят {pick} задачи, а подходящите са само {count}
- en: the problem is worth nothing
  bg: задачата не носи точки
- en: Keep either 'problem' or 'pick'.
  bg: Оставете или „problem“, или „pick“.
- en: two different problems have the id '{problem}'
  bg: две различни задачи имат идентификатор „{problem}“
- en: Give more than 0 points.
  bg: Задайте повече от 0 точки.
- en: Change one id.
  bg: Сменете идентификатора на едната.
- en: must be a number that is not negative, such as 2 or 0.5
  bg: трябва да е неотрицателно число, например 2 или 0.5
- en: must be a share of the points, such as 0.5 or 50%
  bg: трябва да е дял от точките, например 0.5 или 50%
- en: unknown key '{key}'
  bg: непознато поле „{key}“
- en: the key '{key}' is missing
  bg: липсва полето „{key}“
- en: 'Add ''{key}: …''.'
  bg: 'Добавете „{key}: …“.'
- en: is empty
  bg: няма съдържание
- en: Fill it in or remove it.
  bg: Попълнете полето или го премахнете.
- en: 'must hold ''key: value'' lines'
  bg: 'трябва да съдържа редове от вида „поле: стойност“'
- en: Check the indentation, and that a space follows each colon.
  bg: Проверете отстъпите и дали след всяко двоеточие има интервал.
- en: must be one text or number
  bg: трябва да е един текст или едно число
- en: 'Put it in single quotes if it starts with { or [ or contains '': ''.'
  bg: 'Ако започва с { или [ или съдържа „: “, оградете го с единични кавички.'
- en: must be a list
  bg: трябва да е списък
- en: Write it as [first, second].
  bg: Запишете го като [първо, второ].
- en: If it is the rest of a text with a comma, put that text in single quotes.
  bg: Ако това е продължение на текст със запетая, оградете целия текст с единични кавички.
- en: Remove it.
  bg: Премахнете го.
- en: '''{text}'' looks like a range'
  bg: „{text}“ прилича на интервал
- en: cannot read '{text}' as a number
  bg: „{text}“ не може да се прочете като число
- en: Give it in {unit}.
  bg: Задайте стойността в {unit}.
- en: Give a bare number, or set the 'unit' key.
  bg: Напишете само числото или задайте единицата в полето „unit“.
- en: '''{text}'' has the wrong unit'
  bg: „{text}“ е с неподходяща мерна единица
- en: the angle in '{text}' has no unit
  bg: ъгълът в „{text}“ е без мерна единица
- en: 'Write one number, or {from: …, to: …, step: …}.'
  bg: 'Напишете едно число или {from: …, to: …, step: …}.'
- en: Write it like 2.5, 1e-3, 50-j25 or 100 MHz.
  bg: Пишете например 2.5, 1e-3, 50-j25 или 100 MHz.
- en: Add ° or rad.
  bg: Добавете ° или rad.
- en: unknown topic '{word}'
  bg: непозната тема „{word}“
- en: unknown id or tag '{word}'
  bg: непознат идентификатор или етикет „{word}“
- en: unknown level '{word}'
  bg: непознато ниво „{word}“
- en: '''{value}'' {fault}'
  bg: „{value}“ {fault}
- en: '{problem} as issued'
  bg: '{problem} (както е раздадена)'
- en: '''{text}'' does not fit the page'
  bg: „{text}“ не се побира на страницата
- en: '''{text}'' is not an equation'
  bg: „{text}“ не е уравнение
- en: 'Add ''between: [from, to]'' with a range that holds its one real root.'
  bg: 'Добавете „between: [от, до]“ с интервал, в който е единственият му реален корен.'
- en: Compute the value in a step of its own.
  bg: Пресметнете стойността в отделна стъпка.
- en: Each step with 'solve' is the unknown of its own equation.
  bg: Всяка стъпка със „solve“ е неизвестното в своето уравнение.
- en: Eliminate some of them.
  bg: Изключете някои от тях.
- en: For several right options write '[first, second]'; to choose, 'first if condition else second'.
  bg: За няколко верни отговора пишете „[first, second]“, а за избор между тях – „first if условие else second“.
- en: Give 'alternatives' to the first step that differs, and compute the rest from it.
  bg: Задайте „alternatives“ само на първата стъпка, в която решенията се различават, и пресметнете останалите от нея.
- en: Give from {least} to {most} cm.
  bg: Задайте от {least} до {most} cm.
- en: Give its <svg> a viewBox.
  bg: Добавете viewBox в елемента <svg>.
- en: Give two finite real numbers, the smaller first.
  bg: Задайте две крайни реални числа, първо по-малкото.
- en: Make it smaller.
  bg: Намалете я.
- en: Put it in {folder}.
  bg: Поставете я в {folder}.
  browser: Качете я от „Ваша фигура“ в редактора на задачата.
- en: Save it again.
  bg: Запишете я отново.
- en: Save it as a PNG.
  bg: Запишете я като PNG.
- en: Save it as a plain SVG with its pictures embedded, or as a PNG.
  bg: Запишете я като обикновен SVG (Plain SVG) с вградени изображения или като PNG.
- en: Write its two sides with == between them, as in {name}**3 + {name} == 30.
  bg: Запишете двете му страни с == между тях, например {name}**3 + {name} == 30.
- en: computes with the option '{key}' as if it were a number or a condition
  bg: използва отговора „{key}“ като число или като условие
- en: does not say its size
  bg: не посочва размера си
- en: has both '{first}' and '{second}'
  bg: има едновременно „{first}“ и „{second}“
- en: has more than the limit of {most} megapixels
  bg: надхвърля ограничението от {most} мегапиксела
- en: has more than the limit of {most} shapes
  bg: надхвърля ограничението от {most} елемента
- en: holds a script
  bg: съдържа скрипт
- en: holds text in a form that cannot be printed
  bg: съдържа текст във вид, който не може да се отпечата
- en: is an SVG, and this format takes only pictures made of pixels
  bg: е във формат SVG, а тук се приемат само растерни изображения
- en: is another picture than the problem's
  bg: е различна фигура от тази на задачата
- en: is not a range
  bg: не е интервал
- en: is not an SVG, PNG or JPEG picture
  bg: не е изображение във формат SVG, PNG или JPEG
- en: lists something that is not one of the step's options
  bg: изброява нещо, което не е сред отговорите на стъпката
- en: loads another file
  bg: зарежда друг файл
- en: needs '{key}' beside it
  bg: може да стои само заедно с „{key}“
- en: the alternatives combine into more than the limit of {most} solutions
  bg: съчетанията на „alternatives“ надхвърлят ограничението от {most} решения
- en: the equation does not hold '{name}'
  bg: в уравнението не участва „{name}“
- en: the equation is not linear in {names}
  bg: уравнението не е линейно спрямо {names}
- en: the picture is damaged
  bg: изображението е повредено
- en: the system has more than the limit of {most} unknowns
  bg: системата надхвърля ограничението от {most} неизвестни
- en: there is no picture '{name}'
  bg: няма фигура „{name}“
- en: uses '{name}', which is marked by hand and has no value
  bg: използва „{name}“, която се оценява от преподавателя и няма стойност
