# Exports to an LMS. Captions are those of Moodle's Bulgarian language pack; where that is unsure, the English follows.
- en: A ready Moodle quiz (recommended), Moodle XML, QTI 1.2 for Canvas, or QTI 2.1.
  bg: Готов тест за Moodle (препоръчва се), Moodle XML, QTI 1.2 за Canvas или QTI 2.1.
- en: A ready quiz for Moodle
  bg: Готов тест за Moodle
- en: Questions for Moodle's question bank
  bg: Въпроси за банката с въпроси на Moodle
- en: A quiz for Canvas
  bg: Тест за Canvas
- en: A QTI 2.1 package for other systems
  bg: Пакет QTI 2.1 за други системи
- en: is no place for the questions
  bg: въпросите не могат да се запишат тук
- en: Name a file such as quiz{suffix} after -o.
  bg: След -o посочете файл, например quiz{suffix}.
  browser: Изберете друго име на файла, например quiz{suffix}.
- en: that makes {total} variants, more than the limit of {most}
  bg: така вариантите стават {total}, а може да са най-много {most}
- en: Ask for fewer --variants, or pick from fewer problems.
  bg: Намалете --variants или броя на задачите, от които се тегли.
  browser: Намалете броя на вариантите или на задачите, от които се тегли.
- en: '{first} holds other questions and stays as it is, for marking them. These go into {folder}.'
  bg: В {first} има други въпроси и папката остава непроменена, за да могат да се оценят. Новите отиват в {folder}.
- en: was just taken by another command
  bg: папката току-що беше заета от друго действие
- en: Run the export again.
  bg: Експортирайте отново.
- en: The LMS will expect the name of {file} to end in {suffix}.
  bg: Системата за обучение очаква името на {file} да завършва на {suffix}.
- en: '{problem} has only {distinct} fair variants, so its {count} questions repeat.'
  bg: 'Подходящите варианти на {problem} са само {distinct}, затова сред въпросите ѝ ({count}) има повторения.'

- en: In the quiz open Results > Responses, tick both 'question text' and 'response' under 'Display options', press
    'Show report', and download the table.
  bg: В теста отворете „Резултати“ > „Отговори“, в настройките за показване отметнете „текст на въпрос“ и „отговор“,
    покажете отчета („Show report“) и изтеглете таблицата.
- en: is a Moodle download without the question text, which tells each student's variant
  bg: таблицата от Moodle е без текста на въпросите, по който се познава вариантът на всеки студент
- en: is a Moodle download without the responses
  bg: таблицата от Moodle е без отговорите
- en: is Moodle's Grades report, which holds no answers
  bg: това е отчетът „Оценки“ на Moodle, а в него няма отговори
- en: Name a column with --column 'HEADER=number' or 'HEADER=email'.
  bg: Посочете колона с --column 'ЗАГЛАВИЕ=number' или 'ЗАГЛАВИЕ=email'.
  browser: Сменете във файла заглавието на колоната с номерата на „Фак. №“ или на тази с имейлите на „Имейл“.

- en: --format {format} needs the grading worksheet after --into
  bg: за --format {format} трябва след --into да посочите работния лист за оценяване
  browser: за този формат трябва да приложите работния лист за оценяване
- en: --format {format} carries no files
  bg: с --format {format} не се изпращат файлове
  browser: с този формат не се изпращат файлове
- en: Use --format moodle-feedback.
  bg: Използвайте --format moodle-feedback.
  browser: Изберете архива с файлове за обратна връзка.
- en: The reports of {count} students are in {file}.
  bg: 'Листовете с резултати са в {file}. Брой студенти: {count}.'
- en: The worksheets of {count} students are in {file}.
  bg: 'Листовете със задачи са в {file}. Брой студенти: {count}.'
- en: The solutions of {count} students are in {file}.
  bg: 'Решенията са в {file}. Брой студенти: {count}.'
- en: The grades of {count} students are in {file}.
  bg: 'Оценките са в {file}. Брой студенти: {count}.'

- en: "{count} variants are in {file} ({size} MB), as '{title}':"
  bg: 'Във файла {file} ({size} MB) са вариантите на „{title}“, общо {count}:'
- en: '{pool}: {count} of {problems}'
  bg: '{pool}: {count} от {problems}'
- en: They are recorded in {folder}. Keep that folder, and keep it from students.
  bg: Вариантите са записани в {folder}. Пазете тази папка и не я давайте на студентите.
  browser: Вариантите са записани в курса, за да могат отговорите да се оценят тук. Не давайте файла на студентите.
