- en: is not a course
  bg: не е папка на курс
- en: Use at least {least} characters, such as a few words.
  bg: Използвайте поне {least} знака, например няколко думи.
- en: the password is too short
  bg: паролата е твърде кратка
- en: must be a percentage such as 60%
  bg: трябва да е процент, например 60%
- en: no part has any weight
  bg: нито една част няма тегло
- en: Give one a weight above 0.
  bg: Дайте на поне една тегло над 0.
- en: the column is worth nothing
  bg: колоната не носи точки
- en: two parts are named '{name}'
  bg: две части се казват „{name}“
- en: there is no column '{name}'
  bg: няма колона „{name}“
- en: '''{name}'' drops all of its results'
  bg: в „{name}“ отпадат всички резултати
- en: Drop fewer.
  bg: Намалете броя на отпадащите.
- en: Change it in a text editor.
  bg: Променете го с текстов редактор.
- en: is laid out in a way that cannot be edited here
  bg: е подреден по начин, който не може да се променя оттук
- en: there is no list
  bg: няма списък
- en: Choose its file, or paste it.
  bg: Изберете файла му или го поставете в полето.
- en: the course needs a name
  bg: курсът трябва да има име
- en: Choose a file that was made as a backup of a course.
  bg: Изберете файл, изтеглен като резервно копие на курс.
- en: is not a backup of a course
  bg: не е резервно копие на курс
- en: unpacks to more than the limit of 20 GB or 200,000 files
  bg: след разархивиране надхвърля 20 GB или 200 000 файла
- en: '''{title}'' already has answers'
  bg: по „{title}“ вече има отговори
- en: no problem is ticked
  bg: не е отметната нито една задача
- en: Hide it from the students, and leave it out of the final grade.
  bg: Скрийте я от студентите и я изключете от крайната оценка.
- en: Tick at least one.
  bg: Отметнете поне една.
- en: 'Not in the class list, but listed for their results: {students}.'
  bg: 'Няма ги в списъка на курса, но са включени, защото имат резултати: {students}.'
- en: there is no run '{name}' in output
  bg: в папката output няма работа „{name}“
- en: '''{title}'' has no results yet, and counts as 0.'
  bg: По „{title}“ още няма резултати и тя се брои за 0.
- en: Name the folder that has course.yaml, or make one with 'sbornik open'.
  bg: Посочете папката с course.yaml или създайте курс със „sbornik open“.
  browser: Посочете папката, в която е файлът course.yaml.
- en: Add the class list, or change whom it is for.
  bg: Добавете списъка на студентите или променете за кого е работата.
- en: there is nobody to make '{title}' for
  bg: няма за кого да се състави „{title}“
- en: '{number} already belongs to {name}'
  bg: номер {number} вече е на {name}
- en: '''{number}'' cannot be a faculty number'
  bg: „{number}“ не може да е факултетен номер
- en: '''{email}'' is not an e-mail address'
  bg: „{email}“ не е имейл адрес
- en: a student needs a faculty number or an e-mail
  bg: студентът трябва да има факултетен номер или имейл
- en: the class would be empty
  bg: в курса не би останал нито един студент
- en: Correct it, or leave it out.
  bg: Поправете го или оставете полето празно.
- en: Fill in one of them.
  bg: Попълнете поне едно от двете.
- en: Check the faculty number.
  bg: Проверете факултетния номер.
- en: Add the other students first.
  bg: Първо добавете останалите студенти.
- en: Give 0 to {most}.
  bg: От 0 до {most}.
- en: this needs Moodle's grading worksheet
  bg: за това е нужен работният лист за оценяване от Moodle
- en: nobody has handed in yet
  bg: още никой не е предал
- en: 'The work stopped unexpectedly. Nothing is lost: start it again.'
  bg: 'Работата спря неочаквано. Нищо не е загубено: пуснете я отново.'
- en: 'These have results but count in no part of the final grade: {titles}.'
  bg: 'Тези работи имат резултати, но не влизат в крайната оценка: {titles}.'
- en: Nothing counts in the part '{name}' yet, so it is 0 for everyone.
  bg: Към частта „{name}“ още не се брои нищо и тя е 0 за всички.
- en: '''{title}'' has a notice on an imported file in review, so answers may be missing.'
  bg: В „{title}“ чака преглед бележка за внесен файл, така че може да липсват отговори.
