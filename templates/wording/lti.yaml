# The course's link to Moodle. A name in braces is filled in. Moodle's own captions are given as its English has them.
title: Moodle
about: Студентите отварят работите от курса ви в Moodle, всеки своя вариант, а оценките и коментарите се връщат там сами.
tabs: {setup: Свързване, students: Кой кой е, grades: Изпратени оценки}
first_link: Първо свържете курса с Moodle.
refresh: Обнови

setup:
  copy: Натиснете Ctrl+C, за да го копирате.
  copied: Копирано.
  linked: Свързан е курсът „{title}“ в {address}.
  linked_unseen: Свързан е курс № {id} в {address}. Оттам още не е отваряно нищо; продължете със стъпка 3.
  address:
    heading: Нужен е публичен адрес
    why: >-
      Moodle само препраща студентите към този сайт. Затова той трябва да работи през целия семестър на сървър с адрес,
      който започва с https:// и се отваря отвсякъде; личният лаптоп не върши работа. Помолете за това компютърния център.
      Без сървър можете да изнесете работата като тест за Moodle.
    none: Курсът още няма такъв адрес, така че адресите по-долу важат само на този компютър.
    not_secure: Адресът {url} не започва с https:// и браузърите няма да го покажат вътре в Moodle.
    set: Задайте адреса.
    is_set: Сайтът трябва да е достъпен за студентите на публичния си адрес {url} през целия семестър.
  tool:
    heading: 1. Добавете инструмента в Moodle
    where: >-
      Не ви трябва администратор. В курса си в Moodle изберете „More“ (Още), „LTI External tools“ и „Add tool“. Надписите са
      дадени на английски. Щракнете върху стойност, за да я копирате, и я поставете в полето със същото име.
    fields:
      - {caption: Tool name, value: name}
      - {caption: Tool URL, value: launch}
      - {caption: LTI version, choose: LTI 1.3}
      - {caption: Public key type, choose: RSA key}
      - {caption: Public key, value: key}
      - {caption: Initiate login URL, value: login}
      - {caption: Redirection URI(s), value: launch}
      - {caption: Default launch container, choose: 'Embed, without blocks (в страницата) или New window (в нов прозорец)'}
      - {caption: Supports Deep Linking, choose: сложете отметка}
      - {caption: Services › IMS LTI Assignment and Grade Services, choose: Use this service for grade sync only}
      - {caption: Services › IMS LTI Names and Role Provisioning, choose: Use this service to retrieve members' information}
      - {caption: Privacy › Share launcher's name with tool, choose: Always}
      - {caption: Privacy › Share launcher's email with tool, choose: Always}
      - {caption: Privacy › Accept grades from the tool, choose: Always}
    save: Натиснете „Save changes“. В списъка с инструменти „Show in activity chooser“ трябва да е включено.
  back:
    heading: 2. Върнете тук две неща от Moodle
    where: В същия списък отворете менюто ⋮ срещу инструмента и изберете „Edit“. От тази страница копирайте следното.
    page: Адресът на страницата, от лентата на браузъра
    page_note: 'Например: https://moodle.example.org/mod/lti/coursetooledit.php?course=12&typeid=34'
    client: Client ID
    grants: >-
      Всеки, който може да редактира този курс в Moodle, ще може да влиза и в страниците на преподавателя тук.
      От други курсове не се допуска никой.
    link: Свържи
  use:
    heading: 3. Сложете работа в Moodle
    steps:
      - В режим на редактиране добавете дейност и изберете инструмента по името му.
      - Натиснете „Select content“, изберете работата и запазете. Така се прави за всяка работа.
      - Тук, в „Кой кой е“, вземете списъка на студентите от Moodle и вижте дали всички са разпознати.
    grades: Оценките тръгват към Moodle, след като ги обявите, и отново след всяка поправка.
  offers:
    heading: Остава да посочите курса
    how: Отворете инструмента от своя курс като преподавател и обновете тази страница. Свържете само курс, който е ваш.
    one: „{title}“, отворен от {name}
    link: Свържи този курс
  other:
    heading: Canvas или инструмент, добавен от администратор
    give: Дайте на администратора тези адреси. Нужни са Deep Linking, оценки (AGS), списък (NRPS), имена и имейли.
    ours: {launch: Target link URI и Redirect URI, login: OpenID Connect initiation URL, keys: Public keyset (JWK) URL}
    take: Попълнете данните, които той ви върне.
    theirs:
      address: Адрес, на който отваряте Moodle или Canvas
      issuer: Platform ID (issuer)
      client: Client ID
      deployment: Deployment ID
      keys_url: Public keyset URL
      token_url: Access token URL
      login_url: Authentication request URL
    save: Запази данните
  unlink:
    heading: Прекъсване на връзката
    note: >-
      Дейностите в Moodle спират да се отварят и оценки вече не се изпращат. Отговорите тук и оценките там остават.
      Забравя се само кой кой е.
    button: Прекъсни връзката

students:
  about: >-
    Студентите от Moodle се разпознават по факултетен номер („ID number“) или имейл. Който не е в списъка на курса, не получава
    лист. Списъкът от Moodle първо ще ви бъде показан; нищо не се променя, докато не го приемете.
  fetch: Вземи списъка от Moodle
  unjoined: 'Неразпознати: {count}'
  unjoined_note: Новите добавете със списъка от Moodle. Ако някой вече е в курса под други данни, посочете номера му.
  turned_away: опита да влезе
  resembles: Данните сочат към {number} {name}, но не еднозначно.
  not_in_class: Не е в списъка на курса.
  number: Факултетен номер в курса
  join: Посочи
  free: 'В курса, но не са открити в Moodle: {count}'
  joined: 'Разпознати: {count}'
  in_moodle: 'В Moodle: {details}'
  not_enrolled: вече не е в Moodle
  part: Раздели
  part_note: >-
    Разделете ги, ако не са един и същи човек. Оценките, изпратени на този потребител, се изтриват от Moodle, а ако вече е
    влизал, връзките и кодовете на студента се сменят.

grades:
  about: >-
    Оценката и коментарът тръгват сами, щом студентът може да ги види тук, и отново след всяка промяна. Скрита или оттеглена
    оценка се изтрива и от Moodle. При неуспех опитите продължават, докато сайтът работи.
  now: Опитай веднага
  again: Изпрати всички отново
  again_note: Изпратете всички отново, ако сте възстановили резервно копие тук или в Moodle.
  lost: В Moodle има дейност за работата „{name}“, която тук липсва или не се отваря. Оценките ѝ там не се променят.
  not_placed: Не е известна дейност в Moodle с оценка за тази работа. Ако сте я добавили току-що, отворете я веднъж там.
  not_released: Няма обявени оценки, затова няма какво да се изпраща.
  arrived: 'пристигнали: {count}'
  waiting: 'непристигнали: {count}'
  queued: Чакат реда си. Обновете след малко.
  no_user: Не са открити в Moodle. Вижте „Кой кой е“.
  not_enrolled: Вече не са студенти в курса в Moodle.
  next_try: 'Следващ опит: {when}'
  student: '{name}'
  withdrawal: '{name} – изтриване на оценката'

picker:
  heading: Изберете работа
  note: Сроковете и опитите се определят в сборника, а не в Moodle.
  pick: Избери
  on_paper: Предава се на хартия. В Moodle студентите ще видят резултата си.
  unpublished: Още не е показвана на студентите. Щом я сложите в Moodle, те ще могат да отворят задачите оттам.
  none: Още няма готови работи. Съставете работа и направете листовете ѝ.

doorway:
  sheet: Тук всеки студент вижда своя вариант и предава отговорите си.
  semester: За тази дейност не е избрана работа („Select content“), затова студентите виждат списък на всичките си работи.
  lost: Избраната работа вече я няма. Изберете друга със „Select content“ в настройките на дейността.
  no_grades: Moodle не приема оценки за тази дейност. Проверете „Services“ и „Privacy“ в настройките на инструмента.
  open: Към страниците на преподавателя
  new_window: Отварят се в нов прозорец.

refusals:
  unregistered: Този курс още не е свързан с Moodle. Преподавателят го свързва от страницата „Moodle“ на сборника.
  unlinked: Преподавателят още не е довършил свързването с Moodle. Опитайте по-късно.
  offered: Остава една стъпка. Влезте в сборника като преподавател, отворете страницата „Moodle“ и потвърдете този курс.
  other-course: Сборникът е свързан с друг курс в Moodle. Отворете дейността от него или кажете на преподавателя.
  old-version: Инструментът е настроен за стара версия на LTI. Преподавателят трябва да избере „LTI 1.3“ в настройките му.
  stale: Това влизане е изтекло или вече е използвано. Върнете се в Moodle и отворете дейността отново.
  expired: Влизането е изтекло. Отворете дейността отново; ако се повтори, часовникът на някой от двата сървъра не е верен.
  stranger: Заявката не идва от свързания Moodle. Преподавателят трябва да провери адреса му и „Client ID“.
  deployment: Заявката идва от друг инструмент в Moodle. Преподавателят трябва да повтори стъпка 2 на страницата „Moodle“.
  signature: Подписът на заявката не е на свързания Moodle. Отворете дейността отново след минута.
  malformed: Заявката от Moodle е непълна или неразбираема. Отворете дейността отново; ако се повтори, кажете на преподавателя.
  no-keys: Сборникът не успя да се свърже с Moodle, за да провери влизането. Опитайте след минута или кажете на преподавателя.
  role: Ролята ви в курса в Moodle не дава достъп до тази страница.
  not-in-class: Не сте в списъка на този курс. Помолете преподавателя да ви добави и отворете дейността отново.
  doubtful: >-
    По данните ви в Moodle не става ясно кой студент от списъка сте. Помолете преподавателя да ви посочи на страницата
    „Moodle“ на сборника и отворете дейността отново.
  no-work: Тази работа вече я няма или не може да се отвори. Кажете на преподавателя.
  hidden: Преподавателят е скрил тази работа.
  no-sheet: За вас няма лист в тази работа. Ако трябва да имате, кажете на преподавателя.

messages:
  registered: Данните са запазени.
  linked: Курсът е свързан.
  unlinked: Връзката с Moodle е прекъсната.
  joined: '{user} от Moodle е {student}.'
  parted: '{user} вече не се свързва с този студент.'
  parted-relinked: '{user} вече не се свързва с този студент. Връзките и кодовете на студента са сменени.'
  sending: Изпращането започва след няколко секунди.
