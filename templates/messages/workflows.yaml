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
- en: 'The edited assignment changes marks: {changes}. Run ''sbornik grade'' again.'
  bg: Редакцията на работата променя {changes}. Изпълнете отново „sbornik grade“.
  browser: Редакцията на работата променя {changes}. Изтеглете отново резултатите от страницата „Файлове“.
- en: The opening time
  bg: Началният час
- en: The deadline
  bg: Крайният срок
- en: '{which}, {written}, is in the hour that summer time skips, so it is taken as {taken}.'
  bg: '{which} ({written}) попада в часа, който се прескача при преминаването към лятно време, затова се приема
    за {taken} ч.'
- en: '{marks} and {grades} of {students}'
  bg: точките за {marks} и {grades} на {students}
- en: '{target} has several parts'
  bg: '{target} има няколко подточки'
- en: Name the one to correct, such as 1б.
  bg: Посочете коя поправяте, например 1б.
  browser: Изберете коя подточка поправяте.
- en: Write {number}% for a relative one, or +-{number} for an absolute one in the part's unit.
  bg: Напишете {number}% за относителен допуск или +-{number} за абсолютен, в мерната единица на подточката.
- en: the tolerance {number} has no unit
  bg: не е ясно дали допускът {number} е в проценти
- en: '{problem} has no step ''{step}'''
  bg: задачата {problem} няма стъпка „{step}“
- en: the run has no problem '{problem}'
  bg: в работата няма задача „{problem}“
- en: the run has no problem {number}
  bg: в работата няма задача {number}
- en: They are numbered 1 to {count}.
  bg: Задачите са с номера от 1 до {count}.
- en: the problems under {target} also stand under other numbers
  bg: задачите под номер {target} се срещат и под други номера
- en: students have different problems under {target}
  bg: под номер {target} студентите имат различни задачи
- en: 'Name one of: {names}.'
  bg: 'Посочете една от тях: {names}.'
  browser: 'Изберете една от тях на страницата „Задачи“ на работата: {names}.'
- en: that would leave a student nothing to be graded on
  bg: така за някой студент няма да остане нищо за оценяване
- en: Keep at least one part.
  bg: Оставете поне една подточка.
- en: 'Keep to the issued way: exp(…) for a level in nepers; 10**(…) or 8.686 for one in decibels.'
  bg: 'Запазете записа от раздадената задача: exp(…) за ниво в непери; 10**(…) или 8.686 за ниво в децибели.'
- en: the correction changes whether {name} is in nepers or decibels
  bg: поправката променя това дали {name} е в непери, или в децибели
- en: A correction may change formulas, tolerances, mistakes and texts. For more, build a new run.
  bg: Поправката може да променя формули, допуски, типични грешки и текстове. За повече от това съставете нова работа.
- en: the givens' names, units or cases differ from those issued
  bg: имената, мерните единици или случаите на дадените величини се различават от раздадените
- en: the asked steps, their units or options differ from those issued
  bg: търсените величини, мерните им единици или възможните отговори се различават от раздадените
- en: 'Overrode {label} of {student}: it is now read as {answer}.'
  bg: 'Решение на преподавателя за {label} на {student}: отговорът вече се чете като {answer}.'
- en: 'Widened the tolerance of {widened} and dropped {dropped}: {changes} changed.'
  bg: Допускът на {widened} е разширен, а {dropped} отпада. Това променя {changes}.
- en: is neither .xlsx nor .csv
  bg: файлът не е нито .xlsx, нито .csv
- en: Name a file such as links.xlsx.
  bg: Посочете файл като links.xlsx.
- en: Waiting for another sbornik command that is writing in {folder}…
  bg: Изчаква се друга команда на sbornik, която записва в {folder}…
  browser: Изчаква се друго действие по тази работа да завърши…
- en: is still in use by another sbornik command
  bg: папката още е заета от друга команда на sbornik
  browser: по работата още тече друго действие
- en: Stop that one and try again.
  bg: Спрете я и опитайте отново.
  browser: Изчакайте го да завърши и опитайте отново.
- en: cannot be written ({why})
  bg: в папката не може да се записва ({why})
- en: Name a folder where you may write.
  bg: Посочете папка, в която имате право да записвате.
  browser: Преместете папката на курса на място, където имате право да записвате.
- en: Give a faculty number from the class list.
  bg: Посочете факултетен номер от списъка на студентите.
- en: has no student '{student}'
  bg: няма студент „{student}“
- en: there is no part '{label}'
  bg: няма подточка „{label}“
- en: The labels are {labels}.
  bg: Подточките са {labels}.
- en: '{label} does not count'
  bg: подточка {label} не се оценява
- en: If it was dropped, 'sbornik correct --restore' it first.
  bg: Ако е отпаднала, първо я върнете със „sbornik correct --restore“.
  browser: Ако е отпаднала, първо я върнете от страницата „Задачи“ на работата.
