- en: '{thousands},{units}'
  bg: '{thousands} {units}'
- en: '''{text}'''
  bg: „{text}“
- en: '''{number}'' differs from the class list in its leading zeros; taken as {student}.'
  bg: „{number}“ се различава от списъка само по нулите в началото; прието е, че това е {student}.
- en: '''{number}'' has no digits. Check that it is a faculty number.'
  bg: в „{number}“ няма цифри. Проверете дали е факултетен номер.
- en: '''{number}'' is not in the class list; taken as {student} by the e-mail.'
  bg: „{number}“ го няма в списъка; по имейла е прието, че това е {student}.
- en: '''{number}'' is not in the class list; taken as {student} by the variant code.'
  bg: „{number}“ го няма в списъка; по кода на варианта е прието, че това е {student}.
- en: '''{number}'' is unlike the other faculty numbers. Check it.'
  bg: „{number}“ не прилича на останалите факултетни номера. Проверете го.
- en: '''{row}'' has more cells than the header. Check the name and group.'
  bg: в „{row}“ има повече клетки, отколкото в заглавния ред. Проверете името и групата.
- en: '''{row}'' has no faculty number or e-mail and is left out. Add one if it is a student.'
  bg: редът „{row}“ е пропуснат, защото в него няма нито факултетен номер, нито имейл. Ако е студент, добавете едно
    от двете.
- en: '''{row}'' is left out, as it does not fit the list. If it is a student, write it like the other rows.'
  bg: редът „{row}“ е пропуснат, защото не прилича на останалите. Ако е студент, запишете го като тях.
- en: '''{said}'' belongs to {student}, but the name or e-mail is that of {other}. Correct the one that is wrong
    and import the file again.'
  bg: „{said}“ е на {student}, но името или имейлът е на {other}. Поправете грешното и заредете файла отново.
- en: '''{said}'' fits {count} students.'
  bg: „{said}“ съвпада с {count} студенти.
- en: '''{said}'' is not in the class list.'
  bg: „{said}“ го няма в списъка на студентите.
- en: '''{said}'' is unknown; taken as {student} by name.'
  bg: „{said}“ го няма в списъка; по името е прието, че това е {student}.
