# The spreadsheets, and the list of what needs the lecturer's eye.
columns:
  number: Фак. №
  name: Име
  group: Група
  code: Вариант
  points: Точки
  out_of: Максимум
  percent: Процент
  grade: Оценка
  grade_name: Оценка с думи
  note: Бележка
  part_points: Точки {label}
  part: Подточка
  concern: Повод
  details: Подробности
  problem: Задача
  students: Студенти
  facility: Получени точки, %
  discrimination: Разграничаване
  mistakes: Най-чести грешки
sheets:
  grades: Оценки
  answers: Отговори
  review: За преглед
  analysis: Анализ
provisional: чака преглед
concerns:
  doubted-key:
    name: Проверете задачата
    details: Почти никой не е получил очаквания отговор на задачата „{problem}“. Проверете формулата и условието.
  import:
    name: Внесен файл
    details: '{notice}'
  scanned-pages:
    name: Неразпределени страници
    details: 'Сканирани страници, за които не е ясно чии са: {count}. Разпределете ги в „Сканиране“.'
  scanned-boxes:
    name: Отговори за потвърждаване
    details: 'Сканирани отговори, които чакат да ги прочетете: {count}. Потвърдете ги в „Сканиране“.'
  missing-page:
    name: Липсваща страница
    details: Не е сканирана стр. {pages} от листа. Сканирайте я или въведете отговорите от нея.
  no-row:
    name: Неизвестен вариант
    details: Има отговори, но не е ясно за кой вариант са ({answers}). Ще се оценят, щом го посочите.
  other-name:
    name: Чуждо име
    details: 'Ред с този факултетен номер е под друго име ({origin}): {answers}. Сега се оценяват: {counting}.'
  two-answers:
    name: Два различни отговора
    details: 'Сега се оценяват {counting}. Другите отговори са {answers} ({origin}).'
  row-left:
    name: Изчезнал ред
    details: 'Във файла вече го няма реда с {answers} ({origin}). Сега се оценяват: {counting}.'
  draft:
    name: Непредадена чернова
    details: 'Запазена на {when}, но не е предадена: {answers}.'
  maybe-late:
    name: Може би след срока
    details: Датата може да се прочете по два начина ({origin}). Отговорите са оценени.
  many-attempts:
    name: Много предавания
    details: 'Брой предавания: {count}. Възможно е студентът да е налучквал. Вижте ги на страницата му.'
  copying:
    name: Чужд вариант
    details: >-
      Отговори {labels} съвпадат с верните отговори на {other}. Вероятността това да е случайно е под {chance}.
      Задържани точки до Вашето решение: {held}.
  stray:
    name: Излишен отговор
    details: >-
      Има отговор на подточка, каквато в листа на студента няма ({strays}). Може би редът е изместен. Въведете
      отговорите на местата им, а в излишната клетка сложете тире.
  unreadable:
    name: Неразчетен отговор
    details: Написано е „{typed}“, а верният отговор е {key}. {reason}
  answer-changed:
    name: Променен отговор
    details: Решили сте за „{seen}“, а сега отговорът е „{typed}“. Верният отговор е {key}.
  lost-imaginary:
    name: Възможна намеса на Excel
    details: >-
      Написано е „{typed}“, а верният отговор е {key}. Excel може да е приел имагинерната част за адрес на клетка.
      Сравнете с листа на студента.
  key-digits:
    name: Цифрите на верния отговор
    details: Написаното „{typed}“ е оценено като грешно, но съдържа цифрите на верния отговор {key}. Правилно ли е прочетено?
  late:
    name: След срока
    details: Предадено на {when}. Отговорите са оценени.
  near-miss:
    name: Близо до допуска
    details: Написано е „{typed}“, а верният отговор е {key}.