- en: Give 0 to {most}, or a share such as 50%.
  bg: Дайте от 0 до {most} т. или дял, например 50%.
- en: cannot read '{points}' as points
  bg: „{points}“ не е брой точки
- en: '{points} is more than {label} is worth'
  bg: '{points} е повече, отколкото носи подточка {label}'
- en: cannot read '{text}' either
  bg: и „{text}“ не може да се разчете
- en: Write it like 2,5 or 50-j25 or 5∠30°.
  bg: Напишете го като 2,5 или 50-j25, или 5∠30°.
- en: an override needs a reason
  bg: за решението е нужна причина
- en: Add --reason '…'. It is kept in the record.
  bg: Добавете --reason "…". Причината се пази в дневника на работата.
  browser: Напишете причина. Тя се пази в дневника на работата.
- en: Restore it from a backup. A new one would give everyone new variants; for that use another folder.
  bg: Възстановете го от резервно копие. С нов файл всички биха получили нови варианти; ако искате това, изберете
    друга папка.
  browser: Възстановете го от резервно копие. С нов файл всички биха получили нови варианти; ако искате това, създайте
    нова работа.
- en: is empty or gone, though sheets were issued from it
  bg: файлът е празен или липсва, а по него са раздадени листове
- en: already holds the assignment '{earlier}', not '{given}'
  bg: папката вече съдържа работата „{earlier}“, а не „{given}“
- en: '--seed is ignored: the run keeps the secret of its first build.'
  bg: '--seed не се взема предвид: работата пази тайния ключ от първото си съставяне.'
  browser: Работата пази тайния ключ от първото си съставяне.
- en: '{problem} has only {count} fair variants for {students} students, so some share one.'
  bg: Задачата {problem} има само {count} годни варианта за {students} студенти, затова някои ще са с еднакви данни.
- en: Problem {number} keeps the candidates and points with which it was issued.
  bg: Задача {number} остава с избора от задачи и с точките, с които е раздадена.
- en: Problem {number} has left the assignment but stays on the sheets. 'sbornik correct --drop' stops it counting.
  bg: Задача {number} е махната от работата, но остава на листовете. За да не се оценява, използвайте „sbornik correct
    --drop“.
  browser: Задача {number} е махната от работата, но остава на листовете. За да не се оценява, я отбележете като
    отпаднала на страницата „Задачи“ на работата.
- en: '{problem} was edited after issue; the run keeps its own copy. ''sbornik correct'' applies the edit.'
  bg: Задачата {problem} е редактирана след раздаването, а работата пази свое копие. Редакцията се прилага със „sbornik
    correct“.
  browser: Задачата {problem} е редактирана след раздаването, а работата пази свое копие. Поправки се правят на
    страницата „Задачи“ на работата.
- en: Problem {number} is added to every sheet, which is now worth {total} points and must be printed again. If
    that was not meant, 'sbornik correct DIR {number} --drop' stops it counting.
  bg: 'Задача {number} е добавена към всички листове: те вече носят {total} т. и трябва да се отпечатат отново.
    Ако не сте искали това, „sbornik correct ПАПКА {number} --drop“ я изключва от оценяването.'
  browser: 'Задача {number} е добавена към всички листове: те вече носят {total} т. и трябва да се отпечатат отново.
    Ако не сте искали това, я отбележете като отпаднала на страницата „Задачи“ на работата.'
- en: '{fault} ''sbornik check'' tells more.'
  bg: '{fault} Подробности дава „sbornik check“.'
  browser: '{fault}'
- en: the id '{name}' {fault}
  bg: идентификаторът „{name}“ {fault}
- en: already holds the problem '{name}'
  bg: вече съдържа задачата „{name}“
- en: Edit it, or give a new id.
  bg: Редактирайте я или дайте нов идентификатор.
- en: 'photos: {count}'
  bg: 'снимки: {count}'
- en: the scanned work
  bg: сканираната работа
- en: 'a number from a table: {number}'
  bg: 'число от таблица: {number}'
- en: '{label} is marked by hand'
  bg: '{label} се проверява на ръка'
- en: Give it points with --points.
  bg: Дайте ѝ точки с --points.
  browser: Дайте ѝ точки в „Ръчна проверка“.
- en: no imported file named '{name}' has points to take
  bg: няма внесен файл „{name}“ с точки за приемане
- en: Import the table first.
  bg: Първо внесете таблицата.
- en: '{file}: the numbers under {labels} are not points yet, as a student''s form could hold them too. If they are yours,
    take them with ''sbornik review --take-points''.'
  bg: '{file}: числата под {labels} още не са точки, защото такива може да има и във формуляр, попълнен от студент. Ако
    са Ваши, приемете ги със „sbornik review --take-points“.'
  browser: '{file}: числата под {labels} още не са точки, защото такива може да има и във формуляр, попълнен от студент.
    Ако са Ваши, приемете ги в „Ръчна проверка“.'