- en: If the LMS refuses a file this large, export fewer --variants.
  bg: Ако системата не приеме толкова голям файл, намалете --variants.
  browser: Ако системата не приеме толкова голям файл, намалете броя на вариантите.
- en: In the Moodle course open More > Course reuse > Restore, choose the file, and press 'Restore'.
  bg: В курса в Moodle отворете „Още“ > „Повторно използване на курса“ > „Възстановяване“, изберете файла и натиснете
    „Възстановяване“.
- en: Press 'Continue', choose this course, and change nothing on the next pages, up to 'Perform restore'.
  bg: Продължете, изберете този курс и на следващите страници не променяйте нищо, докато стигнете до „Извършване на
    възстановяването“.
- en: 'The quiz appears in the course''s first section, usually within minutes. Restore it once: a second time adds a
    second quiz.'
  bg: 'Тестът се появява в първата секция на курса, обикновено до няколко минути. Възстановете файла само веднъж: втори
    път се добавя втори тест.'
- en: Open the quiz. If its menus are in English, the site lacks Bulgarian, and students cannot submit. Ask the
    administrator for the language pack; or open the quiz's Settings, close the error boxes and save, after which it works
    in English, and reads 12,5 as 125.
  bg: Отворете теста. Ако менютата му са на английски, в сайта няма български език и студентите няма да могат да предадат.
    Помолете администратора да го инсталира или отворете „Settings“ на теста, затворете съобщенията за грешка и запишете.
    Тогава тестът работи на английски, но чете 12,5 като 125.
- en: Restoring this many variants may take Moodle a quarter of an hour or more.
  bg: Възстановяването на толкова варианти може да отнеме на Moodle четвърт час или повече.
- en: The assignment is handed in on paper, so the quiz is hidden until you show it to students.
  bg: Заданието се предава на хартия, затова тестът е скрит, докато не го покажете на студентите.
- en: The assignment has no deadline, so the quiz stays open and shows no solutions until you set 'Close the quiz' in its
    settings.
  bg: Заданието няма краен срок, затова тестът остава отворен и не показва решенията, докато в настройките му не зададете
    кога се затваря.
- en: The deadline has passed, so the quiz is closed. Change the assignment's deadline and export again.
  bg: Крайният срок е минал, затова тестът е затворен. Променете срока на заданието и експортирайте отново.
- en: The assignment does not limit attempts. Each new one keeps the student's numbers and answers, and the last counts.
  bg: Заданието не ограничава броя на опитите. Всеки нов опит запазва данните и отговорите на студента, а се зачита
    последният.
- en: --format moodle-quiz makes this quiz for you.
  bg: С --format moodle-quiz получавате този тест наготово.
  browser: С формата „Готов тест за Moodle“ получавате този тест наготово.
- en: 'In the Moodle course open More > Question bank. In Moodle 5 it is More > Question banks: open a bank there, or
    press ''Create default question bank''.'
  bg: 'В курса в Moodle отворете „Още“ > „Банка с въпроси“. В Moodle 5 там има списък с банки („Question banks“):
    отворете една от тях или създайте първата („Create default question bank“).'
- en: 'Choose Import > Moodle XML format. Import it once: a second import adds every question again.'
  bg: 'Изберете „Импортиране“ и формат Moodle XML. Импортирайте файла само веднъж: втори път всички въпроси се добавят
    отново.'
- en: Add a quiz. A new one allows any number of attempts, so set its attempts and dates. Under 'Review options' leave
    'General feedback' and 'Right answer' ticked only for after it closes.
  bg: Добавете тест. В новия тест опитите са неограничени, затова задайте „Разрешен брой опити“ и датите. В „Настройки за
    преглеждане“ оставете общата забележка и верния отговор отметнати само за времето след затварянето му.
- en: In the quiz's settings, set Common module settings > Force language to Bulgarian before the first attempt. An
    English interface reads 12,5 as 125.
  bg: Преди първия опит в общите настройки на модула задайте на теста „Налагане на език“ – български. На английски
    Moodle чете 12,5 като 125.
- en: In the quiz, add one random question from each category above, with 'Also show questions from subcategories'
    ticked. In Moodle 5 press 'Switch bank' first, and 'Apply filters' after choosing.
  bg: Добавете в теста по един случаен въпрос от всяка от изброените категории, като отметнете „Показване и на въпроси от
    подкатегориите“. В Moodle 5 първо сменете банката („Switch bank“), а след избора приложете филтрите („Apply filters“).
