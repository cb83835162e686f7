- en: Add them with 'sbornik grade' first.
  bg: Първо ги заредете със „sbornik grade“.
  browser: Първо заредете отговорите на студентите.
- en: Check that it is this class's, and has their faculty numbers or e-mails; --column names the column.
  bg: Проверете дали файлът е за същите студенти и съдържа факултетните им номера или имейлите им; колоната се посочва
    с --column.
  browser: Проверете дали файлът е за същите студенти и има колона „Фак. №“ или „Имейл“.
- en: Download it again, or name a column with --column 'HEADER=number'.
  bg: Изтеглете го отново или посочете колоната с --column 'ЗАГЛАВИЕ=number'.
  browser: Изтеглете го отново или сменете във файла заглавието на колоната с номерата на „Фак. №“.
- en: Download the file again.
  bg: Изтеглете файла отново.
- en: 'Excused (EX) in {file}, and left so, though they handed in work: {names}.'
  bg: 'Тези студенти са предали работа, но в {file} са отбелязани като освободени (EX) и остават така: {names}.'
- en: 'Importing this will replace comments that {file} already has: {changes}.'
  bg: 'При импортирането ще бъдат заменени коментари, които вече са в {file}: {changes}.'
- en: 'Importing this will replace grades that {file} already has: {changes}.'
  bg: 'При импортирането ще бъдат заменени оценки, които вече са в {file}: {changes}.'
- en: In Canvas open Grades, and choose Export > Export Entire Gradebook.
  bg: В Canvas отворете Grades и изберете Export > Export Entire Gradebook.
- en: In the Moodle assignment's settings tick 'Offline grading worksheet', then choose 'Download grading worksheet'
    among its submissions' actions.
  bg: В настройките на заданието в Moodle отметнете работния лист за офлайн оценяване („Offline grading worksheet“),
    после го изтеглете от действията над предадените работи („Download grading worksheet“).
- en: In {file} but not found in the run
  bg: Има ги в {file}, но не са получили това задание
- en: Left out, as they are not found in {file}
  bg: Пропуснати са, защото ги няма в {file}
- en: Matched in {file} by name alone, so check them
  bg: Разпознати са в {file} само по име, затова ги проверете
- en: Name a new file after -o.
  bg: След -o посочете нов файл.
  browser: Изберете друго име за файла.
- en: 'Name one with --item: {titles}.'
  bg: 'Посочете едно от тях с --item: {titles}.'
  browser: 'Преименувайте едно от тях в Canvas и изтеглете файла отново: {titles}.'
- en: No grade, as nothing was handed in
  bg: Без оценка, защото не са предали нищо
- en: Set it to {grade} and download the file again, or use --value points.
  bg: Задайте максимум {grade} и изтеглете файла отново или използвайте --value points.
  browser: Задайте максимум {grade} и изтеглете файла отново или изберете точки вместо оценка.
- en: Set the assignment's grade type to 'Point', and download the worksheet again in English or Bulgarian.
  bg: В настройките на заданието изберете оценяване с точки и изтеглете работния лист отново, на български или на
    английски.
- en: Some rows lack an ID number and some an e-mail. For both, name the participants list after --into.
  bg: В някои редове липсва идентификационен номер, а в други имейл. За да има и двете, посочете списъка с участници
    след --into.
  browser: В някои редове липсва идентификационен номер, а в други имейл. За да има и двете, приложете списъка с
    участници от Moodle.
- en: The points may still change, as something waits in 'sbornik review'
  bg: Точките може да се променят, защото има отговори за преглед в „sbornik review“
  browser: Точките може да се променят, защото има отговори, които чакат Вашия преглед
- en: 'To fill one of its own instead, name it with --item: {titles}.'
  bg: 'За да попълните вече съществуващо задание, посочете го с --item: {titles}.'
  browser: 'Заданията, които вече са в него: {titles}.'
- en: gives '{maximum}' as the maximum grade
  bg: посочва „{maximum}“ като максимална оценка
- en: has a maximum grade of {maximum}, too low for a 2–6 grade
  bg: максималната оценка в него е {maximum}, а това е малко за оценка от 2 до 6
- en: has more cells than the header
  bg: има повече клетки, отколкото заглавният ред
- en: has no answers yet
  bg: още няма отговори
- en: has no assignment '{title}'
  bg: няма задание „{title}“
- en: has no columns 'Grade' and 'Maximum grade'
  bg: няма колони „Оценка“ и „Максимална оценка“
- en: has several assignments called '{title}'
  bg: има няколко задания с име „{title}“
- en: is not a Canvas gradebook
  bg: това не е дневник с оценки от Canvas
- en: is not a grading worksheet
  bg: това не е работен лист за оценяване от Moodle
- en: lists none of the run's students
  bg: не съдържа нито един от студентите, получили това задание
- en: would be overwritten
  bg: този файл би бил презаписан
- en: '{file} has no assignment ''{title}'', so Canvas will offer to create it.'
  bg: В {file} няма задание „{title}“, затова Canvas ще предложи да го създаде.
- en: '{file} has no column for comments. For them, tick ''Feedback comments'' in the assignment.'
  bg: В {file} няма колона за коментари. За да има, включете коментарите за обратна връзка („Feedback comments“)
    в настройките на заданието.
