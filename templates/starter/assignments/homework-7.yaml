# yaml-language-server: $schema=../schemas/assignment.json
id: homework-7
title: Домашна работа № 7. Мощности
#deadline: 2027-01-15 18:00
problems:
  - {pick: 1, topic: power, kind: concept, points: 1}
  - {pick: 1, topic: power, level: 1, kind: numeric, exclude: beyond-notes, points: 2}
  - {pick: 1, topic: power, level: 2, kind: numeric, exclude: beyond-notes, points: 3}
  - {problem: mismatched-line-efficiency, points: 4}
