# yaml-language-server: $schema=../schemas/assignment.json
id: homework-3
title: Домашна работа № 3. Видове линии
#deadline: 2027-01-15 18:00
problems:
  - {pick: 1, topic: kinds, kind: concept, points: 1}
  - {pick: 1, topic: kinds, level: 1, kind: numeric, exclude: beyond-notes, points: 2}
  - {pick: 1, topic: kinds, level: 2, kind: numeric, exclude: beyond-notes, points: 3}
  - {pick: 1, topic: kinds, level: 3, kind: numeric, exclude: beyond-notes, points: 4}
