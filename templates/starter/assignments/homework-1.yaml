# yaml-language-server: $schema=../schemas/assignment.json
id: homework-1
title: Домашна работа № 1. Параметри на линията
#deadline: 2027-01-15 18:00
problems:
  - {pick: 1, topic: parameters, kind: concept, points: 1}
  - {pick: 2, topic: parameters, level: 1, kind: numeric, exclude: beyond-notes, points: 3}
  - {pick: 1, topic: parameters, level: [2, 3], kind: numeric, exclude: beyond-notes, points: 4}
