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
- en: 'Error: {error}'
  bg: 'Грешка: {error}'
- en: 'Note: {text}'
  bg: 'Бележка: {text}'
- en: 'Note: {count} more like those above. All the notes are in {file}'
  bg: 'Бележка: има още {count} подобни. Всички бележки са в {file}'
- en: Check the path and the disk.
  bg: Проверете пътя и диска.
- en: '{count} more are like those above. ''sbornik review'' lists them with --all, and so does results.xlsx.'
  bg: Има още {count} подобни случая. Всички са в results.xlsx, а „sbornik review“ ги изброява с --all.
- en: '{present} marked, {absent} absent.'
  bg: 'Оценени: {present}. Без предадена работа: {absent}.'
- en: 'Grades: {grades}.'
  bg: 'Оценки: {grades}.'
- en: none
  bg: няма
- en: grade {old} → {new}
  bg: оценка {old} → {new}
- en: grade stays {grade}
  bg: оценката остава {grade}
- en: 'Changed: {changes}.'
  bg: Това променя {changes}.
- en: No mark changes.
  bg: Точките и оценките не се променят.
- en: require
  bg: по „require“
- en: undefined
  bg: без стойност
- en: rounding
  bg: заради закръгляне
- en: mistakes
  bg: с неразличими грешки
- en: '{step}: {verdict}, {points} of {most}'
  bg: '{step}: {verdict}, {points} от {most} т.'
- en: typed
  bg: написано
- en: read as
  bg: разчетено като
- en: note
  bg: бележка
- en: mistake ({code})
  bg: грешка ({code})
- en: ok    {text}
  bg: наред   {text}
- en: FAIL  {text}
  bg: ГРЕШКА  {text}
- en: See it with --seed {seed} in 'sbornik show'.
  bg: Вижте такъв вариант със „sbornik show“ и --seed {seed}.
- en: Fault
  bg: Грешка
- en: Warning
  bg: Предупреждение
- en: about {count} variants
  bg: около {count} варианта
- en: '{share} of draws rejected'
  bg: 'отхвърлени тегления: {share}'
- en: a neighbour's answers earn {share}
  bg: чужди отговори носят {share} от точките
- en: Wrote {file}.
  bg: Записан е {file}.
- en: '{problem} does not ask for ''{name}'''
  bg: в задачата {problem} не се търси „{name}“
- en: 'Wrote {file}. Edit it, then run: sbornik check {problem}'
  bg: 'Записан е {file}. Редактирайте го и изпълнете: sbornik check {problem}'
- en: '{passed} of {count} pass.'
  bg: 'Минават проверката: {passed} от {count}.'
- en: Wrote {file} with {count} problems.
  bg: Записан е {file} с {count} задачи.
- en: 'To add answers, name their file: sbornik grade "{folder}" "{file}"'
  bg: 'За да добавите отговори, посочете файла с тях: sbornik grade "{folder}" "{file}"'
- en: '{count} in all need a look: sbornik review "{folder}"'
  bg: 'Случаи за преглед: {count}. Вижте ги със: sbornik review "{folder}"'
- en: The results are in {file}.
  bg: Резултатите са в {file}.
- en: Nothing needs a look.
  bg: Няма нищо за преглед.
- en: Give a label with --points, --read-as or --undo; or one of the other options and no label.
  bg: Посочете подточка с --points, --read-as или --undo, или една от другите опции без подточка.
- en: Removed. 'sbornik build' brings the student back if the class list still has them.
  bg: Студентът е отписан. Ако още е в списъка, „sbornik build“ ще го върне.
- en: To print the corrected key and solutions, run 'sbornik build' again.
  bg: За да отпечатате поправените ключ и решения, изпълнете отново „sbornik build“.
- en: 'Recorded. To write the results again, run: sbornik grade "{folder}"'
  bg: 'Записано. За да обновите резултатите, изпълнете: sbornik grade "{folder}"'
- en: cannot read {flag} '{text}'
  bg: '{flag} „{text}“ не може да се разчете'
- en: Write {flag} NAME=TEXT, in quotes if it has spaces.
  bg: Напишете {flag} ИМЕ=ТЕКСТ, в кавички, ако има интервали.
- en: '{flag} {name} is given twice'
  bg: '{flag} {name} е зададено два пъти'
- en: Keep one.
  bg: Оставете едното.
- en: Everything is in {folder}. Open results.xlsx.
  bg: Всичко е в {folder}. Отворете results.xlsx.