- en: Set each question's mark to the points in its category's name, and the quiz's 'Maximum grade' to their sum. It is
    10 at first.
  bg: Дайте на всеки въпрос точките от името на категорията му, а за „Максимална оценка“ на теста въведете сбора им.
    Отначало тя е 10.
- en: Moodle cannot give follow-through credit, read units or polar form, or hold an unreadable answer for you, and it
    marks the two parts of a complex number separately.
  bg: Moodle не признава пренесена грешка, не чете мерни единици и показателен вид, не Ви оставя неясните отговори за
    преглед и оценява двете части на комплексното число поотделно.
- en: 'For all that, open the quiz''s Results > Responses, tick ''question text'', press ''Show report'', download the
    table, and run: sbornik grade "{folder}" responses.csv'
  bg: 'Затова в теста отворете „Резултати“ > „Отговори“, отметнете „текст на въпрос“, покажете отчета („Show report“),
    изтеглете таблицата и изпълнете: sbornik grade "{folder}" responses.csv'
  browser: Затова в теста отворете „Резултати“ > „Отговори“, отметнете „текст на въпрос“, покажете отчета („Show
    report“), изтеглете таблицата и я заредете тук като отговори на студентите.
- en: 'In Canvas: Settings > Import Course Content > QTI .zip file.'
  bg: В Canvas изберете Settings > Import Course Content > QTI .zip file.
- en: Open the new quiz, set its dates, and publish it. Students must type a decimal dot.
  bg: Отворете новия тест, задайте датите му и го публикувайте. Студентите трябва да пишат с десетична точка.
- en: When it has closed, tick 'Let Students See Their Quiz Responses' in it to show the solutions.
  bg: След като тестът се затвори, отметнете в него „Let Students See Their Quiz Responses“, за да се видят решенията.
- en: Canvas may hang on an import of over {count} questions. Fewer --variants is safer.
  bg: Canvas може да блокира при импортиране на над {count} въпроса. По-сигурно е да намалите --variants.
  browser: Canvas може да блокира при импортиране на над {count} въпроса. По-сигурно е да намалите броя на вариантите.
- en: 'Canvas cannot keep a problem''s parts together: each number is a question of its own, from a variant of its own.
    It gives no follow-through or partial credit, names no mistakes, reads no units or polar form, and takes what it
    cannot read for 0. Its answers cannot be marked again by sbornik.'
  bg: 'Canvas не държи подточките на задачата заедно: всяко число е отделен въпрос със свой вариант. Не признава
    пренесена грешка, не дава частични точки, не назовава грешките, не чете мерни единици и показателен вид, а
    нечетливото смята за 0. Отговорите от Canvas не могат да се оценят отново със сборника.'
- en: Import it as a QTI 2.1 package; Moodle and Canvas need their own --format.
  bg: Импортирайте файла като пакет QTI 2.1. За Moodle и Canvas трябва друг --format.
  browser: Импортирайте файла като пакет QTI 2.1. За Moodle и Canvas изберете техния формат.
- en: A QTI player cannot give follow-through credit, read units or polar form, or hold an unreadable answer for you.
    Whether it reads a decimal comma is up to the player. Its answers cannot be marked again by sbornik.
  bg: Системите с QTI не признават пренесена грешка, не четат мерни единици и показателен вид и не Ви оставят неясните
    отговори за преглед. Дали се приема десетична запетая, зависи от системата. Отговорите не могат да се оценят отново
    със сборника.

- en: In the Moodle assignment, choose 'Upload grading worksheet', in the language of the download.
  bg: В заданието в Moodle качете работния лист („Upload grading worksheet“). Moodle трябва да е на езика, на който сте го
    изтеглили.
- en: In the Moodle assignment, choose 'Upload feedback files in a zip'.
  bg: В заданието в Moodle качете архива като файлове за обратна връзка („Upload feedback files in a zip“).
- en: In Canvas, open Grades > Import and choose it.
  bg: В Canvas отворете Grades > Import и изберете файла.
- en: In Moodle, first create a grade item with a maximum of {most}.
  bg: В Moodle първо добавете в „Оценки“ единица за оценяване с максимална оценка {most}.
- en: In Grades > Import > CSV file, set both 'Map from' and 'Map to' to 'Email address'. The form's own choice, 'User
    ID', fails.
  bg: В „Оценки“ > „Импортиране“ > CSV файл свържете колоната „Email address“ („Map from“) с „Имейл адрес“ („Map to“). С
    предложеното от Moodle „User ID“ импортирането не успява.
