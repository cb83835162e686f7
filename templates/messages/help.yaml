# The commands' help: an entry for each paragraph, panel and placeholder.
- en: Individual Bulgarian worksheets on transmission lines, with keys, solutions and fair marking.
  bg: Индивидуални листове със задачи по дълги линии, с ключ, решения и справедливо оценяване.
- en: Start with 'sbornik demo' to see it all, or 'sbornik init COURSE' for a folder of your own.
  bg: Започнете със „sbornik demo“, за да видите всичко, или със „sbornik init КУРС“, за да получите своя папка.
- en: '[OPTIONS]'
  bg: '[ОПЦИИ]'
- en: Print the version.
  bg: Показва версията.
- en: The language of messages; SBORNIK_LANG sets it for every command.
  bg: Езикът на съобщенията; SBORNIK_LANG го задава за всички команди.
- en: Show this message and exit.
  bg: Показва тази помощ.
- en: Go the whole way, from class list to grades, with a simulated class.
  bg: Минава целия път от списъка до оценките със симулирани студенти.
- en: Sheets
  bg: Листове
- en: DIR
  bg: ПАПКА
- en: Write no PDF files.
  bg: Без PDF файлове.
- en: Make a course folder with ready assignments, a sample class list and a sample problem.
  bg: Създава папка на курса с готови работи, примерен списък на студентите и примерна задача.
- en: The folder to make.
  bg: Папката, която да се създаде.
- en: Write a different worksheet for each student, the key, and a table for the answers.
  bg: Съставя различен лист за всеки студент, ключ и таблица за отговорите.
- en: Run it again to add late students or new problems; what was issued stays as it is.
  bg: Изпълнете я отново, за да добавите студенти или задачи; раздаденото не се променя.
- en: The assignment's YAML file.
  bg: YAML файлът на работата.
- en: ASSIGNMENT
  bg: РАБОТА
- en: By default output/<id>.
  bg: По подразбиране output/<id>.
- en: FILE
  bg: ФАЙЛ
- en: This many sheets without names; with --roster, rows for the class to share.
  bg: Брой листове без имена; с --roster – брой общи варианти.
- en: Make the run repeatable, and its variants guessable.
  bg: Прави вариантите повторими, но и предвидими.
- en: Also write each student's worked solutions.
  bg: Записва и решенията за всеки студент.
- en: 'Say what a column holds: number, name, group, email, code, time, ignore, or a label such as 1а.'
  bg: 'Какво съдържа колоната: number (фак. №), name (име), group (група), email, code (код на варианта), time (час),
    ignore (пропуска се) или подточка, например 1а.'
- en: HEADER=MEANING
  bg: КОЛОНА=ЗНАЧЕНИЕ
- en: Print every student's right answers.
  bg: Показва верните отговори на всеки студент.
- en: The folder that 'build' wrote.
  bg: Папката, записана от „build“.
- en: Print one JSON object per line.
  bg: Извежда по един JSON обект на ред.
- en: Add answers to the run, mark everything in it, and write the results and reports.
  bg: Внася отговори, оценява цялата работа и записва резултатите и отчетите.
- en: Marks
  bg: Оценяване
- en: Answer tables, or folders of students' text files.
  bg: Таблици с отговори или папки с текстови файлове от студентите.
- en: '[FILE]...'
  bg: '[ФАЙЛ]...'
- en: 'List what needs your eye: unreadable answers, suspected copying, doubts about files and keys.'
  bg: 'Изброява случаите за преглед: неразчетени отговори, съмнения за преписване, за файловете и за ключа.'
- en: Leave the item with this key as it is. Repeatable.
  bg: Оставя случая с този ключ без промяна. Може да се повтаря.
- en: KEY
  bg: КЛЮЧ
- en: Count the listed drafts as they were saved before the deadline.
  bg: Зачита изброените чернови във вида им отпреди крайния срок.
- en: List every item, even when hundreds are alike.
  bg: Изброява всички случаи, дори стотици да са еднотипни.
- en: Decide on one student's answer or whole sheet. The decision survives regrading.
  bg: Записва Ваше решение за отговор или за целия лист на студент. То се запазва при ново оценяване.
- en: The faculty number.
  bg: Факултетният номер.
- en: student
  bg: СТУДЕНТ
- en: The part, such as 1а. Leave it out to decide on the whole sheet.
  bg: Подточката, например 1а. Без нея решението е за целия лист.
- en: label
  bg: ПОДТОЧКА
- en: The part's points, or a share such as 50%.
  bg: Точките за подточката или дял, например 50%.
- en: Mark the answer as if it said this.
  bg: Оценява отговора, сякаш е написано това.
- en: TEXT
  bg: ТЕКСТ
- en: Keep, or give back, the credit held for copying.
  bg: Отнема или връща точките, задържани заради преписване.
- en: Stop counting all that the student has handed in.
  bg: Нищо от предаденото от студента не се зачита.
