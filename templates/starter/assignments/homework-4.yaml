# yaml-language-server: $schema=../schemas/assignment.json
id: homework-4
title: Домашна работа № 4. Отражение и входно съпротивление
#deadline: 2027-01-15 18:00
problems:
  - {pick: 1, topic: reflection, kind: concept, points: 1}
  - {pick: 1, topic: reflection, level: 1, kind: numeric, exclude: beyond-notes, points: 2}
  - {pick: 2, topic: reflection, level: [2, 3], kind: numeric, exclude: beyond-notes, points: 4}
