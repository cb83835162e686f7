# yaml-language-server: $schema=../schemas/problem.json
# Примерна собствена задача. Вижте я:  sbornik show my-first-problem --pdf preview.pdf
# Проверете я след всяка промяна:      sbornik check my-first-problem
id: my-first-problem
title: Дължина на вълната в кабел
topic: other
level: 1                                   # от 1 до 3
given:                                     # данните; всеки студент получава различни
  f: {from: 30, to: 900, step: 5, unit: MHz}
  eps_r: {from: 1.2, to: 4, step: 0.05}    # тук дробните числа се пишат с точка
statement: >
  По кабел без загуби, чийто диелектрик има {{ eps_r }}, се предава сигнал с честота {{ f }}.
steps:                                     # решението; формулите са в основни единици по SI
  v:
    formula: c / sqrt(eps_r)
    unit: m/s
    say: Диелектрикът забавя вълната.
  lam:
    formula: v / f
    unit: cm
    ask: дължината на вълната в кабела     # стъпка с ask получава поле за отговор
    points: 2
    mistakes:
      free-space: {formula: c / f, say: Използвана е скоростта на вълната във вакуум.}
