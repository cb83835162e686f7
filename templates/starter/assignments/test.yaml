# yaml-language-server: $schema=../schemas/assignment.json
id: test
title: Контролна работа
heading:
  #university: Името на университета
  course: Вериги с разпределени параметри
  #lecturer: Вашето име
#deadline: 2027-01-15 18:00
problems:
  - {pick: 2, topic: [parameters, waves, kinds, reflection], kind: concept, points: 1}
  - {pick: 1, topic: [parameters, waves, kinds], level: 1, kind: numeric, exclude: beyond-notes, points: 4}
  - {pick: 1, topic: reflection, level: 2, kind: numeric, exclude: beyond-notes, points: 4}
