- en: is not before the deadline
  bg: не е преди крайния срок
- en: Correct one of the two times.
  bg: Поправете единия от двата срока.
- en: could be a share or a percentage. Write it with the sign, such as 2%
  bg: може да е дял или процент. Напишете го със знака, например 2%
- en: must be between 0.001% and 50%
  bg: трябва да е между 0,001% и 50%
- en: must be a date and time such as 2027-01-15 18:00
  bg: трябва да е дата и час, например 15.01.2027 18:00
- en: must be the four rising percentages at which 3, 4, 5 and 6 begin, such as [50, 59, 75, 92]
  bg: трябва да съдържа четирите растящи процента, от които започват оценките 3, 4, 5 и 6, например [50, 59, 75,
    92]
  browser: трябва да съдържа четирите растящи процента, от които започват оценките 3, 4, 5 и 6, например 50, 59,
    75 и 92
- en: must be a time zone such as Europe/Sofia
  bg: трябва да е часова зона, например Europe/Sofia
- en: must be a web address such as https://lines.example.org
  bg: трябва да е уеб адрес, например https://lines.example.org
- en: is a problem, not an assignment
  bg: файлът описва задача, а не работа
- en: List its id under 'problems' in an assignment file.
  bg: Впишете идентификатора ѝ под „problems“ във файла на работата.
  browser: Добавете задачата към работа от страницата „Състав и срокове“.
- en: waits for a deadline, but there is none
  bg: чака крайния срок, а такъв не е зададен
- en: 'Add ''deadline: 2027-01-15 18:00''.'
  bg: 'Добавете „deadline: 2027-01-15 18:00“.'
  browser: Задайте краен срок на страницата „Състав и срокове“.
- en: the assignment is worth nothing
  bg: работата не носи точки
- en: Give more than 0, or remove the key.
  bg: Задайте повече от 0 точки или махнете реда.
  browser: Задайте повече от 0 точки или оставете полето празно.
- en: must be attach, none, or a height from 1 to 20 cm
  bg: трябва да е attach, none или височина от 1 до 20 cm
