- en: the import was taken back
  bg: внасянето е отменено
- en: nothing
  bg: никакви отговори
- en: these
  bg: точно тези отговори
- en: in the browser
  bg: в браузъра
- en: from a draft
  bg: от чернова
- en: from paper
  bg: от хартия
- en: '{route}, as ''{name}'''
  bg: '{route}, като „{name}“'
- en: '{first} or {second}'
  bg: '{first} или {second}'
- en: variant
  bg: вариант
- en: withdrawn
  bg: оттеглено
- en: has left the file
  bg: вече го няма във файла
- en: has no import {number}
  bg: няма внасяне № {number}
- en: the student has no hand-in {number}
  bg: студентът няма предаване № {number}
- en: hand-in {number} was withdrawn
  bg: предаване № {number} е оттеглено
- en: hand-in {number} has no answer to {labels}
  bg: в предаване № {number} няма отговор на {labels}
- en: there is no row '{row}'
  bg: няма вариант „{row}“
- en: Undo that decision first.
  bg: Първо отменете това решение.
- en: Pick another one.
  bg: Изберете друго.
- en: To change a mark, use 'sbornik override'.
  bg: Оценка се променя със „sbornik override“.
  browser: Точките се променят от страницата на студента.
- en: '{file}: new answers from {students}.'
  bg: '{file}: нови отговори от {students}.'
- en: holds results, not answers
  bg: съдържа резултати, а не отговори
- en: '{file}: cells that were cleared here, or that say again what has since been replaced or withdrawn, change nothing
    for {students}. Type a dash to blank an answer; ''sbornik history'' picks an earlier one, and ''sbornik override --absent''
    withdraws them all.'
  bg: '{file}: изтритите клетки и тези, които повтарят вече заменен или оттеглен отговор, не променят нищо за {students}.
    Отговор се заличава с тире; по-ранен се избира със „sbornik history“, а всички се оттеглят със „sbornik override --absent“.'
  browser: '{file}: изтритите клетки и тези, които повтарят вече заменен или оттеглен отговор, не променят нищо за {students}.
    Отговор се заличава с тире. По-ранен отговор може да изберете от „Предавания“ на страницата на студента.'
- en: '{file} no longer has some rows of {students}, so those rows have stopped counting.'
  bg: В {file} вече липсват редове на {students} и те спират да се оценяват.
- en: '{file}: nothing new.'
  bg: '{file}: няма нищо ново.'
- en: is not Moodle's Responses download
  bg: не е таблицата „Отговори“ на тест от Moodle
- en: '{student} had two questions of problem {number}, and only one counts. Not marked: {code}, ''{answers}''.'
  bg: '{student} е получил два въпроса от задача {number}, а се оценява само единият. Не е оценен: {code}, „{answers}“.'
- en: Every attempt lacks problem {number}, which counts as unanswered.
  bg: Във всички опити липсва задача {number} и тя се брои за нерешена.
- en: If the quiz was meant to be without it, use 'sbornik correct DIR {number} --drop'.
  bg: Ако тестът нарочно е без нея, използвайте „sbornik correct ПАПКА {number} --drop“.
  browser: Ако тестът нарочно е без нея, изключете я от страницата „Задачи“.
- en: To have it count, let Moodle submit it, and download the responses again.
  bg: За да се оцени, нека Moodle го приключи, и изтеглете отговорите отново.
- en: '{student} made {count} attempts; the last with answers counts.'
  bg: '{student} има {count} опита; оценява се последният с отговори.'
- en: The attempt of {students} lacks problem {number}, which counts as unanswered.
  bg: В опита на {students} липсва задача {number} и тя се брои за нерешена.
- en: '{file}: the question ''{question}'' ({count} attempts) is not sbornik''s, and is not marked.'
  bg: '{file}: въпросът „{question}“ (опити: {count}) не е от тази програма и не се оценява.'
- en: '{student} has an unfinished attempt; an earlier one counts.'
  bg: '{student} има незавършен опит; оценява се по-ранен.'
- en: '{student} has an unfinished attempt; it is marked as it stands.'
  bg: '{student} има незавършен опит; оценен е така, както е.'
- en: '{student} has an unfinished attempt; Moodle gives no answers for it.'
  bg: '{student} има незавършен опит, за който Moodle не дава отговори.'
- en: '{file}: nor are {count} more questions.'
  bg: '{file}: не се оценяват и още {count} въпроса.'
- en: '{file} tells students by name alone, so namesakes are taken for one. Ask Moodle''s administrator to show e-mails
    or ID numbers in reports.'
  bg: '{file} различава студентите само по име, затова съименниците се сливат. Помолете администратора на Moodle да показва
    в отчетите имейлите или идентификационните номера.'
- en: '{place}: {code} is a variant of another export; grade the file with its run as well. Not marked here: ''{answers}''.'
  bg: '{place}: {code} е вариант от друг изнесен тест; внесете файла и там. Тук не е оценено: „{answers}“.'
- en: Name the folder that 'sbornik export' wrote together with the variant {code}.
  bg: Посочете папката, която „sbornik export“ е създала заедно с вариант {code}.
  browser: Внесете го в онзи тест за Moodle, в който е вариант {code}.
- en: has no question that was exported with this run
  bg: няма нито един въпрос от този изнесен тест
- en: Only a quiz made by 'sbornik export' can be marked, and its questions must keep their variant codes.
  bg: Оценява се само тест, създаден със „sbornik export“, и въпросите му трябва да пазят кодовете на вариантите си.
  browser: Оценява се само тест, изнесен от тази програма, и въпросите му трябва да пазят кодовете на вариантите си.
- en: 'It belongs to the run in {folder}: name that folder.'
  bg: 'Той е от теста в {folder}: внесете го там.'
