# The phrases of sheets that are scanned.

sheet:
  rules: >-
    Листът се сканира: пишете четливо, само по един отговор в поле и без да излизате от него. Ако сгрешите,
    зачеркнете и напишете отговора до зачеркнатото. Не пишете върху кодовете в ъглите.
  number_label: Факултетен номер
  number_rule: Напишете факултетния си номер горе на всяка страница.

# Why a box waits for the lecturer.
doubts:
  unsure: Разчитането не е сигурно.
  illegible: Написаното не прилича на отговор.
  faint: Написаното е много бледо.
  crossed-out: В полето има зачеркнато.
  overflowing: Има написано извън полето.
  not-found: Рамката на полето не е намерена. Вижте цялата страница.
  placed-by-hand: Страницата е разпределена ръчно.
  # An empty box on a page that was scanned in black and white.
  bilevel: При черно-бяло сканиране моливът може да изчезне. Вижте самия лист.
  # An empty box on a sheet of which the run has no copy.
  uncompared: Полето е празно. Вижте дали отговорът не е написан до него.

# Asked when the lecturer types one digit and Enter, and a runner-up has that number.
runner_up_or_digit: |-
  Какво да се запише?
  Enter: „{text}“
  Интервал: „{digit}“
