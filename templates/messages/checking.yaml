- en: the unit '{written}' is read as {unit}
  bg: единицата „{written}“ е разчетена като {unit}
- en: If that is meant, write {unit}. If not, name the unit in 'unit' or 'unit_label'.
  bg: Ако имате предвид това, напишете {unit}. Ако не, посочете единицата в „unit“ или в „unit_label“.
- en: Use 'carried', a general mistake or one that a problem names.
  bg: Използвайте „carried“, кода на обща грешка или код, зададен в някоя от задачите.
- en: no mistake has the code '{code}'
  bg: няма грешка с код „{code}“
- en: '{step} needs the given ''{name}'', which the sheet does not print'
  bg: за {step} е нужна дадената величина „{name}“, а тя не се отпечатва на листа
- en: Put {{ {name} }} in the statement.
  bg: Добавете {{ {name} }} в условието.
- en: Widen the ranges of the givens that it depends on, or make their steps finer.
  bg: Разширете интервалите на дадените величини, от които зависи отговорът, или намалете стъпките им.
- en: some step has no value in {share} of draws
  bg: някоя стъпка няма стойност в {share} от тегленията
- en: some mistake lands near the key in {share} of draws
  bg: някоя типична грешка дава почти верния отговор в {share} от тегленията
- en: rounding spoils the answers in {share} of draws
  bg: закръглянето разваля отговорите в {share} от тегленията
- en: Use shorter lines, ask for the sensitive step, or give an answer near zero a 'tolerance'.
  bg: Използвайте по-къси линии, задайте въпрос за чувствителната стъпка или дайте допуск („tolerance“) на отговор,
    близък до нула.
- en: Correct the formula or the ranges. If that is meant, state what {name} may be under 'expect'.
  bg: Поправете формулата или интервалите. Ако това е нарочно, опишете в „expect“ какви стойности може да има {name}.
- en: Correct the formulas, or move the condition to 'require' to reject such draws.
  bg: Поправете формулите или преместете условието в „require“, за да се отхвърлят такива тегления.
- en: a neighbour's answers earn {share} of the points
  bg: отговорите на съседа носят {share} от точките
- en: '{fault} in {count} of {total} variants'
  bg: '{fault} в {count} от {total} варианта'
- en: Choose ranges where the mistakes matter, or limit them with 'when'.
  bg: Изберете интервали, в които грешките личат, или ги ограничете с „when“.
- en: Exclude the division by zero under 'require'. If it is meant, write 'inf if … else …'.
  bg: Изключете делението на нула в „require“. Ако то е нарочно, напишете „inf if … else …“.
- en: the condition fails
  bg: условието не е изпълнено
- en: a neighbour's answer is right {share} of the time
  bg: отговорът на съседа е верен в {share} от случаите
- en: the mistake gives the right answer, or nearly, in {share} of draws
  bg: тази грешка дава верния отговор или почти него в {share} от тегленията
- en: Correct its formula, choose ranges where it matters, or limit it with 'when'.
  bg: Поправете формулата ѝ, изберете интервали, в които тя личи, или я ограничете с „when“.
- en: the answer is infinite
  bg: отговорът е безкрайност
- en: this route disagrees with the formula
  bg: този начин на решаване се разминава с формулата
- en: there are only about {count} variants
  bg: различните варианти са само около {count}
- en: Correct the formula, or the 'unit' of the step or of what it uses. Formulas are in SI units.
  bg: Поправете формулата или единицата („unit“) на стъпката или на величините в нея. Формулите работят в SI.
- en: That is right only if a number in it has a unit, as the 60 Ω in 60*ln(D/d).
  bg: Това е вярно само ако някое число в нея има мерна единица, както 60 Ω в 60*ln(D/d).
- en: the formula gives {found}, but the solution will print no unit
  bg: формулата дава {found}, но в решението няма да се отпечата единица
- en: the condition {fault}
  bg: условието {fault}
- en: the formula {fault}
  bg: формулата {fault}
- en: Add 'unit'.
  bg: Добавете „unit“.
- en: the formula gives {found}, but the unit is {unit}
  bg: формулата дава {found}, а зададената единица е {unit}
- en: the formula gives {found}, but the unit is missing
  bg: формулата дава {found}, а единица не е зададена
- en: '''{text}'' would be printed as it is written'
  bg: „{text}“ ще се отпечата буквално
- en: 'A name stands in two braces: {{ name }}.'
  bg: 'Името се пише в двойни скоби: {{ name }}.'
- en: A title is plain text.
  bg: Заглавието е обикновен текст.
- en: For emphasis write **bold** or *italic*, closed on the same line; for the sign itself, \*.
  bg: За открояване пишете **получер** или *курсив* в рамките на един ред, а за самата звездичка – \*.
- en: HTML is not read. {how}
  bg: HTML не се поддържа. {how}
- en: If they go in pairs, keep 'alternatives' in one, and compute the other from it.
  bg: Ако вървят по двойки, оставете „alternatives“ в едната стъпка и пресметнете другата от нея.
- en: List pictures under 'images'.
  bg: Изброете фигурите в „images“.
- en: 'Lists and tables work in the statement. Begin it with ''statement: |'', which keeps its lines.'
  bg: 'Списъци и таблици може да има в условието. Започнете го със „statement: |“, за да се запазят редовете му.'
- en: Look for 0/0 or an equation without a single root, and exclude the case under 'require'.
  bg: Потърсете 0/0 или уравнение без единствен корен и изключете този случай в „require“.
- en: Put maths between $ signs, as in $Z_C$.
  bg: Оградете формулата със знаци $, например $Z_C$.
- en: Write the sign or the address itself.
  bg: Напишете самия знак или адрес.
- en: each value of {second} is accepted with each of {first}
  bg: всяка стойност на {second} се приема с всяка стойност на {first}
- en: the list would be printed in one line
  bg: списъкът ще се отпечата на един ред
