# The account.
- en: must be a mail server's name such as smtp.example.org
  bg: трябва да е име на пощенски сървър, например smtp.example.org
- en: must be an e-mail address in Latin letters such as name@example.org
  bg: трябва да е имейл на латиница, например name@example.org
- en: 'the password would travel unencrypted: choose starttls or tls'
  bg: паролата би се изпратила незащитена – изберете starttls или tls
  browser: паролата би се изпратила незащитена – в полето „Защита“ изберете STARTTLS или SSL/TLS
- en: names no mail account
  bg: няма настройки на пощата
- en: Give 'host' and 'sender' under 'mail', or fill them in on the page Писма of 'sbornik open'.
  bg: Впишете „host“ и „sender“ под „mail“ или ги попълнете на страницата „Писма“ в „sbornik open“.
  browser: Попълнете ги на страницата „Писма“ и натиснете „Запиши“.

# The letter.
- en: the letter needs a subject and a text
  bg: писмото трябва да има тема и текст
  browser: Писмото трябва да има тема и текст
- en: Write both.
  bg: Напишете и двете.
  browser: Напишете ги и натиснете „Обнови прегледа“.
- en: the letter is too long
  bg: писмото е твърде дълго
  browser: Писмото е твърде дълго
- en: Keep the subject to {subject} characters and the text to {body}.
  bg: Съкратете темата до {subject} знака, а текста – до {body}.
- en: nothing can be put in place of {field}
  bg: няма какво да се попълни на мястото на {field}
  browser: Няма какво да се попълни на мястото на {field}
- en: the letter lacks the student's link
  bg: в писмото липсва връзката на студента
  browser: В писмото липсва връзката на студента
- en: Write {field} where it should stand.
  bg: Напишете {field} там, където трябва да стои.
  browser: Напишете {field} там, където трябва да стои, и натиснете „Обнови прегледа“.
- en: The course has no public 'url' in course.yaml, so the links work only on this computer.
  bg: В course.yaml няма публичен адрес („url“), затова връзките работят само на този компютър.
  browser: Курсът няма адрес в интернет, затова връзките в писмата работят само на този компютър и студентите няма да могат да ги отворят. Впишете адреса в „Настройки“.
- en: The letter shows the right answers, so it goes only to those who can no longer hand in. Whoever gets it has finished, even if you later open hand-in or move the deadline.
  bg: Писмото разкрива верните отговори, затова отива само при студенти, които вече не могат да предават. За получилите го работата е приключена, дори после да отворите приемането или да преместите срока.
- en: Students cannot see these problems on the site yet. The letter shows them at once.
  bg: Студентите още не виждат тези задачи на сайта. С писмото ще ги видят веднага.

# Why a student gets no letter.
- en: No longer in the class.
  bg: Вече не е в списъка на курса.
- en: No e-mail. Add it to the class list.
  bg: Няма имейл. Добавете го в списъка на студентите.
  browser: Няма имейл. Отворете страницата на студента и го впишете.
- en: The e-mail is mistyped, or has letters that are not Latin. Correct it in the class list.
  bg: Имейлът е сгрешен или има букви на кирилица. Поправете го в списъка на студентите.
  browser: Имейлът е сгрешен или има букви на кирилица. Отворете страницата на студента и го поправете.
- en: Two students have this e-mail. Correct it in the class list.
  bg: Двама студенти са с един и същ имейл. Поправете го в списъка на студентите.
  browser: Двама студенти са с един и същ имейл. Отворете страницата на единия и го поправете.
- en: Has no sheet in this assignment.
  bg: Няма лист за тази работа.
- en: 'Absent: nothing was handed in, or the row is not known.'
  bg: Неявил се – няма предадени отговори или не се знае по кой вариант е работил.
- en: Can still hand in, and the letter would give the key away. Wait for the deadline, or run 'sbornik hand-in'.
  bg: Още може да предава, а писмото разкрива отговорите. Изчакайте срока или използвайте „sbornik hand-in“.
  browser: Още може да предава, а писмото разкрива отговорите. Изчакайте срока (и удължения) или натиснете „Затвори сега“ на страницата на работата.