- en: Take the student out of the class.
  bg: Отписва студента.
- en: Which row the student had, in a test in rows.
  bg: Кой вариант е решавал студентът при контролна по варианти.
- en: LETTER
  bg: БУКВА
- en: Count what was typed and not handed in.
  bg: Зачита въведеното, което не е предадено.
- en: Withdraw the decision on the part, or the latest on the sheet, or the one named.
  bg: Отменя решението за подточката, последното за целия лист или посоченото.
- en: Why. With a label, the student reads it in their report. A part marked by hand needs none.
  bg: Причината. Ако е за подточка, студентът я вижда в отчета си. За подточка с ръчна проверка не е задължителна.
- en: Mend a problem after issue, on the same givens, and list the marks that change.
  bg: Поправя раздадена задача при същите данни и изброява променените точки.
- en: Without an option, the run takes over the problem's file as you have edited it.
  bg: Без опции се прилага файлът на задачата, както сте го редактирали.
- en: A part (1б), a problem (2, or its id), a step (id.step), or the edited problem file.
  bg: Подточка (1б), задача (2 или идентификаторът ѝ), стъпка (задача.стъпка) или редактираният файл на задачата.
- en: target
  bg: КАКВО
- en: The part's right formula.
  bg: Вярната формула за подточката.
- en: Relative (5%), or absolute ('0.5 V', or +-0.5).
  bg: 'Допуск: относителен (5%) или абсолютен ("0.5 V" или +-0.5).'
- en: Stop counting it, or count it again.
  bg: Изключва от оценяването или връща в него.
- en: Why; kept in the record.
  bg: Причината; пази се в дневника на работата.
- en: List all that a student has handed in, or the imported files, and decide which answers count.
  bg: Изброява предаденото от студент или внесените файлове и определя кои отговори се оценяват.
- en: The faculty number. Leave it out for the imported files.
  bg: Факултетният номер. Без него се изброяват внесените файлове.
- en: Make the student's hand-in N count.
  bg: Зачита предаване № N на студента.
- en: N
  bg: N
- en: 'With --pick: only this part. Repeatable.'
  bg: 'С --pick: само тази подточка. Може да се повтаря.'
- en: LABEL
  bg: ПОДТОЧКА
- en: Stop counting the student's hand-in N.
  bg: Предаване № N на студента вече не се зачита.
- en: Take back the whole of import N.
  bg: Оттегля изцяло внесения файл № N.
- en: Withdraw that decision.
  bg: Отменя това решение.
- en: Open or close hand-in through the browser by hand.
  bg: Отваря или затваря ръчно приемането през браузъра.
- en: by-time follows the assignment's 'opens' and 'deadline'.
  bg: open отваря, closed затваря, а by-time следва „opens“ и „deadline“ на работата.
- en: state
  bg: СЪСТОЯНИЕ
- en: List the problems of the bank and of the course that you are in.
  bg: Изброява задачите от сборника и от курса, в чиято папка сте.
- en: Problems
  bg: Задачи
- en: Print a variant of a problem with its worked solution.
  bg: Показва вариант на задача с решението му.
- en: A problem's id, or its file.
  bg: Идентификаторът или файлът на задачата.
- en: PROBLEM
  bg: ЗАДАЧА
- en: Picks the variant; the same seed gives the same one.
  bg: Избира варианта; същото число дава същия вариант.
- en: How many different variants.
  bg: Колко различни варианта.
- en: Fix a given, as in 'f=100 MHz'. Repeatable.
  bg: Задава дадена величина, например "f=100 MHz". Може да се повтаря.
- en: NAME=TEXT
  bg: ИМЕ=ТЕКСТ
- en: Also write it as a PDF, with figures.
  bg: Записва го и като PDF, с фигурите.
- en: Mark answers to one variant of a problem.
  bg: Оценява отговори на един вариант на задача.
- en: An answer as typed. Repeatable.
  bg: Отговор, както е написан. Може да се повтаря.
- en: STEP=TEXT
  bg: СТЪПКА=ТЕКСТ
- en: Copy a problem into your course's problems folder, to edit it or to start a new one.
  bg: Копира задача в папката problems на курса, за да я редактирате или да започнете нова.
- en: Without it, the copy replaces the original.
  bg: Без него копието замества оригинала.
- en: '[NEW-ID]'
  bg: '[НОВ-ИДЕНТИФИКАТОР]'
- en: 'Try problems on many variants: units, physical sense, fairness and variety. Exits 1 on a fault.'
  bg: 'Проверява задачи с много варианти: мерни единици, физичен смисъл, справедливост и разнообразие. При грешка
    завършва с код 1.'
- en: By default the whole bank and course.
  bg: По подразбиране целият сборник и курсът.
- en: '[PROBLEM or ASSIGNMENT]...'
  bg: '[ЗАДАЧА или РАБОТА]...'
- en: Print the bank as a problem book with answers.
  bg: Записва всички задачи като сборник с отговори.