- en: '''{text}'' is no label.'
  bg: „{text}“ не е означение на подточка.
- en: --column '{header}={meaning}' names no known meaning
  bg: в --column '{header}={meaning}' значението е непознато
  browser: за колоната „{header}“ е избрано непознато значение „{meaning}“
- en: Copy the part you need into a new file.
  bg: Копирайте нужната част в нов файл.
- en: Copy the table alone into a new workbook, or unpack the zip and name the folder.
  bg: Копирайте само таблицата в нова работна книга или разархивирайте файла и посочете папката.
  browser: Копирайте само таблицата в нова работна книга или разделете архива на части.
- en: Correct it, or add the student to the class list, and import the file again.
  bg: Поправете реда или добавете студента в списъка и заредете файла отново.
- en: Correct one of them.
  bg: Поправете единия от двата реда.
- en: Delete their rows, or in Moodle filter the participants by the role Student before downloading.
  bg: Изтрийте редовете им или преди изтеглянето филтрирайте участниците в Moodle по роля „Студент“.
- en: Did you mean {choices}?
  bg: Може би имате предвид {choices}?
- en: Download it again, or open it and save it anew.
  bg: Изтеглете го отново или го отворете и го запишете наново.
- en: Download it as .xlsx to be sure.
  bg: За да няма съмнение, изтеглете го като .xlsx.
- en: Excel has cut the faculty number to '{number}' (format its column as text).
  bg: Excel е съкратил факултетния номер до „{number}“ (форматирайте колоната като текст).
- en: Excel has turned the faculty number into '{text}'
  bg: Excel е превърнал факултетния номер в „{text}“
- en: Excel has turned the faculty number into a date
  bg: Excel е превърнал факултетния номер в дата
- en: 'First: {first}. Last: {last}.'
  bg: 'Първи в списъка: {first}. Последен: {last}.'
- en: Format the column as text and paste the numbers in again from the original list.
  bg: Форматирайте колоната като текст и поставете номерата отново от оригиналния списък.
- en: Get the table as .xlsx or .csv.
  bg: Поискайте таблицата като .xlsx или .csv. Списък със студенти може и да копирате от PDF файла като текст.
- en: Give each a row with a faculty number or an e-mail.
  bg: Всеки студент трябва да е на отделен ред, с факултетен номер или имейл.
- en: 'Give each student a file such as 012345.txt with lines such as ''1а: 50-j25'', or name a table.'
  bg: 'За всеки студент трябва да има файл като 012345.txt с редове като „1а: 50-j25“. Може да изберете и таблица.'
- en: 'Groups: {groups}.'
  bg: 'Групи: {groups}.'
- en: Head the column 'Фак. №', or name it with --column 'HEADER=number'.
  bg: Озаглавете колоната „Фак. №“ или я посочете с --column 'ЗАГЛАВИЕ=number'.
  browser: Сменете във файла заглавието на колоната с номерата на „Фак. №“.
- en: If it holds answers, give their label with --column '{header}=LABEL'.
  bg: Ако в нея има отговори, посочете подточката им с --column '{header}=ПОДТОЧКА'.
  browser: Ако в нея има отговори, сменете във файла заглавието ѝ с подточката, например „1а“.
- en: It is empty.
  bg: Файлът е празен.
- en: 'Its columns seem to be: {headers}.'
  bg: 'Колоните му изглежда са: {headers}.'
- en: Moodle's list of participants includes teachers, and does not say who they are.
  bg: списъкът с участници от Moodle включва и преподавателите, без да ги отбелязва.
- en: 'Most likely: {names}.'
  bg: 'Най-вероятно: {names}.'
- en: Name a column with --column 'HEADER=number'.
  bg: Посочете колоната с --column 'ЗАГЛАВИЕ=number'.
  browser: Сменете във файла заглавието на колоната с номерата на „Фак. №“.
- en: Name a column with --column 'HEADER={label}'.
  bg: Посочете колоната с --column 'ЗАГЛАВИЕ={label}'.
  browser: Сменете във файла заглавието на всяка колона с отговори с подточката ѝ, например „{label}“.
- en: No groups are given.
  bg: Не са посочени групи.
- en: 'Not imported: {answers}'
  bg: 'Не е заредено: {answers}'
- en: Open it in Excel or LibreOffice and save it as an Excel Workbook (.xlsx).
  bg: Отворете го в Excel или LibreOffice и го запишете като работна книга на Excel (.xlsx).
- en: Open it in Word and save it as a Word Document (.docx).
  bg: Отворете го в Word и го запишете като документ на Word (.docx).
- en: 'Open it, remove the password (in Excel: File > Info > Protect Workbook) and save it again.'
  bg: 'Отворете го, махнете паролата (в Excel: Файл > Информация > Защита на работна книга) и го запишете отново.'
- en: 'Replaced: {answers}'
  bg: 'Заменено: {answers}'
- en: Save the table as .xlsx or .csv.
  bg: Запишете таблицата като .xlsx или .csv.
- en: Split it.
  bg: Разделете я на части.
- en: Split the class.
  bg: Разделете студентите в няколко списъка.
- en: The class list has {students}.
  bg: В списъка има {students}.
- en: The faculty numbers are taken from {column}, by its values. Check them.
  bg: факултетните номера са взети от {column}, защото стойностите в нея приличат на такива. Проверете ги.
- en: The names are taken from {column}, by its values. Check them.
  bg: имената са взети от {column}, защото стойностите в нея приличат на имена. Проверете ги.
- en: Type its answers into the answer table.
  bg: Въведете отговорите от него в таблицата за отговори.
- en: Unpack it and name the file inside.
  bg: Разархивирайте го и изберете файла, който е в него.
- en: Unpack it and name the table inside.
  bg: Разархивирайте го и изберете таблицата, която е в него.
- en: 'Use a label or one of: {meanings}.'
  bg: 'Посочете подточка или едно от следните: {meanings}.'
- en: 'Without a group: {count}.'
  bg: 'Без група: {count}.'
- en: a nameless student
  bg: студент без име
- en: 'answers in hidden rows are imported too: {names}. Delete the rows that should not count.'
  bg: 'заредени са и отговорите в скрити редове: {names}. Изтрийте редовете, които не бива да се зачитат.'
- en: column {letter}
  bg: колона {letter}
- en: column {letter} ('{header}')
  bg: колона {letter} („{header}“)
- en: column {letter} has no header. If it holds answers, head it with their label.
  bg: колона {letter} няма заглавие. Ако в нея има отговори, озаглавете я с подточката им.
- en: column {letter}, '{header}', is not known.
  bg: колона {letter}, „{header}“, не е разпозната.
- en: columns {columns} and {last} are all {label}; the last one that is filled counts.
  bg: колоните {columns} и {last} са все за {label}; зачита се последната попълнена.
- en: each group is written once, so it is also taken for the students below it.
  bg: всяка група е записана само веднъж, затова е приета и за студентите под нея.
- en: each group is written once, but not at its first student, so the others have none. Write the group in every row.
  bg: всяка група е записана само веднъж, но не при първия си студент, затова останалите са без група. Впишете групата на всеки ред.
- en: has more than the limit of {most} cells
  bg: има повече от допустимите {most} клетки
- en: has more than the limit of {most} columns
  bg: има повече от допустимите {most} колони
- en: has more than the limit of {most} rows
  bg: има повече от допустимите {most} реда
- en: has no column headed with a label ({labels}…)
  bg: няма колона, озаглавена с подточка ({labels}…)
- en: has no column of faculty numbers or e-mails
  bg: няма колона с факултетни номера или имейли
- en: has no column that tells the student
  bg: няма колона, от която да личи кой е студентът
- en: holds more than the limit of {most} files
  bg: съдържа повече от допустимите {most} файла
- en: holds no text files with answers
  bg: не съдържа текстови файлове с отговори
- en: is a PDF, not a table
  bg: това е PDF файл, а не таблица
- en: is a document of another kind, not a table
  bg: това е документ от друг вид, а не таблица
- en: is a web page or XML, not a table
  bg: това е уеб страница или XML файл без таблица
- en: is a zip file that is not one CSV table
  bg: това е архив, в който не е само една таблица
- en: is damaged or incomplete
  bg: файлът е повреден или непълен
- en: is in an old Word format (.doc or .rtf)
  bg: файлът е в стар формат на Word (.doc или .rtf)
- en: is in the old Excel 97-2003 format (.xls), and is damaged
  bg: файлът е в стария формат на Excel 97-2003 (.xls) и е повреден
- en: is not a text file
  bg: не е текстов файл
- en: is protected by a password
  bg: файлът е защитен с парола
- en: it has no faculty numbers or e-mails, so Canvas's own ID stands for them.
  bg: в него няма факултетни номера и имейли, затова вместо тях се използват вътрешните номера (ID) на Canvas.
- en: 'it stands above the header. Move it below. Not imported: {row}'
  bg: 'редът е над заглавния. Преместете го под него. Не е заредено: {row}'
- en: its dates could be day/month or month/day, so both readings are kept and the order of the rows counts.
  bg: датите в него може да са ден/месец или месец/ден, затова се пазят и двата прочита и важи поредността на редовете.
- en: its dates could be day/month or month/day, so both readings are kept.
  bg: датите в него може да са ден/месец или месец/ден, затова се пазят и двата прочита.
- en: 'left out, as they are no students: {rows}.'
  bg: 'пропуснати са редове, които не са студенти: {rows}.'
- en: lists more than the limit of {most} students
  bg: съдържа повече от допустимите {most} студенти
- en: lists no students
  bg: в списъка няма студенти
- en: 'more cells than the header has, so its answers wait for you. Put quotes round values with a comma ("1,5"),
    or save the table as .xlsx. Row: {line}'
  bg: 'редът има повече клетки от заглавния, затова отговорите в него чакат Вашия преглед. Оградете с кавички стойностите
    със запетая ("1,5") или запишете таблицата като .xlsx. Редът е: {line}'
- en: no column of names was recognised. If there is one, name it with --column 'HEADER=name'.
  bg: не е разпозната колона с имена. Ако има такава, посочете я с --column 'ЗАГЛАВИЕ=name'.
  browser: не е разпозната колона с имена. Ако има такава, сменете във файла заглавието ѝ на „Три имена“.
- en: no student is named. Add the faculty number and import the file again.
  bg: не е посочен студент. Добавете факултетния номер и заредете файла отново.
- en: row {number}
  bg: ред {number}
- en: sheet '{sheet}'
  bg: лист „{sheet}“
- en: sheet '{sheet}' lists nobody with a faculty number or e-mail.
  bg: в лист „{sheet}“ няма никой с факултетен номер или имейл.
- en: sheet '{sheet}' was not read, because it has no header with a faculty number or e-mail.
  bg: лист „{sheet}“ не е прочетен, защото в него няма колона с факултетни номера или имейли.
- en: sheet '{sheet}' was not read, because it has no header with a student and labels.
  bg: лист „{sheet}“ не е прочетен, защото в него няма заглавен ред със студент и подточки.
- en: sheet '{sheet}' was not read, because it is hidden.
  bg: лист „{sheet}“ не е прочетен, защото е скрит.
- en: sheet '{sheet}', row {number}
  bg: лист „{sheet}“, ред {number}
- en: 'some students are listed again, and count once: {names}.'
  bg: 'някои студенти са записани повече от веднъж и се броят по веднъж: {names}.'
- en: 'students in hidden rows are included: {names}. Delete those rows if they are not in the class.'
  bg: 'включени са и студентите от скрити редове: {names}. Ако не са във Вашия курс, изтрийте тези редове.'
- en: unpacks to more than the limit of {size} MB or {files} files
  bg: разархивиран надхвърля допустимите {size} MB или {files} файла
- en: '{file}: some lines have no known label. Write each answer as ''1а: 50-j25''.'
  bg: '{file}: в някои редове няма позната подточка. Всеки отговор се записва така: „1а: 50-j25“.'
- en: '{file}: {label} is answered twice; the last counts.'
  bg: '{file}: на {label} е отговорено два пъти; зачита се последният отговор.'
- en: '{first} and {second}'
  bg: '{first} и {second}'
- en: '{name} (row {number})'
  bg: '{name} (ред {number})'
- en: '{name} has no faculty number, so the e-mail stands for it.'
  bg: '{name} няма факултетен номер, затова вместо него се използва имейлът.'
- en: '{name} has the role ''{role}'' and is left out.'
  bg: '{name} е с роля „{role}“ и не влиза в списъка.'
- en: '{name} is marked ''{mark}'', and is included. Delete the row if that is wrong.'
  bg: срещу {name} пише „{mark}“, но студентът е включен. Ако не бива да е, изтрийте реда.
- en: '{number} has no name. Add one, or delete the row if it is no student.'
  bg: срещу {number} няма име. Добавете го или, ако това не е студент, изтрийте реда.
- en: '{number} is listed again; {place} counts.'
  bg: '{number} се повтаря; важи {place}.'
- en: '{number} may have lost a leading zero. If it is {padded}, format the column as text and correct it.'
  bg: '{number} може да е загубил нула в началото. Ако номерът е {padded}, форматирайте колоната като текст и го
    поправете.'
- en: '{number} {name} stands outside the table''s columns, and is included. Check the number and name.'
  bg: '{number} {name} е извън колоните на таблицата, но влиза в списъка. Проверете номера и името.'
- en: '{one} and {other} have the same faculty number or e-mail, ''{number}'''
  bg: '{one} и {other} имат един и същ факултетен номер или имейл, „{number}“'
- en: '{place}: the time ''{time}'' is not understood, so the order of the rows counts. Write it as 2026-05-01 14:30.'
  bg: '{place}: часът „{time}“ не е разпознат, затова важи поредността на редовете. Запишете го като 2026-05-01
    14:30.'
- en: '{place}: {student} has answers also in {earlier}. The last answer to each part counts.'
  bg: '{place}: {student} има отговори и в {earlier}. За всяка подточка се зачита последният.'
- en: '{student} gives the variant code of {other}. Check whose sheet it is.'
  bg: '{student} посочва кода на варианта на {other}. Проверете чий е листът.'
- en: any students under '{row}' are included. Delete their rows if that is wrong.
  bg: студентите под „{row}“ са включени. Ако не бива да са, изтрийте редовете им.
- en: 'these look like faculty numbers, but were not read as students: {numbers}. If they are, give each a row like
    the others.'
  bg: 'тези стойности приличат на факултетни номера, но не са прочетени като студенти: {numbers}. Ако са на студенти,
    запишете всеки на отделен ред като останалите.'
