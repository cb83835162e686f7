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
    name: Проверете ключа
    details: Почти никой не е получил отговора от ключа на задачата „{problem}“. Проверете формулата и условието.
  import:
    name: Внесен файл
    details: '{notice}'
  copying:
    name: Чужд вариант
    details: >-
      Отговори {labels} съвпадат с ключа на {other}. Вероятността това да е случайно е под {chance}.
      Задържани точки до Вашето решение: {held}.
  unreadable:
    name: Нечетлив отговор
    details: Написано е „{typed}“, а ключът е {key}. {reason}
  answer-changed:
    name: Променен отговор
    details: Решили сте за „{seen}“, а сега отговорът е „{typed}“. Ключът е {key}.
  lost-imaginary:
    name: Възможна намеса на Excel
    details: >-
      Написано е „{typed}“, а ключът е {key}. Excel може да е приел имагинерната част за адрес на клетка.
      Сравнете с листа на студента.
  late:
    name: След срока
    details: Предадено на {when}. Отговорите са оценени.
  near-miss:
    name: Близо до допуска
    details: Написано е „{typed}“, а ключът е {key}.
