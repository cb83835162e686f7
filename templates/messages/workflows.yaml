- en: 'Not in this class list, but kept: {students}. ''sbornik override --remove'' takes a student out.'
  bg: 'Няма ги в този списък, но остават: {students}. Студент се отписва със „sbornik override --remove“.'
  browser: 'Няма ги в този списък, но остават: {students}. Студент се отписва от страницата „Студенти“ на курса.'
- en: '''{listed}'' in the class list is taken as {known} ({name}), who has a sheet already.'
  bg: „{listed}“ от списъка е приет за {known} ({name}), който вече има лист.
- en: '{known} ({name}) is now {listed}, with the same variant, link and answers.'
  bg: '{known} ({name}) вече е с номер {listed}, със същия вариант, връзка и отговори.'
- en: a class can share at most {most} rows
  bg: общите варианти са най-много {most}
- en: already has a sheet for each student, so it cannot have rows
  bg: вече има отделен лист за всеки студент и не може да стане по общи варианти
- en: Leave out --variants to give each student a sheet of their own.
  bg: Без --variants всеки студент получава свой лист.
  browser: Намалете броя им или дайте на всеки студент свой лист.
- en: Name another folder after -o.
  bg: Посочете друга папка след -o.
  browser: Създайте нова работа.
