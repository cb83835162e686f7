# yaml-language-server: $schema=../schemas/assignment.json
id: homework-2
title: Домашна работа № 2. Права и отразена вълна
#deadline: 2027-01-15 18:00
problems:
  - {pick: 1, topic: waves, kind: concept, points: 1}
  - {pick: 1, topic: waves, level: 1, kind: numeric, exclude: beyond-notes, points: 2}
  - {pick: 1, topic: waves, level: 2, kind: numeric, exclude: beyond-notes, points: 3}
  - {pick: 1, topic: waves, level: 3, kind: numeric, exclude: beyond-notes, points: 4}
