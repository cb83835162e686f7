# yaml-language-server: $schema=../schemas/assignment.json
id: test
title: Контролна работа
hand_in: paper
scan: true
look_over: true
#rows: 2
problems:
  - {pick: 2, topic: [parameters, waves, kinds, reflection], kind: concept, points: 1}
  - {pick: 1, topic: [parameters, waves, kinds], level: 1, kind: numeric, exclude: beyond-notes, points: 4}
  - {pick: 1, topic: reflection, level: 2, kind: numeric, exclude: beyond-notes, points: 4}
