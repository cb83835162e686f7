- en: the problem in {file} already has the id '{name}'
  bg: задачата във файла {file} вече има идентификатор „{name}“
- en: Choose another id.
  bg: Изберете друг идентификатор.
- en: the id cannot be told at a glance
  bg: идентификаторът не се разпознава
- en: 'Write it on the first line, without spaces, as in id: my-problem.'
  bg: 'Напишете го на първия ред, без интервали в него, например „id: moya-zadacha“.'
- en: Choose another id. To replace that problem, open it in the bank and copy it as a replacement.
  bg: Изберете друг. За да замените нея, отворете я в „Задачи“ и натиснете „Замени с моя“.
- en: a bundled problem has the id '{name}'
  bg: има вградена задача с идентификатор „{name}“
- en: 'these assignments know the problem as ''{name}'': {titles}'
  bg: 'задачата участва като „{name}“ в тези работи: {titles}'
- en: Put that id back. For a new problem, copy this one.
  bg: Върнете този идентификатор. Ако искате нова задача, копирайте тази.
- en: cannot be removed ({reason})
  bg: не може да се премахне ({reason})
- en: the problem in {file} has taken its name
  bg: името ѝ вече е заето от задачата във файла {file}
- en: Delete that one first.
  bg: Първо изтрийте нея.
- en: the problem already has a circuit
  bg: задачата вече има схема
- en: Edit it, or delete it first.
  bg: Променете я или първо изтрийте редовете на „circuit“.
- en: no place for it was found in the text
  bg: не е ясно къде в текста да се добави
- en: Mend the faults first, and write each key on a line of its own.
  bg: Първо поправете грешките и напишете всеки ключ на отделен ред.
- en: no step asks for a number yet
  bg: още няма въпрос с числов отговор
- en: Add one first.
  bg: Първо добавете такъв.