- en: The result is still provisional. Settle it in 'sbornik review'.
  bg: Резултатът още не е окончателен. Решете случая в „sbornik review“.
  browser: Резултатът още не е окончателен. Решете случая в „За преглед“ на страницата на работата.
- en: Has been sent the same already. Add --again to send it once more.
  bg: Същото вече му е изпратено. Добавете --again, за да го изпратите пак.
  browser: Същото вече му е изпратено. За повторно писмо отметнете в прегледа „Изпрати и на тези, които вече са го получили“.
- en: May have been sent the same by a sending that was cut short. Add --again to send it anyway.
  bg: Може да е получил същото от прекъснато изпращане. Добавете --again, за да го изпратите все пак.
  browser: Може да е получил същото от прекъснато изпращане. За повторно писмо отметнете в прегледа „Изпрати и на тези, които вече са го получили“.
- en: The sending was cut short just as this letter went.
  bg: Изпращането прекъсна, точно когато писмото тръгваше.
- en: The course was restored or copied, and this letter may have gone since.
  bg: Курсът е възстановен или копиран, а писмото може да е изпратено, след като е направено копието.
- en: You stopped the sending.
  bg: Вие спряхте изпращането.
- en: A later sending took this letter over.
  bg: Писмото е включено в по-ново изпращане.
- en: The server refused this address. Check it in the class list.
  bg: Сървърът не прие адреса. Проверете го в списъка на студентите.
- en: This mailbox is full, or takes no letters just now. Try again later.
  bg: Пощата на студента е пълна или в момента не приема писма. Опитайте по-късно.
- en: The server refused the letter, perhaps as spam or for its size.
  bg: Сървърът не прие писмото – може би го смята за спам или за твърде голямо.

# Why a sending stops.
- en: the mail server cannot be reached
  bg: няма връзка с пощенския сървър
  browser: Няма връзка с пощенския сървър
- en: the mail server's certificate is not valid, so the password was not sent
  bg: сертификатът на пощенския сървър не е валиден, затова паролата не е изпратена
  browser: Сертификатът на пощенския сървър не е валиден, затова паролата не е изпратена
- en: no encrypted connection to the mail server could be made, so the password was not sent
  bg: не се получи защитена връзка с пощенския сървър, затова паролата не е изпратена
  browser: Не се получи защитена връзка с пощенския сървър, затова паролата не е изпратена
- en: the mail server did not accept the user name and password
  bg: пощенският сървър не прие потребителя и паролата
  browser: Пощенският сървър не прие потребителя и паролата
- en: the mail server does not let programs sign in with a password
  bg: пощенският сървър не позволява на програми да влизат с парола
  browser: Пощенският сървър не позволява на програми да влизат с парола
- en: the mail server takes no letters from this sender
  bg: пощенският сървър не приема писма от този подател
  browser: Пощенският сървър не приема писма от този подател
- en: the mail server takes no more letters for now
  bg: пощенският сървър засега не приема повече писма
  browser: Пощенският сървър засега не приема повече писма
- en: the connection to the mail server was lost
  bg: връзката с пощенския сървър прекъсна
  browser: Връзката с пощенския сървър прекъсна
- en: Check the network, and the host, port and security under 'mail' in course.yaml.
  bg: Проверете интернет връзката, както и „host“, „port“ и „security“ под „mail“ в course.yaml.
  browser: Проверете интернет връзката. После на страницата „Писма“ натиснете „Настройки на пощата“ и сверете сървъра, защитата и порта.
- en: Check the host under 'mail' in course.yaml and this computer's date, or change networks.
  bg: Проверете „host“ под „mail“ в course.yaml и датата на компютъра или опитайте от друга мрежа.
  browser: На страницата „Писма“ натиснете „Настройки на пощата“ и сверете сървъра. Проверете датата на компютъра или опитайте от друга мрежа.
- en: Type the password again. Gmail and many others want an app password, not your usual one.
  bg: Въведете паролата отново и внимавайте клавиатурата да не е на кирилица. Gmail и много други искат „парола за приложение“, а не обичайната.
  browser: Въведете паролата отново и внимавайте клавиатурата да не е на кирилица. Gmail и много други искат „парола за приложение“, а не обичайната – вижте „Настройки на пощата“ на страницата „Писма“.
