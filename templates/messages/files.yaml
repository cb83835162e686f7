- en: leads outside the course folder
  bg: пътят води извън папката на курса
- en: Copy the file into {root}.
  bg: Копирайте файла в {root}.
  browser: Копирайте файла в папката на курса.
- en: Permission denied
  bg: няма достъп
- en: Operation not permitted
  bg: действието не е разрешено
- en: No such file or directory
  bg: няма такъв файл или папка
- en: File exists
  bg: вече има файл с това име
- en: Is a directory
  bg: това е папка
- en: Not a directory
  bg: част от пътя не е папка
- en: No space left on device
  bg: няма място на диска
- en: File too large
  bg: файлът е твърде голям
- en: Read-only file system
  bg: дискът е само за четене
- en: File name too long
  bg: името е твърде дълго
- en: Invalid argument
  bg: недопустимо име или действие
- en: Input/output error
  bg: грешка при работа с диска
- en: system error {code}
  bg: системна грешка {code}
- en: Save it as UTF-8 text and try again.
  bg: Запишете файла като текст в UTF-8 и опитайте отново.
- en: is larger than the limit of {limit}
  bg: файлът е по-голям от допустимите {limit}
- en: Check the path, and that {folder} is the folder you meant to be in.
  bg: Проверете пътя и дали {folder} е папката, в която искате да работите.
  browser: Проверете името на файла и дали не е преместен.
- en: Split or shorten it.
  bg: Разделете го или го съкратете.
- en: no such file
  bg: няма такъв файл
- en: Name a file, not a folder.
  bg: Посочете файл, а не папка.
- en: Close it in other programs and try again.
  bg: Затворете го в другите програми и опитайте отново.
- en: cannot be read ({reason})
  bg: файлът не може да се прочете ({reason})
- en: is damaged or mixes encodings
  bg: файлът е повреден или смесва различни кодировки
- en: 'must list phrases as ''name: text'''
  bg: 'фразите трябва да са изброени като „име: текст“'
- en: Copy the layout of the bundled file.
  bg: Следвайте подредбата на оригиналния файл.
- en: Check the path and run the command again.
  bg: Проверете пътя и изпълнете командата отново.
  browser: Проверете пътя и опитайте отново.
- en: Free some disk space and run the command again.
  bg: Освободете място на диска и изпълнете командата отново.
  browser: Освободете място на диска и опитайте отново.
- en: If it is open in Excel or a PDF viewer, close it and run the command again. Is the folder read-only?
  bg: Ако е отворен в Excel или в програма за PDF, затворете го и изпълнете командата отново. Проверете и дали папката
    не е само за четене.
  browser: Ако е отворен в Excel или в програма за PDF, затворете го и опитайте отново. Проверете и дали папката
    не е само за четене.
- en: cannot be written ({reason})
  bg: файлът не може да се запише ({reason})
- en: 'Check the indentation (spaces, not tabs). Put single quotes round text that contains '': '' or a backslash
    or starts with ''{'', and inside { } or [ ] round text with a comma.'
  bg: 'Проверете отстъпите (с интервали, без табулации). Оградете с единични кавички всеки текст, който съдържа
    „: “ или обратна наклонена черта или започва с „{“, а в { } и [ ] – и текста със запетая.'
- en: mapping values are not allowed in this context
  bg: двоеточие на неочаквано място
- en: did not find expected key
  bg: очаква се име на поле
- en: did not find expected ',' or '}'
  bg: липсва „,“ или „}“
- en: did not find expected ',' or ']'
  bg: липсва „,“ или „]“
- en: did not find expected '-' indicator
  bg: очаква се ред, започващ с „-“
- en: did not find expected node content
  bg: липсва стойност
- en: could not find expected ':'
  bg: липсва двоеточие
- en: found character that cannot start any token
  bg: стойност започва с непозволен знак
- en: found unexpected end of stream
  bg: файлът свършва, преди да се затворят кавичките
- en: found unknown escape character
  bg: обратна наклонена черта в двойни кавички
- en: line {number}
  bg: ред {number}
- en: is not valid YAML ({reason})
  bg: файлът не е правилен YAML ({reason})
- en: is not valid YAML
  bg: файлът не е правилен YAML
- en: Look also at the lines above.
  bg: Погледнете и редовете по-горе.
- en: Indent with spaces in place of tabs.
  bg: Правете отстъпите с интервали вместо с табулации.
- en: holds more than the limit of {most} values, counting what aliases repeat
  bg: стойностите са повече от допустимите {most}, като се броят и повторените чрез препратки
- en: holds control characters
  bg: файлът съдържа управляващи знаци
- en: is nested deeper than the limit of {depth} levels
  bg: влагането е по-дълбоко от допустимите {depth} нива
- en: Flatten it.
  bg: Намалете влагането.
- en: YAML tags (a word that starts with '!') are not allowed
  bg: етикетите на YAML (думи, започващи с „!“) не са позволени
- en: Remove or quote it.
  bg: Премахнете думата или я оградете с кавички.
- en: For one number write {number} or '{typed}' in quotes; for two, put a space after the comma.
  bg: За едно число напишете {number} или '{typed}' в кавички; за две числа оставете интервал след запетаята.
- en: Save it as plain UTF-8 text.
  bg: Запишете го като обикновен текст в UTF-8.
- en: the alias *{name} refers to nothing above it
  bg: препратката *{name} не сочи към нищо над нея
- en: a key must be a plain word
  bg: името на поле трябва да е обикновена дума
- en: '''{name}'' appears twice'
  bg: „{name}“ се среща два пъти
- en: Remove or rename one of them.
  bg: Премахнете или преименувайте едното.
- en: the comma in {typed} could be a decimal comma or a separator
  bg: запетаята в {typed} може да е десетична или да разделя две числа
- en: a second document starts here
  bg: тук започва втори документ
- en: Keep each in a file of its own.
  bg: Дръжте всеки документ в отделен файл.
- en: unable to open database file
  bg: файлът не може да се отвори
- en: attempt to write a readonly database
  bg: файлът е само за четене
- en: database or disk is full
  bg: дискът е пълен
- en: disk I/O error
  bg: грешка при четене или запис на диска
