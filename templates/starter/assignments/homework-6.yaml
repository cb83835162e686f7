# yaml-language-server: $schema=../schemas/assignment.json
id: homework-6
title: Домашна работа № 6. Частни случаи на натоварване
#deadline: 2027-01-15 18:00
problems:
  - {pick: 1, topic: special-loads, kind: concept, points: 1}
  - {pick: 1, topic: special-loads, level: 1, kind: numeric, exclude: beyond-notes, points: 2}
  - {pick: 2, topic: special-loads, level: 2, kind: numeric, exclude: beyond-notes, points: 4}