- en: Everything is in {folder}. Open results.xlsx, worksheets.pdf, key.pdf and reports.
  bg: Всичко е в {folder}. Отворете results.xlsx, worksheets.pdf, key.pdf и папката reports.
- en: Wrote {count} files in {folder}, and left {kept} that were there as they are.
  bg: 'Нови файлове в {folder}: {count}. Заварените ({kept}) не са променени.'
- en: Wrote {count} files in {folder}.
  bg: 'Нови файлове в {folder}: {count}.'
- en: 'Put your class list in place of roster.csv. Then, in that folder:'
  bg: 'Сложете своя списък на студентите на мястото на roster.csv. После изпълнете в тази папка:'
- en: '  sbornik build assignments/homework-1.yaml --roster roster.csv -o output/homework-1'
  bg: '  sbornik --lang bg build assignments/homework-1.yaml --roster roster.csv -o output/homework-1'
- en: say whom the sheets are for
  bg: посочете за кого са листовете
- en: Give either --roster FILE or --variants N.
  bg: Добавете --roster ФАЙЛ или --variants БРОЙ.
- en: '{folder} has {sheets}, of which {count} new.'
  bg: '{folder} съдържа {sheets}, от тях нови: {count}.'
- en: Print {files} from {folder}.
  bg: Отпечатайте {files} от {folder}.
- en: Print {file} on both sides; the key is {key}.
  bg: Отпечатайте {file} двустранно; ключът е {key}.
- en: What you typed in answers.xlsx stays there and counts once graded; {file} is for the rest.
  bg: Въведеното в answers.xlsx остава там и се зачита, щом го оцените; {file} е за останалите отговори.
- en: 'Type the answers into {file}, then run: sbornik grade "{folder}" "{file}"'
  bg: 'Въведете отговорите в {file} и изпълнете: sbornik grade "{folder}" "{file}"'
- en: '{number}  {name}  (variant {code})'
  bg: '{number}  {name}  (вариант {code})'
- en: ID
  bg: ИДЕНТИФИКАТОР
- en: TOPIC
  bg: ТЕМА
- en: LEVEL
  bg: НИВО
- en: TITLE
  bg: ЗАГЛАВИЕ
- en: See '{command} --help'.
  bg: Вижте „{command} --help“.
- en: '{name} is missing'
  bg: липсва {name}
- en: there is no command '{name}'
  bg: няма команда „{name}“
- en: there is no option {name}
  bg: няма опция {name}
- en: '{name} needs a value'
  bg: след {name} трябва да има стойност
- en: '{name} takes no value'
  bg: '{name} се пише без стойност'
