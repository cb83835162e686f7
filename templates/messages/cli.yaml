# Said only at a terminal.
- en: Give a student with --pick or --discard, or --take-back and no student.
  bg: Посочете студент с --pick или --discard, или --take-back без студент.
- en: say what to decide
  bg: посочете какво решавате
- en: The answers with * count.
  bg: Оценяват се отговорите със *.
- en: Nothing was handed in.
  bg: Нищо не е предадено.
- en: No file has been imported.
  bg: Няма внесени файлове.
- en: Hand-in stays closed while results are released, and for a test in rows.
  bg: Приемането остава затворено, докато резултатите са обявени, както и при контролна по варианти.
- en: Hand-in is closed, but for students with an extension.
  bg: Приемането е затворено за всички освен за студентите с удължен срок.
- en: Hand-in is open.
  bg: Приемането е отворено.
- en: no item has the key '{key}'
  bg: няма случай с ключ „{key}“
- en: Accepted the drafts of {students}.
  bg: Приети са черновите на {students}.
- en: Decide with 'sbornik override' for one student, 'sbornik history' for which answer counts, or 'sbornik correct'
    for a problem. --dismiss leaves an item with a [key] as it is.
  bg: Решавайте със „sbornik override“ за един студент, със „sbornik history“ – кой отговор се оценява, а със „sbornik
    correct“ – за цяла задача. С --dismiss случай с [ключ] остава без промяна.
- en: It stands in [ ] after the item.
  bg: Той е в [ ] след случая.
- en: There is no such decision on the whole sheet.
  bg: Няма такова решение за цялата работа.
- en: '{folder} has the rows {rows} for {students}.'
  bg: '{folder} съдържа варианти {rows} за {students}.'