- en: Ask its administrator to allow SMTP with a password, or use another account.
  bg: Помолете администратора да разреши SMTP с парола или използвайте друга поща.
  browser: Помолете администратора да разреши SMTP с парола или изберете друга поща в „Настройки на пощата“ на страницата „Писма“.
- en: The sender under 'mail' in course.yaml must be the address of the account.
  bg: „sender“ под „mail“ в course.yaml трябва да е адресът на пощата, с която влизате.
  browser: На страницата „Писма“ натиснете „Настройки на пощата“ и впишете имейла на пощата, с която влизате.
- en: Most have a limit for an hour or a day. Go on later.
  bg: Повечето пощи имат ограничение за час или за денонощие. Продължете по-късно.
- en: Check the network, and try again.
  bg: Проверете интернет връзката и опитайте отново.
- en: the trial letter was refused
  bg: пробното писмо не беше прието
  browser: Пробното писмо не беше прието
- en: Check the sender's address.
  bg: Проверете адреса на подателя.
  browser: На страницата „Писма“ натиснете „Настройки на пощата“ и проверете имейла си.
- en: letters
  bg: писма

# The command.
- en: Mail each student their link, sheet, report or solutions, through the account in course.yaml.
  bg: Изпраща на всеки студент неговата връзка, лист, резултат или решения през пощата от course.yaml.
- en: Each student's link for the semester, or their PDF of --run.
  bg: Личната връзка за семестъра или PDF файлът на студента от --run.
- en: Its folder in output, such as homework-1.
  bg: Папката на работата в output, например homework-1.
- en: Only this group.
  bg: Само тази група.
- en: Only this student. Repeatable.
  bg: Само този студент. Може да се повтаря.
- en: The subject; {name} is the student's name.
  bg: Темата; {name} е името на студента.
- en: The text, with {name} and {link} in it.
  bg: Текстът, с {name} и {link} в него.
- en: Also to those who were sent the same before.
  bg: И на тези, на които същото вече е изпратено.
- en: Go on with the latest sending that stopped, in its own words.
  bg: Продължава последното прекъснато изпращане със същия текст.
- en: Send the first student's letter to yourself.
  bg: Изпраща писмото на първия студент до Вас.
- en: Send the letters. Without it they are only shown.
  bg: Изпраща писмата. Без това те само се показват.
- en: say what to mail
  bg: посочете какво да се изпрати
- en: A PDF needs --what and --run. Give --trial without --send, and --resume with --send only.
  bg: За PDF файл са нужни --what и --run. Давайте --trial без --send, а --resume – само със --send.
  browser: Изберете какво да получи всеки.
- en: has no group '{group}'
  bg: няма група „{group}“
- en: 'The letter to {address}: {subject}'
  bg: 'Писмото до {address}: {subject}'
- en: 'Recipients: {count}'
  bg: 'Получатели: {count}'
- en: 'Left out: {count}. {why}'
  bg: 'Пропуснати: {count}. {why}'
- en: There is nobody to send it to.
  bg: Няма на кого да се изпрати.
- en: Nothing was sent. Add --trial for a letter to yourself, or --send.
  bg: Нищо не е изпратено. Добавете --trial за писмо до себе си или --send.
  browser: Нищо не е изпратено.
- en: The password of {address}
  bg: Паролата за {address}
- en: The trial letter went to {address}.
  bg: Пробното писмо е изпратено до {address}.
- en: 'Sent: {sent} of {count}.'
  bg: 'Изпратени: {sent} от {count}.'
- en: A letter that may have gone is sent again only with --again and its --student.
  bg: Писмо, което може да е тръгнало, се изпраща отново само с --again и съответния --student.
  browser: Писмо, което може да е тръгнало, се изпраща отново само ако го отметнете.
- en: 'Waiting: {count}. To go on, run ''sbornik mail --resume --send''.'
  bg: 'Чакат: {count}. За да продължите, пуснете „sbornik mail --resume --send“.'
  browser: 'Чакат: {count}. Натиснете „Продължи изпращането“.'
- en: No letter is waiting.
  bg: Няма чакащи писма.
