- en: '''sbornik template'' lists them.'
  bg: Командата „sbornik template“ ги изброява.
  browser: Проверете името на шаблона.
- en: Copy a bundled template or wording file into your course, to edit it.
  bg: Копира вграден шаблон или файл с фрази във Вашия курс, за да го редактирате.
- en: Edit it, or delete it to start again from the bundled one.
  bg: Редактирайте го или го изтрийте, за да започнете отново от вградения.
- en: Without it, the names are listed.
  bg: Без него се изброяват имената.
- en: Wrote {file}. The course now uses it; delete it to go back to the bundled one.
  bg: Записан е {file}. Курсът вече използва него; изтрийте го, за да се върнете към вградения.
- en: '[NAME]'
  bg: '[ИМЕ]'
- en: is already in the course
  bg: вече е в курса
- en: several templates are named '{name}'
  bg: няколко шаблона се казват „{name}“