- en: '''{text}'' is too much; a name with spaces goes in quotes'
  bg: „{text}“ е излишно; име с интервали се огражда с кавички
- en: the value of {name} {fault}
  bg: стойността на {name} {fault}
- en: does not fit
  bg: не е допустима
- en: the command cannot be read ({reason})
  bg: командата не може да се разчете ({reason})
- en: 'You could write: {names}.'
  bg: 'Може да напишете: {names}.'
- en: Arguments
  bg: Аргументи
- en: Options
  bg: Опции
- en: '[default: {}]'
  bg: '[по подразбиране: {}]'
- en: '[required]'
  bg: '[задължително]'
- en: COMMAND [ARGS]...
  bg: КОМАНДА [АРГУМЕНТИ]...
- en: 'Usage: '
  bg: 'Употреба: '
- en: The protocol is in {path}.
  bg: Протоколът е в {path}.
- en: 'The backup is {path}. It holds every key and link: keep it private.'
  bg: 'Резервното копие е {path}. В него са всички верни отговори и връзки: не го споделяйте.'
- en: 'The course is restored. To open it, run: sbornik open "{folder}"'
  bg: 'Курсът е възстановен. За да го отворите, изпълнете: sbornik open "{folder}"'
- en: List them under 'final' and 'parts', or on the page Оценки of 'sbornik open'.
  bg: Избройте ги под „final“ и „parts“ или на страницата „Оценки“ в „sbornik open“.
- en: '* May still change, as something waits in ''sbornik review''.'
  bg: '* Може да се промени, защото нещо чака в „sbornik review“.'
- en: is no place for a backup
  bg: не е подходящо име за резервно копие
- en: is not empty
  bg: не е празна папка
- en: names no parts of the final grade
  bg: не посочва частите на крайната оценка
- en: Name a file such as backup.zip.
  bg: Посочете файл като backup.zip.
- en: Keep this window open while you work. Closing it, or Ctrl-C, stops the site.
  bg: Не затваряйте този прозорец, докато работите. Затварянето му или Ctrl-C спира сайта.
- en: The links are in {path}. Send each student only their own.
  bg: Връзките са в {path}. Изпратете на всеки студент само неговата.
- en: 'If the browser does not open, go to: {link}'
  bg: 'Ако браузърът не се отвори, отидете на: {link}'
- en: Serving {folder} at {address}/
  bg: '{folder} е на адрес {address}/'
- en: 'Lecturer: {link}'
  bg: 'Преподавател: {link}'
- en: Keep the lecturer's link to yourself; it is new at every start. Ctrl-C stops the server.
  bg: Не споделяйте връзката за преподавателя; тя е нова при всяко стартиране. Ctrl-C спира сървъра.
- en: Name the course's folder, or use 'sbornik serve' for one run.
  bg: Посочете папката на курса или използвайте „sbornik serve“ за отделна работа.
- en: Students come in at {address}/
  bg: Студентите влизат от {address}/
- en: 'Lecturer, from elsewhere: {link}'
  bg: 'Преподавател, от друг компютър: {link}'
- en: Open it once and set a password under Настройки; after that you need no link.
  bg: Отворете я веднъж и задайте парола в „Настройки“; после връзката няма да Ви трябва.
- en: The assignment has no 'url', so the worksheets carry no codes; 'sbornik links' lists them.
  bg: Работата няма „url“, затова на листовете няма кодове; „sbornik links“ ги изброява.
- en: has no students yet
  bg: още няма студенти
- en: '{student} now has {address} and the code {code}. The old ones no longer work.'
  bg: '{student} вече има връзка {address} и код {code}. Старите не важат.'
- en: 'Note: these links work on this computer only. Add ''url'' to the assignment and build again.'
  bg: 'Бележка: тези връзки работят само на този компютър. Добавете „url“ в работата и я съставете отново.'
- en: Add a Moodle quiz's with 'sbornik grade' first.
  bg: Първо внесете отговорите от теста в Moodle със „sbornik grade“.
- en: Give --host an address of this computer, or 0.0.0.0 for all of them.
  bg: Посочете след --host адрес на този компютър или 0.0.0.0 за всичките.
- en: port {port} is not open to this user
  bg: порт {port} не е достъпен за този потребител
- en: cannot listen on '{host}'
  bg: не може да приема връзки на „{host}“
- en: port {port} is in use by another program
  bg: порт {port} е зает от друга програма
- en: Give another --port, or --port 0 for any.
  bg: Посочете друг --port или --port 0 за произволен.
- en: 'To see its course in your browser, run: sbornik open "{folder}"'
  bg: 'За да видите курса в браузъра, изпълнете: sbornik open "{folder}"'
- en: 'To work on it in your browser, run: sbornik open "{folder}"'
  bg: 'За да работите по него в браузъра, изпълнете: sbornik open "{folder}"'
- en: That touches {problems}.
  bg: Това засяга {problems}.
- en: 'Accepted and blank boxes that nobody has seen: {count}. Look them over in „Сканиране“ of ''serve''.'
  bg: 'Приети и празни полета, които е видяла само програмата: {count}. Прегледайте ги в „Сканиране“ на „serve“.'
- en: 'Answers accepted: {accepted}; blank: {blank}; waiting for you: {waiting}.'
  bg: 'Приети отговори: {accepted}; празни полета: {blank}; чакат потвърждение: {waiting}.'
- en: 'Confirm them on the page „Сканиране“ of: sbornik serve "{folder}"'
  bg: 'Потвърдете ги на страницата „Сканиране“, след като изпълните: sbornik serve "{folder}"'
- en: 'For the results, run: sbornik grade "{folder}"'
  bg: 'За резултатите изпълнете: sbornik grade "{folder}"'
- en: '{student} has page {page} more than once.'
  bg: '{student} има стр. {page} повече от веднъж.'
- en: '{student} lacks page {pages}.'
  bg: На {student} липсва стр. {pages}.
- en: 'Numbers taken as points: {count}.'
  bg: 'Числа, приети като точки: {count}.'
- en: '{student}, {label}: ''{number}'' was not taken. Give the points with ''sbornik override''.'
  bg: '{student}, {label}: „{number}“ не е прието. Дайте точките със „sbornik override“.'