- en: Add the worked solutions.
  bg: Добавя решенията.
- en: Write an assignment's problems as questions for an LMS, with figures and worked solutions.
  bg: Записва задачите от работа като въпроси за Moodle или Canvas, с фигури и решения.
- en: The variants are recorded, so that 'sbornik grade' can mark the responses to a Moodle quiz again.
  bg: Вариантите се запазват, за да може „sbornik grade“ да оцени наново отговорите от теста в Moodle.
- en: LMS
  bg: Moodle и Canvas
- en: The file to write.
  bg: Файлът, който да се запише.
- en: How many of each problem.
  bg: По колко варианта от всяка задача.
- en: Make the export repeatable, and its variants guessable.
  bg: Прави вариантите повторими, но и предвидими.
- en: Where to record the variants; by default FILE's name with -run.
  bg: Къде да се запазят вариантите; по подразбиране името на файла с -run накрая.
- en: Write the grades for Moodle or Canvas to import, or each student's PDF for Moodle to deliver.
  bg: Записва оценките за внасяне в Moodle или Canvas, или PDF файловете, които Moodle да раздаде на студентите.
- en: moodle (grade import), moodle-worksheet, moodle-feedback (a zip of PDF files) or canvas.
  bg: moodle (внасяне на оценки), moodle-worksheet (работен лист за оценяване), moodle-feedback (zip с PDF файлове)
    или canvas.
- en: FORMAT
  bg: ФОРМАТ
- en: Moodle's grading worksheet or participants list, or Canvas's gradebook.
  bg: Работният лист за оценяване или списъкът на участниците от Moodle, или дневникът от Canvas.
- en: Send the points, or the 2-6 grade.
  bg: Изпраща точките (points) или оценката от 2 до 6 (grade).
- en: What moodle-feedback delivers.
  bg: 'Какво раздава moodle-feedback: отчети, листове или решения.'
- en: The gradebook's column; by default the assignment's title.
  bg: Колоната с оценките; по подразбиране заглавието на работата.
- en: Let students hand in and practise in a browser, and review their work there. Ctrl-C stops it.
  bg: Студентите предават и се упражняват в браузър, а Вие преглеждате работите им там. Спира се с Ctrl-C.
- en: Browser
  bg: Браузър
- en: The address to listen on; 0.0.0.0 lets other computers in.
  bg: Адресът на сървъра; с 0.0.0.0 се влиза и от други компютри.
- en: 0 picks a free one.
  bg: Портът; 0 избира свободен.
- en: Write each student's private link and short code, for a mail merge.
  bg: Записва личната връзка и краткия код на всеки студент, за циркулярно писмо.
- en: XLSX or CSV; by default DIR/links.xlsx.
  bg: XLSX или CSV; по подразбиране ПАПКА/links.xlsx.
- en: First replace this student's link and code with new ones.
  bg: Първо сменя връзката и кода на този студент с нови.
- en: STUDENT
  bg: СТУДЕНТ
- en: A course, or the folder that 'build' wrote.
  bg: Курс или папката, създадена от „build“.
- en: Behind an HTTPS proxy, give the public address as 'url' in course.yaml, or in the assignment.
  bg: Зад HTTPS прокси посочете публичния адрес като „url“ в course.yaml или в работата.
- en: By default 8000, or any that is free.
  bg: По подразбиране 8000 или първият свободен.
- en: By default the present folder, if it is one.
  bg: По подразбиране текущата папка, ако е курс.
- en: Course
  bg: Курс
- en: Make a course from its backup.
  bg: Създава курс от резервното му копие.
- en: Open a course in your browser, signed in, or make one there. Ctrl-C stops it.
  bg: Отваря курс в браузъра, с вход като преподавател, или създава нов. Ctrl-C го спира.
- en: The backup.
  bg: Резервното копие.
- en: The class list; by default that of course.yaml.
  bg: Списъкът на студентите; по подразбиране този от course.yaml.
- en: The zip to write.
  bg: ZIP файлът, който да се запише.
- en: Work out the final grades as course.yaml says, and write the protocol by group.
  bg: Изчислява крайните оценки според course.yaml и записва протокола по групи.
- en: Write one zip of the whole course. It may be in use meanwhile.
  bg: Записва целия курс в един ZIP файл. Курсът може да се използва в това време.
- en: '[COURSE]'
  bg: '[КУРС]'
- en: FILE...
  bg: ФАЙЛ...
- en: PDF, JPEG, PNG, TIFF or HEIC, in any order.
  bg: PDF, JPEG, PNG, TIFF или HEIC, в произволен ред.
- en: Read the answers from scanned or photographed worksheets. What is not surely right waits for you.
  bg: Разчита отговорите от сканирани или снимани листове. Каквото не е със сигурност вярно, чака вас.
- en: Take the numbers that this imported table has under parts marked by hand.
  bg: Приема като точки числата, които тази внесена таблица има за подточките с ръчна проверка.