- en: Not every student has an e-mail here, so in Grades > Import > CSV file set both 'Map from' and 'Map to' to 'ID
    number'. It works only if Moodle has the faculty numbers.
  bg: Не всички студенти имат имейл тук, затова в „Оценки“ > „Импортиране“ > CSV файл свържете колоната „ID number“ („Map
    from“) с „Ид. номер“ („Map to“). Това успява само ако факултетните номера са въведени в Moodle.
- en: 'Map by e-mail. An import by ID number would fail, as these have none: {names}.'
  bg: 'Свържете студентите по имейл. По идентификационен номер импортирането няма да успее, защото тези нямат такъв:
    {names}.'
- en: Map the last two columns to the item and its feedback.
  bg: Свържете последните две колони с единицата за оценяване и с обратната връзка към нея.
- en: If the answers came from a Moodle quiz, its own grade counts in the course total too. Set the quiz's weight to 0 in
    Grades > Gradebook setup.
  bg: Ако отговорите са от тест в Moodle, в общата оценка за курса влиза и неговата. Дайте на теста тегло 0 в настройките
    на дневника с оценки („Gradebook setup“).
- en: is marked by hand, and a Moodle question with gaps has no place for a derivation or a drawing
  bg: оценява се ръчно, а във въпрос с полета в Moodle няма място за извеждане или чертеж
- en: Set this problem on paper or in sbornik's own pages, or export a copy of it without this part.
  bg: Дайте тази задача на хартия или през страниците на sbornik, или експортирайте нейно копие без тази подточка.
- en: Save it as a PNG, and move the values that it prints into the statement.
  bg: Запишете го като PNG и преместете в условието стойностите, които се отпечатват в него.
- en: the picture '{name}' is an SVG, which Canvas does not show
  bg: изображението „{name}“ е във формат SVG, който Canvas не показва
- en: 'To export the rest, remove this entry: {place}.'
  bg: 'За да експортирате останалото, премахнете този ред: {place}.'
- en: 'The problem is a candidate of the pick in {place}. To export the others, write ''exclude: [{names}]'' there.'
  bg: 'Задачата е сред тези, от които се тегли в {place}. За да експортирате останалите, напишете там „exclude: [{names}]“.'
- en: the pictures, copied into every variant, make {size} MB, more than the limit of {most} MB
  bg: изображенията, копирани във всеки вариант, заемат {size} MB – повече от допустимите {most} MB
- en: Use --format moodle-quiz, which holds one copy, or fewer --variants.
  bg: Използвайте --format moodle-quiz, където копието е едно, или намалете --variants.
  browser: Изберете готов тест за Moodle, където копието е едно, или по-малко варианти.
- en: Several solutions are valid in {problems}. Moodle marks each gap alone, so it also accepts a mixture of them. sbornik
    demands one solution when it marks the responses again.
  bg: В {problems} има няколко верни решения. Moodle оценява всяко поле поотделно, затова приема и смесица от тях. При
    повторното оценяване sbornik изисква отговорите да са от едно решение.
- en: Several options are right in {problems}. Moodle gives nothing if a wrong one is ticked, but a share for only some
    of the right ones. sbornik demands the whole set when it marks the responses again.
  bg: В {problems} верните отговори са няколко. Moodle не дава точки, ако е отметнат грешен отговор, но дава част от тях,
    ако са отметнати само някои от верните. При повторното оценяване sbornik изисква всички верни.
- en: Several solutions are valid in {problems}. Each question in Canvas accepts the value of any of them, so a mixture
    earns full points too.
  bg: В {problems} има няколко верни решения. Всеки въпрос в Canvas приема стойността от което и да е от тях, затова и
    смесица от решения носи всички точки.
- en: Several options are right in {problems}. Canvas adds a share for each right tick and takes one off for each wrong
    one. Where most options are right, ticking all of them thus earns a part of the points.
  bg: В {problems} верните отговори са няколко. Canvas добавя дял от точките за всяка вярна отметка и отнема по един за
    всяка грешна. Затова, когато повечето отговори са верни, отмятането на всички носи част от точките.
- en: Students upload a file for the parts marked by hand in {problems}. Those earn nothing until you give their points
    in SpeedGrader.
  bg: За ръчно оценяваните подточки в {problems} студентите качват файл. Те не носят точки, докато не ги оцените в SpeedGrader.
- en: 'Students write or upload the parts marked by hand in {problems}. The player''s score leaves them out, though its
    maximum does not: add their points yourself.'
  bg: 'Ръчно оценяваните подточки в {problems} студентите пишат или качват като файл. Системата не ги включва в резултата,
    макар че влизат в максимума: добавете точките им сами.'
